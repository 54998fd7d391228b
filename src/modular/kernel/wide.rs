//! Several vectors as one, so that long chains of dependent operations overlap in the pipeline.

#![allow(clippy::needless_range_loop, reason = "fixed index loops unroll into registers")]

use super::lanes::{GROUP, Lanes};

#[derive(Clone, Copy)]
pub(super) struct Wide<L>(pub(super) [L; GROUP]);

macro_rules! in_each_vector {
    ($($name:ident($($argument:ident),*))*) => {$(
        #[inline(always)]
        fn $name(mut self, $($argument: Self),*) -> Self {
            for g in 0..GROUP {
                self.0[g] = self.0[g].$name($($argument.0[g]),*);
            }
            self
        }
    )*};
}

impl<L: Lanes> Lanes for Wide<L> {
    const WIDTH: usize = GROUP * L::WIDTH;
    const ROWS_IN_REGISTERS: usize = L::ROWS_IN_REGISTERS;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([L::splat(value); GROUP])
    }
    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        let mut wide = Self::splat(0.0);
        for g in 0..GROUP {
            wide.0[g] = L::load(&from[g * L::WIDTH..]);
        }
        wide
    }
    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        for g in 0..GROUP {
            self.0[g].store(&mut to[g * L::WIDTH..]);
        }
    }
    in_each_vector!(add(other) sub(other) mul(other) plus_product(a, b) minus_product(a, b));
}
