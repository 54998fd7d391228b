//! The essential minors of a pair, by weight, expanded only when they are asked for.
//!
//! With the weight v(i) − j for the entry in row i and column j, every minor is homogeneous.

use crate::groebner::{Generators, Halt, Meter, Metered, Monomial, Packing, SignedTerm};
use crate::ideal::{self, Entry, Ideal};
use crate::{Budget, Cell, Pair, Result, limits};

const NAME: &str = "the list of minors";

/// Past these sizes no standard basis would end, and one step towards it could not be stopped in
/// time: the entries of all blocks, and the sets of rows and columns that minors take from them.
const MAX_ENTRIES: usize = 20_000_000;
const MAX_SETS: usize = 2_000_000;

/// The rows or the columns of a block that a minor takes, as bits.
type Lines = u64;

/// J_{v,w}, without the variables that lie in it and those that occur in no minor.
pub(crate) struct Essential {
    ideal: Ideal,
    /// The variables that are 1-minors, in order.
    pub(super) vanishing: Vec<Cell>,
}

impl Essential {
    pub(super) fn of(pair: &Pair, budget: &Budget) -> Result<Self> {
        Self::new(pair, &mut Meter::unbounded(budget)).map_err(Halt::into_error)
    }

    /// `None` if a quick test, which is enough for homogeneity and not necessary for it, passes.
    pub(crate) fn unless_plainly_homogeneous(pair: &Pair, budget: &Budget) -> Result<Option<Self>> {
        if pair.v().find_321().is_none() {
            return Ok(None);
        }
        Ok(Some(Self::of(pair, budget)?).filter(|essential| !essential.has_homogeneous_blocks()))
    }

    pub(super) fn new(pair: &Pair, meter: &mut Meter) -> Metered<Self> {
        let mut entries = 0;
        for corner in pair.w().essential_set().map(|condition| condition.cell()) {
            meter.spend(corner.row() * corner.column())?;
            entries += corner.row() * corner.column();
            if entries > MAX_ENTRIES {
                return Err(limits::exceeded(
                    "the number of entries in the blocks of minors",
                    entries,
                    MAX_ENTRIES,
                )
                .into());
            }
        }
        let ideal = Ideal::of_pair(pair, meter.budget)?;
        let single = ideal.blocks().iter().filter(|block| block.size() == 1);
        let mut vanishing: Vec<_> =
            single.flat_map(cells).filter(|&cell| ideal.entry(cell) == Entry::Variable).collect();
        vanishing.sort_unstable();
        vanishing.dedup();
        Ok(Self { ideal, vanishing })
    }

    fn blocks(&self) -> impl Iterator<Item = &ideal::Block> {
        self.ideal.blocks().iter().filter(|block| block.size() > 1)
    }

    fn entry(&self, cell: Cell) -> Entry {
        match self.ideal.entry(cell) {
            Entry::Variable if self.vanishing.binary_search(&cell).is_ok() => Entry::Zero,
            entry => entry,
        }
    }

    /// Whether in each block the degree of every entry, 1 or 0, is a number for its row less a
    /// number for its column. Then every minor is homogeneous as it stands.
    pub(super) fn has_homogeneous_blocks(&self) -> bool {
        self.blocks().all(|block| {
            let (height, width) = (block.rows().len(), block.columns().len());
            // The rows, and then the columns.
            let mut numbers: Vec<Option<isize>> = vec![None; height + width];
            let mut pending = Vec::new();
            for start in 0..height {
                if numbers[start].is_none() {
                    pending.push((start, 0));
                    numbers[start] = Some(0);
                }
                while let Some((line, number)) = pending.pop() {
                    let (others, sign) =
                        if line < height { (height..height + width, -1) } else { (0..height, 1) };
                    for other in others {
                        let cell = Cell::new(
                            block.rows()[line.min(other)],
                            block.columns()[line.max(other) - height],
                        );
                        let needed = match self.entry(cell) {
                            Entry::Zero => continue,
                            Entry::One => number,
                            _ => number + sign,
                        };
                        match numbers[other].replace(needed) {
                            None => pending.push((other, needed)),
                            Some(earlier) if earlier != needed => return false,
                            Some(_) => {}
                        }
                    }
                }
            }
            true
        })
    }
}

fn cells(block: &ideal::Block) -> impl Iterator<Item = Cell> {
    block
        .rows()
        .iter()
        .flat_map(|&row| block.columns().iter().map(move |&column| Cell::new(row, column)))
}

/// The minors of size 2 and more, in variables that are numbered in reading order.
pub(super) struct Minors {
    pub(super) cells: Vec<Cell>,
    weights: Vec<usize>,
    blocks: Vec<Submatrix>,
}

struct Submatrix {
    /// For each row, the columns of its entries that are not zero.
    nonzero: Vec<Lines>,
    /// For each row and each column, the index of the variable there, if there is one.
    variables: Vec<Vec<Option<usize>>>,
    /// The sets of rows, with the sum of their v(i), and of columns, with their sum. Both ascend.
    rows: Vec<(usize, Lines)>,
    columns: Vec<(usize, Lines)>,
}

impl Minors {
    pub(super) fn new(pair: &Pair, essential: &Essential, meter: &mut Meter) -> Metered<Self> {
        let reading = |cell: &Cell| (cell.row(), std::cmp::Reverse(cell.column()));
        let mut used: Vec<_> = essential
            .blocks()
            .flat_map(cells)
            .filter(|&cell| essential.entry(cell) == Entry::Variable)
            .collect();
        used.sort_unstable_by_key(reading);
        used.dedup();
        let mut blocks = Vec::new();
        let mut sets = 0.0;
        for block in essential.blocks() {
            let rows = block.rows();
            let columns = block.columns();
            let size = block.size();
            let side = rows.len().max(columns.len());
            limits::check("the longer side of a block of minors", side, Lines::BITS as usize)?;
            let choices = |n: usize| {
                (0..size).map(|k| n.saturating_sub(k) as f64 / (k + 1) as f64).product::<f64>()
            };
            let of_block = choices(rows.len()) + choices(columns.len());
            meter.spend(of_block as usize)?;
            sets += of_block;
            if sets > MAX_SETS as f64 {
                return Err(limits::exceeded(
                    "the number of sets of rows and columns for minors",
                    sets as usize,
                    MAX_SETS,
                )
                .into());
            }
            meter.budget.fit(NAME, sets * size_of::<(usize, Lines)>() as f64)?;

            let row = |i: usize| columns.iter().map(move |&j| Cell::new(i, j));
            let nonzero = |&i: &usize| {
                (0..)
                    .zip(row(i))
                    .map(|(k, cell)| Lines::from(essential.entry(cell) != Entry::Zero) << k)
                    .sum()
            };
            let variables = |&i: &usize| {
                row(i)
                    .map(|cell| used.binary_search_by_key(&reading(&cell), reading).ok())
                    .collect()
            };
            let values: Vec<_> = rows.iter().map(|&i| pair.v().apply(i)).collect();
            blocks.push(Submatrix {
                nonzero: rows.iter().map(nonzero).collect(),
                variables: rows.iter().map(variables).collect(),
                rows: subsets(&values, size, meter)?,
                columns: subsets(columns, size, meter)?,
            });
        }
        Ok(Self {
            weights: used.iter().map(|&cell| weight(pair, cell)).collect(),
            cells: used,
            blocks,
        })
    }
}

pub(super) fn weight(pair: &Pair, cell: Cell) -> usize {
    debug_assert!(cell.column() < pair.v().apply(cell.row()), "a weight is not positive");
    pair.v().apply(cell.row()) - cell.column()
}

/// The subsets of one positive size, each with the sum of its values, by ascending sum.
fn subsets(values: &[usize], size: usize, meter: &mut Meter) -> Metered<Vec<(usize, Lines)>> {
    let mut all = Vec::with_capacity(32);
    let mut lines = (1u128 << size.min(values.len() + 1)) - 1;
    while lines >> values.len() == 0 {
        meter.spend(0)?;
        let taken = (0..).zip(values).map(|(k, value)| value * (lines >> k & 1) as usize);
        all.push((taken.sum(), lines as Lines));
        // Gosper's step to the next number with as many bits.
        let carried = lines + (1 << lines.trailing_zeros());
        lines = carried | (lines ^ carried) >> (2 + lines.trailing_zeros());
    }
    all.sort_unstable();
    Ok(all)
}

impl Generators for Minors {
    /// A block, with rows and columns in it.
    type Name = (usize, Lines, Lines);
    type Coefficient = bool;

    fn weights(&self) -> &[usize] {
        &self.weights
    }

    fn greatest_weight(&self) -> usize {
        let of_block =
            |block: &Submatrix| block.rows.last()?.0.checked_sub(block.columns.first()?.0);
        self.blocks.iter().filter_map(of_block).max().unwrap_or(0)
    }

    fn of_weight(&self, weight: usize) -> impl Iterator<Item = Self::Name> {
        self.blocks.iter().enumerate().flat_map(move |(index, block)| {
            block.rows.iter().flat_map(move |&(sum, rows)| {
                let from = block.columns.partition_point(|columns| columns.0 + weight < sum);
                let fitting = block.columns[from..]
                    .iter()
                    .take_while(move |columns| columns.0 + weight == sum);
                fitting.map(move |columns| (index, rows, columns.1))
            })
        })
    }

    fn expand<const W: usize>(
        &self,
        (block, rows, columns): Self::Name,
        packing: &Packing<W>,
        terms: &mut Vec<SignedTerm<W>>,
        meter: &mut Meter,
    ) -> Metered<()> {
        terms.clear();
        Laplace { block: &self.blocks[block], packing, terms, meter }.expand(
            rows,
            columns,
            (Monomial::ONE, false),
        )
    }
}

/// Laplace's expansion along the last row, since the lower rows have the most zeros.
struct Laplace<'a, 'b, const W: usize> {
    block: &'a Submatrix,
    packing: &'a Packing<W>,
    terms: &'a mut Vec<SignedTerm<W>>,
    meter: &'a mut Meter<'b>,
}

impl<const W: usize> Laplace<'_, '_, W> {
    fn expand(&mut self, rows: Lines, columns: Lines, term: SignedTerm<W>) -> Metered<()> {
        self.meter.spend(1)?;
        let Some(row) = rows.checked_ilog2() else {
            if self.terms.len() == self.terms.capacity() {
                // The list is about to double, and a copy with coefficients follows it.
                self.meter.budget.fit_so_far(NAME, 4 * size_of_val(self.terms.as_slice()))?;
            }
            self.terms.push(term);
            return Ok(());
        };
        let mut choices = self.block.nonzero[row as usize] & columns;
        while choices != 0 {
            let column = choices.trailing_zeros();
            choices &= choices - 1;
            let monomial = match self.block.variables[row as usize][column as usize] {
                Some(variable) => term.0.times(self.packing.variable(variable)),
                None => term.0,
            };
            let passes_an_odd_number = (columns >> column).count_ones().is_multiple_of(2);
            self.expand(
                rows ^ 1 << row,
                columns ^ 1 << column,
                (monomial, term.1 ^ passes_an_odd_number),
            )?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subsets_reach_the_last_line_and_there_are_none_beyond_it() {
        let budget = Budget::default();
        let of =
            |values: &[usize], size| subsets(values, size, &mut Meter::unbounded(&budget)).unwrap();
        assert_eq!(of(&[4, 1, 2], 2), [(3, 0b110), (5, 0b011), (6, 0b101)]);
        assert_eq!(of(&[1; 64], 64), [(64, Lines::MAX)]);
        assert_eq!([63, 65, 200].map(|size| of(&[1; 64], size).len()), [64, 0, 0]);
    }
}
