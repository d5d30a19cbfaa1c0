//! What is proven of each operation, from where its operands lie.

use super::{Binary, Regularity, Unary};
use crate::{Decoration, EFloat64};
use Regularity::{Continuous, Defined, Lipschitz, Partial, Smooth};

/// For a function that is analytic inside its domain, and continuous up to an edge that is in it.
#[inline(always)]
fn within(inside: bool, inside_or_on_edge: bool) -> Regularity {
    match (inside, inside_or_on_edge) {
        (true, _) => Smooth,
        (false, true) => Continuous,
        (false, false) => Partial,
    }
}

#[inline(always)]
fn open(inside: bool) -> Regularity {
    within(inside, false)
}

impl Unary {
    /// Whether it is constant between jumps.
    pub(super) fn is_step(self) -> bool {
        use Unary::*;
        matches!(self, Sign | Floor | Ceil | Trunc | Round | RoundTiesEven)
    }

    /// The grade on `x`, whose `range` has been found. That range must be the whole line if a pole
    /// other than 0 is in `x`, and the tightest for a step function.
    ///
    /// Of the ends of `x` only their order against −1, 0 and 1 matters, and for a step function
    /// whether they are whole or halves.
    #[inline(always)]
    pub(super) fn regularity(self, x: EFloat64, range: EFloat64) -> Regularity {
        use Unary::*;
        let (lo, hi) = (x.lo(), x.hi());
        let avoids_zero = lo > 0.0 || hi < 0.0;
        match self {
            _ if x.is_empty() => Partial,
            Neg | Powi(0..) | Exp | Exp2 | Exp10 | ExpM1 | Sin | Cos | Atan | Acot | Sinh
            | Cosh | Tanh | Sech | Asinh => Smooth,
            Powi(_) | Coth | Csch => open(avoids_zero),
            Rootn(n) if n % 2 != 0 => within(avoids_zero, true),
            Sqrt | Rootn(_) => within(lo > 0.0, lo == 0.0),
            Ln | Log2 | Log10 => open(lo > 0.0),
            Ln1p => open(lo > -1.0),
            Tan | Sec => open(!range.is_entire()),
            Cot | Csc => open(avoids_zero && !range.is_entire()),
            Asin | Acos => within(x.mag() < 1.0, x.mag() == 1.0),
            Acosh => within(lo > 1.0, lo == 1.0),
            Atanh => open(x.mag() < 1.0),
            Acoth => open(x.mig() > 1.0),
            Abs if avoids_zero => Smooth,
            Abs => Lipschitz,
            Sign | Floor | Ceil | Trunc | Round | RoundTiesEven if !range.is_point() => Defined,
            Sign | Floor | Ceil | Trunc | Round | RoundTiesEven => {
                within(!self.jumps_at(lo) && !self.jumps_at(hi), true)
            }
        }
    }

    fn jumps_at(self, x: f64) -> bool {
        EFloat64::point(x).is_ok_and(|x| self.decorated(x.into()).decoration() != Decoration::Com)
    }
}

impl Binary {
    /// The grade on the box `a` × `b`. Only the signs of the ends matter, and for `min` and `max`
    /// whether the operands meet.
    #[inline(always)]
    pub(super) fn regularity(self, a: EFloat64, b: EFloat64) -> Regularity {
        use Binary::*;
        match self {
            _ if a.is_empty() | b.is_empty() => Partial,
            Add | Sub | Mul => Smooth,
            Div => open(!b.contains(0.0)),
            Pow => within(a.lo() > 0.0, a.lo() == 0.0 && b.lo() > 0.0),
            Min | Max if a.is_disjoint(b) => Smooth,
            Min | Max => Lipschitz,
            Hypot => within(!a.contains(0.0) || !b.contains(0.0), true),
            // The angle jumps from π to −π just below the negative x axis.
            Atan2 if !a.contains(0.0) || b.lo() > 0.0 => Smooth,
            Atan2 if b.contains(0.0) => Partial,
            Atan2 if a.lo() < 0.0 => Defined,
            Atan2 => Continuous,
        }
    }
}
