//! Text for people.

use std::io::{self, Write};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::picture;
use super::syntax::Syntax;
use super::value::{
    Entry, Numerator, Value, enclosed, fractions, is_drawing, labelled, plainly, readable,
    separated, subscript,
};
use crate::grassmannian::spelled;
use crate::hilbert::Expansion;
use crate::poly::{Polynomial, Rational};

/// A longer polynomial in many variables is written one term a line.
const MAX_TERMS_IN_A_LINE: usize = 8;

/// Writes one value, whose further lines are indented by so much.
pub(super) type Show<'a> = dyn FnMut(&mut dyn Write, &Value, usize) -> io::Result<()> + 'a;

pub(super) fn table(out: &mut dyn Write, entries: &[Entry], show: &mut Show) -> io::Result<()> {
    let width = labelled(entries).map(|(label, _)| label.len()).max().unwrap_or(0);
    labelled(entries).try_for_each(|(label, entry)| {
        if !is_drawing(entry) {
            write!(out, "{label:width$}  ")?;
        }
        show(out, entry, width + 2)?;
        writeln!(out)
    })
}

pub(super) fn values(out: &mut dyn Write, entries: &[Entry], show: &mut Show) -> io::Result<()> {
    labelled(entries).try_for_each(|(_, entry)| show(out, entry, 0).and_then(|()| writeln!(out)))
}

pub(super) fn value(out: &mut dyn Write, shown: &Value, indent: usize) -> io::Result<()> {
    match shown {
        Value::Absent(why) => plainly(out, why),
        Value::Bool(holds) => plainly(out, if *holds { "yes" } else { "no" }),
        Value::Small(number) => plainly(out, number),
        Value::Big(number) => plainly(out, number),
        Value::Text(text) => plainly(out, text),
        Value::Spelling(text) => plainly(out, text),
        Value::Permutation(u) => plainly(out, readable(u)),
        Value::Cell(cell) => plainly(out, cell),
        Value::Vector(h) => separated(out, ", ", h.coefficients(), plainly),
        Value::Dense(polynomial) => plainly(out, polynomial),
        Value::Indexed(indices, polynomial) => {
            indices
                .iter()
                .try_for_each(|indices| write!(out, "P_{{{}}} = ", subscript(indices)))?;
            plainly(out, polynomial.to_string().replace('t', "q"))
        }
        Value::Series(h, dimension) => {
            numerator(out, h).and_then(|()| write!(out, " / (1 - t)^{dimension}"))
        }
        Value::Factored(h, codimension) => {
            numerator(out, h).and_then(|()| write!(out, " * (1 - t)^{codimension}"))
        }
        Value::Binomial(coefficients) => binomials(out, coefficients),
        Value::Rational(coefficients, threads) => rational(out, coefficients, *threads),
        Value::Classical(polynomial) => sparse(out, polynomial, indent),
        Value::Multigraded(polynomial, _) => sparse(out, polynomial, indent),
        Value::List(items) => {
            separated(out, ", ", items.iter(), |out, item| value(out, &item, indent))
        }
        Value::Record(fields) => {
            enclosed(out, ["(", ", ", ")"], fields, |out, field| value(out, &field.1, indent))
        }
        Value::Tableau(tableau) => {
            picture::tableau(out, &tableau.title, tableau.shape, tableau.entries.iter().copied())
        }
        Value::Pluses(title, shape, diagram) => picture::pluses(out, title, shape, diagram),
        Value::Grid(table) => super::betti::text(out, &**table),
    }
}

/// The record of a singular component or point, in words. Its partition names it, if it has one.
pub(super) fn singularity(record: &Value) -> String {
    let Value::Record(fields) = record else { return String::new() };
    let mut name = String::new();
    let mut words = Vec::new();
    for (key, field) in fields {
        let mut text = Vec::new();
        let _ = value(&mut text, field, 0);
        let text = String::from_utf8_lossy(&text);
        match (*key, field) {
            ("at" | "word", _) => name = text.into_owned(),
            (_, Value::Absent(_)) if *key != "gorenstein" => words.push(format!("{key} {text}")),
            ("partition", _) => {
                name = spelled(&Vec::from_iter(text.split(", ").flat_map(str::parse)))
            }
            ("h_vector", _) => words.push(format!("h = ({text})")),
            ("kl_polynomial", _) => words.push(format!("P = ({text})")),
            ("gorenstein", Value::Bool(true)) => words.push("Gorenstein".to_owned()),
            ("gorenstein", Value::Bool(false)) => words.push("not Gorenstein".to_owned()),
            ("gorenstein", _) => words.push(format!("Gorenstein {text}")),
            _ => words.push(format!("{key} {text}")),
        }
    }
    format!("{name}: {}", words.join(", "))
}

fn numerator(out: &mut dyn Write, numerator: &Numerator) -> io::Result<()> {
    match numerator.h.degree() {
        _ if numerator.is_named => plainly(out, "h(t)"),
        Some(0) => plainly(out, numerator.h),
        _ => write!(out, "({})", numerator.h),
    }
}

fn binomials(out: &mut dyn Write, coefficients: &[BigInt]) -> io::Result<()> {
    let terms = coefficients.iter().enumerate().rev().filter(|term| !term.1.is_zero());
    for (index, (j, coefficient)) in terms.enumerate() {
        plainly(out, sign(index, coefficient.is_negative()))?;
        match coefficient.magnitude() {
            size if j == 0 => plainly(out, size)?,
            size if size.is_one() => write!(out, "binomial(k + {j}, {j})")?,
            size => write!(out, "{size}*binomial(k + {j}, {j})")?,
        }
    }
    if coefficients.is_empty() { plainly(out, 0) } else { Ok(()) }
}

/// A polynomial in k, from its top degree down.
fn rational(out: &mut dyn Write, coefficients: &[Rational], threads: usize) -> io::Result<()> {
    let terms = (0..coefficients.len())
        .rev()
        .zip(fractions(coefficients, threads, true))
        .filter(|term| term.1 != "0");
    for (index, (degree, text)) in terms.enumerate() {
        plainly(out, sign(index, text.starts_with('-')))?;
        match (text.trim_start_matches('-'), degree) {
            (size, 0) => plainly(out, size)?,
            ("1", _) => plainly(out, "k")?,
            (size, _) => write!(out, "{size}*k")?,
        }
        if degree > 1 {
            write!(out, "^{degree}")?;
        }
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
            let sign = if coefficient.is_negative() { '-' } else { '+' };
            let size = coefficient.magnitude();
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
    let notice = super::syntax::word_notice(expansion);
    Syntax {
        header: notice.iter().map(|notice| format!("# {notice}\n")).collect(),
        signs: ["+ ", "- "],
        first: "+ ",
        cell: if notice.is_some() { ["t_", ""] } else { ["t_(", ")"] },
        times: "*",
        one: "1",
        end: "\n",
        between: "",
        break_every: None,
        footer,
    }
}
