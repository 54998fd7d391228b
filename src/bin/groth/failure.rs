//! Exit codes, and messages on standard error.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use groth::{Error, ErrorKind, Location};

/// The exit codes, of which a batch takes the highest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    #[default]
    Done = 0,
    Disagreement = 1,
    BadInput = 2,
    Limit = 3,
}

/// Why a command stopped.
#[derive(Debug)]
pub struct Failure(Box<Details>);

#[derive(Debug)]
struct Details {
    exit: Exit,
    cause: String,
    helps: Vec<String>,
    /// The name of the text that was being read.
    origin: String,
    location: Option<Location>,
    /// Whether the text has lines of its own, which the value of a flag has not.
    has_lines: bool,
    is_for_memory: bool,
}

impl Failure {
    pub fn new(exit: Exit, cause: impl Into<String>) -> Self {
        Self(Box::new(Details {
            exit,
            cause: cause.into(),
            helps: Vec::new(),
            origin: String::new(),
            location: None,
            has_lines: true,
            is_for_memory: false,
        }))
    }

    pub fn usage(cause: impl Into<String>) -> Self {
        Self::new(Exit::BadInput, cause)
    }

    /// A failure to read or write, which `action` describes.
    pub fn of_io(action: &str, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::new(Exit::Done, ""),
            io::ErrorKind::OutOfMemory => Self::new(
                Exit::Limit,
                format!("cannot {action}: the system's limit on memory was reached"),
            ),
            _ => Self::usage(format!("cannot {action}: {error}")),
        }
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.0.helps.push(help.into());
        self
    }

    pub fn origin(mut self, name: &str) -> Self {
        name.clone_into(&mut self.0.origin);
        self
    }

    pub fn without_line(mut self) -> Self {
        self.0.has_lines = false;
        self
    }

    /// Whether a budget with more memory could have answered.
    pub fn is_for_memory(&self) -> bool {
        self.0.is_for_memory
    }

    pub fn exit(&self) -> Exit {
        self.0.exit
    }

    /// The cause and the help, for a line of a batch.
    pub fn in_one_line(&self) -> String {
        self.0.helps.iter().fold(self.0.cause.clone(), |line, help| line + "; " + help)
    }

    pub fn in_one_line_with_place(&self) -> String {
        let Details { origin, location, .. } = &*self.0;
        let place = location.as_ref().map(|at| format!("{origin}:{}:{}: ", at.line(), at.column()));
        place.unwrap_or_default() + &self.in_one_line()
    }

    /// Prints the message, unless the reader of the output has merely gone.
    pub fn report(self) -> Exit {
        let Details { exit, cause, helps, origin, location, has_lines, .. } = *self.0;
        if exit == Exit::Done {
            return exit;
        }
        let mut lines = vec![format!("error: {cause}")];
        if let Some(place) = location {
            let (number, suffix) = match (place.line(), place.column()) {
                (line, column) if has_lines => (line.to_string(), format!(":{line}:{column}")),
                _ => (" ".to_owned(), String::new()),
            };
            let margin = " ".repeat(number.len());
            lines.push(format!("{margin}--> {origin}{suffix}"));
            lines.push(format!("{number} | {}", place.excerpt()));
            lines.push(format!("{margin} | {}^", " ".repeat(place.caret())));
        } else if !origin.is_empty() {
            lines.push(format!(" --> {origin}"));
        }
        lines.extend(helps.iter().map(|help| format!("help: {help}")));
        lines.iter().for_each(|line| tell(line));
        exit
    }
}

/// Prints a line on standard error. A file name in it cannot send commands to the terminal, and
/// there is nobody to tell if the line is lost.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{}", line.replace(char::is_control, "\u{fffd}"));
}

static IS_QUIET: AtomicBool = AtomicBool::new(false);

/// Turns warnings and progress off, for `--quiet`.
pub fn be_quiet() {
    IS_QUIET.store(true, Relaxed);
}

pub fn is_quiet() -> bool {
    IS_QUIET.load(Relaxed)
}

/// Prints a warning, unless `--quiet` was given.
pub fn warn(warning: &str) {
    if !is_quiet() {
        tell(&format!("warning: {warning}"));
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (exit, flag) = match error.kind() {
            ErrorKind::Disagreement => (Exit::Disagreement, None),
            ErrorKind::MemoryLimit => (Exit::Limit, Some(crate::memory::help())),
            ErrorKind::TermLimit => (Exit::Limit, Some("--max-terms lifts the limit".into())),
            ErrorKind::SizeLimit => {
                (Exit::Limit, Some("this limit is fixed; no flag lifts it".into()))
            }
            _ => (Exit::BadInput, None),
        };
        let mut failure = Self::new(exit, error.cause());
        failure.0.helps.extend(error.help().map(str::to_owned).into_iter().chain(flag));
        failure.0.is_for_memory = error.kind() == ErrorKind::MemoryLimit;
        failure.0.location = error.location().cloned();
        failure
    }
}

/// Reads are converted where they happen, so a bare I/O error is a failed write.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::of_io("write the output", &error)
    }
}
