//! The marks of ink in one panel.
//!
//! A point is (x, y) from the upper left corner of the figure, with y growing downwards. Items
//! hold lengths in TeX points; the methods of [`Sheet`] take them in cells.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::render::picture::label::Text;
use crate::{Budget, Cell, Result};

/// The room for a figure's labels on each side, in ems.
#[derive(Clone, Copy, Default)]
pub struct Margins {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub type Point = (f64, f64);

/// In smaller cells, in points, a plus or a ring is a blot, and the cell is filled instead.
const LEAST_DETAILED_CELL: f64 = 4.0;
/// With smaller cells, a grid is a grey wash.
const LEAST_RULED_CELL: f64 = 2.5;
/// The smallest type of a label, in points: LaTeX's `\tiny` at 11 pt.
const LEAST_FONT: f64 = 6.0;
/// TikZ takes quadratic time in the length of a path, so separate pieces are split into items of
/// about this many steps.
const STEPS_PER_ITEM: usize = 200;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    pub const BLACK: Self = Self(0, 0, 0);
    pub const GREY: Self = Self(153, 153, 153);
    pub const SHADE: Self = Self(221, 221, 221);
    pub const WHITE: Self = Self(255, 255, 255);
    pub const BLUE: Self = Self(6, 69, 212);
    pub const RED: Self = Self(208, 16, 16);
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Move(Point),
    Line(Point),
    /// A cubic: two control points, and the end.
    Curve(Point, Point, Point),
    Close,
}

impl Step {
    fn scaled(self, by: f64) -> Self {
        let scale = |(x, y): Point| (x * by, y * by);
        match self {
            Self::Move(to) => Self::Move(scale(to)),
            Self::Line(to) => Self::Line(scale(to)),
            Self::Curve(a, b, to) => Self::Curve(scale(a), scale(b), scale(to)),
            Self::Close => Self::Close,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Item {
    Stroke(Pen, Vec<Step>),
    Fill(Colour, Vec<Step>),
    Ring(Pen, Point, f64),
    Disc(Colour, Point, f64),
    Label(Label),
}

#[derive(Clone, Debug)]
pub struct Label {
    pub text: Text,
    pub colour: Colour,
    /// The size of the type.
    pub font: f64,
    /// The centre of its box.
    pub centre: Point,
}

impl Label {
    /// The width and the height of its box.
    pub fn size(&self) -> Point {
        let (height, depth) = self.text.height_and_depth();
        (self.text.width() * self.font, (height + depth) * self.font)
    }

    pub fn bounds(&self) -> Rectangle {
        Rectangle::around(self.centre, self.size())
    }

    /// The middle of its baseline.
    pub fn anchor(&self) -> Point {
        (self.centre.0, self.bounds().bottom - self.text.height_and_depth().1 * self.font)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rectangle {
    pub fn around((x, y): Point, (width, height): Point) -> Self {
        let (dx, dy) = (width / 2.0, height / 2.0);
        Self { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy }
    }

    pub fn grown(self, by: f64) -> Self {
        let Self { left, top, right, bottom } = self;
        Self { left: left - by, top: top - by, right: right + by, bottom: bottom + by }
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub fn holds(&self, other: &Self) -> bool {
        self.left <= other.left
            && other.right <= self.right
            && self.top <= other.top
            && other.bottom <= self.bottom
    }

    /// Its point that is nearest to this one.
    pub fn nearest(&self, (x, y): Point) -> Point {
        (x.clamp(self.left, self.right), y.clamp(self.top, self.bottom))
    }

    pub fn distance(&self, point: Point) -> f64 {
        let nearest = self.nearest(point);
        (nearest.0 - point.0).hypot(nearest.1 - point.1)
    }

    pub fn outline(self) -> [Step; 5] {
        let Self { left, top, right, bottom } = self;
        let [b, c, d] = [(right, top), (right, bottom), (left, bottom)].map(Step::Line);
        [Step::Move((left, top)), b, c, d, Step::Close]
    }
}

/// The two lengths, in points, from which all sizes follow.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    /// The side of a cell.
    pub cell: f64,
    /// What pens and type are measured in: the same, unless cells were widened for their entries.
    pub unit: f64,
}

impl Scale {
    pub fn font(self) -> f64 {
        (0.6 * self.unit).max(LEAST_FONT)
    }

    pub fn title_font(self) -> f64 {
        (0.7 * self.unit).max(1.4 * LEAST_FONT)
    }

    pub fn is_detailed(self) -> bool {
        self.cell >= LEAST_DETAILED_CELL
    }

    pub fn is_ruled(self) -> bool {
        self.cell >= LEAST_RULED_CELL
    }

    pub fn grid(self) -> Pen {
        Pen { colour: Colour::GREY, width: 0.03 * self.unit }
    }

    pub fn thin(self, colour: Colour) -> Pen {
        Pen { colour, width: self.width(0.045, 0.3) }
    }

    pub fn bold(self, colour: Colour) -> Pen {
        Pen { colour, width: self.width(0.11, 0.6) }
    }

    pub fn outline(self) -> Pen {
        Pen { colour: Colour::BLACK, width: (0.065 * self.unit).max(0.4) }
    }

    /// For a line that leads to a label.
    pub fn pointer(self, colour: Colour) -> Pen {
        Pen { colour, width: 0.045 * self.font() }
    }

    /// A share of the unit, or else `least` points, as long as neighbouring lines stay apart.
    fn width(self, share: f64, least: f64) -> f64 {
        (share * self.unit).max(least.min(0.3 * self.cell))
    }

    /// A point in cells, in points.
    pub fn at(self, (x, y): Point) -> Point {
        (x * self.cell, y * self.cell)
    }
}

pub struct Sheet<'a> {
    pub scale: Scale,
    /// The figure with its margins. No label may leave it.
    pub room: Rectangle,
    pub items: Vec<Item>,
    /// The memory of this sheet and those before it.
    pub bytes: usize,
    pub budget: &'a Budget,
}

impl Sheet<'_> {
    pub fn add(&mut self, item: Item) -> Result<()> {
        self.bytes += 2 * size_of::<Item>();
        if let Item::Stroke(_, steps) | Item::Fill(_, steps) = &item {
            self.bytes += steps.capacity() * size_of::<Step>();
        }
        self.items.push(item);
        self.budget.fit_so_far("the picture", self.bytes)
    }

    fn add_steps(
        &mut self,
        steps: impl IntoIterator<Item = Step>,
        item: impl Fn(Vec<Step>) -> Item,
    ) -> Result<()> {
        let mut batch = Vec::new();
        for step in steps {
            if matches!(step, Step::Move(_)) && batch.len() >= STEPS_PER_ITEM {
                self.add(item(batch.clone()))?;
                batch.clear();
            }
            batch.push(step.scaled(self.scale.cell));
        }
        if batch.is_empty() { Ok(()) } else { self.add(item(batch)) }
    }

    pub fn stroke(&mut self, pen: Pen, steps: impl IntoIterator<Item = Step>) -> Result<()> {
        self.add_steps(steps, |steps| Item::Stroke(pen, steps))
    }

    pub fn fill(&mut self, colour: Colour, areas: &[Rectangle]) -> Result<()> {
        self.add_steps(areas.iter().flat_map(|area| area.outline()), |steps| {
            Item::Fill(colour, steps)
        })
    }

    /// Fills cells, which are in order.
    pub fn shade(&mut self, colour: Colour, cells: impl IntoIterator<Item = Cell>) -> Result<()> {
        self.fill(colour, &blocks(cells, self.budget)?)
    }

    /// Rings cells, or puts a square in them if they are too small for that.
    pub fn ring(&mut self, colour: Colour, cells: &[Cell], radius: f64) -> Result<()> {
        let scale = self.scale;
        if !scale.is_detailed() {
            let square = |&cell| Rectangle::around(centre(cell), (2.2 * radius, 2.2 * radius));
            return self.fill(colour, &cells.iter().map(square).collect::<Vec<_>>());
        }
        cells.iter().try_for_each(|&cell| {
            self.add(Item::Ring(scale.thin(colour), scale.at(centre(cell)), radius * scale.cell))
        })
    }
}

pub fn centre(cell: Cell) -> Point {
    (cell.column() as f64 - 0.5, cell.row() as f64 - 0.5)
}

pub fn segment(from: Point, to: Point) -> [Step; 2] {
    [Step::Move(from), Step::Line(to)]
}

/// A line through these points, with a step only where it turns.
pub fn polyline(points: impl IntoIterator<Item = Point>) -> impl Iterator<Item = Step> {
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        if let [.., a, b] = kept[..]
            && (b.0 - a.0) * (point.1 - b.1) == (b.1 - a.1) * (point.0 - b.0)
        {
            kept.pop();
        }
        kept.push(point);
    }
    let step = |(index, point)| if index == 0 { Step::Move(point) } else { Step::Line(point) };
    kept.into_iter().enumerate().map(step)
}

/// Few rectangles that tile the cells, which are in order: the runs in each row, each joined to an
/// equal run just above it.
pub fn blocks(cells: impl IntoIterator<Item = Cell>, budget: &Budget) -> Result<Vec<Rectangle>> {
    let mut runs: Vec<(usize, Range<usize>)> = Vec::new();
    for cell in cells {
        budget.poll()?;
        match runs.last_mut() {
            Some((row, run)) if *row == cell.row() && run.end + 1 == cell.column() => run.end += 1,
            _ => runs.push((cell.row(), cell.column() - 1..cell.column())),
        }
    }
    let (mut blocks, mut latest) = (Vec::<Rectangle>::new(), BTreeMap::<_, usize>::new());
    for (row, run) in runs {
        budget.poll()?;
        let [left, top, right, bottom] = [run.start, row - 1, run.end, row].map(|x| x as f64);
        match latest.get(&(run.start, run.end)) {
            Some(&above) if blocks[above].bottom == top => blocks[above].bottom = bottom,
            _ => {
                latest.insert((run.start, run.end), blocks.len());
                blocks.push(Rectangle { left, top, right, bottom });
            }
        }
    }
    Ok(blocks)
}
