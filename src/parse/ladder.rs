//! Ladder files.

use std::str::FromStr;

use super::numbers::places;
use super::source::Text;
use super::statements::{File, Rule, Statement, form};
use crate::grassmannian::Richardson;
use crate::ladder::Mark;
use crate::skew::{Point, Shape};
use crate::{Error, HalfLadder, Ladder, Result};

/// Reads the text of a ladder file: one shape, and at least one `mark` or `minors`.
/// `docs/ladder-files.md` describes the format.
///
/// # Errors
/// If the text is no ladder file, or passes the [`limits`](crate::limits). The error has the
/// place, the cause and how to fix it.
pub fn ladder(text: &str) -> Result<Ladder> {
    ladder_with_warnings(text).map(|(ladder, _)| ladder)
}

/// As [`ladder`], with a sentence for each thing that the text's author should be told: the shape
/// was mirrored, or the ideal is zero.
///
/// ```
/// let (ladder, warnings) = groth::parse::ladder_with_warnings("lambda = 3 2\nminors 3")?;
/// assert_eq!(ladder.shape().height(), 2);
/// assert!(warnings[0].contains("the ideal is zero"));
/// # Ok::<(), groth::Error>(())
/// ```
///
/// # Errors
/// As for [`ladder`].
pub fn ladder_with_warnings(text: &str) -> Result<(Ladder, Vec<String>)> {
    let text = Text::new(text)?.without_comments_and_quotes();
    let file = without_doubts(&text)?;
    if let Some((_, keyword)) = file.symmetry {
        let help = "a HalfLadder and an Input read such a file";
        return Err(file.source.invalid(keyword, "this ladder has no pair of permutations", help));
    }
    if let Some(first) = file.of_grassmannian.first() {
        let cause = "this belongs to a Grassmannian, which is no ladder";
        return Err(file.source.invalid(first.keyword, cause, "an Input reads such a file"));
    }
    generic(file)
}

/// What a ladder file holds.
pub(crate) enum AnyLadder {
    Generic(Ladder),
    Half(Box<HalfLadder>),
    Grassmannian(Richardson),
}

pub(crate) fn any_ladder(text: &str) -> Result<(AnyLadder, Vec<String>)> {
    let text = Text::new(text)?.without_comments_and_quotes();
    of_file(without_doubts(&text)?)
}

fn without_doubts<'a>(text: &'a Text) -> Result<File<'a>> {
    let file = File::read(text.source())?;
    file.refuse_doubts(|other| {
        Text::new(other).and_then(|text| of_file(File::read(text.source())?)).is_ok()
    })?;
    Ok(file)
}

fn of_file(file: File) -> Result<(AnyLadder, Vec<String>)> {
    if !file.of_grassmannian.is_empty() {
        return Ok((AnyLadder::Grassmannian(file.richardson()?), Vec::new()));
    }
    if file.symmetry.is_some() {
        return Ok((AnyLadder::Half(Box::new(file.half_ladder()?)), Vec::new()));
    }
    generic(file).map(|(ladder, warnings)| (AnyLadder::Generic(ladder), warnings))
}

fn generic(file: File) -> Result<(Ladder, Vec<String>)> {
    file.refuse_pfaffians()?;
    let mut warnings = Vec::new();
    let (shape, is_mirrored) = file.shape()?;
    if is_mirrored {
        file.refuse_mirrored_marks()?;
        warnings.push(format!(
            "{MIRRORED}, so it was mirrored: column j is now column {} - j, and the ring is the same",
            shape.width() + 1
        ));
    }
    let ladder = file.finish(shape)?;
    warnings.extend(zero_ideal_warning(ladder.pair().codimension(), "minor"));
    Ok((ladder, warnings))
}

/// The warning for a ladder of this codimension, if it gets one.
pub(crate) fn zero_ideal_warning(codimension: usize, generator: &str) -> Option<String> {
    (codimension == 0).then(|| {
        format!("the ideal is zero: no {generator} of the sizes asked for fits inside the ladder")
    })
}

const MIRRORED: &str = "the shape runs from the lower left to the upper right";

impl FromStr for Ladder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        ladder(text)
    }
}

impl File<'_> {
    pub(super) fn first(&self) -> Result<&Statement<'_>> {
        self.shape.first().ok_or_else(|| {
            let help = "begin with a shape, such as `matrix 4 x 11` or `lambda = 5 5 5 5 2 2`";
            self.source.invalid(self.source.text, "the file has no shape", help)
        })
    }

    /// One half of the shape, whose other half is there.
    pub(super) fn need(&self, rule: Rule) -> Result<&Statement<'_>> {
        self.find(rule).ok_or_else(|| {
            let cause = "this gives only half of the shape";
            self.source.invalid(self.shape[0].keyword, cause, form(rule).1)
        })
    }

    /// The shape, and whether it is the mirror image of what was written.
    fn shape(&self) -> Result<(Shape, bool)> {
        let source = self.source;
        let first = self.first()?;
        let need = |rule| self.need(rule);
        let (shape, halves) = match first.rule {
            Rule::shape => return self.picture.shape(source, first.keyword),
            Rule::matrix => (Shape::rectangle(first.numbers[0], first.numbers[1]), vec![first]),
            Rule::lambda | Rule::mu => {
                let (lambda, mu) = (need(Rule::lambda)?, self.find(Rule::mu));
                (
                    Shape::from_partitions(&lambda.numbers, mu.map_or(&[], |mu| &mu.numbers)),
                    [lambda].into_iter().chain(mu).collect(),
                )
            }
            _ => {
                let lower = need(Rule::lower_corners)?;
                let upper = need(Rule::upper_corners)?;
                let [low, high] = [lower, upper].map(points);
                let shape = Shape::from_corners(&low, &high);
                if shape.is_err()
                    && let Some(mirrored) = from_mirrored_corners(&low, &high)
                {
                    return Ok((mirrored, true));
                }
                (shape, vec![lower, upper])
            }
        };
        let lists = halves.iter().map(|half| half.list);
        shape.map(|shape| (shape, false)).map_err(|error| {
            source
                .at(faulty_item(&error, lists, form(first.rule).0).unwrap_or(halves[0].list), error)
        })
    }

    /// A mark's point and block could be meant before the mirroring or after it.
    fn refuse_mirrored_marks(&self) -> Result<()> {
        let Some((marks, _)) = self.mark_lists.first() else { return Ok(()) };
        Err(self.source.invalid(
            marks,
            format!("{MIRRORED}, so a mark could be meant for it or for its mirror image"),
            "give `minors r` alone, or mirror the shape so that it runs from the upper left to the lower right",
        ))
    }

    fn finish(self, shape: Shape) -> Result<Ladder> {
        let source = self.source;
        if self.marks.is_empty() && self.minors.is_none() {
            let (p, q) = shape.lower_corners()[0];
            let help =
                format!("add `minors 2` for all 2-minors, or a mark such as `mark ({p}, {q}) 2`");
            return Err(source.invalid(self.shape[0].keyword, "the shape has no marks", help));
        }
        let mut marks = self.marks.clone();
        if let Some((size, _)) = self.minors {
            marks.extend(shape.lower_corners().into_iter().map(|corner| Mark::new(corner, size)));
        }
        Ladder::new(shape, marks).map_err(|error| self.at_its_mark(error))
    }

    pub(super) fn at_its_mark(&self, error: Error) -> Error {
        let of_minors = self.minors.map_or(self.source.text, |minors| minors.1);
        let mut marks =
            self.mark_lists.iter().flat_map(|&(list, width)| places(list).step_by(width));
        let place = error.entry().and_then(|entry| marks.nth(entry));
        self.source.at(place.unwrap_or(of_minors), error)
    }
}

pub(super) fn points(corners: &Statement) -> Vec<Point> {
    corners.numbers.chunks_exact(2).map(|point| (point[0], point[1])).collect()
}

/// The mirror image of the shape with these lower right and upper left corners.
pub(super) fn from_mirrored_corners(lower: &[Point], upper: &[Point]) -> Option<Shape> {
    let width = lower.iter().map(|corner| corner.1).max()?;
    // Without a corner in column 0 the points are likelier to be cells, or to hold a slip.
    upper.iter().find(|corner| corner.1 == 0)?;
    let mirrored = |corners: &[Point]| -> Option<Vec<Point>> {
        corners.iter().map(|&(p, q)| Some((p, width.checked_sub(q)?))).collect()
    };
    Shape::from_corners(&mirrored(lower)?, &mirrored(upper)?).ok()
}

/// The place of the item that an error names, counted through lists of tuples.
pub(super) fn faulty_item<'a>(
    error: &Error,
    lists: impl Iterator<Item = &'a str>,
    width: usize,
) -> Option<&'a str> {
    lists.flat_map(places).nth(error.entry()? * width)
}
