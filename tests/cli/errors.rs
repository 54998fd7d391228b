//! Messages for bad input.

use std::fs;
use std::path::Path;

use crate::support::command::{groth, groth_on};

/// Each `tests/cmd/NAME.ladder` gives the message and the exit code in `NAME.stderr`.
#[test]
fn bad_ladder_files() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cmd");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files: Vec<_> = files.filter(|path| path.extension().unwrap() == "ladder").collect();
    assert!(files.len() >= 30);
    for file in files {
        let run = groth(&format!("invariants tests/cmd/{}", file.file_name().unwrap().display()));
        assert_eq!(
            format!("{}{}exit {}\n", run.stdout, run.stderr, run.code),
            fs::read_to_string(file.with_extension("stderr")).unwrap()
        );
    }
}

#[test]
fn bad_arguments() {
    for (arguments, words) in [
        ("invariants", &["input is missing"][..]),
        ("invariants 3412", &["a second one is needed"]),
        ("invariants [3,4,1,1]", &["a second one is needed"]),
        ("invariants examples/b8.lader", &["examples/b8.lader is missing"]),
        ("invariants 5.5", &["5.5 is missing"]),
        ("invariants examples", &["cannot read examples"]),
        ("invariants 3 4 1 2", &["4 arguments", "quote"]),
        ("invariants 3412 1224", &["2 is repeated", "--> W:1:1"]),
        ("invariants 1324 3412", &["rank_v(1,1)", "swapped"]),
        ("invariants examples/b8.ladder 12", &["that is a file"]),
        ("invariants @nowhere 12", &["nowhere is missing"]),
        ("invariants --batch nowhere", &["nowhere is missing"]),
        ("invariants 21 12 --batch -", &["cannot be used with"]),
        ("invariants --batch - --format m2", &["only json"]),
        ("expand --batch -", &["invariants, hilbert, zip and check"]),
        ("invariants 21 12 --threads 0", &["--threads"]),
        ("invariants 21 12 --max-memory lots", &["512M"]),
        ("expand 21 12 --head 1,0", &["whole number"]),
        ("export 21 12 --field 32001", &["3 divides it"]),
        ("export 21 12 --field 1", &["no prime"]),
        ("export 21 12 --field QQ];run(1)", &["the field is QQ"]),
        ("pairs 0", &["at least one"]),
        ("pairs 4 --shard 0/3", &["shards run from 1"]),
        ("pairs 4 --shard 4/3", &["shards run from 1"]),
    ] {
        groth(arguments).refused(2, words);
    }
}

#[test]
fn a_message_shows_only_a_piece_of_a_long_line_and_no_control_characters() {
    let run = groth_on(
        "invariants -",
        format!("lambda {}\x1b[2J{}", "9 ".repeat(5000), " 1".repeat(5000)),
    );
    assert!(run.stderr.len() < 600 && !run.stderr.contains('\x1b'), "{}", run.stderr);
    run.refused(2, &["U+001B", "standard input:1:10008"]);
}
