//! Kazhdan–Lusztig polynomials and singular loci in other Lie types. Coxeter 3 is charged only for its
//! calls.

use groth::Input;

use crate::process::{
    Measured, ROOT, TIME_LIMIT, duration, groth, header, judge, peer, python, scratch,
};
use crate::schubert_varieties::sum_of_polynomials;
use crate::support::{command, data};

/// The flags of a random Schubert variety of this dimension, in an exceptional type.
fn random_variety(rng: &mut fastrand::Rng, rank: usize, length: usize) -> String {
    let mut flags = format!("--type E{rank} --schubert-variety ");
    for _ in 0..length {
        let longer = std::iter::repeat_with(|| format!("{flags}s{}", rng.usize(1..=rank)));
        flags = { longer }.find(|flags| flags.parse::<Input>().is_ok()).unwrap();
    }
    flags
}

/// groth on these lines, and the seconds of Coxeter 3 if it ends in time.
fn both(name: &str, lines: &str) -> (Measured, Option<f64>) {
    let batch = scratch("lie-lines", lines);
    let ours = groth(&["kl", "--batch", &batch, "--threads", "1", "--only", "kl-polynomial"]);
    let theirs = peer(&[&python(), &format!("{ROOT}/benches/peers.py"), "coxeter-words", &batch]);
    let seconds = theirs.map(|theirs| {
        let mut words = theirs.output.split_whitespace();
        let seconds: f64 = words.next().unwrap().parse().unwrap();
        let sums: Vec<u64> = words.map(|word| word.parse().unwrap()).collect();
        let answers = command::groth_on("kl --batch -", lines).ok();
        assert_eq!(sums, sum_of_polynomials(&answers), "Coxeter disagrees");
        seconds
    });
    println!(
        "| {name} | {ours} | {} |",
        seconds.map_or("absent, or past its limit".to_owned(), duration)
    );
    (ours, seconds)
}

pub fn targets() {
    header(&["work", "groth", "its peak memory", "Coxeter's calls"]);
    let (mut ours, mut theirs) = (0.0, Some(0.0));
    for known in data::lie_types("long_polynomials") {
        let flags = data::lie_flags(&known, &[("w", "schubert-variety"), ("x", "at")]);
        let line = flags.parse::<Input>().unwrap().to_string();
        let length = known["w"].as_array().unwrap().len();
        let (own, other) =
            both(&format!("length {length} in {}", known["type"].as_str().unwrap()), &line);
        (ours, theirs) = (ours + own.seconds, theirs.zip(other).map(|(sum, x)| sum + x));
    }

    let listing = |name: &str| command::groth(&format!("varieties --type {name}")).ok();
    let (column, of_the_column) = both("all of E6 at the identity", &listing("E6"));

    let mut rng = fastrand::Rng::with_seed(45);
    let mut ratios = Vec::from_iter((0..5).map(|_| {
        let (own, other) = both("length 45 in E7", &random_variety(&mut rng, 7, 45));
        other.unwrap_or(TIME_LIMIT.into()) / own.seconds
    }));
    ratios.sort_by(f64::total_cmp);

    let batch = scratch("lie-lines", listing("F4") + &listing("E6"));
    let loci = groth(&["singularities", "--batch", &batch, "--threads", "1"]);
    println!("| the singular loci of F4 and E6, with P and h | {loci} | |\n");

    header(&["Coxeter to groth", "measured", "target", ""]);
    judge("the long polynomials", theirs.map(|theirs| theirs / ours), 50.0..f64::INFINITY);
    judge("all of E6", of_the_column.map(|it| it / column.seconds), 3.0..f64::INFINITY);
    judge("groth's MiB for that", column.kibibytes.map(|size| size / 1024.0), 0.0..200.0);
    let median = of_the_column.map(|_| ratios[ratios.len() / 2]);
    judge(
        "E7 in the median, with Coxeter's limit where it passes that",
        median,
        50.0..f64::INFINITY,
    );
    judge(
        "all of E6 to the singular loci",
        of_the_column.map(|it| it / loci.seconds),
        1.0..f64::INFINITY,
    );
}
