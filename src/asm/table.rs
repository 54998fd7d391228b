//! Tables of ranks in bytes, on which Bruhat order is a comparison of vectors.

/// The most rows of a block that is no permutation matrix. A word has a bit for each column.
pub(super) const MAX_SIZE: usize = 64;

/// The bytes that are compared at once.
const CHUNK: usize = 16;

/// The ranks in the rows 0 to n and the columns 1 to n, and then zeros up to a whole chunk.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Table(pub(super) Box<[u8]>);

impl Table {
    pub(super) fn new(n: usize, rank: impl Fn(usize, usize) -> usize) -> Self {
        let mut table = Self::blank(n);
        (n..n * (n + 1)).for_each(|at| table.0[at] = rank(at / n, at % n + 1) as u8);
        table
    }

    fn blank(n: usize) -> Self {
        Self(vec![0; (n * (n + 1)).next_multiple_of(CHUNK)].into())
    }

    /// That of a permutation of 0 to n − 1.
    pub(super) fn of_permutation(w: &[u8]) -> Self {
        let (n, mut table) = (w.len(), Self::blank(w.len()));
        for (i, &value) in w.iter().enumerate() {
            let (above, row) = table.0[i * n..(i + 2) * n].split_at_mut(n);
            (0..)
                .zip(row)
                .zip(above)
                .for_each(|((j, rank), before)| *rank = *before + u8::from(j >= value));
        }
        table
    }

    pub(super) fn row(&self, i: usize, n: usize) -> &[u8] {
        &self.0[i * n..][..n]
    }

    /// Bruhat order, in which the greater has the lower ranks.
    pub(super) fn is_below(&self, other: &Self) -> bool {
        let chunks = self.0.as_chunks::<CHUNK>().0.iter().zip(other.0.as_chunks::<CHUNK>().0);
        chunks
            .into_iter()
            .all(|(a, b)| std::array::from_fn(|k| b[k].saturating_sub(a[k])) == [0; CHUNK])
    }

    /// The least matrix above both.
    pub(super) fn join(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(&a, &b)| a.min(b)).collect())
    }

    /// It falls as the matrix rises.
    pub(super) fn sum(&self) -> u32 {
        self.0.iter().fold(0, |sum, &rank| sum.wrapping_add(rank.into()))
    }
}
