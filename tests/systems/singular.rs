//! Exports in the program `Singular` on PATH.

use std::process::Command;

use groth::render::System;

use crate::support::command::{groth, run};
use crate::{falsified, verifying_scripts};

/// Singular prints its errors among its results, and exits with 0 either way.
fn load(scripts: &[String]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = String::new();
    for (index, script) in scripts.iter().enumerate() {
        std::fs::write(folder.path().join(index.to_string()), script).unwrap();
        driver += &format!("< \"./{index}\";\n");
    }
    run(Command::new("Singular").arg("-q").current_dir(&folder), driver.as_bytes()).ok()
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
