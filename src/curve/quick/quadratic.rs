//! The roots in [0, 1] of a Bernstein polynomial of degree at most 2, without big numbers.
//!
//! Signs count the roots exactly. A closed formula guesses each, and one interval Newton step
//! proves it to twice the precision of `f64`. `None` always means "not decided here".

use super::fine::Fine;
use crate::EFloat64;
use crate::interval::round::sqrt_up;
use crate::polynomial::Real;
use core::cmp::Ordering::{self, Equal};

/// One distinct root.
#[derive(Clone, Copy, Debug)]
pub(super) struct Zero {
    pub(super) at: Fine,
    /// The tightest enclosure.
    pub(super) enclosure: EFloat64,
    pub(super) multiplicity: usize,
    /// The polynomial's sign just right of the root.
    pub(super) sign_after: Ordering,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Zeros {
    Everywhere,
    /// Ascending.
    At([Option<Zero>; 2]),
}

impl Zeros {
    #[inline]
    pub(super) fn list(&self) -> impl Iterator<Item = &Zero> {
        let zeros: &[_] = match self {
            Self::Everywhere => &[],
            Self::At(zeros) => zeros,
        };
        zeros.iter().flatten()
    }

    /// The roots of both, each with its lower multiplicity. `None` if two lie between the same
    /// floats, where they may or may not be equal.
    #[inline]
    pub(super) fn shared_with(self, other: Self) -> Option<Self> {
        let (Self::At(mut zeros), Self::At(_)) = (self, other) else {
            return Some(if matches!(self, Self::Everywhere) {
                other
            } else {
                self
            });
        };
        for slot in &mut zeros {
            if let Some(zero) = slot.take()
                && let Some(twin) = other.list().find(|twin| twin.enclosure == zero.enclosure)
            {
                let multiplicity = zero.multiplicity.min(twin.multiplicity);
                *slot = Some(zero.enclosure.is_point().then_some(Zero {
                    multiplicity,
                    ..zero
                })?);
            }
        }
        Some(Self::At(zeros))
    }
}

const NONE: Zeros = Zeros::At([None, None]);

#[inline]
fn at_end(end: f64, multiplicity: usize, sign_after: Ordering) -> Option<Zero> {
    Some(Zero {
        at: end.into(),
        enclosure: end.interval(),
        multiplicity,
        sign_after,
    })
}

#[inline]
pub(super) fn linear(a: Fine, b: Fine) -> Option<Zeros> {
    Some(match (a.sign()?, b.sign()?) {
        (Equal, Equal) => Zeros::Everywhere,
        (Equal, end) => Zeros::At([at_end(0.0, 1, end), None]),
        (start, Equal) => Zeros::At([at_end(1.0, 1, start.reverse()), None]),
        (start, end) if start == end => NONE,
        (_, end) => Zeros::At([Some(crossing(a, b, end)?), None]),
    })
}

/// The roots of a(1 − t)² + 2b·t(1 − t) + c·t².
#[inline]
pub(super) fn quadratic(a: Fine, b: Fine, c: Fine) -> Option<Zeros> {
    let zeros = match (a.sign()?, b.sign()?, c.sign()?) {
        (Equal, Equal, Equal) => return Some(Zeros::Everywhere),
        (Equal, Equal, end) => [at_end(0.0, 2, end), None],
        (start, Equal, Equal) => [at_end(1.0, 2, start), None],
        (Equal, middle, Equal) => [at_end(0.0, 1, middle), at_end(1.0, 1, middle.reverse())],
        // A root at an end divides out, and leaves a line.
        (Equal, middle, end) if middle == end => [at_end(0.0, 1, middle), None],
        (Equal, middle, end) => [at_end(0.0, 1, middle), Some(crossing(b.doubled(), c, end)?)],
        (start, middle, Equal) if start == middle => [at_end(1.0, 1, middle.reverse()), None],
        (start, middle, Equal) => [
            Some(crossing(a, b.doubled(), middle)?),
            at_end(1.0, 1, start),
        ],
        (start, middle, end) if start == end && middle != start.reverse() => return Some(NONE),
        (start, _, end) => inner_roots([a, b, c], start, end)?,
    };
    Some(Zeros::At(zeros))
}

/// The coefficients change sign once or twice, and neither end is a root.
fn inner_roots([a, b, c]: [Fine; 3], start: Ordering, end: Ordering) -> Option<[Option<Zero>; 2]> {
    let discriminant = b * b - a * c;
    match discriminant.sign()? {
        Ordering::Less => return Some([None, None]),
        // The square of the line from a to b, over a.
        Equal => {
            let root = crossing(a, b, start.reverse())?;
            let (multiplicity, sign_after) = (2, start);
            return Some([
                Some(Zero {
                    multiplicity,
                    sign_after,
                    ..root
                }),
                None,
            ]);
        }
        Ordering::Greater => {}
    }
    // With s = t/(1 − t), a + 2bs + cs² has the roots a/q and q/c, and neither form cancels.
    let root = sqrt_up(discriminant.estimate().abs());
    let q = -(b.estimate() + root.copysign(b.estimate()));
    let (near, far) = (a.estimate() / (a.estimate() + q), q / (q + c.estimate()));
    let monomial = [a, (b - a).doubled(), (c - b) - (b - a)];
    let prove = |guess, slope| prove(&monomial, guess, slope);
    Some(if start == end {
        [
            Some(prove(near, start.reverse())?),
            Some(prove(far, start)?),
        ]
    } else {
        let guess = if (q > 0.0) == start.is_gt() {
            near
        } else {
            far
        };
        [Some(prove(guess, end)?), None]
    })
}

/// The root of the line from `a` to `b`, which have opposite signs.
fn crossing(a: Fine, b: Fine, slope: Ordering) -> Option<Zero> {
    let at = a.over(a - b)?;
    Some(Zero {
        at,
        enclosure: at.tightest()?,
        multiplicity: 1,
        sign_after: slope,
    })
}

/// The root of f = c₀ + c₁t + c₂t² at which f′ has the sign `slope`. There is at most one.
fn prove([c0, c1, c2]: &[Fine; 3], mut guess: f64, slope: Ordering) -> Option<Zero> {
    // A root that is a float is only recognised from that float, which takes a second round.
    for _ in 0..2 {
        if !(0.0..=1.0).contains(&guess) {
            return None;
        }
        let x = Fine::from(guess);
        let bend = *c2 * x;
        let chord = *c1 + bend;
        let value = (*c0 + chord * x).interval();
        // f(x + δ) = f(x) + δ·(f′(x) + c₂δ), and f′(x + δ) = f′(x) + 2c₂δ. For |δ| ≤ r both slopes
        // lie in `slopes`. If that excludes 0 and −f(x)/slopes lies within ±r, the map
        // δ ↦ −f(x)/(f′(x) + c₂δ) takes [−r, r] into `step`, so it has a fixed point there: a root.
        let radius = guess * (64.0 * f64::EPSILON);
        let reach = EFloat64::from_bounds(-radius, radius);
        let slopes = (chord + bend).interval() + c2.interval() * (reach + reach);
        if !(if slope.is_gt() {
            slopes.lo() > 0.0
        } else {
            slopes.hi() < 0.0
        }) {
            return None;
        }
        let step = -value / slopes;
        if !step.is_subset(reach) {
            return None;
        }
        let at = Fine::new(guess, step);
        if let Some(enclosure) = at.tightest() {
            return Some(Zero {
                at,
                enclosure,
                multiplicity: 1,
                sign_after: slope,
            });
        }
        guess = at.estimate();
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::exact;
    use crate::oracle::random::check;

    /// Close roots bend the graph most, and a poor guess needs the bend's share of the bound.
    #[test]
    fn a_proven_step_holds_the_root_from_any_guess() {
        check(
            3000,
            (0.1..0.9_f64, 20..50_i32, -200..200_i32),
            |(centre, closeness, error)| {
                let gap = 2_f64.powi(-closeness);
                let (first, second) = (Fine::from(centre), Fine::difference(centre, -gap / 3.0));
                let monomial = [first * second, -(first + second), 1.0.into()];
                let guess = second.estimate() * (1.0 + f64::from(error) * f64::EPSILON);
                if let Some(zero) = prove(&monomial, guess, Ordering::Greater) {
                    zero.at.assert_holds(&(exact(centre) + exact(gap / 3.0)));
                }
                Ok(())
            },
        );
    }
}
