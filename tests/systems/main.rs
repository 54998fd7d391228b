//! groth's output in the programs that it is written for.
//!
//! These tests are ignored unless asked for, with `cargo test --test systems -- --ignored`.
//! `GROTH_TEST_M2` and `GROTH_TEST_SINGULAR` name other executables than those on PATH.

mod betti;
mod cones;
mod ending;
mod latex;
mod macaulay2;
mod singular;
#[path = "../support/mod.rs"]
mod support;
mod tools;

use std::ffi::OsString;

use fastrand::Rng;
use groth::render::{Field, Script, System};
use groth::{Budget, Input, Ladder};

use support::{data, pair, random};

/// The program that an environment variable names, or else the usual one.
fn executable(variable: &str, usual: &str) -> OsString {
    std::env::var_os(variable).unwrap_or_else(|| usual.into())
}

/// Exports with assertions: the edges, the recorded values, and random input.
fn verifying_scripts(system: System) -> Vec<String> {
    let (mut rng, budget) = (Rng::with_seed(90), Budget::default());
    let known: Vec<_> = data::paper().into_iter().chain(data::macaulay2()).collect();
    let edges = ["1 1", "123 1", "3412 1", "3412 3412", "321 321", "341258967 132456879"].map(pair);
    let mut pairs: Vec<_> =
        edges.into_iter().chain(known.iter().map(|known| known.pair())).collect();
    for _ in 0..30 {
        pairs.extend([random::pair(&mut rng, 6), random::avoiding_pair(&mut rng, 5).into()]);
        pairs.push(groth::Pair::matrix_schubert(&random::permutation(&mut rng, 5)).unwrap());
    }
    let edges = [
        "matrix 2 x 2\nminors 3",
        "matrix 2 x 3\nminors 1",
        "matrix 1 x 1\nminors 1",
        // The K-polynomials of these two pass 32 and 64 bits.
        "matrix 1 x 67\nminors 1",
        "matrix 9 x 9\nminors 1",
        "shape\nxx...\nxx...\n.....\n...xx\n...xx\nminors 2",
    ];
    let mut ladders: Vec<Ladder> = edges
        .iter()
        .map(|text| text.parse().unwrap())
        .chain(known.iter().filter_map(|known| known.ladder()))
        .collect();
    ladders.extend((0..80).map(|k| random::ladder(&mut rng, 5 + k % 2)));

    let scripts = pairs
        .iter()
        .map(|pair| Script::of_pair(pair, &budget))
        .chain(ladders.iter().map(|ladder| Script::of_ladder(ladder, &budget)));
    let fields = [Field::default(), Field::prime(2).unwrap(), Field::prime(2_147_483_647).unwrap()];
    let written = scripts.enumerate().map(|(index, script)| {
        let script = if index % 2 == 0 { script } else { script.unwrap().with_generators(&budget) };
        let mut text = Vec::new();
        script
            .unwrap()
            .with_assertions(&budget)
            .unwrap()
            .write(system, fields[index % 3], &mut text)
            .unwrap();
        String::from_utf8(text).unwrap()
    });
    written.chain(scripts_without_a_pair(system, &mut rng)).collect()
}

const GRASSMANNIANS: [&str; 9] = [
    "grassmannian 0 2",
    "grassmannian 1 3",
    "grassmannian 2 5",
    "grassmannian 3 6 lambda 3 2 1",
    "grassmannian 3 7",
    "grassmannian 4 8 lambda 4 3 2 1 mu 2 1",
    "grassmannian 5 9 lambda 4 4 2 2 1 mu 3 2 1 1",
    "grassmannian 20 40 lambda 3 2 2",
    "grassmannian 3 7 lambda 4 3 1 mu 1 at 2 1",
];

const OF_LIE_TYPES: [&str; 12] = [
    "--space LG(3,6)",
    "--space E6/P1",
    "--space G2/P2",
    "--space Q(4) --schubert-variety s1",
    "--space F4/P4 --schubert-variety s2s1s3s2s3s4 --opposite s4",
    "--type A1xA1xA1 --weight 1,1,1",
    "--type B2 --weight 1,1 --schubert-variety s2s1s2 --opposite s1",
    "--space LG(4,8) --lambda 4,3,1 --mu 1 --at 2,1",
    "--type B3 --schubert-variety s2s1s3s2s1s3 --opposite s2 --at s2s3",
    "--type G2 --v e --w e",
    "--type G2 --v s1s2 --w e",
    "--type F4 --schubert-variety s2s3s2s1s4s3s2s3s4s1s2s3",
];

/// The same for symmetric and Pfaffian ladders, alternating sign matrices, Grassmannians and other
/// Lie types.
fn scripts_without_a_pair(system: System, rng: &mut Rng) -> Vec<String> {
    let mut inputs: Vec<Input> = Vec::new();
    for k in 0..24 {
        inputs.push(random::symmetric_ladder(rng, 4 + k % 3).into());
        inputs.push(random::pfaffian_ladder(rng, 6 + k % 3).into());
        inputs.push(random::asm(rng, 3 + k % 4).into());
    }
    inputs.extend(GRASSMANNIANS.map(|text| Input::of_ladder_file(text).unwrap()));
    inputs.extend(OF_LIE_TYPES.map(|flags| flags.parse().unwrap()));
    let cones = data::lie_types("cones").into_iter().step_by(2);
    inputs.extend(
        cones.map(|known| data::lie_flags(&known, &[("v", "v"), ("w", "w")]).parse().unwrap()),
    );
    let to = if system == System::Singular { "singular" } else { "m2" };
    let written = inputs.iter().enumerate().map(|(index, input)| {
        let request = serde_json::json!({"command": "export", "to": to, "verify": true, "generators": index % 3 == 0});
        let (request, mut text) = (serde_json::from_value(request).unwrap(), Vec::new());
        groth::answer(input, &request, &Budget::default()).unwrap().write(&mut text).unwrap();
        String::from_utf8(text).unwrap()
    });
    written.collect()
}

/// The export of Example 5.1, with each of its numbers falsified in turn, and the fault expected.
fn falsified(system: &str, edits: &[(&str, &str, &'static str)]) -> Vec<(String, &'static str)> {
    let script = support::command::groth(&format!(
        "export examples/example-5-1.ladder --verify --to {system}"
    ))
    .ok();
    edits.iter().map(|&(right, wrong, fault)| (script.replace(right, wrong), fault)).collect()
}
