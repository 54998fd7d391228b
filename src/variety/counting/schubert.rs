//! The routes for a matrix Schubert variety.
//!
//! Its h is the product over the blocks of a direct sum, each with fixed points in place of the
//! blocks before it. `docs/mathematics/matrix-schubert.md` has the rules.

use num_bigint::BigUint;

use super::super::vexillary;
use crate::pipes::{self, Transitions};
use crate::poly::Univariate;
use crate::series::{Method, Plan};
use crate::{AvoidingPair, Budget, ErrorKind, Pair, Permutation, Result, modular};

/// The numbers that the transition recurrence may remember in the first round: under a second.
const FIRST_ROUND: usize = 1 << 20;

/// Each round is this many times as long as the one before.
const GROWTH: usize = 4;

/// The automaton's memory in a round, for each number of the recurrence. A round of the automaton
/// then takes about a sixth of the time, as it starts anew each time and the recurrence does not.
const BYTES_FOR_THE_AUTOMATON: usize = 4;

/// A route for each block, chosen and not yet taken.
pub(crate) struct Blocks {
    /// The blocks that avoid 321 or 2143, which take polynomial time.
    plan: Plan,
    others: Vec<Permutation>,
    method: Method,
}

impl Blocks {
    pub(super) fn choose(pair: &Pair, budget: &Budget) -> Result<Self> {
        let (mut plan, mut others, mut methods) = (Plan::default(), Vec::new(), Vec::new());
        let (one_line, mut start, mut greatest) = (pair.w().one_line(), 0, 0);
        for (end, value) in pair.w().graph() {
            greatest = greatest.max(value);
            if greatest > end {
                continue;
            }
            let before = std::mem::replace(&mut start, end);
            if value == end {
                continue;
            }
            budget.poll()?;
            let block = (1..=before).chain(one_line[before..end].iter().copied());
            let block = Permutation::from_valid(block.collect());
            let own = Pair::matrix_schubert(&block)?;
            if let Some(avoiding) = AvoidingPair::of(&own) {
                plan.join(Plan::new(&avoiding, budget)?);
                methods.push(Method::Determinant);
            } else if let Some(ladder) = vexillary::ladder(&own)? {
                plan.join(Plan::new(ladder.pair(), budget)?);
                methods.push(Method::VexillaryLadder);
            } else {
                others.push(block);
                methods.push(Method::Automaton);
            }
        }
        let method = if let [only] = methods[..] { only } else { Method::Product };
        Ok(Self { plan, others, method })
    }

    pub(super) fn method(&self) -> Method {
        self.method
    }

    /// The plan, if it covers every block.
    pub(super) fn plan(&self) -> Option<&Plan> {
        self.others.is_empty().then_some(&self.plan)
    }

    pub(super) fn h_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        let others =
            self.others.iter().map(|u| pipes::h_polynomial(&Pair::matrix_schubert(u)?, budget));
        let mut factors = others.collect::<Result<Vec<_>>>()?;
        factors.push(self.plan.h_polynomial(budget)?);
        modular::product(factors, budget)
    }

    pub(super) fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        let others =
            self.others.iter().map(|u| by_turns(u, budget)).product::<Result<BigUint>>()?;
        Ok(others * self.plan.multiplicity(budget)?)
    }
}

/// The multiplicity of one block. The automaton is far faster on a random permutation, and the
/// transition recurrence on one that is nearly layered. No cheap test tells which, so they take
/// turns with growing allowances.
fn by_turns(u: &Permutation, budget: &Budget) -> Result<BigUint> {
    let pair = Pair::matrix_schubert(u)?;
    if let Some(mut transitions) = Transitions::new(u) {
        let (capacity, mut allowed) = (Transitions::capacity(budget), FIRST_ROUND);
        while allowed / GROWTH < capacity {
            let bytes = (BYTES_FOR_THE_AUTOMATON * allowed.min(capacity)) as u64;
            match pipes::sums::reduced_pipes(&pair, &budget.clone().with_max_memory(bytes)) {
                Err(error) if error.kind() == ErrorKind::MemoryLimit => {}
                done => return done,
            }
            if let Some(count) = transitions.count(allowed, budget)? {
                return Ok(count.into());
            }
            allowed = allowed.saturating_mul(GROWTH);
        }
    }
    pipes::sums::reduced_pipes(&pair, budget)
}
