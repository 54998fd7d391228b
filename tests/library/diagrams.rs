//! Skew excited Young diagrams.

use std::collections::BTreeSet;

use fastrand::Rng;
use groth::perm::avoiding_pairs;
use groth::pipes::Automaton;
use groth::skew::{Diagram, Heap};
use groth::{Budget, Cell, Coordinates};

use crate::support::{EXAMPLE_4_17, avoiding, random};

/// Everything that moves reach from D_top.
fn closure(heap: &Heap, with_k_moves: bool) -> BTreeSet<Diagram> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![heap.top_diagram()]);
    while let Some(diagram) = pending.pop() {
        if found.insert(diagram.clone()) {
            for &cell in diagram.cells() {
                pending.extend(diagram.excited_move(heap.shape(), cell));
                pending.extend(diagram.k_excited_move(heap.shape(), cell).filter(|_| with_k_moves));
            }
        }
    }
    found
}

fn sorted(diagrams: impl Iterator<Item = Diagram>) -> Vec<Diagram> {
    let mut diagrams: Vec<_> = diagrams.collect();
    diagrams.sort();
    diagrams
}

/// Robichaux, Proposition 2.6.
#[test]
fn the_moves_reach_exactly_the_k_pipes() {
    let (mut rng, budget) = (Rng::with_seed(30), Budget::default());
    for pair in
        avoiding_pairs(6).unwrap().chain((0..100).map(|_| random::avoiding_pair(&mut rng, 6)))
    {
        let (heap, names) =
            (Heap::new(&pair, &budget).unwrap(), Coordinates::skew(pair.v()).unwrap());
        let automaton = Automaton::new(&pair, &budget).unwrap();
        let pipes = || {
            automaton.terms().map(|term| {
                term.cells().iter().map(|&cell| names.rename(cell)).collect::<Diagram>()
            })
        };
        let (all, reduced) =
            (sorted(pipes()), sorted(pipes().filter(|pipe| pipe.len() == pair.codimension())));
        assert_eq!(pipes().next(), Some(heap.top_diagram()));
        assert!(
            closure(&heap, true).iter().eq(&all) && closure(&heap, false).iter().eq(&reduced),
            "{pair:?}"
        );
        assert_eq!(
            (sorted(heap.k_excited_diagrams()), sorted(heap.excited_diagrams())),
            (all.clone(), reduced.clone())
        );
        for diagram in all {
            let extra = diagram.k_theoretic_pluses();
            assert!(
                reduced
                    .binary_search(
                        &diagram
                            .cells()
                            .iter()
                            .copied()
                            .filter(|&cell| !extra.contains(cell))
                            .collect()
                    )
                    .is_ok()
            );
        }
    }
}

#[test]
fn enumeration_is_lazy() {
    let ladder: groth::Ladder = "matrix 60 x 60\nminors 20".parse().unwrap();
    let heap = Heap::new(ladder.pair(), &Budget::default()).unwrap();
    assert_eq!(heap.k_excited_diagrams().take(30).collect::<BTreeSet<_>>().len(), 30);
}

#[test]
fn the_gaps_of_example_4_1() {
    let heap = Heap::new(&avoiding(EXAMPLE_4_17), &Budget::default()).unwrap();
    let gaps = [(2, 6), (2, 4), (3, 6), (1, 1), (0, 0)]
        .map(|(row, column)| heap.gap(Cell::new(3, 4), Cell::new(row, column)));
    assert_eq!(gaps, [Some(1), Some(0), None, None, None]);
    assert_eq!(
        [(1, 3), (2, 6), (5, 8), (4, 4)].map(|(row, column)| heap.room(Cell::new(row, column))),
        [Some(1), Some(2), Some(1), None]
    );
}
