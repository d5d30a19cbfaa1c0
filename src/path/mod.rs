//! Whole outlines, and the SVG that spells them.

mod data;
mod outline;
mod pen;
#[cfg(feature = "svg")]
mod svg;

pub use outline::{Contour, Path, Segment};
#[cfg(feature = "svg")]
pub use svg::SvgDocument;
