//! Results for Macaulay2's `load`.
//!
//! Its parser recurses on every operator and comma, so a long sum or list is written in pieces.

pub(super) mod results;

use std::fmt::Display;
use std::io::{self, Write};

use super::syntax::{Syntax, cut_notice};
use super::value::{enclosed, plainly, readable};
use crate::Cell;
use crate::hilbert::Expansion;
use crate::poly::Polynomial;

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
