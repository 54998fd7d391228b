//! Alternating sign matrices on the command line.

use serde_json::json;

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
            groth(&format!("hilbert {input} --format json")).json(),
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
