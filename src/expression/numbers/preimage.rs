//! Narrowing the operands of an operation from what is known of its result. These are quick rather
//! than tightest.

use super::{Binary, Unary};
use crate::EFloat64;

const INFINITY: f64 = f64::INFINITY;
const NOT_NEGATIVE: EFloat64 = EFloat64::NOT_NEGATIVE;

impl Unary {
    /// Encloses the members of `operand` at which this is defined and has a value in `result`.
    #[inline(always)]
    pub(crate) fn preimage(self, result: EFloat64, operand: EFloat64) -> EFloat64 {
        match self {
            Self::Neg => operand.intersection(-result),
            Self::Powi(2) => operand.abs_rev(result.sqrt()),
            _ => self.rarer_preimage(result, operand),
        }
    }

    fn rarer_preimage(self, y: EFloat64, x: EFloat64) -> EFloat64 {
        let [above, below] = [y, -y].map(|y| y.intersection(NOT_NEGATIVE));
        // For an odd function, from its inverse on the values from 0 up.
        let odd = |inverse: &dyn Fn(EFloat64) -> EFloat64| {
            (x.intersection(inverse(above))).hull(x.intersection(-inverse(below)))
        };
        let by_reciprocal = |function: Self| {
            let [first, second] = EFloat64::ONE.div_to_pair(y);
            function
                .preimage(first, x)
                .hull(function.preimage(second, x))
        };
        x.intersection(match self {
            _ if x.is_empty() || y.is_empty() => EFloat64::EMPTY,
            Self::Neg => -y,
            Self::Powi(0) => x.powi_rev(0, y),
            Self::Powi(n) if n % 2 == 0 => x.abs_rev(y.quick_root(n)),
            Self::Powi(n) => odd(&|y| y.quick_root(n)),
            Self::Rootn(n) if n % 2 != 0 => y.quick_powi(n),
            Self::Rootn(n) => above.quick_powi(n),
            Self::Sqrt => above.square(),
            Self::Exp => y.quick_ln(),
            Self::Exp2 => y.quick_ln() * EFloat64::LOG2_E,
            Self::Exp10 => y.quick_ln() * EFloat64::LOG10_E,
            Self::ExpM1 => y.ln_1p(),
            Self::Ln => y.quick_exp(),
            Self::Log2 => (y * EFloat64::LN_2).quick_exp(),
            Self::Log10 => (y * EFloat64::LN_10).quick_exp(),
            Self::Ln1p => y.exp_m1(),
            Self::Sin | Self::Cos if EFloat64::UNIT.is_subset(y) => x,
            Self::Sin => periodic(x, 0, true, y.quick_asin()),
            Self::Cos => periodic(x, 1, true, y.quick_asin()),
            Self::Tan => periodic(x, 0, false, y.quick_atan()),
            Self::Cot => periodic(x, 1, false, -y.quick_atan()),
            Self::Sec => by_reciprocal(Self::Cos),
            Self::Csc => by_reciprocal(Self::Sin),
            Self::Asin => y.intersection(either_way(EFloat64::FRAC_PI_2)).quick_sin(),
            Self::Acos => above.intersection(either_way(EFloat64::PI)).quick_cos(),
            Self::Atan => odd(&|y| up_to_pole(y, EFloat64::FRAC_PI_2, EFloat64::tan)),
            Self::Acot => -up_to_pole(above, EFloat64::PI, |y| -y.cot()),
            Self::Sinh => y.asinh(),
            Self::Cosh => x.abs_rev(y.acosh()),
            Self::Tanh => y.atanh(),
            Self::Coth => odd(&EFloat64::acoth),
            Self::Sech => by_reciprocal(Self::Cosh),
            Self::Csch => by_reciprocal(Self::Sinh),
            Self::Asinh => y.sinh(),
            Self::Acosh => above.cosh(),
            Self::Atanh => y.tanh(),
            Self::Acoth => odd(&EFloat64::coth),
            Self::Abs => x.abs_rev(y),
            Self::Sign => odd(&|y| match (y.contains(0.0), y.contains(1.0)) {
                (_, true) => NOT_NEGATIVE,
                (true, false) => EFloat64::ZERO,
                (false, false) => EFloat64::EMPTY,
            }),
            Self::Floor => integers(y) + EFloat64::from_bounds(0.0, 1.0),
            Self::Ceil => integers(y) - EFloat64::from_bounds(0.0, 1.0),
            Self::Trunc => odd(&|y| integers(y) + EFloat64::from_bounds(0.0, 1.0)),
            Self::Round | Self::RoundTiesEven => integers(y) + EFloat64::from_bounds(-0.5, 0.5),
        })
    }
}

fn either_way(x: EFloat64) -> EFloat64 {
    x.hull(-x)
}

/// The hull of the whole members.
fn integers(y: EFloat64) -> EFloat64 {
    EFloat64::new(y.ceil().lo(), y.floor().hi()).unwrap_or(EFloat64::EMPTY)
}

/// The range of a function that rises to +∞ at `pole`, on the members below it. The pole is no
/// float, and is enclosed tightest.
fn up_to_pole(y: EFloat64, pole: EFloat64, function: fn(EFloat64) -> EFloat64) -> EFloat64 {
    let range = function(y.intersection(EFloat64::from_bounds(-INFINITY, pole.lo())));
    if y.hi() > pole.lo() {
        range + NOT_NEGATIVE
    } else {
        range
    }
}

/// The members that are off the centre of their branch by `angles`, to the other side on the falling
/// branches of a sine or cosine if `alternates`.
fn periodic(x: EFloat64, parity: i64, alternates: bool, angles: EFloat64) -> EFloat64 {
    if angles.is_empty() {
        return angles;
    }
    x.between_branches(parity, |center| {
        let falls = alternates && (center + 1) & 2 != 0;
        let offset = if falls { -angles } else { angles };
        x.intersection(EFloat64::FRAC_PI_2 * EFloat64::from(center) + offset)
    })
}

impl Binary {
    /// Encloses the points of the box `a` × `b` at which this is defined and has a value in `result`.
    /// If one side is empty, so is the other.
    #[inline(always)]
    pub(crate) fn preimages(self, result: EFloat64, a: EFloat64, b: EFloat64) -> [EFloat64; 2] {
        let [a, b] = match self {
            Self::Add => [a.intersection(result - b), b.intersection(result - a)],
            Self::Sub => [a.intersection(result + b), b.intersection(a - result)],
            Self::Mul => factors(result, a, b),
            Self::Div => {
                let a = a.intersection(result * b);
                [a, factor(a, b, result)]
            }
            Self::Pow => of_power(result, a, b),
            Self::Min => of_maximum(-result, -a, -b).map(|x| -x),
            Self::Max => of_maximum(result, a, b),
            Self::Atan2 => of_angle(result, a, b),
            Self::Hypot => legs(result, a, b),
        };
        if a.is_empty() | b.is_empty() {
            [EFloat64::EMPTY; 2]
        } else {
            [a, b]
        }
    }
}

/// The members of `x` whose product with one of `other` is in `product`.
#[inline(always)]
fn factor(product: EFloat64, x: EFloat64, other: EFloat64) -> EFloat64 {
    if !other.contains(0.0) {
        return x.intersection(product / other);
    }
    if product.contains(0.0) {
        return x;
    }
    let [first, second] = product.div_to_pair(other);
    x.intersection(first).hull(x.intersection(second))
}

#[inline(always)]
fn factors(product: EFloat64, a: EFloat64, b: EFloat64) -> [EFloat64; 2] {
    let a = factor(product, a, b);
    [a, factor(product, b, a)]
}

fn of_power(power: EFloat64, base: EFloat64, exponent: EFloat64) -> [EFloat64; 2] {
    let [logarithm, y] = factors(power.quick_ln(), base.quick_ln(), exponent);
    let x = base.intersection(logarithm.quick_exp());
    if base.contains(0.0) && power.contains(0.0) && exponent.hi() > 0.0 {
        return [
            x.hull(EFloat64::ZERO),
            y.hull(exponent.intersection(NOT_NEGATIVE)),
        ];
    }
    [x, y]
}

fn of_maximum(maximum: EFloat64, a: EFloat64, b: EFloat64) -> [EFloat64; 2] {
    let narrowed = |x: EFloat64, other: EFloat64| match other.is_disjoint(maximum) {
        true => x.intersection(maximum),
        false => x.intersection(maximum - NOT_NEGATIVE),
    };
    [narrowed(a, b), narrowed(b, a)]
}

/// From `(x, y) = r·(cos θ, sin θ)`, and so `y·cos θ = x·sin θ`.
fn of_angle(angle: EFloat64, y: EFloat64, x: EFloat64) -> [EFloat64; 2] {
    let angle = angle.intersection(either_way(EFloat64::PI));
    let (sin, cos, length) = (angle.quick_sin(), angle.quick_cos(), y.hypot(x));
    let (y, x) = (y.intersection(length * sin), x.intersection(length * cos));
    let y = factor(x * sin, y, cos);
    [y, factor(y * cos, x, sin)]
}

fn legs(hypotenuse: EFloat64, a: EFloat64, b: EFloat64) -> [EFloat64; 2] {
    let square = hypotenuse.intersection(NOT_NEGATIVE).square();
    let leg = |x: EFloat64, other: EFloat64| x.abs_rev((square - other.square()).sqrt());
    [leg(a, b), leg(b, a)]
}
