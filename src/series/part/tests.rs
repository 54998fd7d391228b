//! The confirmations can fail, and zero pivots are settled in every kernel.

use super::*;
use crate::modular::PrimeField;
use crate::series::Plan;
use crate::skew::regularity;
use crate::{AvoidingPair, ErrorKind, Ladder, pipes};

#[test]
fn the_confirmation_rejects_each_kind_of_wrong_polynomial() {
    let confirms = |h: &[i32]| confirm(&h.iter().copied().collect(), 2, &6.into()).is_ok();
    assert!(confirms(&[1, 4, 1]));
    for wrong in [&[1, 5][..], &[2, 3, 1], &[1, 6, -1], &[1, 4, 2], &[]] {
        assert!(!confirms(wrong), "{wrong:?}");
    }
}

fn ladder(text: &str) -> AvoidingPair {
    text.parse::<Ladder>().unwrap().pair().clone()
}

/// The only part of a pair's heap.
fn part(pair: &AvoidingPair, rows: Rows) -> Part {
    let flags = [Flags::new(pair), Flags::new(&pair.inverse())];
    assert_eq!(flags[0].parts().count(), 1);
    let sides = flags.each_ref().map(|flags| (flags, flags.rows.as_slice()));
    Part::new(sides, regularity(pair), Some(rows), &mut LogFactorials::default())
}

const TWO_SIDED: &str = "lower corners (10,0) (13,3)\nupper corners (0,10) (3,13)\nminors 7";

#[test]
fn small_primes_force_zero_pivots_through_each_kernel() {
    let pair = ladder(TWO_SIDED);
    let budget = Budget::default();
    let h = pipes::h_polynomial(&*pair, &budget).unwrap();
    for (rows, by_generators) in
        [(Rows::OfHeap, false), (Rows::OfPaths, false), (Rows::OfPaths, true)]
    {
        let mut part = part(&pair, rows);
        part.transfer = part.transfer.map(|transfer| transfer.in_form(by_generators));
        let mut least_pivots = 0;
        for field in [29, 31, 37, 41, 43, 47, 53, 59].map(PrimeField::new) {
            let expected = (1..field.prime()).map(|t| field.residue(&h.evaluate(&t.into())));
            let expected: Vec<_> = expected.collect();
            let runs: Vec<_> = part
                .with_formula(&budget, |formula, scalar| {
                    Ok(determinant::values_by_each_kernel(formula, scalar, field).collect())
                })
                .unwrap();
            assert!(runs.iter().all(|run| run.0 == expected), "{rows:?} {by_generators} {field:?}");
            least_pivots += runs.iter().map(|run| run.1).min().unwrap();
        }
        assert!(least_pivots > 0, "{rows:?} {by_generators}");
    }
}

#[test]
fn generators_and_the_whole_matrix_agree_with_the_heap() {
    let budget = Budget::default();
    let mut ladders = 0;
    let larger = [TWO_SIDED, include_str!("../../../examples/example-5-5.ladder")].map(ladder);
    for pair in crate::perm::avoiding_pairs(7).unwrap().step_by(5).chain(larger) {
        if Flags::new(&pair).parts().count() != 1 || regularity(&pair) == 0 {
            continue;
        }
        let expected = part(&pair, Rows::OfHeap).h_polynomial(&budget).unwrap();
        for by_generators in [false, true] {
            let mut part = part(&pair, Rows::OfPaths);
            let Some(transfer) = part.transfer else { break };
            part.transfer = Some(transfer.in_form(by_generators));
            assert_eq!(part.h_polynomial(&budget).unwrap(), expected, "{pair:?}");
            ladders += 1;
        }
    }
    assert!(ladders > 100);
}

#[test]
fn the_other_determinant_catches_a_wrong_formula() {
    // Two ladders whose h-vectors have the same degree. Each determinant agrees with itself.
    let pairs = ["matrix 4 x 6\nminors 2", "matrix 4 x 5\nminors 2"].map(ladder);
    for rows in [Rows::OfHeap, Rows::OfPaths] {
        let [mut mixed, other] = pairs.each_ref().map(|pair| part(pair, rows));
        mixed.rows = other.rows;
        let budget = Budget::default();
        assert_eq!(mixed.h_polynomial(&budget).unwrap_err().kind(), ErrorKind::Disagreement);
        assert_eq!(mixed.multiplicity(&budget).unwrap_err().kind(), ErrorKind::Disagreement);
    }
}

#[test]
fn both_determinants_reject_a_wrong_h() {
    let budget = Budget::default();
    let plan = Plan::new(&ladder("matrix 3 x 3\nminors 2"), &budget).unwrap();
    for rows in [Rows::OfHeap, Rows::OfPaths] {
        let confirms = |h: [i32; 3]| plan.confirm(&h.into_iter().collect(), rows, &budget).is_ok();
        assert!(confirms([1, 4, 1]) && !confirms([1, 3, 2]));
    }
}
