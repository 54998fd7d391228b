//! The quadrics of a coordinate ring, in characteristic 0.
//!
//! The Schubert variety spans all that the e make of the vector of its top point, and the squares of its
//! points span all that they make of that vector's square. Its quadrics vanish on those. The opposite
//! variety only adds linear forms, which are eliminated.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use super::equations::{Equation, pack};
use super::integers::{Span, Vector, unit};
use super::module::{Module, depth_of};
use super::{Subvariety, cones};
use crate::groebner::{
    self, Form, Generators, Halt, Meter, Metered, Monomial, Numerator, Packing, Wanted,
};
use crate::poly::{Polynomial, Variable};
use crate::{Budget, Error, Result, limits};

/// The square of a larger space is out of reach.
const MAX_VARIABLES: usize = 1000;

/// A vector of a basis, as its space and its place there.
type Place = (usize, usize);

/// The products of two vectors that have each depth, which comes after its height.
type Square<T> = BTreeMap<(i64, Vec<i64>), Vec<[T; 2]>>;

/// The linear span of a variety.
pub(crate) struct Ambient<'a> {
    variety: &'a Subvariety,
    module: Module,
    /// The basis of the spaces that the Schubert variety meets.
    met: Vec<Place>,
    /// Its own basis, each vector with its space.
    variables: Vec<(usize, Vector)>,
}

impl<'a> Ambient<'a> {
    fn new(variety: &'a Subvariety, meter: &mut Meter) -> Metered<Self> {
        limits::check(
            "the number of variables for the quadrics",
            variety.variables(meter.budget)?,
            MAX_VARIABLES,
        )?;
        let (group, weight) = (&variety.space.group, variety.weight()?);
        let [top, bottom] = [variety.top, variety.bottom].map(|coset| group.frame.word(coset));
        let module = Module::new(group, weight, &top, meter)?;
        let [top, bottom] = [top, bottom].map(|word| depth_of(group, weight, &word));
        let below = module.generated([&top, &top], true, meter)?;
        let above = module.generated([&bottom, &top], false, meter)?;
        let (mut met, mut variables) = (Vec::new(), Vec::new());
        for (at, space) in
            module.spaces.iter().enumerate().filter(|(at, _)| below[*at].rows().len() > 0)
        {
            let mut forms = Span::default();
            let both = [&below[at], &above[at]].map(|span| span.annihilator(space.dimension));
            both.into_iter().flatten().for_each(|form| forms.insert(form));
            variables
                .extend(forms.annihilator(space.dimension).into_iter().map(|vector| (at, vector)));
            met.extend((0..space.dimension).map(|place| (at, place)));
        }
        if variables.len() != variety.variables(meter.budget)? {
            return Err(Error::disagreement(
                "the module and the Hilbert function differ in degree 1",
            )
            .into());
        }
        Ok(Self { variety, module, met, variables })
    }

    /// `space` gives that of each of the ascending `vectors`.
    fn square<T: Copy>(
        &self,
        vectors: &[T],
        space: impl Fn(T) -> usize,
        budget: &Budget,
    ) -> Result<Square<T>> {
        budget.fit("the quadrics", 40.0 * (vectors.len() as f64).powi(2))?;
        let mut square = Square::new();
        for (index, &a) in vectors.iter().enumerate() {
            budget.poll()?;
            for &b in &vectors[index..] {
                let [first, second] = [a, b].map(|x| &self.module.spaces[space(x)].depth);
                let depth: Vec<i64> = first.iter().zip(second).map(|(x, y)| x + y).collect();
                square.entry((depth.iter().sum(), depth)).or_default().push([a, b]);
            }
        }
        let entries: f64 = square.values().map(|pairs| (pairs.len() as f64).powi(2)).sum();
        budget.fit("the quadrics", 32.0 * entries).map(|()| square)
    }

    /// The image of a symmetric tensor under the e of a node.
    fn raised(&self, tensor: &Vector, [from, to]: [&[[Place; 2]]; 2], node: usize) -> Vector {
        let mut sum = vec![BigInt::ZERO; to.len()];
        for (&[a, b], entry) in from.iter().zip(tensor).filter(|pair| !pair.1.is_zero()) {
            for [moved, kept] in [[a, b], [b, a]].into_iter().take(1 + usize::from(a != b)) {
                let Some(map) = &self.module.spaces[moved.0].e[node] else { continue };
                for (place, factor) in map.rows[moved.1].iter().enumerate() {
                    let image = (map.to, place);
                    // What falls outside the spaces that are met cancels.
                    if let Ok(index) = to.binary_search(&[image.min(kept), image.max(kept)]) {
                        sum[index] += entry * factor * (1 + u8::from(image == kept));
                    }
                }
            }
        }
        sum
    }

    /// A form on the products `from`, as one on the products `to` of its own variables.
    fn restricted(&self, form: &Vector, from: &[[Place; 2]], to: &[[usize; 2]]) -> Vector {
        let coefficient = |&[c, d]: &[usize; 2]| {
            let [(first, x), (second, y)] = [&self.variables[c], &self.variables[d]];
            let start = from.partition_point(|pair| pair[0].0 < *first);
            let terms =
                from[start..].iter().zip(&form[start..]).take_while(|term| term.0[0].0 == *first);
            let value = |(&[a, b], entry): (&[Place; 2], &BigInt)| match first == second && c != d {
                true => entry * (&x[a.1] * &y[b.1] + &y[a.1] * &x[b.1]),
                false => entry * &x[a.1] * &y[b.1],
            };
            terms.filter(|term| !term.1.is_zero()).map(value).sum()
        };
        to.iter().map(coefficient).collect()
    }

    fn find_equations(&self, meter: &mut Meter) -> Metered<Vec<Equation>> {
        let of_module = self.square(&self.met, |place| place.0, meter.budget)?;
        let numbers: Vec<usize> = (0..self.variables.len()).collect();
        let of_variables =
            self.square(&numbers, |number| self.variables[number].0, meter.budget)?;
        let mut spans: BTreeMap<_, Span> = BTreeMap::new();
        spans.extend(of_module.keys().last().map(|lowest| (lowest.clone(), Span::default())));
        spans.values_mut().for_each(|span| span.insert(unit(0, 1)));
        let mut all = Vec::new();
        for (key, pairs) in of_module.iter().rev() {
            let span = spans.remove(key).unwrap_or_default();
            for node in 0..key.1.len() {
                let mut above = (key.0 - 1, key.1.clone());
                above.1[node] -= 1;
                let Some(to) = of_module.get(&above) else { continue };
                let higher = spans.entry(above).or_default();
                for tensor in span.rows() {
                    meter.spend(to.len() * to.len())?;
                    higher.insert(self.raised(tensor, [pairs, to], node));
                }
            }
            let Some(products) = of_variables.get(key) else { continue };
            let mut forms = Span::default();
            for form in span.annihilator(pairs.len()) {
                meter.spend(pairs.len() * products.len())?;
                forms.insert(self.restricted(&form, pairs, products));
            }
            all.extend(forms.rows().map(|row| {
                let terms = products.iter().zip(row).filter(|term| !term.1.is_zero());
                terms
                    .map(|(factors, entry)| (factors.to_vec(), entry.clone()))
                    .collect::<Equation>()
            }));
        }
        all.reverse();
        Ok(all)
    }
}

/// Quadrics, in variables of the weight 1.
struct Quadrics(Vec<usize>, Vec<Equation>);

impl Generators for Quadrics {
    type Name = usize;
    type Coefficient = BigInt;

    fn weights(&self) -> &[usize] {
        &self.0
    }

    fn greatest_weight(&self) -> usize {
        2
    }

    fn of_weight(&self, weight: usize) -> impl Iterator<Item = usize> {
        0..if weight == 2 { self.1.len() } else { 0 }
    }

    fn expand<const W: usize>(
        &self,
        name: usize,
        packing: &Packing<W>,
        terms: &mut Vec<(Monomial<W>, BigInt)>,
        _: &mut Meter,
    ) -> Metered<()> {
        pack(&self.1[name], packing, terms)
    }
}

impl Subvariety {
    pub(crate) fn ambient(&self, budget: &Budget) -> Result<Ambient<'_>> {
        Ambient::new(self, &mut Meter::unbounded(budget)).map_err(Halt::into_error)
    }

    /// In the lexicographic order.
    pub(super) fn groebner_basis(&self, budget: &Budget) -> Result<Vec<Form>> {
        let equations = self.ambient(budget)?.equations(budget)?;
        let quadrics = Quadrics(vec![1; self.variables(budget)?], equations);
        let h = Numerator::Big(self.h_polynomial(budget)?.coefficients().to_vec());
        let known = (0..self.codimension_of_the_ring(budget)?).fold(h, |k, _| k.times_binomial(1));
        let found = groebner::standard_basis(
            &quadrics,
            &known,
            Wanted::Forms,
            &mut Meter::unbounded(budget),
        );
        Ok(found.map_err(Halt::into_error)?.forms)
    }
}

impl Ambient<'_> {
    /// For each variable, the highest weight less its own, in the simple roots.
    pub(crate) fn depths(&self) -> Vec<Vec<i64>> {
        self.variables.iter().map(|x| self.module.spaces[x.0].depth.clone()).collect()
    }

    fn equations(&self, budget: &Budget) -> Result<Vec<Equation>> {
        let all = self.find_equations(&mut Meter::unbounded(budget)).map_err(Halt::into_error)?;
        let n = self.variables.len();
        if self.variety.values(3, budget)?[2] != BigInt::from(n * (n + 1) / 2 - all.len()) {
            return Err(Error::disagreement(
                "the quadrics and the Hilbert function differ in degree 2",
            ));
        }
        Ok(all)
    }

    /// A basis of the quadrics, which generate the ideal.
    pub(crate) fn quadrics(&self, budget: &Budget) -> Result<Vec<Polynomial>> {
        Ok(self.equations(budget)?.iter().map(|x| cones::polynomial(x, Variable::X)).collect())
    }
}
