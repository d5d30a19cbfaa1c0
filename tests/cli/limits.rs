//! Large input is read, and input that is too large is refused before the work is done.

use crate::support::{BINARY, Run, assert_refusals, feed};
use serde_json::json;
use std::process::Command;

/// Runs on a file with 1 GB of address space where that can be set, so that work done before a
/// refusal shows as a crash.
fn confined(flags: &[&str], content: &str) -> Run {
    let mut command = Command::new(if cfg!(target_os = "linux") {
        "sh"
    } else {
        BINARY
    });
    if cfg!(target_os = "linux") {
        command.args(["-c", r#"ulimit -v 1000000 && exec "$0" "$@""#, BINARY]);
    }
    feed(
        command.args(["roots", "--file", "-"]).args(flags),
        content.as_bytes(),
    )
}

#[test]
fn oversized_input_is_refused() {
    let product: String = (1..100_000).map(|root| format!("(x-{root})")).collect();
    assert_refusals(
        |text| confined(&[], text),
        &[
            ("x^99999999999", "limit of degree"),
            ("x^1000000 x", "limit of degree"),
            ("((x+1)^9999)^9999", "limit of degree"),
            ("x^(9^(9^9))", "limit of"),
            ("1e999999999", "exponent"),
            ("x - 0x1p-99999999999999999999999", "exponent"),
            ("(x+1)^999999", "MiB"),
            ("(x+1)^9999 (x-1)^9999", "operations"),
            ("(x+[1,2])^9999", "operations"),
            ("(1e999999^1000)^1000 x", "limit of"),
            (&"x^(0*9^999999)".repeat(1000), "exponents"),
            (&product, "limit of"),
            (&"1e999999 ".repeat(100_000), "limit of"),
            (&"1e999999\n".repeat(100_000), "limit of"),
            (&"9".repeat(1_000_001), "digits"),
            (&"0 ".repeat(1_000_002), "limit of degree"),
            (&"x+".repeat(4_000_002), "over the limit of 8000000"),
            (&"(".repeat(100_000), "nesting"),
            (&"[".repeat(100_000), "nesting"),
            (&format!("x{}", "**1".repeat(100_000)), "nesting"),
            (&format!("{}x", "-".repeat(100_000)), "column 2"),
        ],
    );
}

#[test]
fn an_overlong_line_does_not_lose_the_next() {
    let run = confined(&[], &format!("x - 1\n{}\nx - 2\n", "1 ".repeat(33 << 20)));
    run.assert_refusal("line 2, column 1: over the limit of 64 MiB");
    assert_eq!(run.echoes(), "x - 1 | x - 2");
}

#[test]
fn degree_100_000_is_read_in_every_form() {
    let list = format!("-1{} 1", " 0".repeat(99_999));
    let written_out: String = (1..100_000)
        .map(|power| format!("+ 0/{power}*x^{power} "))
        .collect();
    for text in [
        "x^100000 - 1",
        &list,
        &list.replace(' ', "\n"),
        &format!("-1 {written_out} + x^100000"),
    ] {
        let run = confined(&["--from", "1", "--to", "1"], text).succeeded();
        assert_eq!(
            run.stdout.split_once("p(x) = ").unwrap().1,
            "x^100000 - 1\n1 real root in [1, 1]\n  1\n"
        );
    }
}

#[test]
fn deep_and_high_expressions_within_the_limits_are_read() {
    let nested = format!("{}x{} - 1", "(".repeat(1000), ")".repeat(1000));
    for (text, multiplicity) in [
        (nested.as_str(), 1),
        ("(x-1)^300", 300),
        ("(x-1)^2000 + 1 - (x-1)^2000 - x", 1),
    ] {
        let expected = json!([{"lo": 1.0, "hi": 1.0, "multiplicity": multiplicity}]);
        assert_eq!(confined(&["--json"], text).json()["roots"], expected);
    }
}
