//! Input at the edges of range and of size.

use super::super::path;
use rootbound::{Budget, Closure, Contour, FillRule, Path, RationalBezier};

const RULE: FillRule = FillRule::NonZero;

#[test]
fn pieces_are_not_mended_into_a_curve_that_floats_cannot_hold() {
    let unit = 1.5 * 2_f64.powi(1019);
    let [a, b, c, d] = [4.0, 8.0, 12.0, 16.0].map(|count| count * unit);
    let halves = [
        format!("M0 0Q{a} {c} {b} {c}V0Z"),
        format!("M{b} {c}Q{c} {c} {d} 0H{b}Z"),
    ];
    let whole = Path::union_all(
        &halves.map(|data| Path::parse_rounded(&data).unwrap()),
        RULE,
    );
    assert_eq!(
        whole.unwrap().contains([7.0 * unit, 11.5 * unit], RULE),
        Ok(true)
    );
}

#[test]
fn uncut_neighbours_stay_two_at_any_size() {
    for size in ["", "e70", "e-70"] {
        let [a, b] =
            ["M0 0H1#V1#H0Z", "M1# 0H2#V1#H1#Z"].map(|data| path(&data.replace('#', size)));
        assert_eq!(a.union(&b, RULE).unwrap().segments().count(), 6, "{size}");
    }
}

#[test]
fn a_huge_clip_loses_no_detail() {
    let shape = path("M0 0H4L2 3Z");
    for far in ["1e20", "1e300"] {
        let half_plane = path(&"M-# 1.5H#V#H-#Z".replace('#', far));
        assert_eq!(
            shape
                .intersection(&half_plane, RULE)
                .unwrap()
                .area()
                .unwrap()
                .hi(),
            1.5,
            "{far}"
        );
    }
}

#[test]
fn a_hole_that_an_island_touches_stays_with_its_frame() {
    let picture = path("M-4 -4H20V12H-4Z M0 0H16L8 7Z M13 0L11 1L9 0L10 3Z");
    let shapes = picture.shapes(FillRule::EvenOdd).unwrap();
    let counts: Vec<_> = shapes.iter().map(|shape| shape.contours().len()).collect();
    assert_eq!(counts, [2, 1]);
}

#[test]
fn many_copies_are_one() {
    let square = path("M0 0H1V1H0Z");
    assert_eq!(Path::union_all([&square; 60], RULE), Ok(square));
}

/// Rays along a row of teeth or holes must not cost a step for each.
#[test]
fn work_grows_about_as_the_outline_does() {
    let work = |teeth: usize| {
        let comb = path(&format!("M0 -1{}V-1Z", "V10h1V0h1".repeat(teeth)));
        let budget = Budget::new(1 << 30);
        let both = comb.union_within(&comb, RULE, &budget).unwrap();
        assert_eq!(both.area().unwrap().hi(), 12.0 * teeth as f64);
        (1 << 30) - budget.remaining().unwrap()
    };
    assert!(work(400) < 6 * work(100));
}

#[test]
fn a_rational_cubic_keeps_its_hole_at_any_size() {
    for s in [1.0, 1e300, 1e-300] {
        let dome =
            RationalBezier::new([[s, 0.0], [s, s], [-s, s], [-s, 0.0]], [1.0, 0.4, 0.3, 1.0]);
        let dome = Contour::new([dome.unwrap()], Closure::Closed).unwrap();
        let (near, far) = (0.1 * s, 0.2 * s);
        let hole = path(&format!("M{near:e} {near:e}H{far:e}L{near:e} {far:e}Z"));
        let both: Path = [dome, hole.contours()[0].clone()].into_iter().collect();
        let shapes = both.shapes(FillRule::EvenOdd).unwrap();
        assert_eq!((shapes.len(), shapes[0].contours().len()), (1, 2), "{s}");
    }
}
