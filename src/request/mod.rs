//! One request, one answer. Every front end makes an [`Input`] and a [`Request`], and shows the
//! [`Answer`] or the error.
//!
//! `commands` has a file for each request, and `families` one for each kind of input. `flags` reads
//! an input from a command line.

mod answer;
mod commands;
mod families;
mod family;
mod flags;
mod form;
mod format;
mod input;

pub use answer::Answer;
pub use family::Family;
pub use flags::{InputFlags, Open, display, read_failure};
pub use form::{Request, Takes, answer};
pub use format::{Destination, FormatName};
pub use input::Input;
