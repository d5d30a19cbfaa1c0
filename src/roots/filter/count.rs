//! Counting the roots of a piece by the signs of its Bernstein coefficients.
//!
//! For a piece from a to b = a + h, let Tₖ be the Taylor coefficients of q at a, times hᵏ. Then
//! Qⱼ = Σₖ C(n−k, j−k) Tₖ is C(n,j) times the j-th Bernstein coefficient of q on the piece. By
//! Descartes' rule, no sign change among the Qⱼ proves no root, and one change proves one simple root.
//!
//! The bounds also prove that no root lies within a relative 8u of either end of a decided piece.
//! That margin absorbs the rounding of h, and of any coordinate that is compared with an end.

use super::form::{Chart, ROUNDOFF, binomials};
use crate::simd::filter::{Lanes, Mask};

/// The arithmetic of the Taylor shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Precision {
    Plain,
    /// About twice the precision, for pieces on which q is small beside its terms.
    Compensated,
}

/// The Qⱼ of each lane's piece. Q₀ errs by less than `near_error`, and Qⱼ by less than
/// C(n,j) `error`.
pub(super) struct Expansion<V, const CAPACITY: usize> {
    pub(super) terms: [V; CAPACITY],
    pub(super) near_error: V,
    pub(super) error: V,
}

/// What the signs prove of each lane's piece. A lane in neither `single` nor `undecided` has no root.
#[derive(Clone, Copy)]
pub(super) struct Count<V: Lanes> {
    pub(super) single: V::Mask,
    pub(super) undecided: V::Mask,
    /// The values at both ends are lost in rounding errors.
    pub(super) drowned: V::Mask,
    /// The fraction of the piece, from its near end, at which the chord crosses zero.
    pub(super) crossing: V,
}

#[inline(always)]
pub(super) fn count<V: Lanes, const CAPACITY: usize>(
    chart: &Chart<V, CAPACITY>,
    near: V,
    far: V,
    precision: Precision,
) -> Count<V> {
    let n = chart.degree();
    let Expansion {
        terms,
        near_error,
        error,
    } = &expand(chart, near, far, precision);
    let (zero, weights) = (V::splat(0.0), binomials(n + 1));
    let near_is_sure = near_error.lt(terms[0].abs());
    let (mut sure, mut was_negative) = (near_is_sure, terms[0].lt(zero));
    let (mut once, mut twice) = (V::Mask::from_bits(0), V::Mask::from_bits(0));
    for j in 1..n + 1 {
        sure = sure & (*error * V::splat(weights[j])).lt(terms[j].abs());
        let is_negative = terms[j].lt(zero);
        let change = is_negative ^ was_negative;
        (once, twice, was_negative) = (once | change, twice | once & change, is_negative);
    }
    let undecided = twice | !sure;
    Count {
        single: once & !undecided,
        undecided,
        drowned: !(near_is_sure | error.lt(terms[n].abs())),
        crossing: terms[0] / (terms[0] - terms[n]),
    }
}

/// Let g = 16(n+1)u. The same sums on absolute values give at most C(n,j) A(b) for Qⱼ, and A(a)
/// for Q₀, because a and h have one sign.
///
/// *Plain.* A term is rounded at most once as a coefficient, 2n times in the shift, n times with hᵏ
/// and n times in the sums: (4n+1)uA. A relative 8u in x moves q by 8nuA. Together below gA.
///
/// *Compensated.* The shift leaves errors of (2n+1)uA in all, which are summed with 3n+1 roundings:
/// below g²A/32. What follows rounds 2n+1 times on the scale of S = Σ|Tₖ|, and a relative 8u at an
/// end x moves q by at most 1.7 · 8nu S|x/h|. (The 1.7 is (1 + 8u|x/h|)ⁿ, as the test can only pass
/// if g|b/h| < 1.) Since |b/h| ≥ 1, together below g(S|x/h| + gA). The one rounding of Q₀ keeps its sign.
#[inline(always)]
pub(super) fn expand<V: Lanes, const CAPACITY: usize>(
    chart: &Chart<V, CAPACITY>,
    near: V,
    far: V,
    precision: Precision,
) -> Expansion<V, CAPACITY> {
    let n = chart.degree();
    let g = V::splat(16.0 * ROUNDOFF * (n + 1) as f64);
    let mut expansion = Expansion {
        terms: [V::splat(0.0); CAPACITY],
        near_error: g * chart.magnitude(near),
        error: g * chart.magnitude(far),
    };
    let terms = &mut expansion.terms[..n + 1];
    terms.copy_from_slice(chart.high());
    match precision {
        Precision::Plain => shift(terms, near),
        Precision::Compensated => shift_compensated::<V, CAPACITY>(terms, chart.low(), near),
    }
    let width = far - near;
    let mut power = width;
    for term in &mut terms[1..] {
        (*term, power) = (*term * power, power * width);
    }
    if precision == Precision::Compensated {
        let mut size = V::splat(0.0);
        for term in &*terms {
            size = size + term.abs();
        }
        expansion.near_error = g * size.mul_add((near / width).abs(), expansion.near_error);
        expansion.error = g * size.mul_add((far / width).abs(), expansion.error);
    }
    for k in 1..n + 1 {
        for j in (0..k).rev() {
            terms[j + 1] = terms[j + 1] + terms[j];
        }
    }
    expansion
}

/// Replaces q(x) by q(x + by), in the order that leaves the inner steps independent.
#[inline(always)]
fn shift<V: Lanes>(terms: &mut [V], by: V) {
    let n = terms.len() - 1;
    for first in (0..n).rev() {
        for j in first..n {
            terms[j] = terms[j + 1].mul_add(by, terms[j]);
        }
    }
}

#[inline(always)]
fn shift_compensated<V: Lanes, const CAPACITY: usize>(terms: &mut [V], low: &[V], by: V) {
    let n = terms.len() - 1;
    let errors = &mut [V::splat(0.0); CAPACITY][..n + 1];
    errors.copy_from_slice(low);
    for first in (0..n).rev() {
        for j in first..n {
            let (product, product_error) = terms[j + 1].two_product(by);
            let (sum, sum_error) = product.two_sum(terms[j]);
            terms[j] = sum;
            errors[j] = errors[j + 1].mul_add(by, errors[j]) + (product_error + sum_error);
        }
    }
    for (term, &error) in terms.iter_mut().zip(&*errors) {
        *term = *term + error;
    }
}
