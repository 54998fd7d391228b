//! The properties of a ring, whatever input gave it.
//!
//! `table` has the key, the label and the meaning of each. A [`Ring`] gives those that it
//! has a route to, and `consequences` derives the others from them. A `Finder` finds each when it is
//! asked for, and once.

mod consequences;
mod finder;
mod ring;
mod table;
mod value;

pub(crate) use consequences::degree_at_a_point;
pub(crate) use finder::{Finder, Findings};
pub use ring::{Asked, Ring, Scope};
pub use table::Property;
pub use value::{Grid, Numerator, Tableau, Value};
