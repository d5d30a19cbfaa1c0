//! Solutions and minima of expressions.

mod boxes;
mod least;
mod line;
mod outcome;
mod question;
mod search;
mod system;

pub use outcome::{GlobalOptimum, Solution};
pub use search::EquationSearch;
pub use system::System;
