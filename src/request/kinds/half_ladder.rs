//! A symmetric or a Pfaffian ladder.

use std::str::FromStr;

use super::ladder::{MARK, MINORS, least_size, spell_marks, with_marks, zero_ideal};
use super::shape::{self, LAMBDA, LOWER, MATRIX, MU, Outline, PICTURE, UPPER};
use super::{Kind, notation};
use crate::check::Report;
use crate::half::{Symmetry, symmetric_shape, symmetric_shape_of_rows};
use crate::ideal::Ideal;
use crate::ladder::Mark;
use crate::parse::{Entries, Entry, Holds, Key, Repeats, blame};
use crate::property::Value;
use crate::render::{Claimant, Claims, Document, Effort, Picture, Preface, Script, Subject};
use crate::request::family::{Family, has_no_pair};
use crate::request::input::{Input, Line};
use crate::skew::{Point, Shape};
use crate::{Budget, Error, HalfLadder, Result, Variety};

const SYMMETRIC: Key = Key {
    name: "symmetric",
    holds: Holds::Nothing,
    repeats: Repeats::InAFile,
    help: "The ladder lies in a symmetric matrix; it is not mirrored, and a mark has the columns 1 to Q",
    ..Key::USUAL
};

const SKEW: Key = Key {
    name: "skew-symmetric",
    aliases: &["anti-symmetric", "alternating"],
    help: "The ladder lies in a skew-symmetric matrix, and has --pfaffians or --block",
    ..SYMMETRIC
};

const PFAFFIANS: Key = Key {
    name: "pfaffians",
    aliases: &["pfaffian"],
    placeholder: "SIZE",
    help: "All Pfaffians of this even size",
    form: "write one even size, as in `pfaffians 4`",
    ..MINORS
};

const BLOCK: Key = Key {
    name: "block",
    aliases: &["blocks"],
    placeholder: "A,B,SIZE",
    help: "The Pfaffians of this size in the rows and columns A to B; may be repeated",
    form: "write the first and the last row, and then the size, as in `block (1, 6) 4`",
    ..MARK
};

pub(super) const SYMMETRIC_KIND: Kind = Kind {
    markers: &[&SYMMETRIC],
    others: &[&MATRIX, &LAMBDA, &MU, &PICTURE, &LOWER, &UPPER, &MINORS, &MARK],
    partitions: &[&LAMBDA, &MU],
    read: symmetric,
};

pub(super) const SKEW_KIND: Kind =
    Kind { markers: &[&SKEW], others: &[&MATRIX, &PFAFFIANS, &BLOCK], partitions: &[], read: skew };

fn symmetric(entries: &Entries) -> Result<Input> {
    let shape = match Outline::of(entries)? {
        Outline::Matrix(entry) => {
            let side = side(entry)?;
            Shape::rectangle(side, side).map_err(|error| entry.fault(error))
        }
        Outline::Partitions(lambda, mu) => shape::of_partitions(lambda, mu, symmetric_shape),
        Outline::Picture(entry) => entry.picture(|rows| symmetric_shape_of_rows(rows, true)),
        Outline::Corners([lower, upper]) => {
            let [low, high] = with_mirror_images([shape::points(lower)?, shape::points(upper)?]);
            let help = "give the lower right points as the lower corners, and the upper left points as the upper ones";
            let image = shape::from_mirrored_corners(&low, &high).ok_or_else(|| {
                lower.refuse("these are not the corners of a symmetric ladder", help)
            })?;
            let rows = shape::mirrored(&Vec::from_iter(image.rows()));
            symmetric_shape_of_rows(&rows, false).map_err(|error| lower.fault(error))
        }
    }?;
    with_marks(entries, |marks, minors| HalfLadder::in_symmetric_shape(shape, &marks, minors))
        .map(Input::from)
}

/// All corners, from those on one side of the diagonal. Any others stay as they are.
fn with_mirror_images(corners: [Vec<Point>; 2]) -> [Vec<Point>; 2] {
    let all = || corners.iter().flatten();
    if !all().all(|(p, q)| p <= q) && !all().all(|(p, q)| p >= q) {
        return corners;
    }
    corners.map(|half| {
        let images = half.iter().filter(|(p, q)| p != q).map(|&(p, q)| (q, p));
        half.iter().copied().chain(images).collect()
    })
}

fn side(matrix: &Entry) -> Result<usize> {
    let [side, other] = matrix.sides()?;
    let help = format!("give both sides one length, as in `matrix {side} x {side}`");
    let not_square = Error::invalid("the matrix is not square").with_help(help);
    if other == side { Ok(side) } else { Err(matrix.fault(not_square)) }
}

fn skew(entries: &Entries) -> Result<Input> {
    let side = entries.get(&MATRIX).map(side).transpose()?;
    let size = least_size(entries, &PFAFFIANS)?;
    if entries.get(&BLOCK).is_none() && side.and(size).is_none() {
        return Err(entries.lack(&[if side.is_some() { &PFAFFIANS } else { &MATRIX }, &BLOCK]));
    }
    let mut all = Vec::new();
    let mut lists = Vec::new();
    for entry in entries.all(&BLOCK) {
        let (blocks, width) = blocks(entry, side, size)?;
        all.extend(blocks);
        lists.push((entry, width));
    }
    lists.extend(entries.all(&PFAFFIANS).map(|entry| (entry, 1)));
    HalfLadder::skew_symmetric(side, &all, size).map(Input::from).map_err(|e| blame(e, lists))
}

/// The blocks of an entry, and the numbers that each has there. They may leave their size to `pfaffians`.
fn blocks(entry: &Entry, side: Option<usize>, size: Option<usize>) -> Result<(Vec<Mark>, usize)> {
    let spans = match entry.tuples() {
        Ok(all) => return Ok((all.iter().map(|&[a, b, r]| Mark::new((a, b), r)).collect(), 3)),
        Err(error) => shape::points(entry).map_err(|_| error)?,
    };
    let cause = match size {
        None => "the block has no size",
        Some(_) if side.is_some_and(|side| spans.iter().any(|&span| span != (1, side))) => {
            "the block has no size, and `pfaffians` beside `matrix` is for the whole matrix"
        }
        Some(size) => return Ok((spans.iter().map(|&span| Mark::new(span, size)).collect(), 2)),
    };
    Err(entry.fault(Error::invalid(cause).with_help(BLOCK.form)))
}

impl From<HalfLadder> for Input {
    fn from(ladder: HalfLadder) -> Self {
        let generator = if ladder.symmetry() == Symmetry::Symmetric { "minor" } else { "Pfaffian" };
        let warning = (ladder.codimension() == 0).then(|| zero_ideal(generator));
        Self::new(ladder).with_warning(warning)
    }
}

impl FromStr for HalfLadder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let ladder = Input::of_ladder_file(text)?.into_family();
        ladder
            .ok_or_else(|| Error::invalid("the file has neither `symmetric` nor `skew-symmetric`"))
    }
}

const OF_SYMMETRIC_MINORS: Preface = Preface::new(
    "The ideal of a symmetric ladder, written by groth.",
    "The ladder. The zeros fill its cut corners, and are in no minor.",
    "The minors of the marks, by rectangles inside the ladder.",
);
const OF_PFAFFIANS: Preface = Preface::new(
    "The ideal of a Pfaffian ladder, written by groth.",
    "The skew-symmetric matrix. The zeros off its diagonal are in no Pfaffian.",
    "The Pfaffians of the blocks.",
);

impl Family for HalfLadder {
    fn spell(&self, line: &mut Line) {
        let n = self.size();
        let (lambda, mu) = self.partitions();
        let is_symmetric = self.symmetry() == Symmetry::Symmetric;
        line.switch(if is_symmetric { &SYMMETRIC } else { &SKEW });
        let is_whole = lambda.iter().all(|&part| part == n) && (mu.is_empty() || !is_symmetric);
        if is_whole {
            line.put(&MATRIX, format_args!("{n}x{n}"));
        } else if is_symmetric {
            line.skew_shape(&lambda, &mu);
        }
        match is_symmetric {
            true => spell_marks(self.marks(), &self.corners(), [&MINORS, &MARK], line),
            false => spell_marks(self.marks(), &[(1, n)], [&PFAFFIANS, &BLOCK], line),
        }
    }

    fn heading(&self) -> Document<'_> {
        let symmetry = if self.symmetry() == Symmetry::Symmetric { SYMMETRIC } else { SKEW };
        let (lambda, mu) = self.partitions();
        let triple =
            |mark: &Mark| Value::numbers(vec![mark.point().0, mark.point().1, mark.size()]);
        let record = vec![
            ("symmetry", Value::Text(symmetry.name.into())),
            ("size", self.size().into()),
            ("lambda", Value::numbers(lambda)),
            ("mu", Value::numbers(mu)),
            ("marks", Value::list(move || self.marks().iter().map(triple))),
        ];
        Document::empty()
            .for_people("ladder", Value::Spelling(Line::of(self)))
            .for_programs("ladder", Value::Record(record))
            .into_heading()
    }

    fn notation(&self) -> Option<String> {
        let (lambda, mu) = self.partitions();
        if self.symmetry() == Symmetry::Symmetric {
            let size = notation::one_size(self.marks(), &self.corners())?;
            return Some(format!(
                "I_{{{size}}}^{{\\mathrm{{sym}}}}({})",
                notation::shape(&lambda, &mu)
            ));
        }
        let block = |block: &Mark| {
            let (first, last) = block.point();
            format!("\\mathrm{{Pf}}_{{{}}}[{first},{last}]", block.size())
        };
        // The blocks do not show the variables that lie outside them.
        let of_the_blocks = Self::skew_symmetric(None, self.marks(), None).ok()?;
        (of_the_blocks == *self).then(|| Vec::from_iter(self.marks().iter().map(block)).join(" + "))
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(has_no_pair("a symmetric or Pfaffian ladder", command))
    }

    fn variables(&self) -> usize {
        self.variables()
    }

    fn check(&self, budget: &Budget) -> Result<Report> {
        self.check(budget)
    }

    fn ideal(&self, budget: &Budget) -> Result<Ideal> {
        self.ideal(budget)
    }

    fn script(&self, budget: &Budget) -> Result<Script<'_>> {
        let is_symmetric = self.symmetry() == Symmetry::Symmetric;
        let preface = if is_symmetric { OF_SYMMETRIC_MINORS } else { OF_PFAFFIANS };
        Ok(Script::new(preface, self.ideal(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_half_ladder(self, subject, budget)
    }
}

impl Claimant for HalfLadder {
    fn claims(&self, _: Effort, budget: &Budget) -> Result<Claims> {
        let h = self.series(budget)?.h_polynomial();
        Ok(Claims::of_dimension(self.variables(), self.codimension()).of_cohen_macaulay_ring(h))
    }
}
