//! The singularities of a Schubert variety, and its Kazhdan–Lusztig polynomials.

use std::borrow::Cow;

use super::Document;
use super::inputs::numbers;
use crate::Permutation;
use crate::grassmannian::{Richardson, spelled};
use crate::poly::Univariate;
use crate::render::value::{Value, readable};
use crate::schubert::{Component, Singularities};
use crate::variety::Point;

/// How the points of a Schubert variety are shown.
#[derive(Clone, Copy)]
pub(crate) struct Naming<'a> {
    /// The variety in a Grassmannian of which it is the preimage.
    pub(crate) richardson: Option<&'a Richardson>,
    pub(crate) is_for_people: bool,
}

impl Naming<'_> {
    fn in_words(self, at: &Permutation) -> String {
        match self.richardson {
            Some(variety) => spelled(&variety.partition_under(at)),
            None => readable(at).to_string(),
        }
    }

    /// A record that starts with `at` and `partition`.
    fn record<'a>(self, at: &'a Permutation, rest: Vec<(&'static str, Value<'a>)>) -> Value<'a> {
        let partition = self.richardson.map(|x| ("partition", numbers(x.partition_under(at))));
        let names = [("at", Value::Permutation(at))].into_iter().chain(partition);
        Value::Record(names.chain(rest).collect())
    }
}

fn known<'a>(holds: Option<bool>) -> Value<'a> {
    holds.map_or(Value::Absent("not decided"), Value::Bool)
}

fn in_words(is_gorenstein: Option<bool>) -> &'static str {
    is_gorenstein.map_or("Gorenstein not decided", |holds| {
        if holds { "Gorenstein" } else { "not Gorenstein" }
    })
}

fn listed(h: &Univariate) -> String {
    h.coefficients().iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn component<'a>(component: &'a Component, naming: Naming) -> Value<'a> {
    let h = component.h_polynomial();
    let length = h.coefficients().len();
    let big = move |k: usize| Value::Big(Cow::Owned(h.coefficients()[k].magnitude().clone()));
    naming.record(
        component.at(),
        vec![
            ("codimension", component.codimension().into()),
            ("kind", Value::text(component.kind())),
            ("multiplicity", Value::Big(Cow::Owned(component.multiplicity()))),
            ("h_vector", Value::list(move || (0..length).map(big.clone()))),
            ("gorenstein", Value::Bool(component.is_gorenstein())),
        ],
    )
}

impl<'a> Document<'a> {
    /// `schubert_variety`, `dimension`, `smooth`, `factorial`, `gorenstein`,
    /// `local_complete_intersection` and `components`.
    pub(crate) fn for_singularities(found: &'a Singularities, naming: Naming<'a>) -> Self {
        let w = found.schubert_variety();
        let named = match naming.richardson {
            Some(variety) => Self::for_richardson(variety)
                .for_programs("schubert_variety", Value::Permutation(w))
                .for_programs("dimension", variety.dimension().into()),
            None => Self { heading: 1, ..Self::empty() }
                .with("schubert_variety", "Schubert variety W", Value::Permutation(w))
                .convention("X_W has the dimension l(W)")
                .with("dimension", "dimension", w.length().into()),
        };
        let records = move || found.components().iter().map(move |one| component(one, naming));
        let document = named
            .with("smooth", "smooth", Value::Bool(found.is_smooth()))
            .with("factorial", "factorial", Value::Bool(found.is_factorial()))
            .with("gorenstein", "Gorenstein", Value::Bool(found.is_gorenstein()))
            .with(
                "local_complete_intersection",
                "local complete intersection",
                Value::Bool(found.is_local_complete_intersection()),
            )
            .for_programs("components", Value::list(records))
            .for_people("singular components", found.components().len().into());
        found.components().iter().filter(|_| naming.is_for_people).fold(
            document,
            |document, component| {
                let words = format!(
                    "{}: codimension {}, kind {}, multiplicity {}, h = ({}), {}",
                    naming.in_words(component.at()),
                    component.codimension(),
                    component.kind(),
                    component.multiplicity(),
                    listed(&component.h_polynomial()),
                    in_words(Some(component.is_gorenstein()))
                );
                document.for_people("component", Value::Text(words.into()))
            },
        )
    }

    /// `points`.
    pub(crate) fn points(self, points: &'a [Point], naming: Naming<'a>) -> Self {
        let record = move |point: &'a Point| {
            naming.record(
                &point.at,
                vec![
                    ("h_vector", Value::Vector(&point.h)),
                    ("kl_polynomial", Value::Vector(&point.kl_polynomial)),
                    ("gorenstein", known(point.is_gorenstein)),
                ],
            )
        };
        let document = self
            .for_programs("points", Value::list(move || points.iter().map(record)))
            .for_people("singular points", points.len().into());
        points.iter().filter(|_| naming.is_for_people).fold(document, |document, point| {
            let at = naming.in_words(&point.at);
            let h = listed(&point.h);
            let p = listed(&point.kl_polynomial);
            let words = format!("{at}: h = ({h}), P = ({p}), {}", in_words(point.is_gorenstein));
            document.for_people("point", Value::Text(words.into()))
        })
    }

    /// `class_size`.
    #[doc(hidden)]
    pub fn class_size(self, size: usize) -> Self {
        self.with("class_size", "size of the class", size.into())
    }
}
