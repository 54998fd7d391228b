//! The nested form has the value of the terms, at a random point modulo 2⁶⁴.

use std::iter::Peekable;
use std::num::Wrapping;
use std::str::Chars;

use fastrand::Rng;

use super::add_in_parts;
use crate::hilbert::{Degree, Expansion};
use crate::{Budget, parse};

type Value = Wrapping<u64>;

fn sum(text: &mut Peekable<Chars>) -> Value {
    let mut total = Wrapping(0);
    while text.peek().is_some_and(|&next| next != ')') {
        let is_negative = text.next_if(|next| "+-".contains(*next)) == Some('-');
        let mut product = factor(text);
        while text.next_if_eq(&'*').is_some() {
            product *= factor(text);
        }
        total += if is_negative { -product } else { product };
    }
    text.next();
    total
}

fn factor(text: &mut Peekable<Chars>) -> Value {
    if text.next_if_eq(&'(').is_some() {
        return sum(text);
    }
    let digits: String = std::iter::from_fn(|| text.next_if(char::is_ascii_digit)).collect();
    Wrapping(digits.parse().unwrap())
}

#[test]
fn parts_of_any_size_add_up_to_the_expansion() {
    let mut rng = Rng::with_seed(93);
    for (v, w) in
        [("1", "1"), ("654321", "132546"), ("567891234", "125673489"), ("7654321", "1432765")]
    {
        let pair = parse::pair(v, w).unwrap();
        let expansion = Expansion::new(&pair, Degree::All, None, &Budget::default()).unwrap();
        let cells = expansion.walk().cells();
        // Odd values have no product that vanishes.
        let values: Vec<_> = cells.iter().map(|_| Wrapping(rng.u64(..) | 1)).collect();
        let value_of = |cell| values[cells.iter().position(|&other| other == cell).unwrap()];
        let terms = expansion.terms().map(|term| {
            let product: Value = term.cells().iter().copied().map(value_of).product();
            product * Wrapping(term.coefficient() as u64)
        });
        let expected: Value = terms.sum();
        let names: Vec<_> = values.iter().map(Value::to_string).collect();
        for bytes in [1, 10_000, usize::MAX] {
            let mut text = Vec::new();
            add_in_parts(&mut text, &expansion, &names, bytes).unwrap();
            let text = String::from_utf8(text).unwrap().replace([' ', '\n'], "");
            assert_eq!(sum(&mut text.chars().peekable()), expected, "{v} {w} {bytes}");
        }
    }
}
