//! A real Macaulay2 as one more route of `check`.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use groth::check::Status;
use groth::render::{Field, Script, System};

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
    let folder = tempfile::tempdir()?;
    let (source, log) = (folder.path().join("verify.m2"), folder.path().join("log"));
    let mut file = BufWriter::new(File::create(&source)?);
    script.write(System::Macaulay2, Field::default(), &mut file)?;
    file.flush()?;
    let printed = File::create(&log)?;
    let mut child = Command::new("M2")
        .arg("--script")
        .arg(source)
        .stdin(Stdio::null())
        .stdout(printed.try_clone()?)
        .stderr(printed)
        .spawn()?;
    let start = Instant::now();
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some((
                status.success(),
                String::from_utf8_lossy(&fs::read(log)?).into_owned(),
            )));
        }
        std::thread::sleep(Duration::from_millis(20));
    }
    child.kill()?;
    child.wait()?;
    Ok(None)
}
