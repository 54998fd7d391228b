//! The table of a batch as a `tabular`.

use std::io::{self, Write};

use super::math::{Math, RAGGED};
use super::words::{escaped, typeset};
use crate::render::table::{Column, Table};
use crate::render::value::Value;

/// A column with a longer cell is set as paragraphs.
const MAX_UNBROKEN: usize = 36;

/// About as many characters fit across an article, before a paragraph, and between two columns.
const LINE_WIDTH: usize = 62;
const INDENT: usize = 3;
const GAP: usize = 2;

/// A column of paragraphs is no narrower, even if the table then passes the margin.
const LEAST_WIDTH: usize = 12;

/// As `\raggedright`, which would take the meaning of `\\` from the table.
const RAGGED_CELL: &str = "\\rightskip=0pt plus 1fil\\relax ";

/// About as many lines fit on a page. A longer table goes on in another `tabular`.
const MAX_LINES: usize = 38;

/// The bytes of a notation, which is one line of source.
const MAX_NOTATION: usize = 1000;

/// A longer heading takes two lines.
const MAX_HEADING: usize = 12;

/// About the characters that this source prints. A command counts as one.
fn width(source: &str) -> usize {
    let mut is_in_a_command = false;
    let is_printed = |c: &char| {
        let ends_a_command = is_in_a_command && *c == ' ';
        is_in_a_command = *c == '\\' || is_in_a_command && c.is_ascii_alphabetic();
        *c == '\\' || !is_in_a_command && !ends_a_command && !"{}$^_%\n".contains(*c)
    };
    source.replace("\\allowbreak", "").chars().filter(is_printed).count()
}

/// The notation of an input, unless a term of it is too long to stay on one line; or else what was typed.
pub(in crate::render) fn input(typed: &str, notation: Option<String>) -> String {
    let fits = |formula: &String| {
        formula.len() <= MAX_NOTATION
            && formula.split(" + ").all(|term| width(term) <= MAX_UNBROKEN)
    };
    match notation.filter(fits) {
        Some(formula) => format!("${formula}$"),
        None => format!("\\texttt{{{}}}", escaped(typed)),
    }
}

/// A short value needs no places to break.
pub(in crate::render) fn cell(value: &Value) -> io::Result<String> {
    let mut bytes = Vec::new();
    match value {
        // A fraction would take two lines.
        Value::Series(numerator, dimension) => {
            let mut math = Math::new(&mut bytes);
            math.quotient(numerator, *dimension)?;
            math.finish()?;
        }
        _ => super::value(&mut bytes, value)?,
    }
    let source = String::from_utf8_lossy(&bytes);
    let formula = source.strip_prefix(RAGGED[0]).and_then(|rest| rest.strip_suffix(RAGGED[1]));
    let formula = formula.unwrap_or(&source);
    if width(formula) > MAX_UNBROKEN || !formula.starts_with('$') {
        return Ok(formula.to_owned());
    }
    Ok(formula.replace('\n', " ").replace("\\allowbreak ", "").replace("\\allowbreak", ""))
}

/// A label in one line, or in two.
fn lines_of(label: &str) -> Vec<&str> {
    let gaps = label.match_indices(' ').map(|gap| gap.0).filter(|_| label.len() > MAX_HEADING);
    let middle = gaps.min_by_key(|gap| gap.abs_diff(label.len() / 2));
    middle.map_or(vec![label], |gap| vec![&label[..gap], &label[gap + 1..]])
}

fn heading(label: &str) -> String {
    let set = |words: &str| match words {
        "mu" => "$\\mu$".to_owned(),
        _ => typeset(words).replace("-Macaulay", "--Macaulay").replace("-Lusztig", "--Lusztig"),
    };
    match lines_of(label)[..] {
        [first, second] => format!("\\shortstack{{\\strut {}\\\\{}}}", set(first), set(second)),
        _ => set(label),
    }
}

/// The characters across each column of paragraphs. These share what the others leave of a line.
fn paragraph_width(columns: &[Column]) -> usize {
    let (broken, others): (Vec<_>, Vec<_>) =
        columns.iter().partition(|column| column.width > MAX_UNBROKEN);
    let with_its_heading = |column: &Column| {
        lines_of(&column.heading).into_iter().map(str::len).fold(column.width, usize::max)
    };
    let used =
        INDENT + others.into_iter().map(with_its_heading).sum::<usize>() + GAP * columns.len();
    (LINE_WIDTH.saturating_sub(used) / broken.len().max(1)).max(LEAST_WIDTH)
}

pub(in crate::render) fn write(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let columns = table.columns(width)?;
    let across = paragraph_width(&columns);
    let alignment = |column: &Column| match column.has_only_numbers {
        _ if column.width > MAX_UNBROKEN => {
            format!("p{{{:.2}\\linewidth}}", across as f64 / LINE_WIDTH as f64)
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
        let height = if longest > MAX_UNBROKEN { longest.div_ceil(across) } else { 1 };
        if used > 0 && used + height > MAX_LINES {
            write!(out, "{end}\n{start}")?;
            used = 0;
        }
        used += height;
        let cells = columns.iter().zip(cells).map(|(column, cell)| match column.width {
            ..=MAX_UNBROKEN => cell,
            _ => format!("{RAGGED_CELL}{cell}"),
        });
        writeln!(out, "{} \\\\", Vec::from_iter(cells).join(" & "))?;
    }
    write!(out, "{end}")?;
    for (number, note) in (1..).zip(&table.notes) {
        writeln!(out, "\n{{\\footnotesize\\raggedright ({number}) {}\\par}}", typeset(note))?;
    }
    Ok(())
}
