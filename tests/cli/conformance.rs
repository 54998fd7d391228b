//! What holds for every kind of input: its properties agree with each other, across the spellings of
//! one ring, and across formats.

use groth::front::Property;
use serde_json::{Map, Value};

use crate::support::command::groth;

/// In each list, the rings differ at most by free variables and by variables that are set to 0.
const RINGS: &[&[&str]] = &[
    &[
        "--matrix 3x3 --minors 2",
        "456123 145236",
        "--matrix 3x3 --rank 3,3,1",
        "--matrix-schubert 14523",
        "--asm 100/000/000",
    ],
    &["--matrix 2x4 --minors 2", "--matrix 2x4 --rank 2,4,1", "--type A1xA3 --weight 1,1,0,0"],
    // The cone over the rational normal curve of degree 2, and a quadric of rank 6.
    &["--symmetric --matrix 2x2 --minors 2", "--type A1 --weight 2", "--type C2 s2s1s2 s2"],
    &["--skew-symmetric --matrix 4x4 --pfaffians 4", "--grassmannian 2,4", "--space Q(4)"],
    &["--symmetric --matrix 4x4 --minors 3", "--space LG(4,8) --mu 2,1 --at w0"],
    &["--skew-symmetric --matrix 6x6 --pfaffians 4", "--grassmannian 2,6", "--grassmannian 4,6"],
    &["examples/richardson.ladder"],
    &["examples/symmetric.ladder"],
    &["examples/pfaffian.ladder"],
    &["--grassmannian 2,4 --lambda 2,1", "--grassmannian 2,4 --mu 1 --at 2,2"],
    &["--schubert-variety 4231", "--matrix 2x2 --minors 2", "--matrix 2x2 --rank 2,2,1"],
    // Two planes that meet in a line, and a ring that is not Cohen-Macaulay.
    &["--asm 0+0/+-+/0+0"],
    &["--asm 00+0/+0-+/0+00/00+0"],
];

/// They do not see such variables.
const OF_THE_RING: [&str; 6] =
    ["regularity", "h_vector", "multiplicity", "cohen_macaulay", "gorenstein", "equidimensional"];

/// All but the Betti table, which has tests of its own.
fn quick() -> impl Iterator<Item = Property> {
    Property::ALL.iter().copied().filter(|&property| property != Property::Betti)
}

fn every_property(command: &str, input: &str, format: &str) -> String {
    let keys: Vec<_> = quick().map(|property| property.key()).collect();
    groth(&format!("{command} {input} --values 3 --only {} --format {format}", keys.join(","))).ok()
}

fn record(command: &str, input: &str) -> Map<String, Value> {
    serde_json::from_str(&every_property(command, input, "json")).unwrap()
}

fn inputs() -> impl Iterator<Item = &'static str> {
    RINGS.iter().copied().flatten().copied()
}

fn is_projective(input: &str) -> bool {
    let spaces = ["richardson", "--grassmannian", "--space", "--weight"];
    spaces.iter().any(|word| input.contains(word)) && !input.contains("--at")
}

fn integers(list: &Value) -> Vec<i64> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|digits| digits.as_str().unwrap().parse().unwrap())
        .collect()
}

#[test]
fn the_properties_agree_with_each_other() {
    for input in inputs() {
        let found = record("hilbert", input);
        let number = |key: &str| found[key].as_i64().unwrap();
        let h = integers(&found["h_vector"]);
        assert_eq!(number("dimension") + number("codimension"), number("variables"), "{input}");
        assert_eq!(
            number("depth") + number("projective_dimension"),
            number("variables"),
            "{input}"
        );
        assert_eq!(found["multiplicity"], h.iter().sum::<i64>().to_string(), "{input}");
        assert_eq!(
            number("embedding_dimension"),
            integers(&found["hilbert_function"])[1],
            "{input}"
        );
        let times_one_minus_t = |k: Vec<i64>, _| {
            (0..=k.len())
                .map(|i| k.get(i).unwrap_or(&0) - k.get(i.wrapping_sub(1)).unwrap_or(&0))
                .collect()
        };
        let k = (0..number("codimension")).fold(h.clone(), times_one_minus_t);
        assert_eq!(integers(&found["k_polynomial"]), k, "{input}");

        let is_cohen_macaulay = number("depth") == number("dimension");
        assert_eq!(found["cohen_macaulay"], is_cohen_macaulay, "{input}");
        if is_cohen_macaulay {
            assert_eq!(number("regularity"), h.len() as i64 - 1, "{input}");
            assert_eq!(
                number("a_invariant"),
                number("regularity") - number("dimension"),
                "{input}"
            );
        }
        let is_palindrome = h.iter().eq(h.iter().rev());
        assert_eq!(found["gorenstein"], is_cohen_macaulay && is_palindrome, "{input}");
        if !is_projective(input) {
            assert_eq!(found["smooth"], h == [1], "{input}");
            assert_eq!(found["gorenstein_point"], found["gorenstein"], "{input}");
        }
    }
}

#[test]
fn the_spellings_of_one_ring_agree() {
    for spellings in RINGS {
        let first = record("hilbert", spellings[0]);
        for other in spellings.iter().map(|input| record("hilbert", input)) {
            for key in OF_THE_RING {
                assert_eq!(first[key], other[key], "{key} of {spellings:?}");
            }
        }
    }
}

#[test]
fn a_graded_ring_is_its_own_cone() {
    for input in inputs().filter(|input| !is_projective(input)) {
        let [mut ring, mut cone] = ["hilbert", "cone"].map(|command| record(command, input));
        for key in ["method", "note", "degree"] {
            ring.remove(key);
            cone.remove(key);
        }
        assert_eq!(ring, cone, "{input}");
    }
}

#[test]
fn a_property_is_the_same_alone_and_by_default() {
    for input in inputs() {
        let all = record("hilbert", input);
        for command in &["invariants", "hilbert", "cone"][..3 - usize::from(is_projective(input))] {
            let usual = groth(&format!("{command} {input} --format json")).json();
            for key in Property::ALL.iter().map(|property| property.key()) {
                let value = usual.get(key).filter(|_| key != "method");
                assert!(value.is_none_or(|value| *value == all[key]), "{key} of {input}");
            }
        }
        for key in OF_THE_RING {
            let alone = groth(&format!("invariants {input} --only {key} --format json")).json();
            assert_eq!(alone[key], all[key], "{key} of {input}");
        }
    }
}

#[test]
fn the_formats_agree() {
    for input in inputs() {
        let found = record("hilbert", input);
        let [text, latex, m2] =
            ["text", "latex", "m2"].map(|format| every_property("hilbert", input, format));
        for property in Property::ALL {
            let (key, label) = (property.key(), property.label());
            let Some(number) = found.get(key).and_then(Value::as_i64) else { continue };
            let shown = text.lines().find_map(|line| line.strip_prefix(&format!("{label}  ")));
            assert_eq!(shown.map(str::trim), Some(&*number.to_string()), "{key} of {input}");
            assert!(m2.contains(&format!("\"{key}\" => {number}")), "{key} of {input}");
            assert!(latex.contains(&format!("${number}$")), "{key} of {input}");
        }
    }
}
