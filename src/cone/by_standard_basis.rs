//! The tangent cone of any pair, from a standard basis of its ideal.

use num_traits::Signed;

use super::minors::{Essential, Minors, weight};
use super::{Local, Resolution, Verdict, by_table, macaulay_bound};
use crate::betti::Factor;
use crate::groebner::{self, Halt, Meter, Multidegree, Numerator, Presentation, Wanted};
use crate::pipes::sums;
use crate::poly::{Monomial, Polynomial, Univariate, Variable};
use crate::series::{self, Method};
use crate::{Budget, Cell, Error, ErrorKind, Pair, Result};

/// The bytes that all layers of the automaton may have together, in a test that takes about a
/// twentieth of a second; and the fewest layers that they are divided among.
const QUICK_BYTES: u64 = 400 << 20;
const MIN_LAYERS: usize = 32;

/// The cone, and if it is wanted the verdict of the Cohen–Macaulay certificate.
pub(crate) fn by_standard_basis(
    pair: &Pair,
    wants_verdict: bool,
    budget: &Budget,
) -> Result<Local> {
    by_standard_basis_of(pair, &Essential::of(pair, budget)?, wants_verdict, budget)
}

/// The same, for a caller that has the essential minors.
pub(crate) fn by_standard_basis_of(
    pair: &Pair,
    essential: &Essential,
    wants_verdict: bool,
    budget: &Budget,
) -> Result<Local> {
    let wanted = if wants_verdict { Wanted::Certificate } else { Wanted::Nothing };
    let (found, _) = present(pair, essential, wanted, budget)?;
    found.judged(wants_verdict, |cone| has_a_decomposable_image(pair, cone, budget), budget)
}

/// A cone in so many variables, of a ring that is a Cohen–Macaulay domain.
pub(crate) struct Presented {
    pub(crate) cone: Presentation,
    pub(crate) variables: usize,
    /// The ring has positive weights, so Stanley's criterion applies to its K-polynomial for them.
    pub(crate) is_gorenstein: bool,
}

impl Presented {
    /// `has_an_image` says whether the same cone has lead terms that decompose in other coordinates.
    pub(crate) fn judged(
        self,
        wants_verdict: bool,
        has_an_image: impl Fn(&Presentation) -> Result<bool>,
        budget: &Budget,
    ) -> Result<Local> {
        let Self { cone, variables, is_gorenstein } = self;
        let h = cone.h.clone();
        // A homogeneous cone is the variety itself.
        let (verdict, resolution) = if cone.is_homogeneous || cone.is_decomposable {
            (Some(Verdict::CohenMacaulay), Resolution::of_cohen_macaulay_ring(&h))
        } else if wants_verdict {
            match judge(cone, variables, has_an_image, budget) {
                Ok((verdict, resolution)) => (Some(verdict), resolution),
                Err(error) => (Some(not_tried(error)?), Resolution::default()),
            }
        } else {
            (None, Resolution::default())
        };
        let (method, is_gorenstein) = (Method::StandardBasis, Some(is_gorenstein));
        Ok(Local { h: h.into(), method, verdict, resolution, is_gorenstein })
    }
}

/// The tests for a cone whose own lead terms do not decompose, the cheapest first.
fn judge(
    cone: Presentation,
    variables: usize,
    has_an_image: impl Fn(&Presentation) -> Result<bool>,
    budget: &Budget,
) -> Result<(Verdict, Resolution)> {
    let verdict = match refuted_by(&cone.h) {
        Some(verdict) => verdict,
        None if has_an_image(&cone)? => Verdict::CohenMacaulay,
        None => certify(&cone, variables, budget)?,
    };
    if verdict == Verdict::CohenMacaulay {
        return Ok((verdict, Resolution::of_cohen_macaulay_ring(&cone.h)));
    }
    let linear = cone.forms.iter().filter(|form| form.degree() == 1).count();
    let factor = Factor::of_forms(cone.forms, variables, cone.h);
    by_table::resolve(&factor, cone.codimension - linear, verdict, budget)
}

/// The symmetric images of a pair have its cone, and other lead terms.
pub(super) fn has_a_decomposable_image(
    pair: &Pair,
    cone: &Presentation,
    budget: &Budget,
) -> Result<bool> {
    let mut tried = vec![pair.clone()];
    for image in [pair.inverse(), pair.conjugate(), pair.inverse().conjugate()] {
        if tried.contains(&image) {
            continue;
        }
        match Essential::of(&image, budget)
            .and_then(|essential| present(&image, &essential, Wanted::Certificate, budget))
        {
            Ok((found, _)) if found.cone.h != cone.h => {
                return Err(Error::disagreement("two symmetric pairs have different cones"));
            }
            Ok((found, _)) if found.cone.is_decomposable => return Ok(true),
            Err(error) if !error.kind().is_limit() => return Err(error),
            _ => tried.push(image),
        }
    }
    Ok(false)
}

/// The verdict on a cone with this h, if no Cohen–Macaulay ring has it.
fn refuted_by(h: &Univariate) -> Option<Verdict> {
    if h.coefficients().iter().any(Signed::is_negative) {
        return Some(Verdict::NegativeCoefficient);
    }
    macaulay_bound::is_broken_by(h).then_some(Verdict::GrowsTooFast)
}

/// Whether the local ring is Gorenstein; `None` if the automaton is too large to tell at once.
pub(crate) fn is_gorenstein_if_quick(pair: &Pair, budget: &Budget) -> Result<Option<bool>> {
    let bytes = (QUICK_BYTES / pair.variables().max(MIN_LAYERS) as u64).min(budget.max_memory());
    match weighted_k_polynomial(pair, &[], &budget.clone().with_max_memory(bytes)) {
        Err(error) if error.kind().is_limit() => Ok(None),
        k => Ok(Some(k?.is_palindromic_up_to_sign())),
    }
}

/// The tangent cone, for its Betti table.
pub(crate) fn factor(pair: &Pair, budget: &Budget) -> Result<Factor<'static>> {
    let (Presented { cone, .. }, cells) =
        present(pair, &Essential::of(pair, budget)?, Wanted::Forms, budget)?;
    let multidegree = |cell: &Cell| {
        Multidegree::unit(pair.v().apply(cell.row())) - Multidegree::unit(cell.column())
    };
    let factor = Factor::of_forms(cone.forms, cells.len(), cone.h);
    Ok(factor.with_multidegrees(cells.iter().map(multidegree).collect()))
}

/// Generators of the ideal of the tangent cone, in the variables of the pair as it stands.
pub(crate) fn generators(pair: &Pair, budget: &Budget) -> Result<Vec<Polynomial>> {
    let essential = Essential::of(pair, budget)?;
    let (Presented { cone, .. }, cells) = present(pair, &essential, Wanted::Forms, budget)?;
    let variable = |cell: Cell| (Variable::Z(cell.row() as u32, cell.column() as u32), 1);
    let single = |cell| Polynomial::from_iter([(Monomial::new([variable(cell)]), 1.into())]);
    let forms = cone.forms.iter().map(|form| {
        let monomial =
            |factors: &[usize]| Monomial::new(factors.iter().map(|&k| variable(cells[k])));
        form.terms().map(|(factors, coefficient)| (monomial(factors), coefficient)).collect()
    });
    let generators: Vec<Polynomial> =
        essential.vanishing.iter().copied().map(single).chain(forms).collect();
    let terms: usize = generators.iter().map(Polynomial::term_count).sum();
    budget.fit_terms("the ideal of the tangent cone", &terms.into()).map(|()| generators)
}

/// The cone of the ideal without its 1-minors, and the variables of that ideal.
pub(super) fn present(
    pair: &Pair,
    essential: &Essential,
    wanted: Wanted,
    budget: &Budget,
) -> Result<(Presented, Vec<Cell>)> {
    let mut meter = Meter::unbounded(budget);
    let minors = Minors::new(pair, essential, &mut meter).map_err(Halt::into_error)?;
    let known = weighted_k_polynomial(pair, &essential.vanishing, budget)?;
    let cone =
        groebner::standard_basis(&minors, &known, wanted, &mut meter).map_err(Halt::into_error)?;
    if cone.codimension + essential.vanishing.len() != pair.codimension() {
        return Err(Error::disagreement(
            "the codimension of the tangent cone is not the length of w",
        ));
    }
    series::require_numerator(&cone.h)?;
    let is_gorenstein = known.is_palindromic_up_to_sign();
    Ok((Presented { cone, variables: minors.cells.len(), is_gorenstein }, minors.cells))
}

pub(super) fn certify(cone: &Presentation, variables: usize, budget: &Budget) -> Result<Verdict> {
    let holds = groebner::certifies(&cone.forms, variables, cone.codimension, &cone.h, budget)?;
    Ok(if holds { Verdict::CohenMacaulay } else { Verdict::NoCertificate })
}

/// A limit that ends the certificate does not take h with it.
fn not_tried(error: Error) -> Result<Verdict> {
    if !error.kind().is_limit() && error.kind() != ErrorKind::Cancelled {
        return Err(error);
    }
    Ok(Verdict::NotTried { cause: error.cause().to_owned(), memory_limit: error.memory_limit() })
}

/// G_{v,w} at t_ij = 1 − q^(v(i) − j), without the factors of the 1-minors.
fn weighted_k_polynomial(pair: &Pair, vanishing: &[Cell], budget: &Budget) -> Result<Numerator> {
    sums::weighted_k_polynomial(pair, vanishing, |cell| weight(pair, cell), budget)
}
