//! Polynomials over the integers: sparse in many variables, dense in one.
//!
//! ```
//! use groth::poly::{Polynomial, Variable};
//!
//! let x = Polynomial::variable(Variable::X(1));
//! let y = Polynomial::variable(Variable::Y(1));
//! let weight = &x + &y - &x * &y;
//! assert_eq!(weight.to_string(), "x_1 + y_1 - x_1*y_1");
//! assert_eq!(weight.homogeneous_part(1), &x + &y);
//!
//! let at_zero = weight.substitute(|v| (v == Variable::Y(1)).then(Polynomial::zero))?;
//! assert_eq!(at_zero, x);
//! # Ok::<(), groth::Error>(())
//! ```

mod arithmetic;
mod dense;
mod monomial;
mod rational;
mod sparse;

pub use dense::Univariate;
pub(crate) use dense::{binomial_row, expansion_work, signed_binomials};
pub use monomial::{Monomial, Variable};
pub use rational::Rational;
pub use sparse::Polynomial;
