//! What the formats share.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::io::{self, Write};

use crate::poly::Rational;
pub(super) use crate::property::{Numerator, Tableau, Value};
use crate::{Budget, Permutation, parallel};

/// The indices of a Kazhdan–Lusztig polynomial: `1324,3412`, or if they are long the names that the
/// heading gives them.
pub(super) fn subscript([w, at]: &[Permutation; 2]) -> String {
    let size = w.size();
    let [at, w] = [at, w].map(readable);
    match size {
        ..10 => format!("{},{}", at.replace(',', ""), w.replace(',', "")),
        _ if at.len() + w.len() <= MAX_INDEX_BYTES => format!("({at}),({w})"),
        _ => "U,W".to_owned(),
    }
}

/// Longer indices would push the polynomial out of sight.
const MAX_INDEX_BYTES: usize = 100;

/// The coefficients of a Hilbert polynomial, each as `-3/2`, from degree 0 up or from the top down.
/// Making their digits takes about as long as finding them, so threads share that. Only a few are held
/// at a time.
pub(super) fn fractions(
    all: &[Rational],
    threads: usize,
    from_the_top: bool,
) -> impl Iterator<Item = String> {
    let count = all.len();
    let threads = threads.clamp(1, count.max(1));
    let budget = Budget::default().with_threads(threads);
    let at = move |k: usize| &all[if from_the_top { count - 1 - k } else { k }];
    let step = FRACTIONS_FOR_A_THREAD * threads;
    (0..count).step_by(step).flat_map(move |first| {
        let tasks = step.min(count - first);
        let words = at(first).denominator().bits() as f64 / 64.0;
        let work = tasks as f64 * words * words;
        let texts = parallel::map(&budget, "digits", tasks, work, |k| at(first + k).to_string());
        texts.expect("this budget has no cancellation")
    })
}

/// Enough that a thread seldom waits for the others.
const FRACTIONS_FOR_A_THREAD: usize = 32;

pub(super) fn is_drawing(value: &Value) -> bool {
    matches!(value, Value::Tableau(_) | Value::Pluses(..) | Value::Grid(_))
}

/// One line of a document. Programs find it by its key, and people by its label. Without one, it
/// is left out for those readers.
pub(super) struct Entry<'a> {
    pub(super) key: Option<&'static str>,
    pub(super) label: Option<Cow<'a, str>>,
    pub(super) held: Held<'a>,
}

pub(super) enum Held<'a> {
    Own(Value<'a>),
    Lent(&'a Value<'a>),
}

impl Entry<'_> {
    pub(super) fn value(&self) -> &Value<'_> {
        match &self.held {
            Held::Own(value) => value,
            Held::Lent(value) => value,
        }
    }
}

pub(super) fn keyed<'a>(
    entries: &'a [Entry],
) -> impl Iterator<Item = (&'static str, &'a Value<'a>)> {
    entries.iter().filter_map(|entry| Some((entry.key?, entry.value())))
}

pub(super) fn labelled<'a>(entries: &'a [Entry]) -> impl Iterator<Item = (&'a str, &'a Value<'a>)> {
    entries.iter().filter_map(|entry| Some((entry.label.as_deref()?, entry.value())))
}

/// Writes each item, with a separator between them.
pub(super) fn separated<T>(
    out: &mut dyn Write,
    separator: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index == 0 { "" } else { separator }.as_bytes())?;
        write(out, item)?;
    }
    Ok(())
}

/// The same, between an opening and a closing text.
pub(super) fn enclosed<T>(
    out: &mut dyn Write,
    [open, separator, close]: [&str; 3],
    items: impl IntoIterator<Item = T>,
    write: impl FnMut(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    separated(out, separator, items, write)?;
    out.write_all(close.as_bytes())
}

pub(super) fn plainly(out: &mut dyn Write, item: impl Display) -> io::Result<()> {
    write!(out, "{item}")
}

/// Numbers with each long run of consecutive ones written as `3..7`, which groth, Macaulay2 and
/// Singular all read.
pub(super) struct Runs<'a>(pub(super) &'a [usize]);

impl Display for Runs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, run) in self.0.chunk_by(|a, b| a + 1 == *b).enumerate() {
            f.write_str(if index == 0 { "" } else { "," })?;
            match run {
                [first, _, .., last] => write!(f, "{first}..{last}")?,
                [first, last] => write!(f, "{first},{last}")?,
                _ => write!(f, "{}", run[0])?,
            }
        }
        Ok(())
    }
}

/// A permutation for people: in full if it is short, and otherwise by its runs.
pub(crate) fn readable(u: &Permutation) -> String {
    if u.size() <= 24 { u.to_string() } else { Runs(u.one_line()).to_string() }
}
