//! The ring of an input: that of its family, with the properties that its Betti table and its singular
//! locus give.

use std::sync::Arc;

use super::input::Input;
use crate::betti::{self, Options};
use crate::grassmannian::Richardson;
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::schubert::{Component, Singularities};
use crate::variety::{Point, remembered, singular_points};
use crate::{Budget, Permutation, Result};

impl Ring for Input {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        let family = self.family();
        match property {
            Betti | CohenMacaulayType | Level => {
                // A table is that of the tangent cone, which is the ring only if that is graded.
                if let Some(variety) = self.variety().filter(|_| asked.scope != Scope::Cone) {
                    variety.require_homogeneous(budget)?;
                } else if asked.scope != Scope::Cone {
                    family.own(Homogeneous, asked, budget)?;
                }
                let options = Options::default().over_the_rationals();
                Ok(Some(match property {
                    Betti => Value::Grid(Arc::new(self.betti(options, budget)?)),
                    _ => self.of_the_socle(property, options, budget)?,
                }))
            }
            VarietySmooth
            | VarietyRationallySmooth
            | VarietyGorenstein
            | VarietyFactorial
            | VarietyLocalCompleteIntersection
            | VarietyComponents
            | VarietyPoints => {
                if let Some(value) = family.own(property, asked, budget)? {
                    return Ok(Some(value));
                }
                let found = remembered(&self.locus, || Ok(family.locus(budget)?.map(Box::new)))?;
                found.as_ref().map(|found| self.of_the_locus(property, found, budget)).transpose()
            }
            _ => family.own(property, asked, budget),
        }
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        self.family().start_of_the_series(count, asked, budget)
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.family().is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.family().first(scope)
    }
}

impl Input {
    /// The Cohen–Macaulay type, or whether the ring is level.
    pub(super) fn of_the_socle(
        &self,
        property: Property,
        options: Options,
        budget: &Budget,
    ) -> Result<Value<'static>> {
        Ok(match property {
            Level => betti::is_level(self.family(), options, budget)?.into(),
            _ => betti::socle(self.family(), options, budget)?.dimension.into(),
        })
    }

    fn of_the_locus<'a>(
        &'a self,
        property: Property,
        found: &'a Singularities,
        budget: &Budget,
    ) -> Result<Value<'a>> {
        let below = self.family().in_a_grassmannian();
        Ok(match property {
            VarietySmooth | VarietyRationallySmooth => found.is_smooth().into(),
            VarietyGorenstein => found.is_gorenstein().into(),
            VarietyFactorial => found.is_factorial().into(),
            VarietyLocalCompleteIntersection => found.is_local_complete_intersection().into(),
            VarietyComponents => {
                Value::list(move || found.components().iter().map(move |x| component(x, below)))
            }
            _ => {
                let cache = self.variety().and_then(|variety| variety.cache.clone());
                let points = singular_points(found, cache, budget)?.into_iter();
                let points = points.map(|x| (below.map(|below| below.partition_under(&x.at)), x));
                Value::of_each(points.collect(), point)
            }
        })
    }
}

/// A record that starts with `at`, and in a Grassmannian with `partition`.
fn record<'a>(
    at: &'a Permutation,
    partition: Option<Vec<usize>>,
    rest: Vec<(&'static str, Value<'a>)>,
) -> Value<'a> {
    let partition = partition.map(|parts| ("partition", Value::numbers(parts)));
    Value::Record([("at", at.into())].into_iter().chain(partition).chain(rest).collect())
}

fn component<'a>(component: &'a Component, below: Option<&Richardson>) -> Value<'a> {
    let h = component.h_polynomial().coefficients().to_vec();
    let rest = vec![
        ("codimension", component.codimension().into()),
        ("kind", Value::text(component.kind())),
        ("multiplicity", component.multiplicity().into()),
        ("h_vector", Value::of_each(h, |entry| entry.magnitude().clone().into())),
        ("gorenstein", component.is_gorenstein().into()),
    ];
    record(component.at(), below.map(|below| below.partition_under(component.at())), rest)
}

fn point((partition, point): &(Option<Vec<usize>>, Point)) -> Value<'_> {
    let rest = vec![
        ("h_vector", Value::Vector(&point.h)),
        ("kl_polynomial", Value::Vector(&point.kl_polynomial)),
        ("gorenstein", point.is_gorenstein.map_or(Value::Absent("not decided"), Value::Bool)),
    ];
    record(&point.at, partition.clone(), rest)
}
