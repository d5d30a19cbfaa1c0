//! Traits and conversions of other crates, each behind its feature.

#[cfg(feature = "inari")]
mod inari;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rug")]
mod rug;
#[cfg(feature = "serde")]
mod serde;
