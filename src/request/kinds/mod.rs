//! One file for each kind of input. It declares its keys, builds itself from entries, spells itself as
//! flags, and answers as a [`Family`](super::Family).

pub(super) mod for_forms;
pub(super) mod grassmannian;
mod grassmannian_point;
pub(super) mod half_ladder;
pub(super) mod ladder;
pub(super) mod lie;
mod notation;
pub(super) mod pair;
mod permutation;
pub(super) mod ranks;
pub(super) mod schubert;
pub(super) mod shape;

use std::sync::LazyLock;

use super::input::Input;
use crate::Result;
use crate::parse::{Entries, Key};

pub(super) struct Kind {
    /// Any one of these shows that entries are of this kind.
    markers: &'static [&'static Key],
    others: &'static [&'static Key],
    /// Those of its keys that hold partitions, with λ and μ first.
    partitions: &'static [&'static Key],
    read: fn(&Entries) -> Result<Input>,
}

/// Entries are of the last kind for which they have a marker.
const KINDS: &[Kind] = &[
    pair::KIND,
    schubert::KIND,
    ladder::KIND,
    ranks::MATRICES,
    ranks::CONDITIONS,
    half_ladder::SYMMETRIC_KIND,
    half_ladder::SKEW_KIND,
    grassmannian::KIND,
    lie::KIND,
];

/// The keys of all kinds, each once.
pub(super) static KEYS: LazyLock<Vec<&'static Key>> = LazyLock::new(|| {
    let mut all = Vec::new();
    for key in KINDS.iter().flat_map(Kind::keys) {
        if !all.contains(&key) {
            all.push(key);
        }
    }
    all
});

impl Kind {
    fn keys(&self) -> impl Iterator<Item = &'static Key> {
        self.markers.iter().chain(self.others).copied()
    }

    pub(super) fn has(&self, key: &Key) -> bool {
        self.keys().any(|own| own == key)
    }

    pub(super) fn marked_by(key: &Key) -> Option<&'static Self> {
        KINDS.iter().find(|kind| kind.markers.contains(&key))
    }
}

/// The chief markers of the kinds that have this key.
fn companions(key: &Key) -> Vec<&'static Key> {
    let kinds = KINDS.iter().filter(|kind| kind.has(key));
    kinds
        .flat_map(|kind| kind.markers.iter().take(2))
        .copied()
        .filter(|&marker| marker != key)
        .collect()
}

/// The one way from entries to an input.
pub(super) fn read(entries: Entries) -> Result<Input> {
    let marked = KINDS.iter().rev().find_map(|kind| {
        Some((kind, entries.iter().find(|entry| kind.markers.contains(&entry.key))?))
    });
    let Some((kind, marker)) = marked else {
        let wanted = entries.iter().next().map(|first| companions(first.key));
        return Err(entries.lack(&wanted.unwrap_or_default()));
    };
    if let Some(other) = entries.iter().find(|entry| !kind.has(entry.key)) {
        let fitting: Vec<_> = companions(other.key).iter().map(|key| other.spell(key)).collect();
        let help = match Kind::marked_by(other.key) {
            Some(_) => "no input has both".to_owned(),
            None => format!("it goes with {}", fitting.join(" or ")),
        };
        return Err(other.conflict(marker, help));
    }
    with_partitions(entries, kind.partitions, kind.read)
}

/// Reads entries whose values under these keys are partitions, with λ and μ first.
fn with_partitions(
    mut entries: Entries,
    keys: &[&'static Key],
    read: impl Fn(&Entries) -> Result<Input>,
) -> Result<Input> {
    if let [lambda, mu, ..] = keys {
        entries.split_skew(lambda, mu)?;
        entries.refuse_doubts(keys, |other| read(other).is_ok())?;
    }
    read(&entries)
}
