//! The one parametrisation behind two curves that lie on the same algebraic curve.

use crate::algebraic::{Bivariate, System};
use crate::big::IntPoly;
use crate::curve::integer::{IntCurve, degree};
use crate::{Budget, Result};
use alloc::vec::Vec;
use dashu_int::IBig;
use dashu_int::ops::Gcd;

/// P(s) = B(u(s)) and Q(t) = B(v(t)) up to a common factor, where B passes only once through all
/// but finitely many of its points, complex ones included. Such a B exists by Lüroth's theorem.
pub(super) struct Carrier {
    base: IntCurve,
    pub(super) u: IntPoly,
    pub(super) v: IntPoly,
}

/// P(s) − Q(t).
fn equations(p: &IntCurve, q: &IntCurve) -> [Bivariate; 2] {
    [0, 1].map(|axis| Bivariate::difference(&p[axis], &q[axis]))
}

impl Carrier {
    /// For a curve and itself. It must not be a point.
    pub(super) fn of(curve: &IntCurve, budget: &Budget) -> Result<Self> {
        // gcd(x − x(a), y − y(a)) is v − v(a), except at the finitely many a on singular points.
        let mut a = 0;
        loop {
            let [x, y] = curve
                .each_ref()
                .map(|c| c - &IntPoly::constant(c.value_at(a)));
            let common = x.gcd(&y, budget)?;
            let (base, v) = if common.degree() == 1 {
                (Some(curve.clone()), IntPoly::identity())
            } else {
                let v =
                    (&common - &IntPoly::constant(common.value_at(0))).primitive_within(budget)?;
                let [x, y] = [
                    expand(&curve[0], &v, budget)?,
                    expand(&curve[1], &v, budget)?,
                ];
                (x.zip(y).map(Into::into), v)
            };
            if let Some(base) = base {
                let u = v.clone();
                return Ok(Self { base, u, v });
            }
            a += 1;
        }
    }

    /// For a curve that is not a point and its copy, either way round. That needs no resultant.
    pub(super) fn of_copies([p, q]: [&IntCurve; 2], budget: &Budget) -> Result<Option<Self>> {
        if p == q {
            return Self::of(p, budget).map(Some);
        }
        for (own, other) in p.iter().zip(q) {
            let starts_at_end = other.value_at(0) == own.value_at(1);
            if !starts_at_end || *other != own.reversed(budget)? {
                return Ok(None);
            }
        }
        let carrier = Self::of(p, budget)?;
        let v = carrier.u.reversed(budget)?;
        Ok(Some(Self { v, ..carrier }))
    }

    /// P(s) = Q(t), where this is the carrier [`of`](Self::of) Q.
    pub(super) fn meeting(&self, [p, q]: [&IntCurve; 2], budget: &Budget) -> Result<System> {
        if self.v.degree() == 1 {
            return System::new(equations(p, q), budget);
        }
        System::composed(equations(p, q), &equations(p, &self.base), &self.v, budget)
    }

    /// The carrier of P and Q, from that of Q and a [`meeting`](Self::meeting) whose resultant is
    /// zero. P must not be a point.
    pub(super) fn shared(self, meeting: System, budget: &Budget) -> Result<Self> {
        let Self { base, v, .. } = self;
        let [offset, slope] = meeting.elimination.linear;
        // The first subresultant inverts B, so u = −offset/slope, and that is a polynomial.
        let divisor = slope.primitive_within(budget)?;
        let numerator = (-&offset).div_exact(&divisor, budget)?;
        let numerator = numerator.expect("two polynomial curves differ by a polynomial");
        let denominator =
            &slope.coefficients()[slope.degree()] / &divisor.coefficients()[slope.degree()];
        let shared = |so_far: IBig, c: &IBig| so_far.gcd(c).into();
        let common = numerator
            .coefficients()
            .iter()
            .fold(denominator.clone(), shared);
        let u = IntPoly::new(
            numerator
                .coefficients()
                .iter()
                .map(|c| c / &common)
                .collect(),
        );
        // Stretching B's parameter by u's denominator keeps every coefficient an integer.
        let (stretch, top) = (denominator / common, degree(&base));
        let stretched = |coordinate: IntPoly| {
            let term = |(i, c): (usize, &IBig)| c * stretch.pow(top - i);
            IntPoly::new(
                coordinate
                    .coefficients()
                    .iter()
                    .enumerate()
                    .map(term)
                    .collect(),
            )
        };
        Ok(Self {
            base: base.map(stretched),
            u,
            v: v.scaled(&stretch),
        })
    }

    /// Equations whose solutions are those of P(s) = Q(t) with u(s) ≠ v(t), at the nodes of B, and
    /// those at its cusps. A line or a parabola has none.
    pub(super) fn nodes(&self, budget: &Budget) -> Result<Option<System>> {
        if degree(&self.base) < 3 || self.base.iter().any(|coordinate| coordinate.degree() == 1) {
            return Ok(None);
        }
        let slopes = |v: &IntPoly| -> Result<_> {
            let [x, y] = (self.base.each_ref()).map(|b| Bivariate::slope(b, &self.u, v, budget));
            Ok([x?, y?])
        };
        let equations = slopes(&self.v)?;
        Ok(Some(match self.v.degree() {
            1 => System::new(equations, budget)?,
            _ => System::composed(equations, &slopes(&IntPoly::identity())?, &self.v, budget)?,
        }))
    }
}

/// The b with `polynomial` = b(v), if there is one. As v is primitive and v(0) = 0, its
/// coefficients are integers: the digits of the polynomial in base v.
fn expand(polynomial: &IntPoly, v: &IntPoly, budget: &Budget) -> Result<Option<IntPoly>> {
    let (mut rest, mut digits) = (polynomial.clone(), Vec::new());
    while let Some(digit) = rest.coefficients().first().cloned() {
        let Some(quotient) = (&rest - &IntPoly::constant(digit.clone())).div_exact(v, budget)?
        else {
            return Ok(None);
        };
        digits.push(digit);
        rest = quotient;
    }
    Ok(Some(IntPoly::new(digits)))
}
