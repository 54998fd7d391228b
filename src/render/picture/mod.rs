//! Pictures of diagrams, ladders and lattice paths.

mod shapes;
mod svg;
mod terminal;
mod tikz;

use std::io::{self, Write};

use crate::ladder::{BoundaryPoint, LatticePaths, Mark, PathFamily};
use crate::skew::{Diagram, Heap, Shape};
use crate::{Budget, Ladder, Pair, Permutation, Result};

pub(super) use terminal::{pluses, tableau};

/// A language for pictures.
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

/// One drawing.
#[derive(Clone, Debug)]
enum Figure {
    Rothe(Permutation),
    Pluses(Shape, Diagram),
    Marks(Shape, Vec<Mark>),
    Paths { shape: Shape, family: PathFamily, starts: Vec<BoundaryPoint>, ends: Vec<BoundaryPoint> },
}

impl Figure {
    /// Rows and columns.
    fn size(&self) -> (usize, usize) {
        match self {
            Self::Rothe(u) => (u.size(), u.size()),
            Self::Pluses(shape, _) | Self::Marks(shape, _) | Self::Paths { shape, .. } => {
                (shape.height(), shape.width())
            }
        }
    }
}

/// A title, as plain text and as TeX.
type Title = [&'static str; 2];

/// Drawings side by side. K-theoretic pluses and unforced elbows are circled as well as coloured.
///
/// ```
/// use groth::render::{Picture, PictureFormat};
///
/// let mut text = Vec::new();
/// Picture::rothe(&groth::parse::pair("231", "213")?, &Default::default())?.write(PictureFormat::Text, &mut text)?;
/// assert!(String::from_utf8(text)?.starts_with("D(v)\n□ ●──\n□ │ ●\n●─┼─┼\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Every constructor fails if the picture, or the work before it, does not fit in the budget.
#[derive(Clone, Debug)]
pub struct Picture(Vec<(Title, Figure)>);

fn fit((height, width): (usize, usize), budget: &Budget) -> Result<()> {
    budget.fit("the picture", 200.0 * (height + 1) as f64 * (width + 1) as f64)
}

fn fit_shape(shape: &Shape, budget: &Budget) -> Result<()> {
    fit((shape.height(), shape.width()), budget)
}

impl Picture {
    /// The Rothe diagrams D(v) and D(w).
    pub fn rothe(pair: &Pair, budget: &Budget) -> Result<Self> {
        fit((pair.v().size(), 2 * pair.v().size()), budget)?;
        Ok(Self(vec![
            (["D(v)", "$D(v)$"], Figure::Rothe(pair.v().clone())),
            (["D(w)", "$D(w)$"], Figure::Rothe(pair.w().clone())),
        ]))
    }

    fn of_heap(
        title: Title,
        heap: &Heap,
        budget: &Budget,
        diagram: impl FnOnce() -> Result<Diagram>,
    ) -> Result<Self> {
        fit_shape(heap.shape(), budget)?;
        Ok(Self(vec![(title, Figure::Pluses(heap.shape().clone(), diagram()?))]))
    }

    /// D_top in R_v.
    pub fn top(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap(["D_top", "$D_{\\mathtt{top}}$"], heap, budget, || Ok(heap.top_diagram()))
    }

    /// D_zip^K in R_v.
    pub fn zip(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap(["D_zip^K", "$D_{\\mathtt{zip}}^K$"], heap, budget, || {
            Ok(heap.zip(budget)?.k_diagram().clone())
        })
    }

    /// A largest K-diagram in R_v.
    pub fn largest(heap: &Heap, budget: &Budget) -> Result<Self> {
        Self::of_heap(["a largest diagram"; 2], heap, budget, || Ok(heap.largest_diagram()))
    }

    /// The ladder with its marks.
    pub fn ladder(ladder: &Ladder, budget: &Budget) -> Result<Self> {
        fit_shape(ladder.shape(), budget)?;
        Ok(Self(vec![(
            ["the ladder"; 2],
            Figure::Marks(ladder.shape().clone(), ladder.marks().to_vec()),
        )]))
    }

    /// P_bot and P_zip, in the [minimal](Ladder::minimal) ladder.
    pub fn paths(ladder: &Ladder, budget: &Budget) -> Result<Self> {
        fit((ladder.shape().height(), 2 * ladder.shape().width()), budget)?;
        let paths = LatticePaths::new(ladder);
        let shape = paths.ladder().shape();
        let titles = match shape == ladder.shape() {
            true => [["P_bot", "$P_{\\mathtt{bot}}$"], ["P_zip", "$P_{\\mathtt{zip}}$"]],
            false => [
                ["P_bot (minimal ladder)", "$P_{\\mathtt{bot}}$ (minimal ladder)"],
                ["P_zip (minimal ladder)", "$P_{\\mathtt{zip}}$ (minimal ladder)"],
            ],
        };
        let figure = |family| Figure::Paths {
            shape: shape.clone(),
            family,
            starts: paths.h_points(),
            ends: paths.v_points(),
        };
        Ok(Self(vec![
            (titles[0], figure(paths.bottom(budget)?)),
            (titles[1], figure(paths.zip(budget)?)),
        ]))
    }

    /// Writes the picture.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write(&self, format: PictureFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            PictureFormat::Text => terminal::write(out, self, false),
            PictureFormat::ColouredText => terminal::write(out, self, true),
            PictureFormat::Svg => svg::write(out, &shapes::Canvas::new(self)),
            PictureFormat::Tikz => tikz::write(out, &shapes::Canvas::new(self)),
        }
    }
}
