//! Results to text, with one file for each output language.
//!
//! An [`Answer`](crate::Answer) is written in any [`Format`], [`write_expansion`] streams terms, a [`Script`]
//! takes an ideal to a computer algebra system, and a [`Picture`] draws. All of them write only
//! numbers and their own words, or escape the rest, so no text of a user's can become code in their output.

mod betti;
mod csv;
mod document;
mod expansion;
mod json;
mod latex;
mod macaulay2;
mod picture;
mod script;
mod syntax;
mod table;
mod terminal;
mod text;
mod value;

pub(crate) use csv::{EXCEL_CHARACTERS, plain, without_apostrophes};
#[doc(hidden)]
pub use csv::{Sheet, Spoiled};
#[doc(hidden)]
pub use document::Document;
pub use expansion::write_expansion;
pub(crate) use expansion::write_terms;
pub use picture::*;
pub use script::*;
#[doc(hidden)]
pub use table::{Table, TableRow};

/// A language for results.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// For people. Its layout may change between releases.
    #[default]
    Text,
    /// One JSON object on one line.
    Json,
    /// A script for Macaulay2's `load`.
    Macaulay2,
    /// A fragment of LaTeX that needs no package.
    Latex,
    /// `Text`, with long values cut short, and a notice of that.
    Terminal,
}
