//! Batches from spreadsheets and for them, and batches of other things than pairs.

use serde_json::json;

use super::objects;
use crate::support::command::{groth, groth_on};

#[test]
fn titles_and_headers_are_skipped_and_columns_are_found() {
    let expected = groth_on("invariants --batch -", "3412 1324\n231 213\n").ok();
    for table in [
        "v,w\n3412,1324\n231,213\n",
        "Pairs of S_4, March 12\n\nsep=;\nV;W\n3,4,1,2;1,3,2,4\n2,3,1;2,1,3\n",
        "w\tv\n1324\t3412\n213\t231\n",
        "id,\"w\",note,v\n1,\"1,3,2,4\",\"a, b\",[3,4,1,2]\n2,213,no. #2 :(,231,,\n",
        "name w v\na 1324 3412\nb [2, 1, 3] 231 # a comment\n",
        "all pairs v >= w\n3412 1324\n231 213\n",
        "| w | v |\n|---|---|\n| 1324 | 3412 |\n| 213 | 231 |\n",
        "$v$ & $w$ & reg \\\\\n\\hline\n$3412$ & $1324$ & 1 \\\\\n$231$ & $213$ & 0\n",
        "```csv\nv,w\n3412,1324\n231,213\n```\n",
    ] {
        assert_eq!(groth_on("invariants --batch -", table).ok(), expected, "{table}");
    }
    let own_table = groth_on("invariants --batch - --format csv", &expected).ok();
    assert_eq!(groth_on("invariants --batch -", own_table).ok(), expected);
}

#[test]
fn a_mistyped_line_is_never_taken_for_a_title() {
    for (batch, line, words) in [
        ("3412 13z4\n21 12\n", 1, "`z`"),
        ("cod:2,2 cod:0,1\n21 12\n", 1, "`c`"),
        ("quadric 3412 1324\n21 12\n", 1, "does not split"),
        ("s1s1 identity\n21 12\n", 1, "not reduced"),
        ("w = 1324 and v = 3412\n21 12\n", 1, "labelled w"),
        ("21 12\nsome words\n", 2, "`s`"),
        ("v,w\nsome words\n21 12\n", 2, "`s`"),
        ("first,second\n21,12\n", 1, "`f`"),
        ("name,v,w\ntotal,,\n", 2, "is empty"),
        ("v,w,note\n21,12,two\nlines\"\n", 3, "does not start and end on this line"),
        ("name,v,w\na,2,1,1,2\n", 2, "5 cells, but the header has 3"),
    ] {
        let run = groth_on("invariants --batch -", batch);
        let errors: Vec<_> =
            objects(&run.stdout).into_iter().filter(|row| row.get("error").is_some()).collect();
        assert_eq!((run.code, errors.len()), (2, 1), "{batch}");
        assert_eq!(errors[0]["line"], line, "{batch}");
        assert!(errors[0]["error"].as_str().unwrap().contains(words), "{batch}: {}", errors[0]);
    }
}

#[test]
fn lines_of_single_permutations_and_of_ladder_files() {
    let expected = groth("invariants --matrix-schubert 1423 --format json").ok();
    for batch in ["1 4 2 3 # a comment", "u\n1423", "length,permutation\n2,\"1,4,2,3\""] {
        assert_eq!(groth_on("invariants --batch - --lines matrix-schubert", batch).ok(), expected);
    }
    let batch = "file\nexamples/example-5-1.ladder\n# a comment\n-\ntests/cmd/negative.ladder\n";
    let run = groth_on("invariants --batch - --lines ladder-files", batch);
    let mut rows = objects(&run.stdout);
    assert_eq!((run.code, rows.len()), (2, 3));
    assert_eq!(
        (&rows[0]["file"], &rows[0]["regularity"]),
        (&json!("examples/example-5-1.ladder"), &json!(4))
    );
    for (batch, names) in [("-\nfile", &["-", "file"][..]), ("n,path\n1,a#b # c", &["a#b"])] {
        let rows = objects(&groth_on("zip --batch - --lines ladder-files", batch).stdout);
        assert!(rows.iter().map(|row| &row["file"]).eq(names), "{batch}");
    }
    let more = ["error_kind", "input"].map(|key| rows[1].as_object_mut().unwrap().remove(key));
    assert_eq!(more, [Some(json!("io")), Some(json!("-"))]);
    assert_eq!(rows[1], json!({"file": "-", "line": 4, "error": "the file ./- is missing"}));
    assert!(
        rows[2]["error"].as_str().unwrap().starts_with("tests/cmd/negative.ladder:2:10: numbers")
    );
}

#[test]
fn csv_has_the_same_header_whatever_the_lines_are() {
    let run = groth_on("hilbert --batch - --only h-vector --format csv", "21\n\n456123 145236\n");
    assert_eq!(
        run.stdout,
        "line,v,w,h_vector,note,error,error_kind,input\n\
         1,,,,,\"the line has one permutation, but a second is needed; write V W, with v >= w\",invalid,21\n\
         3,\"[4,5,6,1,2,3]\",\"[1,4,5,2,3,6]\",\"[1,4,1]\",,,,'--v 456123 --w 145236\n"
    );
    for command in ["invariants", "invariants --witness", "hilbert", "cone", "zip", "check"] {
        let table = |batch| groth_on(&format!("{command} --batch - --format csv"), batch).stdout;
        let (header, batch) = (table(""), "4321 2143\n4321 1324\n3412 1324\n");
        assert!(table(batch).starts_with(&header) && table(batch).lines().count() == 4);
        for answer in objects(&groth_on(&format!("{command} --batch -"), batch).stdout) {
            let has_a_column = |key: &String| header.trim_end().split(',').any(|name| name == key);
            assert!(answer.as_object().unwrap().keys().all(has_a_column), "{header}{answer}");
        }
    }
    let table = groth_on("invariants --batch - --format csv", "3412 1324").ok();
    assert!(table.contains(",1,-2,") && table.contains(",true,"), "{table}");
}

#[test]
fn csv_keeps_large_integers_whole() {
    // The 2-minors of an n x n matrix have multiplicity binomial(2n - 2, n - 1), and n is 40.
    let line = "41..80,1..40 1,41..79,2..40,80";
    let table = groth_on("hilbert --batch - --only multiplicity --format csv", line).ok();
    assert!(table.contains(",27217014869199032015600,,"), "{table}");
}

#[test]
fn no_text_of_a_user_starts_a_formula() {
    let names = "=1+1\n+a\n-2\n@b\n\" =c\"\nd;=e\n＝f\ng\t=h\n";
    let table = groth_on("invariants --batch - --lines ladder-files --format csv", names).stdout;
    assert_eq!(table.lines().count(), 9);
    for cell in table.split([',', ';', '\t', '\n']) {
        assert!(
            !cell.trim_start_matches(['"', ' ']).starts_with(['=', '+', '-', '@', '＝']),
            "{cell}"
        );
    }
    assert!(table.contains("\n1,'=1+1,"));
}

#[test]
#[cfg_attr(not(unix), ignore = "needs a POSIX shell")]
fn failed_lines_are_counted_where_the_output_goes_to_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let run = |redirection| {
        let script =
            format!("printf '21 12\\n\\n21\\n12 21\\n' | groth zip --batch - {redirection}");
        let run = crate::support::command::shell(&script, folder.path());
        assert_eq!(objects(&std::fs::read_to_string(folder.path().join("out")).unwrap()).len(), 3);
        run
    };
    for redirection in ["-o out", "> out", "-o out --quiet"] {
        run(redirection)
            .refused(2, &["2 of 3 lines failed; the first is line 3: the line has one"]);
    }
    assert_eq!(run("> out 2>&1").code, 2);
}

#[test]
fn answers_do_not_depend_on_how_many_threads_share_the_memory() {
    let batch = "21 12\n41..80,1..40 1..13,41..67,14..40,68..80\n3412 1324\n".repeat(2);
    let run = |flags| groth_on(&format!("hilbert --batch - --only h-vector {flags}"), &batch);
    assert_eq!(run("--max-memory 40K --threads 1").code, 3);
    assert_eq!(run("--max-memory 2560K --threads 64").ok(), run("--threads 1").ok());
    assert!(run("--max-memory 40K --threads 64").stdout.contains("memory limit of 40 KiB"));

    let check = |flags| groth_on(&format!("check --batch - {flags}"), "456123 145236\n").ok();
    assert_ne!(check("--max-memory 4K --threads 1"), check("--max-memory 1M --threads 1"));
    assert_eq!(check("--max-memory 1M --threads 256"), check("--max-memory 1M --threads 1"));
}
