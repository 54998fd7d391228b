//! One type that answers every question about an input, and alone chooses the route.
//!
//! `answers` has the type. `counting` chooses among the routes that count K-pipes, and `cost` says
//! beforehand what a route will take.

mod answers;
mod cost;
mod counting;
mod expansion;
mod vexillary;

pub use answers::Variety;
pub use cost::{Cost, Question};
pub(crate) use counting::Counting;
pub use expansion::Expansion;
