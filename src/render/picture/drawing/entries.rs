//! Numbers and variables in cells.

use rustc_hash::FxHashMap;

use super::sheet::{Colour, Item, Label, Margins, Rectangle, Sheet, centre, segment};
use crate::render::picture::figure::{Board, Entry};
use crate::render::picture::label::Text;
use crate::skew::Shape;
use crate::{Cell, Result};

/// Smaller type, in points, cannot be read on paper.
const LEAST_FONT: f64 = 4.5;
/// The share of a cell's width that its entry may take.
const FILL: f64 = 0.9;
/// A figure with no longer side than this shows all its entries at the usual size, and needs no
/// margin for samples.
const SMALL_SIDE: usize = 12;

/// The side of a cell that holds this entry in 8 pt type.
pub fn roomy_cell(widest: &Text) -> f64 {
    8.0 * widest.width() / FILL
}

/// Room for the samples at the edge of a figure with these rows and columns.
pub fn margins(widest: &Text, (height, width): (usize, usize)) -> Margins {
    match height.max(width) > SMALL_SIDE {
        true => Margins { right: widest.width() + 0.3, bottom: 1.3, ..Margins::default() },
        false => Margins::default(),
    }
}

pub fn widest_number(entries: &[Entry]) -> Text {
    Text::new(entries.iter().map(|entry| entry.number).max().unwrap_or(0))
}

/// The size of type that fits the cells, if it can be read.
fn font(sheet: &Sheet, widest: &Text) -> Option<f64> {
    let font = (0.68 * sheet.scale.unit).min(FILL * sheet.scale.cell / widest.width());
    (font >= LEAST_FONT).then_some(font)
}

/// Writes each entry in its cell. If the cells are too small, only samples are written, each beside
/// a dot in its cell, and those that come first are preferred.
pub fn write<T>(
    sheet: &mut Sheet,
    shape: Option<&Shape>,
    widest: &Text,
    entries: impl Iterator<Item = (Cell, T)>,
    text: impl Fn(Cell, T) -> Text,
) -> Result<()> {
    let scale = sheet.scale;
    let label = |cell, entry, font| Label {
        text: text(cell, entry),
        colour: Colour::BLACK,
        font,
        centre: scale.at(centre(cell)),
    };
    if let Some(font) = font(sheet, widest) {
        return entries
            .into_iter()
            .try_for_each(|(cell, entry)| sheet.add(Item::Label(label(cell, entry, font))));
    }
    let font = scale.font();
    // In cells: far enough apart that the labels hide little, and each has only its own dot near.
    let spacing = ((1.5 * widest.width() + 3.0) * font / scale.cell).ceil() as usize;
    let taken: Vec<_> = sheet
        .items
        .iter()
        .filter_map(|item| match item {
            Item::Label(label) => Some(label.bounds()),
            Item::Disc(_, at, radius) => Some(Rectangle::around(*at, (0.0, 0.0)).grown(*radius)),
            _ => None,
        })
        .collect();
    // A sample keeps off the outline of a shape that has room for it inside.
    let roomy = shape.filter(|shape| shape.height().min(shape.width()) >= spacing);
    let is_inside = |area: Rectangle| {
        let cell = |x: f64, y: f64| {
            Cell::new((y / scale.cell) as usize + 1, (x / scale.cell) as usize + 1)
        };
        let corners = [cell(area.left, area.bottom), cell(area.right, area.top)];
        roomy.is_none_or(|shape| corners.iter().all(|&corner| shape.contains(corner)))
    };
    let mut chosen = FxHashMap::<_, Cell>::default();
    for (cell, entry) in entries {
        sheet.budget.poll()?;
        let square = (cell.row() / spacing + 1, cell.column() / spacing + 1);
        let around = [0, 1, 2]
            .into_iter()
            .flat_map(|i| [0, 1, 2].map(|j| (square.0 + i - 1, square.1 + j - 1)));
        let is_near = |other: &Cell| {
            other.row().abs_diff(cell.row()).max(other.column().abs_diff(cell.column())) < spacing
        };
        if chosen.contains_key(&square)
            || around.filter_map(|square| chosen.get(&square)).any(is_near)
        {
            continue;
        }
        let mut label = label(cell, entry, font);
        let (dot, size, radius) = (label.centre, label.size(), 0.17 * font);
        label.centre = (dot.0 + radius + size.0 / 2.0, dot.1 + radius + size.1 / 2.0);
        let with_dot = label.bounds().grown(2.0 * radius);
        let backing = label.bounds().grown(0.08 * font);
        if sheet.room.holds(&label.bounds())
            && is_inside(backing)
            && !taken.iter().any(|other| other.meets(&with_dot))
        {
            chosen.insert(square, cell);
            sheet.add(Item::Fill(Colour::WHITE, backing.outline().to_vec()))?;
            sheet.add(Item::Disc(Colour::BLACK, dot, radius))?;
            sheet.add(Item::Label(label))?;
        }
    }
    Ok(())
}

pub fn numbers(sheet: &mut Sheet, board: &Board, entries: &[Entry]) -> Result<()> {
    let rank = |entry: &Entry| u8::from(!entry.is_marked) + u8::from(entry.number == 0);
    let ranked =
        (0..3).flat_map(|wanted| entries.iter().filter(move |entry| rank(entry) == wanted));
    let ranked = ranked.map(|entry| (entry.cell, entry.number));
    let shape = if let Board::Skew(shape) = board { Some(shape) } else { None };
    write(sheet, shape, &widest_number(entries), ranked, |_, number| Text::new(number))
}

/// Frames the marked entries. If only samples will be written, it also draws a line wherever
/// neighbouring entries differ, so that a sample has the value of its whole region.
pub fn tableau(sheet: &mut Sheet, entries: &[Entry]) -> Result<()> {
    let scale = sheet.scale;
    if font(sheet, &widest_number(entries)).is_none() {
        let mut walls = Vec::new();
        for &Entry { cell, number, .. } in entries {
            sheet.budget.poll()?;
            let (x, y) = (cell.column() as f64, cell.row() as f64);
            let differs = |row, column| {
                let found =
                    entries.binary_search_by_key(&Cell::new(row, column), |entry| entry.cell);
                found.is_ok_and(|index| entries[index].number != number)
            };
            if differs(cell.row(), cell.column() + 1) {
                walls.extend(segment((x, y - 1.0), (x, y)));
            }
            if differs(cell.row() + 1, cell.column()) {
                walls.extend(segment((x - 1.0, y), (x, y)));
            }
        }
        sheet.stroke(scale.thin(Colour::BLACK), walls)?;
    }
    let marked = entries.iter().filter(|entry| entry.is_marked).map(|entry| entry.cell);
    if !scale.is_detailed() {
        return sheet.shade(Colour::BLUE, marked);
    }
    let frames = marked.flat_map(|cell| Rectangle::around(centre(cell), (1.0, 1.0)).outline());
    sheet.stroke(scale.bold(Colour::BLUE), frames)
}
