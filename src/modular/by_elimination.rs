//! The scalar determinant and Pfaffian, by Gaussian elimination with row exchanges.
//!
//! They confirm the kernel's answers, and replace the kernel where that meets a zero pivot.

use std::collections::VecDeque;

use super::{Band, PrimeField};
use crate::parallel::Watch;

/// The determinant of the band matrix whose entries are `values`.
pub(crate) fn determinant(
    field: PrimeField,
    band: &Band,
    values: &[u32],
    watch: Watch,
) -> Option<u32> {
    let mut waiting = band.rows().peekable();
    // The rows that reach the current column, from that column on.
    let mut active: VecDeque<VecDeque<u32>> = VecDeque::new();
    let mut determinant = 1;
    for column in 0..band.size() {
        while let Some((_, entries)) = waiting.next_if(|row| row.0 <= column) {
            active.push_back(entries.iter().map(|&entry| values[entry as usize]).collect());
        }
        let Some(chosen) = active.iter().position(|row| row.front().is_some_and(|&lead| lead != 0))
        else {
            return Some(0);
        };
        let mut pivot_row = active.remove(chosen).unwrap_or_default();
        let pivot = pivot_row.pop_front().unwrap_or_default();
        determinant = field.signed(chosen as isize, field.mul(determinant, pivot));
        let scale = field.neg(field.inverse(pivot));
        for row in &mut active {
            watch(column as f64 / band.size() as f64)?;
            let factor = field.mul(row.pop_front().unwrap_or(0), scale);
            row.resize(row.len().max(pivot_row.len()), 0);
            row.make_contiguous()
                .iter_mut()
                .zip(&*pivot_row.make_contiguous())
                .for_each(|(entry, &above)| *entry = field.mul_add(factor, above, *entry));
        }
    }
    Some(determinant)
}

/// The Pfaffian of a matrix of even size, from the entries right of the diagonal in its first rows.
/// The other rows have only zeros there.
pub(crate) fn pfaffian(field: PrimeField, upper: Vec<Vec<u32>>, watch: Watch) -> Option<u32> {
    let size = upper.first().map_or(0, |row| row.len() + 1);
    let mut matrix = vec![vec![0; size]; size];
    for (i, row) in upper.into_iter().enumerate() {
        for (j, entry) in (i + 1..).zip(row) {
            (matrix[i][j], matrix[j][i]) = (entry, field.neg(entry));
        }
    }
    let mut pfaffian = 1;
    for i in (0..size).step_by(2) {
        let Some(j) = (i + 1..size).find(|&j| matrix[i][j] != 0) else { return Some(0) };
        matrix.swap(i + 1, j);
        matrix.iter_mut().for_each(|row| row.swap(i + 1, j));
        pfaffian = field.signed((j > i + 1).into(), field.mul(pfaffian, matrix[i][i + 1]));
        let (inverse, (done, rest)) = (field.inverse(matrix[i][i + 1]), matrix.split_at_mut(i + 2));
        for row in rest {
            watch(1.0)?;
            let (a, b) = (field.mul(field.neg(row[i + 1]), inverse), field.mul(row[i], inverse));
            for (y, entry) in row.iter_mut().enumerate().skip(i + 2) {
                *entry = field.mul_add(a, done[i][y], field.mul_add(b, done[i + 1][y], *entry));
            }
        }
    }
    Some(pfaffian)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn row_exchanges_keep_the_sign() {
        let mut band = Band::default();
        (0..3).for_each(|row| band.push_row(0, 3 * row..3 * row + 3));
        let field = PrimeField::new(101);
        let determinant =
            |field, band, values| determinant(field, band, values, &|_| Some(())).unwrap();
        assert_eq!(determinant(field, &band, &[0, 2, 0, 3, 0, 0, 0, 0, 5]), 101 - 30);
        assert_eq!(determinant(field, &band, &[0, 2, 0, 0, 0, 3, 5, 0, 0]), 30);
        assert_eq!(determinant(field, &band, &[1, 2, 3, 4, 5, 6, 7, 8, 9]), 0);
        assert_eq!(determinant(field, &band, &[2, 7, 1, 8, 2, 8, 1, 8, 2]), 202 - 114);
    }
}
