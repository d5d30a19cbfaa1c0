use crate::oracle::exact;
use crate::oracle::random::{check, finite_float};
use crate::{ours, rational, theirs};
use proptest::prelude::*;
use rootbound::{Error, Rational};

#[test]
fn operations_match_gmp() {
    check(1500, (rational(), rational()), |(a, b)| {
        let (x, y) = (ours(&a), ours(&b));
        // Comparing text also shows that results are in lowest terms.
        prop_assert_eq!((&x + &y).to_string(), (a.clone() + &b).to_string());
        prop_assert_eq!((&x - &y).to_string(), (a.clone() - &b).to_string());
        prop_assert_eq!((&x * &y).to_string(), (a.clone() * &b).to_string());
        prop_assert_eq!(theirs(&-&x), -a.clone());
        prop_assert_eq!(theirs(&x.abs()), a.clone().abs());
        prop_assert_eq!(x.cmp(&y), a.cmp(&b));
        prop_assert_eq!((x.is_zero(), x.is_integer()), (a.is_zero(), a.is_integer()));
        let bits = a.numer().significant_bits() + a.denom().significant_bits();
        prop_assert_eq!(x.bit_size(), u64::from(bits));
        let quotient = if b.is_zero() {
            Err(Error::DivisionByZero)
        } else {
            Ok((a / b).to_string())
        };
        prop_assert_eq!(Rational::new(x, y).map(|q| q.to_string()), quotient);
        Ok(())
    });
}

#[test]
fn powers_match_gmp() {
    check(200, (rational(), 0..9_u32), |(base, exponent)| {
        let expected = rug::ops::Pow::pow(base.clone(), exponent);
        prop_assert_eq!(ours(&base).pow(exponent).to_string(), expected.to_string());
        Ok(())
    });
    assert_eq!(Rational::ZERO.pow(0), Rational::ONE);
    assert_eq!(Rational::from(-1).pow(u32::MAX), Rational::from(-1));
}

#[test]
fn sums_and_products_match_gmp() {
    check(100, prop::collection::vec(rational(), 0..5), |terms| {
        let (sum, product): (rug::Rational, rug::Rational) =
            (terms.iter().sum(), terms.iter().product());
        prop_assert_eq!(theirs(&terms.iter().map(ours).sum()), sum);
        prop_assert_eq!(theirs(&terms.iter().map(ours).product()), product);
        Ok(())
    });
}

#[test]
fn floats_convert_exactly() {
    check(3000, finite_float(), |x| {
        prop_assert_eq!(theirs(&Rational::try_from(x)?), exact(x));
        Ok(())
    });
    for x in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(Rational::try_from(x), Err(Error::NonFiniteNumber));
    }
}

#[test]
fn extreme_integers_convert_exactly() {
    assert_eq!(theirs(&i128::MIN.into()), i128::MIN);
    assert_eq!(theirs(&u128::MAX.into()), u128::MAX);
    assert_eq!(theirs(&Rational::new(i64::MIN, -1).unwrap()), 1_u64 << 63);
}
