//! The tangent cone of any pair, from a standard basis of its ideal.

use super::minors::{Essential, Minors, weight};
use super::{Local, Verdict};
use crate::groebner::{self, Halt, Meter, Numerator, Presentation};
use crate::pipes::sums::{Step, sum_over_paths};
use crate::poly::{Monomial, Polynomial, Variable};
use crate::series::Method;
use crate::{Budget, Cell, Error, ErrorKind, Pair, Result};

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
    let (cone, variables) = present(pair, essential, wants_verdict, budget)?;
    let verdict = if cone.is_homogeneous {
        // The cone is the variety itself, and Schubert varieties are Cohen–Macaulay.
        Some(Verdict::CohenMacaulay)
    } else if wants_verdict {
        Some(certify(&cone, variables.len(), budget)?)
    } else {
        None
    };
    Ok(Local { h: cone.h.into(), method: Method::StandardBasis, verdict })
}

/// Generators of the ideal of the tangent cone, in the variables of the pair as it stands.
pub(crate) fn generators(pair: &Pair, budget: &Budget) -> Result<Vec<Polynomial>> {
    let essential = Essential::of(pair, budget)?;
    let (cone, cells) = present(pair, &essential, true, budget)?;
    let variable = |cell: Cell| (Variable::Z(cell.row() as u32, cell.column() as u32), 1);
    let mut vanishing = Vec::from_iter(essential.vanishing.iter().copied());
    vanishing.sort_unstable();
    let single = |cell| Polynomial::from_iter([(Monomial::new([variable(cell)]), 1.into())]);
    let forms = cone.forms.iter().map(|form| {
        let monomial =
            |factors: &[usize]| Monomial::new(factors.iter().map(|&k| variable(cells[k])));
        form.terms().map(|(factors, coefficient)| (monomial(factors), coefficient)).collect()
    });
    let generators: Vec<Polynomial> = vanishing.into_iter().map(single).chain(forms).collect();
    let terms: usize = generators.iter().map(Polynomial::term_count).sum();
    budget.fit_terms("the ideal of the tangent cone", &terms.into()).map(|()| generators)
}

/// The cone of the ideal without its 1-minors, and the variables of that ideal.
pub(super) fn present(
    pair: &Pair,
    essential: &Essential,
    wants_forms: bool,
    budget: &Budget,
) -> Result<(Presentation, Vec<Cell>)> {
    let mut meter = Meter::unbounded(budget);
    let minors = Minors::new(pair, essential, &mut meter).map_err(Halt::into_error)?;
    let known = weighted_k_polynomial(pair, essential, budget)?;
    let cone = groebner::standard_basis(&minors, &known, wants_forms, &mut meter)
        .map_err(Halt::into_error)?;
    if cone.codimension + essential.vanishing.len() != pair.codimension() {
        return Err(Error::disagreement(
            "the codimension of the tangent cone is not the length of w",
        ));
    }
    debug_assert_eq!(cone.h.coefficients()[0], 1.into(), "the cone's ideal holds 1");
    Ok((cone, minors.cells))
}

pub(super) fn certify(cone: &Presentation, variables: usize, budget: &Budget) -> Result<Verdict> {
    if cone.h.coefficients().iter().any(|coefficient| *coefficient < 0.into()) {
        return Ok(Verdict::NegativeCoefficient);
    }
    match groebner::certifies(&cone.forms, variables, cone.codimension, &cone.h, budget) {
        Ok(true) => Ok(Verdict::CohenMacaulay),
        Ok(false) => Ok(Verdict::NoCertificate),
        Err(error) if matches!(error.kind(), ErrorKind::MemoryLimit | ErrorKind::SizeLimit) => {
            Ok(Verdict::NotTried {
                cause: error.cause().to_owned(),
                memory_limit: error.memory_limit(),
            })
        }
        Err(error) => Err(error),
    }
}

/// G_{v,w} at t_ij = 1 − q^(v(i) − j). Every K-pipe holds the cells of the 1-minors, and their
/// factors are left out.
fn weighted_k_polynomial(pair: &Pair, essential: &Essential, budget: &Budget) -> Result<Numerator> {
    let step = |mut value: Numerator, how, cell| match how {
        Step::Take if !essential.vanishing.contains(&cell) => {
            value.times_binomial(weight(pair, cell))
        }
        // Skipping gives 1, and taking −t_ij.
        Step::Absorb => {
            value.shift(weight(pair, cell));
            value
        }
        _ => value,
    };
    let merge = |sum: &mut Numerator, other: Numerator| sum.add(&other, 0, false);
    sum_over_paths(pair, budget, Numerator::one(), step, merge, Numerator::heap_bytes)
}
