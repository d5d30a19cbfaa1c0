//! The points of a curve that are nearest to a given point.

mod filter;

use super::integer::{EVERY_PARAMETER, centred_curve, integer_curve, rational_point};
use super::vector::check_coordinates;
use crate::algebraic::{CriticalValues, Quotient, turning_points};
use crate::big::IntPoly;
use crate::budget::UNLIMITED;
use crate::{Bezier, Budget, EFloat64, ExactRoot, ExactScalar, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;
use smallvec::SmallVec;

/// The least distance from a point to a curve, and every place where the curve is that near.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nearest<const D: usize = 2> {
    distance: EFloat64,
    points: SmallVec<[NearestPoint<D>; 1]>,
}

impl<const D: usize> Nearest<D> {
    pub(crate) fn new(
        distance: EFloat64,
        points: impl IntoIterator<Item = (EFloat64, [EFloat64; D])>,
    ) -> Self {
        let points = points
            .into_iter()
            .map(|(t, position)| NearestPoint { t, position })
            .collect();
        Self { distance, points }
    }

    /// The tightest enclosure of the Euclidean distance. It is exactly 0 if the point is on the
    /// curve.
    #[must_use]
    pub fn distance(&self) -> EFloat64 {
        self.distance
    }

    /// The nearest points, ascending in `t`: one, or several that tie exactly.
    #[must_use]
    pub fn points(&self) -> &[NearestPoint<D>] {
        &self.points
    }
}

/// One place where a curve is nearest to a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NearestPoint<const D: usize = 2> {
    t: EFloat64,
    position: [EFloat64; D],
}

impl<const D: usize> NearestPoint<D> {
    /// The tightest enclosure of the parameter, or all of [0, 1] if the curve is a single point.
    #[must_use]
    pub fn t(&self) -> EFloat64 {
        self.t
    }

    /// The tightest enclosures of the coordinates.
    #[must_use]
    pub fn position(&self) -> [EFloat64; D] {
        self.position
    }
}

impl<T: ExactScalar, const D: usize> Bezier<T, D> {
    /// The points of the curve that are nearest to `point`, ties included.
    ///
    /// ```
    /// use rootbound::Bezier;
    /// let parabola = Bezier::new([[-2.0, 4.0], [0.0, -4.0], [2.0, 4.0]])?; // y = x²
    /// let nearest = parabola.nearest([0.0, 1.5])?;
    /// let xs: Vec<f64> = nearest.points().iter().map(|p| p.position()[0].mid()).collect();
    /// assert_eq!(xs, [-1.0, 1.0]);
    /// assert!(nearest.distance().contains(1.25_f64.sqrt()));
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`](crate::Error::NonFiniteNumber), or
    /// [`Error::LimitExceeded`](crate::Error::LimitExceeded) if the exact work needs too much memory.
    pub fn nearest(&self, point: [T; D]) -> Result<Nearest<D>> {
        self.nearest_within(point, &UNLIMITED)
    }

    /// [`nearest`](Self::nearest) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    pub fn nearest_within(&self, point: [T; D], budget: &Budget) -> Result<Nearest<D>> {
        check_coordinates(&point)?;
        match filter::nearest(self.coefficients(), &point) {
            Some(nearest) => Ok(nearest),
            None => self.nearest_exactly(&point, budget),
        }
    }

    fn nearest_exactly(&self, point: &[T; D], budget: &Budget) -> Result<Nearest<D>> {
        let points: Vec<_> = self.coefficients().iter().map(rational_point).collect();
        let origin = rational_point(point);
        let (offsets, scale) = centred_curve(&points, &origin, budget)?;
        let mut squared = IntPoly::default();
        for offset in &offsets {
            squared = &squared + &offset.times(offset, budget)?;
        }
        let mut minima = lowest_points(&squared, budget)?;
        let squared_scale = IntPoly::constant(&scale * &scale);
        let distance = Quotient(&squared, &squared_scale).tightest_sqrt(&mut minima[0], budget)?;

        let coordinates = integer_curve(&points, &scale, budget)?;
        let scale = IntPoly::constant(scale);
        let describe = |mut root: ExactRoot| {
            let mut position = [EFloat64::ZERO; D];
            for (target, coordinate) in position.iter_mut().zip(&coordinates) {
                *target = Quotient(coordinate, &scale).tightest(&mut root, budget)?;
            }
            let t = if squared.degree() == 0 {
                EVERY_PARAMETER
            } else {
                root.enclosure()
            };
            Ok(NearestPoint { t, position })
        };
        let points = minima.into_iter().map(describe).collect::<Result<_>>()?;
        Ok(Nearest { distance, points })
    }
}

/// Where a polynomial is least on [0, 1], ascending; just 0 for a constant.
fn lowest_points(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<ExactRoot>> {
    // Local minima and maxima alternate.
    let starts_falling = polynomial.derivative().initial_sign().is_lt();
    let turns = turning_points(polynomial, budget)?.into_iter();
    let mut minima: Vec<_> = turns.skip(usize::from(starts_falling)).step_by(2).collect();
    let count = minima.len();
    // Most ties are mirror images, and this is far cheaper than proving two values equal.
    let is_symmetric = count > 1 && *polynomial == polynomial.reversed(budget)?;
    let mut values = CriticalValues::new(polynomial);
    let compared = if is_symmetric {
        count.div_ceil(2)
    } else {
        count
    };
    // A tie is costly to prove, so first drop each minimum that another is clearly below.
    let mut contenders: Vec<usize> = Vec::new();
    'next: for index in 0..compared {
        let (earlier, later) = minima.split_at_mut(index);
        for position in (0..contenders.len()).rev() {
            let rival = &mut earlier[contenders[position]];
            match values.clear_order(&mut later[0], rival, budget)? {
                Some(Ordering::Greater) => continue 'next,
                Some(_) => _ = contenders.remove(position),
                None => {}
            }
        }
        contenders.push(index);
    }
    let mut lowest = Vec::from([contenders[0]]);
    for &index in &contenders[1..] {
        let (earlier, later) = minima.split_at_mut(index);
        let order = values.compare(&mut later[0], &mut earlier[lowest[0]], budget)?;
        if order.is_lt() {
            lowest.clear();
        }
        if order.is_le() {
            lowest.push(index);
        }
    }
    let is_lowest =
        |&i: &usize| lowest.contains(&i) || is_symmetric && lowest.contains(&(count - 1 - i));
    Ok((0..count)
        .filter(is_lowest)
        .map(|index| minima[index].clone())
        .collect())
}
