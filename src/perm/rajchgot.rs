//! The Rajchgot code [Pechenik–Speyer–Weigandt].

use super::Permutation;

impl Permutation {
    /// For each position, the number of entries from there on that a longest increasing
    /// subsequence starting there leaves out. Costs O(n log n).
    pub fn rajchgot_code(&self) -> Vec<usize> {
        // starts[k] is the largest first value of an increasing subsequence of k + 1 entries.
        let mut starts: Vec<usize> = Vec::new();
        let mut code = vec![0; self.size()];
        for (later, &value) in self.one_line().iter().rev().enumerate() {
            let followers = starts.partition_point(|&start| start > value);
            match starts.get_mut(followers) {
                Some(start) => *start = value,
                None => starts.push(value),
            }
            code[self.size() - 1 - later] = later - followers;
        }
        code
    }

    /// raj(u), the sum of the Rajchgot code: the degree of the Grothendieck polynomial of u.
    pub fn rajchgot_index(&self) -> usize {
        self.rajchgot_code().iter().sum()
    }
}
