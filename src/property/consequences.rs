//! What follows from what.

use std::borrow::Cow;

use num_traits::ToPrimitive;

use super::Property::{self, *};
use super::{Asked, Finder, Numerator, Scope, Value};
use crate::poly::Univariate;
use crate::series::{self, function};
use crate::{Budget, Error, ErrorKind, Result};

/// A property that the ring does not give itself.
pub(super) fn derive<'a>(
    property: Property,
    ring: &mut Finder<'a, '_>,
    asked: &Asked,
    budget: &Budget,
) -> Result<Value<'a>> {
    Ok(match property {
        Dimension => (ring.number(Variables)? - ring.number(Codimension)?).into(),
        RingDimension | VarietyDimension => ring.number(Dimension)?.into(),
        RingCodimension | VarietyCodimension => ring.number(Codimension)?.into(),
        Homogeneous => true.into(),
        Equidimensional if ring.is_domain()? => true.into(),
        CohenMacaulay => Value::Bool(
            ring.holds(Equidimensional)?
                && ring.number(ProjectiveDimension)? == ring.number(Codimension)?,
        ),
        // A ring that need not be Cohen–Macaulay gives this itself.
        ProjectiveDimension if ring.holds(CohenMacaulay)? => ring.number(Codimension)?.into(),
        // Auslander and Buchsbaum's formula.
        Depth => (ring.number(Variables)? - ring.number(ProjectiveDimension)?).into(),
        AInvariant => Value::Small(a_invariant(ring)?),
        Gorenstein => is_gorenstein(ring)?.into(),
        RingGorenstein | GorensteinPoint => ring.holds(Gorenstein)?.into(),
        // A torus contracts an affine variety of ours to its origin.
        VarietyGorenstein => ring.holds(GorensteinPoint)?.into(),
        VarietySmooth => ring.holds(Smooth)?.into(),
        VarietyRationallySmooth if ring.holds(VarietySmooth)? => true.into(),
        VarietyRationallySmooth
        | VarietyFactorial
        | VarietyLocalCompleteIntersection
        | VarietyComponents
        | VarietyPoints => {
            let cause = format!("groth computes {} only for a Schubert variety", property.key());
            return Err(Error::not_computed(cause));
        }
        Characteristic => 0.into(),
        Unproved => Value::numbers(Vec::new()),
        LinearForms => (ring.number(Variables)? - ring.number(EmbeddingDimension)?).into(),
        // A graded ring is smooth at its origin exactly if its ideal is linear.
        Smooth => (ring.number(Regularity)? == 0).into(),
        EmbeddingDimension => (ring.number(Dimension)? + linear_coefficient(ring.h()?)?).into(),
        Multiplicity => Value::from(ring.h()?.multiplicity()),
        Degree if asked.scope == Scope::Cone => return Err(degree_at_a_point()),
        Degree => ring.find(Multiplicity)?,
        KlMu => Value::from(ring.kl_mu()?),
        Series => Value::Series(numerator(ring)?, ring.number(Dimension)?),
        KPolynomial if asked.factors_k => {
            Value::Factored(numerator(ring)?, ring.number(Codimension)?)
        }
        KPolynomial => {
            let codimension = ring.number(Codimension)?;
            Value::Dense(series::expand_k_polynomial(ring.h()?, codimension, budget)?)
        }
        HilbertFunction => {
            let count =
                asked.values.ok_or_else(|| Error::invalid("the number of values is missing"))?;
            let (h, dimension) = ring.start_of_the_series(count)?;
            let values = function::values(&h, dimension, count, budget)?;
            Value::of_each(values, |value| Value::Big(Cow::Borrowed(value)))
        }
        HilbertPolynomial => {
            let found = function::hilbert_polynomial(ring.h()?, ring.number(Dimension)?, budget)?;
            Value::Rational(found, budget.threads())
        }
        HilbertPolynomialInBinomials => {
            Value::Binomial(function::in_binomials(ring.h()?, ring.number(Dimension)?, budget)?)
        }
        _ => {
            let cause = format!(
                "groth computes the {} only for an input that has a pair",
                property.label()
            );
            return Err(Error::not_computed(cause));
        }
    })
}

/// The refusal of a degree where the input is a point.
pub(crate) fn degree_at_a_point() -> Error {
    let help = "`multiplicity` is that of the point. A degree belongs to a projective embedding: \
                give a Grassmannian without --at, or a flag variety with --weight";
    Error::new(ErrorKind::Undefined, "a point has no degree").with_help(help)
}

fn numerator<'a>(ring: &mut Finder<'a, '_>) -> Result<Numerator<'a>> {
    Ok(Numerator { h: ring.h()?, is_named: false })
}

fn a_invariant(ring: &mut Finder) -> Result<i64> {
    // Components of two dimensions settle it before any costly work.
    if ring.holds(Equidimensional)? {
        let regularity = ring.number(Regularity)?;
        if ring.holds(CohenMacaulay)? {
            return Ok(regularity as i64 - ring.number(Dimension)? as i64);
        }
    }
    Err(Error::not_computed(
        "this ring is not Cohen-Macaulay, and groth does not compute the a-invariant of such a ring",
    ))
}

/// A Gorenstein ring is Cohen–Macaulay and has a palindromic h. That is enough for a domain, by
/// Stanley's theorem, and for a hypersurface.
fn is_gorenstein(ring: &mut Finder) -> Result<bool> {
    if !(ring.holds(Equidimensional)? && ring.h()?.is_palindromic() && ring.holds(CohenMacaulay)?) {
        return Ok(false);
    }
    if linear_coefficient(ring.h()?)? <= 1 || ring.is_domain()? {
        return Ok(true);
    }
    Err(Error::not_computed(
        "the ring is Cohen-Macaulay with a palindromic h-vector, but that makes only a domain Gorenstein",
    ))
}

/// h_1, the codimension in the tangent space.
fn linear_coefficient(h: &Univariate) -> Result<usize> {
    let found = h.coefficients().get(1).map_or(Some(0), ToPrimitive::to_usize);
    found.ok_or_else(|| Error::disagreement("the tangent space is smaller than the variety"))
}
