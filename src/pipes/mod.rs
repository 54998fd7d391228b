//! K-pipes, and the polynomials read from them.
//!
//! The k-th cell from the left in row i of D(v) has the letter i + k − 1, and rows are read from
//! right to left, from the top. A **K-pipe** is a subset of D(v) whose letters have the Demazure
//! product w, and G_{v,w}(t) is the sum over K-pipes P of (−1)^(#P − ℓ(w)) Π t_ij
//! [Robichaux, (2.1)]. Everything here works for any v ≥ w, with or without 321.
//!
//! ```
//! use groth::pipes::{self, Automaton};
//! use groth::{Budget, parse};
//!
//! let pair = parse::pair("3412", "1324")?;
//! let budget = Budget::default();
//! let g = pipes::unspecialized_grothendieck(&pair, &budget)?;
//! assert_eq!(g.to_string(), "t_(1,2) + t_(2,1) - t_(1,2)*t_(2,1)");
//!
//! // The same terms, one at a time.
//! let signs: Vec<_> = Automaton::new(&pair, &budget)?.terms().map(|term| term.coefficient()).collect();
//! assert_eq!(signs, [1, 1, -1]);
//! # Ok::<(), groth::Error>(())
//! ```

mod automaton;
mod by_transition;
mod classical;
mod layers;
mod packed;
pub(crate) mod sums;
mod terms;
mod transition;
mod words;

pub use automaton::Automaton;
pub(crate) use by_transition::Transitions;
pub use classical::{Classical, Extreme, classical_part, classical_polynomial};
pub(crate) use layers::Subwords;
pub use sums::{Size, automaton_size};
pub(crate) use sums::{h_polynomial, multigraded_k_polynomial, top_excess};
pub use terms::{Term, Terms, unspecialized_grothendieck};
