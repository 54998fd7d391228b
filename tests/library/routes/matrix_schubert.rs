//! The routes for matrix Schubert varieties, against the automaton and published values.

use fastrand::Rng;
use groth::hilbert::Method;
use groth::{Budget, ErrorKind, Pair, Permutation, Question, Variety};

use crate::support::definition::permutations;
use crate::support::random;

fn of(u: &str) -> Variety {
    Pair::matrix_schubert(&u.parse().unwrap()).unwrap().into()
}

fn compare_with_the_automaton(u: &Permutation) -> Method {
    let (variety, budget) = (Variety::from(Pair::matrix_schubert(u).unwrap()), Budget::default());
    let expected = variety.h_polynomial_by(Method::Automaton, &budget).unwrap();
    assert_eq!(expected.evaluate(&1.into()), variety.multiplicity(&budget).unwrap().into(), "{u}");
    let series = variety.series(&budget).unwrap();
    assert_eq!(series.h_polynomial(), &expected, "{u}");
    series.invariants().method()
}

#[test]
fn all_of_s6_and_random_direct_sums() {
    let mut all: Vec<_> =
        permutations(6).into_iter().map(|u| Permutation::new(u).unwrap()).collect();
    let mut rng = Rng::with_seed(16);
    for _ in 0..40 {
        let mut sum = Vec::new();
        for size in [rng.usize(1..4), rng.usize(3..6), rng.usize(2..4)] {
            let before = sum.len();
            sum.extend(random::permutation(&mut rng, size).one_line().iter().map(|x| x + before));
        }
        all.push(Permutation::new(sum).unwrap());
    }
    let taken: Vec<_> = all.iter().map(compare_with_the_automaton).collect();
    for method in [Method::VexillaryLadder, Method::Product, Method::Automaton] {
        assert!(taken.contains(&method), "{method}");
    }
}

/// The values are from D. Anderson, G. Panova and L. Petrov, *Computation and sampling for Schubert
/// specializations* (arXiv:2603.20104). The benchmark has their two that are not layered.
#[test]
fn published_multiplicities_of_layered_permutations() {
    for (u, expected) in [
        ("1,3,2,7..4,17..8", "3050684475186219300000"),
        ("1,3,2,8..4,21..9", "8485219435686617197311973864200000"),
    ] {
        let (variety, budget) = (of(u), Budget::default());
        assert!(variety.cost(Question::Series, &budget).unwrap().time().is_some());
        assert_eq!(variety.multiplicity(&budget).unwrap().to_string(), expected);
        assert_eq!(variety.series(&budget).unwrap().multiplicity().to_string(), expected);
    }
}

#[test]
fn the_transition_recurrence_answers_where_the_automaton_does_not_fit() {
    let (variety, small) =
        (of("1,3,2,7,6,5,12,4,11..8"), Budget::default().with_max_memory(256 << 10));
    let refusal = variety.h_polynomial_by(Method::Automaton, &small).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::MemoryLimit);
    let last_block = of("1,2,3,7,6,5,12,4,11..8").cost(Question::Multiplicity, &small);
    assert_eq!(last_block.unwrap().method(), Method::Transition);
    let expected = variety.h_polynomial_by(Method::Automaton, &Budget::default()).unwrap();
    assert_eq!(expected.evaluate(&1.into()), variety.multiplicity(&small).unwrap().into());
}
