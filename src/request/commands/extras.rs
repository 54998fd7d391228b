//! The flags that add to a Hilbert series, which `hilbert` and `cone` share.

use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::flags::refuse_if;
use crate::request::answer::Keys;
use crate::request::family::Family;
use crate::series::function;
use crate::{Budget, Question, Result, parse};

#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default)]
pub(super) struct Extras {
    /// Add the Hilbert polynomial, with exact rational coefficients
    #[arg(long)]
    polynomial: bool,

    /// The basis for --polynomial [default: powers]
    #[arg(long, ignore_case = true, requires = "polynomial")]
    basis: Option<Basis>,

    /// Add the first N values of the Hilbert function, for the degrees 0 to N-1
    #[arg(long, value_name = "N", value_parser = parse::count)]
    values: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Basis {
    /// 1, k, k^2, ...
    Powers,
    /// binomial(k + j, j) for j = 0, 1, ..., which has integer coefficients and is nearly free
    Binomial,
}

impl Extras {
    pub(super) fn validate(&self) -> Result<()> {
        refuse_if(self.basis.is_some() && !self.polynomial, "basis is for polynomial")
    }

    pub(super) fn are_wanted(&self) -> bool {
        self.polynomial || self.values.is_some()
    }

    /// The question whose cost stands for theirs, if they cost more than the series.
    pub(super) fn costliest(&self) -> Option<Question> {
        (self.polynomial && self.basis != Some(Basis::Binomial))
            .then_some(Question::HilbertPolynomial)
    }

    /// They are taken from the tangent cone, which is the variety itself where that has a series.
    pub(super) fn add_to<'a>(
        &self,
        mut keys: Keys<'a>,
        family: &dyn Family,
        budget: &Budget,
    ) -> Result<Keys<'a>> {
        if !self.are_wanted() {
            return Ok(keys);
        }
        let (h, dimension) = (family.cone_h_polynomial(budget)?, family.dimension(budget)?);
        if let Some(count) = self.values {
            let values = function::values(h, dimension, count, budget)?;
            keys = keys.with(values, |document, values| document.hilbert_function(values));
        }
        if self.basis == Some(Basis::Binomial) {
            let found = function::in_binomials(h, dimension, budget)?;
            keys =
                keys.with(found, |document, found| document.hilbert_polynomial_in_binomials(found));
        } else if self.polynomial {
            let found = (function::hilbert_polynomial(h, dimension, budget)?, budget.threads());
            keys = keys.with(found, |document, (coefficients, threads)| {
                document.hilbert_polynomial_on_threads(coefficients, *threads)
            });
        }
        Ok(keys)
    }
}
