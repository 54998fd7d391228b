//! The rounds and tableaux of the zip algorithm.

use super::Document;
use crate::Cell;
use crate::property::{Property, Tableau, Value};
use crate::skew::{Round, RoundBox, Shape, Zip};

/// Shapes with a longer side are not drawn inside a document.
const MAX_DRAWN_SIDE: usize = 40;

impl<'a> Document<'a> {
    /// `zip`, `regularity`, `lower_decomposable`, `rounds`, `filling` and `diagram`.
    pub(crate) fn zip(self, zip: &'a Zip, shape: &'a Shape, regularity: usize) -> Self {
        let verdict = match regularity.saturating_sub(zip.bound()) {
            0 => Value::Text("zip reaches the regularity".into()),
            gap => Value::text(format_args!("zip falls short of the regularity by {gap}")),
        };
        let moves = || {
            zip.filling()
                .iter()
                .filter(|entry| entry.1 > 0)
                .map(|&(cell, moves)| numbered(cell, "moves", moves))
        };
        let mut document = self
            .with("zip", "Zip(v,w)", zip.bound().into())
            .property(Property::Regularity, regularity.into())
            .for_people("verdict", verdict)
            .with(
                "lower_decomposable",
                "lower decomposable",
                Value::Bool(zip.is_lower_decomposable()),
            )
            .for_programs("rounds", Value::list(|| zip.rounds().iter().map(round_record)))
            .for_programs("filling", Value::list(moves))
            .for_programs("diagram", Value::cells(zip.k_diagram().cells()));
        let tableau = |title, entries| Value::Tableau(Box::new(Tableau { title, shape, entries }));
        let is_drawn = shape.height().max(shape.width()) <= MAX_DRAWN_SIDE;
        for (index, round) in zip.rounds().iter().enumerate() {
            let boxes = round.boxes().len();
            let components = round.component_count();
            let diagonal = round.main_diagonal().count();
            let summary = format!(
                "gains {} (boxes: {boxes}, components: {components}, main diagonal: {diagonal})",
                round.gain()
            );
            document = document.for_people(format!("round {index}"), Value::text(summary));
            if is_drawn {
                let entries =
                    round.boxes().iter().map(|x| (x.cell(), x.room(), x.in_main_diagonal()));
                let title = format!("T^({index}), with the main diagonal in brackets");
                document = document.for_people("", tableau(title, entries.collect()));
            }
        }
        if !is_drawn {
            return document.for_people("pluses in D_zip^K", zip.k_diagram().len().into());
        }
        let filling = zip.filling().iter().map(|&(cell, moves)| (cell, moves, false));
        document
            .for_people("", tableau("F_{v,w}".to_owned(), filling.collect()))
            .for_people("", Value::Pluses("D_zip^K", shape, zip.k_diagram()))
    }
}

fn numbered<'a>(cell: Cell, key: &'static str, number: usize) -> Value<'a> {
    Value::Record(vec![("cell", Value::Cell(cell)), (key, number.into())])
}

fn round_record(round: &Round) -> Value<'_> {
    let cells = |wanted: fn(&RoundBox) -> bool| {
        Value::list(move || {
            round.boxes().iter().filter(move |x| wanted(x)).map(|x| Value::Cell(x.cell()))
        })
    };
    let record = |x: &RoundBox| {
        let shift = x.shift().map_or(Value::Absent("none"), Value::from);
        Value::Record(vec![
            ("cell", Value::Cell(x.cell())),
            ("room", x.room().into()),
            ("component", x.component().into()),
            ("shift", shift),
        ])
    };
    Value::Record(vec![
        ("gain", round.gain().into()),
        ("main_diagonal", cells(RoundBox::in_main_diagonal)),
        ("longest_diagonals", cells(RoundBox::in_longest_diagonal)),
        ("boxes", Value::list(move || round.boxes().iter().map(record))),
    ])
}
