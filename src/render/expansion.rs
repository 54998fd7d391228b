//! The terms of an expansion, streamed in any format.
//!
//! Successive terms share a beginning, so only the rest of each line is built again.

use std::io::{self, Write};

use super::syntax::for_each_term;
use super::{Format, json, latex, macaulay2, text};
use crate::Coordinates;
use crate::hilbert::Expansion;

/// Output is handed on in pieces of about this size, which a pipe takes at once.
const CHUNK: usize = 60_000;

/// Room for a separator and the name of any cell, so that names are copied at one fixed size.
const NAME_BYTES: usize = 32;

/// Writes the terms, with the cells of each in order and renamed by `coordinates`. Its memory
/// does not grow with their number. For Macaulay2, more than 24 terms are written as nested sums of
/// products, which load far sooner.
///
/// # Errors
/// If `out` fails.
pub fn write_expansion(
    expansion: &Expansion,
    coordinates: &Coordinates,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    write_terms((expansion, coordinates), "", format, out)
}

/// The same, with further keys for JSON, each after its comma.
pub(crate) fn write_terms(
    (expansion, coordinates): (&Expansion, &Coordinates),
    more_keys: &str,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let syntax = match format {
        Format::Json => json::expansion(expansion, more_keys),
        Format::Latex => latex::require_room(expansion).map(|()| latex::expansion(expansion))?,
        Format::Macaulay2 => return macaulay2::expansion(out, expansion, coordinates),
        _ => text::expansion(expansion),
    };
    let names = expansion.walk().cells().iter().map(|&cell| {
        let (cell, [open, close]) = (coordinates.rename(cell), syntax.cell);
        let name = match cell.column() {
            0 => format!("{}{open}{}{close}", syntax.times, cell.row()),
            column => format!("{}{open}{},{column}{close}", syntax.times, cell.row()),
        };
        let mut bytes = [0; NAME_BYTES];
        bytes[..name.len()].copy_from_slice(name.as_bytes());
        Name { bytes, length: name.len() as u32, row: cell.row() as u32 }
    });
    let mut line = Line { names: names.collect(), bytes: Vec::new(), rows: Vec::new() };

    let mut chunk = syntax.header.into_bytes();
    let mut index = 0;
    for_each_term(expansion, |cells, shared, is_negative| {
        let product = line
            .update(cells, shared)
            .get(syntax.times.len()..)
            .filter(|product| !product.is_empty());
        if index > 0 {
            let at_break = syntax.break_every.filter(|every| index % every.0 == 0);
            chunk.extend_from_slice(at_break.map_or(syntax.between, |every| every.1).as_bytes());
        }
        let signs = [if index == 0 { syntax.first } else { syntax.signs[0] }, syntax.signs[1]];
        chunk.extend_from_slice(signs[usize::from(is_negative)].as_bytes());
        chunk.extend_from_slice(product.unwrap_or(syntax.one.as_bytes()));
        chunk.extend_from_slice(syntax.end.as_bytes());
        if chunk.len() >= CHUNK {
            out.write_all(&chunk)?;
            chunk.clear();
        }
        index += 1;
        Ok(())
    })?;
    out.write_all(&chunk)?;
    out.write_all(syntax.footer.as_bytes())
}

struct Name {
    bytes: [u8; NAME_BYTES],
    length: u32,
    row: u32,
}

/// The product of the current cells.
struct Line {
    names: Vec<Name>,
    bytes: Vec<u8>,
    /// Where each row of cells starts, among the cells and among the bytes.
    rows: Vec<(usize, usize)>,
}

impl Line {
    /// Cells come in reading order, so each row is written backwards, and the row in which the
    /// shared cells end is written again.
    fn update(&mut self, taken: &[u32], shared: usize) -> &[u8] {
        let (mut start, mut end) = (0, 0);
        while let Some(row) = self.rows.pop() {
            if row.0 < shared {
                (start, end) = row;
                break;
            }
        }
        if self.bytes.len() < NAME_BYTES * taken.len() {
            self.bytes.resize(NAME_BYTES * taken.len(), 0);
        }
        let names = self.names.as_slice();
        for row in taken[start..].chunk_by(|&a, &b| names[a as usize].row == names[b as usize].row)
        {
            self.rows.push((start, end));
            start += row.len();
            for name in row.iter().rev().map(|&cell| &names[cell as usize]) {
                self.bytes[end..end + NAME_BYTES].copy_from_slice(&name.bytes);
                end += name.length as usize;
            }
        }
        &self.bytes[..end]
    }
}
