//! The table of a batch as a `tabular`.

use std::io::{self, Write};

use super::math::RAGGED;
use super::words::{escaped, typeset};
use crate::render::table::{Column, Table};
use crate::render::value::Value;

/// A column with a longer cell is set as paragraphs.
const MAX_UNBROKEN: usize = 36;

/// The part of a line that such columns share.
const SHARED_WIDTH: f64 = 0.55;

/// About as many lines fit on a page. A longer table goes on in another `tabular`.
const MAX_LINES: usize = 38;

/// A longer heading takes two lines.
const MAX_HEADING: usize = 12;

/// About the characters that this source prints.
fn width(source: &str) -> usize {
    let mut is_in_a_command = false;
    let is_printed = |c: &char| {
        is_in_a_command = *c == '\\' || is_in_a_command && c.is_ascii_alphabetic();
        !is_in_a_command && !"{}$^_% \n".contains(*c)
    };
    source.chars().filter(is_printed).count()
}

/// The notation of an input, unless that is too long to stay on one line; or else what was typed.
pub(in crate::render) fn input(typed: &str, notation: Option<String>) -> String {
    match notation.filter(|formula| width(formula) <= MAX_UNBROKEN) {
        Some(formula) => format!("${formula}$"),
        None => format!("\\texttt{{{}}}", escaped(typed)),
    }
}

/// A short value needs no places to break.
pub(in crate::render) fn cell(value: &Value) -> io::Result<String> {
    let mut bytes = Vec::new();
    super::value(&mut bytes, value)?;
    let source = String::from_utf8_lossy(&bytes);
    let formula = source.strip_prefix(RAGGED[0]).and_then(|rest| rest.strip_suffix(RAGGED[1]));
    let formula = formula.unwrap_or(&source);
    if width(formula) > MAX_UNBROKEN || !formula.starts_with('$') {
        return Ok(source.into_owned());
    }
    Ok(formula.replace('\n', " ").replace("\\allowbreak", ""))
}

fn heading(label: &str) -> String {
    let set = |words: &str| match words {
        "mu" => "$\\mu$".to_owned(),
        _ => typeset(words).replace("-Macaulay", "--Macaulay").replace("-Lusztig", "--Lusztig"),
    };
    let gaps = label.match_indices(' ').map(|gap| gap.0).filter(|_| label.len() > MAX_HEADING);
    match gaps.min_by_key(|gap| gap.abs_diff(label.len() / 2)) {
        Some(gap) => {
            let (first, second) = (set(&label[..gap]), set(&label[gap + 1..]));
            format!("\\shortstack{{\\strut {first}\\\\{second}}}")
        }
        None => set(label),
    }
}

pub(in crate::render) fn write(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let columns = table.columns(width)?;
    let broken = columns.iter().filter(|column| column.width > MAX_UNBROKEN).count().max(1);
    let alignment = |column: &Column| match column.has_only_numbers {
        _ if column.width > MAX_UNBROKEN => {
            format!("p{{{:.2}\\linewidth}}", SHARED_WIDTH / broken as f64)
        }
        true => "r".to_owned(),
        false => "l".to_owned(),
    };
    let alignments = String::from_iter(columns.iter().map(alignment));
    let headings =
        Vec::from_iter(columns.iter().map(|column| heading(&column.heading))).join(" & ");
    let start = format!("\\begin{{tabular}}{{{alignments}}}\n\\hline\n{headings} \\\\\n\\hline\n");
    let end = "\\hline\n\\end{tabular}\n";
    write!(out, "{start}")?;
    let mut used = 0;
    for line in table.lines() {
        let cells = line?;
        let longest = cells.iter().map(|cell| width(cell)).max().unwrap_or(0);
        let height =
            if longest > MAX_UNBROKEN { (longest * broken).div_ceil(MAX_UNBROKEN) } else { 1 };
        if used > 0 && used + height > MAX_LINES {
            write!(out, "{end}\n{start}")?;
            used = 0;
        }
        used += height;
        writeln!(out, "{} \\\\", cells.join(" & "))?;
    }
    write!(out, "{end}")?;
    for (number, note) in (1..).zip(&table.notes) {
        writeln!(out, "\n{{\\footnotesize\\raggedright ({number}) {}\\par}}", typeset(note))?;
    }
    Ok(())
}
