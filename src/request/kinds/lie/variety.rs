//! A Schubert or Richardson variety of G/P, with its coordinate ring.

use super::at_a_point;
use super::pair::only_in_type_a;
use crate::check::Report;
use crate::grassmannian::needs_a_point;
use crate::lie::Subvariety;
use crate::property::Property::*;
use crate::render::{Document, Picture, Script, Subject};
use crate::request::family::Family;
use crate::request::input::{Input, Line};
use crate::request::listings::{Inputs, Shard};
use crate::weyl::Element;
use crate::{Budget, CoreCache, Error, ErrorKind, Result, Variety};

const OF_THE_RING: &str =
    "the ring is the homogeneous coordinate ring, that of the affine cone over the variety";

impl Family for Subvariety {
    fn spell(&self, line: &mut Line) {
        self.spell_at(None, line);
    }

    fn notation(&self) -> Option<String> {
        Some(self.typeset_at(None))
    }

    fn varieties(&self, shard: Shard) -> Result<Inputs> {
        if self.bottom != self.space.origin {
            let cause = "varieties lists Schubert varieties, and none lies inside an opposite one";
            return Err(
                Error::new(ErrorKind::Undefined, cause).with_help("leave mu or opposite out")
            );
        }
        let whole = self.up_to(self.top);
        Ok(Box::new(shard.of(self.fixed_points()).map(move |top| match whole.space.weight {
            Some(_) => Input::new(whole.up_to(top)),
            None => at_a_point(whole.up_to(top), whole.bottom),
        })))
    }

    fn points(&self, only_classes: bool, shard: Shard) -> Result<Inputs> {
        let all: Box<dyn Iterator<Item = Element> + Send> = match only_classes {
            true => Box::new(self.classes(&Budget::default())?.into_iter()),
            false => Box::new(self.fixed_points()),
        };
        let whole = self.up_to(self.top);
        Ok(Box::new(shard.of(all).map(move |at| at_a_point(whole.up_to(whole.top), at))))
    }

    fn heading(&self) -> Document<'_> {
        self.keys(None)
            .property(VarietyDimension, self.dimension().into())
            .property(VarietyCodimension, self.codimension().into())
            .convention(OF_THE_RING)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        let takes_a_point = ["cone", "kl", "expand"].contains(&command);
        Err(if takes_a_point { needs_a_point(command) } else { only_in_type_a(command) })
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.cache = cache.cloned();
    }

    fn variables(&self) -> usize {
        self.variables(&Budget::default().with_max_memory(16 << 20)).unwrap_or(0)
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Script::of_subvariety(self, budget)
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        match subject {
            Some(Subject::HVector) => Picture::of_h(self.h_polynomial(budget)?, budget),
            _ => Picture::of_shifted(self, None, subject),
        }
    }
}
