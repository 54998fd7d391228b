//! One permutation, for `poly`. It has no ring.

use super::ranks::MATRIX_SCHUBERT;
use crate::betti::{Factor, Factored};
use crate::property::{Asked, Property, Ring, Value};
use crate::render::Document;
use crate::request::family::Family;
use crate::request::input::{Input, Line};
use crate::{Budget, Error, ErrorKind, Permutation, Result, Variety};

impl From<Permutation> for Input {
    fn from(u: Permutation) -> Self {
        Self::new(u)
    }
}

fn no_ring() -> Error {
    Error::new(ErrorKind::Undefined, "this request has no meaning for one permutation")
        .with_help("this input takes poly")
}

impl Ring for Permutation {
    fn own(&self, _: Property, _: &Asked, _: &Budget) -> Result<Option<Value<'_>>> {
        Err(no_ring())
    }
}

impl Factored for Permutation {
    fn factors(&self, _: &Budget) -> Result<Vec<Factor<'_>>> {
        Err(no_ring())
    }
}

impl Family for Permutation {
    fn spell(&self, line: &mut Line) {
        line.permutation(&MATRIX_SCHUBERT, self);
    }

    fn heading(&self) -> Document<'_> {
        Document::empty()
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        Err(no_ring())
    }
}
