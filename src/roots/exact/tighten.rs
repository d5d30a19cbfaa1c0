//! Narrowing a bracket until no float lies inside it.

use super::cell::{Bracket, Isolated};
use super::evaluator::Evaluator;
use crate::Result;
use crate::big::{Dyadic, Rounding};
use crate::interval::scaled::Scaled;

/// Correct bits asked of a value: enough not to slow the interpolation down.
const ACCURACY: i64 = 20;

/// Probes floats inside the bracket. Interpolation picks them; only proven signs move the ends.
pub(super) fn tighten(evaluator: &mut Evaluator, bracket: Bracket) -> Result<Isolated> {
    let (mut below, mut above) = (
        bracket.lo.to_f64(Rounding::Down),
        bracket.hi.to_f64(Rounding::Up),
    );
    let (mut lo, mut hi) = (None, None);
    let mut probes = Probes::default();
    let mut floats_suffice = true;
    while below.next_up() < above {
        let x = probes.next(below, above);
        let mut value = None;
        if floats_suffice {
            value = evaluator.in_floats(Scaled::from_f64(x))?;
            floats_suffice = value.is_some();
        }
        let value = match value {
            Some(value) => value,
            None => {
                let point = Dyadic::from_f64(x);
                let value = evaluator.value(&point, ACCURACY)?;
                if value.sign().is_eq() {
                    return Ok(Isolated::At(point));
                }
                Scaled::from_big(value.mantissa(), value.exponent())
            }
        };
        if value.mantissa.total_cmp(&0.0) == bracket.sign_before {
            (below, lo) = (x, Some(x));
        } else {
            (above, hi) = (x, Some(x));
        }
        probes.record(x, value);
    }
    Ok(Isolated::Within(Bracket {
        lo: lo.map_or(bracket.lo, Dyadic::from_f64),
        hi: hi.map_or(bracket.hi, Dyadic::from_f64),
        sign_before: bracket.sign_before,
    }))
}

/// The last three probes, newest first.
#[derive(Default)]
struct Probes {
    recent: [Option<(f64, Scaled<f64>)>; 3],
    /// Interpolations since the last bisection.
    streak: u32,
}

impl Probes {
    /// Converging interpolation needs fewer steps, so this bounds the time at little cost.
    const LONGEST_STREAK: u32 = 8;

    fn record(&mut self, x: f64, value: Scaled<f64>) {
        self.recent = [Some((x, value)), self.recent[0], self.recent[1]];
    }

    /// A float strictly between two that are on one side of 0 and not adjacent.
    fn next(&mut self, below: f64, above: f64) -> f64 {
        if self.streak < Self::LONGEST_STREAK
            && let Some(x) = self.interpolate().filter(|x| (below..=above).contains(x))
        {
            self.streak += 1;
            return x.clamp(below.next_up(), above.next_down());
        }
        self.streak = 0;
        let middle = f64::from_bits(below.abs().to_bits().midpoint(above.abs().to_bits()));
        if below < 0.0 { -middle } else { middle }
    }

    /// The zero of the quotient of two linear functions through the probes (order 1.84).
    fn interpolate(&self) -> Option<f64> {
        let [newest, a, b] = self.recent;
        let (x, value) = newest?;
        // Relative to the newest probe: the value, and the slope of the chord.
        let relative = |(point, other): (f64, Scaled<f64>)| {
            let ratio = other.over(value);
            (ratio, (ratio - 1.0) / ((point - x) / x))
        };
        let (ratio_a, slope_a) = relative(a?);
        let step = match b.map(relative) {
            Some((ratio_b, slope_b)) => {
                (ratio_a - ratio_b) / (slope_a * ratio_b - slope_b * ratio_a)
            }
            None => -1.0 / slope_a,
        };
        Some(x + x * step)
    }
}
