//! The determinant by the heap, the determinant by paths and the automaton, against each other and
//! against the formula of Conca and Herzog.

use fastrand::Rng;
use groth::hilbert::Method;
use groth::ladder::Mark;
use groth::poly::Univariate;
use groth::skew::Shape;
use groth::{BigInt, Budget, ErrorKind, Ladder, Question, Variety};

use crate::support::{benchmark_ladder, pair, random};

const DETERMINANTS: [Method; 2] = [Method::Determinant, Method::PathDeterminant];

fn h(variety: &Variety, method: Method) -> Univariate {
    let found = variety.h_polynomial_by(method, &Budget::default());
    found.unwrap_or_else(|error| panic!("{variety:?} by {method}: {error}"))
}

/// A shape that winds down and right, with a mark at some of its corners.
fn winding(rng: &mut Rng, rows: usize, thickness: usize) -> Ladder {
    let (mut first, mut last, pause) = (1, rng.usize(1..=thickness), rng.usize(1..5));
    let spans = (0..rows).map(|_| {
        let span = first..=last;
        if rng.usize(..pause) == 0 {
            first = (first + rng.usize(..3)).min(last + 1);
        }
        if rng.usize(..pause) == 0 {
            last = (last + rng.usize(..4)).min(first + thickness);
        }
        last = last.max(first);
        span
    });
    let shape = Shape::from_rows(&spans.collect::<Vec<_>>()).unwrap();
    let (size, spread) = (rng.usize(1..=thickness / 2 + 1), rng.usize(1..4));
    let mut corners = shape.lower_corners();
    corners.retain(|_| rng.u8(..4) > 0);
    let mut marks: Vec<_> =
        corners.into_iter().map(|point| Mark::new(point, size + rng.usize(..spread))).collect();
    if rng.u8(..8) == 0 {
        marks.push(Mark::new(shape.lower_corners()[0], rows + 1));
    }
    Ladder::new(shape, marks).unwrap()
}

#[test]
fn the_three_routes_agree_on_random_ladders_and_their_transposes() {
    let mut rng = Rng::with_seed(55);
    // Mixed, not minimal, disconnected, thin, with 1-minors, with oversized ones.
    let mut kinds = [0; 6];
    for round in 0..900 {
        let ladder = match round % 3 {
            0 => winding(&mut rng, 4 + round % 17, 3 + round % 5),
            _ => random::ladder(&mut rng, 3 + round % 7),
        };
        let variety = Variety::from(ladder.clone());
        let expected = h(&variety, Method::Automaton);
        for variety in [variety, Variety::from(ladder.pair().inverse())] {
            assert!(DETERMINANTS.iter().all(|&by| h(&variety, by) == expected), "{ladder:?}");
        }
        let (shape, sizes) = (ladder.shape(), || ladder.marks().iter().map(Mark::size));
        let rows: Vec<_> = shape.rows().collect();
        let has = [
            sizes().min() < sizes().max(),
            ladder.minimal() != ladder,
            rows.windows(2).any(|two| two[0].end() < two[1].start()),
            rows.len() > 2 * rows.iter().map(|row| row.clone().count()).max().unwrap(),
            sizes().any(|size| size == 1),
            sizes().any(|size| size > shape.height().min(shape.width())),
        ];
        for (count, has) in kinds.iter_mut().zip(has) {
            *count += usize::from(has && expected.degree() > Some(0));
        }
    }
    assert!(kinds.iter().all(|&count| count >= 5), "{kinds:?}");
}

#[test]
fn the_determinants_agree_on_larger_ladders() {
    let mut rng = Rng::with_seed(56);
    for round in 0..60 {
        let ladder = match round % 2 {
            0 => winding(&mut rng, 40, 6 + round / 2),
            _ => random::ladder(&mut rng, 30),
        };
        let variety = Variety::from(ladder.clone());
        let [by_heap, by_paths] = DETERMINANTS.map(|method| h(&variety, method));
        assert_eq!(by_heap, by_paths, "{ladder:?}");
        let multiplicity = variety.multiplicity(&Budget::default()).unwrap();
        assert_eq!(by_heap.evaluate(&1.into()), multiplicity.into(), "{ladder:?}");
    }
}

/// By expansion along the first row.
fn determinant(rows: &[Vec<BigInt>], columns: &[usize]) -> BigInt {
    let Some((first, rest)) = rows.split_first() else { return 1.into() };
    let term = |k: usize| {
        let minor = determinant(rest, &[&columns[..k], &columns[k + 1..]].concat());
        &first[columns[k]] * minor * (-1i32).pow(k as u32)
    };
    (0..columns.len()).map(term).sum()
}

/// A. Conca and J. Herzog, *On the Hilbert function of determinantal rings and their canonical
/// module*: for rank at most k, t^binom(k,2) h = det Σ_l binom(m − i, l) binom(n − j, l) tˡ.
#[test]
fn generic_matrices_obey_the_formula_of_conca_and_herzog() {
    for (m, n, k) in [(2, 2, 1), (7, 4, 3), (9, 30, 2), (25, 18, 5), (40, 40, 6), (150, 140, 1)] {
        // A power of 2 beyond every coefficient, so that one value settles the polynomial.
        let t = BigInt::from(1) << ((m + n) * k);
        let entry = |i: usize, j: usize| {
            let (mut sum, mut term) = (BigInt::ZERO, BigInt::from(1));
            for l in 0..=(m - i).min(n - j) {
                sum += &term;
                term = term * &t * (m - i - l) * (n - j - l) / ((l + 1) * (l + 1));
            }
            sum
        };
        let rows: Vec<Vec<_>> = (1..=k).map(|i| (1..=k).map(|j| entry(i, j)).collect()).collect();
        let expected = determinant(&rows, &Vec::from_iter(0..k)) / t.pow((k * (k - 1) / 2) as u32);
        let ladder: Ladder = format!("matrix {m} x {n}\nminors {}", k + 1).parse().unwrap();
        for method in DETERMINANTS {
            let found = h(&Variety::from(ladder.clone()), method).evaluate(&t);
            assert!(found == expected, "{m} x {n}, rank {k}, by {method}");
        }
    }
}

#[test]
fn the_cheaper_determinant_is_chosen() {
    let method =
        |variety: Variety| variety.cost(Question::Series, &Budget::default()).unwrap().method();
    let ladder = |text: &str| text.parse::<Ladder>().unwrap();
    for text in ["matrix 1000 x 1000\nminors 2", &benchmark_ladder(160)] {
        assert_eq!(method(ladder(text).into()), Method::PathDeterminant);
        assert_eq!(method(ladder(text).pair().inverse().into()), Method::PathDeterminant);
    }
    assert_eq!(method(ladder("matrix 200 x 200\nminors 198").into()), Method::Determinant);
}

#[test]
fn a_route_that_does_not_apply_is_refused() {
    // The heap lies against neither border of R_v.
    let variety = Variety::from(pair("56781234 12573846"));
    let by = |method| variety.h_polynomial_by(method, &Budget::default());
    assert_eq!(by(Method::Determinant), by(Method::Automaton));
    for method in [Method::PathDeterminant, Method::LevelFormula] {
        assert_eq!(by(method).unwrap_err().kind(), ErrorKind::Undefined);
    }
}
