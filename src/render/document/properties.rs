//! Properties. Programs get each value as it is, and people get some in other words.

use std::borrow::Cow;

use super::Document;
use crate::Result;
use crate::property::Property::{self, *};
use crate::render::text;
use crate::render::value::{Held, Numerator, Value};

/// A longer h-polynomial stands once, as the h-vector, and is called h(t) elsewhere.
const MAX_REPEATED_DEGREE: usize = 16;

type Facts<'a> = [(Property, Result<Value<'a>>)];

impl<'a> Document<'a> {
    /// Each property, and a `note` with the reasons why some have no value.
    pub(crate) fn facts(self, facts: &'a Facts<'a>) -> Self {
        self.without_reasons(facts, |property| [property.key(), property.label()]).reasons(facts)
    }

    /// That note alone.
    pub(crate) fn reasons(self, facts: &'a Facts<'a>) -> Self {
        let mut reasons: Vec<&str> = Vec::new();
        for absence in facts.iter().filter_map(|fact| fact.1.as_ref().err()) {
            if !reasons.contains(&absence.cause()) {
                reasons.push(absence.cause());
            }
        }
        match reasons.join("; ") {
            note if note.is_empty() => self,
            note if self.is_bare => self.for_programs("note", Value::Text(note.into())),
            note => self.note(note),
        }
    }

    /// Each property, under the key and the label that `names` gives it.
    pub(crate) fn without_reasons(
        self,
        facts: &'a Facts<'a>,
        names: fn(Property) -> [&'static str; 2],
    ) -> Self {
        facts.iter().fold(self, |document, (property, fact)| {
            let [key, label] = names(*property);
            match fact {
                Ok(value) => document.fact(*property, [key, label], value),
                Err(absence) if *property == Series => document
                    .unless_there(HVector, Value::Absent(absence.in_a_table()))
                    .for_people(label, Value::Absent(absence.in_a_table())),
                Err(absence) => document.with(key, label, Value::Absent(absence.in_a_table())),
            }
        })
    }

    fn fact(self, property: Property, [key, label]: [&'static str; 2], value: &'a Value) -> Self {
        let lent = |document: Self, key, label| document.push(key, label, Held::Lent(value));
        if self.entries[..self.heading].iter().any(|entry| entry.key == Some(key)) {
            return if self.is_bare { lent(self, None, Some(label.into())) } else { self };
        }
        match (property, value) {
            (_, Value::Series(numerator, dimension)) => {
                let series = Value::Series(self.named(*numerator), *dimension);
                self.unless_there(HVector, Value::Vector(numerator.h))
                    .unless_there(Dimension, (*dimension).into())
                    .for_people(label, series)
            }
            (_, Value::Factored(numerator, codimension)) => {
                let product = Value::Factored(self.named(*numerator), *codimension);
                self.for_people(label, product)
            }
            (_, Value::Indexed(_, polynomial)) if self.is_bare => {
                self.with(key, label, Value::Indexed(None, Cow::Borrowed(polynomial)))
            }
            // People see the marks in the table.
            (Unproved, _) if !self.is_bare => lent(self, Some(key), None),
            (Components, Value::List(all)) => {
                let document = lent(self, Some(key), None);
                let spelled = all.iter().filter_map(|w| match w {
                    Value::Permutation(w) => Some(format!("({w})")),
                    _ => None,
                });
                let each = Value::Text(spelled.collect::<Vec<_>>().join(", ").into());
                if document.is_bare {
                    return document.for_people(label, each);
                }
                let count = all.iter().count().into();
                document.for_people(label, count).for_people("their permutations", each)
            }
            (VarietyComponents | VarietyPoints, Value::List(all)) => {
                let document = lent(self, Some(key), None);
                let name = if property == VarietyPoints { "point" } else { "component" };
                let document = document.for_people(label, all.iter().count().into());
                all.iter().fold(document, |document, one| {
                    document.for_people(name, Value::Text(text::singularity(&one).into()))
                })
            }
            (Core, Value::Record(pair)) => {
                let document = lent(self, Some(key), None);
                let labels = match &pair[0].1 {
                    Value::List(word) if word.iter().next().is_none() => {
                        return document.for_people(label, Value::Text("empty".into()));
                    }
                    Value::List(_) => ["letters of the core's v", "letters of the core's w"],
                    _ => ["v of the core", "w of the core"],
                };
                labels.into_iter().zip(pair).fold(document, |document, (label, side)| {
                    document.push(None, Some(label.into()), Held::Lent(&side.1))
                })
            }
            _ => lent(self, Some(key), Some(label.into())),
        }
    }

    pub(crate) fn property(self, property: Property, value: Value<'a>) -> Self {
        self.with(property.key(), property.label(), value)
    }

    /// A key that the series needs, if the document lacks it.
    fn unless_there(self, property: Property, value: Value<'a>) -> Self {
        let key = property.key();
        if self.get(key).is_some() { self } else { self.for_programs(key, value) }
    }

    fn named(&self, Numerator { h, .. }: Numerator<'a>) -> Numerator<'a> {
        let is_shown =
            || self.entries.iter().any(|entry| entry.label.as_deref() == Some(HVector.label()));
        Numerator { h, is_named: h.degree() > Some(MAX_REPEATED_DEGREE) && is_shown() }
    }
}
