//! A section, with its monomials sorted by weight, and the matching of its Koszul complex.
//!
//! A cell is a set of variables and a basis monomial m. If the set has a variable y, not before the
//! last one of m, for which y·m is in the basis, the latest such moves into the monomial. That matches
//! two cells by an entry ±1, and has no cycles. The cells in no match are critical, and have the
//! homology of the whole (Sköldberg; Jöllenbeck and Welker).

use crate::betti::counts::binomial;
use crate::groebner::{Element, Section};
use crate::modular::PrimeField;
use crate::{Budget, Error, Result};

/// A set of variables.
pub(super) type Set = u64;

pub(super) fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(first)
    })
}

pub(super) struct Monomial {
    pub(super) weight: usize,
    /// Its last variable, and the rest as a monomial of the degree before.
    pub(super) split: Option<(usize, usize)>,
    /// The variables that can move into it.
    pub(super) entering: Set,
    /// Those after its last one that can move into the rest.
    pub(super) rivals: Set,
    /// Each variable times it: places among the next monomials of that weight, with coefficients.
    pub(super) products: Vec<Vec<(u32, u32)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Critical,
    /// A variable of the set moves into the monomial.
    Source,
    /// It is matched with a source.
    Target,
}

impl Monomial {
    #[inline]
    pub(super) fn role(&self, set: Set) -> Role {
        match self.split {
            _ if set & self.entering != 0 => Role::Source,
            Some((last, _)) if set & (1 << last | self.rivals) == 0 => Role::Target,
            _ => Role::Critical,
        }
    }
}

#[derive(Default)]
pub(super) struct Piece {
    pub(super) monomials: Vec<Monomial>,
    by_weight: Vec<Vec<usize>>,
}

impl Piece {
    pub(super) fn of_weight(&self, weight: usize) -> &[usize] {
        self.by_weight.get(weight).map_or(&[], Vec::as_slice)
    }
}

pub(in crate::betti) struct Algebra {
    pub(super) field: PrimeField,
    /// Those of the variables, less the least of them.
    pub(super) weights: Vec<usize>,
    least_weight: usize,
    /// The table has a row for each but the last.
    pub(super) pieces: Vec<Piece>,
    /// Whether the table has no further rows.
    pub(super) is_complete: bool,
    pub(super) bytes: f64,
}

impl Algebra {
    pub(in crate::betti) fn new(
        section: Section,
        mut weights: Vec<usize>,
        budget: &Budget,
    ) -> Result<Self> {
        let least = weights.iter().copied().min().unwrap_or(0);
        weights.iter_mut().for_each(|weight| *weight -= least);
        let Section { quotient, is_complete } = section;
        let mut pieces: Vec<Piece> = Vec::new();
        let mut bytes = 0.0;
        // The last piece of a section that is cut short only shows that the cut is regular there.
        for degree in 0..=quotient.top_degree() - usize::from(!is_complete) {
            let mut piece = Piece::default();
            let mut places = Vec::new();
            for (index, split) in quotient.basis(degree).enumerate() {
                let weight = split.map_or(0, |(last, rest)| {
                    let rest = &mut pieces[degree - 1].monomials[rest];
                    rest.entering |= 1 << last;
                    weights[last] + rest.weight
                });
                piece.by_weight.resize(piece.by_weight.len().max(weight + 1), Vec::new());
                places.push(piece.by_weight[weight].len() as u32);
                piece.by_weight[weight].push(index);
                let products = Vec::new();
                piece.monomials.push(Monomial { weight, split, entering: 0, rivals: 0, products });
            }
            if let Some(below) = pieces.last_mut() {
                for monomial in &mut piece.monomials {
                    let Some((last, rest)) = monomial.split else { continue };
                    monomial.rivals = below.monomials[rest].entering & Set::MAX << last << 1;
                }
                for (index, monomial) in below.monomials.iter_mut().enumerate() {
                    for (variable, weight) in weights.iter().enumerate() {
                        let terms = terms(quotient.product(degree, (variable, index)));
                        let weight = monomial.weight + weight;
                        if terms.iter().any(|term| piece.monomials[term.0].weight != weight) {
                            return Err(Error::disagreement("a section has lost its weights"));
                        }
                        bytes += 40.0 + 8.0 * terms.len() as f64;
                        monomial
                            .products
                            .push(terms.iter().map(|&(m, c)| (places[m], c)).collect());
                    }
                    budget.fit(super::NAME, quotient.bytes() + bytes)?;
                }
            }
            pieces.push(piece);
        }
        // A complete section has no further lead terms, and one that is cut short is taken to end.
        for monomial in pieces.last_mut().into_iter().flat_map(|piece| &mut piece.monomials) {
            if is_complete {
                monomial.entering = Set::MAX << monomial.split.map_or(0, |split| split.0);
            }
        }
        Ok(Self {
            field: quotient.field(),
            weights,
            least_weight: least,
            pieces,
            is_complete,
            bytes,
        })
    }

    /// The weight that a cell has before the least is taken from that of each variable.
    pub(super) fn true_weight(&self, degree: usize, weight: usize) -> usize {
        weight + degree * self.least_weight
    }

    /// The ideal has nothing up to this degree, so the table has only its corner above this row.
    pub(super) fn first_row(&self) -> usize {
        let n = self.weights.len();
        let is_free = |&(piece, degree): &(&Piece, usize)| {
            piece.monomials.len() as f64 == binomial(n + degree - 1, degree)
        };
        self.pieces[1..].iter().zip(1..).take_while(is_free).count()
    }
}

fn terms(element: &Element) -> Vec<(usize, u32)> {
    match element {
        Element::Basis(index) => vec![(*index, 1)],
        Element::Sum(row) => row.iter().copied().enumerate().filter(|term| term.1 != 0).collect(),
    }
}
