//! One request, one answer. Every front end makes an [`Input`] and a [`Request`], and shows the
//! [`Answer`] or the error.
//!
//! `commands` has a file for each request, and `kinds` one for each kind of input. `input` has the ways in.

mod answer;
mod commands;
mod dispatch;
mod family;
mod format;
mod input;
mod kinds;
mod ring;

pub use answer::Answer;
pub use dispatch::{Request, Shortfall, Takes, answer, answer_or_part};
pub use family::Family;
pub use format::{Destination, FormatName};
pub use input::*;
