//! LaTeX fragments. They need no package, and use inline mathematics so that TeX breaks the lines.

use std::io::{self, Write};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::syntax::{Syntax, cut_notice};
use super::text::{rational, sign};
use super::value::{Entry, Numerator, Value, enclosed, labelled, plainly, readable};
use crate::hilbert::Expansion;
use crate::poly::{Monomial, Univariate, Variable};

const COMMA: &str = ",\\allowbreak\n";

/// A longer product may not fit in a line.
const MAX_UNBROKEN_FACTORS: usize = 12;

pub(super) fn description(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    let items = labelled(entries).filter(|(_, entry)| !matches!(entry, Value::Drawing(_)));
    enclosed(
        out,
        ["\\begin{description}\n", "\n", "\n\\end{description}\n"],
        items,
        |out, (label, entry)| {
            match label {
                "v" | "w" => write!(out, "\\item[${label}$] ")?,
                _ => write!(out, "\\item[{}] ", escape(label))?,
            }
            value(out, entry)
        },
    )
}

pub(super) fn values(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    enclosed(out, ["", "\n\n", "\n"], labelled(entries), |out, (_, entry)| value(out, entry))
}

fn escape(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '^' | '~' => format!("\\{c}{{}}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '<' | '>' | '|' => format!("${c}$"),
        '[' | ']' => format!("{{{c}}}"),
        ' '..='~' => c.to_string(),
        _ => "?".to_owned(),
    });
    escaped.collect()
}

fn value(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Absent(why) => plainly(out, why),
        Value::Drawing(_) => Ok(()),
        Value::Bool(holds) => plainly(out, if *holds { "yes" } else { "no" }),
        Value::Text(text) => plainly(out, escape(text)),
        _ => enclosed(out, ["$", "", "$"], [shown], formula),
    }
}

fn formula(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Small(number) => plainly(out, number),
        Value::Big(number) => plainly(out, number),
        Value::Cell(cell) => plainly(out, cell),
        Value::Permutation(u) => write!(
            out,
            "({})",
            readable(u).replace("..", ",\\ldots,").replace(',', ",\\allowbreak ")
        ),
        Value::Vector(h) => enclosed(out, ["(", COMMA, ")"], h.coefficients(), plainly),
        Value::Dense(k) => dense(out, k),
        Value::Series(h, dimension) => {
            enclosed(out, ["\\displaystyle\\frac{", "", "}"], [h], numerator)?;
            write!(out, "{{(1-t)^{{{}}}}}", dimension)
        }
        Value::Factored(h, codimension) => {
            enclosed(out, ["(", "", ")"], [h], numerator)?;
            write!(out, "(1-t)^{{{}}}", codimension)
        }
        Value::Binomial(coefficients) => {
            let terms = coefficients.iter().enumerate().rev().filter(|term| !term.1.is_zero());
            sum(
                out,
                terms.map(|(j, c)| {
                    (c, if j == 0 { String::new() } else { format!("{{k+{j} \\choose {j}}}") })
                }),
            )
        }
        Value::Rational(coefficients) => {
            rational(out, coefficients, |size, degree| match size.split_once('/') {
                Some((above, below)) => {
                    format!("\\frac{{{above}}}{{{below}}}{}\n", power("k", degree as i64))
                }
                None => format!(
                    "{}{}\n",
                    if size == "1" && degree > 0 { "" } else { size },
                    power("k", degree as i64)
                ),
            })
        }
        Value::Classical(g) | Value::Multigraded(g, _) => {
            sum(out, g.sorted_terms().into_iter().map(|(m, c)| (c, monomial(m))))
        }
        Value::List(items) => {
            enclosed(out, ["", COMMA, "{}"], items(), |out, item| formula(out, &item))
        }
        _ => enclosed(out, ["\\mbox{", "", "}"], [shown], |out, shown| match shown {
            Value::Record(fields) => {
                enclosed(out, ["(", ", ", ")"], fields, |out, field| value(out, &field.1))
            }
            _ => value(out, shown),
        }),
    }
}

fn numerator(out: &mut dyn Write, numerator: &Numerator) -> io::Result<()> {
    if numerator.is_named { plainly(out, "h(t)") } else { dense(out, numerator.h) }
}

fn power(base: &str, exponent: i64) -> String {
    match exponent {
        0 => String::new(),
        1 => base.to_owned(),
        _ => format!("{base}^{{{exponent}}}"),
    }
}

fn monomial(monomial: &Monomial) -> String {
    let name = |variable| match variable {
        Variable::Beta => "\\beta ".to_owned(),
        Variable::T(i, j) => format!("t_{{{i},{j}}}"),
        Variable::Z(i, j) => format!("z_{{{i},{j}}}"),
        Variable::X(i) => format!("x_{{{i}}}"),
        Variable::Y(j) => format!("y_{{{j}}}"),
        Variable::Weight(i) => format!("T_{{{i}}}"),
    };
    monomial
        .powers()
        .iter()
        .map(|&(variable, exponent)| power(&name(variable), exponent.into()))
        .collect()
}

fn dense(out: &mut dyn Write, polynomial: &Univariate) -> io::Result<()> {
    sum(
        out,
        polynomial
            .coefficients()
            .iter()
            .zip((0..).map(|degree| power("t", degree)))
            .filter(|term| !term.0.is_zero()),
    )
}

/// A sum, with a new line of source after every few terms.
fn sum<'a>(
    out: &mut dyn Write,
    terms: impl Iterator<Item = (&'a BigInt, String)>,
) -> io::Result<()> {
    let mut count = 0;
    for (coefficient, factors) in terms {
        write!(
            out,
            "{}{}",
            if count % 8 == 0 && count > 0 { "\n" } else { "" },
            sign(count, coefficient.is_negative())
        )?;
        if factors.is_empty() || !coefficient.magnitude().is_one() {
            plainly(out, coefficient.magnitude())?;
        }
        plainly(out, factors)?;
        count += 1;
    }
    if count == 0 { plainly(out, 0) } else { Ok(()) }
}

pub(super) fn expansion(expansion: &Expansion) -> Syntax {
    let footer = match (expansion.is_cut(), expansion.listed()) {
        (true, _) => format!("\n+ \\cdots$ ({})\n", cut_notice(expansion)),
        (false, 0) => "0$\n".to_owned(),
        (false, _) => "$\n".to_owned(),
    };
    Syntax {
        header: "$".to_owned(),
        signs: ["\n+ ", "\n- "],
        first: "",
        cell: ["t_{", "}"],
        times: if expansion.pair().codimension() > MAX_UNBROKEN_FACTORS {
            "\\allowbreak "
        } else {
            ""
        },
        one: "1",
        end: "",
        between: "",
        break_every: None,
        footer,
    }
}
