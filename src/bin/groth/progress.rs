//! The progress bar: on a terminal only, and only after a second of work.

use std::io::{self, IsTerminal, Read, stderr};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::Budget;
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};

const DELAY: Duration = Duration::from_secs(1);

static STAGE: Mutex<Option<Stage>> = Mutex::new(None);

/// The stage that is running.
struct Stage {
    name: &'static str,
    total: u64,
    /// When it was first reported, and the steps done by then.
    start: (Instant, u64),
    bar: Option<ProgressBar>,
}

impl Stage {
    fn show(&mut self, done: u64) {
        let bar = self.bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{prefix} [{bar:30}] {percent}%{msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::new(self.total)
                .with_style(style.progress_chars("=> "))
                .with_prefix(self.name)
        });
        // Threads may report out of order.
        let done = done.max(bar.position());
        bar.set_position(done);
        let (taken, to_take) = (done.saturating_sub(self.start.1), self.total.saturating_sub(done));
        if let Some(left) = time_left(self.start.0.elapsed(), taken, to_take) {
            bar.set_message(format!(", {:#} left", HumanDuration(left)));
        }
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

/// At the pace so far, if there is one.
fn time_left(elapsed: Duration, steps_taken: u64, steps_left: u64) -> Option<Duration> {
    Duration::try_from_secs_f64(elapsed.as_secs_f64() * steps_left as f64 / steps_taken as f64).ok()
}

/// Something to call with a stage, the steps done and the steps in all; none off a terminal.
fn reporter() -> Option<impl Fn(&'static str, u64, u64) + Send + Sync> {
    let start = Instant::now();
    stderr().is_terminal().then_some(move |name, done, total| {
        let mut stage = STAGE.lock().unwrap_or_else(PoisonError::into_inner);
        stage.take_if(|old| old.name != name || old.total != total || done == 0);
        let stage = stage.get_or_insert_with(|| Stage {
            name,
            total,
            start: (Instant::now(), done),
            bar: None,
        });
        if start.elapsed() >= DELAY {
            stage.show(done);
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

/// Takes the bar off the screen, before anything else is written there.
pub fn clear() {
    STAGE.lock().unwrap_or_else(PoisonError::into_inner).take();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_left_follows_the_pace_so_far() {
        let seconds = Duration::from_secs;
        assert_eq!(time_left(seconds(2), 10, 30), Some(seconds(6)));
        assert_eq!(time_left(seconds(2), 10, 0), Some(seconds(0)));
        assert_eq!(time_left(seconds(2), 0, 30), None);
    }
}
