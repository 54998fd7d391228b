//! The multigraded K-polynomial of a factor, from its lead terms.

use num_bigint::BigInt;

use super::search::Search;
use crate::groebner::{self, Multidegree, SignedSums};
use crate::poly::signed_binomials;
use crate::{Budget, Error, Result};

/// The most steps for one degree, which take some seconds.
const MAX_STEPS: u64 = 1_000_000_000;

/// Those of one degree. They are split by the factor's weights, or all have the weight 0. Past a limit
/// there are none, which proves nothing.
pub(super) fn signed_sums(
    search: &Search,
    is_weighted: bool,
    degree: usize,
    budget: &Budget,
) -> Result<SignedSums> {
    let factor = search.factor;
    confirm_grading(search, budget)?;
    let weights = if is_weighted { &factor.weights } else { &vec![0; factor.variables] };
    let grades = (weights.as_slice(), factor.multidegrees.as_slice());
    match groebner::signed_sums(&search.leads, grades, degree, MAX_STEPS, budget) {
        Ok(Some(sums)) => confirm_total(&sums, search, degree).map(|()| sums),
        Err(error) if !error.kind().is_limit() => Err(error),
        _ => Ok(SignedSums::default()),
    }
}

fn confirm_grading(search: &Search, budget: &Budget) -> Result<()> {
    let multidegree = |factors: &[usize]| -> Multidegree {
        factors.iter().map(|&variable| search.factor.multidegrees[variable]).sum()
    };
    for form in &search.forms {
        budget.poll()?;
        if form.terms().any(|term| multidegree(term.0) != multidegree(form.lead())) {
            return Err(Error::disagreement("a form of a factor has two multidegrees"));
        }
    }
    Ok(())
}

/// With their signs, they add up to the coefficient of h(t) (1 − t)^codimension.
fn confirm_total(sums: &SignedSums, search: &Search, degree: usize) -> Result<()> {
    let h = search.h.coefficients();
    let binomials = signed_binomials(search.codimension).zip((0..=degree).rev());
    let expected: BigInt = binomials.filter_map(|(binomial, k)| Some(binomial * h.get(k)?)).sum();
    let total: BigInt = sums.values().map(|&[plus, minus]| BigInt::from(plus) - minus).sum();
    if total != expected {
        return Err(Error::disagreement("the lead terms of a factor do not have its series"));
    }
    Ok(())
}
