//! `rootbound roots --spline`.

use crate::support::{assert_refusals, run_file, scratch_file};
use serde_json::json;

#[test]
fn a_root_beside_a_knot_is_found_once() {
    let rows = "1.98,-0.0032\n1.99,-0.0016\n2,4.440892e-16\n2.01,0.00162\n2.02,0.00324";
    for header in ["", "x,y\n", "time (s),voltage\n", "t,y\n"] {
        let roots =
            run_file(&["--spline", "--json"], format!("{header}{rows}")).json()["roots"].clone();
        let [root] = &roots.as_array().unwrap()[..] else {
            panic!("{roots}")
        };
        assert!((2.0 - 1e-14..2.0).contains(&root["hi"].as_f64().unwrap()));
    }
}

#[test]
fn the_ends_choose_the_spline() {
    let roots = |ends: &str, table| {
        run_file(&["--spline", "--json", "--ends", ends], table).json()["roots"].clone()
    };
    let exactly = |x: f64| json!({"lo": x, "hi": x});
    // (2x − 3)², which has the slopes −12 and 20 at its ends.
    let parabola = "y,x\n9,0\n1,1\n1,2\n25,4";
    assert_eq!(roots("not-a-knot", parabola), json!([exactly(1.5)]));
    assert_eq!(roots("clamped:-12,20", parabola), json!([exactly(1.5)]));
    assert_ne!(roots("natural", parabola), json!([exactly(1.5)]));
    assert_eq!(
        roots("periodic", "0 1\n1 -1\n2 1"),
        json!([exactly(0.5), exactly(1.5)])
    );
    assert_eq!(
        roots("natural", "0 0\n1 0\n3 0"),
        json!([{"lo": 0.0, "hi": 3.0, "stretch": true}])
    );
}

#[test]
fn rounded_tangents_get_a_note_and_a_picture_is_drawn() {
    let table: String = (0..1200)
        .map(|x| format!("{x},{}\n", x * x % 7 - 2))
        .collect();
    let file = scratch_file("spline.svg");
    let run = run_file(&["--spline", "--plot", file.to_str().unwrap()], table).succeeded();
    assert!(run.stderr.contains("rounded") && run.stdout.contains("1200 points"));
    assert!(std::fs::read_to_string(file).unwrap().contains(">root<"));
}

#[test]
fn bad_tables_are_refused() {
    assert_refusals(
        |table| run_file(&["--spline", "--ends=periodic"], table),
        &[
            ("0,1\n2,3\n2,1", "point 3"),
            ("0,1\n2,3\n3,4", "last y"),
            ("0,[1,2]\n1,1", "intervals"),
            ("0,1", "at least"),
        ],
    );
}
