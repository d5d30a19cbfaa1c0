//! The flags of `rootbound roots`, and the form of its answers.

use crate::support::{as_argument, assert_readings, assert_refusals, run};
use serde_json::{Value, json};

fn answer(arguments: &[&str]) -> Value {
    run(&[&["roots", "--json"], arguments].concat()).json()
}

fn point(root: f64, multiplicity: u32) -> Value {
    json!({"lo": root, "hi": root, "multiplicity": multiplicity})
}

#[test]
fn json_has_the_documented_spelling() {
    for (polynomial, line) in [
        (
            "(2x-1)^2",
            r#"{"roots":[{"lo":0.5,"hi":0.5,"multiplicity":2}]}"#,
        ),
        (
            "x - [1, 2]",
            r#"{"roots":[{"lo":1.0,"hi":2.0,"proof":"unique"}]}"#,
        ),
        (
            "x^40",
            r#"{"roots":[{"lo":0.0,"hi":0.0,"multiplicity":40}]}"#,
        ),
        ("x^2 + 1", r#"{"roots":[]}"#),
        ("x - x", r#"{"zero":true}"#),
    ] {
        let run = run(&["roots", "--json", polynomial]).succeeded();
        assert_eq!((run.stdout.trim_end(), run.stderr.as_str()), (line, ""));
    }
}

#[test]
fn roots_past_the_largest_double_have_an_infinite_bound() {
    let expected = json!([
        {"lo": "-inf", "hi": f64::MIN, "multiplicity": 1},
        {"lo": f64::MAX, "hi": "inf", "multiplicity": 1},
    ]);
    assert_eq!(answer(&["x^2 - 1e700"])["roots"], expected);
}

#[test]
fn bounds_for_people_are_rounded_outward() {
    // The doubles around 0.1 are 0.09999999999999999167… and 0.10000000000000000555….
    assert_eq!(
        as_argument("x^2 = 0.01").succeeded().stdout,
        "p(x) = x^2 - 0.01\n2 real roots\n  [-0.10000000000000001, -0.099999999999999991]\n  \
         [0.099999999999999991, 0.10000000000000001]\n"
    );
}

#[test]
fn the_domain_is_closed_and_exact() {
    let cubic = "(x+1)(3x-1)(x-2)";
    let count = |flags: &[&str]| {
        answer(&[&[cubic], flags].concat())["roots"]
            .as_array()
            .unwrap()
            .len()
    };
    assert_eq!(count(&["--from", "-1", "--to", "1/3"]), 2);
    assert_eq!(count(&["--to", "0.33333333333333333333"]), 1);
    assert_eq!(count(&["--from=1/3"]), 2);
    assert_eq!(count(&["--from", "-inf", "--to", "inf"]), 3);
    assert_eq!(count(&["--from", "2", "--to", "2"]), 1);
}

#[test]
fn bernstein_coefficients_live_on_the_unit_interval() {
    assert_eq!(
        answer(&["--bernstein", "-1 3"])["roots"],
        json!([point(0.25, 1)])
    );
    assert_eq!(
        answer(&["--bernstein", "--descending", "-1 3"])["roots"],
        json!([point(0.75, 1)])
    );
    assert_eq!(answer(&["--bernstein", "2 1"])["roots"], json!([]));
    assert_eq!(
        answer(&["--bernstein", "2 1", "--to", "3"])["roots"],
        json!([point(2.0, 1)])
    );
    assert_eq!(
        answer(&["--bernstein", "4t^2 - 1"])["roots"],
        json!([point(0.5, 1)])
    );
}

#[test]
fn families_get_labels() {
    let label = |lo: f64, hi: f64, proof| json!({"lo": lo, "hi": hi, "proof": proof});
    assert_eq!(
        answer(&["--bernstein", "-1, [1, 3]"]),
        json!({"roots": [label(0.25, 0.5, "unique")]})
    );
    assert_eq!(
        answer(&["x² − [1, 4]"]),
        json!({"roots": [label(-2.0, -1.0, "unique"), label(1.0, 2.0, "unique")]})
    );
    assert_eq!(
        answer(&["x^2 + [-1, 1]"]),
        json!({"roots": [label(-1.0, 1.0, "possible")]})
    );
}

#[test]
fn an_interval_spread_over_several_coefficients_is_reported() {
    let widened = run(&["roots", "--json", "(x - [1, 2])(x + 3)"]);
    assert!(widened.stderr.contains("may not be the tightest"));
    let widened = widened.json();
    assert_eq!(widened["widened"], true);
    let last = widened["roots"].as_array().unwrap().last().unwrap();
    assert!(last["lo"].as_f64().unwrap() <= 1.0 && last["hi"].as_f64().unwrap() >= 2.0);
    assert_eq!(answer(&["2x(x - [1, 2])"]).get("widened"), None);
}

#[test]
fn digits_round_the_root_both_ways() {
    let roots = answer(&[
        "(3x-1)^2 (x^2-2)",
        "--from",
        "0",
        "--to",
        "3/2",
        "--digits",
        "25",
    ]);
    assert_eq!(roots["roots"][0]["multiplicity"], 2);
    assert_eq!(
        roots["roots"][1]["decimal"],
        json!(["1.414213562373095048801688", "1.414213562373095048801689"])
    );
}

#[test]
fn double_precision_gives_labelled_enclosures() {
    let root = &answer(&["--double", "x^2 - 2", "--from", "0"])["roots"][0];
    assert_eq!(root["proof"], "unique");
    let bounds = root["lo"].as_f64().unwrap()..=root["hi"].as_f64().unwrap();
    assert!(bounds.contains(&std::f64::consts::SQRT_2) && bounds.end() - bounds.start() < 1e-14);
}

#[test]
fn f64_rounds_each_number_once() {
    assert_eq!(answer(&["0.01, -0.2, 1"])["roots"][0]["multiplicity"], 2);
    assert_eq!(
        answer(&["--f64", "0.01, -0.2, 1"])["roots"][1]["multiplicity"],
        1
    );
    for text in ["x - 1/3", "-1/3, 1"] {
        assert_eq!(
            answer(&["--f64", text])["roots"],
            json!([point(1.0 / 3.0, 1)])
        );
    }
    // The products are exact, so the root stays double.
    assert_eq!(
        answer(&["--f64", "(x - 0.1)^2"])["roots"],
        json!([point(0.1, 2)])
    );
}

#[test]
fn operands_may_start_with_a_minus_sign() {
    assert_readings(
        |text| run(&["roots", text, "--from", "-5"]),
        &[
            ("-1,2", "2 x - 1"),
            ("-x^2+1", "-x^2 + 1"),
            ("-h+1", "-h + 1"),
            ("-.5 1", "x - 0.5"),
        ],
    );
}

#[test]
fn an_operand_too_many_is_traced_to_its_cause() {
    run(&["roots", "--jsn", "x"]).assert_refusal("no such option as '--jsn'");
    run(&["curve", "--double", "0,0 1,1"]).assert_refusal("no such option as '--double'");
    run(&["roots", "--from=0", "x^2", "-", "2"]).assert_refusal("put quotes around");
    run(&["roots", "1", "-3", "2"]).assert_refusal("put quotes around");
}

#[test]
fn bad_flags_are_refused() {
    assert_refusals(
        |flags| run(&[&["roots"], &flags.split(' ').collect::<Vec<_>>()[..]].concat()),
        &[
            ("x --from 2 --to 1", "starts after it ends"),
            ("x --from inf", "--from"),
            ("x --to nan", "--to: `nan` is not a finite number"),
            ("x --to [1,2]", "found an interval"),
            ("x --digits 0", "--digits"),
            ("x --digits 1000001", "--digits"),
            ("x --digits 5 --double", "cannot be used with"),
            ("x-[1,2] --digits 5", "exact coefficients"),
            ("1e400,1 --f64", "rounds to infinity"),
            ("--jsno", "no such option"),
            ("x --file a", "cannot be used with"),
            ("--file /no/such/file", "cannot read /no/such/file"),
            ("--file .", "cannot read"),
            ("--json", "required"),
        ],
    );
}
