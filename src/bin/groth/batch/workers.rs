//! Each worker takes a run of lines and answers them. One more thread keeps the time: it writes what
//! is finished, stops a line at its limit, and shows the progress.

use std::io::Read;
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::front::Batch;
use groth::front::read_failure;
use groth::{Budget, Cancellation};

use super::answers::{Answers, quoted};
use super::locked;
use super::queue::{Held, Queue, Run, State};
use super::resume::Digest;
use super::shares::Shares;
use super::tally::Tally;
use crate::failure::{self, Failure};
use crate::progress::{self, Task};

/// The most lines in a run.
const MAX_LINES: usize = 512;

/// The bytes of lines that end a run, and the bytes of answers that are written without delay.
const MAX_BYTES: usize = 1 << 20;

/// The bytes and the runs that may wait behind a slow line before the other workers rest.
const MAX_WAITING: (usize, usize) = (8 << 20, 4096);

/// Runs grow while they take less than this, and shrink when they take more, so that slow lines
/// spread over the workers.
const RUN_TIME: Duration = Duration::from_millis(10);

const TICK: Duration = Duration::from_millis(25);

/// After so long a line is named: in the progress bar, and without one in a note.
const SLOW: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(10)];

pub struct Reader<'a> {
    pub path: &'a Path,
    /// `None` after the end.
    pub lines: Option<Batch<Box<dyn Read + Send>>>,
    /// For `--resume`, the input so far, and whether its lines name files.
    pub digest: Option<(Digest, bool)>,
}

struct Workers<'a> {
    answers: &'a Answers<'a>,
    reader: Mutex<Reader<'a>>,
    queue: Mutex<Queue<'a>>,
    advanced: Condvar,
    shares: Shares,
    /// Stops the lines at work when the batch has failed.
    end: Cancellation,
}

pub fn run<'a>(
    reader: Reader<'a>,
    answers: &'a Answers,
    queue: Queue<'a>,
    budget: &Budget,
) -> Result<(Tally, Option<Held>), Failure> {
    let end = Cancellation::new();
    let shares = Shares::new(&budget.clone().with_cancellation(&end));
    let reader = Mutex::new(reader);
    let queue = Mutex::new(queue);
    let workers = &Workers { answers, reader, queue, advanced: Condvar::new(), shares, end };
    std::thread::scope(|scope| {
        let (at_work, ended) = mpsc::channel::<()>();
        let timekeeper = std::thread::Builder::new().stack_size(256 << 10);
        timekeeper.spawn_scoped(scope, move || workers.keep_time(|| ended.recv_timeout(TICK)))?;
        for _ in 1..budget.threads() {
            let at_work = at_work.clone();
            // Where the system refuses a thread, the others do its part.
            let _ = std::thread::Builder::new()
                .spawn_scoped(scope, move || (workers.work(), drop(at_work)));
        }
        workers.work();
        std::io::Result::Ok(())
    })?;
    let mut queue = locked(&workers.queue);
    progress::clear();
    queue.written.tally.give_warnings();
    queue.failure.take().map_or(Ok((queue.written.tally.clone(), queue.held.take())), Err)
}

impl Workers<'_> {
    fn work(&self) {
        let mut length = 1;
        let mut output = Vec::new();
        while let Some(run) = self.read(length) {
            let start = Instant::now();
            let mut portion = None;
            let clock = || {
                let mut state = locked(&run.state);
                state.since = Instant::now();
                Some(state.switch.insert(Cancellation::new()).clone())
            };
            for (line, _) in &run.lines {
                let held = portion.take().unwrap_or_else(|| self.shares.one());
                let mut tally = Tally::default();
                let result = self.answers.line(line, (held, &clock), &mut tally, &mut output);
                let mut state = locked(&run.state);
                match result {
                    Ok(_) if self.end.is_cancelled() => return,
                    Ok(kept) => portion = kept,
                    Err(failure) => {
                        state.failure = Some(failure);
                        break;
                    }
                }
                match state.output.is_empty() && output.len() > MAX_BYTES {
                    true => state.output = std::mem::take(&mut output),
                    false => state.output.append(&mut output),
                }
                state.tally.add(tally);
                (state.done, state.since, state.switch) = (state.done + 1, Instant::now(), None);
                if state.output.len() > MAX_BYTES {
                    // An earlier run may need this share before it can end.
                    (portion, output) = (None, Vec::new());
                    drop(state);
                    self.write(Some(&run));
                }
            }
            drop(portion);
            locked(&run.state).has_ended = true;
            length = match start.elapsed() < RUN_TIME {
                true => (2 * length).min(MAX_LINES),
                false => length.div_ceil(4),
            };
            self.write(None);
        }
    }

    /// Writes what it can. Then it waits while too much is held back, unless the run that the worker
    /// is in the middle of is the one that holds it back.
    fn write(&self, run: Option<&Arc<Run>>) {
        let mut queue = locked(&self.queue);
        self.advance(&mut queue);
        let must_wait = |queue: &mut Queue| {
            let is_first = run.zip(queue.runs.front()).is_some_and(|(a, b)| Arc::ptr_eq(a, b));
            let is_full = queue.runs.len() > MAX_WAITING.1 || queue.bytes() > MAX_WAITING.0;
            is_full && !is_first && queue.failure.is_none()
        };
        drop(self.advanced.wait_while(queue, must_wait).unwrap_or_else(PoisonError::into_inner));
        run.iter().for_each(|run| locked(&run.state).since = Instant::now());
    }

    fn advance(&self, queue: &mut Queue) {
        queue.advance();
        if queue.failure.is_some() {
            self.end.cancel();
            for run in &queue.runs {
                locked(&run.state).switch.iter().for_each(Cancellation::cancel);
            }
        }
        self.advanced.notify_all();
    }

    fn read(&self, length: usize) -> Option<Arc<Run>> {
        let mut reader = locked(&self.reader);
        let mut source = reader.lines.take().filter(|_| !self.end.is_cancelled())?;
        let mut lines = Vec::with_capacity(length);
        let mut bytes = 0;
        let failure = loop {
            let line = match source.next() {
                None => break None,
                Some(Err(error)) => break Some(read_failure(reader.path, &error).into()),
                Some(Ok(line)) => line,
            };
            bytes += line.text().len();
            reader
                .digest
                .iter_mut()
                .for_each(|(digest, names_files)| digest.add_line(&line, *names_files));
            lines.push((line, reader.digest.unwrap_or_default().0));
            // A program that waits for an answer before it asks again must get that answer.
            if lines.len() == length || bytes > MAX_BYTES || !source.has_line_ready() {
                reader.lines = Some(source);
                break None;
            }
        };
        let output = Vec::new();
        let tally = Tally::default();
        let since = Instant::now();
        let state =
            State { done: 0, output, tally, since, switch: None, failure, has_ended: false };
        let run = Arc::new(Run { lines, state: Mutex::new(state) });
        locked(&self.queue).runs.push_back(Arc::clone(&run));
        locked(&run.state).since = Instant::now();
        Some(run)
    }

    fn keep_time(&self, wait: impl Fn() -> Result<(), RecvTimeoutError>) {
        let mut task = Task::new("lines", None);
        let mut last_named = 0;
        while wait() == Err(RecvTimeoutError::Timeout) {
            let mut queue = locked(&self.queue);
            self.advance(&mut queue);
            let mut done = queue.written.tally.lines;
            let mut slow = Vec::new();
            for run in &queue.runs {
                let state = locked(&run.state);
                done += state.tally.lines;
                let Some((line, _)) = run.lines.get(state.done).filter(|_| !state.has_ended) else {
                    continue;
                };
                let time = state.since.elapsed();
                if self.answers.timeout.is_some_and(|limit| time >= limit) {
                    state.switch.iter().for_each(Cancellation::cancel);
                }
                if time > SLOW[usize::from(!task.is_shown())] {
                    slow.push((line.number(), time.as_secs(), quoted(line, 100)));
                }
            }
            // On the screen, answers show the progress themselves.
            if queue.out.is_file() || queue.held.is_some() || !slow.is_empty() {
                let name = |(line, seconds, _): &(_, _, _)| {
                    format!("; line {line} has run for {seconds}s")
                };
                task.set_with(done, || slow.first().map(name).unwrap_or_default());
            } else {
                progress::clear();
            }
            for (line, seconds, text) in slow.iter().filter(|_| !task.is_shown()) {
                if *line > last_named {
                    last_named = *line;
                    failure::note(&format!("line {line} has run for {seconds} s: {text}"));
                }
            }
        }
    }
}
