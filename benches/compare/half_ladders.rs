//! Symmetric and Pfaffian ladders, against Macaulay2 and against ordinary ladders.

use crate::ladders;
use crate::process::{groth, header, judge, measure, peer, scratch};
use crate::support::command::groth_on;

/// S(n): a square of side n/4 is cut from each end of the diagonal.
fn text(n: usize) -> String {
    let (cut, rest) = (n / 4, n - n / 4);
    format!("symmetric\nlambda = {n}^{rest} {rest}^{cut}\nmu = {cut}^{cut}\nminors {}\n", cut + 1)
}

fn file(n: usize) -> String {
    scratch(&format!("s{n}.ladder"), text(n))
}

/// The time of Macaulay2 over that of groth, on the largest S(n) that it does in ten seconds.
fn against_macaulay2() -> Option<f64> {
    let runs = (8..).map_while(|n| {
        let script = groth_on("export - --field 32003", text(n)).ok()
            + "print demark(\", \", apply(listForm numerator reduceHilbert hilbertSeries I, toString @@ last))";
        let theirs = peer(&["M2", "--script", &scratch("symmetric.m2", script)])?;
        let ours = groth(&["hilbert", &file(n), "--only", "h-vector"]);
        assert_eq!(theirs.output, ours.output, "Macaulay2 disagrees");
        println!("| S({n}), by Macaulay2 | {theirs} |\n| S({n}), by groth | {ours} |");
        (theirs.seconds <= 10.0).then_some(theirs.seconds / ours.seconds)
    });
    runs.last()
}

pub fn targets() {
    header(&["work", "time", "peak memory"]);
    let ratio = against_macaulay2();
    let timed = |name: &str, arguments: &[&str]| {
        let run = groth(arguments);
        println!("| {name} | {run} |");
        run
    };
    let h = |name: &str, file: &str| timed(name, &["hilbert", file, "--only", "h-vector"]);
    let [.., hundred, _] =
        [25, 50, 75, 100, 125].map(|n| h(&format!("the h-vector of S({n})"), &file(n)));
    let generic = h("the h-vector of B(100)", &ladders::file(100));
    let pfaffians = scratch("pfaffians.ladder", "skew-symmetric\nmatrix 150 x 150\npfaffians 40");
    let pfaffians = h("the 40-Pfaffians of 150 x 150", &pfaffians);
    let cut: Vec<_> = (0..149).rev().map(|part| part.to_string()).collect();
    let behind =
        scratch("behind.ladder", format!("lambda = 149^149\nmu = {}\nminors 20", cut.join(" ")));
    let behind = h("the ordinary ladder behind them", &behind);
    assert_eq!(pfaffians.output, behind.output);
    let regularity = timed("the regularity of S(1000)", &["invariants", &file(1000)]);
    let start = measure(&["M2", "--script", &scratch("empty.m2", "")]);

    println!();
    header(&["ratio", "measured", "target", ""]);
    judge("Macaulay2 to groth", ratio, 1000.0..f64::INFINITY);
    judge("S(100) to B(100)", Some(hundred.seconds / generic.seconds), 0.0..20.0);
    judge("the MiB of S(100)", hundred.kibibytes.map(|size| size / 1024.0), 0.0..100.0);
    judge("the Pfaffians to their ladder", Some(pfaffians.seconds / behind.seconds), 0.0..1.1);
    judge(
        "Macaulay2's start to S(1000)",
        start.map(|run| run.seconds / regularity.seconds),
        1.0..f64::INFINITY,
    );
}
