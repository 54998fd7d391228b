//! Verifying exports where v contains 321: homogeneity, and the tangent cone.

use fastrand::Rng;
use groth::render::{Field, Script, System};
use groth::{Budget, Variety};

use crate::support::command::groth;
use crate::support::random;
use crate::{macaulay2, singular};

/// Scripts for singular points in S_5 to S_8. Every fourth has a homogeneous ideal.
fn random_scripts(system: System, count: usize) -> Vec<String> {
    let (mut rng, budget) = (Rng::with_seed(92), Budget::default());
    let mut scripts = Vec::new();
    while scripts.len() < count {
        let size = rng.usize(5..=8);
        let variety = Variety::from(random::pair(&mut rng, size));
        if variety.pair().v().find_321().is_some()
            && variety.is_homogeneous(&budget).unwrap() == (scripts.len() % 4 == 0)
            && !variety.tangent_cone(&budget).unwrap().is_smooth()
        {
            let script = Script::of_variety(&variety, &budget).unwrap();
            let mut text = Vec::new();
            script
                .with_assertions(&budget)
                .unwrap()
                .write(system, Field::default(), &mut text)
                .unwrap();
            scripts.push(String::from_utf8(text).unwrap());
        }
    }
    scripts
}

#[track_caller]
fn assert_confirmed(printed: &str, count: usize) {
    assert_eq!(printed.lines().count(), count, "{printed}");
    for (index, line) in printed.lines().enumerate() {
        let words = if index % 4 == 0 { "h-vector, regularity" } else { "tangent cone: h-vector" };
        assert!(line.starts_with("confirmed") && line.contains(words), "{index}: {line}");
    }
    assert!(printed.matches("Cohen-Macaulay, regularity").count() > count / 2, "{printed}");
}

#[test]
#[ignore = "needs Singular"]
fn singular_confirms_random_cones() {
    assert_confirmed(&singular::load(&random_scripts(System::Singular, 200)), 200);
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_confirms_random_cones() {
    assert_confirmed(&macaulay2::load(&random_scripts(System::Macaulay2, 32)).ok(), 32);
}

/// A homogeneous ideal whose generator is not, and an ideal that is not. Both have h = (1, 1).
const HOMOGENEOUS: &str = "4321 1324";
const NOT_HOMOGENEOUS: &str = "4321 2143";

/// An input, the right and the wrong text in Macaulay2 and in Singular, and the message.
type Edit = (&'static str, [[&'static str; 2]; 2], &'static str);

const H_VECTOR: [[&str; 2]; 2] = [["{1, 1}", "{1, 2}"], ["ours = 1,1", "ours = 1,2"]];
const REGULARITY: [[&str; 2]; 2] =
    [["comodule C == 1", "comodule C == 2"], ["0))) - 1 == 1", "0))) - 1 == 2"]];

const EDITS: [Edit; 9] = [
    (
        HOMOGENEOUS,
        [["J) == true", "J) == false"], ["0) == 1", "0) == 0"]],
        "wrong about the homogeneity",
    ),
    (HOMOGENEOUS, H_VECTOR, "wrong about the h-vector"),
    (HOMOGENEOUS, REGULARITY, "wrong about the regularity"),
    (
        NOT_HOMOGENEOUS,
        [["J) == false", "J) == true"], ["0) == 0", "0) == 1"]],
        "wrong about the homogeneity",
    ),
    (NOT_HOMOGENEOUS, H_VECTOR, "wrong about the h-vector of the tangent cone"),
    (
        NOT_HOMOGENEOUS,
        [["degree C == 2", "degree C == 3"], ["e == 2", "e == 3"]],
        "wrong about the multiplicity of the tangent cone",
    ),
    (
        NOT_HOMOGENEOUS,
        [["C) == true", "C) == false"], ["dim(basis)) == 1", "dim(basis)) == 0"]],
        "wrong about the Cohen-Macaulay property",
    ),
    (NOT_HOMOGENEOUS, REGULARITY, "wrong about the regularity of the tangent cone"),
    ("4321 2143 --field 2", H_VECTOR, "ZZ/2 differs from groth's characteristic 0 in the h-vector"),
];

fn falsified(system: &str, input: &str, [right, wrong]: [&str; 2]) -> String {
    groth(&format!("export {input} --verify --to {system}")).ok().replace(right, wrong)
}

#[test]
#[ignore = "needs Singular"]
fn singular_refutes_each_falsified_claim() {
    for (input, [_, edit], message) in EDITS {
        let printed = singular::load(&[falsified("singular", input, edit)]);
        assert!(
            printed.contains(message) && !printed.contains("confirmed"),
            "{message}: {printed}"
        );
    }
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_refutes_each_falsified_claim() {
    // One process serves all, since `capture` returns what an error prints.
    let scripts = EDITS.map(|(input, [edit, _], _)| {
        format!("print last capture ///{}///; print \"===\"", falsified("m2", input, edit))
    });
    let printed = macaulay2::load(&scripts).ok();
    assert_eq!(printed.matches("===\n").count(), EDITS.len());
    for (output, (_, _, message)) in printed.split("===\n").zip(EDITS) {
        let is_refusal = |line: &str| line.contains("error: ") && line.contains(message);
        assert!(output.lines().any(is_refusal), "{message}: {output}");
    }
}

#[test]
fn a_cone_that_may_take_long_is_left_out_unless_it_is_asked_for() {
    let input = "4..1,14..5 2,1,4,3";
    let left_out = groth(&format!("export {input} --verify")).ok();
    assert!(
        left_out.contains("J is not homogeneous (see `groth cone`); the h-vector was not computed")
    );
    assert!(groth(&format!("export {input} --cone")).ok().contains("h-vector, multiplicity 2,"));
    let large = "10,11,12,7,8,9,4,6,1,2,5,3 1,4,7,6,11,12,2,10,3,5,9,8 --max-memory 100K";
    assert!(groth(&format!("export {large} --verify")).ok().contains("not computed"));
    groth(&format!("export {large} --cone")).refused(3, &["--max-memory"]);
}
