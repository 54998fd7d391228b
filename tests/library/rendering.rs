//! Documents for a terminal and for LaTeX.

use groth::hilbert::Degree;
use groth::render::{Format, write_expansion};
use groth::{Budget, Coordinates, Input, Ladder, Permutation, Variety};

use crate::support::benchmark_ladder;

fn written(input: &Input, request: &str, format: Format) -> String {
    let budget = Budget::default().with_threads(3);
    let answer = groth::answer(input, &request.parse().unwrap(), &budget).unwrap();
    let mut text = Vec::new();
    answer.document().write(format, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn a_terminal_gets_the_start_of_a_long_value_and_all_of_a_short_one() {
    let input = Input::of_ladder_file(&benchmark_ladder(40)).unwrap();
    let both =
        |request| [Format::Text, Format::Terminal].map(|format| written(&input, request, format));
    let [whole, short] = both(r#"{"command": "hilbert"}"#);
    assert!(whole.len() > 30_000 && short.len() < 2000, "{short}");
    assert!(short.contains("regularity      351\n") && short.ends_with("or | less.\n"));
    let (start, _) = short.split_once("... [cut; 352 entries]").unwrap();
    assert!(whole.starts_with(start) && start.ends_with(", "));

    let [whole, short] = both(r#"{"command": "invariants"}"#);
    assert_eq!(whole, short);
}

#[test]
fn latex_keeps_every_digit_of_a_number_that_it_breaks() {
    let input = "--grassmannian 150,300".parse().unwrap();
    let request = r#"{"command": "hilbert", "only": "multiplicity"}"#;
    let [text, latex] =
        [Format::Text, Format::Latex].map(|format| written(&input, request, format));
    let digits = latex[latex.find('$').unwrap()..].replace(|c: char| !c.is_ascii_digit(), "");
    assert_eq!(digits, text.trim());
    assert!(latex.lines().all(|line| line.len() < 150) && latex.contains("\\par\n"));
}

#[test]
fn latex_refuses_a_term_that_tex_cannot_hold() {
    let ladder: Ladder = "matrix 200 x 300\nminors 1".parse().unwrap();
    let expansion = Variety::from(ladder).expansion(Degree::All, None, &Budget::default()).unwrap();
    let mut text = Vec::new();
    let error =
        write_expansion(&expansion, &Coordinates::rothe(), Format::Latex, &mut text).unwrap_err();
    assert!(text.is_empty() && error.to_string().contains("60000 factors"));
}

/// Every term is longer than a line of source, so no line ends of itself between two terms.
#[test]
fn latex_ends_its_paragraphs_whatever_the_length_of_the_terms() {
    let u = Input::from("1,2,6,5,4,3".parse::<Permutation>().unwrap());
    let latex = written(&u, r#"{"command": "poly", "double": true, "beta": true}"#, Format::Latex);
    assert!(
        latex.len() > 200_000 && latex.split("\\par\n").all(|paragraph| paragraph.len() < 45_000)
    );
}

#[test]
fn threads_write_the_fractions_of_a_hilbert_polynomial_in_order() {
    let input: Input = "--matrix 1x1300 --minors 2".parse().unwrap();
    let budget = Budget::default();
    let series = input.variety().unwrap().series(&budget).unwrap();
    let coefficients = series.hilbert_polynomial(&budget).unwrap();
    let request = r#"{"command": "hilbert", "only": "hilbert-polynomial"}"#;
    let json: serde_json::Value =
        serde_json::from_str(&written(&input, request, Format::Json)).unwrap();
    let texts: Vec<_> = coefficients.iter().map(ToString::to_string).collect();
    assert!(json["hilbert_polynomial"] == serde_json::json!(texts));
    let text = written(&input, request, Format::Text);
    assert!(
        text.split(" + ")
            .map(|term| term.split(['*', '\n']).next().unwrap())
            .eq(texts.iter().rev())
    );
}
