//! The manual's examples. Those that need other programs run with the `systems` tests.

use crate::support::transcript::{exit_code, matches, run_all};

#[test]
#[cfg_attr(not(unix), ignore = "needs a POSIX shell")]
fn every_example_prints_what_the_manual_shows() {
    assert!(run_all("console") >= 25);
}

#[test]
fn a_transcript_must_match_line_for_line() {
    assert!(matches(&["a", "...", "d"], &["a", "b", "c", "d"]));
    assert!(
        !matches(&["a", "...", "d"], &["a", "d", "e"])
            && !matches(&["a"], &["b"])
            && !matches(&[], &["a"])
    );
}

#[test]
fn a_transcript_implies_one_exit_code() {
    assert_eq!(exit_code("groth", &["line,v,w,note,error", "no error here"]), 0);
    assert_eq!(exit_code("groth", &["a route is skipped: over the memory limit of 1 MiB"]), 0);
    assert_eq!(exit_code("groth", &["error: 2 is repeated", "help: ..."]), 2);
    assert_eq!(
        exit_code("groth", &[r#"{"line":1,"error":"7, over the limit of 5"}"#, "error: x"]),
        3
    );
    assert_eq!(exit_code("groth  # exit 1", &["error: x"]), 1);
}
