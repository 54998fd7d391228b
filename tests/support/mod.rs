//! What the test programs share. Each uses a part of it.

#![allow(dead_code)]

pub mod command;
pub mod data;
pub mod definition;
pub mod random;
pub mod transcript;

use groth::{AvoidingPair, Pair, parse};

/// The pair in a line `V W`.
pub fn pair(line: &str) -> Pair {
    parse::batch_line(line).unwrap().unwrap()
}

pub fn avoiding(line: &str) -> AvoidingPair {
    AvoidingPair::new(pair(line)).unwrap()
}

pub const EXAMPLE_1_2: &str = "4,11,12,13,14,1,2,3,5,6,7,8,9,10 1,4,7,2,8,3,11,5,6,12,9,13,14,10";
pub const EXAMPLE_2_1: &str = "46128935(10)7 412368597(10)";
pub const EXAMPLE_4_3: &str =
    "7,11,12,1,13,14,2,3,15,4,5,16,6,8,9,10 1,2,7,8,3,11,4,12,5,6,13,14,9,10,15,16";
pub const EXAMPLE_4_17: &str = "5,10,11,12,1,13,2,3,14,4,6,7,8,9 1,2,5,6,10,3,4,11,7,13,8,9,12,14";
pub const EXAMPLE_5_1: &str = include_str!("../../examples/example-5-1.ladder");
pub const EXAMPLE_5_5: &str = include_str!("../../examples/example-5-5.ladder");

/// The file of the benchmark ladder B(n).
pub fn benchmark_ladder(n: usize) -> String {
    let (q, p) = (n / 4, n - n / 4);
    format!(
        "lower corners ({p},0) ({n},{q})\nupper corners (0,{p}) ({q},{n})\nminors {}\n",
        n / 3 + 1
    )
}

pub fn variety(pair: &groth::Pair) -> groth::Variety {
    pair.clone().into()
}

pub fn ladder(text: &str) -> groth::Result<groth::Ladder> {
    text.parse()
}
