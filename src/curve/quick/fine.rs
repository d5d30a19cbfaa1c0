//! Enclosures of about twice the precision of `f64`.

use crate::EFloat64;
use crate::interval::round::{two_product, two_sum};
use crate::polynomial::{Number, Real};
use core::cmp::Ordering;
use core::ops::{Add, Mul, Neg, Sub};

/// A number in `head + tail`.
///
/// Heads combine by error-free transformations, and the error joins the tail in interval
/// arithmetic. So no bound needs deriving, and what is exact is known to be exact. That
/// sets it apart from the faster [`Ball`](crate::interval::ball::Ball), whose radius is never zero,
/// so that it can prove no zero and no root that is a float. With such a radius, the features of
/// cubics with integer points below 8, 100 and 1,000 were measured to take 6.6, 2.0 and 1.3 times as
/// long, since more of them need big numbers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fine {
    head: f64,
    tail: EFloat64,
}

/// Between 2⁻⁴⁰⁰ and 2⁴⁰⁰, no part of a sum or product of two heads overflows, and no part of a
/// product underflows: its last bit is at least 2⁻⁹⁰⁴.
const LARGEST_HEAD: f64 = f64::from_bits((1023 + 400) << 52);

impl Fine {
    /// The head must be finite. Out of range, it moves to the tail.
    #[inline]
    pub(super) fn new(head: f64, tail: EFloat64) -> Self {
        if head == 0.0 || (1.0 / LARGEST_HEAD..=LARGEST_HEAD).contains(&head.abs()) {
            Self { head, tail }
        } else {
            Self {
                head: 0.0,
                tail: tail + head,
            }
        }
    }

    /// `a − b` for finite floats.
    #[inline]
    pub(super) fn difference(a: f64, b: f64) -> Self {
        if a.abs().max(b.abs()) > LARGEST_HEAD {
            return Self::new(0.0, a.interval() - b);
        }
        let (head, error) = two_sum(a, -b);
        Self::new(head, error.interval())
    }

    #[inline]
    pub(super) fn interval(self) -> EFloat64 {
        self.tail + self.head.interval()
    }

    /// A float near the number, with no promise.
    #[inline]
    pub(super) fn estimate(self) -> f64 {
        self.head + self.tail.hi()
    }

    #[inline]
    pub(super) fn sign(self) -> Option<Ordering> {
        if self.tail == EFloat64::ZERO {
            return self.head.partial_cmp(&0.0);
        }
        self.interval().known_sign()
    }

    /// The tightest enclosure of the number, if all that it may be have the same one.
    #[inline]
    pub(super) fn tightest(self) -> Option<EFloat64> {
        if !self.tail.is_bounded() {
            return None;
        }
        let [lo, hi] = self
            .tail
            .bounds()
            .map(|end| end.interval() + self.head.interval());
        (lo == hi).then_some(lo)
    }

    /// The nearest float, if all that the number may be have the same one. Rounding is monotonic.
    #[inline]
    pub(super) fn nearest(self) -> Option<f64> {
        let [lo, hi] = self.tail.bounds().map(|end| end + self.head);
        (lo == hi).then_some(lo)
    }

    /// The quotient, unless the divisor may be zero or the heads give no finite guess.
    #[inline]
    pub(super) fn over(self, divisor: Self) -> Option<Self> {
        // a/b = q + (a − q·b)/b, for any q.
        let (guess, size) = (self.estimate() / divisor.estimate(), divisor.interval());
        if !guess.is_finite() || size.contains(0.0) {
            return None;
        }
        let remainder = self - divisor * guess.into();
        Some(Self::new(guess, remainder.interval() / size))
    }

    #[inline]
    pub(super) fn doubled(self) -> Self {
        Self::new(2.0 * self.head, self.tail + self.tail)
    }
}

impl From<f64> for Fine {
    /// The float must be finite.
    #[inline]
    fn from(value: f64) -> Self {
        Self::new(value, EFloat64::ZERO)
    }
}

impl Neg for Fine {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self {
            head: -self.head,
            tail: -self.tail,
        }
    }
}

impl Add for Fine {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (head, error) = two_sum(self.head, other.head);
        Self::new(head, self.tail + other.tail + error.interval())
    }
}

impl Sub for Fine {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Fine {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        // (h + t)(k + u) = hk + t·(k + u) + u·h. Tails are often zero.
        let (head, error) = two_product::<false>(self.head, other.head);
        let mut tail = error.interval();
        if self.tail != EFloat64::ZERO {
            tail += self.tail * other.interval();
        }
        if other.tail != EFloat64::ZERO {
            tail += other.tail * self.head;
        }
        Self::new(head, tail)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::random::{check, finite_float, float_with_exponent, moderate_float};
    use crate::oracle::{encloses, exact, nearest, tightest};
    use proptest::prelude::*;

    impl Fine {
        pub(in super::super) fn assert_holds(self, truth: &rug::Rational) {
            let rest = truth.clone() - exact(self.head);
            assert!(encloses(self.tail.lo(), self.tail.hi(), &rest), "{self:?}");
            assert!(self.nearest().is_none_or(|x| x == nearest(truth)));
            assert!(self.sign().is_none_or(|sign| sign == truth.cmp0()));
            assert!(
                self.tightest()
                    .is_none_or(|x| (x.lo(), x.hi()) == tightest(truth))
            );
        }
    }

    #[test]
    fn every_operation_encloses_at_every_exponent() {
        let lists = prop_oneof![
            prop::array::uniform4(finite_float()),
            prop::array::uniform4(moderate_float()),
            // Products of these overflow, or lose their last bits to underflow.
            prop::array::uniform4(float_with_exponent(-540..=-380)),
            prop::array::uniform4(float_with_exponent(380..=540)),
        ];
        check(3000, lists, |[a, b, c, d]| {
            let (x, y) = (Fine::difference(a, b), Fine::difference(c, d));
            let (p, q) = (exact(a) - exact(b), exact(c) - exact(d));
            (x + y).assert_holds(&(p.clone() + &q));
            ((x * y).doubled() - x * x).assert_holds(&((q.clone() * 2 - &p) * &p));
            if let Some(quotient) = x.over(y) {
                quotient.assert_holds(&(p / q));
            }
            Ok(())
        });
    }
}
