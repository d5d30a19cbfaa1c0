//! One equation in one unknown: worked cases of each contract.

use rootbound::Proof::{Exists, Possible, Unique};
use rootbound::{Budget, ClosedRange, EFloat64, Error, Expression, Proof, Rational, Roots};
use rug::Float;
use rug::float::{Constant, Round};

const BITS: u32 = 400;

fn number(text: &str) -> Float {
    Float::with_val(BITS, Float::parse(text).unwrap())
}

fn pi() -> Float {
    Float::with_val(BITS, Constant::Pi)
}

fn tightest(value: &Float) -> (f64, f64) {
    (
        value.to_f64_round(Round::Down),
        value.to_f64_round(Round::Up),
    )
}

#[track_caller]
fn roots(text: &str, range: impl ClosedRange) -> Vec<((f64, f64), Proof)> {
    let found = text
        .parse::<Expression>()
        .unwrap()
        .roots_in(range)
        .expect(text)
        .list()
        .expect(text);
    found
        .iter()
        .map(|root| ((root.lo(), root.hi()), root.proof()))
        .collect()
}

/// The answer is exactly the tightest enclosures of these numbers, with these labels.
#[track_caller]
fn assert_roots(text: &str, range: impl ClosedRange, expected: &[(Float, Proof)]) {
    let expected: Vec<_> = expected
        .iter()
        .map(|(root, proof)| (tightest(root), *proof))
        .collect();
    assert_eq!(roots(text, range), expected, "{text}");
}

/// The answer is `count` adjacent pairs of floats, between which `f` changes sign.
#[track_caller]
fn assert_simple(text: &str, range: impl ClosedRange, count: usize, f: impl Fn(Float) -> Float) {
    let found = roots(text, range);
    assert_eq!(found.len(), count, "{text}: {found:?}");
    for ((lo, hi), proof) in found {
        let [below, above] = [lo, hi].map(|x| f(Float::with_val(BITS, x)));
        let is_tightest = if lo == hi {
            below.is_zero()
        } else {
            lo.next_up() == hi && below * above < 0
        };
        assert!(
            proof == Unique && is_tightest,
            "{text}: {lo}, {hi}, {proof}"
        );
    }
}

#[test]
fn simple_roots_are_tightest_and_unique() {
    assert_simple("cos(x) = x", .., 1, |x| x.clone().cos() - x);
    assert_simple("sin(x)", -100.0..=100.0, 63, Float::sin);
    assert_simple("sin(1/x)", 0.01..=1.0, 31, |x| x.recip().sin());
    assert_simple("tan(x) = x", 1.0..=30.0, 9, |x| x.clone().tan() - x);
    assert_simple("log(x) + 500", .., 1, |x| x.ln() + 500);
    assert_simple("sin(x) - 0.5", 1e15..=1e15 + 20.0, 7, |x| x.sin() - 0.5);
    assert_simple("x^999999 = 2", .., 1, |x| {
        x.ln() * 999_999 - number("2").ln()
    });
    assert_simple("max(x, 2x) = cos(x)", .., 1, |x| x.clone() * 2 - x.cos());
}

#[test]
fn precision_rises_where_floats_cannot_tell() {
    assert_simple("cos(x) - 1 + 1e-20", -1.0..=1.0, 2, |x| {
        x.cos() - 1 + number("1e-20")
    });
    assert_simple("sin(x) - 1 + 1e-25", 0.0..=3.0, 2, |x| {
        x.sin() - 1 + number("1e-25")
    });
    assert_simple("exp(x) - x - 1 - 1e-60", .., 2, |x| {
        x.clone().exp_m1() - x - number("1e-60")
    });
    for text in [
        "exp(x) - x - 1 + 1e-20",
        "sin(x) - 1 - 1e-70",
        "sin(x)^2 + cos(x)^2 - 1 + 1e-20",
        "exp(x) - 0.1 + 0.1",
    ] {
        assert_roots(text, -2.0..=2.0, &[]);
    }
    // Both roots are between the same two floats.
    assert_roots("sin(x) - 1 + 1e-70", 0.0..=3.0, &[(pi() / 2, Exists)]);
    assert_roots(
        "exp(-x^2) - exp(-2x^2)",
        -40.0..=40.0,
        &[(number("0"), Exists)],
    );
    assert_roots("exp(-x) = 1e-400", .., &[(number("1e400").ln(), Unique)]);
    assert_roots("sin(x) / exp(-x^2)", 30.0..=33.0, &[(pi() * 10, Unique)]);
}

#[test]
fn exact_zeros_are_found_exactly() {
    for (text, root, proof) in [
        ("sin(x) - x", "0", Exists),
        ("cos(x) - 1 + x^2/2 - x^4/24", "0", Exists),
        ("0.1 sin(x) - x/10", "0", Exists),
        ("exp(x - 1) - x", "1", Exists),
        ("exp(x) - e x", "1", Exists),
        ("exp(x - 0.1) - x - 0.9", "0.1", Exists),
        ("sqrt(x/10) - 1", "10", Unique),
        ("sqrt(x) - sqrt(2)", "2", Unique),
        ("log(x) = log(3)", "3", Unique),
        ("2^x = 8", "3", Unique),
        ("exp(3x - 1) = 1", "0.33333333333333333333333333333", Unique),
    ] {
        assert_roots(text, -20.0..=20.0, &[(number(root), proof)]);
    }
    assert_roots(
        "acot(x) + acos(x/2) = 17pi/12",
        ..,
        &[(number("-1"), Unique)],
    );
    assert_roots(
        "3 - 3sin(sqrt(2) x)",
        0.0..=4.0,
        &[(pi() / number("8").sqrt(), Exists)],
    );
    assert_roots("cos(x)^3 + cos(x) + 2", 0.0..=4.0, &[(pi(), Exists)]);
    assert_roots(
        "sin(pi x)",
        0.0..=2.0,
        &["0", "1", "2"].map(|x| (number(x), Unique)),
    );
    assert_roots(
        "cos(x) + 1",
        0.0..=10.0,
        &[(pi(), Exists), (pi() * 3, Exists)],
    );
}

#[test]
fn a_root_by_an_unknown_identity_has_a_float_on_each_side() {
    let expected = ((1.0_f64.next_down(), 1.0_f64.next_up()), Unique);
    assert_eq!(roots("x - sin(1)^2 - cos(1)^2", ..), [expected]);
}

#[test]
fn poles_jumps_and_gaps_are_no_roots() {
    for text in [
        "1/x",
        "exp(x)/(x - 1)",
        "sec(x)",
        "floor(x) - 0.5",
        "sign(x) + 0.5",
        "x/x - 1 + x",
        "sin(x)/x - 1",
        "(x^2 - 2)^2/(x^4 - 4)",
        "log(-1 - x^2)",
    ] {
        assert_roots(text, -3.0..=3.0, &[]);
    }
    assert_roots("x log(x)", .., &[(number("1"), Unique)]);
    assert_simple("sin(x)/x = 0.5", .., 2, |x| x.clone().sin() / x - 0.5);
    assert_simple("(1 - cos(x))/x^2 = 0.3", .., 2, |x| {
        (1 - x.clone().cos()) / x.square() - number("0.3")
    });
    assert_simple("x - floor(x) = 0.3", 0.0..=5.0, 5, |x| {
        x.fract() - number("0.3")
    });
    // Less than a float from the pole.
    assert_roots(
        "1/(x - 1) = 1e20",
        ..,
        &[(number("1.00000000000000000001"), Unique)],
    );
    assert_roots(
        "1/(x - 1) = 1e20 exp(x)",
        0.0..=2.0,
        &[(number("1.00000000000000000001"), Unique)],
    );
}

#[test]
fn kinks_and_edges_exist_but_are_not_simple() {
    assert_roots("abs(x - 0.1) exp(x)", .., &[(number("0.1"), Exists)]);
    assert_roots(
        "sqrt(sin(x))",
        1.0..=7.0,
        &[(pi(), Exists), (pi() * 2, Exists)],
    );
    let ends = [
        (number("-1"), Exists),
        (number("0"), Unique),
        (number("1"), Exists),
    ];
    assert_roots("sqrt(1 - x^2) sin(x)", .., &ends);
    for (text, root) in [
        ("sqrt(x - 0.1) + x - 0.1", 0.1),
        ("abs(x - 1) + (x - 1)/2", 1.0),
        ("cbrt(x) + x", 0.0),
        ("asin(x) = pi/2", 1.0),
        ("sqrt(x) + x", 0.0),
    ] {
        let [((lo, hi), proof)] = roots(text, ..)[..] else {
            panic!("{text}")
        };
        assert!(
            proof == Exists && lo <= root && root <= hi && hi - lo < 1e-15,
            "{text}: {lo}, {hi}"
        );
    }
}

#[test]
fn a_simple_root_that_contraction_finds_is_tightest_too() {
    assert_roots(
        "x + floor(x) = 13/3",
        0.3..=5.3,
        &[(number("7") / 3, Unique)],
    );
    assert_roots(
        "sqrt(abs(x)) - sqrt(1/2)",
        -6.5..=1.1,
        &["-0.5", "0.5"].map(|x| (number(x), Unique)),
    );
    assert_roots(
        "x^(pi + 2 - pi) = 4",
        ..,
        &["-2", "2"].map(|x| (number(x), Unique)),
    );
}

#[test]
fn the_domain_is_exact() {
    let third = Rational::new(1, 3).unwrap();
    let near = |offset: &str| &third + offset.parse::<Rational>().unwrap();
    let root = [(number("1") / 3, Unique)];
    for text in ["exp(3x - 1) - 1 + sin(3x - 1)", "x^3 = 1/27"] {
        assert_roots(text, third.clone()..=Rational::ONE, &root);
        assert_roots(text, near("-1e-40")..=near("1e-40"), &root);
        assert_roots(text, near("1e-40")..=Rational::ONE, &[]);
        assert_roots(text, Rational::ZERO..=near("-1e-40"), &[]);
    }
}

#[test]
fn rays_are_settled_by_growth() {
    assert_simple("x exp(-x) = 0.1", .., 2, |x| {
        x.clone() / x.exp() - number("0.1")
    });
    assert_simple("exp(x) = x^10", .., 3, |x| {
        x.clone().exp() - rug::ops::Pow::pow(x, 10)
    });
    assert_simple("x^2 - x sin(x) = 5", .., 2, |x| {
        x.clone() * (x.clone() - x.sin()) - 5
    });
    assert_simple("exp(x)/(1 + exp(x)) = 0.3", .., 1, |x| {
        1 / ((-x).exp() + 1_u8) - number("0.3")
    });
    assert_simple("log(x) = x/1000", .., 2, |x| x.clone().ln() - x / 1000);
    assert_simple("x log(x) - x = 5", .., 1, |x| x.clone() * (x.ln() - 1) - 5);
    assert_roots("3^x + 4^x = 5^x", .., &[(number("2"), Unique)]);
    assert_simple("x^(1/x) = 1.2", .., 2, |x| {
        x.clone().ln() / x - number("1.2").ln()
    });
    assert_simple("sinh(x) = 2x", .., 3, |x| x.clone().sinh() - x * 2);
    assert_simple("x/cosh(x) = 0.1", .., 2, |x| {
        x.clone() / x.cosh() - number("0.1")
    });
    for text in ["sin(x)", "x sin(x) = 1", "tan(x) = x"] {
        let error = text.parse::<Expression>().unwrap().roots().unwrap_err();
        assert!(
            matches!(error, Error::RangeNeeded { variable: 0, .. }),
            "{text}"
        );
    }
}

#[test]
fn optima_on_a_ray_are_settled_by_growth() {
    let greatest = |text: &str| text.parse::<Expression>().unwrap().maximum([0.0..]);
    for (text, place) in [
        ("x exp(-x)", 1.0),
        ("x exp(-x/64)", 64.0),
        ("x^3 exp(-x) + 2", 3.0),
    ] {
        let found = greatest(text).unwrap().unwrap();
        let places: Vec<_> = found.places().collect();
        assert!(
            matches!(places[..], [[x]] if x.contains(place) && x.width() < 1e-9),
            "{text}: {found:?}"
        );
    }
    // The greatest value near 0 is not the supremum.
    let answer = greatest("x exp(-x) + atan(x/1e9)");
    assert!(answer.is_err() || answer.unwrap().unwrap().value().hi() > 1.57);
}

#[test]
fn roots_that_are_not_isolated_get_a_cover() {
    assert_eq!(
        roots("sin(x)^2 + cos(x)^2 - 1", 0.0..=10.0),
        [((0.0, 10.0), Exists)]
    );
    assert_eq!(
        roots("sin(2x) - 2 sin(x) cos(x)", 1.0..=2.0)[0].0,
        (1.0, 2.0)
    );
    assert_eq!(roots("floor(x) = 3", ..), [((3.0, 4.0), Exists)]);
    assert_eq!(roots("abs(x) = x", -1.0..=1.0).len(), 1);
    assert_eq!(roots("x/x = 1", -1.0..=1.0), [((-1.0, 1.0), Exists)]);
    for text in ["x - x", "(x + 1)^2 - x^2 - 2x - 1", "0 sin(x)", "0"] {
        assert_eq!(
            text.parse::<Expression>().unwrap().roots(),
            Ok(Roots::ZeroEverywhere),
            "{text}"
        );
    }
}

#[test]
fn labels_hold_for_every_choice_of_the_parameters() {
    let [((lo, hi), proof)] = roots("exp(x) = [2, 3]", ..)[..] else {
        panic!()
    };
    let (least, most) = (tightest(&number("2").ln()).0, tightest(&number("3").ln()).1);
    assert!(
        proof == Unique
            && (least - 1e-14..=least).contains(&lo)
            && (most..most + 1e-14).contains(&hi)
    );
    let [((lo, hi), proof)] = roots("cosh(x) = [0.5, 2]", ..)[..] else {
        panic!()
    };
    assert!(proof == Possible && lo < -1.3169 && hi > 1.3169 && hi - lo < 2.64);
    assert!(
        roots("[1, 2] sin(x) = 0.5", 0.0..=10.0)
            .iter()
            .all(|root| root.1 == Unique)
    );
    // The factor may be zero, and then every point is a root.
    assert_eq!(roots("[-1, 1] sin(x)", 3.0..=4.0), [((3.0, 4.0), Exists)]);
    let f = Expression::new(|x| x.sin() - EFloat64::new(-0.5, 0.5).unwrap()).unwrap();
    assert_eq!(f.roots_in(-1.0..=10.5).unwrap().list().unwrap().len(), 4);
}

#[test]
fn a_budget_gives_all_or_nothing() {
    let f: Expression = "sin(x^2) - 0.3".parse().unwrap();
    let search = |budget| f.search().range("x", 0.0..=100.0).budget(budget).roots();
    let (small, cancelled) = (Budget::new(100), Budget::unlimited());
    cancelled.cancel();
    assert_eq!(search(&small), Err(Error::BudgetExhausted));
    assert_eq!(search(&cancelled), Err(Error::Cancelled));
}
