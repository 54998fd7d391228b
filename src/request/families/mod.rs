//! One file for each kind of input, with its keys.

mod half_ladder;
mod variety;
