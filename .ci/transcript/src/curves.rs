//! Curves, their intersections, and splines.

use crate::random::two_to;
use crate::{Case, Part, Random};
use rootbound::{
    Bezier, Closure, EFloat64, KnotSpacing, Line, Nurbs, RationalBezier, Result, Spline,
    SplineEnds, winding_number,
};

pub const PARTS: &[Part] = &[
    ("curves", 100, curves),
    ("intersections", 120, intersections),
    ("curve-families", 30, families),
    ("rational-curves", 40, rational_curves),
    ("splines", 12, splines),
];

fn curves(case: &Case, random: &mut Random) -> Result<()> {
    let (count, t) = (random.pick(&[3, 4, 4, 4, 6]), random.unit());
    let mut points = random.points(count + 1);
    if case.index.is_multiple_of(10) {
        // A cusp, or all but one.
        let e = random.pick(&[0.0, -1.0, 1.0]) * two_to(random.between(-52, -30));
        points = vec![
            [0.0, 0.75],
            [1.0, 0.0],
            [-1.0 - e, 1.0],
            [1.0 + e, 1.0],
            [-1.0, 0.0],
        ];
    }
    let (point, curve) = (points[0], Bezier::from_slice(&points[1..])?);
    let chord = Bezier::new([points[points.len() - 1], points[1]])?;
    show!(case:
        (points, t), curve.eval(t), curve.frame(t), curve.split(t), curve.control_hull(),
        curve.bounding_box(), curve.extrema(), curve.cusps(), curve.inflections(), curve.shape(),
        curve.nearest(point), curve.self_intersections(),
        winding_number(&[curve.clone(), chord], point),
    );
    Ok(())
}

fn intersections(case: &Case, random: &mut Random) -> Result<()> {
    let counts = [random.pick(&[3, 4, 4]), random.pick(&[2, 3, 4, 4, 5])];
    let points = random.points(counts[0] + counts[1]);
    let (first, second) = points.split_at(counts[0]);
    let a = Bezier::from_slice(first)?;
    let b = match case.index % 8 {
        // An overlap, unless rounding parts the two.
        0 => a.split(0.75)?.0,
        // A tangent at the start.
        1 => Bezier::new([first[0], first[1], second[0], second[1]])?,
        _ => Bezier::from_slice(second)?,
    };
    let found = a.intersect(&b)?;
    let [cuts, _] = found.cuts();
    show!(case:
        (&a, &b), found, a.split_many(cuts),
        Line::segment(second[0], second[1]).and_then(|line| a.intersect_line(&line)),
    );
    Ok(())
}

fn families(case: &Case, random: &mut Random) -> Result<()> {
    let (values, t) = (random.floats(14), random.unit());
    let bounds = random.widen(&values);
    let (first, second) = bounds.as_chunks().0.split_at(4);
    let (a, b) = (
        Bezier::<EFloat64>::from_slice(first)?,
        Bezier::from_slice(second)?,
    );
    show!(case: bounds, a.bounding_box(), a.frame(t), a.intersect(&b), a.self_intersections());
    Ok(())
}

fn weights(random: &mut Random, count: usize) -> Vec<f64> {
    (0..count).map(|_| random.sized(-2, 1).abs()).collect()
}

fn rational_curves(case: &Case, random: &mut Random) -> Result<()> {
    let (points, t) = (random.points(8), random.unit());
    let a = RationalBezier::new(points[..4].to_vec(), weights(random, 4))?;
    let b = RationalBezier::new(points[4..7].to_vec(), weights(random, 3))?;
    let degrees = random.pick(&[0.0, 90.0, 360.0 * t]);
    show!(case:
        (&a, &b, t), a.eval(t), a.eval_derivative(2, t), a.split(t), a.bounding_box(), a.extrema(),
        a.inflections(), b.nearest(points[7]), a.intersect(&b), a.self_intersections(),
        RationalBezier::arc(points[0], points[1], points[2], degrees, t < 0.5, true),
        RationalBezier::ellipse(points[0], points[2].map(f64::abs), degrees),
    );
    Ok(())
}

fn splines(case: &Case, random: &mut Random) -> Result<()> {
    let (mut points, t) = (random.points(8), random.unit());
    let point = points.remove(7);
    let knots: Vec<_> = (0..11)
        .map(|k| f64::from(k - 3) - random.unit() / 2.0)
        .collect();
    let spacing = random.pick(&[
        KnotSpacing::Uniform,
        KnotSpacing::Centripetal,
        KnotSpacing::Chordal,
    ]);
    let ends = random.pick(&[SplineEnds::NotAKnot, SplineEnds::Natural]);
    show!(case: (&points, &knots, t));
    let spline = match case.index % 3 {
        0 => Spline::catmull_rom(points.clone(), spacing, Closure::Closed)?,
        1 => Spline::cubic(knots[3..10].to_vec(), points.clone(), ends)?,
        _ => Spline::b_spline(3, knots.clone(), points.clone(), Closure::Open)?,
    };
    let nurbs = Nurbs::new(3, knots, points, weights(random, 7), Closure::Open)?;
    let height = spline.coordinate(1)?;
    show!(case:
        spline.knots(), spline.segments().collect::<Vec<_>>(), spline.joints().collect::<Vec<_>>(),
        spline.eval(t), spline.eval_derivative(2, t), spline.bounding_box(), spline.nearest(point),
        height.solve(point[1]), height.minimum(), height.maximum(),
        nurbs.eval(t), nurbs.bounding_box(), nurbs.solve(0, point[0]),
    );
    Ok(())
}
