//! Integer polynomials in s and t, and their exact sign at two algebraic numbers.

use super::fixed::Fixed;
use super::value::FIRST_PRECISION;
use crate::big::{IntPoly, bit_length, check_memory, magnitude_bits, product_cost};
use crate::{Budget, ExactRoot, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_int::IBig;

/// The coefficients of 1, t, t², …, which are polynomials in s. The last is not zero.
#[derive(Clone, Debug)]
pub(crate) struct Bivariate(Vec<IntPoly>);

impl Bivariate {
    pub(crate) fn new(mut rows: Vec<IntPoly>) -> Self {
        while rows.last().is_some_and(IntPoly::is_zero) {
            rows.pop();
        }
        Self(rows)
    }

    /// p(s) − q(t).
    pub(crate) fn difference(p: &IntPoly, q: &IntPoly) -> Self {
        let mut rows: Vec<IntPoly> = q
            .coefficients()
            .iter()
            .map(|c| IntPoly::constant(-c))
            .collect();
        match rows.first_mut() {
            Some(first) => *first = p + first,
            None => rows.push(p.clone()),
        }
        Self::new(rows)
    }

    /// p₀(s)·q₁(t) − p₁(s)·q₀(t).
    pub(crate) fn cross(p: [&IntPoly; 2], q: [&IntPoly; 2], budget: &Budget) -> Result<Self> {
        let height = |pair: [&IntPoly; 2]| pair[0].height().max(pair[1].height());
        let len = |pair: [&IntPoly; 2]| pair[0].degree().max(pair[1].degree()) + 1;
        check_memory(len(p).saturating_mul(len(q)), height(p) + height(q) + 256)?;
        let term = |p: &IntPoly, q: &IntPoly, j: usize| {
            let factor = q.coefficients().get(j).cloned().unwrap_or_default();
            p.times(&IntPoly::constant(factor), budget)
        };
        let row = |j| Ok(&term(p[0], q[1], j)? - &term(p[1], q[0], j)?);
        (0..len(q)).map(row).collect::<Result<_>>().map(Self::new)
    }

    /// (b(σ) − b(τ))/(σ − τ) at σ = u(s) and τ = v(t).
    ///
    /// The coefficient of τʲ is hⱼ = bⱼ₊₁ + σ·hⱼ₊₁, so one loop runs Horner's rule in both.
    pub(crate) fn slope(b: &IntPoly, u: &IntPoly, v: &IntPoly, budget: &Budget) -> Result<Self> {
        let (mut h, mut rows) = (IntPoly::default(), Vec::<IntPoly>::new());
        for coefficient in b.coefficients().iter().skip(1).rev() {
            h = &h.times(u, budget)? + &IntPoly::constant(coefficient.clone());
            let mut next = alloc::vec![IntPoly::default(); rows.len() + v.degree() + 1];
            check_memory(next.len().saturating_mul(h.degree() + 1), h.height() + 256)?;
            next[0] = h.clone();
            for (j, factor) in v.coefficients().iter().enumerate() {
                let factor = IntPoly::constant(factor.clone());
                for (target, row) in next[j..].iter_mut().zip(&rows) {
                    *target = &*target + &row.times(&factor, budget)?;
                }
            }
            rows = Self::new(next).0;
        }
        Ok(Self(rows))
    }

    pub(crate) fn rows(&self) -> &[IntPoly] {
        &self.0
    }

    /// The degree in t; 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Whether it is a polynomial in t plus one in s that is not constant.
    pub(crate) fn is_separated(&self) -> bool {
        (self.0.iter().enumerate()).all(|(j, row)| (row.degree() > 0) == (j == 0))
    }

    fn degree_in_s(&self) -> usize {
        self.0.iter().map(IntPoly::degree).max().unwrap_or(0)
    }

    fn term_count_bits(&self) -> u64 {
        bit_length((self.degree_in_s() as u64 + 1) * (self.degree() as u64 + 1)) as u64
    }

    pub(crate) fn height(&self) -> u64 {
        self.0.iter().map(IntPoly::height).max().unwrap_or(0)
    }

    /// With s and t exchanged.
    pub(crate) fn transposed(&self) -> Self {
        let column = |i: usize| {
            let entry = |row: &IntPoly| row.coefficients().get(i).cloned().unwrap_or_default();
            IntPoly::new(self.0.iter().map(entry).collect())
        };
        Self::new((0..=self.degree_in_s()).map(column).collect())
    }

    /// A positive multiple of the polynomial in t that a rational s leaves.
    pub(crate) fn at(&self, s: &Rational, budget: &Budget) -> Result<IntPoly> {
        let columns = self.transposed().0;
        let bits = self.height() + s.bit_size() * columns.len() as u64;
        check_memory(self.0.len(), bits)?;
        let (mut sum, mut power) = (IntPoly::default(), IBig::ONE);
        for column in columns.iter().rev() {
            budget.spend(product_cost(
                self.0.len(),
                bits,
                self.height() + s.bit_size(),
            ))?;
            sum = &sum.scaled(s.numerator()) + &column.scaled(&power);
            power *= s.denominator();
        }
        Ok(sum)
    }

    /// Whether, at `s`, the signs at the two bounds of `t` are opposite.
    ///
    /// This proves a zero between them with a few words of precision, where
    /// [`sign_at`](Self::sign_at) can need millions of bits.
    pub(crate) fn changes_sign_around(
        &self,
        s: &mut ExactRoot,
        t: &ExactRoot,
        budget: &Budget,
    ) -> Result<bool> {
        let (in_s, (lo, hi)) = (self.transposed(), t.bounds());
        let below = s.sign_of(&in_s.at(&lo, budget)?, budget)?;
        Ok(below.is_ne() && s.sign_of(&in_s.at(&hi, budget)?, budget)? == below.reverse())
    }

    /// The exact sign at two numbers of [0, 1].
    pub(crate) fn sign_at(
        &self,
        s: &mut ExactRoot,
        t: &mut ExactRoot,
        budget: &Budget,
    ) -> Result<Ordering> {
        let polynomials = s.polynomial().zip(t.polynomial());
        let gap_bits = polynomials.map_or(0, |(a, b)| self.gap_bits(a, b));
        self.sign_unless_tiny(gap_bits, s, t, budget)
    }

    /// [`sign_at`](Self::sign_at), except that a value below 2^−`gap_bits` may pass for zero if
    /// neither number is known as a rational.
    pub(crate) fn sign_unless_tiny(
        &self,
        gap_bits: u64,
        s: &mut ExactRoot,
        t: &mut ExactRoot,
        budget: &Budget,
    ) -> Result<Ordering> {
        // With N = (degree in s + 1)(degree in t + 1) terms below 2ʰ, each argument's 2 units move
        // the value by less than N²·2ʰ units, and the truncations by less than 2N.
        let error_bits = self.height() + 2 * self.term_count_bits() + 2;
        let mut bits = FIRST_PRECISION as u64;
        loop {
            if s.polynomial().is_none() {
                return t.sign_of(&self.at(&s.bounds().0, budget)?, budget);
            }
            if t.polynomial().is_none() {
                return self.transposed().sign_at(t, s, budget);
            }
            let precision = usize::try_from(bits).unwrap_or(usize::MAX);
            let (x, y) = (
                Fixed::new(s, precision, budget)?,
                Fixed::new(t, precision, budget)?,
            );
            let mut value = IBig::ZERO;
            for row in self.0.iter().rev() {
                value = y.times(value) + x.value(row, budget)?;
            }
            if magnitude_bits(&value) as u64 > error_bits {
                return Ok(value.cmp(&IBig::ZERO));
            }
            // The true value is below 2^(error_bits + 1 − bits).
            let enough = gap_bits.saturating_add(error_bits + 1);
            if bits >= enough {
                return Ok(Ordering::Equal);
            }
            bits = enough.min(4 * bits);
        }
    }

    /// A k such that the value at a root of `a` and a root of `b` is zero or at least 2⁻ᵏ.
    ///
    /// This is Liouville's inequality. Let a and b have degrees m and n, and this polynomial G
    /// degrees d in s and e in t, and 1-norm L. The product of X − G over all mn pairs of roots,
    /// times lead(a)ⁿᵈ·lead(b)ᵐᵉ, has integer coefficients, so the same multiple of the product of
    /// the nonzero values is at least 1. Each value is at most L·max(1, |α|)ᵈ·max(1, |β|)ᵉ. So one
    /// of them is at least 1/(Lᵐⁿ·M(a)ⁿᵈ·M(b)ᵐᵉ), and a Mahler measure M is at most the 1-norm.
    fn gap_bits(&self, a: &IntPoly, b: &IntPoly) -> u64 {
        let norm_bits = |p: &IntPoly| u128::from(p.height() + bit_length(p.degree() as u64) as u64);
        let own_bits = u128::from(self.height() + self.term_count_bits());
        let [m, n, d, e] =
            [a.degree(), b.degree(), self.degree_in_s(), self.degree()].map(|x| x as u128);
        let bits = m * n * own_bits + n * d * norm_bits(a) + m * e * norm_bits(b);
        u64::try_from(bits).unwrap_or(u64::MAX)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebraic::unit_roots;
    use crate::budget::UNLIMITED;

    /// The one root in [0, 1] of a·x² − b.
    fn square_root(a: IBig, b: IBig) -> ExactRoot {
        let polynomial = IntPoly::new([-b, IBig::ZERO, a].into());
        unit_roots(&polynomial, &UNLIMITED).unwrap().remove(0)
    }

    #[test]
    fn a_tiny_value_is_told_from_zero() {
        let difference = Bivariate::difference(&IntPoly::identity(), &IntPoly::identity());
        let half = || square_root(2.into(), 1.into());
        for bits in [10, 100, 1000] {
            let large = IBig::ONE << bits;
            let mut above = square_root(&large * 2 - 1, large);
            let sign = |s: &mut ExactRoot, t: &mut ExactRoot| difference.sign_at(s, t, &UNLIMITED);
            assert_eq!(sign(&mut half(), &mut above), Ok(Ordering::Less));
            assert_eq!(sign(&mut above, &mut half()), Ok(Ordering::Greater));
        }
    }

    #[test]
    fn long_coefficients_allow_a_tiny_value_at_simple_numbers() {
        // With b² − 2a² = 1, the value 2a·√½ − b is −1/(b + a√2).
        let pell = |(a, b): (IBig, IBig), _| (3 * &a + 2 * &b, 4 * a + 3 * b);
        let (a, b) = (0..100).fold((IBig::ZERO, IBig::ONE), pell);
        let value =
            Bivariate::difference(&IntPoly::identity().scaled(&(2 * a)), &IntPoly::constant(b));
        let mut half = square_root(2.into(), 1.into());
        let sign = value.sign_at(&mut half.clone(), &mut half, &UNLIMITED);
        assert_eq!(sign, Ok(Ordering::Less));
    }

    #[test]
    fn a_steep_polynomial_is_zero_at_its_root() {
        let (a, b) = (IBig::from(1000), IBig::from(999));
        let mut power = alloc::vec![IBig::ZERO; 201];
        power[200] = a.pow(100);
        let value = Bivariate::difference(&IntPoly::new(power), &IntPoly::constant(b.pow(100)));
        let mut root = square_root(a, b);
        let sign = value.sign_at(&mut root.clone(), &mut root, &UNLIMITED);
        assert_eq!(sign, Ok(Ordering::Equal));
    }

    #[test]
    fn rounding_does_not_give_zero_a_sign() {
        // s = √½ is twice t = √⅛.
        let (mut s, mut t) = (
            square_root(2.into(), 1.into()),
            square_root(8.into(), 1.into()),
        );
        for factor in [IBig::ONE, IBig::from(3).pow(200)] {
            let [p, q] = [factor.clone(), factor * 2].map(|k| IntPoly::identity().scaled(&k));
            let sign = Bivariate::difference(&p, &q).sign_at(&mut s, &mut t, &UNLIMITED);
            assert_eq!(sign, Ok(Ordering::Equal));
        }
    }
}
