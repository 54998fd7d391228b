//! An element of a Weyl group, before its group is looked at.

use pest::Parser;

use super::entry::{Entry, Origin};
use super::permutation::{Grammar, Rule, label, require_label, unwrapped};
use super::words;
use crate::{Error, Result};

const FORM: &str = "write a reduced word on Bourbaki's nodes, as s2s1s2 or word:2,1,2; or e, w0, or in B, C and D signed:-3,1,2";

pub(crate) enum Written {
    /// Its letters count from 1.
    Word(Vec<usize>),
    Signed(Vec<i64>),
    Longest,
}

impl Entry {
    /// Whether its value is numbers alone, or the empty partition.
    pub(crate) fn is_a_list(&self) -> bool {
        self.partition(true).is_ok() || !self.value().contains(char::is_alphabetic)
    }

    /// The `v`, `w`, `u` or `x` before its value.
    pub(crate) fn label(&self) -> Option<char> {
        label(self.value())?.0
    }

    /// An element that may have the label `name`. Only a program's list is a word, since Sage and CHEVIE
    /// print lists in other conventions.
    pub(crate) fn element(&self, name: char) -> Result<Written> {
        self.written(name).map_err(|error| self.own(error))
    }

    fn written(&self, name: char) -> Result<Written> {
        let source = self.source();
        let (found, text) = label(self.value()).unwrap_or((None, self.value()));
        require_label(found, name)?;
        let text = unwrapped(text);
        if let Some((_, list)) =
            text.split_once(':').filter(|two| two.0.eq_ignore_ascii_case("signed"))
        {
            let items = list.split(|c| ",; \t[](){}".contains(c)).filter(|item| !item.is_empty());
            let entry = |item: &str| {
                item.replace('−', "-")
                    .parse()
                    .map_err(|_| source.invalid(item, "this is no entry", FORM))
            };
            return items.map(entry).collect::<Result<_>>().map(Written::Signed);
        }
        if self.is_a_list() && !text.is_empty() {
            if self.origin == Origin::Program {
                return self.partition(true).map(Written::Word);
            }
            let cause = "outside type A, bare numbers could be a word or a signed permutation, in several conventions";
            return Err(source.invalid(text, cause, FORM));
        }
        let mut matches = Grammar::parse(Rule::permutation, text).into_iter().flatten();
        let first = matches.next().filter(|first| first.as_rule() != Rule::EOI);
        let first = first.ok_or_else(|| Error::invalid("the element is empty").with_help(FORM))?;
        if let Some(other) = matches.find(|found| found.as_rule() == Rule::other) {
            return Err(source.unexpected(other.as_str(), FORM));
        }
        let letters = match (first.as_rule(), first.into_inner().next()) {
            (Rule::identity, None) => Vec::new(),
            (Rule::longest, None) => return Ok(Written::Longest),
            (Rule::generators, _) => words::generators(source, text)?,
            (Rule::word, Some(list)) if !list.as_str().is_empty() => {
                words::listed(source, list.as_str())?
            }
            _ => return Err(source.invalid(text, "this is no element of a Weyl group", FORM)),
        };
        Ok(Written::Word(letters.into_iter().map(words::number).collect()))
    }
}
