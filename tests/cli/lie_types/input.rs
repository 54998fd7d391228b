//! Spellings, conventions and refusals.

use groth::Input;

use super::{answers, plain};
use crate::support::command::{groth, groth_on};

#[test]
fn the_nodes_are_bourbakis() {
    let smooth = |group| groth(&format!("singularities --type {group} s2s1s2 --only smooth")).ok();
    assert_eq!([smooth("B2"), smooth("C2")], ["no\n", "yes\n"]);
    let text = groth("kl --type B3 e s1s2s3").ok();
    assert!(
        text.contains("B3, on Bourbaki's nodes") && text.contains("s1s2s3 = (-3,1,2)"),
        "{text}"
    );
    // The least modules of G2 and F4, and the adjoint one of E6.
    for (space, dimension) in [("G2/P1", "7\n"), ("F4/P4", "26\n"), ("E6/P2", "78\n")] {
        assert_eq!(groth(&format!("invariants --space {space} --only variables")).ok(), dimension);
    }
}

#[test]
fn spellings_of_one_input() {
    for [first, second] in [
        ["--type B3 --schubert-variety s1s2s3", "--type b_3 --schubert-variety signed:-3,1,2"],
        ["--type B3 --schubert-variety s1s3", "--type B3 --schubert-variety word:3,1 --at e"],
        ["--type G2 --v w0 --w e", "--type G2 --v s1s2s1s2s1s2 --w id"],
        ["--type A3 --schubert-variety s2s1s3s2", "--schubert-variety 3412"],
        ["--space G(3,7) --mu 2,1", "--grassmannian 3,7 --mu 2,1"],
        ["--type A6 --weight 0,0,1,0,0,0 --lambda 2,1", "--grassmannian 3,7 --lambda 2,1"],
        ["--space LG(3,6) --lambda 2,1", "--type C3 --weight 0,0,1 --schubert-variety s3s2s3"],
        ["--space OG(3,7) --lambda 2,1", "--space OG(4,8) --lambda 2,1"],
        ["--space OG(3,8)", "--type D4 --weight 0,0,1,1"],
        ["--space Q(7)", "--space B4/P1"],
        ["--space SG(2,8) --schubert-variety s2s3", "--space C4/P2 --schubert-variety s2"],
    ] {
        assert_eq!(first.parse::<Input>().unwrap(), second.parse().unwrap());
    }
}

const INPUTS: &str = "--type C3 --v s3s2s3s1 --w s3
--type B3 --schubert-variety s2s1s3s2
--type D4 --schubert-variety s2s1s3s4s2 --at s2
--type A1xG2 --schubert-variety s1s2s3s2 --opposite s2 --at s2s3
--type C3 --weight 0,0,1 --lambda 3,2 --mu 1 --at 2,1
--type C3 --weight 0,1,0 --schubert-variety s2s3s2 --at s2
--type A3 --weight 1,0,2 --schubert-variety s2s1 --at s1";

#[test]
fn answers_read_back_as_their_input() {
    for command in ["cone", "kl", "betti"] {
        for format in ["json", "csv"] {
            let written = groth_on(&format!("{command} --batch - --format {format}"), INPUTS).ok();
            let again = groth_on("kl --batch -", &written).ok();
            assert_eq!(again, groth_on("kl --batch -", INPUTS).ok(), "{written}");
        }
    }
    for (row, line) in answers("kl", INPUTS).iter().zip(INPUTS.lines()) {
        assert_eq!(row["input"], line);
        let mut edited = row.clone();
        edited["type"] = "E8".into();
        assert_eq!(groth_on("kl --batch -", edited.to_string()).code, 2, "{edited}");
    }
}

#[test]
fn a_batch_takes_its_type_from_a_flag_a_column_or_a_key() {
    for (flags, batch) in [
        ("--type B3", "s2 s2s1s3s2"),
        ("--type B3", "x,w\ns2,s2s1s3s2"),
        ("--type G2", "type;w;x\nB3;s2s1s3s2;s2"),
        ("--type B3 --lines schubert-variety", "s2s1s3s2 s2"),
        ("", r#"{"type": "B3", "schubert_variety": [2, 1, 3, 2], "at": [2]}"#),
    ] {
        let row = groth_on(&format!("kl --batch - {flags}"), batch).json();
        assert_eq!(row["input"], "--type B3 --schubert-variety s2s1s3s2 --at s2", "{batch}");
        assert_eq!(plain(&row["kl_polynomial"]), "[1,1]");
    }
}

#[test]
fn a_list_in_type_a_is_one_line_notation_even_in_an_expansion() {
    let found = groth("expand --space Fl(4) --schubert-variety 3412 --at e --format json").json();
    assert_eq!([&found["v"], &found["w"]].map(plain), ["[4,3,2,1]", "[2,1,4,3]"]);
    assert_eq!(found["word"], "s1s2s1s3s2s1");
}

#[test]
fn a_column_of_the_users_own_may_be_headed_type_or_weight() {
    let rows =
        groth_on("hilbert --batch -", "v,w,type,weight\n3412,1324,A,2\n3412,1324,generic,2").ok();
    assert_eq!(rows.matches("\"--v 3412 --w 1324\"").count(), 2);
    assert_eq!(groth_on("hilbert --batch -", "v,w,type\n3412,1324,B").code, 2);
}

#[test]
fn a_word_is_no_permutation_if_its_row_could_mean_another_type() {
    for (flags, batch, words) in [
        ("", "type,w\nSp4,s2s1s2", "a letter and a rank"),
        ("", "type,w\nH3,word:2", "no type H3"),
        ("", "type,w\nC2~,s2s1s2", "affine"),
        ("", "space,w\nLagrangian,s2s1s2", "no space"),
        ("", r#"{"type": "Sp4", "schubert_variety": "s2s1s2"}"#, "a letter and a rank"),
        ("", "type,w\n,s2s1s2", "empty"),
        ("", "Weyl group,w\nB2,s2s1s2", "is not read"),
        ("", "type,w,at\nB2,s2s1s2,", "empty"),
        ("--type B2", "type,w\nmine,w0", "could differ"),
    ] {
        let run = groth_on(&format!("singularities --batch - {flags}"), batch);
        assert!(run.code == 2 && run.stdout.contains(words), "{batch}: {}", run.stdout);
    }
    for (batch, is_smooth) in [("Cartan type,w\nB2,s2s1s2", false), ("type,w\nA,s2s1s2", true)] {
        assert_eq!(groth_on("singularities --batch -", batch).json()["smooth"], is_smooth);
    }
    groth_on("kl -", "type B2~\nschubert-variety s1").refused(2, &["affine"]);
}

#[test]
fn what_names_no_input_is_refused() {
    for (command, code, words) in [
        ("kl --type B1 e s1", 2, "no type B1"),
        ("kl --type E9 e s1", 2, "no type E9"),
        ("kl --type H3 e s1", 2, "no type H3"),
        ("kl --type ['A',2,1] e s1", 2, "a letter and a rank"),
        ("kl --type C2~ e s1", 2, "affine"),
        ("kl --type ~A2 e s1", 2, "affine"),
        ("hilbert --space E6~/P1", 2, "affine"),
        ("kl --type A3 e [1,2,3]", 2, "could be a word"),
        ("kl --type B65 e s1", 3, "limit of 64"),
        ("kl --type B3 e s4", 2, "no node 4"),
        ("kl --type B3 e s0s1", 2, "no node 0"),
        ("kl --type B3 e s1s2s1s2", 2, "not reduced"),
        ("kl --type B3 e 2,1,3", 2, "bare numbers"),
        ("kl --type B3 e 213", 2, "bare numbers"),
        ("kl --type B3 s2s1 s1", 2, "smaller first"),
        ("kl --type D4 e signed:-1,2,3,4", 2, "even number"),
        ("kl --type F4 e signed:1,2,3,4", 2, "no signed permutations"),
        ("kl --type A2 e 4321", 2, "not in A2"),
        ("hilbert --type B3 s1 s2", 2, "incomparable"),
        ("hilbert --type B2 w0 s1", 2, "cone"),
        ("hilbert --type B3", 2, "--weight"),
        ("hilbert --type B3 --weight 0,0,0", 2, "weight"),
        ("hilbert --type B3 --weight 1,0", 2, "3"),
        ("hilbert --type B3 --weight 1,-1,0", 2, "dominant"),
        ("hilbert --space Fl(4) --schubert-variety s1 --opposite s2", 2, "not below"),
        ("hilbert --space LG(4,8) --lambda 2,2", 2, "not strict"),
        ("hilbert --space LG(4,8) --lambda 5", 2, "longer"),
        ("hilbert --space LG(3,8)", 2, "no space"),
        ("hilbert --space E6/P1 --lambda 2,1", 2, "partitions"),
        ("cone --space LG(4,8)", 2, "point"),
        ("cone --type B3 --schubert-variety s1 --at s2", 2, "no point"),
        ("zip --type C2 s2s1s2 s2", 2, "type A"),
        ("betti --space E8/P4", 3, "limit"),
        ("export --space E8/P4", 3, "limit"),
        ("hilbert --space E8/B --opposite s1", 3, "memory"),
        ("hilbert --space LG(64,128) --mu 1", 3, "memory"),
    ] {
        groth(command).refused(code, &[words]);
    }
}
