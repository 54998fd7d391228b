//! Blocks and generators against determinants taken by the definition.

use std::collections::BTreeSet;

use fastrand::Rng;
use groth::ideal::{Entry, Ideal};
use groth::poly::{Polynomial, Variable};
use groth::render::{Field, Script, System};
use groth::{Budget, Cancellation, Cell, ErrorKind, Ladder};

use crate::support::{EXAMPLE_5_1, pair, random};

fn subsets(items: &[usize], size: usize) -> Vec<Vec<usize>> {
    let chosen = (0..1u32 << items.len()).filter(|bits| bits.count_ones() as usize == size);
    chosen
        .map(|bits| (0..items.len()).filter(|k| bits >> k & 1 == 1).map(|k| items[k]).collect())
        .collect()
}

fn determinant(ideal: &Ideal, rows: &[usize], columns: &[usize]) -> Polynomial {
    let Some((&row, rest)) = rows.split_first() else { return Polynomial::constant(1) };
    let term = |(k, &column): (usize, &usize)| {
        let entry = match ideal.entry(Cell::new(row, column)) {
            Entry::Zero => return Polynomial::zero(),
            Entry::One => Polynomial::constant(1),
            _ => Polynomial::variable(Variable::Z(row as u32, column as u32)),
        };
        entry
            * Polynomial::constant((-1i32).pow(k as u32))
            * determinant(ideal, rest, &[&columns[..k], &columns[k + 1..]].concat())
    };
    columns.iter().enumerate().map(term).sum()
}

fn up_to_sign(p: &Polynomial) -> String {
    p.to_string().max((-p).to_string())
}

#[test]
fn the_generators_are_the_non_zero_minors_once_each() {
    let (mut rng, budget) = (Rng::with_seed(70), Budget::default());
    for k in 0..400 {
        let ideal = if k % 2 == 0 {
            Ideal::of_pair(&random::pair(&mut rng, 7), &budget)
        } else {
            Ideal::of_ladder(&random::ladder(&mut rng, 5), &budget)
        };
        let (ideal, mut expected) = (ideal.unwrap(), BTreeSet::new());
        for block in ideal.blocks() {
            for rows in subsets(block.rows(), block.size()) {
                let minors = subsets(block.columns(), block.size())
                    .into_iter()
                    .map(|columns| determinant(&ideal, &rows, &columns));
                expected.extend(
                    minors.filter(|minor| !minor.is_zero()).map(|minor| up_to_sign(&minor)),
                );
            }
        }
        let mut found: Vec<_> = ideal.generators(&budget).unwrap().iter().map(up_to_sign).collect();
        found.sort();
        assert!(found.iter().eq(&expected), "{ideal:?}");
    }
}

#[test]
fn a_ladder_and_its_pair_have_the_same_blocks() {
    let (mut rng, budget) = (Rng::with_seed(71), Budget::default());
    for ladder in (0..1000).map(|_| random::ladder(&mut rng, 9)) {
        let blocks = |ideal: Ideal, names: groth::Coordinates| {
            let cells = |block: &groth::ideal::Block| {
                block
                    .rows()
                    .iter()
                    .flat_map(|&i| block.columns().iter().map(move |&j| Cell::new(i, j)))
                    .collect::<Vec<_>>()
            };
            ideal
                .blocks()
                .iter()
                .map(|block| {
                    (
                        block.size(),
                        cells(block).into_iter().map(|cell| names.rename(cell)).collect::<Vec<_>>(),
                    )
                })
                .collect::<Vec<_>>()
        };
        assert_eq!(
            blocks(Ideal::of_ladder(&ladder, &budget).unwrap(), groth::Coordinates::rothe()),
            blocks(Ideal::of_pair(ladder.pair(), &budget).unwrap(), ladder.coordinates()),
            "{ladder:?}"
        );
    }
}

#[test]
fn too_many_terms_are_refused_before_any_is_made() {
    let with_terms = |terms| Budget::default().with_max_terms(terms);
    let refusal = |ideal: groth::Result<Ideal>, terms| {
        ideal.unwrap().generators(&with_terms(terms)).err().map(|error| error.kind())
    };
    let of_ladder = |text: &str| Ideal::of_ladder(&text.parse::<Ladder>().unwrap(), &with_terms(0));
    // Eight 3-minors and twelve 2-minors, with repeats.
    assert_eq!(
        (refusal(of_ladder(EXAMPLE_5_1), 72), refusal(of_ladder(EXAMPLE_5_1), 71)),
        (None, Some(ErrorKind::TermLimit))
    );
    assert_eq!(
        refusal(of_ladder("matrix 100 x 100\nminors 34"), 10_000_000),
        Some(ErrorKind::TermLimit)
    );
    assert_eq!(
        refusal(Ideal::of_pair(&pair("60..1 1..39,41,40"), &with_terms(0)), 10_000),
        Some(ErrorKind::TermLimit)
    );
}

#[test]
fn the_count_of_terms_can_be_cancelled() {
    // Trillions of terms, and a budget that admits them: only the cancellation can end the count.
    let ideal = Ideal::of_pair(&pair("30..1 1..17,19,18"), &Budget::default()).unwrap();
    let cancellation = Cancellation::new();
    let budget = Budget::default().with_max_terms(u64::MAX).with_cancellation(&cancellation);
    std::thread::scope(|scope| {
        let work = scope.spawn(|| ideal.generators(&budget));
        std::thread::sleep(std::time::Duration::from_millis(50));
        cancellation.cancel();
        assert_eq!(work.join().unwrap().unwrap_err().kind(), ErrorKind::Cancelled);
    });
}

#[test]
fn a_ring_that_singular_cannot_make_is_not_written() {
    let ladder: Ladder = "matrix 128 x 256\nminors 200".parse().unwrap();
    let error = System::Singular.admit(ladder.pair()).unwrap_err();
    assert_eq!((error.needed(), error.limit()), (Some(&32_768u32.into()), Some(32_767)));
    let (script, mut text) = (Script::of_ladder(&ladder, &Budget::default()).unwrap(), Vec::new());
    assert!(
        script.write(System::Singular, Field::default(), &mut text).is_err() && text.is_empty()
    );
    assert!(script.write(System::Macaulay2, Field::default(), &mut text).is_ok());
}
