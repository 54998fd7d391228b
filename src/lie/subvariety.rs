//! A Richardson variety of G/P, its points, and what holds on the whole of it.

use std::borrow::Cow;
use std::iter::successors;
use std::sync::OnceLock;

use super::locus::{self, Locus};
use super::{Germ, Space};
use crate::poly::Univariate;
use crate::property::Property::{self, *};
use crate::property::Value;
use crate::variety::remembered;
use crate::weyl::{Cosets, Element, WordPair, spelled};
use crate::{Budget, CoreCache, Error, Result};

/// The variety whose fixed points are the cosets from `bottom` up to `top`.
#[derive(Debug)]
pub(crate) struct Subvariety {
    pub(crate) space: Space,
    pub(crate) top: Element,
    pub(crate) bottom: Element,
    pub(crate) cache: Option<CoreCache>,
    pub(super) h: OnceLock<Univariate>,
    pub(super) variables: OnceLock<num_bigint::BigInt>,
    /// Whether it is Gorenstein, and whether it is factorial.
    divisors: OnceLock<[bool; 2]>,
    locus: OnceLock<Locus>,
    components: OnceLock<Vec<Component>>,
}

/// A component of the singular locus, by its general point.
#[derive(Debug)]
struct Component {
    at: Element,
    codimension: usize,
    kl_polynomial: Univariate,
    h: Option<Univariate>,
    is_gorenstein: bool,
}

impl Subvariety {
    pub(crate) fn new(space: Space, top: Element, bottom: Element) -> Result<Self> {
        if !space.group.frame.is_below(bottom, top) {
            let cause = "the variety is empty: the opposite one is not below the Schubert variety in Bruhat order";
            return Err(Error::invalid(cause));
        }
        let (h, variables, divisors, locus, components) = Default::default();
        Ok(Self { space, top, bottom, cache: None, h, variables, divisors, locus, components })
    }

    pub(crate) fn dimension(&self) -> usize {
        let frame = &self.space.group.frame;
        frame.length(self.top) - frame.length(self.bottom)
    }

    /// That in G/P.
    pub(crate) fn codimension(&self) -> usize {
        self.space.group.frame.length(self.space.top()) - self.dimension()
    }

    pub(crate) fn has(&self, point: Element) -> bool {
        let frame = &self.space.group.frame;
        frame.is_below(self.bottom, point) && frame.is_below(point, self.top)
    }

    /// Its fixed points, in constant memory. They are sought in the smaller of its two Schubert
    /// varieties.
    pub(crate) fn fixed_points(&self) -> impl Iterator<Item = Element> + Send + use<> {
        let (space, frame) = (self.space.clone(), &self.space.group.frame);
        let turned = [self.bottom, self.top].map(|x| space.group.opposite(x));
        let is_turned = frame.length(turned[0]) < frame.length(self.top);
        let [top, bottom] = if is_turned { turned } else { [self.top, self.bottom] };
        let (top, group) = (frame.word(top), space.group.clone());
        let all = successors(Some(space.origin), move |&x| group.frame.next_below(x, &top));
        all.filter_map(move |x| {
            let point = || if is_turned { space.group.opposite(x) } else { x };
            space.group.frame.is_below(bottom, x).then(point)
        })
    }

    /// The simple reflections that keep its preimage in G/B, from the left and from the right.
    fn keeping(&self) -> [u64; 2] {
        let (top, bottom) = (self.space.longest(self.top), self.space.shortest(self.bottom));
        let inverse = |x| self.space.group.frame.inverse(x);
        [top.descents() & !bottom.descents(), inverse(top).descents() & !inverse(bottom).descents()]
    }

    /// The highest point of each orbit under those.
    pub(crate) fn classes(&self, budget: &Budget) -> Result<Vec<Element>> {
        let (space, frame) = (&self.space, &self.space.group.frame);
        let (top, bottom) = (space.longest(self.top), space.shortest(self.bottom));
        let [left, right] = self.keeping();
        let cosets = Cosets::new(frame, left, right);
        let mut all = Vec::new();
        cosets.walk(cosets.of(top), 0, budget, |coset| {
            let highest = cosets.longest(coset.top);
            let is_inside = frame.is_below(bottom, highest);
            all.extend(is_inside.then(|| space.coset(highest)));
            Ok(is_inside)
        })?;
        Ok(all)
    }

    /// The variety of the same space from its least point up to another.
    pub(crate) fn up_to(&self, top: Element) -> Self {
        let (h, variables, divisors, locus, components) = Default::default();
        let (space, bottom) = (self.space.clone(), self.bottom);
        Self { space, top, bottom, cache: None, h, variables, divisors, locus, components }
    }

    /// Near one of its points it is a product of two pairs, of which one is free in a Schubert variety.
    pub(crate) fn germ(&self, at: Element) -> Germ {
        let space = &self.space;
        let pair = |v, w| WordPair::new(&space.group, space.shortest(v), space.shortest(w));
        let [upper, lower] =
            [pair(space.group.opposite(at), space.group.opposite(self.top)), pair(at, self.bottom)];
        let (free, pairs) = match (upper.codimension, lower.codimension) {
            (_, 0) => (lower.word.len(), vec![upper]),
            (0, _) => (upper.word.len(), vec![lower]),
            _ => (0, vec![upper, lower]),
        };
        Germ::new(pairs, free, self.cache.clone())
    }

    /// The coset of the Schubert variety that it is, or that w₀ moves it to.
    fn as_a_schubert_variety(&self, coset: Element) -> Result<Element> {
        if self.bottom == self.space.origin {
            return Ok(coset);
        }
        let cause =
            "groth computes the singular locus only of a Schubert variety or an opposite one";
        let is_opposite = self.top == self.space.top();
        is_opposite
            .then(|| self.space.group.opposite(coset))
            .ok_or_else(|| Error::not_computed(cause))
    }

    /// The element of the Schubert variety in G/B that is a smooth bundle over it.
    fn preimage(&self) -> Result<Element> {
        let end = if self.bottom == self.space.origin { self.top } else { self.bottom };
        Ok(self.space.longest(self.as_a_schubert_variety(end)?))
    }

    fn locus(&self, budget: &Budget) -> Result<&Locus> {
        remembered(&self.locus, || Locus::of(&self.space.group, self.preimage()?, budget))
    }

    /// Whether it is smooth, and whether it is rationally smooth.
    pub(crate) fn smoothness(&self, budget: &Budget) -> Result<[bool; 2]> {
        self.locus(budget).map(|locus| [locus.components.is_empty(), locus.is_rationally_smooth])
    }

    fn components(&self, budget: &Budget) -> Result<&[Component]> {
        let component = |&x: &Element| {
            let at = self.as_a_schubert_variety(self.space.coset(x))?;
            let germ = self.germ(at);
            Ok(Component {
                at,
                codimension: germ.pairs[0].dimension(),
                kl_polynomial: germ.kl_polynomial(budget)?.clone(),
                h: germ.cone_if_quick(budget)?.map(|cone| cone.h_polynomial().clone()),
                is_gorenstein: germ.is_gorenstein(budget)?,
            })
        };
        let find = || self.locus(budget)?.components.iter().map(component).collect();
        remembered(&self.components, find).map(Vec::as_slice)
    }

    /// A coset as programs get it: one-line notation in type A, and otherwise its word.
    pub(crate) fn listed(&self, coset: Element) -> Value<'static> {
        self.space.group.listed(&self.space.group.frame.word(coset))
    }

    fn record<'a>(&self, component: &'a Component) -> Value<'a> {
        let partition =
            self.space.partition(component.at).map(|parts| ("partition", Value::numbers(parts)));
        let absent = || Value::Absent("not computed");
        let h = component.h.as_ref();
        let word = self.space.group.frame.word(component.at);
        let rest = [
            ("codimension", component.codimension.into()),
            ("kl_polynomial", Value::Vector(&component.kl_polynomial)),
            ("multiplicity", h.map_or_else(absent, |h| h.multiplicity().into())),
            ("h_vector", h.map_or_else(absent, Value::Vector)),
            ("gorenstein", component.is_gorenstein.into()),
        ];
        Value::Record(
            [("at", self.listed(component.at)), ("word", Value::text(spelled(&word)))]
                .into_iter()
                .chain(partition)
                .chain(rest)
                .collect(),
        )
    }

    /// A property of the whole variety, and `None` for any other.
    pub(crate) fn of_the_whole(
        &self,
        property: Property,
        budget: &Budget,
    ) -> Result<Option<Value<'_>>> {
        let find = || Ok(locus::is_gorenstein_and_factorial(&self.space.group, self.preimage()?));
        let divisors = || remembered(&self.divisors, find);
        let is_smooth = || Ok::<_, Error>(divisors()?[1] && self.smoothness(budget)?[0]);
        Ok(Some(match property {
            VarietyDimension => self.dimension().into(),
            VarietyCodimension => self.codimension().into(),
            VarietySmooth => is_smooth()?.into(),
            VarietyRationallySmooth => self.smoothness(budget)?[1].into(),
            VarietyGorenstein => divisors()?[0].into(),
            VarietyFactorial => divisors()?[1].into(),
            VarietyLocalCompleteIntersection if !divisors()?[0] || is_smooth()? => {
                divisors()?[0].into()
            }
            VarietyLocalCompleteIntersection | VarietyPoints => {
                let cause = match property {
                    VarietyPoints => {
                        "with a type, `points --classes` lists the points, and `cone` answers there"
                    }
                    _ => {
                        "whether it is a local complete intersection is decided only for permutations"
                    }
                };
                return Err(Error::not_computed(cause));
            }
            VarietyComponents => {
                let all = self.components(budget)?;
                Value::list(move || all.iter().map(|component| self.record(component)))
            }
            _ => return Ok(None),
        }))
    }
}

impl crate::weyl::Group {
    /// An element as programs get it: one-line notation in type A, and otherwise this word, from 1.
    pub(crate) fn listed(&self, word: &[usize]) -> Value<'static> {
        let is_in_type_a = self.letter() == Some('A');
        let element =
            is_in_type_a.then(|| self.permutation(self.frame.apply(word, self.frame.one)));
        match element {
            Some(Ok(u)) => Value::Permutation(Cow::Owned(u)),
            _ => Value::numbers(word.iter().map(|node| node + 1).collect()),
        }
    }
}
