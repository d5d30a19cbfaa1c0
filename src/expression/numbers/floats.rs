//! Intervals of floats: the numbers that a search runs on. The common functions give up some floats
//! of tightness for speed.

use super::{Binary, Enclosure, Regularity, Unary};
use crate::{DecoratedEFloat64, EFloat64, Rational};
use core::cmp::Ordering;

/// Defines `$name` on both kinds of operation, as the methods of an interval type.
macro_rules! by_methods {
    ($name:ident, $Interval:ty) => {
        impl Unary {
            /// The tightest range.
            pub(crate) fn $name(self, x: $Interval) -> $Interval {
                match self {
                    Self::Neg => -x,
                    Self::Powi(n) => x.powi(n),
                    Self::Rootn(n) => x.rootn(n),
                    Self::Sqrt => x.sqrt(),
                    Self::Exp => x.exp(),
                    Self::Exp2 => x.exp2(),
                    Self::Exp10 => x.exp10(),
                    Self::ExpM1 => x.exp_m1(),
                    Self::Ln => x.ln(),
                    Self::Log2 => x.log2(),
                    Self::Log10 => x.log10(),
                    Self::Ln1p => x.ln_1p(),
                    Self::Sin => x.sin(),
                    Self::Cos => x.cos(),
                    Self::Tan => x.tan(),
                    Self::Cot => x.cot(),
                    Self::Sec => x.sec(),
                    Self::Csc => x.csc(),
                    Self::Asin => x.asin(),
                    Self::Acos => x.acos(),
                    Self::Atan => x.atan(),
                    Self::Acot => x.acot(),
                    Self::Sinh => x.sinh(),
                    Self::Cosh => x.cosh(),
                    Self::Tanh => x.tanh(),
                    Self::Coth => x.coth(),
                    Self::Sech => x.sech(),
                    Self::Csch => x.csch(),
                    Self::Asinh => x.asinh(),
                    Self::Acosh => x.acosh(),
                    Self::Atanh => x.atanh(),
                    Self::Acoth => x.acoth(),
                    Self::Abs => x.abs(),
                    Self::Sign => x.sign(),
                    Self::Floor => x.floor(),
                    Self::Ceil => x.ceil(),
                    Self::Trunc => x.trunc(),
                    Self::Round => x.round(),
                    Self::RoundTiesEven => x.round_ties_even(),
                }
            }
        }

        impl Binary {
            /// The tightest range.
            pub(crate) fn $name(self, a: $Interval, b: $Interval) -> $Interval {
                match self {
                    Self::Add => a + b,
                    Self::Sub => a - b,
                    Self::Mul => a * b,
                    Self::Div => a / b,
                    Self::Pow => a.pow(b),
                    Self::Min => a.min(b),
                    Self::Max => a.max(b),
                    Self::Atan2 => a.atan2(b),
                    Self::Hypot => a.hypot(b),
                }
            }
        }
    };
}
by_methods!(tightest, EFloat64);
by_methods!(decorated, DecoratedEFloat64);

impl Enclosure for EFloat64 {
    type Precision = ();

    fn from_rational(value: &Rational, (): ()) -> Self {
        value.into()
    }

    #[inline]
    fn from_floats(range: EFloat64, (): ()) -> Self {
        range
    }

    fn pi((): ()) -> Self {
        Self::PI
    }

    #[inline]
    fn to_floats(&self) -> EFloat64 {
        *self
    }

    #[inline]
    fn common_sign(&self) -> Option<Ordering> {
        let [least, greatest] = [self.lo(), self.hi()].map(|end| end.partial_cmp(&0.0));
        least.filter(|_| least == greatest)
    }

    #[inline(always)]
    fn unary(&self, operation: Unary) -> (Self, Regularity) {
        let graded = |operation: Unary, range| (range, operation.regularity(*self, range));
        // Each common operation is named again, so that its grade is found without a second jump.
        match operation {
            Unary::Neg => graded(Unary::Neg, -*self),
            Unary::Powi(2) => graded(Unary::Powi(2), self.square()),
            Unary::Sqrt => graded(Unary::Sqrt, self.sqrt()),
            _ => rarer_unary(operation, *self),
        }
    }

    #[inline(always)]
    fn binary(&self, operation: Binary, other: &Self) -> (Self, Regularity) {
        let (a, b) = (*self, *other);
        match operation {
            Binary::Add => (a + b, Binary::Add.regularity(a, b)),
            Binary::Sub => (a - b, Binary::Sub.regularity(a, b)),
            Binary::Mul => (a * b, Binary::Mul.regularity(a, b)),
            Binary::Div => (a / b, Binary::Div.regularity(a, b)),
            _ => rarer_binary(operation, a, b),
        }
    }
}

fn rarer_unary(operation: Unary, x: EFloat64) -> (EFloat64, Regularity) {
    let range = match operation {
        Unary::Powi(n) => x.quick_powi(n),
        Unary::Rootn(n) if n % 2 == 0 => x.quick_root(n),
        Unary::Rootn(n) => x.quick_root(n).hull(-(-x).quick_root(n)),
        Unary::Exp => x.quick_exp(),
        Unary::Ln => x.quick_ln(),
        Unary::Sin => x.quick_sin(),
        Unary::Cos => x.quick_cos(),
        Unary::Asin => x.quick_asin(),
        Unary::Atan => x.quick_atan(),
        _ => operation.tightest(x),
    };
    (range, operation.regularity(x, range))
}

fn rarer_binary(operation: Binary, a: EFloat64, b: EFloat64) -> (EFloat64, Regularity) {
    let range = match operation {
        Binary::Pow => a.quick_pow(b),
        _ => operation.tightest(a, b),
    };
    (range, operation.regularity(a, b))
}
