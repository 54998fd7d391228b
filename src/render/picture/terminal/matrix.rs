//! A matrix as columns of one width.

use super::colour::write_coloured;
use crate::render::picture::Style;
use crate::render::picture::figure::Matrix;
use crate::render::picture::output::Output;
use crate::{Cell, Result};

/// For the neighbours that a path has in a cell: 1 above, 2 below, 4 on the left, 8 on the right.
const GLYPHS: [char; 13] = ['•', '╵', '╷', '│', '╴', '┘', '┐', ' ', '╶', '└', '┌', ' ', '─'];

pub(super) fn write(out: &mut Output, matrix: &Matrix, style: &Style) -> Result<()> {
    // The text of each cell, and whether a line goes on to its right.
    let mut grid = vec![vec![(String::new(), false); matrix.size.1]; matrix.size.0];
    let mut set = |cell: Cell, text: String, goes_right: bool| {
        let place = &mut grid[cell.row() - 1][cell.column() - 1];
        *place = (text, place.1 || goes_right);
    };
    matrix.ruled.iter().for_each(|&cell| set(cell, "·".into(), false));
    matrix.shaded.iter().for_each(|&cell| set(cell, "□".into(), false));
    for path in &matrix.paths {
        for (index, &cell) in path.iter().enumerate() {
            let side =
                |other: &Cell| match (other.row().cmp(&cell.row()), other.column() < cell.column())
                {
                    (std::cmp::Ordering::Equal, is_left) => 8 >> u8::from(is_left),
                    (order, _) => 1 << u8::from(order.is_gt()),
                };
            let sides: usize = path
                .get(index.wrapping_sub(1))
                .into_iter()
                .chain(path.get(index + 1))
                .map(side)
                .sum();
            set(cell, GLYPHS[sides].into(), sides >= 8);
        }
    }
    matrix.rings.iter().for_each(|&cell| set(cell, "◎".into(), false));
    for (cell, text) in &matrix.entries {
        let text = text.plain().replace(['_', '{', '}'], "");
        let is_marked = matrix.marked.binary_search(cell).is_ok();
        set(*cell, if is_marked { format!("[{text}]") } else { text }, false);
    }
    let width = grid.iter().flatten().map(|place| place.0.chars().count()).max().unwrap_or(1);
    for row in grid {
        let place = |(text, goes_right): (String, bool)| {
            format!("{text:^width$}{}", if goes_right { '─' } else { ' ' })
        };
        write_coloured(
            out,
            row.into_iter().map(place).collect::<String>().trim_end().to_owned(),
            style,
        )?;
    }
    matrix.legend.iter().try_for_each(|line| out.line(line))
}
