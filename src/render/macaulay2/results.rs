//! A document as a Macaulay2 hash table.

use std::io::{self, Write};

use super::{dense, list, polynomial, ring};
use crate::poly::Variable;
use crate::render::value::{Entry, Value, enclosed, keyed, plainly, separated};

/// Assigns the hash table `result`, with the keys of the JSON output.
pub(in crate::render) fn document(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    for (_, entry) in keyed(entries) {
        match entry {
            Value::Classical(g) => {
                let variables = g.variables();
                let symbols = if variables.contains(&Variable::Beta) {
                    &["beta", "x", "y"][..]
                } else {
                    &["x", "y"]
                };
                ring(out, symbols, variables, "")?;
                plainly(out, "G = ")?;
                polynomial(out, g, "S")?;
                return writeln!(out, ";");
            }
            Value::Multigraded(_, weights) => {
                let variables = (1..=*weights as u32).map(Variable::Weight);
                ring(out, &["T"], variables, ", Inverses => true, MonomialOrder => Lex")?;
            }
            _ => {}
        }
    }
    let series = entries
        .iter()
        .filter(|entry| matches!(entry.value(), Value::Series(..)))
        .map(|entry| ("hilbert_series", entry.value()));
    enclosed(
        out,
        ["result = hashTable {\n    ", ",\n    ", "\n}\n"],
        keyed(entries).chain(series),
        field,
    )
}

fn field(out: &mut dyn Write, (key, shown): (&str, &Value)) -> io::Result<()> {
    write!(out, "\"{key}\" => ")?;
    value(out, shown)
}

fn value(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Absent(_) | Value::Tableau(_) | Value::Pluses(..) => plainly(out, "null"),
        Value::Grid(table) => value(out, &Value::rows(&**table)),
        Value::Bool(holds) => plainly(out, holds),
        Value::Small(number) => plainly(out, number),
        Value::Big(number) => plainly(out, number),
        Value::Text(text) => {
            let escaped =
                text.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\"");
            write!(out, "\"{escaped}\"")
        }
        Value::Spelling(text) => value(out, &Value::Text(text.into())),
        Value::Permutation(u) => list(out, ", ", u.one_line(), plainly),
        Value::Cell(cell) => plainly(out, cell),
        Value::Vector(h) => list(out, ", ", h.coefficients(), plainly),
        Value::Indexed(_, p) => value(out, &Value::Vector(p)),
        Value::Dense(k) => dense(out, k.coefficients(), "degreesRing {1}"),
        Value::Factored(numerator, _) => dense(out, numerator.h.coefficients(), "degreesRing {1}"),
        Value::Series(numerator, dimension) => {
            plainly(out, "Divide {")?;
            dense(out, numerator.h.coefficients(), "degreesRing {1}")?;
            write!(out, ", Product {{Power {{1 - (degreesRing {{1}})_0, {}}}}}}}", dimension)
        }
        Value::Binomial(coefficients) => list(out, ", ", coefficients, plainly),
        Value::Rational(coefficients, _) => dense(out, coefficients, "QQ(monoid[getSymbol \"i\"])"),
        Value::Classical(g) => polynomial(out, g, "S"),
        Value::Multigraded(g, _) => polynomial(out, g, "S"),
        Value::List(items) => list(out, ", ", items.iter(), |out, item| value(out, &item)),
        Value::Record(fields) => {
            plainly(out, "hashTable {")?;
            separated(out, ", ", fields, |out, (key, shown)| field(out, (key, shown)))?;
            plainly(out, "}")
        }
    }
}
