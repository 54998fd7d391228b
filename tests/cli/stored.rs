//! What groth 0.3.0 wrote, which `tests/data/0.3.0` keeps, opens in this release.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::command::{groth, groth_in, run};

const FOLDER: &str = "tests/data/0.3.0";
const FAILED: &str = "the line has one permutation, but a second is needed; write V W, with v >= w";

fn found(command: &str, file: &str) -> Vec<String> {
    let output = groth(&format!("{command} --batch {FOLDER}/{file}")).stdout;
    let rows = output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    rows.map(|row| row.get("error").unwrap_or(&row["input"]).as_str().unwrap().to_owned()).collect()
}

#[test]
fn its_answers_name_their_inputs() {
    let expected = [
        "--v 3412 --w 1324",
        "--schubert-variety 4231 --at 2143",
        "--grassmannian 2,4 --lambda 2,1 --at 0",
        "--schubert-variety 3412",
        "--grassmannian 2,4 --mu 1",
        "--symmetric --lambda 3,3,2 --minors 2",
        "--skew-symmetric --matrix 5x5 --pfaffians 4",
        "--asm 0+0/+-+/0+0",
        "--schubert-variety 3412 --at 1324",
        "--v 4321 --w 2143",
        FAILED,
    ];
    assert_eq!(found("invariants", "answers.json"), expected);
    let table = found("invariants", "invariants.csv");
    for line in [0, 4, 5, 6, 9] {
        assert_eq!(table[line], expected[line]);
    }
    let points = ["--schubert-variety 3412 --at 1324", "--schubert-variety 132 --at 213"];
    assert_eq!(found("kl", "kl.csv"), points);
    let loci = found("singularities", "singularities.csv");
    assert!(loci[0] == expected[3] && loci[1].contains("this input is a point"), "{loci:?}");
}

#[test]
fn its_unfinished_surveys_go_on() {
    for (command, format, is_kept) in
        [("invariants", "json", true), ("invariants", "csv", true), ("kl", "json", false)]
    {
        let folder = tempfile::tempdir().unwrap();
        let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join(FOLDER);
        for ending in ["partial", "partial.log"] {
            let file = stored.join(format!("{command}-{format}.{ending}"));
            fs::copy(file, folder.path().join(format!("out.{ending}"))).unwrap();
        }
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        let earlier = read("out.partial");
        let arguments = format!("{command} --batch - --format {format} -o out --resume");
        let ended = run(&mut groth_in(folder.path(), &arguments), b"21 21\n321 321\n3412 3412\n");
        assert_eq!(
            (ended.code, ended.stderr.contains("going on after 2")),
            (0, is_kept),
            "{}",
            ended.stderr
        );
        assert!(read(if is_kept { "out" } else { "out.partial.0.3.0" }).starts_with(&earlier));
        assert_eq!(read("out").lines().count(), 3 + usize::from(format == "csv"));
    }
}
