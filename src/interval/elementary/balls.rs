//! The kernels as functions of double-double balls, with a fused multiply-add where the CPU has one.

use super::arithmetic::{Arithmetic, Constant};
use super::kernels::DoubleDouble;
use super::tables;
use crate::interval::ball::Ball;
use crate::simd::interval::run_fused;
use crate::simd::{Cpu, Kernel};

impl<const FMA: bool> Ball<FMA> {
    #[inline(always)]
    fn cast<const TO: bool>(self) -> Ball<TO> {
        let Self { hi, lo, radius } = self;
        Ball { hi, lo, radius }
    }
}

/// Each row is a function, and its formula in the arithmetic `a`.
macro_rules! fused {
    ($($(#[$doc:meta])* $name:ident = |$a:pat_param, $($x:ident),+| $body:expr;)*) => {
        impl Ball<false> {$(
            $(#[$doc])*
            #[inline]
            pub(crate) fn $name($($x: Self),+) -> Self {
                struct Operands {
                    $($x: Ball<false>),+
                }
                impl Kernel for Operands {
                    type Output = Ball<false>;

                    #[inline(always)]
                    fn run<const FMA: bool>(self) -> Ball<false> {
                        let ($a, $($x),+) = (DoubleDouble::<FMA>, $(self.$x.cast::<FMA>()),+);
                        $body.cast()
                    }
                }
                run_fused(Cpu::detect(), Operands { $($x),+ })
            }
        )*}
    };
}

fused! {
    /// Exact for two floats, away from underflow.
    product_of = |_, x, y| if x.is_float() & y.is_float() { Ball::<FMA>::product(x.hi, y.hi) } else { x * y };
    quotient_of = |_, x, y| x / y;
    sqrt_of = |_, x| x.sqrt();
    exp_of = |a, x| {
        let (y, k) = a.exp(x.normalized());
        y.scaled(k)
    };
    exp_m1_of = |a, x| {
        let (head, tail, k) = a.exp_parts(x.normalized());
        head.scaled(k) - 1.0 + tail.scaled(k)
    };
    ln_of = |a, x| a.ln(x, 0);
    ln_1p_of = |a, x| a.ln_1p(x.normalized());
    sin_of = |a, x| a.sin_cos_of_ball(x).0;
    cos_of = |a, x| a.sin_cos_of_ball(x).1;
    /// For a box that does not reach below the negative x axis, with the centre of `y` from 0 up.
    atan2_of = |a, y, x| a.atan2(y, x);
}

impl Ball<false> {
    pub(crate) const PI: Self = tables::constant(Constant::HalfPi).times(2.0).ball();
}
