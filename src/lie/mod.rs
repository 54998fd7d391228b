//! Every Lie type: pairs, and the Richardson varieties of G/P with their points and their rings.
//!
//! `docs/mathematics/lie-types.md` has the formulas.

mod by_curves;
mod cones;
mod equations;
mod germ;
mod hilbert_function;
mod integers;
mod locus;
mod module;
mod quadrics;
mod ring;
mod space;
mod subvariety;

pub(crate) use cones::{minimal_equations, of_equations};
pub(crate) use germ::Germ;
pub(crate) use hilbert_function::by_alcoves;
pub(crate) use locus::count_curves;
pub(crate) use space::Space;
pub(crate) use subvariety::Subvariety;
