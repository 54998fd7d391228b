//! Three routes that share no core: all subsets of D(v), the automaton, and the level formula with
//! the determinant.

mod costs;
mod matrix_schubert;
mod progress;

use fastrand::Rng;
use groth::hilbert::{Degree, Expansion};
use groth::pipes::{self, Automaton};
use groth::poly::{Monomial, Polynomial, Variable};
use groth::skew::{self, Heap};
use groth::{AvoidingPair, BigUint, Budget, Cell, Coordinates, Pair, Permutation, check};

use crate::support::definition::{contains_321, k_pipes, permutations};
use crate::support::random;
use crate::support::variety;

fn counts_by_degree(pipes: impl Iterator<Item = usize>) -> Vec<(usize, BigUint)> {
    let mut counts = std::collections::BTreeMap::new();
    pipes.for_each(|degree| *counts.entry(degree).or_insert(BigUint::ZERO) += 1u8);
    counts.into_iter().collect()
}

fn assert_counts(pair: &Pair, expected: &[(usize, BigUint)]) {
    let budget = Budget::default();
    let counts = variety(pair).term_counts(&budget).unwrap();
    assert!(
        counts.by_degree().eq(expected.iter().map(|(degree, count)| (*degree, count))),
        "{pair:?}"
    );
    assert_eq!(
        variety(pair).invariants(&budget).unwrap().grothendieck_degree(),
        expected.last().unwrap().0,
        "{pair:?}"
    );
    if !contains_321(pair.v().one_line()) {
        assert_eq!(variety(pair).multiplicity(&budget).unwrap(), expected[0].1, "{pair:?}");
    }
}

fn compare_with_subsets(v: &[usize], wanted: impl Fn(&[usize]) -> bool) -> usize {
    let budget = Budget::default();
    let all = k_pipes(v).into_iter().filter(|(w, _)| wanted(w));
    let compare = |(w, mut expected): (Vec<usize>, Vec<Vec<Cell>>)| {
        let pair =
            Pair::new(Permutation::new(v.to_vec()).unwrap(), Permutation::new(w).unwrap()).unwrap();
        let terms: Vec<_> = Automaton::new(&pair, &budget).unwrap().terms().collect();
        assert!(terms.is_sorted_by_key(|term| term.cells().len()));
        assert!(terms.iter().all(|term| term.coefficient()
            == (-1i32).pow((term.cells().len() - pair.codimension()) as u32)));
        let mut found: Vec<_> = terms.iter().map(|term| term.cells().to_vec()).collect();
        found.sort();
        expected.sort();
        assert_eq!(found, expected, "{pair:?}");
        assert_counts(&pair, &counts_by_degree(expected.iter().map(Vec::len)));

        if let Ok(pair) = AvoidingPair::new(pair) {
            let (largest, names) = (
                Heap::new(&pair, &budget).unwrap().largest_diagram(),
                Coordinates::skew(pair.v()).unwrap(),
            );
            assert_eq!(Some(largest.len()), expected.iter().map(Vec::len).max());
            assert_eq!(largest.len(), pair.codimension() + skew::regularity(&pair));
            assert!(expected.iter().any(|pipe| {
                pipe.iter().map(|&cell| names.rename(cell)).eq(largest.cells().iter().copied())
            }));
        }
    };
    all.map(compare).count()
}

#[test]
fn every_pair_up_to_s5() {
    let counts = (1..=5)
        .map(|n| permutations(n).iter().map(|v| compare_with_subsets(v, |_| true)).sum::<usize>());
    // The numbers of comparable pairs in Bruhat order, OEIS A007767.
    assert!(counts.eq([1, 3, 19, 213, 3781]));
}

#[test]
fn every_321_avoiding_pair_of_s6() {
    let avoiding = permutations(6).into_iter().filter(|v| !contains_321(v));
    assert_eq!(
        avoiding.map(|v| compare_with_subsets(&v, |w| !contains_321(w))).sum::<usize>(),
        3285
    );
}

#[test]
fn random_larger_v_with_every_w() {
    let mut rng = Rng::with_seed(10);
    let general = (0..200)
        .map(|_| random::permutation(&mut rng, 8))
        .filter(|v| v.length() <= 12)
        .take(3)
        .collect::<Vec<_>>();
    let avoiding = (0..200)
        .map(|_| random::avoiding_pair(&mut rng, 5).v().clone())
        .filter(|v| (11..=13).contains(&v.length()));
    for v in avoiding.take(3).chain(general) {
        assert!(compare_with_subsets(v.one_line(), |_| true) > v.length());
    }
}

#[test]
fn random_321_avoiding_pairs_pass_every_check() {
    let mut rng = Rng::with_seed(11);
    for side in [5, 7, 9, 11].repeat(50) {
        let pair = random::avoiding_pair(&mut rng, side);
        let report = variety(&pair).check(&Budget::default()).unwrap();
        let passed = |name| {
            report
                .checks()
                .iter()
                .any(|check| check.name() == name && check.status() == check::Status::Passed)
        };
        assert!(
            report.agree() == Some(true) && passed("automaton") && passed("determinant"),
            "{pair:?} {report:?}"
        );
    }
}

#[test]
fn large_pairs_have_a_witness_a_cover_and_a_determinant_of_that_degree() {
    let mut rng = Rng::with_seed(12);
    for _ in 0..40 {
        let pair = random::avoiding_pair(&mut rng, 36);
        let report = variety(&pair).check(&Budget::default().with_max_memory(4 << 20)).unwrap();
        let mut wanted = report.checks().iter().filter(|check| {
            ["level formula", "chain cover", "determinant", "zip"].contains(&check.name())
        });
        assert!(wanted.all(|check| check.status() == check::Status::Passed), "{pair:?} {report:?}");
    }
}

#[test]
fn random_pairs_with_321_pass_every_check() {
    let mut rng = Rng::with_seed(13);
    for n in [6, 7, 8].repeat(15) {
        let pair = random::pair(&mut rng, n);
        assert_eq!(
            variety(&pair).check(&Budget::default()).unwrap().agree(),
            Some(true),
            "{pair:?}"
        );
    }
}

#[test]
fn a_head_or_a_degree_is_that_part_of_the_whole() {
    let (mut rng, budget) = (Rng::with_seed(14), Budget::default());
    for _ in 0..60 {
        let pair = random::pair(&mut rng, 6);
        let all: Vec<_> = Automaton::new(&pair, &budget).unwrap().terms().collect();
        let (least, greatest) = (pair.codimension(), all.last().unwrap().cells().len());
        for head in [0, 1, 2, 3, 7, 20, 1000] {
            for (degree, range) in [
                (Degree::All, least..=greatest),
                (Degree::Least, least..=least),
                (Degree::Greatest, greatest..=greatest),
                (Degree::Exactly(least + 1), least + 1..=least + 1),
                (Degree::Exactly(usize::MAX), usize::MAX..=usize::MAX),
            ] {
                let expected: Vec<_> = all
                    .iter()
                    .filter(|term| range.contains(&term.cells().len()))
                    .cloned()
                    .collect();
                let expansion = Expansion::new(&pair, degree, Some(head), &budget).unwrap();
                assert!(
                    expansion.terms().eq(expected.iter().take(head).cloned()),
                    "{pair:?} {degree:?} {head}"
                );
                assert_eq!(expansion.is_cut(), head < expected.len());
            }
        }
    }
}

#[test]
fn the_multigraded_k_polynomial_is_g_specialised() {
    let (mut rng, budget) = (Rng::with_seed(15), Budget::default());
    for _ in 0..60 {
        let pair = random::pair(&mut rng, 5);
        let g = pipes::unspecialized_grothendieck(&pair, &budget).unwrap();
        let expected = g.substitute(|variable| {
            let Variable::T(i, j) = variable else { return None };
            let weight = Monomial::new([
                (Variable::Weight(pair.v().apply(i as usize) as u32), 1),
                (Variable::Weight(j), -1),
            ]);
            Some(Polynomial::constant(1) - Polynomial::from_iter([(weight, 1.into())]))
        });
        assert_eq!(
            variety(&pair).multigraded_k_polynomial(&budget).unwrap(),
            expected.unwrap(),
            "{pair:?}"
        );
    }
}

#[test]
fn states_of_several_words_and_counts_of_several_limbs() {
    // Forty commuting copies of one pair: h is the 40th power of that pair's.
    let (v, w) = ([4, 5, 6, 1, 2, 3], [1, 4, 3, 2, 5, 6]);
    let repeated = |u: [usize; 6], copies: usize| {
        Permutation::new((0..copies).flat_map(|k| u.map(|value| value + 6 * k)).collect()).unwrap()
    };
    let series = |copies| {
        variety(&Pair::new(repeated(v, copies), repeated(w, copies)).unwrap())
            .series(&Budget::default())
            .cloned()
            .unwrap()
    };
    let one = series(1).h_polynomial().clone();
    assert_eq!(one.to_string(), "1 + 3*t + t^2");
    assert_eq!(*series(40).h_polynomial(), (1..40).fold(one.clone(), |power, _| &power * &one));
}

#[test]
fn the_size_of_the_automaton_counts_distinct_products() {
    // The letters 2, 2 remain of 2,1,3,2; the middle layer holds the identity and s_2.
    let size =
        pipes::automaton_size(&crate::support::pair("3412 1324"), &Budget::default()).unwrap();
    assert_eq!((size.states(), size.widest_layer()), (4, 2));
}
