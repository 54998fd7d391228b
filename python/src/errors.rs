//! The library's errors as the exceptions of `groth/_errors.py`.

use groth::ErrorKind;
use pyo3::prelude::*;

use crate::convert::Int;

/// Why a call gave no answer. It can be made without the interpreter.
pub enum Failure {
    Library(groth::Error),
    Invalid(String),
    /// A text has outgrown this limit on memory.
    LongText(u64),
    Python(PyErr),
}

pub type Result<T> = std::result::Result<T, Failure>;

/// The refusal of a name that is none of the choices.
pub fn unknown<T>(what: &str, choices: &str) -> Result<T> {
    Err(Failure::Invalid(format!("{what} must be {choices}")))
}

impl From<groth::Error> for Failure {
    fn from(error: groth::Error) -> Self {
        Self::Library(error)
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self::Python(error)
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Self::Python(error.into())
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        Python::attach(|py| failure.exception(py).map_or_else(|error| error, PyErr::from_value))
    }
}

impl Failure {
    pub fn exception(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        let module = py.import("groth._errors")?;
        let error = match self {
            Self::Library(error) => error,
            Self::Invalid(cause) => return module.call_method1("InputError", (cause,)),
            Self::LongText(limit) => {
                let cause = "the text is over the memory limit; max_memory= lifts the limit";
                return module.call_method1("MemoryLimitError", (cause, limit + 1, limit));
            }
            Self::Python(error) => return Err(error),
        };
        let (class, advice) = match error.kind() {
            ErrorKind::Invalid => ("InputError", ""),
            ErrorKind::Undefined => ("UndefinedError", ""),
            ErrorKind::MemoryLimit => {
                ("MemoryLimitError", "; max_memory= lifts the limit, as far as the system allows")
            }
            ErrorKind::TermLimit => ("TermLimitError", "; max_terms= lifts the limit"),
            ErrorKind::SizeLimit => ("SizeLimitError", "; this limit is fixed"),
            ErrorKind::Disagreement => ("DisagreementError", ""),
            _ => ("Error", ""),
        };
        let mut message = format!("{error}{advice}")
            .replace("--schubert-variety W --at V", "groth.schubert_variety(w, at=v)");
        if let Some(place) = error.location() {
            message += &format!("\n  {}\n  {}^", place.excerpt(), " ".repeat(place.caret()));
        }
        let exception = module.call_method1(class, (message,))?;
        if let Some(place) = error.location() {
            exception.setattr("line", place.line())?;
            exception.setattr("column", place.column())?;
        }
        if let Some((needed, limit)) = error.needed().zip(error.limit()) {
            exception.setattr("needed", Int::from(needed.clone()))?;
            exception.setattr("limit", limit)?;
        }
        Ok(exception)
    }
}
