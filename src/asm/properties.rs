//! The properties of the ring of an alternating sign matrix.

use super::Asm;
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::{Budget, Error, ErrorKind, Result, series};

impl Ring for Asm {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            Variables => self.variables().into(),
            Codimension => self.codimension(budget)?.into(),
            Components => Value::permutations(self.components(budget)?),
            Equidimensional => self.is_equidimensional(budget)?.into(),
            Smooth => self.essential_set().all(|(_, rank)| rank == 0).into(),
            Regularity => self.regularity(budget)?.into(),
            ProjectiveDimension => self.projective_dimension(budget)?.into(),
            Multiplicity => Value::from(self.multiplicity(budget)?),
            HVector => Value::Vector(self.h_polynomial(budget)?),
            GrothendieckDegree if self.is_irreducible() => {
                (self.codimension(budget)? + self.regularity(budget)?).into()
            }
            Method if asked.scope == Scope::Invariants => Value::text(series::Method::Resolution),
            Method => Value::text(self.method_of_the_series(budget)?),
            LargestDiagram | Core => {
                let cause = format!(
                    "an alternating sign matrix has no {}; that needs a pair or a ladder",
                    property.label()
                );
                return Err(Error::new(ErrorKind::Undefined, cause));
            }
            _ => return Ok(None),
        }))
    }

    /// That of the conditions whose minors have a degree below `count`.
    fn start_of_the_series(
        &self,
        count: usize,
        _: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        let small: Vec<_> = self.essential_set().filter(|(_, rank)| rank + 1 < count).collect();
        if small.len() == self.essential_set().count() {
            return Ok(None);
        }
        let smaller = Self::of_rank_conditions(self.height(), self.width(), &small)?;
        let h = smaller.h_polynomial(budget)?.clone();
        Ok(Some((h, self.variables() - smaller.codimension(budget)?)))
    }

    fn is_domain(&self, _: &Asked, _: &Budget) -> Result<bool> {
        Ok(self.is_irreducible())
    }

    /// The regularity and the depth need a resolution, which takes far longer than the series.
    fn first(&self, _: Scope) -> &'static [Property] {
        &[
            LargestDiagram,
            MultigradedKPolynomial,
            Components,
            Equidimensional,
            HVector,
            Series,
            KPolynomial,
            Multiplicity,
            EmbeddingDimension,
        ]
    }
}
