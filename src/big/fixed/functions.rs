//! Elementary functions of fixed-point balls, from two Taylor series.

use super::{FixedBall, magnitude_bits};
use core::array;
use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

impl FixedBall {
    /// Machin's formula.
    pub(crate) fn pi(bits: usize) -> Self {
        let acot = |n| Self::new(1.0, bits).divided(n).inverse_tangent(false);
        acot(5).scaled(4) - acot(239).scaled(2)
    }

    /// 2·atanh(1/3).
    pub(crate) fn ln_2(bits: usize) -> Self {
        Self::new(1.0, bits)
            .divided(3)
            .inverse_tangent(true)
            .scaled(1)
    }

    /// `(y, k)` with `exp(self) = y·2^k`.
    pub(crate) fn exp(self) -> (Self, i32) {
        let bits = self.bits;
        let (k, reduced) = self.reduced(Self::ln_2(bits));
        let [a, b, c, d] = reduced.exponential_terms();
        i32::try_from(k).map_or((Self::unbounded(bits), 0), |k| (a + b + c + d, k))
    }

    /// `ln(self·2^exponent)`.
    pub(crate) fn ln(self, exponent: i32) -> Self {
        // ln m = 2·atanh((m − 1)/(m + 1)), with m in [1/2, 1)
        let bits = self.bits;
        let shift = magnitude_bits(&self.center) as i32 - bits as i32;
        let m = self.scaled(-shift);
        let half = ((m.clone() - 1.0) / (m + 1.0)).inverse_tangent(true);
        half.scaled(1) + Self::ln_2(bits) * f64::from(shift + exponent)
    }

    pub(crate) fn sin_cos(self) -> (Self, Self) {
        let quarter_turn = Self::pi(self.bits).scaled(-1);
        let (turns, reduced) = self.reduced(quarter_turn);
        let [a, b, c, d] = reduced.exponential_terms();
        let turns = u8::try_from(turns & IBig::from(3)).expect("two bits are kept");
        (0..turns).fold((b - d, a - c), |(sin, cos), _| (cos, -sin))
    }

    /// The angle of the point `(x, self)`, for `self > 0`.
    pub(crate) fn atan2(self, mut x: Self) -> Self {
        if x.center < IBig::ZERO {
            return Self::pi(self.bits) - self.atan2(-x);
        }
        // Adding a point's length to its x halves its angle.
        const HALVINGS: i32 = 3;
        for _ in 0..HALVINGS {
            x = (x.clone() * x.clone() + self.clone() * self.clone()).sqrt() + x;
        }
        (self / x).inverse_tangent(false).scaled(HALVINGS)
    }

    /// `(k, self − k·period)`, with the `k` that leaves least.
    fn reduced(self, period: Self) -> (IBig, Self) {
        let k = (&self.center + (&period.center >> 1)).div_euclid(&period.center);
        let whole = Self::integer(k.clone(), self.bits) * period;
        (k, self - whole)
    }

    /// The sums of `selfⁿ/n!` over each class of n modulo 4.
    fn exponential_terms(self) -> [Self; 4] {
        let bits = self.bits;
        if !self.is_within(0) {
            return array::from_fn(|_| Self::unbounded(bits));
        }
        let mut sums = [1.0, 0.0, 0.0, 0.0].map(|first| Self::new(first, bits));
        let (mut term, mut n) = (Self::new(1.0, bits), 0);
        while !term.has_vanished() {
            n += 1;
            term = (term * self.clone()).divided(n);
            sums[n % 4] = sums[n % 4].clone() + term.clone();
        }
        // Each later term is at most half the one before, so together they are below the last.
        sums.map(|sum| sum.widened(&term))
    }

    /// `Σ (∓1)ⁿ·self²ⁿ⁺¹/(2n + 1)`: atan, or atanh if `hyperbolic`.
    fn inverse_tangent(self, hyperbolic: bool) -> Self {
        if !self.is_within(1) {
            return Self::unbounded(self.bits);
        }
        let square = self.clone() * self.clone();
        let ratio = if hyperbolic { square } else { -square };
        let (mut sum, mut power, mut degree) = (self.clone(), self, 1);
        while !power.has_vanished() {
            degree += 2;
            power = power * ratio.clone();
            sum = sum + power.clone().divided(degree);
        }
        // Each later power is at most a quarter of the one before.
        sum.widened(&power)
    }
}
