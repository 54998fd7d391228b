//! `--only`, and what is left of an answer that a limit ends.

use serde_json::{Value, json};

use crate::hints::HARD;
use crate::support::command::{groth, groth_on};

/// Enough for the components and the series of `HARD`, and far too little for its resolution.
const SMALL: &str = "--max-memory 4M";

#[test]
fn any_input_has_any_key() {
    let text = groth("invariants --matrix 3x3 --minors 2 --only depth,cohen-macaulay").ok();
    let lines: Vec<Vec<_>> = text.lines().map(|line| line.split_whitespace().collect()).collect();
    assert!(lines.ends_with(&[vec!["depth", "5"], vec!["Cohen-Macaulay", "yes"]]), "{text}");
    assert_eq!(groth("hilbert --matrix 3x3 --rank 3,3,1 --only gorenstein").ok(), "yes\n");
    assert_eq!(groth("invariants --matrix 3x3 --rank 3,3,1 --only A_invariant").ok(), "-3\n");
    groth("hilbert 21 12 --only dept").refused(2, &["dept", "depth"]);
}

#[test]
fn a_domain_from_rank_conditions_has_what_a_ladder_has() {
    let found = groth("hilbert --matrix 3x3 --rank 3,3,1 --format json").json();
    assert_eq!((&found["a_invariant"], &found["gorenstein"]), (&json!(-3), &json!(true)));
}

#[test]
fn a_property_without_a_value_says_why() {
    let reducible = "--asm 00+0/+0-+/0+00/00+0";
    groth(&format!("invariants {reducible} --only a-invariant")).refused(2, &["does not compute"]);
    let both =
        groth(&format!("invariants {reducible} --only a-invariant,depth --format json")).json();
    assert_eq!((&both["a_invariant"], &both["depth"]), (&json!(null), &json!(12)));
    assert!(both["note"].as_str().unwrap().contains("not Cohen-Macaulay"));
}

#[test]
fn cheap_properties_do_not_wait_for_the_resolution() {
    groth(&format!("invariants --asm {HARD} {SMALL} --only depth")).refused(3, &["missing: depth"]);
    let only = "--only components,cohen-macaulay,gorenstein";
    let found = groth(&format!("invariants --asm {HARD} {SMALL} {only} --format json")).json();
    assert!(found["components"].as_array().unwrap().len() > 1);
    assert_eq!((&found["cohen_macaulay"], &found["gorenstein"]), (&json!(false), &json!(false)));
}

#[test]
fn a_limit_leaves_what_was_found() {
    let run = groth(&format!("hilbert --asm {HARD} {SMALL}"));
    assert_eq!(run.code, 3);
    assert!(run.stdout.contains("h-vector") && !run.stdout.contains("depth"), "{}", run.stdout);
    assert!(run.stderr.contains("missing: regularity, depth"), "{}", run.stderr);

    let run = groth_on(&format!("hilbert --batch - --lines asm {SMALL} --format json"), HARD);
    let line: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!((run.code, &line["error_kind"]), (3, &json!("memory_limit")));
    assert_eq!((&line["cohen_macaulay"], line.get("depth")), (&json!(false), None));
    assert!(line["error"].as_str().unwrap().contains("missing: regularity"));
}

#[test]
fn the_columns_of_a_table_are_the_keys_that_were_asked_for() {
    let table = groth_on("invariants --batch - --only smooth,depth --format csv", "3412 1324").ok();
    let rows: Vec<_> = table.lines().collect();
    assert!(rows[0].contains("smooth,depth") && rows[1].contains("false,3"), "{table}");
}

/// X_4231 is a quadric cone of dimension 3 times a plane, in a flag variety of dimension 6.
#[test]
fn a_point_has_the_numbers_of_its_schubert_variety() {
    let only = "variables,dimension,codimension,embedding-dimension,depth,a-invariant --values 3";
    for command in ["hilbert", "cone"] {
        for at in ["2143", "2134", "1234"] {
            let input = format!("--schubert-variety 4231 --at {at}");
            let found = groth(&format!("{command} {input} --only {only} --format json")).json();
            let keys = ["variables", "dimension", "codimension", "embedding_dimension", "depth"];
            assert_eq!(keys.map(|key| &found[key]), [6, 5, 1, 6, 5], "{input}");
            assert_eq!(found["a_invariant"], -4, "{input}");
            assert_eq!(found["hilbert_function"], json!(["1", "6", "20"]), "{input}");
        }
    }
    let input = "--schubert-variety 4231 --at 2143";
    assert_eq!(groth(&format!("betti {input} --format json")).json()["depth"], 5);
    for command in ["expand", "zip", "zip --format json", "draw", "export"] {
        let run = groth(&format!("{command} {input}"));
        assert!(run.code == 0 && (run.stdout + &run.stderr).contains("the slice"), "{command}");
    }
    groth("expand --schubert-variety 4231").ok();
    groth(&format!("hilbert {input} --only degree")).refused(2, &["multiplicity"]);
}

#[test]
fn the_first_values_need_only_the_small_minors() {
    let values = |input: &str| {
        groth(&format!("hilbert {input} --only hilbert-function --values 3 --max-memory 64M")).ok()
    };
    assert_eq!(values("--matrix 2000x2000 --minors 667"), "1, 4000000, 8000002000000\n");
    assert!(values("--matrix 2000x2000 --minors 667 --mark 2,0,1").starts_with("1, 3996000,"));
    assert!(values("--symmetric --matrix 2000x2000 --minors 667").starts_with("1, 2001000,"));
    assert!(values("--grassmannian 50,100").starts_with("1, 100891344545564193334812497256,"));
}

#[test]
fn the_first_values_are_those_of_the_whole_series() {
    for input in [
        "examples/example-5-1.ladder",
        "examples/example-5-5.ladder",
        "examples/symmetric.ladder",
        "examples/pfaffian.ladder",
        "examples/richardson.ladder",
        "--skew-symmetric --matrix 8x8 --pfaffians 6 --block 1,5,4 --block 1,2,2",
        "--symmetric --matrix 5x5 --minors 4 --mark 2,5,2",
        "--matrix 4x4 --rank 1,1,0 --rank 2,3,1 --rank 3,2,1 --rank 4,4,3",
        "--matrix-schubert 215634",
        "--schubert-variety 53241 --at 21354",
        "--grassmannian 3,7 --lambda 4,3,1 --at 1",
    ] {
        let all = groth(&format!("hilbert {input} --values 6 --format json")).json();
        for count in 0..6 {
            let flags = format!("--only hilbert-function --values {count} --format json");
            let first = groth(&format!("hilbert {input} {flags}")).json();
            let expected = &all["hilbert_function"].as_array().unwrap()[..count];
            assert_eq!(first["hilbert_function"], json!(expected), "{input}");
        }
    }
    groth("hilbert 4321 2143 --only hilbert-function --values 1").refused(2, &["not homogeneous"]);
}

/// The 2-minors of 2 × 4 have the Eagon–Northcott complex, which ends with the rank 3.
#[test]
fn the_type_is_a_property_of_a_graded_ring() {
    let only = "--only level,cohen-macaulay-type --format json";
    let found = groth(&format!("invariants --matrix 2x4 --minors 2 {only}")).json();
    assert_eq!([&found["level"], &found["cohen_macaulay_type"]], [&json!(true), &json!("3")]);
    groth("invariants 4321 2143 --only level").refused(2, &["not homogeneous"]);
    assert_eq!(groth("cone 4321 2143 --only level").ok(), "yes\n");
}
