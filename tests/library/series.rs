//! What is read from a Hilbert series, and when it is refused.

use std::sync::{Arc, Mutex};

use groth::hilbert::{Degree, Expansion, Method};
use groth::poly::Univariate;
use groth::{BigInt, BigUint, Budget, ErrorKind, Ladder, Pair, Permutation, pipes};

use crate::support::definition::permutations;
use crate::support::variety;
use crate::support::{EXAMPLE_4_3, benchmark_ladder, data, pair};

#[test]
fn the_hilbert_function_of_a_segre_product_counts_pairs_of_monomials() {
    let (ladder, budget): (Ladder, _) =
        ("matrix 3 x 4\nminors 2".parse().unwrap(), Budget::default());
    let series = variety(ladder.pair()).series(&budget).cloned().unwrap();
    let expected = (0..40u64)
        .map(|k| BigUint::from((k + 1) * (k + 2) / 2 * ((k + 1) * (k + 2) * (k + 3) / 6)));
    assert!(series.values(40, &budget).unwrap().into_iter().eq(expected));
    assert_eq!(series.values(0, &budget).unwrap(), []);
    // (k+1)² (k+2)² (k+3) / 12.
    let coefficients = series.hilbert_polynomial(&budget).unwrap();
    assert!(
        coefficients
            .iter()
            .map(ToString::to_string)
            .eq(["1", "10/3", "17/4", "31/12", "3/4", "1/12"])
    );
}

#[test]
fn the_hilbert_polynomial_takes_the_values_of_the_hilbert_function() {
    let budget = Budget::default();
    for known in data::macaulay2() {
        let series = variety(&known.pair()).series(&budget).cloned().unwrap();
        let coefficients = series.hilbert_polynomial(&budget).unwrap();
        let common: BigInt = (1..=known.dimension).map(BigInt::from).product();
        let scaled: Univariate =
            coefficients.iter().map(|c| c.numerator() * &common / c.denominator()).collect();
        for (k, value) in series
            .values(5, &budget)
            .unwrap()
            .into_iter()
            .enumerate()
            .filter(|(k, _)| *k as isize > known.a_invariant)
        {
            assert_eq!(scaled.evaluate(&k.into()), BigInt::from(value) * &common, "{known:?}");
        }
    }
}

#[test]
fn a_large_k_polynomial_is_h_after_repeated_differences() {
    for text in [
        &benchmark_ladder(30),
        "matrix 12 x 40\nminors 2",
        "matrix 2 x 30\nminors 2",
        "matrix 5 x 5\nminors 1",
    ] {
        let ladder: Ladder = text.parse().unwrap();
        let series = variety(ladder.pair()).series(&Budget::default()).cloned().unwrap();
        let k = series.k_polynomial(&Budget::default()).unwrap();
        let factor = Univariate::from_iter([1, -1]);
        assert_eq!(
            k,
            (0..ladder.pair().codimension())
                .fold(series.h_polynomial().clone(), |k, _| &k * &factor)
        );
    }
}

#[test]
fn a_long_hilbert_polynomial_is_in_lowest_terms() {
    // A polynomial ring in 150 variables: binom(k + 149, 149) runs from 1 to k¹⁴⁹ / 149!.
    let series = variety(&pair("151,1..150 1")).series(&Budget::default()).cloned().unwrap();
    let coefficients = series.hilbert_polynomial(&Budget::default()).unwrap();
    assert_eq!(
        (coefficients[0].to_string(), coefficients[149].denominator()),
        ("1".to_owned(), &(1..150).map(BigInt::from).product())
    );
    assert!(
        coefficients
            .iter()
            .all(|c| num_integer::Integer::gcd(c.numerator(), c.denominator()) == 1.into())
    );
}

#[test]
fn the_edges() {
    for (line, dimension, codimension) in [
        ("1 1", 0, 0),
        ("3412 1", 4, 0),
        ("3412 3412", 0, 4),
        ("21 12345", 1, 0),
        ("1324576 13245", 1, 1),
    ] {
        let series = variety(&pair(line)).series(&Budget::default()).cloned().unwrap();
        let found = series.invariants();
        assert_eq!(
            (found.dimension(), found.codimension(), found.regularity()),
            (dimension, codimension, Some(0)),
            "{line}"
        );
        assert_eq!(
            series.values(2, &Budget::default()).unwrap(),
            [1u8.into(), BigUint::from(dimension)]
        );
    }
    // Two quadrics in disjoint variables, with a fixed point between them.
    assert_eq!(
        variety(&pair("341258967 132456879"))
            .series(&Budget::default())
            .cloned()
            .unwrap()
            .h_polynomial()
            .to_string(),
        "1 + 2*t + t^2"
    );
}

#[test]
fn where_the_ideal_is_not_homogeneous_only_the_degree_is_defined() {
    let (pair, budget) = (pair("321 132"), Budget::default());
    let found = variety(&pair).invariants(&budget).unwrap();
    assert_eq!(
        (found.grothendieck_degree(), found.regularity(), found.a_invariant()),
        (2, None, None)
    );
    assert_eq!(variety(&pair).series(&budget).cloned().unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(variety(&pair).multiplicity(&budget).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn the_rajchgot_formula_is_the_degree_of_the_automaton() {
    let budget = Budget::default();
    for u in (1..=6).flat_map(permutations) {
        let pair = Pair::matrix_schubert(&Permutation::new(u).unwrap()).unwrap();
        let found = variety(&pair).invariants(&budget).unwrap();
        assert_eq!(
            (found.method(), found.grothendieck_degree()),
            (Method::Rajchgot, pipes::Automaton::new(&pair, &budget).unwrap().degree())
        );
    }
}

#[test]
fn work_past_the_budget_is_refused() {
    let (small, few) =
        (Budget::default().with_max_memory(20_000), Budget::default().with_max_terms(450_114));
    let wide = Pair::matrix_schubert(&"1,4,3,2,10,9,8,7,6,5".parse().unwrap()).unwrap();
    let large: Ladder = benchmark_ladder(2000).parse().unwrap();
    let memory = [
        variety(&wide).series(&small).cloned().err(),
        variety(&wide).multigraded_k_polynomial(&small).err(),
        pipes::Automaton::new(&wide, &small).err(),
        pipes::unspecialized_grothendieck(
            &pair(EXAMPLE_4_3),
            &Budget::default().with_max_memory(1 << 24),
        )
        .err(),
        variety(large.pair()).series(&Budget::default()).cloned().err(),
        variety(&pair("3412 1324"))
            .series(&small)
            .cloned()
            .unwrap()
            .values(usize::MAX, &small)
            .err(),
    ];
    assert_eq!(
        memory.map(|error| error.map(|error| error.kind())),
        [Some(ErrorKind::MemoryLimit); 6]
    );
    let terms = [
        pipes::unspecialized_grothendieck(&pair(EXAMPLE_4_3), &few).err(),
        Expansion::new(&pair(EXAMPLE_4_3), Degree::All, None, &few).err(),
        Expansion::new(large.pair(), Degree::All, None, &few).err(),
    ];
    assert_eq!(terms.map(|error| error.map(|error| error.kind())), [Some(ErrorKind::TermLimit); 3]);
    assert_eq!(
        Expansion::new(&pair(EXAMPLE_4_3), Degree::All, None, &few.with_max_terms(450_115))
            .unwrap()
            .terms()
            .count(),
        450_115
    );
}

#[test]
fn long_work_reports_its_progress_to_the_end() {
    let seen = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&seen);
    let budget = Budget::default()
        .with_threads(1)
        .with_progress(move |progress| log.lock().unwrap().push(progress));
    variety(benchmark_ladder(30).parse::<Ladder>().unwrap().pair())
        .series(&budget)
        .cloned()
        .unwrap();
    let steps: Vec<_> = seen
        .lock()
        .unwrap()
        .iter()
        .filter(|step| step.stage() == "h-vector")
        .map(|step| (step.done(), step.total()))
        .collect();
    assert!(
        steps.len() > 2
            && steps.iter().copied().eq((0..steps.len()).map(|done| (done, steps.len() - 1)))
    );
}
