//! LaTeX fragments that need no package, and break across lines and pages.

mod math;
pub(super) mod table;
mod tableau;
mod words;

use std::io::{self, Write};

use super::syntax::{Syntax, cut_notice};
use super::value::{Entry, Value, enclosed, labelled, plainly};
use crate::hilbert::Expansion;
use math::{MAX_UNBROKEN_FACTORS, Math, NEW_PARAGRAPH, PARAGRAPH_BYTES, RAGGED};

/// TeX holds a paragraph whole. With its usual five million words of memory, that ends somewhere
/// past 100,000 factors.
const MAX_FACTORS_IN_A_TERM: usize = 50_000;

/// A spelling of this many characters fits in a line of an article.
const MAX_UNBROKEN_SPELLING: usize = 30;

pub(super) fn description(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    let around = ["\\begin{description}\\raggedright\n", "\n", "\n\\end{description}\n"];
    enclosed(out, around, labelled(entries), |out, (label, entry)| {
        match label {
            // Without the sign, this would read as a function of the entries.
            "v" | "w" => write!(out, "\\item[${label} =$] ")?,
            _ => write!(out, "\\item[{{{}}}] ", words::typeset(label))?,
        }
        value(out, entry)
    })
}

pub(super) fn values(out: &mut dyn Write, entries: &[Entry]) -> io::Result<()> {
    enclosed(out, ["", "\n\n", "\n"], labelled(entries), |out, (_, entry)| value(out, entry))
}

fn value(out: &mut dyn Write, shown: &Value) -> io::Result<()> {
    match shown {
        Value::Absent(why) => plainly(out, why),
        Value::Bool(holds) => plainly(out, if *holds { "yes" } else { "no" }),
        Value::Text(text) => plainly(out, words::typeset(text)),
        Value::Spelling(text) => {
            // TeX holds a line of source whole, and a paragraph too.
            let mut written = 0;
            text.split_inclusive('/').try_for_each(|part| {
                let ends_a_paragraph =
                    (written + part.len()) / PARAGRAPH_BYTES > written / PARAGRAPH_BYTES;
                written += part.len();
                let end = match ends_a_paragraph {
                    _ if text.len() <= MAX_UNBROKEN_SPELLING => "",
                    true => "\\par\n",
                    false => "\\allowbreak%\n",
                };
                write!(out, "{}{end}", words::typeset(part))
            })
        }
        Value::Tableau(tableau) => tableau::numbers(out, tableau),
        Value::Pluses(title, shape, diagram) => tableau::pluses(out, title, shape, diagram),
        Value::Grid(table) => super::betti::latex(out, &**table),
        _ => {
            let mut math = Math::new(out);
            math.value(shown)?;
            math.finish()
        }
    }
}

/// No term has more factors, and a term without any counts as having one.
fn most_factors(expansion: &Expansion) -> usize {
    let top = expansion.counts().and_then(|counts| counts.by_degree().last());
    top.map_or(expansion.indices.subwords().least_degree(), |top| top.0).max(1)
}

/// Refuses terms that TeX cannot hold.
pub(super) fn require_room(expansion: &Expansion) -> io::Result<()> {
    let factors = most_factors(expansion);
    if factors <= MAX_FACTORS_IN_A_TERM || expansion.listed() == 0 {
        return Ok(());
    }
    Err(io::Error::other(format!(
        "a term has up to {factors} factors, and TeX cannot hold more than about {MAX_FACTORS_IN_A_TERM}; the other formats have no such limit"
    )))
}

pub(super) fn expansion(expansion: &Expansion) -> Syntax {
    let factors = most_factors(expansion);
    let is_long = expansion.listed().saturating_mul(factors) > MAX_UNBROKEN_FACTORS;
    let [open, close] = if is_long { RAGGED } else { ["", ""] };
    let end = match (expansion.is_cut(), expansion.listed()) {
        (true, _) => format!("\n+ \\cdots$ ({})", words::typeset(&cut_notice(expansion))),
        (false, 0) => "0$".to_owned(),
        (false, _) => "$".to_owned(),
    };
    let notice: String =
        super::syntax::word_notice(expansion).iter().map(|words| format!("% {words}\n")).collect();
    Syntax {
        header: format!("{notice}{open}$"),
        signs: ["\n+ ", "\n- "],
        first: "",
        cell: ["t_{", "}"],
        times: if factors > MAX_UNBROKEN_FACTORS { "\\allowbreak\n" } else { "" },
        one: "1",
        end: "",
        between: "",
        break_every: Some(((PARAGRAPH_BYTES / "t_{1,1}".len()).div_ceil(factors), NEW_PARAGRAPH)),
        footer: format!("{end}{close}\n"),
    }
}
