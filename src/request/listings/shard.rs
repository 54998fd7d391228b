//! One of several equal parts of a listing.

use crate::perm::check_shard;
use crate::{Error, Result, parse};

/// Shard `index` of `count`, counted from 1. It parses from `2/8`.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    pub(super) index: usize,
    pub(super) count: usize,
}

impl Shard {
    /// The whole listing.
    pub const ALL: Self = Self { index: 1, count: 1 };

    /// Refuses an index outside 1 to `count`, and over a million shards.
    pub fn new(index: usize, count: usize) -> Result<Self> {
        check_shard(index, count).map(|()| Self { index, count })
    }

    /// Its items, when they are dealt to the shards in turn. Making inputs of them comes afterwards,
    /// so that those of other shards cost little.
    pub(in crate::request) fn of<I: Iterator>(
        self,
        all: I,
    ) -> impl Iterator<Item = I::Item> + use<I> {
        all.skip(self.index - 1).step_by(self.count)
    }
}

impl std::str::FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (index, count) =
            text.split_once('/').ok_or_else(|| Error::invalid("write K/M, such as 2/8"))?;
        Self::new(parse::count(index)?, parse::count(count)?)
    }
}
