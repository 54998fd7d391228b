//! The NEON kernel for aarch64, with fused multiply-adds.
//!
//! A vector has two lanes, and the 32 registers hold the sums of a whole tile. This file is
//! compiled only for targets on which every processor has NEON, which makes its instructions safe.
//! Loads and stores check the length of their slice first.

#![allow(unsafe_code)]

use std::arch::aarch64::*;

use super::Lanes;

#[derive(Clone, Copy)]
pub(super) struct Neon(float64x2_t);

// SAFETY, for every block: see the top of this file.
impl Lanes for Neon {
    const WIDTH: usize = 2;
    const ROWS_IN_REGISTERS: usize = 4;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { vdupq_n_f64(value) })
    }
    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        Self(unsafe { vld1q_f64(from[..2].as_ptr()) })
    }
    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        unsafe { vst1q_f64(to[..2].as_mut_ptr(), self.0) }
    }
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(unsafe { vaddq_f64(self.0, other.0) })
    }
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(unsafe { vsubq_f64(self.0, other.0) })
    }
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(unsafe { vmulq_f64(self.0, other.0) })
    }
    #[inline(always)]
    fn plus_product(self, a: Self, b: Self) -> Self {
        Self(unsafe { vfmaq_f64(self.0, a.0, b.0) })
    }
    #[inline(always)]
    fn minus_product(self, a: Self, b: Self) -> Self {
        Self(unsafe { vfmsq_f64(self.0, a.0, b.0) })
    }
}
