//! The tangent cone without equations, where the torus has a subgroup that makes the variety a cone.
//!
//! The ring is finite over the variables whose axes are curves of the variety. If a linear function is 1
//! on their roots, it grades the ring, which then has parameters of degree 1. The ring is Cohen–Macaulay,
//! so it has no generator beyond the degree of h. Without one from 2 to there, it is its own cone.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::integers::{Span, Vector};
use crate::pipes::sums::weighted_k_polynomial;
use crate::poly::Univariate;
use crate::weyl::{Frame, Root, WordPair, with_frame};
use crate::{Budget, Cell, Error, Result};

/// What a variable is to the variety.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// Its axis lies in the variety.
    Curve,
    /// Every K-pipe has its letter, so it is a polynomial in the others there.
    Eliminated,
    Other,
}

pub(super) fn roles(pair: &WordPair, budget: &Budget) -> Result<Vec<Role>> {
    fn role<const W: usize>(pair: &WordPair, frame: &Frame<W>, place: usize) -> Role {
        let rest = [&pair.word[..place], &pair.word[place + 1..]].concat();
        match pair.w.resized() {
            w if !frame.is_below_word(w, &rest) => Role::Eliminated,
            w if frame.is_below(w, frame.apply(&rest, frame.one)) => Role::Curve,
            _ => Role::Other,
        }
    }
    let of_place = |place| with_frame!(pair.group, frame => role(pair, frame, place));
    (0..pair.word.len()).map(|place| budget.poll().map(|()| of_place(place))).collect()
}

/// The value of such a function on each variable that is left, if all are positive integers.
fn degrees(pair: &WordPair, roles: &[Role]) -> Option<Vec<usize>> {
    let variables = Vec::from_iter(pair.roots().into_iter().zip(roles));
    let mut span = Span::default();
    for (root, _) in variables.iter().filter(|variable| *variable.1 == Role::Curve) {
        span.insert(root.coordinates.iter().chain(&[-1]).map(|&c| BigInt::from(c)).collect());
    }
    let rank = pair.group.rank();
    let form: Vector = span.annihilator(rank + 1).into_iter().find(|form| !form[rank].is_zero())?;
    let degree = |root: &Root| {
        let value: BigInt = form.iter().zip(&root.coordinates).map(|(x, &c)| x * c).sum();
        let (quotient, rest) = value.div_rem(&form[rank]);
        quotient.to_usize().filter(|&degree| degree > 0 && rest.is_zero())
    };
    let each = variables.into_iter();
    each.map(|(root, &role)| if role == Role::Other { degree(root) } else { Some(1) }).collect()
}

/// `None` if the argument does not apply.
pub(super) fn h_polynomial(pair: &WordPair, budget: &Budget) -> Result<Option<Univariate>> {
    let Some(degrees) = degrees(pair, &roles(pair, budget)?) else { return Ok(None) };
    let known = weighted_k_polynomial(pair, &[], |cell: Cell| degrees[cell.row() - 1], budget)?;
    let mut h = known.reduced().0.coefficients().to_vec();
    let higher = || degrees.iter().copied().filter(|&degree| degree > 1);
    for degree in higher() {
        // Divides by 1 + t + … + t^(degree − 1).
        for k in 1..h.len() {
            let before: BigInt = h[k.saturating_sub(degree - 1)..k].iter().sum();
            h[k] -= before;
        }
        if !h.drain(h.len().saturating_sub(degree - 1)..).all(|rest| rest.is_zero()) {
            return Err(Error::disagreement("the curves give no parameters of the ring"));
        }
    }
    Ok(higher().all(|degree| degree >= h.len()).then(|| Univariate::new(h)))
}
