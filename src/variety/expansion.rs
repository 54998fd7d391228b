//! Terms of G_{v,w}(t) that are counted, and found to be within the limits, before any is made.

use num_bigint::BigUint;

use super::Variety;
use crate::pipes::{self, Automaton, Subwords, Term, Terms};
use crate::series::{Degree, Plan, TermCounts};
use crate::weyl::WordPair;
use crate::{Budget, ErrorKind, Pair, Result};

/// Past this much work, which is some seconds, an exact count is not made just to refuse, or to
/// say how much a head leaves out.
const QUICK_COUNT: f64 = 1e11;

/// A selection of terms, ready to be listed.
#[derive(Clone, Debug)]
pub struct Expansion {
    pub(crate) indices: Indices,
    automaton: Automaton,
    degree: Option<usize>,
    counts: Option<TermCounts>,
    listed: usize,
}

/// The v and w of an expansion.
#[derive(Clone, Debug)]
pub(crate) enum Indices {
    Permutations(Pair),
    Words(Box<WordPair>),
}

impl Indices {
    pub(crate) fn subwords(&self) -> &dyn Subwords {
        match self {
            Self::Permutations(pair) => pair,
            Self::Words(pair) => &**pair,
        }
    }
}

impl TermCounts {
    pub(crate) fn of_words(pair: &WordPair, budget: &Budget) -> Result<Self> {
        Self::from_h(pair.codimension, &pipes::h_polynomial(pair, budget)?, budget)
    }
}

impl Variety {
    /// The terms of G_{v,w}(t) in these degrees, or only the first `head` of them.
    ///
    /// # Errors
    /// If more terms would be listed than the budget allows, or the automaton does not fit in it.
    pub fn expansion(
        &self,
        degree: Degree,
        head: Option<usize>,
        budget: &Budget,
    ) -> Result<Expansion> {
        let slow_count = self.plan(budget)?.filter(|plan| plan.work() >= QUICK_COUNT);
        if let (Degree::All, None) = (degree, head)
            && let Some(plan) = slow_count
        {
            refuse_without_counting(plan, budget)?;
        }
        let indices = Indices::Permutations(self.pair().clone());
        if slow_count.is_some()
            && let Some(expansion) = Expansion::uncounted(&indices, degree, head, budget)?
        {
            return Ok(expansion);
        }
        Expansion::counted(indices, self.term_counts(budget), degree, head, budget)
    }
}

impl Expansion {
    /// The terms of these degrees, or only the first `head` of them.
    ///
    /// # Errors
    /// As for [`Variety::expansion`].
    pub fn new(pair: &Pair, degree: Degree, head: Option<usize>, budget: &Budget) -> Result<Self> {
        Variety::from(pair.clone()).expansion(degree, head, budget)
    }

    pub(crate) fn of_words(
        pair: &WordPair,
        degree: Degree,
        head: Option<usize>,
        budget: &Budget,
    ) -> Result<Self> {
        let indices = Indices::Words(Box::new(pair.clone()));
        Self::counted(indices, TermCounts::of_words(pair, budget), degree, head, budget)
    }

    fn counted(
        indices: Indices,
        counts: Result<TermCounts>,
        degree: Degree,
        head: Option<usize>,
        budget: &Budget,
    ) -> Result<Self> {
        let counts = match counts {
            Err(error) if error.kind() == ErrorKind::MemoryLimit => {
                return Self::uncounted(&indices, degree, head, budget).ok().flatten().ok_or(error);
            }
            counts => counts?.select(degree),
        };
        let pair = indices.subwords();
        let listed = head.map_or(counts.total(), |head| counts.total().min(head.into()));
        budget.fit_terms("the expansion", &listed)?;
        let lowest = counts.by_degree().next().filter(|lowest| lowest.0 == pair.least_degree());
        let are_all_reduced =
            listed == BigUint::ZERO || lowest.is_some_and(|lowest| listed <= *lowest.1);
        let listed = usize::try_from(listed).unwrap_or(usize::MAX);
        let width = if are_all_reduced { listed.max(1) } else { usize::MAX };
        let automaton = Automaton::leading(pair, width, budget)?;
        let degree =
            counts.by_degree().next().map(|lowest| lowest.0).filter(|_| degree != Degree::All);
        Ok(Self { indices, automaton, degree, counts: Some(counts), listed })
    }

    /// The first `head` reduced pipes, if those are wanted and there are more than that.
    fn uncounted(
        indices: &Indices,
        degree: Degree,
        head: Option<usize>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (Degree::All | Degree::Least, Some(listed)) = (degree, head) else { return Ok(None) };
        budget.fit_terms("the expansion", &listed.into())?;
        let automaton = Automaton::leading(indices.subwords(), listed.saturating_add(1), budget)?;
        let mut walk = automaton.terms_of_degree(indices.subwords().least_degree());
        let is_cut = (0..=listed).all(|_| walk.advance().is_some());
        Ok(is_cut.then(|| Self {
            indices: indices.clone(),
            automaton,
            degree: None,
            counts: None,
            listed,
        }))
    }

    /// The numbers of terms in the chosen degrees, listed or not. It is `None` for a head of an
    /// expansion that would take long to count, or too much memory.
    pub fn counts(&self) -> Option<&TermCounts> {
        self.counts.as_ref()
    }

    /// The number of terms that are listed.
    pub fn listed(&self) -> usize {
        self.listed
    }

    /// Whether `head` left terms out.
    pub fn is_cut(&self) -> bool {
        self.counts().is_none_or(|counts| counts.total() > self.listed.into())
    }

    /// The listed terms, in the order of [`Automaton::terms`].
    pub fn terms(&self) -> impl Iterator<Item = Term> {
        self.walk().take(self.listed)
    }

    /// A walk that is right for its first [`listed`](Self::listed) terms.
    pub(crate) fn walk(&self) -> Terms<'_> {
        self.degree
            .map_or_else(|| self.automaton.terms(), |degree| self.automaton.terms_of_degree(degree))
    }
}

/// Every subset of the extra cells of a largest K-pipe gives another, so G has at least 2^reg terms.
fn refuse_without_counting(plan: &Plan, budget: &Budget) -> Result<()> {
    if plan.regularity() < 64 {
        return Ok(());
    }
    let count = format!("at least 2^{}", plan.regularity());
    Err(budget.too_many_terms("the expansion", count, BigUint::from(1u8) << plan.regularity()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_uncounted_head_begins_the_whole_and_leaves_a_reduced_pipe_out() {
        let budget = Budget::default();
        for pair in crate::perm::avoiding_pairs(6).unwrap() {
            let all: Vec<_> = Automaton::new(&pair, &budget).unwrap().terms().collect();
            let reduced =
                all.iter().filter(|term| term.cells().len() == pair.codimension()).count();
            for head in 0..=reduced {
                let found = Expansion::uncounted(
                    &Indices::Permutations((*pair).clone()),
                    Degree::All,
                    Some(head),
                    &budget,
                )
                .unwrap();
                let terms = found.map(|found| found.terms().collect::<Vec<_>>());
                assert_eq!(terms.as_deref(), (head < reduced).then(|| &all[..head]), "{pair:?}");
            }
        }
    }
}
