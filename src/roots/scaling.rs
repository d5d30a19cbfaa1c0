//! Rational coefficients as floats, where that loses nothing.

use crate::Rational;
use dashu_int::ops::Gcd;
use smallvec::SmallVec;

/// Floats that are exactly one positive multiple of the coefficients, if that is easy to find.
pub(super) fn as_floats(coefficients: &[Rational]) -> Option<SmallVec<[f64; 24]>> {
    small_integers(coefficients).or_else(|| coefficients.iter().map(Rational::exact_f64).collect())
}

/// The coefficients times their common denominator, if all are integers of at most 53 bits.
fn small_integers(coefficients: &[Rational]) -> Option<SmallVec<[f64; 24]>> {
    let denominator = |c: &Rational| u64::try_from(c.denominator()).ok();
    let mut common = 1_u64;
    for coefficient in coefficients {
        let next = denominator(coefficient)?;
        if !common.is_multiple_of(next) {
            common = common.checked_mul(next / common.gcd(next))?;
        }
    }
    let scaled = |c: &Rational| {
        let value =
            i128::from(i64::try_from(c.numerator()).ok()?) * i128::from(common / denominator(c)?);
        (value.unsigned_abs() <= 1 << 53).then_some(value as i64 as f64)
    };
    coefficients.iter().map(scaled).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_integers_that_are_floats_are_scaled() {
        let with_third = |n: i64| as_floats(&[Rational::new(n, 3).unwrap(), Rational::ONE]);
        assert_eq!(with_third(1 << 53).unwrap()[..], [2_f64.powi(53), 3.0]);
        assert_eq!(with_third((1 << 53) + 3), None);
    }
}
