//! The oracle itself, against roots that are known by construction.

use crate::oracle::random::{check, finite_float, fraction};
use crate::oracle::{Domain, Label, Poly, Solver, de_casteljau, exact, nearest, ratio, tightest};
use proptest::prelude::*;
use rug::Rational;

#[test]
fn finds_planted_roots() {
    let root = prop_oneof![
        fraction(9),
        finite_float().prop_map(exact),
        fraction(9).prop_map(|r| r << 1100),
        fraction(9).prop_map(|r| ratio(1, 3) + (r >> 90)),
    ];
    check(
        25,
        prop::collection::btree_map(root, 1..3_usize, 0..4),
        |roots| {
            let roots: Vec<_> = roots.into_iter().collect();
            let solver = Solver::new(&(&Poly::from_roots(&roots) * &Poly::new([1, 1, 1])));
            for domain in [Domain::LINE, Domain::unit(), Domain::new(ratio(1, 3), 2)] {
                let inside = roots.iter().filter(|(r, _)| domain.contains(r));
                let expected: Vec<_> = inside
                    .map(|(r, m)| (tightest(r).0, tightest(r).1, *m))
                    .collect();
                prop_assert_eq!(&solver.answer(&domain), &expected);
                prop_assert_eq!(solver.check(&domain, &expected), Ok(()));
            }
            Ok(())
        },
    );
}

#[test]
fn rejects_wrong_answers() {
    let solver = Solver::new(&Poly::from_roots(&[(ratio(1, 2), 1), (ratio(1, 1), 2)]));
    let wrong: [&[_]; 5] = [
        &[(0.5, 0.5, 1)],
        &[(0.5, 0.5, 1), (1.0, 1.0, 1)],
        &[(1.0, 1.0, 2), (0.5, 0.5, 1)],
        &[(0.5, 0.5, 1), (0.5, 0.5, 1)],
        &[(0.5, 0.5_f64.next_up(), 1), (1.0, 1.0, 2)],
    ];
    for claimed in wrong {
        assert!(solver.check(&Domain::LINE, claimed).is_err(), "{claimed:?}");
    }
    let covers = |claimed: &[_]| solver.check_cover(&Domain::LINE, claimed).is_ok();
    assert!(covers(&[
        (0.0, 0.5, Label::Unique),
        (0.9, 1.0, Label::Exists)
    ]));
    assert!(!covers(&[
        (0.0, 0.5, Label::Unique),
        (0.9, 1.0, Label::Unique)
    ]));
    assert!(!covers(&[
        (0.0, 0.7, Label::Unique),
        (0.7, 1.0, Label::Exists)
    ]));
    assert!(!covers(&[
        (0.0, 1.0, Label::Exists),
        (2.0, 3.0, Label::Exists)
    ]));
    assert!(!covers(&[(0.0, 0.9, Label::Possible)]));
}

#[test]
fn converts_between_bases() {
    check(
        50,
        (prop::collection::vec(fraction(20), 1..8), fraction(9)),
        |(bernstein, t)| {
            let poly = Poly::from_bernstein(&bernstein);
            prop_assert_eq!(&poly.eval(&t), &de_casteljau(&bernstein, &t).1[0]);
            prop_assert_eq!(poly.to_bernstein(bernstein.len() - 1), bernstein);
            Ok(())
        },
    );
}

#[test]
fn rounds_as_the_hardware_divides() {
    check(2000, (finite_float(), finite_float()), |(a, b)| {
        if b != 0.0 {
            let quotient: Rational = exact(a) / exact(b);
            prop_assert_eq!(nearest(&quotient), a / b);
        }
        Ok(())
    });
}
