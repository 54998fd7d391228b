use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::Takes;
use super::flags::{Flags, as_text, with_max_terms};
use crate::betti::{self, Table};
use crate::render::{Field, System};
use crate::request::answer::Body;
use crate::request::format::{Destination, FormatName};
use crate::request::input::Input;
use crate::{Budget, Result, parse};

/// A script that defines the ring R, and the ideal J of a pair or I of a ladder
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth export 456123 145236 --field 32003 --verify")]
pub(in crate::request) struct Export {
    /// The computer algebra system
    #[arg(long, default_value = "m2", ignore_case = true)]
    to: Target,

    /// The coefficients: QQ, or a prime below 2^31
    #[arg(long, value_name = "QQ|P", default_value = "QQ")]
    #[serde(deserialize_with = "as_text")]
    field: Option<Field>,

    /// Write the minors out as polynomials
    #[arg(long)]
    generators: bool,

    /// Add assertions of groth's numbers, which raise an error if one is wrong
    #[arg(long)]
    verify: bool,

    /// As --verify, and assert the h-vector of the tangent cone even where that may take long
    #[arg(long)]
    cone: bool,

    /// As --cone, and assert the Betti table too. The script prints one that groth has not proved
    #[arg(long)]
    betti: bool,

    /// Refuse --generators with more terms than this
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = parse::count)]
    #[serde(skip)]
    max_terms: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Target {
    #[default]
    M2,
    Singular,
}

impl Export {
    /// What is proved of the table over the field of the script.
    fn table(&self, input: &Input, is_pruned: bool, budget: &Budget) -> Result<Table> {
        let options = super::betti::over(Some(self.field.unwrap_or_default()))?;
        let options = if is_pruned { options.pruned() } else { options };
        betti::bounded_table(input.family(), options, budget)
    }
}

impl Flags for Export {
    fn takes() -> Takes {
        Takes::Input
    }

    fn answer<'a>(&self, input: &'a Input, _: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let system = if self.to == Target::M2 { System::Macaulay2 } else { System::Singular };
        let family = input.family();
        let budget = &with_max_terms(budget, self.max_terms);
        system.admit_variables(family.variables())?;
        let mut script = family.script(budget)?;
        if self.generators {
            script = script.with_generators(budget)?;
        }
        if self.betti {
            script =
                script.with_table_assertions(|prune| self.table(input, prune, budget), budget)?;
        } else if self.cone {
            script = script.with_cone_assertions(budget)?;
        } else if self.verify {
            script = script.with_assertions(budget)?;
        }
        Ok(Body::Script(Box::new(script), system, self.field.unwrap_or_default()))
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        let formats = [FormatName::Text, FormatName::M2];
        let allowed = if self.to == Target::M2 { &formats } else { &formats[..1] };
        to.require(allowed, "only a script; --to chooses its language")
    }
}
