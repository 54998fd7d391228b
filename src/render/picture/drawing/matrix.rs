//! A matrix with its shaded cells, entries, blocks and paths.

use super::sheet::{Colour, Item, Rectangle, Sheet, blocks, centre, polyline};
use super::{boxes, entries};
use crate::render::picture::figure::Matrix;
use crate::{Cell, Result};

const PALE: Colour = Colour(242, 242, 242);

fn around([first, last]: [Cell; 2]) -> Rectangle {
    let (left, top) = (first.column() as f64 - 1.0, first.row() as f64 - 1.0);
    Rectangle { left, top, right: last.column() as f64, bottom: last.row() as f64 }
}

pub fn draw(sheet: &mut Sheet, matrix: &Matrix) -> Result<()> {
    let scale = sheet.scale;
    sheet.shade(PALE, matrix.ruled.iter().copied())?;
    sheet.shade(Colour::SHADE, matrix.shaded.iter().copied())?;
    for cells in [&matrix.shaded, &matrix.ruled].into_iter().filter(|_| scale.is_ruled()) {
        let areas = blocks(cells.iter().copied(), sheet.budget)?;
        sheet.stroke(scale.grid(), areas.into_iter().flat_map(boxes::ruled))?;
    }
    let whole = around([Cell::new(1, 1), Cell::new(matrix.size.0, matrix.size.1)]);
    sheet.stroke(scale.outline(), whole.outline())?;
    let outline = |corners| around(corners).outline();
    sheet.stroke(scale.thin(Colour::RED), matrix.frames.iter().copied().flat_map(outline))?;
    sheet.stroke(
        scale.bold(Colour::RED),
        matrix.marked.iter().flat_map(|&cell| outline([cell; 2])),
    )?;
    for path in &matrix.paths {
        sheet.stroke(scale.bold(Colour::BLUE), polyline(path.iter().copied().map(centre)))?;
        for &end in path.first().into_iter().chain(path.last()) {
            sheet.add(Item::Disc(
                Colour::BLUE,
                scale.at(centre(end)),
                (0.14 * scale.unit).max(0.7),
            ))?;
        }
    }
    sheet.ring(Colour::RED, &matrix.rings, 0.3)?;
    let texts = || matrix.entries.iter().map(|(cell, text)| (*cell, text));
    let holds = |cell: Cell| cell.row() <= matrix.size.0 && cell.column() <= matrix.size.1;
    entries::write(sheet, &holds, &matrix.widest_entry(), texts, |_, text| text.clone())
}
