//! Whole paths and arcs: `path info`, `intersect` and `curve`.

use crate::support::{run, scratch_file};
use serde_json::json;

const HALF_DISC: &str = "M0 0h4a2 2 0 0 1-4 0z";

#[test]
fn info_has_the_documented_keys() {
    let info = run(&["path", "info", "--json", "M0 0H4V3Z M1 -1V5"]).json();
    assert_eq!(
        (&info["contours"], &info["segments"]),
        (&json!(2), &json!(4))
    );
    assert_eq!(info["bounding_box"], json!([[0.0, 4.0], [-1.0, 5.0]]));
    assert_eq!(
        (&info["area"], &info["length"]),
        (&json!([6.0, 6.0]), &json!([18.0, 18.0]))
    );
    let pairs: Vec<_> = info["self_intersections"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| &point["segments"])
        .collect();
    assert_eq!(json!(pairs), json!([[0, 3], [2, 3]]));
    let tau = std::f64::consts::TAU;
    assert_eq!(
        run(&["path", "info", "--json", HALF_DISC]).json()["area"],
        json!([tau, tau.next_up()])
    );
}

#[test]
fn a_crossing_on_a_joint_is_listed_once() {
    let point = json!({
        "segments": [1, 0], "s": [0.0, 0.0], "t": [0.5, 0.5], "kind": "crossing",
        "position": [[50.0, 50.0], [50.0, 50.0]],
    });
    let found = run(&["intersect", "--json", "M0 0L50 50L0 100Z", "M25 50L75 50"]).json();
    assert_eq!(found, json!({"points": [point], "overlaps": []}));
    run(&["intersect", HALF_DISC, "0,0 1,[1,2]"]).assert_refusal("not intervals");
}

#[test]
fn the_nearest_point_may_be_on_an_arc() {
    let nearest = run(&["curve", "--json", "--nearest", "5,4", HALF_DISC]).json();
    assert_eq!(
        (
            &nearest["distance"],
            nearest["points"].as_array().unwrap().len()
        ),
        (&json!([3.0, 3.0]), 1)
    );
    run(&["curve", "--nearest", "1,2 3,4", HALF_DISC]).assert_refusal("one exact point");
}

#[test]
fn features_at_joints_are_only_counted() {
    let text = run(&["curve", "M0 0C0 0 1 1 2 1Q3 2 4 1"])
        .succeeded()
        .stdout;
    assert!(text.contains("at its ends 1 cusp") && text.contains("y maximum at t = 0.5"));
    assert!(!text.contains("cusp at t = 0"));
}

#[test]
fn each_command_draws_an_arc() {
    let file = scratch_file("arc.svg");
    for (arguments, legend) in [
        (&["path", "info", HALF_DISC][..], "bounding box"),
        (&["curve", "M0 0A2 1 30 1 1 1 0"], "extremum"),
        (&["curve", "--nearest=-1,3", HALF_DISC], "nearest point"),
        (&["intersect", HALF_DISC, "M1 -1V3M3 0H5"], "overlap"),
    ] {
        run(&[arguments, &["--plot", file.to_str().unwrap()]].concat()).succeeded();
        assert!(
            std::fs::read_to_string(&file)
                .unwrap()
                .contains(&format!(">{legend}"))
        );
    }
}
