//! What a request gives.

use std::fmt;
use std::io::{self, Write};

use super::input::Input;
use crate::check::Status;
use crate::hilbert::Expansion;
use crate::property::{Findings, Property, Value};
use crate::render::{self, Document, Field, Format, Script, System};
use crate::{Coordinates, Error, Result};

/// Values that were found, each with the way to add its keys to a document.
pub struct Keys<'a> {
    parts: Vec<Box<dyn Part + 'a>>,
    status: Status,
    memory_limit: Option<u64>,
    /// The limit that ended the work, and the properties that have a value all the same.
    limit: Option<Error>,
    known: Vec<Property>,
}

trait Part {
    fn add_to<'s>(&'s self, document: Document<'s>) -> Document<'s>;
}

type Show<T> = for<'s> fn(Document<'s>, &'s T) -> Document<'s>;

pub(super) type ShowFacts =
    for<'s> fn(Document<'s>, &'s [(Property, Result<Value<'s>>)]) -> Document<'s>;

impl<T> Part for (T, Show<T>) {
    fn add_to<'s>(&'s self, document: Document<'s>) -> Document<'s> {
        self.1(document, &self.0)
    }
}

impl<'a> Keys<'a> {
    pub(super) fn new() -> Self {
        Self {
            parts: Vec::new(),
            status: Status::Passed,
            memory_limit: None,
            limit: None,
            known: Vec::new(),
        }
    }

    pub(super) fn with<T: 'a>(mut self, value: T, show: Show<T>) -> Self {
        self.parts.push(Box::new((value, show)));
        self
    }

    pub(super) fn with_findings(mut self, found: Findings<'a>, show: ShowFacts) -> Self {
        let absences = found.facts.iter().filter_map(|fact| fact.1.as_ref().err());
        self = self.short_of(absences.filter_map(Error::memory_limit).max());
        if found.limit.is_some() {
            self.known =
                found.facts.iter().filter(|fact| fact.1.is_ok()).map(|fact| fact.0).collect();
            self.limit = found.limit;
        }
        self.with((found.facts, show), |document, (facts, show)| show(document, facts))
    }

    /// Makes text show the values alone, if `is_bare`.
    pub(super) fn bare_if(self, is_bare: bool) -> Self {
        if is_bare { self.with((), |document, ()| document.bare()) } else { self }
    }

    pub(super) fn with_status(self, status: Status) -> Self {
        Self { status, ..self }
    }

    /// Notes the limit on memory that kept a part out, if one did.
    pub(super) fn short_of(self, memory_limit: Option<u64>) -> Self {
        Self { memory_limit: self.memory_limit.max(memory_limit), ..self }
    }

    fn after<'s>(&'s self, heading: Document<'s>) -> Document<'s> {
        self.parts.iter().fold(heading, |document, part| part.add_to(document))
    }
}

pub(super) enum Body<'a> {
    Keys(Keys<'a>, Format),
    Terms(Box<(Expansion, Coordinates)>, Format),
    Script(Box<Script<'a>>, System, Field),
    /// A picture, and a warning about it.
    Text(String, Option<&'static str>),
}

/// The result of [`answer`](crate::answer), ready to be written. All refusals have come before it.
pub struct Answer<'a> {
    pub(super) input: &'a Input,
    /// The keys that name the input to this command.
    pub(super) heading: fn(&Input) -> Document<'_>,
    pub(super) body: Body<'a>,
    /// Says what it is about, where that is not the input itself.
    pub(super) remark: Option<&'static str>,
}

impl Answer<'_> {
    /// Writes it in the format of its request. The terms of an expansion are made as they go out.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match &self.body {
            Body::Keys(_, format) => self.document().write(*format, out),
            Body::Terms(terms, format) => {
                let input = format!(r#","input":"{}""#, self.input);
                render::write_terms((&terms.0, &terms.1), &input, *format, out)
            }
            Body::Script(script, system, field) => {
                let sign = if *system == System::Singular { "//" } else { "--" };
                self.remark
                    .iter()
                    .try_for_each(|remark| writeln!(out, "{sign} Note: {remark}."))?;
                script.write(*system, *field, out)
            }
            Body::Text(text, _) => out.write_all(text.as_bytes()),
        }
    }

    /// Its keys, after those that name its input.
    #[doc(hidden)]
    pub fn document(&self) -> Document<'_> {
        let Body::Keys(keys, _) = &self.body else { return Document::empty() };
        let document = keys.after(self.input.signed((self.heading)(self.input)));
        self.remark.into_iter().fold(document, Document::note)
    }

    /// For `check`, whether a route failed, or all were skipped. Every other answer has passed.
    pub fn status(&self) -> Status {
        if let Body::Keys(keys, _) = &self.body { keys.status } else { Status::Passed }
    }

    /// The limit on memory, in bytes, that kept a part of it out, such as a route of `check` or a
    /// certificate. A limit below that of the budget is the part's own, and cannot be raised.
    pub fn memory_limit(&self) -> Option<u64> {
        if let Body::Keys(keys, _) = &self.body { keys.memory_limit } else { None }
    }

    /// What its reader should be told.
    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        let warnings = match &self.body {
            Body::Text(_, warning) => [*warning, self.remark],
            Body::Terms(..) => [None, self.remark],
            // These hold their remark.
            Body::Keys(..) | Body::Script(..) => [None; 2],
        };
        warnings.into_iter().flatten()
    }

    pub(super) fn take_limit(&mut self) -> Option<Error> {
        if let Body::Keys(keys, _) = &mut self.body { keys.limit.take() } else { None }
    }

    /// The properties that a limit left.
    fn known(&self) -> &[Property] {
        if let Body::Keys(keys, _) = &self.body { &keys.known } else { &[] }
    }

    pub(super) fn has_values(&self) -> bool {
        !self.known().is_empty()
    }

    /// Whether what a limit left took real work, which the sizes and the level formula do not.
    #[doc(hidden)]
    pub fn has_costly_values(&self) -> bool {
        use Property::{Components, HVector, Multiplicity, Series};
        self.known()
            .iter()
            .any(|known| matches!(known, Components | HVector | Multiplicity | Series))
    }

    /// Writes its keys in another format, without those of its input.
    #[doc(hidden)]
    pub fn write_values(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        self.values().write(format, out)
    }

    /// Its keys, without those of its input.
    #[doc(hidden)]
    pub fn values(&self) -> Document<'_> {
        let Body::Keys(keys, _) = &self.body else { return Document::empty() };
        self.remark.into_iter().fold(keys.after(Document::empty()), Document::note)
    }

    /// The terms of `expand`, and the names of their cells.
    #[doc(hidden)]
    pub fn into_terms(self) -> Option<(Expansion, Coordinates)> {
        if let Body::Terms(terms, _) = self.body { Some(*terms) } else { None }
    }
}

impl fmt::Debug for Answer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Answer").field("status", &self.status()).finish_non_exhaustive()
    }
}
