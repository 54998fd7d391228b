//! Varieties in a Grassmannian, by partitions.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

fn answer(command: &str) -> Value {
    groth(&format!("{command} --format json")).json()
}

fn digits(numbers: &Value) -> Value {
    numbers.as_array().unwrap().iter().map(Value::to_string).collect()
}

fn flag(parts: &[usize]) -> String {
    parts.iter().map(|part| format!("{part},")).collect::<String>() + "0"
}

fn partitions(rows: usize, columns: usize) -> Vec<Vec<usize>> {
    if rows == 0 {
        return vec![vec![]];
    }
    let with = |first| {
        partitions(rows - 1, first).into_iter().map(move |rest| [vec![first], rest].concat())
    };
    (0..=columns).flat_map(with).collect()
}

#[test]
fn the_series_and_the_cones_are_those_of_macaulay2() {
    let all: Value = serde_json::from_str(include_str!("../data/grassmannians.json")).unwrap();
    let all = all["values"].as_array().unwrap();
    assert_eq!(all.len(), 30);
    for known in all {
        let [k, n, lambda, mu, at] = ["k", "n", "lambda", "mu", "at"].map(|key| &known[key]);
        let input = format!("--grassmannian {k},{n} --lambda {lambda} --mu {mu}");
        let ring = answer(&format!("hilbert {input}"));
        assert_eq!(ring["h_vector"], digits(&known["h_vector"]), "{input}");
        assert_eq!(ring["variables"], known["variables"], "{input}");
        assert_eq!(ring["dimension"], known["dimension"], "{input}");
        assert_eq!(answer(&format!("check {input}"))["agree"], true, "{input}");
        let cone = answer(&format!("cone {input} --at {at}"));
        assert_eq!(cone["h_vector"], digits(&known["cone_h_vector"]), "{input}");
        assert_eq!(cone["dimension"], ring["variety_dimension"], "{input}");
        assert_eq!(cone["codimension"], ring["variety_codimension"], "{input}");
    }
}

/// The count of tableaux and the Betti table use neither determinant.
#[test]
fn every_route_passes_on_every_variety_of_a_small_box() {
    let mut lines = String::new();
    for lambda in partitions(3, 3) {
        for mu in partitions(3, 3).iter().filter(|mu| mu.iter().zip(&lambda).all(|(m, l)| m <= l)) {
            lines += &format!(
                "{}\n",
                json!({"grassmannian": {"k": 3, "n": 6, "lambda": lambda, "mu": mu}})
            );
        }
    }
    let answers = groth_on("check --batch -", &lines).ok();
    assert_eq!(answers.lines().count(), 175);
    assert_eq!(answers.matches(r#""status":"passed""#).count(), 4 * 175);
}

/// Lakshmibai and Weyman: remove the rim between two consecutive corners.
fn singular_components(lambda: &[usize]) -> Vec<Vec<usize>> {
    let part = |i: usize| lambda.get(i).copied().unwrap_or(0);
    let corners: Vec<_> = (0..lambda.len()).filter(|&i| part(i) > part(i + 1)).collect();
    let without_rim = |two: &[usize]| {
        let length = part(two[1]) - 1;
        let rows = 0..lambda.len();
        rows.map(|i| if (two[0]..=two[1]).contains(&i) { length } else { part(i) }).collect()
    };
    corners.windows(2).map(without_rim).collect()
}

#[test]
fn the_singular_locus_in_both_conventions() {
    let complement = |parts: &Vec<usize>| Vec::from_iter(parts.iter().rev().map(|part| 4 - part));
    let found = |input: String| {
        let found = answer(&format!("singularities --grassmannian 3,7 {input}"));
        let components = found["components"].as_array().unwrap().iter();
        let mut all: Vec<Vec<usize>> = components
            .map(|one| serde_json::from_value(one["partition"].clone()).unwrap())
            .collect();
        all.sort();
        (all, found["dimension"].clone())
    };
    for lambda in partitions(3, 4) {
        let dimension = json!(lambda.iter().sum::<usize>());
        let mut expected = singular_components(&lambda);
        expected.sort();
        assert_eq!(
            found(format!("--lambda {}", flag(&lambda))),
            (expected.clone(), dimension.clone())
        );
        expected = expected.iter().map(complement).collect();
        expected.sort();
        assert_eq!(found(format!("--mu {}", flag(&complement(&lambda)))), (expected, dimension));
    }
    let text = groth_on("singularities -", "grassmannian 2 4\nlambda = 2 1").ok();
    assert!(text.contains("(): codimension 3, kind 4231, multiplicity 2"), "{text}");
    groth("singularities examples/richardson.ladder").refused(2, &["lambda or mu and not both"]);
    groth("singularities --grassmannian 2,4 --at 1").refused(2, &["leave the point out"]);
    assert!(groth("singularities grassmannian:2:2,1").stderr.contains("--grassmannian K,N"));
}

/// The divisor of G(2,4) is a quadric cone, and mu is 1 for a partition with one cell less.
#[test]
fn the_indices_of_p_differ_in_length_as_the_partitions_do() {
    for (input, polynomial, mu) in [
        ("--lambda 2,1 --at 0", json!(["1", "1"]), "1"),
        ("--lambda 2,1 --at 2", json!(["1"]), "1"),
        ("--lambda 2,1 --at 1", json!(["1"]), "0"),
        ("--mu 1 --at 2,2", json!(["1", "1"]), "1"),
        ("--mu 1 --at 2", json!(["1"]), "1"),
        ("--lambda 2,1 --at 2,2", json!([]), "0"),
        ("--lambda 2,1 --mu 1 --at 0", json!([]), "0"),
        ("--lambda 2,1 --mu 1 --at 2", json!(["1"]), "0"),
    ] {
        let found = answer(&format!("kl --grassmannian 2,4 {input}"));
        let [w, at] = ["schubert_variety", "at"].map(|key| &found[key]);
        for found in [&found, &answer(&format!("kl --schubert-variety {w} --at {at}"))] {
            assert_eq!(
                [&found["kl_polynomial"], &found["kl_mu"]],
                [&polynomial, &json!(mu)],
                "{input}"
            );
        }
    }
}

#[test]
fn what_is_too_large_is_not_computed_and_the_rest_is_answered() {
    let found = answer("hilbert --grassmannian 10,20");
    assert_eq!([&found["variables"], &found["regularity"]], [184_756, 81]);
    assert_eq!(found["k_polynomial"], Value::Null);
    assert_eq!(found["h_vector"][1], (184_756 - 101).to_string());
    let found = answer("invariants --grassmannian 40,80");
    assert_eq!([&found["variables"], &found["codimension"]], [&Value::Null; 2]);
    assert_eq!([&found["dimension"], &found["a_invariant"]], [1601, -80]);
    // A hook has many variables and a short h.
    let found = answer("hilbert --grassmannian 60,120 --lambda 60^2,1^58");
    assert_eq!(found["h_vector"].as_array().unwrap().len(), 1 + 178 - 61);
    groth("hilbert --grassmannian 10,20 --only k-polynomial").refused(2, &["too long"]);
    groth("export --grassmannian 40,80").refused(3, &["Plucker coordinates"]);
    groth("betti --grassmannian 40,80").refused(3, &["Plucker coordinates"]);
}

#[test]
fn a_grassmannian_of_one_point() {
    for sizes in ["0,3", "3,3", "1,1"] {
        let found = answer(&format!("hilbert --grassmannian {sizes}"));
        assert_eq!([&found["variables"], &found["dimension"]], [1, 1]);
        assert_eq!(answer(&format!("cone --grassmannian {sizes} --at 0"))["dimension"], 0);
        assert_eq!(answer(&format!("singularities --grassmannian {sizes}"))["smooth"], true);
        groth(&format!("draw --grassmannian {sizes}")).refused(2, &["one point"]);
    }
}

#[test]
fn a_fault_is_named() {
    for (input, words) in [
        ("--grassmannian 7,3", "no Grassmannian G(7,3)"),
        ("--grassmannian 3,7 --lambda 5,1", "leaves the box in row 1"),
        ("--grassmannian 3,7 --lambda 1,1,1,1", "leaves the box in row 4"),
        ("--grassmannian 3,7 --lambda 1,2", "no partition"),
        ("--grassmannian 3,7 --lambda 3,1 --mu 2,2", "in row 2, mu has 2 and lambda 1"),
        ("--grassmannian 3,7 --lambda 3,1 --at 2,2", "in row 2 it has 2, and lambda only 1"),
        ("--grassmannian 3,7 --mu 1,1 --at 2", "in row 2 it has 0, and mu already 1"),
        ("--grassmannian 3,7 --minors 2", "cannot be used with"),
    ] {
        groth(&format!("hilbert {input}")).refused(2, &[words]);
    }
    groth_on("hilbert -", "grassmannian 2 4\nminors 2").refused(2, &["`minors` cannot be used"]);
    groth_on("hilbert -", "matrix 2 x 2\nminors 2\nat 1")
        .refused(2, &["goes with", "`grassmannian`"]);
    groth("kl --grassmannian 2,4").refused(2, &["needs a point"]);
}

#[test]
fn nothing_about_the_affine_cone_passes_for_the_variety() {
    let input = "--grassmannian 3,7 --mu 2,1";
    for (key, of_the_variety, of_the_ring) in
        [("dimension", "9", "10"), ("codimension", "3", "18"), ("gorenstein", "yes", "yes")]
    {
        for format in ["text", "latex"] {
            groth(&format!("invariants {input} --only {key} --format {format}"))
                .refused(2, &[&format!("variety-{key} or ring-{key}")]);
        }
        let alone = |whose| groth(&format!("hilbert {input} --only {whose}-{key}")).ok();
        assert_eq!([alone("variety").trim(), alone("ring").trim()], [of_the_variety, of_the_ring]);
    }
    // The Segre product of a line and a plane.
    let segre = answer(
        "hilbert --grassmannian 2,5 --lambda 3,1 --mu 1 --only variety-gorenstein,gorenstein",
    );
    assert_eq!([&segre["variety_gorenstein"], &segre["gorenstein"]], [true, false]);
    let record = groth(&format!("hilbert {input} --only variety-dimension --format json")).ok();
    assert_eq!(record.matches("variety_dimension").count(), 1);
    assert_eq!(answer(&format!("hilbert {input} --only codimension"))["codimension"], 18);
    assert_eq!(groth("invariants --grassmannian 2,5 --only smooth").ok(), "yes\n");
    groth("cone --grassmannian 2,5 --only smooth").refused(2, &["--at", "groth hilbert"]);
    groth("hilbert --grassmannian 2,5 --only gorenstein-point").refused(2, &["needs a point"]);
    assert_eq!(groth("hilbert --grassmannian 3,7 --lambda 4,3,1 --only degree").ok(), "70\n");
    for command in ["hilbert", "cone"] {
        groth(&format!("{command} --grassmannian 2,5 --at 1 --only degree"))
            .refused(2, &["multiplicity", "--weight"]);
    }
}

/// At the origin, the divisor of G(2,4) is p_34 / p_12 = 0. At the opposite point it is the reverse.
#[test]
fn a_point_has_the_weights_of_the_grassmannian() {
    for (input, exponents) in
        [("--lambda 2,1 --at 0", [1, 1, -1, -1]), ("--mu 1 --at 2,2", [-1, -1, 1, 1])]
    {
        let found = answer(&format!("hilbert --grassmannian 2,4 {input} --multigraded"));
        let terms = found["multigraded_k_polynomial"].as_array().unwrap();
        assert!(terms.contains(&json!({"coefficient": "-1", "exponents": exponents})), "{terms:?}");
    }
}

fn records(command: &str, inputs: impl Iterator<Item = Value>) -> Vec<Value> {
    let lines: String = inputs.map(|input| format!("{input}\n")).collect();
    let answers = groth_on(&format!("{command} --batch -"), lines).ok();
    answers.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_corners_give_the_singular_locus_that_the_flag_variety_has() {
    let varieties = partitions(4, 5).into_iter();
    let by_corners = records(
        "singularities",
        varieties
            .map(|lambda| json!({"grassmannian": {"k": 4, "n": 9, "lambda": lambda, "mu": []}})),
    );
    let preimages = by_corners.iter().map(|found| json!({"w": found["schubert_variety"]}));
    for (by_patterns, mut found) in records("singularities", preimages).into_iter().zip(by_corners)
    {
        for component in found["components"].as_array_mut().unwrap() {
            component.as_object_mut().unwrap().remove("partition");
        }
        for key in
            ["smooth", "factorial", "gorenstein", "local_complete_intersection", "components"]
        {
            assert_eq!(found[key], by_patterns[key], "{key} of {}", found["grassmannian"]);
        }
    }
}

#[test]
fn a_variety_is_smooth_or_gorenstein_if_each_fixed_point_is() {
    let is_inside = |inner: &[usize], outer: &[usize]| inner.iter().zip(outer).all(|(a, b)| a <= b);
    let all = partitions(3, 4);
    let mut varieties = Vec::new();
    let mut points = Vec::new();
    for (lambda, mu) in all.iter().flat_map(|lambda| all.iter().map(move |mu| (lambda, mu))) {
        let record =
            |at| json!({"grassmannian": {"k": 3, "n": 7, "lambda": lambda, "mu": mu, "at": at}});
        let between = all.iter().filter(|at| is_inside(mu, at) && is_inside(at, lambda));
        points.extend(between.map(|at| record(Some(at))));
        varieties.extend(is_inside(mu, lambda).then(|| record(None)));
    }
    let points = records("cone --only smooth,gorenstein-point", points.into_iter());
    let shape = |found: &Value| ["lambda", "mu"].map(|key| found["grassmannian"][key].clone());
    let wholes = records("invariants --only smooth,variety-gorenstein", varieties.into_iter());
    assert_eq!(wholes.len(), 490);
    for (whole, points) in wholes.iter().zip(points.chunk_by(|a, b| shape(a) == shape(b))) {
        let everywhere = |key| points.iter().all(|point| point[key] == true);
        assert_eq!(whole["smooth"], everywhere("smooth"), "{whole}");
        assert_eq!(whole["variety_gorenstein"], everywhere("gorenstein_point"), "{whole}");
    }
}

#[test]
fn an_answer_reads_back_as_its_input() {
    let first = groth("hilbert examples/richardson.ladder --format json").ok();
    assert_eq!(groth_on("hilbert --batch -", &first).ok(), first);
    let sheet = groth_on(
        "hilbert --batch - --lines ladder-files --format csv",
        "examples/richardson.ladder\n",
    )
    .ok();
    assert!(sheet.contains("}\",7,5,"), "{sheet}");
}

/// G(2,n) has the Pfaffians of size 4.
#[test]
fn the_betti_table_of_the_lines_by_both_routes() {
    let expected = json!([["1", "0", "0", "0"], ["0", "5", "5", "0"], ["0", "0", "0", "1"]]);
    assert_eq!(answer("betti --grassmannian 2,5")["betti"], expected);
    let by_formula = answer("betti --grassmannian 5,7");
    assert_eq!(by_formula["characteristic"], 0);
    assert_eq!(answer("betti --grassmannian 5,7 --field 32003")["betti"], by_formula["betti"]);
}
