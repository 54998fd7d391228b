//! The library's values as Python's.

use std::collections::HashMap;

use groth::hilbert::Degree;
use groth::poly::{Monomial, Polynomial, Univariate, Variable};
use groth::{BigInt, BigUint, Cell};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyDict, PyInt, PyList, PyTuple};

use crate::errors::{Result, unknown};

/// An `int`. A large one goes through bytes, to which Python's limit on digits does not apply.
pub struct Int(pub BigInt);

impl From<BigUint> for Int {
    fn from(number: BigUint) -> Self {
        Self(number.into())
    }
}

impl<'py> IntoPyObject<'py> for Int {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        if let Ok(small) = i64::try_from(&self.0) {
            return Ok(small.into_pyobject(py)?.into_any());
        }
        let bytes = PyBytes::new(py, &self.0.to_signed_bytes_le());
        let signed = [("signed", true)].into_py_dict(py)?;
        py.get_type::<PyInt>().call_method("from_bytes", (bytes, "little"), Some(&signed))
    }
}

/// A `list` that may be so long that Ctrl-C must be heard while it is made.
pub struct List<T>(pub Vec<T>);

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for List<T> {
    type Target = PyList;
    type Output = Bound<'py, PyList>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let list = PyList::empty(py);
        for item in self.0 {
            py.check_signals()?;
            list.append(item)?;
        }
        Ok(list)
    }
}

pub fn coefficients(polynomial: &Univariate) -> List<Int> {
    polynomial.coefficients().iter().cloned().map(Int).collect()
}

pub type Point = (usize, usize);

pub fn point(cell: Cell) -> Point {
    (cell.row(), cell.column())
}

pub fn points(cells: &[Cell]) -> List<Point> {
    cells.iter().copied().map(point).collect()
}

/// A `dict` from monomials, as tuples of `(name, exponent)`, to coefficients, in canonical order.
pub struct Terms(Vec<(Monomial, BigInt)>);

impl Terms {
    pub fn of(polynomial: &Polynomial, is_wanted: impl Fn(&Monomial) -> bool) -> Self {
        let terms = polynomial.sorted_terms().into_iter().filter(|term| is_wanted(term.0));
        Self(terms.map(|term| (term.0.clone(), term.1.clone())).collect())
    }
}

/// The library's name as an identifier, which Sage needs: `z_(1,2)` is `z_1_2`.
fn name(variable: Variable) -> String {
    variable.to_string().replace(['(', ')'], "").replace(',', "_")
}

impl<'py> IntoPyObject<'py> for Terms {
    type Target = PyDict;
    type Output = Bound<'py, PyDict>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        // All monomials share one object for each power.
        let (terms, mut known) = (PyDict::new(py), HashMap::new());
        for (monomial, coefficient) in self.0 {
            py.check_signals()?;
            for &power in monomial.powers() {
                if let std::collections::hash_map::Entry::Vacant(slot) = known.entry(power) {
                    slot.insert((name(power.0), power.1).into_pyobject(py)?);
                }
            }
            let powers = monomial.powers().iter().map(|power| &known[power]);
            terms.set_item(PyTuple::new(py, powers)?, Int(coefficient))?;
        }
        Ok(terms)
    }
}

/// The argument `degree=`.
#[derive(FromPyObject)]
pub enum DegreeChoice {
    Number(usize),
    Name(String),
}

pub fn degree(choice: Option<DegreeChoice>) -> Result<Degree> {
    match choice {
        None => Ok(Degree::All),
        Some(DegreeChoice::Number(degree)) => Ok(Degree::Exactly(degree)),
        Some(DegreeChoice::Name(name)) if name == "min" => Ok(Degree::Least),
        Some(DegreeChoice::Name(name)) if name == "max" => Ok(Degree::Greatest),
        Some(_) => unknown("degree", "a whole number, 'min' or 'max'"),
    }
}
