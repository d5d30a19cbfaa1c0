//! Files in which several lines are one polynomial.

use crate::support::{as_argument, as_file, assert_readings, assert_refusals};

#[test]
fn wrapped_lines_are_joined() {
    let spellings = [
        "     10        9\n1.5 x  - 2.25 x\n          3\n - 81.25 x + 2",
        "1.5 x**10 - 2.25 x**9 -\n81.25 x**3 +\n2",
        "1.5*x^10 - 2.25*x^9\n    - 81.25*x^3\n+ 2",
        "1.5*x^10 - 2.2\\\n   5*x^9 - 81.25*x^3 + 2",
        "     10         9          3\n1.5⋅x   - 2.25⋅x  - 81.25⋅x  + 2",
        "p =\n\n1.5*x^10 - 2.25*x^9 - 81.25*x^3 + 2",
        "Poly(\n  1.5*x**10 - 2.25*x**9\n  - 81.25*x**3 + 2,\n  x,\n)",
    ];
    assert_readings(
        as_file,
        &spellings.map(|text| (text, "1.5 x^10 - 2.25 x^9 - 81.25 x^3 + 2")),
    );
    assert_readings(
        as_file,
        &[("   2\n1 x - 2\n   3\n1 x + 1", "x^2 - 2 | x^3 + 1")],
    );
}

#[test]
fn solver_files_are_read_by_their_own_grammar() {
    let spellings = [
        "! a cubic\ndri\n0\n3\n5\n-7\n0\n1\n",
        "drq\n0\n3\n\n10\n2\n\n-7\n1\n\n0\n1\n\n3\n3",
        "srf\n15\n3\n3\n3 1.0\n0 0.5e1 ! constant\n1 -7",
        "dci 0 3\n5 0\n-7 0\n0 0\n1 0",
        "scq\n0\n3\n3\n0 5 1 0 1\n1 -7 1 0 1\n3 1 1 0 1",
        "Degree=3;\nMonomial;\nReal;\nRational;\n\n10/2\n-7\n0\n1",
        "Monomial;\nSparse;\nInteger; ! exact\nReal;\nDegree = 3;\n3 1\n1 -7\n0 5",
        "Degree=3;\nFloatingPoint;\n5 0\n-7 0\n0 0\n1 0",
        "Degree=3;\nChebyshev;\nReal;\n5\n-25/4\n0\n1/4",
        "x\n0\nx^3\n-7*x+5",
        "4-element Vector{Float64}:\n  5.0\n -7.0\n  0.0\n  1.0",
    ];
    assert_readings(as_file, &spellings.map(|text| (text, "x^3 - 7 x + 5")));
}

#[test]
fn a_layout_that_is_not_understood_gets_no_answers() {
    assert_refusals(
        as_file,
        &[
            ("dri\n0\n3\n5\n-7\n0", "calls for 4 numbers"),
            ("dci\n0\n1\n5 1\n1 0", "complex"),
            ("sri\n0\n3\n2\n3 1\n3 2", "twice"),
            ("uri\n0\n31", "compiled in"),
            ("Degree=2;\nSecular;\n1 2\n3 4", "`Secular`"),
            ("Degree=1;\n1\n2", "complex unless"),
            ("x,y\n0\nx^2-1,\ny-x", "msolve file is a system"),
            ("x\n65521\nx^2-1", "finite field"),
            ("x,y\n0.5,-1\n1.5,0.75", "--spline"),
            ("# x y\n0.5 -1\n1.5 0.75", "points"),
            ("id,X (m),Y (m),err\n1,0.5,-1,0\n2,1.5,0.75,0", "points"),
            ("time;value\n0,5;-1\n1,5;2", "points"),
            ("3\n1 0 -7 5", "degree or a count"),
            ("n = 2\n1\n-3.5\n2", "line 1 may say"),
            ("@data 2*2\n1 2\n3 4", "line 1 may say"),
            ("[1, 2,\n3, 4,\n5, 6", "never closed"),
            ("/* open\n1 2", "never closed"),
            ("        2\n 3   7*x\nx  - ---- + 5\n      2", "fractions"),
            ("3     2\n1 x - 6 x + 11 x - 6", "lost their place"),
            ("2\n1 x + 5", "lost their place"),
            ("t,x,v\n0,1,2\n1,2,3", "points"),
            ("1 000 000 -1", "thousands"),
            ("{010, 1}", "octal"),
            ("p(1) = 3", "not a known function"),
            ("const a = 5;", "column"),
            ("<svg/>", "XML"),
            ("5-element Vector{Int64}:\n 1\n 2\n ⋮\n 5", "size announced"),
        ],
    );
}

#[test]
fn a_second_reading_is_named() {
    for (file, note) in [
        ("x^2\n- x - 1", "continues the line above"),
        ("2 3\n1 2 3\n4 5 6", "size of the table"),
        ("1.5\n2\n\n3\n4", "across its empty lines"),
        ("1, 2, 3,\n4, 5", "list that goes on"),
        ("2\n5\n-7\n1", "degree or a count"),
        ("[[1, 2], [3, 4]]", "interval coefficient"),
        ("a,b,c\n1,-3,2", "--descending"),
        ("drf\n15\n1\n1.5\n2", "precision is skipped"),
    ] {
        assert!(as_file(file).succeeded().stderr.contains(note), "{file}");
    }
}

#[test]
fn what_has_one_reading_is_still_read() {
    let cases = [
        ("01, -02, 010", "10 x^2 - 2 x + 1"),
        ("{007, 01}", "x + 7"),
        ("p(x) = 5", "5"),
    ];
    assert_readings(as_argument, &cases);
    assert_refusals(as_argument, &[("W(x) = 5", "not a known function")]);
}
