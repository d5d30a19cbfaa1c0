//! `rootbound curve` and `rootbound intersect`.

use crate::support::{Run, assert_refusals, assert_segments, run};
use serde_json::{Value, json};

fn curve(text: &str) -> Run {
    run(&["curve", text])
}

fn intersect(first: &str, second: &str) -> Value {
    run(&["intersect", "--json", first, second]).json()
}

#[test]
fn spellings_of_control_points_agree() {
    let spellings = [
        "-1,0 0.5,2 3,4",
        "-1, 0  1/2, 2  3, 4",
        "-1,0, 0.5,2, 3,4",
        "-1 0, 0.5 2, 3 4",
        "-1 0; 0.5 2; 3 4",
        "-1,0;0.5,2;3,4",
        "(−1, 0), (0.5, 2), (3, 4)",
        "(-1, 0) (0.5, 2) (3, 4)",
        "[[-1, 0], [0.5, 2], [3, 4]]",
        "[(-1, 0), (0.5, 2), (3, 4)]",
        "[-1 0; 0.5 2; 3 4]",
        "[[-1.   0. ]\n [ 0.5  2. ]\n [ 3.   4. ]]",
        "array([[-1. , 0. ],\n  [0.5, 2. ],\n  [3. , 4. ]])",
        "x,y\r\n-1,0\r\n0.5,2\r\n3,4\r\n",
        "-1\t0\n0.5\t2\n3\t4",
        "-1;0\n0,5;2\n3;4",
        "M-1 0Q.5 2 3 4",
        "d=\"m-1,0 q1.5,2 4,4\"",
    ];
    assert_segments(&spellings.map(|text| (text, "(-1, 0) (0.5, 2) (3, 4)")));
    assert_segments(&[("\u{feff}# a line\n0,0\n1,2\n", "(0, 0) (1, 2)")]);
}

#[test]
fn path_data_is_read_exactly() {
    assert_segments(&[
        (
            "m.1.1.2.2L.3.4",
            "(0.1, 0.1) (0.3, 0.3) | (0.3, 0.3) (0.3, 0.4)",
        ),
        (
            "M0 0h.1h.2H0z",
            "(0, 0) (0.1, 0) | (0.1, 0) (0.3, 0) | (0.3, 0) (0, 0)",
        ),
        (
            "M1 1v2Zl1e1-1E0",
            "(1, 1) (1, 3) | (1, 3) (1, 1) | (1, 1) (11, 0)",
        ),
        (
            "M0 0V1m2 0 1 1z",
            "(0, 0) (0, 1) | (2, 1) (3, 2) | (3, 2) (2, 1)",
        ),
        (
            "M0 0C0 1 1 2 2 2s1-2 3 0",
            "(0, 0) (0, 1) (1, 2) (2, 2) | (2, 2) (3, 2) (3, 0) (5, 2)",
        ),
        (
            "M0 0Q1 1 2 0t2 0 2 0",
            "(0, 0) (1, 1) (2, 0) | (2, 0) (3, -1) (4, 0) | (4, 0) (5, 1) (6, 0)",
        ),
        (
            "M0 0Q1 1 2 0S3 1 4 0",
            "(0, 0) (1, 1) (2, 0) | (2, 0) (2, 0) (3, 1) (4, 0)",
        ),
    ]);
}

#[test]
fn bad_curves_are_refused() {
    assert_refusals(
        curve,
        &[
            ("", "no control points"),
            ("0,0 1,1 2", "two coordinates"),
            ("0 0 1", "two coordinates"),
            ("0,0,0 1,1,1", "has 3"),
            ("0,0 1,nan", "column 7"),
            ("0,0 [1,2],1", "exact control points"),
            ("0,0 1e999999999,1", "exponent"),
            ("M0 0 A1 1 0 0 3 1 1", "column 15: expected an arc's flag"),
            ("M0 0 C1 1 2 2", "6 numbers"),
            ("M0 0 X1 1", "not a path command"),
            ("M0 0 L1 1 z 3 3", "path command"),
            ("L1 1", "start with M"),
            ("M1 1", "draws nothing"),
            (&format!("M0 0{}", "l1e-999999 1".repeat(5000)), "limit"),
            (&"(".repeat(100_000), "nesting"),
        ],
    );
}

#[test]
fn the_perturbed_cusp_has_three_shapes() {
    let features = |x: &str| run(&["curve", "--json", &format!("1,0 -{x},1 {x},1 -1,0")]).json();
    let counts = |features: &Value| {
        ["cusps", "inflections", "self_intersections"]
            .map(|key| features[key].as_array().unwrap().len())
    };
    let cusp = features("1");
    assert_eq!(
        (&cusp["cusps"], counts(&cusp)),
        (&json!([[0.5, 0.5]]), [1, 0, 0])
    );
    assert_eq!(cusp["bounding_box"], json!([[-1.0, 1.0], [0.0, 0.75]]));
    for x in [
        "5/4",
        "0x1.0000000000001p0",
        "1.000000000000000000000000000001",
    ] {
        assert_eq!(
            (counts(&features(x)), &features(x)["shape"]),
            ([0, 0, 1], &json!("loop"))
        );
    }
    for x in [
        "3/4",
        "0x0.fffffffffffffp0",
        "0.999999999999999999999999999999",
    ] {
        assert_eq!(
            (counts(&features(x)), &features(x)["shape"]),
            ([0, 2, 0], &json!("inflected"))
        );
    }
}

#[test]
fn each_segment_gets_a_line() {
    let lines = run(&["curve", "--json", "M1 0C-1 1 1 1-1 0l0 0z"])
        .succeeded()
        .json_lines();
    let cusps: Vec<_> = lines.iter().map(|line| &line["cusps"]).collect();
    assert_eq!(json!(cusps), json!([[[0.5, 0.5]], [[0.0, 1.0]], []]));
}

#[test]
fn meetings_have_their_kinds() {
    let tangent = json!({
        "s": [0.5, 0.5], "t": [0.5, 0.5], "kind": "tangent",
        "changes_sides": false, "position": [[1.0, 1.0], [1.0, 1.0]],
    });
    assert_eq!(
        intersect("0,0 1,2 2,0", "0,1 2,1"),
        json!({"points": [tangent], "overlaps": []})
    );
    let crossings = intersect("0,0 1,2 2,0", "M2 .75H0");
    for (point, s) in [
        (&crossings["points"][0], 0.25),
        (&crossings["points"][1], 0.75),
    ] {
        assert_eq!(
            (&point["s"][0], &point["t"][1], &point["kind"]),
            (&json!(s), &json!(1.0 - s), &json!("crossing"))
        );
    }
    assert_eq!(
        intersect("-1,0 0,0", "1,0 1,1"),
        json!({"points": [], "overlaps": []})
    );
    assert_eq!(
        intersect("1,0 -1,1 1,1 -1,0", "-1,3/4 1,3/4")["points"][0]["kind"],
        "singular"
    );
}

#[test]
fn a_shared_stretch_is_an_overlap() {
    let overlap =
        json!({"s": [[0.0, 0.0], [0.5, 0.5]], "t": [[1.0, 1.0], [0.0, 0.0]], "reversed": true});
    assert_eq!(
        intersect("0,0 1,2 2,0", "1,1 0.5,1 0,0"),
        json!({"points": [], "overlaps": [overlap]})
    );
}

#[test]
fn interval_coordinates_give_labelled_enclosures() {
    let point = &intersect("0,0 2,2", "0,[0.99,1.01] 2,[0.99,1.01]")["points"][0];
    assert_eq!(point["proof"], "unique");
    assert!(point["s"][0].as_f64().unwrap() <= 0.495 && point["s"][1].as_f64().unwrap() >= 0.505);
}

#[test]
fn a_fault_names_its_curve() {
    run(&["intersect", "0,0 1,1", "0,0 1,x"]).assert_refusal("second curve, line 1, column 7");
}
