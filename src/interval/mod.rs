//! Intervals with outward rounding, after IEEE 1788.1.

mod arithmetic;
pub(crate) mod ball;
mod bytes;
mod constants;
mod decorated;
mod efloat;
mod elementary;
pub(crate) mod format;
mod integer;
mod interop;
mod literal;
mod numeric;
mod operators;
mod overlap;
mod parse;
mod relations;
mod reverse;
pub(crate) mod round;
pub(crate) mod scaled;
#[cfg(test)]
mod tests;

pub use decorated::{DecoratedEFloat64, Decoration};
pub use efloat::EFloat64;
pub use overlap::OverlapState;
