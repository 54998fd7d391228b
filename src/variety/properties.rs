//! The properties of a pair's ring, and those of its tangent cone.

use std::borrow::Cow;

use super::choice::Question;
use super::state::{LONGER_TEST_STEPS, SHORT_TEST_STEPS, Variety};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::{Budget, Error, Pair, Result, series};

impl Ring for Variety {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        let pair = self.pair();
        Ok(Some(match property {
            Variables => pair.variables().into(),
            Codimension => pair.codimension().into(),
            // The variety is irreducible, and a tangent cone of such a one is equidimensional.
            Equidimensional => true.into(),
            Components if self.is_domain(asked, budget)? => {
                let w = pair.matrix_schubert_permutation().filter(|_| self.ladder().is_none());
                Value::permutations(vec![w.unwrap_or_else(|| pair.w().clone())])
            }
            Components => {
                return Err(Error::not_computed("groth does not decompose a tangent cone"));
            }
            Homogeneous => self.decide_homogeneity(asked, budget)?.into(),
            GrothendieckDegree => (pair.codimension() + self.excess(asked.scope, budget)?).into(),
            Smooth if pair.avoids_321() => (self.excess(asked.scope, budget)? == 0).into(),
            Smooth => self.tangent_cone(budget)?.is_smooth().into(),
            EmbeddingDimension => self.tangent_cone(budget)?.embedding_dimension().into(),
            GorensteinPoint => {
                let cause = "a quick test has not decided whether the point is Gorenstein";
                self.is_gorenstein_point(budget)?.ok_or_else(|| not_decided(cause))?.into()
            }
            MultigradedKPolynomial => {
                Value::Multigraded(self.multigraded_k_polynomial(budget)?, pair.v().size())
            }
            KlPolynomial => {
                let polynomial = Cow::Borrowed(self.kl_polynomial(budget)?);
                Value::Indexed(Some(pair.variety_and_point().into()), polynomial)
            }
            LargestDiagram => self.heap(budget)?.largest_diagram().into(),
            Core => {
                let core = self.core(budget)?;
                let of = |u: Option<_>| u.map_or_else(|| Value::numbers(Vec::new()), Value::from);
                Value::Record(vec![("v", of(core.map(Pair::v))), ("w", of(core.map(Pair::w)))])
            }
            Method => Value::text(self.method(asked.scope, budget)?),
            _ if asked.scope == Scope::Cone => return self.of_the_cone(property, budget),
            _ => return self.of_the_ring(property, asked, budget),
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        if asked.scope != Scope::Cone {
            self.require_homogeneous(budget)?;
        }
        self.series_of_small_minors(count, budget)
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        // A cone whose h is 1 is an affine space.
        Ok(asked.scope != Scope::Cone
            || self.is_homogeneous(budget)?
            || self.tangent_cone(budget)?.is_smooth())
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        match scope {
            Scope::Cone if self.pair().avoids_321() => &[HVector, Series, Gorenstein],
            // The certificate finds h on its way.
            Scope::Cone => &[
                Core,
                CohenMacaulay,
                Regularity,
                AInvariant,
                Depth,
                ProjectiveDimension,
                HVector,
                Series,
            ],
            // A K-polynomial that cannot fit is refused before the work on h.
            _ => {
                &[LargestDiagram, MultigradedKPolynomial, KPolynomial, HVector, Series, Gorenstein]
            }
        }
    }
}

fn not_decided(cause: impl Into<String>) -> Error {
    Error::not_computed(cause).shown_as("not decided")
}

impl Variety {
    fn of_the_ring(
        &self,
        property: Property,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            // Every Schubert variety is.
            CohenMacaulay => true.into(),
            Regularity => {
                if !asked.is_in_passing {
                    self.require_homogeneous(budget)?;
                } else if !self.decide_homogeneity(asked, budget)? {
                    return Err(series::without_grading(self.pair(), Some(false)));
                }
                self.excess(asked.scope, budget)?.into()
            }
            Multiplicity => Value::from(self.multiplicity(budget)?),
            HVector => Value::Vector(self.series(budget)?.h_polynomial()),
            KPolynomial if !asked.factors_k => Value::Dense(self.k_polynomial(budget)?),
            _ => return Ok(None),
        }))
    }

    fn of_the_cone(&self, property: Property, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            // Such a variety is its own cone, and the level formula needs no series.
            CohenMacaulay if self.pair().avoids_321() => true.into(),
            Regularity if self.pair().avoids_321() => self.excess(Scope::Cone, budget)?.into(),
            CohenMacaulay => {
                let certificate = self.cone_certificate(budget)?;
                certificate.is_cohen_macaulay().ok_or_else(|| certificate.absence())?.into()
            }
            Regularity => {
                let certificate = self.cone_certificate(budget)?;
                certificate.regularity().ok_or_else(|| certificate.absence())?.into()
            }
            AInvariant if !self.pair().avoids_321() => {
                let certificate = self.cone_certificate(budget)?;
                Value::Small(certificate.a_invariant().ok_or_else(|| certificate.absence())? as i64)
            }
            ProjectiveDimension if !self.pair().avoids_321() => {
                let certificate = self.cone_certificate(budget)?;
                let depth = certificate.depth().ok_or_else(|| certificate.absence())?;
                (self.pair().variables() - depth).into()
            }
            Multiplicity => Value::from(self.cone_multiplicity(budget)?),
            HVector => Value::Vector(self.tangent_cone(budget)?.h_polynomial()),
            _ => return Ok(None),
        }))
    }

    fn decide_homogeneity(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        if !asked.is_in_passing {
            return self.is_homogeneous(budget);
        }
        if asked.scope == Scope::Cone {
            let cause = "a quick test has not decided whether the ideal is homogeneous";
            return self
                .is_homogeneous_within(LONGER_TEST_STEPS, budget)?
                .ok_or_else(|| not_decided(cause));
        }
        let found = self.is_homogeneous_within(SHORT_TEST_STEPS, budget)?;
        found.ok_or_else(|| series::without_grading(self.pair(), None))
    }

    /// deg G − ℓ(w). Where the ideal is homogeneous, h or its plan may have it already.
    fn excess(&self, scope: Scope, budget: &Budget) -> Result<usize> {
        if scope != Scope::Invariants
            && (self.homogeneous.get() == Some(&true) || self.pair().avoids_321())
        {
            if let Some(degree) = self.cone.get().and_then(|cone| cone.h_polynomial().degree()) {
                return Ok(degree);
            }
            if let Some(plans) = self.route.get().and_then(|route| route.plans()) {
                return Ok(plans.iter().map(|plan| plan.regularity()).sum());
            }
        }
        Ok(self.remembered_excess(budget)?.0)
    }

    fn method(&self, scope: Scope, budget: &Budget) -> Result<series::Method> {
        let (question, taken) = match scope {
            Scope::Invariants => (Question::Invariants, self.excess.get().map(|known| known.1)),
            _ => (Question::TangentCone, self.cone.get().map(|cone| cone.method())),
        };
        taken.map_or_else(|| Ok(self.choose(question, budget)?.method(question)), Ok)
    }
}
