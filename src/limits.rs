//! The fixed limits on the size of an input.
//!
//! Limits on work are set by a [`Budget`](crate::Budget). A later release may raise these, and
//! will not lower them.
//!
//! ```
//! use groth::{ErrorKind, Permutation, limits};
//!
//! let error = Permutation::identity(limits::MAX_SIZE + 1).unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::SizeLimit);
//! ```

use crate::{Error, ErrorKind, Result};

/// With 32 bits, the limits keep every count of cells or bytes far inside an `isize`.
const HAS_64_BITS: bool = usize::BITS >= 64;

/// The largest size of a permutation, and the most rows plus columns of a ladder. On a 32-bit target
/// it is 10,000.
pub const MAX_SIZE: usize = if HAS_64_BITS { 1_000_000 } else { 10_000 };

/// The most cells in a ladder or in the diagram D(v) of a pair: 10¹⁰, or 10⁸ on a 32-bit target.
pub const MAX_CELLS: usize = if HAS_64_BITS { 10_000_000_000u64 as usize } else { 100_000_000 };

/// As much of this memory as a budget can have.
pub(crate) fn addressable(bytes: u64) -> u64 {
    if HAS_64_BITS { bytes } else { bytes.min(1 << 30) }
}

/// The most bytes in a ladder file, or in one line of a batch.
pub const MAX_TEXT_BYTES: usize = 64 << 20;

pub(crate) fn check(what: &str, found: usize, limit: usize) -> Result<()> {
    if found <= limit {
        return Ok(());
    }
    let cause = format!("{what} is {found}, over the limit of {limit}");
    Err(Error::over_limit(ErrorKind::SizeLimit, cause, found, limit as u64))
}

/// The refusal of something that has reached the size `found`, and was not followed to its end.
pub(crate) fn exceeded(what: &str, found: usize, limit: usize) -> Error {
    let cause = format!("{what} is at least {found}, over the limit of {limit}");
    Error::over_limit(ErrorKind::SizeLimit, cause, found, limit as u64)
}
