//! Small ideals whose cones are known by hand.

use super::integer::Int;
use super::*;
use crate::poly::Univariate;
use crate::{Budget, ErrorKind};

/// Polynomials such as `ab - ccc`, in the variables a, b, c, … with these weights.
struct Listed(Vec<usize>, Vec<Vec<(Vec<usize>, bool)>>);

fn listed(weights: &[usize], polynomials: &[&str]) -> Listed {
    let term = |text: &str| {
        let variables = text.bytes().filter(u8::is_ascii_lowercase).map(|x| usize::from(x - b'a'));
        (variables.collect(), text.starts_with('-'))
    };
    let polynomial =
        |text: &&str| text.replace("- ", "-").replace("+ ", "").split(' ').map(term).collect();
    Listed(weights.to_vec(), polynomials.iter().map(polynomial).collect())
}

impl Listed {
    fn weight(&self, name: usize) -> usize {
        self.1[name][0].0.iter().map(|&variable| self.0[variable]).sum()
    }

    /// The cone, if the generators are a regular sequence.
    fn complete_intersection(&self) -> Metered<Presentation> {
        let known =
            (0..self.1.len()).fold(Numerator::one(), |k, name| k.times_binomial(self.weight(name)));
        standard_basis(self, &known, Wanted::Forms, &mut Meter::unbounded(&Budget::default()))
    }

    fn forms(&self) -> Vec<Form> {
        let form = |terms: &Vec<(Vec<usize>, bool)>| {
            Form::new(terms.iter().map(|term| (term.0.clone(), Int::from(term.1))))
        };
        self.1.iter().map(form).collect()
    }
}

impl Generators for Listed {
    type Name = usize;
    type Coefficient = bool;

    fn weights(&self) -> &[usize] {
        &self.0
    }

    fn greatest_weight(&self) -> usize {
        (0..self.1.len()).map(|name| self.weight(name)).max().unwrap()
    }

    fn of_weight(&self, weight: usize) -> impl Iterator<Item = usize> {
        (0..self.1.len()).filter(move |&name| self.weight(name) == weight)
    }

    fn expand<const W: usize>(
        &self,
        name: usize,
        packing: &Packing<W>,
        terms: &mut Vec<SignedTerm<W>>,
        _: &mut Meter,
    ) -> Metered<()> {
        terms.clear();
        for (factors, is_negative) in &self.1[name] {
            terms.push((packing.of_factors(factors)?, *is_negative));
        }
        Ok(())
    }
}

fn polynomial(coefficients: &[i32]) -> Univariate {
    coefficients.iter().copied().collect()
}

fn is_certified(forms: &[Form], variables: usize, codimension: usize, h: &[i32]) -> bool {
    certifies(forms, variables, codimension, &polynomial(h), &Budget::default()).unwrap()
}

/// The curve (t⁶, t⁷, t¹⁵). Its semigroup has 1, 3, 4, 5, 5, 6, 6, … elements of order 0, 1, 2, ….
#[test]
fn a_complete_intersection_whose_cone_is_not_cohen_macaulay() {
    // With 35 more variables the exponents start with two bits, and overflow.
    for unused in [0, 35, 200] {
        let weights = [vec![6, 7, 15], vec![1; unused]].concat();
        let cone = listed(&weights, &["ac - bbb", "cc - aaaaa"]).complete_intersection().unwrap();
        assert_eq!((cone.h, cone.codimension), (polynomial(&[1, 2, 1, 1, 0, 1]), 2));
        assert!(
            !cone.is_homogeneous
                && !is_certified(&cone.forms, weights.len(), 2, &[1, 2, 1, 1, 0, 1])
        );
    }
}

/// Over the rationals the difference 2ab of the first two is no multiple of a lead term.
#[test]
fn lead_coefficients_need_not_be_units() {
    let ideal = listed(&[1; 3], &["aa + ab + bc + cc", "aa - ab + bb", "aaa + bbb - ccc + abc"]);
    let cone = ideal.complete_intersection().unwrap();
    assert_eq!(cone.h, polynomial(&[1, 3, 4, 3, 1]));
    assert!(cone.is_homogeneous && is_certified(&cone.forms, 3, 3, &[1, 3, 4, 3, 1]));
}

#[test]
fn a_wrong_k_polynomial_is_a_disagreement() {
    let found = listed(&[1; 3], &["ab", "ac"]).complete_intersection();
    assert!(matches!(found, Err(Halt::Failed(error)) if error.kind() == ErrorKind::Disagreement));
}

#[test]
fn too_many_variables_are_refused() {
    let found = listed(&[1; 669], &["ab"]).complete_intersection();
    assert!(matches!(found, Err(Halt::Failed(error)) if error.limit() == Some(668)));
}

#[test]
fn the_certificate_rejects_two_planes_that_meet_in_a_point() {
    let planes = listed(&[1; 4], &["ac", "ad", "bc", "bd"]).forms();
    assert!(!is_certified(&planes, 4, 2, &[1, 2, -1]));
    // The rejection does not rest on the sign: no h with the multiplicity 2 is reached.
    assert!(!is_certified(&planes, 4, 2, &[1, 1]) && !is_certified(&planes, 4, 2, &[1, 0, 1]));
    let twisted_cubic = listed(&[1; 5], &["ac - bb", "ad - bc", "bd - cc", "e - a"]).forms();
    assert!(is_certified(&twisted_cubic, 5, 3, &[1, 2]));
}

#[test]
fn an_ideal_can_be_homogeneous_though_its_generators_are_not() {
    let decide = |polynomials: &[&str]| {
        is_homogeneous(&listed(&[2, 1, 1], polynomials), &mut Meter::unbounded(&Budget::default()))
            .unwrap()
    };
    assert!(decide(&["a - bc", "b"]) && !decide(&["a - bc", "bb"]));
}

/// The ring of (N·a − b, ac) is a complete intersection.
#[test]
fn a_prime_that_divides_a_lead_coefficient_is_passed_over() {
    let forms = |lead: i64| {
        let linear = [(vec![0], Int::Small(lead)), (vec![1], Int::from(true))];
        [Form::new(linear.into_iter()), Form::new([(vec![0, 2], Int::ONE)].into_iter())]
    };
    let [p, q, r] = section::length_test::PRIMES.map(i64::from);
    assert!(is_certified(&forms(p * q), 3, 2, &[1, 1]));
    assert!(!is_certified(&forms(p * q * r), 3, 2, &[1, 1]));
}

#[test]
fn two_planes_that_meet_in_a_point_do_not_decompose() {
    let budget = Budget::default();
    let packing = Packing::<2>::new(5, packed::Order::Lex).unwrap();
    let decomposes = |generators: &[&str]| {
        let variable = |letter: u8| packing.variable(usize::from(letter - b'a'));
        let monomial =
            |text: &&str| text.bytes().map(variable).fold(Monomial::ONE, Monomial::times);
        let generators: Vec<_> = generators.iter().map(monomial).collect();
        decomposition::is_decomposable(&generators, &packing, 5, &Meter::unbounded(&budget))
            .unwrap()
    };
    assert!(!decomposes(&["ac", "ad", "bc", "bd"]));
    // A plane with a line, and a line with an embedded point.
    assert!(!decomposes(&["ab", "ac"]) && !decomposes(&["aa", "ab"]));
    // The lead terms of the twisted cubic in two orders, and a pentagon.
    assert!(decomposes(&["ac", "ad", "bd"]) && decomposes(&["bb", "bc", "cc"]));
    assert!(decomposes(&["ac", "ad", "bd", "be", "ce"]));
}
