use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Result};

/// The Kazhdan-Lusztig polynomial of a point of a Schubert variety, and its mu
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth kl --schubert-variety 45312 --at 14325")]
pub(in crate::request) struct Kl {}

impl Flags for Kl {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let variety = input.variety_for("kl")?;
        let found = (variety.kl_polynomial(budget)?, variety.mu(budget)?);
        let keys = Keys::new().with(found, |document, (p, mu)| document.kazhdan_lusztig(p, mu));
        Ok(Body::Keys(input, keys, to.result_format()?))
    }
}
