//! Rank conditions: matrices and permutations whose varieties are intersected, or single conditions.

use super::Kind;
use super::shape::MATRIX;
use crate::check::Report;
use crate::ideal::Ideal;
use crate::parse::{self, Entries, Holds, Key, Repeats};
use crate::property::Property::{self, *};
use crate::property::{Scope, Value};
use crate::render::{Claimant, Claims, Document, Effort, Picture, Preface, Script, Subject};
use crate::request::family::{Family, has_no_pair};
use crate::request::input::{Input, Line};
use crate::{Asm, Budget, Cell, Pair, Result, Variety};

pub(in crate::request) const MATRIX_SCHUBERT: Key = Key {
    name: "matrix-schubert",
    holds: Holds::Permutation,
    repeats: Repeats::Freely,
    placeholder: "U",
    help: "The matrix Schubert variety of U, of codimension l(U), in place of INPUT; repeat it for an intersection",
    ..Key::USUAL
};

pub(in crate::request) const ASM: Key = Key {
    name: "asm",
    holds: Holds::Rows,
    placeholder: "MATRIX",
    help: "A partial alternating sign matrix, such as 0+0/+-+/0+0 or @FILE, in place of INPUT; repeat it, or add --matrix-schubert, for an intersection",
    ..MATRIX_SCHUBERT
};

const RANK_TABLE: Key =
    Key { name: "rank-table", help: "The same, by the corner sums of the matrix", ..ASM };

const BORDER: Key = Key {
    name: "border",
    holds: Holds::Nothing,
    help: "The first row and column of --rank-table are a border of zeros, as Sage writes it",
    ..Key::USUAL
};

const NO_BORDER: Key = Key {
    name: "no-border",
    help: "A first row and column of zeros in --rank-table are conditions",
    ..BORDER
};

const RANK: Key = Key {
    name: "rank",
    repeats: Repeats::Freely,
    placeholder: "I,J,R",
    help: "With --matrix: the first I rows and J columns have rank at most R; may be repeated",
    form: "write the rows, the columns and the rank, as in 2,3,1",
    ..Key::USUAL
};

pub(super) const MATRICES: Kind = Kind {
    markers: &[&MATRIX_SCHUBERT, &ASM, &RANK_TABLE],
    others: &[&BORDER, &NO_BORDER],
    partitions: &[],
    read: matrices,
};

pub(super) const CONDITIONS: Kind =
    Kind { markers: &[&RANK], others: &[&MATRIX], partitions: &[], read: conditions };

fn matrices(entries: &Entries) -> Result<Input> {
    let has_a_border = match [&BORDER, &NO_BORDER].map(|key| entries.get(key)) {
        [None, None] => None,
        [Some(one), Some(other)] => return Err(one.conflict(other, "keep one")),
        [border, _] => entries.need(&RANK_TABLE).map(|_| Some(border.is_some()))?,
    };
    let mut permutations = Vec::new();
    for entry in entries.all(&MATRIX_SCHUBERT) {
        permutations.push(entry.permutation('u')?.alone()?);
    }
    let mut matrices = Vec::new();
    for entry in entries.all(&ASM) {
        matrices.push(entry.matrix(str::parse)?);
    }
    for entry in entries.all(&RANK_TABLE) {
        matrices.push(entry.matrix(|text| parse::rank_table(text, has_a_border))?);
    }
    match permutations.as_slice() {
        [] => {}
        [u] if matrices.is_empty() => return Ok(Pair::matrix_schubert(u)?.into()),
        several => matrices.push(Asm::of_permutations(several)?),
    }
    Ok(Asm::intersection(&matrices)?.into())
}

fn conditions(entries: &Entries) -> Result<Input> {
    let [rows, columns] = entries.need(&MATRIX)?.sides()?;
    let mut all = Vec::new();
    for entry in entries.all(&RANK) {
        all.extend(entry.tuples()?.into_iter().map(|[i, j, rank]| (Cell::new(i, j), rank)));
    }
    let asm = Asm::of_rank_conditions(rows, columns, &all)?;
    let warning = "the ideal is zero: every matrix of this size meets the conditions";
    let warning = asm.essential_set().next().is_none().then(|| warning.to_owned());
    Ok(Input::from(asm).with_warning(warning))
}

impl From<Asm> for Input {
    fn from(asm: Asm) -> Self {
        Self::new(asm)
    }
}

/// The rows of a table of the matrix's size.
pub(in crate::request) fn table(asm: &Asm, entry: fn(&Asm, usize, usize) -> i64) -> Value<'_> {
    let row = move |i| {
        Value::list(move || (1..=asm.width()).map(move |j| Value::Small(entry(asm, i, j))))
    };
    Value::list(move || (1..=asm.height()).map(row))
}

const PREFACE: Preface = Preface::new(
    "The ideal of an alternating sign matrix, written by groth.",
    "The generic matrix.",
    "The essential rank conditions.",
);

impl Family for Asm {
    fn spell(&self, line: &mut Line) {
        line.put(&ASM, self);
    }

    fn heading(&self) -> Document<'_> {
        Document::empty()
            .for_people("matrix", Value::Spelling(self.to_string()))
            .for_programs("asm", table(self, Self::entry))
            .into_heading()
    }

    fn notation(&self) -> Option<String> {
        let rows = self.to_string().replace('+', "{+}").replace('-', "{-}");
        Some(format!("\\mathtt{{{rows}}}"))
    }

    fn usual(&self, scope: Scope) -> Vec<Property> {
        let mut all = vec![Variables, Dimension, Codimension, Components, Equidimensional];
        all.extend([Regularity, Depth, ProjectiveDimension, CohenMacaulay]);
        let is_irreducible = self.is_irreducible();
        all.extend(is_irreducible.then_some(AInvariant));
        if scope != Scope::Invariants {
            all.extend(is_irreducible.then_some(Gorenstein));
            all.extend([Multiplicity, HVector, Series]);
            all.extend((scope == Scope::Series).then_some(KPolynomial));
        }
        all
    }

    fn pair_for(&self, command: &str) -> Result<&Variety> {
        Err(has_no_pair("an alternating sign matrix", command))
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
        Ok(Script::new(PREFACE, self.ideal(budget)?, self))
    }

    fn picture(&self, subject: Option<Subject>, budget: &Budget) -> Result<Picture> {
        Picture::of_asm(self, subject, budget)
    }
}

impl Claimant for Asm {
    fn claims(&self, effort: Effort, budget: &Budget) -> Result<Claims> {
        let h = self.h_polynomial(budget)?;
        let resolve = || Ok([self.regularity(budget)?, self.projective_dimension(budget)?]);
        Claims::of_dimension(self.variables(), self.codimension(budget)?)
            .of_any_ring(h, effort, resolve)
    }
}
