use clap::Args;
use serde::Deserialize;

use super::Takes;
use super::flags::Flags;
use crate::property::Value;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::request::kinds::ranks::table;
use crate::{Budget, Cell, Result};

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
    fn takes() -> Takes {
        Takes::Input
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let asm = input.rank_conditions()?;
        let antidiagonals = self.antidiagonals.then(|| asm.antidiagonals(budget)).transpose()?;
        let keys = Keys::new().with((asm, antidiagonals), |document, (asm, antidiagonals)| {
            let condition = |(cell, rank): (Cell, usize)| {
                Value::Record(vec![("cell", Value::Cell(cell)), ("rank", rank.into())])
            };
            let essential = Value::list(move || asm.essential_set().map(condition));
            let document = document
                .for_programs("rank_table", table(asm, |asm, i, j| asm.rank(i, j) as i64))
                .with("essential_set", "essential set", essential);
            antidiagonals.iter().fold(document, |document, all| {
                let each = Value::list(|| all.iter().map(|cells| Value::cells(cells)));
                document.for_programs("antidiagonals", each)
            })
        });
        Ok(Body::Keys(keys, to.result_format()?))
    }
}
