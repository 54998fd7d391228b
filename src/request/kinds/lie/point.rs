//! A Schubert or Richardson variety of G/P at one of its fixed points.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::pair::{only_in_type_a, usual};
use crate::betti::{Factor, Factored};
use crate::check::Report;
use crate::lie::{Germ, Subvariety};
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value, degree_at_a_point};
use crate::render::{Document, Picture, Subject};
use crate::request::family::{Family, is_no_whole_variety, not_whole};
use crate::request::input::Line;
use crate::request::kinds::schubert::why_no_point;
use crate::request::listings::{Inputs, Shard};
use crate::weyl::Element;
use crate::{Budget, CoreCache, Error, Result, Variety};

const OF_THE_SLICE: &str = "this is about the slice of the variety at its point, which has fewer variables than the variety has there";

#[derive(Debug)]
pub(super) struct WeylPoint {
    variety: Subvariety,
    at: Element,
    /// A point outside the variety has none, but a Kazhdan–Lusztig polynomial all the same.
    germ: OnceLock<Result<Germ>>,
}

impl WeylPoint {
    pub(super) fn new(variety: Subvariety, at: Element) -> Self {
        Self { variety, at, germ: OnceLock::new() }
    }

    fn whole(&self, listing: &str) -> Result<&Subvariety> {
        let is_whole = self.variety.is_implied(self.at);
        is_whole.then_some(&self.variety).ok_or_else(|| is_no_whole_variety(listing))
    }

    fn near(&self) -> Result<&Germ> {
        let make = || match self.fault_of_the_point() {
            Some(fault) => Err(Error::invalid(fault)),
            None => Ok(self.variety.germ(self.at)),
        };
        self.germ.get_or_init(make).as_ref().map_err(Clone::clone)
    }
}

impl Ring for WeylPoint {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        match (property, self.near()) {
            (KlPolynomial, Err(_)) => Ok(Some(Value::Indexed(None, Cow::default()))),
            (KlMu, Err(_)) => Ok(Some(num_bigint::BigUint::ZERO.into())),
            (Degree, _) => Err(degree_at_a_point()),
            (_, germ) => match (germ?, self.variety.of_the_whole(property, budget)?) {
                (germ, None) => germ.own(property, asked, budget),
                (_, found) => Ok(found),
            },
        }
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.near()?.is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.near().map_or(&[], |germ| germ.first(scope))
    }
}

impl Factored for WeylPoint {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.near()?.factors(budget)
    }
}

impl Family for WeylPoint {
    fn spell(&self, line: &mut Line) {
        self.variety.spell_at(Some(self.at), line);
    }

    fn notation(&self) -> Option<String> {
        Some(self.variety.typeset_at(Some(self.at)))
    }

    fn varieties(&self, shard: Shard) -> Result<Inputs> {
        self.whole("varieties")?.varieties(shard)
    }

    fn points(&self, only_classes: bool, shard: Shard) -> Result<Inputs> {
        self.whole("points")?.points(only_classes, shard)
    }

    fn heading(&self) -> Document<'_> {
        self.variety.keys(Some(self.at))
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual(self.near().ok(), scope)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        self.near().and_then(|_| Err(only_in_type_a(command)))
    }

    fn germ(&self) -> Option<Result<&Germ>> {
        Some(self.near())
    }

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.variety.share(cache);
        self.germ.get_mut().into_iter().flatten().for_each(|germ| germ.cache = cache.cloned());
    }

    fn fault_of_the_point(&self) -> Option<String> {
        let frame = &self.variety.space.group.frame;
        let fault = || match frame.is_below(self.at, self.variety.top) {
            true => "U is not above X, so it is no point of the opposite variety",
            false => why_no_point(frame.is_below(self.variety.top, self.at)),
        };
        (!self.variety.has(self.at)).then(|| fault().to_owned())
    }

    fn require_a_whole_variety(&self) -> Result<()> {
        let space = &self.variety.space;
        if space.weight.is_none() && self.at == space.origin { Ok(()) } else { Err(not_whole()) }
    }

    fn remark_on_the_pair(&self) -> Option<&'static str> {
        self.near().is_ok_and(|germ| germ.free > 0).then_some(OF_THE_SLICE)
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.variety.check_at(self.at, self.near()?, budget)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        match subject {
            Some(Subject::HVector) => {
                Picture::of_h(self.near()?.cone(budget)?.h_polynomial(), budget)
            }
            _ => {
                self.near().and_then(|_| Picture::of_shifted(&self.variety, Some(self.at), subject))
            }
        }
    }
}
