//! The `num-traits` traits whose laws intervals and rationals keep.
//!
//! `Num`, `Signed` and `Float` are left out: they need a remainder, an order or, for rationals, a
//! division that panics.

use crate::{DecoratedEFloat64, EFloat64, Rational, Rounding};
use num_traits::{
    CheckedAdd, CheckedMul, CheckedNeg, CheckedSub, ConstOne, ConstZero, FloatConst, FromPrimitive,
    Inv, MulAdd, MulAddAssign, One, Pow, ToPrimitive, Zero,
};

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
    ($Source:ty) => {
        from_integers!($Source: from_i64 i64, from_u64 u64, from_i128 i128, from_u128 u128);
    };
    ($Source:ty: $($name:ident $integer:ty),*) => {$(
        fn $name(value: $integer) -> Option<Self> {
            Some(<$Source>::from(value).into())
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
            from_integers!(EFloat64);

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

impl ConstZero for Rational {
    const ZERO: Self = Self::ZERO;
}

impl ConstOne for Rational {
    const ONE: Self = Self::ONE;
}

impl FromPrimitive for Rational {
    from_integers!(Rational);

    fn from_f64(value: f64) -> Option<Self> {
        value.try_into().ok()
    }
}

macro_rules! to_integers {
    ($($name:ident $integer:ty),*) => {$(
        fn $name(&self) -> Option<$integer> {
            self.0.trunc().try_into().ok()
        }
    )*};
}

/// Integers are truncated toward zero, and floats are the nearest.
impl ToPrimitive for Rational {
    to_integers!(to_i64 i64, to_u64 u64, to_i128 i128, to_u128 u128);

    fn to_f64(&self) -> Option<f64> {
        Some(self.to_f64(Rounding::Nearest))
    }

    fn to_f32(&self) -> Option<f32> {
        // Rounding twice is right if the first rounding is to the odd neighbour.
        let (lo, hi) = self.f64_bounds();
        Some(if lo.to_bits() & 1 == 1 { lo } else { hi } as f32)
    }
}

/// Only by reference: by value it would capture calls of [`Rational::pow`], and move the base.
impl Pow<u32> for &Rational {
    type Output = Rational;
    fn pow(self, exponent: u32) -> Rational {
        Rational::pow(self, exponent)
    }
}

impl MulAdd for Rational {
    type Output = Self;
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
}

impl MulAddAssign for Rational {
    fn mul_add_assign(&mut self, factor: Self, addend: Self) {
        *self *= factor;
        *self += addend;
    }
}

macro_rules! never_overflows {
    ($($Checked:ident $name:ident $op:tt),*) => {$(
        impl $Checked for Rational {
            fn $name(&self, other: &Self) -> Option<Self> {
                Some(self $op other)
            }
        }
    )*};
}
never_overflows!(CheckedAdd checked_add +, CheckedSub checked_sub -, CheckedMul checked_mul *);

impl CheckedNeg for Rational {
    fn checked_neg(&self) -> Option<Self> {
        Some(-self)
    }
}
