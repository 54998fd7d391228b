//! Imports run one way, as the table in `docs/architecture.md` says.

mod circles;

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

#[test]
fn each_folder_uses_only_what_the_table_allows() {
    let rows = include_str!("../../docs/architecture.md").lines().filter_map(|line| {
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
            let used = match name {
                "AvoidingPair" | "Cell" | "Coordinates" | "Pair" | "Permutation" => "perm",
                "Ladder" => "ladder",
                "Variety" | "hilbert" => "variety",
                other => other,
            };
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
