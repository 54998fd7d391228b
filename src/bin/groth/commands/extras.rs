//! The flags that add to a Hilbert series, which `hilbert` and `cone` share.

use clap::{Args, ValueEnum};
use groth::poly::Rational;
use groth::render::Document;
use groth::{BigInt, BigUint, Budget, Question, Variety};

use crate::options;

#[derive(Args)]
pub struct Extras {
    /// Add the Hilbert polynomial, with exact rational coefficients
    #[arg(long)]
    polynomial: bool,

    /// The basis for --polynomial [default: powers]
    #[arg(long, ignore_case = true, requires = "polynomial")]
    basis: Option<Basis>,

    /// Add the first N values of the Hilbert function, for the degrees 0 to N-1
    #[arg(long, value_name = "N", value_parser = options::count)]
    values: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Basis {
    /// 1, k, k^2, ...
    Powers,
    /// binomial(k + j, j) for j = 0, 1, ..., which has integer coefficients and is nearly free
    Binomial,
}

#[derive(Default)]
pub struct Found {
    values: Option<Vec<BigUint>>,
    /// With the threads for writing it.
    in_powers: Option<(Vec<Rational>, usize)>,
    in_binomials: Option<Vec<BigInt>>,
}

impl Extras {
    pub fn are_wanted(&self) -> bool {
        self.polynomial || self.values.is_some()
    }

    /// The question whose cost stands for theirs, if they cost more than the series.
    pub fn costliest(&self) -> Option<Question> {
        (self.polynomial && self.basis != Some(Basis::Binomial))
            .then_some(Question::HilbertPolynomial)
    }

    /// They are taken from the tangent cone, which is the variety itself where that has a series.
    pub fn find(&self, variety: &Variety, budget: &Budget) -> groth::Result<Found> {
        let mut found = Found::default();
        if let Some(count) = self.values {
            found.values = Some(variety.tangent_cone(budget)?.values(count, budget)?);
        }
        if self.basis == Some(Basis::Binomial) {
            found.in_binomials =
                Some(variety.tangent_cone(budget)?.hilbert_polynomial_in_binomials(budget)?);
        } else if self.polynomial {
            found.in_powers =
                Some((variety.tangent_cone(budget)?.hilbert_polynomial(budget)?, budget.threads()));
        }
        Ok(found)
    }
}

impl Found {
    pub fn add_to<'a>(&'a self, mut document: Document<'a>) -> Document<'a> {
        if let Some(values) = &self.values {
            document = document.hilbert_function(values);
        }
        if let Some((coefficients, threads)) = &self.in_powers {
            document = document.hilbert_polynomial_on_threads(coefficients, *threads);
        }
        if let Some(coefficients) = &self.in_binomials {
            document = document.hilbert_polynomial_in_binomials(coefficients);
        }
        document
    }
}
