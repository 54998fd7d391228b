//! The examples in the manual, run as they are printed.
//!
//! A `console` block holds commands after `$ ` and their output, where a line `...` stands for
//! any lines. A block whose first line is `<comment sign> file: NAME` is saved under that name for
//! the blocks after it. A `console` block tagged `tools` needs other programs.
//!
//! A command must exit with the code that its printed output implies, or with N if it ends in the
//! comment `# exit N`.

use std::fs;
use std::path::{Path, PathBuf};

use super::command::shell;

pub fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries =
        ["docs", "docs/mathematics"].map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let docs = entries.into_iter().flatten().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|end| end == "md"))
        .chain([root.join("README.md")])
        .collect()
}

/// The fenced blocks of a page, with their tags.
pub fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("\n```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Runs the blocks with this tag on every page, and returns the number of commands.
pub fn run_all(tag: &str) -> usize {
    let mut commands = 0;
    for page in pages() {
        let folder = tempfile::tempdir().unwrap();
        shell(
            &format!("cp -R '{0}/examples' '{0}/macaulay2' .", env!("CARGO_MANIFEST_DIR")),
            folder.path(),
        )
        .ok();
        for (found, block) in blocks(&fs::read_to_string(&page).unwrap()) {
            if let Some((_, name)) =
                block.lines().take(2).find_map(|line| line.split_once(" file: "))
            {
                fs::write(folder.path().join(name), format!("{block}\n")).unwrap();
            }
            for example in format!("\n{block}").split("\n$ ").skip(1).filter(|_| found == tag) {
                let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
                let run = shell(&format!("{{ {command}\n}} 2>&1"), folder.path());
                let [expected, actual] = [expected, &run.stdout]
                    .map(|text| text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>());
                assert!(
                    matches(&expected, &actual),
                    "{}: $ {command}\n{}",
                    page.display(),
                    run.stdout
                );
                assert_eq!(
                    run.code,
                    exit_code(command, &expected),
                    "{}: $ {command}\nIf this exit code is meant, end the command in `# exit N`.",
                    page.display()
                );
                commands += 1;
            }
        }
    }
    commands
}

/// The code that a reader of the example would expect. Of several failures the highest counts.
pub fn exit_code(command: &str, output: &[&str]) -> i32 {
    if let Some((_, code)) = command.rsplit_once("# exit ") {
        return code.parse().unwrap();
    }
    let of_line = |line: &&str| {
        let is_error = line.starts_with("error: ") || line.contains(r#","error":""#);
        let is_limit = line.contains("over the limit of") || line.contains("over the memory limit");
        match (is_error, is_limit) {
            (true, true) => 3,
            (true, false) => 2,
            (false, _) => 0,
        }
    };
    output.iter().map(of_line).max().unwrap_or(0)
}

pub fn matches(expected: &[&str], actual: &[&str]) -> bool {
    match expected.split_first() {
        None => actual.is_empty(),
        Some((&"...", rest)) => (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..])),
        Some((line, rest)) => actual.first() == Some(line) && matches(rest, &actual[1..]),
    }
}
