use std::io::Write;

use clap::Args;
use groth::Budget;
use groth::render::{Document, Format};
use groth::skew::{self, Heap};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::input::Subject;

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
        subject: &Subject,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure> {
        let pair = subject.avoiding_pair().map_err(|error| {
            Failure::from(error).help("zip needs both permutations to avoid 321")
        })?;
        let heap = Heap::new(&pair, budget)?;
        Document::for_pair(&pair)
            .zip(&heap.zip(budget)?, heap.shape(), skew::regularity(&pair))
            .write(format, out)?;
        Ok(Exit::Done)
    }
}
