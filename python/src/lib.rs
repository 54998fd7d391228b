//! The native part of the Python package: the library's requests, and their answers in plain Python values.
//!
//! The classes that users see are in `groth/*.py`, and `groth/_native.pyi` has the types of this
//! module. `work` runs long calls beside the interpreter, and `stream` does so for iterators.

mod convert;
mod errors;
mod inputs;
mod listings;
mod questions;
mod stream;
mod survey;
mod texts;
mod work;

use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::inputs::{Input, of_entries, parse_ladder, permutation};
    #[pymodule_export]
    use crate::listings::{batch, listing};
    #[pymodule_export]
    use crate::questions::Request;
    #[pymodule_export]
    use crate::stream::Stream;
    #[pymodule_export]
    use crate::survey::survey;
    #[pymodule_export]
    use crate::texts::{Drawing, pictures, render};
    #[pymodule_export]
    use crate::work::{Budget, size};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const MAX_SIZE: usize = groth::limits::MAX_SIZE;
    #[pymodule_export]
    const MAX_TEXT_BYTES: usize = groth::limits::MAX_TEXT_BYTES;
}
