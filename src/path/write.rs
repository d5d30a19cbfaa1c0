//! Writing SVG path data.

use super::segment::SegmentData;
use super::{Path, Segment};
use crate::{EFloat64, Error, Rational, Result, Rounding};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

impl Path {
    /// The path as SVG path data, with absolute commands.
    ///
    /// Each coordinate is written as the shortest decimal of its nearest `f64`. So decimals of up
    /// to 15 digits come back through [`str::parse`], and floats through
    /// [`parse_rounded`](Self::parse_rounded). An arc keeps its ends likewise, and its radii and
    /// angle are rounded.
    ///
    /// ```
    /// let path: rootbound::Path = "m.1 0 h.2 a1 1 0 0 1 1 1 z".parse()?;
    /// assert_eq!(path.to_svg()?, "M0.1 0L0.3 0A1 1 0 0 1 1.3 1Z");
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::UnsupportedSegment`] for a segment that needs [`to_cubics`](Self::to_cubics), or
    /// [`Error::NonFiniteNumber`] beyond the range of floats.
    pub fn to_svg(&self) -> Result<String> {
        let (mut data, mut index) = (String::new(), 0);
        for contour in &self.contours {
            write(&mut data, 'M', &contour.segments[0].rounded_points()?[0]);
            for (at, segment) in contour.segments.iter().enumerate() {
                let points = segment.rounded_points()?;
                let is_last = at > 0 && at + 1 == contour.segments.len();
                match (&segment.data, segment.degree()) {
                    (_, 1) if is_last && contour.is_closed() && !segment.is_point() => {}
                    (_, degree @ 0..=1) => write(&mut data, 'L', &points[degree]),
                    (SegmentData::Weighted(curve), _) => {
                        let shape = ellipse(curve.points(), curve.weights())
                            .ok_or(Error::UnsupportedSegment { index })?;
                        write(&mut data, 'A', &[&shape[..], &points[2]].concat());
                    }
                    (_, 2) => write(&mut data, 'Q', points[1..].as_flattened()),
                    (_, 3) => write(&mut data, 'C', points[1..].as_flattened()),
                    _ => return Err(Error::UnsupportedSegment { index }),
                }
                index += 1;
            }
            data.extend(contour.is_closed().then_some('Z'));
        }
        Ok(data)
    }
}

impl Segment {
    /// The control points, each coordinate rounded to nearest.
    pub(super) fn rounded_points(&self) -> Result<Vec<[f64; 2]>> {
        if let Some(curve) = self.as_floats() {
            return Ok(curve.coefficients().to_vec());
        }
        let round = |point: &[Rational; 2]| {
            point
                .each_ref()
                .map(|value| value.to_f64(Rounding::Nearest))
        };
        let points: Vec<_> = self.points().iter().map(round).collect();
        let is_finite = points.as_flattened().iter().all(|value| value.is_finite());
        is_finite.then_some(points).ok_or(Error::NonFiniteNumber)
    }
}

fn write(data: &mut String, command: char, numbers: &[f64]) {
    for (index, number) in numbers.iter().map(|number| number + 0.0).enumerate() {
        data.push(if index == 0 { command } else { ' ' });
        let is_plain = number == 0.0 || (1e-5..1e16).contains(&number.abs());
        data.push_str(&if is_plain {
            format!("{number}")
        } else {
            format!("{number:e}")
        });
    }
}

/// The radii, the angle and the two flags of the `A` command, if this is an arc of an ellipse.
///
/// With k = w₁²/(w₀w₂) and M the middle of the chord, √k (P₁ − M)/(1 − k) and (P₂ − M)/√(1 − k) are
/// conjugate radii. The sum of their outer products has the squared radii as its eigenvalues.
fn ellipse(points: &[[Rational; 2]], weights: &[Rational]) -> Option<[f64; 5]> {
    let ([p0, p1, p2], [w0, w1, w2]) = (points, weights) else {
        return None;
    };
    let half = Rational::new(1, 2).ok()?;
    let k = Rational::new(w1 * w1, w0 * w2).ok()?;
    let stretch = Rational::new(1, Rational::ONE - &k)
        .ok()
        .filter(|stretch| stretch.sign().is_gt())?;
    let [a, b] =
        [p1, p2].map(|point| [0, 1].map(|axis| &point[axis] - (&p0[axis] + &p2[axis]) * &half));
    let entry = |i: usize, j: usize| (&a[i] * &a[j] * &k * &stretch + &b[i] * &b[j]) * &stretch;
    let (xx, xy, yy) = (entry(0, 0), entry(0, 1), entry(1, 1));
    let sweep = (&a[0] * &b[1] - &a[1] * &b[0]).sign();
    let radius = |square: EFloat64| square.sqrt().mid();
    let [rx, ry, degrees] = if xy.is_zero() {
        [radius((&xx).into()), radius((&yy).into()), 0.0]
    } else {
        let [mean, gap, xy, determinant] = [
            (&xx + &yy) * &half,
            (&xx - &yy) * &half,
            xy.clone(),
            &xx * &yy - &xy * &xy,
        ]
        .map(|value| EFloat64::from(&value));
        let larger = mean + gap.hypot(xy);
        [
            radius(larger),
            radius(determinant / larger),
            (xy.atan2(gap).mid() / 2.0).to_degrees(),
        ]
    };
    // Beyond this range their squares have lost their digits.
    (sweep.is_ne() && rx.max(ry) < 1e150 && rx.min(ry) > 1e-150)
        .then(|| [rx, ry, degrees, 0.0, f64::from(u8::from(sweep.is_gt()))])
}
