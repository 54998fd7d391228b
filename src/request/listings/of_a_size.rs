//! `pairs` and `asms`.

use clap::Args;
use serde::Deserialize;

use super::{Member, Members, Shard};
use crate::perm::{all_pairs, avoiding_pairs, cores};
use crate::{Error, Pair, Result, asm, parse};

/// Every comparable 321-avoiding pair of S_N, or all pairs, or their cores; one `V W` a line
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth pairs 4 --shard 1/3 | groth invariants --batch -\n  groth pairs 5 --cores | groth cone --batch -"
)]
pub struct Pairs {
    /// The size of the permutations
    #[arg(value_parser = parse::count)]
    n: usize,

    /// Every pair v >= w, with or without 321
    #[arg(long, conflicts_with = "cores")]
    all: bool,

    /// Every core of size N: the pairs that cannot shrink
    #[arg(long)]
    cores: bool,

    /// One core of each class under the symmetries, with the size of its class after #
    #[arg(long, requires = "cores", conflicts_with = "all")]
    classes: bool,
}

impl Pairs {
    pub(super) fn members(&self, Shard { index, count }: Shard) -> Result<Members> {
        let n = self.n;
        Ok(match (self.all, self.cores, self.classes) {
            (true, true, _) => return Err(Error::invalid("give all= or cores=, and not both")),
            (_, false, true) => return Err(Error::invalid("classes= is for cores=True")),
            (true, ..) => Box::new(all_pairs(n)?.shard(index, count)?.map(Member::Pair)),
            (.., true) => Box::new(cores(n)?.classes().shard(index, count)?.map(Member::Class)),
            (_, true, _) => Box::new(cores(n)?.shard(index, count)?.map(Member::Pair)),
            _ => {
                Box::new(avoiding_pairs(n)?.shard(index, count)?.map(Pair::from).map(Member::Pair))
            }
        })
    }
}

/// Every alternating sign matrix of size N, one a line
#[derive(Clone, Debug, Args, Deserialize)]
#[serde(deny_unknown_fields)]
#[command(after_help = "Example:\n  groth asms 4 | groth invariants --batch - --lines asm")]
pub struct Asms {
    /// The size of the matrices
    #[arg(value_parser = parse::count)]
    n: usize,
}

impl Asms {
    pub(super) fn members(&self, Shard { index, count }: Shard) -> Result<Members> {
        Ok(Box::new(asm::all(self.n)?.shard(index, count)?.map(Member::Asm)))
    }
}
