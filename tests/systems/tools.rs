//! LaTeX, an SVG renderer, a terminal, GNU parallel and Python.

mod pictures;

use crate::support::EXAMPLE_4_3;
use crate::support::command::{groth, shell};

const PICTURES: [&str; 6] = ["rothe", "top", "zip", "max", "ladder", "paths"];

#[test]
#[ignore = "needs pdflatex with TikZ"]
fn latex_and_tikz_compile() {
    let results = [
        "expand examples/example-5-1.ladder".to_owned(),
        "expand 3412 1324 --head 1".to_owned(),
        "expand examples/b8.ladder --head 2".to_owned(),
        "expand 1 1".to_owned(),
        "expand 3412 1324 --count".to_owned(),
        "invariants examples/b100.ladder".to_owned(),
        "invariants 3412 1324 --witness".to_owned(),
        "hilbert examples/b8.ladder --polynomial --values 4".to_owned(),
        "hilbert 4321 1324 --multigraded".to_owned(),
        format!("zip {EXAMPLE_4_3}"),
        "check examples/generic.ladder".to_owned(),
        "poly 1432 --double --beta".to_owned(),
    ];
    let results = results.iter().map(|command| format!("{command} --format latex"));
    let pictures = PICTURES
        .iter()
        .map(|what| format!("draw examples/example-5-5.ladder --what {what} --format tikz"));
    let body: Vec<_> = results
        .chain(pictures)
        .chain(["draw examples/b100.ladder --format tikz".to_owned()])
        .map(|command| groth(&command).ok())
        .collect();
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{}\\end{{document}}\n",
        body.join("\n")
    );
    std::fs::write(folder.path().join("all.tex"), document).unwrap();
    assert!(
        shell("pdflatex -halt-on-error all.tex", folder.path())
            .ok()
            .contains("Output written on all.pdf")
    );
}

#[test]
#[ignore = "needs rsvg-convert"]
fn svg_renders() {
    let folder = tempfile::tempdir().unwrap();
    for what in PICTURES {
        let svg =
            groth(&format!("draw examples/example-5-5.ladder --what {what} --format svg")).ok();
        std::fs::write(folder.path().join("picture.svg"), svg).unwrap();
        assert!(shell("rsvg-convert picture.svg", folder.path()).ok().contains("PNG"));
    }
}

#[test]
#[ignore = "needs script from util-linux"]
fn a_terminal_gets_colour_unless_no_color_is_set() {
    let folder = tempfile::tempdir().unwrap();
    let on_a_terminal = |no_color| {
        shell(&format!("TERM=xterm NO_COLOR={no_color} script -qec 'groth draw 3412 1324 --what max' /dev/null"), folder.path()).ok()
    };
    assert_eq!(["", "1"].map(|no_color| on_a_terminal(no_color).contains('\x1b')), [true, false]);
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_shards_under_gnu_parallel_are_the_whole() {
    let folder = tempfile::tempdir().unwrap();
    let sharded = shell(
        "parallel 'groth pairs 7 --shard {}/5 | groth invariants --batch -' ::: $(seq 5) | sort",
        folder.path(),
    )
    .ok();
    assert_eq!(sharded.lines().count(), 26_021);
    assert!(
        sharded == shell("groth pairs 7 | groth invariants --batch - | sort", folder.path()).ok()
    );
}

#[test]
#[ignore = "needs Macaulay2, Singular, GNU parallel and Python"]
fn the_examples_of_the_manual_that_need_other_programs() {
    assert!(crate::support::transcript::run_all("console tools") >= 5);
}
