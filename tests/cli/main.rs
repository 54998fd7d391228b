//! The binary, as a user runs it.

mod batches;
mod commands;
mod cones;
mod errors;
mod limits;
mod manual;
mod output;
#[path = "../support/mod.rs"]
mod support;
