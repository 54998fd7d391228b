//! The parts of the [notation](crate::request::Family::notation) of an input, as LaTeX for math mode.

use crate::Permutation;
use crate::ladder::Mark;
use crate::skew::Point;

pub(super) fn permutation(u: &Permutation) -> String {
    if u.size() > 9 { format!("({u})") } else { u.to_string().replace(',', "") }
}

pub(super) fn partition(parts: &[usize]) -> String {
    let parts = Vec::from_iter(parts.iter().filter(|&&part| part > 0).map(usize::to_string));
    if parts.is_empty() { "\\emptyset".to_owned() } else { format!("({})", parts.join(",")) }
}

/// λ/μ, or the sides of a whole matrix.
pub(super) fn shape(lambda: &[usize], mu: &[usize]) -> String {
    match lambda {
        _ if mu.iter().any(|&part| part > 0) => format!("{}/{}", partition(lambda), partition(mu)),
        [first, ..] if lambda.last() == Some(first) => format!("{} \\times {first}", lambda.len()),
        _ => partition(lambda),
    }
}

/// X with the indices that it has, inside the whole space. With neither, it is that space.
pub(super) fn subvariety(lower: Option<String>, upper: Option<String>, whole: String) -> String {
    let indices = [lower.map(|x| format!("_{{{x}}}")), upper.map(|x| format!("^{{{x}}}"))];
    let indices: String = indices.into_iter().flatten().collect();
    if indices.is_empty() { whole } else { format!("X{indices} \\subset {whole}") }
}

pub(super) fn at(variety: &str, point: &str) -> String {
    format!("{variety} \\mbox{{ at }} {point}")
}

/// The size of the marks, if they are one size at each of the corners.
pub(super) fn one_size(marks: &[Mark], corners: &[Point]) -> Option<usize> {
    let size = marks.first().map_or(0, Mark::size);
    corners.iter().map(|&corner| Mark::new(corner, size)).eq(marks.iter().copied()).then_some(size)
}
