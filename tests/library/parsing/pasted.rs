//! Input as it is pasted from papers, Sage, Macaulay2 and spreadsheets.

use groth::ladder::Mark;
use groth::skew::Shape;
use groth::{ErrorKind, Ladder, parse};

use crate::support::{ladder, pair};

fn with_warnings(text: &str) -> groth::Result<(Ladder, Vec<String>)> {
    Ok((ladder(text)?, groth::Input::of_ladder_file(text)?.warnings().to_vec()))
}

#[track_caller]
fn assert_names(error: Option<groth::Error>, cause: &str, text: &str) {
    let error = error.unwrap_or_else(|| panic!("{text} was read"));
    assert!(error.kind() == ErrorKind::Invalid && error.cause().contains(cause), "{text}: {error}");
}

#[test]
fn permutations() {
    // 3142 is not its own inverse, so a word that is read backwards shows.
    for text in [
        "v=(3,1,4,2)",
        "w := 3142",
        r"$\pi = 3142$.",
        "$3142$",
        r"\(3142\)",
        r"\{3,1,4,2\}",
        r"\left[3,\,1,\,4,\,2\right]",
        r"3\,1\,4\,2",
        "3~1~4~2",
        r"3 & 1 & 4 & 2 \\",
        "(3,1,4,2).",
        "3142.",
        "3142.0",
        "=\"3142\"",
        "'3142",
        "Permutation([3,1,4,2])",
        "permutation {3, 1, 4, 2}",
        "o12 = Permutation{3, 1, 4, 2}",
        "s2s1s3",
        "s_2 s_3 s_1",
        r"$s_{2}\cdot s_{1}\cdot s_{3}$",
        "s₂s₁s₃",
        "s2*s1*s3",
        "s[2]*s[1]*s[3]",
        "word:2,1,3",
        "word: [2, 3, 1]",
        "code:2^1,0,1^{1}",
    ] {
        assert_eq!(parse::permutation(text).map(|u| u.to_string()), Ok("3,1,4,2".into()), "{text}");
    }
    for (text, one_line) in [
        (r"5,\ldots,8,1,\dots,4", "5,6,7,8,1,2,3,4"),
        (r"4 \cdots 1", "4,3,2,1"),
        ("3,⋯,5,1,2.", "3,4,5,1,2"),
        ("s1s2", "2,3,1"),
        ("s2s1s3s2", "3,4,1,2"),
        ("s_{12}", "1,2,3,4,5,6,7,8,9,10,11,13,12"),
        ("code:2^2,0^2", "3,4,1,2"),
        ("code:(2² 0³)", "3,4,1,2,5"),
        ("id", "1"),
        (r"\mathrm{id}", "1"),
        ("e", "1"),
        ("[]", "1"),
        ("word:[]", "1"),
        ("id:3", "1,2,3"),
        ("w0:5", "5,4,3,2,1"),
        ("w_{0}(3)", "3,2,1"),
    ] {
        assert_eq!(parse::permutation(text).map(|u| u.to_string()), Ok(one_line.into()), "{text}");
    }
    assert_eq!(parse::permutation("s[213]").unwrap().apply(213), 214);
}

#[test]
fn ambiguous_permutations() {
    for (text, cause) in [
        ("s1s2s1s2", "not reduced: letter 4, s2"),
        ("word:1,1", "not reduced"),
        ("s0s1", "no simple transposition s0"),
        ("s_{2132}", "run together"),
        ("word:21", "run together"),
        ("word:", "missing"),
        ("word:1..3", "`.`"),
        ("w0", "no size"),
        ("w0:0", "at least one entry"),
        (r"(1\,3\,2)", "cycle notation"),
        ("Permutation((2,3,1))", "cycle notation"),
        ("Permutation('(2,3,1)')", "cycle notation"),
        ("Permutation([(1,2),(3,4)])", "cycle notation"),
        ("Permutation(2,3,1)", "cycle notation"),
        ("{2,0,1}", "0-based"),
        (r"3\bar 12", r"`\bar`"),
        (r"1,\ldots,n", "`n`"),
        ("code:1^21^2", "exponent"),
        ("2^2", "`^`"),
        ("cycle=(2,3,1)", "`c`"),
    ] {
        assert_names(parse::permutation(text).err(), cause, text);
    }
    for text in ["w0:1000001", "s1000000", "code:0^99999999999999999999999", "id:1000001"] {
        assert_eq!(parse::permutation(text).unwrap_err().kind(), ErrorKind::SizeLimit, "{text}");
    }
}

#[test]
fn an_error_quotes_the_text_as_it_was_pasted() {
    let error = parse::permutation(r"\{1,\ldots,3,x\}").unwrap_err();
    let place = error.location().unwrap();
    assert_eq!((place.excerpt(), place.column()), (r"\{1,\ldots,3,x\}", 14));
}

#[test]
fn partners_and_labels() {
    assert_eq!(parse::pair("w0", "w=1324"), Ok(pair("4321 1324")));
    assert_eq!(parse::pair("v=w0:3", "w0"), Ok(pair("321 321")));
    assert_eq!(parse::pair("231", "e"), Ok(pair("231 123")));
    assert_names(parse::pair("w0", "id").err(), "no size", "w0 id");
    assert_names(parse::pair("w=21", "21").err(), "labelled w stands in the place of v", "w=");
    assert_names(parse::pair("21", "v=21").err(), "labelled v stands in the place of w", "v=");
}

#[test]
fn pairs_on_one_line() {
    for line in [
        "([3, 4, 1, 2], [1, 3, 2, 4])",
        "[([3, 4, 1, 2], [1, 3, 2, 4]),",
        " ([3, 4, 1, 2], [1, 3, 2, 4])]",
        "{{3,4,1,2},{1,3,2,4}}",
        "o4 = ({3, 4, 1, 2}, {1, 3, 2, 4})",
        "((3,4,1,2),(1,3,2,4))",
        "(v,w) = (3412, 1324)",
        "\"3412 1324\"",
        "v=3412 w=1324",
        "v = 3, 4, 1, 2, w = 1, 3, 2, 4",
        "$v=(3,4,1,2)$ and $w=(1,3,2,4)$.",
        r#"{"v":[3,4,1,2],"w":[1,3,2,4],"h_vector":["1","1"]}"#,
        r"3\,4\,1\,2 1\,3\,2\,4",
        r"$3412$ & $1324$ \\ \hline",
        "$3 4 1 2$ $1 3 2 4$",
        "Permutation([3, 4, 1, 2]),Permutation([1, 3, 2, 4])",
        "3 4 1 2, 1 3 2 4",
        "s2s1s3s2 s2",
        "s_2 s_1 s_3 s_2, s_2",
        "code:2^2,0^2 word:2",
        "\"3,4,1,2\",1324",
    ] {
        assert_eq!(parse::batch_line(line), Ok(Some(pair("3412 1324"))), "{line}");
    }
    for (line, cause) in [
        ("w = 1324, v = 3412", "labelled w"),
        ("([3, 4, 1, 1], [1, 3, 2, 4])", "1 is repeated"),
        ("s_2 s_1 s_3", "a second"),
        ("[3,4,1,2 1,3,2", "never closed"),
        ("[3, 4, 1, 2]", "a second"),
    ] {
        assert_names(parse::batch_line(line).err(), cause, line);
    }
}

fn example_shape() -> Shape {
    Shape::from_rows(&[1..=3, 1..=4, 1..=5, 1..=5, 4..=5, 4..=5]).unwrap()
}

#[test]
fn ladders() {
    let shapes = [
        "lambda = 5^4 2^2\nmu = 2 1",
        "λ = 5⁴ 2²\nμ = 2¹1",
        r"$\lambda = (5^{4},2^{2})$ and $\mu=(2,1,0^4)$.",
        "lambda = (5,5,5,5,2,2)/(2,1)",
        r"\lambda/\mu = (5^4, 2^2) / (2, 1)",
        "L = [5, 5, 5, 5, 2, 2] / [2, 1]",
        "lambda = Partition([5, 5, 5, 5, 2, 2]); mu = Partition{2, 1}",
        "lambda = SkewPartition([[5, 5, 5, 5, 2, 2], [2, 1]])",
        "lambda = [5, 5, # é\n\n  5, 5,\r\n  2, 2\n]\nmu =\n  (2, 1)",
        "\"lambda = 5,5,5,5,2,2\",,\n\"mu\",2,1",
        r"$L^{\sf SW}=\{(4,0),(6,3)\}$ and $L^{\sf NE}=\{(0,3),(1,4),(2,5)\}$",
        "shape:\n***\n****\n*****\n*****\n...**\n...**",
        "shape:\n□□□\n□□□□\n□□□□□\n□□□□□\n···□□\n···■■",
        "shape:\n11100\n11110\n11111\n11111\n00011\n00011",
        "shape,,\n1,1,1,0,0\n1,1,1,1,0\n1,1,1,1,1\n1,1,1,1,1\n0,0,0,1,1\n0,0,0,1,1",
        "shape:\n[1 1 1 0 0]\n[1 1 1 1 0]\n[1 1 1 1 1]\n[1 1 1 1 1]\n[0 0 0 1 1]\n[0 0 0 1 1]",
        "shape:\n| 1 1 1 0 0 |\n| 1 1 1 1 0 |\n| 1 1 1 1 1 |\n| 1 1 1 1 1 |\n| 0 0 0 1 1 |\n| 0 0 0 1 1 |",
        "shape = {{1,1,1,0,0}, {1,1,1,1,0}, {1,1,1,1,1},\n{1,1,1,1,1}, {0,0,0,1,1}, {0,0,0,1,1}}",
    ];
    let all_marks = [
        "M = {((4,0),3), ((4,2),2), ((6,3),2)}",
        r"$\mathcal{M}=\{((4,0),3),((4,2),2),((6,3),2)\}$.",
        r"{\mathcal M} = \left\{ ((4,0),3), ((4,2),2), ((6,3),2) \right\}",
        "marks = {\n  ((4,0),3),  # the largest\n  ((4,2),2),\n  ((6,3),\n   2)\n}",
    ];
    let marks = [((4, 0), 3), ((4, 2), 2), ((6, 3), 2)].map(|(point, size)| Mark::new(point, size));
    let expected = Ok((Ladder::new(example_shape(), marks).unwrap(), Vec::new()));
    for shape in shapes {
        for marks in all_marks {
            let text = format!("{shape}\n{marks}");
            assert_eq!(with_warnings(&text), expected, "{text}");
        }
    }
    let expected = Ladder::with_minors(Shape::rectangle(4, 6).unwrap(), 3);
    for shape in [r"matrix 4 \times 6", "lambda = 6^4\nmu = ∅", r"\lambda = 6^4/\emptyset"] {
        assert_eq!(ladder(&format!("{shape}, minors 3")), expected, "{shape}");
    }
}

#[test]
fn a_ladder_from_lower_left_to_upper_right_is_mirrored() {
    for shape in [
        "shape:\n..xxx\n.xxxx\nxxxxx\nxxxxx\nxx\nxx...",
        "lower corners = (4,5) (6,2)\nupper corners = (0,2) (1,1) (2,0)",
    ] {
        let (found, warnings) = with_warnings(&format!("{shape}\nminors 2")).unwrap();
        assert_eq!(found, Ladder::with_minors(example_shape(), 2).unwrap());
        assert!(matches!(&warnings[..], [only] if only.contains("column j is now column 6 - j")));
        assert_names(ladder(&format!("{shape}\nmark 4 0 2")).err(), "mirror image", shape);
    }
}

#[test]
fn warnings() {
    for (text, words) in [
        ("lambda = 32,0\nminors 2", &["the ideal is zero"][..]),
        ("lambda = 30 30\nmu = 21\nminors 2", &[]),
        ("lambda = 20^20\nminors 2", &[]),
        ("lambda = 21^20\nminors 2", &[]),
        ("lambda = 5^{42}\nminors 2", &[]),
        ("lambda = 5^25\nminors 2", &[]),
        ("lambda = 32\nmark (1, 20) 1", &[]),
        ("matrix 3 x 3\nminors 4", &["the ideal is zero"]),
        ("lambda = 32 0\nminors 1", &[]),
        ("lambda = 32^2,0\nminors 1", &[]),
        ("lambda = 555²\nminors 1", &[]),
        ("lambda = 23\nminors 1", &[]),
        ("lambda = 30\nminors 1", &[]),
    ] {
        let warnings = with_warnings(text).unwrap().1;
        assert_eq!(warnings.len(), words.len(), "{text}");
        assert!(
            warnings.iter().zip(words).all(|(warning, words)| warning.contains(words)),
            "{text}"
        );
    }
}

#[test]
fn ambiguous_ladders() {
    for (shape, cause) in [
        ("lambda = 5^42^2", "exponent"),
        ("lambda = (2,1)^3", "exponent"),
        ("lambda = 5^{2}^2", "exponent"),
        ("lambda = 5^{2,1}", "`^`"),
        ("lambda = 5^n", "`^`"),
        ("lambda = 2^2 5^4", "not decreasing: part 3"),
        ("lambda = 555522/21", "run together"),
        ("lambda = 32", "run together"),
        ("lambda = 54^3", "run together"),
        ("lambda = (54³)", "run together"),
        ("lambda = 3^21", "run together"),
        ("lambda = 65^{2}43", "run together"),
        ("lambda = 4 4 3\nmu = 21", "run together"),
        ("lambda = [[5, 5, 2], [2, 1]]", "one partition, or lambda and mu"),
        ("lambda = 5 5/", "mu is missing"),
        ("lambda = 5 5/1\nmu = 1", "given twice"),
        (r"lambda = 8,6,\ldots,2", r"`\ldots`"),
        ("lambda = 5.5", "`.`"),
        ("lambda = 5 5\n2 2", "`2`"),
        ("matrix 4^2", "`^`"),
        ("shape:\n1,1;1,1", "`,`"),
        ("shape:\nx,x,x\n,x,x", "missing cells"),
        ("shape:\n* * 1\n* 1 0", "a fixed entry"),
        ("shape:\n1 2 1", "`2`"),
        ("shape:\n.x.\nxxx\n.x.", "no ladder"),
        ("lower corners = (4,5) (6,2)\nupper corners = (1,3) (2,2) (3,1)", "does not fit"),
    ] {
        assert_names(ladder(&format!("{shape}\nminors 2")).err(), cause, shape);
    }
    let error = ladder("lambda = 1^9999999999\nminors 1").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::SizeLimit);
}
