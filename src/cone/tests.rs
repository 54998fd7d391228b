//! The standard basis, without any shrinking, against the other routes.

use fastrand::Rng;

use super::by_standard_basis::{Presented, certify, has_a_decomposable_image, present};
use super::*;
use crate::groebner::{Meter, Wanted};
use crate::poly::Univariate;
use crate::{Budget, Pair, Permutation, Variety, perm, pipes};

/// A pair in S_n with 321 in v, and most often a singular one.
fn random_pair(rng: &mut Rng, n: usize) -> Pair {
    loop {
        let [v, w] = [0.9, 0.45].map(|share| {
            let code: Vec<_> =
                (1..=n).map(|i| (i..n).filter(|_| rng.f64() < share).count()).collect();
            let mut values = Permutation::from_code(&code).unwrap().one_line().to_vec();
            values.swap(rng.usize(..n), rng.usize(..n));
            Permutation::new(values).unwrap()
        });
        if let Ok(pair) = Pair::new(v, w) {
            return pair;
        }
    }
}

fn presented(pair: &Pair, wanted: Wanted) -> Presented {
    let budget = Budget::default();
    present(pair, &Essential::of(pair, &budget).unwrap(), wanted, &budget).unwrap().0
}

fn h(pair: &Pair) -> Univariate {
    by_standard_basis(pair, false, &Budget::default()).unwrap().h.as_ref().clone()
}

#[test]
fn every_route_and_symmetry_gives_one_h_vector() {
    let mut rng = Rng::with_seed(10);
    let budget = Budget::default();
    let [mut singular, mut vexillary, mut homogeneous] = [0; 3];
    for round in 0..600 {
        let pair = random_pair(&mut rng, 5 + round % 4);
        let variety = Variety::from(pair.clone());
        let expected = h(&pair);
        assert_eq!(variety.tangent_cone(&budget).unwrap().h_polynomial(), &expected, "{pair:?}");
        // A fresh variety takes the route for the multiplicity alone.
        let multiplicity = Variety::from(pair.clone()).cone_multiplicity(&budget).unwrap();
        assert_eq!(expected.evaluate(&1.into()), multiplicity.into(), "{pair:?}");
        for other in [Some(pair.inverse()), Some(pair.conjugate()), pair.core(&budget).unwrap()]
            .iter()
            .flatten()
        {
            assert_eq!(h(other), expected, "{pair:?}");
        }
        let is_singular = usize::from(expected.degree() > Some(0));
        singular += is_singular;
        vexillary += is_singular * usize::from(pair.w().is_vexillary());
        if variety.is_homogeneous(&budget).unwrap() {
            assert_eq!(pipes::h_polynomial(&pair, &budget).unwrap(), expected, "{pair:?}");
            homogeneous += is_singular;
        }
    }
    assert!(
        singular > 200 && vexillary > 50 && homogeneous > 20,
        "{singular} {vexillary} {homogeneous}"
    );
}

/// groth takes these to be Cohen–Macaulay without a certificate.
#[test]
fn vexillary_cones_pass_the_certificate() {
    let budget = Budget::default();
    for core in (4..=7).flat_map(|n| perm::cores(n).unwrap()).filter(|core| core.w().is_vexillary())
    {
        let Presented { cone, variables, .. } = presented(&core, Wanted::Forms);
        assert_eq!(certify(&cone, variables, &budget), Ok(Verdict::CohenMacaulay), "{core:?}");
    }
}

/// A separate program found 2,110 homogeneous ideals among the 3,280 pairs of S_5 with 321 in v.
#[test]
fn a_scaled_point_and_the_minors_agree_on_homogeneity() {
    let budget = Budget::default();
    let meter = &mut Meter::unbounded(&budget);
    let mut counts = [0, 0];
    for pair in perm::all_pairs(5).unwrap().filter(|pair| pair.v().find_321().is_some()) {
        let holds = homogeneity::by_minors(&pair, meter).unwrap();
        assert_eq!(scaling::leaves_the_variety(&pair, meter).unwrap(), !holds, "{pair:?}");
        assert_eq!(is_homogeneous(&pair, &budget), Ok(holds), "{pair:?}");
        counts[usize::from(holds)] += 1;
    }
    assert_eq!(counts, [3280 - 2110, 2110]);
}

#[test]
fn a_bounded_test_of_homogeneity_gives_up() {
    let pair = crate::parse::pair("60..1", "58..1,60,59").unwrap();
    let budget = Budget::default();
    assert_eq!(is_homogeneous_within(&pair, 100, &budget), Ok(None));
    assert_eq!(is_homogeneous_within(&pair, 1 << 30, &budget), Ok(Some(false)));
}

/// None of these passes the length test, and most break Macaulay's bound.
#[test]
fn no_uncertified_core_decomposes() {
    let lines = include_str!("../../examples/uncertified-cores-9.txt").lines();
    let cores: Vec<_> = lines.filter_map(|line| crate::parse::batch_line(line).unwrap()).collect();
    assert_eq!(cores.len(), 223);
    for core in cores {
        let cone = presented(&core, Wanted::Certificate).cone;
        assert!(!cone.is_decomposable, "{core:?}");
        assert_eq!(has_a_decomposable_image(&core, &cone, &Budget::default()), Ok(false));
    }
}

#[test]
fn a_cone_that_decomposes_passes_the_length_test() {
    let mut rng = Rng::with_seed(19);
    let mut decomposed = 0;
    for pair in (0..300).map(|round| random_pair(&mut rng, 7 + round % 3)) {
        if presented(&pair, Wanted::Certificate).cone.is_decomposable {
            let Presented { cone, variables, .. } = presented(&pair, Wanted::Forms);
            assert_eq!(certify(&cone, variables, &Budget::default()), Ok(Verdict::CohenMacaulay));
            decomposed += 1;
        }
    }
    assert!(decomposed > 100, "{decomposed}");
}
