use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::property::Property::{KlMu, KlPolynomial};
use crate::property::{Asked, Fact, Finder};
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Permutation, Result};

/// The Kazhdan-Lusztig polynomial P_{X,W} of two permutations, or that of a point; and its mu
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth kl 14325 45312\n  groth kl --schubert-variety 45312 --at 14325"
)]
pub(in crate::request) struct Kl {}

impl Flags for Kl {
    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(vec![KlPolynomial.key(), KlMu.key()])
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        if input.point().is_none() && input.richardson().is_none_or(|given| given.at.is_none()) {
            input.variety_for("kl")?;
        }
        let wanted = [KlPolynomial, KlMu];
        let found = Finder::new(input, Asked::default(), budget).into_all(&wanted, &wanted)?;
        found.limit.map_or(Ok(()), Err)?;
        let keys = Keys::new().with((input, found.facts), |document, (input, facts)| {
            let Ok(Fact::KazhdanLusztig(indices, _)) = &facts[0].1 else { return document };
            let document = match input.point() {
                Some(_) => document.facts(facts),
                None => document.at_point(&indices[0], &indices[1]).facts(facts),
            };
            match input.variety() {
                Some(_) => document,
                None => document.note(why_outside(input, indices)),
            }
        });
        Ok(Body::Keys(input, keys, to.result_format()?))
    }
}

fn why_outside(input: &Input, [w, at]: &[Permutation; 2]) -> String {
    let of_permutations = match w.bruhat_le(at) {
        true => "U is above W, so it is no point of X_W; the two look swapped",
        false => "U and W are incomparable, so U is no point of X_W",
    };
    let in_a_grassmannian = input.richardson().and_then(|variety| variety.fault_of_the_point());
    in_a_grassmannian.unwrap_or(of_permutations.to_owned())
}
