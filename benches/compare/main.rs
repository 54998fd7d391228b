//! Whole processes of groth beside Macaulay2, Singular and the peers from PyPI, in one run.
//!
//! `cargo bench --bench compare` runs every section, and `-- NAME…` only some. It prints Markdown,
//! says which peers are absent, and fails if two answers disagree.

mod asms;
mod betti;
mod cones;
mod grassmannians;
mod half_ladders;
mod ladders;
mod lie_polynomials;
mod lie_rings;
mod polynomials;
mod process;
mod routes;
mod scaling;
mod schubert_varieties;
#[path = "../../tests/support/mod.rs"]
mod support;

const SECTIONS: [(&str, fn()); 25] = [
    ("targets", ladders::targets),
    ("half-ladders", half_ladders::targets),
    ("small-minors", routes::small_minors),
    ("large-ladders", routes::large_ladders),
    ("schubert", routes::matrix_schubert),
    ("hilbert-polynomial", routes::hilbert_polynomial),
    ("cones", cones::cones),
    ("certificates", cones::certificates),
    ("betti", betti::targets),
    ("grassmannians", grassmannians::targets),
    ("kl", schubert_varieties::against_coxeter),
    ("kl-column", schubert_varieties::column),
    ("hard-kl", schubert_varieties::easy_and_hard),
    ("vexillary-kl", schubert_varieties::vexillary),
    ("singularities", schubert_varieties::singularities),
    ("lie-kl", lie_polynomials::targets),
    ("lie-rings", lie_rings::series),
    ("lie-cones", lie_rings::cones),
    ("asms", asms::targets),
    ("polynomials", polynomials::against_peers),
    ("batch", scaling::batch),
    ("lopsided", scaling::lopsided),
    ("automaton", scaling::automaton),
    ("sizes", scaling::sizes),
    ("growth", scaling::growth),
];

/// The instruction set that the kernel takes here.
fn instruction_set() -> &'static str {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        return if is_x86_feature_detected!("avx512f") { "AVX-512" } else { "AVX2" };
    }
    if cfg!(target_arch = "aarch64") { "NEON" } else { "the portable kernel" }
}

fn main() {
    let wanted: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    if let Some(name) =
        wanted.iter().find(|name| SECTIONS.iter().all(|section| section.0 != **name))
    {
        eprintln!("no section is named {name}: {}", SECTIONS.map(|section| section.0).join(", "));
        std::process::exit(2);
    }
    let cpu = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpu
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split_once(": "))
        .map_or("this processor", |line| line.1);
    println!(
        "{} threads of {model}, with {}",
        groth::Budget::default().threads(),
        instruction_set()
    );
    println!("Sections: {}", SECTIONS.map(|section| section.0).join(", "));
    for (name, run) in SECTIONS
        .into_iter()
        .filter(|section| wanted.is_empty() || wanted.iter().any(|name| name == section.0))
    {
        println!("\n## {name}\n");
        run();
    }
}
