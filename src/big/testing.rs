//! Generators for the unit tests of big-number code, and conversions to the oracle's types.

use super::{Dyadic, IntPoly};
use crate::oracle::Poly;
use dashu_int::{IBig, UBig};
use proptest::collection::vec;
use proptest::prelude::*;

pub(crate) fn to_rug(value: &IBig) -> rug::Integer {
    value.to_string().parse().unwrap()
}

/// `value · 2^exponent`.
pub(crate) fn to_ratio(value: &IBig, exponent: i64) -> rug::Rational {
    rug::Rational::from(to_rug(value)) << exponent as i32
}

pub(crate) fn dyadic_ratio(x: &Dyadic) -> rug::Rational {
    to_ratio(x.mantissa(), x.exponent())
}

pub(crate) fn to_poly(polynomial: &IntPoly) -> Poly {
    Poly::new(polynomial.coefficients().iter().map(to_rug))
}

/// Signed integers of up to `words` words, with zeros and the runs of ones that carries need.
pub(crate) fn integer(words: usize) -> impl Strategy<Value = IBig> + Clone {
    let word = prop_oneof![4 => any::<u64>(), 1 => Just(u64::MAX), 1 => 0..3_u64];
    (vec(word, 0..=words), any::<bool>(), 0..64_usize).prop_map(|(words, negative, shift)| {
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let magnitude = IBig::from(UBig::from_le_bytes(&bytes) >> shift);
        if negative { -magnitude } else { magnitude }
    })
}

/// Dyadics that are not zero, with magnitudes from 2⁻⁸ to 2⁸.
pub(crate) fn dyadic(words: usize) -> impl Strategy<Value = Dyadic> {
    (integer(words), -8..8_i64).prop_map(|(mantissa, top)| {
        let x = Dyadic::new(mantissa * 2 + 1, 0);
        let shift = top - x.top();
        x.shifted(shift)
    })
}

/// Polynomials of positive degree, at most `degree`, that do not vanish at 0.
pub(crate) fn polynomial(degree: usize, words: usize) -> impl Strategy<Value = IntPoly> {
    vec(integer(words), 2..=degree + 1).prop_map(|mut coefficients| {
        for end in [0, coefficients.len() - 1] {
            if coefficients[end].is_zero() {
                coefficients[end] = IBig::ONE;
            }
        }
        IntPoly::new(coefficients)
    })
}

/// `∏ (2^bits·x − root)`.
pub(crate) fn with_roots(roots: impl IntoIterator<Item = IBig>, bits: usize) -> IntPoly {
    let factor = |root: IBig| IntPoly::new(vec![-root, IBig::ONE << bits]);
    roots
        .into_iter()
        .fold(IntPoly::new(vec![IBig::ONE]), |product, root| {
            &product * &factor(root)
        })
}
