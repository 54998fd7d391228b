use std::io::Write;

use clap::Args;
use groth::render::{Document, Format};
use groth::{Budget, Variety};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};

/// Dimension, codimension, degree of G, regularity and a-invariant
#[derive(Args)]
#[command(
    after_help = "Examples:\n  groth invariants 456123 145236\n  groth invariants --matrix-schubert 1432"
)]
pub struct Arguments {
    #[command(flatten)]
    input: InputOrBatch,

    /// Add a largest K-diagram in R_v, which witnesses the regularity of a 321-avoiding pair
    #[arg(long)]
    witness: bool,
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
        let witness =
            if self.witness { Some(variety.heap(budget)?.largest_diagram()) } else { None };
        let mut document =
            Document::for_pair(variety.pair()).invariants(&variety.invariants(budget)?);
        if let Some(diagram) = &witness {
            document = document.witness(diagram);
        }
        document.write(format, out)?;
        Ok(Exit::Done)
    }
}
