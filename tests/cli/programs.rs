//! Polynomials as programs write them: declarations, wrappers and series.

use crate::support::{as_argument, as_file, assert_readings, assert_refusals, run, run_file};

const CUBIC: &str = "x^3 - 7 x + 5";

#[test]
fn declarations_and_suffixes_are_read() {
    let spellings = [
        "{5.0f, -7.0f, 0.0f, 1.0f}",
        "5.0f -7.0f 0.0f 1.0f",
        "5f -7f 0f 1f",
        "5.0L, -7.0L, 0.0L, 1.0L",
        "static const double c[4] =\n{\n  5.0, /* constant */\n  -7.0, // linear\n  0.0,\n  1.0\n};",
        "/* a cubic,\n   1 2 3 */\nfloat c[] = {10.0f/2.0f, -7, 0, 0x1p0f};",
        "std::vector<double> c{5, -7, 0, 1};",
        "std::array<double, 4> c = {{5, -7, 0, 1}};",
        "auto c = std::vector<double>{5, -7, 0, 1};",
        "double[] c = new double[]{5d, -7d, 0d, 1d};",
        "c := []float64{5, -7, 0, 1}",
        "let c: [f64; 4] = [5_f64, -7.0f64, 0., 1e0];",
        "pub const C: &[f32] = &[5.0, -7.0, 0.0, 1.0];",
        "let mut c = vec![\n    5.0,\n    -7.0,\n    0.0,\n    1.0,\n];",
        "Polynomial::new([5.0, -7.0, 0.0, 1.0])",
        "const c = [5n, -7n, 0n, 1n];",
        "const c = new Float64Array([5, -7, 0, 1]);",
        "p <- c(5, -7, 0, 1)",
        "[5.0d0, -7_000e-3, 0.0_dp, 1.0f0]",
        "Float64[5, -7, 0, 1]",
        "[10//2, -7//1, 0//1, 1//1]",
        "p = [5 -7 0 1]';",
        "Out[3]: array([ 5, -7,  0,  1])",
        "np.array([[5, -7, 0, 1]], np.float64)",
        "{5.`, -70.`20.*^-1, 0, 1} (* a cubic *)",
    ];
    let cases = spellings.map(|text| (text, CUBIC));
    assert_readings(as_argument, &cases);
    assert_readings(as_file, &cases);
}

#[test]
fn known_wrappers_keep_their_meaning_under_any_flag() {
    let spellings = [
        "np.roots([1, 0, -7, 5])",
        "print(numpy.roots(np.array([1, 0, -7, 5])))",
        "r = roots([1 0 -7 5]);",
        "p = [1 0 -7 5];\nroots(p)",
        "import numpy as np\nc = [1, 0, -7, 5]\np = np.poly1d(c)\nprint(p.r)",
        "np.polynomial.polynomial.polyroots([5, -7, 0, 1])",
        "mpmath.polyroots([1, 0, -7, 5])",
        "polyroot(c(5, -7, 0, 1))",
        "Polynomial([5, -7, 0, 1]).roots()",
        "roots(Polynomial([5, -7, 0, 1], :x))",
        "Polynomial(5.0 - 7.0*x + 1.0*x^3)",
        "Polynomial(5//1 - 14//2*x + x^3)",
        "Poly(x**3 - 7*x + 5, x, domain='ZZ')",
        "sp.Poly([1, 0, -7, 5], x)",
        "Eq(x**3 + 5, Rational(14, 2)*x)",
        "sp.solve(sp.Eq(x**3, 7*x - 5), x)",
        "P := x^3 - 7*x + 5:",
        "f := x -> x^3 - 7*x + 5;",
        "f[x_] := x^3 - 7 x + 50*^-1;",
        "f[x_] := x^3 - 7 x + 5\nNSolve[f[x] == 0, x, Reals]",
        "Solve[x^3 + 5 == 7 x, x]",
        "f = @(x) x.^3 - 7*x + 5;",
        "f = lambda x: x**3 - 7*x + 5",
        "const f = (x) => x**3 - 7*x + 5;",
        "polrootsreal(Pol([1, 0, -7, 5]))",
    ];
    let cases = spellings.map(|text| (text, CUBIC));
    assert_readings(as_file, &cases);
    assert_readings(
        |text| run(&["roots", "--descending", "--bernstein", text]),
        &cases,
    );
}

#[test]
fn series_are_converted_exactly() {
    assert_readings(
        as_argument,
        &[
            (
                "Polynomial([-1., 0., 4.], domain=[2., 6.], window=[-1.,  1.], symbol='x')",
                "x^2 - 8 x + 15",
            ),
            ("Polynomial([0, 1], [0, 4], [0, 1])", "0.25 x"),
            ("Chebyshev([0.5, 0., 0., 1.])", "4 x^3 - 3 x + 0.5"),
            ("Legendre([0, 0, 1], domain=[0, 1])", "6 x^2 - 6 x + 1"),
            ("Laguerre([0, 0, 2])", "x^2 - 4 x + 2"),
            ("Laguerre([0, 1], domain=[0, 2])", "-0.5 x + 1"),
            ("Hermite([1, 0, 1], window=[-2, 2])", "16 x^2 - 1"),
            (
                "HermiteE([0, 0, 0,\n          1.], domain=[-1.,  1.], window=[-1.,  1.], symbol='x')",
                "x^3 - 3 x",
            ),
            (
                "1.5 - 2.25·T₁(x) +\n(1.0e+01)·T₂(x)",
                "20 x^2 - 2.25 x - 8.5",
            ),
            (
                "1.0 + 0.0 He_1((-1.0 + 0.5x)) + 4.0 He_2((-1.0 + 0.5x))",
                "x^2 - 4 x + 1",
            ),
            ("ChebyshevT(1⋅T_0(x) - T_2(x))", "-2 x^2 + 2"),
            ("1.0 + 4.0·(-1.0 + 0.5x)²", "x^2 - 4 x + 5"),
        ],
    );
}

#[test]
fn only_a_plain_name_is_a_label() {
    assert_refusals(
        as_argument,
        &[
            ("erf(x) = x", "`erf` is not a known function"),
            ("gamma(x) = x^2", "`gamma` is not a known function"),
            ("J0(x) = x/2", "`J0` is not a known function"),
            ("Foo[x] = x", "column"),
            ("p(x) = t^2 - 2", "`p` is not a known function"),
            ("x2 = x + 1", "variable"),
        ],
    );
    for (text, plain) in [
        ("cos(x) = x", "cos(x) - x"),
        ("abs(x) = 2", "abs(x) - 2"),
        ("Exp[t] = 2", "exp(t) - 2"),
        ("pi = x^2", "x^2 - pi"),
        ("y = np.cos(x) - x", "cos(x) - x"),
        ("f[s_] := Log[s]", "log(x)"),
    ] {
        let answer = run(&["roots", "--json", plain]).json();
        assert!(answer["roots"][0].is_object());
        assert_eq!(run(&["roots", "--json", text]).json(), answer);
        assert_eq!(
            run_file(&["--json"], format!("Some title\n{text}")).json(),
            answer
        );
    }
}

#[test]
fn what_is_not_known_is_refused_by_name() {
    assert_refusals(
        as_file,
        &[
            ("np.poly([1, 2, 3])", "`np.poly`"),
            ("fromroots([1, 2, 3])", "`fromroots` is not a known"),
            ("Polynomial.fromroots([1, 2])", "`Polynomial.fromroots`"),
            ("Poly([1, 2, 3])", "programs differ"),
            ("polyroots([1, 2, 3])", "programs differ"),
            ("np.poly1d([1, 2, 3], r=True)", "`r=True`"),
            ("np.poly1d([1, 2, 3], True)", "`True`"),
            ("Poly(x**2 + 1, x, modulus=3)", "`modulus=3`"),
            ("Poly(x**2 + 1, x, domain='GF(3)')", "GF(3)"),
            ("Poly(x**2 - 2, y)", "does not appear"),
            ("Solve[x^2 == 2, x, Integers]", "`Integers`"),
            ("fsolve(x^2 - 2, x = 0..1)", "not understood"),
            ("Chebyshev([1, 2], domain=[1, 1])", "two different numbers"),
            ("Chebyshev(x^2)", "needs a list"),
            ("1 + T_1(x) + P_2(x)", "one basis"),
            ("T_2(x^2)", "linear"),
            ("c = [1, 2, 3]\nnp.polyder(c)", "`np.polyder`"),
            ("x = [1, 2, 3]\ny = [4, 5, 6]", "points"),
            ("double c[5] = {1, 2, 3};", "declares 5 entries"),
            ("vec![1.0; 3]", "every entry"),
            ("std::vector<double>(3, 1.0)", "not understood"),
            ("array([[-2, 1],\n       [ 1, 3]])", "matrix"),
            ("[(0, 1), (2, 3)]", "points"),
            ("[1 2 3\n 4 5 6]", "matrix"),
            ("[1] 5 -7 0 1", "index"),
            ("1+2j", "complex"),
            ("[1.+0.j, 2.-1.j]", "complex"),
            ("2.0f*x*x - 3.0f", "suffix"),
            (
                ">> roots([1 -3 2])\nans =\n 2\n 1",
                "roots, not coefficients",
            ),
        ],
    );
}
