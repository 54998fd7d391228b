//! Kazhdan–Lusztig polynomials, by their recurrence with every interval shrunk to its core first.
//! `docs/mathematics/schubert-varieties.md` has the recurrence, and why most terms can be left out.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Budget, Error, ErrorKind, Result};

const NAME: &str = "the Kazhdan-Lusztig polynomial";

/// The new cores between two reports of progress.
const CORES_IN_A_REPORT: usize = 256;

/// The cores that may wait for each other on the stack, where each takes a few kilobytes. A chain of
/// them can be as long as w, so a longer one waits on the heap.
const MAX_DEPTH: usize = 24;

/// Coefficients from degree 0, without zeros at the end.
type Coefficients = Arc<[u64]>;

/// What the recurrence needs of a group. An interval is [u, w].
pub(super) trait Order {
    type Interval: Copy + Eq + Hash;
    type Point: Copy;

    fn gap(&self, interval: &Self::Interval) -> usize;

    /// A small interval with the same polynomial, in which u has every descent of w.
    fn core(&self, interval: Self::Interval) -> Self::Interval;

    /// For a u with all descents of w: its core, unless that is shorter.
    fn core_of_the_same_length(&self, interval: Self::Interval) -> Option<Self::Interval>;

    /// Two intervals whose polynomials multiply to that of a core.
    fn factors(&self, _core: &Self::Interval) -> Option<[Self::Interval; 2]> {
        None
    }

    /// The one that stands for a core and its symmetric images.
    fn least_symmetric(&self, core: Self::Interval) -> Self::Interval {
        core
    }

    fn descent(&self, core: Self::Interval) -> Result<Descent<Self::Interval>>;

    /// Each [u, z] for which w covers z, and z descends at this letter.
    fn covered(&self, below: Self::Interval, letter: usize)
    -> impl Iterator<Item = Self::Interval>;

    /// Visits each z in the interval that has this letter and all descents of w, with its gap to w, up to
    /// the widest. Even gaps and the gap 1 may be left out.
    fn for_each_with_descents(
        &self,
        below: Self::Interval,
        letter_and_widest: (usize, usize),
        budget: &Budget,
        visit: &mut dyn FnMut(&Self::Point, usize) -> Result<()>,
    ) -> Result<()>;

    /// [u, z] and [z, w], for a z with this gap.
    fn split(&self, below: Self::Interval, z: Self::Point, gap: usize) -> [Self::Interval; 2];
}

/// A descent s of a core or of its inverse, with [us, ws], and with [u, ws] if there is such.
pub(super) struct Descent<I> {
    pub(super) letter: usize,
    pub(super) lowered: I,
    pub(super) below: Option<I>,
}

/// The polynomials of the cores so far. Far fewer polynomials than cores occur, so they are shared.
pub(super) struct Table<I> {
    of_cores: FxHashMap<I, Coefficients>,
    distinct: FxHashSet<Coefficients>,
    one: Coefficients,
    /// The memory at its peak, which is while a table doubles.
    pub(super) bytes: usize,
}

impl<I> Default for Table<I> {
    fn default() -> Self {
        let (of_cores, distinct) = Default::default();
        Self { of_cores, distinct, one: Arc::new([1]), bytes: 0 }
    }
}

pub(super) struct Recurrence<'a, O: Order> {
    order: &'a O,
    /// What the table held before, which this budget does not pay for.
    inherited: usize,
    table: &'a mut Table<O::Interval>,
    budget: &'a Budget,
    /// The cores that are begun and not finished. Each needs the one after it.
    waiting: Vec<O::Interval>,
    /// How many of those are on the heap alone.
    resumed_at: usize,
}

/// Why a polynomial is not found yet.
enum Unfinished {
    Failed(Error),
    TooDeep,
}

impl From<Error> for Unfinished {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Attempt<T> = std::result::Result<T, Unfinished>;

fn too_large() -> Error {
    let cause = "a coefficient on the way to the Kazhdan-Lusztig polynomial passes 64 bits";
    Error::over_limit(ErrorKind::SizeLimit, cause, 65u8, 64)
}

/// Adds `factor` q^`shift` times a polynomial.
fn add(sum: &mut Vec<u64>, added: &[u64], factor: u64, shift: usize) -> Result<()> {
    sum.resize(sum.len().max(added.len() + shift), 0);
    for (total, &x) in sum[shift..].iter_mut().zip(added) {
        *total = x.checked_mul(factor).and_then(|x| total.checked_add(x)).ok_or_else(too_large)?;
    }
    Ok(())
}

/// Subtracts the same. Every term of the recurrence is positive, and so is what is left.
fn subtract(sum: &mut [u64], taken: &[u64], factor: u64, shift: usize) -> Result<()> {
    for (degree, &x) in (shift..).zip(taken) {
        let rest = sum.get(degree).zip(x.checked_mul(factor)).and_then(|(a, b)| a.checked_sub(b));
        sum[degree] = rest.ok_or_else(|| {
            Error::disagreement("a Kazhdan-Lusztig polynomial has a negative coefficient")
        })?;
    }
    Ok(())
}

impl<'a, O: Order> Recurrence<'a, O> {
    pub(super) fn new(order: &'a O, table: &'a mut Table<O::Interval>, budget: &'a Budget) -> Self {
        Self { order, inherited: table.bytes, table, budget, waiting: Vec::new(), resumed_at: 0 }
    }

    /// P_{u,w}, for u ≤ w. A core that the stack had no room for is begun again, and then finds what
    /// it was waiting for in the table.
    pub(super) fn solve(&mut self, interval: O::Interval) -> Result<Coefficients> {
        loop {
            let resumed = self.waiting.pop();
            self.resumed_at = self.waiting.len();
            let attempt = match resumed {
                Some(core) => self.of_core(core),
                None => self.polynomial(interval),
            };
            match attempt {
                Ok(found) if resumed.is_none() => return Ok(found),
                Err(Unfinished::Failed(error)) => return Err(error),
                Ok(_) | Err(Unfinished::TooDeep) => self.budget.poll()?,
            }
        }
    }

    fn polynomial(&mut self, interval: O::Interval) -> Attempt<Coefficients> {
        let core = self.order.core(interval);
        if self.order.gap(&core) <= 2 {
            return Ok(self.table.one.clone());
        }
        let Some([first, second]) = self.order.factors(&core) else { return self.of_core(core) };
        let first = self.polynomial(first)?;
        let second = self.polynomial(second)?;
        let mut product = Vec::new();
        for (shift, &factor) in first.iter().enumerate() {
            add(&mut product, &second, factor, shift)?;
        }
        Ok(product.into())
    }

    /// μ(z, x), where z has all descents of x, and the lengths differ by an odd `gap` over 1. A
    /// shorter interval or a product would have too low a degree.
    fn mu(&mut self, interval: O::Interval, gap: usize) -> Attempt<u64> {
        match self
            .order
            .core_of_the_same_length(interval)
            .filter(|it| self.order.factors(it).is_none())
        {
            Some(core) => Ok(self.of_core(core)?.get(gap / 2).copied().unwrap_or(0)),
            None => Ok(0),
        }
    }

    fn of_core(&mut self, core: O::Interval) -> Attempt<Coefficients> {
        let core = self.order.least_symmetric(core);
        if let Some(known) = self.table.of_cores.get(&core) {
            return Ok(known.clone());
        }
        self.waiting.push(core);
        if self.waiting.len() > self.resumed_at + MAX_DEPTH {
            return Err(Unfinished::TooDeep);
        }
        let mut found = self.by_descent(core)?;
        self.waiting.pop();
        while found.pop_if(|last| *last == 0).is_some() {}
        if found.first() != Some(&1) || 2 * found.len() > self.order.gap(&core) + 1 {
            return Err(
                Error::disagreement("a Kazhdan-Lusztig polynomial breaks its bounds").into()
            );
        }
        let table = &mut *self.table;
        let shared = table.distinct.get(found.as_slice()).cloned().unwrap_or_else(|| {
            table.bytes += 80 + 8 * found.len();
            let new = Coefficients::from(found);
            table.distinct.insert(new.clone());
            new
        });
        table.of_cores.insert(core, shared.clone());
        table.bytes += 7 * size_of::<(O::Interval, Coefficients)>() / 2;
        self.budget.fit_so_far(NAME, table.bytes - self.inherited)?;
        if table.of_cores.len() % CORES_IN_A_REPORT == 1 {
            self.budget.report("Kazhdan-Lusztig cores", 0, 0)?;
        }
        Ok(shared)
    }

    fn by_descent(&mut self, core: O::Interval) -> Attempt<Vec<u64>> {
        let order = self.order;
        let Descent { letter, lowered, below } = order.descent(core)?;
        let mut sum = self.polynomial(lowered)?.to_vec();
        let Some(below) = below else { return Ok(sum) };
        let of_below = self.polynomial(below)?;
        add(&mut sum, &of_below, 1, 1)?;

        for lower in order.covered(below, letter) {
            subtract(&mut sum, &self.polynomial(lower)?, 1, 1)?;
        }
        // P(z, ws) is at most P(u, ws) in each degree, which bounds the gaps that can have a μ.
        let mut candidates = Vec::new();
        let budget = self.budget;
        let may_count = |sum: &[u64], gap: usize| {
            gap % 2 == 1 && gap > 1 && of_below[gap / 2] > 0 && sum[gap / 2 + 1] > 0
        };
        let Some(widest) = (3..2 * of_below.len()).rfind(|&gap| may_count(&sum, gap)) else {
            return Ok(sum);
        };
        let mut keep = |z: &O::Point, gap: usize| {
            if may_count(&sum, gap) {
                candidates.push((*z, gap));
            }
            budget.fit_so_far(NAME, 2 * size_of_val(candidates.as_slice()))
        };
        order.for_each_with_descents(below, (letter, widest), budget, &mut keep)?;
        let held = size_of::<(O::Point, usize)>() * candidates.capacity();
        self.table.bytes += held;
        let result = candidates.into_iter().try_for_each(|(z, gap)| {
            let [lower, upper] = order.split(below, z, gap);
            let mu = if may_count(&sum, gap) { self.mu(upper, gap)? } else { 0 };
            if mu > 0 {
                subtract(&mut sum, &self.polynomial(lower)?, mu, gap / 2 + 1)?;
            }
            Ok(budget.poll()?)
        });
        self.table.bytes -= held;
        result.map(|()| sum)
    }
}
