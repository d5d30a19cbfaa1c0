//! Laying out panels and writing them as SVG.

use super::axis::Axis;
use super::panel::{Layer, Panel, Point, Shape};
use super::style::{self, Mark};
use std::fmt::{self, Write};

const MARGIN: f64 = 22.0;

/// The most panels in one row.
const COLUMNS: usize = 3;

/// A generous width for a character of body text, since the reader's font is not known.
const CHARACTER: f64 = 7.0;

/// More labels than this would only hide the plot.
const MAX_LABELS: usize = 24;

/// A picture of panels, under a title and a subtitle and above one legend.
pub(crate) fn figure(title: &str, subtitle: &str, panels: &[Panel]) -> String {
    let mut svg = String::new();
    write_figure(&mut svg, title, subtitle, panels).expect("writing to a string cannot fail");
    svg
}

fn write_figure(svg: &mut String, title: &str, subtitle: &str, panels: &[Panel]) -> fmt::Result {
    let (width, frame_height) = match panels.len() {
        1 => (760.0, 380.0),
        2..=COLUMNS => (920.0, 280.0),
        _ => (920.0, 170.0),
    };
    let has_headings = panels.iter().any(|panel| !panel.heading.is_empty());
    let top = if has_headings { 100.0 } else { 84.0 };
    let mut body = String::new();
    let room = |character: f64| ((width - 2.0 * MARGIN) / character) as usize;
    text(
        &mut body,
        [MARGIN, 32.0],
        "start",
        "title",
        &shorten(title, room(10.0)),
    )?;
    text(
        &mut body,
        [MARGIN, 52.0],
        "start",
        "muted",
        &shorten(subtitle, room(CHARACTER)),
    )?;
    let share = (width - MARGIN) / panels.len().min(COLUMNS) as f64;
    let mut bottom = top;
    for (index, panel) in panels.iter().enumerate() {
        let (row, column) = ((index / COLUMNS) as f64, (index % COLUMNS) as f64);
        let corner = [MARGIN + share * column, top + (frame_height + 70.0) * row];
        Frame::new(panel, corner, [share - MARGIN, frame_height]).write(&mut body, index)?;
        bottom = corner[1] + frame_height;
    }
    let height = legend(&mut body, panels, bottom + 56.0, width)? + MARGIN;
    writeln!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">"#
    )?;
    writeln!(
        svg,
        "<title>{}</title>\n<desc>{}</desc>",
        Escaped(title),
        Escaped(subtitle)
    )?;
    writeln!(svg, "<style>{}</style>", style::sheet())?;
    let (inner_width, inner_height) = (width - 1.0, height - 1.0);
    writeln!(
        svg,
        r#"<rect class="page" x=".5" y=".5" width="{inner_width}" height="{inner_height}" rx="8"/>"#
    )?;
    writeln!(svg, "{body}</svg>")
}

/// Writes each named layer once, and returns the baseline of the last row.
fn legend(svg: &mut String, panels: &[Panel], mut y: f64, width: f64) -> Result<f64, fmt::Error> {
    let mut names: Vec<&str> = vec![""];
    let mut x = MARGIN;
    for layer in panels.iter().flat_map(|panel| &panel.layers) {
        if names.contains(&layer.name.as_str()) {
            continue;
        }
        names.push(&layer.name);
        let length = 32.0 + text_width(&layer.name);
        if x + length > width - MARGIN {
            (x, y) = (MARGIN, y + 20.0);
        }
        let sample = match layer.shape {
            Shape::Marks(_) => vec![[x + 16.0, y - 4.0]],
            Shape::Area => vec![[x, y], [x + 24.0, y], [x + 24.0, y - 9.0], [x, y - 9.0]],
            _ => vec![[x + 3.0, y - 4.0], [x + 23.0, y - 4.0]],
        };
        write_layer(svg, layer, &sample)?;
        text(svg, [x + 32.0, y], "start", "", &layer.name)?;
        x += length + 16.0;
    }
    Ok(y)
}

/// A panel placed on the page.
struct Frame<'a> {
    panel: &'a Panel,
    corner: Point,
    size: [f64; 2],
    axes: [Axis; 2],
}

impl<'a> Frame<'a> {
    /// Takes the room for the labels of the y axis from the left of the box given.
    fn new(panel: &'a Panel, corner: Point, size: [f64; 2]) -> Self {
        let ticks = panel.axes(size)[1].ticks(size[1] / 40.0);
        let indent = 8.0
            + ticks
                .iter()
                .map(|(_, label)| text_width(label))
                .fold(28.0, f64::max);
        let size = [size[0] - indent, size[1]];
        Self {
            panel,
            corner: [corner[0] + indent, corner[1]],
            size,
            axes: panel.axes(size),
        }
    }

    fn pixel(&self, point: Point) -> Point {
        let [x, y] = [0, 1].map(|i| self.axes[i].fraction(point[i]));
        let y = if self.panel.y_points_down { y } else { 1.0 - y };
        [
            self.corner[0] + x * self.size[0],
            self.corner[1] + y * self.size[1],
        ]
    }

    fn pixels(&self, layer: &Layer) -> Vec<Point> {
        let pixels = layer.points.iter().map(|&point| self.pixel(point));
        pixels
            .filter(|pixel| pixel.iter().all(|v| v.is_finite()))
            .collect()
    }

    fn write(&self, svg: &mut String, index: usize) -> fmt::Result {
        let ([left, top], [width, height]) = (self.corner, self.size);
        let place =
            format!(r#"x="{left:.1}" y="{top:.1}" width="{width:.1}" height="{height:.1}""#);
        self.write_axes(svg)?;
        writeln!(svg, r#"<rect class="grid" {place}/>"#)?;
        writeln!(
            svg,
            r#"<clipPath id="frame{index}"><rect {place}/></clipPath>"#
        )?;
        writeln!(svg, r#"<g clip-path="url(#frame{index})">"#)?;
        let mut layers: Vec<_> = self.panel.layers.iter().collect();
        layers.sort_by_key(|layer| layer.shape.depth());
        for layer in layers {
            write_layer(svg, layer, &self.pixels(layer))?;
        }
        writeln!(svg, "</g>")?;
        self.write_labels(svg)
    }

    fn write_axes(&self, svg: &mut String) -> fmt::Result {
        let ([left, top], [width, height]) = (self.corner, self.size);
        let class = |value: f64| if value == 0.0 { "axis" } else { "grid" };
        let widest =
            |ticks: &[(f64, String)]| ticks.iter().map(|t| text_width(&t.1)).fold(0.0, f64::max);
        let spacing = (widest(&self.axes[0].ticks(width / 40.0)) + 12.0).max(40.0);
        for (value, label) in self.axes[0].ticks(width / spacing) {
            let [x, _] = self.pixel([value, 0.0]);
            writeln!(
                svg,
                r#"<path class="{}" d="M{x:.1} {top}v{height}"/>"#,
                class(value)
            )?;
            text(svg, [x, top + height + 16.0], "middle", "muted", &label)?;
        }
        for (value, label) in self.axes[1].ticks(height / 40.0) {
            let [_, y] = self.pixel([0.0, value]);
            writeln!(
                svg,
                r#"<path class="{}" d="M{left:.1} {y:.1}h{width:.1}"/>"#,
                class(value)
            )?;
            text(svg, [left - 6.0, y + 4.0], "end", "muted", &label)?;
        }
        let [x_name, y_name] = &self.panel.axis_names;
        let middle = left + width / 2.0;
        text(
            svg,
            [middle, top + height + 32.0],
            "middle",
            "muted",
            &shorten(x_name, 40),
        )?;
        text(
            svg,
            [left - 12.0, top - 10.0],
            "start",
            "muted",
            &shorten(y_name, 60),
        )?;
        text(
            svg,
            [middle, top - 12.0],
            "middle",
            "heading",
            &self.panel.heading,
        )
    }

    /// Puts each label in the place around its point that covers least of the drawing.
    fn write_labels(&self, svg: &mut String) -> fmt::Result {
        if self.panel.labels.len() > MAX_LABELS {
            return Ok(());
        }
        let ink = self.inked_pixels();
        let mut taken: Vec<(Point, f64)> = Vec::new();
        for (point, label) in &self.panel.labels {
            let ([x, y], half) = (self.pixel(*point), text_width(label) / 2.0);
            let covers = |centre: Point, other: Point, other_half: Point| {
                (centre[0] - other[0]).abs() < half + other_half[0]
                    && (centre[1] - other[1]).abs() < 8.0 + other_half[1]
            };
            let fits = |centre: &Point| {
                let inside = |i: usize, half: f64| {
                    (half..self.size[i] - half).contains(&(centre[i] - self.corner[i]))
                };
                inside(0, half)
                    && inside(1, 8.0)
                    && taken
                        .iter()
                        .all(|&(other, reach)| !covers(*centre, other, [reach + 4.0, 8.0]))
            };
            let side = half + 9.0;
            let offsets = [
                [side, -13.0],
                [-side, -13.0],
                [side, 13.0],
                [-side, 13.0],
                [0.0, -18.0],
                [0.0, 18.0],
                [side + 3.0, 0.0],
                [-side - 3.0, 0.0],
            ];
            let places = offsets
                .into_iter()
                .map(|[dx, dy]| [x + dx, y + dy])
                .filter(fits);
            let hidden = |centre: &Point| {
                ink.iter()
                    .filter(|&&p| covers(*centre, p, [1.0, 1.0]))
                    .count()
            };
            if let Some(centre) = places.min_by_key(hidden) {
                taken.push((centre, half));
                for class in ["halo", ""] {
                    text(svg, [centre[0], centre[1] + 4.0], "middle", class, label)?;
                }
            }
        }
        Ok(())
    }

    /// Points along the axes and all that is drawn, a few pixels apart.
    fn inked_pixels(&self) -> Vec<Point> {
        let ([left, top], [x, y]) = (self.corner, self.pixel([0.0, 0.0]));
        let steps = |i: usize| (0..self.size[i] as u32).step_by(4).map(f64::from);
        let mut ink: Vec<_> = steps(0).map(|step| [left + step, y]).collect();
        ink.extend(steps(1).map(|step| [x, top + step]));
        for layer in self.panel.layers.iter().take(1000) {
            let pixels = self.pixels(layer);
            for pair in pixels.windows(2) {
                let (a, b) = (pair[0], pair[1]);
                let steps = ((b[0] - a[0]).hypot(b[1] - a[1]) / 4.0).ceil().min(200.0);
                let along = |step| [0, 1].map(|i| a[i] + (b[i] - a[i]) * f64::from(step) / steps);
                ink.extend((0..steps as u32).map(along));
            }
            if matches!(layer.shape, Shape::Marks(_) | Shape::Polygon) {
                let around =
                    |[x, y]: Point| [[x - 4.0, y], [x + 4.0, y], [x, y - 4.0], [x, y + 4.0]];
                ink.extend(pixels.into_iter().flat_map(around));
            }
        }
        ink
    }
}

fn write_layer(svg: &mut String, layer: &Layer, pixels: &[Point]) -> fmt::Result {
    let mut path = |class: &str, outline: Option<&str>| {
        write!(svg, r#"<path class="{class} {}" d=""#, layer.ink.class())?;
        for (index, [x, y]) in pixels.iter().enumerate() {
            let command = if index == 0 || outline.is_some() {
                'M'
            } else {
                'L'
            };
            write!(svg, "{command}{x:.1} {y:.1}{}", outline.unwrap_or(""))?;
        }
        writeln!(svg, r#""/>"#)
    };
    match layer.shape {
        Shape::Area => path("area", None),
        Shape::Stripe => path("stripe", None),
        Shape::Line => path("line", None),
        Shape::Polygon => {
            path("polygon", None)?;
            path("handle", Some("m-3 0a3 3 0 0 0 6 0a3 3 0 0 0-6 0"))
        }
        Shape::Marks(Mark::Ring) => path("ring", Some(Mark::Ring.outline())),
        Shape::Marks(mark) => path("mark", Some(mark.outline())),
    }
}

fn text(svg: &mut String, [x, y]: Point, anchor: &str, class: &str, content: &str) -> fmt::Result {
    if content.is_empty() {
        return Ok(());
    }
    let content = Escaped(content);
    writeln!(
        svg,
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" class="{class}">{content}</text>"#
    )
}

fn text_width(text: &str) -> f64 {
    CHARACTER * text.chars().count() as f64
}

fn shorten(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// Text that stays text in XML.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => f.write_char(' '),
            _ => f.write_char(c),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Panel, figure};

    #[test]
    fn text_stays_text() {
        let markup = "</text><b>&\u{0}";
        let mut panel = Panel::graph(markup, markup);
        panel.label([0.0, 0.0], markup);
        let svg = figure(markup, markup, &[panel]);
        assert!(svg.contains("&lt;/text&gt;&lt;b&gt;&amp; "));
        assert!(!svg.contains("<b>") && !svg.contains('\0'));
    }
}
