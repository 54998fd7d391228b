//! Timing a process whose output goes into a pipe.

use std::fmt;
use std::io::Read;
use std::ops::Range;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::Instant;

use crate::support::command::BINARY;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The seconds that a peer gets.
pub const TIME_LIMIT: u32 = 60;

/// Output past this size is read and dropped.
const KEPT_BYTES: u64 = 1 << 16;

pub struct Measured {
    /// The median of the runs.
    pub seconds: f64,
    /// The peak resident memory, if GNU time is installed.
    pub kibibytes: Option<f64>,
    /// The beginning of the output.
    pub output: String,
}

impl fmt::Display for Measured {
    /// Two cells of a table.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let memory =
            self.kibibytes.map_or("unknown".to_owned(), |size| format!("{:.0} MiB", size / 1024.0));
        write!(f, "{} | {memory}", duration(self.seconds))
    }
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.1 => format!("{:.1} ms", 1000.0 * seconds),
        _ => format!("{seconds:.2} s"),
    }
}

pub fn header(columns: &[&str]) {
    println!("| {} |\n{}|", columns.join(" | "), "|---".repeat(columns.len()));
}

pub fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "MISSED" }
}

/// Prints a row for a figure and its target. The figure is `None` if a program was absent.
pub fn judge(name: &str, figure: Option<f64>, range: Range<f64>) {
    let target = if range.end.is_finite() {
        format!("at most {}", range.end)
    } else {
        format!("at least {}", range.start)
    };
    match figure {
        Some(figure) => {
            println!("| {name} | {figure:.1} | {target} | {} |", verdict(range.contains(&figure)))
        }
        None => println!("| {name} | a program is absent | {target} | not measured |"),
    }
}

/// Writes a scratch file inside Cargo's target folder, and returns its path.
pub fn scratch(name: &str, contents: impl AsRef<[u8]>) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, contents).unwrap();
    path.to_str().unwrap().to_owned()
}

fn succeeds(words: &[&str]) -> bool {
    once(words).is_some()
}

fn once(words: &[&str]) -> Option<(f64, String)> {
    let start = Instant::now();
    let mut command = Command::new(words[0]);
    let mut child = command
        .args(&words[1..])
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    let (mut pipe, mut kept, mut buffer) = (child.stdout.take()?, Vec::new(), [0; 1 << 16]);
    pipe.by_ref().take(KEPT_BYTES).read_to_end(&mut kept).ok()?;
    while pipe.read(&mut buffer).ok()? > 0 {}
    child
        .wait()
        .ok()?
        .success()
        .then(|| (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&kept).into_owned()))
}

/// Runs a command once under GNU time, and then up to 31 times more within about two seconds.
/// `None` if it is absent or fails.
pub fn measure(words: &[&str]) -> Option<Measured> {
    static HAS_TIME: LazyLock<bool> = LazyLock::new(|| succeeds(&["time", "-f", "%M", "true"]));
    let report = scratch("peak-memory", "");
    let wrapper = if *HAS_TIME { &["time", "-f", "%M", "-o", &report][..] } else { &[] };
    let (first, output) = once(&[wrapper, words].concat())?;
    let kibibytes = std::fs::read_to_string(&report).ok().and_then(|text| text.trim().parse().ok());
    let mut times = (0..((2.0 / first) as usize).min(31))
        .map(|_| Some(once(words)?.0))
        .collect::<Option<Vec<_>>>()?;
    times.sort_by(f64::total_cmp);
    Some(Measured {
        seconds: times.get(times.len() / 2).copied().unwrap_or(first),
        kibibytes,
        output,
    })
}

/// The same under the time limit.
pub fn peer(words: &[&str]) -> Option<Measured> {
    static HAS_TIMEOUT: LazyLock<bool> = LazyLock::new(|| succeeds(&["timeout", "5", "true"]));
    let limit = TIME_LIMIT.to_string();
    let wrapper = if *HAS_TIMEOUT { vec!["timeout", &limit] } else { Vec::new() };
    measure(&[&wrapper, words].concat())
}

pub fn groth(arguments: &[&str]) -> Measured {
    measure(&[&[BINARY], arguments].concat())
        .unwrap_or_else(|| panic!("groth {arguments:?} failed"))
}

/// The Python that has the peers from PyPI.
pub fn python() -> String {
    std::env::var("GROTH_BENCH_PYTHON").unwrap_or(format!("{ROOT}/target/peers/bin/python"))
}

/// The Macaulay2 that comes with those peers, which has MatrixSchubert.
pub fn newer_macaulay2() -> String {
    let path = "import sage_wheels; print(list(sage_wheels.__path__)[0] + '/bin/M2', end='')";
    once(&[&python(), "-c", path]).map_or("M2".to_owned(), |found| found.1)
}
