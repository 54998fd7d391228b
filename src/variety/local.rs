//! The choice among the routes to the cone of a core.

use num_bigint::BigUint;

use super::{Counting, vexillary};
use crate::cone::{self, Local, Verdict};
use crate::series::Method;
use crate::{Budget, Pair, Result, modular};

/// A route for each block of a core, chosen and not yet taken. A smooth point has none.
pub(super) struct Factors(Vec<Factor>);

pub(super) enum Factor {
    /// The block is homogeneous, so K-pipes give its h-vector.
    Counted(Counting),
    /// They give it for the ladder of a vexillary block.
    Vexillary(Counting),
    StandardBasis(Pair),
}

impl Factors {
    pub(super) fn choose(core: Option<&Pair>, budget: &Budget) -> Result<Self> {
        let (mut pending, mut factors) = (Vec::from_iter(core.cloned()), Vec::new());
        while let Some(pair) = pending.pop() {
            budget.poll()?;
            if pair.avoids_321() {
                factors.push(Factor::Counted(Counting::choose(&pair, budget)?));
            } else if let Some(ladder) = vexillary::ladder(&pair)? {
                factors.push(Factor::Vexillary(Counting::choose(ladder.pair(), budget)?));
            } else if let Some(blocks) = pair.blocks() {
                pending.extend(blocks);
            } else if cone::is_plainly_homogeneous(&pair, budget)? {
                factors.push(Factor::Counted(Counting::choose(&pair, budget)?));
            } else {
                factors.push(Factor::StandardBasis(pair));
            }
        }
        Ok(Self(factors))
    }

    /// The route of each factor, where that counts K-pipes.
    pub(super) fn countings(&self) -> impl Iterator<Item = Option<&Counting>> {
        self.0.iter().map(|factor| match factor {
            Factor::Counted(counting) | Factor::Vexillary(counting) => Some(counting),
            Factor::StandardBasis(_) => None,
        })
    }

    pub(super) fn method(&self) -> Method {
        match self.0.as_slice() {
            [] => Method::Smooth,
            [Factor::Counted(counting)] => counting.method(),
            [Factor::Vexillary(_)] => Method::VexillaryLadder,
            [Factor::StandardBasis(_)] => Method::StandardBasis,
            _ => Method::Product,
        }
    }

    pub(super) fn cone(&self, wants_verdict: bool, budget: &Budget) -> Result<Local> {
        let (mut polynomials, mut verdict) = (Vec::new(), Some(Verdict::CohenMacaulay));
        for factor in &self.0 {
            polynomials.push(match factor {
                // Schubert varieties are Cohen–Macaulay, and by Li and Yong so are vexillary cones.
                Factor::Counted(counting) | Factor::Vexillary(counting) => {
                    counting.h_polynomial(budget)?
                }
                Factor::StandardBasis(pair) => {
                    let local = cone::by_standard_basis(pair, wants_verdict, budget)?;
                    verdict = verdict.zip(local.verdict).map(|(a, b)| a.max(b));
                    local.h
                }
            });
        }
        Ok(Local { h: modular::product(polynomials, budget)?, method: self.method(), verdict })
    }

    /// The degree of h by the level formula, if that reaches every factor.
    pub(super) fn degree(&self) -> Option<(usize, Method)> {
        let degrees = self.countings().map(|counting| Some(counting?.plan()?.regularity()));
        let is_one_count = matches!(self.0.as_slice(), [Factor::Counted(_)]);
        Some((
            degrees.sum::<Option<_>>()?,
            if is_one_count { Method::LevelFormula } else { self.method() },
        ))
    }

    /// h(1), if every factor has a way to it that is shorter than finding h.
    pub(super) fn multiplicity(&self, budget: &Budget) -> Option<Result<BigUint>> {
        let countings: Vec<_> = self.countings().collect::<Option<_>>()?;
        Some(countings.into_iter().map(|counting| counting.multiplicity(budget)).product())
    }
}
