//! The records under `ladder` and `grassmannian` in groth's own answers.

use serde::Deserialize;

use super::Input;
use crate::grassmannian::{Part, Richardson};
use crate::ladder::Mark;
use crate::{Error, HalfLadder, Result};

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Symmetry {
    Symmetric,
    SkewSymmetric,
}

#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "the record is not one that groth writes")]
enum Record {
    Half { symmetry: Symmetry, size: usize, lambda: Parts, mu: Parts, marks: Vec<[usize; 3]> },
    Grassmannian { k: usize, n: usize, lambda: Parts, mu: Parts, at: Option<Parts> },
}

type Parts = Vec<usize>;

pub(super) fn read(json: &str) -> Result<Input> {
    match serde_json::from_str(json).map_err(|error| Error::invalid(error.to_string()))? {
        Record::Half { symmetry, size, lambda, mu, marks } => {
            let marks: Vec<_> = marks.iter().map(|&[p, q, size]| Mark::new((p, q), size)).collect();
            let side = lambda.iter().all(|&part| part == size).then_some(size);
            let ladder = match symmetry {
                Symmetry::Symmetric => HalfLadder::symmetric(&lambda, &mu, &marks, None),
                Symmetry::SkewSymmetric => HalfLadder::skew_symmetric(side, &marks, None),
            };
            ladder.map(Input::from)
        }
        Record::Grassmannian { k, n, lambda, mu, at } => {
            let mut variety = Richardson::new(k, n)?;
            variety.set(Part::Lambda, &lambda)?;
            variety.set(Part::Mu, &mu)?;
            at.iter().try_for_each(|at| variety.set(Part::At, at))?;
            Ok(variety.into())
        }
    }
}
