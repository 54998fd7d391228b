//! The irreducible module of a dominant weight, over the integers, down to one of its extreme weights.
//!
//! A vector below the top is known by its images under the e. So the divided powers of the f, applied
//! to the bases above a weight, generate a lattice of such images, and its basis is that of the weight.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::hilbert_function::weyl_dimension;
use super::integers::{Lattice, Span, Vector, add_multiple, image, unit};
use crate::groebner::{Meter, Metered};
use crate::weyl::Group;
use crate::{Error, limits};

/// A larger one takes minutes to build, and its equations are out of reach.
const MAX_DIMENSION: usize = 20_000;

/// One up to this dimension is built whole in milliseconds, and serves all pairs of a batch.
const MAX_SHARED_DIMENSION: usize = 400;

/// The modules of the last group.
#[derive(Default)]
struct Shared {
    factors: Vec<(char, usize)>,
    modules: FxHashMap<Vec<i64>, Rc<Module>>,
}

thread_local! {
    static SHARED: RefCell<Shared> = RefCell::default();
}

/// The vectors of one weight.
pub(super) struct Space {
    pub(super) weight: Vec<i64>,
    /// The highest weight less this one, in the simple roots.
    pub(super) depth: Vec<i64>,
    pub(super) dimension: usize,
    /// For each node, what its e and its f do.
    pub(super) e: Vec<Option<Map>>,
    pub(super) f: Vec<Option<Map>>,
    /// For each node, the vectors f^k b / k! that lie here, with their k.
    powers: Vec<Vec<(u32, Vector)>>,
    /// For each node, its [step](Module::step).
    steps: Vec<OnceCell<Vec<Map>>>,
}

/// The images of a basis in another space.
#[derive(Clone)]
pub(super) struct Map {
    pub(super) to: usize,
    pub(super) rows: Vec<Vector>,
}

/// Its spaces, each after those above it.
pub(super) struct Module {
    pub(super) spaces: Vec<Space>,
    places: FxHashMap<Vec<i64>, usize>,
}

/// The depth of the image of a dominant weight under a reduced word.
pub(super) fn depth_of(group: &Group, highest: &[i64], word: &[usize]) -> Vec<i64> {
    let (mut weight, mut depth) = (highest.to_vec(), vec![0; highest.len()]);
    for &node in word.iter().rev() {
        let times = weight[node];
        depth[node] += times;
        weight.iter_mut().zip(&group.cartan[node]).for_each(|(x, &a)| *x -= times * i64::from(a));
    }
    depth
}

impl Space {
    fn new(weight: Vec<i64>, depth: Vec<i64>, dimension: usize) -> Self {
        let (none, powers) = (vec![None; weight.len()], vec![Vec::new(); weight.len()]);
        let steps = vec![OnceCell::new(); weight.len()];
        Self { weight, depth, dimension, e: none.clone(), f: none, powers, steps }
    }

    pub(super) fn is_within(&self, bound: &[i64]) -> bool {
        self.depth.iter().zip(bound).all(|(depth, most)| depth <= most)
    }

    pub(super) fn height(&self) -> usize {
        self.depth.iter().sum::<i64>() as usize
    }
}

impl Module {
    /// One that has at least the weights from `highest` down to its image under the word.
    pub(super) fn reaching(
        group: &Group,
        highest: &[i64],
        word: &[usize],
        meter: &mut Meter,
    ) -> Metered<Rc<Self>> {
        SHARED.with_borrow_mut(|shared| {
            if shared.factors != group.factors() {
                *shared = Shared { factors: group.factors().to_vec(), ..Shared::default() };
            }
            if let Some(module) = shared.modules.get(highest) {
                return Ok(Rc::clone(module));
            }
            if weyl_dimension(group, highest) > MAX_SHARED_DIMENSION.into() {
                return Self::new(group, highest, word, meter).map(Rc::new);
            }
            // Its steps are not counted, so that no answer depends on the lines before it.
            let word = group.frame.word(group.longest());
            let module =
                Rc::new(Self::new(group, highest, &word, &mut Meter::unbounded(meter.budget))?);
            shared.modules.insert(highest.to_vec(), Rc::clone(&module));
            Ok(module)
        })
    }

    /// Just those weights.
    pub(super) fn new(
        group: &Group,
        highest: &[i64],
        word: &[usize],
        meter: &mut Meter,
    ) -> Metered<Self> {
        let bound = depth_of(group, highest, word);
        let top = Space::new(highest.to_vec(), vec![0; highest.len()], 1);
        let places = FxHashMap::from_iter([(top.depth.clone(), 0)]);
        let mut module = Self { spaces: vec![top], places };
        let (mut done, mut dimension, mut bytes) = (0, 1, 0);
        while done < module.spaces.len() {
            for node in 0..highest.len() {
                let above = &module.spaces[done];
                let mut depth = above.depth.clone();
                depth[node] += 1;
                // The string of a root through a weight is symmetric.
                let string = std::iter::successors(Some(done), |&at| {
                    Some(module.spaces[at].e[node].as_ref()?.to)
                });
                let is_a_weight = above.weight[node] + string.count() as i64 > 1;
                if !is_a_weight || depth[node] > bound[node] || module.places.contains_key(&depth) {
                    continue;
                }
                let row = &group.cartan[node];
                let weight = above.weight.iter().zip(row).map(|(x, &a)| x - i64::from(a)).collect();
                let size = module.add(weight, depth, meter)?;
                dimension += size;
                bytes += highest.len() * (150 + 64 * size * size);
                limits::check(
                    "the dimension of a representation that the equations need",
                    dimension,
                    MAX_DIMENSION,
                )?;
                meter.budget.fit_so_far("the module", bytes)?;
            }
            done += 1;
        }
        Ok(module)
    }

    /// Adds the space of a weight, and returns its dimension.
    fn add(&mut self, weight: Vec<i64>, depth: Vec<i64>, meter: &mut Meter) -> Metered<usize> {
        let above = (0..depth.len()).filter(|&node| depth[node] > 0).filter_map(|node| {
            let mut higher = depth.clone();
            higher[node] -= 1;
            Some((node, *self.places.get(&higher)?))
        });
        let above: Vec<_> = above.collect();
        let width: usize = above.iter().map(|&(_, at)| self.spaces[at].dimension).sum();
        let mut lattice = Lattice::default();
        let mut generators = Vec::new();
        for &(node, from) in &above {
            let source = &self.spaces[from];
            let of_basis = (0..source.dimension).map(|b| self.images_of_f(node, from, b, &above));
            let of_basis: Vec<Vector> = of_basis.collect();
            let higher = source.powers[node].iter().map(|(k, vector)| {
                let whole = image(vector, &of_basis, width);
                (k + 1, whole.into_iter().map(|x| x / (k + 1)).collect())
            });
            let all: Vec<(u32, Vector)> =
                of_basis.iter().map(|x| (1, x.clone())).chain(higher).collect();
            for (_, vector) in &all {
                meter.spend(width * (1 + lattice.0.len()))?;
                lattice.insert(vector.clone());
            }
            generators.push(all);
        }
        let place = self.spaces.len();
        let mut space = Space::new(weight, depth.clone(), lattice.0.len());
        let mut start = 0;
        for (&(node, from), all) in above.iter().zip(generators) {
            let source = &mut self.spaces[from];
            let block = start..start + source.dimension;
            let rows = lattice.0.iter().map(|row| row.1[block.clone()].to_vec()).collect();
            space.e[node] = Some(Map { to: from, rows });
            start = block.end;
            let in_the_basis = all.into_iter().map(|(k, x)| Some((k, lattice.coordinates(x)?)));
            space.powers[node] = in_the_basis.collect::<Option<_>>().ok_or_else(|| {
                Error::disagreement("a vector of a module is not in its own lattice")
            })?;
            let rows = space.powers[node][..source.dimension].iter().map(|x| x.1.clone()).collect();
            source.f[node] = Some(Map { to: place, rows });
        }
        self.places.insert(depth, place);
        self.spaces.push(space);
        Ok(lattice.0.len())
    }

    /// The images of f_i b under all e_j, which are f_i e_j b + [i = j] h_i b.
    fn images_of_f(&self, i: usize, from: usize, b: usize, above: &[(usize, usize)]) -> Vector {
        let source = &self.spaces[from];
        let under = |&(j, to): &(usize, usize)| {
            let width = self.spaces[to].dimension;
            let around = source.e[j].as_ref().and_then(|e| {
                Some(image(&e.rows[b], &self.spaces[e.to].f[i].as_ref()?.rows, width))
            });
            let mut found = around.unwrap_or_else(|| vec![BigInt::ZERO; width]);
            if i == j {
                found[b] += source.weight[i];
            }
            found
        };
        above.iter().flat_map(under).collect()
    }

    /// All that the e, or else the f, make of the vector of this extreme depth, down to the bound.
    pub(super) fn generated(
        &self,
        [depth, bound]: [&[i64]; 2],
        by_e: bool,
        meter: &mut Meter,
    ) -> Metered<Vec<Span>> {
        let mut spans = vec![Span::default(); self.spaces.len()];
        let start =
            self.places.get(depth).ok_or_else(|| Error::disagreement("a module lacks a weight"))?;
        spans[*start].insert(unit(0, 1));
        for step in 0..spans.len() {
            let at = if by_e { spans.len() - 1 - step } else { step };
            let (space, span) = (&self.spaces[at], spans[at].clone());
            let maps = if by_e { &space.e } else { &space.f }.iter().flatten();
            for map in maps.filter(|map| self.spaces[map.to].is_within(bound)) {
                let width = self.spaces[map.to].dimension;
                meter.spend(span.rows().len() * width * width)?;
                span.rows().for_each(|row| spans[map.to].insert(image(row, &map.rows, width)));
            }
        }
        Ok(spans)
    }

    /// The terms x^k v / k! of the exponential of ± an e or an f, each with its space.
    fn exponential(
        &self,
        at: usize,
        vector: Vector,
        node: usize,
        is_e: bool,
    ) -> Vec<(usize, Vector)> {
        let mut terms = vec![(at, vector)];
        loop {
            let (at, last) = &terms[terms.len() - 1];
            let Some(map) = &(if is_e { &self.spaces[*at].e } else { &self.spaces[*at].f })[node]
            else {
                return terms;
            };
            let divisor = if is_e { terms.len() as i64 } else { -(terms.len() as i64) };
            let next = image(last, &map.rows, self.spaces[map.to].dimension);
            terms.push((map.to, next.into_iter().map(|x| x / divisor).collect()));
        }
    }

    /// What exp(t e) ṡ does to a space, for each power of t. Here ṡ = exp(e) exp(−f) exp(e). It is right
    /// on every vector whose string stays in the module.
    pub(super) fn step(&self, at: usize, node: usize) -> &[Map] {
        self.spaces[at].steps[node].get_or_init(|| self.find_step(at, node))
    }

    fn find_step(&self, at: usize, node: usize) -> Vec<Map> {
        let space = &self.spaces[at];
        let mut depth = space.depth.clone();
        depth[node] += space.weight[node];
        let Some(&mirror) = self.places.get(&depth) else { return Vec::new() };
        let mut maps: Vec<Map> = Vec::new();
        for b in 0..space.dimension {
            let mut sum = BTreeMap::from([(at, unit(b, space.dimension))]);
            for is_e in [true, false, true] {
                let terms = std::mem::take(&mut sum).into_iter();
                for (to, term) in terms.flat_map(|(at, x)| self.exponential(at, x, node, is_e)) {
                    let total = sum.entry(to).or_insert_with(|| vec![BigInt::ZERO; term.len()]);
                    add_multiple(total, &1.into(), &term);
                }
            }
            let reflected =
                sum.remove(&mirror).unwrap_or_else(|| vec![BigInt::ZERO; space.dimension]);
            for (power, (to, row)) in
                self.exponential(mirror, reflected, node, true).into_iter().enumerate()
            {
                match maps.get_mut(power) {
                    Some(map) => map.rows.push(row),
                    None => maps.push(Map { to, rows: vec![row] }),
                }
            }
        }
        maps
    }
}
