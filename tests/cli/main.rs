//! The binary, as a user runs it.

mod asms;
mod batches;
mod betti;
mod commands;
mod cones;
mod conformance;
mod errors;
mod grassmannians;
mod half_ladders;
mod hints;
mod kazhdan_lusztig;
mod lie_types;
mod limits;
mod listings;
mod manual;
mod output;
mod properties;
mod stored;
#[path = "../support/mod.rs"]
mod support;
mod surveys;
mod ways_in;
