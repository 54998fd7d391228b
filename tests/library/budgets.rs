//! Limits as values, and cancellation.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use groth::hilbert::{Degree, Expansion};
use groth::pipes::{Classical, classical_polynomial};
use groth::{Budget, Cancellation, ErrorKind, Ladder, Permutation, Result, limits};

use crate::support::variety;
use crate::support::{benchmark_ladder, pair};

#[test]
fn a_limit_gives_the_size_needed_and_itself() {
    let sizes = |error: groth::Error| (error.needed().map(ToString::to_string), error.limit());
    let error = Permutation::identity(limits::MAX_SIZE + 7).unwrap_err();
    assert_eq!(sizes(error), (Some("1000007".to_owned()), Some(1_000_000)));

    let two_terms = Budget::default().with_max_terms(2);
    let error = Expansion::new(&pair("3412 1324"), Degree::All, None, &two_terms).unwrap_err();
    assert_eq!(sizes(error), (Some("3".to_owned()), Some(2)));

    // A table of 100 × 100 words.
    let (u, small) = (Permutation::identity(100).unwrap(), Budget::default().with_max_memory(9));
    assert_eq!(sizes(u.rank_table(&small).unwrap_err()), (Some("80000".to_owned()), Some(9)));
    assert_eq!(sizes(Permutation::new(vec![2]).unwrap_err()), (None, None));
}

/// Cancels the work at its second report, and asserts that it reports no more.
#[track_caller]
pub fn assert_stops<T>(work: impl FnOnce(&Budget) -> Result<T>) {
    let (cancellation, reports) = (Cancellation::new(), Arc::new(AtomicUsize::new(0)));
    let counter = Arc::clone(&reports);
    let budget = Budget::default().with_threads(1).with_cancellation(&cancellation);
    let budget = budget.with_progress(move |_| {
        if counter.fetch_add(1, Relaxed) == 1 {
            cancellation.cancel();
        }
    });
    assert_eq!(work(&budget).err().map(|error| error.kind()), Some(ErrorKind::Cancelled));
    assert_eq!(reports.load(Relaxed), 2);
}

#[test]
fn long_work_stops_when_it_is_cancelled() {
    let ladder: Ladder = benchmark_ladder(100).parse().unwrap();
    assert_stops(|budget| variety(ladder.pair()).series(budget).cloned());
    assert_stops(|budget| groth::Variety::from(ladder.clone()).check(budget));
    assert_stops(|budget| variety(&pair("20..1 1,3,2,20..4")).invariants(budget));
    let u = "1,3,2,12..4".parse().unwrap();
    assert_stops(|budget| classical_polynomial(&u, Classical::DoubleGrothendieck, budget));
}
