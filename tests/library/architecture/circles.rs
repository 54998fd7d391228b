//! No files import each other in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The path of a module, or of an item in one, from the root of its crate.
type Name = Vec<String>;

#[derive(Default)]
struct Module {
    imports: Vec<Name>,
    /// A `pub use` is no import of its own. It leads on to the file that has the item.
    passed_on: Vec<Name>,
}

/// The paths in `a::{b, c::{d, e}}`.
fn flattened(tree: &str) -> Vec<String> {
    let Some(close) = tree.find('}') else {
        return tree.split(',').map(|path| path.trim().to_owned()).collect();
    };
    let open = tree[..close].rfind('{').unwrap();
    let start = tree[..open].rfind([',', '{']).map_or(0, |before| before + 1);
    let prefix = tree[start..open].trim();
    let items = tree[open + 1..close].split(',').map(|item| format!("{prefix}{}", item.trim()));
    flattened(&[&tree[..start], &items.collect::<Vec<_>>().join(","), &tree[close + 1..]].concat())
}

fn absolute(module: &Name, path: &str) -> Name {
    let mut name = module.clone();
    for part in path.split(" as ").next().unwrap().split("::") {
        match part {
            "crate" => name.clear(),
            "super" => drop(name.pop()),
            "self" | "" => {}
            _ => name.push(part.to_owned()),
        }
    }
    name
}

fn read(path: &Path, name: &Name, modules: &mut BTreeMap<Name, Module>) {
    if path.is_dir() {
        for path in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
            match path.file_stem().unwrap().to_str().unwrap() {
                "tests" | "bin" => {}
                "mod" | "lib" => read(&path, name, modules),
                stem => read(&path, &[&name[..], &[stem.to_owned()]].concat(), modules),
            }
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let (code, module) = (super::code_of_file(path), modules.entry(name.clone()).or_default());
        for statement in code.split(';') {
            let (list, paths) = match statement.split_once("use ") {
                Some((before, tree)) if before.ends_with(") ") || before.ends_with("pub ") => {
                    (&mut module.passed_on, flattened(tree))
                }
                Some((_, tree)) if !tree.contains(['"', '(']) => {
                    (&mut module.imports, flattened(tree))
                }
                _ => {
                    let words =
                        statement.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c));
                    let paths = words.filter(|word| word.contains("::") && !word.starts_with(':'));
                    (&mut module.imports, paths.map(str::to_owned).collect())
                }
            };
            list.extend(paths.iter().map(|path| absolute(name, path)));
        }
    }
}

/// The module whose file has an item.
fn home(item: &[String], modules: &BTreeMap<Name, Module>) -> Name {
    let length = (0..=item.len()).rfind(|&length| modules.contains_key(&item[..length])).unwrap();
    let passed_on = &modules[&item[..length]].passed_on;
    match passed_on.iter().find(|path| path.last() == item.get(length) && path[..] != *item) {
        Some(path) => home(path, modules),
        None => item[..length].to_vec(),
    }
}

/// The files inside `folder` that lie on a circle of imports there.
fn on_circles(source: &str, folder: &str) -> Vec<String> {
    let mut modules = BTreeMap::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(source), &Vec::new(), &mut modules);
    let folder = absolute(&Vec::new(), folder);
    let inside = modules.iter().filter(|module| module.0.starts_with(&folder));
    let mut uses: BTreeMap<&Name, BTreeSet<Name>> = inside
        .map(|(name, module)| {
            let homes = module.imports.iter().map(|item| home(item, &modules));
            (name, homes.filter(|home| home != name).collect())
        })
        .collect();
    assert!(uses.len() > 2, "{folder:?} is no folder");
    let is_on_none = |uses: &BTreeMap<&Name, BTreeSet<Name>>, name: &Name| {
        !uses[name].iter().any(|used| uses.contains_key(used))
            || !uses.values().any(|used| used.contains(name))
    };
    while let Some(name) = uses.keys().copied().find(|name| is_on_none(&uses, name)) {
        uses.remove(name);
    }
    uses.into_keys().map(|name| name.join("::")).collect()
}

#[test]
fn these_folders_have_no_circle() {
    for folder in ["render::picture", "pipes", "modular::kernel", "request"] {
        assert_eq!(on_circles("src", folder), [""; 0]);
    }
    // The published crate has no Python package.
    if Path::new(env!("CARGO_MANIFEST_DIR")).join("python/src").exists() {
        assert_eq!(on_circles("python/src", ""), [""; 0]);
    }
}

#[test]
fn a_circle_is_found() {
    // A ladder has borders, and a border takes the marks of a ladder.
    assert_eq!(on_circles("src", "ladder"), ["ladder::border", "ladder::marked"]);
}
