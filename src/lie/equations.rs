//! The equations of a pair, in characteristic 0.
//!
//! The general point of the cell of v is g = Π exp(t_j e) ṡ over its word. For each right descent of
//! w, g times the highest vector of that fundamental module lies in all that the f make of the vector of
//! w. Most of those equations are redundant and long, so each weight is made only when it is asked for.

use std::cell::RefCell;
use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::Zero;
use rustc_hash::FxHashSet;

use super::integers::{Vector, image, make_primitive, unit};
use super::module::{Module, depth_of};
use crate::groebner::{Generators, Meter, Metered, Monomial, Packing};
use crate::weyl::{WordPair, nodes};

/// Each term has its variables, with repeats.
pub(super) type Equation = Vec<(Vec<usize>, BigInt)>;

pub(super) struct Equations {
    /// The height of each variable's root.
    weights: Vec<usize>,
    parts: Vec<Part>,
    /// The weight that was last asked for, with its equations.
    last: RefCell<(usize, Rc<[Equation]>)>,
}

/// The equations of one descent.
struct Part {
    module: Rc<Module>,
    /// That of the weight of v.
    height: usize,
    /// For each space, the linear forms that must vanish.
    forms: Vec<Vec<Vector>>,
    /// Each letter from the last, with the spaces that are reached before it.
    steps: Vec<(usize, FxHashSet<usize>)>,
}

/// The fundamental weights that give the equations of a pair.
pub(super) fn fundamental_weights(pair: &WordPair) -> impl Iterator<Item = Vec<i64>> {
    let rank = pair.group.rank();
    let descents = nodes(pair.group.frame.inverse(pair.w).descents());
    descents.map(move |node| (0..rank).map(|other| i64::from(other == node)).collect())
}

impl Part {
    fn new(pair: &WordPair, highest: &[i64], meter: &mut Meter) -> Metered<Self> {
        let group = &pair.group;
        let module = Module::reaching(group, highest, &pair.word, meter)?;
        let [of_v, of_w] =
            [&pair.word, &group.frame.word(pair.w)].map(|word| depth_of(group, highest, word));
        let spans = module.generated([&of_w, &of_v], false, meter)?;
        let forms = spans.iter().zip(&module.spaces).map(|(span, at)| match at.is_within(&of_v) {
            true => span.annihilator(at.dimension),
            false => Vec::new(),
        });
        let forms = forms.collect();
        let mut reached = FxHashSet::from_iter([0]);
        let mut steps = Vec::new();
        for &node in pair.word.iter().rev() {
            let mut next = FxHashSet::default();
            for &at in &reached {
                meter.spend(module.spaces[at].dimension.pow(2))?;
                next.extend(module.step(at, node).iter().map(|map| map.to));
            }
            steps.push((node, std::mem::replace(&mut reached, next)));
        }
        Ok(Self { module, height: of_v.iter().sum::<i64>() as usize, forms, steps })
    }

    /// The spaces whose forms give equations of this weight.
    fn spaces(&self, weight: usize) -> impl Iterator<Item = usize> {
        let (all, height) = (&self.module.spaces, self.height.checked_sub(weight));
        (0..all.len())
            .filter(move |&at| !self.forms[at].is_empty() && Some(all[at].height()) == height)
    }

    fn equations(&self, weight: usize, meter: &mut Meter) -> Metered<Vec<Equation>> {
        // For each letter, the spaces after it from which one of those can still be reached.
        let mut wanted = vec![FxHashSet::from_iter(self.spaces(weight))];
        for (node, reached) in self.steps.iter().rev() {
            let after = &wanted[wanted.len() - 1];
            let leads_on =
                |at: &usize| self.module.step(*at, *node).iter().any(|map| after.contains(&map.to));
            wanted.push(reached.iter().copied().filter(leads_on).collect());
        }
        let mut terms = vec![(Vec::new(), 0, unit(0, 1))];
        for ((node, _), variable) in self.steps.iter().zip((0..self.steps.len()).rev()) {
            let mut next = Vec::new();
            for (factors, at, vector) in &terms {
                let maps = self
                    .module
                    .step(*at, *node)
                    .iter()
                    .enumerate()
                    .filter(|map| wanted[variable].contains(&map.1.to));
                for (power, map) in maps {
                    let width = self.module.spaces[map.to].dimension;
                    meter.spend(vector.len() * width)?;
                    let found = image(vector, &map.rows, width);
                    if found.iter().any(|x| !x.is_zero()) {
                        let new = std::iter::repeat_n(variable, power);
                        next.push((new.chain(factors.iter().copied()).collect(), map.to, found));
                    }
                }
                let bytes =
                    3 * (terms.len() + next.len()) * (100 + 8 * factors.len() + 32 * vector.len());
                meter.budget.fit_so_far("the equations", bytes)?;
            }
            terms = next;
        }
        let mut all = Vec::new();
        for at in self.spaces(weight) {
            let here: Vec<_> = terms.iter().filter(|term| term.1 == at).collect();
            for form in &self.forms[at] {
                meter.spend(here.len() * form.len())?;
                let value = |vector: &Vector| vector.iter().zip(form).map(|(x, y)| x * y).sum();
                let mut values: Vector = here.iter().map(|term| value(&term.2)).collect();
                make_primitive(&mut values);
                let equation = here.iter().zip(values).filter(|term| !term.1.is_zero());
                all.push(equation.map(|(term, value)| (term.0.clone(), value)).collect());
            }
        }
        Ok(all)
    }
}

impl Equations {
    pub(super) fn new(pair: &WordPair, meter: &mut Meter) -> Metered<Self> {
        let parts = fundamental_weights(pair).map(|highest| Part::new(pair, &highest, meter));
        let parts = parts.collect::<Metered<_>>()?;
        let weights = pair.roots().iter().map(|root| root.height()).collect();
        Ok(Self { weights, parts, last: RefCell::new((0, Rc::new([]))) })
    }

    pub(super) fn all_of_weight(
        &self,
        weight: usize,
        meter: &mut Meter,
    ) -> Metered<Rc<[Equation]>> {
        let mut last = self.last.borrow_mut();
        if last.0 != weight {
            let each = self.parts.iter().filter(|part| part.spaces(weight).next().is_some());
            let all: Metered<Vec<_>> = each.map(|part| part.equations(weight, meter)).collect();
            *last = (weight, all?.into_iter().flatten().collect());
        }
        Ok(Rc::clone(&last.1))
    }
}

/// The terms of an equation, in the monomials of a standard basis.
pub(super) fn pack<const W: usize>(
    equation: &Equation,
    packing: &Packing<W>,
    terms: &mut Vec<(Monomial<W>, BigInt)>,
) -> Metered<()> {
    terms.clear();
    for (factors, coefficient) in equation {
        terms.push((packing.of_factors(factors)?, coefficient.clone()));
    }
    Ok(())
}

impl Generators for Equations {
    /// Its weight, and its place among those.
    type Name = (usize, usize);
    type Coefficient = BigInt;

    fn weights(&self) -> &[usize] {
        &self.weights
    }

    fn greatest_weight(&self) -> usize {
        self.parts.iter().map(|part| part.height).max().unwrap_or(0)
    }

    fn of_weight(&self, weight: usize) -> impl Iterator<Item = Self::Name> {
        let counts =
            self.parts.iter().flat_map(|part| part.spaces(weight).map(|at| part.forms[at].len()));
        (0..counts.sum()).map(move |place| (weight, place))
    }

    fn expand<const W: usize>(
        &self,
        (weight, place): Self::Name,
        packing: &Packing<W>,
        terms: &mut Vec<(Monomial<W>, BigInt)>,
        meter: &mut Meter,
    ) -> Metered<()> {
        pack(&self.all_of_weight(weight, meter)?[place], packing, terms)
    }
}
