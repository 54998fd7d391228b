use clap::{Args, ValueEnum};
use groth::render::{Field, Script, System};

use crate::failure::{Exit, Failure};
use crate::input::Input;
use crate::options::{self, Common, FormatName};
use crate::output::Output;

/// A script that defines the ring R, and the ideal J of a pair or I of a ladder
#[derive(Args)]
#[command(after_help = "Example:\n  groth export 456123 145236 --field 32003 --verify")]
pub struct Arguments {
    #[command(flatten)]
    input: Input,

    /// The computer algebra system
    #[arg(long, default_value = "m2", ignore_case = true)]
    to: Target,

    /// The coefficients: QQ, or a prime below 2^31
    #[arg(long, value_name = "QQ|P", default_value = "QQ")]
    field: Field,

    /// Write the minors out as polynomials
    #[arg(long)]
    generators: bool,

    /// Add assertions of groth's numbers, which raise an error if one is wrong
    #[arg(long)]
    verify: bool,

    /// As --verify, and assert the h-vector of the tangent cone even where that may take long
    #[arg(long)]
    cone: bool,

    /// Refuse --generators with more terms than this
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = options::count)]
    max_terms: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum Target {
    #[value(alias = "macaulay2")]
    M2,
    Singular,
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        let (system, formats) = match self.to {
            Target::M2 => (System::Macaulay2, &[FormatName::Text, FormatName::M2][..]),
            Target::Singular => (System::Singular, &[FormatName::Text][..]),
        };
        common.require_format(formats, "only a script; --to chooses its language")?;
        let (variety, budget) =
            (self.input.read()?, common.budget().with_max_terms(self.max_terms as u64));
        system.admit(variety.pair())?;
        let mut script = Script::of_variety(&variety, &budget)?;
        if self.generators {
            script = script.with_generators(&budget)?;
        }
        if self.cone {
            script = script.with_cone_assertions(&budget)?;
        } else if self.verify {
            script = script.with_assertions(&budget)?;
        }
        script.write(system, self.field, out)?;
        Ok(Exit::Done)
    }
}
