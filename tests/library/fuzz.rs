//! Seeded mutation of valid inputs. Whatever parses must pass `check`, and whatever does not must
//! be rejected as input, with a place inside the text. `GROTH_FUZZ=1000000` runs that many rounds.

use fastrand::Rng;
use groth::front::{Batch, LineKind, Named, Purpose};
use groth::render::{Picture, PictureFormat};
use groth::{Budget, Error, ErrorKind, Pair, parse};

use crate::support::variety;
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

/// The pieces of what people paste, with spaces between them.
const PASTED: &str = r"^ ^2 ^{ ² ₁ / ∅ $ ~ & \ \\ \, \{ \} \ldots \lambda \mu \mathcal{M} \text{ \times
    * □ | _ ' v= w= s s1 s[2] w0 id e word: and Permutation( Partition( L M sep= v w";

fn mutated(rng: &mut Rng, seeds: &[&str]) -> String {
    let mut text: Vec<char> = seeds[rng.usize(..seeds.len())].chars().collect();
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..=text.len());
        let removed = at..text.len().min(at + rng.usize(..3));
        let digit = text.iter().skip(at).position(char::is_ascii_digit);
        match (rng.u8(..5), digit) {
            (0, _) => drop(text.drain(removed)),
            (1 | 2, Some(offset)) => text[at + offset] = rng.digit(10),
            (3, _) => {
                let pasted: Vec<_> = PASTED.split_whitespace().collect();
                text.splice(removed, pasted[rng.usize(..pasted.len())].chars());
            }
            _ => drop(text.splice(removed, PIECES[rng.usize(..PIECES.len())].chars())),
        }
    }
    text.into_iter().collect()
}

/// Reads mutated seeds, and hands what is accepted to `examine`, which may only run out of memory.
fn fuzz<T>(
    seed: u64,
    seeds: &[&str],
    read: impl Fn(&str) -> Result<T, Error>,
    examine: impl Fn(T) -> Result<(), Error>,
) {
    let rounds = std::env::var("GROTH_FUZZ").map_or(3000, |rounds| rounds.parse().unwrap());
    let (mut rng, mut accepted) = (Rng::with_seed(seed), 0);
    seeds.iter().for_each(|seed| assert!(read(seed).is_ok(), "{seed}"));
    for _ in 0..rounds {
        let text = mutated(&mut rng, seeds);
        let attempt = std::panic::AssertUnwindSafe(|| read(&text).map(&examine));
        match std::panic::catch_unwind(attempt).unwrap_or_else(|_| panic!("on {text:?}")) {
            Ok(Ok(())) => accepted += 1,
            Ok(Err(error)) => assert_eq!(error.kind(), ErrorKind::MemoryLimit, "{text:?}: {error}"),
            Err(error) => assert_rejects_input(&error, &text),
        }
    }
    assert!(accepted > rounds / 100 && accepted < rounds, "{accepted} of {rounds}");
}

fn assert_rejects_input(error: &Error, text: &str) {
    assert!(matches!(error.kind(), ErrorKind::Invalid | ErrorKind::SizeLimit), "{text:?}: {error}");
    let is_inside = |place: &groth::Location| place.caret() <= place.excerpt().chars().count();
    assert!(error.location().is_none_or(is_inside), "{text:?}");
}

#[test]
#[should_panic(expected = "MemoryLimit")]
fn the_fuzzer_fails_on_an_error_after_the_input_was_accepted() {
    let refuse = |_| Pair::new("12".parse()?, "21".parse()?).map(drop);
    fuzz(79, &["3412"], parse::permutation, refuse);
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
            r"$\lambda = (4^{2},3²)/(1)$ and $\mathcal{M}=\{((4,1),2)\}$.",
            "lambda = SkewPartition([[3, 3], [1]])\nM = { # é\n((2,0),2),\n((1,0),1)\n}",
            "shape:\n[0 1 1]\n[1 1 1]\n[1 1 0]\nminors 2",
            "lower corners (2,4) (3,2); upper corners (0,1) (1,0); minors 2",
        ],
        crate::support::ladder,
        |ladder| {
            if ladder.pair().variables() < 10_000 {
                let regularities = [&ladder, &ladder.minimal()].map(|ladder| {
                    variety(ladder.pair()).invariants(&budget()).unwrap().regularity()
                });
                assert_eq!(regularities[0], regularities[1]);
            }
            if is_small(ladder.pair()) {
                assert_ne!(
                    groth::Variety::from(ladder.clone()).check(&budget())?.agree(),
                    Some(false)
                );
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

fn examine_pairs(pairs: impl IntoIterator<Item = Pair>) -> Result<(), Error> {
    for pair in pairs.into_iter().filter(is_small) {
        assert_ne!(variety(&pair).check(&budget())?.agree(), Some(false));
    }
    Ok(())
}

#[test]
fn permutations() {
    let seeds = [
        r"$v=\{3,\ldots,5,1\,2\}$.",
        "Permutation([3, 1, 2])",
        "s_2 s_{1}*s[3]s₂",
        "word:(2,1,3)",
        "code:2^{2},0²",
        "w_0:5",
        "=\"3412\"",
    ];
    fuzz(83, &seeds, parse::permutation, |u| {
        // Every spelling must come to a permutation that the plainest one gives back.
        if u.size() < 1000 {
            assert_eq!(parse::permutation(&format!("[{u}]"))?, u);
        }
        Ok(())
    });
}

#[test]
fn batch_lines() {
    let seeds = [
        "46128935(10)7 412368597(10)",
        "[3, 4, 1, 2] {1,3,2}",
        "code:2,2,1 code:0,1",
        "\"4 3 2 1\";(2,1)",
        "4..6,1,...,3 21",
        "[([3, 4, 1, 2], [1, 3, 2, 4]),",
        r"$v = 3\,2\,1$ and $w = s_1$",
        "w0, s1 s2",
    ];
    fuzz(81, &seeds, parse::batch_line, examine_pairs);
}

#[test]
fn tables() {
    let seeds = [
        "A title\nsep=;\nname;w;v\n\"a;b\";1,3,2;321\nc;21;21 # d",
        "| v | w | u |\n|--|--|--|\n| 321 | [2, 1] | 12 |",
        "file,u,v,w\nx,1,21,12",
        "lambda;mu;minors;input\n3,3;1;2;'--lambda 3,3 --mu 1 --minors 2\n--grassmannian=G(2,4) --at 1 # a",
        "{\"asm\": [\"0+\", \"+0\"], \"at\": null}\n{\"matrix-schubert\": [[2,1], \"132\"]}",
        "\"w\" \"u\"\n\"1\" c(3, 2, 1) \"21\"",
    ];
    let read = |text: &str| {
        let named = |kind| {
            Batch::new(text.as_bytes(), kind, Purpose::Variety).map(|line| line.unwrap().read())
        };
        let others = [LineKind::SchubertVariety, LineKind::LadderFiles, LineKind::Asm];
        let errors = others.into_iter().flat_map(named).filter_map(Result::err);
        errors.for_each(|error| assert_rejects_input(&error, text));
        named(LineKind::Pairs).collect::<Result<Vec<_>, _>>()
    };
    fuzz(84, &seeds, read, |all| {
        for named in all.into_iter().flatten() {
            let Named::Input(input) = named else { panic!("a line of pairs names a file") };
            assert_eq!(input.to_string().parse::<groth::Input>()?, input);
        }
        Ok(())
    });
}

#[test]
fn arbitrary_bytes() {
    let mut rng = Rng::with_seed(82);
    for _ in 0..5000 {
        let bytes: Vec<u8> = (0..rng.usize(..14))
            .map(|_| [0, 3, 10, 13, 0xff, 0xfe, 0xd8, b'1', b'x', rng.u8(..)][rng.usize(..10)])
            .collect();
        assert!(Batch::new(&bytes[..], LineKind::Pairs, Purpose::Variety).count() <= bytes.len());
        assert!(parse::decode(&bytes).and_then(|text| crate::support::ladder(&text)).is_err());
    }
}
