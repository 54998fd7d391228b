//! Permutations of 0 to n − 1 as bytes, for n up to 64.

/// The number of inversions.
pub(crate) fn length(entries: &[u8]) -> usize {
    let mut seen = 0u64;
    let greater_before = entries.iter().map(|&value| {
        seen |= 1 << value;
        (seen >> value).count_ones() as usize - 1
    });
    greater_before.sum()
}
