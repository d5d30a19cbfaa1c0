//! Sweeping `Σ cᵢ vⁱ` over `0 < v < ∞`, to which every search reduces.
//!
//! Ranges of binades are halved until one term outweighs its opponents or one binade is left. That
//! is cut into cells short enough for a local Bernstein form, which is then subdivided.

use super::local::{self, MAX_DEGREE};
use super::scaled::{Scaled, shift};
use super::sweep::{Finding, STEP_COST, Sweep};
use super::terms::{Log, Terms};
use crate::{EFloat64, Result};
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering::{Equal, Greater, Less};

/// Where `v` lies on the caller's line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Chart {
    /// At `−v`.
    Negative,
    /// At `v`.
    Positive,
    /// At `v / (1 + v)`.
    Unit,
    /// At `1 + v`.
    PastOne,
}

impl Chart {
    /// Stands for `v = ∞`.
    const FAR: EFloat64 = EFloat64::from_bounds(f64::MAX, f64::INFINITY);

    fn place(self, v: EFloat64) -> EFloat64 {
        match self {
            Self::Negative => -v,
            Self::Positive => v,
            Self::Unit if v.lo() > 1.0 => 1.0 - (1.0 + v).recip(),
            Self::Unit => v / (1.0 + v),
            Self::PastOne => 1.0 + v,
        }
    }
}

/// From `mantissas[0] · 2^binades[0]` to `mantissas[1] · 2^binades[1]`.
#[derive(Clone, Copy)]
struct Cell {
    mantissas: [f64; 2],
    binades: [i64; 2],
}

impl Cell {
    /// The right half and the left half.
    fn halves(self) -> [Self; 2] {
        let ([a, b], [first, last]) = (self.mantissas, self.binades);
        if first < last {
            let middle = (first + last).div_euclid(2);
            [[middle + 1, last], [first, middle]].map(|binades| Self { binades, ..self })
        } else {
            let middle = a.midpoint(b);
            [[middle, b], [a, middle]].map(|mantissas| Self { mantissas, ..self })
        }
    }

    fn logs(self) -> [Log; 2] {
        [0, 1].map(|end| Log::new(self.mantissas[end], self.binades[end]))
    }
}

/// Adds the pieces of the open ray to the sweep.
pub(super) fn sweep_ray(
    sweep: &mut Sweep<'_>,
    coefficients: &[Scaled],
    chart: Chart,
) -> Result<()> {
    let first_piece = sweep.pieces.len();
    let terms = Terms::new(coefficients);
    let outermost = terms.last_binade();
    // The signs in the two outermost binades hold from there on, so those stretch to 0 and ∞.
    let place = |mantissa: f64, binade: i64| {
        chart.place(if (mantissa, binade) == (1.0, -outermost) {
            EFloat64::ZERO
        } else if (mantissa, binade) == (2.0, outermost) {
            Chart::FAR
        } else {
            shift(EFloat64::from_bounds(mantissa, mantissa), binade)
        })
    };
    let mut pending = vec![Cell {
        mantissas: [1.0, 2.0],
        binades: [-outermost, outermost],
    }];
    while let Some(cell) = pending.pop() {
        let ends = [0, 1].map(|end| place(cell.mantissas[end], cell.binades[end]));
        if !sweep.reaches(ends) {
            continue;
        }
        sweep.budget.spend(STEP_COST * terms.count() as u64)?;
        match terms.signs(cell.logs()) {
            [Some(Greater), _] => sweep.push(ends, Finding::Clear { positive: true }),
            [_, Some(Less)] => sweep.push(ends, Finding::Clear { positive: false }),
            [Some(Less | Equal), Some(Greater | Equal)] => {
                sweep.push(ends, Finding::Kept([EFloat64::ENTIRE; 2]))
            }
            _ => match local_terms(coefficients, &terms, cell) {
                Some(local) => {
                    sweep.budget.spend(
                        2 * STEP_COST * (local.len() * local.len().min(MAX_DEGREE)) as u64,
                    )?;
                    let binade = cell.binades[0];
                    let form = local::bernstein_form(&local, cell.mantissas, binade);
                    sweep.subdivide(form, cell.mantissas, |mantissa| place(mantissa, binade))?;
                }
                None => pending.extend(cell.halves()),
            },
        }
    }
    if chart == Chart::Negative {
        sweep.reverse_from(first_piece);
    }
    Ok(())
}

/// Coefficients that enclose the family over a power of `v` on the cell, or `None` if the cell is
/// too long for their local form.
fn local_terms(coefficients: &[Scaled], terms: &Terms, cell: Cell) -> Option<Vec<Scaled>> {
    if cell.binades[0] < cell.binades[1] {
        return None;
    }
    if coefficients.len() <= MAX_DEGREE + 1 {
        return Some(coefficients.to_vec());
    }
    let window = terms.window(cell.logs())?;
    if !local::is_accurate(window.last - window.first, cell.mantissas) {
        return None;
    }
    let mut local = coefficients[window.first..=window.last].to_vec();
    if local.iter().filter(|c| !c.is_zero()).count() < terms.count() {
        // A step to the next float moves a bound by at least 2^-53 of itself, which covers the
        // terms outside the window.
        let anchor = &mut local[window.anchor - window.first].value;
        *anchor = EFloat64::from_bounds(anchor.lo().next_down(), anchor.hi().next_up());
    }
    Some(local)
}
