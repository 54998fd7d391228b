//! One file for each kind of input, with its keys.

mod asm;
mod grassmannian;
mod grassmannian_point;
mod half_ladder;
mod schubert_point;
mod variety;

pub(super) use grassmannian_point::GrassmannianPoint;
pub(super) use schubert_point::SchubertPoint;
