use clap::Args;
use serde::Deserialize;

use super::Takes;
use super::flags::{DegreeName, Flags, as_text, refuse_if};
use crate::hilbert::Degree;
use crate::pipes::{Classical, Extreme, classical_part, classical_polynomial};
use crate::poly::{Monomial, Polynomial, Variable};
use crate::property::Value;
use crate::render::Document;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Result};

/// The Grothendieck or Schubert polynomial of one permutation, single or double
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth poly 1432\n  groth poly 132 --schubert --double\n  groth poly 1432 --degree max"
)]
pub(in crate::request) struct Poly {
    /// In x and y, with the weights x+y-xy
    #[arg(long)]
    double: bool,

    /// The Schubert polynomial; with --double, the weights are x-y
    #[arg(long)]
    schubert: bool,

    /// The beta-Grothendieck polynomial, with the weights x+y+beta*xy
    #[arg(long, conflicts_with = "schubert")]
    beta: bool,

    /// Only the terms of one degree in x and y; min and max are far cheaper than the whole
    #[arg(long, value_name = "D|min|max")]
    #[serde(deserialize_with = "as_text")]
    degree: Option<DegreeName>,
}

impl Flags for Poly {
    fn takes() -> Takes {
        Takes::Permutation
    }

    fn heading(&self) -> fn(&Input) -> Document<'_> {
        |input| {
            let with_u = |document, u| Document::with(document, "u", "u", Value::Permutation(u));
            input.permutation().into_iter().fold(Document::empty(), with_u)
        }
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let format = to.result_format()?;
        let u = input.permutation()?;
        let [single, double] = match (self.schubert, self.beta) {
            (true, _) => [Classical::Schubert, Classical::DoubleSchubert],
            (_, true) => [Classical::BetaGrothendieck, Classical::DoubleBetaGrothendieck],
            _ => [Classical::Grothendieck, Classical::DoubleGrothendieck],
        };
        let family = if self.double { double } else { single };
        let polynomial = match self.degree.map(|name| name.0) {
            Some(Degree::Least) => classical_part(&u, family, Extreme::Lowest, budget)?,
            Some(Degree::Greatest) => classical_part(&u, family, Extreme::Highest, budget)?,
            Some(Degree::Exactly(degree)) => {
                of_degree(&classical_polynomial(&u, family, budget)?, degree)
            }
            _ => classical_polynomial(&u, family, budget)?,
        };
        let keys = Keys::new().with(polynomial, |document, g| document.classical(g));
        Ok(Body::Keys(keys, format))
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format()?;
        refuse_if(self.beta && self.schubert, "give beta or schubert, and not both")
    }
}

/// The terms of this degree, to which beta does not count.
fn of_degree(polynomial: &Polynomial, degree: usize) -> Polynomial {
    let is_wanted = |monomial: &Monomial| {
        usize::try_from(monomial.degree() - i64::from(monomial.exponent(Variable::Beta)))
            == Ok(degree)
    };
    let terms = polynomial.terms().filter(|term| is_wanted(term.0));
    terms.map(|(monomial, coefficient)| (monomial.clone(), coefficient.clone())).collect()
}
