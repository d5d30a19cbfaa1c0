//! Polynomials written as expressions.

use crate::support::{as_argument, assert_readings, assert_refusals, run, run_file};
use rug::{Rational, ops::Pow};

#[test]
fn spellings_agree() {
    let spellings = [
        "2x^2 - 3x + 1",
        "2*x**2 - 3*x + 1",
        "2x² − 3x + 1",
        "2·x² – 3·x + 1",
        "2 × x^2 - 3 x + 1",
        "2*x.^2 - 3.*x + 1;",
        "2x^{2} - 3x + 1",
        "$2x^2-3x+1$",
        "\"2x^2-3x+1\"",
        "２ｘ＾２－３ｘ＋１",
        "2x^2 + 1 = 3x",
        "2x^2 - 3x + 1 == 0",
        "y = 2x^2 - 3x + 1",
        "p(x) = 2x^2 - 3x + 1 = 0",
        "(2x - 1)(x - 1)",
        "x(2x - 3) + 1",
        "2x^2 + -3x + 1",
        "0x^3 + 0x1p1x^2 - 0.3E1x + 1",
        "2x^2\u{a0}-\u{a0}3x + 1  # from the web",
        "2x^2 - 3x + 1 % from MATLAB",
        "2.0D+00*x**2 - 3*x + 1",
        "(4x^2 - 6x + 2)/2",
        "2x x - 3x^1 + x^0",
    ];
    assert_readings(
        as_argument,
        &spellings.map(|text| (text, "2 x^2 - 3 x + 1")),
    );
}

#[test]
fn precedence_is_that_of_mathematics() {
    assert_readings(
        as_argument,
        &[
            ("-x^2", "-x^2"),
            ("(-x)^2", "x^2"),
            ("-2^2 x", "-4 x"),
            ("1/2x", "0.5 x"),
            ("1/3x^2", "1/3 x^2"),
            ("x^2/3", "1/3 x^2"),
            ("x/2/2", "0.25 x"),
            ("2/3^2 x", "2/9 x"),
            ("x - 2^-3", "x - 0.125"),
            ("x - 1.5×10⁻³", "x - 0.0015"),
            ("x**2**3", "x^8"),
            ("(x^2)^3", "x^6"),
            ("x^(1+2)", "x^3"),
            ("1 - x - 1", "-x"),
            ("x = 2", "x - 2"),
            ("x = x^2", "-x^2 + x"),
            ("0 = 0", "0"),
            ("(x^3 - x + 2)^2", "x^6 - 2 x^4 + 4 x^3 + x^2 - 4 x + 4"),
        ],
    );
}

#[test]
fn any_one_name_is_the_variable() {
    assert_readings(
        as_argument,
        &[
            ("λ² - 2", "λ^2 - 2"),
            ("theta(theta - 1)", "theta^2 - theta"),
            ("x_1^2 - x_1", "x_1^2 - x_1"),
            ("time^2 - 2time", "time^2 - 2 time"),
            ("e^2 - 2e - 3", "e^2 - 2 e - 3"),
            ("x - 2e-3", "x - 0.002"),
            ("e - 1E5", "e - 100000"),
            ("2D+1", "2 D + 1"),
        ],
    );
}

#[test]
fn intervals_take_their_exact_range() {
    assert_readings(
        as_argument,
        &[
            ("[1, 4]x - [1/3, 0.5]", "[1, 4] x + [-0.5, -1/3]"),
            ("x + [-1, 2]^2", "x + [0, 4]"),
            ("x + [-1, 2][-1, 2]", "x + [-2, 4]"),
            ("x + [-3, 2]^3", "x + [-27, 8]"),
            ("x/[-4, -2]", "[-0.5, -0.25] x"),
            ("x + [1, 2] - [1, 2]", "x + [-1, 1]"),
            ("(x + [1, 2])^3", "x^3 + [3, 6] x^2 + [3, 12] x + [1, 8]"),
        ],
    );
}

#[test]
fn what_has_two_readings_is_refused() {
    assert_refusals(
        as_argument,
        &[
            ("x^2^3", "column 4: a power of a power"),
            ("e^2 - 2e-3", "column 7: `2e-3` could be one number"),
            ("x - 1\tx - 2", "second cell"),
            ("2. x - 1", "number the line"),
            ("x^2/2x", "multiply or divide"),
            ("x - 6/2(1+2)", "multiply or divide"),
            ("x - 2·5", "decimal point"),
            ("x^2 - 1,5", "decimals with a point"),
            ("(x + 1)2", "operator is missing"),
            ("x^2 - 1 000", "operator is missing"),
            ("coefficients", "a word"),
            ("foo(2)", "function"),
        ],
    );
}

#[test]
fn what_is_no_polynomial_is_refused() {
    assert_refusals(
        as_argument,
        &[
            ("", "no coefficients"),
            ("x + y", "column 5: only one variable"),
            ("x = 2y", "only one variable"),
            ("x = 1,5", "decimals with a point"),
            ("x2 + x", "only one variable"),
            ("sqrt(2)", "function"),
            ("x - NaN", "not a finite number"),
            ("xⁿ - 1", "column 2"),
            ("x/0", "column 2: division by zero"),
            ("x/[-1, 1]", "division by zero"),
            ("x/[0, 1]", "division by zero"),
            ("x - [4, 1]", "lower bound is above"),
            ("x - [1, x]", "bound"),
            ("x² − 2 +", "column 9: expected"),
            ("x + + 1", "column 5"),
            ("(x + 1", "column 1: `(` is never closed"),
            ("(x + 1]", "column 7"),
            ("x = 1 = 2", "column 7"),
            ("x % 2", "`%`"),
            ("x // 2", "`/`"),
            ("x > 2", "`>`"),
        ],
    );
}

#[test]
fn digits_need_a_polynomial() {
    assert_refusals(
        |text| run(&["roots", "--digits=5", text]),
        &[
            ("x - pi", "as an interval"),
            ("r = pi/2", "only one variable"),
            ("1/x", "divisor"),
            ("x^-1", "negative exponent"),
            ("x^0.5", "whole number"),
            ("2^x", "exponent"),
            ("x^[1, 2]", "interval"),
        ],
    );
}

/// A pseudo-random expression, and its value at `x` by arithmetic that shares nothing with the binary.
fn expression(state: &mut u64, depth: u32, x: &Rational) -> (String, Rational) {
    let mut draw = |count: u64| {
        *state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (*state >> 33) % count
    };
    let (kind, small) = (
        if depth == 0 { draw(3) } else { 3 + draw(6) },
        draw(4) as u32,
    );
    let mut operand = || expression(state, depth - 1, x);
    match kind {
        0 => (format!("{small}.5"), Rational::from((2 * small + 1, 2))),
        1 => ("x".into(), x.clone()),
        2 => (format!("(x^{small} - x)"), x.clone().pow(small) - x),
        3 | 4 => {
            let (text, value) = operand();
            (format!("(({text})^{small}/3)"), value.pow(small) / 3)
        }
        _ => {
            let ((a, u), (b, v)) = (operand(), operand());
            match kind {
                5 | 6 => (format!("({a} + {b})"), u + v),
                7 => (format!("(-{a} - {b})"), -u - v),
                _ => (format!("({a}*{b})"), u * v),
            }
        }
    }
}

#[test]
fn multiplying_out_agrees_with_direct_evaluation() {
    let (mut state, x) = (1, Rational::from((5, 7)));
    let equations: String = (0..400)
        .map(|_| expression(&mut state, 4, &x))
        .map(|(text, value)| format!("{text} + x = {}\n", value + &x))
        .collect();
    let run = run_file(&["--json", "--from", "5/7", "--to", "5/7"], &equations).succeeded();
    assert_eq!(run.json_lines().len(), 400);
    for (answer, equation) in run.json_lines().iter().zip(equations.lines()) {
        assert!(
            answer["zero"] == true || answer["roots"][0].is_object(),
            "{equation}"
        );
    }
}
