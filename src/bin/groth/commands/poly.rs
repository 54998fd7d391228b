use std::ffi::OsString;

use clap::Args;
use groth::pipes::{Classical, classical_polynomial};
use groth::render::Document;

use crate::failure::{Exit, Failure};
use crate::input;
use crate::options::Common;
use crate::output::Output;

/// The Grothendieck or Schubert polynomial of one permutation, single or double
#[derive(Args)]
#[command(after_help = "Examples:\n  groth poly 1432\n  groth poly 132 --schubert --double")]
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
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        let (format, u) = (common.result_format()?, input::permutation(&self.u, "U")?);
        let [single, double] = match (self.schubert, self.beta) {
            (true, _) => [Classical::Schubert, Classical::DoubleSchubert],
            (_, true) => [Classical::BetaGrothendieck, Classical::DoubleBetaGrothendieck],
            _ => [Classical::Grothendieck, Classical::DoubleGrothendieck],
        };
        let polynomial =
            classical_polynomial(&u, if self.double { double } else { single }, &common.budget())?;
        Document::for_classical(&u, &polynomial).write(format, out)?;
        Ok(Exit::Done)
    }
}
