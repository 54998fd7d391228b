//! The table of any factor, as the Koszul homology of a linear section modulo a prime.

use std::collections::btree_map::{BTreeMap, Entry};

use num_traits::ToPrimitive;

use super::counts::{Bounds, Columns, binomial};
use super::factor::Factor;
use super::koszul::{self, Algebra};
use super::search::{Found, Search, TRIES};
use super::signs::signed_sums;
use crate::poly::Univariate;
use crate::{Budget, Error, Result, limits};

/// The prime that is used unless another is asked for. It is Macaulay2's usual one.
pub(super) const USUAL_PRIME: u32 = 32_003;

/// A set of variables is one word.
pub(super) const MAX_CODIMENSION: usize = 64;

/// A small prime gets so many times the memory of the usual prime's section, and so many bytes more.
const ROOM_FOR_A_SMALL_PRIME: (f64, f64) = (100.0, 1e8);

/// How much work a table is worth.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// Whatever fits in the memory.
    Full,
    /// Some tenths of a second at most. More is an error of the kind `SizeLimit`.
    Modest,
    /// The same, for a check, which relies on no series that it is given.
    Thorough,
}

/// The most work, and the most cells in the Koszul complex, of a modest effort.
const MODEST_WORK: f64 = 4e9;
const MODEST_CELLS: f64 = 3e5;

/// The most work on columns that are not wanted and may prove those that are: about a second.
const WORK_FOR_A_PROOF: f64 = 2e10;

/// What a modest effort proves about a tangent cone.
pub(crate) fn of_cone(cone: &Factor, budget: &Budget) -> Result<Bounds> {
    table(cone, Columns::ALL, USUAL_PRIME, Effort::Modest, budget)
}

pub(super) fn table(
    factor: &Factor,
    columns: Columns,
    prime: u32,
    effort: Effort,
    budget: &Budget,
) -> Result<Bounds> {
    let search = Search::new(factor, columns, effort, budget)?;
    let no_section = || {
        Error::not_computed(format!("no good linear section was found modulo {prime}"))
            .with_help("a larger prime has more of them")
    };
    let blame = |error: Error| if error.kind().is_limit() { no_section() } else { error };
    // A small prime may have only cuts that leave many more variables than the ring needs. A limit that
    // they pass says nothing of the ring.
    let usual = if prime < TRIES { search.modulo(USUAL_PRIME, budget)? } else { None };
    let usual = usual.map(|usual| (usual.size(), usual.section.quotient.bytes()));
    let found = match usual {
        None => search.modulo(prime, budget)?,
        Some((_, bytes)) => {
            let room = (ROOM_FOR_A_SMALL_PRIME.0 * bytes + ROOM_FOR_A_SMALL_PRIME.1) as u64;
            let room = budget.clone().with_max_memory(room.min(budget.max_memory()));
            search.modulo(prime, &room).map_err(blame)?
        }
    };
    let found = found.ok_or_else(no_section)?;
    let is_worse = usual.is_some_and(|usual| found.size() > usual.0);
    of_section(&search, found, budget).map_err(|error| if is_worse { blame(error) } else { error })
}

fn of_section(search: &Search, found: Found, budget: &Budget) -> Result<Bounds> {
    let Search { columns, effort, .. } = *search;
    let Found { section, weights } = found;
    let is_weighted = weights.is_some();
    let weights = weights.unwrap_or_else(|| vec![0; section.quotient.variables()]);
    // Only the whole table shows which column is the last, unless the section is Artinian.
    let is_long = columns == Columns::Last && weights.len() > search.codimension;
    let columns = if is_long { Columns::ALL } else { columns };
    let most_work = if effort == Effort::Full { f64::INFINITY } else { MODEST_WORK };
    let algebra = Algebra::new(section, weights, budget)?;
    let mut homology = koszul::homology(&algebra, columns, most_work, budget)?;
    let mut by_degree = BTreeMap::new();
    let signed = &mut |degree, weight| {
        let sums = match by_degree.entry(degree) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(_) if effort != Effort::Full => return Ok([0; 2]),
            Entry::Vacant(place) => place.insert(signed_sums(search, is_weighted, degree, budget)?),
        };
        Ok(sums.get(&weight).copied().unwrap_or_default())
    };
    let open = homology.open_diagonals(signed)?;
    koszul::lengthen(&mut homology, &open, &algebra, WORK_FOR_A_PROOF, budget)
        .or_else(|error| if error.kind().is_limit() { Ok(()) } else { Err(error) })?;
    let bounds = homology.bounds(search.codimension, signed)?;
    Ok(if is_long { bounds.last_column_alone() } else { bounds })
}

/// That of a ring with this series, without its linear forms.
pub(super) fn codimension(h: &Univariate) -> usize {
    h.coefficients().get(1).map_or(0, |linear| linear.to_usize().unwrap_or(usize::MAX))
}

pub(super) fn require_modest(h: &Univariate, variables: usize) -> Result<()> {
    let length: f64 = h.coefficients().iter().filter_map(|c| c.magnitude().to_f64()).sum();
    let cells = length * (variables as f64).exp2();
    limits::check("the size of the Koszul complex", cells as usize, MODEST_CELLS as usize)
}

/// Refuses from the series alone what is far from fitting. The estimate is low; a closer one follows
/// once the section is known.
pub(super) fn admit(
    h: &Univariate,
    weights: &[usize],
    columns: Columns,
    effort: Effort,
    budget: &Budget,
) -> Result<()> {
    let h_vector: Vec<f64> = h.coefficients().iter().filter_map(ToPrimitive::to_f64).collect();
    let n = codimension(h);
    limits::check("the codimension of one factor", n, MAX_CODIMENSION)?;
    if effort != Effort::Full {
        require_modest(h, n)?;
    }
    // The ideal starts in the degree after this row.
    let first_row =
        (1..).find(|&j| h_vector.get(j + 1) != Some(&binomial(n + j, j + 1))).unwrap_or(1);
    let (size, last_row) = match columns {
        Columns::UpTo(last) => (last.saturating_add(1).min(n / 2), last.saturating_mul(first_row)),
        Columns::Last => (1.min(n), usize::MAX),
    };
    let mean = weights.iter().sum::<usize>() as f64 / weights.len().max(1) as f64;
    let squares: f64 = weights.iter().map(|&weight| (weight as f64 - mean).powi(2)).sum();
    let variance = squares / weights.len().max(1) as f64;
    let mut bytes: f64 = 8.0 * binomial(n, size);
    for (row, pair) in
        h_vector.windows(2).enumerate().take(last_row.saturating_add(1)).skip(first_row)
    {
        let spread = 1.0 + 2.5 * (variance * (size as f64 / 2.0 + row as f64)).sqrt();
        // About a quarter of the cells are critical, and half of those are left for a rank.
        let width = binomial(n, size) * pair[0].min(pair[1]).max(0.0) / spread / 16.0;
        let of_products = 4.0 * n as f64 * pair[0] * pair[1];
        bytes = bytes.max(2.0 * width * width).max(of_products);
    }
    // The section goes two degrees past the last row, and has a row for each distinct product.
    for (degree, pair) in (1..=last_row.saturating_add(2)).zip(h_vector.windows(2)) {
        let products = pair[1].max(n as f64 * pair[0] / degree as f64).max(0.0);
        bytes = bytes.max(8.0 * products * pair[1]);
    }
    if bytes > budget.max_memory() as f64 {
        budget.fit_so_far(koszul::NAME, bytes as usize)?;
    }
    Ok(())
}
