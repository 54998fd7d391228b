//! The outcome of each route.

use std::fmt;

use crate::{Error, ErrorKind};

/// How a route ended. It displays as the `status` of the JSON output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// It ran and agreed.
    Passed,
    /// It ran and disagreed.
    Failed,
    /// It does not apply, or the input is too large for it.
    Skipped,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Passed => "passed",
            Self::Failed => "failed",
            Self::Skipped => "skipped",
        })
    }
}

/// One route, and how it ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Check {
    name: String,
    status: Status,
    detail: String,
}

impl Check {
    /// The name of the route.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// How it ended.
    pub fn status(&self) -> Status {
        self.status
    }

    /// What it found, or why it was skipped.
    pub fn detail(&self) -> &str {
        &self.detail
    }
}

/// All routes for one input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    checks: Vec<Check>,
    /// The greatest limit on memory that kept a route from running.
    pub(crate) memory_limit: Option<u64>,
    /// Whether a route that was asked for by name has not passed.
    pub(crate) lacks_a_route: bool,
}

impl Report {
    /// The routes, in the order in which they ran.
    pub fn checks(&self) -> &[Check] {
        &self.checks
    }

    /// Whether no route failed. `None` if every route was skipped, or one that was asked for.
    pub fn agree(&self) -> Option<bool> {
        let has = |status| self.checks.iter().any(|check| check.status == status);
        if has(Status::Failed) {
            Some(false)
        } else {
            (has(Status::Passed) && !self.lacks_a_route).then_some(true)
        }
    }

    /// Adds a route that the caller ran, such as a computer algebra system.
    pub fn push(&mut self, name: &str, status: Status, detail: impl Into<String>) {
        self.checks.push(Check { name: name.to_owned(), status, detail: detail.into() });
    }

    pub(crate) fn record(&mut self, name: &str, outcome: Outcome) {
        match outcome {
            Ok(detail) => self.push(name, Status::Passed, detail),
            Err(Stop::Fail(detail)) => self.push(name, Status::Failed, detail),
            Err(Stop::Skip(detail)) => self.push(name, Status::Skipped, detail),
            Err(Stop::OutOfMemory(detail, limit)) => {
                self.memory_limit = self.memory_limit.max(Some(limit));
                self.push(name, Status::Skipped, detail);
            }
        }
    }
}

/// What a route found if it passed.
pub(crate) type Outcome = Result<String, Stop>;

/// Why a route did not pass.
#[derive(Clone, Debug)]
pub(crate) enum Stop {
    Fail(String),
    Skip(String),
    /// A skip for this limit on memory.
    OutOfMemory(String, u64),
}

impl Stop {
    pub(super) fn unless_at_most(what: &str, found: f64, most: f64) -> Result<(), Self> {
        let show = |x: f64| if x < 1e7 { format!("{x:.0}") } else { format!("{x:.1e}") };
        if found <= most {
            return Ok(());
        }
        let found = if found.is_finite() { show(found) } else { "over 1e308".to_owned() };
        Err(Self::Skip(format!("{found} {what}; this route stops at {}", show(most))))
    }

    /// The skip of another route, which needs what this one did not give.
    pub(super) fn passed_on(&self, lack: &str) -> Self {
        match self {
            Self::Fail(reason) | Self::Skip(reason) => Self::Skip(format!("{lack}: {reason}")),
            Self::OutOfMemory(reason, limit) => {
                Self::OutOfMemory(format!("{lack}: {reason}"), *limit)
            }
        }
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        match error.kind() {
            // The input was valid, so an invalid value on the way is a fault of the route.
            ErrorKind::Disagreement | ErrorKind::Invalid => Self::Fail(error.cause().to_owned()),
            _ if let Some(limit) = error.memory_limit() => {
                Self::OutOfMemory(error.cause().to_owned(), limit)
            }
            _ => Self::Skip(error.cause().to_owned()),
        }
    }
}

pub(super) fn require(holds: bool, fault: impl FnOnce() -> String) -> Result<(), Stop> {
    if holds { Ok(()) } else { Err(Stop::Fail(fault())) }
}
