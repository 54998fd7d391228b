//! The routes for large inputs, each against the plainer route to the same answer.

use std::time::Instant;

use groth::hilbert::Method;
use groth::{BigInt, Budget, Ladder, Question, Variety};
use num_integer::Integer;

use crate::ladders::{file, macaulay2_starting, peers_on_b8};
use crate::process::{Measured, duration, groth, header, judge, scratch};
use crate::support::benchmark_ladder;

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

fn variety(text: &str) -> Variety {
    text.parse::<Ladder>().unwrap().into()
}

/// B(n, r): the shape of B(n) with all its r-minors.
fn with_minors(n: usize, r: usize) -> String {
    let text = benchmark_ladder(n);
    format!("{}minors {r}\n", &text[..text.find("minors").unwrap()])
}

fn judge_memory(name: &str, run: &Measured) {
    judge(&format!("MiB for {name}"), run.kibibytes.map(|size| size / 1024.0), 0.0..256.0);
}

/// The estimate of [`Variety::cost`] should be within a factor of 3.
fn judge_estimate(name: &str, variety: &Variety, question: Question, seconds: f64) {
    let estimate =
        variety.cost(question, &Budget::default()).unwrap().time().unwrap().as_secs_f64();
    let factor = (estimate / seconds).max(seconds / estimate);
    judge(
        &format!("error factor of the estimate, {} for {name}", duration(estimate)),
        Some(factor),
        0.0..3.0,
    );
}

/// The whole command against the determinant by the heap, which is charged only for its call.
fn against_the_heap(inputs: &[(&str, String, f64)]) {
    header(&["input", "by the heap", "`hilbert --only h-vector`", "peak memory"]);
    let rows = inputs.iter().map(|(name, text, _)| {
        let (h, by_heap) = timed(|| {
            variety(text).h_polynomial_by(Method::Determinant, &Budget::default()).unwrap()
        });
        let run = groth(&["hilbert", &scratch("routes.ladder", text), "--only", "h-vector"]);
        let expected: Vec<_> = h.coefficients().iter().map(ToString::to_string).collect();
        assert!(
            (expected.join(", ") + "\n").starts_with(&run.output),
            "{name}: the routes disagree"
        );
        println!("| {name} | {} | {run} |", duration(by_heap));
        (by_heap, run)
    });
    let rows: Vec<_> = rows.collect();
    println!();
    header(&["ratio", "measured", "target", ""]);
    for ((name, text, target), (by_heap, run)) in inputs.iter().zip(rows) {
        judge(
            &format!("heap / paths, {name}"),
            Some(by_heap / run.seconds),
            *target..f64::INFINITY,
        );
        judge_memory(name, &run);
        judge_estimate(name, &variety(text), Question::Series, run.seconds);
    }
}

pub fn small_minors() {
    against_the_heap(&[
        ("2-minors of 1000 × 1000", "matrix 1000 x 1000\nminors 2".to_owned(), 200.0),
        ("B(300, 5)", with_minors(300, 5), 20.0),
        ("B(200, 11)", with_minors(200, 11), 20.0),
    ]);
}

pub fn large_ladders() {
    against_the_heap(&[("B(160)", benchmark_ladder(160), 3.0)]);
    let run = groth(&["hilbert", &file(250), "--only", "h-vector"]);
    judge("seconds for B(250)", Some(run.seconds), 0.0..60.0);
    judge_memory("B(250)", &run);
    judge_estimate("B(250)", &variety(&benchmark_ladder(250)), Question::Series, run.seconds);
}

/// From D. Anderson, G. Panova and L. Petrov, *Computation and sampling for Schubert
/// specializations* (arXiv:2603.20104).
const MULTIPLICITIES: [(&str, &str); 4] = [
    ("1,3,2,7..4,17..8", "3050684475186219300000"),
    ("1,3,2,8..4,21..9", "8485219435686617197311973864200000"),
    ("1,3,2,7,6,5,17,4,16..8", "3272424600397137120000"),
    ("1,3,2,7,6,5,18,4,17..8", "2283744465972732243487500"),
];

pub fn matrix_schubert() {
    header(&["process", "time", "peak memory"]);
    let start_up = macaulay2_starting();
    let [on_b8, _] = peers_on_b8(false).map(|run| run.map(|run| run.seconds));
    let only = |what: &str, u: &str| {
        let run = groth(&["hilbert", "--matrix-schubert", u, "--only", what]);
        println!("| `--only {what}`, {u} | {run} |");
        run
    };
    let [layered, large] =
        [MULTIPLICITIES[0].0, "1,4..2,15..5,42..16,100..43"].map(|u| only("h-vector", u));
    let [_, _, third, fourth] = MULTIPLICITIES.map(|(u, expected)| {
        let run = only("multiplicity", u);
        assert_eq!(run.output.trim(), expected, "{u}");
        run
    });
    println!();
    header(&["ratio", "measured", "target", ""]);
    let ratio = |peer: Option<f64>, run: &Measured| peer.map(|peer| peer / run.seconds);
    judge(
        "Macaulay2 starting / layered h-vector, size 17",
        ratio(start_up, &layered),
        1.0..f64::INFINITY,
    );
    judge_memory("that h-vector", &layered);
    judge("seconds for the layered h-vector, size 100", Some(large.seconds), 0.0..10.0);
    judge("Macaulay2 on B(8) / third multiplicity", ratio(on_b8, &third), 1.0..f64::INFINITY);
    judge("seconds for the fourth multiplicity", Some(fourth.seconds), 0.0..60.0);
}

/// The Hilbert polynomial as text, the plain way: Horner's rule on `BigInt`s, and lowest terms by
/// gcds with products of 64 consecutive integers, on two threads.
fn plainly(in_binomials: &[BigInt]) -> Vec<String> {
    let d = in_binomials.len();
    let (mut scaled, mut factorial) = (Vec::<BigInt>::new(), BigInt::from(1));
    for (j, c) in in_binomials.iter().enumerate().rev() {
        let mut lower = BigInt::ZERO;
        for own in &mut scaled {
            lower += &*own * (j + 1);
            std::mem::swap(own, &mut lower);
        }
        scaled.push(lower);
        factorial *= if j + 1 == d { 1 } else { j + 1 };
        scaled[0] += c * &factorial;
    }
    let factors =
        (1..d).step_by(64).map(|from| (from..d.min(from + 64)).map(BigInt::from).product());
    let factors: Vec<BigInt> = factors.collect();
    let fraction = |numerator: &BigInt| {
        factors.iter().fold((numerator.clone(), BigInt::from(1)), |(above, below), factor| {
            let common = (&above % factor).gcd(factor);
            (above / &common, below * (factor / common))
        })
    };
    let every_other =
        |from: usize| scaled.iter().skip(from).step_by(2).map(fraction).collect::<Vec<_>>();
    let halves = std::thread::scope(|scope| {
        let odd = scope.spawn(|| every_other(1));
        [every_other(0), odd.join().unwrap()]
    });
    let text = |k: usize| match &halves[k % 2][k / 2] {
        (above, below) if *below == 1.into() => above.to_string(),
        (above, below) => format!("{above}/{below}"),
    };
    (0..d).map(text).collect()
}

pub fn hilbert_polynomial() {
    let (variety, budget) = (variety(&benchmark_ladder(100)), Budget::default().with_threads(2));
    let (series, of_series) = timed(|| variety.series(&budget).unwrap());
    let (expected, plain) =
        timed(|| plainly(&series.hilbert_polynomial_in_binomials(&budget).unwrap()));
    let (found, of_library) = timed(|| series.hilbert_polynomial(&budget).unwrap());
    assert!(found.iter().map(ToString::to_string).eq(expected), "the routes disagree");

    header(&["B(100), two threads", "time", "peak memory"]);
    println!("| by plain big integers | {} | |", duration(of_series + plain));
    let [in_powers, _] = ["", " --basis binomial"].map(|basis| {
        let (command, input) = (format!("hilbert --polynomial{basis}"), file(100));
        let run = groth(&command.split(' ').chain([&input, "--threads", "2"]).collect::<Vec<_>>());
        println!("| `{command}` | {run} |");
        run
    });
    println!();
    header(&["ratio", "measured", "target", ""]);
    judge(
        "plain / `hilbert --polynomial`",
        Some((of_series + plain) / in_powers.seconds),
        10.0..f64::INFINITY,
    );
    judge_estimate(
        "the library's part",
        &variety,
        Question::HilbertPolynomial,
        of_series + of_library,
    );
}
