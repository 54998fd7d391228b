//! The zip algorithm against the figures of the paper.

use fastrand::Rng;
use groth::skew::{self, Diagram, Heap, Shape, Zip};
use groth::{AvoidingPair, Budget, Cell, Ladder};

use crate::support::variety;
use crate::support::{EXAMPLE_1_2, EXAMPLE_4_3, EXAMPLE_4_17, EXAMPLE_5_5, avoiding, random};

fn zip(pair: &AvoidingPair) -> Zip {
    Heap::new(pair, &Budget::default()).unwrap().zip(&Budget::default()).unwrap()
}

/// The rows of R_v, joined by `/`, with `_` for a missing cell and `.` for an empty one.
fn figure(pair: &AvoidingPair, glyph: impl Fn(Cell) -> Option<char>) -> String {
    let shape = Shape::of_permutation(pair.v()).unwrap();
    let row = |(i, columns): (usize, std::ops::RangeInclusive<usize>)| {
        "_".repeat(columns.start() - 1)
            + &columns.map(|j| glyph(Cell::new(i, j)).unwrap_or('.')).collect::<String>()
    };
    (1..).zip(shape.rows()).map(row).collect::<Vec<_>>().join("/")
}

/// D_zip as `+`, and the rest of D_zip^K as `K`.
fn pluses(pair: &AvoidingPair) -> String {
    let zip = zip(pair);
    let extra: Diagram = zip
        .k_diagram()
        .cells()
        .iter()
        .copied()
        .filter(|&cell| !zip.diagram().contains(cell))
        .collect();
    assert_eq!(extra, zip.k_diagram().k_theoretic_pluses());
    figure(pair, |cell| {
        zip.k_diagram().contains(cell).then_some(if extra.contains(cell) { 'K' } else { '+' })
    })
}

fn numbers(pair: &AvoidingPair, entries: impl Iterator<Item = (Cell, usize)> + Clone) -> String {
    figure(pair, |cell| {
        char::from_digit(entries.clone().find(|entry| entry.0 == cell)?.1 as u32, 10)
    })
}

#[test]
fn example_1_2() {
    assert_eq!(pluses(&avoiding(EXAMPLE_1_2)), ".++/K.+++..++/+K.++..++/.+K.+.K.+/K.+K.K..+");
}

#[test]
fn examples_4_3_and_4_10() {
    let pair = avoiding(EXAMPLE_4_3);
    let zip = zip(&pair);
    let [first, second] = zip.rounds() else { panic!("two rounds") };
    let rooms =
        |round: &skew::Round| numbers(&pair, round.boxes().iter().map(|x| (x.cell(), x.room())));
    assert_eq!(rooms(first), "..1111/..1111.22/...211.22/_...11.22/_......22/___....../_____....");
    assert_eq!(
        numbers(&pair, first.boxes().iter().filter_map(|x| Some((x.cell(), x.shift()?)))),
        "....../..1....../...1...../_...1..../_......2./___....../_____...."
    );
    assert!(first.main_diagonal().map(|x| (x.cell().row(), x.cell().column())).eq([
        (1, 3),
        (2, 4),
        (3, 5),
        (4, 6),
        (4, 8),
        (5, 9)
    ]));
    assert_eq!(rooms(second), "....../........./........./_.1....../_......../___....../_____....");
    assert_eq!(
        numbers(&pair, zip.filling().iter().copied()),
        "..1000/..0100.00/...110.00/_...01.20/_......02/___....../_____...."
    );
    assert_eq!(pluses(&pair), "..++++/.K.+++.++/.+K.++.++/_.+K.+.++/_K.+K.K.+/___..K.K./_____+K..");
}

#[test]
fn example_4_17() {
    let pair = avoiding(EXAMPLE_4_17);
    let zip = zip(&pair);
    let [round] = zip.rounds() else { panic!("one round") };
    assert_eq!((round.component_count(), zip.bound(), skew::regularity(&pair)), (3, 3, 7));
    assert_eq!(
        numbers(&pair, round.boxes().iter().map(|x| (x.cell(), x.room()))),
        "..11/..11.222/..11.222/......../_....111/___....."
    );
    assert_eq!(
        numbers(&pair, zip.filling().iter().copied()),
        "..00/..10.000/..01.000/......../_....100/___....."
    );
    assert_eq!(pluses(&pair), "..++/..++.+++/.K.+.+++/.+K...../_....+++/___.K...");
}

#[test]
fn example_5_8() {
    assert_eq!(
        pluses(EXAMPLE_5_5.parse::<Ladder>().unwrap().pair()),
        "..++++++/.K.+++++/K.K.....++/+K.....K.+/__....K..+/______...+/______...+/______...+/________.+/________K."
    );
}

#[test]
fn zip_falls_short_on_lower_decomposable_pairs() {
    let ladder: Ladder = include_str!("../../examples/zip-falls-short.ladder").parse().unwrap();
    for (pair, bound, regularity) in
        [(&avoiding("6..10,1..5 6,7,1,8,9,2,3,10,4,5"), 1, 2), (ladder.pair(), 6, 7)]
    {
        assert_eq!(
            (zip(pair).bound(), zip(pair).is_lower_decomposable(), skew::regularity(pair)),
            (bound, true, regularity)
        );
        assert_eq!(variety(pair).check(&Budget::default()).unwrap().agree(), Some(true));
    }
}

#[test]
fn the_largest_push_keeps_zip_from_exceeding_the_regularity() {
    for line in
        ["7,8,9,10,1,2,3,4,5,6 1,2,7,8,3,9,4,5,6,10", "2,4,7,8,9,10,1,3,5,6 1,2,4,7,3,8,5,6,9,10"]
    {
        assert_eq!((zip(&avoiding(line)).bound(), skew::regularity(&avoiding(line))), (4, 4));
    }
}

#[test]
fn a_later_diagonal_never_pushes_an_earlier_one_out_of_the_shape() {
    let mut rng = Rng::with_seed(40);
    let smallest = avoiding("2,5,6,8,9,10,11,1,3,4,12,7 2,5,6,1,3,8,10,4,7,9,12,11");
    for pair in (0..1500).map(|_| random::avoiding_pair(&mut rng, 20)).chain([smallest]) {
        let (zip, shape) = (zip(&pair), Shape::of_permutation(pair.v()).unwrap());
        assert!(zip.k_diagram().cells().iter().all(|&cell| shape.contains(cell)), "{pair:?}");
        assert!(
            zip.bound() <= skew::regularity(&pair)
                && zip.k_diagram().len() == pair.codimension() + zip.bound()
        );
    }
}

/// Robichaux, Lemma 5.9.
#[test]
fn ladders_are_lower_decomposable() {
    let mut rng = Rng::with_seed(41);
    for ladder in (0..500).map(|_| random::ladder(&mut rng, 10).minimal()) {
        assert!(zip(ladder.pair()).is_lower_decomposable(), "{ladder:?}");
    }
}
