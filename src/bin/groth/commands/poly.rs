use std::ffi::OsString;

use clap::Args;
use groth::hilbert::Degree;
use groth::pipes::{Classical, Extreme, classical_part, classical_polynomial};
use groth::poly::{Monomial, Polynomial, Variable};
use groth::render::Document;

use crate::failure::{Exit, Failure};
use crate::input;
use crate::options::Common;
use crate::output::Output;

/// The Grothendieck or Schubert polynomial of one permutation, single or double
#[derive(Args)]
#[command(
    after_help = "Examples:\n  groth poly 1432\n  groth poly 132 --schubert --double\n  groth poly 1432 --degree max"
)]
pub struct Arguments {
    /// A permutation, such as 1432, 1,4,3,2 or code:0,2,1
    u: OsString,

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
    #[arg(long, value_name = "D|min|max", value_parser = super::expand::degree)]
    degree: Option<Degree>,
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        let (format, u) = (common.result_format()?, input::permutation(&self.u, "U")?);
        let [single, double] = match (self.schubert, self.beta) {
            (true, _) => [Classical::Schubert, Classical::DoubleSchubert],
            (_, true) => [Classical::BetaGrothendieck, Classical::DoubleBetaGrothendieck],
            _ => [Classical::Grothendieck, Classical::DoubleGrothendieck],
        };
        let (family, budget) = (if self.double { double } else { single }, common.budget());
        let polynomial = match self.degree {
            Some(Degree::Least) => classical_part(&u, family, Extreme::Lowest, &budget)?,
            Some(Degree::Greatest) => classical_part(&u, family, Extreme::Highest, &budget)?,
            Some(Degree::Exactly(degree)) => {
                of_degree(&classical_polynomial(&u, family, &budget)?, degree)
            }
            _ => classical_polynomial(&u, family, &budget)?,
        };
        Document::for_classical(&u, &polynomial).write(format, out)?;
        Ok(Exit::Done)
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
