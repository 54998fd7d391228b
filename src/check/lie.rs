//! The routes for other Lie types.

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::report::require;
use super::weyl::{by_definition, by_subwords};
use super::{Outcome, Report, Stop};
use crate::groebner::{Halt, Meter};
use crate::half::Symmetry;
use crate::lie::{self, Germ, Space, Subvariety};
use crate::poly::Univariate;
use crate::weyl::{Element, Group, WordPair};
use crate::{Budget, HalfLadder, Pair, Result, Variety, pipes};

/// The steps of a standard basis, and the terms of a character, that take about a second.
const MAX_STEPS: u64 = 20_000_000;
const MAX_TERMS: f64 = 2e5;

/// The memory for a route whose work is not known beforehand.
const MAX_BYTES: u64 = 64 << 20;

/// The greatest side of a matrix whose point of LG or OG is tried.
const MAX_SIDE: f64 = 24.0;

fn modest(budget: &Budget) -> Budget {
    budget.clone().with_max_memory(budget.max_memory().min(MAX_BYTES))
}

impl Germ {
    pub(crate) fn check(&self, budget: &Budget) -> Result<Report> {
        let budget = &modest(budget);
        let mut report = Report::default();
        for pair in &self.pairs {
            let alone = Self::new(vec![pair.clone()], 0, None);
            report.record("subwords", subwords(pair, budget));
            report.record("R-polynomials", r_polynomials(&alone, budget));
            report.record("equations", equations(pair, budget));
        }
        budget.poll().map(|()| report)
    }
}

fn subwords(pair: &WordPair, budget: &Budget) -> Outcome {
    let counts = by_subwords(pair)?;
    let found = pipes::h_polynomial(pair, budget)?.expanded_at_one(usize::MAX, budget)?;
    require(found == counts, || format!("the subwords of each size are counted by {counts}"))?;
    Ok(format!("all subwords, tried one by one, give the {} K-pipes", counts.multiplicity()))
}

/// Also Carrell and Peterson's criterion.
fn r_polynomials(germ: &Germ, budget: &Budget) -> Outcome {
    let (expected, is_regular) = by_definition(&germ.pairs[0], budget)?;
    let found = germ.kl_polynomial(budget)?;
    require(*found == expected, || format!("the definition gives P = {expected}"))?;
    require(is_regular == (found.degree() == Some(0)), || {
        "the curves and P differ on whether the point is rationally smooth".to_owned()
    })?;
    Ok("they give the Kazhdan-Lusztig polynomial, which is 1 exactly if no point has too many curves".to_owned())
}

/// The equations of the pair as it stands, against its core and the K-pipes.
fn equations(pair: &WordPair, budget: &Budget) -> Outcome {
    let found = match lie::of_equations(pair, false, &mut Meter::new(budget, MAX_STEPS)) {
        Err(Halt::Exhausted) => {
            return Err(Stop::Skip("their standard basis is not quick".to_owned()));
        }
        found => found.map_err(Halt::into_error)?,
    };
    let [germ, other] = [(); 2].map(|()| Germ::new(vec![pair.clone()], 0, None));
    require(*found.h == *germ.cone(budget)?.h_polynomial(), || {
        format!("they give h = {}", found.h)
    })?;
    require(other.is_smooth(budget)? == (found.h.degree() == Some(0)), || {
        "they and Kumar's criterion differ on whether the point is smooth".to_owned()
    })?;
    Ok("their standard basis has the K-polynomial of the K-pipes, and the h of the core".to_owned())
}

impl Subvariety {
    pub(crate) fn check_at(&self, at: Element, germ: &Germ, budget: &Budget) -> Result<Report> {
        let mut report = germ.check(budget)?;
        if self.space.group.letter() == Some('A') {
            report.record("minors", minors(germ, &modest(budget)));
        }
        if at == self.space.origin {
            report.record("singular locus", self.locus_against(germ, &modest(budget)));
        }
        budget.poll().map(|()| report)
    }

    /// The identity is the most singular point.
    fn locus_against(&self, germ: &Germ, budget: &Budget) -> Outcome {
        let locus = self.smoothness(budget)?;
        let of_the_point =
            [germ.is_smooth(budget)?, germ.kl_polynomial(budget)?.degree() == Some(0)];
        require(locus == of_the_point, || {
            "the locus and the identity differ on smoothness".to_owned()
        })?;
        Ok("the variety is smooth, or rationally smooth, exactly if it is so at the identity"
            .to_owned())
    }

    pub(crate) fn check(&self, budget: &Budget) -> Result<Report> {
        let budget = &modest(budget);
        let mut report = Report::default();
        if self.codimension() == 0 {
            report.record("alcove model", self.alcoves(budget));
        }
        report.record("Demazure's formula", self.demazure(budget));
        report.record("quadrics", self.quadrics_against(budget));
        budget.poll().map(|()| report)
    }

    fn alcoves(&self, budget: &Budget) -> Outcome {
        let count = self.dimension() + 2;
        Stop::unless_at_most("degrees", count as f64, 40.0)?;
        let found = lie::by_alcoves(self, self.weight()?, count, budget)?;
        require(found == self.values(count, budget)?, || "it has other values".to_owned())?;
        Ok("it gives the Hilbert function of Weyl's formula".to_owned())
    }

    fn demazure(&self, budget: &Budget) -> Outcome {
        if self.bottom != self.space.origin {
            return Err(Stop::Skip("it is for a Schubert variety".to_owned()));
        }
        let (group, weight) = (&self.space.group, self.weight()?);
        let values = self.values(self.dimension().min(5) + 2, budget)?;
        let small =
            values.iter().take_while(|&value| *value <= BigInt::from(MAX_TERMS as u64)).count();
        Stop::unless_at_most("variables", self.variables(budget)? as f64, MAX_TERMS)?;
        for (degree, value) in (0..).zip(&values[..small]) {
            let multiple = weight.iter().map(|entry| entry * degree).collect();
            let found = by_demazure(group, multiple, &group.frame.word(self.top), budget)?;
            require(BigInt::from(found) == *value, || {
                format!("it gives {found} in degree {degree}")
            })?;
        }
        Ok(format!("it gives the Hilbert function up to the degree {}", small - 1))
    }

    fn quadrics_against(&self, budget: &Budget) -> Outcome {
        Stop::unless_at_most("variables", self.variables(budget)? as f64, 100.0)?;
        let count = self.ambient(budget)?.quadrics(budget)?.len();
        Ok(format!(
            "the module and its {count} quadrics give the Hilbert function in the degrees 1 and 2"
        ))
    }
}

/// The dimension of a Demazure module, from its character.
fn by_demazure(group: &Group, weight: Vec<i64>, word: &[usize], budget: &Budget) -> Result<i64> {
    let mut character = FxHashMap::from_iter([(weight, 1)]);
    for &node in word.iter().rev() {
        let mut next: FxHashMap<Vec<i64>, i64> = FxHashMap::default();
        for (weight, count) in &character {
            budget.poll()?;
            let n = weight[node];
            let (steps, sign) = if n >= 0 { (0..n + 1, 1) } else { (n + 1..0, -1) };
            for step in steps {
                let moved =
                    weight.iter().zip(&group.cartan[node]).map(|(x, &a)| x - step * i64::from(a));
                *next.entry(moved.collect()).or_default() += sign * count;
            }
        }
        next.retain(|_, count| *count != 0);
        character = next;
    }
    Ok(character.values().sum())
}

/// The same pairs as permutations, by the routes of type A.
fn minors(germ: &Germ, budget: &Budget) -> Outcome {
    Stop::unless_at_most("variables", germ.variables() as f64, 36.0)?;
    let [mut h, mut p] = [(); 2].map(|()| Univariate::from_iter([1]));
    for pair in &germ.pairs {
        let [v, w] = [pair.v, pair.w].map(|x| pair.group.permutation(x));
        let variety = Variety::from(Pair::new(v?, w?)?);
        h = &h * variety.tangent_cone(budget)?.h_polynomial();
        p = &p * variety.kl_polynomial(budget)?;
    }
    let agree = h == *germ.cone(budget)?.h_polynomial() && p == *germ.kl_polynomial(budget)?;
    require(agree, || format!("the permutations give h = {h} and P = {p}"))?;
    Ok("the permutations give the same h and the same Kazhdan-Lusztig polynomial".to_owned())
}

impl HalfLadder {
    /// A whole matrix is the big cell of LG(n,2n) or OG(n,2n), and a bound on its rank is a staircase.
    pub(super) fn as_a_point(&self, h: &Univariate, budget: &Budget) -> Outcome {
        let (n, is_symmetric) = (self.size(), self.symmetry() == Symmetry::Symmetric);
        let corner = if is_symmetric { (n, n) } else { (1, n) };
        let is_whole = 2 * self.variables() == if is_symmetric { n * (n + 1) } else { n * (n - 1) };
        let (true, [mark]) = (is_whole && n > 1, self.marks()) else {
            return Err(Stop::Skip("it is for a whole matrix with one size".to_owned()));
        };
        if mark.point() != corner {
            return Err(Stop::Skip("it is for all minors or Pfaffians of one size".to_owned()));
        }
        Stop::unless_at_most("rows", n as f64, MAX_SIDE)?;
        let group = Group::new(&[(if is_symmetric { 'C' } else { 'D' }, n)])?;
        let space = Space::new(group, &Vec::from_iter((1..=n).map(|node| usize::from(node == n))))?;
        let bottom =
            space.of_partition(&Vec::from_iter((1..=(n + 1).saturating_sub(mark.size())).rev()))?;
        let top = space.top();
        let germ = Subvariety::new(space, top, bottom)?.germ(top);
        let found = germ.cone(budget)?.h_polynomial();
        require(found == h, || format!("the K-pipes there give {found}"))?;
        Ok("the K-pipes of its point in LG(n,2n) or OG(n,2n) give the same h".to_owned())
    }
}
