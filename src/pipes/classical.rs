//! Single and double Grothendieck and Schubert polynomials.

use num_bigint::BigInt;

use super::packed::{Layout, Packed};
use super::transition::{self, Transition};
use crate::poly::{Monomial, Polynomial, Variable};
use crate::{Budget, Permutation, Result, limits};

const NAME: &str = "the polynomial";

/// A family of polynomials indexed by permutations. In each, 231 gives x_1 x_2 and 312 gives x_1²
/// at y = 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Classical {
    /// The Grothendieck polynomial: the double one at y = 0.
    Grothendieck,
    /// The double Grothendieck polynomial, with the weights x + y − xy.
    DoubleGrothendieck,
    /// The β-Grothendieck polynomial: the double one at y = 0.
    BetaGrothendieck,
    /// The double β-Grothendieck polynomial, with the weights x + y + βxy. It is the double
    /// Grothendieck polynomial at β = −1.
    DoubleBetaGrothendieck,
    /// The Schubert polynomial.
    Schubert,
    /// The double Schubert polynomial, with the weights x − y.
    DoubleSchubert,
}

impl Classical {
    fn is_double(self) -> bool {
        matches!(
            self,
            Self::DoubleGrothendieck | Self::DoubleBetaGrothendieck | Self::DoubleSchubert
        )
    }

    fn is_schubert(self) -> bool {
        matches!(self, Self::Schubert | Self::DoubleSchubert)
    }
}

/// The polynomial of u in a family, by the transition recurrence. No pipe is enumerated, and no
/// polynomial on the way has more terms than the answer.
///
/// ```
/// use groth::pipes::{Classical, classical_polynomial};
///
/// let g = classical_polynomial(&"132".parse()?, Classical::Grothendieck, &Default::default())?;
/// assert_eq!(g.to_string(), "x_1 + x_2 - x_1*x_2");
/// # Ok::<(), groth::Error>(())
/// ```
///
/// # Errors
/// If the work or the answer does not fit in the budget, or a coefficient passes 128 bits.
pub fn classical_polynomial(
    u: &Permutation,
    family: Classical,
    budget: &Budget,
) -> Result<Polynomial> {
    let (steps, graph_bytes) = transition::graph(u, family.is_schubert(), budget)?;
    let cells = || steps.iter().flatten().map(|step| step.cell);
    let rows = cells().map(|cell| cell.0 + 1).max().unwrap_or(0);
    let columns = cells().map(|cell| cell.1 + 1).max().unwrap_or(0);

    let variables = if family.is_double() { rows + columns } else { rows };
    // A row or a column of a pipe holds each letter at most once, which bounds the exponents.
    let layout = Layout::new(std::iter::repeat_n(u.support().len(), variables));
    let recurrence = Recurrence { layout, rows, family, budget };
    let packed = recurrence.solve(&steps, graph_bytes)?;
    recurrence.unpack(&packed, u.length())
}

/// The recurrence at β = 1, where nothing cancels. Signs and powers of β follow from degrees.
struct Recurrence<'a> {
    layout: Layout,
    rows: usize,
    family: Classical,
    budget: &'a Budget,
}

impl Recurrence<'_> {
    /// Works depth first, and drops each polynomial after its last use.
    fn solve(&self, steps: &[Option<Transition>], mut held: usize) -> Result<Packed> {
        let mut uses = vec![0usize; steps.len()];
        steps.iter().flatten().flat_map(Transition::inputs).for_each(|input| uses[input] += 1);
        let mut known = vec![Packed::default(); steps.len()];
        let (mut is_done, mut done) = (vec![false; steps.len()], 0);
        let mut pending = vec![0];
        while let Some(&index) = pending.last() {
            let waiting = pending.len();
            pending.extend(
                steps[index].iter().flat_map(Transition::inputs).filter(|&input| !is_done[input]),
            );
            if pending.len() > waiting {
                continue;
            }
            pending.pop();
            if std::mem::replace(&mut is_done[index], true) {
                continue;
            }
            known[index] = match &steps[index] {
                Some(step) => self.apply(step, &known, held)?,
                None => Packed::one(&self.layout),
            };
            held += known[index].bytes();
            for input in steps[index].iter().flat_map(Transition::inputs) {
                uses[input] -= 1;
                if uses[input] == 0 {
                    held -= std::mem::take(&mut known[input]).bytes();
                }
            }
            done += 1;
            self.budget.report("transitions", done, steps.len())?;
        }
        Ok(known.swap_remove(0))
    }

    fn apply(&self, step: &Transition, known: &[Packed], held: usize) -> Result<Packed> {
        // At most three other polynomials of this step are alive, none larger than the summands.
        let add = |a: &Packed, b: &Packed| {
            self.budget.fit_so_far(NAME, held + 4 * (a.bytes() + b.bytes()))?;
            a.plus(&self.layout, b)
                .ok_or_else(|| limits::exceeded("the number of bits in a coefficient", 129, 128))
        };
        let others = step
            .others
            .iter()
            .try_fold(Packed::default(), |sum, &other| add(&sum, &known[other]))?;
        let nothing = Packed::default();
        let weighted =
            add(&known[step.shorter], if self.family.is_schubert() { &nothing } else { &others })?;
        let (x, y) = (step.cell.0, self.rows + step.cell.1);
        if !self.family.is_double() {
            return add(&others, &weighted.times(&self.layout, x));
        }
        let with_x = weighted.clone().times(&self.layout, x);
        let before_y = if self.family.is_schubert() { weighted } else { add(&weighted, &with_x)? };
        add(&add(&others, &with_x)?, &before_y.times(&self.layout, y))
    }

    fn unpack(&self, packed: &Packed, length: usize) -> Result<Polynomial> {
        let layout = &self.layout;
        let (count, powers) = (
            packed.terms(layout).len(),
            packed.terms(layout).map(|(term, _)| 1 + layout.powers(term).count()).sum(),
        );
        self.budget.fit(
            NAME,
            (packed.bytes() + 48 * count + Polynomial::bytes_for(count, powers)) as f64,
        )?;
        let degree = |term, from: usize| {
            layout.powers(term).filter(|power| power.0 >= from).map(|power| power.1).sum::<i32>()
        };
        // This gives the canonical order, so that writing the polynomial has nothing to sort.
        let mut terms: Vec<_> = packed
            .terms(layout)
            .map(|(term, size)| (degree(term, 0) - length as i32, term, size))
            .collect();
        terms.sort_by_key(|term| term.0);
        let terms = terms.into_iter().map(|(excess, term, size)| {
            let (minus_signs, beta) = match self.family {
                Classical::Grothendieck | Classical::DoubleGrothendieck => (excess, 0),
                Classical::BetaGrothendieck | Classical::DoubleBetaGrothendieck => (0, excess),
                Classical::Schubert | Classical::DoubleSchubert => (degree(term, self.rows), 0),
            };
            let mut powers =
                Vec::with_capacity(usize::from(beta > 0) + layout.powers(term).count());
            powers.extend((beta > 0).then_some((Variable::Beta, beta)));
            powers.extend(layout.powers(term).map(|(index, exponent)| {
                match index.checked_sub(self.rows) {
                    None => (Variable::X(index as u32 + 1), exponent),
                    Some(column) => (Variable::Y(column as u32 + 1), exponent),
                }
            }));
            (
                Monomial::new(powers),
                if minus_signs % 2 == 0 { BigInt::from(size) } else { -BigInt::from(size) },
            )
        });
        Ok(terms.collect())
    }
}
