//! Interval kernels: two-lane vectors, and arithmetic on them that rounds upward.
//!
//! Nothing here changes the thread's rounding mode.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod casteljau;
mod error_free;
pub(super) mod exact;
#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod portable;
#[cfg(all(test, target_arch = "x86_64", target_feature = "sse2"))]
mod tests;
mod upward;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use portable as platform;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use x86 as platform;

pub(super) use error_free::{SPLITTER, product_error};
pub(crate) use error_free::{two_product, two_sum};
pub(crate) use platform::Pair;
pub(crate) use upward::{Fpu, run_fused};

/// A wrapper of a [`Pair`], so that kernels can work on slices of it.
pub(crate) trait HoldsPair: Copy {
    fn pair(self) -> Pair;
    fn from_pair(pair: Pair) -> Self;
}

/// `2^exponent`, for an exponent from −1022 to 1023.
#[inline(always)]
pub(crate) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
