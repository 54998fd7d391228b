//! Results as LaTeX, in an article.

use crate::support::command::{groth, groth_on, shell};
use crate::support::{EXAMPLE_1_2, EXAMPLE_4_3, benchmark_ladder};

/// pdflatex's log, which must have a PDF to show.
fn typeset(body: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let document =
        format!("\\documentclass{{article}}\\begin{{document}}\n{body}\\end{{document}}\n");
    std::fs::write(folder.path().join("all.tex"), document).unwrap();
    let log = shell("pdflatex -halt-on-error all.tex", folder.path()).ok();
    assert!(log.contains("Output written on all.pdf"), "{log}");
    log
}

#[test]
#[ignore = "needs pdflatex"]
fn no_result_overruns_the_page() {
    let commands = [
        "hilbert examples/b8.ladder --polynomial --values 40".to_owned(),
        "hilbert examples/b8.ladder --only series".to_owned(),
        "hilbert examples/example-5-5.ladder --polynomial".to_owned(),
        "hilbert examples/example-5-5.ladder --polynomial --basis binomial".to_owned(),
        "hilbert examples/b100.ladder --only h-vector".to_owned(),
        "hilbert examples/b100.ladder --only multiplicity".to_owned(),
        "hilbert 654321 213654 --multigraded".to_owned(),
        "cone 654321 321654 --values 5".to_owned(),
        "check 654321 321654".to_owned(),
        "check examples/zip-falls-short.ladder".to_owned(),
        "check --matrix-schubert 1432".to_owned(),
        "invariants examples/b100.ladder --witness".to_owned(),
        "invariants 4321 2143".to_owned(),
        "expand examples/example-5-5.ladder --head 3000".to_owned(),
        "expand examples/b100.ladder --head 2".to_owned(),
        "expand examples/b8.ladder --count".to_owned(),
        "poly 1,3,2,6,5,4 --double --beta --degree 14".to_owned(),
        "poly 60..1".to_owned(),
        format!("zip {EXAMPLE_4_3}"),
        format!("zip {EXAMPLE_1_2}"),
    ];
    let mut body: Vec<_> =
        commands.iter().map(|command| groth(&format!("{command} --format latex")).ok()).collect();
    for command in ["zip", "hilbert --polynomial"] {
        body.push(
            groth_on(
                &format!("{command} - --format latex"),
                benchmark_ladder(if command == "zip" { 40 } else { 14 }),
            )
            .ok(),
        );
    }
    let log = typeset(&body.join("\n"));
    assert_eq!(log.lines().find(|line| line.contains("Overfull")), None);
    assert!(typeset(&format!("${}$", "9".repeat(100))).contains("Overfull"));
}

#[test]
#[ignore = "needs pdflatex"]
fn the_table_of_a_batch_fits_its_pages() {
    let surveys = [
        ("ladders 4x5 --minors 2", "invariants --only gorenstein,level,cohen-macaulay-type"),
        ("points 45123", "cone --only multiplicity,h-vector,kl-polynomial"),
        ("varieties --grassmannian 3,7", "invariants --only degree,variety-gorenstein"),
        ("varieties 4", "singularities --only smooth,components"),
        ("points --grassmannian 2,5 --mu 1", "kl"),
        ("ladders 4x4 --symmetric --minors 2", "hilbert --only series"),
        ("ladders 6x6 --skew-symmetric --pfaffians 4", "betti --only betti"),
        ("asms 3 --format json", "invariants --only depth,components"),
    ];
    let table = |command: &str, lines: &str| {
        groth_on(&format!("{command} --batch - --format latex --quiet"), lines)
    };
    let mut tables =
        surveys.map(|(listing, command)| table(command, &groth(listing).ok()).ok()).to_vec();
    let awkward = "--matrix 12x12 --minors 5\n4321 2143\n\\end{document} $ & % ^ ~ _ é\n[1]*\n";
    tables.push(table("hilbert --only h-vector", awkward).stdout + "\n\\typeout{the end}");
    let log = typeset(&tables.join("\n"));
    assert_eq!(log.lines().find(|line| line.contains("Overfull")), None);
    assert!(log.contains("the end"));
}
