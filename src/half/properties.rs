//! The properties of a symmetric or Pfaffian ladder.

use super::{HalfLadder, Symmetry};
use crate::betti::{Factor, Factored};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::{Budget, Error, ErrorKind, Result, series};

impl Ring for HalfLadder {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            Variables => self.variables().into(),
            Codimension => self.codimension().into(),
            CohenMacaulay => true.into(),
            Regularity => self.regularity(budget)?.into(),
            Multiplicity => Value::from(self.multiplicity(budget)?),
            HVector => Value::Vector(self.series(budget)?.h_polynomial()),
            LargestDiagram => self.largest_diagram(budget)?.into(),
            Method if asked.scope == Scope::Invariants => Value::text(series::Method::LevelFormula),
            Method => match &self.ordinary {
                Some(variety) => return variety.own(Method, asked, budget),
                None => Value::text(series::Method::Pfaffian),
            },
            Components | GrothendieckDegree | Core => {
                let cause = "the variety is irreducible, and has no pair of permutations";
                return Err(Error::new(ErrorKind::Undefined, cause));
            }
            _ => return Ok(None),
        }))
    }

    /// That of the generators below the degree `count`.
    fn start_of_the_series(
        &self,
        count: usize,
        _: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        let is_symmetric = self.symmetry() == Symmetry::Symmetric;
        let least_size = if is_symmetric { count } else { count.saturating_mul(2) };
        let mut small = self.marks().to_vec();
        small.retain(|mark| mark.size() < least_size);
        let smaller = match small.len() {
            0 => return Ok(Some((Univariate::from_iter([1]), self.variables()))),
            all if all == self.marks().len() => return Ok(None),
            _ if is_symmetric => {
                Self::in_symmetric_shape(self.behind.shape().clone(), &small, None)
            }
            _ => Self::skew_symmetric(Some(self.size()), &small, None),
        }?;
        let h = smaller.series(budget)?.h_polynomial().clone();
        Ok(Some((h, self.variables() - smaller.codimension())))
    }

    fn first(&self, _: Scope) -> &'static [Property] {
        &[MultigradedKPolynomial, Regularity, HVector, Series, KPolynomial, Gorenstein]
    }
}

impl Factored for HalfLadder {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        let h = || Ok(self.series(budget)?.h_polynomial().clone());
        let (rectangles, image) = self.rectangles();
        Factor::of_rectangles(rectangles.into_iter(), Some(image), true, h, budget)
    }
}
