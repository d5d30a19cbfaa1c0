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
#[derive(Clone)]
pub(super) struct Carrier {
    base: IntCurve,
    pub(super) u: IntPoly,
    pub(super) v: IntPoly,
}

/// P(s) − Q(t).
fn equations(p: &IntCurve, q: &IntCurve) -> [Bivariate; 2] {
    [0, 1].map(|axis| Bivariate::difference(&p[axis], &q[axis]))
}

/// Whether degrees alone show that the curve is its own B. The degree of v divides that of every
/// combination of the coordinates, such as the one in which their leading terms cancel.
fn is_plainly_simple([x, y]: &IntCurve) -> bool {
    let (n, a, b) = (x.degree(), x.coefficients(), y.coefficients());
    let other = match y.degree() {
        m if m == n => (1..n)
            .rfind(|&i| &a[i] * &b[n] != &a[n] * &b[i])
            .unwrap_or(0),
        m => m,
    };
    n.gcd(other) == 1
}

impl Carrier {
    /// For a curve and itself. It must not be a point.
    pub(super) fn of(curve: &IntCurve, budget: &Budget) -> Result<Self> {
        if is_plainly_simple(curve) {
            let (base, u, v) = (curve.clone(), IntPoly::identity(), IntPoly::identity());
            return Ok(Self { base, u, v });
        }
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

    /// Orders curves by what it costs to eliminate their parameter.
    pub(super) fn cost(&self) -> (u64, usize) {
        let [x, y] = self.base.each_ref().map(|c| c.degree() as u64);
        (x * y, degree(&self.base) * self.v.degree())
    }

    /// The carrier of P and Q, from that of P, if Q is a copy either way round. That needs no
    /// resultant.
    pub(super) fn of_copies(
        &self,
        [p, q]: [&IntCurve; 2],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if p == q {
            return Ok(Some(self.clone()));
        }
        for (own, other) in p.iter().zip(q) {
            let starts_at_end = other.value_at(0) == own.value_at(1);
            if !starts_at_end || *other != own.reversed(budget)? {
                return Ok(None);
            }
        }
        let v = self.u.reversed(budget)?;
        Ok(Some(Self { v, ..self.clone() }))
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

    /// Whether B can have a node or a cusp. A line, a parabola or a graph has none.
    pub(super) fn may_have_nodes(&self) -> bool {
        degree(&self.base) >= 3 && self.base.iter().all(|coordinate| coordinate.degree() != 1)
    }

    /// Equations whose solutions are those of P(s) = Q(t) with u(s) ≠ v(t), at the nodes of B, and
    /// those at its cusps. With `[v, u]` for `[u, v]`, they are their own mirror.
    pub(super) fn nodes(&self, [u, v]: [&IntPoly; 2], budget: &Budget) -> Result<System> {
        let slopes = |v: &IntPoly| -> Result<_> {
            let [x, y] = (self.base.each_ref()).map(|b| Bivariate::slope(b, u, v, budget));
            Ok([x?, y?])
        };
        match v.degree() {
            1 => System::new(slopes(v)?, budget),
            _ => System::composed(slopes(v)?, &slopes(&IntPoly::identity())?, v, budget),
        }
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
