//! Richardson varieties in a Grassmannian, named by partitions.
//!
//! `docs/mathematics/grassmannians.md` has the formulas.

mod locus;
mod permutations;
mod points;
mod properties;
mod quadrics;
mod richardson;
mod series;

pub(crate) use properties::{needs_a_point, plain_count, require_a_short_k};
pub(crate) use quadrics::Quadrics;
pub(crate) use richardson::{Part, Richardson, spelled};
