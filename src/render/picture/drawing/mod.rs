//! A picture as lines, circles and labels, which SVG and TikZ both write.
//!
//! `page` sizes and arranges the panels. Each is drawn on a `sheet` by the file for its kind of
//! figure, and `callouts` places the labels that point at something.

mod boxes;
mod callouts;
mod entries;
mod ladders;
mod matrix;
mod page;
mod pipes;
mod plot;
mod sheet;
#[cfg(test)]
mod tests;

pub(super) use page::Page;
pub(super) use sheet::{Colour, Item, Label, Pen, Point, Step};
