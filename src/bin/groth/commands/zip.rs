use std::io::Write;

use clap::Args;
use groth::render::{Document, Format};
use groth::{Budget, ErrorKind, Variety};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};

/// Robichaux's zip algorithm: its rounds, D_zip^K, and its bound beside the true regularity
#[derive(Args)]
#[command(after_help = "Example:\n  groth zip 6,7,8,1,2,3,4,5 1,2,6,3,4,7,5,8")]
pub struct Arguments {
    #[command(flatten)]
    input: InputOrBatch,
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
        let heap = variety.heap(budget).map_err(|error| match error.kind() {
            ErrorKind::Undefined => {
                Failure::from(error).help("zip needs both permutations to avoid 321")
            }
            _ => error.into(),
        })?;
        let regularity =
            variety.invariants(budget)?.grothendieck_degree() - variety.pair().codimension();
        Document::for_pair(variety.pair())
            .zip(&heap.zip(budget)?, heap.shape(), regularity)
            .write(format, out)?;
        Ok(Exit::Done)
    }
}
