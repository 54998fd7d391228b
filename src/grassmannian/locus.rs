//! The singular locus, from the corners of the shape.
//!
//! The Schubert variety of λ has a component for each two consecutive corners: λ without the hook
//! between them (Lakshmibai and Weyman). Across it lie the matrices of rank at most 1 with one more
//! row than the hook's leg, and one more column than its arm.

use super::Richardson;
use crate::schubert::{Component, Singularities};
use crate::{Budget, Result};

/// The rim between two consecutive corners of a partition.
struct Hook {
    /// Its first row, from 0.
    row: usize,
    arm: usize,
    leg: usize,
}

/// The hooks of `outer` that lie outside `inner`, whose components so meet that opposite variety.
fn hooks<'a>(outer: &'a [usize], inner: &'a [usize]) -> impl Iterator<Item = Hook> + 'a {
    let rows = (1..outer.len()).filter(|&i| outer[i - 1] > outer[i] && outer[i] > inner[i - 1]);
    rows.map(|i| Hook {
        row: i - 1,
        arm: outer[i - 1] - outer[i],
        leg: outer[i..].partition_point(|&part| part == outer[i]),
    })
}

impl Richardson {
    /// Near each point it is a product of its two Schubert varieties, so it has the hooks of both.
    fn all_hooks(&self) -> Vec<Hook> {
        let [outer, inner] = [&self.mu, &self.lambda].map(|parts| self.complement(parts));
        hooks(&self.lambda, &self.mu).chain(hooks(&outer, &inner)).collect()
    }

    /// Whether the projective variety is.
    pub(crate) fn is_smooth(&self) -> bool {
        self.all_hooks().is_empty()
    }

    /// Whether every local ring of the projective variety is.
    pub(crate) fn is_locally_gorenstein(&self) -> bool {
        self.all_hooks().iter().all(|hook| hook.arm == hook.leg)
    }

    /// Those of the [preimage](Self::preimage) of a Schubert variety.
    pub(crate) fn singularities(&self, budget: &Budget) -> Result<Singularities> {
        let shape = self.by_dimension()?;
        let nothing = vec![0; self.k];
        let hooks: Vec<_> = hooks(&shape, &nothing).collect();
        budget.fit("the singular locus", (hooks.len() * (128 + 8 * self.n)) as f64)?;
        let component = |hook: &Hook| {
            let mut parts = shape.clone();
            parts[hook.row..=hook.row + hook.leg].fill(shape[hook.row + 1] - 1);
            Component::of_rank_one(self.longest(&parts), [hook.arm, hook.leg])
        };
        // The class group has a generator for each corner, and the Picard group only one.
        let is_factorial = hooks.is_empty();
        // A second hook brings the five Pfaffians of a 5 × 5 matrix, or worse.
        let is_complete_intersection = matches!(hooks[..], [] | [Hook { arm: 1, leg: 1, .. }]);
        let components = hooks.iter().map(component).collect();
        Ok(Singularities::new(
            self.longest(&shape),
            components,
            is_factorial,
            is_complete_intersection,
        ))
    }
}
