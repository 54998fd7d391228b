//! Each route passes the right value and rejects a wrong one.

use super::*;
use crate::Cell;
use crate::Ladder;
use crate::pipes::Automaton;
use crate::skew::Diagram;

/// The 2-minors of a 3 × 3 matrix: h = 1 + 4t + t², regularity 2.
fn segre() -> Ladder {
    "matrix 3 x 3\nminors 2".parse().unwrap()
}

fn claims<'a>(ladder: &'a Ladder, excess: usize, h: &[i32]) -> Claims<'a> {
    Claims { pair: ladder.pair(), excess, h: Ok(h.iter().copied().collect()) }
}

#[track_caller]
fn assert_fails(outcome: Outcome, fault: &str) {
    assert!(matches!(&outcome, Err(Stop::Fail(detail)) if detail.contains(fault)), "{outcome:?}");
}

fn diagram(cells: &[(usize, usize)]) -> Diagram {
    cells.iter().map(|&(row, column)| Cell::new(row, column)).collect()
}

#[test]
fn every_route_rejects_a_wrong_regularity_or_h_vector() {
    let ladder = segre();
    let budget = Budget::default();
    let automaton = Automaton::new(ladder.pair(), &budget).unwrap();
    let heap = Heap::new(ladder.pair(), &budget).unwrap();
    let on_both = |claims: &Claims| {
        [
            pipes::subsets(claims),
            pipes::expansion(&automaton, claims),
            pipes::automaton(&automaton, claims, &budget),
            ladders::lattice_paths(&ladder, claims, &budget),
        ]
    };
    let on_the_regularity = |claims: &Claims| {
        [
            diagrams::witness(&heap.largest_diagram(), claims),
            diagrams::chain_cover(&heap, claims, &budget),
            determinant(claims.h().unwrap(), claims),
            rajchgot(2, "the automaton", claims),
        ]
    };
    let right = claims(&ladder, 2, &[1, 4, 1]);
    assert!(on_both(&right).iter().chain(&on_the_regularity(&right)).all(Outcome::is_ok));
    for wrong in [claims(&ladder, 1, &[1, 4, 1]), claims(&ladder, 3, &[1, 4, 1])] {
        on_both(&wrong)
            .into_iter()
            .chain(on_the_regularity(&wrong))
            .for_each(|outcome| assert_fails(outcome, ""));
    }
    on_both(&claims(&ladder, 2, &[1, 5, 1]))
        .into_iter()
        .for_each(|outcome| assert_fails(outcome, ""));
}

#[test]
fn the_expansion_of_another_pair_is_rejected() {
    let ladder = segre();
    let other = crate::parse::pair("456123", "145263").unwrap();
    let automaton = Automaton::new(&other, &Budget::default()).unwrap();
    let claims = Claims { pair: &other, ..claims(&ladder, 2, &[1, 4, 1]) };
    assert_fails(pipes::expansion(&automaton, &claims), "");
    let pair = crate::parse::pair("456123", "451263").unwrap();
    assert_fails(pipes::expansion(&automaton, &Claims { pair: &pair, ..claims }), "no K-pipe");
}

#[test]
fn diagrams_are_multiplied_out() {
    let ladder = segre();
    let right = claims(&ladder, 2, &[1, 4, 1]);
    let top = [(1, 2), (1, 3), (2, 2), (2, 3)];
    assert!(
        diagrams::zip(&diagram(&top), 0, &right)
            .unwrap()
            .contains("falls short of the regularity 2 by 2")
    );
    assert_fails(diagrams::zip(&diagram(&top), 1, &right), "4 pluses");
    assert_fails(
        diagrams::zip(&diagram(&[(1, 1), (1, 3), (2, 2), (2, 3)]), 0, &right),
        "no K-diagram",
    );
    assert_fails(
        diagrams::zip(&diagram(&[(1, 2), (1, 3), (2, 3), (4, 0)]), 0, &right),
        "no K-diagram",
    );
    assert_fails(diagrams::witness(&diagram(&top), &right), "4 pluses");
    assert_fails(
        diagrams::witness(&diagram(&[(1, 1), (1, 2), (1, 3), (2, 1), (2, 2), (2, 3)]), &right),
        "no K-diagram",
    );
    let largest = diagram(&[(1, 2), (1, 3), (2, 1), (2, 3), (3, 1), (3, 2)]);
    assert!(diagrams::zip(&largest, 2, &right).is_ok());
    assert_fails(diagrams::zip(&largest, 2, &claims(&ladder, 1, &[1, 4])), "exceeds");
}

#[test]
fn a_false_cover_is_rejected() {
    let ladder = segre();
    let heap = Heap::new(ladder.pair(), &Budget::default()).unwrap();
    let finish = |boxes: &[(usize, usize, isize)], chains| {
        let mut cover = diagrams::Cover::new(&heap).unwrap();
        boxes.iter().for_each(|&(chain, row, column)| cover.add(1, chain, row, column));
        cover.finish(&claims(&ladder, chains, &[1]))
    };
    assert!(finish(&[(0, 0, 2), (0, 0, 1), (1, 1, 2), (0, 1, 1)], 2).is_ok());
    assert_fails(finish(&[(0, 0, 2), (0, 0, 1), (0, 1, 2), (0, 1, 1)], 1), "not covered");
    assert_fails(finish(&[(0, 0, 2), (0, 0, 1), (0, 1, 1)], 1), "not covered");
    assert_fails(finish(&[(0, 0, 2), (0, 0, 1), (0, 1, 1), (0, 1, 1)], 1), "not covered");
}

#[test]
fn another_w_is_rejected() {
    let ladder = segre();
    let budget = Budget::default();
    assert!(ladders::routes_to_w(&ladder, &"145236".parse().unwrap(), &budget).is_ok());
    assert_fails(ladders::routes_to_w(&ladder, &"124356".parse().unwrap(), &budget), "another w");
}

#[test]
fn a_report_agrees_only_if_something_passed_and_nothing_failed() {
    let mut report = Report::default();
    for (status, agree) in
        [(Status::Skipped, None), (Status::Passed, Some(true)), (Status::Failed, Some(false))]
    {
        report.push("route", status, "");
        assert_eq!(report.agree(), agree);
    }
}

/// X_3412 at the identity: a quadric cone, with h = 1 + t.
#[test]
fn every_route_to_the_cone_rejects_a_wrong_h_vector() {
    let budget = Budget::default();
    let [quadric, determinant] =
        ["2143", "1324"].map(|w| Variety::from(crate::parse::pair("4321", w).unwrap()));
    for (h, is_right) in [(&[1, 1][..], true), (&[1], false), (&[1, 2], false), (&[1, 1, 1], false)]
    {
        let h: Univariate = h.iter().copied().collect();
        let cone = crate::cone::TangentCone::new(
            (quadric.pair().variables(), quadric.pair().codimension()),
            h.clone().into(),
            Method::Product,
        );
        let claims =
            Claims { pair: determinant.pair(), excess: 1, h: Ok([1, 1].into_iter().collect()) };
        for outcome in [
            graded_pieces::compare(quadric.pair(), "the pair", &h, &budget),
            cones::standard_basis(&quadric, &cone, &budget),
            cones::series(&determinant, &cone, &claims, &budget),
        ] {
            assert_eq!(outcome.is_ok(), is_right, "{h}: {outcome:?}");
            assert!(!matches!(outcome, Err(Stop::Skip(_))));
        }
    }
}

#[test]
fn the_two_determinants_reject_a_wrong_h_vector() {
    let ladder = segre();
    let budget = Budget::default();
    let plan = Plan::new(ladder.pair(), &budget).unwrap();
    assert!(both_determinants(&plan, &[1, 4, 1].into_iter().collect(), &budget).is_ok());
    assert_fails(both_determinants(&plan, &[1, 3, 2].into_iter().collect(), &budget), "");
}

/// Its K-pipes are counted as 1 + t + t², and a fault of the automaton would show on both sides.
#[test]
fn a_pair_that_is_its_own_transpose_gets_a_plain_count() {
    let pair = crate::parse::pair("4321", "2143").unwrap();
    let budget = Budget::default();
    let automaton = Automaton::new(&pair, &budget).unwrap();
    let with = |h: [i32; 3]| {
        let claims = Claims { pair: &pair, excess: 2, h: Ok(h.into_iter().collect()) };
        pipes::automaton(&automaton, &claims, &budget)
    };
    assert!(with([1, 1, 1]).unwrap().contains("a plain count"));
    assert_fails(with([1, 2, 1]), "a plain count");
}

#[test]
fn no_route_passes_by_repeating_the_computation_that_it_tests() {
    let detail = |v, w, route| {
        let report =
            Variety::from(crate::parse::pair(v, w).unwrap()).check(&Budget::default()).unwrap();
        let check = report.checks().iter().find(|check| check.name() == route).unwrap();
        (check.status(), check.detail().to_owned())
    };
    // A fixed point at the end does not change the automaton.
    assert_eq!(detail("42315", "21435", "series").0, Status::Skipped);
    assert_eq!(detail("231", "213", "two determinants").0, Status::Skipped);
    let one = Univariate::from_iter([1]);
    assert!(confirm_if_trivial(segre().pair(), &one, &Budget::default()).is_err());
}

#[test]
fn the_routes_of_a_point_reject_a_wrong_locus_cone_or_verdict() {
    let budget = Budget::default();
    let at_identity = |w: &str| Pair::schubert_variety(&w.parse().unwrap(), None).unwrap();
    let pair = at_identity("53241");
    let other = at_identity("45312");
    let [right, wrong] =
        [&pair, &other].map(|pair| singularities::components(pair, &budget).unwrap());
    assert!(singularities::tangent_directions(&pair, &right, None).is_ok());
    assert_fails(singularities::tangent_directions(&pair, &[], None), "locus contradicts");
    assert_fails(singularities::tangent_directions(&pair, &wrong, None), "no maximal");
    let smooth = crate::cone::TangentCone::new(
        (pair.variables(), pair.codimension()),
        Univariate::from_iter([1]).into(),
        Method::Smooth,
    );
    assert_fails(singularities::tangent_directions(&pair, &right, Some(&smooth)), "embedding");
    assert!(singularities::gorenstein(&pair, &right, Some(false)).is_ok());
    assert_fails(singularities::gorenstein(&pair, &right, Some(true)), "contradict");
    assert_fails(singularities::gorenstein(&other, &wrong, Some(false)), "contradict");
}
