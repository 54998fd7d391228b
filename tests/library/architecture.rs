//! Imports run one way, as the table in `docs/architecture.md` says.

use std::fs;
use std::path::Path;

/// The code of a folder, without comments and without its unit tests.
fn code(folder: &Path) -> String {
    let files = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| !path.ends_with("tests.rs"));
    files.map(|path| if path.is_dir() { code(&path) } else { code_of_file(&path) }).collect()
}

fn code_of_file(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap();
    let lines = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
    lines.filter(|line| !line.trim_start().starts_with("//")).collect()
}

/// The first name of each path that starts with `crate::`.
fn imports(code: &str) -> impl Iterator<Item = &str> {
    let groups = code.split("crate::").skip(1).map(|rest| {
        rest.strip_prefix('{')
            .map_or(&rest[..rest.find([',', ';']).unwrap_or(rest.len())], |list| {
                &list[..list.find('}').unwrap()]
            })
    });
    groups
        .flat_map(|group| group.split(','))
        .filter_map(|path| path.trim().split(|c: char| !c.is_alphanumeric()).next())
}

/// The module that has a name of the crate's root, as `lib.rs` says.
fn home(name: &str) -> &str {
    let mut passed_on = include_str!("../../src/lib.rs").lines().filter_map(|line| {
        let (module, items) = line.strip_prefix("pub use ")?.split_once("::")?;
        items.split(|c: char| !c.is_alphanumeric()).any(|item| item == name).then_some(module)
    });
    // The functions of `hilbert` ask a `Variety`.
    passed_on.next().unwrap_or(if name == "hilbert" { "variety" } else { name })
}

#[test]
fn a_name_of_the_root_is_traced_to_its_folder() {
    let homes: Vec<_> = imports("use crate::{Asm, Input}; crate::skew::Shape;").map(home).collect();
    assert_eq!(homes, ["asm", "request", "skew"]);
}

#[test]
fn each_folder_uses_only_what_the_table_allows() {
    let (_, table) = include_str!("../../docs/architecture.md").split_once("## Imports").unwrap();
    let rows = table.lines().filter_map(|line| {
        let cells: Vec<_> = line.split('|').collect();
        Some((
            cells.get(1)?.trim().strip_prefix('`')?.strip_suffix('`')?,
            *cells.get(cells.len() - 2)?,
        ))
    });
    let rows: Vec<_> = rows.take_while(|row| row.0 != "bin/groth").collect();
    let source = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).unwrap();
    let folders = source.map(|entry| entry.unwrap().path());
    let folders = folders.filter(|path| path.is_dir() && !path.ends_with("bin"));
    assert_eq!(rows.len(), folders.count());
    for (index, (folder, allowed)) in rows.iter().enumerate() {
        for name in imports(&code(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)))
        {
            let used = home(name);
            if let Some(position) =
                rows.iter().position(|row| row.0 == used).filter(|&position| position != index)
            {
                assert!(
                    position < index && allowed.contains(&format!("`{used}`")),
                    "{folder} uses {used}"
                );
            }
        }
    }
}
