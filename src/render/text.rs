//! Text for people.

use std::io::{self, Write};

use num_traits::{One, Signed, Zero};

use super::syntax::Syntax;
use super::value::{Entry, Value, enclosed, labelled, plainly, readable, separated};
use crate::hilbert::{Expansion, Series};
use crate::poly::{Polynomial, Rational};

/// A longer h-polynomial stands once, as the h-vector, and is called h(t) elsewhere.
pub(super) const MAX_REPEATED_DEGREE: usize = 16;

/// A longer polynomial in many variables is written one term a line.
const MAX_TERMS_IN_A_LINE: usize = 8;

pub(super) fn table(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    let width = labelled(entries).map(|(label, _)| label.len()).max().unwrap_or(0);
    labelled(entries).try_for_each(|(label, entry)| {
        if !matches!(entry, Value::Drawing(_)) {
            write!(out, "{label:width$}  ")?;
        }
        value(out, entry, width + 2)?;
        writeln!(out)
    })
}

pub(super) fn values(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    labelled(entries).try_for_each(|(_, entry)| value(out, entry, 0).and_then(|()| writeln!(out)))
}

fn value(out: &mut dyn Write, shown: &Value, indent: usize) -> io::Result<()> {
    match shown {
        Value::Null => plainly(out, "not defined"),
        Value::Bool(holds) => plainly(out, if *holds { "yes" } else { "no" }),
        Value::Small(number) => plainly(out, number),
        Value::Big(number) => plainly(out, number),
        Value::Text(text) => plainly(out, text),
        Value::Permutation(u) => plainly(out, readable(u)),
        Value::Cell(cell) => plainly(out, cell),
        Value::Vector(h) => separated(out, ", ", h.coefficients(), plainly),
        Value::Dense(polynomial) => plainly(out, polynomial),
        Value::Series(series) => {
            write!(out, "{} / (1 - t)^{}", numerator(series), series.invariants().dimension())
        }
        Value::Factored(series) => {
            write!(out, "{} * (1 - t)^{}", numerator(series), series.invariants().codimension())
        }
        Value::Rational(coefficients) => rational(out, coefficients, |size, degree| match degree {
            0 => size.to_owned(),
            _ => format!(
                "{}k{}",
                if size == "1" { String::new() } else { format!("{size}*") },
                power(degree)
            ),
        }),
        Value::Classical(polynomial) | Value::Multigraded(polynomial, _) => {
            sparse(out, polynomial, indent)
        }
        Value::List(items) => separated(out, ", ", items(), |out, item| value(out, &item, indent)),
        Value::Record(fields) => {
            enclosed(out, ["(", ", ", ")"], fields, |out, field| value(out, &field.1, indent))
        }
        Value::Drawing(draw) => draw(out),
    }
}

fn power(degree: usize) -> String {
    if degree == 1 { String::new() } else { format!("^{degree}") }
}

fn numerator(series: &Series) -> String {
    match series.h_polynomial().coefficients().len() - 1 {
        0 => "1".to_owned(),
        1..=MAX_REPEATED_DEGREE => format!("({})", series.h_polynomial()),
        _ => "h(t)".to_owned(),
    }
}

/// A polynomial with fractions, from its top degree down. `term` gets an absolute value, as `3/2`.
pub(super) fn rational(
    out: &mut dyn Write,
    coefficients: &[Rational],
    term: impl Fn(&str, usize) -> String,
) -> io::Result<()> {
    let terms = coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, coefficient)| !coefficient.numerator().is_zero());
    for (index, (degree, coefficient)) in terms.enumerate() {
        let sign = sign(index, coefficient.numerator().is_negative());
        write!(out, "{sign}{}", term(coefficient.to_string().trim_start_matches('-'), degree))?;
    }
    if coefficients.is_empty() { plainly(out, 0) } else { Ok(()) }
}

/// What stands before the term with this index in a sum.
pub(super) fn sign(index: usize, is_negative: bool) -> &'static str {
    [["", "-"], [" + ", " - "]][usize::from(index > 0)][usize::from(is_negative)]
}

fn sparse(out: &mut dyn Write, polynomial: &Polynomial, indent: usize) -> io::Result<()> {
    if polynomial.term_count() <= MAX_TERMS_IN_A_LINE {
        return plainly(out, polynomial);
    }
    separated(
        out,
        &format!("\n{:indent$}", ""),
        polynomial.sorted_terms(),
        |out, (monomial, coefficient)| {
            let (sign, size) =
                (if coefficient.is_negative() { '-' } else { '+' }, coefficient.magnitude());
            match monomial.powers() {
                [] => write!(out, "{sign} {size}"),
                _ if size.is_one() => write!(out, "{sign} {monomial}"),
                _ => write!(out, "{sign} {size}*{monomial}"),
            }
        },
    )
}

pub(super) fn expansion(expansion: &Expansion) -> Syntax {
    let footer = match (expansion.is_cut(), expansion.listed()) {
        (true, _) => format!("... {}\n", super::syntax::cut_notice(expansion)),
        (false, 0) => "0\n".to_owned(),
        (false, _) => String::new(),
    };
    Syntax {
        header: String::new(),
        signs: ["+ ", "- "],
        first: "+ ",
        cell: ["t_(", ")"],
        times: "*",
        one: "1",
        end: "\n",
        between: "",
        break_every: None,
        footer,
    }
}
