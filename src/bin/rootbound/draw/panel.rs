//! What one plot shows, in its own coordinates.

use super::axis::Axis;
use super::style::{Ink, Mark};
use rootbound::{Bezier, EFloat64, Result};

pub(crate) type Point = [f64; 2];

/// Listed from back to front.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Area,
    Stripe,
    Polygon,
    Line,
    Marks(Mark),
}

impl Shape {
    pub(super) fn depth(self) -> u8 {
        match self {
            Self::Area | Self::Stripe => 0,
            Self::Polygon => 1,
            Self::Line => 2,
            Self::Marks(_) => 3,
        }
    }
}

pub(super) struct Layer {
    pub(super) shape: Shape,
    pub(super) ink: Ink,
    pub(super) points: Vec<Point>,
    /// Its entry in the legend, unless empty.
    pub(super) name: String,
}

/// One plot with its axes.
#[derive(Default)]
pub(crate) struct Panel {
    pub(crate) heading: String,
    pub(super) axis_names: [String; 2],
    pub(super) layers: Vec<Layer>,
    pub(super) labels: Vec<(Point, String)>,
    window: Option<[Point; 2]>,
    has_equal_scales: bool,
    pub(super) y_points_down: bool,
}

impl Panel {
    /// For the graph of a function.
    pub(crate) fn graph(x_name: &str, y_name: &str) -> Self {
        Self {
            axis_names: [x_name.into(), y_name.into()],
            ..Self::default()
        }
    }

    /// For shapes in the plane: both axes have the same scale.
    pub(crate) fn plane(y_points_down: bool) -> Self {
        Self {
            has_equal_scales: true,
            y_points_down,
            ..Self::graph("x", "y")
        }
    }

    /// Shows the box between two corners, and not all that is drawn.
    pub(crate) fn show(&mut self, corners: [Point; 2]) {
        self.window = Some(corners);
    }

    fn add(&mut self, shape: Shape, ink: Ink, name: &str, points: Vec<Point>) {
        if !points.is_empty() {
            let name = name.into();
            self.layers.push(Layer {
                shape,
                ink,
                points,
                name,
            });
        }
    }

    pub(crate) fn line(&mut self, ink: Ink, name: &str, points: Vec<Point>) {
        self.add(Shape::Line, ink, name, points);
    }

    /// A dashed line with a small ring at each corner.
    pub(crate) fn polygon(&mut self, ink: Ink, name: &str, points: Vec<Point>) {
        self.add(Shape::Polygon, ink, name, points);
    }

    /// A curve, with its control polygon unless the two coincide.
    pub(crate) fn bezier(&mut self, ink: Ink, name: &str, curve: &Bezier<EFloat64>) -> Result<()> {
        if curve.degree() > 1 {
            let corners = curve.coefficients().iter().copied().map(centre);
            self.polygon(Ink::Grey, "control polygon", corners.collect());
        }
        self.line(ink, name, trace(curve, 0.0, 1.0)?);
        Ok(())
    }

    /// A broad, pale line that highlights what lies on it.
    pub(crate) fn stripe(&mut self, ink: Ink, name: &str, points: Vec<Point>) {
        self.add(Shape::Stripe, ink, name, points);
    }

    pub(crate) fn area(&mut self, ink: Ink, name: &str, outline: Vec<Point>) {
        self.add(Shape::Area, ink, name, outline);
    }

    pub(crate) fn mark(&mut self, mark: Mark, ink: Ink, name: &str, point: Point) {
        self.add(Shape::Marks(mark), ink, name, vec![point]);
    }

    /// Text beside a point, wherever there is most room. It is left out if there is none.
    pub(crate) fn label(&mut self, point: Point, text: impl Into<String>) {
        self.labels.push((point, text.into()));
    }

    /// The axes for a frame of this size in pixels.
    pub(super) fn axes(&self, size: [f64; 2]) -> [Axis; 2] {
        let axes = [0, 1].map(|i| match &self.window {
            Some(corners) => Axis::around(corners.iter().map(|p| p[i]), 0.04),
            None => Axis::around(
                self.layers.iter().flat_map(|l| &l.points).map(|p| p[i]),
                0.08,
            ),
        });
        if !self.has_equal_scales {
            return axes;
        }
        let unit = (axes[0].length() / size[0]).max(axes[1].length() / size[1]);
        [0, 1].map(|i| axes[i].with_length(unit * size[i]))
    }
}

pub(crate) fn centre(enclosure: [EFloat64; 2]) -> Point {
    enclosure.map(|coordinate| coordinate.mid())
}

/// Points along the curve from parameter `from` to `to`, close enough to look smooth.
pub(crate) fn trace(curve: &Bezier<EFloat64>, from: f64, to: f64) -> Result<Vec<Point>> {
    let steps = (48 * curve.degree().saturating_sub(1)).clamp(1, 400);
    (0..=steps)
        .map(|step| from + (to - from) * step as f64 / steps as f64)
        .map(|t| curve.eval(t).map(centre))
        .collect()
}
