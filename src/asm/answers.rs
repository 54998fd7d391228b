//! The questions. Each is a sum or a product over the summands of the matrix.

use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::Asm;
use super::summand::Summand;
use crate::betti::{Factor, Factored};
use crate::ideal::Rectangle;
use crate::poly::Univariate;
use crate::series::{self, Method};
use crate::variety::remembered;
use crate::{Budget, Pair, Permutation, Question, Result, Variety};

/// The completed matrix as a direct sum.
pub(super) struct Parts {
    /// The summands that are permutation matrices, with the identity in place of the others.
    permutation: Permutation,
    /// Its matrix Schubert variety, unless it is the identity.
    variety: Option<Variety>,
    summands: Vec<Summand>,
    /// h and the codimension.
    series: OnceLock<(Univariate, usize)>,
    regularity: OnceLock<usize>,
    projective_dimension: OnceLock<usize>,
}

/// The numbers of the quotient ring, which need be neither a domain nor Cohen–Macaulay.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invariants {
    variables: usize,
    codimension: usize,
    components: Vec<Permutation>,
    regularity: usize,
    projective_dimension: usize,
}

impl Invariants {
    /// The Krull dimension.
    pub fn dimension(&self) -> usize {
        self.variables - self.codimension
    }

    /// The least length of a component.
    pub fn codimension(&self) -> usize {
        self.codimension
    }

    /// As [`Asm::components`].
    pub fn components(&self) -> &[Permutation] {
        &self.components
    }

    /// Whether all components have one dimension.
    pub fn is_equidimensional(&self) -> bool {
        self.components.iter().all(|w| w.length() == self.codimension)
    }

    /// The Castelnuovo–Mumford regularity.
    pub fn regularity(&self) -> usize {
        self.regularity
    }

    /// The length of a minimal free resolution.
    pub fn projective_dimension(&self) -> usize {
        self.projective_dimension
    }

    /// The number of variables less the projective dimension.
    pub fn depth(&self) -> usize {
        self.variables - self.projective_dimension
    }

    /// Whether the depth is the dimension.
    pub fn is_cohen_macaulay(&self) -> bool {
        self.projective_dimension == self.codimension
    }
}

/// Each of these fails if its work does not fit in the budget, or a summand with an entry −1 has
/// over 64 rows when it is completed. The time grows exponentially with such summands.
impl Asm {
    fn parts(&self) -> Result<&Parts> {
        let split = || {
            let n = self.completed_size();
            let mut entries = Vec::from_iter(1..=n);
            let mut summands = Vec::new();
            let mut offset = 0;
            for end in (1..=n).filter(|&k| self.rank(k, k) == k) {
                let span = offset + 1..=end;
                let cells = span.clone().flat_map(|i| span.clone().map(move |j| (i, j)));
                let nonzero: Vec<_> =
                    cells.filter(|&(i, j)| self.entry(i, j) != 0).take(end - offset + 1).collect();
                if nonzero.len() == end - offset {
                    nonzero.into_iter().for_each(|(i, j)| entries[i - 1] = j);
                } else {
                    summands.push(Summand::new(self, offset, end - offset)?);
                }
                offset = end;
            }
            let permutation = Permutation::from_valid(entries);
            let pair = (permutation.length() > 0).then(|| Pair::matrix_schubert(&permutation));
            let (variety, (series, regularity, projective_dimension)) =
                (pair.transpose()?.map(Variety::from), Default::default());
            Ok(Arc::new(Parts {
                permutation,
                variety,
                summands,
                series,
                regularity,
                projective_dimension,
            }))
        };
        remembered(&self.parts, split).map(|parts| &**parts)
    }

    /// The permutations whose matrix Schubert varieties are the components, in lexicographic order.
    /// They have the size of the completed matrix.
    pub fn components(&self, budget: &Budget) -> Result<Vec<Permutation>> {
        let parts = self.parts()?;
        let mut all = vec![parts.permutation.one_line().to_vec()];
        for summand in &parts.summands {
            let choices = summand.components(budget)?;
            let bytes = 2.0 * (size_of_val(all[0].as_slice()) + 48) as f64;
            budget
                .fit("the list of components", all.len() as f64 * choices.len() as f64 * bytes)?;
            let with = |entries: &Vec<usize>, w: &[u8]| {
                let mut entries = entries.clone();
                let places = entries[summand.offset..].iter_mut().zip(w);
                places.for_each(|(entry, &value)| *entry = summand.offset + 1 + usize::from(value));
                entries
            };
            all = all
                .iter()
                .flat_map(|entries| choices.iter().map(move |w| with(entries, w)))
                .collect();
        }
        Ok(all.into_iter().map(Permutation::from_valid).collect())
    }

    fn sum(
        &self,
        of_permutation: fn(&Permutation) -> usize,
        of_summand: impl Fn(&Summand) -> Result<usize>,
    ) -> Result<usize> {
        let parts = self.parts()?;
        Ok(of_permutation(&parts.permutation)
            + parts.summands.iter().map(of_summand).sum::<Result<usize>>()?)
    }

    /// The codimension.
    pub fn codimension(&self, budget: &Budget) -> Result<usize> {
        match self.parts()?.series.get() {
            Some(series) => Ok(series.1),
            None => self.sum(Permutation::length, |summand| summand.codimension(budget)),
        }
    }

    /// Whether it has no entry −1. Then it is a matrix Schubert variety, and has one component.
    pub(crate) fn is_irreducible(&self) -> bool {
        self.rows().flatten().all(|entry| entry >= 0)
    }

    pub(super) fn is_equidimensional(&self, budget: &Budget) -> Result<bool> {
        for summand in &self.parts()?.summands {
            if !summand.is_equidimensional(budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn method_of_the_series(&self, budget: &Budget) -> Result<Method> {
        let parts = self.parts()?;
        Ok(match (&parts.variety, parts.summands.len()) {
            (None, 0) => Method::Smooth,
            (None, 1) => Method::Automaton,
            (Some(variety), 0) => variety.cost(Question::Series, budget)?.method(),
            _ => Method::Product,
        })
    }

    /// The regularity of the quotient ring.
    pub fn regularity(&self, budget: &Budget) -> Result<usize> {
        let find =
            || self.sum(|u| u.rajchgot_index() - u.length(), |summand| summand.regularity(budget));
        remembered(&self.parts()?.regularity, find).copied()
    }

    /// The projective dimension of the quotient ring.
    pub fn projective_dimension(&self, budget: &Budget) -> Result<usize> {
        let find = || self.sum(Permutation::length, |summand| summand.projective_dimension(budget));
        remembered(&self.parts()?.projective_dimension, find).copied()
    }

    /// All that needs no series.
    pub fn invariants(&self, budget: &Budget) -> Result<Invariants> {
        Ok(Invariants {
            variables: self.variables(),
            components: self.components(budget)?,
            codimension: self.codimension(budget)?,
            regularity: self.regularity(budget)?,
            projective_dimension: self.projective_dimension(budget)?,
        })
    }

    /// The numerator of the Hilbert series over (1 − t)^dimension.
    pub fn h_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        let parts = self.parts()?;
        let find = || {
            let mut h = Univariate::from_iter([1]);
            let mut codimension = parts.permutation.length();
            if let Some(variety) = &parts.variety {
                h = variety.series(budget)?.h_polynomial().clone();
            }
            for summand in &parts.summands {
                let (factor, more) = summand.series(self, budget)?;
                (h, codimension) = (&h * &factor, codimension + more);
            }
            Ok((h, codimension))
        };
        remembered(&parts.series, find).map(|series| &series.0)
    }

    /// The numerator of the Hilbert series over (1 − t)^variables.
    pub fn k_polynomial(&self, budget: &Budget) -> Result<Univariate> {
        series::expand_k_polynomial(self.h_polynomial(budget)?, self.codimension(budget)?, budget)
    }

    /// h(1), to which only the components of the greatest dimension add.
    pub fn multiplicity(&self, budget: &Budget) -> Result<BigUint> {
        let parts = self.parts()?;
        if let Some((h, _)) = parts.series.get() {
            return Ok(h.multiplicity());
        }
        let of_summands =
            parts.summands.iter().map(|summand| Ok(summand.series(self, budget)?.0.multiplicity()));
        parts
            .variety
            .iter()
            .map(|variety| variety.multiplicity(budget))
            .chain(of_summands)
            .product()
    }

    /// For each summand with an entry −1, the permutations whose K-polynomials add up to its own,
    /// with their coefficients; and the permutation of the other summands, likewise.
    pub(crate) fn in_permutations(&self, budget: &Budget) -> Result<Vec<Vec<(Permutation, i64)>>> {
        let parts = self.parts()?;
        let of_summands =
            parts.summands.iter().map(|summand| summand.euler_characteristics(budget));
        of_summands.chain([Ok(vec![(parts.permutation.clone(), 1)])]).collect()
    }
}

impl Factored for Asm {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        let parts = self.parts()?;
        let of_permutation = parts.variety.as_ref().map(|variety| variety.factors(budget));
        let mut all = of_permutation.transpose()?.unwrap_or_default();
        for summand in &parts.summands {
            let h = || Ok(summand.series(self, budget)?.0);
            let alone = summand.alone(self)?;
            let rectangles = alone.essential_set().map(|(cell, rank)| Rectangle {
                rows: 0..cell.row(),
                columns: 0..cell.column(),
                size: rank + 1,
            });
            all.extend(Factor::of_rectangles(rectangles, None, false, h, budget)?);
        }
        Ok(all)
    }
}
