//! A product of pairs at its origin: one pair, or a Richardson variety near a point.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::{cones, locus};
use crate::betti::{Factor, Factored};
use crate::cone::{Certificate, Local, Resolution, TangentCone, Verdict};
use crate::groebner::{Halt, Meter, Metered};
use crate::pipes::{self, sums};
use crate::poly::{Monomial, Univariate, Variable};
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::schubert::Tables;
use crate::variety::remembered;
use crate::weyl::WordPair;
use crate::{Budget, Cell, CoreCache, Error, ErrorKind, Hint, Result, series};

/// The steps and the memory for a cone that nobody has asked for by name: a few tenths of a second.
const QUICK_STEPS: u64 = 3_000_000;
const QUICK_BYTES: u64 = 32 << 20;

#[derive(Debug)]
pub struct Germ {
    /// One, or the two of a Richardson variety that is no Schubert variety.
    pub(crate) pairs: Vec<WordPair>,
    /// The variables that are in none of them.
    pub(crate) free: usize,
    pub(crate) cache: Option<CoreCache>,
    cores: OnceLock<Vec<WordPair>>,
    cone: OnceLock<TangentCone>,
    certificate: OnceLock<Certificate>,
    is_gorenstein: OnceLock<bool>,
    kl_polynomial: OnceLock<Univariate>,
}

impl Germ {
    pub(crate) fn new(pairs: Vec<WordPair>, free: usize, cache: Option<CoreCache>) -> Self {
        let (cores, cone, certificate, is_gorenstein, kl_polynomial) = Default::default();
        Self { pairs, free, cache, cores, cone, certificate, is_gorenstein, kl_polynomial }
    }

    pub(crate) fn variables(&self) -> usize {
        self.free + self.pairs.iter().map(|pair| pair.word.len()).sum::<usize>()
    }

    pub(crate) fn codimension(&self) -> usize {
        self.pairs.iter().map(|pair| pair.codimension).sum()
    }

    /// Whether its ideal is homogeneous for every word.
    pub fn is_graded(&self) -> bool {
        self.pairs.iter().all(|pair| pair.codimension == 0 || pair.is_cominuscule())
    }

    /// Its one pair, for what depends on a word.
    pub(crate) fn pair(&self, what: &str) -> Result<&WordPair> {
        let [only] = &self.pairs[..] else {
            let cause = format!(
                "{what} is for one pair, and near this point the variety is a product of two"
            );
            return Err(
                Error::not_computed(cause).with_help("ask for each of its two Schubert varieties")
            );
        };
        Ok(only)
    }

    pub(crate) fn cores(&self, budget: &Budget) -> Result<&[WordPair]> {
        let find = || self.pairs.iter().filter_map(|pair| pair.core(budget).transpose()).collect();
        remembered(&self.cores, find).map(Vec::as_slice)
    }

    pub(crate) fn kl_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        let find = |tables: &mut Tables| {
            let times = |product: Univariate, pair| Ok(&product * &tables.of_words(pair, budget)?);
            self.pairs.iter().try_fold(Univariate::from_iter([1]), times)
        };
        remembered(&self.kl_polynomial, || match &self.cache {
            Some(cache) => cache.with_tables(find),
            None => find(&mut Tables::default()),
        })
    }

    fn find_cone(
        &self,
        wants_verdict: bool,
        meter: &mut Meter,
    ) -> Metered<(&TangentCone, Certificate)> {
        let (mut h, mut method) = (Univariate::from_iter([1]), series::Method::Smooth);
        let mut verdict = Some(Verdict::CohenMacaulay);
        let mut resolution = Resolution::of_cohen_macaulay_ring(&h);
        let mut is_gorenstein = Some(true);
        for core in self.cores(meter.budget)? {
            let mut find = || cones::of_core(core, wants_verdict, meter);
            let local: Local = match &self.cache {
                Some(cache) => cache.cone_of_words(core, wants_verdict, find),
                None => find(),
            }?;
            method = if method == series::Method::Smooth {
                local.method
            } else {
                series::Method::Product
            };
            verdict = verdict.zip(local.verdict).map(|(one, other)| one.max(other));
            is_gorenstein = is_gorenstein.zip(local.is_gorenstein).map(|(one, other)| one && other);
            (h, resolution) = (&h * &local.h, resolution.times(local.resolution));
        }
        if let Some(holds) = is_gorenstein {
            self.is_gorenstein.get_or_init(|| holds);
        }
        let sizes = (self.variables(), self.codimension());
        let cone = self.cone.get_or_init(|| TangentCone::new(sizes, h.into(), method));
        let is_final = verdict.as_ref().is_some_and(Verdict::is_final);
        let certificate =
            Certificate::new(cone, verdict.unwrap_or(Verdict::NoCertificate), resolution);
        if is_final {
            self.certificate.get_or_init(|| certificate.clone());
        }
        Ok((cone, certificate))
    }

    pub(crate) fn cone(&self, budget: &Budget) -> Result<&TangentCone> {
        let find = || self.find_cone(false, &mut Meter::unbounded(budget)).map(|found| found.0);
        self.cone.get().map_or_else(find, Ok).map_err(Halt::into_error)
    }

    /// `None` if a fixed number of steps does not find it.
    pub(crate) fn cone_if_quick(&self, budget: &Budget) -> Result<Option<&TangentCone>> {
        let budget = budget.clone().with_max_memory(budget.max_memory().min(QUICK_BYTES));
        match self.find_cone(false, &mut Meter::new(&budget, QUICK_STEPS)) {
            Err(Halt::Failed(error)) if !error.kind().is_limit() => Err(error),
            found => Ok(found.ok().map(|found| found.0)),
        }
    }

    pub(crate) fn certificate(&self, budget: &Budget) -> Result<Certificate> {
        let find = || self.find_cone(true, &mut Meter::unbounded(budget)).map(|found| found.1);
        let found =
            self.certificate.get().cloned().map_or_else(find, Ok).map_err(Halt::into_error)?;
        budget.poll().map(|()| found)
    }

    /// The ring is a Cohen–Macaulay domain with positive weights, so Stanley's criterion applies.
    pub(crate) fn is_gorenstein(&self, budget: &Budget) -> Result<bool> {
        let find = || {
            self.cores(budget)?.iter().try_fold(true, |all, core| {
                Ok(all && cones::k_polynomial(core, budget)?.is_palindromic_up_to_sign())
            })
        };
        remembered(&self.is_gorenstein, find).copied()
    }

    pub(crate) fn is_smooth(&self, budget: &Budget) -> Result<bool> {
        if let Some(cone) = self.cone.get() {
            return Ok(cone.is_smooth());
        }
        let is_rationally_smooth = self.kl_polynomial(budget)?.degree() == Some(0);
        self.cores(budget)?.iter().try_fold(is_rationally_smooth, |all, core| {
            Ok(all && locus::meets_kumars_test(core, budget)?)
        })
    }

    fn require_a_grading(&self) -> Result<()> {
        let cause = "the point is not cominuscule, so its ideal need not be homogeneous, and only its tangent cone has a series and a regularity here";
        let error = || Error::new(ErrorKind::Undefined, cause).shown_as("not computed");
        if self.is_graded() { Ok(()) } else { Err(error().or_ask(Hint::TangentCone)) }
    }

    fn excess(pairs: &[WordPair], budget: &Budget) -> Result<usize> {
        pairs.iter().map(|pair| pipes::top_excess(pair, budget)).sum()
    }
}

impl Ring for Germ {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        let is_of_the_ring = asked.scope != Scope::Cone || self.is_graded();
        let known =
            |found: Option<Value<'static>>, of: &Certificate| found.ok_or_else(|| of.absence());
        if is_of_the_ring && matches!(property, Regularity | HVector | Multiplicity) {
            self.require_a_grading()?;
        }
        Ok(Some(match property {
            Variables => self.variables().into(),
            Codimension => self.codimension().into(),
            Equidimensional => true.into(),
            Homogeneous => self.require_a_grading().map(|()| true)?.into(),
            GrothendieckDegree if let Some(cone) = self.cone.get().filter(|_| self.is_graded()) => {
                (self.codimension() + cone.h_polynomial().degree().unwrap_or(0)).into()
            }
            GrothendieckDegree => (self.codimension() + Self::excess(&self.pairs, budget)?).into(),
            Smooth => self.is_smooth(budget)?.into(),
            EmbeddingDimension => self.cone(budget)?.embedding_dimension().into(),
            GorensteinPoint => self.is_gorenstein(budget)?.into(),
            HVector => Value::Vector(self.cone(budget)?.h_polynomial()),
            Multiplicity if self.cone.get().is_none() && self.is_graded() => {
                let each = self.cores(budget)?.iter().map(|core| sums::reduced_pipes(core, budget));
                each.product::<Result<num_bigint::BigUint>>()?.into()
            }
            CohenMacaulay if is_of_the_ring => true.into(),
            Regularity if is_of_the_ring => match self.cone.get() {
                Some(cone) => cone.h_polynomial().degree().unwrap_or(0).into(),
                None => Self::excess(self.cores(budget)?, budget)?.into(),
            },
            CohenMacaulay | Regularity | ProjectiveDimension if !is_of_the_ring => {
                let found = self.certificate(budget)?;
                let value = match property {
                    CohenMacaulay => found.is_cohen_macaulay().map(Value::from),
                    Regularity => found.regularity().map(Value::from),
                    _ => found.depth().map(|depth| (self.variables() - depth).into()),
                };
                known(value, &found)?
            }
            KlPolynomial => Value::Indexed(None, Cow::Borrowed(self.kl_polynomial(budget)?)),
            KlMu => self
                .kl_polynomial(budget)?
                .mu(self.pairs.iter().map(WordPair::dimension).sum())
                .into(),
            MultigradedKPolynomial => {
                let pair = self.pair("the multigraded K-polynomial")?;
                let roots = pair.roots();
                let weight = |cell: Cell| {
                    let coordinates = roots[cell.row() - 1].coordinates.iter().copied();
                    Monomial::new((1..).map(Variable::Weight).zip(coordinates))
                };
                Value::Multigraded(sums::specialized(pair, weight, budget)?, pair.group.rank())
            }
            Method if asked.scope == Scope::Cone => Value::text(self.cone(budget)?.method()),
            Method => Value::text(series::Method::Automaton),
            Core => {
                let group = &self.pair("the core")?.group;
                let listed = |x| group.listed(&group.frame.word(x));
                let both = self.cores(budget)?.first().map(|core| [core.v, core.w].map(listed));
                let [v, w] = both.unwrap_or([(); 2].map(|()| Value::numbers(Vec::new())));
                Value::Record(vec![("v", v), ("w", w)])
            }
            Components | LargestDiagram => {
                return Err(Error::not_computed(format!(
                    "groth gives {} only in type A",
                    property.key()
                )));
            }
            _ => return Ok(None),
        }))
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        Ok(asked.scope != Scope::Cone || self.is_graded() || self.is_smooth(budget)?)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        match scope {
            // The certificate finds h on its way.
            Scope::Cone if !self.is_graded() => {
                &[CohenMacaulay, Regularity, AInvariant, HVector, Series]
            }
            _ => &[HVector, Series, KPolynomial, Gorenstein],
        }
    }
}

impl Factored for Germ {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.cores(budget)?.iter().map(|core| cones::factor(core, budget)).collect()
    }
}
