use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::extras::Extras;
use super::flags::Flags;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Question, Result, Variety};

/// The tangent cone at any point: its Hilbert series, the multiplicity and the regularity
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth cone --schubert-variety 3412\n  groth cone 4321 2143 --only h-vector"
)]
pub(in crate::request) struct Cone {
    /// Compute and print only this; only the regularity needs the Cohen-Macaulay certificate
    #[arg(long, ignore_case = true)]
    only: Option<Only>,

    #[command(flatten)]
    #[serde(flatten)]
    extras: Extras,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Only {
    HVector,
    Multiplicity,
    Series,
    Regularity,
}

impl Flags for Cone {
    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let (family, keys) = (input.family()?, Keys::new());
        let keys = match self.only {
            None => family.cone(budget)?,
            Some(Only::Regularity) => match input.variety() {
                Some(variety) => {
                    let found = variety.cone_certificate(budget)?;
                    let regularity =
                        found.regularity().ok_or_else(|| found.note().unwrap_or_default());
                    keys.short_of(found.memory_limit()).with(regularity, |document, found| {
                        document.cone_regularity(found.as_ref().copied().map_err(String::as_str))
                    })
                }
                None => {
                    keys.with(family.regularity(budget)?, |document, &r| document.regularity(r))
                }
            },
            Some(Only::HVector) => {
                keys.with(family.cone_h_polynomial(budget)?, |document, h| document.h_vector(h))
            }
            Some(Only::Series) => keys.with(
                (family.cone_h_polynomial(budget)?, family.dimension(budget)?),
                |document, (h, dimension)| document.hilbert_series(h, *dimension),
            ),
            Some(Only::Multiplicity) => {
                keys.with(family.cone_multiplicity(budget)?, |document, e| document.multiplicity(e))
            }
        };
        let keys = keys.bare_if(self.only.is_some() && !self.extras.are_wanted());
        Ok(Body::Keys(input, self.extras.add_to(keys, family, budget)?, to.result_format()?))
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format().and(self.extras.validate())
    }

    fn question(&self, _: &Variety, _: &Destination) -> Option<Question> {
        self.extras.costliest().or(Some(match self.only {
            Some(Only::Multiplicity) if !self.extras.are_wanted() => Question::Multiplicity,
            _ => Question::TangentCone,
        }))
    }
}
