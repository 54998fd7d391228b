//! Formulas of any length, as inline mathematics with places to break.
//!
//! TeX holds a whole paragraph in its memory and a whole line of source in its buffer, so a long
//! formula is written as many paragraphs of short lines.

use std::fmt::Display;
use std::io::{self, Write};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::poly::{Monomial, Polynomial, Rational, Univariate, Variable};
use crate::render::text::sign;
use crate::render::value::{Numerator, Value, readable, subscript};

/// Around a long formula. Its lines cannot be justified, as digits do not stretch, and lines of
/// fractions need room between them.
pub(super) const RAGGED: [&str; 2] = ["{\\raggedright\\lineskiplimit=2pt\\lineskip=4pt ", "\\par}"];

pub(super) const NEW_PARAGRAPH: &str = "$\\par\n${}";

/// The source of one paragraph, which is some pages long.
pub(super) const PARAGRAPH_BYTES: usize = 40_000;

/// The source of one line. A formula that is no longer than this fits in a line of the page too.
const LINE_BYTES: usize = 64;

/// These take up a third to a half of a line of an article.
const MAX_UNBROKEN_DIGITS: usize = 24;
pub(super) const MAX_UNBROKEN_FACTORS: usize = 8;

/// The digits between two places to break in a longer number.
const DIGITS_IN_A_GROUP: usize = 10;

pub(super) struct Math<'a> {
    out: &'a mut dyn Write,
    /// The line of source that is being made.
    line: String,
    /// The bytes of the paragraph before that line; `None` before the first line is written.
    written: Option<usize>,
}

impl<'a> Math<'a> {
    pub(super) fn new(out: &'a mut dyn Write) -> Self {
        Self { out, line: String::new(), written: None }
    }

    pub(super) fn finish(self) -> io::Result<()> {
        match self.written {
            None => write!(self.out, "${}$", self.line),
            Some(_) => write!(self.out, "{}${}", self.line, RAGGED[1]),
        }
    }

    /// Adds something that is not broken inside. A line or a paragraph may end before it.
    fn put(&mut self, piece: &str) -> io::Result<()> {
        let written = self.written.unwrap_or(0) + self.line.len();
        let may_end = self.line.ends_with("\\allowbreak ") || piece.starts_with(' ');
        let ends = may_end && written > PARAGRAPH_BYTES;
        if ends || (self.line.len() + piece.len() > LINE_BYTES && !self.line.is_empty()) {
            if self.written.is_none() {
                write!(self.out, "{}$", RAGGED[0])?;
            }
            writeln!(
                self.out,
                "{}{}",
                self.line.trim_end(),
                if ends { NEW_PARAGRAPH } else { "" }
            )?;
            self.written = Some(if ends { 0 } else { written });
            self.line.clear();
        }
        self.line.push_str(piece);
        Ok(())
    }

    fn number(&mut self, number: impl Display) -> io::Result<()> {
        let digits = number.to_string();
        if digits.len() <= MAX_UNBROKEN_DIGITS {
            return self.put(&digits);
        }
        for start in (0..digits.len()).step_by(DIGITS_IN_A_GROUP) {
            match digits
                .get(start..start + DIGITS_IN_A_GROUP)
                .filter(|_| start + DIGITS_IN_A_GROUP < digits.len())
            {
                Some(group) => self.put(&format!("{group}\\allowbreak "))?,
                None => self.put(&digits[start..])?,
            }
        }
        Ok(())
    }

    fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        for (index, item) in items.into_iter().enumerate() {
            // The comma stays on the line of its item.
            self.line.push_str(if index == 0 { "" } else { ",\\allowbreak " });
            write(self, item)?;
        }
        Ok(())
    }

    fn bracketed(&mut self, write: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        self.put("(")?;
        write(self)?;
        self.put(")")
    }

    fn sparse(&mut self, g: &Polynomial) -> io::Result<()> {
        self.sum(g.sorted_terms().into_iter().map(|(m, c)| (c, factors(m))))
    }

    pub(super) fn value(&mut self, shown: &Value) -> io::Result<()> {
        match shown {
            Value::Small(number) => self.number(number),
            Value::Big(number) => self.number(number),
            Value::Cell(cell) => self.put(&cell.to_string()),
            Value::Permutation(u) => {
                let entries = readable(u).replace("..", ",\\ldots,");
                self.bracketed(|math| math.list(entries.split(','), Self::put))
            }
            Value::Vector(h) => self.bracketed(|math| math.list(h.coefficients(), Self::number)),
            Value::Dense(k) => self.dense(k),
            Value::Indexed(indices, p) => {
                if let Some(indices) = indices {
                    let indices = subscript(indices).replace("..", ",\\ldots,");
                    self.put(&format!("P_{{{indices}}} = "))?;
                }
                self.sum(p.coefficients().iter().zip((0..).map(|k| Vec::from_iter(power("q", k)))))
            }
            Value::Series(numerator, dimension) => self.series(numerator, *dimension),
            Value::Factored(numerator, codimension) => {
                self.numerator(numerator)?;
                self.put(&format!("\\allowbreak(1-t)^{{{codimension}}}"))
            }
            Value::Rational(coefficients, _) => self.rational(coefficients),
            Value::Binomial(coefficients) => {
                let binomial =
                    |j| Vec::from_iter((j > 0).then(|| format!("{{k+{j} \\choose {j}}}")));
                self.sum(coefficients.iter().enumerate().rev().map(|(j, c)| (c, binomial(j))))
            }
            Value::Classical(g) => self.sparse(g),
            Value::Multigraded(g, _) => self.sparse(g),
            Value::List(items) if items.iter().next().is_none() => self.put("\\emptyset"),
            Value::List(items) => self.list(items.iter(), |math, item| math.value(&item)),
            Value::Record(fields) => {
                self.bracketed(|math| math.list(fields, |math, field| math.value(&field.1)))
            }
            Value::Absent(_)
            | Value::Bool(_)
            | Value::Text(_)
            | Value::Spelling(_)
            | Value::Tableau(_)
            | Value::Pluses(..)
            | Value::Grid(_) => {
                let mut text = Vec::new();
                super::value(&mut text, shown)?;
                self.put(&format!("\\mbox{{{}}}", String::from_utf8_lossy(&text)))
            }
        }
    }

    fn numerator(&mut self, numerator: &Numerator) -> io::Result<()> {
        if numerator.is_named {
            self.put("h(t)")
        } else {
            self.bracketed(|math| math.dense(numerator.h))
        }
    }

    /// A fraction if it fits in a line, and otherwise a quotient that can be broken.
    fn series(&mut self, numerator: &Numerator, dimension: usize) -> io::Result<()> {
        let mut sink = io::sink();
        let below = format!("(1-t)^{{{dimension}}}");
        let mut above = Math::new(&mut sink);
        if numerator.is_named {
            above.put("h(t)")?;
        } else {
            above.dense(numerator.h)?;
        }
        if above.written.is_none() {
            return self.put(&format!("\\displaystyle\\frac{{{}}}{{{below}}}", above.line));
        }
        self.quotient(numerator, dimension)
    }

    pub(super) fn quotient(&mut self, numerator: &Numerator, dimension: usize) -> io::Result<()> {
        self.numerator(numerator)?;
        self.put(&format!("/\\allowbreak(1-t)^{{{dimension}}}"))
    }

    fn dense(&mut self, polynomial: &Univariate) -> io::Result<()> {
        self.sum(
            polynomial
                .coefficients()
                .iter()
                .zip((0..).map(|degree| Vec::from_iter(power("t", degree)))),
        )
    }

    /// The terms that are not zero, each a coefficient and its factors.
    fn sum<'b>(
        &mut self,
        terms: impl Iterator<Item = (&'b BigInt, Vec<String>)>,
    ) -> io::Result<()> {
        let mut count = 0;
        for (coefficient, factors) in terms.filter(|term| !term.0.is_zero()) {
            self.put(sign(count, coefficient.is_negative()))?;
            if factors.is_empty() || !coefficient.magnitude().is_one() {
                self.number(coefficient.magnitude())?;
            }
            for (index, group) in factors.chunks(MAX_UNBROKEN_FACTORS).enumerate() {
                self.line.push_str(if index == 0 { "" } else { "\\allowbreak " });
                self.put(&group.concat())?;
            }
            count += 1;
        }
        if count == 0 { self.put("0") } else { Ok(()) }
    }

    /// A polynomial in k, from its top degree down.
    fn rational(&mut self, coefficients: &[Rational]) -> io::Result<()> {
        let terms =
            coefficients.iter().enumerate().rev().filter(|term| !term.1.numerator().is_zero());
        for (index, (degree, coefficient)) in terms.enumerate() {
            self.put(sign(index, coefficient.numerator().is_negative()))?;
            let above = coefficient.numerator().magnitude().to_string();
            let below = coefficient.denominator().to_string();
            match (above.as_str(), below.as_str()) {
                ("1", "1") if degree > 0 => {}
                (_, "1") => self.number(above)?,
                _ if above.len().max(below.len()) <= 2 * MAX_UNBROKEN_DIGITS => {
                    self.put(&format!("\\frac{{{above}}}{{{below}}}"))?
                }
                _ => self.bracketed(|math| {
                    math.number(above)?;
                    math.put("/\\allowbreak ")?;
                    math.number(below)
                })?,
            }
            self.put(&power("k", degree as i64).unwrap_or_default())?;
        }
        if coefficients.is_empty() { self.put("0") } else { Ok(()) }
    }
}

fn power(base: &str, exponent: i64) -> Option<String> {
    match exponent {
        0 => None,
        1 => Some(base.to_owned()),
        _ => Some(format!("{base}^{{{exponent}}}")),
    }
}

fn factors(monomial: &Monomial) -> Vec<String> {
    let name = |variable| match variable {
        Variable::Beta => "\\beta ".to_owned(),
        Variable::T(i, j) => format!("t_{{{i},{j}}}"),
        Variable::Z(i, j) => format!("z_{{{i},{j}}}"),
        Variable::X(i) => format!("x_{{{i}}}"),
        Variable::Y(j) => format!("y_{{{j}}}"),
        Variable::Letter(j) => format!("t_{{{j}}}"),
        Variable::Weight(i) => format!("T_{{{i}}}"),
    };
    monomial
        .powers()
        .iter()
        .filter_map(|&(variable, exponent)| power(&name(variable), exponent.into()))
        .collect()
}
