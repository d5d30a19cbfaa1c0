//! A curve's features by the oracle, and the comparison with the library's.

use crate::oracle::{Domain, Poly, Root, Solver};
use crate::support::*;
use rootbound::{Bezier, ExactScalar, Roots};

pub(crate) fn coordinates<const D: usize>(points: &[[f64; D]]) -> [Poly; D] {
    core::array::from_fn(|axis| {
        Poly::from_bernstein(points.iter().map(|p| crate::oracle::exact(p[axis])))
    })
}

fn unit_roots(poly: &Poly) -> Vec<Root> {
    if poly.degree() == 0 {
        return Vec::new();
    }
    Solver::new(poly).roots(&Domain::unit())
}

/// The polynomial whose roots are where the derivative vanishes.
fn stops(coordinates: &[Poly]) -> Poly {
    coordinates
        .iter()
        .fold(Poly::default(), |common, p| common.gcd(&p.derivative()))
}

/// `(lo, hi, axis, is_maximum)`, ordered as the library promises.
fn extrema(coordinates: &[Poly]) -> Vec<(f64, f64, usize, bool)> {
    let mut found = Vec::new();
    for (axis, coordinate) in coordinates.iter().enumerate() {
        let slope = coordinate.derivative();
        // The sign just left of 0, then flipped at each odd root.
        let Some(order) = slope.coefficients().iter().position(|c| *c != 0) else {
            continue;
        };
        let mut rising = (slope.coefficient(order) > 0) == (order % 2 == 0);
        for root in unit_roots(&slope)
            .iter()
            .filter(|root| root.multiplicity % 2 == 1)
        {
            found.push((root.lo, root.hi, axis, rising));
            rising = !rising;
        }
    }
    found.sort_by(|a, b| (a.0, a.1).partial_cmp(&(b.0, b.1)).unwrap());
    found
}

pub(crate) fn inflections([x, y]: &[Poly; 2]) -> Vec<(f64, f64, usize)> {
    let (dx, dy) = (x.derivative(), y.derivative());
    let mut turning = &(&dx * &dy.derivative()) - &(&dy * &dx.derivative());
    let stops = dx.gcd(&dy);
    while !turning.is_zero() && turning.gcd(&stops).degree() > 0 {
        turning = turning.div_rem(&turning.gcd(&stops)).0;
    }
    unit_roots(&turning)
        .iter()
        .map(Root::answer)
        .filter(|root| root.2 % 2 == 1)
        .collect()
}

/// Bounding box, extrema and cusps.
#[track_caller]
pub(crate) fn check_features<S: ExactScalar, const D: usize>(
    curve: &Bezier<S, D>,
    truth: &[Poly; D],
) {
    for (range, poly) in curve.bounding_box().unwrap().iter().zip(truth) {
        let unit = Domain::unit();
        let tightest = is_tightest_floor(poly, &unit, range.lo())
            && is_tightest_floor(&-poly, &unit, -range.hi());
        assert!(tightest, "{range:?} for {curve:?}");
    }
    let found = curve.extrema().unwrap().into_iter();
    let found = found.map(|e| {
        (
            e.parameter().lo(),
            e.parameter().hi(),
            e.axis(),
            e.is_maximum(),
        )
    });
    assert_eq!(found.collect::<Vec<_>>(), extrema(truth), "{curve:?}");
    let stops = stops(truth);
    let cusps = (!stops.is_zero()).then(|| unit_roots(&stops).iter().map(Root::answer).collect());
    match curve.cusps().unwrap() {
        Roots::ZeroEverywhere => assert_eq!(None, cusps, "{curve:?}"),
        Roots::Found(found) => assert_eq!(Some(answers(&found)), cusps, "{curve:?}"),
    }
}
