//! How an input of any Lie type is named: by its flags, by the keys of an answer, and in a paper.

use super::{AT, LAMBDA, MU, OPPOSITE, TYPE, VARIETY, WEIGHT};
use crate::grassmannian;
use crate::lie::Subvariety;
use crate::parse::Key;
use crate::property::Value;
use crate::render::Document;
use crate::request::input::Line;
use crate::request::kinds::notation;
use crate::weyl::{Element, Group, spelled};

/// `type`.
pub(in crate::request) fn with_type<'a>(document: Document<'a>, name: &str) -> Document<'a> {
    let words = Value::text(format_args!("{name}, on Bourbaki's nodes"));
    document.for_people("type", words).for_programs("type", Value::text(name))
}

/// People get its word, and in a classical type its one-line notation too.
pub(super) fn with_element<'a>(
    document: Document<'a>,
    [key, label]: [&'static str; 2],
    group: &'a Group,
    word: Vec<usize>,
) -> Document<'a> {
    let listed = group.listed(&word);
    let in_words = move || {
        let entries =
            group.one_line(group.frame.apply(&word, group.frame.one)).into_iter().flatten();
        let entries: Vec<_> = entries.map(|entry| entry.to_string()).collect();
        let other =
            if entries.is_empty() { String::new() } else { format!(" = ({})", entries.join(",")) };
        std::iter::once(Value::Spelling(spelled(&word) + &other))
    };
    document.for_people(label, Value::list(in_words)).for_programs(key, listed).into_heading()
}

/// A word as LaTeX.
pub(super) fn typeset_word(word: &[usize]) -> String {
    match word {
        [] => "e".to_owned(),
        _ => word.iter().map(|node| format!("s_{{{}}}", node + 1)).collect(),
    }
}

pub(super) fn typeset_group(group: &Group) -> String {
    let factors = group.factors().iter().map(|(letter, rank)| format!("{letter}_{{{rank}}}"));
    Vec::from_iter(factors).join(" \\times ")
}

impl Subvariety {
    /// A coset as a strict partition where the space has such, and otherwise as its word.
    fn spell_coset(&self, [of_word, of_parts]: [&Key; 2], coset: Element, line: &mut Line) {
        match self.space.partition(coset) {
            Some(parts) => line.partition(of_parts, &parts),
            None => line.put(of_word, spelled(&self.space.group.frame.word(coset))),
        }
    }

    /// The flags of the variety, and of a point.
    pub(super) fn spell_at(&self, at: Option<Element>, line: &mut Line) {
        let space = &self.space;
        line.put(&TYPE, &space.group);
        if let Some(weight) = &space.weight {
            line.numbers(&WEIGHT, weight.iter().map(|&entry| entry as usize));
        }
        if space.weight.is_none() || self.top != space.top() {
            self.spell_coset([&VARIETY, &LAMBDA], self.top, line);
        }
        if self.bottom != space.origin {
            self.spell_coset([&OPPOSITE, &MU], self.bottom, line);
        }
        if let Some(at) = at.filter(|&at| !self.is_implied(at)) {
            self.spell_coset([&AT, &AT], at, line);
        }
    }

    /// Without a weight, a Schubert variety stands at the identity unless a point is named.
    pub(super) fn is_implied(&self, at: Element) -> bool {
        self.space.weight.is_none() && [at, self.bottom] == [self.space.origin; 2]
    }

    pub(super) fn typeset_at(&self, at: Option<Element>) -> String {
        let space = &self.space;
        let coset = |x| match space.partition(x) {
            Some(parts) => notation::partition(&parts),
            None => typeset_word(&space.group.frame.word(x)),
        };
        let mut name = typeset_group(&space.group);
        if let Some(weight) = &space.weight {
            name += &format!("({})", Vec::from_iter(weight.iter().map(i64::to_string)).join(","));
        }
        let top = (space.weight.is_none() || self.top != space.top()).then(|| coset(self.top));
        let bottom = (self.bottom != space.origin).then(|| coset(self.bottom));
        let variety = notation::subvariety(top, bottom, name);
        match at.filter(|&at| !self.is_implied(at)) {
            Some(at) => notation::at(&variety, &coset(at)),
            None => variety,
        }
    }

    /// The keys of the variety, and of a point.
    pub(super) fn keys(&self, at: Option<Element>) -> Document<'_> {
        let (space, group) = (&self.space, &*self.space.group);
        let mut document = with_type(Document::empty(), &group.to_string());
        if let Some(weight) = &space.weight {
            document = document.with(
                "weight",
                "weight",
                Value::of_each(weight.clone(), |&x| Value::Small(x)),
            );
        }
        let cosets = [
            (["schubert_variety", "Schubert variety W"], Some(self.top)),
            (["opposite", "opposite variety X"], Some(self.bottom).filter(|&x| x != space.origin)),
            (["at", "at the point U"], at),
        ];
        for (names, coset) in cosets.into_iter().filter_map(|(names, coset)| Some((names, coset?)))
        {
            document = with_element(document, names, group, group.frame.word(coset));
        }
        let Some((lambda, mu)) = space.partition(self.top).zip(space.partition(self.bottom)) else {
            return document;
        };
        let at = at.and_then(|at| space.partition(at));
        let [outer, inner] = [&lambda, &mu].map(|parts| grassmannian::spelled(parts));
        let point =
            at.iter().map(|at| format!(", at {}", grassmannian::spelled(at))).collect::<String>();
        let at = at.map_or(Value::Absent("none"), Value::numbers);
        let record =
            vec![("lambda", Value::numbers(lambda)), ("mu", Value::numbers(mu)), ("at", at)];
        document
            .for_people("strict partitions", Value::Spelling(format!("{outer}/{inner}{point}")))
            .for_programs("partitions", Value::Record(record))
            .into_heading()
    }
}
