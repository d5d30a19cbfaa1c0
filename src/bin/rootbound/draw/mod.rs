//! Plots as SVG. The examples include this folder too, so it uses only `std` and the library.

mod axis;
mod panel;
mod render;
mod style;

pub(crate) use panel::{Panel, Point, centre, trace};
pub(crate) use render::figure;
pub(crate) use style::{Ink, Mark};
