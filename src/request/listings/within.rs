//! `varieties` and `points`, which the [`Family`](crate::request::Family) of an input lists.

use clap::Args;
use serde::Deserialize;

use super::{Inputs, Shard};
use crate::request::input::Input;
use crate::{Error, Pair, Permutation, Result, limits, parse};

/// S_20 has over 10¹⁸ elements, so a larger number is likelier to be meant as a permutation.
const MAX_SIZE: usize = 20;

/// Every Schubert variety of S_N, of a type, of a space, or inside another; one a line
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth varieties 4 | groth singularities --batch - --format text\n  groth varieties --grassmannian 3,7 | groth invariants --batch - --only degree --format latex"
)]
pub struct Varieties {
    /// The size of the permutations
    #[arg(value_parser = parse::count)]
    n: Option<usize>,
}

impl Varieties {
    pub(super) fn inputs(&self, input: Option<&Input>, shard: Shard) -> Result<Inputs> {
        match (self.n, input) {
            (None, Some(input)) => input.family().varieties(shard),
            (Some(n), None) => all_flags(n)?.family().varieties(shard),
            _ => Err(Error::invalid("varieties takes either a size or a variety").with_help(
                "give N, --grassmannian K,N, --type TYPE, --space NAME or --schubert-variety W",
            )),
        }
    }
}

/// The flag variety, which is the Schubert variety of w₀.
fn all_flags(n: usize) -> Result<Input> {
    limits::check("the size for a list of all varieties", n, MAX_SIZE)
        .map_err(|error| error.with_help("for those inside X_W, give --schubert-variety W"))?;
    let longest = Permutation::new((1..=n).rev().collect())?;
    Pair::schubert_variety(&longest, None).map(Input::schubert_variety)
}

/// A Schubert or Richardson variety at each of its fixed points, one a line
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth points --schubert-variety 4231 | groth kl --batch - --format text\n  groth points --grassmannian 3,6 --lambda 3,2,1 --classes | groth cone --batch -"
)]
pub struct Points {
    /// One point of each double coset, along which the variety looks the same: the highest
    #[arg(long)]
    classes: bool,
}

impl Points {
    pub(super) fn inputs(&self, input: Option<&Input>, shard: Shard) -> Result<Inputs> {
        let input = input.ok_or_else(|| {
            Error::invalid("the variety is missing")
                .with_help("give --schubert-variety W, or --grassmannian K,N --lambda SHAPE")
        })?;
        input.family().points(self.classes, shard)
    }
}
