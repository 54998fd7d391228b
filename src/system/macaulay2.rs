//! A real Macaulay2 as one more route of `check`.

use std::io::{self, BufWriter, Read, Seek, Write};
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use crate::Budget;
use crate::check::{Outcome, Stop};
use crate::render::{Field, Script, System};

/// `--script` without a file: it evaluates standard input, and exits with 1 at an error.
const FLAGS: [&str; 6] =
    ["--stop", "--no-debug", "--silent", "-q", "-e", "value get stdio; exit 0"];

const ABSENT: &str = "Macaulay2 was not found: there is no program M2 on PATH";

fn is_on_path() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|folder| folder.join("M2").is_file())
}

/// Runs a script with assertions, over the rationals.
pub fn confirm(script: &Script, limit: Duration, budget: &Budget) -> Outcome {
    let skip = |why: String| Err(Stop::Skip(why));
    let (succeeded, log) = match run(script, limit, budget) {
        Err(error) if error.kind() == io::ErrorKind::NotFound && !is_on_path() => {
            return skip(ABSENT.to_owned());
        }
        Err(error) => return skip(format!("Macaulay2 could not be run: {error}")),
        Ok(None) => {
            let seconds = limit.as_secs_f64();
            return skip(format!(
                "Macaulay2 did not finish in {seconds} s; --timeout lifts the limit"
            ));
        }
        Ok(Some(ended)) => ended,
    };
    // These are the three endings that `Script::with_assertions` documents.
    let line_from =
        |start: &str| log.find(start).and_then(|at| log[at..].lines().next()).map(str::to_owned);
    match (line_from("groth is wrong"), line_from("confirmed")) {
        (Some(fault), _) => Err(Stop::Fail(format!("Macaulay2 says that {fault}"))),
        (None, Some(confirmed)) if succeeded => Ok(confirmed),
        _ if let Some(reason) = line_from("Macaulay2 cannot check") => skip(reason),
        _ => {
            let first = log.lines().next().unwrap_or("no message").chars();
            let first: String = first.filter(|c| !c.is_control()).take(200).collect();
            skip(format!("Macaulay2 stopped without an answer: {first}"))
        }
    }
}

/// Whether it succeeded, and all that it printed; `None` if it ran out of time or was cancelled.
fn run(script: &Script, limit: Duration, budget: &Budget) -> io::Result<Option<(bool, String)>> {
    // These files have no names, so nothing is left of them however groth ends.
    let mut source = BufWriter::new(tempfile::tempfile()?);
    let mut log = tempfile::tempfile()?;
    script.write(System::Macaulay2, Field::default(), &mut source)?;
    source.rewind()?;
    let mut command = Command::new("M2");
    command
        .args(FLAGS)
        .stdin(source.into_inner()?)
        .stdout(log.try_clone()?)
        .stderr(log.try_clone()?);
    let _watchdog = Watchdog::over(&mut command);
    let mut process = command.spawn()?;
    let start = Instant::now();
    while start.elapsed() < limit && budget.report("Macaulay2", 0, 0).is_ok() {
        if let Some(status) = process.try_wait()? {
            let mut printed = Vec::new();
            log.rewind()?;
            log.read_to_end(&mut printed)?;
            return Ok(Some((status.success(), String::from_utf8_lossy(&printed).into_owned())));
        }
        std::thread::sleep(Duration::from_millis(20));
    }
    process.kill().and_then(|()| process.wait()).map(|_| None)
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
        // A process that the host forked meanwhile holds the pipe too, so closing it may not do.
        let _ = self.0.stdin.take().map(|mut pipe| pipe.write_all(b"\n"));
        let _ = self.0.wait();
    }
}
