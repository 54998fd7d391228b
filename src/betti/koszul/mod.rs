//! The homology of the Koszul complex of a section.
//!
//! The boundary goes one column left and one row down, and keeps the weight. So the complex is a sum of
//! strands, one for each degree and weight, and each thread takes whole strands.

mod algebra;
mod boundary;
mod census;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::cancellation::{Diagonal, Homology};
use super::counts::{Columns, binomial};
use crate::ideal::next_subset;
use crate::parallel::{self, Watch};
use crate::{Budget, Result, limits};
pub(super) use algebra::Algebra;
use algebra::Set;
use boundary::Cells;
use census::Census;

pub(super) const NAME: &str = "the Koszul complex";

/// Cells are numbered in 32 bits.
const MAX_CELLS: usize = 1 << 30;

/// The memory and the work of a cell, apart from its terms.
const CELL_BYTES: f64 = 200.0;
const CELL_WORK: f64 = 300.0;

struct Strand {
    /// The sum of the column and the row.
    degree: usize,
    weight: usize,
    /// Its rows, from the first, each with the work on the boundary that leaves it.
    steps: Vec<(usize, f64)>,
    bytes: f64,
}

impl Strand {
    fn work(&self) -> f64 {
        self.steps.iter().map(|step| step.1).sum()
    }
}

struct Complex<'a> {
    algebra: &'a Algebra,
    wanted: RangeInclusive<usize>,
    /// Those that are wanted, and others that bound them.
    columns: RangeInclusive<usize>,
    /// By size and weight.
    sets: Vec<Vec<Vec<Set>>>,
}

pub(super) fn homology(
    algebra: &Algebra,
    columns: Columns,
    most_work: f64,
    budget: &Budget,
) -> Result<Homology> {
    let n = algebra.weights.len();
    let last = columns.last(n);
    let first = if columns == Columns::Last { n } else { 0 };
    let wanted = first..=last;
    let columns = first.saturating_sub(1)..=n.min(last + 1);
    let complex = Complex { algebra, wanted: wanted.clone(), columns, sets: Vec::new() };
    let strands = complex.strands(&|_, _| true, budget)?;
    Ok(Homology {
        diagonals: diagonals(complex, strands, most_work, budget)?,
        wanted,
        // The last piece only receives boundaries.
        rows: algebra.first_row()..algebra.pieces.len() - 1,
        variables: n,
        shows_the_end: last == n && algebra.is_complete,
    })
}

/// Follows the diagonals at these places through the columns that are not wanted.
pub(super) fn lengthen(
    homology: &mut Homology,
    places: &[usize],
    algebra: &Algebra,
    most_work: f64,
    budget: &Budget,
) -> Result<()> {
    let key = |diagonal: &Diagonal| (diagonal.degree, diagonal.weight);
    let open: BTreeMap<_, _> = places.iter().map(|&k| (key(&homology.diagonals[k]), k)).collect();
    let (Some((least, _)), Some((greatest, _))) = (open.keys().next(), open.keys().next_back())
    else {
        return Ok(());
    };
    let Homology { rows, variables, .. } = &*homology;
    let columns = least.saturating_sub(rows.end - 1)..=(*variables).min(greatest - rows.start);
    let complex = Complex { algebra, wanted: homology.wanted.clone(), columns, sets: Vec::new() };
    let is_open =
        |degree, weight| open.contains_key(&(degree, algebra.true_weight(degree, weight)));
    let strands = complex.strands(&is_open, budget)?;
    for diagonal in diagonals(complex, strands, most_work, budget)? {
        let place = open[&key(&diagonal)];
        homology.diagonals[place] = diagonal;
    }
    Ok(())
}

fn diagonals(
    mut complex: Complex,
    mut strands: Vec<Strand>,
    most_work: f64,
    budget: &Budget,
) -> Result<Vec<Diagonal>> {
    let algebra = complex.algebra;
    strands.sort_by(|a, b| b.work().total_cmp(&a.work()));
    let work: f64 = strands.iter().map(Strand::work).sum();
    limits::check("the work on the Betti table", work as usize, most_work as usize)?;
    let shared = algebra.bytes + complex.set_bytes();
    let largest = strands.iter().map(|strand| strand.bytes).fold(1.0, f64::max);
    budget.fit(NAME, shared + largest)?;
    complex.list_sets(budget)?;

    let room = budget.max_memory() as f64 - shared;
    let threads = budget.threads().min((room / largest) as usize).max(1);
    let mut stage = budget.clone().with_threads(threads);
    if threads > 1 {
        stage = stage.with_max_memory((room / threads as f64) as u64);
    }
    let works: Vec<_> = strands.iter().map(Strand::work).collect();
    let found = parallel::map_weighted(&stage, "Betti table", &works, |task, watch| match complex
        .dimensions(&strands[task], watch, &stage)
    {
        Ok(dimensions) => dimensions.map(Ok),
        Err(error) => Some(Err(error)),
    })?;

    let diagonal = |(strand, dimensions): (&Strand, Result<_>)| {
        let weight = algebra.true_weight(strand.degree, strand.weight);
        let first_row = strand.steps[0].0;
        Ok(Diagonal { degree: strand.degree, weight, first_row, dimensions: dimensions? })
    };
    strands.iter().zip(found).map(diagonal).collect()
}

impl Complex<'_> {
    /// The sizes of the sets in cells and in their boundaries.
    fn sizes(&self) -> RangeInclusive<usize> {
        self.columns.start().saturating_sub(1)..=*self.columns.end()
    }

    fn set_bytes(&self) -> f64 {
        let n = self.algebra.weights.len();
        self.sizes().map(|size| 16.0 * binomial(n, size)).sum()
    }

    fn list_sets(&mut self, budget: &Budget) -> Result<()> {
        let weights = &self.algebra.weights;
        self.sets = vec![Vec::new(); self.columns.end() + 1];
        for size in self.sizes() {
            let sets = &mut self.sets[size];
            let mut chosen = Vec::from_iter(0..size);
            loop {
                budget.poll()?;
                let weight: usize = chosen.iter().map(|&variable| weights[variable]).sum();
                sets.resize(sets.len().max(weight + 1), Vec::new());
                sets[weight].push(chosen.iter().map(|&variable| 1 << variable).sum());
                if !next_subset(&mut chosen, weights.len()) {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Those of a chosen degree and weight that have a critical cell in a column that is wanted, with
    /// estimates that take every rank to be as large as it can be.
    fn strands(
        &self,
        is_chosen: &dyn Fn(usize, usize) -> bool,
        budget: &Budget,
    ) -> Result<Vec<Strand>> {
        let top = self.algebra.pieces.len() - 1;
        let most = *self.columns.end();
        let of_row = |row| budget.poll().map(|()| Census::of_row(self.algebra, row, most));
        let census = (0..=top).map(of_row).collect::<Result<Vec<_>>>()?;
        let weights = census.iter().map(Census::weights).max().unwrap_or(0);
        let mut strands = Vec::new();
        let all = (0..most + top).flat_map(|d| (0..weights).map(move |w| (d, w)));
        for (degree, weight) in all.filter(|&(degree, weight)| is_chosen(degree, weight)) {
            let mut strand = Strand { degree, weight, steps: Vec::new(), bytes: 0.0 };
            let mut is_wanted = false;
            let mut rank = 0.0;
            let rows = (0..=top.min(degree)).filter(|row| self.columns.contains(&(degree - row)));
            for row in rows {
                let size = degree - row;
                let critical = census[row].critical(size, weight);
                is_wanted |= critical > 0.0 && row < top && self.wanted.contains(&size);
                let width = (critical - rank).max(0.0);
                let mut cells = census[row].all(size, weight);
                let mut height = 0.0;
                let mut terms = 0.0;
                if row < top && size > 0 {
                    let below = census[row + 1].all(size - 1, weight);
                    height = census[row + 1].critical(size - 1, weight);
                    cells += below;
                    if height > 0.0 {
                        terms = (width + below / 2.0) * size as f64 * census[row].terms / 2.0;
                    }
                }
                limits::check("the number of cells of one weight", cells as usize, MAX_CELLS)?;
                rank = width.min(height);
                let held = rank.min(width / 2.0);
                let bytes = CELL_BYTES * cells + 16.0 * terms + 10.0 * held * (width - held);
                strand.bytes = strand.bytes.max(bytes);
                let elimination = rank * rank * (width - 2.0 * rank / 3.0);
                strand.steps.push((row, CELL_WORK * cells + 2.0 * terms * height + elimination));
            }
            strands.extend(is_wanted.then_some(strand));
        }
        Ok(strands)
    }

    /// The dimension of the homology at each step; at an end whose neighbour is not computed, a
    /// number that is no smaller. `None` if the work was cancelled.
    fn dimensions(
        &self,
        strand: &Strand,
        watch: Watch,
        budget: &Budget,
    ) -> Result<Option<Vec<usize>>> {
        let algebra = self.algebra;
        let cells =
            |row: usize| Cells::new(algebra, &self.sets[strand.degree - row], row, strand.weight);
        let mut dimensions = Vec::new();
        let mut done = 0.0;
        // The critical cells, less those that the boundary before has hit independently.
        let mut columns = cells(strand.steps[0].0).critical;
        for &(row, work) in &strand.steps {
            let size = strand.degree - row;
            let is_idle = size + 1 == *self.wanted.start() && dimensions.last() == Some(&0);
            if size == 0 || row + 1 == algebra.pieces.len() || is_idle {
                dimensions.push(columns.len());
                break;
            }
            let mut next = cells(row + 1);
            let mut is_hit = vec![false; next.critical.len()];
            let mut rank = 0;
            if !columns.is_empty() && !next.critical.is_empty() {
                let circuit = boundary::circuit(algebra, row, &columns, &mut next, budget)?;
                let watch = |share: f64| watch((done + share * work) / strand.work());
                let Some(rows) = circuit.independent_rows(columns.len(), &watch) else {
                    return Ok(None);
                };
                rank = rows.len();
                rows.into_iter().for_each(|row| is_hit[row] = true);
            }
            dimensions.push(columns.len() - rank);
            let left = next.critical.into_iter().zip(is_hit).filter(|cell| !cell.1);
            columns = left.map(|cell| cell.0).collect();
            done += work;
        }
        Ok(Some(dimensions))
    }
}
