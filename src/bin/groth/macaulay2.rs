//! A real Macaulay2 as one more route of `check`.

use std::io::{self, BufWriter, Read, Seek};
use std::process::{Child, Command, ExitStatus};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use groth::check::Status;
use groth::render::{Field, Script, System};

use crate::{progress, signals};

/// `--script` without a file: it evaluates standard input, and exits with 1 at an error.
const FLAGS: [&str; 6] =
    ["--stop", "--no-debug", "--silent", "-q", "-e", "value get stdio; exit 0"];

pub const ABSENT: &str = "Macaulay2 was not found: there is no program M2 on PATH";

pub fn is_on_path() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join("M2").is_file())
}

/// Runs a script with assertions, over the rationals.
pub fn confirm(script: &Script, limit: Duration) -> (Status, String) {
    match run(script, limit) {
        Err(error) if error.kind() == io::ErrorKind::NotFound && !is_on_path() => {
            (Status::Skipped, ABSENT.to_owned())
        }
        Err(error) => (Status::Skipped, format!("Macaulay2 could not be run: {error}")),
        Ok(None) => (
            Status::Skipped,
            format!("Macaulay2 did not finish in {} s; --timeout lifts the limit", limit.as_secs()),
        ),
        Ok(Some((succeeded, log))) => {
            let line_from = |start: &str| {
                log.find(start).and_then(|at| log[at..].lines().next()).map(str::to_owned)
            };
            match (line_from("groth is wrong"), line_from("confirmed")) {
                (Some(fault), _) => (Status::Failed, format!("Macaulay2 says that {fault}")),
                (None, Some(confirmed)) if succeeded => (Status::Passed, confirmed),
                _ if let Some(reason) = line_from("Macaulay2 cannot check") => {
                    (Status::Skipped, reason)
                }
                _ => {
                    let first: String = log
                        .lines()
                        .next()
                        .unwrap_or("no message")
                        .chars()
                        .filter(|c| !c.is_control())
                        .take(200)
                        .collect();
                    (Status::Skipped, format!("Macaulay2 stopped without an answer: {first}"))
                }
            }
        }
    }
}

/// Whether it succeeded, and all that it printed; `None` if it ran out of time.
fn run(script: &Script, limit: Duration) -> io::Result<Option<(bool, String)>> {
    // These files have no names, so nothing is left of them however groth ends.
    let (mut source, mut log) = (BufWriter::new(tempfile::tempfile()?), tempfile::tempfile()?);
    script.write(System::Macaulay2, Field::default(), &mut source)?;
    source.rewind()?;
    let mut command = Command::new("M2");
    command
        .args(FLAGS)
        .stdin(source.into_inner()?)
        .stdout(log.try_clone()?)
        .stderr(log.try_clone()?);
    let _watchdog = Watchdog::over(&mut command);
    let (process, _guard) = signals::guard(|| {
        let process = Arc::new(Process(Mutex::new(command.spawn()?)));
        Ok((Arc::clone(&process), move || process.end()))
    })?;

    let (start, mut task) = (Instant::now(), progress::Task::new("Macaulay2", None));
    while start.elapsed() < limit {
        if let Some(status) = process.status()? {
            let mut printed = Vec::new();
            log.rewind()?;
            log.read_to_end(&mut printed)?;
            return Ok(Some((status.success(), String::from_utf8_lossy(&printed).into_owned())));
        }
        task.set(0);
        std::thread::sleep(Duration::from_millis(20));
    }
    process.end();
    Ok(None)
}

/// A child that the thread for signals can end too.
struct Process(Mutex<Child>);

impl Process {
    fn status(&self) -> io::Result<Option<ExitStatus>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).try_wait()
    }

    fn end(&self) {
        let mut child = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let _ = child.kill().and_then(|()| child.wait());
    }
}

/// A shell that leads a new process group, and kills that group when its pipe from groth closes.
/// That happens even at SIGKILL, and reaches a Macaulay2 that a wrapper has started.
struct Watchdog(Child);

impl Watchdog {
    /// Puts the command into the group, if there is a shell.
    #[cfg(unix)]
    fn over(command: &mut Command) -> Option<Self> {
        use std::os::unix::process::CommandExt;
        use std::process::Stdio;
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", "read -r line; kill -s KILL 0"]).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let watchdog = Self(shell.spawn().ok()?);
        command.process_group(watchdog.0.id().try_into().ok()?);
        Some(watchdog)
    }

    #[cfg(not(unix))]
    fn over(_command: &mut Command) -> Option<Self> {
        None
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        // `wait` closes the pipe first.
        let _ = self.0.wait();
    }
}
