//! The flags and JSON keys of each command. Scripts depend on all that is asserted here.

use serde_json::json;

use crate::support::command::{groth, groth_on};
use crate::support::{EXAMPLE_2_1, EXAMPLE_4_3, EXAMPLE_4_17, EXAMPLE_5_1};

#[test]
fn expand_in_text_and_json() {
    let text = groth(&format!("expand {EXAMPLE_2_1}")).ok();
    assert_eq!(
        text.lines().map(|line| (&line[..1], line.matches("t_").count())).collect::<Vec<_>>(),
        [("+", 7), ("+", 7), ("+", 7), ("-", 8), ("-", 8)]
    );
    assert_eq!(
        groth("expand 3412 1324 --format json").keys(),
        json!({"v": [3, 4, 1, 2], "w": [1, 3, 2, 4], "term_count": "3", "truncated": false, "terms": [
            {"coefficient": "1", "cells": [[1, 2]]},
            {"coefficient": "1", "cells": [[2, 1]]},
            {"coefficient": "-1", "cells": [[1, 2], [2, 1]]},
        ]})
    );
    assert_eq!(groth("expand 3412 1").ok(), "+ 1\n");
    assert_eq!(
        groth("expand 1 1 --format json").json()["terms"],
        json!([{"coefficient": "1", "cells": []}])
    );
}

#[test]
fn the_streamed_text_is_the_library_s_list_of_terms() {
    let pair = crate::support::pair(EXAMPLE_4_17);
    let automaton = groth::pipes::Automaton::new(&pair, &Default::default()).unwrap();
    let lines = automaton.terms().map(|term| {
        let factors: Vec<_> = term.cells().iter().map(|cell| format!("t_{cell}")).collect();
        format!("{} {}", if term.coefficient() == 1 { '+' } else { '-' }, factors.join("*"))
    });
    assert!(groth(&format!("expand {EXAMPLE_4_17}")).ok().lines().eq(lines));
}

#[test]
fn expand_selects_and_counts() {
    assert_eq!(groth("expand 3412 1324 --head 1").ok(), "+ t_(1,2)\n... cut after 1 of 3 terms\n");
    assert_eq!(groth("expand 3412 1324 --head 3").ok(), groth("expand 3412 1324").ok());
    assert_eq!(groth("expand 3412 1324 --head 1 --format json").json()["truncated"], true);
    assert_eq!(
        ["min", "2", "max", "7"]
            .map(|degree| groth(&format!("expand 3412 1324 --degree {degree}")).ok()),
        ["+ t_(1,2)\n+ t_(2,1)\n", "- t_(1,2)*t_(2,1)\n", "- t_(1,2)*t_(2,1)\n", "0\n"]
    );
    let counts = groth(&format!("expand {EXAMPLE_2_1} --count --format json")).json();
    assert_eq!(
        (&counts["term_count"], &counts["term_counts"]),
        (&json!("5"), &json!([{"degree": 7, "count": "3"}, {"degree": 8, "count": "2"}]))
    );
    assert_eq!(
        groth(&format!("expand {EXAMPLE_4_3} --count --degree max --format json")).json()["term_count"],
        "6"
    );
    groth(&format!("expand {EXAMPLE_4_3} --max-terms 450,114"))
        .refused(3, &["450115", "450114", "--max-terms"]);
    // The whole automaton of this one would not fit.
    let head = groth_on("expand - --head 2 --max-memory 8M", "matrix 30 x 30\nminors 11").ok();
    assert_eq!(
        head.lines().map(|line| line.matches("t_").count()).collect::<Vec<_>>(),
        [400, 400, 0]
    );
    // Nor would the count of this one. D_top is a square of 101 x 101 cells.
    let head =
        groth_on("expand - --head 2 --max-memory 16M --format json", "matrix 150 x 150\nminors 50")
            .json();
    assert!(head["term_count"].is_null() && head["truncated"] == true);
    let terms = head["terms"].as_array().unwrap().iter();
    assert!(terms.map(|term| term["cells"].as_array().unwrap().len()).eq([101 * 101; 2]));
}

#[test]
fn expand_names_cells_in_either_coordinates() {
    let first = |arguments: &str| {
        groth_on(&format!("expand --head 1 --format json {arguments}"), EXAMPLE_5_1).json()["terms"]
            [0]["cells"]
            .clone()
    };
    assert_eq!(
        first(&format!("{EXAMPLE_2_1} --coordinates skew")),
        json!([[1, 1], [1, 2], [1, 3], [2, 4], [3, 4], [3, 5], [4, 5]])
    );
    assert_eq!(first("-"), json!([[1, 3], [2, 3], [2, 4], [3, 4], [3, 5], [4, 5], [5, 5]]));
    assert_eq!(
        first("- --coordinates rothe"),
        json!([[1, 3], [2, 3], [2, 5], [3, 5], [3, 7], [4, 7], [8, 7]])
    );
    groth("expand 321 1 --coordinates skew").refused(2, &["321"]);
}

#[test]
fn invariants() {
    assert_eq!(
        groth("invariants 456123 145236 --format json").keys(),
        json!({"v": [4, 5, 6, 1, 2, 3], "w": [1, 4, 5, 2, 3, 6], "variables": 9, "dimension": 5, "codimension": 4,
               "grothendieck_degree": 6, "regularity": 2, "a_invariant": -3, "method": "level formula"})
    );
    let witnessed = groth(&format!("invariants {EXAMPLE_4_17} --witness --format json")).json();
    assert_eq!(
        (&witnessed["regularity"], witnessed["largest_diagram"].as_array().unwrap().len()),
        (&json!(7), 22)
    );
    let ungraded = groth("invariants 321 132 --format json").json();
    assert_eq!(
        [&ungraded["grothendieck_degree"], &ungraded["regularity"], &ungraded["a_invariant"]],
        [&json!(2), &json!(null), &json!(null)]
    );
    assert!(ungraded["note"].as_str().unwrap().contains("321"));
}

#[test]
fn hilbert() {
    let full = groth("hilbert 456123 145236 --format json --values 3 --polynomial").json();
    for (key, expected) in [
        ("regularity", json!(2)),
        ("h_vector", json!(["1", "4", "1"])),
        ("k_polynomial", json!(["1", "0", "-9", "16", "-9", "0", "1"])),
        ("multiplicity", json!("6")),
        ("gorenstein", json!(true)),
        ("hilbert_function", json!(["1", "9", "36"])),
        ("hilbert_polynomial", json!(["1", "3", "13/4", "3/2", "1/4"])),
    ] {
        assert_eq!(full[key], expected, "{key}");
    }
    for (only, text) in [
        ("h-vector", "1, 4, 1\n"),
        ("multiplicity", "6\n"),
        ("k-polynomial", "1 - 9*t^2 + 16*t^3 - 9*t^4 + t^6\n"),
    ] {
        assert_eq!(groth(&format!("hilbert 456123 145236 --only {only}")).ok(), text);
        let key = only.replace('-', "_");
        assert_eq!(
            groth(&format!("hilbert 456123 145236 --only {only} --format json")).keys(),
            json!({"v": full["v"], "w": full["w"], &key: full[&key]})
        );
    }
    assert!(
        groth_on("hilbert -", "matrix 101 x 100\nminors 1").ok().ends_with("1 * (1 - t)^10100\n")
    );
}

#[test]
fn hilbert_where_v_contains_321() {
    groth("hilbert 4321 2143").refused(2, &["321", "positions 1, 2, 3", "--multigraded"]);
    let found = groth("hilbert 4321 2143 --multigraded --format json").json();
    assert_eq!(found.get("h_vector"), Some(&json!(null)));
    let found = groth("hilbert 4321 1324 --multigraded --format json").json();
    assert_eq!(
        found["multigraded_k_polynomial"],
        json!([{"coefficient": "1", "exponents": [0, 0, 0, 0]}, {"coefficient": "-1", "exponents": [-1, -1, 1, 1]}])
    );
}

#[test]
fn zip() {
    let found = groth(&format!("zip {EXAMPLE_4_17} --format json")).json();
    assert_eq!(
        [&found["zip"], &found["regularity"], &found["lower_decomposable"]],
        [&json!(3), &json!(7), &json!(false)]
    );
    assert_eq!(found["rounds"][0]["main_diagonal"], json!([[2, 3], [3, 4], [5, 6]]));
    assert_eq!(found["diagram"].as_array().unwrap().len(), 18);
    assert!(
        groth(&format!("zip {EXAMPLE_4_17}")).ok().contains("falls short of the regularity by 4")
    );
    groth("zip 4321 1324").refused(2, &["v contains the pattern 321"]);
    groth("zip 3412 3214").refused(2, &["w contains the pattern 321"]);
}

#[test]
fn check() {
    let found = groth("check examples/zip-falls-short.ladder --format json").json();
    let of = |name: &str| {
        found["checks"].as_array().unwrap().iter().find(|check| check["name"] == name).unwrap()
    };
    assert_eq!(
        [&found["agree"], &of("zip")["status"], &of("subsets")["status"]],
        [&json!(true), &json!("passed"), &json!("skipped")]
    );
    assert!(of("zip")["detail"].as_str().unwrap().contains("falls short of the regularity 7 by 1"));
    let unchecked = groth("check --matrix-schubert 1,30..2 --max-memory 1M --format json");
    assert_eq!((unchecked.code, unchecked.stdout.contains(r#""agree":null"#)), (3, true));
}

#[test]
#[cfg_attr(not(unix), ignore = "needs a POSIX shell")]
fn check_with_a_stand_in_for_macaulay2() {
    use crate::support::command::{BINARY, shell};
    let folder = tempfile::tempdir().unwrap();
    let with = |script: &str| {
        let install = if script.is_empty() {
            String::new()
        } else {
            format!("printf '#!/bin/sh\\n{script}\\n' > M2; chmod +x M2;")
        };
        // Only the script that never ends may meet the limit, however slowly a new program starts.
        let timeout = if script.starts_with("while") { 1 } else { 60 };
        let check = format!("check 3412 1324 --macaulay2 --timeout {timeout}");
        shell(&format!("{install} PATH=$PWD '{BINARY}' {check}"), folder.path())
    };
    for (script, code, words) in [
        ("", 3, "skipped: Macaulay2 was not found"),
        ("echo confirmed", 0, "the routes that ran agree"),
        ("echo groth is wrong about the h-vector >&2; exit 1", 1, "FAILED: Macaulay2 says"),
        (
            "echo out of memory; exit 1",
            3,
            "skipped: Macaulay2 stopped without an answer: out of memory",
        ),
        ("exit 0", 3, "skipped: Macaulay2 stopped"),
        ("while :; do :; done", 3, "skipped: Macaulay2 did not finish in 1 s"),
    ] {
        let run = with(script);
        assert!(run.code == code && run.stdout.contains(words), "{script}: {}", run.stdout);
        assert_eq!(run.stdout.contains("ran agree"), code == 0, "{script}");
    }
}

#[test]
fn draw() {
    assert_eq!(
        groth("draw 456123 145236 --what max").ok(),
        "a largest diagram\n· + +\n⊕ · +\n+ ⊕ ·\n+ plus: 4   ⊕ K-theoretic plus: 2\n"
    );
    let svg = groth("draw examples/example-5-5.ladder --what zip --format svg").ok();
    assert_eq!(
        (svg.matches("<circle").count(), svg.starts_with("<svg"), svg.ends_with("</svg>\n")),
        (7, true, true)
    );
    groth("draw 4321 1324 --what top").refused(2, &["321"]);
    groth("draw 3412 1324 --what paths").refused(2, &["ladder file"]);
    groth("draw 3412 1324 --format json").refused(2, &["svg"]);
    groth("hilbert 3412 1324 --format svg").refused(2, &["json"]);
}

#[test]
fn poly() {
    for (flags, expected) in [
        ("", "x_1 + x_2 - x_1*x_2"),
        ("--beta", "x_1 + x_2 + beta*x_1*x_2"),
        ("--schubert", "x_1 + x_2"),
        ("--schubert --double", "x_1 + x_2 - y_1 - y_2"),
        ("--format latex", "$x_{1} + x_{2} - x_{1}x_{2}$"),
    ] {
        assert_eq!(groth(&format!("poly 132 {flags}")).ok().trim_end(), expected);
    }
    assert_eq!(
        groth("poly 21 --double --beta --format json").keys(),
        json!({"u": [2, 1], "terms": [{"coefficient": "1", "x": [1], "y": [], "beta": 0}, {"coefficient": "1", "x": [], "y": [1], "beta": 0},
                                      {"coefficient": "1", "x": [1], "y": [1], "beta": 1}]})
    );
    assert_eq!(
        groth("poly 132 --schubert --format json").json()["terms"][1],
        json!({"coefficient": "1", "x": [0, 1], "y": []})
    );
    groth("poly 1,12..2 --double --max-memory 4M").refused(3, &["--max-memory"]);
}

#[test]
fn a_matrix_schubert_variety_is_its_pair_in_every_command() {
    for command in ["expand", "invariants", "hilbert", "zip", "check", "export", "draw --what max"]
    {
        assert_eq!(
            groth(&format!("{command} --matrix-schubert 1423")).ok(),
            groth(&format!("{command} 56781234 1423")).ok()
        );
    }
    // The Rajchgot code of this layered permutation is (6,6,5,5,4,3,3,2,1,0), and its length is 10.
    assert_eq!(
        groth("invariants --matrix-schubert 1,3,2,6,5,4,10,9,8,7 --format json").json()["regularity"],
        25
    );
    assert_eq!(
        groth("invariants --matrix-schubert 1,1000..2 --format json").json()["regularity"],
        998
    );
}

#[test]
#[cfg_attr(not(unix), ignore = "needs a POSIX shell")]
fn completions_and_help() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(groth(&format!("completions {shell}")).ok().contains("matrix-schubert"));
    }
    let folder = tempfile::tempdir().unwrap();
    for command in [
        "expand",
        "invariants",
        "hilbert",
        "zip",
        "check",
        "export",
        "draw",
        "poly",
        "pairs",
        "asms",
        "cone",
        "kl",
        "singularities",
        "completions",
    ] {
        let help = groth(&format!("{command} --help")).ok();
        let examples: Vec<_> =
            help.lines().filter(|line| line.starts_with(&format!("  groth {command}"))).collect();
        assert!(!examples.is_empty(), "{command}");
        examples
            .into_iter()
            .for_each(|example| drop(crate::support::command::shell(example, folder.path()).ok()));
    }
}
