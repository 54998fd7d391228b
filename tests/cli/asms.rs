//! Alternating sign matrices on the command line.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

#[test]
fn the_four_inputs_give_one_answer() {
    for input in [
        "--asm 0+0/+-+/0+0",
        "--rank-table [[0,1,1],[1,1,2],[1,2,3]]",
        "--matrix 3x3 --rank 1,1,0 --rank 2,2,1",
        "--matrix-schubert 213 --matrix-schubert 132",
    ] {
        assert_eq!(
            groth(&format!("hilbert {input} --format json")).keys(),
            json!({"asm": [[0, 1, 0], [1, -1, 1], [0, 1, 0]], "variables": 9, "dimension": 7, "codimension": 2,
                   "components": [[2, 3, 1], [3, 1, 2]], "equidimensional": true, "regularity": 1, "depth": 7,
                   "projective_dimension": 2, "cohen_macaulay": true, "multiplicity": "2",
                   "h_vector": ["1", "1"], "k_polynomial": ["1", "-1", "-1", "1"]})
        );
    }
    groth("invariants --matrix 3x3 --rank 4,1,0").refused(2, &["(4,1) is outside"]);
    groth("invariants --matrix 3x3 --rank 1,1").refused(2, &["--rank"]);
    groth("hilbert 0+0/+-+/0+0").refused(2, &["--asm"]);
    assert!(groth("invariants --matrix 3x3 --rank 2,2,5").stderr.contains("the ideal is zero"));
    assert!(groth("invariants --rank-table [[0,0],[0,1]]").stderr.contains("border"));
    groth("zip --asm 0+0/+-+/0+0").refused(2, &["no meaning", "invariants"]);
}

#[test]
fn a_batch_reads_the_listing_and_its_own_output() {
    let batch = |flags: &str, lines: &str| {
        groth_on(&format!("invariants --batch - --lines asm {flags}"), lines).ok()
    };
    let answers = batch("", &groth("asms 4").ok());
    assert_eq!(answers.matches("\"cohen_macaulay\":true").count(), 39);
    assert_eq!(batch("", &answers), answers);
    assert_eq!(batch("", &groth("asms 4 --format json").ok()), answers);
    assert_eq!(batch("", &batch("--format csv", &answers)), answers);
}

fn matrices(batch: &str) -> Vec<Value> {
    let output = groth_on("invariants --batch - --lines asm", batch).stdout;
    let rows = output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    rows.map(|row| row.get("asm").unwrap_or(&row["error_kind"]).clone()).collect()
}

#[test]
fn the_rows_of_one_matrix_are_never_a_matrix_each() {
    let swap = json!([[0, 1], [1, 0]]);
    for batch in [
        "[0 1]\n[1 0]\n",
        "My matrices\nasm\n\n[0 1]\n[1 0]",
        "o3 = | 0 1 |\n     | 1 0 |\n",
        "asm\n[0 1]\n[1 0]\n",
    ] {
        assert_eq!(matrices(batch), std::slice::from_ref(&swap), "{batch}");
    }
    assert_eq!(matrices("[0 1]\n[1 0]\n\n[1]\n0+/+0\n"), [swap.clone(), json!([[1]]), swap]);
    for batch in [
        "0 1\n1 0\n",
        "0,1\n1,0\n",
        "0;1\n1;0\n",
        "0\t1\n1\t0\n",
        "0+\n+0\n",
        "[0, 1]\n[1, 0]\n",
        "0,0;1,0\n1,0;0,0\n",
        "[0 1]\n[1 0]\n[1 0]\n[0 1]\n",
        "[0 1 0]\n[1 0 0]\n",
    ] {
        assert_eq!(matrices(batch), ["invalid"], "{batch}");
    }
    assert_eq!(
        matrices("[[0,1]]\n[[1,0]]\n0+\n"),
        [json!([[0, 1]]), json!([[1, 0]]), json!([[0, 1]])]
    );
}

#[test]
fn a_title_is_skipped_and_a_mistyped_matrix_is_not() {
    assert_eq!(matrices("Table 1: ASMs of size 2\nmatrix\n+0/0+\n"), [json!([[1, 0], [0, 1]])]);
    for slip in ["first +0/0+", "matrx 0 1; 1 0", "+0/0x"] {
        assert_eq!(matrices(&format!("{slip}\n+\n")), [json!("invalid"), json!([[1]])], "{slip}");
    }
}

#[test]
fn matrices_and_permutations_are_intersected() {
    let expected = groth("hilbert --asm 0+0/+-+/0+0 --format json").json();
    for input in [
        "--asm 0+0/+00/00+ --asm +00/00+/0+0",
        "--asm 0 --matrix-schubert 132",
        "--rank-table 0 --asm +00/00+/0+0 --matrix-schubert 1",
    ] {
        assert_eq!(groth(&format!("hilbert {input} --format json")).json(), expected, "{input}");
    }
}

#[test]
fn a_table_may_be_said_to_have_no_border() {
    let table = "invariants --rank-table 000/011/012 --format json";
    assert!(groth(table).stderr.contains("--no-border"));
    assert_eq!(groth(&format!("{table} --no-border")).json()["codimension"], 5);
    groth("invariants --asm 0 --no-border").refused(2, &["--rank-table"]);
}

#[test]
fn a_pipe_gets_every_component_and_the_whole_matrix() {
    // Each summand has two components.
    let block =
        |k: usize| ["0+0", "+-+", "0+0"].map(|row| "000".repeat(k) + row + &"000".repeat(7 - k));
    let matrix = (0..8).flat_map(block).collect::<Vec<_>>().join("/");
    let text = groth(&format!("invariants --asm {matrix}")).ok();
    assert!(text.contains(&matrix), "{text}");
    assert_eq!(text.matches('(').count(), 256);
}
