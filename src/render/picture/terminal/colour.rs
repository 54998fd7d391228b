//! Lines in the colours of a terminal.

use crate::Result;
use crate::render::picture::Style;
use crate::render::picture::output::Output;

/// The characters that are coloured, with their ANSI codes.
const COLOURS: [(char, &str); 6] =
    [('╝', "1;34"), ('╔', "1;34"), ('⊕', "1;34"), ('╚', "1;31"), ('◆', "1;31"), ('◎', "1;31")];

pub(super) fn write_coloured(out: &mut Output, mut line: String, style: &Style) -> Result<()> {
    for (glyph, code) in COLOURS.into_iter().filter(|_| style.has_colour) {
        line = line.replace(glyph, &format!("\x1b[{code}m{glyph}\x1b[0m"));
    }
    out.line(line)
}
