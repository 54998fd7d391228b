//! No input in a batch is misread or dropped in silence.

use serde_json::{Value, json};

use super::objects;
use crate::support::command::{groth, groth_on};

const AT_POINTS: &str = "cone --batch - --lines schubert-variety --only multiplicity";

#[test]
fn the_point_of_a_schubert_variety_is_read() {
    for (batch, w, at, multiplicity) in [
        ("W,U\n3412,1324\n", "3412", "1324", "2"),
        ("u;w\n1324;3412\n", "3412", "1324", "2"),
        ("w,at\n4231,4231\n", "4231", "4231", "1"),
        ("name,point,w\na,2143,4231\n", "4231", "2143", "2"),
        ("u\n3412\n", "3412", "1234", "2"),
        ("3412 1432\n", "3412", "1432", "1"),
        ("3 4 1 2\n", "3412", "1234", "2"),
        (
            r#"{"at": "1324", "note": "a # b", "schubert_variety": [3, 4, 1, 2]}"#,
            "3412",
            "1324",
            "2",
        ),
    ] {
        let answer = groth_on(AT_POINTS, batch).json();
        let entries = |u: &str| Value::from_iter(u.bytes().map(|digit| digit - b'0'));
        assert_eq!(
            (&answer["schubert_variety"], &answer["at"]),
            (&entries(w), &entries(at)),
            "{batch}"
        );
        assert_eq!(answer["multiplicity"], multiplicity, "{batch}");
    }
    assert!(groth_on(AT_POINTS, "v,w\n1324,3412\n").stdout.contains("could be a pair, or X_w at"));
    assert!(
        groth("cone --schubert-variety 4231 --at 2143")
            .ok()
            .contains("at the point U       2,1,4,3")
    );
}

#[test]
fn groths_own_output_reads_back_as_the_same_input() {
    for (kind, batch) in [
        ("pairs", "4321 2143\n231 213\n"),
        ("schubert-variety", "3412\n45231 21354\n"),
        ("matrix-schubert", "1423\n21\n"),
        ("ladder-files", "examples/generic.ladder\n"),
    ] {
        let command = format!("invariants --batch - --lines {kind}");
        let json = groth_on(&command, batch).ok();
        let csv = groth_on(&format!("{command} --format csv"), batch).ok();
        assert_eq!(groth_on(&command, &json).ok(), json, "{kind}");
        assert_eq!(groth_on(&command, &csv).ok(), json, "{kind}");
    }
    let files = "zip --batch - --lines ladder-files";
    let table = groth_on(&format!("{files} --format csv"), "=a;-b\n").stdout;
    assert_eq!(objects(&groth_on(files, table).stdout)[0]["file"], "=a;-b");
}

#[test]
fn what_could_be_an_input_and_is_not_read_fails_its_line() {
    for (kind, batch, words) in [
        ("pairs", "name,v,w\n#1,3412,1324\n", "a comment, or a row"),
        ("pairs", "v,w,u\n21,12,21\n", "under `u` is not read"),
        ("matrix-schubert", "u,w\n21,[1,3,2]\n", "under `w` is not read"),
        ("pairs", r#"{"w":[1,2],"point":[2,1],"v":[2,1]}"#, "`point` names another input"),
    ] {
        let run = groth_on(&format!("invariants --batch - --lines {kind}"), batch);
        assert!(run.code == 2 && run.stdout.contains(words), "{batch}: {}", run.stdout);
    }
    groth_on("invariants --batch -", "name,v,w\n# a, b, and c\n#21,12\n\"#1\",21,12\n").json();
}

#[test]
fn a_cell_in_quotes_may_hold_line_breaks() {
    let expected = groth_on("invariants --batch -", "21 12\n231 213\n").ok();
    for table in [
        "v,w,note\r\n21,12,\"two\r\n3412,1324,\"\"x\"\"\r\n\"\r\n231,213,\r\n",
        "\"the\nname\";v;w\n\"a\n\nb\";21;12\nc;\"2 3\n1\";213\n",
        // A quote that is never closed swallows no row.
        "v,w,note\n21,12,\"a\n231,213,\"b\"\n",
        "v,w,note\n21,12,\"a\n231,213,\"b\n",
    ] {
        assert_eq!(groth_on("invariants --batch -", table).ok(), expected, "{table}");
    }
    let run = groth_on("invariants --batch -", "v,w,note\n21,12,\"a\nb\"\n12,21,\n");
    assert_eq!(objects(&run.stdout)[1]["line"], 4);
}

#[test]
fn a_failed_line_names_its_input_and_its_kind() {
    let batch = format!("4321 2143\n{}\n", "x".repeat(500));
    let rows = objects(&groth_on("hilbert --batch -", batch).stdout);
    let keys = ["line", "error_kind", "input", "v", "w"].map(|key| rows[0][key].clone());
    assert_eq!(
        Value::from_iter(keys),
        json!([1, "undefined", "--v 4321 --w 2143", [4, 3, 2, 1], [2, 1, 4, 3]])
    );
    assert_eq!((&rows[1]["error_kind"], rows[1].get("v")), (&json!("invalid"), None));
    assert_eq!(rows[1]["input"], "x".repeat(200) + "...");
}

#[test]
fn a_list_that_is_a_reduced_word_is_offered_as_one() {
    groth("poly [2,1,3,2]").refused(2, &["write word:2,1,3,2"]);
    assert!(!groth("poly [2,2,3,1]").stderr.contains("word:"));
}

#[test]
fn the_multigraded_polynomial_comes_with_the_series_that_exists() {
    let answer = groth("hilbert 400..1 1,3,2 --multigraded --format json").json();
    assert_eq!(answer["h_vector"], json!(["1", "1"]));
}

#[test]
fn the_input_that_text_shows_reads_back_as_itself() {
    for (input, flags) in [
        ("--matrix 14x17 --minors 5", &[("v", ""), ("w", "")][..]),
        (
            "--schubert-variety 30..1 --at 2,1",
            &[("Schubert variety W", "--schubert-variety"), ("at the point U", "--at")],
        ),
        ("--matrix 2x25 --rank 1,3,0", &[("matrix", "--asm")]),
        ("--matrix 1x3 --rank 1,3,0", &[("matrix", "--asm")]),
    ] {
        let text = groth(&format!("invariants {input}")).ok();
        let shown = flags.iter().map(|(label, flag)| {
            let value = text.lines().find_map(|line| line.strip_prefix(&format!("{label}  ")));
            format!("{flag} {} ", value.unwrap())
        });
        assert_eq!(groth(&format!("invariants {}", shown.collect::<String>())).ok(), text);
    }
}
