//! What the writers of an expansion share, and what a language tells them.

use std::io;

use crate::hilbert::Expansion;
use crate::variety::Indices;
use crate::weyl::spelled;

/// How a language writes a list of terms.
pub(super) struct Syntax {
    pub(super) header: String,
    /// What starts a positive and a negative term.
    pub(super) signs: [&'static str; 2],
    /// What starts the first term if it is positive.
    pub(super) first: &'static str,
    /// What stands before and after `row,column`.
    pub(super) cell: [&'static str; 2],
    pub(super) times: &'static str,
    /// The product of no cells.
    pub(super) one: &'static str,
    /// What ends every term.
    pub(super) end: &'static str,
    pub(super) between: &'static str,
    /// What stands in place of `between` after every so many terms.
    pub(super) break_every: Option<(usize, &'static str)>,
    pub(super) footer: String,
}

/// What the variables follow, outside type A.
pub(super) fn word_notice(expansion: &Expansion) -> Option<String> {
    let Indices::Words(pair) = &expansion.indices else { return None };
    let (group, v, w) = (&pair.group, spelled(&pair.word), spelled(&pair.group.frame.word(pair.w)));
    Some(format!("type {group}, on Bourbaki's nodes; t_j is the letter j of v = {v}, and w = {w}"))
}

pub(super) fn cut_notice(expansion: &Expansion) -> String {
    let total = expansion.counts().map_or("the".to_owned(), |counts| counts.total().to_string());
    format!("cut after {} of {total} terms", expansion.listed())
}

/// Visits the listed terms: the cells as indices in reading order, how many of the first of them
/// the last term had too, and whether the term is negative.
pub(super) fn for_each_term(
    expansion: &Expansion,
    mut visit: impl FnMut(&[u32], usize, bool) -> io::Result<()>,
) -> io::Result<()> {
    let mut walk = expansion.walk();
    for _ in 0..expansion.listed() {
        let shared = walk
            .advance()
            .ok_or_else(|| io::Error::other("the automaton has fewer terms than were counted"))?;
        visit(walk.taken(), shared, walk.is_negative())?;
    }
    if !expansion.is_cut() && expansion.listed() > 0 && walk.advance().is_some() {
        return Err(io::Error::other("the automaton has more terms than were counted"));
    }
    Ok(())
}
