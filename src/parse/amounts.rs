//! The amounts that set a limit.

use std::time::Duration;

use crate::{Error, Result};

/// Reads a number of bytes, such as `2G`, `1.5GiB` or `512mb`. Every unit is a power of 1024.
///
/// # Errors
/// If the text is no such size.
pub fn size(text: &str) -> Result<u64> {
    let text = text.trim();
    let (number, unit) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    let unit = unit.trim().to_ascii_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|prefix| ["", "B", "IB"].iter().any(|end| unit == format!("{prefix}{end}")));
    match (number.parse::<f64>(), power) {
        (Ok(number), Some(power)) => Ok((number * 1024f64.powi(power as i32)) as u64),
        _ => Err(Error::invalid("write a size such as 512M or 16G")),
    }
}

/// A count, with or without the separators of `10,000,000` or `10_000_000`.
#[doc(hidden)]
pub fn count(text: &str) -> Result<usize> {
    let groups: Vec<_> = text.split([',', '_']).collect();
    let digits = groups.concat();
    if digits.is_empty()
        || !digits.bytes().all(|byte| byte.is_ascii_digit())
        || groups[1..].iter().any(|group| group.len() != 3)
    {
        return Err(Error::invalid("write a whole number, such as 1000"));
    }
    Ok(digits.parse().unwrap_or(usize::MAX))
}

/// A time in seconds, such as `30` or `0.5`.
#[doc(hidden)]
pub fn seconds(text: &str) -> Result<Duration> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    let seconds =
        seconds.ok_or_else(|| Error::invalid("write a number of seconds, such as 30 or 0.5"))?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
