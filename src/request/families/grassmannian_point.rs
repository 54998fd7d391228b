//! A variety in a Grassmannian, in the affine chart around a fixed point. There it is a pair.

use std::borrow::Cow;

use crate::betti::{Factor, Factored};
use crate::grassmannian::Richardson;
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Fact, Ring, Scope, degree_at_a_point};
use crate::render::{Document, Picture, Subject};
use crate::request::family::{Family, usual_for_a_pair};
use crate::{Budget, Error, Result, Variety};

#[derive(Debug)]
pub(in crate::request) struct GrassmannianPoint {
    pub(in crate::request) variety: Richardson,
    at: Vec<usize>,
    /// A point outside the variety has none, but a Kazhdan–Lusztig polynomial all the same.
    pub(in crate::request) chart: Result<Variety>,
}

impl GrassmannianPoint {
    pub(in crate::request) fn new(variety: Richardson, at: Vec<usize>) -> Self {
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
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Fact<'_>>> {
        Ok(Some(match property {
            KlPolynomial => {
                let polynomial = match &self.chart {
                    Ok(chart) => Cow::Borrowed(chart.kl_polynomial(budget)?),
                    Err(_) => Cow::default(),
                };
                Fact::KazhdanLusztig(self.variety.indices(&self.at).into(), polynomial)
            }
            KlMu => return Ok(None),
            Degree => return Err(degree_at_a_point()),
            MultigradedKPolynomial => {
                let of_the_pair = self.chart()?.multigraded_k_polynomial(budget)?;
                Fact::Laurent(self.variety.in_its_own_weights(&of_the_pair), self.variety.n)
            }
            VarietyGorenstein => self.chart().map(|_| self.variety.is_locally_gorenstein())?.into(),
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

    fn is_domain(&self, _: &Asked, _: &Budget) -> Result<bool> {
        Ok(true)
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
    fn heading(&self) -> Document<'_> {
        let document = Document::for_richardson(&self.variety);
        self.chart.iter().fold(document, |document, chart| document.with_pair(chart.pair()))
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual_for_a_pair(scope)
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        self.chart()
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
