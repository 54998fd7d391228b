//! The progress bar: on a terminal only, and only after a second of work.

use std::io::{self, IsTerminal, Read, stderr};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::{Budget, Input, Request};
use indicatif::{HumanCount, HumanDuration, ProgressBar, ProgressStyle};

use crate::failure;

const DELAY: Duration = Duration::from_secs(1);

/// Work that is expected to last longer than this is announced before it starts.
const LONG: Duration = Duration::from_secs(60);

/// The time between two drawings of a [`Task`].
const REDRAW: Duration = Duration::from_millis(100);

/// The steps of these stages differ in cost by orders of magnitude, and a limit may end them early,
/// so their pace says nothing about the time left.
const UNEVEN: [&str; 5] = ["K-pipes", "transitions", "standard basis", "certificate", "zip"];

/// The lines of a batch run side by side, so none of them speaks for itself.
static IN_BATCH: AtomicBool = AtomicBool::new(false);

static STAGE: Mutex<Option<Stage>> = Mutex::new(None);

/// The stage that is running.
struct Stage {
    name: &'static str,
    total: Option<u64>,
    /// When it was first reported, and the steps done by then.
    start: (Instant, u64),
    bar: Option<ProgressBar>,
}

impl Stage {
    fn show(&mut self, done: u64) {
        // Threads may report out of order.
        let done = self.bar.as_ref().map_or(done, |bar| done.max(bar.position()));
        let message = self.message(done, self.start.0.elapsed());
        let bar = self.bar.get_or_insert_with(|| {
            let template = match self.total {
                Some(_) => "{prefix} [{bar:30}] {percent}%{msg}",
                None => "{prefix}: {msg}",
            };
            let style = ProgressStyle::with_template(template)
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::new(self.total.unwrap_or(u64::MAX))
                .with_style(style.progress_chars("=> "))
                .with_prefix(self.name)
        });
        bar.set_position(done);
        bar.set_message(message);
    }

    fn message(&self, done: u64, elapsed: Duration) -> String {
        let so_far = HumanDuration(elapsed);
        let Some(total) = self.total else {
            return match done {
                0 => format!("{so_far:#} so far"),
                _ => format!("{} in {so_far:#}", HumanCount(done)),
            };
        };
        match time_left(elapsed, done.saturating_sub(self.start.1), total.saturating_sub(done)) {
            Some(left) if !UNEVEN.contains(&self.name) => {
                format!(", {:#} left", HumanDuration(left))
            }
            _ => format!(", {so_far:#} so far"),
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
        let total = Some(total).filter(|&total| total > 0);
        let mut stage = STAGE.lock().unwrap_or_else(PoisonError::into_inner);
        stage.take_if(|old| old.name != name || old.total != total || done == 0 && total.is_some());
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

/// From now on [`announce`] and new [`Task`]s show nothing.
pub fn begin_batch() {
    IN_BATCH.store(true, Relaxed);
}

fn is_wanted() -> bool {
    !failure::IS_QUIET.load(Relaxed) && !IN_BATCH.load(Relaxed)
}

/// Says how long the answer will take, if that is long. Work that will be refused gets no estimate.
pub fn announce(input: &Input, request: &Request, budget: &Budget) {
    if !is_wanted() {
        return;
    }
    let Some(cost) = request.cost(input, budget) else { return };
    let fits = cost.memory().is_none_or(|bytes| bytes <= budget.max_memory());
    if let Some(time) = cost.time().filter(|&time| fits && time > LONG) {
        clear();
        let threads = match budget.threads() {
            1 => "one thread".to_owned(),
            threads => format!("{threads} threads"),
        };
        failure::tell(&format!("note: this will take about {} on {threads}", HumanDuration(time)));
    }
}

/// Progress of work that a command does itself. It leaves the screen when it is dropped.
pub struct Task {
    name: &'static str,
    total: Option<u64>,
    start: Instant,
    /// When to draw next; `None` if it is never shown.
    next: Option<Instant>,
}

impl Task {
    /// With a total it shows a bar and the time left, and without one the steps and the time so far.
    pub fn new(name: &'static str, total: Option<u64>) -> Self {
        let start = Instant::now();
        let next = (is_wanted() && stderr().is_terminal()).then_some(start + DELAY);
        Self { name, total, start, next }
    }

    /// Says that `done` steps are done; 0 for work that has no steps. It is cheap to call often.
    pub fn set(&mut self, done: u64) {
        if self.next.is_none_or(|next| Instant::now() < next) {
            return;
        }
        self.next = Some(Instant::now() + REDRAW);
        let Self { name, total, start, .. } = *self;
        let mut stage = STAGE.lock().unwrap_or_else(PoisonError::into_inner);
        stage.take_if(|old| old.name != name);
        stage.get_or_insert_with(|| Stage { name, total, start: (start, 0), bar: None }).show(done);
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if self.next.is_some() {
            clear();
        }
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
    fn only_a_stage_of_even_steps_says_how_long_is_left() {
        let message = |name, total| {
            Stage { name, total, start: (Instant::now(), 0), bar: None }
                .message(1000, Duration::from_secs(5))
        };
        assert_eq!(message("h-vector", Some(4000)), ", 15s left");
        assert_eq!(message("K-pipes", Some(4000)), ", 5s so far");
        assert_eq!(message("pairs", None), "1,000 in 5s");
    }

    #[test]
    fn the_time_left_follows_the_pace_so_far() {
        let seconds = Duration::from_secs;
        assert_eq!(time_left(seconds(2), 10, 30), Some(seconds(6)));
        assert_eq!(time_left(seconds(2), 10, 0), Some(seconds(0)));
        assert_eq!(time_left(seconds(2), 0, 30), None);
    }
}
