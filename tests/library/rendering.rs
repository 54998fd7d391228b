//! Documents for a terminal and for LaTeX.

use groth::hilbert::Degree;
use groth::pipes::{Classical, classical_polynomial};
use groth::render::{Document, Format, write_expansion};
use groth::{Budget, Coordinates, Ladder, Variety};

use crate::support::{benchmark_ladder, pair};

fn written(document: &Document, format: Format) -> String {
    let mut text = Vec::new();
    document.write(format, &mut text).unwrap();
    String::from_utf8(text).unwrap()
}

#[test]
fn a_terminal_gets_the_start_of_a_long_value_and_all_of_a_short_one() {
    let (ladder, budget): (Ladder, _) = (benchmark_ladder(40).parse().unwrap(), Budget::default());
    let variety = Variety::from(ladder);
    let series = variety.series(&budget).unwrap();
    let document = Document::for_pair(variety.pair()).series(series, None);
    let [whole, short] = [Format::Text, Format::Terminal].map(|format| written(&document, format));
    assert!(whole.len() > 30_000 && short.len() < 1500, "{short}");
    assert!(short.contains("regularity      351\n") && short.ends_with("or | less.\n"));
    let (start, _) = short.split_once("... [cut; 352 entries]").unwrap();
    assert!(whole.starts_with(start) && start.ends_with(", "));

    let document = Document::for_pair(variety.pair()).invariants(series.invariants());
    assert_eq!(written(&document, Format::Terminal), written(&document, Format::Text));
}

#[test]
fn latex_keeps_every_digit_of_a_number_that_it_breaks() {
    let (pair, number) = (pair("1 1"), groth::BigUint::from(7u8).pow(100_000));
    let latex = written(&Document::for_pair(&pair).multiplicity(&number).bare(), Format::Latex);
    assert_eq!(
        latex[latex.find('$').unwrap()..].replace(|c: char| !c.is_ascii_digit(), ""),
        number.to_string()
    );
    assert!(latex.lines().all(|line| line.len() < 150) && latex.matches("\\par\n").count() > 1);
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
    let (u, budget) = ("1,2,6,5,4,3".parse().unwrap(), Budget::default());
    let g = classical_polynomial(&u, Classical::DoubleBetaGrothendieck, &budget).unwrap();
    let latex = written(&Document::for_classical(&u, &g), Format::Latex);
    assert!(
        latex.len() > 200_000 && latex.split("\\par\n").all(|paragraph| paragraph.len() < 45_000)
    );
}

#[test]
fn threads_write_the_fractions_of_a_hilbert_polynomial_in_order() {
    let (ladder, budget): (Ladder, _) =
        ("matrix 1 x 1300\nminors 2".parse().unwrap(), Budget::default());
    let variety = Variety::from(ladder);
    let coefficients = variety.series(&budget).unwrap().hilbert_polynomial(&budget).unwrap();
    let document =
        Document::for_pair(variety.pair()).hilbert_polynomial_on_threads(&coefficients, 3).bare();
    let json: serde_json::Value = serde_json::from_str(&written(&document, Format::Json)).unwrap();
    let texts: Vec<_> = coefficients.iter().map(ToString::to_string).collect();
    assert!(json["hilbert_polynomial"] == serde_json::json!(texts));
    let text = written(&document, Format::Text);
    assert!(
        text.split(" + ")
            .map(|term| term.split(['*', '\n']).next().unwrap())
            .eq(texts.iter().rev())
    );
}
