//! JSON. Numbers that can outgrow 53 bits are decimal strings.

use std::fmt::Display;
use std::io::{self, Write};

use super::syntax::Syntax;
use super::value::{Entry, Value, enclosed, fractions, keyed, plainly};
use crate::hilbert::Expansion;
use crate::poly::{Monomial, Polynomial, Variable};
use crate::variety::Indices;

const LIST: [&str; 3] = ["[", ",", "]"];

pub(super) fn document(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    object(out, keyed(entries))?;
    out.write_all(b"\n")
}

fn object<'a, 'b: 'a>(
    out: &mut dyn Write,
    fields: impl Iterator<Item = (&'static str, &'a Value<'b>)>,
) -> io::Result<()> {
    // One write for each mark and the quote after it.
    let mut before: &[u8] = b"{\"";
    for (key, field) in fields {
        out.write_all(std::mem::replace(&mut before, b",\""))?;
        out.write_all(key.as_bytes())?;
        out.write_all(b"\":")?;
        value(out, field)?;
    }
    out.write_all(if before[0] == b'{' { b"{}" } else { b"}" })
}

pub(super) fn value(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Absent(_) | Value::Tableau(_) | Value::Pluses(..) => plainly(out, "null"),
        Value::Grid(table) => value(out, &Value::rows(&**table)),
        Value::Bool(holds) => plainly(out, holds),
        Value::Small(number) => integer(out, *number),
        Value::Big(number) => quoted(out, number),
        Value::Text(text) => Ok(serde_json::to_writer(out, text)?),
        Value::Spelling(text) => Ok(serde_json::to_writer(out, text)?),
        Value::Permutation(u) => permutation(out, u.one_line()),
        Value::Cell(cell) => enclosed(out, LIST, [cell.row(), cell.column()], integer),
        Value::Vector(polynomial) => enclosed(out, LIST, polynomial.coefficients(), quoted),
        Value::Dense(polynomial) => value(out, &Value::Vector(polynomial)),
        Value::Indexed(_, polynomial) => value(out, &Value::Vector(polynomial)),
        Value::Series(numerator, _) | Value::Factored(numerator, _) => {
            value(out, &Value::Vector(numerator.h))
        }
        Value::Binomial(coefficients) => enclosed(out, LIST, coefficients, quoted),
        Value::Rational(all, threads) => {
            enclosed(out, LIST, fractions(all, *threads, false), quoted)
        }
        Value::Classical(polynomial) => classical(out, polynomial),
        Value::Multigraded(polynomial, weights) => terms(out, polynomial, |out, monomial| {
            let exponents = (1..=*weights as u32).map(|i| monomial.exponent(Variable::Weight(i)));
            enclosed(out, [",\"exponents\":[", ",", "]"], exponents, integer)
        }),
        Value::List(items) => enclosed(out, LIST, items.iter(), |out, item| value(out, &item)),
        Value::Record(fields) => object(out, fields.iter().map(|(key, field)| (*key, field))),
    }
}

fn integer(out: &mut dyn Write, number: impl itoa::Integer) -> io::Result<()> {
    out.write_all(itoa::Buffer::new().format(number).as_bytes())
}

/// A batch spends a tenth of its time here if each entry is a write of its own.
fn permutation(out: &mut dyn Write, entries: &[usize]) -> io::Result<()> {
    let mut text = Vec::with_capacity(4 * entries.len() + 2);
    text.push(b'[');
    for &entry in entries {
        itoa::Buffer::new().format(entry).bytes().for_each(|digit| text.push(digit));
        text.push(b',');
    }
    text.pop_if(|last| *last == b',');
    text.push(b']');
    out.write_all(&text)
}

fn quoted(out: &mut dyn Write, number: impl Display) -> io::Result<()> {
    write!(out, "\"{number}\"")
}

fn terms(
    out: &mut dyn Write,
    polynomial: &Polynomial,
    rest: impl Fn(&mut dyn Write, &Monomial) -> io::Result<()>,
) -> io::Result<()> {
    enclosed(out, LIST, polynomial.sorted_terms(), |out, (monomial, coefficient)| {
        write!(out, "{{\"coefficient\":\"{coefficient}\"")?;
        rest(out, monomial)?;
        out.write_all(b"}")
    })
}

fn classical(out: &mut dyn Write, polynomial: &Polynomial) -> io::Result<()> {
    let has_beta = polynomial.terms().any(|(monomial, _)| monomial.exponent(Variable::Beta) != 0);
    terms(out, polynomial, |out, monomial| {
        let mut lists = [Vec::new(), Vec::new()];
        for &(variable, exponent) in monomial.powers() {
            if let Variable::X(index) | Variable::Y(index) = variable {
                let list = &mut lists[usize::from(variable != Variable::X(index))];
                list.resize((index as usize).saturating_sub(1), 0);
                list.push(exponent);
            }
        }
        let [x, y] = lists;
        enclosed(out, [",\"x\":[", ",", "]"], x, integer)?;
        enclosed(out, [",\"y\":[", ",", "]"], y, integer)?;
        if has_beta {
            write!(out, ",\"beta\":{}", monomial.exponent(Variable::Beta))
        } else {
            Ok(())
        }
    })
}

/// `more` are further keys of its input, each after its comma.
pub(super) fn expansion(expansion: &Expansion, more: &str) -> Syntax {
    let (heading, cell) = match &expansion.indices {
        Indices::Permutations(pair) => {
            (format!(r#""v":[{}],"w":[{}]"#, pair.v(), pair.w()), ["[", "]"])
        }
        Indices::Words(pair) => {
            let [v, w] = [&pair.word, &pair.group.frame.word(pair.w)]
                .map(|word| super::plain(&pair.group.listed(word)).unwrap_or_default());
            let (group, word) = (&pair.group, crate::weyl::spelled(&pair.word));
            (format!(r#""type":"{group}","v":{v},"w":{w},"word":"{word}""#), ["", ""])
        }
    };
    let is_cut = expansion.is_cut();
    let total =
        expansion.counts().map_or("null".to_owned(), |counts| format!("\"{}\"", counts.total()));
    Syntax {
        header: format!(r#"{{{heading}{more},"term_count":{total},"truncated":{is_cut},"terms":["#),
        signs: [r#"{"coefficient":"1","cells":["#, r#"{"coefficient":"-1","cells":["#],
        first: r#"{"coefficient":"1","cells":["#,
        cell,
        times: ",",
        one: "",
        end: "]}",
        between: ",",
        break_every: None,
        footer: "]}\n".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_document_without_keys_is_an_empty_object() {
        let mut text = Vec::new();
        super::document(&mut text, &[]).unwrap();
        assert_eq!(text, b"{}\n");
    }
}
