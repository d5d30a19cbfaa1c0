//! Proving what can be proven of the ranges that the search leaves.

use super::points::simplest;
use super::univariate::{Point, Univariate, excludes_zero};
use super::{Found, Scope, merge, rolle};
use crate::expression::{BigInterval, Binary, Enclosure, Regularity};
use crate::roots::Domain;
use crate::{EFloat64, Proof, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// The precision of each step of Newton's method inside the gap between two floats.
pub(super) const NEWTON_BITS: [usize; 5] = [256, 256, 512, 1024, 2048];

/// The same range, with a proof that speaks of the exact domain. `None` if its root is outside.
pub(super) fn clipped(
    f: &mut Univariate<'_>,
    found: Found,
    scope: &Scope,
) -> Result<Option<Found>> {
    match found.proof {
        _ if found.range.is_subset(scope.inner) => Ok(Some(found)),
        Proof::Unique => {
            (scope.clip(found.range)).map_or(Ok(None), |part| of_monotone(f, found.range, &part))
        }
        _ => Ok(Some(Found::possible(found.range))),
    }
}

/// Merges the ranges, and labels or drops those that are not `Unique`, for up to `most_work` more.
pub(super) fn all(
    f: &mut Univariate<'_>,
    mut found: Vec<Found>,
    scope: &Scope,
    most_work: u64,
) -> Result<Vec<Found>> {
    merge(&mut found);
    let (mut labelled, last_work) = (Vec::with_capacity(found.len()), f.work + most_work);
    for found in found {
        match found.proof {
            Proof::Unique => labelled.push(found),
            _ if f.work > last_work => labelled.push(found),
            _ => labelled.extend(one(f, found, scope)?),
        }
        f.charge()?;
    }
    Ok(labelled)
}

fn one(f: &mut Univariate<'_>, found: Found, scope: &Scope) -> Result<Option<Found>> {
    let range = found.range;
    let (regularity, is_excluded) = f.inspect(range)?;
    let Some(part) = scope.clip(range).filter(|_| !is_excluded) else {
        return Ok(None);
    };
    let is_smooth = regularity == Regularity::Smooth && range.is_bounded();
    if is_smooth && is_monotone(f, range)? {
        // Contraction or a kink nearby may have left a simple root more than its two floats.
        let narrower = rolle::roots(f, range, 1)?
            .into_iter()
            .map(|root| root.range)
            .reduce(EFloat64::hull);
        return match narrower.and_then(|range| Some((range, scope.clip(range)?))) {
            Some((range, part)) => of_monotone(f, range, &part),
            None => Ok(None),
        };
    }
    let exists = Some(Found {
        range,
        proof: Proof::Exists,
    });
    if found.proof == Proof::Exists || has_exact_zero(f, range, &part)? {
        return Ok(exists);
    }
    if regularity < Regularity::Continuous {
        return Ok(Some(found));
    }
    Ok(match end_signs(f, &part)? {
        [Some(first), Some(last)] if first != last => exists,
        [Some(sign), Some(_)] if is_smooth && range.is_subset(scope.inner) => {
            match extreme_sign(f, range, sign)? {
                Some(extreme) if extreme == sign => None,
                Some(_) => exists,
                None => Some(found),
            }
        }
        _ => Some(found),
    })
}

/// Whether the derivative is proven not to vanish, on a range where the function is smooth.
fn is_monotone(f: &mut Univariate<'_>, range: EFloat64) -> Result<bool> {
    if range.is_point() {
        return Ok(f.probe(1, range.lo())?.sign.is_some_and(Ordering::is_ne));
    }
    let bits = NEWTON_BITS[0];
    Ok(excludes_zero(&f.enclose_order(1, range).0)
        || excludes_zero(
            &f.enclose_big(1, BigInterval::from_floats(range, bits), bits)?
                .0[1],
        ))
}

/// Labels a range on which the function is smooth and strictly monotone, and any root is simple.
fn of_monotone(f: &mut Univariate<'_>, range: EFloat64, part: &Domain) -> Result<Option<Found>> {
    let unique = |range| {
        Some(Found {
            range,
            proof: Proof::Unique,
        })
    };
    let at = |end: &Option<Rational>| unique(end.as_ref().map_or(range, EFloat64::from));
    Ok(match end_signs(f, part)? {
        [Some(Ordering::Equal), _] => at(&part.lo),
        [_, Some(Ordering::Equal)] => at(&part.hi),
        [Some(first), Some(last)] => unique(range).filter(|_| first != last),
        _ => Some(Found::possible(range)),
    })
}

/// The function must be defined at both ends.
fn end_signs(f: &mut Univariate<'_>, part: &Domain) -> Result<[Option<Ordering>; 2]> {
    let mut sign = |end: &Option<Rational>| match end.as_ref().map(|end| (end.exact_f64(), end)) {
        Some((Some(x), _)) => f.probe(0, x).map(|probe| probe.sign),
        Some((None, x)) => f
            .probe_exactly(0, &Point::Rational(x.clone()))
            .map(|probe| probe.sign),
        None => Ok(None),
    };
    Ok([sign(&part.lo)?, sign(&part.hi)?])
}

/// Whether the function is exactly zero at an end of the part, or at a simple point in it.
pub(super) fn has_exact_zero(
    f: &mut Univariate<'_>,
    range: EFloat64,
    part: &Domain,
) -> Result<bool> {
    let bounded = range.intersection(EFloat64::from_bounds(-f64::MAX, f64::MAX));
    let middle = Rational::try_from(range.mid()).ok();
    let rationals = [part.lo.clone(), part.hi.clone(), simplest(bounded), middle]
        .into_iter()
        .flatten();
    let rationals = rationals.filter(|x| part.contains(x)).map(Point::Rational);
    let times_pi = simplest(bounded / EFloat64::PI).filter(|factor| {
        let factor = BigInterval::from_rational(factor, NEWTON_BITS[0]);
        let point = factor
            .binary(Binary::Mul, &BigInterval::pi(NEWTON_BITS[0]))
            .0;
        point
            .to_rationals()
            .is_some_and(|ends| ends.iter().all(|end| part.contains(end)))
    });
    f.count(200 * f.size(0));
    let mut points = rationals.chain(times_pi.map(Point::TimesPi));
    Ok(points.any(|point| f.at(0, &point).as_number().is_some_and(Rational::is_zero)))
}

/// On a narrow range where the function is smooth and has `sign` at both ends: that sign if it has
/// it throughout, and another if it is proven to take another.
///
/// Newton's method closes in on the one turning point, where alone it can leave that sign.
fn extreme_sign(
    f: &mut Univariate<'_>,
    range: EFloat64,
    sign: Ordering,
) -> Result<Option<Ordering>> {
    let mut turn = BigInterval::from_floats(range, NEWTON_BITS[0]);
    for bits in NEWTON_BITS {
        let Some(narrower) = f.newton(1, &turn, bits)? else {
            break;
        };
        if narrower.to_floats().is_empty() {
            return Ok(Some(sign));
        }
        turn = narrower;
        if let found @ Some(_) = f.enclose_big(0, turn.clone(), bits)?.0[0].common_sign() {
            return Ok(found);
        }
    }
    Ok(None)
}
