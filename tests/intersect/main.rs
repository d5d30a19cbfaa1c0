//! Intersections, nearest points and winding numbers against exact `rug` arithmetic.

#[path = "../oracle/mod.rs"]
mod oracle;
mod reference;
mod support;

mod costs;
mod degenerate;
mod families;
mod input;
mod lines;
mod nearest;
mod overlaps;
mod planted;
mod published;
mod rational;
mod winding;
