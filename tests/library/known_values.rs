//! Values from the paper, from Macaulay2, and from closed formulas.

use groth::poly::Univariate;
use groth::skew::Heap;
use groth::{AvoidingPair, BigUint, Budget, Ladder};

use crate::support::variety;
use crate::support::{benchmark_ladder, data, pair};

#[test]
fn every_recorded_pair_and_ladder() {
    let (budget, all) =
        (Budget::default(), data::paper().into_iter().chain(data::macaulay2()).collect::<Vec<_>>());
    assert_eq!((all.len(), all.iter().filter_map(data::Known::ladder).count()), (209, 83));
    for known in all {
        let pair = known.pair();
        let series = variety(&pair).series(&budget).cloned().unwrap();
        assert_eq!(
            *series.h_polynomial(),
            Univariate::from_iter(known.h_vector.clone()),
            "{known:?}"
        );
        for found in [*series.invariants(), variety(&pair).invariants(&budget).unwrap()] {
            assert_eq!(
                (found.dimension(), found.codimension(), found.regularity(), found.a_invariant()),
                (
                    known.dimension,
                    known.codimension,
                    Some(known.regularity),
                    Some(known.a_invariant)
                ),
                "{known:?}"
            );
        }
        if let Some(ladder) = known.ladder() {
            assert_eq!(**ladder.pair(), pair, "{known:?}");
        }
        if let Some(count) = known.term_count {
            assert_eq!(variety(&pair).term_counts(&budget).unwrap().total(), count.into());
        }
        if let Some(bound) = known.zip {
            let zip = Heap::new(&AvoidingPair::new(pair).unwrap(), &budget)
                .unwrap()
                .zip(&budget)
                .unwrap();
            assert_eq!(
                (zip.bound(), Some(zip.is_lower_decomposable())),
                (bound, known.lower_decomposable),
                "{known:?}"
            );
        }
    }
}

#[test]
fn the_benchmark_ladders() {
    let budget = Budget::default();
    for (n, variables, codimension, regularity, multiplicity) in [
        (7, 47, 23, 10, "18901"),
        (8, 56, 28, 12, "176596"),
        (20, 350, 146, 84, "132813601429590225310106083732742400"),
    ] {
        let series = variety(benchmark_ladder(n).parse::<Ladder>().unwrap().pair())
            .series(&budget)
            .cloned()
            .unwrap();
        let found = series.invariants();
        assert_eq!(
            (found.variables(), found.codimension(), found.regularity()),
            (variables, codimension, Some(regularity))
        );
        assert_eq!(series.multiplicity().to_string(), multiplicity);
    }
    let ladder: Ladder = include_str!("../../examples/b100.ladder").parse().unwrap();
    assert_eq!(ladder, benchmark_ladder(100).parse().unwrap());
    assert_eq!(variety(ladder.pair()).invariants(&budget).unwrap().regularity(), Some(2211));
    assert_eq!(variety(ladder.pair()).multiplicity(&budget).unwrap().to_string().len(), 891);
}

fn binomial(n: usize, k: usize) -> BigUint {
    (0..k).fold(BigUint::from(1u8), |product, i| product * (n - i) / (i + 1))
}

#[test]
fn generic_matrices_obey_the_classical_formulas() {
    // For rank at most k in m × n with m ≤ n: regularity k(m − k), Giambelli's degree, and
    // Svanes's theorem that the ring is Gorenstein exactly when m = n.
    for (m, n, k) in [(40, 40, 13), (30, 47, 9), (3, 300, 2), (60, 61, 1), (50, 50, 47)] {
        let ladder: Ladder = format!("matrix {m} x {n}\nminors {}", k + 1).parse().unwrap();
        let series = variety(ladder.pair()).series(&Budget::default()).cloned().unwrap();
        let product =
            |shift: usize| (0..m - k).map(|i| binomial(shift + i, k)).product::<BigUint>();
        assert_eq!(series.multiplicity(), product(n) / product(k));
        assert_eq!(
            (series.invariants().regularity(), series.is_gorenstein()),
            (Some(k * (m - k)), m == n)
        );
    }
    assert_eq!(
        **"matrix 40 x 40\nminors 14".parse::<Ladder>().unwrap().pair(),
        pair("41..80,1..40 1..13,41..67,14..40,68..80")
    );
}

#[test]
fn the_h_vector_of_a_segre_product() {
    let ladder: Ladder = "matrix 90 x 140\nminors 2".parse().unwrap();
    let expected: Univariate = (0..90).map(|i| binomial(89, i) * binomial(139, i)).collect();
    for threads in [1, 3] {
        assert_eq!(
            *variety(ladder.pair())
                .series(&Budget::default().with_threads(threads))
                .cloned()
                .unwrap()
                .h_polynomial(),
            expected
        );
    }
}
