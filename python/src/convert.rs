//! The library's values as Python's.

use std::collections::HashMap;

use groth::front::Value;
use groth::poly::{Polynomial, Variable};
use groth::{BigInt, BigUint, Cell};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyBytes, PyDict, PyInt, PyList, PyTuple};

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

pub type Point = (usize, usize);

pub fn point(cell: Cell) -> Point {
    (cell.row(), cell.column())
}

/// A `dict` from monomials, as tuples of `(name, exponent)`, to coefficients, in canonical order.
pub struct Terms(pub Polynomial);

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
        let terms = PyDict::new(py);
        let mut known = HashMap::new();
        for (monomial, coefficient) in py.detach(|| self.0.sorted_terms()) {
            py.check_signals()?;
            for &power in monomial.powers() {
                if let std::collections::hash_map::Entry::Vacant(slot) = known.entry(power) {
                    slot.insert((name(power.0), power.1).into_pyobject(py)?);
                }
            }
            let powers = monomial.powers().iter().map(|power| &known[power]);
            terms.set_item(PyTuple::new(py, powers)?, Int(coefficient.clone()))?;
        }
        Ok(terms)
    }
}

/// A [`Value`] on its way from the thread that found it to the interpreter.
pub enum Datum {
    None,
    Bool(bool),
    Int(BigInt),
    Text(String),
    Terms(Polynomial),
    /// A cell, or a fraction.
    Two(BigInt, BigInt),
    List(Vec<Self>),
    Dict(Vec<(&'static str, Self)>),
}

impl Datum {
    pub fn record<'a, 'b: 'a>(all: impl Iterator<Item = (&'static str, &'a Value<'b>)>) -> Self {
        Self::Dict(all.map(|(key, value)| (key, Self::of(value))).collect())
    }

    pub fn of(value: &Value) -> Self {
        let integers = |all: &[BigInt]| Self::List(all.iter().cloned().map(Self::Int).collect());
        match value {
            Value::Absent(_) | Value::Tableau(_) | Value::Pluses(..) => Self::None,
            Value::Bool(holds) => Self::Bool(*holds),
            Value::Small(number) => Self::Int((*number).into()),
            Value::Big(number) => Self::Int(number.as_ref().clone().into()),
            Value::Text(text) => Self::Text(text.to_string()),
            Value::Spelling(text) => Self::Text(text.clone()),
            Value::Permutation(u) => {
                Self::List(u.one_line().iter().map(|&entry| Self::Int(entry.into())).collect())
            }
            Value::Cell(cell) => Self::Two(cell.row().into(), cell.column().into()),
            Value::Vector(dense) => integers(dense.coefficients()),
            Value::Dense(dense) => integers(dense.coefficients()),
            Value::Indexed(_, dense) => integers(dense.coefficients()),
            Value::Series(top, _) | Value::Factored(top, _) => integers(top.h.coefficients()),
            Value::Binomial(coefficients) => integers(coefficients),
            Value::Rational(all, _) => Self::List(
                all.iter()
                    .map(|c| Self::Two(c.numerator().clone(), c.denominator().clone()))
                    .collect(),
            ),
            Value::Classical(sparse) => Self::Terms((*sparse).clone()),
            Value::Multigraded(sparse, _) => Self::Terms(sparse.clone()),
            Value::Grid(table) => Self::of(&Value::rows(&**table)),
            Value::List(items) => Self::List(items.iter().map(|item| Self::of(&item)).collect()),
            Value::Record(fields) => Self::record(fields.iter().map(|(key, field)| (*key, field))),
        }
    }
}

impl<'py> IntoPyObject<'py> for Datum {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        match self {
            Self::None => Ok(py.None().into_bound(py)),
            Self::Bool(holds) => holds.into_bound_py_any(py),
            Self::Int(number) => Int(number).into_pyobject(py),
            Self::Text(text) => text.into_bound_py_any(py),
            Self::Terms(polynomial) => Terms(polynomial).into_bound_py_any(py),
            Self::Two(first, second) => (Int(first), Int(second)).into_bound_py_any(py),
            Self::List(items) => List(items).into_bound_py_any(py),
            Self::Dict(fields) => Ok(fields.into_py_dict(py)?.into_any()),
        }
    }
}
