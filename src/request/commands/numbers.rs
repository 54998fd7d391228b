//! `invariants`, `hilbert` and `cone`. Each is a list of properties, which its flags choose.

use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::flags::{Flags, refuse_if};
use super::wanted::{Only, Wanted};
use crate::property::{Property, Scope};
use crate::request::answer::Body;
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Question, Result, parse};

/// Dimension, codimension, degree of G, regularity and a-invariant
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth invariants 456123 145236\n  groth invariants --matrix-schubert 1432\n  groth invariants --matrix 3x3 --minors 2 --only depth,cohen-macaulay"
)]
pub(in crate::request) struct Invariants {
    #[command(flatten)]
    only: Only,

    /// Add a largest K-diagram in R_v, which witnesses the regularity of a 321-avoiding pair
    #[arg(long)]
    witness: bool,
}

/// The invariants, with the h-vector, Hilbert series, K-polynomial and multiplicity
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth hilbert 456123 145236\n  groth hilbert 41..80,1..40 1..13,41..67,14..40,68..80 --only multiplicity"
)]
pub(in crate::request) struct Hilbert {
    #[command(flatten)]
    only: Only,

    #[command(flatten)]
    #[serde(flatten)]
    extras: Extras,

    /// Add the multigraded K-polynomial, which exists even where the ideal is not homogeneous
    #[arg(long)]
    multigraded: bool,
}

/// The tangent cone at any point: its Hilbert series, the multiplicity and the regularity
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth cone --schubert-variety 3412\n  groth cone 4321 2143 --only h-vector"
)]
pub(in crate::request) struct Cone {
    #[command(flatten)]
    only: Only,

    #[command(flatten)]
    #[serde(flatten)]
    extras: Extras,
}

#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default)]
struct Extras {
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
    fn added_to<'a>(&self, mut wanted: Wanted<'a>) -> Result<Wanted<'a>> {
        refuse_if(self.basis.is_some() && !self.polynomial, "basis is for polynomial")?;
        wanted.values = self.values;
        let polynomial = match self.basis {
            Some(Basis::Binomial) => Property::HilbertPolynomialInBinomials,
            _ => Property::HilbertPolynomial,
        };
        Ok(wanted
            .with(Property::HilbertFunction, self.values.is_some())
            .with(polynomial, self.polynomial))
    }
}

/// A command that is a list of properties.
pub(in crate::request) trait Numbers {
    fn wanted(&self) -> Result<Wanted<'_>>;
}

impl Numbers for Invariants {
    fn wanted(&self) -> Result<Wanted<'_>> {
        Ok(Wanted::new(Scope::Invariants, &self.only).with(Property::LargestDiagram, self.witness))
    }
}

impl Numbers for Hilbert {
    fn wanted(&self) -> Result<Wanted<'_>> {
        let wanted = self.extras.added_to(Wanted::new(Scope::Series, &self.only))?;
        Ok(wanted.with(Property::MultigradedKPolynomial, self.multigraded))
    }
}

impl Numbers for Cone {
    fn wanted(&self) -> Result<Wanted<'_>> {
        self.extras.added_to(Wanted::new(Scope::Cone, &self.only))
    }
}

impl<T: Numbers> Flags for T {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        self.wanted()?.written_to(to).answer(input, to.result_format()?, budget)
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format().and(self.wanted()?.validate())
    }

    fn question(&self, input: &Input, to: &Destination) -> Option<Question> {
        self.wanted().ok()?.costliest(input.family(), to.result_format().ok()?)
    }

    fn keys(&self, typical: &Input) -> Result<Vec<&'static str>> {
        Ok(self.wanted()?.keys(typical.family()))
    }
}
