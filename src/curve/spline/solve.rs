//! Solving spline(t) = c.

use super::Spline;
use crate::big::product_cost;
use crate::budget::UNLIMITED;
use crate::polynomial::{Lane, Number};
use crate::roots::Basis;
use crate::{
    BernsteinPolynomial, Budget, Closure, EFloat64, Error, ExactScalar, Rational, Result, Roots,
};
use alloc::vec::Vec;

/// A place where a [`Spline`] takes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SplineSolution {
    /// One parameter, inside a segment: its tightest enclosure.
    Inside(EFloat64),
    /// The knot with this index.
    Knot(usize),
    /// Every parameter from the knot with the first index to that with the second.
    Stretch(usize, usize),
}

impl<S: ExactScalar> Spline<S> {
    /// Every place where the spline equals `value`, ascending, each exactly once.
    ///
    /// A knot counts if either segment takes the value there. The seam of a closed spline is knot
    /// 0, unless it is the end of a stretch; a stretch across the seam comes in two parts. For a
    /// spline of points, solve one [`coordinate`](Self::coordinate).
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`], or [`Error::LimitExceeded`].
    pub fn solve(&self, value: S) -> Result<Vec<SplineSolution>> {
        self.solve_within(value, &UNLIMITED)
    }

    /// [`solve`](Self::solve) with a budget.
    ///
    /// # Errors
    /// Also those of the [`Budget`].
    pub fn solve_within(&self, value: S, budget: &Budget) -> Result<Vec<SplineSolution>> {
        use SplineSolution::{Inside, Knot, Stretch};
        if !value.is_finite_scalar() {
            return Err(Error::NonFiniteNumber);
        }
        let (rough, value) = (value.interval(), value.rational());
        let mut found = Vec::new();
        for segment in 0..self.segment_count() {
            let controls: Lane<EFloat64> = self.control_values(segment, 0);
            if controls
                .into_iter()
                .fold(EFloat64::EMPTY, EFloat64::hull)
                .is_disjoint(rough)
            {
                continue;
            }
            let mut offsets: Lane<Rational> = self.control_values(segment, 0);
            Basis::Bernstein.subtract_constant(&mut offsets, &value, budget)?;
            let on_knots = [&offsets[0], &offsets[offsets.len() - 1]].map(Rational::is_zero);
            let roots = self.roots_on(segment, offsets, budget)?;
            // A solution that already reaches this segment's first knot gives way to a stretch.
            let reached = match found.last() {
                Some(&Knot(end)) if end == segment => Some(end),
                Some(&Stretch(start, end)) if end == segment => Some(start),
                _ => None,
            };
            let Roots::Found(roots) = roots else {
                found.truncate(found.len() - usize::from(reached.is_some()));
                found.push(Stretch(reached.unwrap_or(segment), segment + 1));
                continue;
            };
            // Which roots are knots is read off the exact end values, not off their enclosures.
            let inner = &roots[usize::from(on_knots[0])..roots.len() - usize::from(on_knots[1])];
            found.extend((on_knots[0] && reached.is_none()).then_some(Knot(segment)));
            found.extend(inner.iter().map(|root| Inside(root.enclosure())));
            found.extend(on_knots[1].then_some(Knot(segment + 1)));
        }
        if self.closure == Closure::Closed {
            join_seam(&mut found, self.segment_count());
        }
        Ok(found)
    }

    /// The roots of one segment in the spline's own parameter, so that they are rounded only once.
    fn roots_on(
        &self,
        segment: usize,
        controls: Lane<Rational>,
        budget: &Budget,
    ) -> Result<Roots<crate::Root>> {
        let (start, end): (Rational, Rational) = (self.knot(segment), self.knot(segment + 1));
        let (len, width) = (controls.len() as u64, &end - &start);
        let longest = controls.iter().map(Rational::bit_size).max().unwrap_or(0);
        let bits = longest + len * (start.bit_size() + end.bit_size());
        // Two passes of de Casteljau's scheme, and the gcds that put their results in lowest terms.
        budget.spend((100 * len * len).saturating_mul(1 + bits / 64))?;
        budget.spend(product_cost(controls.len(), bits, bits))?;
        let local = |t: Rational| (t - &start).over(&width);
        let global = BernsteinPolynomial::from_storage(controls)
            .restrict(local(Rational::ZERO), local(Rational::ONE))?;
        global.search().domain(start..=end).budget(budget).roots()
    }
}

/// Leaves one mention of the knot that is both 0 and `last`.
fn join_seam(found: &mut Vec<SplineSolution>, last: usize) {
    use SplineSolution::{Knot, Stretch};
    match found[..] {
        [Knot(0) | Stretch(0, _), .., Knot(end)] if end == last => drop(found.pop()),
        [.., Knot(end)] if end == last => {
            found.pop();
            found.insert(0, Knot(0));
        }
        [Knot(0), .., Stretch(_, end)] if end == last => drop(found.remove(0)),
        _ => {}
    }
}
