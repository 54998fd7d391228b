//! Series, tangent cones and Betti tables in other Lie types, against Macaulay2 and Singular on groth's
//! exports, modulo 32003.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::process::{
    Measured, TIME_LIMIT, duration, groth, header, judge, measure, peer, scratch,
};
use crate::support::{command, data};
use crate::{betti, ladders};

/// The seconds that Singular gets for one core of F4.
const LIMIT_OF_A_CORE: f64 = 10.0;

fn h_vector(flags: &str) -> Measured {
    let words = ["hilbert", "--only", "h-vector", "--threads", "1"].into_iter();
    let found = groth(&Vec::from_iter(words.chain(flags.split(' '))));
    println!("| `{flags}` | {found} |");
    found
}

/// Its seconds for the series, or the limit if it passes that.
fn in_macaulay2(space: &str, h: &str) -> Option<f64> {
    measure(&["M2", "--version"])?;
    let script = command::groth(&format!("export --space {space} --field 32003")).ok()
        + "timed = elapsedTiming numerator reduceHilbert hilbertSeries I; print timed#0;\n\
           print demark(\", \", toString \\ last \\ listForm timed#1)";
    let Some(found) = peer(&["M2", "--script", &scratch("lie.m2", script)]) else {
        println!("| Macaulay2 on {space} | over {TIME_LIMIT} s | |");
        return Some(TIME_LIMIT.into());
    };
    let (seconds, theirs) = found.output.split_once('\n')?;
    assert_eq!(theirs, h, "Macaulay2 disagrees");
    println!("| Macaulay2 on {space} | {} | |", duration(seconds.parse().ok()?));
    seconds.parse().ok()
}

pub fn series() {
    header(&["h-vector, on one thread", "time", "peak memory"]);
    let ladder = groth(&["hilbert", &ladders::file(100), "--only", "h-vector", "--threads", "1"]);
    println!("| B(100) | {ladder} |");
    let of_ladder = [
        ("--space LG(20,40) --mu 10,9,8,7,6,5,4,3,2,1 --at w0", 5.0),
        ("--space E8/P4", 1.0),
        ("--space E8/B", 1.0),
    ]
    .map(|(flags, target)| (flags, h_vector(flags).seconds / ladder.seconds, target));
    let of_macaulay2 = ["LG(5,10)", "E7/P7"].map(|space| {
        let ours = h_vector(&format!("--space {space}"));
        (space, in_macaulay2(space, &ours.output), ours.seconds)
    });
    println!();
    header(&["input", "groth, on one thread", "its peak memory", "`minimalBetti`"]);
    let of_betti = betti::least_ratio(&["--type A2 --weight 4,0"]);
    println!();
    header(&["ratio", "measured", "target", ""]);
    for (flags, ratio, target) in of_ladder {
        judge(&format!("`{flags}` to B(100)"), Some(ratio), 0.0..target);
    }
    for (space, theirs, ours) in of_macaulay2 {
        if theirs.is_none_or(|seconds| seconds >= 1.0) {
            judge(
                &format!("Macaulay2 to groth on {space}"),
                theirs.map(|it| it / ours),
                100.0..f64::INFINITY,
            );
        }
    }
    judge("`minimalBetti` to groth", of_betti, 10.0..f64::INFINITY);
}

/// The flags of the core at each point of each Schubert variety.
fn cores(group: &str) -> Vec<String> {
    let varieties = command::groth(&format!("varieties --type {group}")).ok();
    let points = |variety| command::groth(&format!("points {variety} --classes")).ok();
    let lines: String = varieties.lines().map(points).collect();
    let answers = command::groth_on("cone --batch - --only core", lines).ok();
    let of_a_line = |line: &str| {
        let mut core = serde_json::from_str::<Value>(line).unwrap()["core"].take();
        core["type"] = group.into();
        (core["v"][0] != Value::Null).then(|| data::lie_flags(&core, &[("v", "v"), ("w", "w")]))
    };
    answers.lines().filter_map(of_a_line).collect::<BTreeSet<_>>().into_iter().collect()
}

fn cones_of_groth(cores: &[String]) -> (Measured, String) {
    let (batch, path) = (scratch("cores", cores.join("\n")), scratch("cones-of-groth", ""));
    let found =
        groth(&["cone", "--batch", &batch, "--only", "h-vector", "--threads", "1", "-o", &path]);
    let of_a_line = |line: &str| {
        let h = serde_json::from_str::<Value>(line).unwrap()["h_vector"].to_string();
        h.replace(['[', '"', ']'], "") + ",0\n"
    };
    (found, std::fs::read_to_string(path).unwrap().lines().map(of_a_line).collect())
}

/// Its seconds under the local order, or the limit if it passes that.
fn in_singular(cores: &[String], limit: f64, expected: &str) -> Option<f64> {
    measure(&["Singular", "-q", "-c", "quit;"])?;
    let statements = |core: &String| {
        let script = command::groth(&format!("export {core} --to singular --field 32003")).ok();
        script.replace("), dp;", "), ds;") + "string(hilb(std(J), 2));\n"
    };
    let script =
        scratch("cores.sing", cores.iter().map(statements).collect::<String>() + "quit;\n");
    let Some(found) = measure(&["timeout", &limit.to_string(), "Singular", "-q", &script]) else {
        return Some(limit);
    };
    assert!(expected.starts_with(&found.output) && !found.output.is_empty(), "Singular disagrees");
    Some(found.seconds)
}

pub fn cones() {
    header(&["cores", "groth, with its equations", "its peak memory", "Singular, without them"]);
    let compare = |name: &str, cores: &[String], limit: f64| {
        let (ours, expected) = cones_of_groth(cores);
        let theirs = in_singular(cores, limit, &expected);
        let over = if theirs == Some(limit) { "over " } else { "" };
        println!("| {name} | {ours} | {over}{} |", theirs.map_or("absent".to_owned(), duration));
        theirs.map(|seconds| (seconds, seconds / ours.seconds))
    };
    let classical = ["B4", "C4", "D4"].map(|group| {
        let all = cores(group);
        (group, compare(&format!("all {} of {group}", all.len()), &all, TIME_LIMIT.into()))
    });
    let mut of_f4 = cores("F4");
    fastrand::Rng::with_seed(38).shuffle(&mut of_f4);
    let times =
        of_f4.chunks(1).take(30).filter_map(|core| compare("one of F4", core, LIMIT_OF_A_CORE));
    let least = times.filter(|time| time.0 >= 1.0).map(|time| time.1).min_by(f64::total_cmp);
    println!();
    header(&["Singular to groth", "measured", "target", ""]);
    for (group, found) in classical {
        judge(group, found.map(|time| time.1), 1.0..f64::INFINITY);
    }
    judge("the least in F4, where Singular needs a second", least, 10.0..f64::INFINITY);
}
