//! Ladder files.

use std::str::FromStr;

use pest::Parser;

use super::keywords;
use super::numbers::place_of;
use super::picture::Picture;
use super::source::{Source, plain};
use crate::ladder::Mark;
use crate::skew::{Point, Shape};
use crate::{Error, Ladder, Result};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/ladder.pest"]
struct Grammar;

/// Reads the text of a ladder file: one shape, and at least one `mark` or `minors`.
/// `docs/ladder-files.md` describes the format.
///
/// # Errors
/// If the text is no ladder file, or passes the [`limits`](crate::limits). The error has the
/// place, the cause and the mend.
pub fn ladder(text: &str) -> Result<Ladder> {
    let text = plain(text)?;
    let mut file = File {
        source: Source(&text),
        shape: Vec::new(),
        picture: Picture::default(),
        in_picture: false,
        marks: Vec::new(),
        mark_lists: Vec::new(),
        minors: None,
    };
    for line in text.split(['\n', '\r']) {
        let content = line.split_once('#').map_or(line, |(content, _)| content);
        if !content.trim_start_matches([' ', '\t', ',', ';']).is_empty() {
            file.read_line(content)?;
        }
    }
    file.finish()
}

impl FromStr for Ladder {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        ladder(text)
    }
}

/// A line that gives the shape, or half of it.
struct Statement<'a> {
    rule: Rule,
    keyword: &'a str,
    list: &'a str,
    numbers: Vec<usize>,
}

/// What has been read so far.
struct File<'a> {
    source: Source<'a>,
    shape: Vec<Statement<'a>>,
    picture: Picture<'a>,
    in_picture: bool,
    marks: Vec<Mark>,
    mark_lists: Vec<&'a str>,
    /// The least size on a `minors` line, and its place.
    minors: Option<(usize, &'a str)>,
}

/// The entries in one item of a statement's list, and how the statement is written.
fn form(rule: Rule) -> (usize, &'static str) {
    match rule {
        Rule::lambda => (1, "write the parts of the partition, as in `lambda = 5 5 5 5 2 2`"),
        Rule::mu => (1, "write the parts of the partition, as in `mu = 2 1`"),
        Rule::matrix => (2, "write the rows and the columns, as in `matrix 4 x 11`"),
        Rule::lower_corners => {
            (2, "write points (row, column), as in `lower corners = (4,0) (6,3)`")
        }
        Rule::upper_corners => {
            (2, "write points (row, column), as in `upper corners = (0,3) (1,4) (2,5)`")
        }
        Rule::mark => (3, "write the point and then the size of the minors, as in `mark (4, 0) 3`"),
        Rule::minors => (1, "write one size, as in `minors 3`"),
        _ => (1, "draw the picture with x for a cell and . for none, after a line `shape:`"),
    }
}

/// The statement that completes this one.
fn partner(rule: Rule) -> Option<Rule> {
    let halves = [(Rule::lambda, Rule::mu), (Rule::lower_corners, Rule::upper_corners)];
    halves
        .into_iter()
        .flat_map(|(a, b)| [(a, b), (b, a)])
        .find(|halves| halves.0 == rule)
        .map(|halves| halves.1)
}

impl<'a> File<'a> {
    fn read_line(&mut self, line: &'a str) -> Result<()> {
        let source = self.source;
        let matches = Grammar::parse(Rule::line, line)
            .map_err(|_| source.unexpected(line, &keywords::list()))?;
        let mut matches = matches.map(|found| (found.as_rule(), found.as_str()));
        let (rule, start) = matches.next().unwrap_or((Rule::other, line));
        let (mut list, mut other) = (&line[line.len()..], None);
        for (rule, text) in matches {
            match rule {
                Rule::other => other = Some(text),
                Rule::EOI => {}
                _ => list = text,
            }
        }
        match rule {
            Rule::picture_row if self.in_picture => {
                return self.picture.push(source, Source(line).before(start), start);
            }
            Rule::picture_row => {
                return Err(source.invalid(
                    start,
                    "this row is not part of a picture",
                    form(rule).1,
                ));
            }
            Rule::unknown | Rule::other
                if self.in_picture && start.starts_with(['x', 'X', '.']) =>
            {
                return Err(source.unexpected(
                    start.trim_start_matches(['x', 'X', '.', ' ', '\t']),
                    form(rule).1,
                ));
            }
            Rule::unknown => {
                let shown: String = start.chars().take(30).collect();
                return Err(source.invalid(
                    start,
                    format!("`{shown}` is not a keyword"),
                    keywords::suggestion(start),
                ));
            }
            Rule::other => return Err(source.unexpected(start, &keywords::list())),
            _ => self.in_picture = rule == Rule::shape,
        }
        let (width, help) = form(rule);
        if let Some(other) =
            other.filter(|other| !other.trim_matches([' ', '\t', ',', ';']).is_empty())
        {
            return Err(source.unexpected(other, help));
        }
        let numbers =
            if rule == Rule::shape { Vec::new() } else { source.tuples(list, width, help)? };
        if numbers.is_empty() && !matches!(rule, Rule::shape | Rule::mu) {
            return Err(source.invalid(list, "the numbers are missing", help));
        }
        if numbers.len() > width && matches!(rule, Rule::matrix | Rule::minors) {
            return Err(source.invalid(place_of(list, width), "there are too many numbers", help));
        }
        if rule == Rule::lambda && matches!(numbers[..], [part] if could_be_parts(part)) {
            let help = format!(
                "separate the parts with spaces; for one row, write `lambda = {} 0`",
                numbers[0]
            );
            return Err(source.invalid(
                place_of(list, 0),
                "this could be one part, or several run together",
                help,
            ));
        }
        match rule {
            Rule::mark => {
                self.marks.extend(
                    numbers.chunks_exact(3).map(|mark| Mark::new((mark[0], mark[1]), mark[2])),
                );
                self.mark_lists.push(list);
            }
            Rule::minors => {
                self.minors =
                    self.minors.filter(|least| least.0 <= numbers[0]).or(Some((numbers[0], list)))
            }
            _ if self.shape.iter().any(|earlier| partner(earlier.rule) != Some(rule)) => {
                let cause = format!("this is a second shape, after `{}`", self.shape[0].keyword);
                return Err(source.invalid(
                    start,
                    cause,
                    "a file has one shape: lambda and mu, a picture, corners, or a matrix",
                ));
            }
            _ => self.shape.push(Statement { rule, keyword: start, list, numbers }),
        }
        if rule == Rule::shape && !list.is_empty() {
            self.picture.push(source, Source(line).before(list), list)?;
        }
        Ok(())
    }

    fn shape(&self) -> Result<Shape> {
        let source = self.source;
        let Some(first) = self.shape.first() else {
            let help = "begin with a shape, such as `matrix 4 x 11` or `lambda = 5 5 5 5 2 2`";
            return Err(source.invalid(source.0, "the file has no shape", help));
        };
        let find = |rule| self.shape.iter().find(|statement| statement.rule == rule);
        let need = |rule| {
            find(rule).ok_or_else(|| {
                source.invalid(first.keyword, "this gives only half of the shape", form(rule).1)
            })
        };
        let points = |corners: &Statement| {
            corners
                .numbers
                .chunks_exact(2)
                .map(|point| (point[0], point[1]))
                .collect::<Vec<Point>>()
        };
        let (shape, halves) = match first.rule {
            Rule::shape => return self.picture.shape(source, first.keyword),
            Rule::matrix => (Shape::rectangle(first.numbers[0], first.numbers[1]), vec![first]),
            Rule::lambda | Rule::mu => {
                let (lambda, mu) = (need(Rule::lambda)?, find(Rule::mu));
                (
                    Shape::from_partitions(&lambda.numbers, mu.map_or(&[], |mu| &mu.numbers)),
                    [lambda].into_iter().chain(mu).collect(),
                )
            }
            _ => {
                let (lower, upper) = (need(Rule::lower_corners)?, need(Rule::upper_corners)?);
                (Shape::from_corners(&points(lower), &points(upper)), vec![lower, upper])
            }
        };
        let lists = halves.iter().map(|half| half.list);
        shape.map_err(|error| {
            source.at(blamed(&error, lists, form(first.rule).0).unwrap_or(halves[0].list), error)
        })
    }

    fn finish(self) -> Result<Ladder> {
        let (source, shape) = (self.source, self.shape()?);
        if self.marks.is_empty() && self.minors.is_none() {
            let (p, q) = shape.lower_corners()[0];
            let help =
                format!("add `minors 2` for all 2-minors, or a mark such as `mark ({p}, {q}) 2`");
            return Err(source.invalid(self.shape[0].keyword, "the shape has no marks", help));
        }
        let mut marks = self.marks;
        if let Some((size, _)) = self.minors {
            marks.extend(shape.lower_corners().into_iter().map(|corner| Mark::new(corner, size)));
        }
        let of_minors = self.minors.map_or(source.0, |minors| minors.1);
        Ladder::new(shape, marks).map_err(|error| {
            source.at(blamed(&error, self.mark_lists.into_iter(), 3).unwrap_or(of_minors), error)
        })
    }
}

/// Whether the digits are a partition of three or more parts, written as papers do: 555522.
fn could_be_parts(number: usize) -> bool {
    let digits = number.to_string().into_bytes();
    digits.iter().rev().is_sorted() && digits.get(2).is_some_and(|&third| third != b'0')
}

/// The place of the item that an error blames, counted through lists of tuples.
fn blamed<'a>(
    error: &Error,
    lists: impl Iterator<Item = &'a str>,
    width: usize,
) -> Option<&'a str> {
    lists.flat_map(super::numbers::tokens).nth(error.entry()? * width).map(|token| token.1)
}
