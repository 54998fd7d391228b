//! The Hilbert-driven Buchberger algorithm, for a local order (C. Traverso, *Hilbert functions and
//! the Buchberger algorithm*, J. Symbolic Comput. 22, 1996).
//!
//! The ideal's K-polynomial for its weights is given. The lead terms found so far have the same one
//! exactly if they are all. Otherwise the lowest term m q^d of the difference says that m lead terms
//! of weight d are missing, and none of a lower weight. So generators and S-pairs of that weight are
//! reduced until m are found, and the others are dropped unseen.

use num_traits::ToPrimitive;

use super::decomposition::is_decomposable;
use super::heap_division::{Divisors, Polynomial, Sum, sorted};
use super::integer::Int;
use super::lead_ideal::Ring;
use super::packed::{MAX_WEIGHT, Order, with_enough_words};
use super::{Form, Halt, Meter, Metered, Monomial, Numerator, Packing};
use crate::poly::Univariate;
use crate::{Error, limits};

/// The cancellations that a candidate gets on its first try, and the factor from one try to the
/// next. These were the quickest of those tried on the large cores of the benchmark.
const FIRST_STEP_LIMIT: usize = 16;
const STEP_LIMIT_GROWTH: usize = 8;

/// A monomial, and whether its coefficient is −1 and not 1.
pub(crate) type SignedTerm<const W: usize> = (Monomial<W>, bool);

/// Generators of an ideal inside the ideal of the variables, each homogeneous for the weights.
pub(crate) trait Generators {
    type Name: Copy;
    /// An integer, or whether it is −1 and not 1.
    type Coefficient: Clone + Into<Int>;

    /// The positive weight of each variable.
    fn weights(&self) -> &[usize];

    /// No generator has a greater weight.
    fn greatest_weight(&self) -> usize;

    /// The generators of one weight. Some may be zero.
    fn of_weight(&self, weight: usize) -> impl Iterator<Item = Self::Name>;

    /// Replaces `terms` with those of a generator, which are distinct, in any order.
    fn expand<const W: usize>(
        &self,
        name: Self::Name,
        packing: &Packing<W>,
        terms: &mut Vec<(Monomial<W>, Self::Coefficient)>,
        meter: &mut Meter,
    ) -> Metered<()>;
}

/// The tangent cone of an ideal at the origin, over the rationals.
pub(crate) struct Presentation {
    /// The Hilbert series is h(t) (1 − t)^`codimension` / (1 − t)^variables, with h(1) ≠ 0.
    pub(crate) h: Univariate,
    pub(crate) codimension: usize,
    /// Whether every element of the basis is its own lowest part, so that the ideal is the cone's.
    pub(crate) is_homogeneous: bool,
    /// Whether the lead terms were found to be vertex decomposable, which makes the cone
    /// Cohen–Macaulay.
    pub(crate) is_decomposable: bool,
    /// The lowest parts of the basis, which generate the cone's ideal, if they were asked for.
    pub(crate) forms: Vec<Form>,
}

/// What to find beside h.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wanted {
    Nothing,
    /// A decomposition of the lead terms, unless the basis is homogeneous; failing that, the forms.
    Certificate,
    Forms,
}

/// The cone of the ideal whose K-polynomial for the weights is `known`.
pub(crate) fn standard_basis(
    generators: &impl Generators,
    known: &Numerator,
    wanted: Wanted,
    meter: &mut Meter,
) -> Metered<Presentation> {
    let weights = generators.weights();
    with_enough_words!(weights.len(), W => Packing::<W>::new(weights.len(), Order::Local).and_then(|packing| {
        let mut buchberger = Buchberger::new(Ring { packing: &packing, weights }, known);
        buchberger.complete(meter, |it, weight, goal, meter| it.fill(generators, weight, goal, meter))?;
        buchberger.presentation(wanted, meter)
    }))
}

/// Some of the generators of that ideal that generate it, and of which none is redundant.
pub(crate) fn minimal_generators<G: Generators>(
    generators: &G,
    known: &Numerator,
    meter: &mut Meter,
) -> Metered<Vec<G::Name>> {
    let weights = generators.weights();
    with_enough_words!(weights.len(), W => Packing::<W>::new(weights.len(), Order::Local).and_then(|packing| {
        let mut names = Vec::new();
        Buchberger::new(Ring { packing: &packing, weights }, known).complete(meter, |it, weight, goal, meter| {
            it.fill_sparingly(generators, (weight, goal), meter).map(|needed| names.extend(needed))
        })?;
        Ok(names)
    }))
}

/// Something whose remainder may have a new lead term.
#[derive(Clone, Copy)]
enum Candidate<Name> {
    Generator(Name),
    Pair([usize; 2]),
}

struct Buchberger<'a, const W: usize> {
    ring: Ring<'a, W>,
    basis: Divisors<W>,
    /// The K-polynomial of the lead terms for the weights, less the known one.
    difference: Numerator,
    /// The K-polynomial of the lead terms for the degree.
    graded: Numerator,
    /// The S-pairs not yet reached, each with its weight.
    pairs: Vec<(usize, [usize; 2])>,
}

impl<'a, const W: usize> Buchberger<'a, W> {
    fn new(ring: Ring<'a, W>, known: &Numerator) -> Self {
        let mut difference = Numerator::one();
        difference.add(known, 0, true);
        Self {
            ring,
            basis: Divisors::default(),
            difference,
            graded: Numerator::one(),
            pairs: Vec::new(),
        }
    }

    /// `fill` adds elements of a weight until the basis has so many.
    fn complete(
        &mut self,
        meter: &mut Meter,
        mut fill: impl FnMut(&mut Self, usize, usize, &mut Meter) -> Metered<()>,
    ) -> Metered<()> {
        while let Some((weight, missing)) = self.difference.lowest_term() {
            limits::check("the weight of an element of the standard basis", weight, MAX_WEIGHT)?;
            // The last weights take nearly all the time, so a share of them would mean nothing.
            meter.budget.report("standard basis", 0, 0)?;
            let goal = missing.to_usize().map(|missing| self.basis.leads.len() + missing);
            if let Some(goal) = goal {
                fill(self, weight, goal, meter)?;
            }
            if goal != Some(self.basis.leads.len()) {
                let cause = format!(
                    "the standard basis and the K-polynomial differ in the weight {weight}"
                );
                return Err(Error::disagreement(cause).into());
            }
        }
        Ok(())
    }

    /// Adds elements of one weight until the basis has `goal` elements, if there are so many.
    fn fill<G: Generators>(
        &mut self,
        generators: &G,
        weight: usize,
        goal: usize,
        meter: &mut Meter,
    ) -> Metered<()> {
        let packing = self.ring.packing;
        // Most lead terms are those of generators as they stand, which cost no reduction.
        let mut terms = Vec::new();
        let mut candidates = Vec::new();
        for name in generators.of_weight(weight) {
            generators.expand(name, packing, &mut terms, meter)?;
            let Some(lead) = terms.iter().map(|term| term.0).max() else { continue };
            if self.basis.find(packing, lead).is_some() {
                candidates.push(Candidate::Generator(name));
                meter.budget.fit_so_far(
                    "the standard basis",
                    self.basis.bytes + 2 * size_of_val(&*candidates),
                )?;
                continue;
            }
            self.insert(sorted(&mut terms), meter)?;
            if self.basis.leads.len() == goal {
                return Ok(());
            }
        }
        self.reduce(generators, candidates, (weight, goal), meter)
    }

    /// The same, from these candidates and the S-pairs of that weight.
    fn reduce<G: Generators>(
        &mut self,
        generators: &G,
        mut candidates: Vec<Candidate<G::Name>>,
        (weight, goal): (usize, usize),
        meter: &mut Meter,
    ) -> Metered<()> {
        let (packing, mut terms) = (self.ring.packing, Vec::new());
        self.pairs.retain(|pair| pair.0 >= weight);
        let due = self.pairs.extract_if(.., |pair| pair.0 == weight);
        candidates.extend(due.map(|pair| Candidate::Pair(pair.1)));
        // A new lead term nearly always shows after a few cancellations, while the way to zero is
        // long. So all get a short try before any gets a longer one.
        let mut step_limit = FIRST_STEP_LIMIT;
        while !candidates.is_empty() {
            for candidate in std::mem::take(&mut candidates) {
                let expanded;
                let sum = match candidate {
                    Candidate::Pair(pair) => Sum::of_pair(packing, &self.basis, pair)?,
                    Candidate::Generator(name) => {
                        generators.expand(name, packing, &mut terms, meter)?;
                        expanded = sorted(&mut terms);
                        Sum::of(packing, &self.basis, &expanded)?
                    }
                };
                match sum.remainder(step_limit, meter)? {
                    Some(remainder) => self.insert(remainder, meter)?,
                    None => candidates.push(candidate),
                }
                if self.basis.leads.len() == goal {
                    return Ok(());
                }
            }
            step_limit = step_limit.saturating_mul(STEP_LIMIT_GROWTH);
        }
        Ok(())
    }

    /// The same, with all S-pairs before any generator. Returns the generators that were still needed.
    fn fill_sparingly<G: Generators>(
        &mut self,
        generators: &G,
        (weight, goal): (usize, usize),
        meter: &mut Meter,
    ) -> Metered<Vec<G::Name>> {
        self.reduce(generators, Vec::new(), (weight, goal), meter)?;
        let (mut terms, mut needed) = (Vec::new(), Vec::new());
        for name in generators.of_weight(weight) {
            let before = self.basis.leads.len();
            if before == goal {
                break;
            }
            generators.expand(name, self.ring.packing, &mut terms, meter)?;
            let expanded = sorted(&mut terms);
            let remainder =
                Sum::of(self.ring.packing, &self.basis, &expanded)?.remainder(usize::MAX, meter)?;
            self.insert(remainder.unwrap_or_default(), meter)?;
            needed.extend((self.basis.leads.len() > before).then_some(name));
        }
        Ok(needed)
    }

    /// Adds a polynomial whose lead term is new, or does nothing with zero.
    fn insert(&mut self, polynomial: Polynomial<W>, meter: &mut Meter) -> Metered<()> {
        let Some(&(lead, _)) = polynomial.first() else { return Ok(()) };
        let ring = &self.ring;
        let leads = &self.basis.leads;
        debug_assert!(self.basis.find(ring.packing, lead).is_none(), "the lead term is not new");
        debug_assert!(
            polynomial.iter().all(|term| ring.grades(term.0)[0] == ring.grades(lead)[0]),
            "an element of the basis is not homogeneous for the weights"
        );
        let ([weight, degree], colon) = (ring.grades(lead), ring.colon(leads, lead, meter)?);
        // By Buchberger's two criteria, an S-pair is needed only for a minimal generator of the
        // colon ideal, and only if the two lead terms share a variable.
        let support = ring.packing.support(lead);
        for each in
            colon.iter().filter(|each| ring.packing.support(leads[each.origin]).meets(support))
        {
            self.pairs.push((weight + ring.grades(each.quotient)[0], [each.origin, leads.len()]));
            self.basis.bytes += 2 * size_of::<(usize, [usize; 2])>();
        }
        let [weighted, graded] =
            ring.numerators(colon.iter().map(|each| each.quotient).collect(), meter)?;
        self.difference.add(&weighted, weight, true);
        self.graded.add(&graded, degree, true);
        self.basis.push(polynomial, meter)
    }

    fn presentation(&self, wanted: Wanted, meter: &Meter) -> Metered<Presentation> {
        let (h, codimension) = self.graded.reduced();
        let degree = |monomial| self.ring.grades(monomial)[1];
        let is_homogeneous =
            |terms: &Polynomial<W>| degree(terms[0].0) == degree(terms[terms.len() - 1].0);
        let lowest_part = |terms: &Polynomial<W>| {
            let least = degree(terms[0].0);
            let lowest = terms.iter().take_while(|term| degree(term.0) == least);
            Form::new(lowest.map(|(monomial, coefficient)| {
                let mut factors = Vec::with_capacity(least);
                self.ring.packing.for_each_power(*monomial, |variable, exponent| {
                    factors.extend(std::iter::repeat_n(variable, exponent));
                });
                (factors, coefficient.clone())
            }))
        };
        let polynomials = &self.basis.polynomials;
        let is_homogeneous = polynomials.iter().all(is_homogeneous);
        let needs_proof = wanted == Wanted::Certificate && !is_homogeneous;
        let Ring { packing, weights } = self.ring;
        let is_decomposable =
            needs_proof && is_decomposable(&self.basis.leads, packing, weights.len(), meter)?;
        let wants_forms = wanted == Wanted::Forms || needs_proof && !is_decomposable;
        let forms =
            if wants_forms { polynomials.iter().map(lowest_part).collect() } else { Vec::new() };
        Ok(Presentation { h, codimension, is_homogeneous, is_decomposable, forms })
    }
}
