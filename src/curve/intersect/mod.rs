//! Intersections, nearest points and winding numbers.

mod exact;
mod family;
mod filter;
mod line;
mod nearest;
mod operand;
mod outcome;
mod queries;
mod vector;
mod winding;

pub use family::IntersectionEnclosure;
pub use line::Line;
pub use nearest::{Nearest, NearestPoint};
pub use outcome::{Intersection, IntersectionKind, Intersections, Overlap};
pub use winding::{Winding, winding_number, winding_number_within};
