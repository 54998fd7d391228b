//! The values in `tests/data`, which Macaulay2 and Singular computed from the minors.

use groth::ladder::Mark;
use groth::skew::Shape;
use groth::{Ladder, Pair, Permutation};
use serde::Deserialize;

#[derive(Debug, Deserialize)]
pub struct Known {
    pub v: Permutation,
    pub w: Permutation,
    pub dimension: usize,
    pub codimension: usize,
    pub h_vector: Vec<i64>,
    pub regularity: usize,
    pub a_invariant: isize,
    pub term_count: Option<u64>,
    pub zip: Option<usize>,
    pub lower_decomposable: Option<bool>,
    rows: Option<Vec<(usize, usize)>>,
    #[serde(default)]
    marks: Vec<KnownMark>,
}

#[derive(Debug, Deserialize)]
struct KnownMark {
    point: (usize, usize),
    size: usize,
}

impl Known {
    pub fn pair(&self) -> Pair {
        Pair::new(self.v.clone(), self.w.clone()).unwrap()
    }

    pub fn ladder(&self) -> Option<Ladder> {
        let rows: Vec<_> = self.rows.as_ref()?.iter().map(|&(first, last)| first..=last).collect();
        let marks = self.marks.iter().map(|mark| Mark::new(mark.point, mark.size));
        Some(Ladder::new(Shape::from_rows(&rows).unwrap(), marks).unwrap())
    }
}

fn read(text: &str) -> Vec<Known> {
    #[derive(Deserialize)]
    struct File {
        pairs: Vec<Known>,
        ladders: Vec<Known>,
    }
    let file: File = serde_json::from_str(text).unwrap();
    file.pairs.into_iter().chain(file.ladders).collect()
}

pub fn paper() -> Vec<Known> {
    read(include_str!("../data/paper-values.json"))
}

pub fn macaulay2() -> Vec<Known> {
    read(include_str!("../data/macaulay2-values.json"))
}

/// A tangent cone, from Singular.
#[derive(Debug, Deserialize)]
pub struct KnownCone {
    pub v: Permutation,
    pub w: Permutation,
    pub h_vector: Vec<u64>,
    pub homogeneous: Option<bool>,
}

impl KnownCone {
    pub fn pair(&self) -> Pair {
        Pair::new(self.v.clone(), self.w.clone()).unwrap()
    }
}

#[derive(Deserialize)]
pub struct KnownCones {
    pub pairs: Vec<KnownCone>,
    pub cores: Vec<KnownCone>,
    pub large_cores: Vec<KnownCone>,
}

pub fn cones() -> KnownCones {
    serde_json::from_str(include_str!("../data/cones.json")).unwrap()
}

#[derive(Debug, Deserialize)]
pub struct KnownPolynomial {
    pub w: Permutation,
    pub at: Permutation,
    pub kl_polynomial: Vec<u64>,
    /// The time of Coxeter 3, where that is over 0.2.
    pub seconds: Option<f64>,
}

/// Kazhdan–Lusztig polynomials from Coxeter 3.
pub fn kazhdan_lusztig() -> Vec<KnownPolynomial> {
    values(include_str!("../data/kazhdan-lusztig.json"))
}

#[derive(Debug, Deserialize)]
pub struct KnownHalfLadder {
    pub file: String,
    pub variables: usize,
    pub dimension: usize,
    pub h_vector: Vec<u64>,
}

/// Symmetric and Pfaffian ladders, from Macaulay2.
pub fn half_ladders() -> Vec<KnownHalfLadder> {
    values(include_str!("../data/half-ladders.json"))
}

fn values<T: serde::de::DeserializeOwned>(json: &str) -> Vec<T> {
    let mut file: serde_json::Value = serde_json::from_str(json).unwrap();
    serde_json::from_value(file["values"].take()).unwrap()
}

#[derive(Debug, Deserialize)]
pub struct KnownAsm {
    pub matrix: Vec<Vec<i64>>,
    pub codimension: usize,
    pub components: Vec<Permutation>,
    pub h_vector: Vec<i64>,
    pub regularity: usize,
    pub projective_dimension: usize,
    pub cohen_macaulay: bool,
}

/// Alternating sign matrices, from MatrixSchubert.
pub fn asms() -> Vec<KnownAsm> {
    values(include_str!("../data/asms.json"))
}

/// One part of the values for other Lie types.
pub fn lie_types(part: &str) -> Vec<serde_json::Value> {
    let mut file: serde_json::Value =
        serde_json::from_str(include_str!("../data/lie-types.json")).unwrap();
    serde_json::from_value(file[part].take()).unwrap()
}

/// The flags of such a value. Each of its keys comes with the flag for its word.
pub fn lie_flags(known: &serde_json::Value, keys: &[(&str, &str)]) -> String {
    let numbers = |key: &str| known[key].to_string().replace(['[', ']'], "");
    let mut flags = format!("--type {}", known["type"].as_str().unwrap());
    if known.get("weight").is_some() {
        flags += &format!(" --weight {}", numbers("weight"));
    }
    for (key, flag) in keys {
        flags += &match numbers(key) {
            letters if letters.is_empty() => format!(" --{flag} e"),
            letters => format!(" --{flag} word:{letters}"),
        };
    }
    flags
}
