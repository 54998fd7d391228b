//! Seeded, nearly uniform alternating sign matrices. MatrixSchubert is charged only for its calls.

use groth::{Asm, Cell};

use crate::process::{
    Measured, TIME_LIMIT, groth, header, judge, measure, newer_macaulay2, peer, scratch,
};
use crate::support::command::BINARY;
use crate::support::random;

fn sample(n: usize, count: usize) -> Vec<Asm> {
    let mut rng = fastrand::Rng::with_seed(n as u64);
    (0..count).map(|_| random::asm(&mut rng, n)).collect()
}

fn median(mut all: Vec<f64>) -> Option<f64> {
    all.sort_by(f64::total_cmp);
    all.get(all.len() / 2).copied()
}

/// The seconds of one expression in the matrix `A`, and its value.
fn in_macaulay2(asm: &Asm, before: &str, expression: &str) -> Option<(f64, String)> {
    let rows = format!("{:?}", Vec::from_iter(asm.rows().map(Vec::from_iter)))
        .replace('[', "{")
        .replace(']', "}");
    let script = format!(
        "needsPackage \"MatrixSchubert\"; A = matrix {rows}; {before} timed = elapsedTiming ({expression}); print(toString timed#0 | \" \" | toString timed#1)"
    );
    let output = peer(&[&newer_macaulay2(), "--script", &scratch("asm.m2", script)])?.output;
    let (seconds, value) = output.trim().split_once(' ')?;
    Some((seconds.parse().ok()?, value.to_owned()))
}

fn on_one_thread(arguments: &[&str]) -> Measured {
    groth(&[arguments, &["--threads", "1"]].concat())
}

/// Over a sample in one batch, so that the start of groth counts once. It is a lower bound if
/// MatrixSchubert runs out of time.
fn against_matrix_schubert() -> Option<f64> {
    let all = sample(7, 5);
    let batch = scratch("asms", all.iter().map(|asm| format!("{asm}\n")).collect::<String>());
    let ours = on_one_thread(&["invariants", "--batch", &batch, "--lines", "asm"]);
    let theirs = all.iter().zip(ours.output.lines()).map(|(asm, line)| {
        let Some((seconds, value)) = in_macaulay2(asm, "", "schubertRegularity A, isSchubertCM A")
        else {
            println!("| MatrixSchubert does not finish {asm}, and is charged {TIME_LIMIT} s | | |");
            return f64::from(TIME_LIMIT);
        };
        let found: serde_json::Value = serde_json::from_str(line).unwrap();
        assert_eq!(
            value,
            format!("({},{})", found["regularity"], found["cohen_macaulay"]),
            "{asm}"
        );
        seconds
    });
    in_macaulay2(&all[0], "", "isPartialASM A")?;
    let theirs: f64 = theirs.sum();
    println!(
        "| 5 of size 7, by groth | {ours} |\n| the same by MatrixSchubert | {theirs:.1} s | |"
    );
    Some(theirs / ours.seconds)
}

/// MatrixSchubert's `antiDiagInit` would take far longer than the series.
fn antidiagonal_ideal(asm: &Asm) -> String {
    let chains = asm.antidiagonals(&Default::default()).unwrap();
    let monomial =
        |cells: &Vec<Cell>| Vec::from_iter(cells.iter().map(|cell| format!("z_{cell}"))).join("*");
    let (n, monomials) = (asm.height(), Vec::from_iter(chains.iter().map(monomial)).join(","));
    format!("R = QQ[z_(1,1)..z_({n},{n})]; I = monomialIdeal({monomials});")
}

fn against_poincare() -> Option<f64> {
    let ratios = sample(10, 9).into_iter().map(|asm| {
        let ours = on_one_thread(&["hilbert", "--asm", &asm.to_string(), "--only", "k-polynomial"]);
        let (seconds, value) = in_macaulay2(&asm, &antidiagonal_ideal(&asm), "poincare I")?;
        assert_eq!(value.replace('T', "t"), ours.output.trim().replace(' ', ""), "{asm}");
        println!("| a series at size 10, where `poincare` takes {seconds:.2} s | {ours} |");
        Some(seconds / ours.seconds)
    });
    median(ratios.collect::<Option<_>>()?)
}

pub fn targets() {
    header(&["work", "time", "peak memory"]);
    let (regularity, series) = (against_matrix_schubert(), against_poincare());
    let [.., at_ten, _] = [8, 9, 10, 11].map(|n| {
        let runs = sample(n, 9)
            .into_iter()
            .map(|asm| on_one_thread(&["invariants", "--asm", &asm.to_string()]));
        let mut runs: Vec<_> = runs.collect();
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        println!(
            "| `invariants` at size {n}: the median of 9 | {} |\n| the slowest | {} |",
            runs[4], runs[8]
        );
        runs.swap_remove(4)
    });
    let pipeline = "\"$0\" asms 7 | \"$0\" invariants --batch - --lines asm";
    let all = measure(&["sh", "-c", pipeline, BINARY]).unwrap();
    println!("| `asms 7` into `invariants --batch -` | {all} |\n");

    header(&["figure", "measured", "target", ""]);
    judge("MatrixSchubert to groth, at size 7", regularity, 1000.0..f64::INFINITY);
    judge("`poincare` to groth, in the median at size 10", series, 10.0..f64::INFINITY);
    judge("the median seconds at size 10", Some(at_ten.seconds), 0.0..1.0);
    judge("its MiB", at_ten.kibibytes.map(|size| size / 1024.0), 0.0..256.0);
    judge("the seconds for all of size 7", Some(all.seconds), 0.0..60.0);
}
