use std::io::Write;

use clap::{Args, ValueEnum};
use groth::render::{Document, Format};
use groth::{Budget, ErrorKind, Pair, hilbert};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
use crate::input::Subject;
use crate::options;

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

    /// Add the Hilbert polynomial, with exact rational coefficients
    #[arg(long)]
    polynomial: bool,

    /// Add the first N values of the Hilbert function, for the degrees 0 to N-1
    #[arg(long, value_name = "N", value_parser = options::count)]
    values: Option<usize>,

    /// Add the multigraded K-polynomial, which exists even where v contains 321
    #[arg(long)]
    multigraded: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Only {
    HVector,
    KPolynomial,
    Multiplicity,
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
        let written = self.compute(subject.pair(), budget, format, out).map_err(|error| match error.kind() {
            ErrorKind::Undefined if self.multigraded => Failure::from(error).help("give --multigraded without the other flags"),
            ErrorKind::Undefined => Failure::from(error).help("--multigraded prints it"),
            ErrorKind::MemoryLimit if self.only.is_none() && !self.multigraded => Failure::from(error)
                .help("--only h-vector and --only multiplicity need less")
                .help("`groth invariants` gives the regularity and the a-invariant without the series"),
            ErrorKind::MemoryLimit => Failure::from(error).help("`groth invariants` gives the regularity and the a-invariant without the series"),
            _ => error.into(),
        })?;
        written?;
        Ok(Exit::Done)
    }
}

impl Arguments {
    fn compute(
        &self,
        pair: &Pair,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> groth::Result<std::io::Result<()>> {
        let needs_series = self.polynomial || self.values.is_some();
        let is_for_people = matches!(format, Format::Text | Format::Latex);
        let (series, k_polynomial) = match self.only {
            None if self.multigraded && !needs_series && pair.v().find_321().is_some() => {
                (None, None)
            }
            Some(Only::Multiplicity) if !needs_series => (None, None),
            Some(Only::Multiplicity | Only::HVector) => {
                (Some(hilbert::series(pair, budget)?), None)
            }
            None if is_for_people && pair.codimension() > MAX_EXPANDED_CODIMENSION => {
                (Some(hilbert::series(pair, budget)?), None)
            }
            None | Some(Only::KPolynomial) => hilbert::series_with_k_polynomial(pair, budget)
                .map(|(series, k)| (Some(series), Some(k)))?,
        };
        let multiplicity = (self.only == Some(Only::Multiplicity))
            .then(|| hilbert::multiplicity(pair, budget))
            .transpose()?;
        let values = series
            .as_ref()
            .zip(self.values)
            .map(|(series, count)| series.values(count, budget))
            .transpose()?;
        let polynomial = series
            .as_ref()
            .filter(|_| self.polynomial)
            .map(|series| series.hilbert_polynomial(budget))
            .transpose()?;
        let multigraded = self
            .multigraded
            .then(|| hilbert::multigraded_k_polynomial(pair, budget))
            .transpose()?;

        let mut document = Document::for_pair(pair);
        document = match (self.only, &series) {
            (None, Some(series)) => document.series(series, k_polynomial.as_ref()),
            (None, None) => {
                document.invariants(&hilbert::invariants(pair, budget)?).undefined_series()
            }
            (Some(Only::HVector), Some(series)) => document.h_vector(series.h_polynomial()),
            _ => multiplicity.iter().fold(
                k_polynomial.iter().fold(document, Document::k_polynomial),
                Document::multiplicity,
            ),
        };
        document = values.as_deref().into_iter().fold(document, Document::hilbert_function);
        document = polynomial.as_deref().into_iter().fold(document, Document::hilbert_polynomial);
        document = multigraded.iter().fold(document, Document::multigraded);
        let is_one_value = self.only.is_some() && !needs_series && !self.multigraded;
        Ok(if is_one_value { document.bare() } else { document }.write(format, out))
    }
}
