//! The search for a good linear section of a factor.

use super::by_koszul::{self, Effort, MAX_CODIMENSION, admit, require_modest};
use super::counts::Columns;
use super::factor::{Factor, Generators};
use crate::groebner::{self, Cut, Form, Section, Until};
use crate::modular::PrimeField;
use crate::poly::Univariate;
use crate::{Budget, Result, limits};

/// Modulo p, a cut is bad with a chance of some multiple of 1/p. So this over p more are tried.
pub(super) const TRIES: u32 = 400;

/// A factor that has passed every test that needs no section.
pub(super) struct Search<'a> {
    pub(super) factor: &'a Factor<'a>,
    pub(super) columns: Columns,
    pub(super) effort: Effort,
    pub(super) forms: Vec<Form>,
    pub(super) leads: Vec<Vec<usize>>,
    kept: Option<Vec<usize>>,
    pub(super) h: Univariate,
    /// Without the linear forms.
    pub(super) codimension: usize,
}

/// A section by a regular sequence.
pub(super) struct Found {
    pub(super) section: Section,
    /// Those of its variables, if the cut keeps the factor's.
    pub(super) weights: Option<Vec<usize>>,
}

impl Found {
    /// The greater this is, the larger is the Koszul complex.
    pub(super) fn size(&self) -> (usize, bool) {
        (self.section.quotient.variables(), self.weights.is_none())
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(
        factor: &'a Factor<'a>,
        columns: Columns,
        effort: Effort,
        budget: &Budget,
    ) -> Result<Self> {
        if let Some(h) = &factor.h {
            admit(h, &factor.weights, columns, effort, budget)?;
        }
        let Generators { forms, leads, kept } = factor.generators(budget)?;
        let h = match &factor.h {
            Some(h) => h.clone(),
            None => {
                let kept = kept.as_ref().map_or(0, Vec::len);
                limits::check("the codimension of one factor", kept, MAX_CODIMENSION)?;
                groebner::series_of_leads(&leads, factor.variables, budget)?
            }
        };
        admit(&h, &factor.weights, columns, effort, budget)?;
        let codimension = by_koszul::codimension(&h);
        Ok(Self { factor, columns, effort, forms, leads, kept, h, codimension })
    }

    /// A section that keeps the weights, or else one with as few variables as the tries find.
    pub(super) fn modulo(&self, prime: u32, budget: &Budget) -> Result<Option<Found>> {
        let Self { factor, forms, h, codimension, .. } = self;
        let codimension = *codimension;
        let field = PrimeField::new(prime);
        let word = &mut groebner::random_words(prime);
        let tries = TRIES / prime + if factor.is_cohen_macaulay { 3 } else { 1 };
        let until = |variables: usize| Until {
            dimension: variables - codimension,
            degree: self.last_degree(variables, field),
            is_thorough: self.effort == Effort::Thorough,
        };
        if let Some(kept) = self.kept.as_ref().filter(|kept| kept.len() == codimension) {
            let kept = outermost_first(kept.clone(), &factor.weights);
            for _ in 0..tries {
                let cut = Cut::weighted(&factor.weights, &kept, field, word);
                if let Some(section) = Section::new(forms, cut, h, until(codimension), budget)? {
                    let weights = kept.iter().map(|&x| factor.weights[x]).collect();
                    return Ok(Some(Found { section, weights: Some(weights) }));
                }
            }
        }
        admit(h, &[], self.columns, self.effort, budget)?;
        // A cut is regular only if it leaves as many variables as the projective dimension, or more.
        let linear = forms.iter().filter(|form| form.degree() == 1).count();
        let most = if factor.is_cohen_macaulay { codimension } else { factor.variables - linear };
        for count in codimension..=most {
            limits::check("the projective dimension of one factor", count, MAX_CODIMENSION)?;
            if self.effort != Effort::Full {
                require_modest(h, count)?;
            }
            for _ in 0..tries {
                let cut = Cut::random(factor.variables, count, field, word);
                if let Some(section) = Section::new(forms, cut, h, until(count), budget)? {
                    return Ok(Some(Found { section, weights: None }));
                }
            }
        }
        Ok(None)
    }

    /// The last degree that the columns need, in a section with so many variables. By Taylor's
    /// resolution of the lead terms, each column reaches at most one less than their degree further
    /// down. A cut that first fails to be regular in some degree adds syzygies two rows above it.
    ///
    /// If the prime divides a lead coefficient, the forms need not be a Gröbner basis modulo it, and
    /// there is no such bound.
    pub(super) fn last_degree(&self, variables: usize, field: PrimeField) -> Option<usize> {
        let degree = self.forms.iter().map(Form::degree).max()?;
        let last = self.columns.last(variables);
        let is_basis = self.forms.iter().all(|form| form.keeps_its_lead(field));
        (last < variables && is_basis).then(|| last * (degree - 1) + 2)
    }
}

/// This order of the variables left the fewest critical cells, of those that were tried.
fn outermost_first(mut kept: Vec<usize>, weights: &[usize]) -> Vec<usize> {
    let sum: usize = kept.iter().map(|&variable| weights[variable]).sum();
    let count = kept.len();
    kept.sort_by_key(|&variable| {
        (std::cmp::Reverse((count * weights[variable]).abs_diff(sum)), weights[variable])
    });
    kept
}
