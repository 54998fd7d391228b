//! The properties of a coordinate ring. It is a Cohen–Macaulay domain, so all follow from h.

use num_bigint::BigInt;
use num_traits::Zero;

use super::hilbert_function::{by_alcoves, by_weyl};
use super::{Subvariety, cones};
use crate::betti::{self, Factor, Factored};
use crate::grassmannian::{needs_a_point, plain_count, require_a_short_k};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::variety::remembered;
use crate::{Budget, Error, ErrorKind, Result, limits, series};

impl Subvariety {
    pub(crate) fn weight(&self) -> Result<&[i64]> {
        let cause = "a coordinate ring needs the weight of an embedding";
        self.space.weight.as_deref().ok_or_else(|| Error::new(ErrorKind::Undefined, cause))
    }

    /// The first `count` values of the Hilbert function.
    pub(crate) fn values(&self, count: usize, budget: &Budget) -> Result<Vec<BigInt>> {
        match self.codimension() {
            0 => by_weyl(&self.space.group, self.weight()?, count, budget),
            _ => by_alcoves(self, self.weight()?, count, budget),
        }
    }

    /// The first `count` coefficients of h.
    fn start_of_h(&self, count: usize, budget: &Budget) -> Result<Vec<BigInt>> {
        let mut h = self.values(count, budget)?;
        for _ in 0..=self.dimension() {
            budget.poll()?;
            for k in (1..h.len()).rev() {
                let (before, rest) = h.split_at_mut(k);
                rest[0] -= &before[k - 1];
            }
        }
        Ok(h)
    }

    pub(crate) fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        remembered(&self.h, || {
            // The a-invariant is negative, so the last two are a check.
            let mut h = self.start_of_h(self.dimension() + 3, budget)?;
            if !h.drain(self.dimension() + 1..).all(|entry| entry.is_zero()) {
                return Err(Error::disagreement(
                    "the Hilbert function is no polynomial of its degree",
                ));
            }
            let h = Univariate::new(h);
            series::require_numerator(&h).map(|()| h)
        })
    }

    /// The dimension of its linear span.
    pub(crate) fn variables(&self, budget: &Budget) -> Result<usize> {
        let count =
            remembered(&self.variables, || match self.h.get().map(Univariate::coefficients) {
                Some(h) => Ok(h.get(1).cloned().unwrap_or_default() + self.dimension() + 1),
                None => Ok(self.values(2, budget)?.swap_remove(1)),
            })?;
        plain_count(count)
    }

    pub(crate) fn codimension_of_the_ring(&self, budget: &Budget) -> Result<usize> {
        Ok(self.variables(budget)? - self.dimension() - 1)
    }
}

impl Ring for Subvariety {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            Variables | EmbeddingDimension => self.variables(budget)?.into(),
            Dimension | Depth => (self.dimension() + 1).into(),
            Codimension => self.codimension_of_the_ring(budget)?.into(),
            CohenMacaulay => true.into(),
            Gorenstein => self.h_polynomial(budget)?.is_palindromic().into(),
            Regularity => self.h_polynomial(budget)?.degree().unwrap_or(0).into(),
            HVector => Value::Vector(self.h_polynomial(budget)?),
            KPolynomial if !asked.factors_k => {
                require_a_short_k(self.codimension_of_the_ring(budget)?)?;
                return Ok(None);
            }
            Method => {
                Value::text(if self.codimension() == 0 { "Weyl's formula" } else { "alcove model" })
            }
            Smooth => return self.of_the_whole(VarietySmooth, budget),
            Components | GrothendieckDegree | Core | MultigradedKPolynomial => {
                let cause = "the variety is irreducible, and has a pair only at a point";
                return Err(Error::new(ErrorKind::Undefined, cause));
            }
            GorensteinPoint | KlPolynomial => return Err(needs_a_point(property.key())),
            _ => return self.of_the_whole(property, budget),
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        _: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        if self.h.get().is_some() || !(1..self.dimension()).contains(&count) {
            return Ok(None);
        }
        Ok(Some((Univariate::new(self.start_of_h(count, budget)?), self.dimension() + 1)))
    }

    fn first(&self, _: Scope) -> &'static [Property] {
        &[Regularity, HVector]
    }
}

impl Factored for Subvariety {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        if self.codimension_of_the_ring(budget)? == 0 {
            return Ok(Vec::new());
        }
        limits::check(
            "the number of variables in one factor",
            self.variables(budget)?,
            betti::MAX_VARIABLES,
        )?;
        let depths = self.ambient(budget)?.depths();
        let heights = depths.iter().map(|depth| depth.iter().sum::<i64>() as usize).collect();
        let h = self.h_polynomial(budget)?.clone();
        let factor = Factor::of_basis(heights, h, |budget| self.groebner_basis(budget));
        Ok(vec![factor.with_multidegrees(depths.into_iter().map(cones::multidegree).collect())])
    }
}
