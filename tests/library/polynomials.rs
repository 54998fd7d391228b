//! Properties of polynomial arithmetic, on seeded random polynomials.

use fastrand::Rng;
use groth::poly::{Monomial, Polynomial, Univariate, Variable};
use groth::{BigInt, ErrorKind};

const VARIABLES: [Variable; 4] =
    [Variable::Beta, Variable::T(1, 2), Variable::X(1), Variable::Y(3)];

fn monomial(rng: &mut Rng, least_exponent: i32) -> Monomial {
    Monomial::new(VARIABLES.map(|variable| (variable, rng.i32(least_exponent..3))))
}

fn polynomial(rng: &mut Rng) -> Polynomial {
    let coefficient =
        |rng: &mut Rng| BigInt::from(if rng.bool() { rng.i128(-2..3) } else { rng.i128(..) });
    (0..rng.usize(..7)).map(|_| (monomial(rng, 0), coefficient(rng))).collect()
}

/// The value at a point, without the library's arithmetic on polynomials.
fn value(p: &Polynomial, point: &[BigInt; 4]) -> BigInt {
    let of_monomial = |m: &Monomial| {
        VARIABLES.iter().zip(point).map(|(&v, x)| x.pow(m.exponent(v) as u32)).product::<BigInt>()
    };
    p.terms().map(|(m, coefficient)| coefficient * of_monomial(m)).sum()
}

#[test]
fn evaluation_is_a_ring_homomorphism() {
    let mut rng = Rng::with_seed(20);
    for _ in 0..300 {
        let (p, q, point) = (
            polynomial(&mut rng),
            polynomial(&mut rng),
            [(); 4].map(|()| BigInt::from(rng.i32(..))),
        );
        let (a, b) = (value(&p, &point), value(&q, &point));
        assert_eq!(
            [&p + &q, &p - &q, &p * &q, -&p, p.pow(3).unwrap()].map(|r| value(&r, &point)),
            [&a + &b, &a - &b, &a * &b, -&a, a.pow(3)]
        );
        let substituted = p.substitute(|v| (v == Variable::X(1)).then(|| q.clone())).unwrap();
        assert_eq!(
            value(&substituted, &point),
            value(&p, &[point[0].clone(), point[1].clone(), b, point[3].clone()])
        );
    }
}

#[test]
fn the_ring_axioms_and_degrees() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..300 {
        let [p, q, r] = [(); 3].map(|()| polynomial(&mut rng));
        assert_eq!(&p * (&q + &r), &r * &p + &q * &p);
        assert_eq!((&p * &q) * &r, [p.clone(), q.clone(), r].into_iter().product());
        assert!((&p - &p).is_zero() && p.pow(0).unwrap() == Polynomial::constant(1));
        assert_eq!((&p * &q).degree(), p.degree().zip(q.degree()).map(|(a, b)| a + b));
        assert_eq!((0..=8).map(|degree| p.homogeneous_part(degree)).sum::<Polynomial>(), p);
        assert!(p.terms().all(
            |(m, coefficient)| *coefficient != BigInt::ZERO && p.coefficient(m) == *coefficient
        ));
    }
}

#[test]
fn equal_polynomials_are_written_alike_and_read_back() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..100 {
        let (p, q) = (polynomial(&mut rng), polynomial(&mut rng));
        let [a, b] = [&p * &q, &q * &p]
            .map(|product| (product.to_string(), serde_json::to_string(&product).unwrap()));
        assert_eq!(a, b);
        assert_eq!(serde_json::from_str::<Polynomial>(&a.1).unwrap(), &p * &q);
    }
    let stored = r#"[{"coefficient":"-3","monomial":[[{"t":[1,2]},2]]}]"#;
    assert_eq!(serde_json::from_str::<Polynomial>(stored).unwrap().to_string(), "-3*t_(1,2)^2");
    assert!(serde_json::from_str::<Monomial>(r#"[["beta",2147483647],["beta",1]]"#).is_err());
}

#[test]
fn the_canonical_order_is_by_degree_and_then_lexicographic() {
    let mut rng = Rng::with_seed(23);
    let key = |m: &Monomial| (m.degree(), VARIABLES.map(|variable| -m.exponent(variable)));
    for _ in 0..3000 {
        let (a, b) = (monomial(&mut rng, -1), monomial(&mut rng, -1));
        assert_eq!(a.cmp(&b), key(&a).cmp(&key(&b)));
    }
}

#[test]
fn a_negative_power_takes_only_a_unit() {
    let inverse_square = Polynomial::from_iter([(Monomial::new([(Variable::X(1), -2)]), 5.into())]);
    let y = Polynomial::variable(Variable::Y(1));
    assert_eq!(inverse_square.substitute(|_| Some(-&y)).unwrap().to_string(), "5*y_1^(-2)");
    assert_eq!(
        inverse_square.substitute(|_| Some(&y + &y)).unwrap_err().kind(),
        ErrorKind::Undefined
    );
}

#[test]
fn an_exponent_that_would_overflow_is_refused() {
    let huge = Polynomial::from_iter([(Monomial::new([(Variable::X(1), i32::MAX)]), 1.into())]);
    let x = Polynomial::variable(Variable::X(1));
    assert_eq!(huge.checked_mul(&x).unwrap_err().kind(), ErrorKind::SizeLimit);
    assert_eq!(huge.substitute(|_| Some(&x * &x)).unwrap_err().kind(), ErrorKind::SizeLimit);
}

#[test]
fn dense_polynomials() {
    let p = |coefficients: &[i32]| coefficients.iter().copied().collect::<Univariate>();
    assert_eq!((&p(&[1, -1, 0]) * &p(&[0, -1, -1])).to_string(), "-t + t^3");
    assert_eq!((p(&[0]).degree(), p(&[2, 0, 3]).evaluate(&10.into())), (None, 302.into()));
    assert!(p(&[1, 2, 4]).is_log_concave() && !p(&[1, 2, 5]).is_log_concave());
    assert!(p(&[1, 4, 1]).is_palindromic() && !p(&[1, 4]).is_palindromic());
}
