//! The polynomial layer against exact `rug` arithmetic.

#[path = "../oracle/mod.rs"]
mod oracle;
mod support;

mod algebra;
mod bases;
mod evaluation;
mod input;
mod queries;
mod text;
