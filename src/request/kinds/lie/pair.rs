//! A pair v ≥ w in another type than A.

use super::headings::{typeset_group, typeset_word, with_element, with_type};
use super::{TYPE, V, W};
use crate::betti::{Factor, Factored};
use crate::lie::Germ;
use crate::property::Property::{self, *};
use crate::property::{Asked, Ring, Scope, Value};
use crate::render::{Document, Picture, Subject};
use crate::request::family::{Family, not_whole, usual_for_a_pair};
use crate::request::input::Line;
use crate::weyl::{Element, WordPair, spelled};
use crate::{Budget, CoreCache, Error, ErrorKind, Result, Variety};

pub(super) fn usual(germ: Option<&Germ>, scope: Scope) -> Vec<Property> {
    let mut all = usual_for_a_pair(scope);
    // deg G depends on the word there, and could cost more than all the rest.
    let is_graded = germ.is_none_or(Germ::is_graded);
    all.retain(|&property| property != Core && (is_graded || property != GrothendieckDegree));
    all
}

pub(super) fn only_in_type_a(command: &str) -> Error {
    Error::new(
        ErrorKind::Undefined,
        format!("{command} stays in type A, and takes permutations or a ladder"),
    )
    .with_help("this input takes invariants, hilbert, cone, kl, betti, expand, export and check")
}

#[derive(Debug)]
pub(super) struct WeylPair(Germ);

impl WeylPair {
    pub(super) fn new(pair: WordPair) -> Self {
        Self(Germ::new(vec![pair], 0, None))
    }

    fn pair(&self) -> &WordPair {
        &self.0.pairs[0]
    }

    /// The Schubert variety that it is a slice of, and the point.
    fn point(&self) -> [Element; 2] {
        [self.pair().w, self.pair().v].map(|x| self.pair().group.opposite(x))
    }
}

impl Ring for WeylPair {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        self.0.own(property, asked, budget)
    }

    fn is_domain(&self, asked: &Asked, budget: &Budget) -> Result<bool> {
        self.0.is_domain(asked, budget)
    }

    fn first(&self, scope: Scope) -> &'static [Property] {
        self.0.first(scope)
    }
}

impl Factored for WeylPair {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.0.factors(budget)
    }
}

impl Family for WeylPair {
    fn spell(&self, line: &mut Line) {
        let WordPair { group, word, w, .. } = self.pair();
        line.put(&TYPE, group);
        line.put(&V, spelled(word));
        line.put(&W, spelled(&group.frame.word(*w)));
    }

    fn heading(&self) -> Document<'_> {
        let WordPair { group, word, w, .. } = self.pair();
        let document = with_type(Document::empty(), &group.to_string());
        let document = with_element(document, ["v", "v"], group, word.clone());
        with_element(document, ["w", "w"], group, group.frame.word(*w))
    }

    fn notation(&self) -> Option<String> {
        let WordPair { group, word, w, .. } = self.pair();
        let [v, w] = [word, &group.frame.word(*w)].map(|word| typeset_word(word));
        Some(format!("J_{{{v},{w}}} \\mbox{{ in }} {}", typeset_group(group)))
    }

    fn heading_with_indices(&self) -> Document<'_> {
        let group = &self.pair().group;
        let [w, at] = self.point().map(|x| group.frame.word(x));
        let document =
            with_element(self.heading(), ["schubert_variety", "Schubert variety W"], group, w);
        with_element(document, ["at", "at the point U"], group, at)
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        usual(Some(&self.0), scope)
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(only_in_type_a(command))
    }

    fn germ(&self) -> Option<Result<&Germ>> {
        Some(Ok(&self.0))
    }

    fn share(&mut self, cache: Option<&CoreCache>) {
        self.0.cache = cache.cloned();
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        match subject {
            Some(Subject::HVector) => Picture::of_h(self.0.cone(budget)?.h_polynomial(), budget),
            _ => Err(only_in_type_a("this picture")),
        }
    }

    fn require_a_whole_variety(&self) -> Result<()> {
        Err(not_whole())
    }
}
