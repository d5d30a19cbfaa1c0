//! Excluding roots on a ray, where plain intervals give ∞ − ∞ and 0·∞.

use super::univariate::{Univariate, excludes_zero};
use crate::expression::{
    BigInterval, Binary, Enclosure, FIRST_BITS, Graph, Node, NodeId, Regularity, Unary,
};
use crate::{EFloat64, Result};
use alloc::collections::BTreeMap;
use core::cmp::Ordering;

pub(super) fn has_no_root(
    f: &mut Univariate<'_>,
    range: EFloat64,
    regularity: Regularity,
) -> Result<bool> {
    let start = range.mig();
    if start < 1.0 {
        return Ok(false);
    }
    let direction = if range.lo() > 0.0 { 1.0 } else { -1.0 };
    f.count(40 * f.size(0));
    if !(Ray { start, direction })
        .factor_of(f.graph, f.id())
        .contains(0.0)
    {
        return Ok(true);
    }
    // Floats take a constant such as 1e-400 for one that may be zero.
    if start > 1e9
        && excludes_zero(
            &f.enclose_big(0, BigInterval::from_floats(range, FIRST_BITS), FIRST_BITS)?
                .0[0],
        )
    {
        return Ok(true);
    }
    // An order of one sign, and all below it starting with that sign, only move away from zero.
    let outward = |order: usize, sign: Ordering| {
        if direction < 0.0 && order % 2 == 1 {
            sign.reverse()
        } else {
            sign
        }
    };
    for top in (1..=2).filter(|_| regularity == Regularity::Smooth) {
        if let Some(sign) = f
            .enclose_order(top, range)
            .0
            .common_sign()
            .filter(|sign| sign.is_ne())
        {
            for order in 0..top {
                let at_start = f.probe(order, direction * start)?.sign;
                if at_start.map(|sign| outward(order, sign)) != Some(outward(top, sign)) {
                    return Ok(false);
                }
            }
            return Ok(true);
        }
    }
    Ok(false)
}

/// The function exp(rate·t)·t^power. Both are in units of 1/[`UNIT`], so they add exactly. Of two,
/// the greater grows faster.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Pace {
    rate: i32,
    power: i32,
}

const UNIT: i32 = 1 << 12;
const LINEAR: Pace = Pace {
    rate: 0,
    power: UNIT,
};

impl Pace {
    /// `self · other^exponent`, if that is exact.
    fn times(self, other: Self, exponent: EFloat64) -> Option<Self> {
        let part = |own: i32, other: i32| {
            let sum = exponent * f64::from(other) + f64::from(own);
            let whole = sum.lo() as i32;
            (sum == whole.into() && whole != i32::MIN).then_some(whole)
        };
        Some(Self {
            rate: part(self.rate, other.rate)?,
            power: part(self.power, other.power)?,
        })
    }
}

/// A function that, at each t of the ray where it is defined, is its pace times a member of `factor`.
#[derive(Clone, Copy, Debug)]
struct Growth {
    pace: Pace,
    factor: EFloat64,
}

/// The points x = direction·t for t ≥ start ≥ 1.
struct Ray {
    start: f64,
    direction: f64,
}

impl Ray {
    /// The range of the node over a positive function.
    fn factor_of(&self, graph: &Graph, output: NodeId) -> EFloat64 {
        let mut growths = BTreeMap::<NodeId, Growth>::new();
        for id in graph.parts(&[output]) {
            let growth = match graph.node(id) {
                _ if !graph.facts(id).has_variable => plain(graph.facts(id).range),
                Node::Unary(operation, a) => {
                    let a = growths[&a];
                    self.unary(operation, a)
                        .unwrap_or_else(|| plain(self.range(a).unary(operation).0))
                }
                Node::Binary(operation, a, b) => {
                    let (a, b) = (growths[&a], growths[&b]);
                    let by_range = || plain(self.range(a).binary(operation, &self.range(b)).0);
                    self.binary(operation, a, b).unwrap_or_else(by_range)
                }
                _ => Growth {
                    pace: LINEAR,
                    factor: EFloat64::ONE * self.direction,
                },
            };
            growths.insert(id, growth);
        }
        growths[&output].factor
    }

    fn unary(&self, operation: Unary, u: Growth) -> Option<Growth> {
        let raised = |exponent: f64| {
            let pace = Pace::default().times(u.pace, EFloat64::ONE * exponent)?;
            Some(Growth {
                pace,
                factor: u.factor.unary(operation).0,
            })
        };
        let negated = Growth {
            factor: -u.factor,
            ..u
        };
        match operation {
            Unary::Neg | Unary::Abs => raised(1.0),
            Unary::Powi(n) => raised(n.into()),
            Unary::Sqrt => raised(0.5),
            Unary::Exp => self.exp(u),
            Unary::Exp2 => self.exp(Growth {
                factor: u.factor * EFloat64::LN_2,
                ..u
            }),
            Unary::Exp10 => self.exp(Growth {
                factor: u.factor * EFloat64::LN_10,
                ..u
            }),
            Unary::Sinh | Unary::Cosh => {
                let sum = if operation == Unary::Sinh {
                    Binary::Sub
                } else {
                    Binary::Add
                };
                let twice = self.binary(sum, self.exp(u)?, self.exp(negated)?)?;
                Some(Growth {
                    factor: twice.factor * 0.5,
                    ..twice
                })
            }
            // ln u = ln factor + power·ln t, and 0 ≤ ln t ≤ (4/e)·t^(1/4).
            Unary::Ln if u.pace.rate == 0 && u.pace.power != 0 => {
                let pace = Pace {
                    rate: 0,
                    power: UNIT / 4,
                };
                let factor = EFloat64::from_bounds(0.0, 1.5) * in_ones(u.pace.power);
                self.binary(Binary::Add, plain(u.factor.ln()), Growth { pace, factor })
            }
            _ => None,
        }
    }

    /// With u = s·t, exp u = exp(r·t)·exp((s − r)·t) for any r: here about the s nearest to zero.
    fn exp(&self, u: Growth) -> Option<Growth> {
        let slope = self.factor_at(u, LINEAR);
        let size = (slope.mig() * f64::from(UNIT)).min(1e8) as i32;
        let rate = if slope.lo() > 0.0 { size } else { -size };
        let rest = (slope - in_ones(rate)) * EFloat64::from_bounds(self.start, f64::INFINITY);
        (rate != 0).then(|| Growth {
            pace: Pace { rate, power: 0 },
            factor: rest.exp(),
        })
    }

    fn binary(&self, operation: Binary, u: Growth, v: Growth) -> Option<Growth> {
        let of = |a: EFloat64, b: EFloat64| a.binary(operation, &b).0;
        let (pace, factor) = match operation {
            Binary::Mul => (u.pace.times(v.pace, EFloat64::ONE)?, of(u.factor, v.factor)),
            Binary::Div => (
                u.pace.times(v.pace, -EFloat64::ONE)?,
                of(u.factor, v.factor),
            ),
            Binary::Pow if v.pace == Pace::default() => (
                Pace::default().times(u.pace, v.factor)?,
                of(u.factor, v.factor),
            ),
            Binary::Pow | Binary::Atan2 => return None,
            // These commute with a positive factor.
            Binary::Add | Binary::Sub | Binary::Min | Binary::Max | Binary::Hypot => {
                let pace = u.pace.max(v.pace);
                (pace, of(self.factor_at(u, pace), self.factor_at(v, pace)))
            }
        };
        Some(Growth { pace, factor })
    }

    fn range(&self, u: Growth) -> EFloat64 {
        self.factor_at(u, Pace::default())
    }

    /// The range of u over another pace.
    fn factor_at(&self, u: Growth, pace: Pace) -> EFloat64 {
        let rate = in_ones(u.pace.rate) - in_ones(pace.rate);
        let power = in_ones(u.pace.power) - in_ones(pace.power);
        let at_start = || (rate * self.start + power * (EFloat64::ONE * self.start).ln()).exp();
        // The logarithm of the ratio has the derivative rate + power/t.
        let slope = rate + power / EFloat64::from_bounds(self.start, f64::INFINITY);
        u.factor
            * match (slope.lo() >= 0.0, slope.hi() <= 0.0) {
                (true, true) => EFloat64::ONE,
                (true, false) => EFloat64::from_bounds(at_start().lo(), f64::INFINITY),
                (false, true) => EFloat64::from_bounds(0.0, at_start().hi()),
                (false, false) => EFloat64::from_bounds(0.0, f64::INFINITY),
            }
    }
}

fn plain(factor: EFloat64) -> Growth {
    Growth {
        pace: Pace::default(),
        factor,
    }
}

fn in_ones(units: i32) -> EFloat64 {
    EFloat64::from(units) / f64::from(UNIT)
}
