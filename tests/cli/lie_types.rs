//! Every Lie type.

mod input;
mod known;
mod listings;

use serde_json::Value;

use crate::support::command::groth_on;

/// The answers of a batch in which no line fails.
fn answers(command: &str, lines: &str) -> Vec<Value> {
    let output = groth_on(&format!("{command} --batch -"), lines).ok();
    assert_eq!(output.lines().count(), lines.lines().count());
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// A value without the quotes around its large integers.
fn plain(value: &Value) -> String {
    value.to_string().replace('"', "")
}
