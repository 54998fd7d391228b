//! Every spelling of an input, and the cause named for each kind of mistake.

mod pasted;

use groth::front::{Batch, LineKind, Purpose};
use groth::{ErrorKind, Ladder, parse};

use crate::support::{EXAMPLE_5_1, ladder, pair};

#[test]
fn every_spelling_of_a_permutation() {
    let spellings = [
        "3142",
        "3,1,4,2",
        "3 1 4 2",
        "[3, 1, 4, 2]",
        "{3,1,4,2}",
        "(3,1,4,2)",
        "[3 1 4 2]",
        "[3; 1; 4; 2]",
        "[3142]",
        "\"3 1 4 2\"",
        " 3,1,4,2, ",
        "[3,1,4,2,]",
        "３１４２",
        "3,\u{a0}1,\u{a0}4,\u{a0}2",
        "\u{feff}3142\r\n",
        "code:2,0,1,0",
        "CODE: (2, 0, 1)",
        "(3)142",
    ];
    for text in spellings {
        assert_eq!(parse::permutation(text).unwrap().one_line(), [3, 1, 4, 2], "{text}");
    }
    for text in
        ["(10)(11)123456789", "10,11,1..9", "(10, 11, 1, ..., 9)", "10,11,1,…,9", "code:9,9"]
    {
        assert_eq!(
            parse::permutation(text).unwrap().one_line(),
            [10, 11, 1, 2, 3, 4, 5, 6, 7, 8, 9],
            "{text}"
        );
    }
    assert_eq!(
        ["1", "(1)", "3..1"].map(|text| parse::permutation(text).unwrap().to_string()),
        ["1", "1", "3,2,1"]
    );
}

#[test]
fn each_mistake_in_a_permutation_is_named() {
    for (text, cause) in [
        ("(1 2)(3 4)", "cycle notation"),
        ("(12)(34)", "cycle notation"),
        ("(1,2)(3,4)", "cycle notation"),
        ("[(1, 2), (3, 4)]", "cycle notation"),
        ("(2 3 1)", "cycle notation"),
        ("2,0,1", "0-based"),
        ("0123", "0-based"),
        ("3,1,3", "3 is repeated, as entries 1 and 3, and 2 is missing"),
        ("1,2,7,3,4", "entry 3 is 7, but a permutation of size 5 uses 1 to 5; 5 is missing"),
        ("46128935107", "11 digits run together"),
        ("1,-2", "negative"),
        ("[1,2", "never closed"),
        ("[1,b]", "`b`"),
        ("1.5,2", "dots"),
        ("1,2,...", "dots"),
        ("code:1..3", "dots"),
        ("code:", "code is empty"),
        ("code:,", "code is empty"),
        ("code:21", "run together"),
        ("code:[2200]", "run together"),
        ("code:09", "run together"),
        ("", "empty"),
    ] {
        let error = parse::permutation(text).unwrap_err();
        assert!(
            error.kind() == ErrorKind::Invalid && error.cause().contains(cause),
            "{text}: {error}"
        );
    }
    for (text, help) in [("(2,3)", "cycle notation"), ("2,4,...,6,1,3,5", "steps of 1")] {
        assert!(parse::permutation(text).unwrap_err().help().unwrap().contains(help), "{text}");
    }
    for text in [
        "code:999999999999",
        "1..999999999999",
        "1,123456789012345678901234567890",
        "code:18446744073709551615",
    ] {
        assert_eq!(parse::permutation(text).unwrap_err().kind(), ErrorKind::SizeLimit, "{text}");
    }
}

#[test]
fn what_only_resembles_a_mistake_is_read() {
    for (text, same) in [
        ("code:21,0", "22,1..21"),
        ("code:99999", "100000,1..99999"),
        ("code:2", "312"),
        ("1,3,...,7,2", "1345672"),
    ] {
        assert_eq!(parse::permutation(text).unwrap(), parse::permutation(same).unwrap(), "{text}");
    }

    for (text, same) in [
        ("lambda 555 0", "matrix 1 x 555"),
        ("lambda 100", "matrix 1 x 100"),
        ("shape: x x\n       x x", "matrix 2 x 2"),
        ("shape: x x .\n\tx x x\n  . x x", "lambda 3 3 2\nmu 1"),
    ] {
        let [found, expected] =
            [text, same].map(|shape| ladder(&format!("{shape}\nminors 1")).unwrap());
        assert!(found.shape().cells().eq(expected.shape().cells()), "{text}");
    }
}

#[test]
fn a_failed_comparison_gives_a_rank_condition() {
    let swapped = parse::pair("1324", "3412").unwrap_err();
    assert!(
        swapped.cause().contains("rank_v(1,1) = 1 is more than rank_w(1,1) = 0")
            && swapped.help().unwrap().contains("swapped")
    );
    assert!(parse::pair("231", "312").unwrap_err().help().unwrap().contains("incomparable"));
}

#[test]
fn every_way_to_write_a_line_of_a_batch() {
    let lines = [
        "3412 1324",
        "3412,1324",
        "3412; 1324",
        "\t3412\t1324 # a quadric",
        "3,4,1,2 1,3,2,4",
        "3,4,1,2, 1,3,2,4,",
        "3, 4, 1, 2  1, 3, 2, 4",
        "[3, 4, 1, 2] [1, 3, 2, 4]",
        "[3,4,1,2],[1,3,2]",
        "(3,4,1,2) (1,3,2,4)",
        "\"3 4 1 2\" \"1 3 2 4\"",
        "\"3,4,1,2\",\"1,3,2,4\"",
        "3 4 1 2\t1 3 2 4",
        "3 4 1 2; 1 3 2 4",
        "code:2,2 code:0,1",
        "3412\u{a0}１３２４",
        "3412 {1, 3, 2}",
    ];
    for line in lines {
        assert_eq!(parse::batch_line(line).unwrap(), Some(pair("3412 1324")), "{line}");
    }
    assert_eq!(
        [" ", "# only a comment", ",,"].map(|line| parse::batch_line(line).unwrap()),
        [None, None, None]
    );
    for (line, cause) in [
        ("3412", "a second"),
        ("2,1", "a second"),
        ("3 4 1 2 1 3 2 4", "does not split"),
        ("3412 1324 12", "does not split"),
    ] {
        assert!(parse::batch_line(line).unwrap_err().cause().contains(cause), "{line}");
    }
}

/// These are format version 1. No later release may refuse one, or read it in another way.
#[test]
fn every_form_of_a_ladder_file() {
    let marks = "mark (4, 0) 3\nmark (4, 2) 2\nmark (6, 3) 2";
    let shape = "lambda = 5 5 5 5 2 2\nmu = 2 1";
    let shapes = [
        "λ: (5, 5, 5, 5, 2, 2, 0)\nμ = [2,1,0,0,0,0]",
        "MU {2 1},\nLambda 5,5,5,5,2,2,",
        "shape:\n  x x x . .\n  x x x x .\n  x x x x x\n  x x x x x\n  . . . x x\n  . . . x x",
        "SHAPE\nXXX\nxxxx # a comment\n\n×××××\nxxxxx\n...xx\n…xx",
        "lower corners = (4,0) (6,3)\nupper corners = (0,3) (1,4) (2,5)",
        "Upper_Corners: [(2,5), (0,3), (1,4)]\nlower corner 6 3 4 0",
    ];
    let all_marks = [
        "mark 6 3 2\nMARK: 4, 2, 2\nmark = ((4,0), 3)\nmark [4 0] 3",
        "marks = {((4,0),3), ((4,2),2), ((6,3),2)}",
        "mark (4,0): 3\r\n\tmark\u{a0}（４，２）＝２\rmark(6,3)2",
    ];
    let expected: Ladder = EXAMPLE_5_1.parse().unwrap();
    for (shape, marks) in
        shapes.map(|shape| (shape, marks)).into_iter().chain(all_marks.map(|marks| (shape, marks)))
    {
        assert_eq!(ladder(&format!("{shape}\n{marks}")).as_ref(), Ok(&expected), "{shape} {marks}");
        assert_eq!(ladder(&format!("\u{feff}{marks}\n\n{shape}\n")).as_ref(), Ok(&expected));
    }
    for text in [
        "matrix 4 x 11\nminors 3",
        "Matrix = 4×11\nminors: 3",
        "matrix (4, 11)\nmark 4 0 3",
        "minors 3\nmatrix 4 by 11",
    ] {
        assert_eq!(ladder(text), ladder("lambda 11 11 11 11\nmu\nmark (4,0) 3"), "{text}");
    }
}

fn encodings(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    let [little, big] = [u16::to_le_bytes, u16::to_be_bytes]
        .map(|bytes| marked.encode_utf16().flat_map(bytes).collect());
    [text.into(), marked.into(), little, big]
}

#[test]
fn utf_8_and_marked_utf_16_are_read_and_others_are_named() {
    let read = |bytes: &[u8]| ladder(&parse::decode(bytes)?);
    let expected = ladder("matrix 3 x 4\nminors 2");
    for bytes in encodings("# Gröbner \u{a0d}\u{10a}\r\nmatrix\u{a0}3 × 4\r\nminors 2") {
        assert_eq!(read(&bytes), expected);
    }
    assert_eq!(read(b"# Gr\xf6bner\nmatrix 3 x 4\nminors 2"), expected);
    for bytes in
        [&b"\x7fELF\x02\x01\x01\0\0\0"[..], b"matrix 3 \xd7 4", b"m\0u\0", b"\xff\xfe\0\0m\0\0\0"]
    {
        assert_eq!(read(bytes).unwrap_err().help(), Some("save it as UTF-8"));
    }
}

/// Hands over a few bytes at a time, as a pipe may.
struct Trickle<'a>(&'a [u8], usize);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let length = buffer.len().min(self.1);
        self.0.read(&mut buffer[..length])
    }
}

#[test]
fn lines_in_every_encoding_however_they_arrive() {
    for bytes in encodings("21 12 # é\u{a0d}\u{10a}\r\n\r\n21 21\r\n\n3412 1324\r1 1") {
        for step in [1, 3, 1000] {
            let lines = Batch::new(Trickle(&bytes, step), LineKind::Pairs, Purpose::Variety)
                .map(|line| parse::batch_line(line.unwrap().text()).unwrap());
            assert!(
                lines.eq([
                    Some("21 12"),
                    None,
                    Some("21 21"),
                    None,
                    Some("3412 1324"),
                    Some("1 1")
                ]
                .map(|line| line.map(pair))),
                "{bytes:?}"
            );
        }
    }
}
