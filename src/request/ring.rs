//! The ring of an input: that of its family, with the properties that its Betti table gives.

use super::input::Input;
use crate::betti::{self, Options};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::{Asked, Fact, Ring, Scope};
use crate::{Budget, Result};

impl Ring for Input {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Fact<'_>>> {
        let family = self.family()?;
        if !matches!(property, CohenMacaulayType | Level) {
            return family.own(property, asked, budget);
        }
        // A table is that of the tangent cone, which is the ring only if that is graded.
        if let Some(variety) = self.variety().filter(|_| asked.scope != Scope::Cone) {
            variety.require_homogeneous(budget)?;
        }
        Ok(Some(match property {
            Level => betti::is_level(family, Options::default(), budget)?.into(),
            _ => Fact::Large(betti::socle(family, Options::default(), budget)?.dimension),
        }))
    }

    fn start_of_the_series(
        &self,
        count: usize,
        asked: &Asked,
        budget: &Budget,
    ) -> Result<Option<(Univariate, usize)>> {
        self.family()?.start_of_the_series(count, asked, budget)
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.family()?.is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.family().map_or(&[], |family| family.first(scope))
    }
}
