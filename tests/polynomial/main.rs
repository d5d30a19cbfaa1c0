//! The polynomial layer against exact `rug` arithmetic.

#[cfg(feature = "serde")]
#[path = "../formats/mod.rs"]
mod formats;
#[path = "../oracle/mod.rs"]
mod oracle;
mod support;

mod algebra;
mod bases;
mod evaluation;
mod input;
mod queries;
mod series;
mod text;
mod vectors;
