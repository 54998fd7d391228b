//! The progress bar: on a terminal only, and only after a second of work.

use std::io::{IsTerminal, stderr};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::{Budget, Progress};
use indicatif::{ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);

/// The bar on the screen, and its stage.
static BAR: Mutex<Option<(ProgressBar, &'static str)>> = Mutex::new(None);

pub fn attach(budget: Budget) -> Budget {
    if !stderr().is_terminal() {
        return budget;
    }
    let start = Instant::now();
    budget.with_progress(move |progress| {
        if start.elapsed() >= DELAY {
            show(progress);
        }
    })
}

fn show(progress: Progress) {
    let (done, total) = (progress.done() as u64, progress.total() as u64);
    let mut shown = BAR.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((old, _)) = shown.take_if(|(bar, stage)| {
        *stage != progress.stage() || bar.length() != Some(total) || done == 0
    }) {
        old.finish_and_clear();
    }
    let (bar, _) = shown.get_or_insert_with(|| {
        let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%, {eta} left")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(total)
            .with_style(style.progress_chars("=> "))
            .with_message(progress.stage())
            .with_position(done);
        // The steps so far were not taken in no time.
        bar.reset_eta();
        (bar, progress.stage())
    });
    if done > bar.position() {
        bar.set_position(done);
    }
}

/// Takes the bar off the screen, before anything else is written there.
pub fn clear() {
    if let Some((bar, _)) = BAR.lock().unwrap_or_else(PoisonError::into_inner).take() {
        bar.finish_and_clear();
    }
}
