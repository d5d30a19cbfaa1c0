//! Whole paths: containment beside `kurbo`, and how the search for crossings grows.

mod support;

use kurbo::{BezPath, Point, Shape};
use rootbound::{Path, Winding};
use std::hint::black_box;
use support::{Random, best_seconds, compare, report};

/// A wobbly ring of lines, quadratics and cubics around `centre`, like the outline of a glyph.
fn add_ring(path: &mut BezPath, centre: Point, segments: usize, random: &mut Random) {
    let mut point = |step: usize| {
        let angle = std::f64::consts::TAU * step as f64 / (3 * segments) as f64;
        centre + kurbo::Vec2::from_angle(angle) * random.uniform(0.8, 1.0)
    };
    let start = point(0);
    path.move_to(start);
    for index in 0..segments {
        let [a, b, end] = [1, 2, 3].map(|step| point(3 * index + step));
        let end = if index + 1 == segments { start } else { end };
        match index % 3 {
            0 => path.line_to(end),
            1 => path.quad_to(a, end),
            _ => path.curve_to(a, b, end),
        }
    }
    path.close_path();
}

fn containment(segments: usize) {
    let (mut random, mut theirs) = (Random(1), BezPath::new());
    add_ring(&mut theirs, Point::ZERO, segments, &mut random);
    let ours = Path::try_from(&theirs).unwrap();
    let points: Vec<_> = (0..2000)
        .map(|_| [(); 2].map(|()| random.uniform(-1.0, 1.0)))
        .collect();
    for &[x, y] in &points {
        assert_eq!(
            ours.winding([x, y]),
            Ok(Winding::Number(theirs.winding(Point::new(x, y)).into()))
        );
    }
    compare(
        &format!("paths/winding/{segments}"),
        15,
        points.len(),
        || {
            points
                .iter()
                .for_each(|&point| _ = black_box(ours.winding(point)))
        },
        || {
            points
                .iter()
                .for_each(|&[x, y]| _ = black_box(theirs.winding(Point::new(x, y))))
        },
    );
}

/// The peak memory of this process, where the system tells it.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kilobytes.parse::<f64>().ok()? / 1024.0)
}

/// The time for each segment and crossing of rings scattered at one density.
fn crossing_seconds(segments: usize) -> f64 {
    let (mut random, mut rings) = (Random(2), BezPath::new());
    let side = 3.0 * (segments as f64 / 20.0).sqrt();
    for _ in 0..segments / 20 {
        let centre = Point::new(random.uniform(0.0, side), random.uniform(0.0, side));
        add_ring(&mut rings, centre, 20, &mut random);
    }
    let (path, mut crossings) = (Path::try_from(&rings).unwrap(), 0);
    let seconds = best_seconds(3, || {
        crossings = path.self_intersections().unwrap().points().len()
    });
    let memory = peak_megabytes().map_or(String::new(), |peak| format!(", at most {peak:.0} MB"));
    eprintln!(
        "# {segments} segments, {crossings} crossings: {:.1} ms{memory}",
        seconds * 1e3
    );
    seconds / (segments + crossings) as f64
}

fn main() {
    [6, 24, 300].into_iter().for_each(containment);
    let (small, large) = (crossing_seconds(10_000), crossing_seconds(100_000));
    report("paths/crossings/100000-over-10000", large, small);
}
