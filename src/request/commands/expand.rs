use clap::{Args, ValueEnum};
use serde::Deserialize;

use super::Takes;
use super::flags::{DegreeName, Flags, as_text, refuse_if, with_max_terms};
use crate::hilbert::{Degree, Expansion, TermCounts};
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::{Budget, Coordinates, ErrorKind, Hint, Result, parse};

/// The unspecialized Grothendieck polynomial G_{v,w}(t), by ascending degree
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(after_help = "Example:\n  groth expand '46128935(10)7' '412368597(10)'")]
pub(in crate::request) struct Expand {
    /// Only count the terms of each degree
    #[arg(long, conflicts_with = "head")]
    count: bool,

    /// Only the terms of one degree
    #[arg(long, value_name = "D|min|max")]
    #[serde(deserialize_with = "as_text")]
    degree: Option<DegreeName>,

    /// Only the first N terms
    #[arg(long, value_name = "N", value_parser = parse::count)]
    head: Option<usize>,

    /// Refuse to print more terms than this
    #[arg(long, value_name = "N", default_value = "10,000,000", value_parser = parse::count)]
    #[serde(skip)]
    max_terms: Option<usize>,

    /// How cells are named [default: rothe for a pair, skew for a ladder]
    #[arg(long, ignore_case = true)]
    coordinates: Option<Naming>,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Naming {
    /// As cells of the Rothe diagram D(v)
    Rothe,
    /// As cells of the skew shape R_v, or of the ladder
    Skew,
}

impl Flags for Expand {
    fn takes() -> Takes {
        Takes::Input
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let format = to.result_format()?;
        let degree = self.degree.map_or(Degree::All, |name| name.0);
        let budget = &with_max_terms(budget, self.max_terms);
        let of_words = input.family().germ().map(|germ| germ?.pair("expand")).transpose()?;
        if self.count {
            let counts = match of_words {
                Some(pair) => TermCounts::of_words(pair, budget)?,
                None => input.variety_for("expand")?.term_counts(budget)?,
            };
            let keys = Keys::new()
                .with(counts.select(degree), |document, counts| document.term_counts(counts));
            return Ok(Body::Keys(keys, format));
        }
        let (expansion, coordinates) = if let Some(pair) = of_words {
            refuse_if(
                self.coordinates.is_some(),
                "outside type A the variables follow the word of v, and have no cells",
            )?;
            (Expansion::of_words(pair, degree, self.head, budget), Coordinates::rothe())
        } else {
            let variety = input.variety_for("expand")?;
            let coordinates = match (self.coordinates, variety.ladder()) {
                (Some(Naming::Rothe), _) | (None, None) => Coordinates::rothe(),
                (_, Some(ladder)) => ladder.coordinates(),
                (Some(Naming::Skew), None) => Coordinates::skew(variety.pair().v())?,
            };
            (variety.expansion(degree, self.head, budget), coordinates)
        };
        match expansion {
            Err(error) if error.kind() == ErrorKind::TermLimit => {
                Err(error.or_ask(Hint::FewerTerms))
            }
            expansion => Ok(Body::Terms(Box::new((expansion?, coordinates)), format)),
        }
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format()?;
        refuse_if(self.count && self.head.is_some(), "give count or head, and not both")
    }
}
