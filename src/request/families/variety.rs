//! A pair or a ladder.

use crate::property::{Property, Scope};
use crate::render::Document;
use crate::request::family::{Family, usual_for_a_pair};
use crate::{Result, Variety};

impl Family for Variety {
    fn heading(&self) -> Document<'_> {
        Document::for_pair(self.pair())
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        let mut all = usual_for_a_pair(scope);
        if scope != Scope::Cone && self.pair().v().find_321().is_some() {
            let place =
                all.iter().take_while(|&&property| property != Property::Regularity).count();
            all.insert(place, Property::Homogeneous);
        }
        all
    }

    fn pair_for(&self, _: &str) -> Result<&Variety> {
        Ok(self)
    }
}
