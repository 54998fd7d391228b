//! One file for each command.

pub mod check;
pub mod completions;
pub mod draw;
pub mod expand;
pub mod export;
pub mod hilbert;
pub mod invariants;
pub mod pairs;
pub mod poly;
pub mod zip;
