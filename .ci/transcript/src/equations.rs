//! Expressions: their values, their roots, systems of them, and their minima.

use crate::{Case, Part, Random};
use rootbound::{Expression, Rational, Result, System};

pub const PARTS: &[Part] = &[
    ("expressions", 100, expressions),
    ("equations", EQUATIONS.len(), equations),
    ("random-equations", 40, random_equations),
    ("systems", 2 * SYSTEMS.len(), systems),
    ("minima", 3 * OBJECTIVES.len(), minima),
];

/// Each with the half-width of its domain. See [`Random::fill`] for `#` and `@`.
///
/// Where terms cancel, the last digits of a double-double reach the answer.
const EQUATIONS: &[(&str, f64)] = &[
    ("cos(x) = #x", f64::INFINITY),
    ("x exp(x) = #", f64::INFINITY),
    ("exp(x) = #x^10", f64::INFINITY),
    ("tan(x) = #x", 20.0),
    ("sin(x) = x", 1.0),
    ("cos(x) - 1 + #e-20", 1.0),
    ("x^2 - 2 sqrt(2) x + 2", 5.0),
    ("exp(x) - e x", 3.0),
    ("sin(x)^2 + cos(x)^2 + x = 1.5", 2.0),
    ("sin(x) + cos(x) = sqrt(2)", 7.0),
    ("abs(sin(x) - 0.3) + abs(x - asin(0.3))", 2.0),
    ("sqrt(# - x^2) log(x + #)", 5.0),
    ("x^x = #", 5.0),
    ("sinh(x) = #e-310", 1.0),
    ("log(x) = 700 + #", f64::INFINITY),
    ("sin(x + 1e15) = #/10", 4.0),
    ("floor(x) + atan(x) = #", 9.0),
    ("cos(x) = [0.9, 1.1] x + #", 9.0),
    ("exp(x) = [1, 1.00000000000001] + #", 9.0),
    ("exp(x) - 1 - x - x^2/2 - x^3/6", 1.0),
    ("exp(x + @) = exp(@) (1 + x)", 1.0),
    ("atan(x + @) = atan(@) + #e-22", 1.0),
];

const SYSTEMS: &[(&str, f64)] = &[
    ("x^2 + y^2 = #; y = x^3", f64::INFINITY),
    ("sin(x + y) = #/4; cos(x y) = #/5", 3.0),
    ("exp(x) + y = #; log(y + 4) = x^2", 3.0),
    (
        "4x^3 + 4x y + 2y^2 - 42x = 14; 4y^3 + 2x^2 + 4x y - 26y = 22",
        5.0,
    ),
    ("x + y + z = #; x y + y z + z x = -#; x y z = -#/10", 9.0),
    ("x^2 + y^2 = 1; y = 1", 2.0),
    ("y = exp(x); y = e x", 3.0),
    ("sin(x) = y; sin(x + y) = x + y/2", 2.0),
    (
        "sin(x) + y = sin(0.5) + 0.25; exp(y) + x = exp(0.25) + 0.5",
        1.0,
    ),
    ("abs(x - #) = y; atan2(y, x + 4) = #/10", 3.0),
    ("x^2 + y^2 = [1, 1.01]; sinh(x) = [1, 1.001] y", 2.0),
    ("tanh(x) + y = #e-300; x - sin(y) = #e-310", 1.0),
    ("x y = #e200; x = #e100 y", 1e200),
    ("x + y = 1; x - y = 0.5; exp(x) = exp(3y)", 2.0),
    ("exp(x + @) + y = exp(@); sin(y + @) = sin(@) + 2x", 0.5),
    (
        "log(x + @) + y = log(@) + #e-12; atan(y + @) = atan(@) + 2x",
        0.05,
    ),
];

const OBJECTIVES: &[(&str, f64)] = &[
    ("sin(x) + sin(10x/3 + #)", 7.0),
    ("x^2 - # log(x)", 9.0),
    ("cosh(x - #) + #e-300", 9.0),
    ("x sin(x) + (y - #/10)^2", 9.0),
    ("(4 - 2.1x^2 + x^4/3) x^2 + x y + (4y^2 - 4) y^2", 3.0),
    ("100 (y - x^2)^2 + (# - x)^2", 9.0),
    ("x^2 + y^2 - cos(6x + #) - cos(6y + #)", 3.0),
    ("abs(x - y) + (x + y - #)^2 + exp(x)", 2.0),
    ("exp(x - y) + exp(y - z) + exp(z - x) + (x - #)^2", 4.0),
    ("sqrt(x + #) + atan(y)^2 + hypot(x, y - 1)", 4.0),
    ("exp(x) - @x - @ + @ log(@)", 3.0),
    ("@ sin(x) + cos(x) + sqrt(1 + @^2) + y^2", 4.0),
    ("[1, 1.1] cos(x + #) + y^2 + sin(y)", 3.0),
];

/// A formula in `x`, of at most this depth.
fn formula(random: &mut Random, depth: u32) -> String {
    const FUNCTIONS: &str = "sqrt cbrt exp expm1 log log1p log10 sin cos tan cot asin acos atan \
                             sinh cosh tanh asinh acosh atanh abs";
    if depth == 0 {
        let leaf = random.pick(&["x", "x", "(x + #)", "(#x)", "#", "(x/pi)"]);
        return random.fill(leaf);
    }
    let (a, b) = (formula(random, depth - 1), formula(random, depth - 1));
    match random.between(0, 9) {
        0..=3 => format!("({a} {} {b})", random.pick(&['+', '-', '*', '/'])),
        4 => format!(
            "{}({a}, {b})",
            random.pick(&["pow", "min", "atan2", "hypot"])
        ),
        _ => format!(
            "{}({a})",
            random.pick(&FUNCTIONS.split(' ').collect::<Vec<_>>())
        ),
    }
}

fn expressions(case: &Case, random: &mut Random) -> Result<()> {
    let text = formula(random, 3) + " + x/8";
    let f: Expression = text.parse()?;
    let (x, t, range) = (random.float(), random.unit(), random.interval()?);
    show!(case:
        (text, x, t, range), f.eval([x]), f.eval([t]), f.eval([range]),
        f.eval([random.widen(&[t])[0]]), f.derivative("x")?.eval([t]),
        f.eval_digits([Rational::try_from(t)?], 40),
    );
    Ok(())
}

fn parse(text: &str) -> Expression {
    text.parse().expect(text)
}

fn equations(case: &Case, random: &mut Random) -> Result<()> {
    let (template, reach) = EQUATIONS[case.index % EQUATIONS.len()];
    let text = random.fill(template);
    show!(case: text, parse(&text).roots_in(-reach..=reach));
    Ok(())
}

fn random_equations(case: &Case, random: &mut Random) -> Result<()> {
    let text = formula(random, 2) + &random.fill(" = #x - 0.77");
    let f: Expression = text.parse()?;
    show!(case: text, f.roots_in(-2.0..=2.0), f.minimum([0.25..=0.75]));
    Ok(())
}

fn systems(case: &Case, random: &mut Random) -> Result<()> {
    let (template, reach) = SYSTEMS[case.index % SYSTEMS.len()];
    let text = random.fill(template);
    let system = System::new(text.split(';').map(parse));
    show!(case: text, system.solve(vec![-reach..=reach; system.variables().len()]));
    Ok(())
}

fn minima(case: &Case, random: &mut Random) -> Result<()> {
    let (template, reach) = OBJECTIVES[case.index % OBJECTIVES.len()];
    let text = random.fill(template);
    let f = parse(&text);
    let count = f.variables().len();
    show!(case: text, f.minimum(vec![-reach..=reach; count]), f.maximum(vec![0.5..=1.5; count]));
    Ok(())
}
