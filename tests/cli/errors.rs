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
        ("invariants --batch - --format m2", &["json, csv, text or latex"]),
        ("expand --batch -", &["invariants, hilbert, zip and check"]),
        ("invariants 21 12 --threads 0", &["--threads"]),
        ("invariants 21 12 --max-memory lots", &["512M"]),
        ("expand 21 12 --head 1,0", &["whole number"]),
        ("export 21 12 --field 32001", &["3 divides it"]),
        ("export 21 12 --field 1", &["no prime"]),
        ("export 21 12 --field QQ];run(1)", &["the field is QQ"]),
        ("invariants examples/b8.ladder examples/generic.ladder", &["2 files", "ladder-files"]),
        ("invariants a.ladder b.ladder c.ladder", &["3 files"]),
        ("invariants w=21 v=21", &["labelled w"]),
        ("invariants w0 id", &["w0:5"]),
        ("invariants w0", &["a second one is needed"]),
        ("invariants ([1,2],[2,1])", &["Bruhat"]),
        ("invariants --schubert-variety v=321", &["labelled v"]),
        ("invariants --schubert-variety 213 --at 132", &["not in X_W"]),
        ("invariants --at 21", &["--schubert-variety"]),
        ("invariants 21 12 --at 21", &["cannot be used with"]),
        ("invariants 21 12 --minors 2", &["cannot be used with"]),
        ("invariants --batch - --mark 1,0,1", &["cannot be used with"]),
        ("invariants --matrix 2x2 --mu 1 --minors 2", &["cannot be used with"]),
        ("invariants --matrix 2x2 --lambda 2 --minors 2", &["cannot be used with"]),
        ("invariants --matrix 2x2", &["--minors", "--mark"]),
        ("invariants --minors 2", &["--matrix", "--lambda"]),
        ("invariants --matrix 4x4 --mark 4,0,2 --mark 3,1,2", &["(3,1) is off", "--> --mark\n"]),
        ("invariants 21 12 --lines pairs", &["cannot be used with"]),
        ("invariants 21 12 --format csv", &["csv is for --batch"]),
        ("hilbert --lambda 54^3 --minors 2", &["write 5,4,4,4", "or else 54^3,0"]),
        ("hilbert --symmetric --lambda 21 --minors 2", &["write 2,1"]),
        ("hilbert --grassmannian 2,30 --lambda 21", &["write 2,1", "or else 21,0"]),
        ("hilbert --grassmannian 3,7 --lambda 4,3,1 --at 21", &["write 2,1", "--> --at"]),
        ("hilbert --rank-table 000/011/012", &["--border", "--no-border"]),
        ("hilbert --rank-table 01/11 --border", &["no border of zeros"]),
        ("kl 0123456789ab 58b67a023914", &["0-based", "write 1,2,3,4,5,6,7,8,9,10,11,12"]),
        ("poly 58b67a023914", &["0-based", "write 6,9,12,7,8,11,1,3,4,10,2,5"]),
        ("poly 2134567a98", &["letters", "write 2,1,3,4,5,6,7,10,9,8"]),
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

#[test]
fn a_bad_format_gets_the_formats_of_its_command() {
    for (arguments, taken, refused) in [
        ("hilbert 21 12", "latex", "svg"),
        ("hilbert --batch -", "csv", "m2"),
        ("draw 21 12", "svg", "json"),
        ("pairs 3", "json", "m2"),
    ] {
        let run = groth(&format!("{arguments} --format html"));
        assert!(!run.stderr.contains(refused), "{}", run.stderr);
        run.refused(2, &[taken]);
    }
}

/// The table without its lines for W and U, whose labels widen its first column.
fn without_w_and_u(table: &str) -> String {
    let mut lines: Vec<_> = table.lines().collect();
    let removed: Vec<_> = lines.drain(2..4).map(|line| &line[..18]).collect();
    assert_eq!(removed, ["Schubert variety W", "at the point U    "]);
    lines.iter().map(|line| format!("{}{}\n", &line[..11], &line[18..])).collect()
}

#[test]
fn other_forms_of_an_input() {
    for (arguments, same) in [
        ("--matrix 3x3 --minors 2", "456123 145236"),
        (
            "--lambda 5,5,5,5,2,2 --mu 2,1 --mark 4,0,3 --mark 4,2,2 --mark 6,3,2",
            "examples/example-5-1.ladder",
        ),
        ("w0 w=s2s3", "4321 1342"),
        ("([2,3,1],[2,1,3])", "231 213"),
        ("--schubert-variety 2413", "4321 3142"),
        ("--schubert-variety w0 --at v=1234", "4321 1234"),
    ] {
        let [mut found, expected] =
            [arguments, same].map(|input| groth(&format!("invariants {input}")).ok());
        if arguments.starts_with("--schubert-variety") {
            found = without_w_and_u(&found);
        }
        assert_eq!(found, expected, "{arguments}");
    }
}

#[test]
fn a_ladder_that_may_surprise_is_answered_with_a_warning() {
    for (arguments, input, words) in [
        ("-", "shape:\nxxx\nxx.\nminors 2", "mirrored"),
        ("--matrix 3x3 --minors 4", "", "the ideal is zero"),
    ] {
        let run = groth_on(&format!("invariants {arguments}"), input);
        assert!(run.code == 0 && run.stderr.starts_with("warning: ") && run.stderr.contains(words));
        assert_eq!(groth_on(&format!("invariants {arguments} --quiet"), input).ok(), run.stdout);
    }
}

#[test]
fn pairs_in_the_place_of_a_ladder_file() {
    groth_on("invariants -", "3412 1324\n21 12").refused(2, &["--batch FILE"]);
    groth("invariants v=21,w=13").refused(2, &["entry 2 is 3"]);
    groth("invariants --lines pairs").refused(2, &["required", "--batch"]);
    groth("expand --lines pairs").refused(2, &["takes no --batch"]);
}
