//! The roots of a spline in a range, in the terms of a polynomial's.

use super::Spline;
use crate::budget::UNLIMITED;
use crate::polynomial::{Exact, Lane};
use crate::roots::{Domain, Ends};
use crate::{Budget, ClosedRange, EFloat64, ExactScalar, Rational, Result, Root, Roots};
use alloc::boxed::Box;
use alloc::vec::Vec;

/// Where a [`Spline`] is zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SplineRoot {
    /// One parameter. On a knot where both segments vanish, the multiplicity is the lower of theirs.
    Point(Root),
    /// The tightest enclosure of a range on which the segments are zero all along.
    Stretch(EFloat64),
}

impl SplineRoot {
    /// The floats around it.
    #[must_use]
    pub fn enclosure(&self) -> EFloat64 {
        match self {
            Self::Point(root) => root.enclosure(),
            Self::Stretch(range) => *range,
        }
    }

    /// One root, from what two segments say of the knot between them.
    fn joined(self, next: Self) -> Self {
        match (self, next) {
            (Self::Point(a), Self::Point(b)) if a.multiplicity() <= b.multiplicity() => self,
            (Self::Point(_), Self::Point(_)) => next,
            _ => Self::Stretch(self.enclosure().hull(next.enclosure())),
        }
    }
}

impl<S: ExactScalar> Spline<S> {
    /// Every root in a closed range, ascending, with its nearest float and its multiplicity.
    ///
    /// The first and the last segment go on beyond the knots, also those of a closed spline. A knot
    /// counts once if either segment is zero there. [`solve`](Self::solve) tells which are knots.
    ///
    /// ```
    /// use rootbound::{Closure, Polynomial, Spline, SplineRoot::Point};
    /// let parabola = Polynomial::new([-2.0, 0.0, 1.0])?;
    /// let spline = Spline::from_polynomials([0.0, 1.0], [parabola], Closure::Open)?;
    /// assert!(spline.roots_in(0.0..=1.0)?.is_empty());
    /// assert!(matches!(spline.roots_in(0.0..)?[..], [Point(root)] if root.nearest() == 2_f64.sqrt()));
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`ClosedRange`], or [`Error::LimitExceeded`](crate::Error::LimitExceeded).
    pub fn roots_in(&self, range: impl ClosedRange) -> Result<Vec<SplineRoot>> {
        self.roots_in_within(range, &UNLIMITED)
    }

    /// [`roots_in`](Self::roots_in) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    pub fn roots_in_within(
        &self,
        range: impl ClosedRange,
        budget: &Budget,
    ) -> Result<Vec<SplineRoot>> {
        self.roots_between(&range.into_ends()?.to_domain(), budget)
    }

    fn roots_between(&self, range: &Domain, budget: &Budget) -> Result<Vec<SplineRoot>> {
        self.charge_for_all_segments(budget)?;
        let joints = &self.knots()[1..self.segment_count()];
        let first = (range.lo.as_ref())
            .map_or(0, |lo| joints.partition_point(|knot| knot.rational() < *lo));
        let last = range.hi.as_ref().map_or(joints.len(), |hi| {
            joints.partition_point(|knot| knot.rational() <= *hi)
        });
        let mut found = Vec::<SplineRoot>::new();
        let mut reaches_knot = false;
        for segment in first..=last {
            let is_whole = first < segment && segment < last;
            if is_whole && let Some(roots) = self.quick_roots(segment, EFloat64::ZERO) {
                found.extend(roots.into_iter().map(SplineRoot::Point));
                reaches_knot = false;
                continue;
            }
            let controls: Lane<Rational> = self.control_values(segment, 0);
            let is_shared = reaches_knot && controls[0].is_zero();
            reaches_knot = controls[controls.len() - 1].is_zero();
            let end = |is_outer: bool, outer: &Option<Rational>, knot| match is_outer {
                true => outer.clone(),
                false => Some(self.knot(knot)),
            };
            let part = Domain {
                lo: end(segment == first, &range.lo, segment),
                hi: end(segment == last, &range.hi, segment + 1),
            };
            let mut own = self.segment_roots(segment, controls, part, budget)?;
            if is_shared && let Some(before) = found.pop() {
                own[0] = before.joined(own[0]);
            }
            found.append(&mut own);
        }
        Ok(found)
    }

    fn segment_roots(
        &self,
        segment: usize,
        controls: Lane<Rational>,
        part: Domain,
        budget: &Budget,
    ) -> Result<Vec<SplineRoot>> {
        let own = self.in_own_parameter(segment, controls, budget)?;
        let around = |end: &Option<Rational>| end.as_ref().map_or(EFloat64::ENTIRE, EFloat64::from);
        let whole = EFloat64::from_bounds(around(&part.lo).lo(), around(&part.hi).hi());
        let search = own.search().between(Ok(Ends::Exact(Box::new(part))));
        Ok(match search.budget(budget).roots()? {
            Roots::ZeroEverywhere => alloc::vec![SplineRoot::Stretch(whole)],
            Roots::Found(roots) => roots.into_iter().map(SplineRoot::Point).collect(),
        })
    }
}
