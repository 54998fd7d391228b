use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::request::answer::Body;
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Result};

/// Dimension, codimension, degree of G, regularity and a-invariant
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth invariants 456123 145236\n  groth invariants --matrix-schubert 1432"
)]
pub(in crate::request) struct Invariants {
    /// Add a largest K-diagram in R_v, which witnesses the regularity of a 321-avoiding pair
    #[arg(long)]
    witness: bool,
}

impl Flags for Invariants {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        Ok(Body::Keys(
            input,
            input.family()?.invariants(self.witness, budget)?,
            to.result_format()?,
        ))
    }
}
