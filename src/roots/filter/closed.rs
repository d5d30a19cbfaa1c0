//! Degrees 1 and 2, by formula.

use super::form::{Chart, Form};
use super::integers::is_root;
use super::refine::prove;
use crate::EFloat64;
use crate::interval::round::{div_down, div_up, two_sum};
use crate::roots::{Basis, Root};
use crate::simd::interval::power_of_two;

use crate::simd::filter::{LaneKernel, Lanes, MAX_WIDTH, Mask};

/// Some roots, ascending, and how many of them count.
pub(super) type Few = ([Root; 2], usize);

const NONE: Few = ([Root::UNUSED; 2], 0);

/// All real roots of a trimmed, moderate form that divides a polynomial `multiplicity` times.
/// `None` if the degree is not 1 or 2, or if the formula does not prove them.
#[inline(always)]
pub(super) fn solve<V: Lanes>(form: &Form, multiplicity: u32) -> Option<Few> {
    match (form.values, form.weights, form.tails) {
        (&[first, second], [left, right], [0.0, 0.0]) if left == right => {
            linear(form.basis, first, second, multiplicity)
        }
        // The weights of a whole quadratic, which multiply exactly.
        (&[first, middle, last], &[1.0, weight, 1.0], [0.0, 0.0, 0.0]) => {
            quadratic::<V>(form.basis, [first, middle * weight, last], multiplicity)
        }
        _ => None,
    }
}

/// The root of `first + second x`, if its t is a quotient of two floats.
#[inline(always)]
fn linear(basis: Basis, first: f64, second: f64, multiplicity: u32) -> Option<Few> {
    let (divisor, error) = match basis {
        Basis::Monomial => (-second, 0.0),
        Basis::Bernstein => two_sum(first, -second),
    };
    if divisor == 0.0 {
        return Some(NONE);
    }
    (error == 0.0).then(|| {
        let enclosure = EFloat64::from_bounds(div_down(first, divisor), div_up(first, divisor));
        (
            [Root::rounded(enclosure, first / divisor, multiplicity as usize); 2],
            1,
        )
    })
}

#[inline(always)]
fn quadratic<V: Lanes>(basis: Basis, terms: [f64; 3], multiplicity: u32) -> Option<Few> {
    if (terms[0] * terms[2]).abs() < power_of_two(-900) {
        return None;
    }
    // Rounding is monotonic, so b² and 4ac compare as their rounded values do, and on a tie as their
    // errors do. Those are exact, since a tie is then far from underflow.
    let (c, b, a) = (V::splat(terms[0]), V::splat(terms[1]), V::splat(terms[2]));
    let (square, square_error) = b.two_product(b);
    let (product, product_error) = (a * V::splat(4.0)).two_product(c);
    if square.le(product).any() {
        if (square.lt(product) | square_error.lt(product_error)).any() {
            return Some(NONE);
        } else if square_error.le(product_error).any() {
            return linear(basis, terms[1], 2.0 * terms[2], 2 * multiplicity);
        }
    }
    // The two roots go in the first two lanes, each from the formula that does not cancel.
    let radical = ((square - product) + (square_error - product_error))
        .abs()
        .sqrt();
    let half_sum = V::splat(-0.5 * 1.0_f64.copysign(terms[1])) * (b.abs() + radical);
    let second = V::Mask::from_bits(0b10);
    let (above, below) = (
        V::select(second, c, half_sum),
        V::select(second, half_sum, a),
    );
    let reversed = below.abs().lt(above.abs());
    let x = V::select(reversed, below, above) / V::select(reversed, above, below);

    let mut chart = Chart::<V, 3>::new(basis, 3);
    chart.fill(&Form::from_sums(basis, &terms, &[0.0; 3]));
    chart.orient(reversed);
    let (refined, mut floats) = (prove(&chart, x).0, [0.0; MAX_WIDTH]);
    refined.float.store(&mut floats);
    let (proven, rounds_up) = (refined.proven.bits(), refined.rounds_up.bits());
    // Two different roots are all the roots, and simple.
    if floats[0] == floats[1] {
        None
    } else if proven & 0b11 == 0b11 {
        let lane = u8::from(floats[1] < floats[0]);
        let root = |float, lane: u8| Root::above(float, rounds_up >> lane & 1 != 0, multiplicity);
        let (lower, upper) = (floats[0].min(floats[1]), floats[0].max(floats[1]));
        Some(([root(lower, lane), root(upper, 1 - lane)], 2))
    } else {
        with_float_roots(
            basis,
            terms,
            [floats[0], floats[1]],
            (proven, rounds_up),
            multiplicity,
        )
    }
}

/// The two roots, if each of `floats` that is not `proven` to be just below a root is a root itself.
#[cold]
fn with_float_roots(
    basis: Basis,
    terms: [f64; 3],
    floats: [f64; 2],
    (proven, rounds_up): (u8, u8),
    multiplicity: u32,
) -> Option<Few> {
    let root = |lane: usize| {
        if proven >> lane & 1 != 0 {
            return Some(Root::above(
                floats[lane],
                rounds_up >> lane & 1 != 0,
                multiplicity,
            ));
        }
        let form = Form::from_sums(basis, &terms, &[0.0; 3]);
        is_root(&form, floats[lane]).then(|| Root::at(floats[lane], multiplicity))
    };
    let lower = usize::from(floats[1] < floats[0]);
    Some(([root(lower)?, root(1 - lower)?], 2))
}

/// [`solve`] as a kernel of its own.
pub(super) struct Formula<'a> {
    pub(super) form: &'a Form<'a>,
    pub(super) multiplicity: u32,
}

impl LaneKernel for Formula<'_> {
    type Output = Option<Few>;

    #[inline(always)]
    fn run<V: Lanes>(self) -> Option<Few> {
        solve::<V>(self.form, self.multiplicity)
    }
}
