//! The definitions, followed literally and slowly, with no help from the library.

use std::collections::BTreeMap;

use groth::Cell;

/// All of S_n, in one-line notation.
pub fn permutations(n: usize) -> Vec<Vec<usize>> {
    (1..=n).fold(vec![vec![]], |shorter, value| {
        let inserted = |u: &Vec<usize>, at: usize| [&u[..at], &[value], &u[at..]].concat();
        shorter.iter().flat_map(|u| (0..value).map(move |at| inserted(u, at))).collect()
    })
}

pub fn contains_321(u: &[usize]) -> bool {
    (0..u.len()).any(|j| u[..j].iter().any(|&a| a > u[j]) && u[j..].iter().any(|&c| c < u[j]))
}

pub fn rank(u: &[usize], i: usize, j: usize) -> usize {
    u[..i].iter().filter(|&&value| value <= j).count()
}

/// The cells of D(v) in reading order, with their letters.
pub fn word(v: &[usize]) -> Vec<(Cell, usize)> {
    let row = |i: usize| {
        let columns = (1..v[i - 1]).filter(|j| v[i..].contains(j));
        columns
            .zip(i..)
            .map(|(j, letter)| (Cell::new(i, j), letter))
            .collect::<Vec<_>>()
            .into_iter()
            .rev()
    };
    (1..=v.len()).flat_map(row).collect()
}

pub fn demazure_product(n: usize, letters: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut u: Vec<usize> = (1..=n).collect();
    for a in letters {
        if u[a - 1] < u[a] {
            u.swap(a - 1, a);
        }
    }
    u
}

/// Every subset of D(v), filed under its Demazure product. The keys are the w ≤ v.
pub fn k_pipes(v: &[usize]) -> BTreeMap<Vec<usize>, Vec<Vec<Cell>>> {
    let word = word(v);
    let mut pipes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for subset in 0..1u32 << word.len() {
        let chosen =
            || word.iter().enumerate().filter(|(k, _)| subset >> k & 1 == 1).map(|(_, cell)| *cell);
        let mut cells: Vec<_> = chosen().map(|cell| cell.0).collect();
        cells.sort();
        pipes
            .entry(demazure_product(v.len(), chosen().map(|cell| cell.1)))
            .or_default()
            .push(cells);
    }
    pipes
}
