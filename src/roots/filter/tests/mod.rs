//! The filter against the oracle and the exact stage, on every instruction set.

mod answers;
mod balls;
mod bounds;
mod edges;
mod inputs;
mod integers;
