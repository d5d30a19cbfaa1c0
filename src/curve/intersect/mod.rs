//! Where curves meet each other, lines and themselves.

mod exact;
mod family;
mod filter;
mod line;
mod meeting;
pub(super) mod operand;
mod outcome;
mod queries;
mod straight;

pub use family::IntersectionEnclosure;
pub use line::Line;
pub use outcome::{Intersection, IntersectionKind, Intersections, Overlap};
