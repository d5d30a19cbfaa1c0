//! An exact oracle on `rug` rationals. It neither imports the library nor shares code with it,
//! and it prefers the obvious method to the fast one.
#![allow(
    dead_code,
    unused_imports,
    reason = "each crate that includes this uses a part of it"
)]

mod family;
mod float;
mod poly;
pub(crate) mod random;
mod roots;
mod sturm;

pub(crate) use family::{Basis, Family};
pub(crate) use float::{encloses, exact, nearest, ratio, tightest};
pub(crate) use poly::{Poly, binomial, de_casteljau};
pub(crate) use roots::{Domain, Label, Root, Solver};
pub(crate) use sturm::Sturm;
