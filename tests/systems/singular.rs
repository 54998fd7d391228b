//! Exports in the program `Singular`.

use std::process::Command;

use groth::render::System;

use crate::support::command::{groth, groth_on, run};
use crate::{executable, falsified, verifying_scripts};

/// Singular prints its errors among its results, and exits with 0 either way.
pub fn load(scripts: &[String]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = String::new();
    for (index, script) in scripts.iter().enumerate() {
        std::fs::write(folder.path().join(index.to_string()), script).unwrap();
        driver += &format!("< \"./{index}\";\n");
    }
    run(singular().current_dir(&folder), driver.as_bytes()).ok()
}

fn singular() -> Command {
    let mut command = Command::new(executable("GROTH_TEST_SINGULAR", "Singular"));
    command.arg("-q");
    command
}

/// As in `groth export | Singular -q`, where Singular reads on after an error.
fn piped(script: &str) -> String {
    run(&mut singular(), script.as_bytes()).ok()
}

#[test]
#[ignore = "needs Singular"]
fn exports_are_confirmed() {
    let scripts = verifying_scripts(System::Singular);
    let printed = load(&scripts);
    assert!(
        printed.lines().all(|line| line.starts_with("confirmed"))
            && printed.lines().count() == scripts.len(),
        "{printed}"
    );
}

#[test]
#[ignore = "needs Singular"]
fn plain_exports_load_in_silence() {
    let scripts = ["examples/example-5-5.ladder", "1 1", "4321 1324 --generators"]
        .map(|input| groth(&format!("export --to singular {input}")).ok());
    assert_eq!(load(&scripts), "");
}

#[test]
#[ignore = "needs Singular"]
fn a_falsified_number_is_an_error() {
    let edits = [
        ("nvars(R) - 7", "nvars(R) - 6", "the dimension"),
        ("18,24,12", "18,25,12", "the h-vector"),
        ("- 1 == 4", "- 1 == 5", "the regularity"),
        ("intvec(3,4,8,9)", "intvec(3,4,8,8)", "the pair"),
    ];
    for (script, fault) in falsified("singular", &edits) {
        let printed = load(&[script]);
        assert!(
            printed.contains(&format!("? groth is wrong about {fault}"))
                && !printed.contains("confirmed"),
            "{printed}"
        );
    }
}

#[test]
#[ignore = "needs Singular"]
fn an_overflow_of_hilb_is_neither_wrong_nor_confirmed() {
    // The K-polynomial is (1 + 35t) (1 − t)^35, with coefficients over 2^32.
    let script = groth_on("export - --to singular --verify", "matrix 2 x 36\nminors 2").ok();
    let has_big_integers = piped("system(\"version\") >= 4400;") == "1\n";
    let [right, wrong] = ["1,35;", "1,36;"].map(|h| piped(&script.replace("1,35;", h)));
    if has_big_integers {
        assert!(right.starts_with("confirmed: dimension 37, h-vector"), "{right}");
        assert!(wrong.contains("groth is wrong about the h-vector"), "{wrong}");
    } else {
        for printed in [right, wrong] {
            assert!(printed.contains("Singular cannot check this h-vector"), "{printed}");
            assert!(!printed.contains("wrong") && !printed.contains("confirmed"), "{printed}");
        }
    }
}

#[test]
#[ignore = "needs Singular"]
fn an_error_of_its_own_is_not_blamed_on_groth() {
    let script = groth("export examples/example-5-1.ladder --to singular --verify").ok();
    for call in ["std(I)", "hilb(leads, 1)", "mres(I, 0)"] {
        let printed = piped(&script.replace(call, "std(1, 2, 3, 4, 5)"));
        assert!(printed.contains("Singular cannot check this"), "{printed}");
        assert!(!printed.contains("groth is wrong") && !printed.contains("confirmed"), "{printed}");
    }
    let printed = piped(&script.replace("18,24,12", "18,25,12"));
    assert!(printed.contains("groth is wrong") && !printed.contains("cannot check"), "{printed}");
}

#[test]
#[ignore = "needs Singular"]
fn the_limit_on_variables_is_singulars_own() {
    let export = |columns| {
        groth_on("export - --to singular --quiet", format!("matrix 1 x {columns}\nminors 2"))
    };
    assert_eq!(piped(&(export(32_767).ok() + "nvars(R);")), "32767\n");
    export(32_768).refused(3, &["Singular", "32768", "32767"]);
    assert!(piped("ring R = 0, (x(1..32768)), lp;").contains("too many ring variables"));
}
