//! Lattice paths against the text of the paper's §5.3.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use groth::ladder::{BoundaryPoint, LatticePaths};
use groth::poly::Univariate;
use groth::skew::{Diagram, Heap, Shape};
use groth::{Budget, Cell, Ladder};

use crate::support::variety;
use crate::support::{EXAMPLE_5_5, random};

fn shown(points: &[BoundaryPoint]) -> String {
    points.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn examples_5_5_to_5_12() {
    let (paths, budget) = (LatticePaths::new(&EXAMPLE_5_5.parse().unwrap()), Budget::default());
    assert_eq!(shown(&paths.v_points()), "(0.5,0) (1.5,0) (5.5,6) (4.5,2)");
    assert_eq!(shown(&paths.h_points()), "(10,9.5) (8,7.5) (8,6.5) (5,5.5)");
    assert_eq!(paths.count(&budget).unwrap(), 7728u32.into());
    let zip = Heap::new(paths.ladder().pair(), &budget).unwrap().zip(&budget).unwrap();
    let family = paths.zip(&budget).unwrap();
    assert_eq!(
        (family.unforced_elbows().len(), family.unforced_elbows()),
        (7, zip.k_diagram().k_theoretic_pluses().cells())
    );
    let turns = |path: &[Cell]| {
        path.windows(3)
            .filter(|c| c[0].row() != c[2].row() && c[0].column() != c[2].column())
            .map(|c| c[1].to_string())
            .collect::<String>()
    };
    assert_eq!(turns(&family.paths()[0]), "(10,9)(4,9)(4,8)(3,8)(3,3)(2,3)(2,2)(1,2)");
    assert_eq!(turns(&paths.bottom(&budget).unwrap().paths()[1]), "(5,8)(5,7)(4,7)(4,1)");
}

/// Every family of disjoint paths in λ between the boundary points that obeys condition (2).
fn families(paths: &LatticePaths) -> Vec<Vec<Vec<Cell>>> {
    fn extend(
        shape: &Shape,
        ends: &[(Cell, Cell)],
        family: &mut Vec<Vec<Cell>>,
        cell: Cell,
        found: &mut Vec<Vec<Vec<Cell>>>,
    ) {
        let index = family.len() - 1;
        let goal = ends[index].1;
        let is_in_lambda = || *shape.rows().nth(cell.row() - 1).unwrap().start() <= cell.column();
        if cell.row() < goal.row()
            || cell.column() < goal.column()
            || !is_in_lambda()
            || family.iter().flatten().any(|&used| used == cell)
        {
            return;
        }
        family[index].push(cell);
        if cell != goal {
            extend(shape, ends, family, Cell::new(cell.row() - 1, cell.column()), found);
            extend(shape, ends, family, Cell::new(cell.row(), cell.column() - 1), found);
        } else if let Some(next) = ends.get(index + 1) {
            family.push(Vec::new());
            extend(shape, ends, family, next.0, found);
            family.pop();
        } else {
            found.push(family.clone());
        }
        family[index].pop();
    }
    let shape = paths.ladder().shape();
    let ends = paths.h_points().into_iter().zip(paths.v_points());
    let ends: Vec<_> = ends
        .map(|(h, v)| {
            (
                Cell::new(h.row() as usize, h.column().ceil() as usize),
                Cell::new(v.row().ceil() as usize, v.column() as usize + 1),
            )
        })
        .collect();
    let Some(first) = ends.first() else { return vec![vec![]] };
    let mut found = Vec::new();
    extend(shape, &ends, &mut vec![Vec::new()], first.0, &mut found);
    found.retain(|family| {
        let used: BTreeSet<_> = family.iter().flatten().copied().collect();
        used.iter().filter(|&&cell| !shape.contains(cell)).all(|cell| {
            let below = (1..cell.column()).map(|k| Cell::new(cell.row() + k, cell.column() - k));
            below
                .filter(|c| {
                    shape.rows().nth(c.row() - 1).is_some_and(|row| *row.start() <= c.column())
                })
                .all(|c| used.contains(&c))
        })
    });
    found
}

fn has_elbow_in_mu(shape: &Shape, family: &[Vec<Cell>]) -> bool {
    family
        .iter()
        .flat_map(|path| path.windows(3))
        .any(|c| c[0].row() == c[1].row() && c[2].row() < c[1].row() && !shape.contains(c[1]))
}

/// Robichaux, Proposition 5.7.
#[test]
fn blanks_are_a_bijection_and_elbows_give_the_h_vector() {
    let (mut rng, budget) = (Rng::with_seed(60), Budget::default());
    for ladder in (0..1500).map(|k| random::ladder(&mut rng, 4 + k % 4)) {
        let paths = LatticePaths::new(&ladder);
        let (shape, heap) =
            (paths.ladder().shape(), Heap::new(paths.ladder().pair(), &budget).unwrap());
        let blanks = |family: &Vec<Vec<Cell>>| {
            shape
                .cells()
                .filter(|cell| !family.iter().flatten().any(|used| used == cell))
                .collect::<Diagram>()
        };
        let all = families(&paths);
        assert_eq!(
            variety(ladder.pair()).multiplicity(&budget).unwrap(),
            all.len().into(),
            "{ladder:?}"
        );
        assert!(!all.iter().any(|family| has_elbow_in_mu(shape, family)), "{ladder:?}");
        let by_blanks: BTreeMap<_, _> = all.iter().map(|family| (blanks(family), family)).collect();
        let mut h = vec![0; shape.cell_count() + 1];
        for diagram in heap.excited_diagrams() {
            let family = paths.with_blanks(&diagram, &budget).unwrap();
            assert_eq!(family.paths(), *by_blanks[&diagram]);
            h[family.unforced_elbows().len()] += 1;
        }
        assert_eq!(
            Univariate::from_iter(h),
            *variety(ladder.pair()).series(&budget).cloned().unwrap().h_polynomial()
        );
    }
}

#[test]
fn other_sets_of_cells_are_the_blanks_of_no_family() {
    let ladder: Ladder = "lambda 4 4 3\nmu 1\nminors 2".parse().unwrap();
    let (paths, budget) = (LatticePaths::new(&ladder), Budget::default());
    let diagrams: BTreeSet<_> =
        Heap::new(ladder.pair(), &budget).unwrap().excited_diagrams().collect();
    let cells: Vec<_> = ladder.shape().cells().chain([Cell::new(1, 4), Cell::new(0, 0)]).collect();
    for subset in 0..1u32 << cells.len() {
        let blanks: Diagram =
            (0..cells.len()).filter(|k| subset >> k & 1 == 1).map(|k| cells[k]).collect();
        assert_eq!(paths.with_blanks(&blanks, &budget).is_ok(), diagrams.contains(&blanks));
    }
}

/// The boundary points by the letter of Construction 5.4, each list sorted.
fn by_the_letter(ladder: &Ladder) -> [Vec<(f64, f64)>; 2] {
    let (shape, corners) = (ladder.shape(), ladder.shape().lower_corners());
    let mut marks: BTreeMap<_, _> =
        ladder.marks().iter().map(|mark| (mark.point(), mark.size())).collect();
    for pair in corners.windows(2) {
        let least = ladder
            .marks()
            .iter()
            .filter(|mark| mark.point().0 == pair[0].0 || mark.point().1 == pair[1].1)
            .map(|mark| mark.size())
            .min();
        marks.entry((pair[0].0, pair[1].1)).or_insert(least.unwrap());
    }
    marks.extend([((0, 0), 1), ((shape.height(), shape.width()), 1)]);
    let (mut v, mut h) = (Vec::new(), Vec::new());
    for ((&a, &r), (&b, &s)) in marks.iter().zip(marks.iter().skip(1)) {
        if a.1 == b.1 {
            v.extend((0..s.saturating_sub(r)).map(|k| ((a.0 + k) as f64 + 0.5, a.1 as f64)));
        } else {
            h.extend((0..r.saturating_sub(s)).rev().map(|k| (b.0 as f64, (b.1 - k) as f64 - 0.5)));
        }
    }
    [v, h]
}

#[test]
fn the_boundary_points_are_those_of_construction_5_4() {
    let mut rng = Rng::with_seed(61);
    for paths in (0..5000).map(|k| LatticePaths::new(&random::ladder(&mut rng, 4 + k % 9))) {
        let found = [paths.v_points(), paths.h_points()].map(|points| {
            let mut points: Vec<_> =
                points.iter().map(|point| (point.row(), point.column())).collect();
            points.sort_by(|a, b| a.partial_cmp(b).unwrap());
            points
        });
        assert_eq!(found, by_the_letter(paths.ladder()), "{:?}", paths.ladder());
    }
}

#[test]
fn the_largest_family_attains_the_regularity() {
    let (mut rng, budget) = (Rng::with_seed(57), Budget::default());
    let elbows = |ladder: &Ladder| {
        LatticePaths::new(ladder).largest(&budget).unwrap().unforced_elbows().len()
    };
    assert_eq!(elbows(&include_str!("../../examples/zip-falls-short.ladder").parse().unwrap()), 7);
    for ladder in (0..500).map(|k| random::ladder(&mut rng, 4 + k % 9)) {
        let series = variety(ladder.pair()).series(&budget).cloned().unwrap();
        assert_eq!(Some(elbows(&ladder)), series.h_polynomial().degree(), "{ladder:?}");
    }
}
