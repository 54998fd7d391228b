//! The manual's links, and its table of the paper's statements.

use std::fs;
use std::path::Path;

use crate::support::transcript::pages;

/// The anchor that a heading gets on GitHub.
fn anchor(heading: &str) -> String {
    let kept = heading.trim_start_matches('#').trim().to_lowercase();
    kept.replace(|c: char| !c.is_alphanumeric() && !" -_".contains(c), "").replace(' ', "-")
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut links = 0;
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose = text.split("\n```").step_by(2).collect::<String>();
        let prose = prose.split('`').step_by(2).collect::<String>();
        for link in prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let found = fs::read(&target).unwrap_or_else(|_| panic!("{}: {link}", page.display()));
            let found = String::from_utf8_lossy(&found);
            let mut headings = found.lines().filter(|line| line.starts_with('#')).map(anchor);
            assert!(
                heading.is_empty() || headings.any(|own| own == heading),
                "{}: {link}",
                page.display()
            );
            links += 1;
        }
    }
    assert!(links > 50);
}

fn source(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .map(|path| if path.is_dir() { source(&path) } else { fs::read_to_string(path).unwrap() })
        .collect()
}

#[test]
fn each_function_in_the_table_of_statements_cites_the_paper() {
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let names = include_str!("../../docs/paper.md").split('`').skip(1).step_by(2);
    let functions: Vec<_> = names.filter_map(|name| name.split_once("::")).collect();
    assert!(functions.len() > 30);
    let is_cited = |function: &str| {
        let definitions = source
            .match_indices(&format!("pub fn {function}("))
            .map(|found| found.0)
            .collect::<Vec<_>>();
        definitions
            .into_iter()
            .any(|at| source[..at].rsplit("\n\n").next().unwrap().contains("Robichaux"))
    };
    let uncited: Vec<_> = functions.into_iter().filter(|function| !is_cited(function.1)).collect();
    assert_eq!(uncited, []);
}
