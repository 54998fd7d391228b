//! The parts of a script and their order, in any system's language.

use std::io::{self, Write};

use super::assertions::{Assertions, Claim, Plan, Step};
use super::{Field, Owner, Script};
use crate::ideal::{Entry, Ideal};
use crate::poly::Polynomial;
use crate::render::value::readable;
use crate::{Cell, Coordinates};

/// The comments before the script, its matrix and its ideal.
const OF_A_PAIR: [&str; 3] = [
    "The Kazhdan-Lusztig ideal J_{v,w}, written by groth, for",
    "The matrix M^(v).",
    "The essential rank conditions, without the rows and columns that a 1 settles.",
];
const OF_A_LADDER: [&str; 3] = [
    "The ladder determinantal ideal I_{L,M}, written by groth. It is J_{v,w} for",
    "The ladder. The zeros fill its cut corners, and are in no minor.",
    "The minors of the essential marks, by rectangles inside the ladder.",
];
const OF_SYMMETRIC_MINORS: [&str; 3] = [
    "The ideal of a symmetric ladder, written by groth.",
    OF_A_LADDER[1],
    "The minors of the marks, by rectangles inside the ladder.",
];
const OF_AN_ASM: [&str; 3] = [
    "The ideal of an alternating sign matrix, written by groth.",
    "The generic matrix.",
    "The essential rank conditions.",
];
const OF_PFAFFIANS: [&str; 3] = [
    "The ideal of a Pfaffian ladder, written by groth.",
    "The skew-symmetric matrix. The zeros off its diagonal are in no Pfaffian.",
    "The Pfaffians of the blocks.",
];

/// The statements of one system.
pub(super) trait Language {
    const COMMENT: &'static str;

    fn variable(&self, cell: Cell) -> String;
    fn ring(&self, out: &mut dyn Write, field: Field, variables: &[Cell]) -> io::Result<()>;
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
        claim: Claim,
        subject: &str,
    ) -> io::Result<()>;
    /// Ends the block with the list of what was confirmed, and runs it.
    fn close(&self, out: &mut dyn Write, confirmed: &str) -> io::Result<()>;
}

pub(super) struct Writer<'a, L> {
    pub(super) script: &'a Script<'a>,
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

    pub(super) fn all(&mut self, field: Field) -> io::Result<()> {
        let Script { owner, ideal, generators, assertions, .. } = self.script;
        let (name, pair, [title, of_matrix, of_ideal]) = match *owner {
            Owner::Pair(pair) => ("J", Some(pair), OF_A_PAIR),
            Owner::Ladder(ladder) => ("I", Some(&**ladder.pair()), OF_A_LADDER),
            Owner::HalfLadder(_) if ideal.has_pfaffians() => ("I", None, OF_PFAFFIANS),
            Owner::HalfLadder(_) => ("I", None, OF_SYMMETRIC_MINORS),
            Owner::Asm(_) => ("I", None, OF_AN_ASM),
        };
        self.comment(title)?;
        if let Some(pair) = pair {
            self.comment(&format!("  v = {}", readable(pair.v())))?;
            self.comment(&format!("  w = {}", readable(pair.w())))?;
        }
        let kind = if ideal.has_pfaffians() { "Pfaffians" } else { "minors" };
        self.section(&format!("In this order of the variables, the {kind} are a Groebner basis."))?;
        self.language.ring(self.out, field, &ideal.variables().collect::<Vec<_>>())?;
        self.section(of_matrix)?;
        self.matrix("M", ideal, &Coordinates::rothe())?;
        self.section(of_ideal)?;
        match generators {
            Some(generators) => self.language.generators(self.out, name, generators)?,
            None => self.language.minors(self.out, name, "M", ideal)?,
        }
        assertions.as_ref().map_or(Ok(()), |assertions| self.assertions(name, assertions, field))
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

    fn assertions(&mut self, name: &str, assertions: &Assertions, field: Field) -> io::Result<()> {
        if let Some(ladder) = &assertions.ladder {
            if let Some(of_marks) = &ladder.of_marks {
                self.section("The minors of all marks, essential or not, give the same ideal.")?;
                self.language.minors(self.out, "Iall", "M", of_marks)?;
            }
            self.section(
                "I equals J_{v,w}, with the cells of D(v) renamed as those of the ladder.",
            )?;
            self.matrix("Mv", &ladder.of_pair, &ladder.coordinates)?;
            self.language.minors(self.out, "J", "Mv", &ladder.of_pair)?;
        }
        let Plan { steps, confirmed } = assertions.plan(self.script.owner.variables(), field);
        self.section("Assertions of groth's numbers.")?;
        self.language.open(self.out, &steps)?;
        self.language.verdict(self.out, "groth is wrong about")?;
        let (mut name, mut owner) = (name, "");
        for step in steps {
            match step {
                Step::Comment(text) => writeln!(self.out, "    {} {text}", L::COMMENT)?,
                Step::Verdict(words) => self.language.verdict(self.out, &words)?,
                Step::Cone { is_homogeneous } => {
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
        self.language.close(self.out, &confirmed)
    }
}
