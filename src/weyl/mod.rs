//! Weyl groups of the types A to G and their products, on Bourbaki's nodes.
//!
//! An element x is held as the weight xρ, and a coset as the image of another dominant weight. Nodes
//! count from 0 here, and from 1 wherever users see them.

mod cosets;
mod frame;
mod group;
mod interval;
mod pair;
mod signed;

pub(crate) use cosets::Cosets;
pub(crate) use frame::{Element, Frame, Weight, nodes, with_frame};
pub(crate) use group::{Group, MAX_RANK, Root};
pub(crate) use pair::{WordPair, spelled};
