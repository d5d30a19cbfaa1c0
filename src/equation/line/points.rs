//! Choosing points in a range.

use crate::{EFloat64, Rational};

/// Counts the floats from 0, so that neighbours differ by one.
fn ordinal(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x < 0.0 { -size } else { size }
}

/// The float with as many floats on either side, up to `a` and `b`. `None` if none is between.
pub(super) fn median(a: f64, b: f64) -> Option<f64> {
    let middle = ordinal(a).midpoint(ordinal(b));
    let size = f64::from_bits(middle.unsigned_abs());
    Some(if middle < 0 { -size } else { size }).filter(|&x| x != a && x != b)
}

/// Where to cut a range: at 0, then by exponent while it spans many, then in the middle. Zero and
/// infinity are approached by squaring, so they are a dozen cuts away. `None` if no float is inside.
pub(super) fn cut(lo: f64, hi: f64) -> Option<f64> {
    if lo < 0.0 {
        return if hi > 0.0 {
            Some(0.0)
        } else {
            cut(-hi, -lo).map(|x| -x)
        };
    }
    let point = match hi {
        f64::INFINITY => (lo * lo).clamp(16.0, f64::MAX),
        ..0.001 if lo == 0.0 => (hi * hi).max(f64::from_bits(1)),
        65536.0.. if lo == 0.0 => median(1.0, hi)?,
        _ if lo > 0.0 && hi > 256.0 * lo => median(lo, hi)?,
        _ => lo.midpoint(hi),
    };
    (lo < point && point < hi).then_some(point)
}

/// The fraction with the least denominator in a bounded range.
pub(super) fn simplest(range: EFloat64) -> Option<Rational> {
    let [lo, hi] = [range.lo(), range.hi()].map(|end| Rational::try_from(end).ok());
    Some(Rational(dashu_ratio::RBig::simplest_in(lo?.0, hi?.0)))
}
