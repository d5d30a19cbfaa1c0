//! Times interval operations. `scripts/bench-intervals` turns the times into ratios.
//!
//! `inari` does not compile without CPU flags, so our plain build cannot share a process with it.
//! Each build prints `side name nanoseconds digest` for the sides that it holds, where the digest of
//! all results shows whether they agree. An argument keeps only the names that contain it.

mod support;

use rootbound::{BernsteinPolynomial, EFloat64};
use std::hash::{DefaultHasher, Hasher};
use std::hint::black_box;
use support::{Random, seconds};

/// Enough different operands that the CPU cannot learn their signs.
const ARITHMETIC: usize = 4096;
const ELEMENTARY: usize = 256;
const ROUNDS: usize = 12;

/// One side's operation, applied to all inputs.
trait Side {
    fn run(&mut self);
    fn digest(&self) -> u64;
}

struct Mapping<I, O, F> {
    inputs: Vec<I>,
    outputs: Vec<O>,
    operation: F,
}

impl<I, O: Copy + Into<EFloat64>, F: Fn(&I) -> O> Side for Mapping<I, O, F> {
    fn run(&mut self) {
        for (output, input) in self.outputs.iter_mut().zip(black_box(&self.inputs)) {
            *output = (self.operation)(input);
        }
    }

    fn digest(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.outputs
            .iter()
            .for_each(|&output| hasher.write(&output.into().to_le_bytes()));
        hasher.finish()
    }
}

fn side<I: 'static, O: Copy + Into<EFloat64> + 'static>(
    inputs: impl Iterator<Item = I>,
    operation: impl Fn(&I) -> O + 'static,
) -> Box<dyn Side> {
    let inputs: Vec<I> = inputs.collect();
    let outputs = inputs.iter().map(&operation).collect();
    Box::new(Mapping {
        inputs,
        outputs,
        operation,
    })
}

/// Times the sides in turn, and prints the best round of each.
fn measure(name: &str, items: usize, mut sides: Vec<(&str, Box<dyn Side>)>) {
    let filter = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    if filter.is_some_and(|filter| !name.contains(&filter)) {
        return;
    }
    let mut best = vec![f64::INFINITY; sides.len()];
    for _ in 0..ROUNDS * items.div_ceil(ELEMENTARY) {
        for ((_, side), best) in sides.iter_mut().zip(&mut best) {
            *best = best.min(seconds(|| side.run()));
        }
    }
    for ((label, side), best) in sides.iter().zip(best) {
        println!(
            "{label} {name} {:.3} {:016x}",
            best * 1e9 / items as f64,
            side.digest()
        );
    }
}

/// Measures our expression and the peer's over the same operands. One expression serves for both.
macro_rules! compare {
    ($name:expr, $inputs:expr, |$operands:pat_param| $both:expr) => {
        compare!($name, $inputs, |$operands| $both, $both)
    };
    ($name:expr, $inputs:expr, |$operands:pat_param| $ours:expr, $peer:expr) => {{
        let inputs = $inputs;
        let sides = vec![
            ("ours", side(inputs.iter().copied(), |&$operands| $ours)),
            #[cfg(feature = "inari")]
            (
                "peer",
                side(
                    inputs.iter().map(|all| all.map(inari::Interval::from)),
                    |&$operands| $peer,
                ),
            ),
        ];
        measure($name, inputs.len(), sides);
    }};
}

/// Operands around the numbers that `center` draws, with relative widths from 2⁻⁵⁰ to 2⁻³.
fn operands<const N: usize>(
    count: usize,
    center: impl Fn(&mut Random) -> f64,
) -> Vec<[EFloat64; N]> {
    let mut random = Random(1788);
    let mut interval = || {
        let center = center(&mut random);
        let radius = center.abs() / (8_u64 << (random.bits() % 48)) as f64;
        EFloat64::new(center - radius, center + radius).expect("the bounds are in order")
    };
    (0..count)
        .map(|_| std::array::from_fn(|_| interval()))
        .collect()
}

fn uniform(lo: f64, hi: f64) -> impl Fn(&mut Random) -> f64 {
    move |random| random.uniform(lo, hi)
}

/// Positive floats, with every exponent equally likely.
fn any_exponent(random: &mut Random) -> f64 {
    f64::from_bits(random.bits() % f64::MAX.to_bits())
}

fn arithmetic() {
    let one = || operands::<1>(ARITHMETIC, uniform(-10.0, 10.0));
    let two = || operands::<2>(ARITHMETIC, uniform(-10.0, 10.0));
    compare!("add", two(), |[x, y]| x + y);
    compare!("mul", two(), |[x, y]| x * y);
    let wide = two()
        .into_iter()
        .zip(one())
        .map(|([x, y], [z])| [x.hull(z), y.hull(x)]);
    compare!("mul/wide", wide.collect::<Vec<_>>(), |[x, y]| x * y);
    compare!("horner", two(), |[x, y]| ((x * y + y) * x + y) * x + y);
    compare!("div", two(), |[x, y]| x / y);
    compare!("sqrt", operands(ARITHMETIC, uniform(0.0, 10.0)), |[x]| x
        .sqrt());
    compare!("square", one(), |[x]| x.square(), x.sqr());
    compare!(
        "mul_add",
        operands(ARITHMETIC, uniform(-10.0, 10.0)),
        |[x, y, z]| x.mul_add(y, z)
    );
    compare!("recip", one(), |[x]| x.recip());
    compare!("abs", one(), |[x]| x.abs());
    compare!("min", two(), |[x, y]| x.min(y));
    compare!("floor", one(), |[x]| x.floor());
    compare!("round", one(), |[x]| x.round());
}

/// A polynomial with `N` interval coefficients, at a float.
fn de_casteljau<const N: usize>() {
    let mut random = Random(1959);
    let inputs: Vec<([EFloat64; N], f64)> = operands(ARITHMETIC / N, uniform(-1.0, 1.0))
        .into_iter()
        .map(|coefficients| (coefficients, random.uniform(0.0, 1.0)))
        .collect();
    let polynomials = inputs
        .iter()
        .map(|&(all, t)| (BernsteinPolynomial::new(all).unwrap(), t));
    let sides = vec![
        (
            "ours",
            side(polynomials, |(polynomial, t)| polynomial.eval(*t).unwrap()),
        ),
        #[cfg(feature = "inari")]
        (
            "peer",
            side(
                inputs
                    .iter()
                    .map(|(all, t)| (all.map(inari::Interval::from), *t)),
                |&(mut values, t)| {
                    let t = inari::interval!(t, t).unwrap();
                    let u = inari::const_interval!(1.0, 1.0) - t;
                    for len in (1..N).rev() {
                        for i in 0..len {
                            values[i] = u * values[i] + t * values[i + 1];
                        }
                    }
                    values[0]
                },
            ),
        ),
    ];
    measure(&format!("casteljau/{}", N - 1), inputs.len(), sides);
}

#[cfg(feature = "inari")]
const NEEDS_GMP: &str = "the peer's elementary functions need `--features inari,inari/gmp`";

/// Each function on its usual range, and then over all exponents.
macro_rules! elementary {
    ($($name:ident($($other:ident)?) $lo:literal $hi:literal),* $(,)?) => {
        /// `inari` has these only with its own `gmp` feature, which `cfg` cannot see. Its methods
        /// take precedence over these when they exist.
        #[cfg(feature = "inari")]
        #[allow(dead_code, reason = "unused when inari has its own")]
        trait WithoutGmp: Sized {
            $(fn $name(self $(, $other: Self)?) -> Self {
                $(drop($other);)?
                panic!("{NEEDS_GMP}")
            })*

            fn powi(self, _: i32) -> Self {
                panic!("{NEEDS_GMP}")
            }
        }
        #[cfg(feature = "inari")]
        impl WithoutGmp for inari::Interval {}

        fn elementary() {
            $(
                let name = stringify!($name);
                compare!(name, operands(ELEMENTARY, uniform($lo, $hi)), |[x $(, $other)?]| x.$name($($other)?));
                compare!(&format!("{name}/any"), operands(ELEMENTARY, any_exponent), |[x $(, $other)?]| x.$name($($other)?));
            )*
        }
    };
}

elementary! {
    exp() -20.0 20.0, exp2() -20.0 20.0, exp10() -20.0 20.0,
    ln() 0.0 100.0, log2() 0.0 100.0, log10() 0.0 100.0, pow(y) 0.0 10.0,
    sin() -10.0 10.0, cos() -10.0 10.0, tan() -10.0 10.0,
    asin() -1.0 1.0, acos() -1.0 1.0, atan() -10.0 10.0, atan2(y) -10.0 10.0,
    sinh() -10.0 10.0, cosh() -10.0 10.0, tanh() -10.0 10.0,
    asinh() -10.0 10.0, acosh() 1.0 10.0, atanh() -1.0 1.0,
}

fn integer_powers() {
    let bases = || operands::<1>(ELEMENTARY, uniform(-10.0, 10.0));
    compare!("powi/3", bases(), |[x]| x.powi(black_box(3)));
    compare!("powi/-20", bases(), |[x]| x.powi(black_box(-20)));
}

fn main() {
    arithmetic();
    de_casteljau::<4>();
    de_casteljau::<11>();
    de_casteljau::<21>();
    elementary();
    integer_powers();
}
