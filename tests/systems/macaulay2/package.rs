//! The package `Groth`.

use super::macaulay2;
use crate::support::command::{Run, run};

fn with_package(script: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let path = format!("path = prepend(\"{}/macaulay2/\", path);\n", env!("CARGO_MANIFEST_DIR"));
    std::fs::write(folder.path().join("run.m2"), path + script).unwrap();
    run(macaulay2(folder.path()).args(["--script", "run.m2"]).env("HOME", folder.path()), b"")
}

#[test]
#[ignore = "needs Macaulay2"]
fn the_package_passes_its_tests_runs_its_examples_and_passes_messages_on() {
    // The Macaulay2 from PyPI lacks files of its own manual, without which no package installs.
    let start = match std::env::var_os("GROTH_TEST_M2") {
        None => "installPackage(\"Groth\", MakeInfo => false)",
        Some(_) => "loadPackage(\"Groth\", LoadDocumentation => true)",
    };
    let checked = with_package(&format!("{start}; check Groth; print(#tests Groth)"));
    assert_eq!((checked.code, checked.stdout.lines().last()), (0, Some("5")), "{}", checked.stderr);
    assert!(!checked.stderr.contains("warning"), "{}", checked.stderr);
    let refused = with_package("needsPackage \"Groth\"; grothRegularity({1,3,2,4}, {3,4,1,2})");
    assert!(
        refused.code != 0
            && refused.stderr.contains("groth: v >= w fails")
            && refused.stderr.contains("swapped"),
        "{}",
        refused.stderr
    );
}

#[test]
#[ignore = "needs Macaulay2"]
fn a_missing_program_gets_a_way_out() {
    with_package(
        r#"loadPackage("Groth", Configuration => {"executable" => "no-groth"}); ladder({2,2}, 2)"#,
    )
    .refused(1, &["could not be started as \"no-groth\"", "cargo install", "Configuration"]);
}

#[test]
#[ignore = "needs Macaulay2"]
fn example_5_5_is_built_or_refused_beforehand() {
    let script = format!(
        r#"needsPackage "Groth";
        L = readLadder "{}/examples/example-5-5.ladder";
        G = grothPolynomial L;
        print(size G, degree G);
        grothPolynomial(L, MaxMemory => "100M")"#,
        env!("CARGO_MANIFEST_DIR")
    );
    let built = with_package(&script);
    assert_eq!(built.stdout, "(304289, {27})\n", "{}", built.stderr);
    assert!(
        built.stderr.contains("100 MiB of Macaulay2's memory; the option MaxMemory"),
        "{}",
        built.stderr
    );
}

#[cfg(unix)]
#[test]
#[ignore = "needs Macaulay2"]
fn an_older_program_is_refused() {
    with_package(
        r#"run "printf '#!/bin/sh\necho groth 0.1.9\n' > old; chmod +x old";
        loadPackage("Groth", Configuration => {"executable" => "./old"}); ladder({2,2}, 2)"#,
    )
    .refused(1, &["or later, and ./old is 0.1.9"]);
}

#[cfg(unix)]
#[test]
#[ignore = "needs Macaulay2"]
fn the_program_may_lie_in_a_folder_with_spaces_and_brackets() {
    let script = format!(
        r#"makeDirectory "my tools (new)"; run "cp '{}' 'my tools (new)'";
        programPaths#"groth" = currentDirectory() | "my tools (new)";
        needsPackage "Groth"; print degree ladder({{3,3,3}}, 2)"#,
        crate::support::command::BINARY
    );
    assert_eq!(with_package(&script).ok(), "6\n");
}
