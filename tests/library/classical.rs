//! Grothendieck and Schubert polynomials against divided differences and against G_{v,w}.

use std::collections::HashMap;

use groth::pipes::{self, Classical, Extreme, classical_part, classical_polynomial};
use groth::poly::{Monomial, Polynomial, Variable};
use groth::{Budget, ErrorKind, Pair, Permutation};

use crate::support::definition::permutations;

fn of(u: &[usize], family: Classical) -> Polynomial {
    classical_polynomial(&Permutation::new(u.to_vec()).unwrap(), family, &Budget::default())
        .unwrap()
}

fn x(i: u32) -> Polynomial {
    Polynomial::variable(Variable::X(i))
}

/// x_i + s y_j + β x_i y_j.
fn weight(i: u32, j: u32, s: i32, beta: &Polynomial) -> Polynomial {
    let y = Polynomial::variable(Variable::Y(j));
    x(i) + Polynomial::constant(s) * &y + beta * x(i) * &y
}

/// (f − s_i f) / (x_i − x_(i+1)), term by term.
fn divided_difference(f: &Polynomial, i: u32) -> Polynomial {
    let (left, right) = (Variable::X(i), Variable::X(i + 1));
    let terms = f.terms().flat_map(|(m, coefficient)| {
        let (a, b) = (m.exponent(left), m.exponent(right));
        let signed = move || if a > b { coefficient.clone() } else { -coefficient };
        (a.min(b)..a.max(b))
            .map(move |k| (m * &Monomial::new([(left, k - a), (right, a - 1 - k)]), signed()))
    });
    terms.collect()
}

/// Goes down from the longest element of S_5 by ∂_i((1 + β x_(i+1)) f).
fn compare_with_divided_differences([single, double]: [Classical; 2], s: i32, beta: &Polynomial) {
    let mut all = permutations(5);
    all.sort_by_key(|u| std::cmp::Reverse(Permutation::new(u.clone()).unwrap().length()));
    let mut known: HashMap<Vec<usize>, Polynomial> = HashMap::new();
    for u in all {
        let expected = match (1..5).find(|&i| u[i - 1] < u[i]) {
            None => (1..5).flat_map(|i| (1..=5 - i).map(move |j| weight(i, j, s, beta))).product(),
            Some(i) => {
                let mut longer = u.clone();
                longer.swap(i - 1, i);
                divided_difference(
                    &((Polynomial::constant(1) + beta * x(i as u32 + 1)) * &known[&longer]),
                    i as u32,
                )
            }
        };
        assert!(of(&u, double) == expected, "{u:?} {double:?}");
        let without_y = expected
            .terms()
            .filter(|(m, _)| m.powers().iter().all(|power| !matches!(power.0, Variable::Y(_))));
        assert!(
            of(&u, single) == without_y.map(|(m, c)| (m.clone(), c.clone())).collect(),
            "{u:?} {single:?}"
        );
        known.insert(u, expected);
    }
}

#[test]
fn grothendieck_polynomials_of_s5() {
    compare_with_divided_differences(
        [Classical::Grothendieck, Classical::DoubleGrothendieck],
        1,
        &Polynomial::constant(-1),
    );
}

#[test]
fn beta_polynomials_of_s5() {
    compare_with_divided_differences(
        [Classical::BetaGrothendieck, Classical::DoubleBetaGrothendieck],
        1,
        &Polynomial::variable(Variable::Beta),
    );
}

#[test]
fn schubert_polynomials_of_s5() {
    compare_with_divided_differences(
        [Classical::Schubert, Classical::DoubleSchubert],
        -1,
        &Polynomial::zero(),
    );
}

#[test]
fn g_of_a_matrix_schubert_variety_specialises_to_the_double_polynomial() {
    for u in permutations(5) {
        let pair = Pair::matrix_schubert(&Permutation::new(u.clone()).unwrap()).unwrap();
        let specialised = pipes::unspecialized_grothendieck(&pair, &Budget::default())
            .unwrap()
            .substitute(|variable| match variable {
                Variable::T(i, j) => Some(weight(i, j, 1, &Polynomial::constant(-1))),
                _ => None,
            });
        assert!(of(&u, Classical::DoubleGrothendieck) == specialised.unwrap(), "{u:?}");
    }
}

#[test]
fn the_convention_and_larger_cases() {
    assert_eq!(
        [[2, 3, 1], [3, 1, 2]].map(|u| of(&u, Classical::Grothendieck).to_string()),
        ["x_1*x_2", "x_1^2"]
    );
    // Term counts from schubmult, symfn and MatrixSchubert.
    assert_eq!(of(&[1, 3, 2, 8, 7, 6, 5, 4], Classical::Grothendieck).term_count(), 14_087);
    assert_eq!(of(&[1, 4, 3, 2, 10, 9, 8, 7, 6, 5], Classical::Schubert).term_count(), 124_134);
    assert_eq!(of(&[1, 3, 2, 7, 6, 5, 4], Classical::DoubleSchubert).term_count(), 16_744);
    // Exponents in several words: s_200 gives x_1 + … + x_200.
    let s: Vec<_> = (1..200).chain([201, 200]).collect();
    assert_eq!(of(&s, Classical::Schubert), (1..=200).map(x).sum());
    let refused = classical_polynomial(
        &Permutation::new(s).unwrap(),
        Classical::Grothendieck,
        &Budget::default().with_max_memory(1 << 22),
    );
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::MemoryLimit);
}

#[test]
fn the_lowest_and_highest_parts_are_those_of_the_whole() {
    let degree = |m: &Monomial| m.degree() - i64::from(m.exponent(Variable::Beta));
    let singles = [Classical::Grothendieck, Classical::BetaGrothendieck, Classical::Schubert];
    let doubles = [
        Classical::DoubleGrothendieck,
        Classical::DoubleBetaGrothendieck,
        Classical::DoubleSchubert,
    ];
    for (n, families) in [(6, singles), (4, doubles)] {
        for (u, family) in permutations(n).iter().flat_map(|u| families.map(|own| (u, own))) {
            let (whole, u) = (of(u, family), Permutation::new(u.clone()).unwrap());
            let degrees = || whole.terms().map(|term| degree(term.0));
            for (part, wanted) in
                [(Extreme::Lowest, degrees().min()), (Extreme::Highest, degrees().max())]
            {
                let terms = whole.terms().filter(|term| Some(degree(term.0)) == wanted);
                let expected: Polynomial = terms.map(|(m, c)| (m.clone(), c.clone())).collect();
                let found = classical_part(&u, family, part, &Budget::default()).unwrap();
                assert!(found == expected, "{u} {family:?} {part:?}");
            }
            if family == Classical::Grothendieck {
                assert_eq!(degrees().max(), Some(u.rajchgot_index() as i64));
            }
        }
    }
}

#[test]
fn a_large_dominant_part_costs_nothing() {
    let staircase = |n: u32| Monomial::new((1..n).map(|i| (Variable::X(i), (n - i) as i32)));
    let longest: Polynomial = [(staircase(10_000), 1.into())].into_iter().collect();
    assert!(of(&Vec::from_iter((1..=10_000).rev()), Classical::Grothendieck) == longest);
    // The polynomial of 132 in the first two variables, times what fills the first columns.
    let u: Vec<_> = [2998, 3000, 2999].into_iter().chain((1..2998).rev()).collect();
    let rest = &staircase(3000) * &Monomial::new([(Variable::X(1), -2), (Variable::X(2), -1)]);
    let expected = (x(1) + x(2) - x(1) * x(2)) * Polynomial::from_iter([(rest, 1.into())]);
    assert!(of(&u, Classical::Grothendieck) == expected);
}
