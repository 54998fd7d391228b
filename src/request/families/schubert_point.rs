//! A Schubert variety at a fixed point. Near U, X_W is an affine space of the dimension ℓ(U) times a
//! slice, which is the variety of a pair.

use std::borrow::Cow;

use crate::betti::{Factor, Factored};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Fact, Ring, Scope, degree_at_a_point};
use crate::render::Document;
use crate::request::family::{Family, usual_for_a_pair};
use crate::{Budget, Pair, Permutation, Result, Variety, schubert};

const OF_THE_SLICE: &str = "this is about the pair (v, w), the slice of X_W at U; it has l(U) variables fewer than X_W has there";

#[derive(Debug)]
pub(in crate::request) struct SchubertPoint {
    /// W and U, of one size.
    pub(in crate::request) indices: [Permutation; 2],
    /// A point outside the variety has none, but a Kazhdan–Lusztig polynomial all the same.
    pub(in crate::request) slice: Result<Variety>,
}

impl SchubertPoint {
    pub(in crate::request) fn new(w: &Permutation, at: &Permutation) -> Self {
        let n = w.size().max(at.size());
        let slice = Pair::schubert_variety(w, Some(at)).map(Variety::from);
        Self { indices: [w, at].map(|u| u.clone().padded(n)), slice }
    }

    fn slice(&self) -> Result<&Variety> {
        self.slice.as_ref().map_err(Clone::clone)
    }

    /// ℓ(U), which is what the variables of the slice lack to those of the flag variety.
    fn free_variables(&self) -> Result<usize> {
        let pair = self.slice()?.pair();
        let n = pair.v().size();
        Ok(n * (n - 1) / 2 - pair.variables())
    }
}

impl Ring for SchubertPoint {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Fact<'_>>> {
        let [w, at] = &self.indices;
        match property {
            KlPolynomial if self.slice.is_err() && !at.bruhat_le(w) => {
                return Ok(Some(Fact::KazhdanLusztig(self.indices.clone().into(), Cow::default())));
            }
            KlMu => return Ok(None),
            Degree => return Err(degree_at_a_point()),
            _ => {}
        }
        let free = self.free_variables()? as i64;
        if property == VarietyGorenstein {
            return Ok(Some(schubert::singularities(w, budget)?.is_gorenstein().into()));
        }
        Ok(self.slice()?.own(property, asked, budget)?.map(|fact| match (property, fact) {
            (Variables | EmbeddingDimension, Fact::Integer(count)) => Fact::Integer(count + free),
            (AInvariant, Fact::Integer(a)) => Fact::Integer(a - free),
            (Components, _) => Fact::Permutations(vec![w.clone()]),
            (_, fact) => fact,
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        let free = self.free_variables()?;
        let of_the_slice = self.slice()?.start_of_the_series(count, asked, budget)?;
        Ok(of_the_slice.map(|(h, dimension)| (h, dimension + free)))
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.slice()?.is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.slice.as_ref().map_or(&[], |slice| slice.first(scope))
    }
}

impl Factored for SchubertPoint {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.slice()?.factors(budget)
    }
}

impl Family for SchubertPoint {
    fn heading(&self) -> Document<'_> {
        let [w, at] = &self.indices;
        self.slice.as_ref().map_or_else(|_| Document::empty(), Variety::heading).at_point(w, at)
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        self.slice.as_ref().map_or_else(|_| usual_for_a_pair(scope), |slice| slice.usual(scope))
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        self.slice()
    }

    fn remark_on_the_pair(&self) -> Option<&'static str> {
        self.free_variables().is_ok_and(|free| free > 0).then_some(OF_THE_SLICE)
    }
}
