//! Every way in gives the same input, and none misreads one.

use fastrand::Rng;
use groth::{Input, Pair};
use serde_json::Value;

use crate::support::command::{groth, groth_on};
use crate::support::random;

type Entries = Vec<(String, String)>;

const ONLY: &str = "invariants --only variables";

fn listed(parts: &[usize]) -> String {
    parts.iter().chain(&[0]).map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// The flags of some inputs of every kind, each in groth's own spelling.
fn seeded() -> Vec<String> {
    let rng = &mut Rng::with_seed(35);
    let mut all = Vec::new();
    for side in [2, 3, 4, 5, 12, 13] {
        let (lambda, mu) = random::partitions(rng, side);
        let planes = format!("--grassmannian {side},{}", 2 * side);
        let [lambda, mu] = [lambda, mu].map(|parts| listed(&parts));
        let inputs: [Input; 9] = [
            random::pair(rng, side).into(),
            Pair::matrix_schubert(&random::permutation(rng, side)).unwrap().into(),
            Input::schubert_variety(random::pair(rng, side)),
            random::ladder(rng, side).into(),
            random::symmetric_ladder(rng, side).into(),
            random::pfaffian_ladder(rng, side + 2).into(),
            random::asm(rng, side.min(5)).into(),
            format!("{planes} --lambda {lambda} --mu {mu}").parse().unwrap(),
            format!("{planes} --lambda {lambda} --at {mu}").parse().unwrap(),
        ];
        all.extend(inputs.map(|input| input.to_string()));
    }
    let others = [
        "--type B3 --v s3s1s2s3 --w s3",
        "--type A1xG2 --schubert-variety s1s3s2s3 --at s2",
        "--type D4 --schubert-variety s2s1s3s2 --opposite s1 --at s2s1",
        "--type A3 --weight 2,0,1 --schubert-variety s2s1 --at s1",
        "--space F4/P1,4 --opposite s1s4 --at w0",
        "--space Q(5) --schubert-variety s2s1",
        "--space LG(12,24) --lambda 12,0 --mu 1",
        "--space OG(5,10) --lambda 4,2,1 --at 3",
        "--shape ./.xx/.xx/. --minors 2",
        "--lower-corners 2,0,5,3 --upper-corners 0,2,3,5 --minors 2",
    ];
    all.extend(others.map(|flags| flags.parse::<Input>().unwrap().to_string()));
    all
}

/// The values of a key that repeats are joined.
fn entries(flags: &str) -> Entries {
    let mut all = Entries::new();
    for flag in flags[2..].split(" --") {
        let (key, value) = flag.split_once(' ').unwrap_or((flag, "true"));
        match all.last_mut().filter(|last| last.0 == key) {
            Some(last) => last.1 += &format!(" {value}"),
            None => all.push((key.to_owned(), value.to_owned())),
        }
    }
    all
}

fn answers(arguments: &str, batch: &str) -> Vec<Value> {
    let output = groth_on(&format!("{arguments} --batch - -q"), batch).stdout;
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// For each line the flags of its input, or its error.
fn found(arguments: &str, batch: &str) -> Vec<String> {
    let text = |row: &Value| row.get("error").unwrap_or(&row["input"]).as_str().unwrap().to_owned();
    answers(arguments, batch).iter().map(text).collect()
}

fn sheet(all: &[Entries]) -> String {
    let mut keys: Vec<&str> = all.iter().flatten().map(|entry| &*entry.0).collect();
    keys.sort_unstable();
    keys.dedup();
    let row = |row: &Entries| {
        let cell =
            |key: &&str| row.iter().find(|entry| entry.0 == *key).map_or("", |entry| &entry.1);
        keys.iter().map(cell).collect::<Vec<_>>().join(";") + "\n"
    };
    format!("A title\n{}\n", keys.join(";")) + &all.iter().map(row).collect::<String>()
}

#[test]
fn every_input_comes_back_through_every_reader() {
    let all = seeded();
    let each: Vec<_> = all.iter().map(|flags| entries(flags)).collect();
    let record = |entries: &Entries| {
        let keys =
            entries.iter().map(|(key, value)| (key.replace('-', "_"), value.as_str().into()));
        Value::Object(keys.collect()).to_string() + "\n"
    };
    for (flags, entries) in all.iter().zip(&each) {
        let file: String =
            entries.iter().map(|(key, value)| format!("{key} = {value}\n")).collect();
        for (arguments, text) in [(flags.as_str(), ""), ("-", &file)] {
            let answer = groth_on(&format!("{ONLY} {arguments} --format json -q"), text).json();
            assert_eq!(answer["input"], **flags);
        }
    }
    let lines = all.join("\n");
    let mut batches = vec![lines.clone(), each.iter().map(record).collect()];
    for command in [ONLY, "kl", "singularities", "zip"] {
        for format in ["json", "csv"] {
            batches
                .push(groth_on(&format!("{command} --batch - --format {format}"), &lines).stdout);
        }
    }
    assert_eq!(found(ONLY, &sheet(&each)), all);
    for batch in &batches {
        for kind in ["pairs", "schubert-variety", "matrix-schubert", "asm", "ladder-files"] {
            assert_eq!(found(&format!("{ONLY} --lines {kind}"), batch), all, "{kind}: {batch}");
        }
    }
}

#[test]
fn ordinary_spellings_are_read() {
    for (batch, flags) in [
        ("--matrix 3x3 --minors 2", "--matrix 3x3 --minors 2"),
        ("--lambda=4 4 3 --mu '1' --minors 2 # mine", "--lambda 4,4,3 --mu 1 --minors 2"),
        ("variety,point\n3412,1234", "--schubert-variety 3412"),
        ("W;U\n3,4,1,2;1,3,2,4", "--schubert-variety 3412 --at 1324"),
        ("w=3412 x=1324", "--schubert-variety 3412 --at 1324"),
        ("--grassmannian 3,7 --mu mu=2", "--grassmannian 3,7 --mu 2"),
        ("--grassmannian G(3,6) --lambda ∅", "--grassmannian 3,6 --lambda 0"),
        ("--grassmannian Gr(3,6) --lambda []", "--grassmannian 3,6 --lambda 0"),
        ("--grassmannian 3,6 --lambda ()", "--grassmannian 3,6 --lambda 0"),
        ("Gr(3,6)", "--grassmannian 3,6"),
        (r#"{"schubert_variety": "3412", "at": null}"#, "--schubert-variety 3412"),
        (r#"{"grassmannian": [2, 30], "lambda": [21]}"#, "--grassmannian 2,30 --lambda 21,0"),
        (
            r#"{"matrix": [3, 3], "symmetric": false, "marks": [[3, 0, 2]]}"#,
            "--matrix 3x3 --minors 2",
        ),
        (r#"{"matrix_schubert": [[2, 1, 3], "132"]}"#, "--asm 0+0/+-+/0+0"),
        ("name,v,w\n\"no #1\",3412,1324", "--v 3412 --w 1324"),
        ("c(3, 4, 1, 2) c(1, 3, 2, 4)", "--v 3412 --w 1324"),
        ("\"v\" \"w\"\n\"1\" \"3412\" \"1324\"", "--v 3412 --w 1324"),
        ("w\tv\tnote\n1\t1324\t3412\t21", "--v 3412 --w 1324"),
        ("Mine, of 2026\nLambda\tMU\tMinors\n4,4,3\t\t2.0", "--lambda 4,4,3 --minors 2"),
        ("v,w,rank,mu\n3412,1324,3,#N/A", "--v 3412 --w 1324"),
    ] {
        assert_eq!(found(ONLY, batch), [flags], "{batch}");
    }
    assert_eq!(groth("kl w=3412 x=1324 --only kl-polynomial").ok(), "1 + q\n");
    assert_eq!(groth("hilbert G(3,6) --only degree").ok(), "42\n");
}

#[test]
fn what_could_be_misread_fails_with_its_cause() {
    for (batch, words) in [
        ("type B\n21 12", "cannot stand here"),
        ("w,u\n3412,#N/A", "#N/A"),
        ("w,u,note\n3412, #N/A,a", "#N/A"),
        ("w,u\n#REF!,1324", "#REF!"),
        ("w,u\n3412,####", "####"),
        ("w\tu\n\t1324", "is empty"),
        ("w\tu\n3412\t", "empty"),
        ("--schubert-variety 3412 --at #N/A", "#N/A"),
        ("--asm '0 1 ####; 1 0 ####'", "####"),
        ("--grassmannian 3,7 --mu lambda=2", "`l` cannot stand here"),
        ("--matrix '3x3 symmetric' --minors 2", "`s` cannot stand here"),
        ("--lambda 4,,1 --minors 2", "a number is missing"),
        ("--grassmannian 3,7 --at ''", "missing"),
        ("--rank-table '1 2; 1 1; 1 2'", "the rank at (1,2)"),
        ("--matrix 3x3 --minors 2 --minors 3", "given twice"),
        ("--matrix 3x3 --minros 2", "did you mean `minors`"),
        ("grassmannian;lamda\n3,7;2,1", "one slip from `lambda`"),
        ("variety;piont\n3412;1324", "one slip from `point`"),
        (r#"{"grassmannian": [3, 7], "muu": [2]}"#, "one slip from `mu`"),
        ("name,v,w\n#1,3412,1324", "a comment, or a row"),
        ("v,w,u\n3412,1324,1243", "under `u` is not read"),
        ("schubert_variety;grassmannian\n2,1;2,4", "another input"),
        (r#"{"v": [3,4,1,2], "w": [1,2,4,3], "input": "--v 3412 --w 1324"}"#, "another input"),
        (r#"{"minors": 3, "matrix": [3, 3], "input": "--matrix 3x3 --minors 2"}"#, "another input"),
        (r#"{"input": "--grassmannian 3,7 --lambda 4,3..."}"#, "cut short"),
    ] {
        let all = found(ONLY, batch);
        assert!(all[0].contains(words) && !all[0].starts_with("--v"), "{batch}: {all:?}");
    }
    groth_on("hilbert -", "lambda,4,#REF!,1\nminors 2").refused(2, &["#REF!", ":1:10"]);
}

#[test]
fn a_failed_row_reads_back_as_the_same_failure() {
    let batch =
        format!("3412 1324\n3413\n--lambda 4,,1\n{}\n--matrix 0x0 --minors 1\n", "1,".repeat(300));
    let errors = found("singularities", &batch);
    assert_eq!(
        answers("singularities", &batch).iter().filter(|row| row["error"].is_string()).count(),
        5
    );
    for format in ["json", "csv"] {
        let own = groth_on(&format!("singularities --batch - --format {format}"), &batch).stdout;
        assert_eq!(found("singularities", &own), errors, "{own}");
    }
}
