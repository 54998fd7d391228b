//! The rings whose tables multiply to that of an input.

use std::collections::BTreeSet;

use super::by_formula::Whole;
use crate::groebner::{Form, Multidegree};
use crate::ideal::{self, Entry, Ideal, Part, Rectangle, WholeMatrix};
use crate::poly::{Univariate, Variable};
use crate::{Budget, Cell, Error, Result, limits};

/// No section of a larger ring is in reach, so its series is not worth finding.
pub(crate) const MAX_VARIABLES: usize = 1000;

/// Forms that generate an ideal. They are a lexicographic Gröbner basis over the rationals, or span
/// a monic one for some order over the integers.
pub(crate) struct Generators {
    pub(crate) forms: Vec<Form>,
    /// The variables of each lead term of that basis.
    pub(crate) leads: Vec<Vec<usize>>,
    /// If a cut may keep the weights, variables that have the weights of the section's.
    pub(crate) kept: Option<Vec<usize>>,
}

impl Generators {
    fn lexicographic(forms: Vec<Form>, weights: &[usize]) -> Self {
        let leads: Vec<_> = forms.iter().map(|form| form.lead().to_vec()).collect();
        Self { kept: kept(&leads, weights), forms, leads }
    }
}

type Generate<'a> = Box<dyn Fn(&Budget) -> Result<Generators> + 'a>;

/// A graded ring.
pub struct Factor<'a> {
    pub(super) whole: Option<Whole>,
    pub(super) variables: usize,
    /// The weight of each variable in a second grading; none if there is no such.
    pub(super) weights: Vec<usize>,
    /// Those in a finer grading, for which the forms are homogeneous too; 0 if none is known.
    pub(super) multidegrees: Vec<Multidegree>,
    pub(super) h: Option<Univariate>,
    /// Whether it is known to be a Cohen–Macaulay domain in every characteristic.
    pub(super) is_cohen_macaulay: bool,
    generate: Generate<'a>,
}

impl<'a> Factor<'a> {
    fn new(variables: usize, generate: impl Fn(&Budget) -> Result<Generators> + 'a) -> Self {
        Self {
            whole: None,
            variables,
            weights: Vec::new(),
            multidegrees: vec![Multidegree::default(); variables.min(MAX_VARIABLES)],
            h: None,
            is_cohen_macaulay: false,
            generate: Box::new(generate),
        }
    }

    /// A ring of which only a lexicographic Gröbner basis and the series are known.
    pub(crate) fn of_forms(forms: Vec<Form>, variables: usize, h: Univariate) -> Self {
        let generate = move |_: &Budget| Ok(Generators::lexicographic(forms.clone(), &[]));
        Self { h: Some(h), ..Self::new(variables, generate) }
    }

    /// A Cohen–Macaulay domain with a second grading.
    pub(crate) fn weighted(
        weights: Vec<usize>,
        h: Univariate,
        generate: impl Fn(&Budget) -> Result<Generators> + 'a,
    ) -> Self {
        let plain = Self::new(weights.len(), generate);
        Self { weights, h: Some(h), is_cohen_macaulay: true, ..plain }
    }

    /// The same, where `basis` gives a lexicographic Gröbner basis over the rationals.
    pub(crate) fn of_basis(
        weights: Vec<usize>,
        h: Univariate,
        basis: impl Fn(&Budget) -> Result<Vec<Form>> + 'a,
    ) -> Self {
        let of_the_cut = weights.clone();
        Self::weighted(weights, h, move |budget| {
            Ok(Generators::lexicographic(basis(budget)?, &of_the_cut))
        })
    }

    /// Gives each variable a multidegree.
    pub(crate) fn with_multidegrees(self, multidegrees: Vec<Multidegree>) -> Self {
        Self { multidegrees, ..self }
    }

    /// Says that it is the ring of the Pfaffians of this size in a whole matrix with so many rows.
    pub(crate) fn of_pfaffians(self, rows: usize, size: usize) -> Self {
        Self { whole: Some(Whole::SkewSymmetric { size: rows, rank: size - 2 }), ..self }
    }

    /// A factor for each [part](ideal::parts) of an ideal of minors or Pfaffians. `h` gives its series.
    pub(crate) fn of_rectangles(
        rectangles: impl Iterator<Item = Rectangle>,
        image: Option<Entry>,
        is_cohen_macaulay: bool,
        h: impl FnOnce() -> Result<Univariate>,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let parts = ideal::parts(rectangles, image, MAX_VARIABLES, budget)?.into_iter();
        let mut all: Vec<_> =
            parts.map(|part| Self { is_cohen_macaulay, ..Self::of_part(part) }).collect();
        if let [only] = all.as_mut_slice()
            && !only.is_large()
        {
            only.h = Some(h()?);
        }
        Ok(all)
    }

    fn of_part(part: Part) -> Self {
        let whole = part.whole.map(formula);
        let Some(ideal) = part.ideal else {
            let variables = whole.map_or(usize::MAX, Whole::variables);
            let refuse = move |_: &Budget| Err(too_many(variables));
            return Self { whole, ..Self::new(variables, refuse) };
        };
        // Minors are homogeneous for these weights in a symmetric matrix too, but no cut keeps them.
        let cells = ideal.variables().filter(|_| !ideal.is_symmetric());
        let weights: Vec<_> = cells.map(|cell| cell.row() + cell.column()).collect();
        // A row counts as its column if the two have the same variables.
        let offset = if ideal.is_symmetric() || ideal.has_pfaffians() { 0 } else { ideal.height() };
        let multidegree =
            |cell: Cell| Multidegree::unit(cell.row()) + Multidegree::unit(offset + cell.column());
        let multidegrees: Vec<_> = ideal.variables().map(multidegree).collect();
        let of_the_cut = weights.clone();
        let plain = Self::new(multidegrees.len(), move |budget| {
            Ok(Generators::lexicographic(forms(&ideal, budget)?, &of_the_cut))
        });
        Self { whole, weights, multidegrees, ..plain }
    }

    /// Whether only a formula reaches it.
    pub(super) fn is_large(&self) -> bool {
        self.variables > MAX_VARIABLES
    }

    pub(super) fn generators(&self, budget: &Budget) -> Result<Generators> {
        if self.is_large() { Err(too_many(self.variables)) } else { (self.generate)(budget) }
    }
}

fn too_many(variables: usize) -> Error {
    limits::exceeded("the number of variables in one factor", variables, MAX_VARIABLES)
}

fn formula(WholeMatrix { height, width, size, image }: WholeMatrix) -> Whole {
    match image {
        None => {
            Whole::Generic { rows: height.max(width), columns: height.min(width), rank: size - 1 }
        }
        Some(Entry::Negated) => Whole::SkewSymmetric { size: height, rank: size - 2 },
        Some(_) => Whole::Symmetric { size: height, rank: size - 1 },
    }
}

/// The minors or Pfaffians, in the variables of the ideal by their order.
fn forms(ideal: &Ideal, budget: &Budget) -> Result<Vec<Form>> {
    let mut numbers = vec![None; ideal.height() * ideal.width()];
    let place = |cell: Cell| (cell.row() - 1) * ideal.width() + cell.column() - 1;
    ideal.variables().enumerate().for_each(|(number, cell)| numbers[place(cell)] = Some(number));
    let number = |variable| match variable {
        Variable::Z(i, j) => numbers[place(Cell::new(i as usize, j as usize))],
        _ => None,
    };
    let mut forms = Vec::new();
    for generator in ideal.generators(budget)? {
        budget.poll()?;
        // A Pfaffian is written with every entry above the diagonal, also those that are 0.
        let terms = generator.terms().filter_map(|(monomial, coefficient)| {
            let powers = monomial.powers().iter();
            let factors = powers.flat_map(|&(z, power)| (0..power).map(move |_| number(z)));
            Some((factors.collect::<Option<Vec<_>>>()?, coefficient.clone()))
        });
        let terms: Vec<_> = terms.collect();
        if terms.iter().any(|term| term.0.len() != terms[0].0.len()) {
            return Err(Error::disagreement("a minor of a graded factor is not homogeneous"));
        }
        forms.extend((!terms.is_empty()).then(|| Form::of(terms.into_iter())));
    }
    Ok(forms)
}

/// The variables of a component of the lead ideal. A cut can keep the weights only if all components
/// have the same, which is tried on two that lie far apart.
fn kept(leads: &[Vec<usize>], weights: &[usize]) -> Option<Vec<usize>> {
    let component = |order: &mut dyn Iterator<Item = usize>| {
        let mut free = BTreeSet::new();
        let mut kept = Vec::new();
        for variable in order {
            free.insert(variable);
            if leads.iter().any(|lead| lead.iter().all(|x| free.contains(x))) {
                free.remove(&variable);
                kept.push(variable);
            }
        }
        kept.sort_unstable_by_key(|&variable| weights[variable]);
        kept
    };
    let first = component(&mut (0..weights.len()));
    let last = component(&mut (0..weights.len()).rev());
    let weight = |&variable: &usize| weights[variable];
    (!weights.is_empty() && first.iter().map(weight).eq(last.iter().map(weight))).then_some(first)
}
