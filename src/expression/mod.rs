//! The one grammar of formulas, and multiplying them out.
//!
//! Text becomes tokens, then a [`Formula`]: a flat tree that computes nothing. Each use of a
//! formula is one pass over that tree.

mod constant;
mod cost;
mod error;
mod expand;
mod formula;
mod function;
mod list;
mod literal;
mod names;
#[allow(dead_code)]
mod numbers;
mod parser;
#[allow(dead_code)]
mod primitive;
mod program;
mod sparse;
#[cfg(test)]
mod tests;
mod token;
mod typography;

pub use constant::Constant;
pub use error::ParseError;
pub use expand::Expansion;
pub use formula::Formula;
pub use list::ConstantList;

pub(crate) use cost::{Ledger, Size};
pub(crate) use error::{Excerpt, Parsed};
pub(crate) use literal::{decimal_length, literal_value};
pub(crate) use token::Token;
