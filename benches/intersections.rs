//! Intersections of cubics beside `lyon_geom`, which proves nothing.
//!
//! Ordinary pairs are timed on both sides. Degenerate ones, where `lyon_geom` has no right answer
//! to time, are set against its time for a random pair. An argument selects the lines whose names
//! start with it.

mod support;

use lyon_geom::{CubicBezierSegment, LineSegment, point};
use rootbound::{Bezier, IntersectionKind, Intersections, Line, RationalBezier};
use std::hint::black_box;
use support::{Random, compare, is_selected, report, seconds};

type Cubic = [[f64; 2]; 4];
type Pair = [Cubic; 2];

const ORDINARY: usize = 2000;
const DEGENERATE: usize = 200;
const ROUNDS: usize = 40;

fn cubic(random: &mut Random) -> Cubic {
    [[(); 2]; 4].map(|point| point.map(|()| random.uniform(0.0, 1.0)))
}

/// A cubic with 40-bit coordinates, so that the constructions below are exact.
fn short_cubic(random: &mut Random) -> Cubic {
    let unit = (1_u64 << 40) as f64;
    cubic(random).map(|point| point.map(|c| (c * unit).floor() / unit))
}

/// One of ⅛, ¼, …, ⅞.
fn eighths(random: &mut Random) -> f64 {
    (1 + random.bits() % 7) as f64 / 8.0
}

/// De Casteljau's scheme with a parameter for each level.
fn blossom(mut points: Cubic, parameters: [f64; 3]) -> [f64; 2] {
    for (level, t) in parameters.into_iter().enumerate() {
        for i in 0..3 - level {
            points[i] = [0, 1].map(|axis| (1.0 - t) * points[i][axis] + t * points[i + 1][axis]);
        }
    }
    points[0]
}

fn piece(points: Cubic, from: f64, to: f64) -> Cubic {
    [0, 1, 2, 3].map(|i| blossom(points, [0, 1, 2].map(|k| if k < i { to } else { from })))
}

/// The second starts where the first ends, with the same tangent up to rounding.
fn joined(random: &mut Random) -> Pair {
    let (p, mut q) = (cubic(random), cubic(random));
    q[0] = p[3];
    q[1] = [0, 1].map(|axis| p[3][axis] + 0.7 * (p[3][axis] - p[2][axis]));
    [p, q]
}

/// Integer points, as in a font: each handle is level or upright.
fn drawn(random: &mut Random) -> Pair {
    [(); 2].map(|()| {
        let mut points = cubic(random).map(|point| point.map(|c| (c * 1000.0).floor()));
        for (handle, end) in [(1, 0), (2, 3)] {
            let axis = (random.bits() % 2) as usize;
            points[handle][axis] = points[end][axis];
        }
        points
    })
}

/// The second passes through a point of the first at t = ½, with a parallel derivative.
fn tangent(random: &mut Random) -> Pair {
    let (p, mut q, s) = (short_cubic(random), short_cubic(random), eighths(random));
    let [at, before, after] = [s, 0.0, 1.0].map(|last| blossom(p, [s, s, last]));
    for axis in 0..2 {
        // 8Q(½) = q₀ + 3q₁ + 3q₂ + q₃ and Q′(½) is parallel to q₃ + q₂ − q₁ − q₀.
        let sum = 8.0 * at[axis] - 3.0 * (q[1][axis] + q[2][axis]);
        let difference = after[axis] - before[axis] - (q[2][axis] - q[1][axis]);
        (q[0][axis], q[3][axis]) = ((sum - difference) / 2.0, (sum + difference) / 2.0);
    }
    [p, q]
}

/// Two pieces of one cubic that share a stretch, half of them reversed.
fn overlapping(random: &mut Random) -> Pair {
    let (base, a, b) = (short_cubic(random), eighths(random), eighths(random));
    let mut q = piece(base, a.min(b) - 0.125, 1.0);
    if random.bits().is_multiple_of(2) {
        q.reverse();
    }
    [piece(base, 0.0, a.max(b)), q]
}

/// A cubic and a piece of it that rounding has moved.
fn nearly_overlapping(random: &mut Random) -> Pair {
    let p = cubic(random);
    [
        p,
        piece(p, random.uniform(0.0, 0.5), random.uniform(0.5, 1.0)),
    ]
}

fn ours(points: &Cubic) -> Bezier {
    Bezier::new(*points).unwrap()
}

fn theirs(points: &Cubic) -> CubicBezierSegment<f64> {
    let [from, ctrl1, ctrl2, to] = points.map(|[x, y]| point(x, y));
    CubicBezierSegment {
        from,
        ctrl1,
        ctrl2,
        to,
    }
}

fn intersect([p, q]: &Pair) -> Intersections {
    ours(p).intersect(&ours(q)).unwrap()
}

fn intersect_theirs([p, q]: &Pair) -> impl AsRef<[(f64, f64)]> + use<> {
    theirs(p).cubic_intersections_t(&theirs(q))
}

/// The first cubic against the segment between the ends of the second.
fn cut([p, q]: &Pair) -> Intersections {
    ours(p)
        .intersect_line(&Line::segment(q[0], q[3]).unwrap())
        .unwrap()
}

fn cut_theirs([p, q]: &Pair) -> impl AsRef<[(f64, f64)]> + use<> {
    let (from, to) = (theirs(q).from, theirs(q).to);
    theirs(p).line_segment_intersections_t(&LineSegment { from, to })
}

fn each<R>(pairs: &[Pair], solve: impl Fn(&Pair) -> R) {
    for pair in pairs {
        black_box(solve(black_box(pair)));
    }
}

/// Times both sides, after checking that we have every point that the peer is right about, and
/// that it has nearly all of ours. It leaves out common end points.
fn race<R: AsRef<[(f64, f64)]>>(
    name: &str,
    pairs: &[Pair],
    solve: impl Fn(&Pair) -> Intersections,
    peer: impl Fn(&Pair) -> R,
    second_at: impl Fn(&Cubic, f64) -> [f64; 2],
) {
    if !is_selected(name) {
        return;
    }
    let mut missed = 0;
    for pair in pairs {
        let (found, claimed) = (solve(pair), peer(pair));
        let points: Vec<_> = found
            .points()
            .iter()
            .map(|p| (p.s().mid(), p.t().mid()))
            .collect();
        let is_among = |list: &[(f64, f64)], (s, t): (f64, f64)| {
            list.iter()
                .any(|other| (other.0 - s).hypot(other.1 - t) < 1e-6)
        };
        for &(s, t) in claimed.as_ref() {
            let (a, b) = (blossom(pair[0], [s; 3]), second_at(&pair[1], t));
            let is_right = (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-10;
            assert!(!is_right || is_among(&points, (s, t)), "{name}: {pair:?}");
        }
        let has = |&point: &(f64, f64)| point == (1.0, 0.0) || is_among(claimed.as_ref(), point);
        missed += usize::from(!points.iter().all(has));
    }
    eprintln!(
        "# {name}: the peer misses a point in {missed} of {} pairs",
        pairs.len()
    );
    assert!(missed * 20 < pairs.len());
    compare(
        name,
        ROUNDS,
        pairs.len(),
        || each(pairs, &solve),
        || each(pairs, &peer),
    );
}

/// An arc of 30° to 150° on a circle that lies mostly in the unit square.
fn arc(random: &mut Random) -> ([[f64; 2]; 3], [f64; 3]) {
    let (centre, radius) = (
        [(); 2].map(|()| random.uniform(0.3, 0.7)),
        random.uniform(0.2, 0.5),
    );
    let (middle, half) = (random.uniform(0.0, 6.3), random.uniform(0.26, 1.3));
    let at = |angle: f64, reach: f64| {
        [
            centre[0] + reach * angle.cos(),
            centre[1] + reach * angle.sin(),
        ]
    };
    let points = [
        at(middle - half, radius),
        at(middle, radius / half.cos()),
        at(middle + half, radius),
    ];
    (points, [1.0, half.cos(), 1.0])
}

/// Pairs of arcs that meet, against our own time for pairs of cubics that do.
fn arcs(name: &str, cubics: &[Pair], random: &mut Random) {
    let solve = |pair: &[([[f64; 2]; 3], [f64; 3]); 2]| {
        let [p, q] = pair.map(|(points, weights)| RationalBezier::new(points, weights).unwrap());
        p.intersect(&q).unwrap()
    };
    let cubics: Vec<_> = cubics
        .iter()
        .copied()
        .filter(|pair| !intersect(pair).is_empty())
        .collect();
    let pairs = std::iter::repeat_with(|| [arc(random), arc(random)]);
    let pairs: Vec<_> = pairs
        .filter(|pair| !solve(pair).is_empty())
        .take(cubics.len())
        .collect();
    let ours = || {
        pairs
            .iter()
            .for_each(|pair| _ = black_box(solve(black_box(pair))))
    };
    compare(name, ROUNDS, pairs.len(), ours, || each(&cubics, intersect));
}

fn main() {
    let mut random = Random(5);
    let mut generate = |count, make: fn(&mut Random) -> Pair| -> Vec<Pair> {
        (0..count).map(|_| make(&mut random)).collect()
    };
    let pairs = generate(ORDINARY, |random| [cubic(random), cubic(random)]);
    let on_cubic = |q: &Cubic, t| blossom(*q, [t; 3]);
    let on_chord = |q: &Cubic, t: f64| [0, 1].map(|axis| (1.0 - t) * q[0][axis] + t * q[3][axis]);
    race(
        "intersect/random",
        &pairs,
        intersect,
        intersect_theirs,
        on_cubic,
    );
    race(
        "intersect/joined",
        &generate(ORDINARY, joined),
        intersect,
        intersect_theirs,
        on_cubic,
    );
    race("intersect/segment", &pairs, cut, cut_theirs, on_chord);

    let degenerate = |name, cases: &[Pair], is_right: fn(&Intersections) -> bool| {
        if !is_selected(name) {
            return;
        }
        assert!(
            cases.iter().all(|pair| is_right(&intersect(pair))),
            "{name}"
        );
        let (mut ours, mut peer) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            ours = ours.min(seconds(|| each(cases, intersect)));
            peer = peer.min(seconds(|| each(&pairs, intersect_theirs)));
        }
        report(name, ours / cases.len() as f64, peer / pairs.len() as f64);
    };
    degenerate(
        "intersect/tangent",
        &generate(DEGENERATE, tangent),
        |found| {
            let touch = IntersectionKind::Tangent {
                changes_sides: false,
            };
            found
                .points()
                .iter()
                .any(|p| p.kind() == touch && p.t().contains(0.5))
        },
    );
    degenerate(
        "intersect/overlap",
        &generate(DEGENERATE, overlapping),
        |found| found.overlaps().len() == 1,
    );
    degenerate(
        "intersect/near-overlap",
        &generate(DEGENERATE, nearly_overlapping),
        |found| found.overlaps().is_empty(),
    );
    race(
        "intersect/integer",
        &generate(ORDINARY, drawn),
        intersect,
        intersect_theirs,
        on_cubic,
    );
    if is_selected("intersect/arcs") {
        arcs("intersect/arcs", &pairs, &mut random);
    }
}
