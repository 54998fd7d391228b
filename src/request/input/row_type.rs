//! The Lie type of a row. A column `type` could also hold the user's own remarks.
//!
//! One-line notation shows that a row is of type A, but a word is an element of every group. So a row
//! with a word is read as permutations only if nothing in it speaks of another type.

use std::borrow::Cow;

use super::header::Heading;
use super::row::{Cell, Row, Source};
use crate::parse::unwrapped;
use crate::request::kinds::lie::{SPACE, TYPE};
use crate::weyl::Group;
use crate::{Error, Result};

impl Cell<'_> {
    fn is_for_a_group(&self) -> bool {
        [TYPE.name, SPACE.name].contains(&self.heading.name)
    }

    fn says_type_a(&self) -> bool {
        self.heading.name == TYPE.name && unwrapped(&self.text).eq_ignore_ascii_case("a")
    }

    /// Whether it starts as a type or a space does, under its own heading.
    fn looks_like_a_group(&self) -> bool {
        let mut letters = unwrapped(&self.text).trim_start_matches(['[', '\'', '"']).chars();
        match self.heading.name {
            "type" => {
                letters.next().is_some_and(|first| "ABCDEFGabcdefg".contains(first))
                    && letters.next().is_none_or(|second| !second.is_alphabetic())
            }
            name => name == SPACE.name && self.text.contains(['(', '/']),
        }
    }

    fn holds_a_word(&self) -> bool {
        let text = self.text.to_ascii_lowercase();
        let starts_a_letter =
            |rest: &str| rest.starts_with(|c: char| c.is_numeric() || "_[".contains(c));
        self.heading.is_for_a_permutation()
            && (text.contains("word") || text.split('s').skip(1).any(starts_a_letter))
    }
}

impl<'a> Row<'a> {
    /// Gives it the type of the batch, unless it names its own.
    pub(super) fn add_type(&mut self, group: &'a str) -> Result<()> {
        if self.get(&["input"]).is_some() || self.is_typed_itself() {
            return Ok(());
        }
        if let Some(cell) = self.get(&[TYPE.name]) {
            let cause =
                format!("`{}` names no type, and could differ from --type", cell.heading.text);
            return Err(
                Error::invalid(cause).with_help("write a type such as B3 there, or nothing")
            );
        }
        let heading = Cow::Owned(Heading::new(TYPE.name, self.lines));
        self.cells.push(Cell { heading, text: group.into() });
        Ok(())
    }

    fn is_typed_itself(&self) -> bool {
        let has_a_word = self.filled().any(Cell::holds_a_word);
        let mut cells = self.filled().filter(|cell| cell.is_for_a_group() && !cell.says_type_a());
        cells.any(|cell| has_a_word || cell.looks_like_a_group())
    }

    /// Whether its elements are of a type that it names. It is an error if they only could be.
    pub(super) fn is_typed(&self) -> Result<bool> {
        let is_typed = self.is_typed_itself();
        if is_typed
            || !self.filled().any(Cell::holds_a_word)
            || self.filled().any(Cell::says_type_a)
        {
            return Ok(is_typed);
        }
        if self.source == Source::Sheet && self.cells.iter().any(Cell::is_for_a_group) {
            let error =
                Error::invalid("the cell of the type is empty, and a word could be of any type");
            return Err(error.with_help("fill it in; A stands for permutations"));
        }
        let is_a_type = |cell: &&Cell| {
            let name = unwrapped(&cell.text);
            let group = Group::factors_of(name).and_then(|factors| Group::new(&factors));
            cell.heading.name.is_empty() && group.is_ok_and(|group| group.letter() != Some('A'))
        };
        self.filled().find(is_a_type).map_or(Ok(false), |cell| {
            let cause = format!("the type under `{}` is not read", cell.heading.text);
            Err(Error::invalid(cause).with_help("head that column `type`"))
        })
    }
}
