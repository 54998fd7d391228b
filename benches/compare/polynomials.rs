//! `groth poly` against schubmult, symfn and MatrixSchubert.
//!
//! A peer is charged only for its own call, as timed inside its process, and groth for its whole
//! process with the output. Answers are compared by their number of terms and one value.

use groth::pipes::{Classical, classical_polynomial};
use groth::poly::{Polynomial, Variable};

use crate::process::{ROOT, groth, header, newer_macaulay2, peer, python, scratch, verdict};

/// The number of terms and the value at x_i = i + 1, y_j = −2j.
fn fingerprint(u: &str, family: Classical) -> String {
    let polynomial =
        classical_polynomial(&u.parse().unwrap(), family, &Default::default()).unwrap();
    let value = polynomial.substitute(|variable| match variable {
        Variable::X(i) => Some(Polynomial::constant(i + 1)),
        Variable::Y(j) => Some(Polynomial::constant(-2 * i64::from(j))),
        _ => None,
    });
    format!("{} {}", polynomial.term_count(), value.unwrap())
}

fn matrix_schubert(u: &str) -> Option<crate::process::Measured> {
    let script = format!(
        "needsPackage \"MatrixSchubert\"; timed = elapsedTiming doubleSchubertPolynomial {{{u}}}; f = timed#1;
         point = apply(gens ring f, g -> (b := baseName g; if toString b#0 == \"x\" then b#1 + 1 else -2 * b#1));
         print demark(\" \", toString \\ {{timed#0, size f, sub(f, matrix {{point}})}})"
    );
    peer(&[&newer_macaulay2(), "--script", &scratch("schubert.m2", script)])
}

pub fn against_peers() {
    let python = python();
    header(&[
        "polynomial",
        "groth",
        "peak memory",
        "peer",
        "its call",
        "its peak memory",
        "ratio",
        "target",
        "",
    ]);
    for (name, u, flags, family, target) in [
        ("schubmult", "1,3,2,8,7,6,5,4", &[][..], Classical::Grothendieck, 100.0),
        ("symfn", "1,4,3,2,10,9,8,7,6,5", &["--schubert"], Classical::Schubert, 10.0),
        (
            "MatrixSchubert",
            "1,3,2,7,6,5,4",
            &["--schubert", "--double"],
            Classical::DoubleSchubert,
            10.0,
        ),
    ] {
        let ours = groth(&[&["poly", u], flags].concat());
        print!("| `poly {}` | {ours} | {name} | ", [&[u], flags].concat().join(" "));
        let theirs = match name {
            "MatrixSchubert" => matrix_schubert(u),
            _ => peer(&[&python, &format!("{ROOT}/benches/peers.py"), name, u]),
        };
        let Some(mut theirs) = theirs else {
            println!("absent: see docs/performance.md | | | at least {target} | not measured |");
            continue;
        };
        let (seconds, answer) = theirs.output.trim().split_once(' ').unwrap();
        assert_eq!(answer, fingerprint(u, family), "{name} disagrees");
        theirs.seconds = seconds.parse().unwrap();
        let ratio = theirs.seconds / ours.seconds;
        println!("{theirs} | {ratio:.0} | at least {target} | {} |", verdict(ratio >= target));
    }
}
