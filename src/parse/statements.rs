//! The statements of a ladder file, gathered line by line.

use pest::Parser;

use super::keywords;
use super::numbers::place_of;
use super::picture::{self, Picture};
use super::source::Source;
use crate::Result;
use crate::ladder::Mark;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/ladder.pest"]
struct Grammar;

const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];

/// A statement that gives the shape, or half of it.
pub(super) struct Statement<'a> {
    pub(super) rule: Rule,
    pub(super) keyword: &'a str,
    pub(super) list: &'a str,
    pub(super) numbers: Vec<usize>,
}

/// What has been read so far.
pub(super) struct File<'a> {
    pub(super) source: Source<'a>,
    pub(super) shape: Vec<Statement<'a>>,
    /// `grassmannian` and `at`.
    pub(super) of_grassmannian: Vec<Statement<'a>>,
    pub(super) picture: Picture<'a>,
    in_picture: bool,
    pub(super) marks: Vec<Mark>,
    /// The lists that hold the marks, each with the numbers that a mark has in it.
    pub(super) mark_lists: Vec<(&'a str, usize)>,
    /// The places in `marks` of the blocks that leave their size to `pfaffians`, and hold 0 for it.
    pub(super) without_size: Vec<usize>,
    /// The least size in a `minors` statement, and its place.
    pub(super) minors: Option<(usize, &'a str)>,
    /// `symmetric` or `skew-symmetric`.
    pub(super) symmetry: Option<(Rule, &'a str)>,
    /// The first `mark` or `minors`, and the first `block` or `pfaffians`. Both kinds are kept alike.
    pub(super) of_minors: Option<&'a str>,
    pub(super) of_pfaffians: Option<&'a str>,
}

/// The entries in one item of a statement's list, and how the statement is written.
pub(super) fn form(rule: Rule) -> (usize, &'static str) {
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
        Rule::block => {
            (3, "write the first and the last row, and then the size, as in `block (1, 6) 4`")
        }
        Rule::pfaffians => (1, "write one even size, as in `pfaffians 4`"),
        Rule::grassmannian => {
            (2, "write k and n for the k-planes in n-space, as in `grassmannian 3 7`")
        }
        Rule::at => (1, "write the parts of the point's partition, as in `at = 2 1`"),
        Rule::symmetric | Rule::skew_symmetric => (1, "this keyword stands alone, on its own line"),
        _ => (1, "draw the picture with x for a cell and . for none, after a line `shape:`"),
    }
}

/// The statement that completes this one.
fn partner(rule: Rule) -> Option<Rule> {
    match rule {
        Rule::lambda => Some(Rule::mu),
        Rule::mu => Some(Rule::lambda),
        Rule::lower_corners => Some(Rule::upper_corners),
        Rule::upper_corners => Some(Rule::lower_corners),
        _ => None,
    }
}

/// The lines of a text, where a bracketed list is one line however many it takes.
fn joined_lines<'a>(source: Source<'a>) -> impl Iterator<Item = &'a str> {
    let lines = source.text.split('\n').flat_map(|line| line.split('\r')).map(str::trim_ascii_end);
    let mut lines = lines.filter(|line| line.contains(|c| !" \t,;".contains(c))).peekable();
    std::iter::from_fn(move || {
        let first = lines.next()?;
        let mut last = first;
        let mut opened = 0;
        let mut closed = 0;
        loop {
            opened += last.matches(OPENING).count();
            closed += last.matches(CLOSING).count();
            let goes_on = |next: &&str| match next.trim_start().chars().next() {
                Some('/') => true,
                Some('(' | '[' | '{') => opened > closed || last.ends_with(['=', ':', '/']),
                Some(')' | ']' | '}' | ',' | ';' | '0'..='9') => opened > closed,
                _ => false,
            };
            let Some(next) = lines.next_if(goes_on) else { break };
            last = next;
        }
        Some(&source.text[source.before(first).len()..source.before(last).len() + last.len()])
    })
}

/// What a rule that always matches finds at the start of a text, and the text after it.
fn matches(rule: Rule, text: &str) -> (Vec<(Rule, &str)>, &str) {
    let mut found = Vec::new();
    let mut rest = text;
    for part in Grammar::parse(rule, text).into_iter().flatten() {
        match part.as_rule() {
            Rule::rest => rest = &text[part.as_span().start()..],
            rule => found.push((rule, part.as_str())),
        }
    }
    (found, rest)
}

impl<'a> File<'a> {
    pub(super) fn read(source: Source<'a>) -> Result<Self> {
        let mut file = Self {
            source,
            shape: Vec::new(),
            of_grassmannian: Vec::new(),
            picture: Picture::default(),
            in_picture: false,
            marks: Vec::new(),
            mark_lists: Vec::new(),
            without_size: Vec::new(),
            minors: None,
            symmetry: None,
            of_minors: None,
            of_pfaffians: None,
        };
        for mut line in joined_lines(source) {
            while !line.is_empty() {
                line = file.read_statement(line)?;
            }
        }
        Ok(file)
    }

    pub(super) fn find(&self, rule: Rule) -> Option<&Statement<'a>> {
        self.shape.iter().chain(&self.of_grassmannian).find(|statement| statement.rule == rule)
    }

    /// Whether it is known by now to hold no ordinary ladder.
    fn is_special(&self) -> bool {
        self.symmetry.is_some() || !self.of_grassmannian.is_empty()
    }

    /// Reads the statement or the row that starts `text`, and returns the text after it.
    fn read_statement(&mut self, text: &'a str) -> Result<&'a str> {
        let source = self.source;
        let (found, rest) = matches(Rule::line, text);
        let (rule, start) = found.first().copied().unwrap_or((Rule::rest, rest));
        let help = form(rule).1;
        match rule {
            Rule::picture_row if self.in_picture => {
                return self.picture.push(source, start).map(|()| rest);
            }
            Rule::picture_row => {
                return Err(source.invalid(start, "this row is not part of a picture", help));
            }
            Rule::unknown | Rule::rest if self.in_picture && picture::starts_a_row(start) => {
                return Err(source.unexpected(picture::after_glyphs(text), help));
            }
            Rule::unknown => {
                let shown: String = start.chars().take(30).collect();
                let cause = format!("`{shown}` is not a keyword");
                return Err(source.invalid(
                    start,
                    cause,
                    keywords::suggestion(start, self.is_special()),
                ));
            }
            Rule::rest => {
                return Err(source.unexpected(start, &keywords::list(self.is_special())));
            }
            _ => self.in_picture = rule == Rule::shape,
        }
        let next = match (rule, found.get(1)) {
            (Rule::shape, Some(_)) => rest,
            (Rule::shape, None) if picture::starts_a_row(rest) => {
                return Err(source.unexpected(picture::after_glyphs(rest), help));
            }
            _ => self.next_statement(rest, help)?,
        };
        let list = found.get(1).map_or(&rest[..0], |list| list.1);
        self.record(rule, start, list)?;
        if let Some(&(_, inner)) = found.get(2) {
            if inner.is_empty() {
                return Err(source.invalid(inner, "mu is missing after the `/`", form(Rule::mu).1));
            }
            self.record(Rule::mu, inner, inner)?;
        }
        Ok(next)
    }

    /// Where the next statement of a line starts, given the text after one.
    fn next_statement(&self, rest: &'a str, help: &str) -> Result<&'a str> {
        if rest.is_empty() {
            return Ok(rest);
        }
        let next = matches(Rule::joint, rest).1;
        match matches(Rule::line, next).0.first() {
            None | Some((Rule::unknown | Rule::picture_row, _)) if !next.is_empty() => {
                Err(self.source.unexpected(rest, help))
            }
            _ => Ok(next),
        }
    }

    fn record(&mut self, rule: Rule, keyword: &'a str, list: &'a str) -> Result<()> {
        let (source, (width, help)) = (self.source, form(rule));
        if matches!(rule, Rule::symmetric | Rule::skew_symmetric) {
            if self.symmetry.get_or_insert((rule, keyword)).0 != rule {
                let cause = "the matrix cannot be both symmetric and skew-symmetric";
                return Err(source.invalid(keyword, cause, "keep one of the two keywords"));
            }
            return Ok(());
        }
        let numbers =
            if rule == Rule::shape { Ok(Vec::new()) } else { source.tuples(list, width, help) };
        if let (Rule::block, Err(error)) = (rule, &numbers) {
            let spans = source.tuples(list, 2, help).map_err(|_| error.clone())?;
            self.marks.extend(spans.chunks_exact(2).map(|span| Mark::new((span[0], span[1]), 0)));
            self.without_size.extend(self.marks.len() - spans.len() / 2..self.marks.len());
            self.mark_lists.push((list, 2));
            self.of_pfaffians = self.of_pfaffians.or(Some(keyword));
            return Ok(());
        }
        let numbers = numbers?;
        if numbers.is_empty() && !matches!(rule, Rule::shape | Rule::mu | Rule::at) {
            return Err(source.invalid(list, "the numbers are missing", help));
        }
        let is_single =
            [Rule::matrix, Rule::minors, Rule::pfaffians, Rule::grassmannian].contains(&rule);
        if numbers.len() > width && is_single {
            return Err(source.invalid(place_of(list, width), "there are too many numbers", help));
        }
        match rule {
            Rule::mark | Rule::minors => self.of_minors = self.of_minors.or(Some(keyword)),
            Rule::block | Rule::pfaffians => {
                self.of_pfaffians = self.of_pfaffians.or(Some(keyword))
            }
            _ => {}
        }
        match rule {
            Rule::mark | Rule::block => {
                let marks = numbers.chunks_exact(3);
                self.marks.extend(marks.map(|mark| Mark::new((mark[0], mark[1]), mark[2])));
                self.mark_lists.push((list, width));
            }
            Rule::minors | Rule::pfaffians => {
                self.minors =
                    self.minors.filter(|least| least.0 <= numbers[0]).or(Some((numbers[0], list)))
            }
            Rule::grassmannian | Rule::at if self.find(rule).is_some() => {
                return Err(source.invalid(keyword, "this is given twice", "keep one of the two"));
            }
            Rule::grassmannian | Rule::at => {
                self.of_grassmannian.push(Statement { rule, keyword, list, numbers })
            }
            _ if self.shape.iter().any(|earlier| partner(earlier.rule) != Some(rule)) => {
                let cause = format!("this is a second shape, after `{}`", self.shape[0].keyword);
                let help = "a file has one shape: lambda and mu, a picture, corners, or a matrix";
                return Err(source.invalid(keyword, cause, help));
            }
            _ => self.shape.push(Statement { rule, keyword, list, numbers }),
        }
        if rule == Rule::shape && !list.is_empty() {
            self.picture.push(source, list)?;
        }
        Ok(())
    }
}
