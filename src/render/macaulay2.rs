//! Results for Macaulay2's `load`.
//!
//! Its parser recurses on every operator and comma, so a long sum or list is written in pieces.

use std::fmt::Display;
use std::io::{self, Write};

use super::syntax::{Syntax, cut_notice};
use super::value::{Entry, Value, enclosed, keyed, plainly, readable, separated};
use crate::Cell;
use crate::hilbert::Expansion;
use crate::poly::{Polynomial, Variable};

/// The most items in one piece.
const PIECE: usize = 500;

/// A list, joined from pieces if it is long.
pub(super) fn list<T>(
    out: &mut dyn Write,
    separator: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    let mut items = items.into_iter();
    let mut piece: Vec<T> = items.by_ref().take(PIECE).collect();
    if piece.len() < PIECE {
        return enclosed(out, ["{", separator, "}"], piece, write);
    }
    let pieces = std::iter::from_fn(|| {
        let next = items.by_ref().take(PIECE).collect();
        Some(std::mem::replace(&mut piece, next)).filter(|piece| !piece.is_empty())
    });
    enclosed(out, ["(flatten {\n", ",\n", "})"], pieces, |out, piece| {
        enclosed(out, ["{", separator, "}"], piece, &mut write)
    })
}

/// An element of the ring with this name.
pub(super) fn polynomial(
    out: &mut dyn Write,
    polynomial: &Polynomial,
    ring: &str,
) -> io::Result<()> {
    if polynomial.term_count() < PIECE {
        return if polynomial.degree().is_some_and(|degree| degree != 0) {
            plainly(out, polynomial)
        } else {
            write!(out, "promote({polynomial}, {ring})")
        };
    }
    plainly(out, "sum ")?;
    list(out, ", ", polynomial.sorted_terms(), |out, (monomial, coefficient)| {
        write!(out, "{coefficient}*{monomial}")
    })
}

/// Defines the ring `S`, whatever the names of its variables meant before.
fn ring(
    out: &mut dyn Write,
    symbols: &[&str],
    variables: impl IntoIterator<Item = impl Display>,
    options: &str,
) -> io::Result<()> {
    symbols.iter().try_for_each(|symbol| writeln!(out, "{symbol} = symbol {symbol};"))?;
    plainly(out, "S = ZZ[")?;
    list(out, ", ", variables, plainly)?;
    writeln!(out, "{options}];")
}

/// Assigns the hash table `result`, with the keys of the JSON output.
pub(super) fn document(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    for (_, entry) in keyed(entries) {
        match entry {
            Value::Classical(g) => {
                let variables = g.variables();
                let symbols = if variables.contains(&Variable::Beta) {
                    &["beta", "x", "y"][..]
                } else {
                    &["x", "y"]
                };
                ring(out, symbols, variables, "")?;
                plainly(out, "G = ")?;
                polynomial(out, g, "S")?;
                return writeln!(out, ";");
            }
            Value::Multigraded(_, weights) => {
                let variables = (1..=*weights as u32).map(Variable::Weight);
                ring(out, &["T"], variables, ", Inverses => true, MonomialOrder => Lex")?;
            }
            _ => {}
        }
    }
    let series = entries
        .iter()
        .filter(|entry| matches!(entry.value, Value::Series(_)))
        .map(|entry| ("hilbert_series", &entry.value));
    enclosed(
        out,
        ["result = hashTable {\n    ", ",\n    ", "\n}\n"],
        keyed(entries).chain(series),
        field,
    )
}

fn field(out: &mut dyn Write, (key, shown): (&str, &Value)) -> io::Result<()> {
    write!(out, "\"{key}\" => ")?;
    value(out, shown)
}

/// The polynomial with these coefficients, in the first variable of a ring.
pub(super) fn dense(
    out: &mut dyn Write,
    coefficients: &[impl Display],
    ring: &str,
) -> io::Result<()> {
    write!(out, "((A, c) -> sum(#c, i -> c#i * A_0^i) + 0_A)({ring}, ")?;
    list(out, ", ", coefficients, plainly)?;
    plainly(out, ")")
}

fn value(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Null | Value::Drawing(_) => plainly(out, "null"),
        Value::Bool(holds) => plainly(out, holds),
        Value::Small(number) => plainly(out, number),
        Value::Big(number) => plainly(out, number),
        Value::Text(text) => {
            let escaped =
                text.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
            write!(out, "\"{escaped}\"")
        }
        Value::Permutation(u) => list(out, ", ", u.one_line(), plainly),
        Value::Cell(cell) => plainly(out, cell),
        Value::Vector(h) => list(out, ", ", h.coefficients(), plainly),
        Value::Dense(k) => dense(out, k.coefficients(), "degreesRing {1}"),
        Value::Series(series) | Value::Factored(series) => {
            plainly(out, "Divide {")?;
            dense(out, series.h_polynomial().coefficients(), "degreesRing {1}")?;
            write!(
                out,
                ", Product {{Power {{1 - (degreesRing {{1}})_0, {}}}}}}}",
                series.invariants().dimension()
            )
        }
        Value::Rational(coefficients) => dense(out, coefficients, "QQ(monoid[getSymbol \"i\"])"),
        Value::Classical(g) | Value::Multigraded(g, _) => polynomial(out, g, "S"),
        Value::List(items) => list(out, ", ", items(), |out, item| value(out, &item)),
        Value::Record(fields) => {
            plainly(out, "hashTable {")?;
            separated(out, ", ", fields, |out, (key, shown)| field(out, (key, shown)))?;
            plainly(out, "}")
        }
    }
}

/// Writes the ring `S` of the cells, which may be long, and returns the syntax that defines `G`.
pub(super) fn expansion(
    out: &mut dyn Write,
    expansion: &Expansion,
    cells: impl Iterator<Item = Cell>,
) -> io::Result<Syntax> {
    writeln!(
        out,
        "-- G_{{v,w}}(t) for v = {} and w = {}",
        readable(expansion.pair().v()),
        readable(expansion.pair().w())
    )?;
    if expansion.is_cut() {
        writeln!(out, "-- {}", cut_notice(expansion))?;
    }
    ring(out, &["t"], cells.map(|cell| format!("t_{cell}")), "")?;
    Ok(Syntax {
        header: "G = 0_S + sum(sum \\ {{".to_owned(),
        signs: ["\n", "\n-"],
        first: "\n",
        cell: ["t_(", ")"],
        times: "*",
        one: "1",
        end: "",
        between: ",",
        break_every: Some((PIECE, "}, {")),
        footer: "}});\n".to_owned(),
    })
}
