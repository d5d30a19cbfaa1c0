//! Plots of expressions in one or two variables.

use super::{Goal, Labelled, Statement, report};
use crate::console::Stop;
use crate::notation;
use rootbound::plot::{Figure, Ink, Mark, Panel};
use rootbound::{Decoration, EFloat64, Expression, GlobalOptimum, Proof, Result};

type Point = [f64; 2];

const SAMPLES: usize = 960;
const CELLS: usize = 128;
const LEVELS: usize = 7;
/// More marks than this hide the picture, and more labels each other.
const MOST_MARKS: usize = 5000;
const MOST_LABELS: usize = 12;
const INKS: [Ink; 3] = [Ink::Blue, Ink::Orange, Ink::Green];

pub(super) fn solutions(statement: &Statement, boxes: &[Labelled]) -> Result<Figure, Stop> {
    let places: Vec<_> = boxes.iter().map(|(ranges, _)| &ranges[..]).collect();
    let mut canvas = Canvas::new(statement, &places);
    for ((f, text), ink) in statement
        .expressions
        .iter()
        .zip(&statement.texts)
        .zip(INKS.into_iter().cycle())
    {
        match canvas.window[..] {
            [_] => canvas.graph(
                f,
                ink,
                if text.contains('=') {
                    "left side − right side"
                } else {
                    text
                },
                0.0,
            )?,
            _ => canvas.contours(f, ink, text, |_| vec![0.0])?,
        }
    }
    for (ranges, proof) in boxes.iter().take(MOST_MARKS) {
        let (mark, ink, name) = match proof {
            Proof::Unique => (Mark::Dot, Ink::Red, "unique solution"),
            Proof::Exists => (Mark::Diamond, Ink::Purple, "at least one solution"),
            _ => (Mark::Ring, Ink::Grey, "possible solution"),
        };
        canvas.place(ranges, 0.0, (mark, ink, name), boxes.len() <= MOST_LABELS);
    }
    Ok(canvas.finish(statement, &report::summary(statement, boxes)))
}

/// The graph or the level curves, with an optimum if there is one.
pub(super) fn values(
    statement: &Statement,
    optimum: Option<(Goal, &GlobalOptimum)>,
) -> Result<Figure, Stop> {
    let places: Vec<_> = optimum
        .iter()
        .flat_map(|(_, optimum)| optimum.places())
        .collect();
    let height = optimum
        .map(|(_, optimum)| optimum.value())
        .filter(|value| value.is_bounded())
        .map_or(f64::NAN, EFloat64::mid);
    let (mut canvas, f) = (Canvas::new(statement, &places), &statement.expressions[0]);
    match canvas.window[..] {
        [_] => canvas.graph(f, Ink::Blue, "expression", height)?,
        _ => canvas.contours(f, Ink::Blue, "level curves", |values| {
            (0..LEVELS)
                .filter_map(|level| quantile(values, (level as f64 + 0.5) / LEVELS as f64))
                .collect()
        })?,
    }
    let mut subtitle = "values".into();
    if let Some((goal, optimum)) = optimum {
        for ranges in places.iter().take(MOST_MARKS) {
            canvas.place(
                ranges,
                height,
                (Mark::Dot, Ink::Red, goal.noun()),
                places.len() <= MOST_LABELS,
            );
        }
        subtitle = format!(
            "{} {}",
            goal.noun(),
            notation::approximately(optimum.value())
        );
    }
    Ok(canvas.finish(statement, &(subtitle + &report::domain(statement))))
}

struct Canvas {
    panel: Panel,
    /// The range shown of each variable.
    window: Vec<[f64; 2]>,
    /// The range shown of the values, with one variable.
    heights: EFloat64,
}

impl Canvas {
    fn new(statement: &Statement, places: &[&[EFloat64]]) -> Self {
        let variables = &statement.variables;
        let window = |axis: usize| {
            window(
                variables[axis].1.hull(),
                places.iter().map(|ranges| ranges[axis]),
            )
        };
        Self {
            panel: Panel::graph(
                &variables[0].0,
                variables.get(1).map_or("value", |(name, _)| name),
            ),
            window: (0..variables.len()).map(window).collect(),
            heights: EFloat64::EMPTY,
        }
    }

    fn ticks(&self, axis: usize, steps: usize) -> Vec<f64> {
        let [from, to] = self.window[axis];
        let along = |share: f64| from * (1.0 - share) + to * share;
        (0..=steps)
            .map(|step| along(step as f64 / steps as f64))
            .collect()
    }

    /// The graph, broken at poles and jumps. The height `shown` is kept in view.
    fn graph(&mut self, f: &Expression, ink: Ink, name: &str, shown: f64) -> Result<()> {
        let xs = self.ticks(0, SAMPLES);
        let mut ys = xs
            .iter()
            .map(|&x| estimate(f, &[x]))
            .collect::<Result<Vec<_>>>()?;
        let (mut line, mut is_broken) = (Vec::new(), false);
        for (index, point) in xs.iter().zip(&ys).map(|(&x, &y)| [x, y]).enumerate() {
            if !point[1].is_finite()
                || !is_continuous(f, &[[xs[index.saturating_sub(1)], point[0]]])?
            {
                self.panel.line(ink, name, std::mem::take(&mut line));
                is_broken = true;
            }
            line.extend(point[1].is_finite().then_some(point));
        }
        self.panel.line(ink, name, line);
        // Values near a pole would flatten all else.
        let cut_off = if is_broken { 0.05 } else { 0.0 };
        sort_finite(&mut ys);
        let heights = [
            quantile(&ys, cut_off),
            quantile(&ys, 1.0 - cut_off),
            Some(shown),
        ];
        let heights = heights
            .into_iter()
            .flatten()
            .filter_map(|y| EFloat64::point(y).ok());
        self.heights = heights.fold(self.heights, EFloat64::hull);
        Ok(())
    }

    /// The curves on which `f` has the levels that `choose` picks from its sorted values.
    fn contours(
        &mut self,
        f: &Expression,
        ink: Ink,
        name: &str,
        choose: impl Fn(&[f64]) -> Vec<f64>,
    ) -> Result<()> {
        let (xs, ys) = (self.ticks(0, CELLS), self.ticks(1, CELLS));
        let corners = ys.iter().flat_map(|&y| xs.iter().map(move |&x| [x, y]));
        let grid = corners
            .map(|point| Ok((point, estimate(f, &point)?)))
            .collect::<Result<Vec<_>>>()?;
        let mut values = grid.iter().map(|&(_, value)| value).collect();
        sort_finite(&mut values);
        let levels = choose(&values);
        for (row, column) in (0..CELLS * CELLS).map(|cell| (cell / CELLS, cell % CELLS)) {
            let corners = [(0, 0), (1, 0), (1, 1), (0, 1)]
                .map(|(x, y)| grid[(row + y) * (CELLS + 1) + column + x]);
            for &level in &levels {
                let crossings: Vec<_> = (0..4)
                    .filter_map(|side| crossing(corners[side], corners[(side + 1) % 4], level))
                    .collect();
                if !crossings.is_empty()
                    && is_continuous(f, &[[xs[column], xs[column + 1]], [ys[row], ys[row + 1]]])?
                {
                    crossings
                        .chunks_exact(2)
                        .for_each(|ends| self.panel.line(ink, name, ends.iter().copied()));
                }
            }
        }
        Ok(())
    }

    /// Marks a box, at `height` if it has one variable. One that is wide enough to see is shaded.
    fn place(
        &mut self,
        ranges: &[EFloat64],
        height: f64,
        (mark, ink, name): (Mark, Ink, &str),
        has_label: bool,
    ) {
        let shown: Vec<_> = ranges
            .iter()
            .zip(&self.window)
            .map(|(range, &[from, to])| [range.lo().max(from), range.hi().min(to)])
            .collect();
        let ([left, right], [bottom, top]) =
            (shown[0], shown.get(1).copied().unwrap_or([height; 2]));
        if !(left <= right && bottom <= top) {
            return;
        }
        let is_wide = shown
            .iter()
            .zip(&self.window)
            .any(|([lo, hi], [from, to])| hi - lo > (to - from) / 100.0);
        match ranges {
            [_] if is_wide => self.panel.stripe(ink, "", [[left, top], [right, top]]),
            _ if is_wide => self.panel.area(
                ink,
                "",
                [[left, bottom], [right, bottom], [right, top], [left, top]],
            ),
            _ => {}
        }
        let point = [left.midpoint(right), bottom.midpoint(top)];
        self.panel.mark(mark, ink, name, point);
        if has_label && !is_wide {
            let coordinates: Vec<_> = ranges
                .iter()
                .map(|&range| notation::approximately(range))
                .collect();
            self.panel.label(point, coordinates.join(", "));
        }
    }

    fn finish(mut self, statement: &Statement, subtitle: &str) -> Figure {
        let heights = if self.heights.is_empty() {
            [-1.0, 1.0]
        } else {
            [self.heights.lo(), self.heights.hi()]
        };
        let ([left, right], [bottom, top]) = (
            self.window[0],
            self.window.get(1).copied().unwrap_or(heights),
        );
        self.panel.show([[left, bottom], [right, top]]);
        Figure::new(&statement.texts.join(", "), [self.panel]).with_subtitle(subtitle)
    }
}

/// The ends of the domain where it has them, and else somewhat more than the places span.
fn window(domain: EFloat64, places: impl Iterator<Item = EFloat64>) -> [f64; 2] {
    const FARTHEST: f64 = 1e300;
    let ends = places
        .chain([domain])
        .flat_map(|range| [range.lo(), range.hi()])
        .filter(|end| end.abs() < FARTHEST);
    let span = ends
        .filter_map(|end| EFloat64::point(end).ok())
        .reduce(EFloat64::hull)
        .unwrap_or(EFloat64::ZERO);
    let margin = if span.width() > 1e-9 * span.mag() {
        span.width() / 2.0
    } else {
        span.mag().max(1.0) * 2.0
    };
    let end = |end: f64, beyond| {
        if end.abs() < FARTHEST && !domain.is_point() {
            end
        } else {
            beyond
        }
    };
    [
        end(domain.lo(), span.lo() - margin),
        end(domain.hi(), span.hi() + margin),
    ]
}

/// About the value, or NaN. The argument is not a point, for which `eval` would seek the last bit.
fn estimate(f: &Expression, point: &[f64]) -> Result<f64> {
    let ranges = point
        .iter()
        .map(|&x| EFloat64::new(x, x.next_up()))
        .collect::<Result<Vec<_>>>()?;
    let value = f.eval(ranges)?;
    Ok(if value.is_bounded() {
        value.mid()
    } else {
        f64::NAN
    })
}

fn is_continuous(f: &Expression, cell: &[[f64; 2]]) -> Result<bool> {
    let ranges = cell
        .iter()
        .map(|&[a, b]| EFloat64::new(a.min(b), a.max(b).next_up()))
        .collect::<Result<Vec<_>>>()?;
    Ok(f.eval(ranges)?.decoration() >= Decoration::Dac)
}

fn sort_finite(values: &mut Vec<f64>) {
    values.retain(|value| value.is_finite());
    values.sort_by(f64::total_cmp);
}

fn quantile(sorted: &[f64], share: f64) -> Option<f64> {
    Some(sorted[(sorted.len().checked_sub(1)? as f64 * share) as usize])
}

/// Where the value passes `level` between two corners, if it changes evenly.
fn crossing((a, at_a): (Point, f64), (b, at_b): (Point, f64), level: f64) -> Option<Point> {
    let share = (level - at_a) / (at_b - at_a);
    ((at_a > level) != (at_b > level) && share.is_finite())
        .then(|| [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis])))
}
