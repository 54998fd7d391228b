use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Result};

/// The rank table and the essential set, for the Python and the Macaulay2 package
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(hide = true)]
pub(in crate::request) struct Conditions {
    /// Add the generators of the lead ideal
    #[arg(long)]
    antidiagonals: bool,
}

impl Flags for Conditions {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let asm = input.rank_conditions()?;
        let antidiagonals = self.antidiagonals.then(|| asm.antidiagonals(budget)).transpose()?;
        let keys = Keys::new().with((asm, antidiagonals), |document, (asm, antidiagonals)| {
            document.conditions(asm, antidiagonals.as_deref())
        });
        Ok(Body::Keys(input, keys, to.result_format()?))
    }
}
