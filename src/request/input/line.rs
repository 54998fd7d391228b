//! An input as flags, which need no quotes in a shell.

use std::fmt::{Display, Write};

use crate::Permutation;
use crate::grassmannian::spelled;
use crate::parse::Key;
use crate::request::family::Family;
use crate::request::kinds::shape::{LAMBDA, MU};

/// The flags so far.
pub struct Line(String);

impl Line {
    pub(in crate::request) fn of(family: &dyn Family) -> String {
        let mut line = Self(String::with_capacity(64));
        family.spell(&mut line);
        line.0
    }

    pub(in crate::request) fn switch(&mut self, key: &Key) {
        self.0.extend([if self.0.is_empty() { "--" } else { " --" }, key.name]);
    }

    pub(in crate::request) fn put(&mut self, key: &Key, value: impl Display) {
        self.switch(key);
        let _ = write!(self.0, " {value}");
    }

    pub(in crate::request) fn numbers(&mut self, key: &Key, all: impl IntoIterator<Item = usize>) {
        self.switch(key);
        for (index, number) in all.into_iter().enumerate() {
            self.0.extend([if index == 0 { " " } else { "," }, itoa::Buffer::new().format(number)]);
        }
    }

    pub(in crate::request) fn permutation(&mut self, key: &Key, u: &Permutation) {
        if u.size() > 9 {
            return self.numbers(key, u.one_line().iter().copied());
        }
        self.switch(key);
        self.0.push(' ');
        self.0.extend(u.one_line().iter().map(|&entry| char::from(b'0' + entry as u8)));
    }

    /// A last part 0 keeps one word such as 32 from looking like the parts 3 and 2.
    pub(in crate::request) fn partition(&mut self, key: &Key, parts: &[usize]) {
        match spelled(parts).trim_matches(['(', ')']) {
            "" => self.put(key, 0),
            word if !word.contains(',') && word.split('^').any(|number| number.len() > 1) => {
                self.put(key, format_args!("{word},0"));
            }
            list => self.put(key, list),
        }
    }

    pub(in crate::request) fn skew_shape(&mut self, lambda: &[usize], mu: &[usize]) {
        self.partition(&LAMBDA, lambda);
        if mu.iter().any(|&part| part > 0) {
            self.partition(&MU, mu);
        }
    }
}
