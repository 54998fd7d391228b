//! One file for each kind of input, with its keys.

mod asm;
mod half_ladder;
mod variety;
