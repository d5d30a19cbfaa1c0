//! Error-free transformations: a rounded result together with its exact error.

use crate::simd::mul_add;
use core::ops::{Add, Sub};

/// The rounded sum and its error (Knuth). If anything overflows, the error is not finite.
#[inline(always)]
pub(crate) fn two_sum<T: Copy + Add<Output = T> + Sub<Output = T>>(a: T, b: T) -> (T, T) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// The rounded product and its error, which is exact if `|a·b| ≥ 2⁻⁹⁶⁸` or a factor is zero.
///
/// If anything overflows, the error is not finite. Without `FMA` that includes splitting a factor
/// above 2⁹⁹⁶.
#[inline(always)]
pub(crate) fn two_product<const FMA: bool>(a: f64, b: f64) -> (f64, f64) {
    let product = a * b;
    if FMA {
        return (product, mul_add::<FMA>(a, b, -product));
    }
    let ((a1, a0), (b1, b0)) = (split(a), split(b));
    (product, a1 * b1 - product + a1 * b0 + a0 * b1 + a0 * b0)
}

/// Two halves of 26 bits each (Veltkamp).
#[inline(always)]
fn split(value: f64) -> (f64, f64) {
    let scaled = value * f64::from((1 << 27) + 1);
    let head = scaled - (scaled - value);
    (head, value - head)
}
