//! `kl` and `singularities` answer the question that was meant, and say which that is.

use serde_json::{Value, json};

use crate::support::command::{groth, groth_on};

fn rows(arguments: &str, batch: &str) -> Vec<Value> {
    let output = groth_on(&format!("kl --batch - {arguments}"), batch).stdout;
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_usual_order_is_answered_and_the_indices_are_named() {
    for (arguments, formula) in [
        ("1234 4231", "P_{1234,4231} = 1 + q"),
        ("x=e w=s2s1s3s2", "P_{1234,3412} = 1 + q"),
        ("([1,3,2,4],[3,4,1,2])", "P_{1324,3412} = 1 + q"),
        ("--schubert-variety 4231", "P_{1234,4231} = 1 + q"),
        ("231 231", "P_{231,231} = 1"),
        ("213 132", "P_{213,132} = 0"),
        ("--schubert-variety 1234 --at 4231", "P_{4231,1234} = 0"),
        ("--matrix 2x2 --minors 2", "P_{2143,4231} = 1 + q"),
        ("id 3,4,1,2,5..10", "P_{(1,2,3,4,5,6,7,8,9,10),(3,4,1,2,5,6,7,8,9,10)} = 1 + q"),
    ] {
        let text = groth(&format!("kl {arguments}")).ok();
        assert!(text.contains(&format!("{formula}\n")), "{arguments}: {text}");
        assert_eq!(text.contains("look swapped"), arguments.ends_with("--at 4231"), "{text}");
        let found = groth(&format!("kl {arguments} --format json")).json();
        assert!(found["schubert_variety"].is_array() && found["at"].is_array(), "{found}");
    }
    let zero = groth("kl 213 132 --format json").json();
    assert_eq!((&zero["kl_polynomial"], &zero["kl_mu"]), (&json!([]), &json!("0")));
    assert!(groth("kl 1234 4231 --format latex").ok().contains("$P_{1234,4231} = 1 + q$"));
}

#[test]
fn the_larger_first_is_refused_and_a_pair_keeps_its_polynomial() {
    for arguments in ["4231 1234", "4231 1234 --format json", "v=4231 w=1234"] {
        groth(&format!("kl {arguments}")).refused(2, &["smaller first", "--only kl-polynomial"]);
    }
    for batch in ["4231 1234\n", "v,w\n4231,1234\n"] {
        assert_eq!(rows("", batch)[0]["error_kind"], "invalid", "{batch}");
    }
    assert_eq!(groth("invariants 4321 1324 --only kl-polynomial").ok(), "1 + q\n");
    assert_eq!(groth("cone --schubert-variety 213 --at 132 --only kl-polynomial").ok(), "0\n");
    let of_the_pair = groth("invariants 3412 1324 --format json").ok();
    assert_eq!(rows("", &of_the_pair)[0]["kl_polynomial"], json!(["1", "1"]));
}

#[test]
fn a_batch_reads_x_as_the_point() {
    for lines in ["", "--lines schubert-variety"] {
        for (batch, polynomial) in [
            ("x,w\n3142,3412\n", json!(["1"])),
            ("name;W;X\na;3412;1324\n", json!(["1", "1"])),
            ("x,w\n4231,1234\n", json!([])),
            (r#"{"x": "3142", "w": [3, 4, 1, 2]}"#, json!(["1"])),
        ] {
            let found = rows(lines, batch);
            assert_eq!((found.len(), &found[0]["kl_polynomial"]), (1, &polynomial), "{batch}");
        }
    }
    assert_eq!(groth_on("cone --batch -", "w,x\n3412,1324\n").json()["multiplicity"], "2");
    assert!(groth_on("cone --batch -", "x,w\n3412,1324\n").stdout.contains("look swapped"));
}

#[test]
fn the_identity_never_stands_in_for_a_permutation_that_is_not_read() {
    for batch in [
        "y,w\n3142,3412\n",
        "u,v\n3412,3142\n",
        "w;lower\n3412;s1s3\n",
        "w,y\n3412,213\n",
        "w\tbase\n3412\t3,1,4,2\n",
        r#"{"w": "3412", "sigma": [3, 1, 4, 2]}"#,
    ] {
        for command in ["kl", "cone"] {
            let run = groth_on(&format!("{command} --batch - --lines schubert-variety"), batch);
            assert!(run.code == 2 && run.stdout.contains("is not read"), "{batch}: {}", run.stdout);
        }
    }
    for batch in ["n,w\n213,3412\n", "w,length,name\n3412,21,a\n", "w,y\n3412,1234\n"] {
        assert_eq!(rows("--lines schubert-variety", batch)[0]["kl_polynomial"], json!(["1", "1"]));
    }
    for batch in ["y,w\n3142,3412\n", "x,w\n3142,3412\n"] {
        assert!(groth_on("singularities --batch -", batch).stdout.contains(r#""smooth":false"#));
    }
}

#[test]
fn its_own_output_reads_back_and_keeps_its_columns() {
    let batch = "1234 4231\n231 231\n213 132\n";
    let answers = groth_on("kl --batch -", batch).ok();
    let table = groth_on("kl --batch - --format csv", batch).ok();
    assert!(
        table.starts_with("line,v,w,schubert_variety,at,kl_polynomial,kl_mu,note,error,"),
        "{table}"
    );
    for lines in ["pairs", "schubert-variety"] {
        for own in [&answers, &table] {
            assert_eq!(groth_on(&format!("kl --batch - --lines {lines}"), own).ok(), answers);
        }
    }
}

#[test]
fn the_grassmannian_spelling_of_a_schubert_variety_is_refused() {
    let w = "grassmannian:2:2,1";
    for (arguments, batch) in [
        (format!("singularities {w}"), ""),
        (format!("cone --schubert-variety {w}"), ""),
        (format!("kl id {w}"), ""),
        ("singularities --batch -".to_owned(), w),
        ("kl --batch -".to_owned(), &format!("id {w}")),
    ] {
        let run = groth_on(&arguments, batch);
        assert!(
            run.code == 2 && (run.stderr + &run.stdout).contains("shortest permutation"),
            "{arguments}"
        );
    }
    groth(&format!("poly {w}")).ok();
    groth(&format!("hilbert 3412 {w}")).ok();
    groth(&format!("cone --schubert-variety 4231 --at {w}")).ok();
    // The longest permutation of that coset has the quadric cone.
    assert_eq!(
        groth("singularities 4231 --format json").json()["components"][0]["multiplicity"],
        "2"
    );
}

#[test]
fn an_answer_says_what_a_length_is() {
    assert!(groth("singularities 3412").ok().contains("the dimension l(W)"));
    for command in ["invariants", "kl", "cone"] {
        let text = groth(&format!("{command} --matrix-schubert 3412")).ok();
        assert!(text.contains("the codimension l(U)"), "{text}");
    }
}

#[test]
fn a_deep_recurrence_ends_at_its_time_limit() {
    let flags = "--lines schubert-variety --timeout 0.2 --threads 2";
    let found = rows(flags, &"33..64,1..32\n".repeat(4));
    assert!(found.iter().map(|row| &row["error_kind"]).eq(["time_limit"; 4]), "{found:?}");
}
