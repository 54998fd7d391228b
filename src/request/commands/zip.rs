use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, ErrorKind, Result};

/// Robichaux's zip algorithm: its rounds, D_zip^K, and its bound beside the true regularity
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth zip 6,7,8,1,2,3,4,5 1,2,6,3,4,7,5,8")]
pub(in crate::request) struct Zip {}

impl Flags for Zip {
    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(vec!["zip", "regularity", "lower_decomposable", "rounds", "filling", "diagram"])
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let variety = input.variety_for("zip")?;
        let heap = variety.heap(budget).map_err(|error| match error.kind() {
            ErrorKind::Undefined => error.or_ask("zip needs both permutations to avoid 321".into()),
            _ => error,
        })?;
        let found = (variety.regularity(budget)?, heap.zip(budget)?, heap);
        let keys = Keys::new().with(found, |document, (regularity, zip, heap)| {
            document.zip(zip, heap.shape(), *regularity)
        });
        Ok(Body::Keys(keys, to.result_format()?))
    }
}
