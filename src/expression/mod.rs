//! The one grammar of formulas; their graph, derivatives and evaluation.
//!
//! Text becomes tokens, then a [`Formula`]: a flat tree that computes nothing. Each use of a
//! formula is one pass over that tree: multiplying it out, or making the [`Graph`] of an
//! [`Expression`].

mod compile;
mod constant;
mod cost;
mod error;
mod eval;
mod exact;
mod expand;
mod formula;
mod function;
mod graph;
mod list;
mod literal;
mod names;
mod numbers;
mod parser;
mod primitive;
mod program;
mod sparse;
mod symbolic;
mod tape;
mod term;
#[cfg(test)]
mod tests;
mod token;
mod typography;

pub use constant::Constant;
pub use error::ParseError;
pub use expand::Expansion;
pub use formula::Formula;
pub use list::ConstantList;
pub use symbolic::Expression;
pub use term::{Operand, Term};

pub(crate) use cost::{Ledger, Size};
pub(crate) use error::{Excerpt, Parsed};
pub(crate) use exact::{ExactValue, FIRST_BITS, Probe, big_cost};
pub(crate) use graph::{Graph, Node, NodeId, Taylor};
pub(crate) use literal::{decimal_length, literal_value};
pub(crate) use numbers::{BigInterval, DoubleDouble, Enclosure};
pub(crate) use primitive::{Binary, Regularity, Unary};
pub(crate) use symbolic::Variables;
pub(crate) use tape::{Step, Tape, Values};
pub(crate) use term::record;
pub(crate) use token::Token;
