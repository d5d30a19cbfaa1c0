//! Cusps, inflections, extrema and the bounding box.
//!
//! Features are sought in the closed range [0, 1]. At an end, a change of sign is judged by how the
//! polynomial goes on, so cutting a curve at a feature does not lose it.

use super::{Bezier, quick};
use crate::algebraic::SignChart;
use crate::big::IntPoly;
use crate::budget::UNLIMITED;
use crate::polynomial::{Scalars, check_finite};
use crate::roots::{Domain, isolate};
use crate::{
    BernsteinPolynomial, Budget, EFloat64, ExactScalar, Result, Root, RootList, Roots, Scalar,
};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A parameter at which one coordinate of a curve turns round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Extremum {
    parameter: EFloat64,
    axis: usize,
    is_maximum: bool,
}

impl Extremum {
    pub(super) fn new(axis: usize, parameter: EFloat64, slope_after: Ordering) -> Self {
        Self {
            parameter,
            axis,
            is_maximum: slope_after.is_lt(),
        }
    }

    /// The tightest enclosure of the parameter.
    #[must_use]
    pub fn parameter(&self) -> EFloat64 {
        self.parameter
    }

    /// The coordinate: 0 for x, 1 for y, and so on.
    #[must_use]
    pub fn axis(&self) -> usize {
        self.axis
    }

    /// Whether the coordinate has a local maximum here, and not a minimum.
    #[must_use]
    pub fn is_maximum(&self) -> bool {
        self.is_maximum
    }
}

impl<S: Scalar, const D: usize> Bezier<S, D> {
    /// The tightest box of floats around the curve on [0, 1], as one interval for each coordinate.
    /// With interval control points, it is the tightest around every member.
    ///
    /// ```
    /// use rootbound::{Bezier, EFloat64};
    /// let arch = Bezier::new([[0.0, 0.0], [1.0, 3.0], [2.0, 0.0]])?;
    /// assert_eq!(arch.bounding_box()?, [EFloat64::new(0.0, 2.0)?, EFloat64::new(0.0, 1.5)?]);
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::LimitExceeded`](crate::Error::LimitExceeded), or
    /// [`Error::NonFiniteCoefficient`](crate::Error::NonFiniteCoefficient) if arithmetic has made
    /// an interval unbounded.
    #[inline]
    pub fn bounding_box(&self) -> Result<[EFloat64; D]> {
        self.bounding_box_within(&UNLIMITED)
    }

    /// [`bounding_box`](Self::bounding_box) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    #[inline]
    pub fn bounding_box_within(&self, budget: &Budget) -> Result<[EFloat64; D]> {
        let mut ranges = [EFloat64::EMPTY; D];
        for (axis, range) in ranges.iter_mut().enumerate() {
            *range = match self
                .floats()
                .and_then(|floats| quick::range::<D>(floats, axis))
            {
                Some(range) => range,
                None => self.exact_range(axis, budget)?,
            };
        }
        Ok(ranges)
    }

    /// The basis is not negative, so the least values are those of the curve on the lower bounds,
    /// and the greatest those of the curve on the upper bounds.
    #[inline(never)]
    fn exact_range(&self, axis: usize, budget: &Budget) -> Result<EFloat64> {
        check_finite(self.coefficients())?;
        let extreme = |end: usize| {
            let values = self
                .coefficients()
                .iter()
                .map(|p| p[axis].bounds()[end].clone());
            let bound = BernsteinPolynomial::from_storage(values.collect());
            if end == 0 {
                least(&bound, budget)
            } else {
                Ok(-least(&-bound, budget)?)
            }
        };
        Ok(EFloat64::from_bounds(extreme(0)?, extreme(1)?))
    }

    /// Every coordinate of every control point, if they are floats.
    #[inline]
    pub(super) fn floats(&self) -> Option<&[f64]> {
        match S::view(self.coefficients().as_flattened()) {
            Scalars::Float(floats) => Some(floats),
            _ => None,
        }
    }
}

/// The greatest float at or below every value on [0, 1].
fn least<S: ExactScalar>(p: &BernsteinPolynomial<S>, budget: &Budget) -> Result<f64> {
    let values = p.coefficients();
    let ends = values[0].interval().hull(values[p.degree()].interval());
    if p.range_bound().lo() == ends.lo() {
        return Ok(ends.lo());
    }
    if let Scalars::Float(floats) = S::view(values)
        && let Some(range) = quick::range::<1>(floats, 0)
    {
        return Ok(range.lo());
    }
    let minimum = p.minimum_within(0.0..=1.0, budget)?;
    Ok(minimum.expect("the range is bounded").value().lo())
}

impl<S: ExactScalar, const D: usize> Bezier<S, D> {
    /// Where a coordinate's derivative changes sign in [0, 1], ends included, ordered by enclosure
    /// and then by axis. Between them the curve is monotone in every coordinate.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`](crate::Error::LimitExceeded).
    #[inline]
    pub fn extrema(&self) -> Result<Vec<Extremum>> {
        self.extrema_within(&UNLIMITED)
    }

    /// [`extrema`](Self::extrema) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    pub fn extrema_within(&self, budget: &Budget) -> Result<Vec<Extremum>> {
        let mut found = Vec::new();
        for axis in 0..D {
            if self
                .floats()
                .and_then(|f| quick::extrema::<D>(f, axis, &mut found))
                .is_none()
            {
                let chart = SignChart::new(&self.velocity(axis, budget)?, &Domain::unit(), budget)?;
                for (root, &after) in chart.roots.iter().zip(&chart.signs[1..]) {
                    if root.multiplicity() % 2 == 1 {
                        found.push(Extremum::new(axis, root.enclosure(), after));
                    }
                }
            }
        }
        let key = |extremum: &Extremum| (extremum.parameter.lo(), extremum.parameter.hi());
        found.sort_by(|a, b| key(a).partial_cmp(&key(b)).expect("bounds are never NaN"));
        Ok(found)
    }

    /// Every parameter in [0, 1] at which the derivative is zero, with its tightest enclosure.
    ///
    /// The multiplicity is the number of derivatives that vanish. If it is odd the curve reverses
    /// its direction, and if it is even the curve only pauses. A control point that repeats an end
    /// point makes one at that end. A curve that is a single point gives
    /// [`Roots::ZeroEverywhere`].
    ///
    /// ```
    /// use rootbound::Bezier;
    /// let curve = Bezier::new([[1.0, 0.0], [-1.0, 1.0], [1.0, 1.0], [-1.0, 0.0]])?;
    /// let cusps = curve.cusps()?.list()?;
    /// assert_eq!((cusps.len(), cusps[0].lo(), cusps[0].hi()), (1, 0.5, 0.5));
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::LimitExceeded`](crate::Error::LimitExceeded).
    #[inline]
    pub fn cusps(&self) -> Result<Roots<Root>> {
        self.cusps_within(&UNLIMITED)
    }

    /// [`cusps`](Self::cusps) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    #[inline]
    pub fn cusps_within(&self, budget: &Budget) -> Result<Roots<Root>> {
        if self.floats().is_some_and(quick::never_stops::<D>) {
            return Ok(Roots::collect([]));
        }
        self.find_cusps(budget)
    }

    fn find_cusps(&self, budget: &Budget) -> Result<Roots<Root>> {
        if let Some(cusps) = self.floats().and_then(quick::cusps::<D>) {
            return Ok(cusps);
        }
        let mut common = IntPoly::default();
        for axis in 0..D {
            common = common.gcd(&self.velocity(axis, budget)?, budget)?;
        }
        Ok(match isolate(&common, &Domain::unit(), budget)? {
            Roots::ZeroEverywhere => Roots::ZeroEverywhere,
            Roots::Found(roots) => Roots::collect(roots.iter().map(Root::from)),
        })
    }

    /// A positive multiple of one coordinate's derivative.
    fn velocity(&self, axis: usize, budget: &Budget) -> Result<IntPoly> {
        let values: Vec<_> = self
            .coefficients()
            .iter()
            .map(|p| p[axis].rational())
            .collect();
        Ok(IntPoly::from_bernstein(&values, budget)?.derivative())
    }
}

impl<S: ExactScalar> Bezier<S> {
    /// Where the curvature changes sign in [0, 1], ends included, with tightest enclosures.
    ///
    /// The multiplicity, which is odd, is that of the root of b′ × b″. A point where the derivative
    /// is zero is one of the [`cusps`](Self::cusps) and never an inflection. A straight curve has
    /// none.
    ///
    /// # Errors
    /// [`Error::LimitExceeded`](crate::Error::LimitExceeded).
    pub fn inflections(&self) -> Result<RootList<Root>> {
        self.inflections_within(&UNLIMITED)
    }

    /// [`inflections`](Self::inflections) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    pub fn inflections_within(&self, budget: &Budget) -> Result<RootList<Root>> {
        if let Some(inflections) = self.floats().and_then(quick::inflections) {
            return inflections.list();
        }
        let (x, y) = (self.velocity(0, budget)?, self.velocity(1, budget)?);
        let turning = IntPoly::determinant([&x, &y], [&x.derivative(), &y.derivative()], budget)?;
        let stops = x.gcd(&y, budget)?;
        let mut inflections = Vec::new();
        if let Roots::Found(roots) = isolate(&turning, &Domain::unit(), budget)? {
            for mut root in roots {
                if root.multiplicity() % 2 == 1 && root.sign_of(&stops, budget)?.is_ne() {
                    inflections.push(Root::from(&root));
                }
            }
        }
        Roots::collect(inflections).list()
    }
}
