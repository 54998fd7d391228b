//! The last column alone: the type of a Cohen–Macaulay ring, and whether it is level.

use num_bigint::{BigInt, BigUint};

use super::assembly::{Factored, finder, h_polynomial, not_proved};
use super::by_formula::Whole;
use super::by_koszul::{self, Effort, USUAL_PRIME};
use super::counts::{Bounds, Columns, Counts};
use super::factor::Factor;
use super::table::Options;
use crate::property::{Asked, Property, Scope, Value};
use crate::{Budget, Error, ErrorKind, Result};

/// The last column of the table of a Cohen–Macaulay ring.
pub(crate) struct Socle {
    pub(crate) dimension: BigUint,
    pub(crate) is_level: bool,
}

/// The socle modulo the prime of the options. Without one it is that over the rationals, and is not
/// computed unless it is proved. It is undefined unless the ring is Cohen–Macaulay.
pub(crate) fn socle(ring: &dyn Factored, options: Options, budget: &Budget) -> Result<Socle> {
    let (column, large) = last_column(ring, options, budget)?;
    let mut socle = Socle::of(&column, options, "the Cohen-Macaulay type")?;
    for whole in large {
        socle.dimension *= whole.cohen_macaulay_type(budget)?;
    }
    Ok(socle)
}

/// That part of the [`socle`] alone. It may be proved, or in reach, where the dimension is not.
pub(crate) fn is_level(ring: &dyn Factored, options: Options, budget: &Budget) -> Result<bool> {
    let (column, _) = last_column(ring, options, budget)?;
    if column.least.entries().count() > 1 {
        return Ok(false);
    }
    Ok(Socle::of(&column, options, "whether the ring is level")?.is_level)
}

impl Socle {
    fn of(column: &Bounds, options: Options, subject: &str) -> Result<Self> {
        if options.prime.is_none() && !column.is_exact() {
            return Err(not_proved(subject));
        }
        let entries = || column.found.entries().map(|entry| entry.2);
        Ok(Self { dimension: entries().sum(), is_level: entries().count() == 1 })
    }
}

/// The last column of all factors but the large whole matrices, which are level; and those.
fn last_column(
    ring: &dyn Factored,
    options: Options,
    budget: &Budget,
) -> Result<(Bounds, Vec<Whole>)> {
    let mut column = Bounds::of_linear_forms(0, 0, budget)?;
    let asked = Asked { scope: Scope::Cone, ..Asked::default() };
    if let Some(Value::Bool(true)) = ring.own(Property::Gorenstein, &asked, budget)? {
        return Ok((column, Vec::new()));
    }
    let factors = ring.factors(budget)?;
    if !factors.iter().all(|factor| factor.is_cohen_macaulay) {
        refuse_if_known_not_to_be_cohen_macaulay(ring, budget)?;
    }
    let mut large = Vec::new();
    for factor in &factors {
        match factor.whole {
            Some(whole) if options.prime.is_none() && factor.is_large() => large.push(whole),
            _ => column = column.times(&of_factor(factor, options, budget)?, 0, budget)?,
        }
    }
    if column.length != Some(column.codimension) {
        return Err(match options.prime {
            Some(prime) => not_cohen_macaulay(&format!(" modulo {prime}")),
            None if column.least.entries().next().is_some() => not_cohen_macaulay(""),
            None => not_proved("whether the ring is Cohen-Macaulay"),
        });
    }
    if large.is_empty() {
        // The last piece of the section lies in the socle.
        let h = h_polynomial(ring, budget)?;
        let top = column.found.last_row();
        let last = h.coefficients().last().map(BigInt::magnitude);
        if h.degree() != Some(top) || last != Some(column.found.get(top, 0)) {
            return Err(Error::disagreement("the socle and the h-vector differ"));
        }
    }
    Ok((column, large))
}

fn of_factor(factor: &Factor, options: Options, budget: &Budget) -> Result<Bounds> {
    match (factor.whole, &factor.h) {
        (Some(whole), _) if options.prime.is_none() => whole.table(Columns::Last, budget),
        // By Stanley's theorem such a domain is Gorenstein, over any field.
        (_, Some(h)) if factor.is_cohen_macaulay && h.is_palindromic() => {
            let mut column = Counts::default();
            column.add(h.degree().unwrap_or(0), 0, 1u8.into());
            Ok(Bounds::exact(column, by_koszul::codimension(h)))
        }
        _ => {
            let prime = options.prime.unwrap_or(USUAL_PRIME);
            by_koszul::table(factor, Columns::Last, prime, Effort::Full, budget)
        }
    }
}

/// What is not so over the rationals is not so modulo any prime, and this needs no whole table.
fn refuse_if_known_not_to_be_cohen_macaulay(ring: &dyn Factored, budget: &Budget) -> Result<()> {
    match finder(ring, budget).into_one(Property::CohenMacaulay) {
        Ok(Value::Bool(false)) => Err(not_cohen_macaulay("")),
        Err(error) if error.kind() != ErrorKind::Undefined && !error.kind().is_limit() => {
            Err(error)
        }
        _ => Ok(()),
    }
}

fn not_cohen_macaulay(place: &str) -> Error {
    let cause =
        format!("the ring is not Cohen-Macaulay{place}, so it has no type and is not level");
    Error::new(ErrorKind::Undefined, cause)
}
