//! The parts of a script and their order, in any system's language.

use std::io::{self, Write};

use num_traits::Signed;

use super::Field;
use super::claims::{Claim, Claims, Step};
use crate::grassmannian::Quadrics;
use crate::groebner::Form;
use crate::ideal::{Entry, Ideal};
use crate::poly::{Polynomial, Variable};
use crate::render::value::readable;
use crate::{Cell, Coordinates, Pair};

/// All that a script says.
#[derive(Clone, Debug)]
pub(super) struct Contents<'a> {
    pub(super) definition: Definition<'a>,
    pub(super) claims: Option<Claims>,
}

/// A ring and its ideal.
#[derive(Clone, Debug)]
pub(super) enum Definition<'a> {
    /// Minors or Pfaffians, and the polynomials if they are written out.
    Minors(Preface<'a>, Ideal, Option<Vec<Polynomial>>),
    Plucker(Quadrics),
    Written(Written),
}

/// An ideal with its polynomials, and with a remark on each variable.
#[derive(Clone, Debug, Default)]
pub(super) struct Written {
    pub(super) name: &'static str,
    pub(super) letter: char,
    pub(super) preface: Vec<String>,
    pub(super) variables: Vec<(Variable, String)>,
    pub(super) generators: Vec<Polynomial>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    Lexicographic,
    ReverseLexicographic,
}

/// The name of the ideal, and the comments before the script, its matrix and its ideal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Preface<'a> {
    pub(super) name: &'static str,
    pub(super) title: &'static str,
    pub(super) pair: Option<&'a Pair>,
    pub(super) of_matrix: &'static str,
    pub(super) of_ideal: &'static str,
}

impl Preface<'_> {
    pub(crate) const fn new(
        title: &'static str,
        of_matrix: &'static str,
        of_ideal: &'static str,
    ) -> Self {
        Self { name: "I", title, pair: None, of_matrix, of_ideal }
    }
}

/// The statements of one system.
pub(super) trait Language {
    const COMMENT: &'static str;

    /// What stands between the letter of a variable and its indices.
    const SUBSCRIPT: &'static str;

    fn variable(&self, cell: Cell) -> String {
        format!("z{}{cell}", Self::SUBSCRIPT)
    }

    /// The variables come in lines, and all have one letter.
    fn ring(
        &self,
        out: &mut dyn Write,
        field: Field,
        letter: char,
        lines: &[Vec<String>],
        order: Order,
    ) -> io::Result<()>;
    /// An ideal from one short polynomial or more.
    fn ideal(
        &self,
        out: &mut dyn Write,
        name: &str,
        lines: impl Iterator<Item = String>,
    ) -> io::Result<()>;
    /// `row` writes the entries of one row, counted from 1.
    fn matrix(
        &self,
        out: &mut dyn Write,
        name: &str,
        ideal: &Ideal,
        row: &dyn Fn(usize) -> String,
    ) -> io::Result<()>;
    fn minors(
        &self,
        out: &mut dyn Write,
        name: &str,
        matrix: &str,
        ideal: &Ideal,
    ) -> io::Result<()>;
    fn generators(
        &self,
        out: &mut dyn Write,
        name: &str,
        generators: &[Polynomial],
    ) -> io::Result<()>;
    /// Starts a block that any error leaves, so that nothing is concluded from a failed
    /// computation.
    fn open(&self, out: &mut dyn Write, steps: &[Step]) -> io::Result<()>;
    /// Sets the words that precede the subject of a false claim.
    fn verdict(&self, out: &mut dyn Write, words: &str) -> io::Result<()>;
    /// Defines `C` from `J`, as [`Step::Cone`] says.
    fn cone(&self, out: &mut dyn Write, is_homogeneous: bool) -> io::Result<()>;
    /// Defines `L`, as [`Step::LeadTerms`] says.
    fn lead_terms(&self, out: &mut dyn Write, name: &str) -> io::Result<()>;
    fn assert(
        &self,
        out: &mut dyn Write,
        name: &str,
        claim: &Claim,
        subject: &str,
    ) -> io::Result<()>;
    /// Ends the block with the list of what was confirmed, and runs it.
    fn close(&self, out: &mut dyn Write, confirmed: &str) -> io::Result<()>;
}

pub(super) struct Writer<'a, L> {
    pub(super) language: L,
    pub(super) out: &'a mut dyn Write,
}

impl<L: Language> Writer<'_, L> {
    fn comment(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out, "{} {text}", L::COMMENT)
    }

    fn section(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.comment(text)
    }

    pub(super) fn all(&mut self, contents: &Contents, field: Field) -> io::Result<()> {
        let name = match &contents.definition {
            Definition::Minors(preface, ideal, generators) => {
                self.minors(preface, ideal, generators.as_deref(), field)?;
                preface.name
            }
            Definition::Plucker(quadrics) => self.quadrics(quadrics, field).map(|()| "I")?,
            Definition::Written(written) => self.written(written, field).map(|()| written.name)?,
        };
        contents.claims.as_ref().map_or(Ok(()), |claims| self.assertions(name, claims, field))
    }

    fn written(&mut self, written: &Written, field: Field) -> io::Result<()> {
        written.preface.iter().try_for_each(|line| self.comment(line))?;
        writeln!(self.out)?;
        let mut names = Vec::new();
        for (variable, remark) in &written.variables {
            let name = variable.to_string().replace('_', L::SUBSCRIPT);
            self.comment(&format!("{name}: {remark}"))?;
            names.push(name);
        }
        let lines: Vec<_> = names.chunks(12).map(<[String]>::to_vec).collect();
        self.language.ring(self.out, field, written.letter, &lines, Order::ReverseLexicographic)?;
        self.section("None of these generators is redundant.")?;
        self.language.generators(self.out, written.name, &written.generators)
    }

    fn quadrics(&mut self, quadrics: &Quadrics, field: Field) -> io::Result<()> {
        self.comment("The Plucker ideal of a variety in a Grassmannian, written by groth.")?;
        self.section("A variable has the columns of its minor, from 1. In this order, the quadrics span a Groebner basis.")?;
        let name = |columns: &Vec<usize>| {
            let columns: Vec<_> = columns.iter().map(usize::to_string).collect();
            let indices = if columns.is_empty() { "0".to_owned() } else { columns.join(",") };
            format!("p{}({indices})", L::SUBSCRIPT)
        };
        let names: Vec<_> = quadrics.variables.iter().map(name).collect();
        let lines: Vec<_> = names.chunks(6).map(<[String]>::to_vec).collect();
        self.language.ring(self.out, field, 'p', &lines, Order::ReverseLexicographic)?;
        self.section("One quadric for each two partitions of which neither contains the other.")?;
        if quadrics.forms.is_empty() {
            return self.language.generators(self.out, "I", &[]);
        }
        let written = |form: &Form| {
            let terms = form.terms().map(|(factors, sign)| {
                let sign = if sign.is_negative() { '-' } else { '+' };
                format!(" {sign} {}*{}", names[factors[0]], names[factors[1]])
            });
            terms.collect::<String>().trim_start_matches([' ', '+']).to_owned()
        };
        self.language.ideal(self.out, "I", quadrics.forms.iter().map(written))
    }

    fn minors(
        &mut self,
        preface: &Preface,
        ideal: &Ideal,
        generators: Option<&[Polynomial]>,
        field: Field,
    ) -> io::Result<()> {
        let Preface { name, title, pair, of_matrix, of_ideal } = *preface;
        self.comment(title)?;
        if let Some(pair) = pair {
            self.comment(&format!("  v = {}", readable(pair.v())))?;
            self.comment(&format!("  w = {}", readable(pair.w())))?;
        }
        let kind = if ideal.has_pfaffians() { "Pfaffians" } else { "minors" };
        self.section(&format!("In this order of the variables, the {kind} are a Groebner basis."))?;
        let cells: Vec<_> = ideal.variables().collect();
        let names = |row: &[Cell]| row.iter().map(|&cell| self.language.variable(cell)).collect();
        let lines: Vec<_> = cells.chunk_by(|a, b| a.row() == b.row()).map(names).collect();
        self.language.ring(self.out, field, 'z', &lines, Order::Lexicographic)?;
        self.section(of_matrix)?;
        self.matrix("M", ideal, &Coordinates::rothe())?;
        self.section(of_ideal)?;
        match generators {
            Some(generators) => self.language.generators(self.out, name, generators),
            None => self.language.minors(self.out, name, "M", ideal),
        }
    }

    fn matrix(&mut self, name: &str, ideal: &Ideal, coordinates: &Coordinates) -> io::Result<()> {
        let image = |cell: Cell| self.language.variable(Cell::new(cell.column(), cell.row()));
        let entry = |cell: Cell| match ideal.entry(cell) {
            Entry::Mirrored => image(cell),
            Entry::Negated => format!("-{}", image(cell)),
            Entry::Zero => "0".to_owned(),
            Entry::One => "1".to_owned(),
            Entry::Variable => self.language.variable(coordinates.rename(cell)),
        };
        let is_aligned = ideal.width() <= 24;
        let column_width =
            |j| (1..=ideal.height()).map(|i| entry(Cell::new(i, j)).len()).max().unwrap_or(0);
        let widths: Vec<_> =
            (1..=ideal.width()).map(|j| if is_aligned { column_width(j) } else { 0 }).collect();
        let row = |i| {
            (1..)
                .zip(&widths)
                .map(|(j, &width)| format!("{:>width$}", entry(Cell::new(i, j))))
                .collect::<Vec<_>>()
                .join(", ")
        };
        self.language.matrix(self.out, name, ideal, &row)
    }

    fn assertions(&mut self, name: &str, claims: &Claims, field: Field) -> io::Result<()> {
        for other in &claims.others {
            self.section(other.comment)?;
            let mut matrix = "M";
            if let Some(coordinates) = &other.coordinates {
                matrix = "Mv";
                self.matrix(matrix, &other.ideal, coordinates)?;
            }
            self.language.minors(self.out, other.name, matrix, &other.ideal)?;
        }
        self.section("Assertions of groth's numbers.")?;
        self.language.open(self.out, &claims.steps)?;
        self.language.verdict(self.out, "groth is wrong about")?;
        let mut name = name;
        let mut owner = "";
        for step in &claims.steps {
            match step {
                Step::Comment(text) => writeln!(self.out, "    {} {text}", L::COMMENT)?,
                Step::CharacteristicZero if field.characteristic() == 0 => {}
                Step::CharacteristicZero => {
                    writeln!(
                        self.out,
                        "    {} groth claims the rest in characteristic 0 only.",
                        L::COMMENT
                    )?;
                    let words = format!(
                        "use --field QQ to decide: {field} differs from groth's characteristic 0 in"
                    );
                    self.language.verdict(self.out, &words)?;
                }
                &Step::Cone { is_homogeneous } => {
                    self.language.cone(self.out, is_homogeneous)?;
                    (name, owner) = ("C", if is_homogeneous { "" } else { " of the tangent cone" });
                }
                Step::LeadTerms => {
                    self.language.lead_terms(self.out, name)?;
                    name = "L";
                }
                Step::Assert(claim) => {
                    let subject = format!("{}{owner}", claim.subject());
                    self.language.assert(self.out, name, claim, &subject)?;
                }
            }
        }
        self.language.close(self.out, &claims.confirmed)
    }
}
