//! One type that answers every question about an input, and alone chooses the route.
//!
//! `answers` has the type, and `cones` its answers about the tangent cone. `counting` chooses among
//! the routes that count K-pipes, and `local` among the routes for a core. `cost` says beforehand
//! what a route will take.

mod answers;
mod cache;
mod cones;
mod cost;
mod counting;
mod expansion;
mod local;
mod vexillary;

pub use answers::Variety;
pub use cache::CoreCache;
pub use cost::{Cost, Question};
pub(crate) use counting::Counting;
pub use expansion::Expansion;
