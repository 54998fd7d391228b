//! What the author of a text may have meant, where the page must not guess.

use groth::{Asm, parse};
use serde::Serialize;

use crate::input::{self, Source};

#[derive(Serialize)]
pub struct Reading {
    name: &'static str,
    /// A text that means just this.
    text: String,
}

/// The readings of a text that gives no input as it stands. Each of them gives one.
pub fn of(text: &str, source: &Source) -> Vec<Reading> {
    let mut all = Vec::new();
    let mut offer = |name, text: String| {
        if input::read(&text).input.is_ok() {
            all.push(Reading { name, text });
        }
    };
    if let Some(u) = lone_permutation(text, source) {
        offer("its Schubert variety, of dimension ℓ", format!("--schubert-variety {u}"));
        offer("its matrix Schubert variety, of codimension ℓ", format!("--matrix-schubert {u}"));
    }
    if let [name] = &parse::words(text)[..] {
        offer("the name of a space", format!("--space {}", name.text));
    }
    let lines = on_two_lines(text);
    if let Some(pair) = &lines {
        offer("the pair v ≥ w", pair.clone());
    }
    if let Some([v, w]) = input::ascending_pair(source, lines.as_deref().unwrap_or(text)) {
        let point = format!("--schubert-variety {w} --at {v}");
        offer("the Schubert variety of the second, at the first", point);
        offer("the pair with the larger first", format!("{w} {v}"));
    }
    if let Some(line) = source.line.as_ref().filter(|line| line.name.as_deref() == Some("kl"))
        && let [v, w] = &line.arguments[..]
    {
        offer("the indices with the smaller first", format!("groth kl {w} {v}"));
        offer("the pair v ≥ w", format!("{v} {w}"));
    }
    let matrix = text.trim();
    let is_asm = text.parse::<Asm>().is_ok();
    if is_asm {
        offer("an alternating sign matrix", format!("--asm\n{matrix}"));
    }
    let table = matrix.strip_prefix("--rank-table").map_or(matrix, str::trim_start);
    if parse::rank_table(table, None).is_ok() {
        offer("a table of ranks", format!("--rank-table\n{table}"));
    } else {
        offer(
            "a table of ranks inside a border of zeros",
            format!("--border --rank-table\n{table}"),
        );
        offer("a table of ranks, zeros and all", format!("--no-border --rank-table\n{table}"));
    }
    if !is_asm && matrix.contains('\n') {
        offer("the picture of a ladder, with its 2-minors", format!("shape:\n{matrix}\nminors 2"));
    }
    all
}

fn lone_permutation(text: &str, source: &Source) -> Option<String> {
    let command = source.line.as_ref().filter(|line| line.name.is_some());
    let text = command.map_or_else(|| text.trim().to_owned(), |line| line.arguments.join(" "));
    let permutation = parse::permutation(&text).ok()?;
    // As a W this spelling is refused, which its one-line notation would not be.
    Some(if text.contains("grassmannian") { text } else { permutation.to_string() })
}

/// Two permutations that have a line each, on one line.
fn on_two_lines(text: &str) -> Option<String> {
    let [v, w] = text.trim().lines().collect::<Vec<_>>()[..] else { return None };
    Some(format!("{} {}", parse::permutation(v).ok()?, parse::permutation(w).ok()?))
}
