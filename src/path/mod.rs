//! Whole outlines, and the SVG path data that spells them.

mod data;
mod outline;

pub use outline::{Contour, Path, Segment};
