//! Nothing is dropped in silence: a change to any number or operator changes what is read.

use crate::support::{Run, as_curve, as_file};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// In these, `?` stands for a random number, and `«…»` marks text that a comment or a note skips.
const POLYNOMIALS: &[&str] = &[
    "?x^3 - ?*x**2 + (x - ?)/? = ?",
    "p(x) = ?x^2 + [1, ?] «# was 2 + 3»",
    "y = ?e-3 t^2 - ?",
    "f[s_] := ? s^3 - ?*^-2;",
    "P := x -> ?*x^2 - ?:",
    "? -? ?/?",
    "?,5;-?;?",
    "«Run 7»\nid,c1,c0\n«1»,?,-?\n«2»,?,?",
    "x^2,x,1\n?,-?,?",
    "?\n-?\n?",
    "double c[3] = {\n ?.5f, «/* 1 */»\n -?,\n ?\n};",
    "let c: [f64; 2] = [?_f64, -?.0];",
    "array([?, -?,\n ?], dtype=float32)",
    "(Fraction(?, ?), np.float64(-?))",
    "c = [?, -?, ?]\nnp.roots(c)",
    "Poly(?*x**2 - Rational(?, ?), x, domain='QQ')",
    "Eq(x**2 - ?, ?*x)",
    "Legendre([?, -?, ?], domain=[-?, ?], window=[-1, 1])",
    "? - ?·T₁(x) +\n?·T₂(x)",
    "     5       4\n? x - ? x\n        2\n + ? x - ?",
    "p =\n 1.0e+02 *\n Columns 1 through 2\n ? -?\n Column 3\n ?",
    "p =\n 1×2 single row vector\n ? -?",
    "2-element Vector{Int64}:\n ?\n -?",
    "«! 1 + 2»\ndrq\n0\n1\n?\n?\n-?\n?",
    "sri\n0\n7\n2\n1 -?\n7 ?",
    "Degree=4;\nSparse;\nComplex;\n4 ? 0\n1 -? 0",
    "z\n0\n?*z^3\n-?",
];

const CURVES: &[&str] = &[
    "?,-? ?/?,?",
    "[?, ?, -?, ?]",
    "float p[2][2] = {{?f, ?f}, {-?f, ?f}};",
    "QuadBez { p0: (?, ?), p1: (-?, ?), p2: Point { x: ?, y: -? } }",
    "?-?j, ?+?j",
    "id,y,x\n«1»,?,-?\n«2»,?,?",
    "x0,y0,x1,y1\n?,?,-?,?",
    "M? ?q? -? ? ?t-? ?h?",
    r#"<svg>«<!-- 1 -->»<g transform="rotate(90 ? ?) matrix(? ? -? ? ? ?)"><rect x="-?" width="?" height="?"/></g><polyline points="? ? -? ?"/></svg>"#,
];

/// Each text that differs from the template's in one number or one operator.
fn mutants(text: &str) -> Vec<String> {
    let (mut mutants, mut is_skipped) = (Vec::new(), false);
    for (at, c) in text.char_indices() {
        is_skipped = (is_skipped || c == '«') && c != '»';
        let word = text[..at]
            .rsplit(|c: char| !c.is_alphanumeric())
            .next()
            .unwrap();
        let is_in_name = word.starts_with(char::is_alphabetic) && (word.len() > 1 || word == "f");
        let replacement = match c {
            _ if is_skipped => continue,
            '0'..='9' if !is_in_name => char::from(b'0' + (c as u8 - b'0' + 1) % 10),
            '+' => '-',
            '-' | '*' | '=' => '+',
            '/' | '^' => '*',
            _ => continue,
        };
        mutants.push(format!("{}{replacement}{}", &text[..at], &text[at + 1..]));
    }
    mutants
}

fn check(templates: &[&str], read: fn(&str) -> Run) {
    let config = Config {
        cases: 2,
        max_shrink_iters: 0,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    // Distinct numbers, so that no two terms cancel.
    let numbers = Just((102..999).collect::<Vec<u32>>()).prop_shuffle();
    let outcome = TestRunner::new(config).run(&numbers, |numbers| {
        for template in templates {
            let mut numbers = numbers.iter();
            let fill = |c| {
                if c == '?' {
                    numbers.next().unwrap().to_string()
                } else {
                    String::from(c)
                }
            };
            let text: String = template.chars().map(fill).collect();
            let read = |text: &str| read(&text.replace(['«', '»'], ""));
            let original = read(&text);
            assert_eq!(original.status, Some(0), "{text}: {original:?}");
            for mutant in mutants(&text) {
                let changed = read(&mutant);
                let is_told =
                    changed.stderr != original.stderr && changed.stderr.contains("skipped");
                assert!(
                    matches!(changed.status, Some(0 | 2)),
                    "{mutant}: {changed:?}"
                );
                assert!(
                    changed.stdout != original.stdout || changed.status == Some(2) || is_told,
                    "{mutant} is read as {text}"
                );
            }
        }
        Ok(())
    });
    assert!(outcome.is_ok());
}

#[test]
fn every_number_and_operator_of_a_polynomial_counts() {
    check(POLYNOMIALS, as_file);
}

#[test]
fn every_number_and_operator_of_a_curve_counts() {
    check(CURVES, as_curve);
}
