//! Files as people have them.

use crate::support::{as_file, assert_readings, assert_refusals, run_file};

const TWO: &str = "2 x^2 - 3 x + 1 | 6 x^2 + 5.5 x + 4";
const ONE: &str = "2 x^2 - 3.5 x + 1";

#[test]
fn encodings_and_line_ends_agree() {
    let text = "# 𝑥 and é\n2x² − 3x + 1\n\n4, 5.5, 6";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", text.replace('\n', end));
            for bytes in [
                utf16(&text, u16::to_le_bytes),
                utf16(&text, u16::to_be_bytes),
                text.into(),
            ] {
                let run = run_file(&[], bytes).succeeded();
                assert_eq!(run.echoes(), TWO);
                assert!(run.stdout.contains("line 4: "));
            }
        }
    }
}

#[test]
fn a_legacy_code_page_matters_only_in_data() {
    let titled = run_file(&[], b"Gr\xf6\xdfen\n1 -3 2 # \xe9t\xe9\n4 5.5 6\n");
    assert_eq!(titled.succeeded().echoes(), TWO);
    run_file(&[], b"x\xb2 - 2\n").assert_refusal("line 1, column 2: a byte is not valid");
    run_file(&[], b"PK\x03\x04").assert_refusal("export it as CSV");
    run_file(&[], b"\xff\xfe\0\0").assert_refusal("UTF-32");
}

#[test]
fn titles_and_headers_are_skipped() {
    let tops = [
        "Coefficients",
        "My polynomials\n==============",
        "Roots of x^2 - 2 and friends",
        "Test 1",
        "p(x)",
        "2024 report",
        "Exported: 2024-01-01 10:00\nAuthor,Jane\n",
        "多項式",
        "a,b,c",
        "c0,c1,c2",
        "x^0 x^1 x^2",
        "1,x,x²",
        "constant,linear,quadratic\nm,m/s,m/s²",
        "sep=,",
        "c0,c1,c2\n-,-,-",
        "\x1b[1;32m# in colour\x1b[0m",
        "% comment\n// comment\n# comment",
        "```text",
        "Name of the file",
        "Set A - cubics",
        "Test 1 - x-axis",
        "3d data",
        "Speed (m/s)",
        "Test 1 - a cubic",
    ];
    let files = tops.map(|top| format!("{top}\n1,-3,2\n,,\n4,5.5,6,\n"));
    assert_readings(as_file, &files.each_ref().map(|file| (file.as_str(), TWO)));
    assert!(
        as_file(&files[0])
            .stderr
            .contains("line 1: `Coefficients` is skipped")
    );
}

#[test]
fn a_header_selects_and_orders_columns() {
    let files = [
        "id,a,b,c\n1,1,-3,2\n2,4,5.5,6",
        ",0,1,2\n0,1,-3,2\n1,4,5.5,6",
        "name;c0;c1;c2;checked\nfirst;1;-3;2;yes\nsecond;4;5,5;6;",
        "c2,c1,c0\n2,-3,1\n6,5.5,4",
        "id,c2,c1,c0\n,m,m,m\n7,2,-3,1\n8,6,5.5,4",
        "   a    b  c\n0  1 -3.0  2\n1  4  5.5  6",
        "name,polynomial\nthe first one,2x^2-3x+1\nthe other one,4 5.5 6",
        "x^2\tx\t1\n2\t-3\t1\n6\t5.5\t4",
        "name,polynomial\na,2x^2-3x+1\nb,\"4, 5.5, 6\"",
    ];
    assert_readings(as_file, &files.map(|file| (file, TWO)));
}

#[test]
fn one_coefficient_a_line_is_one_polynomial() {
    let files = [
        "1\n-3.5\n2\n",
        "coefficient\n1\n\n-7/2 # linear\n2",
        "x\n1\n-3.5\n2",
        "c0\r\n1\r\n-3.5\r\n2",
        "1,\n-3.5,\n2",
        "coefficient,status\n1,checked\n-3.5,checked\n2,open",
        "1;\n-3,5;\n2;",
        "\"1\"\n\"-3,5\"\n\"2\"",
        ",0\n0,1\n1,-3.5\n2,2",
    ];
    assert_readings(as_file, &files.map(|file| (file, ONE)));
}

#[test]
fn short_lines_among_polynomials_are_polynomials() {
    assert_readings(
        as_file,
        &[
            ("x\nx - 1", "x | x - 1"),
            ("0\n5\nx - 1", "0 | 5 | x - 1"),
            ("1 2\n5", "2 x + 1 | 5"),
            ("[5]\n[7]", "5 | 7"),
            ("-1,2", "2 x - 1"),
            ("x^2 - 1\nx^3 + x^2 + 1", "x^2 - 1 | x^3 + x^2 + 1"),
            ("x^2 -1", "x^2 - 1"),
            ("-1, 2\n3, 4", "2 x - 1 | 4 x + 3"),
            ("-1,2\n1,2,3", "2 x - 1 | 3 x^2 + 2 x + 1"),
            ("[1, 4]\n[2, 3]", "4 x + 1 | 3 x + 2"),
            ("time - 1\ntheta", "time - 1 | theta"),
        ],
    );
}

#[test]
fn displays_of_matlab_and_numpy_are_read() {
    assert_readings(
        as_file,
        &[
            (">> p\n\np =\n\n    1.0000   -3.5000    2.0000\n\n>> ", ONE),
            (
                "p =\n\n   1.0e+03 *\n\n    0.0010   -0.0035    0.0020\n",
                ONE,
            ),
            (
                "p =\n\n  Columns 1 through 2\n\n    1.0   -3.5\n\n  Column 3\n\n    2.0\n",
                ONE,
            ),
            (
                " Columns 1 and 2:\n\n   1  -3.5\n\n Column 3:\n\n   2\n",
                ONE,
            ),
            ("ans =\n\n   1.0e-01 *\n\n    10\n   -35\n    20\n", ONE),
            ("p =\n\n  1×3 single row vector\n\n    1   -3.5    2\n", ONE),
            ("p =\n 1 -3 2\nq =\n 4 5.5 6", TWO),
            (
                "A =\n 1.0e+01 *\n Columns 1 through 2\n .1 -.3\n .4 .55\n Column 3\n .2\n .6",
                TWO,
            ),
            ("p =\n\n2*x^2 - 3.5*x + 1", ONE),
            ("   2\n2 x - 3.5 x + 1", ONE),
            ("1.0 - 3.5·x +\n2.0·x²", ONE),
        ],
    );
}

#[test]
fn ambiguous_files_are_refused_whole() {
    assert_refusals(
        as_file,
        &[
            ("", "no polynomial"),
            ("Only a title\n# and a comment", "no polynomial"),
            (
                "1,5\n-2,25\n3,5",
                "line 1, column 1: `1,5` may be one coefficient",
            ),
            ("1\n2\n1,234.5", "line 3, column 1"),
            ("1\n[1, 4]\n2", "interval or a list"),
            ("1\n2\n3 4\n5", "line 3, column 1"),
            ("1\n2\n\n  n/a\n5", "line 4, column 3"),
            ("1\n#N/A\n2", "line 2, column 1: a spreadsheet error"),
            ("(1)\n2\n3", "accountants"),
            ("1\n\"\"\n3", "empty"),
            ("about -1\n2\n3", "line 1"),
            ("about 1\n2\n3", "title or the first coefficient"),
            ("0 1.5\n1 -3\n2 2", "index"),
            ("a,b\n1,2,3\n2,4,5", "one cell more"),
            ("power,value\n2,1\n0,-2", "powers"),
            ("c3,c2,c1\n1,2,3", "out of order"),
            ("NaN\n1\n2", "not a finite number"),
            ("id,c0,c1\nTotal,1,2", "sums up"),
            ("c0,c2,c3\n1,2,3", "power 1"),
            ("Wilkinson-20", "title or a polynomial"),
            (
                "Columns 1 through 2\n1 2\nColumns 5 through 6\n3 4",
                "missing",
            ),
            (
                "Columns 1 through 2\n1 2\nColumn 3\n3\n4",
                "differ in height",
            ),
            ("Columns 1 through 3\n1 2\nColumn 4\n3", "line 2"),
        ],
    );
}

#[test]
fn likely_accidents_of_export_get_a_note() {
    for (file, note) in [
        ("1,5,6\n2,7,8\n3,9,9", "if it is an index"),
        ("0,1,2\n5,6,7", "if it is a header"),
        ("x - 1\n5\n6", "read as a constant"),
        ("1.0e+03 *\n1 2", "hides digits"),
    ] {
        assert!(as_file(file).succeeded().stderr.contains(note), "{file}");
    }
    assert_eq!(as_file("1,5,6\n2,7,8\n4,9,9\nx").succeeded().stderr, "");
}

#[test]
fn a_bad_line_costs_only_its_own_result() {
    let file = "x + y\n1 -1\n[1, 2\n\nx - 2\n1 \"<\\ 2\noops\nx^2 + ?\nx - 3\n";
    let run = run_file(&["--json"], file);
    run.assert_refusal("line 1, column 5: only one variable");
    let outcomes: Vec<_> = (run.json_lines().iter())
        .map(|line| match line.get("error") {
            Some(_) => format!("{}:{}", line["line"], line["column"]),
            None => line["roots"][0]["lo"].to_string(),
        })
        .collect();
    assert_eq!(
        outcomes,
        ["1:5", "1.0", "3:1", "2.0", "6:3", "7:1", "8:7", "3.0"]
    );
}

#[test]
fn a_bad_first_line_is_not_taken_for_a_title() {
    for first in [
        "nan,1,2",
        "1,2,abc",
        "1,abc",
        "sin(x)",
        "alpha + beta",
        "foo^2 + bar",
        "first: x^2 - 2",
        "x^99999999999",
        "x^2 - oops",
        "2x +* y",
        "x - oops",
        "oops - 2t",
        "t/2 oops",
        "sin x",
        "n = 3",
        "degree=2",
        "tolerance = 1e-9;",
    ] {
        let run = run_file(&["--json"], format!("{first}\n[1,2,3]\n"));
        run.assert_refusal("line 1, column");
        assert!(run.json_lines()[1]["roots"].is_array(), "{first}");
    }
}

#[test]
fn a_setting_is_not_taken_for_an_equation() {
    for (file, place, echoes) in [
        ("n = 2\n[1, -3.5, 2]", "line 1, column 1", ONE),
        ("Title\n n = 2\nc2,c1,c0\n2,-3.5,1", "line 2, column 2", ""),
        ("1 -3 2\nn = 2\n4 5.5 6", "line 2, column 1", TWO),
        ("1 -3.5 2\ncount = 1", "line 2, column 1", ONE),
        ("n = 2\nn = 3\n2x^2 - 3.5x + 1", "line 2, column 1", ONE),
    ] {
        let run = as_file(file);
        run.assert_refusal(&format!("{place}: this could be a setting"));
        assert_eq!(run.echoes(), echoes);
    }
    assert_readings(
        as_file,
        &[
            ("t = 2", "t - 2"),
            ("x = 2\n1 2", "x - 2 | 2 x + 1"),
            ("t = 2\nt^2 = 2\nt = 3", "t - 2 | t^2 - 2 | t - 3"),
            ("p = [1 2]\nq = 3, 4", "2 x + 1 | 4 x + 3"),
        ],
    );
}
