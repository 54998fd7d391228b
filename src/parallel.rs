//! Independent tasks on the threads of a budget.
//!
//! These are scoped threads and not a global pool, so that each call has its own thread count,
//! and so that work goes on with fewer threads where the system refuses one.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

use crate::{Budget, Result};

/// Below this many multiplications, starting a thread costs more than it saves.
const WORTH_A_THREAD: f64 = 1e6;

/// The threads that [`map`] uses for `tasks` tasks of about `work` multiplications in all.
pub(crate) fn threads(budget: &Budget, tasks: usize, work: f64) -> usize {
    if work < WORTH_A_THREAD { 1 } else { budget.threads().min(tasks).max(1) }
}

/// `task(0), …, task(tasks − 1)`, in order. No task starts after the budget is cancelled.
pub(crate) fn map<T: Send + Sync>(
    budget: &Budget,
    stage: &'static str,
    tasks: usize,
    work: f64,
    task: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>> {
    if work < WORTH_A_THREAD {
        return budget.poll().map(|()| (0..tasks).map(task).collect());
    }
    let results: Vec<OnceLock<T>> = (0..tasks).map(|_| OnceLock::new()).collect();
    let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let worker = || loop {
        let index = next.fetch_add(1, Relaxed);
        let Some(slot) = results.get(index) else { break };
        slot.get_or_init(|| task(index));
        if budget.report(stage, done.fetch_add(1, Relaxed) + 1, tasks).is_err() {
            break;
        }
    };
    budget.report(stage, 0, tasks)?;
    thread::scope(|scope| {
        for _ in 1..threads(budget, tasks, work) {
            if thread::Builder::new().spawn_scoped(scope, worker).is_err() {
                break;
            }
        }
        worker();
    });
    budget.poll()?;
    Ok(results.into_iter().map(|slot| slot.into_inner().expect("every task has run")).collect())
}
