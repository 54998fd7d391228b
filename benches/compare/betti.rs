//! Betti tables, against Macaulay2's `minimalBetti` on the same ideal and prime.

use crate::process::{Measured, duration, groth, header, judge, peer, scratch};
use crate::support::command;

const LADDERS: [&str; 3] = [
    "--lambda 6,6,6,5,4 --mu 1 --minors 3",
    "--lambda 5,5,5,5,3 --mu 2,1 --minors 2",
    "--lambda 6,6,6,6,5 --mu 2,1 --minors 3",
];

const OTHERS: [&str; 3] = [
    "--symmetric --lambda 6^5,5 --mu 1 --minors 3",
    "--symmetric --lambda 6^5,5 --minors 3",
    "--matrix 5x5 --rank 5,4,2 --rank 3,5,2 --rank 2,3,1",
];

/// Below this many seconds, Macaulay2's time sets no target.
const LONG: f64 = 5.0;

fn ours(input: &str, threads: &str) -> Measured {
    let flags = ["betti", "--field", "32003", "--format", "json", "--threads", threads];
    groth(&[&flags[..], &Vec::from_iter(input.split(' '))].concat())
}

/// The seconds of `minimalBetti` alone, in the order that suits it, and its table as JSON.
fn theirs(input: &str) -> Option<(f64, String)> {
    let script = command::groth(&format!("export {input} --field 32003")).ok()
        + "S = (coefficientRing R)(monoid[Variables => numgens R]); I = sub(I, vars S);\n\
           timed = elapsedTiming minimalBetti I; print timed#0; B = timed#1;\n\
           count = (j, i) -> if B#?(i, {i + j}, i + j) then B#(i, {i + j}, i + j) else 0;\n\
           print toString table(1 + regularity B, 1 + pdim B, count)";
    let output = peer(&["M2", "--script", &scratch("betti.m2", script)])?.output;
    let (seconds, table) = output.trim().split_once('\n')?;
    Some((seconds.parse().ok()?, table.replace('{', "[").replace('}', "]").replace(' ', "")))
}

/// The least ratio of the times, over the inputs on which Macaulay2 takes long.
pub fn least_ratio(inputs: &[&str]) -> Option<f64> {
    let ratios = inputs.iter().filter_map(|input| {
        let ours = ours(input, "1");
        let Some((seconds, table)) = theirs(input) else {
            println!("| `{input}` | {ours} | absent, or no answer in time |");
            return None;
        };
        assert!(
            ours.output.replace('"', "").contains(&format!("betti:{table},")),
            "Macaulay2 disagrees"
        );
        println!("| `{input}` | {ours} | {} |", duration(seconds));
        (seconds >= LONG).then_some(seconds / ours.seconds)
    });
    ratios.min_by(f64::total_cmp)
}

pub fn targets() {
    header(&["input", "groth, on one thread", "its peak memory", "`minimalBetti`"]);
    let ladders = least_ratio(&LADDERS);
    let others = least_ratio(&OTHERS);
    let large = ours("--matrix 5x6 --minors 3", "2");
    println!("| the 3-minors of 5 x 6, on two threads | {large} | |");
    let small = theirs("--matrix 4x5 --minors 2").map(|found| found.0);
    println!("| the 2-minors of 4 x 5 | | | {} |", small.map_or("absent".to_owned(), duration));
    let formula = groth(&["betti", "--matrix", "12x12", "--minors", "3"]);
    println!("| the 3-minors of 12 x 12, by the formula | {formula} | |\n");

    header(&["ratio", "measured", "target", ""]);
    judge("Macaulay2 to groth, on ladders", ladders, 100.0..f64::INFINITY);
    judge("the same, on symmetric ladders and rank conditions", others, 10.0..f64::INFINITY);
    let ratio = small.map(|seconds| seconds / large.seconds);
    judge("Macaulay2 on 4 x 5 to groth on 5 x 6", ratio, 1.0..f64::INFINITY);
    judge("the MiB of 5 x 6", large.kibibytes.map(|size| size / 1024.0), 0.0..200.0);
}
