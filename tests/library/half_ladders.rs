//! Symmetric and Pfaffian ladders.

use fastrand::Rng;
use groth::check::Status;
use groth::ladder::Mark;
use groth::poly::Univariate;
use groth::{BigInt, BigUint, Budget, HalfLadder, Ladder};

use crate::support::{data, random};

fn binomial(n: usize, k: usize) -> BigUint {
    (0..k).fold(1u8.into(), |c: BigUint, i| c * (n - i) / (i + 1))
}

fn h_of(text: &str) -> Univariate {
    let ladder: HalfLadder = text.parse().unwrap();
    ladder.series(&Budget::default()).unwrap().h_polynomial().clone()
}

#[test]
fn the_values_of_macaulay2() {
    let all = data::half_ladders();
    assert_eq!(all.len(), 49);
    for known in all {
        let ladder: HalfLadder = known.file.parse().unwrap();
        let sizes = (ladder.variables(), ladder.variables() - ladder.codimension());
        assert_eq!(sizes, (known.variables, known.dimension), "{}", known.file);
        assert_eq!(h_of(&known.file), known.h_vector.into_iter().collect(), "{}", known.file);
    }
}

#[test]
fn the_classical_rings() {
    assert_eq!(h_of("symmetric\nmatrix 4 x 4\nminors 3"), [1, 3, 6].into_iter().collect());
    assert_eq!(
        h_of("skew-symmetric\nmatrix 6 x 6\npfaffians 4"),
        [1, 6, 6, 1].into_iter().collect()
    );
    // The longest of these passes the number of products that the kernel adds at once.
    for n in (2..12).chain([70, 131]) {
        let even = (0..=n).step_by(2).map(|k| binomial(n, k));
        assert_eq!(h_of(&format!("symmetric matrix {n} x {n} minors 2")), even.collect(), "{n}");
    }
}

#[test]
fn the_degrees_of_harris_and_tu() {
    for (n, rank) in (1..=60)
        .flat_map(|n| (0..n).filter(move |r| n < 12 || r % 13 == n % 7).map(move |r| (n, r)))
    {
        let above: BigUint = (0..n - rank).map(|a| binomial(n + a, n - rank - a)).product();
        let below: BigUint = (0..n - rank).map(|a| binomial(2 * a + 1, a)).product();
        let ladder = HalfLadder::symmetric(&vec![n; n], &[], &[], Some(rank + 1)).unwrap();
        assert_eq!(ladder.multiplicity(&Budget::default()).unwrap(), &above / &below, "{n} {rank}");
        if n == 25 {
            let h = ladder.series(&Budget::default()).unwrap().h_polynomial();
            assert_eq!(h.coefficients().iter().sum::<BigInt>(), (above / below).into());
        }
    }
}

#[test]
fn random_ladders_against_the_count_by_chains() {
    let (mut rng, budget, mut by_pfaffian) = (Rng::with_seed(20), Budget::default(), 0);
    for side in [3, 5, 7, 8, 9, 10, 12].repeat(60) {
        let ladder = random::symmetric_ladder(&mut rng, side);
        // The routes of an ordinary ladder have their own tests.
        let budget = budget.clone().with_max_memory(4 << 20);
        let report = ladder.check(&budget).unwrap();
        let passed =
            |name| report.checks().iter().any(|x| x.name() == name && x.status() == Status::Passed);
        assert!(report.agree() == Some(true) && passed("chains"), "{ladder:?} {report:?}");
        by_pfaffian += usize::from(passed("Pfaffian") && ladder.regularity(&budget).unwrap() > 1);
    }
    assert!(by_pfaffian > 120, "{by_pfaffian}");
    for side in [3, 5, 7, 9].repeat(20) {
        let ladder = random::pfaffian_ladder(&mut rng, side);
        let report = ladder.check(&budget.clone().with_max_memory(1 << 20)).unwrap();
        let last = report.checks().iter().rfind(|x| x.name() != "isotropic Grassmannian").unwrap();
        assert!(
            report.agree() == Some(true) && last.status() == Status::Passed,
            "{ladder:?} {report:?}"
        );
        let witness = ladder.largest_diagram(&budget).unwrap();
        assert_eq!(witness.len(), ladder.codimension() + ladder.regularity(&budget).unwrap());
        assert!(witness.cells().iter().all(|&cell| ladder.cells().any(|other| other == cell)));
    }
}

#[test]
fn every_spelling_gives_one_ladder() {
    let expected =
        HalfLadder::symmetric(&[5, 5, 4, 3, 2], &[1], &[Mark::new((2, 5), 2)], None).unwrap();
    for shape in [
        "lambda = 5 5 4 3 2\nmu = 1",
        "$\\lambda = (5^2,4,3,2)/(1)$",
        "shape:\n.xxxx\nxxxxx\nxxxx.\nxxx..\nxx...",
        "shape:\n.xxxx\n.xxxx\n..xx",
        "lower corners = (2,5) (3,4) (4,3) (5,2)\nupper corners = (0,1) (1,0)",
    ] {
        for text in [
            format!("symmetric\n{shape}\nmark (2,5) 2"),
            format!("{shape}\nmark (5,2) 2\nSymmetric"),
        ] {
            assert_eq!(text.parse::<HalfLadder>().unwrap(), expected, "{text}");
            assert!(text.parse::<Ladder>().is_err());
        }
    }
    let whole = HalfLadder::skew_symmetric(Some(6), &[], Some(4)).unwrap();
    for text in ["skew symmetric matrix 6x6 pfaffians 4", "SKEW_SYMMETRIC\nblocks = {((1,6),4)}"] {
        assert_eq!(text.parse::<HalfLadder>().unwrap(), whole, "{text}");
    }
    // A matrix beside its blocks only adds free variables.
    let ladder: HalfLadder = "skew-symmetric\nmatrix 8 x 8\nblock (2,7) 4".parse().unwrap();
    assert_eq!((ladder.variables(), ladder.codimension()), (28, whole.codimension()));
}

#[test]
fn a_bad_file_gets_its_line_and_its_cause() {
    for (text, line, cause) in [
        ("symmetric\nlambda = 4 4 3\nminors 2", 2, "not symmetric"),
        ("symmetric\nlambda = 3 3 3\nmu = 2\nminors 2", 3, "not symmetric"),
        ("symmetric\nmatrix 3 x 4\nminors 2", 2, "not square"),
        ("symmetric\nshape:\nxx.\nxxx\n.xx\nminors 2", 2, "no symmetric ladder"),
        ("symmetric\nshape:\nxxx\n..x\n..x\nminors 2", 2, "no symmetric ladder"),
        ("symmetric\nmatrix 4 x 4\nmark (4,4) 3\nmark (2,3) 2", 4, "off the border"),
        ("symmetric\nmatrix 4 x 4\nmark (0,4) 2", 3, "off the border"),
        ("symmetric\nmatrix 4 x 4\nmark (2,4) 0", 3, "size 0"),
        ("symmetric\nmatrix 4 x 4", 1, "not complete"),
        ("symmetric\nmatrix 4 x 4\npfaffians 2", 3, "cannot be used"),
        ("matrix 4 x 4\nblock (1,4) 2", 2, "cannot be used"),
        ("skew-symmetric\nmatrix 6 x 6\npfaffians 3", 3, "no Pfaffians of size 3"),
        ("skew-symmetric\nblock (1,8) 6\nblock (2,7) 4", 3, "strictly inside"),
        ("skew-symmetric\nmatrix 4 x 4\nblock (2,5) 4", 3, "no block"),
        ("skew-symmetric\nmatrix 6 x 6\nminors 4", 3, "cannot be used"),
        ("skew-symmetric\nlambda = 3 3 3\npfaffians 2", 2, "cannot be used"),
        ("skew-symmetric\npfaffians 2", 1, "not complete"),
        ("symmetric\nskew-symmetric\nmatrix 2 x 2", 1, "cannot be used"),
    ] {
        let error = text.parse::<HalfLadder>().unwrap_err();
        assert!(error.cause().contains(cause), "{text}: {error}");
        assert_eq!(error.location().unwrap().line(), line, "{text}: {error}");
    }
}
