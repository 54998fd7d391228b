//! The inputs that have no pair.

use super::Document;
use crate::grassmannian::{Richardson, spelled};
use crate::half::Symmetry;
use crate::property::Property;
use crate::render::value::Value;
use crate::{Asm, Cell, HalfLadder};

pub(super) fn numbers<'a>(all: Vec<usize>) -> Value<'a> {
    Value::list(move || all.clone().into_iter().map(Value::from))
}

/// The rows of a table of the matrix's size.
fn table<'a>(asm: &'a Asm, entry: fn(&Asm, usize, usize) -> i64) -> Value<'a> {
    let row = move |i| {
        Value::list(move || (1..=asm.width()).map(move |j| Value::Small(entry(asm, i, j))))
    };
    Value::list(move || (1..=asm.height()).map(row))
}

impl<'a> Document<'a> {
    /// `asm`.
    pub(crate) fn for_asm(asm: &'a Asm) -> Self {
        Self { heading: 2, ..Self::empty() }
            .for_people("matrix", Value::Spelling(asm.to_string()))
            .for_programs("asm", table(asm, Asm::entry))
    }

    /// `ladder`.
    pub(crate) fn for_half_ladder(ladder: &'a HalfLadder) -> Self {
        let symmetry = match ladder.symmetry() {
            Symmetry::Symmetric => "symmetric",
            Symmetry::SkewSymmetric => "skew-symmetric",
        };
        let (lambda, mu) = ladder.partitions();
        let marks = || {
            ladder
                .marks()
                .iter()
                .map(|mark| numbers(vec![mark.point().0, mark.point().1, mark.size()]))
        };
        let record = vec![
            ("symmetry", Value::Text(symmetry.into())),
            ("size", ladder.size().into()),
            ("lambda", numbers(lambda)),
            ("mu", numbers(mu)),
            ("marks", Value::list(marks)),
        ];
        Self { heading: 2, ..Self::empty() }
            .for_people("ladder", Value::Spelling(ladder.in_one_line()))
            .for_programs("ladder", Value::Record(record))
    }

    /// `grassmannian`, `variety_dimension` and `variety_codimension`.
    pub(crate) fn for_richardson(variety: &Richardson) -> Self {
        let Richardson { k, n, lambda, mu, at, .. } = variety;
        let point = at.as_ref().map(|at| format!(", at {}", spelled(at))).unwrap_or_default();
        let words = format!("{} in G({k},{n}){point}", variety.shape());
        let record = vec![
            ("k", (*k).into()),
            ("n", (*n).into()),
            ("lambda", numbers(lambda.clone())),
            ("mu", numbers(mu.clone())),
            ("at", at.clone().map_or(Value::Absent("none"), numbers)),
        ];
        let dimension = variety.dimension().into();
        let codimension = variety.codimension().into();
        Self { heading: 4, ..Self::empty() }
            .for_people("variety", Value::Spelling(words))
            .for_programs("grassmannian", Value::Record(record))
            .property(Property::VarietyDimension, dimension)
            .property(Property::VarietyCodimension, codimension)
    }

    /// `rank_table` and `essential_set`, and `antidiagonals` if they are given.
    pub(crate) fn conditions(self, asm: &'a Asm, antidiagonals: Option<&'a [Vec<Cell>]>) -> Self {
        let condition = |(cell, rank): (Cell, usize)| {
            Value::Record(vec![("cell", Value::Cell(cell)), ("rank", rank.into())])
        };
        let document =
            self.for_programs("rank_table", table(asm, |asm, i, j| asm.rank(i, j) as i64)).with(
                "essential_set",
                "essential set",
                Value::list(move || asm.essential_set().map(condition)),
            );
        antidiagonals.into_iter().fold(document, |document, all| {
            document.for_programs(
                "antidiagonals",
                Value::list(|| all.iter().map(|cells| Value::cells(cells))),
            )
        })
    }
}
