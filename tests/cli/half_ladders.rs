//! Symmetric and Pfaffian ladders on the command line.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

const SYMMETRIC: &str = "--symmetric --matrix 4x4 --minors 3";

#[test]
fn the_keys_are_those_of_a_ladder_without_its_pair() {
    let mut found = groth(&format!("hilbert {SYMMETRIC} --format json")).keys();
    assert_eq!(found.as_object_mut().unwrap().remove("ladder").unwrap()["size"], 4);
    assert_eq!(
        found,
        json!({"variables": 10, "dimension": 7, "codimension": 3, "regularity": 2, "a_invariant": -5,
               "method": "Pfaffian by paths", "multiplicity": "10", "gorenstein": false,
               "h_vector": ["1", "3", "6"], "k_polynomial": ["1", "0", "0", "-10", "15", "-6"]})
    );
    let cone = groth("cone --skew-symmetric --matrix 6x6 --pfaffians 4 --format json").json();
    assert_eq!((&cone["multiplicity"], &cone["gorenstein_point"]), (&json!("14"), &json!(true)));
    // The Grassmannian of planes in 5-space has 10 coordinates and 5 quadrics.
    let values = groth("hilbert --skew-symmetric --block 1,5,4 --values 3 --format json").json();
    assert_eq!(values["hilbert_function"], json!(["1", "10", "50"]));
}

#[test]
fn a_command_that_needs_a_pair_names_the_others() {
    for command in ["zip", "expand", "kl"] {
        groth(&format!("{command} {SYMMETRIC}")).refused(2, &["no meaning", "invariants, hilbert"]);
    }
    groth(&format!("hilbert --multigraded {SYMMETRIC}")).refused(2, &["computes", "only for"]);
    groth(&format!("draw {SYMMETRIC} --what rothe")).refused(2, &["needs", "max-paths"]);
    groth("hilbert --symmetric --matrix 4 --minors 2").refused(2, &["1 number was", "4 x 11"]);
    groth("hilbert --matrix 4x4 --pfaffians 4").refused(2, &["skew-symmetric"]);
    groth("hilbert --symmetric --skew-symmetric --matrix 4x4 --minors 2")
        .refused(2, &["cannot be used with"]);
}

#[test]
fn a_batch_mixes_the_families_and_its_failures_are_json() {
    let files = "examples/symmetric.ladder\nexamples/pfaffian.ladder\nexamples/generic.ladder";
    let lines = |command: &str| {
        let run = groth_on(&format!("{command} --batch - --lines ladder-files"), files);
        run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect::<Vec<Value>>()
    };
    assert!(lines("hilbert").iter().map(|line| line["h_vector"].is_array()).eq([true; 3]));
    assert!(lines("zip").iter().map(|line| line["error"].is_string()).eq([true, true, false]));
}

#[test]
fn what_follows_from_the_rest_may_be_left_out() {
    for (short, whole) in [
        ("skew-symmetric\nblock (1,6)\npfaffians 4", "skew-symmetric\nblock (1,6) 4"),
        (
            "skew-symmetric\npfaffians 4\nblocks (1,5) (2,6) (4,8)",
            "skew-symmetric\nblocks (1,5) 4 (2,6) 4 (4,8) 4",
        ),
        (
            "symmetric\nlower corners (2,5) (3,4)\nupper corners (0,1)\nminors 2",
            "symmetric\nlambda = 5 5 4 3 2\nmu = 1\nminors 2",
        ),
        (
            "symmetric\nlower corners (4,2) (3,3)\nupper corners (0,0)\nminors 2",
            "symmetric\nlambda = 4 4 3 2\nminors 2",
        ),
    ] {
        assert_eq!(groth_on("export -", short).ok(), groth_on("export -", whole).ok(), "{short}");
    }
}
