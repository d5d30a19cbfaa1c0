//! The `num-traits` traits whose laws intervals keep.
//!
//! `Num`, `Signed` and `Float` are left out: they need a remainder or an order.

use crate::{DecoratedEFloat64, EFloat64, Rational};
use num_traits::{FloatConst, FromPrimitive, Inv, MulAdd, MulAddAssign, One, Pow, Zero};

macro_rules! identities {
    ($($Type:ty: $Source:ty),*) => {$(
        impl Zero for $Type {
            fn zero() -> Self {
                <$Source>::ZERO.into()
            }

            fn is_zero(&self) -> bool {
                *self == Self::zero()
            }
        }

        impl One for $Type {
            fn one() -> Self {
                <$Source>::ONE.into()
            }
        }
    )*};
}
identities!(EFloat64: EFloat64, DecoratedEFloat64: EFloat64, Rational: Rational);

macro_rules! constants {
    ($($NAME:ident)*) => {$(
        fn $NAME() -> Self {
            EFloat64::$NAME.into()
        }
    )*};
}

macro_rules! from_integers {
    ($($name:ident $integer:ty),*) => {$(
        fn $name(value: $integer) -> Option<Self> {
            Some(EFloat64::from(value).into())
        }
    )*};
}

macro_rules! operations {
    ($($Type:ty),*) => {$(
        impl Inv for $Type {
            type Output = Self;
            fn inv(self) -> Self {
                self.recip()
            }
        }

        impl MulAdd for $Type {
            type Output = Self;
            fn mul_add(self, factor: Self, addend: Self) -> Self {
                Self::mul_add(self, factor, addend)
            }
        }

        impl MulAddAssign for $Type {
            fn mul_add_assign(&mut self, factor: Self, addend: Self) {
                *self = Self::mul_add(*self, factor, addend);
            }
        }

        impl Pow<i32> for $Type {
            type Output = Self;
            fn pow(self, n: i32) -> Self {
                self.powi(n)
            }
        }

        impl Pow<Self> for $Type {
            type Output = Self;
            fn pow(self, exponent: Self) -> Self {
                Self::pow(self, exponent)
            }
        }

        impl FromPrimitive for $Type {
            from_integers!(from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);

            fn from_f32(value: f32) -> Option<Self> {
                Self::from_f64(value.into())
            }

            fn from_f64(value: f64) -> Option<Self> {
                EFloat64::point(value).ok().map(Self::from)
            }
        }

        impl FloatConst for $Type {
            constants!(PI TAU FRAC_PI_2 FRAC_PI_3 FRAC_PI_4 FRAC_PI_6 FRAC_PI_8);
            constants!(FRAC_1_PI FRAC_2_PI FRAC_2_SQRT_PI SQRT_2 FRAC_1_SQRT_2);
            constants!(E LN_2 LN_10 LOG2_E LOG2_10 LOG10_E LOG10_2);
        }
    )*};
}
operations!(EFloat64, DecoratedEFloat64);
