//! One file for each command.

mod check;
mod completions;
mod cone;
mod draw;
mod expand;
mod export;
mod extras;
mod hilbert;
mod invariants;
mod pairs;
mod poly;
mod zip;

use clap::Subcommand;

use crate::batch;
use crate::failure::{Exit, Failure};
use crate::options::Common;
use crate::output::Output;

#[derive(Subcommand)]
pub enum Command {
    Expand(expand::Arguments),
    Invariants(invariants::Arguments),
    Hilbert(hilbert::Arguments),
    Cone(cone::Arguments),
    Zip(zip::Arguments),
    Check(check::Arguments),
    Export(export::Arguments),
    Draw(draw::Arguments),
    Poly(poly::Arguments),
    Pairs(pairs::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        match self {
            Self::Expand(arguments) => arguments.run(common, out),
            Self::Invariants(arguments) => batch::one_or_many(arguments, common, out),
            Self::Hilbert(arguments) => batch::one_or_many(arguments, common, out),
            Self::Cone(arguments) => batch::one_or_many(arguments, common, out),
            Self::Zip(arguments) => batch::one_or_many(arguments, common, out),
            Self::Check(arguments) => batch::one_or_many(arguments, common, out),
            Self::Export(arguments) => arguments.run(common, out),
            Self::Draw(arguments) => arguments.run(common, out),
            Self::Poly(arguments) => arguments.run(common, out),
            Self::Pairs(arguments) => arguments.run(common, out),
            Self::Completions(arguments) => arguments.run(common, out),
        }
    }
}
