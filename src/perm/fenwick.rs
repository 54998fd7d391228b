//! A set of numbers from 1 to n that counts and selects in logarithmic time.

pub(super) struct Fenwick(Vec<usize>);

impl Fenwick {
    pub(super) fn empty(n: usize) -> Self {
        Self(vec![0; n + 1])
    }

    pub(super) fn insert(&mut self, mut value: usize) {
        while value < self.0.len() {
            self.0[value] += 1;
            value += 1 << value.trailing_zeros();
        }
    }

    /// How many members are at most `value`.
    pub(super) fn count_up_to(&self, mut value: usize) -> usize {
        let mut count = 0;
        while value > 0 {
            count += self.0[value];
            value &= value - 1;
        }
        count
    }

    /// The positive non-member that has `skipped` non-members below it.
    pub(super) fn absent(&self, mut skipped: usize) -> usize {
        let mut below = 0;
        let mut step = self.0.len().next_power_of_two();
        while step > 0 {
            if let Some(members) = self.0.get(below + step)
                && step - members <= skipped
            {
                skipped -= step - members;
                below += step;
            }
            step /= 2;
        }
        below + 1
    }
}
