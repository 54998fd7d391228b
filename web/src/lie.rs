//! An input of any Lie type as plain data.

use std::collections::BTreeMap;

use groth::Input;
use serde::Serialize;
use serde_json::{Value, json};

use crate::command::CommandLine;
use crate::problem;

#[derive(Serialize)]
pub struct Lie {
    /// The library's own spelling of the input, by its keys.
    entries: BTreeMap<String, String>,
    /// λ, μ and the point, in a space that has strict partitions.
    partitions: Option<Value>,
    /// The flags of the Schubert variety, or the opposite one, that it is or is a point or a slice of.
    whole: Option<String>,
}

impl Lie {
    /// `None` for an input that needs no type.
    pub fn of(input: &Input) -> Option<Self> {
        let family = input.family();
        if !family.needs_a_type() {
            return None;
        }
        let heading = problem::record(family.heading_with_indices())?;
        let flags = input.to_string();
        let words: Vec<_> = flags.split(' ').collect();
        let entry = |two: &[&str; 2]| (two[0][2..].to_owned(), two[1].to_owned());
        let entries = words.as_chunks().0.iter().map(entry).collect();
        let whole = whole(&entries, &heading);
        Some(Self { entries, partitions: heading.get("partitions").cloned(), whole })
    }

    fn has(&self, key: &str) -> bool {
        self.entries.contains_key(key)
    }

    pub fn pictures(&self) -> &'static [&'static str] {
        match self.partitions {
            Some(_) => &["ladder", "h-vector"],
            None if self.has("v") => &[],
            None => &["h-vector"],
        }
    }

    /// The shifted shapes in a least embedding, and otherwise the entries, with a name as it was typed.
    pub fn problem(&self, line: Option<&CommandLine>) -> Value {
        let mut entries = self.entries.clone();
        if let Some(mut shapes) = self.partitions.clone() {
            let (letter, rank) = entries["type"].split_at(1);
            shapes["type"] = json!("shifted");
            shapes["family"] = json!(if letter == "C" { "LG" } else { "OG" });
            shapes["n"] = json!(rank.parse::<usize>().ok());
            if entries["weight"].ends_with(",1") {
                return shapes;
            }
        } else if let Some(name) = line.and_then(|line| line.value("--space")) {
            entries.retain(|key, _| key != "type" && key != "weight");
            entries.insert("space".to_owned(), name.to_owned());
        }
        json!({"type": "entries", "entries": entries})
    }
}

fn whole(entries: &BTreeMap<String, String>, heading: &Value) -> Option<String> {
    let has = |keys: &[&str]| keys.iter().any(|&key| entries.contains_key(key));
    if has(&["v"]) {
        let letters = heading["schubert_variety"].as_array()?.iter();
        let word: String = letters.map(|letter| format!("s{letter}")).collect();
        let word = if word.is_empty() { "e" } else { &word };
        return Some(format!("--type {} --schubert-variety {word}", entries["type"]));
    }
    let is_richardson = has(&["schubert-variety", "lambda"]) && has(&["opposite", "mu"]);
    let flags = entries.iter().filter(|entry| entry.0 != "at");
    (!is_richardson).then(|| flags.map(|(key, value)| format!("--{key} {value} ")).collect())
}
