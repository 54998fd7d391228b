//! The coefficients of an exported ring.

use std::fmt;
use std::str::FromStr;

use crate::{Error, Result};

/// A field of coefficients: the rationals by default. It parses from `QQ` or `0`, and from `32003` or
/// `ZZ/32003`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Field(u32);

impl Field {
    /// The field with p elements.
    ///
    /// # Errors
    /// Unless p is a prime below 2³¹, which both systems accept.
    pub fn prime(p: u64) -> Result<Self> {
        if !(2..1 << 31).contains(&p) {
            return Err(Error::invalid(format!("{p} is no prime from 2 to 2147483647")));
        }
        match (2..=p.isqrt()).find(|&divisor| p.is_multiple_of(divisor)) {
            Some(divisor) => {
                Err(Error::invalid(format!("{p} is not a prime: {divisor} divides it")))
            }
            None => Ok(Self(p as u32)),
        }
    }

    pub(crate) fn characteristic(self) -> u32 {
        self.0
    }
}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().to_ascii_uppercase().as_str() {
            "QQ" | "Q" | "0" => Ok(Self::default()),
            other => match other.strip_prefix("ZZ/").unwrap_or(other).parse() {
                Ok(p) => Self::prime(p),
                Err(_) => {
                    Err(Error::invalid("the field is QQ, or a prime below 2^31 such as 32003"))
                }
            },
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 { f.write_str("QQ") } else { write!(f, "ZZ/{}", self.0) }
    }
}
