//! Text for a terminal, where a long value would push the short ones off the screen.

use std::io::{self, Write};

use super::text::{self, Show};
use super::value::{Entry, Value, is_drawing};

/// The most of one value that is shown: some lines of a list, or a screen of terms.
const MAX_LINE_BYTES: usize = 400;
const MAX_LINES: usize = 40;

/// Writes the entries with `layout`, and ends with a notice if any value was cut.
pub(super) fn shortened(
    out: &mut dyn Write,
    entries: &[Entry],
    layout: fn(&mut dyn Write, &[Entry], &mut Show) -> io::Result<()>,
) -> io::Result<()> {
    let mut any_is_cut = false;
    layout(out, entries, &mut |out, shown, indent| {
        if is_drawing(shown) || matches!(shown, Value::Text(_)) {
            return text::value(out, shown, indent);
        }
        let mut head = Head::default();
        if text::value(&mut head, shown, indent).is_ok() {
            return out.write_all(&head.bytes);
        }
        any_is_cut = true;
        write!(out, "{}... [cut; {}]", head.whole_items(), size(shown))
    })?;
    if any_is_cut {
        writeln!(
            out,
            "Long values are cut on a terminal. A file or a pipe gets them whole: add -o FILE, or | less."
        )?;
    }
    Ok(())
}

/// The start of a value. Writing fails once that is full, so the rest is never formatted.
#[derive(Default)]
struct Head {
    bytes: Vec<u8>,
    line_start: usize,
    lines: usize,
}

impl Write for Head {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for &byte in bytes {
            if self.lines == MAX_LINES || self.bytes.len() - self.line_start == MAX_LINE_BYTES {
                return Err(io::ErrorKind::StorageFull.into());
            }
            self.bytes.push(byte);
            if byte == b'\n' {
                (self.line_start, self.lines) = (self.bytes.len(), self.lines + 1);
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Head {
    /// Up to the last separator, so that no part of a number passes for the number. Without a
    /// separator it is all one number, and the dots follow its digits directly.
    fn whole_items(&self) -> String {
        let end = self.bytes.iter().rposition(|byte| b" ,\n".contains(byte));
        String::from_utf8_lossy(&self.bytes[..end.map_or(self.bytes.len(), |end| end + 1)])
            .into_owned()
    }
}

fn size(shown: &Value) -> String {
    let degree = |coefficients: usize| format!("degree {}", coefficients.saturating_sub(1));
    match shown {
        Value::Big(number) => format!("{} digits", number.to_string().len()),
        Value::Spelling(text) => format!("{} characters", text.len()),
        Value::Permutation(u) => format!("{} entries", u.size()),
        Value::Vector(h) => format!("{} entries", h.coefficients().len()),
        Value::Dense(polynomial) => degree(polynomial.coefficients().len()),
        Value::Indexed(_, polynomial) => degree(polynomial.coefficients().len()),
        Value::Series(numerator, _) | Value::Factored(numerator, _) => {
            format!("h has {}", degree(numerator.h.coefficients().len()))
        }
        Value::Rational(coefficients, _) => degree(coefficients.len()),
        Value::Binomial(coefficients) => degree(coefficients.len()),
        Value::Classical(polynomial) => format!("{} terms", polynomial.term_count()),
        Value::Multigraded(polynomial, _) => format!("{} terms", polynomial.term_count()),
        Value::List(items) => format!("{} entries", items.iter().count()),
        _ => "it is long".to_owned(),
    }
}
