//! Everyday spellings: loops, domains, flat batches and printing.

use rootbound::{
    BernsteinPolynomial, EFloat64, Error, Polynomial, Rational, Result, Roots, efloat,
};

#[test]
fn a_loop_cannot_overlook_the_zero_polynomial() -> Result<()> {
    let zero = Polynomial::new([0.0, 0.0])?.roots()?;
    assert!(zero.iter().eq([Err(Error::ZeroEverywhere)]));
    assert!(zero.into_iter().rev().eq([Err(Error::ZeroEverywhere)]));
    assert_eq!(Polynomial::new([1.0])?.roots()?.into_iter().count(), 0);
    let roots = Polynomial::new([-1.0, 0.0, 1.0])?.roots()?;
    let nearest = roots.into_iter().map(|root| Ok(root?.nearest()));
    assert_eq!(nearest.collect::<Result<Vec<_>>>()?, [-1.0, 1.0]);
    Ok(())
}

#[test]
fn an_interval_is_a_domain() -> Result<()> {
    let p = Polynomial::new([-1.0, 0.0, 1.0])?;
    assert_eq!(p.roots_in(efloat!(0, 1))?, p.roots_in(0.0..=1.0)?);
    assert_eq!(p.roots_in(EFloat64::ENTIRE)?, p.roots()?);
    assert_eq!(p.roots_in(EFloat64::EMPTY), Err(Error::InvalidDomain));
    Ok(())
}

#[test]
fn flat_batches_equal_batches_of_polynomials() -> Result<()> {
    let narrow: Vec<f32> = (0..4 * 1500_u32)
        .map(|i| (i * i % 97) as f32 / 7.0 - 6.0)
        .collect();
    let wide: Vec<f64> = narrow.iter().map(|&c| c.into()).collect();
    let rows = wide
        .chunks(4)
        .map(|row| BernsteinPolynomial::new(row.to_vec()));
    let expected = BernsteinPolynomial::batch(&rows.collect::<Result<Vec<_>>>()?).roots()?;
    assert_eq!(
        BernsteinPolynomial::batch_from_slice(&wide, 3)?.roots()?,
        expected
    );
    assert_eq!(
        BernsteinPolynomial::batch_from_f32(&narrow, 3)?.roots()?,
        expected
    );
    assert!(Polynomial::batch_from_slice(&[], 3)?.roots()?.is_empty());
    let fault = |values, degree| Polynomial::batch_from_slice(values, degree).unwrap_err();
    assert!(matches!(
        fault(&[1.0; 5], 3),
        Error::LengthMismatch {
            expected: 8,
            found: 5,
            ..
        }
    ));
    assert!(matches!(
        fault(&[1.0, f64::NAN], 0),
        Error::NonFiniteCoefficient { index: 1, .. }
    ));
    assert!(matches!(fault(&[], usize::MAX), Error::LimitExceeded(_)));
    Ok(())
}

#[test]
fn roots_print_proven_digits_only() -> Result<()> {
    let roots = Polynomial::new([0.0, 0.0, -2.0, 0.0, 1.0])?.roots()?;
    assert_eq!(
        roots.to_string(),
        "{-1.4142135623730951, 0.0 (multiplicity 2), 1.4142135623730951}"
    );
    assert_eq!(
        format!("{roots:+6.2}"),
        "{ -1.41,  +0.00 (multiplicity 2),  +1.41}"
    );
    assert_eq!(
        Roots::<rootbound::Root>::ZeroEverywhere.to_string(),
        "zero everywhere"
    );
    let huge = Polynomial::new([-1e300, 1e-300])?.roots()?;
    assert_eq!(huge.to_string(), "{[1.7976931348623157e308, inf]}");
    let family = Polynomial::new([efloat!(-2, -1), efloat!(3)])?.roots()?;
    assert_eq!(format!("{family:.2}"), "{[0.33, 0.67] (unique)}");
    Ok(())
}

#[test]
fn a_root_beside_a_decimal_tie_is_not_rounded_twice() -> Result<()> {
    for (root, expected) in [
        ("0.15", "0.2"),
        ("0.1499999999999999999999999999999999999999", "0.1"),
        ("-0.2500000000000000000000000000000000000001", "-0.3"),
        ("-0.25", "-0.2"),
        ("-0.01", "0.0"),
    ] {
        let root: Rational = root.parse()?;
        let p = Polynomial::new([-&root, Rational::ONE, -&root, Rational::ONE])?;
        assert_eq!(
            format!("{:.1}", p.search().exact_roots()?.list()?[0]),
            expected
        );
        let rough = format!("{:.1}", p.roots()?.list()?[0]);
        assert!(rough == expected || rough.starts_with('['), "{rough}");
    }
    Ok(())
}

#[test]
fn coefficients_are_read_whole_whatever_their_iterator_claims() {
    struct Modest<'a>(std::slice::Iter<'a, f64>);

    impl Iterator for Modest<'_> {
        type Item = f64;

        fn next(&mut self) -> Option<f64> {
            self.0.next().copied()
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            (0, Some(1))
        }
    }

    let new = |values: &[f64]| Polynomial::new(Modest(values.iter()));
    assert_eq!(new(&[]), Err(Error::NoCoefficients));
    for len in 1..10 {
        let mut values: Vec<_> = (0..len).map(f64::from).collect();
        assert_eq!(new(&values).unwrap().coefficients(), values);
        for faulty in (0..values.len()).rev() {
            values[faulty] = f64::NAN;
            assert!(
                matches!(new(&values), Err(Error::NonFiniteCoefficient { index, .. }) if index == faulty)
            );
        }
    }
}
