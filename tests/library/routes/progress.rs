//! Every route reports in small steps that end where its work does, and stops when cancelled.

use std::sync::{Arc, Mutex};

use groth::hilbert::Method;
use groth::ladder::LatticePaths;
use groth::pipes::Automaton;
use groth::{Budget, ErrorKind, Ladder, Variety};

use crate::budgets::assert_stops;
use crate::support::variety;
use crate::support::{benchmark_ladder, pair};

fn ladder(n: usize) -> Ladder {
    benchmark_ladder(n).parse().unwrap()
}

/// The stages and shares that `work` reports on one thread.
fn reports(budget: Budget, work: impl FnOnce(&Budget)) -> Vec<(&'static str, f64)> {
    let reports = Arc::new(Mutex::new(Vec::new()));
    let list = Arc::clone(&reports);
    work(&budget.with_threads(1).with_progress(move |step| {
        list.lock().unwrap().push((step.stage(), step.done() as f64 / step.total() as f64));
    }));
    reports.lock().unwrap().clone()
}

#[test]
fn an_h_vector_is_one_stage_that_runs_from_0_to_1() {
    for method in [Method::Determinant, Method::PathDeterminant] {
        let variety = Variety::from(ladder(44));
        let seen =
            reports(Budget::default(), |budget| drop(variety.h_polynomial_by(method, budget)));
        assert!(seen.iter().all(|report| report.0 == "h-vector"), "{seen:?}");
        let steps = seen.windows(2).map(|two| two[1].1 - two[0].1);
        assert!(steps.clone().all(|step| (0.0..0.2).contains(&step)), "{seen:?}");
        assert!(steps.sum::<f64>() > 0.8, "{seen:?}");
    }
}

#[test]
fn an_automaton_that_runs_out_of_memory_was_over_halfway() {
    let seen = reports(Budget::default().with_max_memory(8 << 20), |budget| {
        let refused = Automaton::new(ladder(200).pair(), budget);
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::MemoryLimit);
    });
    // One layer can double, so the last report may lie well before the end.
    assert!(seen.last().unwrap().1 > 0.5, "{:?}", seen.last());
}

/// A whole prime of these would take minutes in a build for tests.
#[test]
fn a_huge_determinant_stops_inside_its_first_prime() {
    for method in [Method::Determinant, Method::PathDeterminant] {
        assert_stops(|budget| Variety::from(ladder(360)).h_polynomial_by(method, budget));
    }
    assert_stops(|budget| variety(ladder(1000).pair()).multiplicity(budget));
}

#[test]
fn the_work_on_big_integers_stops() {
    let variety = Variety::from("matrix 100 x 200\nminors 2".parse::<Ladder>().unwrap());
    let series = variety.series(&Budget::default()).unwrap();
    assert_stops(|budget| series.hilbert_polynomial(budget));
    assert_stops(|budget| series.k_polynomial(budget));
    assert_stops(|budget| series.values(3000, budget));
    assert_stops(|budget| variety.term_counts(budget));
    assert_stops(|budget| LatticePaths::new(&ladder(30)).count(budget));
    assert_stops(|budget| {
        Variety::from(pair("19..36,1..18 1,3,2,7,6,5,18,4,17..8")).multiplicity(budget)
    });
}
