//! One request, one answer. Every front end makes an [`Input`] and a [`Request`], and shows the
//! [`Answer`] or the error.
//!
//! `commands` has a file for each request, and `kinds` one for each kind of input. `input` has the ways in, and
//! `listings` whole families of inputs.

mod answer;
mod commands;
mod dispatch;
mod family;
mod format;
mod input;
mod kinds;
mod listings;
mod ring;
mod survey;

pub use answer::Answer;
pub use dispatch::{Request, Shortfall, Takes, answer, answer_or_part};
pub use family::Family;
pub use format::{Destination, FormatName};
pub use input::*;
pub use kinds::for_forms::{diagram, kinds};
pub use listings::{Inputs, Listing, Member, Members, Shard};
pub use survey::{Outcome, lacks_memory, survey};
