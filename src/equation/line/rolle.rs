//! The roots on a range where some derivative has none.
//!
//! By Rolle's theorem each order is strictly monotone between the zeros of the next. So the zeros
//! are found from the highest order down, by signs at floats alone. Close and multiple roots cost
//! no subdivision, and an exact zero is settled by the Taylor coefficients there.

use super::points::{cut, median};
use super::univariate::Univariate;
use super::{Found, merge};
use crate::{EFloat64, Proof, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// Covers the roots in a bounded range on which `order` is never zero.
///
/// The function must be smooth there for `Unique` to hold. With `order` 1 it may have kinks, and
/// the ranges are then still a cover.
pub(super) fn roots(f: &mut Univariate<'_>, range: EFloat64, order: usize) -> Result<Vec<Found>> {
    let mut zeros = Vec::new();
    for order in (0..order).rev() {
        let mut start = range.lo();
        for turn in core::mem::take(&mut zeros) {
            let Found { range: turn, .. } = turn;
            monotone(f, order, [start, turn.lo()], &mut zeros)?;
            if !turn.is_point() && may_vanish(f, order, turn)? {
                zeros.push(Found::possible(turn));
            }
            start = turn.hi();
        }
        monotone(f, order, [start, range.hi()], &mut zeros)?;
        merge(&mut zeros);
    }
    Ok(zeros)
}

/// By the mean value theorem, from the lower end of a narrow range.
fn may_vanish(f: &mut Univariate<'_>, order: usize, range: EFloat64) -> Result<bool> {
    let slope = f.enclose_order(order + 1, range).0 * (order + 1) as f64;
    Ok((f.probe(order, range.lo())?.range + slope * (range - range.lo())).contains(0.0))
}

/// Covers the zero of an order between two floats, strictly between which the next has none.
fn monotone(
    f: &mut Univariate<'_>,
    order: usize,
    [lo, hi]: [f64; 2],
    zeros: &mut Vec<Found>,
) -> Result<()> {
    let found = |lo, hi, proof| Found {
        range: EFloat64::from_bounds(lo, hi),
        proof,
    };
    match [f.probe(order, lo)?.sign, f.probe(order, hi)?.sign] {
        [Some(Ordering::Equal), _] => zeros.push(found(lo, lo, Proof::Exists)),
        [_, Some(Ordering::Equal)] => zeros.push(found(hi, hi, Proof::Exists)),
        [Some(first), Some(last)] if first == last => {}
        [Some(first), Some(_)] => {
            let [lo, hi] = bracket(f, order, [lo, hi], first)?;
            zeros.push(found(lo, hi, Proof::Unique));
        }
        [None, Some(last)] => zeros.push(found(
            lo,
            nearest_with(f, order, [lo, hi], last)?,
            Proof::Possible,
        )),
        [Some(first), None] => zeros.push(found(
            nearest_with(f, order, [hi, lo], first)?,
            hi,
            Proof::Possible,
        )),
        // Monotone between two values that may be zero: all between are as near to it.
        [None, None] => zeros.push(found(lo, hi, Proof::Possible)),
    }
    Ok(())
}

/// Narrows a change of sign to one float or two adjacent ones, or to where signs are unknown.
///
/// Newton's method only suggests floats. Each end that is kept has a proven sign.
fn bracket(
    f: &mut Univariate<'_>,
    order: usize,
    [mut lo, mut hi]: [f64; 2],
    first: Ordering,
) -> Result<[f64; 2]> {
    // Converging steps shrink. Between the last few floats they cannot, so some may fail to.
    let (mut suggested, mut last_step, mut lapses) = (None, f64::INFINITY, 0);
    while let Some(middle) = cut(lo, hi) {
        let x = suggested.unwrap_or(middle);
        let probe = f.probe(order, x)?;
        match probe.sign {
            Some(Ordering::Equal) => return Ok([x; 2]),
            Some(sign) if sign == first => lo = x,
            Some(_) => hi = x,
            None => {
                let below = nearest_with(f, order, [x, lo], first)?;
                return Ok([below, nearest_with(f, order, [x, hi], first.reverse())?]);
            }
        }
        let target = x - probe.range.mid() / f.slope(order);
        let inside = target.max(lo.next_up()).min(hi.next_down());
        let step = (inside - x).abs();
        let shrinks = step <= 0.6 * last_step;
        lapses += u32::from(!shrinks);
        suggested = ((lo..=hi).contains(&target) && (shrinks || lapses <= 3)).then_some(inside);
        last_step = if suggested.is_some() { step } else { hi - lo };
        f.charge()?;
    }
    Ok([lo, hi])
}

/// A float with this sign as near to `unknown` as bisection finds. `known` has the sign.
fn nearest_with(
    f: &mut Univariate<'_>,
    order: usize,
    [mut unknown, mut known]: [f64; 2],
    sign: Ordering,
) -> Result<f64> {
    // At a root by an identity, the neighbour is the answer.
    let mut next = (unknown != known).then(|| {
        if unknown < known {
            unknown.next_up()
        } else {
            unknown.next_down()
        }
    });
    while let Some(x) = next {
        if f.probe(order, x)?.sign == Some(sign) {
            known = x;
        } else {
            unknown = x;
        }
        next = median(unknown, known);
    }
    Ok(known)
}
