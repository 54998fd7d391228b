//! Finding the properties that are wanted, and no others.

use std::borrow::Cow;

use num_bigint::BigUint;

use super::consequences::derive;
use super::{Asked, Property, Ring, Value};
use crate::poly::Univariate;
use crate::{Budget, Error, ErrorKind, Result};

/// The properties of one ring that have been found, or found to have no value.
pub(crate) struct Finder<'a, 'b> {
    ring: &'a dyn Ring,
    asked: Asked,
    budget: &'b Budget,
    found: Vec<(Property, Result<Value<'a>>)>,
    /// For each property of the table, its place in `found`.
    places: [Option<u8>; Property::ALL.len()],
}

/// Properties in the order in which they were asked for. The error of each says why it has no value.
pub(crate) struct Findings<'a> {
    pub(crate) facts: Vec<(Property, Result<Value<'a>>)>,
    /// The limit that ended the work, if one did. Its error names the properties that it left out.
    pub(crate) limit: Option<Error>,
}

impl<'a, 'b> Finder<'a, 'b> {
    pub(crate) fn new(ring: &'a dyn Ring, asked: Asked, budget: &'b Budget) -> Self {
        Self { ring, asked, budget, found: Vec::with_capacity(16), places: [None; _] }
    }

    /// One property.
    pub(crate) fn into_one(mut self, property: Property) -> Result<Value<'a>> {
        self.find(property)
    }

    /// One property that is a count.
    pub(crate) fn into_number(mut self, property: Property) -> Result<usize> {
        self.number(property)
    }

    /// Those that are `wanted`. One that is `required` and has no value is the error of the whole.
    pub(crate) fn into_all(
        mut self,
        wanted: &[Property],
        required: &[Property],
    ) -> Result<Findings<'a>> {
        let first = self.ring.first(self.asked.scope).iter().filter(|early| wanted.contains(early));
        let mut limit = None;
        for &property in first.chain(wanted) {
            match self.get(property) {
                Ok(_) => {}
                Err(error) if error.kind().is_limit() || error.kind() == ErrorKind::Cancelled => {
                    limit = Some(error);
                    break;
                }
                Err(error)
                    if error.kind() == ErrorKind::Undefined && !required.contains(&property) => {}
                Err(error) => return Err(error),
            }
        }
        Ok(match limit {
            None => Findings { facts: self.into_facts(wanted), limit: None },
            Some(limit) => self.with_what_costs_nothing(wanted, limit),
        })
    }

    fn with_what_costs_nothing(self, wanted: &[Property], limit: Error) -> Findings<'a> {
        let budget = self.budget.spent();
        let mut finder = Finder { budget: &budget, ..self };
        let mut missing = Vec::new();
        for &property in wanted {
            if finder.get(property).is_err() && finder.places[property as usize].is_none() {
                missing.push(property.label());
            }
        }
        Findings { facts: finder.into_facts(wanted), limit: Some(limit.with_missing(missing)) }
    }

    /// Those of `wanted` that were found, in its order. It has each property once.
    fn into_facts(mut self, wanted: &[Property]) -> Vec<(Property, Result<Value<'a>>)> {
        let mut count = 0;
        for &property in wanted {
            let Some(place) = self.places[property as usize] else { continue };
            if usize::from(place) != count {
                self.places[self.found[count].0 as usize] = Some(place);
                self.found.swap(count, place.into());
            }
            count += 1;
        }
        self.found.truncate(count);
        self.found
    }

    #[inline]
    pub(super) fn find(&mut self, property: Property) -> Result<Value<'a>> {
        let asked = self.asked;
        let budget = self.budget;
        match self.ring.own(property, &asked, budget)? {
            Some(fact) => Ok(fact),
            None => derive(property, self, &asked, budget),
        }
    }

    #[inline]
    fn get(&mut self, property: Property) -> Result<&Value<'a>> {
        let place = match self.places[property as usize] {
            Some(place) => place.into(),
            None => self.add(property)?,
        };
        self.found[place].1.as_ref().map_err(Error::clone)
    }

    fn add(&mut self, property: Property) -> Result<usize> {
        let fact = match self.find(property) {
            Err(error) if error.kind() != ErrorKind::Undefined => return Err(error),
            fact => fact,
        };
        self.places[property as usize] = Some(self.found.len() as u8);
        self.found.push((property, fact));
        Ok(self.found.len() - 1)
    }
}

fn of_another_type(property: Property) -> Error {
    Error::disagreement(format!("the {} was found with another type", property.label()))
}

/// The premises of a consequence, each found when it is first needed.
impl<'a> Finder<'a, '_> {
    pub(super) fn number(&mut self, property: Property) -> Result<usize> {
        match *self.get(property)? {
            Value::Small(number @ 0..) => Ok(number as usize),
            _ => Err(of_another_type(property)),
        }
    }

    pub(super) fn holds(&mut self, property: Property) -> Result<bool> {
        match *self.get(property)? {
            Value::Bool(holds) => Ok(holds),
            _ => Err(of_another_type(property)),
        }
    }

    pub(super) fn h(&mut self) -> Result<&'a Univariate> {
        match *self.get(Property::HVector)? {
            Value::Vector(h) => Ok(h),
            _ => Err(of_another_type(Property::HVector)),
        }
    }

    /// h and the dimension of a series that is right below the degree `count`.
    pub(super) fn start_of_the_series(
        &mut self,
        count: usize,
    ) -> Result<(Cow<'a, Univariate>, usize)> {
        if self.places[Property::HVector as usize].is_none()
            && let Some((h, dimension)) =
                self.ring.start_of_the_series(count, &self.asked, self.budget)?
        {
            return Ok((Cow::Owned(h), dimension));
        }
        Ok((Cow::Borrowed(self.h()?), self.number(Property::Dimension)?))
    }

    pub(super) fn kl_mu(&mut self) -> Result<BigUint> {
        let Value::Indexed(Some(indices), polynomial) = self.get(Property::KlPolynomial)? else {
            return Err(of_another_type(Property::KlPolynomial));
        };
        Ok(polynomial.mu(indices[0].length().saturating_sub(indices[1].length())))
    }

    pub(super) fn is_domain(&mut self) -> Result<bool> {
        self.ring.is_domain(&self.asked, self.budget)
    }
}
