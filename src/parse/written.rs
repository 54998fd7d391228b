//! The permutations of an input as they were written, before Bruhat order is looked at.

use super::permutation::Spelling;
use crate::{Error, Hint, Pair, Permutation, Result};

/// What a command takes permutations for.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    /// A pair v ≥ w, or a point of a Schubert variety.
    #[default]
    Variety,
    /// A Schubert variety, without a point.
    WholeVariety,
    /// The indices of a Kazhdan–Lusztig polynomial, which any two permutations have.
    Indices,
}

/// Permutations, with the roles that their places give them.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Written {
    roles: Roles,
    /// Whether w was spelled `grassmannian:`.
    has_grassmannian_w: bool,
    /// Whether a record of groth's names the roles.
    is_recorded: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Roles {
    Pair { v: Permutation, w: Permutation },
    Point { w: Permutation, at: Permutation },
    MatrixSchubert(Permutation),
}

impl Written {
    /// v and w.
    pub fn pair(v: Spelling, w: Spelling) -> Result<Self> {
        let has_grassmannian_w = w.is_grassmannian();
        let (v, w) = Spelling::both(v, w)?;
        Ok(Self { has_grassmannian_w, ..Self::of(Roles::Pair { v, w }) })
    }

    /// The Schubert variety of w, at a point.
    pub fn point(w: Spelling, at: Spelling) -> Result<Self> {
        let has_grassmannian_w = w.is_grassmannian();
        let (at, w) = Spelling::both(at, w)?;
        Ok(Self { has_grassmannian_w, ..Self::of(Roles::Point { w, at }) })
    }

    /// The Schubert variety of w, whatever its label, at the identity.
    pub(super) fn at_the_identity(w: Spelling) -> Result<Self> {
        let has_grassmannian_w = w.is_grassmannian();
        let roles = Roles::Point { w: w.alone()?, at: Permutation::identity(1)? };
        Ok(Self { has_grassmannian_w, ..Self::of(roles) })
    }

    pub(super) fn of(roles: Roles) -> Self {
        Self { roles, has_grassmannian_w: false, is_recorded: false }
    }

    pub(super) fn recorded(self, is_recorded: bool) -> Self {
        Self { is_recorded, ..self }
    }

    /// What they are to a command with this purpose.
    pub(crate) fn into_roles(self, purpose: Purpose) -> Result<Roles> {
        let roles = match self.roles {
            Roles::Pair { v, w } if purpose == Purpose::Indices => match w.bruhat_le(&v) {
                true if self.is_recorded => Roles::Pair { v, w },
                true if w.length() < v.length() => return Err(descending()),
                _ => Roles::Point { w, at: v },
            },
            roles => roles,
        };
        match roles {
            Roles::Point { .. } if self.has_grassmannian_w => Err(shortest_of_its_coset()),
            roles => Ok(roles),
        }
    }

    pub(crate) fn into_pair(self) -> Result<Pair> {
        match self.into_roles(Purpose::Variety)? {
            Roles::Pair { v, w } => Pair::new(v, w),
            Roles::Point { w, at } => Pair::schubert_variety(&w, Some(&at)),
            Roles::MatrixSchubert(u) => Pair::matrix_schubert(&u),
        }
    }
}

fn descending() -> Error {
    Error::invalid("the first permutation is above the second, and P_{X,W} is 0 unless X <= W")
        .with_help("put the smaller first")
        .or_ask(Hint::Indices)
}

fn shortest_of_its_coset() -> Error {
    let cause = "`grassmannian:K:SHAPE` is the shortest permutation of its coset, so as a W it is not the Schubert variety of that shape in the Grassmannian, and has other singularities";
    Error::invalid(cause).with_help(
        "give --grassmannian K,N --lambda SHAPE; or for that very variety of flags, the one-line notation",
    )
}
