//! Values from other programs and from the literature.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{answers, plain};
use crate::support::command::groth;
use crate::support::data::{lie_flags, lie_types};

const PAIR: [(&str, &str); 2] = [("v", "v"), ("w", "w")];

/// Each value of a part of the data, with the answer for it.
fn with_answers(part: &str, keys: &[(&str, &str)], command: &str) -> Vec<(Value, Value)> {
    let all = lie_types(part);
    let lines = Vec::from_iter(all.iter().map(|known| lie_flags(known, keys)));
    all.into_iter().zip(answers(command, &lines.join("\n"))).collect()
}

fn agree(part: &str, keys: &[(&str, &str)], command: &str, key: &str) {
    for (known, found) in with_answers(part, keys, command) {
        assert_eq!(plain(&found[key]), plain(&known[key]), "{known}");
    }
}

#[test]
fn pairs_have_their_terms_and_cominuscule_ones_their_h() {
    for known in lie_types("pairs") {
        let flags = lie_flags(&known, &PAIR);
        let found = groth(&format!("expand {flags} --count --format json")).json();
        let parts = found["term_counts"].as_array().unwrap().iter();
        let counts: Value = parts.map(|part| json!([part["degree"], part["count"]])).collect();
        assert_eq!(plain(&counts), plain(&known["term_counts"]), "{found}");
        if known["h_vector"].is_array() {
            let found = groth(&format!("hilbert {flags} --format json")).json();
            assert_eq!(plain(&found["h_vector"]), plain(&known["h_vector"]), "{found}");
        }
    }
}

#[test]
fn kazhdan_lusztig_polynomials() {
    for part in ["polynomials", "long_polynomials"] {
        agree(part, &[("w", "schubert-variety"), ("x", "at")], "kl", "kl_polynomial");
    }
}

#[test]
fn singular_loci() {
    for (known, found) in with_answers("varieties", &[("w", "schubert-variety")], "singularities") {
        for key in ["smooth", "rationally_smooth", "gorenstein", "factorial"] {
            assert_eq!(found[key], known[key], "{key} of {known}");
        }
        let components = found["components"].as_array().unwrap().iter();
        let points: BTreeSet<_> = components.map(|component| plain(&component["at"])).collect();
        assert_eq!(points, known["components"].as_array().unwrap().iter().map(plain).collect());
    }
}

#[test]
fn the_numbers_of_smooth_gorenstein_and_factorial_varieties() {
    for (group, expected) in [
        ("G2", [7, 12, 11, 8]),
        ("C3", [28, 34, 43, 29]),
        ("D4", [108, 108, 173, 111]),
        ("B4", [116, 142, 288, 136]),
        ("C4", [114, 142, 272, 127]),
    ] {
        let keys = ["smooth", "rationally_smooth", "gorenstein", "factorial"];
        let command = format!("singularities --only {}", keys.join(","));
        let rows = answers(&command, &groth(&format!("varieties --type {group}")).ok());
        let counts = keys.map(|key| rows.iter().filter(|row| row[key] == true).count());
        assert_eq!(counts, expected, "{group}");
    }
}

#[test]
fn tangent_cones() {
    agree("cones", &PAIR, "cone", "h_vector");
}

/// Singular has confirmed both over the rationals.
#[test]
fn cones_that_are_not_cohen_macaulay() {
    let lines = "--type B4 --schubert-variety s2s4s3s2s1s4s3s2s4 --at s2s4
--type F4 --schubert-variety s1s3s2s1s3s2s3s4s3s2s1s3 --at s1s3";
    for (row, h) in answers("cone", lines).iter().zip(["[1,2,0,1]", "[1,3,0,3,-1]"]) {
        assert_eq!([&row["h_vector"], &row["cohen_macaulay"]].map(plain), [h, "false"]);
    }
}

#[test]
fn coordinate_rings() {
    let keys = [("schubert_variety", "schubert-variety"), ("opposite", "opposite")];
    agree("rings", &keys, "hilbert", "h_vector");
    for (space, degree) in
        [("LG(4,8)", "768"), ("OG(6,12)", "286"), ("E7/P7", "13110"), ("Q(7)", "2")]
    {
        assert_eq!(groth(&format!("invariants --space {space} --only degree")).ok().trim(), degree);
    }
    for (flags, h) in [("A2 --weight 3,0", "1, 7, 1\n"), ("A1xA1xA1 --weight 1,1,1", "1, 4, 1\n")] {
        assert_eq!(groth(&format!("hilbert --type {flags} --only h-vector")).ok(), h);
    }
}

#[test]
fn betti_tables() {
    agree("betti", &[("schubert_variety", "schubert-variety")], "betti", "betti");
    let veronese = groth("betti --type A2 --weight 3,0 --format json").json();
    let expected = "[[1,0,0,0,0,0,0,0],[0,27,105,189,189,105,27,0],[0,0,0,0,0,0,0,1]]";
    assert_eq!(plain(&veronese["betti"]), expected);
}

#[test]
fn staircases_are_symmetric_and_pfaffian_matrices() {
    for (point, matrix) in [
        ("LG(12,24) --mu 6,5,4,3,2,1 --at w0", "--symmetric --matrix 12x12 --minors 7"),
        ("OG(14,28) --mu 5,4,3,2,1 --at w0", "--skew-symmetric --matrix 14x14 --pfaffians 10"),
        ("OG(5,11) --mu 3,2,1 --at 5,4,3,2,1", "--skew-symmetric --matrix 6x6 --pfaffians 4"),
    ] {
        let h = |flags: &str| groth(&format!("hilbert {flags} --only h-vector")).ok();
        assert_eq!(h(&format!("--space {point}")), h(matrix));
        assert!(
            groth(&format!("check {matrix}")).ok().contains("passed: the K-pipes of its point")
        );
    }
}

#[test]
fn the_routes_agree_at_every_point_of_small_groups() {
    let of = |listing: &str| groth(listing).ok();
    let mut lines = String::new();
    for group in ["G2", "B2", "A1xC2"] {
        let varieties = of(&format!("varieties --type {group}"));
        lines.extend(varieties.lines().map(|variety| of(&format!("points {variety} --classes"))));
    }
    lines += &of("varieties --type B3");
    lines += &of("points --space Fl(4) --schubert-variety 4231 --opposite 1324");
    lines += &of("varieties --space SG(2,6)");
    let rows = answers("check", &lines);
    let passed = |route: &str| {
        let routes = rows.iter().flat_map(|row| row["checks"].as_array().unwrap());
        routes.filter(|it| it["name"] == route && it["status"] == "passed").count()
    };
    for route in ["subwords", "R-polynomials", "equations", "minors", "Demazure's formula"] {
        assert!(passed(route) >= 10, "{route}: {}", rows[0]);
    }
}
