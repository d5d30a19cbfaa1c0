//! Intervals with outward rounding, after IEEE 1788.1.

mod arithmetic;
mod efloat;
mod numeric;
mod operators;
mod relations;
pub(crate) mod round;
mod text;

pub use efloat::EFloat64;
