//! Intervals and rationals, with their text and bytes.

use crate::{Case, Part, Random};
use rootbound::{DecoratedEFloat64, EFloat64, Rational, Result, Rounding};

pub const PARTS: &[Part] = &[
    ("arithmetic", 600, arithmetic),
    ("functions", 300, functions),
    ("text", 150, text),
    ("rationals", 60, rationals),
];

fn arithmetic(case: &Case, random: &mut Random) -> Result<()> {
    let (x, y, z) = (random.interval()?, random.interval()?, random.interval()?);
    show!(case:
        (x, y, z), x + y, x - y, x * y, x / y, x.mul_add(y, z), x.mul_add(y, -(x * y)),
        x.square(), x.sqrt(), x.recip(), x.abs(), x.min(y), x.max(y), x.hull(y), x.intersection(y),
        x.div_to_pair(y), x.cancel_minus(y), x.overlap(y), x.bisect(),
        [x.floor(), x.ceil(), x.trunc(), x.round(), x.round_ties_even(), x.sign()],
        [x.inf(), x.sup(), x.mid(), x.radius(), x.width(), x.mag(), x.mig()],
    );
    // The sign of a zero inside an interval depends on the instructions, and must not show.
    for zero in [x + -x, x * EFloat64::ZERO, x.trunc(), x.min(y).max(z)] {
        let (lo, hi, bytes) = (zero.lo(), zero.hi(), zero.to_le_bytes());
        show!(case: (lo, hi, zero.mid(), zero.radius(), zero.width(), zero.mag(), zero.mig(), bytes));
    }
    Ok(())
}

fn functions(case: &Case, random: &mut Random) -> Result<()> {
    let (x, y, z) = (random.interval()?, random.interval()?, random.interval()?);
    let (n, decorated) = (random.between(-9, 40), DecoratedEFloat64::from(x));
    show!(case:
        (x, y, z, n),
        [x.exp(), x.exp2(), x.exp10(), x.exp_m1()],
        [x.ln(), x.log2(), x.log10(), x.ln_1p()],
        [x.sin(), x.cos(), x.tan(), x.cot(), x.sec(), x.csc()],
        [x.asin(), x.acos(), x.atan(), x.acot(), x.atan2(y)],
        [x.sinh(), x.cosh(), x.tanh(), x.coth(), x.sech(), x.csch()],
        [x.asinh(), x.acosh(), x.atanh(), x.acoth()],
        [x.powi(n), x.pow(y), x.cbrt(), x.rootn(n), x.hypot(y)],
        [x.square_rev(y), x.abs_rev(y), x.powi_rev(n, y), x.mul_rev(y, z), x.cosh_rev(y)],
        [x.sin_rev(y), x.cos_rev(y), x.tan_rev(y), x.pow_rev_base(y, z), x.pow_rev_exponent(y, z)],
        [decorated.sqrt(), decorated.tan(), decorated.floor(), decorated.recip(), decorated.exp()],
    );
    Ok(())
}

fn text(case: &Case, random: &mut Random) -> Result<()> {
    let (x, digits) = (random.interval()?, random.count(0, 40));
    let (a, b, exponent) = (random.bits(), random.bits(), random.between(-345, 310));
    for text in [
        format!("{x}"),
        format!("{x:.digits$e}"),
        format!("{x:x}"),
        format!("{a}.{b}e{exponent}"),
        format!("[-{a}/{b}, 0x{a:x}.{b:x}p{}]", 3 * exponent),
        format!("0.{a}?{digits}e{exponent}"),
    ] {
        show!(case: (&text, text.parse::<EFloat64>()));
    }
    show!(case: x.to_be_bytes(), EFloat64::from_le_bytes(x.to_be_bytes()));
    Ok(())
}

fn rationals(case: &Case, random: &mut Random) -> Result<()> {
    // Big integers have words of 32 or 64 bits, and change their methods with the number of words.
    let bytes = random.pick(&[1, 4, 8, 16, 40, 300]);
    let (a, b) = (random.rational(bytes)?, random.rational(bytes)?);
    let float = Rational::try_from(random.float())?;
    show!(case: (&a, &b), &a + &b, &a * &b, a.checked_div(&b), a.cmp(&b), a.pow(3).bit_size());
    for value in [&a - &b, a * &float, float] {
        show!(case: value.to_le_bytes(), value.to_string().parse::<Rational>(), EFloat64::from(&value));
        for rounding in [Rounding::Down, Rounding::Nearest, Rounding::Up] {
            show!(case: (value.to_f64(rounding), value.to_decimal(30, rounding)));
        }
    }
    Ok(())
}
