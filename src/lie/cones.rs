//! The tangent cone of a pair in any type: by K-pipes where the variety is a cone itself, and otherwise
//! from a standard basis of its equations.

use num_bigint::BigInt;

use super::by_curves;
use super::equations::{Equation, Equations, fundamental_weights};
use super::hilbert_function::weyl_dimension;
use crate::betti::Factor;
use crate::cone::{self, Local, Resolution, Verdict};
use crate::groebner::{self, Halt, Meter, Metered, Multidegree, Numerator, Presentation, Wanted};
use crate::pipes::{self, sums::weighted_k_polynomial};
use crate::poly::{Monomial, Polynomial, Variable};
use crate::series::Method;
use crate::weyl::WordPair;
use crate::{Budget, Cell, Error, Result};

/// The K-polynomial for the heights of the roots.
pub(super) fn k_polynomial(pair: &WordPair, budget: &Budget) -> Result<Numerator> {
    let roots = pair.roots();
    weighted_k_polynomial(pair, &[], |cell: Cell| roots[cell.row() - 1].height(), budget)
}

/// A pair or its inverse, whichever has the smaller modules. They have one cone.
fn cheaper(pair: &WordPair) -> WordPair {
    let size = |pair: &WordPair| -> BigInt {
        fundamental_weights(pair).map(|weight| weyl_dimension(&pair.group, &weight)).sum()
    };
    std::cmp::min_by_key(pair.clone(), pair.inverse(), size)
}

fn present(pair: &WordPair, wanted: Wanted, meter: &mut Meter) -> Metered<(Presentation, bool)> {
    let equations = Equations::new(pair, meter)?;
    let known = k_polynomial(pair, meter.budget)?;
    let cone = groebner::standard_basis(&equations, &known, wanted, meter)?;
    if cone.codimension != pair.codimension {
        let cause = "the codimension of the tangent cone is not the length of w";
        return Err(Error::disagreement(cause).into());
    }
    Ok((cone, known.is_palindromic_up_to_sign()))
}

/// By a standard basis, whatever v is.
pub(crate) fn of_equations(
    pair: &WordPair,
    wants_verdict: bool,
    meter: &mut Meter,
) -> Metered<Local> {
    let wanted = if wants_verdict { Wanted::Certificate } else { Wanted::Nothing };
    let (cone, is_gorenstein) = present(&cheaper(pair), wanted, meter)?;
    let found = cone::Presented { cone, variables: pair.word.len(), is_gorenstein };
    Ok(found.judged(wants_verdict, |_| Ok(false), meter.budget)?)
}

pub(super) fn of_core(core: &WordPair, wants_verdict: bool, meter: &mut Meter) -> Metered<Local> {
    let found = match core.is_cominuscule() {
        true => Some(pipes::h_polynomial(core, meter.budget)?),
        false => by_curves::h_polynomial(core, meter.budget)?,
    };
    let Some(h) = found else { return of_equations(core, wants_verdict, meter) };
    Ok(Local {
        method: Method::Automaton,
        verdict: Some(Verdict::CohenMacaulay),
        resolution: Resolution::of_cohen_macaulay_ring(&h),
        is_gorenstein: Some(h.is_palindromic()),
        h: h.into(),
    })
}

pub(super) fn multidegree(coordinates: impl IntoIterator<Item = i64>) -> Multidegree {
    let each = coordinates.into_iter().enumerate();
    each.flat_map(|(node, times)| (0..times).map(move |_| Multidegree::unit(node))).sum()
}

/// The cone of a core, for its Betti table.
pub(super) fn factor(core: &WordPair, budget: &Budget) -> Result<Factor<'static>> {
    let core = cheaper(core);
    let roots = core.roots();
    let heights = roots.iter().map(|root| root.height()).collect();
    let of_roots = roots.iter().map(|root| multidegree(root.coordinates.iter().map(|&c| c.into())));
    let multidegrees = of_roots.collect();
    let of_pipes = core.is_cominuscule().then(|| pipes::h_polynomial(&core, budget)).transpose()?;
    let variables = core.word.len();
    let cone = move |budget: &Budget| {
        let found = present(&core, Wanted::Forms, &mut Meter::unbounded(budget));
        Ok(found.map_err(Halt::into_error)?.0)
    };
    let factor = match of_pipes {
        Some(h) => Factor::of_basis(heights, h, move |budget| Ok(cone(budget)?.forms)),
        None => cone(budget).map(|cone| Factor::of_forms(cone.forms, variables, cone.h))?,
    };
    Ok(factor.with_multidegrees(multidegrees))
}

pub(super) fn polynomial(equation: &Equation, variable: impl Fn(u32) -> Variable) -> Polynomial {
    let monomial =
        |factors: &[usize]| Monomial::new(factors.iter().map(|&k| (variable(k as u32 + 1), 1)));
    equation.iter().map(|(factors, coefficient)| (monomial(factors), coefficient.clone())).collect()
}

/// Generators of the ideal of a pair, of which none is redundant. Its variables come after so many others.
pub(crate) fn minimal_equations(
    pair: &WordPair,
    before: usize,
    budget: &Budget,
) -> Result<Vec<Polynomial>> {
    let meter = &mut Meter::unbounded(budget);
    let mut find = || {
        let equations = Equations::new(pair, meter)?;
        let names = groebner::minimal_generators(&equations, &k_polynomial(pair, budget)?, meter)?;
        let written = names.into_iter().map(|(weight, place)| {
            let all = equations.all_of_weight(weight, meter)?;
            Ok(polynomial(&all[place], |k| Variable::Letter(before as u32 + k)))
        });
        written.collect::<Metered<Vec<_>>>()
    };
    find().map_err(Halt::into_error)
}
