use std::io::Write;

use clap::{Args, ValueEnum};
use groth::render::{Document, Format};
use groth::{Budget, ErrorKind, Variety};

use super::extras::Extras;
use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::progress;

/// Past this codimension the K-polynomial has tens of megabytes of digits, so people are shown its
/// factors unless they ask for it alone.
const MAX_EXPANDED_CODIMENSION: usize = 10_000;

/// The invariants, with the h-vector, Hilbert series, K-polynomial and multiplicity
#[derive(Args)]
#[command(
    after_help = "Examples:\n  groth hilbert 456123 145236\n  groth hilbert 41..80,1..40 1..13,41..67,14..40,68..80 --only multiplicity"
)]
pub struct Arguments {
    #[command(flatten)]
    input: InputOrBatch,

    /// Compute and print only this
    #[arg(long, ignore_case = true)]
    only: Option<Only>,

    #[command(flatten)]
    extras: Extras,

    /// Add the multigraded K-polynomial, which exists even where the ideal is not homogeneous
    #[arg(long)]
    multigraded: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Only {
    HVector,
    KPolynomial,
    Multiplicity,
    Regularity,
    AInvariant,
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
        self.compute(variety, budget, format, out).map_err(|error| self.advise(error))??;
        Ok(Exit::Done)
    }
}

impl Arguments {
    fn advise(&self, error: groth::Error) -> Failure {
        let (kind, mut failure) = (error.kind(), Failure::from(error));
        if kind == ErrorKind::Undefined {
            return failure.help("`groth cone` gives them").help(if self.multigraded {
                "give --multigraded without the other flags"
            } else {
                "--multigraded prints the multigraded K-polynomial, which always exists"
            });
        }
        if kind == ErrorKind::MemoryLimit
            && !matches!(self.only, Some(Only::Regularity | Only::AInvariant))
        {
            if self.only.is_none() && !self.multigraded {
                failure = failure.help("--only h-vector and --only multiplicity need less");
            }
            failure = failure.help(
                "`groth invariants` gives the regularity and the a-invariant without the series",
            );
        }
        failure
    }

    /// The outer error is the library's, and the inner one that of the output.
    fn compute(
        &self,
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> groth::Result<std::io::Result<()>> {
        let (has_extras, pair) = (self.extras.are_wanted(), variety.pair());
        let lacks_series = self.multigraded
            && self.only.is_none()
            && !has_extras
            && variety.is_homogeneous_if_quick(budget)? != Some(true);
        let is_factored = !matches!(format, Format::Json | Format::Macaulay2)
            && pair.codimension() > MAX_EXPANDED_CODIMENSION;
        let question = match self.only {
            Some(Only::Regularity | Only::AInvariant) if !has_extras => groth::Question::Invariants,
            Some(Only::Multiplicity) if !has_extras => groth::Question::Multiplicity,
            None if !is_factored => groth::Question::KPolynomial,
            Some(Only::KPolynomial) => groth::Question::KPolynomial,
            _ => groth::Question::Series,
        };
        progress::announce(variety, self.extras.costliest().unwrap_or(question), budget);
        let (k_polynomial, multiplicity, extras, multigraded);
        let mut document = Document::for_pair(pair);
        document = match self.only {
            None if lacks_series => {
                document.invariants(&variety.invariants(budget)?).undefined_series()
            }
            None if is_factored => document.series(variety.series(budget)?, None),
            None => {
                k_polynomial = variety.k_polynomial(budget)?;
                document.series(variety.series(budget)?, Some(&k_polynomial))
            }
            Some(Only::KPolynomial) => {
                k_polynomial = variety.k_polynomial(budget)?;
                document.k_polynomial(&k_polynomial)
            }
            Some(Only::Multiplicity) => {
                multiplicity = variety.multiplicity(budget)?;
                document.multiplicity(&multiplicity)
            }
            Some(Only::HVector) => document.h_vector(variety.series(budget)?.h_polynomial()),
            Some(Only::Series) => {
                document.hilbert_series(variety.series(budget)?.h_polynomial(), pair.dimension())
            }
            Some(Only::Regularity) => document.regularity(variety.regularity(budget)?),
            Some(Only::AInvariant) => document.a_invariant(variety.a_invariant(budget)?),
        };
        extras = self.extras.find(variety, budget)?;
        document = extras.add_to(document);
        if self.multigraded {
            multigraded = variety.multigraded_k_polynomial(budget)?;
            document = document.multigraded(&multigraded);
        } else if self.only.is_some() && !has_extras {
            document = document.bare();
        }
        Ok(document.write(format, out))
    }
}
