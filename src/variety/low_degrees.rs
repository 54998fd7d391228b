//! The first values of the Hilbert function, to which large minors make no difference.

use super::state::Variety;
use crate::poly::Univariate;
use crate::{Budget, Ladder, Pair, Result};

impl Variety {
    /// h and the dimension of the cone without the minors that start in the degree `count` or later.
    /// `None` if that is no variety of ours, or the same one.
    pub(super) fn series_of_small_minors(
        &self,
        count: usize,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        let pair = self.pair();
        let of_affine_space = |dimension| Some((Univariate::from_iter([1]), dimension));
        if starts_no_sooner(pair, count) {
            return Ok(of_affine_space(pair.variables()));
        }
        if let Some(ladder) = self.ladder() {
            let small = ladder.marks().iter().copied().filter(|mark| mark.size() < count);
            let smaller = Self::from(Ladder::new(ladder.shape().clone(), small)?);
            if smaller.pair() == pair {
                return Ok(None);
            }
            let h = smaller.series(budget)?.h_polynomial().clone();
            return Ok(Some((h, smaller.pair().dimension())));
        }
        // The core has lost linear forms, each with its variable.
        let core = self.core(budget)?.filter(|core| starts_no_sooner(core, count));
        Ok(core.and_then(|core| of_affine_space(pair.dimension() + core.codimension())))
    }
}

/// Whether no minor has a term below this degree. A term takes at most the ones of v in its corner.
fn starts_no_sooner(pair: &Pair, degree: usize) -> bool {
    let essential: Vec<_> = pair.w().essential_set().collect();
    let ones = pair.v().ranks_at(essential.iter().map(|condition| condition.cell()));
    essential.iter().zip(ones).all(|(condition, ones)| condition.rank() + 1 - ones >= degree)
}
