use clap::Args;
use serde::Deserialize;

use super::Takes;
use super::flags::Flags;
use super::wanted::Only;
use crate::property::Property::{self, KlMu, KlPolynomial};
use crate::property::{Asked, Finder};
use crate::render::Document;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::{Input, Purpose};
use crate::{Budget, Result};

const USUAL: [Property; 2] = [KlPolynomial, KlMu];

/// The Kazhdan-Lusztig polynomial P_{X,W} of two permutations, or that of a point; and its mu
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth kl 14325 45312\n  groth kl --schubert-variety 45312 --at 14325"
)]
pub(in crate::request) struct Kl {
    #[command(flatten)]
    only: Only,
}

impl Flags for Kl {
    fn takes() -> Takes {
        Takes::InputOrBatch(Purpose::Indices)
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format().and(self.only.require(|property| USUAL.contains(&property)))
    }

    fn heading(&self) -> fn(&Input) -> Document<'_> {
        |input| input.family().heading_with_indices()
    }

    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(self.only.or(&USUAL).iter().map(|property| property.key()).collect())
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let outside = input.family().fault_of_the_point();
        if outside.is_none() && input.family().germ().is_none() {
            input.variety_for("kl")?;
        }
        let wanted = self.only.or(&USUAL);
        let found = Finder::new(input, Asked::default(), budget).into_all(&wanted, &wanted)?;
        let keys = Keys::new()
            .bare_if(wanted.len() == 1)
            .with_findings(found, |document, facts| document.facts(facts))
            .with(outside.filter(|_| wanted.len() > 1), |document, outside| {
                outside.iter().fold(document, |document, why| document.note(why))
            });
        Ok(Body::Keys(keys, to.result_format()?))
    }
}
