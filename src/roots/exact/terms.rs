//! The terms of an integer polynomial as floats with a separate exponent, which cannot overflow.

use crate::big::{IntPoly, Rounding, magnitude_bits, round_dyadic};
use alloc::vec::Vec;
use dashu_int::IBig;

/// `mantissa · 2^exponent` with `1 ≤ |mantissa| < 2`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scaled {
    pub(super) mantissa: f64,
    pub(super) exponent: i64,
}

impl Scaled {
    /// `value · 2^exponent` exactly, for a normal `value`.
    #[inline]
    pub(super) fn new(value: f64, exponent: i64) -> Self {
        const FIELD: u64 = 0x7ff << 52;
        let bits = value.to_bits();
        Self {
            mantissa: f64::from_bits(bits & !FIELD | 1.0_f64.to_bits()),
            exponent: exponent + ((bits & FIELD) >> 52) as i64 - 1023,
        }
    }

    /// `value · 2^exponent` for `value ≠ 0`, rounded once.
    pub(super) fn from_big(value: &IBig, exponent: i64) -> Self {
        let bits = magnitude_bits(value) as i64;
        Self::new(
            round_dyadic(value, -bits, Rounding::Nearest),
            exponent + bits,
        )
    }

    /// A finite float that is not zero, exactly.
    pub(super) fn from_f64(value: f64) -> Self {
        match value.is_normal() {
            true => Self::new(value, 0),
            false => Self::new(value * power_of_two(64), -64),
        }
    }

    /// Roughly `self / other`, kept within the range of floats.
    pub(super) fn over(self, other: Self) -> f64 {
        self.mantissa / other.mantissa
            * power_of_two((self.exponent - other.exponent).clamp(-400, 400))
    }

    fn times(self, other: Self) -> Self {
        Self::new(
            self.mantissa * other.mantissa,
            self.exponent + other.exponent,
        )
    }

    /// By squaring. As in any chain of products, the error is that of `power − 1` roundings.
    fn pow(self, power: usize) -> Self {
        (0..power.ilog2()).rev().fold(self, |result, bit| {
            let square = result.times(result);
            if power >> bit & 1 == 1 {
                square.times(self)
            } else {
                square
            }
        })
    }
}

/// For an exponent of a normal float.
#[inline]
pub(super) fn power_of_two(exponent: i64) -> f64 {
    crate::simd::interval::power_of_two(exponent as i32)
}

/// A coefficient, or its product with a power of x.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub(super) power: usize,
    pub(super) value: Scaled,
}

/// The terms that are not zero, in ascending powers. There is at least one.
#[derive(Debug)]
pub(super) struct Terms(Vec<Term>);

impl Terms {
    pub(super) fn new(polynomial: &IntPoly) -> Self {
        let nonzero = polynomial
            .coefficients()
            .iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero());
        Self(
            nonzero
                .map(|(power, c)| Term {
                    power,
                    value: Scaled::from_big(c, 0),
                })
                .collect(),
        )
    }

    pub(super) fn as_slice(&self) -> &[Term] {
        &self.0
    }

    /// Descartes' bound on the positive roots, counted with multiplicity.
    pub(super) fn sign_changes(&self) -> usize {
        self.0
            .windows(2)
            .filter(|pair| pair[0].value.mantissa * pair[1].value.mantissa < 0.0)
            .count()
    }

    /// Bounds the error of a sum over [`Self::at`], relative to the sum of the magnitudes, when
    /// each term is rounded at most 24 more times.
    ///
    /// Term i has i + 2 roundings and the sum adds n: k ≤ 2n + 26 in all, each of at most 2⁻⁵³.
    /// For n < 2³⁰, (1 + 2⁻⁵³)ᵏ − 1 and its inverse counterpart stay below 1.01·k·2⁻⁵³.
    pub(super) fn relative_error(&self) -> f64 {
        let degree = self.0.last().map_or(0, |term| term.power);
        (degree + 13) as f64 * 1.02 * f64::EPSILON
    }

    /// Writes each term's value at `x` to `values`, and returns one with the largest exponent.
    pub(super) fn at(&self, x: Scaled, values: &mut Vec<Term>) -> Term {
        // x^reached = running · 2^(excess + reached · x.exponent), with 1 ≤ |running| < 2⁵¹⁰.
        let (mut running, mut excess, mut reached) = (1.0_f64, 0, 0);
        let mut largest = Term {
            power: 0,
            value: Scaled {
                mantissa: 1.0,
                exponent: i64::MIN,
            },
        };
        values.clone_from(&self.0);
        for term in values {
            let Term { power, value } = *term;
            match power - reached {
                0 => {}
                1 => running *= x.mantissa,
                2 => running *= x.mantissa * x.mantissa,
                gap => {
                    let step = Scaled { exponent: 0, ..x }.pow(gap);
                    (running, excess) = (running * step.mantissa, excess + step.exponent);
                }
            }
            reached = power;
            if running.abs() > power_of_two(500) {
                Scaled {
                    mantissa: running,
                    exponent: excess,
                } = Scaled::new(running, excess);
            }
            let exponent = value.exponent + excess + power as i64 * x.exponent;
            *term = Term {
                power,
                value: Scaled::new(value.mantissa * running, exponent),
            };
            if term.value.exponent > largest.value.exponent {
                largest = *term;
            }
        }
        largest
    }

    /// The polynomial's value at `x`, if floats can prove its sign.
    ///
    /// Relative to the largest term, those below 2⁻²⁰⁰ are raised to that size, so nothing
    /// underflows. That moves the sum by less than 2⁻¹⁶⁹, far inside the slack of the bound.
    pub(super) fn value(&self, x: Scaled, scratch: &mut Vec<Term>) -> Option<Scaled> {
        let unit = self.at(x, scratch).value.exponent;
        let (mut sum, mut magnitude) = (0.0, 0.0);
        for Term { value, .. } in scratch {
            let term = value.mantissa * power_of_two((value.exponent - unit).max(-200));
            sum += term;
            magnitude += term.abs();
        }
        (f64::abs(sum) > magnitude * self.relative_error()).then(|| Scaled::new(sum, unit))
    }
}
