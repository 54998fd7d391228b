use clap::{Args, ValueEnum};
use groth::hilbert::Degree;
use groth::render::{self, Document};
use groth::{Coordinates, ErrorKind};

use crate::failure::{Exit, Failure};
use crate::input::Input;
use crate::options::{self, Common};
use crate::output::Output;

/// The unspecialized Grothendieck polynomial G_{v,w}(t), by ascending degree
#[derive(Args)]
#[command(after_help = "Example:\n  groth expand '46128935(10)7' '412368597(10)'")]
pub struct Arguments {
    #[command(flatten)]
    input: Input,

    /// Only count the terms of each degree
    #[arg(long, conflicts_with = "head")]
    count: bool,

    /// Only the terms of one degree
    #[arg(long, value_name = "D|min|max", value_parser = degree)]
    degree: Option<Degree>,

    /// Only the first N terms
    #[arg(long, value_name = "N", value_parser = options::count)]
    head: Option<usize>,

    /// Refuse to print more terms than this
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = options::count)]
    max_terms: usize,

    /// How cells are named [default: rothe for a pair, skew for a ladder]
    #[arg(long, ignore_case = true)]
    coordinates: Option<Naming>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Naming {
    /// As cells of the Rothe diagram D(v)
    Rothe,
    /// As cells of the skew shape R_v, or of the ladder
    Skew,
}

pub(super) fn degree(text: &str) -> Result<Degree, String> {
    match text.to_ascii_lowercase().as_str() {
        "min" => Ok(Degree::Least),
        "max" => Ok(Degree::Greatest),
        _ => options::count(text)
            .map(Degree::Exactly)
            .map_err(|_| "write a whole number, min or max".to_owned()),
    }
}

impl Arguments {
    pub fn run(&self, common: &Common, out: &mut Output) -> Result<Exit, Failure> {
        let (format, variety) = (common.result_format()?, self.input.read()?);
        let (pair, degree) = (variety.pair(), self.degree.unwrap_or_default());
        let budget = common.budget().with_max_terms(self.max_terms as u64);
        if self.count {
            Document::for_pair(pair)
                .term_counts(&variety.term_counts(&budget)?.select(degree))
                .write(format, out)?;
            return Ok(Exit::Done);
        }
        let coordinates = match (self.coordinates, variety.ladder()) {
            (Some(Naming::Rothe), _) | (None, None) => Coordinates::rothe(),
            (_, Some(ladder)) => ladder.coordinates(),
            (Some(Naming::Skew), None) => Coordinates::skew(pair.v())?,
        };
        let expansion =
            variety.expansion(degree, self.head, &budget).map_err(|error| match error.kind() {
                ErrorKind::TermLimit => {
                    Failure::from(error).help("--count, --head N and --degree D print less")
                }
                _ => error.into(),
            })?;
        render::write_expansion(&expansion, &coordinates, format, out)?;
        Ok(Exit::Done)
    }
}
