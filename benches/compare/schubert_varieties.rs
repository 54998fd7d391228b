//! `groth kl` against Coxeter 3, which is charged only for its call; and `groth singularities`.

use std::process::Command;

use crate::process::{ROOT, duration, groth, header, judge, measure, peer, python};
use crate::support::command::{BINARY, run};
use crate::support::{data, random};

const GIBIBYTE: f64 = (1 << 20) as f64;

pub fn against_coxeter() {
    header(&["W", "U", "groth", "peak memory", "Coxeter's call", "its peak memory", "ratio"]);
    let (mut ratios, mut memory) = (Vec::new(), None::<f64>);
    for known in data::kazhdan_lusztig().iter().filter(|known| known.seconds.is_some()) {
        let (w, at) = (known.w.to_string(), known.at.to_string());
        let ours = groth(&["kl", "--schubert-variety", &w, "--at", &at, "--threads", "1"]);
        let script = format!("{ROOT}/benches/peers.py");
        let Some(mut theirs) = peer(&[&python(), &script, "coxeter", &at, &w]) else {
            println!("| {w} | {at} | {ours} | absent, or past its limit | | |");
            continue;
        };
        let mut words = theirs.output.split_whitespace();
        theirs.seconds = words.next().unwrap().parse().unwrap();
        let coefficients: Vec<u64> = words.map(|word| word.parse().unwrap()).collect();
        assert_eq!(coefficients, known.kl_polynomial, "Coxeter disagrees");
        println!("| {w} | {at} | {ours} | {theirs} | {:.0} |", theirs.seconds / ours.seconds);
        ratios.push(theirs.seconds / ours.seconds);
        if let Some((ours, theirs)) = ours.kibibytes.zip(theirs.kibibytes.filter(|&k| k > GIBIBYTE))
        {
            memory = Some(memory.map_or(theirs / ours, |least| least.min(theirs / ours)));
        }
    }
    ratios.sort_by(f64::total_cmp);
    println!();
    header(&["Coxeter to groth", "measured", "target", ""]);
    judge("the median time", ratios.get(ratios.len() / 2).copied(), 100.0..f64::INFINITY);
    judge("the least ratio of times", ratios.first().copied(), 1.0..f64::INFINITY);
    judge("the least of memory, where it needs 1 GiB", memory, 10.0..f64::INFINITY);

    let (w, at) =
        ("13,9,2,1,14,10,5,3,16,11,6,4,12,7,15,8", "6,5,2,1,10,9,4,3,14,13,8,7,12,11,16,15");
    let found = groth(&["kl", "--schubert-variety", w, "--at", at]);
    println!("\nMcLarnan and Warrington's pair in S_16: | {found} |");
}

/// Every P_{x,w} under random w, with the listing. Coxeter 3 is charged for its interval and its calls.
pub fn column() {
    header(&["W", "points", "points and kl", "Coxeter's calls", "ratio"]);
    let mut rng = fastrand::Rng::with_seed(36);
    let mut ratios = Vec::new();
    for _ in 0..9 {
        let w = random::permutation(&mut rng, 9).to_string();
        let pipeline = r#""$0" points "$1" | "$0" kl --batch - --threads 1 --only kl-polynomial"#;
        let ours = measure(&["sh", "-c", pipeline, BINARY, &w]).expect("the pipeline failed");
        let answers = run(Command::new("sh").args(["-c", pipeline, BINARY, &w]), b"").ok();
        let (points, time) = (answers.lines().count(), duration(ours.seconds));
        let script = format!("{ROOT}/benches/peers.py");
        let Some(theirs) = peer(&[&python(), &script, "coxeter-column", &w]) else {
            println!("| {w} | {points} | {time} | absent, or past its limit | |");
            continue;
        };
        let mut words = theirs.output.split_whitespace();
        let seconds: f64 = words.next().unwrap().parse().unwrap();
        let sums: Vec<u64> = words.map(|word| word.parse().unwrap()).collect();
        assert_eq!(sums, sum_of_polynomials(&answers), "Coxeter disagrees");
        ratios.push(seconds / ours.seconds);
        println!(
            "| {w} | {points} | {time} | {} | {:.0} |",
            duration(seconds),
            seconds / ours.seconds
        );
    }
    ratios.sort_by(f64::total_cmp);
    println!();
    header(&["Coxeter to groth", "measured", "target", ""]);
    judge("the median time", ratios.get(ratios.len() / 2).copied(), 20.0..f64::INFINITY);
}

pub fn sum_of_polynomials(answers: &str) -> Vec<u64> {
    let mut sums = Vec::new();
    for line in answers.lines() {
        let answer: serde_json::Value = serde_json::from_str(line).unwrap();
        let coefficients = answer["kl_polynomial"].as_array().unwrap();
        sums.resize(sums.len().max(coefficients.len()), 0);
        for (sum, coefficient) in sums.iter_mut().zip(coefficients) {
            *sum += coefficient.as_str().unwrap().parse::<u64>().unwrap();
        }
    }
    sums
}

/// Where groth is no better than the start of a process, and where it gives no answer.
pub fn easy_and_hard() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mut ours = Vec::new();
    let mut theirs = Vec::new();
    for _ in 0..9 {
        let w = random::permutation(&mut rng, 10).to_string();
        ours.push(groth(&["kl", "--schubert-variety", &w, "--threads", "1"]).seconds);
        let script = format!("{ROOT}/benches/peers.py");
        let found = peer(&[&python(), &script, "coxeter", "1,2,3,4,5,6,7,8,9,10", &w]);
        theirs.extend(
            found.and_then(|found| found.output.split_whitespace().next()?.parse::<f64>().ok()),
        );
    }
    let [ours, theirs] = [ours, theirs].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times.get(times.len() / 2).map_or("absent".to_owned(), |&median| duration(median))
    });
    header(&["W, at the identity", "groth", "Coxeter's call"]);
    println!("| the median of 9 random ones in S_10 | {ours} | {theirs} |");
    for w in ["6..10,1..5", "7..12,1..6"] {
        let found = measure(&[BINARY, "kl", "--schubert-variety", w, "--timeout", "30"]);
        let time = found.map_or("no answer in 30 s".to_owned(), |found| duration(found.seconds));
        println!("| {w} | {time} | |");
    }
}

pub fn singularities() {
    header(&["size of a random W", "time", "peak memory"]);
    for n in [25, 50, 100, 200] {
        let w = random::permutation(&mut fastrand::Rng::with_seed(19), n).to_string();
        println!(
            "| {n} | {} |",
            groth(&["singularities", &w, "--format", "json", "--threads", "1"])
        );
    }
}

pub fn vexillary() {
    let ladder = ["--matrix", "100x100", "--minors", "34", "--threads", "1"];
    let kl = groth(&[&["kl"], &ladder[..]].concat());
    let h = groth(&[&["hilbert", "--only", "h-vector"], &ladder[..]].concat());
    header(&["the 34-minors of 100 x 100", "time", "peak memory"]);
    println!("| `kl` | {kl} |\n| the h-vector | {h} |\n");
    header(&["", "measured", "target", ""]);
    judge("`kl` to the h-vector", Some(kl.seconds / h.seconds), 0.0..1.0);
}
