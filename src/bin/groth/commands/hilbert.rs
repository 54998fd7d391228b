use std::io::Write;

use clap::{Args, ValueEnum};
use groth::render::{Document, Format};
use groth::{Budget, ErrorKind, Variety};

use crate::batch::{InputOrBatch, Question};
use crate::failure::{Exit, Failure};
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
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Exit, Failure> {
        let written = self.compute(variety, budget, format, out).map_err(|error| match error.kind() {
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
        variety: &Variety,
        budget: &Budget,
        format: Format,
        out: &mut dyn Write,
    ) -> groth::Result<std::io::Result<()>> {
        let needs_series = self.polynomial || self.values.is_some();
        let has_series = match self.only {
            None => needs_series || !self.multigraded || variety.is_graded(),
            Some(only) => needs_series || only != Only::Multiplicity,
        };
        let is_factored = matches!(format, Format::Text | Format::Latex)
            && variety.pair().codimension() > MAX_EXPANDED_CODIMENSION;
        let has_k_polynomial = match self.only {
            None => has_series && !is_factored,
            Some(only) => only == Only::KPolynomial,
        };
        let k_polynomial = has_k_polynomial.then(|| variety.k_polynomial(budget)).transpose()?;
        let series = has_series.then(|| variety.series(budget)).transpose()?;
        let multiplicity = (self.only == Some(Only::Multiplicity))
            .then(|| variety.multiplicity(budget))
            .transpose()?;
        let values =
            self.values.map(|count| variety.series(budget)?.values(count, budget)).transpose()?;
        let polynomial = self
            .polynomial
            .then(|| variety.series(budget)?.hilbert_polynomial(budget))
            .transpose()?;
        let multigraded =
            self.multigraded.then(|| variety.multigraded_k_polynomial(budget)).transpose()?;

        let mut document = Document::for_pair(variety.pair());
        document = match (self.only, series, &k_polynomial, &multiplicity) {
            (_, _, _, Some(multiplicity)) => document.multiplicity(multiplicity),
            (Some(_), _, Some(k_polynomial), _) => document.k_polynomial(k_polynomial),
            (Some(_), Some(series), ..) => document.h_vector(series.h_polynomial()),
            (None, Some(series), ..) => document.series(series, k_polynomial.as_ref()),
            (_, None, ..) => document.invariants(&variety.invariants(budget)?).undefined_series(),
        };
        if let Some(values) = &values {
            document = document.hilbert_function(values);
        }
        if let Some(polynomial) = &polynomial {
            document = document.hilbert_polynomial(polynomial);
        }
        if let Some(multigraded) = &multigraded {
            document = document.multigraded(multigraded);
        }
        let is_one_value = self.only.is_some() && !needs_series && !self.multigraded;
        Ok(if is_one_value { document.bare() } else { document }.write(format, out))
    }
}
