//! `varieties` and `points`.

use std::collections::BTreeSet;

use super::{answers, plain};
use crate::support::command::groth;

fn lines(command: &str) -> BTreeSet<String> {
    let text = groth(command).ok();
    let all: BTreeSet<_> = text.lines().map(str::to_owned).collect();
    assert_eq!(all.len(), text.lines().count(), "{command}");
    all
}

#[test]
fn a_space_has_a_variety_for_each_coset() {
    for (flags, count) in [
        ("--type A3", 24),
        ("--type B4", 384),
        ("--type F4", 1152),
        ("--type A1xG2", 24),
        ("--space LG(4,8)", 16),
        ("--space OG(6,12)", 32),
        ("--space Q(7)", 8),
        ("--space E7/P7", 56),
        ("--space E8/P8", 240),
        ("--space Fl(1,3;5)", 30),
    ] {
        assert_eq!(lines(&format!("varieties {flags}")).len(), count, "{flags}");
        assert_eq!(lines(&format!("points {flags}")).len(), count, "{flags}");
        assert_eq!(lines(&format!("points {flags} --classes")).len(), 1, "{flags}");
    }
}

#[test]
fn points_and_classes_in_type_a_are_those_of_the_permutations() {
    let points = |flags: String| -> BTreeSet<_> {
        let rows = answers("kl", &groth(&format!("points {flags}")).ok());
        rows.iter().map(|row| [plain(&row["at"]), plain(&row["kl_polynomial"])]).collect()
    };
    for w in ["45123", "35142", "52341", "25314"] {
        for option in ["", "--classes"] {
            let flags = format!("--schubert-variety {w} {option}");
            assert_eq!(points(format!("--space Fl(5) {flags}")), points(flags));
        }
    }
}

#[test]
fn the_points_of_a_shifted_shape_are_the_strict_partitions_between() {
    let variety = "--type C3 --weight 0,0,1 --lambda 3,1 --mu 2";
    let expected = ["2", "3", "2,1", "3,1"].map(|at| format!("{variety} --at {at}"));
    assert_eq!(lines(&format!("points {variety}")), expected.into());
    // It is listed from its own end, and not from the 2^40 points of the space.
    let mu = Vec::from_iter((3..=40).rev().map(|part| part.to_string())).join(",");
    assert_eq!(lines(&format!("points --space LG(40,80) --mu {mu}")).len(), 4);
}

#[test]
fn a_table_has_the_notation_of_the_type() {
    let lines = "--type B2 --v s2s1s2 --w s2\n--type B2 --schubert-variety s2s1s2 --at s2\n--space LG(3,6) --lambda 3,1";
    let command = "invariants --batch - --only variety-dimension --format latex";
    let table = crate::support::command::groth_on(command, lines).ok();
    for notation in [
        r"$J_{s_{2}s_{1}s_{2},s_{2}} \mbox{ in } B_{2}$",
        r"$X_{s_{2}s_{1}s_{2}} \subset B_{2} \mbox{ at } s_{2}$",
        r"$X_{(3,1)} \subset C_{3}(0,0,1)$",
    ] {
        assert!(table.contains(notation), "{table}");
    }
}
