//! Lists of numbers in which each entry has a range that depends on those before it.

use std::ops::RangeInclusive;

/// Every such list of this length, in lexicographic order. `range` gets the entries so far, and must
/// never be empty. So the search has no dead ends, and holds nothing but one list.
pub(crate) fn sequences<F: Fn(&[usize]) -> RangeInclusive<usize>>(
    length: usize,
    range: F,
) -> impl Iterator<Item = Vec<usize>> + use<F> {
    let mut entries: Vec<usize> = Vec::with_capacity(length);
    let mut greatest = vec![0; length];
    let mut has_started = false;
    std::iter::from_fn(move || {
        if std::mem::replace(&mut has_started, true) {
            let last = (0..length).rfind(|&i| entries[i] < greatest[i])?;
            entries.truncate(last + 1);
            entries[last] += 1;
        }
        while entries.len() < length {
            let (least, most) = range(&entries).into_inner();
            debug_assert!(least <= most);
            greatest[entries.len()] = most;
            entries.push(least);
        }
        Some(entries.clone())
    })
}
