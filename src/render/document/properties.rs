//! Properties, by the type of their values.

use std::borrow::Cow;

use super::Document;
use crate::poly::{Polynomial, Univariate};
use crate::property::{Fact, Property};
use crate::render::value::{Fractions, Indices, Numerator, Value, readable};
use crate::{Pair, Permutation, Result};

/// A longer h-polynomial stands once, as the h-vector, and is called h(t) elsewhere.
const MAX_REPEATED_DEGREE: usize = 16;

impl<'a> Document<'a> {
    /// Each property, and a `note` with the reasons why some have no value.
    pub(crate) fn facts(mut self, facts: &'a [(Property, Result<Fact>)]) -> Self {
        let mut reasons: Vec<&str> = Vec::new();
        for (property, fact) in facts {
            let heading = &self.entries[..self.heading];
            let is_in_the_heading = heading.iter().any(|entry| entry.key == Some(property.key()));
            self = match fact {
                _ if is_in_the_heading && !self.is_bare => self,
                Ok(Fact::Integer(number)) if is_in_the_heading => {
                    self.for_people(property.label(), Value::Small(*number))
                }
                Ok(fact) => self.fact(*property, fact),
                Err(absence) => {
                    if !reasons.contains(&absence.cause()) {
                        reasons.push(absence.cause());
                    }
                    self.absent(*property, absence.in_a_table())
                }
            };
        }
        match reasons.join("; ") {
            note if note.is_empty() => self,
            note if self.is_bare => self.for_programs("note", Value::Text(note.into())),
            note => self.note(note),
        }
    }

    pub(crate) fn fact(self, property: Property, fact: &'a Fact) -> Self {
        let value = match fact {
            Fact::Integer(number) => Value::Small(*number),
            Fact::Large(number) => Value::Big(Cow::Borrowed(number)),
            Fact::Bool(holds) => Value::Bool(*holds),
            Fact::Route(method) => Value::text(method),
            Fact::Vector(h) => Value::Vector(h),
            Fact::Polynomial(polynomial) => Value::Dense(polynomial),
            Fact::Values(values) => Value::numbers(values),
            Fact::Fractions(coefficients, threads) => {
                Value::Rational(Fractions::new(coefficients, *threads))
            }
            Fact::Binomials(coefficients) => Value::Binomial(coefficients),
            Fact::Laurent(polynomial, weights) => Value::Multigraded(polynomial, *weights),
            Fact::KazhdanLusztig(indices, polynomial) => {
                let [w, at] = &**indices;
                Value::Indexed((!self.is_bare).then_some(Indices { at, w }), polynomial)
            }
            Fact::Diagram(diagram) => Value::cells(diagram.cells()),
            Fact::Permutations(all) => return self.permutations(property, all),
            Fact::Series(h, dimension) => return self.hilbert_series(h, *dimension),
            Fact::Factored(h, codimension) => return self.factored(h, *codimension),
            Fact::Pair(core) => return self.core(*core),
        };
        self.property(property, value)
    }

    fn absent(self, property: Property, why: &'static str) -> Self {
        match property {
            Property::Series => self
                .unless_there(Property::HVector, Value::Absent(why))
                .for_people(property.label(), Value::Absent(why)),
            _ => self.property(property, Value::Absent(why)),
        }
    }

    #[inline]
    pub(super) fn property(self, property: Property, value: Value<'a>) -> Self {
        self.with(property.key(), property.label(), value)
    }

    /// A key that the series needs, if the document lacks it.
    fn unless_there(self, property: Property, value: Value<'a>) -> Self {
        let is_there = self.entries.iter().any(|entry| entry.key == Some(property.key()));
        if is_there { self } else { self.for_programs(property.key(), value) }
    }

    /// `h_vector` and `dimension`. People see the Hilbert series that they make.
    pub fn hilbert_series(self, h: &'a Univariate, dimension: usize) -> Self {
        let series = Value::Series(self.numerator(h), dimension);
        self.unless_there(Property::HVector, Value::Vector(h))
            .unless_there(Property::Dimension, dimension.into())
            .for_people(Property::Series.label(), series)
    }

    pub(super) fn factored(self, h: &'a Univariate, codimension: usize) -> Self {
        let product = Value::Factored(self.numerator(h), codimension);
        self.for_people(Property::KPolynomial.label(), product)
    }

    fn numerator(&self, h: &'a Univariate) -> Numerator<'a> {
        let is_shown = || {
            self.entries
                .iter()
                .any(|entry| entry.label.as_deref() == Some(Property::HVector.label()))
        };
        Numerator { h, is_named: h.degree() > Some(MAX_REPEATED_DEGREE) && is_shown() }
    }

    pub(super) fn laurent(&self, polynomial: &'a Polynomial) -> Value<'a> {
        Value::Multigraded(polynomial, self.pair.map_or(0, |pair| pair.v().size()))
    }

    fn permutations(self, property: Property, all: &'a [Permutation]) -> Self {
        let in_brackets =
            Value::list(|| all.iter().map(|w| Value::text(format_args!("({})", readable(w)))));
        let document =
            self.for_programs(property.key(), Value::list(|| all.iter().map(Value::Permutation)));
        if document.is_bare {
            return document.for_people(property.label(), in_brackets);
        }
        document
            .for_people(property.label(), all.len().into())
            .for_people("their permutations", in_brackets)
    }

    pub(super) fn core(self, core: Option<&'a Pair>) -> Self {
        let record = |[v, w]: [Value<'a>; 2]| Value::Record(vec![("v", v), ("w", w)]);
        match core {
            Some(core) => self
                .for_programs("core", record([core.v(), core.w()].map(Value::Permutation)))
                .for_people("v of the core", Value::Permutation(core.v()))
                .for_people("w of the core", Value::Permutation(core.w())),
            None => self
                .for_programs("core", record([(); 2].map(|()| Value::list(std::iter::empty))))
                .for_people("core", Value::Text("empty".into())),
        }
    }
}
