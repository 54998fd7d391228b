//! The Kazhdan–Lusztig polynomial of a point, and all singular points of a Schubert variety.

use super::cache::CoreCache;
use super::state::{Variety, remembered};
use crate::poly::Univariate;
use crate::schubert::{self, Singularities, Tables};
use crate::{Budget, Pair, Permutation, Result};

/// The points of one variety share a cache with this part of the memory.
const CACHE_DIVISOR: u64 = 16;

/// A singular point of a Schubert variety.
pub(crate) struct Point {
    pub(crate) at: Permutation,
    pub(crate) h: Univariate,
    pub(crate) kl_polynomial: Univariate,
    pub(crate) is_gorenstein: Option<bool>,
}

impl Variety {
    /// The Kazhdan–Lusztig polynomial P_{U,W} of the [Schubert variety](Pair::schubert_variety) X_W
    /// at the point U that has this pair. It takes polynomial time for each block of the core whose w
    /// avoids 2143, and the time grows exponentially with the others.
    ///
    /// # Errors
    /// If the work does not fit in the budget, or one of those others has over 64 entries.
    pub fn kl_polynomial(&self, budget: &Budget) -> Result<&Univariate> {
        remembered(&self.kl_polynomial, || {
            let Some(core) = self.core(budget)? else { return Ok([1].into_iter().collect()) };
            let find = |tables: &mut Tables| tables.kl_polynomial(core, budget);
            match &self.cache {
                Some(cache) => cache.with_tables(find),
                None => find(&mut Tables::default()),
            }
        })
    }

    /// μ(U, W): the coefficient of the [`kl_polynomial`](Self::kl_polynomial) in the degree
    /// (dimension − 1) / 2, and 0 for an even dimension.
    ///
    /// # Errors
    /// As for the polynomial.
    pub fn mu(&self, budget: &Budget) -> Result<num_bigint::BigUint> {
        Ok(self.kl_polynomial(budget)?.mu(self.pair().dimension()))
    }
}

/// The singular points of X_W that have all descents of W, on both sides.
pub(crate) fn singular_points(
    found: &Singularities,
    cache: Option<CoreCache>,
    budget: &Budget,
) -> Result<Vec<Point>> {
    let w = found.schubert_variety();
    let mut points = Vec::new();
    let mut bytes = 0;
    if found.is_smooth() {
        return Ok(points);
    }
    let fresh = || CoreCache::new(budget.max_memory() / CACHE_DIVISOR);
    let cache = cache.unwrap_or_else(fresh);
    let silent = budget.clone().with_progress(|_| {});
    schubert::points_with_all_descents(w, budget, |at| {
        if !found.components().iter().any(|component| at.bruhat_le(component.at())) {
            return Ok(());
        }
        budget.report("singular points", 0, 0)?;
        let variety = Variety::from(Pair::schubert_variety(w, Some(&at))?).with_cache(&cache);
        let h = variety.tangent_cone(&silent)?.h_polynomial().clone();
        let kl_polynomial = variety.kl_polynomial(&silent)?.clone();
        bytes +=
            300 + 8 * w.size() + 64 * (h.coefficients().len() + kl_polynomial.coefficients().len());
        points.push(Point {
            at,
            h,
            kl_polynomial,
            is_gorenstein: variety.is_gorenstein_point(&silent)?,
        });
        budget.fit_so_far("the list of singular points", bytes)
    })?;
    Ok(points)
}
