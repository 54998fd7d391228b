//! The table of a ring from those of its factors, confirmed against what else is known of it.

use num_bigint::BigInt;

use super::by_koszul::{self, Effort, USUAL_PRIME};
use super::counts::{Bounds, Columns};
use super::factor::Factor;
use super::search::Search;
use super::table::{Options, Table};
use crate::poly::{Univariate, signed_binomials};
use crate::property::{Asked, Finder, Property, Ring, Scope, Value};
use crate::{Budget, Error, ErrorKind, Hint, Result, limits};

/// A check does not even look for the factors of a larger ring, which may take a standard basis.
const MAX_CHECKED_CODIMENSION: usize = 16;

/// A ring that can name its factors.
pub trait Factored: Ring {
    /// Rings whose tables multiply to that of its tangent cone without the linear forms.
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>>;
}

pub(super) fn finder<'a, 'b>(ring: &'a dyn Ring, budget: &'b Budget) -> Finder<'a, 'b> {
    Finder::new(ring, Asked { scope: Scope::Cone, ..Asked::default() }, budget)
}

pub(super) fn h_polynomial<'a>(ring: &'a dyn Ring, budget: &Budget) -> Result<&'a Univariate> {
    match finder(ring, budget).into_one(Property::HVector)? {
        Value::Vector(h) => Ok(h),
        _ => Err(Error::disagreement("the h-vector was found with another type")),
    }
}

/// The refusal of something that is known only modulo a prime.
pub(super) fn not_proved(subject: &str) -> Error {
    let cause =
        format!("{subject} is known modulo {USUAL_PRIME}, but is not proved over the rationals");
    Error::not_computed(cause).with_help(Hint::CommandLine(format!(
        "`groth betti --field {USUAL_PRIME}` answers modulo that prime, and `groth export --betti` has Macaulay2 or Singular compute the table over QQ"
    )))
}

pub(crate) fn table(ring: &dyn Factored, options: Options, budget: &Budget) -> Result<Table> {
    let factors = ring.factors(budget)?;
    let table = assemble(ring, &factors, options, Effort::Full, budget).map_err(|error| {
        let is_too_large = matches!(error.kind(), ErrorKind::MemoryLimit | ErrorKind::SizeLimit);
        match is_too_large && fewer_columns_may_fit(&factors, options, budget) {
            true => error.or_ask(Hint::FewerColumns),
            false => error,
        }
    })?;
    if options.is_rational && !table.bounds.is_exact() {
        return Err(not_proved("the Betti table"));
    }
    Ok(table)
}

/// As [`table`], but where the rationals are demanded, an entry that is not proved is no error. The
/// entries are then bounds, and need not be those of one table.
pub(crate) fn bounded_table(
    ring: &dyn Factored,
    options: Options,
    budget: &Budget,
) -> Result<Table> {
    assemble(ring, &ring.factors(budget)?, options, Effort::Full, budget)
}

/// Whether the first column passes every test that comes before a section. The estimate of the memory
/// is low there, so it must leave room.
fn fewer_columns_may_fit(factors: &[Factor], options: Options, budget: &Budget) -> bool {
    let budget = &budget.clone().with_max_memory(budget.max_memory() / 3);
    let may_fit = |factor: &Factor| {
        factor.whole.is_some() && options.prime.is_none()
            || Search::new(factor, Columns::UpTo(1), Effort::Full, budget).is_ok()
    };
    options.length.is_none_or(|last| last > 1) && factors.iter().all(may_fit)
}

/// The pruned table of a small ring, by no formula, and relying on no series. It is confirmed as every
/// table is.
pub(crate) fn by_koszul_alone(ring: &dyn Factored, budget: &Budget) -> Result<Table> {
    let codimension = finder(ring, budget).into_number(Property::Codimension)?;
    limits::check("the codimension", codimension, MAX_CHECKED_CODIMENSION)?;
    let options = Options::default().pruned().with_prime(USUAL_PRIME)?;
    assemble(ring, &ring.factors(budget)?, options, Effort::Thorough, budget)
}

fn assemble(
    ring: &dyn Ring,
    factors: &[Factor],
    options: Options,
    effort: Effort,
    budget: &Budget,
) -> Result<Table> {
    let last = options.length.unwrap_or(usize::MAX);
    let (pruned, characteristic) = product(factors, last, options, effort, budget)?;
    let number = |property| finder(ring, budget).into_number(property);
    let linear_forms = (number(Property::Codimension)?.checked_sub(pruned.codimension))
        .ok_or_else(|| {
            Error::disagreement("the factors have a greater codimension than the ring")
        })?;
    let is_complete = |bounds: &Bounds| bounds.length.is_some_and(|length| length <= last);
    // The series of a large matrix costs far more than its first columns.
    if is_complete(&pruned) || !factors.iter().any(Factor::is_large) {
        confirm_series(&pruned, h_polynomial(ring, budget)?, last)?;
    }
    if is_complete(&pruned) {
        confirm_shape(&pruned, linear_forms, ring, budget)?;
    }
    let kept = if options.is_pruned { 0 } else { linear_forms };
    let bounds = pruned.times(&Bounds::of_linear_forms(kept, last, budget)?, last, budget)?;
    Ok(Table {
        is_complete: is_complete(&bounds),
        bounds,
        characteristic,
        linear_forms,
        is_pruned: options.is_pruned,
        dimension: number(Property::Dimension)?,
    })
}

/// The product of the tables of the factors, all in one characteristic, which it gives too.
fn product(
    factors: &[Factor],
    last: usize,
    options: Options,
    effort: Effort,
    budget: &Budget,
) -> Result<(Bounds, u32)> {
    let prime = options.prime.unwrap_or(USUAL_PRIME);
    let columns = Columns::UpTo(last);
    let mut product = Bounds::of_linear_forms(0, 0, budget)?;
    let (wholes, others): (Vec<_>, Vec<_>) = factors.iter().partition(|f| f.whole.is_some());
    for factor in others {
        let table = by_koszul::table(factor, columns, prime, effort, budget)?;
        product = product.times(&table, last, budget)?;
    }
    // The formulas hold in characteristic 0 only.
    let is_rational = options.is_rational || options.prime.is_none() && product.is_exact();
    for factor in wholes {
        let table = match factor.whole {
            Some(whole) if is_rational => whole.table(columns, budget)?,
            _ => by_koszul::table(factor, columns, prime, effort, budget)?,
        };
        product = product.times(&table, last, budget)?;
    }
    Ok((product, if is_rational { 0 } else { prime }))
}

/// The alternating sums of the table are the K-polynomial, in every degree that no later column reaches.
fn confirm_series(bounds: &Bounds, h: &Univariate, last: usize) -> Result<()> {
    let found = &bounds.found;
    let first_row = found.entries().find(|entry| entry.1 == 1).map_or(1, |entry| entry.0);
    let degrees = match bounds.length.is_some_and(|length| length <= last) {
        true => {
            1 + (found.last_row() + found.last_column())
                .max(bounds.codimension + h.degree().unwrap_or(0))
        }
        false => last + first_row + 1,
    };
    let mut difference = vec![BigInt::ZERO; degrees];
    for (row, column, count) in found.entries().filter(|entry| entry.0 + entry.1 < degrees) {
        let count = BigInt::from(count.clone());
        difference[row + column] += if column % 2 == 0 { count } else { -count };
    }
    for (shift, binomial) in signed_binomials(bounds.codimension).take(degrees).enumerate() {
        for (entry, h) in difference[shift..].iter_mut().zip(h.coefficients()) {
            *entry -= &binomial * h;
        }
    }
    if difference.iter().any(|entry| *entry != BigInt::ZERO) {
        return Err(Error::disagreement("the Betti table and the K-polynomial differ"));
    }
    Ok(())
}

/// The regularity and the depth over the rationals, where the ring knows them, must be possible.
fn confirm_shape(
    bounds: &Bounds,
    linear_forms: usize,
    ring: &dyn Ring,
    budget: &Budget,
) -> Result<()> {
    let lengths = bounds.projective_dimension().map(|length| length + linear_forms);
    let possible =
        [(Property::Regularity, bounds.regularity()), (Property::ProjectiveDimension, lengths)];
    for (property, [least, greatest]) in possible {
        match finder(ring, budget).into_number(property) {
            Ok(known) if !(least..=greatest).contains(&known) => {
                let label = property.label();
                let cause = format!("the {label} is {known}, but {greatest} by the Betti table");
                return Err(Error::disagreement(cause));
            }
            Err(error) if error.kind() != ErrorKind::Undefined && !error.kind().is_limit() => {
                return Err(error);
            }
            _ => {}
        }
    }
    Ok(())
}
