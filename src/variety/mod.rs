//! One type that answers every question about a pair or a ladder, and alone chooses the route.
//!
//! `state` has the type, `answers` and `cones` its questions, and `properties` its keys. `route` is the tree of
//! routes to h, and `choice` its root, where each question gets its route. `cost` says beforehand
//! what that will take.

mod answers;
mod by_turns;
mod cache;
mod choice;
mod cones;
mod cost;
mod expansion;
mod factors;
mod low_degrees;
mod points;
mod properties;
mod route;
mod state;
mod vexillary;

pub use cache::CoreCache;
pub use choice::Question;
pub use cost::Cost;
pub use expansion::Expansion;
pub(crate) use expansion::Indices;
pub(crate) use points::{Point, singular_points};
pub use state::Variety;
pub(crate) use state::remembered;
