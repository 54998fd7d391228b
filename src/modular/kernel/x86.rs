//! The AVX2 and AVX-512 kernels, chosen at run time.
//!
//! With `arm.rs`, this is the only `unsafe` code in the crate. Vector instructions may run only on a
//! processor that has them. The two vector types are private to this file and are named nowhere but in the
//! functions behind [`Detected::run`], and a `Detected` exists only after its instruction set was
//! found. Loads and stores check the length of their slice first.

#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::{Job, Lanes};

/// Proof that this processor has an instruction set.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Detected(InstructionSet);

#[derive(Clone, Copy, Debug)]
enum InstructionSet {
    Avx2,
    Avx512,
}

impl Detected {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        let avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
        let avx512 = avx2 && is_x86_feature_detected!("avx512f");
        [avx2.then_some(Self(InstructionSet::Avx2)), avx512.then_some(Self(InstructionSet::Avx512))]
            .into_iter()
            .flatten()
    }

    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        // SAFETY: `all` made `self`, after finding the features that the function enables.
        unsafe {
            match self.0 {
                InstructionSet::Avx2 => with_avx2(job),
                InstructionSet::Avx512 => with_avx512(job),
            }
        }
    }
}

#[target_feature(enable = "avx2,fma")]
fn with_avx2<J: Job>(job: J) -> J::Output {
    job.run::<Avx2>()
}

#[target_feature(enable = "avx512f")]
fn with_avx512<J: Job>(job: J) -> J::Output {
    job.run::<Avx512>()
}

macro_rules! lanes {
    ($name:ident($vector:ty), $width:literal, $rows:literal:
     $splat:ident $load:ident $store:ident $add:ident $sub:ident $mul:ident $fmadd:ident $fnmadd:ident) => {
        #[derive(Clone, Copy)]
        struct $name($vector);

        // SAFETY, for every block: see the top of this file.
        impl Lanes for $name {
            const WIDTH: usize = $width;
            const ROWS_IN_REGISTERS: usize = $rows;

            #[inline(always)]
            fn splat(value: f64) -> Self {
                Self(unsafe { $splat(value) })
            }
            #[inline(always)]
            fn load(from: &[f64]) -> Self {
                Self(unsafe { $load(from[..$width].as_ptr()) })
            }
            #[inline(always)]
            fn store(self, to: &mut [f64]) {
                unsafe { $store(to[..$width].as_mut_ptr(), self.0) }
            }
            #[inline(always)]
            fn add(self, other: Self) -> Self {
                Self(unsafe { $add(self.0, other.0) })
            }
            #[inline(always)]
            fn sub(self, other: Self) -> Self {
                Self(unsafe { $sub(self.0, other.0) })
            }
            #[inline(always)]
            fn mul(self, other: Self) -> Self {
                Self(unsafe { $mul(self.0, other.0) })
            }
            #[inline(always)]
            fn plus_product(self, a: Self, b: Self) -> Self {
                Self(unsafe { $fmadd(a.0, b.0, self.0) })
            }
            #[inline(always)]
            fn minus_product(self, a: Self, b: Self) -> Self {
                Self(unsafe { $fnmadd(a.0, b.0, self.0) })
            }
        }
    };
}

lanes!(Avx2(__m256d), 4, 2: _mm256_set1_pd _mm256_loadu_pd _mm256_storeu_pd
    _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_fmadd_pd _mm256_fnmadd_pd);
lanes!(Avx512(__m512d), 8, 4: _mm512_set1_pd _mm512_loadu_pd _mm512_storeu_pd
    _mm512_add_pd _mm512_sub_pd _mm512_mul_pd _mm512_fmadd_pd _mm512_fnmadd_pd);
