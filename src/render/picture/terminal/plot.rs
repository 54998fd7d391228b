//! A plot in text, with a bar on each line.

use num_bigint::BigInt;

use crate::Result;
use crate::render::picture::output::Output;
use crate::render::picture::plot::Plot;

/// The characters in the longest bar.
const WIDTH: f64 = 50.0;
/// About a screenful.
const MOST_LINES: usize = 40;
const MOST_DIGITS: usize = 16;

pub(super) fn write(out: &mut Output, plot: &Plot) -> Result<()> {
    let last = plot.heights.len() - 1;
    let step = last.div_ceil(MOST_LINES).max(1);
    let degrees: Vec<_> = (0..last).step_by(step).chain([last]).collect();
    let value = |&degree: &usize| out.budget.poll().map(|()| shortened(&plot.coefficients[degree]));
    let values = degrees.iter().map(value).collect::<Result<Vec<_>>>()?;
    let width = values.iter().map(|value| value.chars().count()).max().unwrap_or(0);
    let (digits, (low, high)) = (last.to_string().len(), plot.range());
    for (&degree, value) in degrees.iter().zip(values) {
        let bar = bar(WIDTH * plot.heights[degree] / high.max(-low));
        out.line(format!("h_{degree:<digits$} {value:>width$} {bar}").trim_end())?;
    }
    if plot.is_logarithmic {
        out.line("the bars are logarithmic")?;
    }
    if step > 1 {
        out.line(format!("one in {step} of the {} coefficients is shown", last + 1))?;
    }
    Ok(())
}

/// A bar this many characters long, rounded up to an eighth. A negative one is hatched.
fn bar(length: f64) -> String {
    if length < 0.0 {
        return "░".repeat((-length).ceil() as usize);
    }
    let eighths = (8.0 * length).ceil() as usize;
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}

/// The number, or its first digits, as in `1.234…e56`.
fn shortened(number: &BigInt) -> String {
    let digits = number.magnitude().to_string();
    if digits.len() <= MOST_DIGITS {
        return number.to_string();
    }
    let sign = if *number < BigInt::ZERO { "-" } else { "" };
    format!("{sign}{}.{}…e{}", &digits[..1], &digits[1..4], digits.len() - 1)
}
