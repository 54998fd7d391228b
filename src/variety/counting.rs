//! The choice among the routes that count K-pipes.
//!
//! They all give the polynomial h whose value at 1 + y counts K-pipes by their extra cells. Where
//! the ideal is homogeneous, that is the numerator of the Hilbert series.

use num_bigint::BigUint;

use crate::poly::Univariate;
use crate::series::{Method, Plan};
use crate::skew::{self, Flags};
use crate::{AvoidingPair, Budget, Pair, Result, pipes};

/// A route to h, chosen and not yet taken.
pub(crate) enum Counting {
    Determinant(Plan),
    Automaton(Pair),
}

impl Counting {
    pub(crate) fn choose(pair: &Pair, budget: &Budget) -> Result<Self> {
        Ok(match AvoidingPair::of(pair) {
            Some(pair) => Self::Determinant(Plan::new(&pair, budget)?),
            None => Self::Automaton(pair.clone()),
        })
    }

    pub(crate) fn method(&self) -> Method {
        match self {
            Self::Determinant(plan) => plan.method(),
            Self::Automaton(_) => Method::Automaton,
        }
    }

    /// What is known of h beforehand, on a route of polynomial time.
    pub(crate) fn plan(&self) -> Option<&Plan> {
        match self {
            Self::Determinant(plan) => Some(plan),
            Self::Automaton(_) => None,
        }
    }

    pub(crate) fn h_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        match self {
            Self::Determinant(plan) => plan.h_polynomial(budget),
            Self::Automaton(pair) => pipes::h_polynomial(pair, budget),
        }
    }

    /// h(1), the number of reduced pipes.
    pub(crate) fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        match self {
            Self::Determinant(plan) => plan.multiplicity(budget),
            Self::Automaton(_) => Ok(self.h_polynomial(budget)?.evaluate(&1.into()).into_parts().1),
        }
    }
}

/// The route to deg G.
pub(super) fn degree_method(pair: &Pair) -> Method {
    if pair.is_matrix_schubert() {
        Method::Rajchgot
    } else if pair.avoids_321() {
        Method::LevelFormula
    } else {
        Method::Automaton
    }
}

/// deg G − ℓ(w), which is the degree of h, and the route that was taken.
pub(super) fn excess(pair: &Pair, budget: &Budget) -> Result<(usize, Method)> {
    let method = degree_method(pair);
    let excess = match method {
        Method::Rajchgot => pair.w().rajchgot_index() - pair.codimension(),
        Method::LevelFormula => {
            skew::regularity_of_rows(&Flags::new(&AvoidingPair::new(pair.clone())?).rows, budget)?
        }
        _ => pipes::top_excess(pair, budget)?,
    };
    Ok((excess, method))
}
