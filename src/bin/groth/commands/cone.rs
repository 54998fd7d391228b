use std::io::Write;

use clap::{Args, ValueEnum};
use groth::render::{Document, Format};
use groth::{Budget, Variety};

use super::extras::Extras;
use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::progress;

/// The tangent cone at any point: its Hilbert series, the multiplicity and the regularity
#[derive(Args)]
#[command(
    after_help = "Examples:\n  groth cone --schubert-variety 3412\n  groth cone 4321 2143 --only h-vector"
)]
pub struct Arguments {
    #[command(flatten)]
    input: InputOrBatch,

    /// Compute and print only this, without the Cohen-Macaulay certificate
    #[arg(long, ignore_case = true)]
    only: Option<Only>,

    #[command(flatten)]
    extras: Extras,
}

#[derive(Clone, Copy, ValueEnum)]
enum Only {
    HVector,
    Multiplicity,
    Series,
}

impl Question for Arguments {
    fn input(&self) -> &InputOrBatch {
        &self.input
    }

    fn answer(
        &self,
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure> {
        let question = match self.only {
            Some(Only::Multiplicity) if !self.extras.are_wanted() => groth::Question::Multiplicity,
            _ => groth::Question::TangentCone,
        };
        progress::announce(variety, self.extras.costliest().unwrap_or(question), budget);
        let (multiplicity, extras);
        let mut document = Document::for_pair(variety.pair());
        document = match self.only {
            None => {
                let certificate = variety.cone_certificate(budget)?;
                let (is_homogeneous, core) =
                    (variety.is_homogeneous_if_quick(budget)?, variety.core(budget)?);
                document.cone(variety.tangent_cone(budget)?, &certificate, is_homogeneous, core)
            }
            Some(Only::HVector) => document.h_vector(variety.tangent_cone(budget)?.h_polynomial()),
            Some(Only::Series) => {
                let cone = variety.tangent_cone(budget)?;
                document.hilbert_series(cone.h_polynomial(), cone.dimension())
            }
            Some(Only::Multiplicity) => {
                multiplicity = variety.cone_multiplicity(budget)?;
                document.multiplicity(&multiplicity)
            }
        };
        if self.only.is_some() && !self.extras.are_wanted() {
            document = document.bare();
        }
        extras = self.extras.find(variety, budget)?;
        extras.add_to(document).write(format, out)?;
        Ok(Exit::Done)
    }
}
