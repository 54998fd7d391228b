//! Betti tables.

use std::borrow::Cow;

use super::Document;
use crate::betti::{Socle, Table};
use crate::property::Property;
use crate::render::Field;
use crate::render::value::Value;

const TYPE: [&str; 2] = ["cohen_macaulay_type", "Cohen-Macaulay type"];

impl<'a> Document<'a> {
    /// `betti`, `unproved`, `characteristic`, `linear_forms`, `homogeneous`, and what the table shows.
    pub(crate) fn betti(self, table: &'a Table, is_homogeneous: Option<bool>) -> Self {
        let row = move |j| {
            Value::list(move || {
                (0..table.width()).map(move |i| Value::Big(Cow::Owned(table.get(j, i))))
            })
        };
        let place = |(row, column): (usize, usize)| {
            Value::list(move || [row, column].into_iter().map(Value::from))
        };
        let cut_short = || Value::Absent("not computed");
        let number = |found: Option<usize>| found.map_or_else(cut_short, Value::from);
        let no_socle = || match table.is_cohen_macaulay() {
            Some(_) => Value::Absent("not defined"),
            None => cut_short(),
        };
        let of_type = table.cohen_macaulay_type().map(|sum| Value::Big(Cow::Owned(sum)));
        let homogeneous = is_homogeneous.map_or(Value::Absent("not decided"), Value::Bool);
        let cohen_macaulay = table.is_cohen_macaulay().map_or_else(cut_short, Value::Bool);
        let document = self
            .for_programs("betti", Value::list(move || (0..table.height()).map(row)))
            .for_people("Betti table", Value::Betti(table))
            .for_programs("unproved", Value::list(move || table.unproved().map(place)))
            .with("characteristic", "characteristic", Value::Small(table.characteristic().into()))
            .with("linear_forms", "linear forms", table.linear_forms().into())
            .property(Property::Homogeneous, homogeneous)
            .property(Property::Regularity, number(table.regularity()))
            .property(Property::ProjectiveDimension, number(table.projective_dimension()))
            .property(Property::Depth, number(table.depth()))
            .property(Property::CohenMacaulay, cohen_macaulay)
            .with(TYPE[0], TYPE[1], of_type.unwrap_or_else(no_socle))
            .with("level", "level", table.is_level().map_or_else(no_socle, Value::Bool));
        match remarks(table, is_homogeneous).join("; ") {
            remarks if remarks.is_empty() => document,
            remarks => document.for_people("note", Value::Text(remarks.into())),
        }
    }

    /// `cohen_macaulay_type` and `characteristic`.
    pub(crate) fn type_over(self, socle: &'a Socle, field: Field) -> Self {
        self.with(TYPE[0], TYPE[1], Value::Big(Cow::Borrowed(&socle.dimension))).bare_over(field)
    }

    /// `level` and `characteristic`.
    pub(crate) fn level_over(self, is_level: bool, field: Field) -> Self {
        self.with("level", "level", Value::Bool(is_level)).bare_over(field)
    }

    fn bare_over(self, field: Field) -> Self {
        self.bare().for_programs("characteristic", Value::Small(field.characteristic().into()))
    }
}

fn remarks(table: &Table, is_homogeneous: Option<bool>) -> Vec<&'static str> {
    let mut remarks = Vec::new();
    if is_homogeneous != Some(true) {
        remarks.push("the table is that of the tangent cone");
    }
    if table.is_pruned() && table.linear_forms() > 0 {
        remarks.push("the linear forms are left out");
    }
    if table.regularity().is_none() {
        remarks.push("the later columns are left out");
    }
    if table.unproved().next().is_some() {
        remarks
            .push("an entry with * could be smaller over the rationals, and the others hold there");
    } else if table.characteristic() != 0 {
        remarks.push("every entry holds over the rationals too");
    }
    remarks
}
