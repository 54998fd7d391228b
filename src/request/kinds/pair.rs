//! A pair v ≥ w. A ladder is a [`Variety`] too.

use super::{Kind, ladder, notation, ranks};
use crate::parse::{Entries, Holds, Key, Spelling};
use crate::property::{Property, Scope};
use crate::render::Document;
use crate::request::family::{Family, usual_for_a_pair};
use crate::request::input::{Input, Line};
use crate::{CoreCache, Pair, Result, Variety};

pub(in crate::request) const V: Key = Key {
    name: "v",
    holds: Holds::Permutation,
    placeholder: "V",
    help: "With --w: the pair v >= w, in place of INPUT",
    ..Key::USUAL
};

pub(in crate::request) const W: Key =
    Key { name: "w", placeholder: "W", help: "The smaller permutation of that pair", ..V };

pub(super) const KIND: Kind = Kind { markers: &[&V, &W], others: &[], partitions: &[], read };

fn read(entries: &Entries) -> Result<Input> {
    let (v, w) = (entries.need(&V)?, entries.need(&W)?);
    Spelling::pair([v.permutation('v')?, w.permutation('w')?]).map(Input::from)
}

impl From<Pair> for Input {
    fn from(pair: Pair) -> Self {
        Self::new(Variety::from(pair))
    }
}

impl From<Variety> for Input {
    fn from(variety: Variety) -> Self {
        let is_zero = variety.ladder().is_some() && variety.pair().codimension() == 0;
        Self::new(variety).with_warning(is_zero.then(|| ladder::zero_ideal("minor")))
    }
}

impl Family for Variety {
    fn spell(&self, line: &mut Line) {
        match (self.ladder(), self.pair().matrix_schubert_permutation()) {
            (Some(ladder), _) => ladder::spell(ladder, line),
            (None, Some(u)) => line.permutation(&ranks::MATRIX_SCHUBERT, &u),
            (None, None) => {
                line.permutation(&V, self.pair().v());
                line.permutation(&W, self.pair().w());
            }
        }
    }

    fn heading(&self) -> Document<'_> {
        let pair = self.pair();
        let document = Document::empty().with_pair(pair);
        match self.ladder().is_none() && pair.codimension() > 0 && pair.is_matrix_schubert() {
            true => {
                document.convention("the matrix Schubert variety of U has the codimension l(U)")
            }
            false => document,
        }
    }

    fn notation(&self) -> Option<String> {
        let [v, w] = [self.pair().v(), self.pair().w()].map(notation::permutation);
        match (self.ladder(), self.pair().matrix_schubert_permutation()) {
            (Some(ladder), _) => ladder::notation(ladder),
            (None, Some(u)) => Some(format!("\\overline{{X}}_{{{}}}", notation::permutation(&u))),
            (None, None) => Some(format!("J_{{{v},{w}}}")),
        }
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

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.cache = cache.cloned();
    }
}
