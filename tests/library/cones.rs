//! Tangent cones against Singular's and Macaulay2's recorded values.

use std::collections::HashSet;

use groth::hilbert::Method;
use groth::poly::Univariate;
use groth::{BigUint, Budget, CoreCache, ErrorKind, Pair, Permutation, Variety, perm};

use crate::budgets::assert_stops;
use crate::support::data::{KnownCone, cones};
use crate::support::pair;

#[track_caller]
fn assert_known(known: &KnownCone, budget: &Budget) -> Variety {
    let variety = Variety::from(known.pair());
    let expected: Univariate = known.h_vector.iter().copied().collect();
    assert_eq!(variety.tangent_cone(budget).unwrap().h_polynomial(), &expected, "{known:?}");
    variety
}

#[test]
fn the_recorded_cones_and_their_homogeneity() {
    let (recorded, budget) = (cones(), Budget::default());
    assert_eq!((recorded.pairs.len(), recorded.cores.len()), (150, 164));
    for known in recorded.pairs.iter().chain(&recorded.cores) {
        let variety = assert_known(known, &budget);
        let multiplicity = BigUint::from(known.h_vector.iter().sum::<u64>());
        assert_eq!(Variety::from(known.pair()).cone_multiplicity(&budget), Ok(multiplicity));
        let Some(is_homogeneous) = known.homogeneous else { continue };
        assert_eq!(variety.is_homogeneous(&budget), Ok(is_homogeneous), "{known:?}");
        let regularity = is_homogeneous.then_some(known.h_vector.len() - 1);
        assert_eq!(variety.invariants(&budget).unwrap().regularity(), regularity, "{known:?}");
        assert_eq!(
            variety.series(&budget).ok().map(|series| series.h_polynomial().degree().unwrap()),
            regularity
        );
    }
    let listed: HashSet<_> = (1..=6).flat_map(|n| perm::cores(n).unwrap()).collect();
    assert_eq!(listed, recorded.cores.iter().map(KnownCone::pair).collect());
}

#[test]
fn check_confirms_cones_by_their_graded_pieces() {
    for known in cones().pairs.iter().step_by(5) {
        let report = Variety::from(known.pair()).check(&Budget::default()).unwrap();
        let pieces = report.checks().iter().find(|check| check.name() == "graded pieces").unwrap();
        assert_eq!(
            (report.agree(), pieces.status()),
            (Some(true), groth::check::Status::Passed),
            "{report:?}"
        );
    }
}

#[test]
fn the_recorded_large_cores() {
    let large = cones().large_cores;
    assert_eq!(large.len(), 8);
    large.iter().for_each(|known| drop(assert_known(known, &Budget::default())));
}

/// The number of cores, the sum and the largest of their multiplicities, and the number of
/// h-vectors are Singular's, in which every one of these cones is Cohen–Macaulay.
#[test]
fn the_cores_up_to_size_7() {
    let (budget, cache) = (Budget::default(), CoreCache::new(1 << 24));
    for (n, expected) in
        (4..).zip([[2, 4, 2, 1], [10, 27, 5, 3], [152, 614, 14, 13], [3114, 19_612, 42, 61]])
    {
        let (mut multiplicities, mut h_vectors) = (Vec::<usize>::new(), HashSet::new());
        for core in perm::cores(n).unwrap() {
            let variety = Variety::from(core).with_cache(&cache);
            let regularity = variety.cone_certificate(&budget).unwrap().regularity();
            let cone = variety.tangent_cone(&budget).unwrap();
            assert_eq!(regularity, cone.h_polynomial().degree(), "{variety:?}");
            multiplicities.push(cone.multiplicity().try_into().unwrap());
            h_vectors.insert(cone.h_polynomial().clone());
        }
        let (sum, largest) = (multiplicities.iter().sum(), *multiplicities.iter().max().unwrap());
        assert_eq!([multiplicities.len(), sum, largest, h_vectors.len()], expected);
    }
}

/// Lakshmibai and Sandhya: X_w is smooth exactly if w avoids 3412 and 4231.
#[test]
fn smooth_schubert_varieties_avoid_two_patterns() {
    let patterns: [Permutation; 2] = ["3412", "4231"].map(|text| text.parse().unwrap());
    for w in crate::support::definition::permutations(6) {
        let w = Permutation::new(w).unwrap();
        let variety = Variety::from(Pair::schubert_variety(&w, None).unwrap());
        let cone = variety.tangent_cone(&Budget::default()).unwrap();
        assert_eq!(cone.is_smooth(), patterns.iter().all(|pattern| w.avoids(pattern)), "{w}");
        // Lakshmibai and Seshadri: the tangent space has a direction for each transposition below w.
        let transpositions = (0..6).flat_map(|j| (0..j).map(move |i| (i, j))).filter(|&(i, j)| {
            let mut values: Vec<_> = (1..=6).collect();
            values.swap(i, j);
            Permutation::new(values).unwrap().bruhat_le(&w)
        });
        assert_eq!(cone.embedding_dimension(), transpositions.count(), "{w}");
    }
}

/// At the longest element, this w asks for the 2-minors of a generic 30 × 30 matrix.
#[test]
fn a_large_vexillary_pair_needs_no_standard_basis() {
    let (variety, budget) = (Variety::from(pair("70..1 1,31..59,2..30,60")), Budget::default());
    let row = std::iter::successors(Some((0u64, 1u64)), |&(k, c)| {
        (k < 29).then(|| (k + 1, c * (29 - k) / (k + 1)))
    });
    let squares: Univariate = row.map(|(_, binomial)| binomial * binomial).collect();
    assert_eq!(variety.series(&budget).unwrap().h_polynomial(), &squares);
    assert_eq!(variety.regularity(&budget), Ok(29));
    assert_ne!(variety.tangent_cone(&budget).unwrap().method(), Method::StandardBasis);
}

#[test]
fn the_cone_of_a_sum_is_the_product() {
    // Two blocks with h = 1 + t, as a direct sum and as a skew sum.
    for line in ["4,2,3,1,8,6,7,5 2,1,4,3,6,5,8,7", "8,6,7,5,4,2,3,1 6,5,8,7,2,1,4,3"] {
        let variety = Variety::from(pair(line));
        let cone = variety.tangent_cone(&Budget::default()).unwrap();
        assert_eq!(
            (cone.h_polynomial().to_string(), cone.method()),
            ("1 + 2*t + t^2".to_owned(), Method::Product)
        );
    }
}

#[test]
fn a_core_that_is_far_out_of_reach_is_refused_at_once() {
    for n in [100, 3000] {
        let w = crate::support::random::permutation(&mut fastrand::Rng::with_seed(4), n);
        let variety = Variety::from(Pair::schubert_variety(&w, None).unwrap());
        assert_eq!(
            variety.tangent_cone(&Budget::default()).unwrap_err().kind(),
            ErrorKind::SizeLimit
        );
    }
}

#[test]
fn limits_and_cancellation() {
    let (large, budget) = (cones().large_cores[4].pair(), Budget::default());
    let variety = Variety::from(large.clone());
    let tiny = budget.clone().with_max_memory(10_000);
    assert_eq!(variety.tangent_cone(&tiny).unwrap_err().kind(), ErrorKind::MemoryLimit);
    assert_eq!(variety.cone_certificate(&budget).unwrap().regularity(), Some(5));
    assert_stops(|budget| Variety::from(large).cone_certificate(budget));
}

#[test]
fn a_certificate_that_a_limit_withholds_is_tried_again() {
    let (variety, budget) = (Variety::from(pair("479581362 143276598")), Budget::default());
    let limits = (8..200).map(|kibibytes| budget.clone().with_max_memory(kibibytes << 10));
    let withheld = limits.filter_map(|small| variety.cone_certificate(&small).ok()).next().unwrap();
    assert_eq!((withheld.is_cohen_macaulay(), withheld.regularity()), (None, None));
    assert!(withheld.note().unwrap().contains("over the memory limit"), "{withheld:?}");
    assert!(variety.cone_certificate(&budget).unwrap().note().unwrap().contains("did not prove"));
}
