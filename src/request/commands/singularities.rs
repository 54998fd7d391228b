use clap::Args;
use serde::Deserialize;

use super::flags::Flags;
use crate::render::{Document, Format, Naming};
use crate::request::answer::{Body, Keys};
use crate::request::format::Destination;
use crate::request::input::Input;
use crate::variety::singular_points;
use crate::{Budget, Error, ErrorKind, Hint, Result, schubert};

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
}

impl Flags for Singularities {
    fn keys(&self, _: &Input) -> Result<Vec<&'static str>> {
        let mut keys = vec!["dimension", "smooth", "factorial", "gorenstein"];
        keys.extend(["local_complete_intersection", "components"]);
        keys.extend(self.points.then_some("points"));
        Ok(keys)
    }

    fn answer<'a>(&self, input: &'a Input, to: &Destination, budget: &Budget) -> Result<Body<'a>> {
        let format = to.result_format()?;
        let richardson = input.richardson();
        let found = match richardson {
            Some(given) if given.at.is_some() => {
                return Err(at_a_point(
                    "leave the point out; `groth cone` and `groth kl` answer there",
                ));
            }
            Some(given) => given.singularities(budget)?,
            None => {
                let [w, at] = input.variety_for("singularities")?.pair().variety_and_point();
                if at.length() > 0 {
                    return Err(at_a_point(
                        "give W alone; `groth cone` and `groth kl` answer at a point",
                    ));
                }
                schubert::singularities(&w, budget)?
            }
        };
        let cache = input.variety().and_then(|variety| variety.cache.clone());
        let points = self.points.then(|| singular_points(&found, cache, budget)).transpose()?;
        let is_for_people = !matches!(format, Format::Json | Format::Macaulay2);
        let shown = (found, points, Naming { richardson, is_for_people });
        let keys = Keys::new().with(shown, |_, (found, points, naming)| {
            let document = Document::for_singularities(found, *naming);
            points.iter().fold(document, |document, points| document.points(points, *naming))
        });
        Ok(Body::Keys(input, keys, format))
    }
}

fn at_a_point(help: &str) -> Error {
    let cause =
        "the singular locus belongs to a whole Schubert variety, and this input is a point of one";
    Error::new(ErrorKind::Undefined, cause).with_help(Hint::CommandLine(help.to_owned()))
}
