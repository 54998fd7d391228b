//! A pipe dream in text. A tile is two lines high, which its two elbows need.

use super::colour::write_coloured;
use crate::render::picture::Style;
use crate::render::picture::figure::PipeDream;
use crate::render::picture::output::Output;
use crate::{Cell, Result};

const CROSSING: [&str; 2] = ["─┼──", " │  "];
const ELBOWS: [&str; 2] = ["─╯╭─", " ╭╯ "];
const ABSORBED: [&str; 2] = ["─╝╔─", " ╔╝ "];
const LAST: [&str; 2] = ["─╯", ""];

pub(super) fn write(out: &mut Output, dream: &PipeDream, style: &Style) -> Result<()> {
    let n = dream.exits.len();
    let digits = n.to_string().len();
    // Numbers of four digits are wider than a tile allows, so only every other one is written.
    let step = if digits > 3 { 2 } else { 1 };
    let numbers = (1..=n).step_by(step).map(|column| format!("{column:<0$}", 4 * step));
    out.line(format!("{:digits$}  {}", "", numbers.collect::<String>().trim_end()))?;
    for (row, exit) in (1..).zip(&dream.exits) {
        let tile = |column| match Cell::new(row, column) {
            _ if row + column > n => LAST,
            cell if dream.crosses_at(cell) => CROSSING,
            cell if dream.pluses.absorbed.contains(cell) => ABSORBED,
            _ => ELBOWS,
        };
        let tiles: Vec<_> = (1..=n + 1 - row).map(tile).collect();
        for (half, label) in [exit.to_string(), String::new()].iter().enumerate() {
            let line: String = tiles.iter().map(|tile| tile[half]).collect();
            if !line.is_empty() {
                write_coloured(out, format!("{label:>digits$} {}", line.trim_end()), style)?;
            }
        }
    }
    let absorbed = dream.pluses.absorbed.len();
    let crossings = dream.pluses.all.len() - absorbed;
    out.line(format!("┼ crossing: {crossings}   ╝╔ K-theoretic plus: {absorbed}"))
}
