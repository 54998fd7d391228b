//! Exit codes, and messages on standard error.

use std::io::{self, Write};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use groth::check::Status;
use groth::front::Machine;
use groth::{Error, ErrorKind, Hint};
use serde::{Deserialize, Serialize};

/// What the system allowed at the start.
pub static MACHINE: LazyLock<Machine> = LazyLock::new(Machine::of_the_command);

/// `--quiet`, which turns warnings and progress off.
pub static IS_QUIET: AtomicBool = AtomicBool::new(false);

/// `--messages-for-m2`, which makes each message a hash table on one line.
pub static IS_FOR_MACAULAY2: AtomicBool = AtomicBool::new(false);

/// The exit codes, of which a batch takes the highest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Exit {
    #[default]
    Done = 0,
    Disagreement = 1,
    BadInput = 2,
    Limit = 3,
}

impl Exit {
    pub fn of_answer(status: Status) -> Self {
        match status {
            Status::Failed => Self::Disagreement,
            Status::Skipped => Self::Limit,
            _ => Self::Done,
        }
    }

    pub fn of_error(kind: ErrorKind) -> Self {
        match kind {
            ErrorKind::Disagreement => Self::Disagreement,
            _ if kind.is_limit() => Self::Limit,
            _ => Self::BadInput,
        }
    }
}

/// Why a command stopped.
#[derive(Debug)]
pub enum Failure {
    Error(Error),
    /// The reader of the output has gone.
    ClosedPipe,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

/// Reads are converted where they happen, so a bare I/O error is a failed write.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Error::of_io("write the output", &error).into(),
        }
    }
}

impl Failure {
    /// Prints the message.
    pub fn report(self) -> Exit {
        let Self::Error(error) = self else { return Exit::Done };
        if IS_FOR_MACAULAY2.load(Relaxed) {
            tell(&as_hash_table(&error));
            return Exit::of_error(error.kind());
        }
        tell(&format!("error: {}", error.cause()));
        let origin = error.origin().unwrap_or_default();
        if let Some(place) = error.location() {
            let (number, suffix) = match (place.line(), place.column()) {
                (line, column) if error.has_lines() => {
                    (line.to_string(), format!(":{line}:{column}"))
                }
                _ => (" ".to_owned(), String::new()),
            };
            let margin = " ".repeat(number.len());
            tell(&format!("{margin}--> {origin}{suffix}"));
            tell(&format!("{number} | {}", place.excerpt()));
            tell(&format!("{margin} | {}^", " ".repeat(place.caret())));
        } else if !origin.is_empty() {
            tell(&format!(" --> {origin}"));
        }
        error.missing().iter().for_each(|line| tell(line));
        error.hints().for_each(|hint| tell(&format!("help: {}", worded(hint))));
        Exit::of_error(error.kind())
    }
}

fn worded(hint: &Hint) -> String {
    let bound = match (MACHINE.address_space, MACHINE.cgroup) {
        _ if *hint != Hint::MaxMemory => String::new(),
        (space, Some(room)) if space.is_none_or(|space| room < space) => format!(
            ", up to half of the {} MiB that the cgroup (the job or container) leaves",
            room >> 20
        ),
        (Some(_), _) => ", up to half of what ulimit allows".to_owned(),
        (None, _) => String::new(),
    };
    hint.text().to_owned() + &bound
}

/// The cause and the hints, for a line of a batch.
pub fn in_one_line(error: &Error) -> String {
    let place = error.origin().zip(error.location()).map(|(origin, at)| match error.has_lines() {
        true => format!("{origin}:{}:{}: ", at.line(), at.column()),
        false => format!("{origin}: "),
    });
    let cause = place.unwrap_or_default() + error.cause();
    error.hints().map(worded).chain(error.missing()).fold(cause, |line, part| line + "; " + &part)
}

/// A string of Macaulay2's, once `tell` has replaced its control characters.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn as_hash_table(error: &Error) -> String {
    let hints =
        error.hints().map(|hint| format!("({}, {})", quoted(hint.name()), quoted(hint.text())));
    let cause =
        error.missing().iter().fold(error.cause().to_owned(), |all, part| all + "; " + part);
    let place = error.location().map_or("null".to_owned(), |at| {
        format!("({}, {}, {}, {})", at.line(), at.column(), quoted(at.excerpt()), at.caret())
    });
    format!(
        r#"hashTable {{"kind" => "{}", "cause" => {}, "hints" => {{{}}}, "place" => {place}, "limit" => {}}}"#,
        error.kind().name(),
        quoted(&cause),
        hints.collect::<Vec<_>>().join(", "),
        error.limit().map_or("null".to_owned(), |limit| limit.to_string()),
    )
}

/// Prints a line on standard error. A file name in it cannot send commands to the terminal, and
/// a line that cannot be written is dropped.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{}", line.replace(char::is_control, "\u{fffd}"));
}

/// Prints a warning, unless `--quiet` was given.
pub fn warn(warning: impl AsRef<str>) {
    match (IS_QUIET.load(Relaxed), IS_FOR_MACAULAY2.load(Relaxed), warning.as_ref()) {
        (true, ..) => {}
        (_, true, text) => {
            tell(&format!(r#"hashTable {{"kind" => "warning", "cause" => {}}}"#, quoted(text)))
        }
        (.., text) => tell(&format!("warning: {text}")),
    }
}

/// Prints a note on long work, unless `--quiet` was given.
pub fn note(note: &str) {
    if !IS_QUIET.load(Relaxed) {
        tell(&format!("note: {note}"));
    }
}
