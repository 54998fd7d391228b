//! `pairs` and `--batch`.

mod inputs;
mod long_runs;
mod tables;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::command::{BINARY, groth, groth_on};

fn objects(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn answers_keep_the_order_of_the_input_on_any_number_of_threads() {
    let pairs = groth("pairs 6").ok();
    let listed = objects(&groth("pairs 6 --format json").ok());
    for command in ["invariants", "hilbert", "zip", "check"] {
        let answers = groth_on(&format!("{command} --batch - --threads 5"), &pairs).ok();
        assert!(
            objects(&answers)
                .into_iter()
                .map(|answer| json!({"v": answer["v"], "w": answer["w"], "input": answer["input"]}))
                .eq(listed.iter().cloned())
        );
        assert_eq!(answers.lines().count(), 3285);
        let last = pairs.lines().last().unwrap();
        assert!(answers.ends_with(&groth(&format!("{command} {last} --format json")).ok()));
    }
}

#[test]
fn a_bad_line_is_reported_and_the_exit_code_is_the_highest() {
    let run = groth_on(
        "hilbert --batch - --only multiplicity",
        b"3412 1324\n\n# comment\n1324 3412\n4321 2143\n\0\n21\n456123 145236",
    );
    let found: Vec<_> = objects(&run.stdout)
        .iter()
        .map(|answer| answer.get("line").unwrap_or(&answer["multiplicity"]).clone())
        .collect();
    assert_eq!(
        (run.code, Value::from(found), run.stderr.as_str()),
        (2, json!(["2", 4, null, 6, 7, "6"]), "")
    );
    assert!(objects(&run.stdout)[1]["error"].as_str().unwrap().contains("swapped"));
    assert_eq!(groth_on("invariants --batch -", "code:99999999 1\n1 21\n1 1\n").code, 3);
    assert_eq!(groth_on("invariants --batch -", "").ok(), "");
}

#[test]
fn a_batch_saved_on_windows() {
    let utf16: Vec<u8> = "\u{feff}３４１２\u{a0}1324,\r\n\r\n21\t12"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(
        groth_on("invariants --batch -", utf16).ok(),
        groth_on("invariants --batch -", "3412 1324\n21 12\n").ok()
    );
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let mut child = Command::new(BINARY)
        .args(["invariants", "--batch", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut questions, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for _ in 0..20 {
        questions.write_all(b"3412 1324\r\n").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(r#""regularity":1"#));
    }
    drop(questions);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_shards_are_the_whole() {
    let sorted = |text: String| {
        text.lines()
            .map(str::to_owned)
            .collect::<std::collections::BinaryHeap<_>>()
            .into_sorted_vec()
    };
    assert_eq!(
        sorted((1..=3).map(|k| groth(&format!("pairs 5 --shard {k}/3")).ok()).collect()),
        sorted(groth("pairs 5").ok())
    );
}
