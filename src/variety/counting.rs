//! The choice among the routes that count K-pipes.
//!
//! They all give the polynomial h whose value at 1 + y counts K-pipes by their extra cells. Where
//! the ideal is homogeneous, that is the numerator of the Hilbert series.

mod schubert;

use num_bigint::BigUint;

use self::schubert::Blocks;
use super::Variety;
use crate::poly::Univariate;
use crate::series::{Method, Plan, Rows};
use crate::skew::{self, Flags};
use crate::{AvoidingPair, Budget, Error, ErrorKind, Pair, Result, pipes};

/// A route to h, chosen and not yet taken.
pub(crate) enum Counting {
    Determinant(Plan),
    MatrixSchubert(Blocks),
    Automaton(Pair),
}

impl Counting {
    pub(crate) fn choose(pair: &Pair, budget: &Budget) -> Result<Self> {
        Ok(match AvoidingPair::of(pair) {
            Some(pair) => Self::Determinant(Plan::new(&pair, budget)?),
            None if pair.is_matrix_schubert() => {
                Self::MatrixSchubert(Blocks::choose(pair, budget)?)
            }
            None => Self::Automaton(pair.clone()),
        })
    }

    pub(crate) fn method(&self) -> Method {
        match self {
            Self::Determinant(plan) => plan.method(),
            Self::MatrixSchubert(blocks) => blocks.method(),
            Self::Automaton(_) => Method::Automaton,
        }
    }

    /// What is known of h beforehand, on a route of polynomial time.
    pub(crate) fn plan(&self) -> Option<&Plan> {
        match self {
            Self::Determinant(plan) => Some(plan),
            Self::MatrixSchubert(blocks) => blocks.plan(),
            Self::Automaton(_) => None,
        }
    }

    pub(crate) fn h_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        match self {
            Self::Determinant(plan) => plan.h_polynomial(budget),
            Self::MatrixSchubert(blocks) => blocks.h_polynomial(budget),
            Self::Automaton(pair) => pipes::h_polynomial(pair, budget),
        }
    }

    /// h(1), the number of reduced pipes.
    pub(crate) fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        match self {
            Self::Determinant(plan) => plan.multiplicity(budget),
            Self::MatrixSchubert(blocks) => blocks.multiplicity(budget),
            Self::Automaton(pair) => pipes::sums::reduced_pipes(pair, budget),
        }
    }
}

impl Variety {
    /// The h-polynomial of the [`series`](Self::series) by one route, whatever it costs, to compare
    /// or to time routes. Nothing is remembered.
    ///
    /// ```
    /// use groth::hilbert::Method;
    /// use groth::{Budget, Ladder, Variety};
    ///
    /// let variety = Variety::from("matrix 3 x 3\nminors 2".parse::<Ladder>()?);
    /// for method in [Method::Determinant, Method::PathDeterminant, Method::Automaton] {
    ///     let h = variety.h_polynomial_by(method, &Budget::default())?;
    ///     assert_eq!(h.to_string(), "1 + 4*t + t^2");
    /// }
    /// # Ok::<(), groth::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`series`](Self::series), and if the route does not apply. The automaton always does,
    /// the determinant if the pair avoids 321, and the determinant by paths if also each connected
    /// part of its heap comes from a ladder. No other method can be asked for.
    pub fn h_polynomial_by(&self, method: Method, budget: &Budget) -> Result<Univariate> {
        self.require_homogeneous(budget)?;
        let refusal = |cause: String| Err(Error::new(ErrorKind::Undefined, cause));
        let rows = match method {
            Method::Automaton => return pipes::h_polynomial(self.pair(), budget),
            Method::Determinant => Rows::OfHeap,
            Method::PathDeterminant => Rows::OfPaths,
            _ => return refusal(format!("the route \"{method}\" cannot be asked for by name")),
        };
        let plan = Plan::by(&AvoidingPair::new(self.pair().clone())?, Some(rows), budget)?;
        if rows == Rows::OfPaths && !plan.has_paths() {
            return refusal("the pair comes from no ladder, so it has no lattice paths".to_owned());
        }
        plan.h_polynomial(budget)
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

/// deg G − ℓ(w), which is the degree of h and the regularity [Robichaux, Proposition 3.2], and the
/// route that was taken.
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
