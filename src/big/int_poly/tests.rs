use super::modular::primes;
use super::{IntPoly, Log2Bound};
use crate::big::testing::{
    dyadic, dyadic_ratio, integer, polynomial, to_poly, to_ratio, with_roots,
};
use crate::big::{Dyadic, magnitude_bits};
use crate::budget::UNLIMITED;
use crate::oracle::{Poly, random::config};
use dashu_int::IBig;
use dashu_int::ops::Abs;
use proptest::prelude::*;
use rug::ops::Pow;

/// `p(x²)`.
fn spread(p: &IntPoly) -> IntPoly {
    IntPoly::new(
        p.coefficients()
            .iter()
            .flat_map(|c| [c.clone(), IBig::ZERO])
            .collect(),
    )
}

fn monic(p: &Poly) -> Poly {
    p.scale(&p.coefficient(p.degree()).recip())
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn log2_bound_is_above_and_close(x in dyadic(2), power in 0..3000_usize) {
        let bound = Log2Bound::of(&x).of_power(power);
        let exact = dyadic_ratio(&x).abs().pow(power as u32);
        prop_assert!(exact <= to_ratio(&IBig::ONE, bound));
        prop_assert!(exact > to_ratio(&IBig::ONE, bound - 2));
    }

    #[test]
    fn approximation_is_within_its_bound(
        p in polynomial(40, 4), even: bool, x in prop_oneof![dyadic(2), dyadic(40)], unit in -400..300_i64,
    ) {
        let p = if even { spread(&p) } else { p };
        let value = p.approximate(&x, unit, &UNLIMITED).unwrap();
        let error = (to_ratio(&value, unit) - to_poly(&p).eval(&dyadic_ratio(&x))).abs();
        prop_assert!(error < to_ratio(&IBig::ONE, unit + p.approximation_error_bits()));
    }

    #[test]
    fn approximation_at_an_integer_is_exact(p in polynomial(20, 3), x in integer(2), shift in 0..130_i64) {
        let x = Dyadic::new(x * 2 + 1, shift);
        let value = p.approximate(&x, 0, &UNLIMITED).unwrap();
        prop_assert_eq!(to_ratio(&value, 0), to_poly(&p).eval(&dyadic_ratio(&x)));
    }

    #[test]
    fn taylor_series_is_within_its_bound(p in polynomial(14, 3), x in dyadic(1), width in -70..4_i64, unit in -200..150_i64) {
        let start = Dyadic::new(x.mantissa().abs(), x.exponent());
        let (series, bound) = p.approximate_around(&start, width, unit, &UNLIMITED).unwrap();
        let exact = to_poly(&p).compose(&Poly::new([dyadic_ratio(&start), to_ratio(&IBig::ONE, width)]));
        let found = Poly::new(series.iter().map(|term| to_ratio(term, unit)));
        let error: rug::Rational = (0..=p.degree()).map(|k| (exact.coefficient(k) - found.coefficient(k)).abs()).sum();
        prop_assert!(error <= to_ratio(&bound.into(), unit));
    }

    #[test]
    fn roots_are_recognised(p in polynomial(6, 1), n in -9..9_i32, d in 1..9_i32, planted: bool) {
        let p = if planted { &p * &IntPoly::new(vec![(-n).into(), d.into()]) } else { p };
        let (x, sign) = (crate::Rational::new(n, d).unwrap(), to_poly(&p).sign_at(&(n, d).into()));
        prop_assert_eq!(p.has_root(&x), sign.is_eq());
        prop_assert_eq!(p.sign_within(&x, &UNLIMITED), Ok(sign));
    }

    #[test]
    fn signs_beside_a_root_are_exact(p in polynomial(30, 1), root in 1_u64.., offset in -1..=1_i32, bits in 20..90_usize) {
        let p = &p * &with_roots([root.into()], 64);
        let x = Dyadic::new((IBig::from(root) << bits) + offset, -64 - bits as i64);
        prop_assert_eq!(p.sign_within(&x.to_rational(), &UNLIMITED), Ok(to_poly(&p).sign_at(&dyadic_ratio(&x))));
    }

    #[test]
    fn gcd_matches_the_oracle(a in polynomial(5, 2), b in polynomial(5, 2), common in polynomial(4, 3)) {
        let (a, b) = (&a * &common, &b * &common);
        let gcd = a.gcd(&b, &UNLIMITED).unwrap();
        prop_assert_eq!(monic(&to_poly(&gcd)), monic(&to_poly(&a).gcd(&to_poly(&b))));
    }

    #[test]
    fn square_free_factors_multiply_back(a in polynomial(3, 1), b in polynomial(2, 1), c in polynomial(2, 0), power in 2..6_usize) {
        let p = (0..power).fold(&(&a * &c) * &c, |p, _| &p * &b);
        let (mut product, mut radical) = (Poly::new([1]), Poly::new([1]));
        for (factor, multiplicity) in p.square_free(&UNLIMITED).unwrap() {
            product = &product * &to_poly(&factor).pow(multiplicity);
            radical = &radical * &to_poly(&factor);
        }
        prop_assert_eq!(monic(&product), monic(&to_poly(&p)));
        prop_assert_eq!(radical.gcd(&radical.derivative()).degree(), 0);
    }
}

#[test]
fn gcd_of_very_large_coefficients_is_found() {
    let common = IntPoly::new(vec![IBig::from(3).pow(20_000), -IBig::from(7).pow(9_000)]);
    let (a, b) = (
        &common * &with_roots([5.into()], 3),
        &common * &with_roots([1.into(), 2.into()], 0),
    );
    let gcd = a.gcd(&b, &UNLIMITED).unwrap();
    assert!(gcd == common || gcd == -&common);
}

#[test]
fn the_moduli_are_the_primes_below_2_to_the_31() {
    let mut expected = rug::Integer::from(1_u32 << 31);
    for prime in primes().take(300) {
        expected = expected.prev_prime();
        assert_eq!(prime.0, expected);
    }
}

/// The roots coincide modulo some of the first primes, or a leading coefficient vanishes there.
#[test]
fn unlucky_primes_do_not_mislead_the_gcd() {
    let first: Vec<IBig> = primes().take(4).map(|prime| prime.0.into()).collect();
    for mask in 1..16 {
        let picked = first.iter().enumerate().filter(|(i, _)| mask >> i & 1 == 1);
        let unlucky: IBig = picked.map(|(_, prime)| prime).product();
        for common in [
            with_roots([IBig::ONE << 70], 0),
            IntPoly::new(vec![IBig::ONE, unlucky.clone()]),
        ] {
            let a = &common * &with_roots([IBig::ONE], 0);
            let b = &common * &with_roots([&unlucky + IBig::ONE], 0);
            let gcd = a.gcd(&b, &UNLIMITED).unwrap();
            assert!(gcd == common || gcd == -&common, "{mask}: {gcd:?}");
        }
    }
}

#[test]
fn log2_bound_holds_just_above_a_power_of_two() {
    let x = Dyadic::new((IBig::ONE << 40) + IBig::ONE, -40);
    assert_eq!(magnitude_bits(x.mantissa()), 41);
    assert_eq!(Log2Bound::of(&x).of_power(1), 1);
}
