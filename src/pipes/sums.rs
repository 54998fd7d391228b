//! Sums over all paths of the automaton, which keep only two layers at a time.

use num_bigint::{BigInt, BigUint};

use super::layers::{Moves, NAME, NONE, Subwords};
use crate::groebner::Numerator;
use crate::poly::{Monomial, Polynomial, Univariate, Variable};
use crate::{Budget, Cell, Error, Pair, Result};

/// What a move does to the value carried along it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Step {
    Skip,
    Take,
    /// Both skipping and taking a letter that is absorbed.
    Absorb,
}

/// Carries `start` through the layers. `step` applies a move, `merge` adds two values that reach
/// one state, and `heap_bytes` measures a value for the budget.
pub(crate) fn sum_over_paths<T: Clone>(
    pair: &dyn Subwords,
    budget: &Budget,
    start: T,
    step: impl Fn(T, Step, Cell) -> T,
    merge: impl Fn(&mut T, T),
    heap_bytes: impl Fn(&T) -> usize,
) -> Result<T> {
    let mut layers = pair.layers(budget)?;
    let mut held = heap_bytes(&start);
    let mut values = vec![Some(start)];
    let slots = |count: usize| count * size_of::<Option<T>>();
    while let Some((cell, moves)) = layers.advance(held + slots(values.len()))? {
        let fixed =
            layers.bytes() + size_of_val(moves.as_slice()) + slots(values.len() + layers.len());
        budget.fit_so_far(NAME, fixed + held)?;
        let mut next: Vec<Option<T>> = vec![None; layers.len()];
        for (value, Moves { skip, take }) in values.into_iter().flatten().zip(moves) {
            let size = heap_bytes(&value);
            // A move makes a copy of the value, and may double it.
            budget.fit_so_far(NAME, fixed + held + 3 * size)?;
            held -= size;
            let mut send = |to: u32, value: T, how: Step| {
                let slot = &mut next[to as usize];
                let value = step(value, how, cell);
                match slot {
                    Some(sum) => {
                        held -= heap_bytes(sum);
                        merge(sum, value);
                    }
                    None => *slot = Some(value),
                }
                held += slot.as_ref().map_or(0, &heap_bytes);
            };
            match (skip, take) {
                (_, NONE) => send(skip, value, Step::Skip),
                (NONE, _) => send(take, value, Step::Take),
                _ if skip == take => send(skip, value, Step::Absorb),
                _ => {
                    send(skip, value.clone(), Step::Skip);
                    send(take, value, Step::Take);
                }
            }
        }
        values = next;
    }
    let sum = values.pop().flatten().filter(|_| values.is_empty());
    sum.ok_or_else(|| Error::disagreement("the automaton does not end in one state"))
}

/// deg G − ℓ(w): the most letters that one path absorbs.
pub(crate) fn top_excess(pair: &dyn Subwords, budget: &Budget) -> Result<usize> {
    let step = |excess, how, _| excess + u32::from(how == Step::Absorb);
    Ok(sum_over_paths(pair, budget, 0u32, step, |most, other| *most = other.max(*most), |_| 0)?
        as usize)
}

fn big_bytes(x: &BigUint) -> usize {
    if x.bits() > 64 { 32 + x.bits() as usize / 6 } else { 0 }
}

/// The number of reduced pipes, which is h(1).
pub(crate) fn reduced_pipes(pair: &dyn Subwords, budget: &Budget) -> Result<BigUint> {
    let add = |sum: &mut BigUint, other| *sum += other;
    sum_over_paths(pair, budget, BigUint::from(1u8), |count, _, _| count, add, big_bytes)
}

/// The sum over reduced pipes of t to the number of cells that they absorb. At t = 1 + y it
/// counts K-pipes by their extra cells, and where v avoids 321 it is the h-polynomial.
pub(crate) fn h_polynomial(pair: &dyn Subwords, budget: &Budget) -> Result<Univariate> {
    // No coefficient at any state exceeds the number of reduced pipes, so at t = 256^`bytes` each
    // has its own bytes of one big integer. A value is a power of t times such an integer.
    let bytes = reduced_pipes(pair, budget)?.bits().div_ceil(8) as usize;
    let (_, packed) = sum_over_paths(
        pair,
        budget,
        (0usize, BigUint::from(1u8)),
        |(power, number), how, _| (power + usize::from(how == Step::Absorb), number),
        |sum, mut other| {
            if other.0 < sum.0 {
                std::mem::swap(sum, &mut other);
            }
            sum.1 += other.1 << (8 * bytes * (other.0 - sum.0));
        },
        |value| big_bytes(&value.1),
    )?;
    // One reduced pipe, the last in reading order, absorbs nothing, so the power is 0.
    Ok(packed.to_bytes_le().chunks(bytes).map(BigUint::from_bytes_le).collect())
}

/// G_{v,w} at t_ij = 1 − T_v(i) / T_j.
pub(crate) fn multigraded_k_polynomial(pair: &Pair, budget: &Budget) -> Result<Polynomial> {
    let weight = |cell: Cell| {
        let powers = [(pair.v().apply(cell.row()), 1), (cell.column(), -1)];
        Monomial::new(powers.map(|(i, exponent)| (Variable::Weight(i as u32), exponent)))
    };
    specialized(pair, weight, budget)
}

/// G_{v,w} at t = 1 − q^weight. Every K-pipe holds the cells that are `vanishing`, and their factors
/// are left out.
pub(crate) fn weighted_k_polynomial(
    pair: &dyn Subwords,
    vanishing: &[Cell],
    weight: impl Fn(Cell) -> usize,
    budget: &Budget,
) -> Result<Numerator> {
    let step = |mut value: Numerator, how, cell| match how {
        Step::Take if vanishing.binary_search(&cell).is_err() => value.times_binomial(weight(cell)),
        // Skipping gives 1, and taking −t.
        Step::Absorb => {
            value.shift(weight(cell));
            value
        }
        _ => value,
    };
    let merge = |sum: &mut Numerator, other: Numerator| sum.add(&other, 0, false);
    sum_over_paths(pair, budget, Numerator::one(), step, merge, Numerator::heap_bytes)
}

/// G_{v,w} at t = 1 − weight, with like terms collected at every state.
pub(crate) fn specialized(
    pair: &dyn Subwords,
    weight: impl Fn(Cell) -> Monomial,
    budget: &Budget,
) -> Result<Polynomial> {
    let step = |value: Polynomial, how: Step, cell: Cell| {
        if how == Step::Skip {
            return value;
        }
        let mut moved = &value * &Polynomial::from_iter([(weight(cell), BigInt::from(1))]);
        if how == Step::Take {
            moved = -moved;
            moved += value;
        }
        moved
    };
    sum_over_paths(
        pair,
        budget,
        Polynomial::constant(1),
        step,
        |sum, other| *sum += other,
        Polynomial::bytes,
    )
}

/// How large the automaton of a pair is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    states: usize,
    widest_layer: usize,
}

impl Size {
    /// The states of all layers. Time is proportional to this.
    pub fn states(&self) -> usize {
        self.states
    }

    /// The most states in one layer. Memory is proportional to this, unless terms are listed.
    pub fn widest_layer(&self) -> usize {
        self.widest_layer
    }
}

/// Counts the states of the automaton, keeping two layers at a time.
///
/// # Errors
/// If two layers do not fit in the budget.
pub fn automaton_size(pair: &Pair, budget: &Budget) -> Result<Size> {
    let mut layers = pair.layers(budget)?;
    let mut size = Size { states: 1, widest_layer: 1 };
    while layers.advance(0)?.is_some() {
        size = Size {
            states: size.states + layers.len(),
            widest_layer: size.widest_layer.max(layers.len()),
        };
    }
    Ok(size)
}
