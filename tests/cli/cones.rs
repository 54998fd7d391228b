//! `cone`, and the other commands where v contains 321.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

#[test]
fn the_cone_of_a_quadric() {
    let mut found = groth("cone 4321 2143 --format json --values 3 --polynomial").keys();
    assert!(found["method"].take().is_string());
    assert_eq!(found.as_object_mut().unwrap().remove("gorenstein_point"), Some(json!(true)));
    assert_eq!(
        found,
        json!({"v": [4, 3, 2, 1], "w": [2, 1, 4, 3], "variables": 6, "dimension": 4, "codimension": 2,
               "h_vector": ["1", "1"], "multiplicity": "2", "embedding_dimension": 5, "smooth": false,
               "homogeneous": false, "cohen_macaulay": true, "regularity": 1, "a_invariant": -3,
               "core": {"v": [4, 2, 3, 1], "w": [2, 1, 4, 3]}, "method": null,
               "hilbert_function": ["1", "5", "14"], "hilbert_polynomial": ["1", "13/6", "3/2", "1/3"]})
    );
    for (only, text) in
        [("h-vector", "1, 1\n"), ("multiplicity", "2\n"), ("series", "(1 + t) / (1 - t)^4\n")]
    {
        assert_eq!(groth(&format!("cone 4321 2143 --only {only}")).ok(), text);
    }
    let smooth = groth("cone 3412 1234 --format json").json();
    assert_eq!((&smooth["smooth"], &smooth["core"]), (&json!(true), &json!({"v": [], "w": []})));
}

#[test]
fn a_homogeneous_ideal_has_its_series_though_v_contains_321() {
    let found = groth("hilbert 4321 1324 --format json").json();
    assert_eq!((&found["h_vector"], &found["regularity"]), (&json!(["1", "1"]), &json!(1)));
    let found = groth("invariants 4321 1324 --format json").json();
    assert_eq!((&found["a_invariant"], found.get("note")), (&json!(-4), None));
    groth("hilbert 4321 2143").refused(2, &["not homogeneous", "groth cone"]);
    groth("hilbert 4321 2143 --only regularity").refused(2, &["not homogeneous", "groth cone"]);
}

#[test]
fn what_was_not_decided_is_not_called_undefined() {
    let text = groth("invariants 400..1 1,3,2").ok();
    assert!(text.contains("not decided") && !text.contains("not defined"), "{text}");
    assert_eq!(groth("hilbert 400..1 1,3,2 --only regularity").ok(), "1\n");
}

#[test]
fn single_values_and_the_binomial_basis() {
    for (only, text) in [
        ("regularity", "2\n"),
        ("a-invariant", "-3\n"),
        ("series", "(1 + 4*t + t^2) / (1 - t)^5\n"),
    ] {
        assert_eq!(groth(&format!("hilbert 456123 145236 --only {only}")).ok(), text);
    }
    // (1 + t) / (1 - t)^3 = 2 / (1 - t)^3 - 1 / (1 - t)^2.
    let binomial = "hilbert 3412 1324 --polynomial --basis binomial";
    assert!(groth(binomial).ok().ends_with("2*binomial(k + 2, 2) - binomial(k + 1, 1)\n"));
    let found = groth(&format!("{binomial} --format json")).json();
    assert_eq!(found["hilbert_polynomial_in_binomials"], json!(["0", "-1", "2"]));
}

#[test]
fn the_cores_as_a_batch() {
    let shards = (1..=3).map(|k| groth(&format!("pairs 6 --cores --shard {k}/3")).ok());
    let answers = groth_on("cone --batch -", shards.collect::<String>()).ok();
    let multiplicity = |line: &str| {
        let answer: Value = serde_json::from_str(line).unwrap();
        assert_eq!(answer["cohen_macaulay"], json!(true));
        answer["multiplicity"].as_str().unwrap().parse::<u32>().unwrap()
    };
    assert_eq!((answers.lines().count(), answers.lines().map(multiplicity).sum()), (152, 614u32));
    assert_eq!(groth("pairs 4 --all").ok().lines().count(), 213);
    groth("pairs 21 --cores").refused(3, &["limit of 20"]);
}

#[test]
fn a_batch_of_schubert_varieties() {
    let command = "cone --batch - --lines schubert-variety --only multiplicity";
    let mut answers = groth_on(command, "W\n3412\n2341\n").ok();
    for w in ["3,4,1,2", "2,3,4,1"] {
        let point = format!(r#""schubert_variety":[{w}],"at":[1,2,3,4],"#);
        let start = answers.find(&point).expect("an answer names W and U");
        answers.replace_range(start..start + point.len(), "");
    }
    let expected = [
        r#"{"v":[4,3,2,1],"w":[2,1,4,3],"input":"--schubert-variety 3412","multiplicity":"2"}"#,
        r#"{"v":[4,3,2,1],"w":[3,2,1,4],"input":"--schubert-variety 2341","multiplicity":"1"}"#,
    ];
    assert!(answers.lines().eq(expected), "{answers}");
}

/// Singular resolves these cones over the rationals, with the projective dimensions 6 and 10 in the
/// codimensions 5 and 8. Both have the regularity 5, and the second h has the degree 6.
#[test]
fn a_cone_that_is_not_cohen_macaulay_gets_its_regularity_from_the_betti_table() {
    for (pair, h) in
        [("629457183 214367598", "1 3 3 2 0 1"), ("682945173 241638597", "1 4 7 5 3 3 -1")]
    {
        let found = groth(&format!("cone {pair} --format json")).json();
        assert_eq!(found["h_vector"], json!(h.split(' ').collect::<Vec<_>>()));
        assert_eq!(found["cohen_macaulay"], false);
        assert_eq!((&found["regularity"], &found["a_invariant"]), (&json!(5), &json!(null)));
        assert!(found["note"].as_str().unwrap().contains("not known"));
    }
    let large = groth("cone 895672341 261854397 --format json").json();
    assert_eq!([&large["cohen_macaulay"], &large["regularity"]], [&json!(null); 2]);
    assert!(large["note"].as_str().unwrap().contains("not known"));
    assert!(large["note"].as_str().unwrap().contains("groth betti"));
    assert_eq!(groth("cone 682945173 241638597 --only multiplicity").ok(), "22\n");
}

/// Macaulay2 and Singular find none of these cones Cohen–Macaulay. A separate program counted 152
/// h-vectors that show it.
#[test]
fn the_cones_without_a_certificate_have_their_listed_regularity_and_depth() {
    let file = "examples/uncertified-cores-9.txt";
    let answers =
        groth(&format!("cone --batch {file} --only regularity,depth,cohen-macaulay")).ok();
    let listed = std::fs::read_to_string(file).unwrap();
    let listed = listed.lines().filter(|line| !line.starts_with('#'));
    let mut decided = 0;
    for (answer, line) in answers.lines().zip(listed) {
        let answer: serde_json::Value = serde_json::from_str(answer).unwrap();
        assert_ne!(answer["cohen_macaulay"], true);
        decided += usize::from(answer["cohen_macaulay"] == false);
        for key in ["regularity", "depth"] {
            let words = format!("; {key} {};", answer[key]);
            assert!(answer[key].is_null() || format!("{line};").contains(&words), "{line}");
        }
    }
    assert!(decided > 200, "{decided}");
}
