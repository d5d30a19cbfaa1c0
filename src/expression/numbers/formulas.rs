//! The elementary functions from a few primitives, for the numbers that are finer than floats.
//!
//! No formula cancels, so each keeps the relative precision of its primitives. And wherever the
//! argument occurs twice, both occurrences move the value the same way, so a wide or unbounded
//! argument gives its true range. Only `tan` and `cot` lose that, across their zeros.

use super::{Binary, Unary};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// Each result holds the values at all members where the operation is defined, and their limits.
pub(super) trait Primitives:
    Clone
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// An integer, at the precision of `self`.
    fn whole(&self, value: i32) -> Self;

    /// Holds the members from `least` up.
    fn at_least(self, least: i32) -> Self;

    /// The range of an odd function, from its range on positive numbers.
    fn odd(self, function: impl Fn(Self) -> Self) -> Self;

    fn square(self) -> Self;
    fn sqrt(self) -> Self;
    fn exp(self) -> Self;
    fn exp_m1(self) -> Self;
    fn ln(self) -> Self;
    fn ln_1p(self) -> Self;
    fn sin(self) -> Self;
    fn cos(self) -> Self;
    fn atan2(self, x: Self) -> Self;
}

/// `None` for `abs` and the step functions, which are no formulas.
pub(super) fn unary<P: Primitives>(operation: Unary, x: P) -> Option<P> {
    let (first, second) = (x.whole(1), x.whole(2));
    let (one, two) = (|| first.clone(), || second.clone());
    let sinh = |x: P| (x.clone().exp_m1() - (-x).exp_m1()) / two();
    let cosh = |x: P| one() + two() * sinh(x / two()).square();
    let coth = |x: P| -(two() / (-x * two()).exp_m1()) - one();
    let within_one = |x: P| -(-x.at_least(-1)).at_least(-1);
    Some(match operation {
        Unary::Neg => -x,
        Unary::Powi(0) => one(),
        Unary::Powi(n @ 1..) => power(x, n.unsigned_abs()),
        Unary::Powi(n) => one() / power(x, n.unsigned_abs()),
        Unary::Rootn(n) => {
            let radicand = if n % 2 == 0 { x.at_least(0) } else { x };
            radicand.odd(|x| (x.ln() / first.whole(n)).exp())
        }
        Unary::Sqrt => x.sqrt(),
        Unary::Exp => x.exp(),
        Unary::Exp2 => (x * two().ln()).exp(),
        Unary::Exp10 => (x * first.whole(10).ln()).exp(),
        Unary::ExpM1 => x.exp_m1(),
        Unary::Ln => x.ln(),
        Unary::Log2 => x.ln() / two().ln(),
        Unary::Log10 => x.ln() / first.whole(10).ln(),
        Unary::Ln1p => x.ln_1p(),
        Unary::Sin => x.sin(),
        Unary::Cos => x.cos(),
        Unary::Tan => x.clone().sin() / x.cos(),
        Unary::Cot => x.clone().cos() / x.sin(),
        Unary::Sec => one() / x.cos(),
        Unary::Csc => one() / x.sin(),
        // The cotangent's square is 1/x² − 1.
        Unary::Asin => within_one(x).odd(|x| {
            let square = (one() - x.clone()) / x.clone() * (one() / x + one());
            one().atan2(square.sqrt())
        }),
        Unary::Acos => {
            let x = within_one(x);
            two() * (one() - x.clone()).sqrt().atan2((one() + x).sqrt())
        }
        Unary::Atan => x.atan2(one()),
        Unary::Acot => one().atan2(x),
        Unary::Sinh => sinh(x),
        Unary::Cosh => cosh(x),
        Unary::Tanh => x.odd(|x| one() / coth(x)),
        Unary::Coth => x.odd(coth),
        Unary::Sech => one() / cosh(x),
        Unary::Csch => one() / sinh(x),
        // √(1 + x²) − 1 = x/(u + √(u² + 1)) for u = 1/x.
        Unary::Asinh => x.odd(|x| {
            let u = one() / x.clone();
            (x.clone() + x / (u.clone() + (u.square() + one()).sqrt())).ln_1p()
        }),
        Unary::Acosh => {
            let t = x.at_least(1) - one();
            (t.clone() + (t.clone() * (t + two())).sqrt()).ln_1p()
        }
        Unary::Atanh => {
            let x = within_one(x);
            (x.clone().ln_1p() - (-x).ln_1p()) / two()
        }
        Unary::Acoth => x.odd(|x| (two() / (x.at_least(1) - one())).ln_1p() / two()),
        Unary::Abs
        | Unary::Sign
        | Unary::Floor
        | Unary::Ceil
        | Unary::Trunc
        | Unary::Round
        | Unary::RoundTiesEven => return None,
    })
}

/// `None` for `min` and `max`. A power leaves out the base 0, unless it is a limit of larger ones.
#[inline(always)]
pub(super) fn binary<P: Primitives>(operation: Binary, a: P, b: P) -> Option<P> {
    Some(match operation {
        Binary::Add => a + b,
        Binary::Sub => a - b,
        Binary::Mul => a * b,
        Binary::Div => a / b,
        Binary::Pow => (a.ln() * b).exp(),
        Binary::Atan2 => a.atan2(b),
        Binary::Hypot => (a.square() + b.square()).sqrt(),
        Binary::Min | Binary::Max => return None,
    })
}

fn power<P: Primitives>(x: P, n: u32) -> P {
    let by_squaring = |x: P| {
        (0..n.ilog2()).rev().fold(x.clone(), |power, bit| {
            let square = power.square();
            if n >> bit & 1 == 1 {
                square * x.clone()
            } else {
                square
            }
        })
    };
    match n {
        1 => x,
        _ if n.is_multiple_of(2) => power(x.square(), n / 2),
        _ => x.odd(by_squaring),
    }
}
