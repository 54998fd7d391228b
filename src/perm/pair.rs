//! Pairs of permutations that carry their hypotheses in their types.

use std::ops::Deref;

use super::Permutation;
use super::bruhat::failing_rank;
use crate::limits::{self, MAX_CELLS, MAX_SIZE};
use crate::{Error, Hint, Result};

/// Permutations v ≥ w of one size: the index of a Kazhdan–Lusztig variety.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    v: Permutation,
    w: Permutation,
    v_length: usize,
    w_length: usize,
}

impl Pair {
    /// The pair (v, w), with the shorter padded by fixed points. Costs O(n log n).
    ///
    /// # Errors
    /// If v ≥ w fails in Bruhat order, or ℓ(v) passes [`MAX_CELLS`].
    pub fn new(v: Permutation, w: Permutation) -> Result<Self> {
        if let Some(cell) = failing_rank(&v, &w) {
            let of_v = v.rank(cell.row(), cell.column());
            let of_w = w.rank(cell.row(), cell.column());
            let error = Error::invalid(format!(
                "v >= w fails in Bruhat order: rank_v{cell} = {of_v} is more than rank_w{cell} = {of_w}"
            ));
            return Err(if v.bruhat_le(&w) {
                error.with_help(Hint::SchubertVariety)
            } else {
                error.with_help("the two permutations are incomparable")
            });
        }
        let pair = Self::from_comparable(v, w);
        limits::check("the number of cells in D(v)", pair.v_length, MAX_CELLS)?;
        Ok(pair)
    }

    pub(crate) fn from_comparable(v: Permutation, w: Permutation) -> Self {
        debug_assert!(w.bruhat_le(&v));
        let n = v.size().max(w.size());
        Self { v_length: v.length(), w_length: w.length(), v: v.padded(n), w: w.padded(n) }
    }

    /// The pair of the matrix Schubert variety of u in S_n: v = (n+1, …, 2n, 1, …, n), and w is u
    /// with fixed points added.
    ///
    /// # Errors
    /// If the n × n matrix passes [`MAX_CELLS`].
    pub fn matrix_schubert(u: &Permutation) -> Result<Self> {
        let n = u.size();
        limits::check("the number of cells in the matrix", n * n, MAX_CELLS)?;
        limits::check("the size of v", 2 * n, MAX_SIZE)?;
        Ok(Self::from_comparable(
            Permutation::from_valid((n + 1..=2 * n).chain(1..=n).collect()),
            u.clone(),
        ))
    }

    /// The pair of the Schubert variety X_w, of dimension ℓ(w), near the point `at` ≤ w, which by
    /// default is the identity. In S_n that is the pair of n + 1 − at(i) and n + 1 − w(i).
    ///
    /// ```
    /// let pair = groth::Pair::schubert_variety(&"3412".parse()?, None)?;
    /// assert_eq!(pair, groth::parse::pair("4321", "2143")?);
    /// # Ok::<(), groth::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the point is not in the variety, or D(v) passes [`MAX_CELLS`].
    pub fn schubert_variety(w: &Permutation, at: Option<&Permutation>) -> Result<Self> {
        let at = at.cloned().unwrap_or_else(|| Permutation::from_valid(vec![1]));
        if let Some(cell) = failing_rank(w, &at) {
            let [of_w, of_u] = [w, &at].map(|u| u.rank(cell.row(), cell.column()));
            let error = Error::invalid(format!(
                "the point U is not in X_W, as U <= W fails in Bruhat order: rank_W{cell} = {of_w} is more than rank_U{cell} = {of_u}"
            ));
            return Err(error.with_help(if w.bruhat_le(&at) {
                "W <= U holds, so the two look swapped"
            } else {
                "the two permutations are incomparable"
            }));
        }
        let n = w.size().max(at.size());
        Self::new(complement(&at, n), complement(w, n))
    }

    /// The W and the U for which [`schubert_variety`](Self::schubert_variety) gives this pair.
    pub fn variety_and_point(&self) -> [Permutation; 2] {
        [&self.w, &self.v].map(|u| complement(u, u.size()))
    }

    /// Whether that U is other than the identity.
    pub(crate) fn has_a_point(&self) -> bool {
        !self.v.one_line().is_sorted_by(|a, b| a > b)
    }

    /// Whether [`matrix_schubert`](Self::matrix_schubert) gives this pair for some u.
    pub(crate) fn is_matrix_schubert(&self) -> bool {
        let n = self.v.size() / 2;
        self.v.one_line().iter().copied().eq((n + 1..=2 * n).chain(1..=n))
            && self.w.graph().skip(n).all(|(position, value)| position == value)
    }

    /// The u whose matrix Schubert variety this pair is, if there is one.
    pub(crate) fn matrix_schubert_permutation(&self) -> Option<Permutation> {
        let first_half = &self.w.one_line()[..self.w.size() / 2];
        self.is_matrix_schubert().then(|| Permutation::from_valid(first_half.to_vec()))
    }

    /// Whether both permutations avoid 321.
    pub(crate) fn avoids_321(&self) -> bool {
        self.v.find_321().is_none() && self.w.find_321().is_none()
    }

    /// The larger permutation.
    pub fn v(&self) -> &Permutation {
        &self.v
    }

    /// The smaller permutation.
    pub fn w(&self) -> &Permutation {
        &self.w
    }

    /// ℓ(v), the number of variables.
    pub fn variables(&self) -> usize {
        self.v_length
    }

    /// ℓ(w), the codimension of the variety.
    pub fn codimension(&self) -> usize {
        self.w_length
    }

    /// ℓ(v) − ℓ(w), the dimension of the variety.
    pub fn dimension(&self) -> usize {
        self.v_length - self.w_length
    }

    /// The pair (v⁻¹, w⁻¹), whose variety is the transpose of this one.
    #[must_use]
    pub fn inverse(&self) -> Self {
        self.with_same_lengths(self.v.inverse(), self.w.inverse())
    }

    pub(super) fn with_same_lengths(&self, v: Permutation, w: Permutation) -> Self {
        Self { v, w, ..*self }
    }
}

/// n + 1 − u(i), in S_n.
fn complement(u: &Permutation, n: usize) -> Permutation {
    Permutation::from_valid((1..=n).map(|i| n + 1 - u.apply(i)).collect())
}

/// A [`Pair`] in which both permutations avoid 321, as the pair of every ladder does.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct AvoidingPair(Pair);

impl AvoidingPair {
    /// Checks the pair for 321. Costs O(n).
    ///
    /// # Errors
    /// If v or w contains 321; the error names the pattern.
    pub fn new(pair: Pair) -> Result<Self> {
        pair.v.require_321_avoiding("the skew shape R_v", "v")?;
        pair.w.require_321_avoiding("the diagram D_top", "w")?;
        Ok(Self(pair))
    }

    /// A copy of the pair, if it avoids 321.
    pub(crate) fn of(pair: &Pair) -> Option<Self> {
        pair.avoids_321().then(|| Self(pair.clone()))
    }

    pub(crate) fn from_valid(v: Permutation, w: Permutation) -> Self {
        debug_assert!(v.find_321().is_none() && w.find_321().is_none());
        Self(Pair::from_comparable(v, w))
    }

    /// The pair (v⁻¹, w⁻¹), which avoids 321 too.
    #[must_use]
    pub fn inverse(&self) -> Self {
        Self(self.0.inverse())
    }
}

impl Deref for AvoidingPair {
    type Target = Pair;

    fn deref(&self) -> &Pair {
        &self.0
    }
}

impl From<AvoidingPair> for Pair {
    fn from(pair: AvoidingPair) -> Self {
        pair.0
    }
}
