//! The language and the look of a picture.

use std::path::Path;
use std::str::FromStr;

use crate::{Error, Result};

/// A language for pictures. It parses from `text`, `svg`, and `tikz` or `latex`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PictureFormat {
    /// Unicode text.
    #[default]
    Text,
    /// Unicode text with ANSI colours.
    ColouredText,
    /// An SVG file.
    Svg,
    /// A `tikzpicture`, which needs `\usepackage{tikz}` and nothing else.
    Tikz,
}

impl PictureFormat {
    /// The format that a file's extension asks for, if it asks for one.
    ///
    /// # Errors
    /// For an image format that groth does not write, such as `.png` or `.pdf`. The error says how
    /// to get it.
    pub fn of_path(path: &Path) -> Result<Option<Self>> {
        Self::named(&path.extension().unwrap_or_default().to_string_lossy())
    }

    fn named(name: &str) -> Result<Option<Self>> {
        let name = name.to_ascii_lowercase();
        let help = match name.as_str() {
            "text" | "txt" => return Ok(Some(Self::Text)),
            "svg" => return Ok(Some(Self::Svg)),
            "tikz" | "latex" | "tex" | "pgf" => return Ok(Some(Self::Tikz)),
            "png" => "write a.svg, and then run `rsvg-convert --zoom 3 a.svg -o a.png`".to_owned(),
            "pdf" | "eps" | "ps" => format!(
                "write a.svg, and then run `rsvg-convert --format {name} a.svg -o a.{name}`; for a paper, write a.tex and \\input it"
            ),
            "jpg" | "jpeg" | "gif" | "webp" | "bmp" | "tif" | "tiff" => {
                "write a.svg, and export that from an image editor".to_owned()
            }
            _ => return Ok(None),
        };
        let cause = format!("a picture is text, SVG or TikZ, and not {}", name.to_uppercase());
        Err(Error::invalid(cause).with_help(help))
    }
}

impl FromStr for PictureFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::named(name)?.ok_or_else(|| {
            Error::invalid("this is no format for a picture").with_help("choose text, svg or tikz")
        })
    }
}

/// How a [`Picture`](super::Picture) looks. By default it has all its panels, with titles and in
/// colour, and fits a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub(super) scale: f64,
    pub(super) panel: Option<usize>,
    pub(super) has_titles: bool,
    pub(super) has_colour: bool,
}

impl Default for Style {
    fn default() -> Self {
        Self { scale: 1.0, panel: None, has_titles: true, has_colour: true }
    }
}

impl Style {
    /// Multiplies the side of a cell in SVG and TikZ. Labels stay legible, so a large picture shows
    /// more of them at a larger scale.
    ///
    /// # Errors
    /// Unless the scale is between 0.01 and 100.
    pub fn with_scale(self, scale: f64) -> Result<Self> {
        if !(0.01..=100.0).contains(&scale) {
            return Err(Error::invalid("the scale must be between 0.01 and 100")
                .with_help("1 is the usual size, and 0.5 is half of it"));
        }
        Ok(Self { scale, ..self })
    }

    /// Draws only this panel, counted from 1.
    #[must_use]
    pub fn with_panel(self, panel: usize) -> Self {
        Self { panel: Some(panel), ..self }
    }

    /// Sets whether each panel has its title.
    #[must_use]
    pub fn with_titles(self, has_titles: bool) -> Self {
        Self { has_titles, ..self }
    }

    /// Sets whether there is colour. Without it the ink is black, and grids and shading are grey.
    #[must_use]
    pub fn with_colour(self, has_colour: bool) -> Self {
        Self { has_colour, ..self }
    }
}
