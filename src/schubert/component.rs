//! A component of the singular locus, and the singularity along it.

use std::fmt;

use num_bigint::BigUint;

use crate::Permutation;
use crate::poly::{Univariate, signed_binomials};

/// The family of patterns that gives a component. It displays as its least pattern, such as `4231`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// 4231: the matrices of rank at most 1, with a + 1 rows and b + 1 columns.
    RankOne,
    /// 3412: those with 2 rows and a + b + 2 columns.
    TwoRows,
    /// 45312: a quadric cone of dimension 2a + 3.
    Quadric,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::RankOne => "4231",
            Self::TwoRows => "3412",
            Self::Quadric => "45312",
        })
    }
}

/// A component X_u of the singular locus of X_w. Its numbers are those of a general point of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    pub(super) at: Permutation,
    pub(super) kind: Kind,
    /// The lengths a and b of the pattern's decreasing runs.
    pub(super) runs: [usize; 2],
}

impl Component {
    pub(crate) fn of_rank_one(at: Permutation, runs: [usize; 2]) -> Self {
        Self { at, kind: Kind::RankOne, runs }
    }

    /// The permutation u.
    pub fn at(&self) -> &Permutation {
        &self.at
    }

    /// The kind of its singularity.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// ℓ(w) − ℓ(u).
    pub fn codimension(&self) -> usize {
        let [a, b] = self.runs;
        match self.kind {
            Kind::RankOne => a + b + 1,
            Kind::TwoRows => a + b + 3,
            Kind::Quadric => 2 * a + 3,
        }
    }

    /// The h-polynomial of the tangent cone.
    pub fn h_polynomial(&self) -> Univariate {
        let [a, b] = self.runs;
        match self.kind {
            Kind::RankOne => {
                signed_binomials(a).zip(signed_binomials(b)).map(|(x, y)| x * y).collect()
            }
            Kind::TwoRows => [1, a + b + 1].into_iter().collect(),
            Kind::Quadric => [1, 1].into_iter().collect(),
        }
    }

    /// h(1).
    pub fn multiplicity(&self) -> BigUint {
        self.h_polynomial().multiplicity()
    }

    /// Whether the local ring is Gorenstein, as a matrix of rank 1 is if it is square.
    pub fn is_gorenstein(&self) -> bool {
        let [a, b] = self.runs;
        match self.kind {
            Kind::RankOne => a == b,
            Kind::TwoRows => a + b == 0,
            Kind::Quadric => true,
        }
    }
}
