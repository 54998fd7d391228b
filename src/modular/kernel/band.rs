//! The layout of a matrix, apart from its values.

use std::ops::Range;

use super::lanes::MAX_WIDTH;

const VECTOR_BYTES: f64 = 8.0 * MAX_WIDTH as f64;

/// A square matrix that is zero outside a band around its diagonal.
///
/// Each row is a run of columns that includes the diagonal, and both ends of the run move right
/// from row to row. Entries are indices into a list of values, so equal entries are computed once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Band {
    rows: Vec<(usize, Vec<u32>)>,
}

impl Band {
    pub(crate) fn push_row(&mut self, first_column: usize, entries: impl Iterator<Item = u32>) {
        self.rows.push((first_column, entries.collect()));
    }

    pub(crate) fn size(&self) -> usize {
        self.rows.len()
    }

    /// The first column and the entries of each row.
    pub(crate) fn rows(&self) -> impl Iterator<Item = (usize, &[u32])> {
        self.rows.iter().map(|(first, entries)| (*first, entries.as_slice()))
    }

    fn columns(&self) -> impl Iterator<Item = Range<usize>> {
        self.rows().map(|(first, entries)| first..first + entries.len())
    }

    /// The multiplications in the elimination of a band with these runs of columns.
    pub(crate) fn elimination_cost(columns: impl Iterator<Item = Range<usize>>) -> f64 {
        let mut total = 0.0;
        // above[k] is the number of entries right of the diagonal in the rows before k.
        let mut above = vec![0.0];
        for (row, run) in columns.enumerate() {
            total += above[row] - above[run.start] + run.len() as f64;
            above.push(above[row] + (run.end - row - 1) as f64);
        }
        total
    }

    /// The kernel's work on such a band, as a number of multiplications that take as long.
    pub(crate) fn elimination_work(columns: impl Iterator<Item = Range<usize>>) -> f64 {
        /// Fetching, reducing and storing an entry, and the padding of tiles around it. This and
        /// the next are fitted to the times of ladders with thin and with full bands.
        const FOR_AN_ENTRY: f64 = 12.0;
        /// A quarter of the inversion of a diagonal tile.
        const FOR_A_ROW: f64 = 120.0;
        let mut besides = 0.0;
        let counted = columns.inspect(|run| besides += FOR_AN_ENTRY * run.len() as f64 + FOR_A_ROW);
        Self::elimination_cost(counted) + besides
    }

    /// The memory of one thread's elimination: values, tiles, and the padding of tiles.
    pub(crate) fn workspace_bytes(&self) -> f64 {
        let values = self
            .rows
            .iter()
            .flat_map(|row| &row.1)
            .max()
            .map_or(0.0, |&last| f64::from(last) + 1.0);
        let tiles = self.columns().enumerate().map(|(row, run)| run.end - row + 8).sum::<usize>();
        let indices = self.columns().map(|run| run.len() + 8).sum::<usize>();
        VECTOR_BYTES * (1.5 * values + tiles as f64) + 12.0 * indices as f64
    }
}

/// The exponents of a list of Laurent polynomials: two runs for each.
///
/// Their coefficients are kept apart from this, in one list and in this order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Support {
    entries: Vec<[Range<isize>; 2]>,
}

impl Support {
    pub(crate) fn push(&mut self, runs: [Range<isize>; 2]) {
        self.entries.push(runs);
    }

    pub(crate) fn entries(&self) -> &[[Range<isize>; 2]] {
        &self.entries
    }

    pub(crate) fn terms(&self) -> usize {
        self.entries.iter().flatten().map(Range::len).sum()
    }

    /// The least range that holds every exponent.
    pub(crate) fn exponents(&self) -> Range<isize> {
        let runs = self.entries.iter().flatten().filter(|run| !run.is_empty()).cloned();
        runs.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0)
    }

    /// The memory of one thread's coefficients and powers.
    pub(crate) fn workspace_bytes(&self) -> f64 {
        12.0 * self.terms() as f64
            + VECTOR_BYTES * 4.0 * (self.exponents().len() + self.entries.len()) as f64
    }
}
