//! The progress bar: on a terminal only, and only after a second of work.

use std::io::{self, IsTerminal, Read, stderr};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::Budget;
use indicatif::{ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);

/// The bar on the screen, and its stage.
static BAR: Mutex<Option<(ProgressBar, &'static str)>> = Mutex::new(None);

/// Something to call with a stage, the steps done and the steps in all; none off a terminal.
fn reporter() -> Option<impl Fn(&'static str, u64, u64) + Send + Sync> {
    let start = Instant::now();
    stderr().is_terminal().then_some(move |stage, done, total| {
        if start.elapsed() >= DELAY {
            show(stage, done, total);
        }
    })
}

pub fn attach(budget: Budget) -> Budget {
    match reporter() {
        Some(report) => budget.with_progress(move |step| {
            report(step.stage(), step.done() as u64, step.total() as u64)
        }),
        None => budget,
    }
}

/// Shows how much of an input of this length has been read.
pub fn while_reading(reader: Box<dyn Read + Send>, length: u64) -> Box<dyn Read + Send> {
    struct Watched<F>(Box<dyn Read + Send>, F);
    impl<F: FnMut(usize)> Read for Watched<F> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            // Small reads keep the bar close to the work.
            let end = buffer.len().min(1024);
            self.0.read(&mut buffer[..end]).inspect(|&count| self.1(count))
        }
    }
    let Some(report) = reporter() else { return reader };
    let mut done = 0;
    let count = move |count: usize| {
        done += count as u64;
        report("batch", done, length);
    };
    Box::new(Watched(reader, count))
}

fn show(current: &'static str, done: u64, total: u64) {
    let mut shown = BAR.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((old, _)) =
        shown.take_if(|(bar, stage)| *stage != current || bar.length() != Some(total) || done == 0)
    {
        old.finish_and_clear();
    }
    let (bar, _) = shown.get_or_insert_with(|| {
        let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%, {eta} left")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::new(total)
            .with_style(style.progress_chars("=> "))
            .with_message(current)
            .with_position(done);
        // The steps so far were not taken in no time.
        bar.reset_eta();
        (bar, current)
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
