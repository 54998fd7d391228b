//! Whole processes of groth beside Macaulay2, Singular and the peers from PyPI, in one run.
//!
//! `cargo bench --bench compare` runs every section, and `-- NAME…` only some. It prints Markdown,
//! says which peers are absent, and fails if two answers disagree.

mod ladders;
mod polynomials;
mod process;
mod scaling;
#[path = "../../tests/support/mod.rs"]
mod support;

const SECTIONS: [(&str, fn()); 7] = [
    ("targets", ladders::targets),
    ("polynomials", polynomials::against_peers),
    ("batch", scaling::batch),
    ("lopsided", scaling::lopsided),
    ("automaton", scaling::automaton),
    ("sizes", scaling::sizes),
    ("growth", scaling::growth),
];

fn main() {
    let wanted: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let cpu = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpu
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "))
        .map_or("this processor", |line| line.1);
    println!("{} threads of {model}", groth::Budget::default().threads());
    println!("Sections: {}", SECTIONS.map(|section| section.0).join(", "));
    for (name, run) in SECTIONS
        .into_iter()
        .filter(|section| wanted.is_empty() || wanted.iter().any(|name| name == section.0))
    {
        println!("\n## {name}\n");
        run();
    }
}
