//! A ladder in a generic matrix: a shape, and marks.

use std::str::FromStr;

use super::shape::{self, LAMBDA, LOWER, MATRIX, MU, Outline, PICTURE, UPPER};
use super::{Kind, notation};
use crate::ladder::Mark;
use crate::parse::{Entries, Key, Repeats, blame};
use crate::request::input::{Input, Line};
use crate::skew::Point;
use crate::{Error, Ladder, Result, Variety};

pub(in crate::request) const MINORS: Key = Key {
    name: "minors",
    aliases: &["minor"],
    repeats: Repeats::InAFile,
    placeholder: "R",
    help: "All minors of this size in the ladder",
    form: "write one size, as in `minors 3`",
    ..Key::USUAL
};

pub(in crate::request) const MARK: Key = Key {
    name: "mark",
    aliases: &["marks", "M", "m", "ℳ", "{-M-}"],
    repeats: Repeats::Freely,
    placeholder: "P,Q,R",
    help: "The R-minors in rows 1 to P and columns Q+1 onward of the ladder; may be repeated",
    form: "write the point and then the size of the minors, as in `mark (4, 0) 3`",
    ..Key::USUAL
};

pub(super) const KIND: Kind = Kind {
    markers: &[&MATRIX, &LAMBDA, &MU, &PICTURE, &LOWER, &UPPER],
    others: &[&MINORS, &MARK],
    partitions: &[&LAMBDA, &MU],
    read,
};

const MIRRORED: &str = "the shape runs from the lower left to the upper right";

fn read(entries: &Entries) -> Result<Input> {
    let (shape, is_mirrored) = Outline::of(entries)?.shape()?;
    if let Some(mark) = entries.get(&MARK).filter(|_| is_mirrored) {
        let cause = format!("{MIRRORED}, so a mark could be meant for it or for its mirror image");
        let help = "give `minors r` alone, or mirror the shape so that it runs from the upper left to the lower right";
        return Err(mark.fault(Error::invalid(cause).with_help(help)));
    }
    let edge = shape.width() + 1;
    let warning = is_mirrored.then(|| {
        format!("{MIRRORED}, so it was mirrored: column j is now column {edge} - j, and the ring is the same")
    });
    let ladder = with_marks(entries, |mut marks, minors| {
        let corners = shape.lower_corners().into_iter();
        marks.extend(corners.filter_map(|corner| Some(Mark::new(corner, minors?))));
        Ladder::new(shape, marks)
    })?;
    Ok(Input::from(ladder).with_warning(warning))
}

/// The least of the sizes under this key.
pub(super) fn least_size(entries: &Entries, key: &Key) -> Result<Option<usize>> {
    let sizes: Result<Vec<_>> = entries.all(key).map(|entry| entry.numbers()).collect();
    Ok(sizes?.into_iter().map(|[size]| size).min())
}

/// What `make` makes of the marks, and of the size of all minors. Its error may name a mark.
pub(super) fn with_marks<T>(
    entries: &Entries,
    make: impl FnOnce(Vec<Mark>, Option<usize>) -> Result<T>,
) -> Result<T> {
    let mut marks = Vec::new();
    for entry in entries.all(&MARK) {
        marks.extend(entry.tuples()?.into_iter().map(|[p, q, size]| Mark::new((p, q), size)));
    }
    let minors = least_size(entries, &MINORS)?;
    if entries.get(&MARK).is_none() && minors.is_none() {
        return Err(entries.lack(&[&MINORS, &MARK]));
    }
    let lists = entries.all(&MARK).chain(entries.all(&MINORS)).map(|entry| (entry, 3));
    make(marks, minors).map_err(|error| blame(error, lists))
}

pub(super) fn zero_ideal(generator: &str) -> String {
    format!("the ideal is zero: no {generator} of the sizes asked for fits inside the ladder")
}

pub(super) fn spell(ladder: &Ladder, line: &mut Line) {
    shape::spell(ladder.shape(), line);
    // This one asks for no minor.
    let none = [Mark::new((0, 0), 1)];
    let marks = if ladder.marks().is_empty() { &none } else { ladder.marks() };
    spell_marks(marks, &ladder.shape().lower_corners(), [&MINORS, &MARK], line);
}

/// For all minors of one size, in a shape that partitions give.
pub(super) fn notation(ladder: &Ladder) -> Option<String> {
    let size = notation::one_size(ladder.marks(), &ladder.shape().lower_corners())?;
    let ((lambda, mu), are_exact) = ladder.shape().partitions();
    are_exact.then(|| format!("I_{{{size}}}({})", notation::shape(&lambda, &mu)))
}

/// One size under the first key, if that at each of the corners is all; or else each under the second.
pub(super) fn spell_marks(marks: &[Mark], corners: &[Point], keys: [&Key; 2], line: &mut Line) {
    if let Some(size) = notation::one_size(marks, corners) {
        return line.put(keys[0], size);
    }
    for mark in marks {
        line.numbers(keys[1], [mark.point().0, mark.point().1, mark.size()]);
    }
}

impl From<Ladder> for Input {
    fn from(ladder: Ladder) -> Self {
        Variety::from(ladder).into()
    }
}

impl FromStr for Ladder {
    type Err = Error;

    /// Reads the text of a ladder file, which `docs/ladder-files.md` describes.
    fn from_str(text: &str) -> Result<Self> {
        let input = Input::of_ladder_file(text)?;
        input.variety().and_then(Variety::ladder).cloned().ok_or_else(|| {
            Error::invalid("this is no ladder in a generic matrix").with_help("an Input reads it")
        })
    }
}
