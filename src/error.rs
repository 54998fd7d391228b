//! The one error type of the library.

use std::fmt;

use num_bigint::BigUint;

use crate::Hint;

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why no answer was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is not what it claims to be.
    Invalid,
    /// The input is valid, but the quantity is not defined for it, or is one that groth
    /// [does not compute](Error::is_not_computed).
    Undefined,
    /// The work would pass [`Budget::max_memory`](crate::Budget::max_memory).
    MemoryLimit,
    /// The result would pass [`Budget::max_terms`](crate::Budget::max_terms).
    TermLimit,
    /// The input passes one of the fixed [`limits`](crate::limits).
    SizeLimit,
    /// A result failed its own confirmation, and was withheld.
    Disagreement,
    /// The work was stopped through the [`Cancellation`](crate::Cancellation) of its budget.
    Cancelled,
    /// The work passed a front end's limit on time.
    TimeLimit,
    /// A file could not be read or written.
    Io,
}

impl ErrorKind {
    /// Its name for programs, such as `memory_limit`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Invalid => "invalid",
            Self::Undefined => "undefined",
            Self::MemoryLimit => "memory_limit",
            Self::TermLimit => "term_limit",
            Self::SizeLimit => "size_limit",
            Self::Disagreement => "disagreement",
            Self::Cancelled => "cancelled",
            Self::TimeLimit => "time_limit",
            Self::Io => "io",
        }
    }

    /// Whether the input is good, and the work passes a limit.
    pub fn is_limit(self) -> bool {
        matches!(self, Self::MemoryLimit | Self::TermLimit | Self::SizeLimit | Self::TimeLimit)
    }
}

/// A place in a text, with the part of its line around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    pub(crate) line: usize,
    pub(crate) column: usize,
    pub(crate) excerpt: String,
    pub(crate) caret: usize,
}

impl Location {
    /// The line, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The character in the line, counted from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The line, cut short if it is long, with control characters replaced.
    pub fn excerpt(&self) -> &str {
        &self.excerpt
    }

    /// How many characters of the excerpt come before the place.
    pub fn caret(&self) -> usize {
        self.caret
    }
}

/// A refusal: its kind and its cause, and where known its location and how to fix it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    cause: String,
    help: Option<Hint>,
    /// What a request adds, which knows the other things to ask for.
    alternatives: Vec<Hint>,
    /// The name of the text that was being read, and whether that has lines, as a flag has not.
    origin: Option<(String, bool)>,
    location: Option<Location>,
    entry: Option<usize>,
    /// The size needed, and the limit that it passes.
    sizes: Option<(BigUint, u64)>,
    /// For a quantity that exists and has no answer here, what a table shows in its place.
    not_computed: Option<&'static str>,
    /// The limit on memory under which it could not be computed.
    short_of: Option<u64>,
    /// The labels of the properties that a limit left out.
    missing: Vec<&'static str>,
}

impl Error {
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            cause: cause.into(),
            help: None,
            alternatives: Vec::new(),
            origin: None,
            location: None,
            entry: None,
            sizes: None,
            not_computed: None,
            short_of: None,
            missing: Vec::new(),
        }))
    }

    /// An error of one of the kinds that are limits.
    #[doc(hidden)]
    pub fn over_limit(
        kind: ErrorKind,
        cause: impl Into<String>,
        needed: impl Into<BigUint>,
        limit: u64,
    ) -> Self {
        let mut error = Self::new(kind, cause);
        error.0.sizes = Some((needed.into(), limit));
        error
    }

    #[doc(hidden)]
    pub fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    /// The refusal of a quantity that exists, and that groth has no way to.
    pub(crate) fn not_computed(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, cause).shown_as("not computed")
    }

    /// Gives a quantity that is not computed other words for a table, such as "not known".
    pub(crate) fn shown_as(mut self, words: &'static str) -> Self {
        self.0.not_computed = Some(words);
        self
    }

    pub(crate) fn short_of(mut self, memory_limit: Option<u64>) -> Self {
        self.0.short_of = memory_limit;
        self
    }

    /// What a table shows in place of the quantity.
    pub(crate) fn in_a_table(&self) -> &'static str {
        self.0.not_computed.unwrap_or("not defined")
    }

    /// For the kind [`Undefined`](ErrorKind::Undefined): whether the quantity does exist, and groth
    /// only does not compute it.
    pub fn is_not_computed(&self) -> bool {
        self.0.not_computed.is_some()
    }

    pub(crate) fn with_missing(mut self, labels: Vec<&'static str>) -> Self {
        self.0.missing = labels;
        self
    }

    /// For a limit that ended a command, a line that names the properties that were not found.
    #[doc(hidden)]
    pub fn missing(&self) -> Option<String> {
        (!self.0.missing.is_empty()).then(|| format!("missing: {}", self.0.missing.join(", ")))
    }

    /// A cancellation, as the end of this limit on time, if there was one. Other errors stay.
    #[doc(hidden)]
    #[must_use]
    pub fn or_timed_out(self, limit: Option<std::time::Duration>) -> Self {
        match limit.filter(|_| self.kind() == ErrorKind::Cancelled) {
            Some(limit) => Self::timed_out(limit).with_missing(self.0.missing),
            None => self,
        }
    }

    pub(crate) fn disagreement(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Disagreement, cause).with_help(
            "this is a fault in groth or in the machine; please report it with the input",
        )
    }

    #[doc(hidden)]
    pub fn timed_out(limit: std::time::Duration) -> Self {
        let cause =
            format!("there is no answer within the time limit of {} s", limit.as_secs_f64());
        let milliseconds = u64::try_from(limit.as_millis()).unwrap_or(u64::MAX);
        Self::over_limit(ErrorKind::TimeLimit, cause, milliseconds, milliseconds)
    }

    /// A failure to read or write, which `action` describes.
    #[doc(hidden)]
    pub fn of_io(action: &str, error: &std::io::Error) -> Self {
        if error.kind() == std::io::ErrorKind::OutOfMemory {
            let cause = format!("cannot {action}: the system's limit on memory was reached");
            return Self::new(ErrorKind::MemoryLimit, cause);
        }
        Self::new(ErrorKind::Io, format!("cannot {action}: {error}"))
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_help(mut self, help: impl Into<Hint>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Adds something else to ask for.
    pub(crate) fn or_ask(mut self, hint: Hint) -> Self {
        self.0.alternatives.push(hint);
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn in_text(mut self, name: &str) -> Self {
        self.0.origin = Some((name.to_owned(), true));
        self
    }

    pub(crate) fn in_flag(mut self, name: &str) -> Self {
        self.0.origin = Some((name.to_owned(), false));
        self
    }

    /// Whether the line and the column of its location count in a text that the user wrote.
    #[doc(hidden)]
    pub fn has_lines(&self) -> bool {
        self.0.origin.as_ref().is_none_or(|origin| origin.1)
    }

    /// The name of the file or the argument that was being read.
    pub fn origin(&self) -> Option<&str> {
        self.0.origin.as_ref().map(|origin| origin.0.as_str())
    }

    pub(crate) fn with_location(mut self, location: Location) -> Self {
        self.0.location = Some(location);
        self
    }

    pub(crate) fn without_location(mut self) -> Self {
        self.0.location = None;
        self
    }

    /// Names the entry of a list that is at fault, counted from 0, so that a parser can point at it.
    pub(crate) fn with_entry(mut self, index: usize) -> Self {
        self.0.entry = Some(index);
        self
    }

    pub(crate) fn entry(&self) -> Option<usize> {
        self.0.entry
    }

    /// The kind of refusal.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What went wrong, in one sentence.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// How to fix the input.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_ref().map(Hint::text)
    }

    /// Every way out, as values: the [`help`](Self::help), what lifts the limit, and what else
    /// could be asked for.
    pub fn hints(&self) -> impl Iterator<Item = &Hint> {
        let limit = self.limit().and(match self.kind() {
            ErrorKind::MemoryLimit => Some(&Hint::MaxMemory),
            ErrorKind::TermLimit => Some(&Hint::MaxTerms),
            ErrorKind::SizeLimit => Some(&Hint::FixedLimit),
            ErrorKind::TimeLimit => Some(&Hint::Timeout),
            _ => None,
        });
        self.0.help.iter().chain(limit).chain(&self.0.alternatives)
    }

    /// For a limit that was reached, the size needed, in bytes, terms, entries or milliseconds. Where the work
    /// stopped on its way, this is the size so far, and the whole may need more.
    pub fn needed(&self) -> Option<&BigUint> {
        self.0.sizes.as_ref().map(|sizes| &sizes.0)
    }

    /// For a limit that was reached, that limit, in the unit of [`needed`](Self::needed).
    pub fn limit(&self) -> Option<u64> {
        self.0.sizes.as_ref().map(|sizes| sizes.1)
    }

    /// The limit on memory that is the cause, if one is.
    #[doc(hidden)]
    pub fn memory_limit(&self) -> Option<u64> {
        self.limit().filter(|_| self.kind() == ErrorKind::MemoryLimit).or(self.0.short_of)
    }

    /// Where in a text the fault lies.
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(location) = self.location() {
            write!(f, "line {}, column {}: ", location.line, location.column)?;
        }
        f.write_str(self.cause())?;
        self.help().map_or(Ok(()), |help| write!(f, "; {help}"))
    }
}

impl std::error::Error for Error {}
