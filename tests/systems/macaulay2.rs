//! Exports, results and the package in the program `M2`.

mod package;

use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use groth::render::System;

use crate::support::command::{BINARY, Run, groth, groth_on, program, run};
use crate::support::{EXAMPLE_4_17, random};
use crate::{executable, falsified, verifying_scripts};

fn macaulay2(folder: &Path) -> Command {
    program(executable("GROTH_TEST_M2", "M2"), folder)
}

/// Loads the scripts one after another into one Macaulay2.
pub fn load(scripts: &[String]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = String::new();
    for (index, script) in scripts.iter().enumerate() {
        std::fs::write(folder.path().join(format!("{index}.m2")), script).unwrap();
        driver += &format!("load \"./{index}.m2\"\n");
    }
    std::fs::write(folder.path().join("all.m2"), driver).unwrap();
    run(macaulay2(folder.path()).args(["--script", "all.m2"]), b"")
}

#[test]
#[ignore = "needs Macaulay2"]
fn exports_are_confirmed() {
    let scripts = verifying_scripts(System::Macaulay2);
    assert_eq!(
        load(&scripts).ok().lines().filter(|line| line.starts_with("confirmed")).count(),
        scripts.len()
    );
}

#[test]
#[ignore = "needs Macaulay2"]
fn a_plain_export_loads_in_silence_whatever_came_before() {
    let [plain, written_out] =
        ["", "--generators"].map(|flag| groth(&format!("export examples/b8.ladder {flag}")).ok());
    let scripts = [
        "z = 5; R = 1;".to_owned(),
        plain,
        "K = I;".to_owned(),
        written_out,
        "assert(set (sub(K, R))_* === set I_*)".to_owned(),
    ];
    assert_eq!(load(&scripts).ok(), "");
}

#[test]
#[ignore = "needs Macaulay2"]
fn a_falsified_number_is_an_error() {
    let edits = [
        ("numgens R - 7", "numgens R - 6", "the dimension"),
        ("18, 24, 12", "18, 25, 12", "the h-vector"),
        ("comodule I == 4", "comodule I == 5", "the regularity"),
        ("submatrix(Mv, {2,3,7,8}", "submatrix(Mv, {2,3,7}", "the pair"),
    ];
    for (script, fault) in falsified("m2", &edits) {
        load(&[script]).refused(1, &[&format!("groth is wrong about {fault}")]);
    }
    let by_degree = groth("export examples/example-5-5.ladder --verify")
        .ok()
        .replace("codim I == 7", "codim I == 8");
    load(&[by_degree]).refused(1, &["groth is wrong about the regularity"]);
}

#[test]
#[ignore = "needs Macaulay2"]
fn an_error_of_its_own_is_not_blamed_on_groth() {
    let script = groth("export 3412 1324 --verify").ok().replace("poincare J", "poincare 7");
    let failed = load(&[script]);
    assert!(!failed.stderr.contains("groth is wrong"), "{}", failed.stderr);
    failed.refused(1, &["Macaulay2 cannot check this: it failed to compute the h-vector"]);
}

/// The text format lists the same terms one by one.
#[test]
#[ignore = "needs Macaulay2"]
fn nested_polynomials_equal_the_sums_of_their_terms() {
    let commands = [
        "expand examples/example-5-1.ladder",
        "expand examples/example-5-1.ladder --head 100",
        "expand examples/example-5-1.ladder --degree 8 --coordinates rothe",
        "expand 654321 132546",
        "poly 154326",
        "poly 1432 --double --beta",
        "poly 2431 --double --schubert",
    ];
    let mut scripts = Vec::new();
    for command in commands {
        let nested = groth(&format!("{command} --format m2")).ok();
        let terms = groth(command).ok();
        let terms: Vec<_> = terms.lines().filter(|line| !line.starts_with("...")).collect();
        assert!(terms.len() > 24 && nested.contains("*("), "{command}");
        scripts.extend([nested, format!("assert(G == sum {{{}}})", terms.join(",\n"))]);
    }
    // Macaulay2's own minors, of a generic matrix and of one with zeros and ones.
    for (input, ladder) in [("-", "matrix 6 x 7\nminors 6"), ("9..1 1..4,6,5", "")] {
        let [own, nested] = ["", "--generators"]
            .map(|flag| groth_on(&format!("export {input} {flag}"), ladder).ok());
        let name = if ladder.is_empty() { "J" } else { "I" };
        assert!(nested.contains("*("), "{input}");
        let same = format!("both = L -> set(L | -L); assert(both (sub(K, R))_* === both {name}_*)");
        scripts.extend([own, format!("K = {name};"), nested, same]);
    }
    assert_eq!(load(&scripts).ok(), "");
}

/// The K-polynomial of the lead terms, with one degree for each variable, is G at t = 1 − T. The
/// lead terms are those of the generators, so this also shows that they are a Gröbner basis of
/// the ideal of all rank conditions.
#[test]
#[ignore = "needs Macaulay2"]
fn g_is_the_k_polynomial_of_the_initial_ideal_where_v_contains_321() {
    let mut rng = Rng::with_seed(91);
    let pairs = std::iter::repeat_with(|| random::pair(&mut rng, 6))
        .filter(|pair| pair.v().find_321().is_some() && pair.codimension() > 0);
    let scripts = pairs.take(60).flat_map(|pair| {
        let arguments = format!("{} {}", pair.v(), pair.w());
        let condition = |cell: groth::Cell| {
            let (i, j) = (cell.row(), cell.column());
            format!("minors({}, submatrix(M, {{0..{}}}, {{0..{}}}))", pair.w().rank(i, j) + 1, i - 1, j - 1)
        };
        let comparison = format!(
            "assert(J == sum {{{}}});
             assert(monomialIdeal leadTerm gens J == monomialIdeal leadTerm gens gb J);
             F = QQ(monoid[Variables => numgens R, Degrees => entries id_(ZZ^(numgens R))]);
             K = poincare (map(F, R, gens F)) ideal leadTerm gens J;
             place = hashTable apply(numgens R, i -> last baseName R_i => i);
             assert(K == (map(ring K, S, apply(gens S, x -> 1 - (ring K)_(place#(last baseName x))))) G);
             print 1",
            pair.w().rothe_diagram().map(condition).collect::<Vec<_>>().join(", ")
        );
        [groth(&format!("export {arguments}")).ok(), groth(&format!("expand {arguments} --format m2")).ok(), comparison]
    });
    assert_eq!(load(&scripts.collect::<Vec<_>>()).ok(), "1\n".repeat(60));
}

#[test]
#[ignore = "needs Macaulay2"]
fn results_load_as_native_values() {
    let cases = [
        (format!("expand {EXAMPLE_4_17}"), "size G == 30703 and degree G == {22}"),
        ("expand 1 1".to_owned(), "G == 1_S"),
        ("expand 3412 1324 --degree 9".to_owned(), "G == 0_S"),
        ("expand 3412 1324 --head 1".to_owned(), "G == t_(1,2)"),
        ("expand 3412 1324 --count".to_owned(), r##"result#"term_counts"#1#"count" == 1"##),
        ("poly 13287654".to_owned(), "size G == 14087"),
        ("poly 1".to_owned(), "G == 1_S"),
        ("poly 21 --double --beta".to_owned(), "G == x_1 + y_1 + beta*x_1*y_1"),
        (
            "hilbert 4321 1324 --multigraded".to_owned(),
            r##"result#"regularity" == 1 and result#"multigraded_k_polynomial" == 1 - T_3*T_4*T_1^-1*T_2^-1"##,
        ),
        ("hilbert 21 21 --polynomial".to_owned(), r##"result#"hilbert_polynomial" == 0"##),
        (
            "hilbert 41..80,1..40 1..13,41..67,14..40,68..80".to_owned(),
            r##"max exponents(result#"k_polynomial") == {1080} and #(result#"h_vector") == 352"##,
        ),
        (
            "hilbert 456123 145236 --polynomial --values 3".to_owned(),
            r##"result#"hilbert_function" == {1,9,36} and sub(result#"hilbert_polynomial", matrix {{2/1}}) == 36"##,
        ),
        (
            format!("zip {EXAMPLE_4_17}"),
            r##"result#"zip" == 3 and result#"rounds"#0#"main_diagonal"#0 == (2,3)"##,
        ),
        ("check 3412 1324".to_owned(), r##"result#"agree""##),
    ];
    let mut scripts: Vec<_> = cases
        .iter()
        .flat_map(|(command, claim)| {
            [groth(&format!("{command} --format m2")).ok(), format!("assert({claim})")]
        })
        .collect();
    scripts.extend(
        ["export -", "hilbert - --format m2"]
            .map(|command| groth_on(command, crate::support::EXAMPLE_5_1).ok()),
    );
    scripts.push(r##"assert(result#"k_polynomial" == poincare I and numerator result#"hilbert_series" == numerator reduceHilbert hilbertSeries I)"##.to_owned());
    assert_eq!(load(&scripts).ok(), "");
}

#[test]
#[ignore = "needs Macaulay2"]
fn check_asks_macaulay2() {
    let (named, path) = (executable("GROTH_TEST_M2", "M2"), std::env::var_os("PATH").unwrap());
    let folders = Path::new(&named).parent().map(Path::to_owned).into_iter();
    let mut check = program(BINARY, Path::new(env!("CARGO_MANIFEST_DIR")));
    check.args(["check", "examples/example-5-5.ladder", "--macaulay2"]);
    check.env("PATH", std::env::join_paths(folders.chain(std::env::split_paths(&path))).unwrap());
    assert!(
        run(&mut check, b"")
            .ok()
            .contains("passed: confirmed: dimension 40, h-vector, regularity 7")
    );
}
