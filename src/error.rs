//! The one error type of the library.

use std::fmt;

use num_bigint::BigUint;

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why no answer was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is not what it claims to be.
    Invalid,
    /// The input is valid, but the quantity is not defined for it.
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
    help: Option<String>,
    location: Option<Location>,
    entry: Option<usize>,
    /// The size needed, and the limit that it passes.
    sizes: Option<(BigUint, u64)>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            cause: cause.into(),
            help: None,
            location: None,
            entry: None,
            sizes: None,
        }))
    }

    /// An error of one of the kinds that are limits.
    pub(crate) fn over_limit(
        kind: ErrorKind,
        cause: impl Into<String>,
        needed: impl Into<BigUint>,
        limit: u64,
    ) -> Self {
        let mut error = Self::new(kind, cause);
        error.0.sizes = Some((needed.into(), limit));
        error
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(crate) fn disagreement(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Disagreement, cause).with_help(
            "this is a fault in groth or in the machine; please report it with the input",
        )
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    pub(crate) fn with_location(mut self, location: Location) -> Self {
        self.0.location = Some(location);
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
        self.0.help.as_deref()
    }

    /// For a limit that was reached, the size needed, in bytes, terms or entries. Where the work
    /// stopped on its way, this is the size so far, and the whole may need more.
    pub fn needed(&self) -> Option<&BigUint> {
        self.0.sizes.as_ref().map(|sizes| &sizes.0)
    }

    /// For a limit that was reached, that limit, in the unit of [`needed`](Self::needed).
    pub fn limit(&self) -> Option<u64> {
        self.0.sizes.as_ref().map(|sizes| sizes.1)
    }

    /// The limit, if this is a refusal for memory.
    pub(crate) fn memory_limit(&self) -> Option<u64> {
        self.limit().filter(|_| self.kind() == ErrorKind::MemoryLimit)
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
