//! Betti tables, against free resolutions.

use fastrand::Rng;
use groth::betti::Options;
use groth::{Budget, Input, Pair, Variety};
use serde_json::json;

use crate::support::command::{groth, shell};
use crate::support::{pair, random};
use crate::{macaulay2, singular};

/// Small rings of every kind, with many that are not Cohen–Macaulay.
fn inputs() -> Vec<Input> {
    let (mut rng, budget) = (Rng::with_seed(28), Budget::default());
    let not_cohen_macaulay = ["629457183 214367598", "495623871 241653987", "495728361 241539786"];
    let mut inputs: Vec<Input> = Vec::new();
    inputs.extend(["1 1", "3412 1", "3412 3412"].map(|words| pair(words).into()));
    inputs.extend(not_cohen_macaulay.map(|words| pair(words).into()));
    let is_small = |pair: &Pair| {
        let variety = Variety::from(pair.clone());
        pair.codimension() < 8 && !variety.tangent_cone(&budget).unwrap().is_smooth()
    };
    let pairs = std::iter::repeat_with(|| random::pair(&mut rng, 7)).filter(is_small);
    inputs.extend(pairs.take(15).map(Input::from));
    for _ in 0..8 {
        inputs.push(random::ladder(&mut rng, 3).into());
        inputs.push(random::symmetric_ladder(&mut rng, 3).into());
        inputs.push(random::pfaffian_ladder(&mut rng, 5).into());
    }
    for shape in ["2 5", "3 6 lambda 3 2 1", "3 7 lambda 4 3 2 mu 2 1", "4 8 lambda 3 3 2 1 mu 2 1"]
    {
        inputs.push(Input::of_ladder_file(&format!("grassmannian {shape}")).unwrap());
    }
    let matrices = std::iter::repeat_with(|| random::asm(&mut rng, 5));
    let hard = matrices.filter(|asm| !asm.invariants(&budget).unwrap().is_cohen_macaulay());
    inputs.extend(hard.take(40).map(Input::from));
    inputs.retain(is_quickly_resolved);
    assert!(inputs.len() > 70, "{}", inputs.len());
    inputs
}

fn is_quickly_resolved(input: &Input) -> bool {
    let table = input.betti(Options::default(), &Budget::default()).unwrap();
    let row = |j| (0..table.width()).map(|i| u64::try_from(table.get(j, i)).unwrap()).sum::<u64>();
    (0..table.height()).map(row).sum::<u64>() < 1000
}

fn scripts(to: &str) -> Vec<String> {
    let script = |input: &Input| {
        let request = json!({"command": "export", "to": to, "betti": true, "field": "32003"});
        let request = serde_json::from_value(request).unwrap();
        let mut text = Vec::new();
        groth::answer(input, &request, &Budget::default()).unwrap().write(&mut text).unwrap();
        String::from_utf8(text).unwrap()
    };
    inputs().iter().map(script).collect()
}

#[track_caller]
fn assert_confirmed(printed: &str, count: usize) {
    let is_confirmed = |line: &&str| line.starts_with("confirmed") && line.contains("Betti table");
    assert_eq!(printed.lines().filter(is_confirmed).count(), count, "{printed}");
}

/// Eagon and Northcott's table, with a wrong entry.
fn falsified(to: &str) -> String {
    let script = groth(&format!("export --matrix 2x4 --minors 2 --betti --to {to}")).ok();
    script.replace("0,6,8,3", "0,6,9,3")
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_confirms_tables_and_refutes_a_false_one() {
    let scripts = scripts("m2");
    assert_confirmed(&macaulay2::load(&scripts).ok(), scripts.len());
    assert!(macaulay2::load(&[falsified("m2")]).stderr.contains("wrong about the Betti table"));
}

#[test]
#[ignore = "needs Singular"]
fn singular_confirms_tables_and_refutes_a_false_one() {
    let scripts = scripts("singular");
    assert_confirmed(&singular::load(&scripts), scripts.len());
    assert!(singular::load(&[falsified("singular")]).contains("wrong about the Betti table"));
}

/// A script for a table with an entry 37 that is proved to be at least 36; and two with false bounds.
fn with_bounds(to: &str) -> [String; 3] {
    let script =
        groth(&format!("export --lambda 5,4,4,3 --mu 1 --minors 2 --betti --to {to}")).ok();
    [script.clone(), script.replace("50,36,", "50,38,"), script.replace("50,37,", "50,36,")]
}

#[track_caller]
fn assert_printed(printed: &str) {
    let words: Vec<_> = printed.split_whitespace().collect();
    assert!(words.join(" ").contains(" 19 50 37 "), "{printed}");
    assert_confirmed(printed, 1);
}

#[test]
#[ignore = "needs Macaulay2"]
fn macaulay2_prints_a_table_that_is_not_proved() {
    let [right, wrong @ ..] = with_bounds("m2");
    assert_printed(&macaulay2::load(&[right]).ok());
    for script in wrong {
        assert!(macaulay2::load(&[script]).stderr.contains("wrong about the Betti table"));
    }
}

#[test]
#[ignore = "needs Singular"]
fn singular_prints_a_table_that_is_not_proved() {
    let [right, wrong @ ..] = with_bounds("singular");
    assert_printed(&singular::load(&[right]));
    for script in wrong {
        assert!(singular::load(&[script]).contains("wrong about the Betti table"));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_large_table_stays_on_its_pages() {
    let tables = ["16x16 --minors 9", "2x300 --minors 2", "40x40 --minors 39", "20x20 --minors 3"]
        .map(|matrix| groth(&format!("betti --matrix {matrix} --format latex")).ok());
    let document =
        format!(r"\documentclass{{article}}\begin{{document}}{}\end{{document}}", tables.concat());
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("tables.tex"), document).unwrap();
    let log = shell("pdflatex -halt-on-error tables.tex", folder.path()).ok();
    assert!(log.contains("Output written") && !log.contains("Overfull"), "{log}");
}
