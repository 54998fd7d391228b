//! One request, one answer. Every front end makes an [`Input`] and a [`Request`], and shows the
//! [`Answer`] or the error.
//!
//! `commands` has a file for each request, and `families` one for each kind of input. `forms` reads
//! an input from a command line.

mod answer;
mod commands;
mod dispatch;
mod families;
mod family;
mod format;
mod forms;
mod input;
mod ring;

pub use answer::Answer;
pub use dispatch::{Request, Shortfall, Takes, answer, answer_or_part};
pub use family::Family;
pub use format::{Destination, FormatName};
pub use forms::{InputFlags, Open, display, ladder_file, permutation, read_failure};
pub use input::{Input, OfLine};
