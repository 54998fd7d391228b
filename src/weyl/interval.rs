//! A Bruhat interval, listed quickly enough to tell its size before any work on it.
//!
//! Let s be the first letter of the top, and take both ends down by s. Each point of that interval
//! without the descent s gives itself and its image, and each point of the whole arises once in this way.

use super::{Frame, Weight};
use crate::Result;

impl<const W: usize> Frame<W> {
    /// The cosets from `bottom` up to `top`, in no order. `check` gets their number as it grows.
    pub(crate) fn interval(
        &self,
        [bottom, top]: [Weight<W>; 2],
        check: impl Fn(usize) -> Result<()>,
    ) -> Result<Vec<Weight<W>>> {
        let (mut steps, mut least) = (Vec::new(), bottom);
        for node in self.letters(top) {
            steps.push((node, least));
            least = self.down(least, node);
        }
        let (mut points, mut grown) = (vec![least], Vec::new());
        for &(node, least) in steps.iter().rev() {
            for x in points.drain(..).filter(|x| x.get(node) >= 0) {
                if least.get(node) >= 0 || self.is_below(least, x) {
                    grown.push(x);
                }
                if x.get(node) > 0 {
                    grown.push(self.reflect(x, node));
                }
                check(grown.len())?;
            }
            std::mem::swap(&mut points, &mut grown);
        }
        Ok(points)
    }
}

#[cfg(test)]
mod tests {
    use std::iter::successors;

    use crate::weyl::{Element, Group};

    #[test]
    fn an_interval_has_the_cosets_between_its_ends() {
        let mut rng = fastrand::Rng::with_seed(1);
        for name in ["G2xA2", "B4", "F4", "C5", "D5", "E6"].repeat(8) {
            let group = Group::new(&Group::factors_of(name).unwrap()).unwrap();
            let frame = &group.frame;
            let origin = frame.fixed_by(rng.u64(..) & rng.u64(..));
            let up = |x: Element, node: usize| frame.highest(x, 1 << node).0;
            let top = (0..rng.usize(..80)).map(|_| rng.usize(..group.rank())).fold(origin, up);
            let word = frame.word(top);
            let bottom =
                word.iter().copied().rev().filter(|_| rng.usize(..4) == 0).fold(origin, up);

            let below = successors(Some(origin), |&x| frame.next_below(x, &word));
            let mut expected = Vec::from_iter(below.filter(|&x| frame.is_below(bottom, x)));
            let mut found = frame.interval([bottom, top], |_| Ok(())).unwrap();
            expected.sort();
            found.sort();
            assert_eq!(found, expected, "{name}");
        }
    }
}
