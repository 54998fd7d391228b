//! What a front end needs to offer the kinds as forms.

use serde::Serialize;

use super::{KEYS, KINDS, lie};
use crate::Result;
use crate::parse::{Entries, Holds, Key, Repeats};

/// A key of a kind.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Declared {
    name: &'static str,
    has_rows: bool,
    repeats: bool,
}

/// The keys of each kind.
pub fn kinds() -> Vec<Vec<Declared>> {
    let declared = |key: &Key| Declared {
        name: key.name,
        has_rows: key.holds == Holds::Rows,
        repeats: key.repeats == Repeats::Freely,
    };
    KINDS.iter().map(|kind| kind.keys().map(declared).collect()).collect()
}

/// A type by its name and its Cartan matrix, and perhaps a weight.
#[derive(Debug, Serialize)]
pub struct Diagram {
    name: String,
    cartan: Vec<Vec<i32>>,
    weight: Option<Vec<i64>>,
}

/// That of the `--type` and `--weight`, or the `--space`, among these flags.
pub fn diagram(flags: &str) -> Result<Diagram> {
    let space = lie::space(&Entries::of_flags(flags, &KEYS)?)?;
    let (name, cartan) = (space.group.to_string(), space.group.cartan.clone());
    Ok(Diagram { name, cartan, weight: space.weight })
}
