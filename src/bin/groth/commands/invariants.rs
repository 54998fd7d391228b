use std::io::Write;

use clap::Args;
use groth::render::{Document, Format};
use groth::skew::Heap;
use groth::{Budget, hilbert};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::input::Subject;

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
        subject: &Subject,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure> {
        let witness = self
            .witness
            .then(|| {
                Heap::new(&subject.avoiding_pair()?, budget).map(|heap| heap.largest_diagram())
            })
            .transpose()?;
        let document = Document::for_pair(subject.pair())
            .invariants(&hilbert::invariants(subject.pair(), budget)?);
        witness.iter().fold(document, Document::witness).write(format, out)?;
        Ok(Exit::Done)
    }
}
