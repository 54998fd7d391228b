//! The questions about the graded ring.

use num_bigint::BigUint;

use super::choice::{Choice, Question};
use super::state::{SHORT_TEST_STEPS, Variety, remembered};
use crate::ideal::Ideal;
use crate::poly::{Polynomial, Univariate};
use crate::series::{self, Invariants, Method, Series, TermCounts};
use crate::skew::Heap;
use crate::{AvoidingPair, Budget, Result, pipes};

impl Variety {
    /// The defining ideal: I_{L,M} for a ladder, and J_{v,w} for a pair.
    ///
    /// # Errors
    /// If the matrix and its blocks of minors do not fit in the budget.
    pub fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        match self.ladder() {
            Some(ladder) => Ideal::of_ladder(ladder, budget),
            None => Ideal::of_pair(self.pair(), budget),
        }
    }

    /// The heap of w in R_v, which gives D_top, a largest K-diagram and the zip algorithm.
    ///
    /// # Errors
    /// If v or w contains 321, or the heap does not fit in the budget.
    pub fn heap(&self, budget: &Budget) -> Result<Heap> {
        Heap::new(&AvoidingPair::new(self.pair().clone())?, budget)
    }

    /// The dimension, the degree of G, the regularity and the a-invariant. Costs O(n log n) for a
    /// matrix Schubert variety, at most O(ℓ(v)) more for a 321-avoiding pair, and otherwise up to
    /// a pass over the automaton.
    ///
    /// Where v contains 321, the test of homogeneity gets a fixed number of steps. If that does not
    /// [decide](Invariants::is_homogeneous) it, ask [`is_homogeneous`](Self::is_homogeneous) first.
    ///
    /// # Errors
    /// If the automaton is needed, and two of its layers do not fit in the budget.
    pub fn invariants(&self, budget: &Budget) -> Result<Invariants> {
        let is_homogeneous = self.is_homogeneous_within(SHORT_TEST_STEPS, budget)?;
        let (excess, method) = self.remembered_excess(budget)?;
        Ok(Invariants::new(self.pair(), excess, is_homogeneous, method))
    }

    pub(super) fn remembered_excess(&self, budget: &Budget) -> Result<(usize, Method)> {
        let find = || {
            let choice = self.choose(Question::Invariants, budget)?;
            Ok((choice.excess(self.pair(), budget)?, choice.method(Question::Invariants)))
        };
        remembered(&self.excess, find).copied()
    }

    /// The Castelnuovo–Mumford regularity of the quotient ring, without the series
    /// [Robichaux, Theorem 1.1 and Proposition 3.2].
    ///
    /// # Errors
    /// If the ideal is not homogeneous, or the work does not fit in the budget.
    pub fn regularity(&self, budget: &Budget) -> Result<usize> {
        self.require_homogeneous(budget)?;
        Ok(self.invariants(budget)?.grothendieck_degree() - self.pair().codimension())
    }

    /// The regularity minus the dimension [Robichaux, Corollaries 1.3 and 3.3].
    ///
    /// # Errors
    /// As for [`regularity`](Self::regularity).
    pub fn a_invariant(&self, budget: &Budget) -> Result<isize> {
        Ok(self.regularity(budget)? as isize - self.pair().dimension() as isize)
    }

    /// The Hilbert series, which is that of the [`tangent_cone`](Self::tangent_cone).
    ///
    /// # Errors
    /// If the ideal is not homogeneous, or the work does not fit in the budget.
    pub fn series(&self, budget: &Budget) -> Result<&Series> {
        remembered(&self.series, || {
            self.require_homogeneous(budget)?;
            let cone = self.tangent_cone(budget)?;
            Series::new(self.pair(), cone.shared_h(), cone.method())
        })
    }

    /// The [K-polynomial](Series::k_polynomial) [Robichaux, Lemma 3.1]. Where its size is known
    /// beforehand and cannot fit, the refusal comes before the work on the series.
    ///
    /// # Errors
    /// As for [`series`](Self::series) and [`Series::k_polynomial`].
    pub fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        self.require_homogeneous(budget)?;
        let plan = self.plan(budget)?;
        let (degree, bits) = plan.map_or((0, 0), |plan| (plan.regularity(), plan.bits()));
        series::fit_k_polynomial(degree, bits, self.pair().codimension(), budget)?;
        self.series(budget)?.k_polynomial(budget)
    }

    /// The multiplicity h(1) of the graded ring, which is often far cheaper than the series.
    /// [`cone_multiplicity`](Self::cone_multiplicity) is the same number, and exists for any pair.
    ///
    /// # Errors
    /// As for [`series`](Self::series).
    pub fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        self.require_homogeneous(budget)?;
        self.cone_multiplicity(budget)
    }

    /// The K-polynomial for the grading in which z_ij has the weight T_v(i) / T_j. It exists for
    /// every pair, and is a Laurent polynomial in the [`Weight`](crate::poly::Variable::Weight)s.
    ///
    /// # Errors
    /// If the automaton, with a polynomial at each state, does not fit in the budget.
    pub fn multigraded_k_polynomial(&self, budget: &Budget) -> Result<Polynomial> {
        pipes::multigraded_k_polynomial(self.pair(), budget)
    }

    /// Counts the terms of G_{v,w}(t) without making one. It takes polynomial time for a
    /// 321-avoiding pair.
    ///
    /// # Errors
    /// If the work does not fit in the budget.
    pub fn term_counts(&self, budget: &Budget) -> Result<TermCounts> {
        let h = match self.choose(Question::TermCounts, budget)? {
            Choice::Tree(_) => self.series(budget)?.h_polynomial(),
            _ => &pipes::h_polynomial(self.pair(), budget)?,
        };
        TermCounts::from_h(self.pair().codimension(), h, budget)
    }
}
