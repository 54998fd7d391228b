//! An input as plain data, from which the page fills its fields and its board.

use groth::half::Symmetry;
use groth::ladder::Mark;
use groth::render::{Document, Format};
use groth::{Asm, HalfLadder, Input, Ladder, Pair, Permutation};
use serde_json::{Value, json};

use crate::command::CommandLine;
use crate::input;
use crate::lie::Lie;

/// A larger matrix is given by its essential conditions, which are far fewer than its entries.
const MAX_ENTRIES: usize = 10_000;

pub fn of(input: &Input, line: Option<&CommandLine>) -> Value {
    let has = |flag: &str| {
        let arguments = line.iter().flat_map(|line| &line.arguments);
        arguments.into_iter().any(|word| word.split('=').next() == Some(flag))
    };
    if let Some(lie) = Lie::of(input) {
        return lie.problem(line);
    }
    if let Some(ladder) = input.half_ladder() {
        return of_half_ladder(ladder);
    }
    if let Some(problem) = of_grassmannian(input) {
        return problem;
    }
    if let Some([w, at]) = input.point() {
        let at = (at.length() > 0).then(|| at.one_line());
        return json!({"type": "schubert", "w": w.one_line(), "at": at});
    }
    if let Some(variety) = input.variety() {
        return match variety.ladder() {
            Some(ladder) => of_ladder(ladder),
            None => of_pair(variety.pair(), has("--matrix-schubert")),
        };
    }
    match input.rank_conditions() {
        Ok(asm) if has("--rank") || asm.variables() > MAX_ENTRIES => of_conditions(&asm),
        Ok(asm) if has("--rank-table") => of_ranks(&asm),
        Ok(asm) => json!({"type": "asm", "rows": Vec::from_iter(asm.rows().map(Vec::from_iter))}),
        Err(_) => Value::Null,
    }
}

/// The shape of a text whose only fault is that it has no marks yet.
pub fn without_marks(text: &str) -> Option<Value> {
    let statement = if CommandLine::of(text).is_some() { "--minors" } else { "minors" };
    let mut problem = of(&input::read(&format!("{text}\n{statement} 1")).input.ok()?, None);
    *problem.get_mut("marks")? = json!([]);
    Some(problem)
}

/// The record with which every answer names a variety in a Grassmannian.
fn of_grassmannian(input: &Input) -> Option<Value> {
    // The entries of a large matrix would be written out in vain.
    if input.variety().is_none() && input.rank_conditions().is_ok() {
        return None;
    }
    let mut record = record(input.family().heading())?.get("grassmannian")?.clone();
    record["type"] = json!("grassmannian");
    Some(record)
}

pub fn record(document: Document) -> Option<Value> {
    let mut text = Vec::new();
    document.write(Format::Json, &mut text).ok()?;
    serde_json::from_slice(&text).ok()
}

fn triples(marks: &[Mark]) -> Vec<[usize; 3]> {
    marks.iter().map(|mark| [mark.point().0, mark.point().1, mark.size()]).collect()
}

fn of_ladder(ladder: &Ladder) -> Value {
    let (starts, ends): (Vec<_>, Vec<_>) =
        ladder.shape().rows().map(|row| (row.start() - 1, *row.end())).unzip();
    json!({"type": "ladder", "starts": starts, "ends": ends, "marks": triples(ladder.marks())})
}

fn of_half_ladder(ladder: &HalfLadder) -> Value {
    let (lambda, mu) = ladder.partitions();
    let marks = triples(ladder.marks());
    if ladder.symmetry() == Symmetry::Symmetric {
        return json!({"type": "symmetric", "lambda": lambda, "mu": mu, "marks": marks});
    }
    let n = ladder.size();
    let is_whole = 2 * ladder.variables() == n * (n - 1);
    json!({"type": "skew", "size": is_whole.then_some(n), "blocks": marks})
}

fn of_pair(pair: &Pair, is_matrix_schubert: bool) -> Value {
    let [v, w] = [pair.v(), pair.w()].map(Permutation::one_line);
    match is_matrix_schubert {
        true => json!({"type": "matrixSchubert", "u": w[..w.len() / 2]}),
        false => json!({"type": "pair", "v": v, "w": w}),
    }
}

fn of_conditions(asm: &Asm) -> Value {
    let all = asm.essential_set().map(|(cell, rank)| [cell.row(), cell.column(), rank]);
    let sides = [asm.height(), asm.width()];
    json!({"type": "conditions", "sides": sides, "conditions": Vec::from_iter(all)})
}

fn of_ranks(asm: &Asm) -> Value {
    let row = |i| Vec::from_iter((1..=asm.width()).map(|j| asm.rank(i, j)));
    json!({"type": "ranks", "rows": Vec::from_iter((1..=asm.height()).map(row))})
}
