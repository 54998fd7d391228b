//! `groth betti`, and what else rests on a Betti table.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

/// Eagon and Northcott's complex.
#[test]
fn every_format_has_the_table() {
    let asked = "betti --matrix 2x4 --minors 2";
    let found = groth(&format!("{asked} --format json")).json();
    assert_eq!(found["betti"], json!([["1", "0", "0", "0"], ["0", "6", "8", "3"]]));
    assert_eq!([&found["characteristic"], &found["depth"]], [0, 5]);
    assert_eq!([&found["cohen_macaulay_type"], &found["level"]], [&json!("3"), &json!(true)]);
    assert!(groth(asked).ok().contains("total: 1 6 8 3\n    0: 1 . . .\n    1: . 6 8 3\n"));
    assert!(groth(&format!("{asked} --format latex")).ok().contains(r"\mbox{1} & . & 6 & 8 & 3"));
    assert!(groth(&format!("{asked} --format m2")).ok().contains("{{1, 0, 0, 0}, {0, 6, 8, 3}}"));
    let sheet = groth_on("betti --batch - --format csv", "561234 152346\n").ok();
    assert!(sheet.starts_with("line,v,w,betti,unproved,characteristic,"), "{sheet}");
    assert!(sheet.contains("\"[[1,0,0,0],[0,6,8,3]]\",[],0,0,true,1,3,5,true,3,true,,"), "{sheet}");
}

#[test]
fn a_table_says_what_it_is_of() {
    let text = groth("betti --schubert-variety 3412 --prune").ok();
    assert!(text.contains("that of the tangent cone; the linear forms are left out"), "{text}");
    let short = groth("betti --matrix 3x3 --minors 2 --length 3 --field 7 --format json").json();
    assert_eq!(short["characteristic"], 7);
    for key in ["regularity", "projective_dimension", "depth", "cohen_macaulay", "level"] {
        assert_eq!(short[key], Value::Null);
    }
}

#[test]
fn the_socle_is_the_last_column() {
    let known: Value = serde_json::from_str(include_str!("../data/betti.json")).unwrap();
    let ladders = known["values"].as_array().unwrap().iter();
    let mut not_level = 0;
    for (text, rows) in
        ladders.filter_map(|known| known["ladder"].as_str().zip(known["pruned"].as_array()))
    {
        let last: Vec<_> = rows
            .iter()
            .map(|row| row.as_array().unwrap().last().unwrap().as_u64().unwrap())
            .collect();
        let only =
            |key| groth_on(&format!("betti - --only {key} --format json"), text).json()[key].take();
        assert_eq!(only("cohen_macaulay_type"), last.iter().sum::<u64>().to_string(), "{text}");
        let is_level = last.iter().filter(|&&count| count > 0).count() == 1;
        assert_eq!(only("level"), is_level, "{text}");
        not_level += usize::from(!is_level);
    }
    assert!(not_level >= 3, "{not_level}");
    // That of the maximal minors of m × n is binom(n − 1, m − 1).
    assert_eq!(groth("betti --matrix 30x33 --minors 30 --only cohen-macaulay-type").ok(), "4960\n");
}

#[test]
fn what_has_no_answer_is_refused() {
    groth("betti --asm 00+0/+0-+/0+00/00+0 --only level").refused(2, &["not Cohen-Macaulay"]);
    groth("betti 3412 1324 --only level --length 1").refused(2, &["last column"]);
    groth("betti 3412 1324 --field 4").refused(2, &["not a prime"]);
    groth("betti 3412 1324 --field 2147483647").refused(3, &["1048575"]);
    groth("betti --lambda 7^6 --mu 1 --minors 2").refused(3, &["--length"]);
    groth("betti --lambda 7^6 --mu 1 --minors 2 --length 2").ok();
}

/// Macaulay2 has 37 and 9 in the two entries that could cancel, and the last column 2, 1.
const UNPROVED: &str = "--lambda 5,4,4,3 --mu 1 --minors 2";

#[test]
fn the_rationals_are_never_answered_modulo_a_prime() {
    let marked = groth(&format!("betti {UNPROVED} --format json")).json();
    assert_eq!(
        [&marked["characteristic"], &marked["unproved"]],
        [&json!(32003), &json!([[1, 3], [2, 2]])]
    );
    for field in ["QQ", "0"] {
        groth(&format!("betti {UNPROVED} --field {field}"))
            .refused(2, &["not proved", "--field 32003", "export --betti"]);
        let only =
            format!("betti {UNPROVED} --field {field} --only cohen-macaulay-type --format json");
        let found = groth(&only).json();
        assert_eq!(
            [&found["cohen_macaulay_type"], &found["characteristic"]],
            [&json!("3"), &json!(0)]
        );
    }
    assert_eq!(groth(&format!("betti {UNPROVED} --only level")).ok(), "no\n");
    let script = groth(&format!("export {UNPROVED} --betti")).ok();
    assert!(script.contains("{0,19,50,36,") && script.contains("{0,19,50,37,"), "{script}");
}

/// Over the rationals, Macaulay2 finds a socle in more than one degree of an Artinian reduction.
#[test]
fn a_ring_may_be_proved_not_level_while_its_type_is_open() {
    let asked = "betti --lambda 8,8,6,5,5,4,4,3 --mu 4,3,1 --minors 2 --only";
    assert_eq!(groth(&format!("{asked} level")).ok(), "no\n");
    groth(&format!("{asked} cohen-macaulay-type")).refused(2, &["not proved", "--field 32003"]);
    let modular = groth(&format!("{asked} cohen-macaulay-type --field 32003 --format json")).json();
    assert_eq!(modular["characteristic"], 32003);
}

/// The type of a whole matrix counts plane partitions: 232,848 lie in the cube of side 4.
#[test]
fn a_whole_matrix_or_a_gorenstein_ring_has_its_socle_at_any_size() {
    let only = |input, key| groth(&format!("betti {input} --only {key}")).ok();
    assert_eq!(only("--matrix 8x12 --minors 5", "cohen-macaulay-type"), "232848\n");
    assert_eq!(only("--symmetric --matrix 100x100 --minors 3", "cohen-macaulay-type"), "4950\n");
    assert_eq!(only("--matrix 3000x4000 --minors 1000", "level"), "yes\n");
    for gorenstein in ["--grassmannian 50,100", "--matrix 12x12 --minors 3 --field 7"] {
        assert_eq!(only(gorenstein, "cohen-macaulay-type"), "1\n");
    }
}

#[test]
fn a_prime_without_a_good_section_is_named_as_the_cause() {
    let asked = "betti --matrix 5x5 --rank 5,5,3 --rank 2,3,1 --rank 3,1,0 --prune";
    groth(&format!("{asked} --field 2")).refused(2, &["no good linear section", "modulo 2"]);
    assert_eq!(groth(&format!("{asked} --field 3 --format json")).json()["regularity"], 7);
}

#[test]
fn check_has_the_regularity_by_its_definition() {
    for input in [
        "--matrix 3x4 --minors 2",
        "--asm 00+0/+0-+/0+00/00+0",
        "--symmetric --matrix 4x4 --minors 3",
    ] {
        let text = groth(&format!("check {input}")).ok();
        let line = text.lines().find(|line| line.starts_with("Betti table")).unwrap();
        assert!(line.contains("passed") && line.contains("the regularity "), "{line}");
    }
}
