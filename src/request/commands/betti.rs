use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::flags::{Flags, as_text, refuse_if};
use crate::betti::{self, Options};
use crate::render::Field;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Result, parse};

/// The Betti table of the ring, or of the tangent cone where the ideal is not homogeneous
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth betti --matrix 3x4 --minors 2\n  groth betti --matrix 5x5 --minors 2 --length 4 --field 3"
)]
pub(in crate::request) struct Betti {
    /// Leave out the linear forms of the ideal
    #[arg(long)]
    prune: bool,

    /// Compute only the columns up to L
    #[arg(long, value_name = "L", value_parser = parse::count)]
    length: Option<usize>,

    /// QQ for a proved table or none, or a prime below 2^20. Without it, entries that are known only
    /// modulo 32003 are marked
    #[arg(long, value_name = "QQ|P")]
    #[serde(deserialize_with = "as_text")]
    field: Option<Field>,

    /// Compute and print only this, from the last column. It is over QQ unless --field names a prime
    #[arg(long, ignore_case = true)]
    only: Option<OfSocle>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum OfSocle {
    #[value(alias = "cohen_macaulay_type")]
    #[serde(alias = "cohen_macaulay_type")]
    CohenMacaulayType,
    Level,
}

/// The options for a table over this field.
pub(super) fn over(field: Option<Field>) -> Result<Options> {
    match field.map(Field::characteristic) {
        None => Ok(Options::default()),
        Some(0) => Ok(Options::default().over_the_rationals()),
        Some(prime) => Options::default().with_prime(prime),
    }
}

impl Flags for Betti {
    fn validate(&self, to: &Destination) -> Result<()> {
        let cause = "--only reads the last column, which --length would leave out";
        refuse_if(self.only.is_some() && self.length.is_some(), cause)?;
        over(self.field).and(to.result_format()).map(drop)
    }

    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(match self.only {
            Some(OfSocle::CohenMacaulayType) => vec!["cohen_macaulay_type", "characteristic"],
            Some(OfSocle::Level) => vec!["level", "characteristic"],
            None => {
                let mut keys = vec!["betti", "unproved", "characteristic", "linear_forms"];
                keys.extend(["homogeneous", "regularity", "projective_dimension", "depth"]);
                keys.extend(["cohen_macaulay", "cohen_macaulay_type", "level"]);
                keys
            }
        })
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let mut options = over(self.field)?;
        if self.prune {
            options = options.pruned();
        }
        if let Some(length) = self.length {
            options = options.with_length(length);
        }
        let field = self.field.unwrap_or_default();
        let keys = match self.only {
            Some(OfSocle::CohenMacaulayType) => {
                let socle = betti::socle(input.family()?, options, budget)?;
                Keys::new().with((socle, field), |document, (socle, field)| {
                    document.type_over(socle, *field)
                })
            }
            Some(OfSocle::Level) => {
                let is_level = betti::is_level(input.family()?, options, budget)?;
                Keys::new().with((is_level, field), |document, &(is_level, field)| {
                    document.level_over(is_level, field)
                })
            }
            None => {
                let table = input.betti(options, budget)?;
                let is_homogeneous = match input.variety() {
                    Some(variety) => variety.is_homogeneous_if_quick(budget)?,
                    None => Some(true),
                };
                Keys::new().with((table, is_homogeneous), |document, (table, is_homogeneous)| {
                    document.betti(table, *is_homogeneous)
                })
            }
        };
        Ok(Body::Keys(input, keys, to.result_format()?))
    }
}
