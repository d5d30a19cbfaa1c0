//! Polynomials written as lists of coefficients.

use crate::support::{as_argument, as_file, assert_readings, assert_refusals, run};

#[test]
fn spellings_agree() {
    let spellings = [
        "1.5 -2 3",
        "1.5,-2,3",
        "1.5, - 2, +3,",
        "1.5\t-2\t3\t\t",
        "1.5;-2;3",
        "1,5;-2;3,0",
        "1,5\t-2\t3",
        "\"1,5\",\"-2\",\"3\"",
        "\"1.5, -2, 3\"",
        "1.5, −2, 3",
        "3/2 -2 3E0",
        "0x1.8p0 -0x2 3",
        "3*2^-1, -2, 3",
        "[1.5, -2, 3]",
        "(1.5, -2, 3)",
        "{1.5, -2, 3}",
        "[ 1.5 -2.   3. ]",
        "[1.5; -2; 3]",
        "p = [1.5 -2 3];",
        "p = 1.5, -2, 3",
        "[[1.5, -2, 3]]",
        "[[1.5], [-2], [3]]",
        "['3/2', '-2', '3']",
        "array([ 1.5, -2. ,  3. ])",
        "c = np.array([1.5, -2, 3], dtype=float32)",
        "poly1d([ 3. , -2. ,  1.5])",
        "[np.float64(1.5), np.float64(-2.0), np.int64(3)]",
        "(Fraction(3, 2), Decimal('-2'), Fraction(3))",
        "1.5 -2 3 0 0",
        "Polynomial([ 1.5, -2. ,  3. ], domain=[-1.,  1.], window=[-1.,  1.], symbol='x')",
        "[1.5 ...\n -2 3]",
        "[1.5, ...\n -2, 3]",
        "[1.5 -2.\n  3. ]",
        "[\n  1.5, # constant\n  -2,\n  3,\n]",
        "[[ 1.5]\n [-2. ]\n [ 3. ]]",
        "array([ 1.5, -2. ,\n        3. ])",
        "1.5\n-2\n3",
    ];
    let cases = spellings.map(|text| (text, "3 x^2 - 2 x + 1.5"));
    assert_readings(as_argument, &cases);
    assert_readings(as_file, &cases);
}

#[test]
fn brackets_around_everything_make_a_list() {
    assert_readings(
        as_argument,
        &[
            ("[1, 4]", "4 x + 1"),
            ("[[1, 4]]", "[1, 4]"),
            ("[[1, 4], 2]", "2 x + [1, 4]"),
            ("[1, 4] -2", "-2 x + [1, 4]"),
            ("[1, 4] [2, 3]", "[2, 3] x + [1, 4]"),
            ("-[1,4];1,5", "1.5 x + [-4, -1]"),
            ("1,5", "5 x + 1"),
            ("1 -2", "-2 x + 1"),
        ],
    );
}

#[test]
fn descending_reverses_lists_only() {
    assert_readings(
        |text| run(&["roots", "--descending", text]),
        &[
            ("1 -3 2", "x^2 - 3 x + 2"),
            ("1\n-3\n2", "x^2 - 3 x + 2"),
            ("poly1d([1, -3, 2])", "x^2 - 3 x + 2"),
            ("Polynomial([2, -3, 1])", "x^2 - 3 x + 2"),
            ("x^2 - 3x + 2", "x^2 - 3 x + 2"),
        ],
    );
}

#[test]
fn what_could_be_misread_is_refused() {
    assert_refusals(
        as_argument,
        &[
            ("1 - 2", "column 3: a sign stands alone"),
            ("1 - 2 3", "a sign stands alone"),
            ("1, 2 -3", "column 6"),
            ("1, 2 3", "separator is missing"),
            ("1,3-,2", "`3-` is not one number"),
            ("1,(3),2", "accountants"),
            ("1,,3", "column 3: a cell is empty"),
            ("1\t\t3", "empty"),
            ("\t1\t3", "empty"),
            ("1,5 2,5", "decimal comma"),
            ("1,5, 2,5", "decimal comma"),
            ("1,000,2", "thousands"),
            ("1,234\t5", "thousands"),
            ("\"1,234.5\",2", "thousands"),
            ("1.234,5;2", "thousands"),
            ("1.234;2,5", "thousands"),
            ("1\u{a0}234,5;2", "thousands"),
            ("1\u{202f}234 5", "thousands"),
            ("[1,2;3,4]", "matrix"),
            ("[1 2; 3 4]", "separator is missing"),
            ("[[1 2]\n [3 4]]", "matrix"),
            ("[[1, 2, 3], [4, 5, 6]]", "matrix"),
            ("[0 1 2 ... 7 8 9]", "left out"),
            ("array([0, 1, 2, ..., 7, 8, 9], shape=(10,))", "left out"),
            ("[0 1 2 ...\n 7 8 9]", "left out"),
            ("1, nan, 2", "column 4: `nan` is not a finite number"),
            ("[1, -Inf]", "not a finite number"),
            ("1, #DIV/0!, 2", "spreadsheet error"),
            ("1 2 #N/A", "spreadsheet error"),
            ("1 2 50%", "`%`"),
            ("[1+2j, 3]", "complex"),
            ("1.2.3", "column 4"),
            ("1, 2, abc", "column 7: expected a number"),
            ("[]", "no coefficients"),
            ("1/0, 2", "division by zero"),
        ],
    );
}
