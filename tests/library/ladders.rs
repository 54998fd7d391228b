//! Ladders, their pairs, and their reduction.

mod determinants;

use fastrand::Rng;
use groth::check::Status;
use groth::ladder::Mark;
use groth::skew::Shape;
use groth::{Budget, Cell, Ladder, Permutation};

use crate::support::variety;
use crate::support::{EXAMPLE_5_1, EXAMPLE_5_5, benchmark_ladder, random};

#[test]
fn the_routes_from_a_ladder_to_its_pair_and_its_paths_agree() {
    let mut rng = Rng::with_seed(50);
    // A small budget skips the routes through single terms, which other tests cover.
    let budget = Budget::default().with_max_memory(1 << 20);
    for side in [2, 3, 4, 5].repeat(100).into_iter().chain([7, 16].repeat(60)) {
        let ladder = random::ladder(&mut rng, side);
        let report = groth::Variety::from(ladder.clone()).check(&budget).unwrap();
        let own = &report.checks()[report.checks().len() - 2..];
        assert!(
            report.agree() == Some(true)
                && own.iter().all(|check| check.status() == Status::Passed),
            "{ladder:?} {report:?}"
        );
    }
}

#[test]
fn v_has_the_code_of_the_paper_and_its_diagram_is_the_ladder() {
    let mut rng = Rng::with_seed(51);
    for _ in 0..500 {
        let (lambda, mu) = random::partitions(&mut rng, 7);
        let ladder = Ladder::new(Shape::from_partitions(&lambda, &mu).unwrap(), []).unwrap();
        let block = |i: usize| {
            [vec![lambda[i] - mu[i]], vec![0; lambda[i] - lambda.get(i + 1).unwrap_or(&0)]].concat()
        };
        assert_eq!(
            *ladder.pair().v(),
            Permutation::from_code(&(0..lambda.len()).flat_map(block).collect::<Vec<_>>()).unwrap()
        );
        let names = ladder.coordinates();
        assert!(
            ladder
                .pair()
                .v()
                .rothe_diagram()
                .map(|cell| names.rename(cell))
                .eq(ladder.shape().cells())
        );
    }
}

#[test]
fn corners_and_rows_give_the_shape_back() {
    let mut rng = Rng::with_seed(52);
    for shape in (0..500)
        .map(|_| random::shape(&mut rng, 7))
        .filter(|shape| shape.rows().all(|row| !row.is_empty()))
    {
        assert!(
            Shape::from_corners(&shape.lower_corners(), &shape.upper_corners())
                .unwrap()
                .cells()
                .eq(shape.cells()),
            "{shape:?}"
        );
        assert!(
            Shape::from_rows(&shape.rows().collect::<Vec<_>>()).unwrap().cells().eq(shape.cells())
        );
    }
    let shape = EXAMPLE_5_1.parse::<Ladder>().unwrap().shape().clone();
    assert_eq!(
        (shape.lower_corners(), shape.upper_corners()),
        (vec![(4, 0), (6, 3)], vec![(0, 3), (1, 4), (2, 5)])
    );
}

/// Whether a cell is in some minor of a mark, by trying every rectangle.
fn is_in_a_minor(shape: &Shape, mark: Mark, cell: Cell) -> bool {
    let ((p, q), r) = (mark.point(), mark.size());
    let holds = |corner: Cell| {
        corner.row() <= cell.row()
            && cell.column() <= corner.column()
            && corner.row() + r <= p + 1
            && q + r <= corner.column()
    };
    cell.row() <= p && cell.column() > q && shape.cells().any(holds)
}

#[test]
fn the_minimal_ladder_is_minimal_and_has_the_same_h_vector() {
    let (mut rng, budget) = (Rng::with_seed(53), Budget::default());
    for ladder in (0..3000).map(|k| random::ladder(&mut rng, 3 + k % 10)) {
        let minimal = ladder.minimal();
        let [a, b] = [&ladder, &minimal]
            .map(|ladder| variety(ladder.pair()).series(&budget).cloned().unwrap());
        assert_eq!(
            (a.h_polynomial(), a.invariants().codimension()),
            (b.h_polynomial(), b.invariants().codimension()),
            "{ladder:?}"
        );
        let (shape, marks) = (minimal.shape(), minimal.marks());
        assert!(
            shape.cells().all(|cell| marks.iter().any(|&mark| is_in_a_minor(shape, mark, cell))),
            "{ladder:?}"
        );
        assert!(
            marks.is_sorted_by_key(|mark| mark.point().0 - mark.size())
                && marks.is_sorted_by_key(|mark| mark.point().1 + mark.size())
        );
        assert_eq!(minimal.minimal(), minimal, "{ladder:?}");
    }
    for text in [EXAMPLE_5_1, EXAMPLE_5_5] {
        assert_eq!(text.parse::<Ladder>().unwrap().minimal(), text.parse().unwrap());
    }
}

#[test]
fn the_essential_marks_suffice_and_each_is_needed() {
    let mut rng = Rng::with_seed(54);
    for ladder in (0..1000).map(|_| random::ladder(&mut rng, 8)) {
        let marks = ladder.essential_marks();
        let without = |dropped: Option<&Mark>| {
            Ladder::new(
                ladder.shape().clone(),
                marks.iter().filter(|&mark| Some(mark) != dropped).copied(),
            )
        };
        assert_eq!(without(None).unwrap().pair(), ladder.pair());
        assert!(marks.iter().all(|mark| without(Some(mark)).unwrap().pair() != ladder.pair()));
    }
}

#[test]
fn ladders_that_are_not_minimal() {
    for (text, dimension, h) in [
        ("matrix 3 x 3\nminors 7", 9, "1"),
        ("matrix 3 x 3\nminors 1", 0, "1"),
        ("matrix 2 x 5\nminors 2", 6, "1 + 4*t"),
        ("matrix 3 x 3\nmark 2 0 2\nmark 3 0 3\nmark 2 0 2\nmark 0 0 1", 7, "1 + 2*t"),
        ("shape\nxx..\nxx..\n..xx\n..xx\nminors 2", 6, "1 + 2*t + t^2"),
        ("shape\nxx...\nxx...\n.....\n...xx\n...xx\nminors 2", 6, "1 + 2*t + t^2"),
        ("shape\n.xx\n.xx\nminors 2", 3, "1 + t"),
        ("lambda 3 3 3\nmu 3 1 1\nminors 2", 3, "1 + t"),
    ] {
        let series = variety(text.parse::<Ladder>().unwrap().pair())
            .series(&Budget::default())
            .cloned()
            .unwrap();
        assert_eq!(
            (series.invariants().dimension(), series.h_polynomial().to_string().as_str()),
            (dimension, h),
            "{text}"
        );
    }
}

#[test]
fn very_large_ladders_need_no_memory_for_their_cells() {
    let budget = Budget::default().with_max_memory(0);
    let generic: Ladder = "matrix 5000 x 5001\nminors 1700".parse().unwrap();
    assert_eq!(
        variety(generic.pair()).invariants(&budget).unwrap().regularity(),
        Some(1699 * 3301)
    );
    assert_eq!(
        variety(benchmark_ladder(1000).parse::<Ladder>().unwrap().pair())
            .invariants(&budget)
            .unwrap()
            .variables(),
        875_000
    );
}
