//! Minimum, maximum, sign and p(t) = c.

use crate::oracle::random::{config, fraction};
use crate::oracle::{Domain, Poly, Solver, exact};
use crate::support::*;
use proptest::collection::vec;
use proptest::prelude::*;
use rootbound::{
    BernsteinPolynomial, Budget, EFloat64, Error, Optimum, Polynomial, Proof, Rational, Roots, Sign,
};

fn range() -> impl Strategy<Value = (f64, f64)> {
    let any = (parameter(), parameter()).prop_map(|(a, b)| (a.min(b), a.max(b)));
    prop_oneof![Just((0.0, 1.0)), any]
}

fn true_sign(poly: &Poly, domain: &Domain) -> Sign {
    match signs_taken(poly, domain) {
        (false, false) => Sign::Zero,
        (true, true) => Sign::Mixed,
        (negative, _) => match (negative, Solver::new(poly).count(domain)) {
            (true, 0) => Sign::Negative,
            (true, _) => Sign::NonPositive,
            (false, 0) => Sign::Positive,
            (false, _) => Sign::NonNegative,
        },
    }
}

/// The value is tightest; the polynomial gets that low in each enclosure, and no lower outside.
fn check_minimum(poly: &Poly, (lo, hi): (f64, f64), value: EFloat64, parameters: &[EFloat64]) {
    let domain = Domain::from_f64(lo, hi);
    assert!(is_tightest_floor(poly, &domain, value.lo()), "{value:?}");
    if !value.is_bounded() {
        return;
    }
    let reaches = |level: f64, domain: &Domain| {
        true_sign(&(poly - &Poly::new([exact(level)])), domain) != Sign::Positive
    };
    assert_eq!(value.is_point(), reaches(value.lo(), &domain));
    assert!(value.hi() <= value.lo().next_up() && !parameters.is_empty());
    assert!(
        parameters
            .iter()
            .all(|t| reaches(value.hi(), &Domain::from_f64(t.lo(), t.hi())))
    );
    if value.is_point() && poly.degree() > 0 {
        let places = Solver::new(&(poly - &Poly::new([exact(value.lo())]))).answer(&domain);
        let places: Vec<_> = places.iter().map(|root| interval(root.0, root.1)).collect();
        assert_eq!(parameters, places);
    }
}

fn check_optima(poly: &Poly, range: (f64, f64), [minimum, maximum]: [Optimum; 2]) {
    check_minimum(poly, range, minimum.value(), minimum.parameters());
    check_minimum(&-poly, range, -maximum.value(), maximum.parameters());
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn optima_are_tightest(c in floats(1..=6), (lo, hi) in range()) {
        let p = BernsteinPolynomial::new(c.iter().copied()).unwrap();
        let optima = [p.minimum(lo..=hi), p.maximum(lo..=hi)].map(|o| o.unwrap().unwrap());
        check_optima(&Poly::from_bernstein_f64(&c), (lo, hi), optima);
    }

    #[test]
    fn optima_of_fractions_are_tightest(c in vec(fraction(12), 1..=7), (lo, hi) in range()) {
        let p = Polynomial::new(c.iter().map(ours)).unwrap();
        let optima = [p.minimum(lo..=hi), p.maximum(lo..=hi)].map(|o| o.unwrap().unwrap());
        check_optima(&Poly::new(c), (lo, hi), optima);
    }

    #[test]
    fn signs_are_exact(c in floats(1..=6), (lo, hi) in range()) {
        let (poly, domain) = (Poly::from_bernstein_f64(&c), Domain::from_f64(lo, hi));
        let p = BernsteinPolynomial::new(c.iter().copied()).unwrap();
        assert_eq!(p.sign(lo..=hi), Ok(true_sign(&poly, &domain)));
        assert_eq!(p.sign(..=hi), Ok(true_sign(&poly, &Domain::from_f64(f64::NEG_INFINITY, hi))));
        let exact = p.to_rational();
        assert_eq!((&exact * &exact).sign(lo..=hi), Ok(true_sign(&(&poly * &poly), &domain)));
    }

    #[test]
    fn solutions_are_those_of_the_exact_difference(c in floats(2..=7)) {
        let (value, c) = (c[0], &c[1..]);
        let results = [
            (Polynomial::new(c.to_vec()).unwrap().solve(value, ..), Poly::from_f64(c)),
            (BernsteinPolynomial::new(c.to_vec()).unwrap().solve(value, ..), Poly::from_bernstein_f64(c)),
        ];
        for (roots, poly) in results {
            let difference = &poly - &Poly::new([exact(value)]);
            match roots.unwrap() {
                Roots::ZeroEverywhere => assert!(difference.is_zero()),
                Roots::Found(roots) => assert_eq!(answers(&roots), Solver::new(&difference).answer(&Domain::LINE)),
            }
        }
    }

    #[test]
    fn a_family_answers_for_its_members(c in floats(1..=5), (lo, hi) in range()) {
        macro_rules! check {
            ($Type:ident) => {
                let member = $Type::new(c.iter().copied()).unwrap();
                let family = $Type::new(c.iter().copied().map(around)).unwrap();
                let pairs = [
                    (member.minimum(lo..=hi), family.minimum(lo..=hi)),
                    (member.maximum(lo..=hi), family.maximum(lo..=hi)),
                ];
                for (one, all) in pairs {
                    let (one, all) = (one.unwrap().unwrap(), all.unwrap().unwrap());
                    assert!(one.value().is_subset(all.value()));
                    let covered = |t: &EFloat64| all.parameters().iter().any(|range| t.is_subset(*range));
                    assert!(one.parameters().iter().any(covered));
                }
                let sign = member.sign(lo..=hi).unwrap();
                match family.sign(lo..=hi).unwrap() {
                    Sign::Undecided => {}
                    Sign::NonNegative => assert!([Sign::Positive, Sign::NonNegative, Sign::Zero].contains(&sign)),
                    Sign::NonPositive => assert!([Sign::Negative, Sign::NonPositive, Sign::Zero].contains(&sign)),
                    proven => assert_eq!(proven, sign),
                }
            };
        }
        check!(Polynomial);
        check!(BernsteinPolynomial);
    }
}

#[test]
fn ties_at_irrational_places_are_all_reported() {
    let chebyshev = Polynomial::from_integers([1, 0, -32, 0, 160, 0, -256, 0, 128]).unwrap();
    let minimum = chebyshev.minimum(..).unwrap().unwrap();
    assert_eq!(
        (minimum.value(), minimum.parameters().len()),
        (-EFloat64::ONE, 4)
    );
    assert_eq!(
        chebyshev
            .maximum(-1.0..=1.0)
            .unwrap()
            .unwrap()
            .parameters()
            .len(),
        5
    );
    // x⁶ − 2x² has the irrational minimum −(4/3)√(2/3), twice.
    let even = Polynomial::from_integers([0, 0, -2, 0, 0, 0, 1])
        .unwrap()
        .minimum(..)
        .unwrap()
        .unwrap();
    assert_eq!(
        (even.value().is_point(), even.parameters().len()),
        (false, 2)
    );
}

#[test]
fn a_minimum_far_below_the_rounding_noise_is_tightest() {
    // (x² − 2)² + 10⁻³⁰⁰
    let constant = q("4") + q("1e-300");
    let p = Polynomial::new([constant, q("0"), q("-4"), q("0"), q("1")]).unwrap();
    assert_eq!(p.minimum(..).unwrap().unwrap().value(), q("1e-300").into());
    assert_eq!(p.sign(..), Ok(Sign::Positive));
}

#[test]
fn unbounded_and_constant_polynomials() {
    let cube = Polynomial::new([0.0, 0.0, 0.0, 1.0]).unwrap();
    assert_eq!(
        (cube.minimum(..), cube.maximum(0.0..)),
        (Ok(None), Ok(None))
    );
    assert_eq!(
        cube.minimum(0.0..).unwrap().unwrap().parameters(),
        [EFloat64::ZERO]
    );
    let third = Rational::new(1, 3).unwrap();
    let constant = Polynomial::new([third.clone()])
        .unwrap()
        .maximum(1.0..)
        .unwrap()
        .unwrap();
    assert_eq!(constant.value(), third.into());
    assert_eq!(constant.parameters(), [interval(1.0, f64::INFINITY)]);
}

#[test]
fn worked_families() {
    let p = Polynomial::new([interval(-1.0, 3.0), EFloat64::ZERO, EFloat64::ONE]).unwrap();
    let minimum = p.minimum(..).unwrap().unwrap();
    assert_eq!(
        (minimum.value(), minimum.parameters()),
        (interval(-1.0, 3.0), &[interval(-2.0, 2.0)][..])
    );
    assert_eq!(
        (p.sign(..), p.sign(1.0..)),
        (Ok(Sign::Undecided), Ok(Sign::NonNegative))
    );
    let roots = p.solve(interval(4.0, 8.0), 0.0..).unwrap().list().unwrap();
    assert_eq!(
        (roots[0].enclosure(), roots[0].proof()),
        (interval(1.0, 3.0), Proof::Unique)
    );
}

#[test]
fn errors_are_typed() {
    let p = BernsteinPolynomial::new([1.0, -3.0, 0.1, 1.0]).unwrap();
    assert_eq!(p.minimum(1.0..=0.0), Err(Error::ReversedDomain));
    assert_eq!(p.solve(f64::NAN, ..), Err(Error::NonFiniteNumber));
    assert_eq!(
        p.sign_within(.., &Budget::new(0)),
        Err(Error::BudgetExhausted)
    );
    let overflowed = Polynomial::new([0.0, 0.0, f64::MAX]).unwrap().derivative();
    assert!(matches!(
        overflowed.sign(..),
        Err(Error::NonFiniteCoefficient { index: 1, .. })
    ));
}

#[test]
fn an_optimum_at_high_degree_fits_a_budget() {
    let p = BernsteinPolynomial::new((0..=300).map(|i| f64::from(i * i).sin())).unwrap();
    let maximum = p
        .maximum_within(0.0..=1.0, &Budget::new(2_000_000))
        .unwrap()
        .unwrap();
    assert!(
        maximum
            .value()
            .is_subset(p.eval(maximum.parameters()[0]).unwrap())
    );
    let sample = |i| p.eval(f64::from(i) / 200.0).unwrap().lo();
    assert!((0..=200).all(|i| sample(i) <= maximum.value().hi()));
}
