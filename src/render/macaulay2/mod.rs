//! Results for Macaulay2's `load`.
//!
//! Its parser recurses on every operator and comma, so a long list is written in pieces, and a long
//! polynomial in the nested form of `factored`.

mod factored;
pub(super) mod results;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};

use num_bigint::BigUint;
use num_traits::{One, Signed};

use super::syntax::{cut_notice, for_each_term, word_notice};
use super::value::{enclosed, plainly, readable};
use crate::hilbert::Expansion;
use crate::poly::{Monomial, Polynomial, Variable};
use crate::variety::Indices;
use crate::{Cell, Coordinates};
use factored::Term;

/// The most items in one piece of a list.
const PIECE: usize = 500;

/// An expansion is factored in parts that take about this many bytes. Larger parts load sooner.
const PART_BYTES: usize = 48 << 20;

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
    if polynomial.term_count() <= factored::MAX_PLAIN {
        return if polynomial.degree().is_some_and(|degree| degree != 0) {
            plainly(out, polynomial)
        } else {
            write!(out, "promote({polynomial}, {ring})")
        };
    }
    let mut indices = BTreeMap::new();
    for (monomial, coefficient) in polynomial.terms() {
        indices.extend(Factor::of(monomial, coefficient.magnitude()).map(|factor| (factor, 0)));
    }
    indices.values_mut().zip(0..).for_each(|(index, place)| *index = place);
    let mut terms = Terms::default();
    for (monomial, coefficient) in polynomial.terms() {
        let factors = Factor::of(monomial, coefficient.magnitude());
        terms.push(factors.map(|factor| indices[&factor]), coefficient.is_negative());
    }
    terms.write(out, &indices.keys().map(Factor::name).collect::<Vec<_>>())
}

/// A factor of a term. The factors of one term ascend.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Factor<'a> {
    Power(Variable, i32),
    Number(&'a BigUint),
}

impl<'a> Factor<'a> {
    fn of(monomial: &Monomial, size: &'a BigUint) -> impl Iterator<Item = Self> {
        let powers = monomial.powers().iter().map(|&(base, exponent)| Self::Power(base, exponent));
        powers.chain((!size.is_one()).then_some(Self::Number(size)))
    }

    fn name(&self) -> String {
        match *self {
            Self::Power(base, exponent) => Monomial::new([(base, exponent)]).to_string(),
            Self::Number(number) => number.to_string(),
        }
    }
}

/// Terms that wait to be factored.
#[derive(Default)]
struct Terms {
    factors: Vec<u32>,
    /// For each term, the range of its factors and whether it is negative.
    places: Vec<(std::ops::Range<usize>, bool)>,
}

impl Terms {
    fn push(&mut self, factors: impl Iterator<Item = u32>, is_negative: bool) {
        let start = self.factors.len();
        self.factors.extend(factors);
        self.places.push((start..self.factors.len(), is_negative));
    }

    /// The memory for factoring them, which holds each term up to three times.
    fn bytes(&self) -> usize {
        size_of_val(self.factors.as_slice()) + 64 * self.places.len()
    }

    /// Writes their sum, in brackets.
    fn write(self, out: &mut dyn Write, names: &[String]) -> io::Result<()> {
        let terms = self.places.into_iter();
        let terms =
            terms.map(|(range, is_negative)| Term { factors: &self.factors[range], is_negative });
        plainly(out, "(")?;
        factored::sum(out, names, terms.collect())?;
        plainly(out, ")")
    }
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
    // Macaulay2 copies a sum each time it adds to it, so a long one is summed in blocks.
    let sum = match coefficients.len() {
        ..PIECE => "sum(#c, i -> c#i * A_0^i)",
        _ => "sum(pack(50, toList(0..<#c)), block -> sum(block, i -> c#i * A_0^i))",
    };
    write!(out, "((A, c) -> {sum} + 0_A)({ring}, ")?;
    list(out, ", ", coefficients, plainly)?;
    plainly(out, ")")
}

/// Defines the ring `S` of the cells, and `G`.
pub(super) fn expansion(
    out: &mut dyn Write,
    expansion: &Expansion,
    coordinates: &Coordinates,
) -> io::Result<()> {
    let name = |cell: Cell| match cell.column() {
        0 => format!("t_{}", cell.row()),
        _ => format!("t_{}", coordinates.rename(cell)),
    };
    let cells: Box<dyn Iterator<Item = Cell>> = match &expansion.indices {
        Indices::Permutations(pair) => {
            writeln!(
                out,
                "-- G_{{v,w}}(t) for v = {} and w = {}",
                readable(pair.v()),
                readable(pair.w())
            )?;
            Box::new(pair.v().rothe_diagram())
        }
        Indices::Words(pair) => Box::new((1..=pair.word.len()).map(|place| Cell::new(place, 0))),
    };
    for notice in
        word_notice(expansion).into_iter().chain(expansion.is_cut().then(|| cut_notice(expansion)))
    {
        writeln!(out, "-- {notice}")?;
    }
    ring(out, &["t"], cells.map(name), "")?;
    plainly(out, "G = 0_S")?;
    let names: Vec<_> = expansion.walk().cells().iter().copied().map(name).collect();
    add_in_parts(out, expansion, &names, PART_BYTES)?;
    plainly(out, ";\n")
}

/// Writes ` + (…)` for each part of the terms.
fn add_in_parts(
    out: &mut dyn Write,
    expansion: &Expansion,
    names: &[String],
    bytes: usize,
) -> io::Result<()> {
    let mut add = |part: Terms| plainly(out, " +\n").and_then(|()| part.write(out, names));
    let mut part = Terms::default();
    for_each_term(expansion, |cells, _, is_negative| {
        if part.bytes() >= bytes {
            add(std::mem::take(&mut part))?;
        }
        part.push(cells.iter().copied(), is_negative);
        Ok(())
    })?;
    if expansion.listed() > 0 { add(part) } else { Ok(()) }
}
