//! A variety in a Grassmannian, in the affine chart around a fixed point. There it is a pair.

use std::borrow::Cow;

use super::notation;
use crate::betti::{Factor, Factored};
use crate::grassmannian::Richardson;
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value, degree_at_a_point};
use crate::render::{Document, Picture, Subject};
use crate::request::family::{Family, not_whole, usual_for_a_pair};
use crate::request::input::Line;
use crate::schubert::Singularities;
use crate::{Budget, CoreCache, Error, Permutation, Result, Variety};

#[derive(Debug)]
pub(super) struct GrassmannianPoint {
    variety: Richardson,
    at: Vec<usize>,
    /// A point outside the variety has none, but a Kazhdan–Lusztig polynomial all the same.
    chart: Result<Variety>,
}

impl GrassmannianPoint {
    pub(super) fn new(variety: Richardson, at: Vec<usize>) -> Self {
        let chart = match variety.fault_of_the_point() {
            Some(fault) => {
                Err(Error::invalid(fault).with_help("a point contains mu, and lies inside lambda"))
            }
            None => variety.pair(&at).map(Variety::from),
        };
        Self { variety, at, chart }
    }

    fn chart(&self) -> Result<&Variety> {
        self.chart.as_ref().map_err(Clone::clone)
    }
}

impl Ring for GrassmannianPoint {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        Ok(Some(match property {
            KlPolynomial => {
                let polynomial = match &self.chart {
                    Ok(chart) => Cow::Borrowed(chart.kl_polynomial(budget)?),
                    Err(_) => Cow::default(),
                };
                Value::Indexed(Some(self.indices()?.into()), polynomial)
            }
            KlMu => return Ok(None),
            Degree => return Err(degree_at_a_point()),
            MultigradedKPolynomial => {
                let of_the_pair = self.chart()?.multigraded_k_polynomial(budget)?;
                Value::Multigraded(self.variety.in_its_own_weights(&of_the_pair), self.variety.n)
            }
            VarietyGorenstein | VarietySmooth => {
                return self.chart().and_then(|_| self.variety.own(property, asked, budget));
            }
            _ => return self.chart()?.own(property, asked, budget),
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        self.chart()?.start_of_the_series(count, asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.chart.as_ref().map_or(&[], |chart| chart.first(scope))
    }
}

impl Factored for GrassmannianPoint {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.chart()?.factors(budget)
    }
}

impl Family for GrassmannianPoint {
    fn spell(&self, line: &mut Line) {
        self.variety.spell(line);
    }

    fn heading(&self) -> Document<'_> {
        let document = super::grassmannian::heading(&self.variety);
        self.chart.iter().fold(document, |document, chart| document.with_pair(chart.pair()))
    }

    fn notation(&self) -> Option<String> {
        Some(notation::at(&self.variety.notation()?, &notation::partition(&self.at)))
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual_for_a_pair(scope)
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        self.chart()
    }

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.chart.iter_mut().for_each(|chart| chart.share(cache));
    }

    fn indices(&self) -> Result<[Permutation; 2]> {
        Ok(self.variety.indices(&self.at))
    }

    fn fault_of_the_point(&self) -> Option<String> {
        self.variety.fault_of_the_point()
    }

    fn require_a_whole_variety(&self) -> Result<()> {
        Err(not_whole())
    }

    fn locus(&self, budget: &Budget) -> Result<Option<Singularities>> {
        self.chart().and_then(|_| self.variety.locus(budget))
    }

    fn in_a_grassmannian(&self) -> Option<&Richardson> {
        Some(&self.variety)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        match (self.chart()?, subject) {
            (_, subject @ (None | Some(Subject::Ladder))) => {
                Picture::of_richardson(&self.variety, subject, budget)
            }
            (chart, subject) => chart.picture(subject, budget),
        }
    }
}
