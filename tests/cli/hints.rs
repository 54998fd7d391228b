//! Messages are true, and what they recommend works.

use crate::support::command::{groth, groth_on};

/// Its series takes a few megabytes, and its depth far more.
pub const HARD: &str = "00000+0000000/00000000+0000/0000+-0+-000+/000+000-00+00/0+0-0+0000000/000+0-+000000/+-+-00000+000/0+00-+-0+-0+0/0000+-+000000/00000+00-+000/000+-00+00000/0000+00000000/00000000+0000";

#[test]
fn the_command_that_a_refusal_names_answers_the_same_input() {
    let mut followed = 0;
    for input in [
        format!("--asm {HARD} --max-memory 4M"),
        format!("--asm {HARD} --max-memory 40K"),
        "--matrix 40x40 --minors 14 --max-memory 2000".to_owned(),
        "--symmetric --matrix 30x30 --minors 10 --max-memory 2000".to_owned(),
        "--matrix-schubert 1,4,3,2,9,8,7,6,5,12,11,10 --max-memory 2000".to_owned(),
        "--matrix-schubert 2,1,9,4,11,3,8,12,6,5,10,7 --max-memory 2000".to_owned(),
        "14..1 1,3,2,14..4 --max-memory 1000".to_owned(),
        "4321 2143".to_owned(),
    ] {
        for flags in ["", "--only h-vector"] {
            let advice = groth(&format!("hilbert {input} {flags}")).stderr;
            for (words, command) in [
                ("`groth invariants`", "invariants"),
                ("`groth cone`", "cone"),
                ("--multigraded", "hilbert --multigraded"),
                ("--only h-vector", "hilbert --only h-vector"),
                ("--only multiplicity", "hilbert --only multiplicity"),
            ] {
                if advice.contains(words) {
                    assert_eq!(groth(&format!("{command} {input}")).code, 0, "{input}: {advice}");
                    followed += 1;
                }
            }
        }
    }
    assert!(followed >= 8, "{followed}");
}

#[test]
fn the_flags_that_an_incomplete_input_is_offered_complete_it() {
    let mut completed = 0;
    for start in
        ["--matrix 4x4", "--symmetric --matrix 4x4", "--skew-symmetric", "--minors 2", "--at []"]
    {
        let mut pending = vec![start.to_owned()];
        while let Some(flags) = pending.pop() {
            let run = groth(&format!("invariants {flags}"));
            let Some((_, offered)) = run.stderr.split_once("help: add ") else {
                assert_eq!(run.code, 0, "{flags}: {}", run.stderr);
                completed += 1;
                continue;
            };
            for flag in offered.trim().split(" or ") {
                let value = match flag {
                    "--matrix" => "4x4",
                    "--grassmannian" => "2,4",
                    "--lambda" => "3,3,3",
                    "--space" => "LG(2,4)",
                    "--type" => "A2",
                    "--weight" => "1,0",
                    "--mark" if flags.contains("--symmetric") => "4,4,2",
                    "--mark" => "4,0,2",
                    "--block" => "1,4,4",
                    "--rank" => "2,2,1",
                    "--schubert-variety" => "321",
                    "--symmetric" | "--skew-symmetric" => "",
                    "--shape" => "xxx/xxx/xxx",
                    "--lower-corners" => "4,0",
                    "--upper-corners" => "0,4",
                    _ => "2",
                };
                pending.push(format!("{flags} {flag} {value}"));
            }
        }
    }
    assert!(completed > 10, "{completed}");
    let conflict = groth("hilbert --symmetric --matrix 3x3 --rank 1,1,0");
    assert_eq!(conflict.stderr.matches("--rank").count(), 1, "{}", conflict.stderr);
    conflict.refused(2, &["--rank cannot be used with --symmetric"]);
}

#[test]
fn a_slip_is_named() {
    for (file, words) in [
        ("skew\nmatrix 6 x 6\npfaffians 4", "`skew-symmetric`"),
        ("sym\nmatrix 3 x 3\nminors 2", "`symmetric`"),
        ("skew-symmetric\nblock (6,1) 4", "as in (1,6)"),
        ("skew-symmetric\nmatrix 4 x 4\nblock (1,6) 4", "has 4 rows"),
        ("skew-symmetric\nblock (1,6)", "no size"),
        ("skew-symmetric\nmatrix 8 x 8\nblock (1,6)\npfaffians 4", "whole matrix"),
    ] {
        groth_on("invariants -", file).refused(2, &[words]);
    }
    groth("poly 9467182350").refused(2, &["0-based", "10,5,7,8,2,9,3,4,6,1"]);
    for (listing, kind) in
        [(groth("asms 3").ok(), "asm"), ("examples/generic.ladder\n".repeat(7), "ladder-files")]
    {
        let advice = groth_on("invariants --batch -", &listing).stdout;
        assert!(advice.contains(&format!("--lines {kind}")), "{advice}");
        groth_on(&format!("invariants --batch - --lines {kind}"), &listing).ok();
    }
}
