//! The h-vector as a plot.

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use crate::{Budget, Result};

/// From this power of ten on, a linear scale would show the outer coefficients as nothing.
const LOGARITHMIC_FROM: f64 = 5.0;

/// Coefficients, and how high each stands.
#[derive(Clone, Debug)]
pub(super) struct Plot {
    pub(super) coefficients: Vec<BigInt>,
    /// The coefficients, or their logarithms to base 10.
    pub(super) heights: Vec<f64>,
    pub(super) is_logarithmic: bool,
}

impl Plot {
    pub(super) fn new(coefficients: &[BigInt], budget: &Budget) -> Result<Self> {
        budget.fit("the plot", coefficients.iter().map(|h| h.bits() as f64 / 8.0 + 48.0).sum())?;
        // A tangent cone's coefficients are not known to be positive.
        let is_logarithmic = coefficients.iter().all(|h| h.sign() == Sign::Plus)
            && coefficients.iter().any(|h| log10(h) >= LOGARITHMIC_FROM);
        let height = |h: &BigInt| if is_logarithmic { log10(h) } else { float(h) };
        let heights = coefficients.iter().map(height).collect();
        Ok(Self { coefficients: coefficients.to_vec(), heights, is_logarithmic })
    }

    /// The least and the greatest height, with 0 and 1 between them.
    pub(super) fn range(&self) -> (f64, f64) {
        self.heights.iter().fold((0.0, 1.0), |(low, high), &h| (h.min(low), h.max(high)))
    }
}

fn float(number: &BigInt) -> f64 {
    number.to_f64().unwrap_or(f64::MAX).clamp(-1e300, 1e300)
}

fn log10(number: &BigInt) -> f64 {
    let dropped = number.bits().saturating_sub(64);
    float(&(number >> dropped)).log10() + dropped as f64 * std::f64::consts::LOG10_2
}
