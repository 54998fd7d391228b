//! The manual's examples. Those that need other programs run with the `systems` tests.

use crate::support::transcript::{matches, run_all};

#[cfg(unix)]
#[test]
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
