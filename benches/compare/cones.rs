//! Tangent cones, against Singular's standard bases under the local order `ds`, modulo 32003.

use groth::ideal::{Entry, Ideal};
use groth::{Budget, Cell, Pair, perm};

use crate::process::{TIME_LIMIT, duration, groth, header, judge, measure, peer, scratch, verdict};
use crate::support::command::BINARY;
use crate::support::{data, random};

/// Singular should take this many times as long, and groth at most this many MiB.
const TARGET_RATIO: f64 = 10.0;
const TARGET_MEMORY: f64 = 256.0;

/// Statements that print the h-vector of the cone. The minors are the ones that groth starts from.
fn in_singular(pair: &Pair) -> String {
    let ideal = Ideal::of_pair(pair, &Budget::default()).unwrap();
    let variables: Vec<_> = ideal.variables().collect();
    let entry = |cell| match ideal.entry(cell) {
        Entry::Variable => format!("z({})", 1 + variables.iter().position(|&x| x == cell).unwrap()),
        Entry::One => "1".to_owned(),
        _ => "0".to_owned(),
    };
    let minors = ideal.blocks().iter().map(|block| {
        let (rows, columns) = (block.rows(), block.columns());
        let cells = rows.iter().flat_map(|&i| columns.iter().map(move |&j| Cell::new(i, j)));
        let entries = cells.map(entry).collect::<Vec<_>>().join(",");
        format!("minor(matrix(ideal({entries}),{},{}),{})", rows.len(), columns.len(), block.size())
    });
    let (count, minors) = (variables.len(), minors.collect::<Vec<_>>().join("+"));
    format!("ring R=32003,z(1..{count}),ds; string(hilb(std({minors}),2)); kill R;\n")
}

fn batch_file(name: &str, pairs: impl Iterator<Item = Pair>) -> String {
    scratch(name, pairs.map(|pair| format!("{} {}\n", pair.v(), pair.w())).collect::<String>())
}

/// The numbers on each line of a file, after the last `start` in it, without zeros at the end.
fn h_vectors(path: &str, start: &str) -> Vec<Vec<u64>> {
    let of_line = |line: &str| {
        let digits = line.rsplit(start).next().unwrap().split(|c: char| !c.is_ascii_digit());
        let mut h: Vec<u64> = digits.filter_map(|digits| digits.parse().ok()).collect();
        h.truncate(h.iter().rposition(|&x| x != 0).map_or(0, |last| last + 1));
        h
    };
    std::fs::read_to_string(path).unwrap().lines().map(of_line).collect()
}

fn against_singular(name: &str, cores: &[Pair]) {
    let batch = batch_file("cores", cores.iter().cloned());
    let script =
        scratch("cores.sing", cores.iter().map(in_singular).collect::<String>() + "quit;\n");
    let [ours, theirs] = ["cones-of-groth", "cones-of-singular"].map(|name| scratch(name, ""));
    let own =
        groth(&["cone", "--batch", &batch, "--only", "h-vector", "--threads", "1", "-o", &ours]);
    let Some(_) = measure(&["Singular", "-q", "-c", "quit;"]) else {
        return println!("| {name} | {} | {own} | absent | | | | |", cores.len());
    };
    let finished = peer(&["sh", "-c", "exec Singular -q \"$0\" > \"$1\"", &script, &theirs]);
    let [ours, mut theirs] = [&ours, &theirs].map(|path| h_vectors(path, "h_vector"));
    let (shown, ratio, hedge) = match &finished {
        Some(run) => (run.to_string(), run.seconds / own.seconds, ""),
        None => {
            // Its last words on being stopped are no answer.
            theirs.truncate(
                theirs.iter().take_while(|h| h.first() == Some(&1) && h.len() > 1).count(),
            );
            let shown = format!("over {TIME_LIMIT} s, with {} done |", theirs.len());
            (shown, f64::from(TIME_LIMIT) / own.seconds, "over ")
        }
    };
    let is_whole = finished.is_none() || theirs.len() == ours.len();
    assert!(is_whole && ours.starts_with(&theirs), "Singular disagrees on {name}");
    let is_met =
        ratio >= TARGET_RATIO && own.kibibytes.is_none_or(|size| size / 1024.0 <= TARGET_MEMORY);
    let target = format!("at least {TARGET_RATIO}, in {TARGET_MEMORY} MiB | {}", verdict(is_met));
    println!("| {name} | {} | {own} | {shown} | {hedge}{ratio:.0} | {target} |", cores.len());
}

pub fn cones() {
    header(&[
        "h-vectors",
        "cores",
        "groth, one thread",
        "peak memory",
        "Singular",
        "peak memory",
        "ratio",
        "target",
        "",
    ]);
    let cores: Vec<_> = perm::cores(8).unwrap().collect();
    against_singular("size 8", &cores);
    // groth computes symmetric cores once. This is the race without that advantage.
    against_singular("size 8, up to symmetry", &Vec::from_iter(perm::cores(8).unwrap().classes()));
    let large: Vec<_> = data::cones().large_cores.iter().map(data::KnownCone::pair).collect();
    against_singular("sizes 12 and 13", &large);

    println!();
    header(&["with the certificate", "time", "peak memory"]);
    let pipeline = "\"$0\" pairs 8 --cores | \"$0\" cone --batch -";
    println!(
        "| `pairs 8 --cores` into `cone --batch -` | {} |",
        measure(&["sh", "-c", pipeline, BINARY]).unwrap()
    );
    println!(
        "| the cores of sizes 12 and 13 | {} |",
        groth(&["cone", "--batch", &batch_file("cores", large.into_iter())])
    );

    // Four essential boxes with different ranks, at the most singular point and at another.
    let w = "1..10,66..75,11..20,51..65,21..30,41..50,31..40,76..100";
    for v in ["100..1", "96..100,95..4,1,2,3"] {
        let seconds = groth(&["cone", v, w, "--only", "h-vector"]).seconds;
        println!("\nThe h-vector of the vexillary pair {v} {w}: {}", duration(seconds));
    }
}

/// `cone` with its certificate, beside h alone, and beside the groth that `GROTH_BENCH_BASE` names.
pub fn certificates() {
    let mut rng = fastrand::Rng::with_seed(12);
    let cores =
        std::iter::repeat_with(|| random::pair(&mut rng, 14).core(&Budget::default()).unwrap())
            .flatten();
    let large = batch_file("cores-12", cores.filter(|core| core.v().size() == 12).take(100));
    let shard = batch_file("cores-10", perm::cores(10).unwrap().classes().shard(1, 2000).unwrap());
    let cone = |program, batch, flags: &[&str]| {
        measure(&[&[program, "cone", "--threads", "1", "--batch", batch], flags].concat())
    };
    let base = std::env::var("GROTH_BENCH_BASE").unwrap_or_default();
    header(&["cores", "`cone`", "peak memory", "h alone", "peak memory", "the other groth"]);
    let times =
        [("100 of size 12", &large), ("a shard of size 10", &shard)].map(|(name, batch)| {
            let [whole, h] =
                [&[][..], &["--only", "h-vector"]].map(|flags| cone(BINARY, batch, flags).unwrap());
            let other = cone(&base, batch, &[]).map(|run| run.seconds);
            println!(
                "| {name} | {whole} | {h} | {} |",
                other.map_or("absent".to_owned(), duration)
            );
            (whole.seconds / h.seconds, other.map(|other| other / whole.seconds))
        });
    println!();
    header(&["ratio", "measured", "target", ""]);
    judge("`cone` to h alone, at size 12", Some(times[0].0), 0.0..1.5);
    judge("the other groth to this one, at size 10", times[1].1, 5.0..f64::INFINITY);
}
