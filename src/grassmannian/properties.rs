//! The properties of a Plücker ring.

use num_traits::ToPrimitive;

use super::Richardson;
use super::permutations::columns;
use crate::betti::{self, Factor, Factored, Generators};
use crate::groebner::Multidegree;
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::{Budget, Error, ErrorKind, Result, series};

/// Every reader of JSON holds an integer up to this exactly.
const MAX_VARIABLES: u64 = 1 << 53;

/// Here the K-polynomial has about 100 MB of digits.
const MAX_EXPANDED_CODIMENSION: usize = 20_000;

/// The refusal of something that a projective variety has only at a point.
pub(crate) fn needs_a_point(what: &str) -> Error {
    Error::new(ErrorKind::Undefined, format!("{what} needs a point of the variety"))
        .with_help("give the point with --at or a line `at =`, as a partition or an element; 0 and e are the least")
}

/// The number of variables of a coordinate ring, if it is a plain integer.
pub(crate) fn plain_count(variables: &impl ToPrimitive) -> Result<usize> {
    let cause = "the variables are too many for a plain integer; the Hilbert function in degree 1 counts them";
    let small = variables.to_u64().filter(|&count| count <= MAX_VARIABLES);
    small.and_then(|count| count.to_usize()).ok_or_else(|| Error::not_computed(cause))
}

/// Refuses the K-polynomial of a coordinate ring, if it is too long to expand.
pub(crate) fn require_a_short_k(codimension: usize) -> Result<()> {
    let cause = "the K-polynomial is too long to expand; it is h(t) (1 - t)^codimension";
    if codimension > MAX_EXPANDED_CODIMENSION { Err(Error::not_computed(cause)) } else { Ok(()) }
}

impl Richardson {
    pub(crate) fn variables(&self) -> Result<usize> {
        plain_count(&self.count_fixed_points())
    }

    pub(crate) fn codimension_of_the_ring(&self) -> Result<usize> {
        Ok(self.variables()? - self.dimension() - 1)
    }
}

impl Ring for Richardson {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            Variables | EmbeddingDimension => self.variables()?.into(),
            Dimension | Depth => (self.dimension() + 1).into(),
            Codimension => self.codimension_of_the_ring()?.into(),
            VarietyDimension => self.dimension().into(),
            VarietyCodimension => self.codimension().into(),
            VarietyGorenstein => self.is_locally_gorenstein().into(),
            Smooth | VarietySmooth => self.is_smooth().into(),
            CohenMacaulay => true.into(),
            Gorenstein => self.is_gorenstein().into(),
            Regularity => self.regularity().into(),
            Multiplicity => Value::from(match self.h.get() {
                Some(h) => h.multiplicity(),
                None => self.degree(budget)?,
            }),
            HVector => Value::Vector(self.h_polynomial(budget)?),
            KPolynomial if !asked.factors_k => {
                require_a_short_k(self.codimension_of_the_ring()?)?;
                return Ok(None);
            }
            Method if asked.scope == Scope::Invariants => Value::text(series::Method::LongestChain),
            Method => Value::text(series::Method::Determinant),
            Components | GrothendieckDegree | Core => {
                let cause = "the variety is irreducible, and has a pair only at a point";
                return Err(Error::new(ErrorKind::Undefined, cause));
            }
            GorensteinPoint | KlPolynomial => return Err(needs_a_point(property.key())),
            _ => return Ok(None),
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        _: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        if self.h.get().is_some() || count > self.regularity() {
            return Ok(None);
        }
        Ok(Some((self.start_of_h(count, budget)?, self.dimension() + 1)))
    }

    fn first(&self, _: Scope) -> &'static [Property] {
        &[Regularity, HVector]
    }
}

impl Factored for Richardson {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        if self.regularity() == 0 {
            return Ok(Vec::new());
        }
        self.limit_fixed_points(betti::MAX_VARIABLES)?;
        let weights: Vec<usize> = self.fixed_points().map(|point| point.iter().sum()).collect();
        // The sums of the variables of each weight are a system of parameters.
        let repeats = |&variable: &usize| weights[..variable].contains(&weights[variable]);
        let kept: Vec<_> = (0..weights.len()).filter(repeats).collect();
        let generate = move |budget: &Budget| {
            // The lead terms are the products of two points of which neither contains the other.
            let points: Vec<_> = self.fixed_points().collect();
            let pairs = (0..points.len()).flat_map(|b| (0..b).map(move |a| vec![a, b]));
            let is_lead =
                |x: &Vec<usize>| points[x[0]].iter().zip(&points[x[1]]).any(|(a, b)| a < b);
            let leads = pairs.filter(is_lead).collect();
            Ok(Generators { forms: self.quadrics(budget)?.forms, leads, kept: Some(kept.clone()) })
        };
        let multidegree = |point: &[usize]| columns(point).into_iter().map(Multidegree::unit).sum();
        let multidegrees = self.fixed_points().map(|point| multidegree(&point)).collect();
        let factor = Factor::weighted(weights, self.h_polynomial(budget)?.clone(), generate)
            .with_multidegrees(multidegrees);
        let is_of_lines = self.codimension() == 0 && self.k.min(self.width()) == 2;
        Ok(vec![if is_of_lines { factor.of_pfaffians(self.n, 4) } else { factor }])
    }
}
