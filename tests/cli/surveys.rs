//! A listing through a batch: its rows, its tables for people, and its warnings.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_in, groth_on, run};

fn records(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_column_of_p_is_that_of_the_two_singular_varieties_of_s4() {
    // X_3412 is singular along X_1324, and X_4231 along X_2143.
    let loci = [("3412", &["1234", "1324"][..]), ("4231", &["1234", "1243", "2134", "2143"])];
    for (w, singular) in loci {
        for row in records(&groth_on("kl --batch -", groth(&format!("points {w}")).ok()).ok()) {
            let at = row["at"].to_string().replace(['[', ',', ']'], "");
            let expected = if singular.contains(&&*at) { json!(["1", "1"]) } else { json!(["1"]) };
            assert_eq!(row["kl_polynomial"], expected, "{at}");
        }
    }
}

#[test]
fn a_property_without_a_value_is_an_empty_cell_with_its_reason() {
    let richardson = "--grassmannian 2,5 --lambda 3,2 --mu 1";
    for (command, key, flags) in [
        ("invariants", "degree", "--schubert-variety 4231"),
        ("cone", "degree", "--schubert-variety 4231"),
        ("hilbert", "h_vector", "--v 4321 --w 2143"),
        ("invariants", "kl_polynomial", "--asm 0+0/+-+/0+0"),
        ("singularities", "factorial", richardson),
        ("betti", "level", "--asm 00+0/+0-+/0+00/00+0"),
    ] {
        assert_eq!(groth(&format!("{command} --only {key} {flags}")).code, 2, "{command} {key}");
        let row = groth_on(&format!("{command} --only {key} --batch -"), flags).json();
        assert!(row.get(key) == Some(&Value::Null) && row["note"].is_string(), "{row}");
    }
}

const MIXED: &str = "--matrix 3x3 --minors 2\n--grassmannian 2,5\n--schubert-variety 4231\n";

#[test]
fn a_table_in_text_aligns_lines_of_any_kinds() {
    let table =
        groth_on("invariants --batch - --only variety-dimension,degree --format text", MIXED);
    let table = table.ok();
    let lines: Vec<_> = table.lines().collect();
    let expected = [
        "input                    dimension of the variety  degree  note",
        "--matrix 3x3 --minors 2                         5       6",
        "--grassmannian 2,5                              6       5",
        "--schubert-variety 4231                         5          (1)",
        "",
    ];
    assert_eq!(lines[..5], expected);
    assert!(lines[5].starts_with("(1) ") && lines[5].contains("point"), "{table}");
}

#[test]
fn a_table_never_shows_the_ring_of_a_projective_variety_as_the_variety() {
    let line = "--grassmannian 2,5";
    let table = groth_on("invariants --batch - --only dimension --format text", line).ok();
    assert_eq!(table, format!("{:18}  dimension of the ring\n{line}  {:21}\n", "input", 7));
    let table = groth_on("singularities --batch - --only dimension --format text", line).ok();
    assert_eq!(table, format!("{:18}  dimension\n{line}  {:9}\n", "input", 6));
}

#[test]
fn a_table_in_latex_has_each_kind_in_its_notation() {
    let kinds = [
        ("--v 3412 --w 1324", r"$J_{3412,1324}$"),
        ("--matrix-schubert 1342", r"$\overline{X}_{1342}$"),
        ("--schubert-variety 2413 --at 2143", r"$X_{2413} \mbox{ at } 2143$"),
        ("--matrix 2x3 --minors 2", r"$I_{2}(2 \times 3)$"),
        ("--lambda 4,4,3 --mu 1 --minors 2", r"$I_{2}((4,4,3)/(1))$"),
        ("--matrix 3x3 --mark 2,0,2", r"\texttt{-{}-matrix 3x3 -{}-mark 2,0,2}"),
        ("--symmetric --lambda 3,3,2 --minors 2", r"$I_{2}^{\mathrm{sym}}((3,3,2))$"),
        ("--skew-symmetric --matrix 5x5 --pfaffians 4", r"$\mathrm{Pf}_{4}[1,5]$"),
        ("--grassmannian 2,5 --lambda 3,2 --mu 1", r"$X_{(3,2)}^{(1)} \subset G(2,5)$"),
        ("--grassmannian 2,5 --at 0", r"$G(2,5) \mbox{ at } \emptyset$"),
        ("--asm 0+0/+-+/0+0", r"$\mathtt{0{+}0/{+}{-}{+}/0{+}0}$"),
    ];
    let batch = kinds.map(|kind| kind.0).join("\n");
    let table = groth_on("invariants --batch - --only regularity --format latex", batch).ok();
    let rows = table.lines().filter_map(|line| Some(line.split_once(" & ")?.0));
    assert_eq!(Vec::from_iter(rows.skip(1)), kinds.map(|kind| kind.1));
    assert!(
        table.starts_with("\\begin{tabular}{lr}\n\\hline\ninput & regularity \\\\\n"),
        "{table}"
    );
}

#[test]
fn a_failed_line_stays_text_in_its_table() {
    let batch = "3412 1324\n\\input{x} & $y_1 \u{1b}[2J\n";
    let latex = groth_on("hilbert --batch - --only h-vector --format latex", batch);
    assert_eq!(latex.code, 2);
    assert!(
        latex.stdout.contains(r"\texttt{\textbackslash{}input\{x\} \& \$y\_1 ?{[}2J} &  & (1)")
    );
    assert!(!latex.stdout.contains("\\input") && latex.stdout.contains("(1) failed: "));
    let text = groth_on("hilbert --batch - --only h-vector --format text", batch);
    assert!(text.stdout.contains("\\input{x}") && !text.stdout.contains('\u{1b}'));
}

#[test]
fn a_table_for_people_is_whole_or_refused() {
    let pairs = groth("pairs 6").ok();
    let table = groth_on("invariants --batch - --only regularity --format text", &pairs).ok();
    assert_eq!(table.lines().count(), pairs.lines().count() + 1);
    groth_on("invariants --batch - --format text --max-memory 1M", &pairs).refused(3, &["csv"]);
    let folder = tempfile::tempdir().unwrap();
    let command = "invariants --batch - --format latex --resume -o table.tex";
    run(&mut groth_in(folder.path(), command), b"21 12").refused(2, &["--resume"]);
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_warning_that_lines_share_is_said_once_with_their_number() {
    // Of the 6 ladders in a 2 x 3 box, 3 have no square: its rows overlap in one column.
    let found = groth_on("invariants --batch -", groth("ladders 2x3 --minors 2").ok());
    assert_eq!((found.code, found.stderr.lines().count()), (0, 1));
    assert!(
        found
            .stderr
            .starts_with("warning: 3 lines, of which the first is line 1: the ideal is zero")
    );

    let folder = tempfile::tempdir().unwrap();
    for name in ["a", "b"] {
        std::fs::write(folder.path().join(name), "matrix 1 x 2\nminors 2").unwrap();
    }
    let command = "invariants --batch - --lines ladder-files";
    let found = run(&mut groth_in(folder.path(), command), b"a\nb\n");
    assert!(
        found.stderr.starts_with("warning: 2 lines, of which the first is line 1 (a): the ideal")
    );
    assert_eq!(found.stderr.lines().count(), 1);
}
