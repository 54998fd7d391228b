use std::borrow::Cow;

use clap::Args;
use serde::Deserialize;

use super::Takes;
use super::flags::{Flags, as_list};
use crate::property::Property::{self, *};
use crate::property::{Asked, Finder, Value};
use crate::render::Document;
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::{Input, Purpose};
use crate::{Budget, Error, Result};

const USUAL: [Property; 7] = [
    VarietyDimension,
    VarietySmooth,
    VarietyRationallySmooth,
    VarietyFactorial,
    VarietyGorenstein,
    VarietyLocalCompleteIntersection,
    VarietyComponents,
];

/// The singular locus of the Schubert variety X_W, and whether that is factorial or Gorenstein
#[derive(Clone, Debug, Default, Args, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[command(
    after_help = "Examples:\n  groth singularities 45312\n  groth singularities 34512 --points\n  groth singularities --grassmannian 2,4 --lambda 2,1"
)]
pub(in crate::request) struct Singularities {
    /// Add each singular point that has all descents of W, with its h-vector and its Kazhdan-Lusztig polynomial
    #[arg(long)]
    points: bool,

    /// Compute and print only these keys, such as smooth or gorenstein,components
    #[arg(long, value_name = "KEYS", value_delimiter = ',')]
    #[serde(deserialize_with = "as_list")]
    only: Vec<String>,
}

/// Here all is about the whole variety, so no name says that.
fn names(property: Property) -> [&'static str; 2] {
    let label = property.label().trim_end_matches(" variety").trim_end_matches(" of the");
    [property.key().trim_start_matches("variety_"), label]
}

impl Singularities {
    fn wanted(&self) -> Result<Vec<Property>> {
        let named = |word: &String| {
            let key = word.trim().to_ascii_lowercase().replace('-', "_");
            let is_named =
                |&property: &Property| key == names(property)[0] || key == property.key();
            USUAL.into_iter().chain([VarietyPoints]).find(is_named).ok_or_else(|| {
                let keys = USUAL.map(|property| names(property)[0]).join(", ");
                let word: String = word.chars().take(40).collect();
                Error::invalid(format!("{word:?} is no key of singularities"))
                    .with_help(format!("they are {keys} and points"))
            })
        };
        let named = self.only.iter().map(named).collect::<Result<Vec<_>>>()?;
        let all = if named.is_empty() { USUAL.to_vec() } else { named };
        Ok(super::wanted::each_once(all.into_iter().chain(self.points.then_some(VarietyPoints))))
    }
}

impl Flags for Singularities {
    fn takes() -> Takes {
        Takes::InputOrBatch(Purpose::WholeVariety)
    }

    fn validate(&self, to: &Destination) -> Result<()> {
        to.result_format().and(self.wanted()).map(drop)
    }

    fn heading(&self) -> fn(&Input) -> Document<'_> {
        |input| {
            let family = input.family();
            let Ok([w, _]) = family.indices() else { return family.heading().without_convention() };
            let w = Value::Permutation(Cow::Owned(w));
            match family.is_projective() {
                true => family.heading().without_convention().for_programs("schubert_variety", w),
                false => Document::empty()
                    .with("schubert_variety", "Schubert variety W", w)
                    .convention("X_W has the dimension l(W)"),
            }
        }
    }

    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        Ok(self.wanted()?.into_iter().map(|property| names(property)[0]).collect())
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        input.family().require_a_whole_variety()?;
        let wanted = self.wanted()?;
        // Other types than A do not always decide that one.
        let is_required = |property: &_| match self.only.is_empty() {
            true => *property != VarietyLocalCompleteIntersection,
            false => !to.is_a_row,
        };
        let required = Vec::from_iter(wanted.iter().copied().filter(is_required));
        let found = Finder::new(input, Asked::default(), budget).into_all(&wanted, &required)?;
        let keys =
            Keys::new().bare_if(wanted.len() == 1).with_findings(found, |document, facts| {
                document.without_reasons(facts, names).reasons(facts)
            });
        Ok(Body::Keys(keys, to.result_format()?))
    }
}
