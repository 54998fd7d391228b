//! Seeded mutation of valid inputs. Whatever parses must pass `check`, and whatever does not must
//! get an error with a place inside the text. `GROTH_FUZZ=1000000` runs that many rounds.

use fastrand::Rng;
use groth::render::{Picture, PictureFormat};
use groth::{Budget, Error, Pair, check, hilbert, parse};

use crate::support::{EXAMPLE_5_1, EXAMPLE_5_5};

const PIECES: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "5",
    "9",
    "12",
    "000",
    "4294967296",
    "18446744073709551615",
    "99999999999999999999",
    " ",
    "\t",
    "\n",
    "\r",
    ",",
    ";",
    ":",
    "=",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "#",
    "x",
    ".",
    "..",
    "…",
    "-",
    "λ",
    "μ",
    "×",
    "３",
    "\u{feff}",
    "\u{a0}",
    "\0",
    "é",
    "code:",
    "\nmark ",
    "\nminors ",
    "\nshape:",
    "\nmatrix ",
    "\nmu ",
    "\nlambda ",
    "\nlower corners ",
    "\nupper corners ",
    "\n. . .\n",
    "\nmark 0 0 1\n",
];

fn mutated(rng: &mut Rng, seeds: &[&str]) -> String {
    let mut text: Vec<char> = seeds[rng.usize(..seeds.len())].chars().collect();
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..=text.len());
        let removed = at..text.len().min(at + rng.usize(..3));
        let digit = text.iter().skip(at).position(char::is_ascii_digit);
        match (rng.u8(..4), digit) {
            (0, _) => drop(text.drain(removed)),
            (1 | 2, Some(offset)) => text[at + offset] = rng.digit(10),
            _ => drop(text.splice(removed, PIECES[rng.usize(..PIECES.len())].chars())),
        }
    }
    text.into_iter().collect()
}

/// Runs `attempt` on mutated seeds. It returns whether the text was accepted.
fn fuzz(seed: u64, seeds: &[&str], attempt: impl Fn(&str) -> Result<(), Error>) {
    let rounds = std::env::var("GROTH_FUZZ").map_or(3000, |rounds| rounds.parse().unwrap());
    let (mut rng, mut accepted) = (Rng::with_seed(seed), 0);
    for _ in 0..rounds {
        let text = mutated(&mut rng, seeds);
        match std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| attempt(&text)))
            .unwrap_or_else(|_| panic!("on {text:?}"))
        {
            Ok(()) => accepted += 1,
            Err(error) => assert!(
                error
                    .location()
                    .is_none_or(|place| place.caret() <= place.excerpt().chars().count()),
                "{text:?}"
            ),
        }
    }
    assert!(accepted > rounds / 100 && accepted < rounds, "{accepted} of {rounds}");
}

/// Small enough that `check` stays quick.
fn budget() -> Budget {
    Budget::default().with_max_memory(1 << 18).with_threads(1)
}

fn is_small(pair: &Pair) -> bool {
    pair.variables() <= 14
}

#[test]
fn ladder_files() {
    let corners = "lower corners (2,0) (4,2)\nupper corners (0,3) (1,5)\nminors 2\nmark 3 2 1";
    fuzz(
        80,
        &[
            EXAMPLE_5_1,
            EXAMPLE_5_5,
            corners,
            "matrix 3 x 4\nminors 2",
            "shape\nxx.\nxxx\n.xx\nmark 2 0 2",
            "lambda 4 3 3\nmu 1 1\nmark 3 1 2",
        ],
        |text| {
            let ladder = parse::ladder(text)?;
            if ladder.pair().variables() < 10_000 {
                let regularities = [&ladder, &ladder.minimal()].map(|ladder| {
                    hilbert::invariants(ladder.pair(), &budget()).unwrap().regularity()
                });
                assert_eq!(regularities[0], regularities[1]);
            }
            if is_small(ladder.pair()) {
                assert_ne!(check::ladder(&ladder, &budget())?.agree(), Some(false));
                for picture in
                    [Picture::ladder(&ladder, &budget())?, Picture::paths(&ladder, &budget())?]
                {
                    [PictureFormat::Text, PictureFormat::Svg]
                        .into_iter()
                        .for_each(|format| picture.write(format, &mut Vec::new()).unwrap());
                }
            }
            Ok(())
        },
    );
}

#[test]
fn permutations_and_batch_lines() {
    fuzz(
        81,
        &[
            "46128935(10)7 412368597(10)",
            "[3, 4, 1, 2] {1,3,2}",
            "code:2,2,1 code:0,1",
            "\"4 3 2 1\";(2,1)",
            "4..6,1,...,3 21",
        ],
        |text| {
            let _ = parse::permutation(text);
            if let Some(pair) = parse::batch_line(text)?.filter(is_small) {
                assert_ne!(check::pair(&pair, &budget())?.agree(), Some(false));
            }
            Ok(())
        },
    );
}

#[test]
fn arbitrary_bytes() {
    let mut rng = Rng::with_seed(82);
    for _ in 0..5000 {
        let bytes: Vec<u8> = (0..rng.usize(..14))
            .map(|_| [0, 3, 10, 13, 0xff, 0xfe, 0xd8, b'1', b'x', rng.u8(..)][rng.usize(..10)])
            .collect();
        assert!(parse::Lines::new(bytes.as_slice()).unwrap().count() <= bytes.len());
        assert!(parse::decode(bytes).and_then(|text| parse::ladder(&text)).is_err());
    }
}
