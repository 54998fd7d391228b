//! The Plücker ring of a variety in a Grassmannian.

use crate::check::Report;
use crate::grassmannian::{Richardson, needs_a_point};
use crate::ideal::Ideal;
use crate::property::{Property, Scope};
use crate::render::{Claimant, Claims, Document, Effort, Picture, Script, Subject};
use crate::request::family::{Family, usual_for_a_domain};
use crate::{Budget, Error, ErrorKind, Result, Variety};

const PLUCKER_RING: &str = "the ring is the Plucker ring, that of the affine cone over the variety";

impl Family for Richardson {
    fn heading(&self) -> Document<'_> {
        Document::for_richardson(self).convention(PLUCKER_RING)
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual_for_a_domain(scope)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(needs_a_point(command))
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn variables(&self) -> usize {
        self.count_fixed_points().try_into().unwrap_or(usize::MAX)
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, _: &Budget) -> Result<Ideal> {
        Err(Error::new(ErrorKind::Undefined, "the Plucker ideal is not one of minors in a matrix")
            .with_help("export writes its quadrics"))
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        Ok(Script::of_quadrics(self.quadrics(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_richardson(self, subject, budget)
    }
}

impl Claimant for Richardson {
    fn claims(&self, _: Effort, budget: &Budget) -> Result<Claims> {
        let claims = Claims::of_dimension(self.variables()?, self.codimension_of_the_ring()?);
        Ok(claims.of_cohen_macaulay_ring(self.h_polynomial(budget)?))
    }
}
