//! The two routes against each other, and the confirmations against tables that are wrong.

use super::by_formula::Whole;
use super::by_koszul::{self, Effort, USUAL_PRIME};
use super::counts::{Bounds, Columns};
use super::*;
use crate::groebner::Form;
use crate::poly::Univariate;
use crate::property::{Asked, Property, Ring, Value};
use crate::{Budget, ErrorKind, Input, Result};

#[test]
fn the_formulas_are_the_koszul_homology_of_whole_matrices() {
    let budget = Budget::default();
    let generic =
        [[2, 2, 2], [2, 6, 2], [3, 3, 2], [5, 3, 2], [3, 6, 3], [4, 4, 3], [4, 5, 3], [5, 5, 4]]
            .map(|[m, n, r]| format!("matrix {m} x {n}\nminors {r}"));
    let symmetric = [[2, 2], [3, 2], [4, 2], [4, 3], [5, 4], [5, 5]]
        .map(|[n, r]| format!("symmetric\nmatrix {n} x {n}\nminors {r}"));
    let skew = [[4, 4], [5, 4], [6, 4], [7, 6], [8, 6]]
        .map(|[n, r]| format!("skew-symmetric\nmatrix {n} x {n}\npfaffians {r}"));
    for text in generic.iter().chain(&symmetric).chain(&skew) {
        let input = Input::of_ladder_file(text).unwrap();
        let factors = input.family().factors(&budget).unwrap();
        let [factor] = factors.as_slice() else { panic!("{text}") };
        for columns in [Columns::ALL, Columns::UpTo(1), Columns::UpTo(3), Columns::Last] {
            let found = by_koszul::table(factor, columns, USUAL_PRIME, Effort::Full, &budget);
            let formula = factor.whole.unwrap().table(columns, &budget).unwrap();
            assert_eq!(found.unwrap().found, formula.found, "{text} {columns:?}");
        }
    }
}

#[test]
fn the_last_column_of_a_formula_is_its_one_partition() {
    let budget = Budget::default();
    let wholes = [
        Whole::Generic { rows: 9, columns: 7, rank: 2 },
        Whole::Generic { rows: 12, columns: 8, rank: 3 },
        Whole::Symmetric { size: 9, rank: 3 },
        Whole::Symmetric { size: 9, rank: 4 },
        Whole::SkewSymmetric { size: 11, rank: 4 },
    ];
    for whole in wholes {
        let all = whole.table(Columns::ALL, &budget).unwrap();
        assert_eq!(all.last_column_alone(), whole.table(Columns::Last, &budget).unwrap());
    }
}

/// Over the rationals x² and y² lead. Modulo 3 the two quadrics are xz and yz, and no Gröbner basis
/// with those lead terms bounds the degrees.
#[test]
fn a_prime_that_divides_a_lead_coefficient_gets_no_bound_on_the_degrees() {
    let form = |x: usize| Form::of([(vec![x, x], 3.into()), (vec![x, 2], 1.into())].into_iter());
    let [three, five] = [3, 5].map(crate::modular::PrimeField::new);
    let factor = Factor::of_forms(vec![form(0), form(1)], 3, Univariate::from_iter([1, 2, 1]));
    let budget = Budget::default();
    let search = search::Search::new(&factor, Columns::UpTo(1), Effort::Full, &budget).unwrap();
    assert_eq!([three, five].map(|field| search.last_degree(2, field)), [None, Some(3)]);
    let modulo = |prime| by_koszul::table(&factor, Columns::UpTo(1), prime, Effort::Full, &budget);
    assert!(modulo(3).unwrap_err().is_not_computed());
    assert_eq!(modulo(5).unwrap().found.get(1, 1), &2u8.into());
}

#[test]
fn a_product_keeps_what_is_unproved() {
    let budget = Budget::default();
    let mut doubtful = Bounds::of_linear_forms(0, 0, &budget).unwrap();
    doubtful.found.add(1, 2, 3u8.into());
    doubtful.least.add(1, 2, 1u8.into());
    let product = doubtful.times(&Bounds::of_linear_forms(2, 9, &budget).unwrap(), 9, &budget);
    let Bounds { found, least, .. } = product.unwrap();
    assert_eq!([found.get(1, 3), least.get(1, 3)], [&6u8.into(), &2u8.into()]);
}

/// The properties of one ring, with the factors or the regularity of another.
struct Mixed<'a> {
    ring: &'a dyn Factored,
    factors: &'a dyn Factored,
    regularity: &'a dyn Factored,
}

impl Ring for Mixed<'_> {
    fn own(&self, property: Property, asked: &Asked, budget: &Budget) -> Result<Option<Value<'_>>> {
        let ring = if property == Property::Regularity { self.regularity } else { self.ring };
        ring.own(property, asked, budget)
    }
}

impl Factored for Mixed<'_> {
    fn factors(&self, budget: &Budget) -> Result<Vec<Factor<'_>>> {
        self.factors.factors(budget)
    }
}

#[test]
fn a_table_that_contradicts_the_series_or_the_regularity_is_withheld() {
    let inputs = ["3 x 3", "2 x 5"].map(|size| format!("matrix {size}\nminors 2"));
    let inputs = inputs.map(|text| Input::of_ladder_file(&text).unwrap());
    let [ring, other] = inputs.each_ref().map(|input| input.family() as &dyn Factored);
    let budget = Budget::default();
    let right = Mixed { ring, factors: ring, regularity: ring };
    assert!(by_koszul_alone(&right, &budget).is_ok());
    let wrong = Mixed { factors: other, ..right };
    for refusal in [
        table(&wrong, Options::default(), &budget).err(),
        table(&wrong, Options::default().with_length(1), &budget).err(),
        socle(&wrong, Options::default(), &budget).err(),
        by_koszul_alone(&Mixed { regularity: other, ..right }, &budget).err(),
    ] {
        assert_eq!(refusal.map(|error| error.kind()), Some(ErrorKind::Disagreement));
    }
}
