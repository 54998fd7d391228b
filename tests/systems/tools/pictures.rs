//! Pictures in pdflatex and in rsvg-convert.

use std::fs;

use groth::render::Subject;

use crate::support::command::{groth, groth_on, shell};
use crate::support::{EXAMPLE_2_1, EXAMPLE_4_3, EXAMPLE_5_5, benchmark_ladder};

/// Every picture at the paper's size and at 30 × 30, and the harder ones at larger sizes.
fn pictures(format: &str) -> Vec<String> {
    let all: Vec<_> = Subject::all().map(|subject| subject.name()).collect();
    let ladders: [(&str, &[&str]); 5] = [
        (EXAMPLE_5_5, &all),
        (&benchmark_ladder(30), &all),
        (&benchmark_ladder(100), &["letters", "pipes", "max", "tableaux", "variables", "paths"]),
        ("matrix 2 x 1200\nminors 2", &["ladder", "variables", "paths", "zip", "h-vector"]),
        ("matrix 1200 x 2\nminors 2", &["ladder", "variables", "paths", "tableaux"]),
    ];
    let of_ladders = ladders.iter().flat_map(|(ladder, subjects)| {
        subjects
            .iter()
            .map(move |what| groth_on(&format!("draw - --what {what} --format {format}"), ladder))
    });
    let of_pairs = [
        format!("{EXAMPLE_2_1} --term 4"),
        format!("{EXAMPLE_4_3} --what tableaux --black-and-white"),
        "4321 2143 --what h-vector".to_owned(),
        "1 1 --what top --no-title".to_owned(),
    ];
    let of_pairs = of_pairs.iter().map(|input| groth(&format!("draw {input} --format {format}")));
    of_ladders.chain(of_pairs).map(|run| run.ok()).collect()
}

/// The log of an article in which each picture is a paragraph.
fn log(pictures: &[String]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{}\\end{{document}}\n",
        pictures.join("\n")
    );
    fs::write(folder.path().join("all.tex"), document).unwrap();
    shell("pdflatex -halt-on-error all.tex", folder.path()).ok();
    fs::read_to_string(folder.path().join("all.log")).unwrap()
}

fn complaints(pictures: &[String]) -> Vec<String> {
    let is_complaint = |line: &&str| line.starts_with("Overfull") || line.contains("Warning");
    log(pictures).lines().filter(is_complaint).map(str::to_owned).collect()
}

#[test]
#[ignore = "needs pdflatex with TikZ"]
fn tikz_fits_an_article_unless_it_is_scaled_up() {
    assert_eq!(complaints(&pictures("latex")), [""; 0]);
    let wide = groth_on("draw - --what paths --format tikz --scale 1.3", EXAMPLE_5_5).ok();
    assert!(complaints(&[wide])[0].starts_with("Overfull \\hbox"));
}

#[test]
#[ignore = "needs pdflatex with TikZ"]
fn tikz_that_pdflatex_cannot_hold_comes_with_a_warning() {
    let draw = |side| {
        let ladder = format!("matrix {side} x {side}\nminors 2");
        groth_on("draw - --what variables --format tikz --scale 8", ladder)
    };
    // TeX takes minutes to fill its memory, so its use is measured on two smaller pictures.
    let words = |side| {
        let log = log(&[draw(side).ok()]);
        let (used, all) =
            log.lines().find_map(|line| line.split_once(" words of memory out of ")).unwrap();
        [used, all].map(|number| number.trim().parse::<usize>().unwrap())
    };
    let ([small, all], [larger, _]) = (words(20), words(30));
    let fits = |side: usize| small + (larger - small) * (side * side - 400) / 500 <= all;
    for side in [80, 100] {
        assert_eq!(draw(side).stderr.contains("memory of pdflatex"), !fits(side), "{side}");
    }
    assert!(fits(80) && !fits(100));
}

#[test]
#[ignore = "needs rsvg-convert"]
fn every_svg_renders_at_the_size_of_a_screen() {
    let folder = tempfile::tempdir().unwrap();
    for svg in pictures("svg") {
        fs::write(folder.path().join("a.svg"), svg).unwrap();
        shell("rsvg-convert a.svg -o a.png", folder.path()).ok();
        // A PNG has its width and its height in these bytes.
        let png = fs::read(folder.path().join("a.png")).unwrap();
        let sides = [16, 20].map(|at| u32::from_be_bytes(png[at..at + 4].try_into().unwrap()));
        assert!(sides.iter().all(|side| (1..=1601).contains(side)), "{sides:?}");
    }
}
