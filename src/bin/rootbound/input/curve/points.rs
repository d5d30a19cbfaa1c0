//! Control points, as people type them and as programs print them.

use super::fields::{self, Named};
use super::split::{complex_points, split_points};
use super::{ControlPoints, Drawing, Noted};
use crate::input::call::Call;
use crate::input::list::List;
use crate::input::literal::{self, complex_parts};
use crate::input::names::is_among;
use crate::input::span::{Parsed, Span};
use crate::input::statement::Statement;

const ONE_CURVE: &str = "all the lines are read as one curve; if they are several, give them one at a time, \
                         or under a header such as x0,y0,x1,y1";
const HEADER: &str = "the first row, 0 and 1, is read as a point; if it is a header, remove it";

/// No real curve is wrapped more deeply.
const MAX_WRAPPERS: usize = 16;

/// Points whose coordinates are well formed, but not yet evaluated.
pub(super) struct Points<'a>(List<'a>);

impl<'a> Points<'a> {
    pub(super) fn new(round: bool) -> Self {
        Self(List::new(round))
    }

    pub(super) fn len(&self) -> usize {
        self.0.len() / 2
    }

    pub(super) fn evaluate(self, place: Span<'_>) -> Parsed<ControlPoints> {
        if self.len() == 0 {
            return place.fail("there are no control points");
        }
        let mut values = self.0.evaluate()?.into_iter();
        Ok(std::iter::from_fn(|| Some([values.next()?, values.next()?])).collect())
    }

    pub(super) fn push_coordinates(
        &mut self,
        coordinates: [Span<'a>; 2],
        separator: u8,
    ) -> Parsed<()> {
        coordinates
            .into_iter()
            .try_for_each(|cell| self.0.push(cell, separator))
    }

    pub(super) fn push_named(&mut self, points: Vec<Named<'a>>, separator: u8) -> Parsed<()> {
        let is_complex = points
            .iter()
            .any(|point| matches!(point, Named::Point(point) if complex_parts(*point).is_some()));
        points.into_iter().try_for_each(|point| match point {
            Named::Point(point) if is_complex => self.push_complex(point),
            Named::Point(point) => self.push(point),
            Named::Coordinates(coordinates) => self.push_coordinates(coordinates, separator),
        })
    }

    fn push_complex(&mut self, point: Span<'a>) -> Parsed<()> {
        match complex_parts(point) {
            Some(parts) => parts
                .iter()
                .try_for_each(|part| self.0.push_text(part, point)),
            None => self
                .0
                .push(point, b' ')
                .and_then(|()| self.0.push_text("0", point)),
        }
    }

    /// Adds `1,2`, `(1, 2)`, `Point::new(1, 2)`, `array([1, 2])` or `{x: 1, y: 2}`.
    fn push(&mut self, point: Span<'a>) -> Parsed<()> {
        let inner = match Call::new(point) {
            Some(call) if is_point_type(call.name) => call.arguments,
            Some(call) if call.is_array() => call.array_contents()?.0,
            Some(call) => return call.refuse_unknown("a point as (x, y)"),
            None => point,
        };
        let inner = inner
            .bracketed()
            .map_or(inner, |(_, inner)| inner.trim_separators());
        if let Some(fields) = fields::fields(inner) {
            let unknown = || {
                point.fault(format!(
                    "a control point has the fields x and y and no others, unlike {point}"
                ))
            };
            return self.push_coordinates(fields::coordinates(&fields).ok_or_else(unknown)?, b',');
        }
        let (separator, cells) = coordinates(inner);
        match cells[..] {
            [x, y] => self.push_coordinates([x, y], separator),
            _ => point.fail(format!(
                "a control point has two coordinates, but {point} has {}; \
                 write points as `x,y x,y`, and decimals with a point",
                cells.len()
            )),
        }
    }

    /// Adds the points of `x: [0, 1], y: [2, 3]`.
    fn push_columns(&mut self, columns: [Span<'a>; 2]) -> Parsed<()> {
        let [xs, ys] = columns.map(|column| {
            let list = Call::new(column)
                .filter(Call::is_array)
                .map_or(column, |call| call.arguments);
            coordinates(
                list.bracketed()
                    .map_or(list, |(_, inner)| inner.trim_separators()),
            )
            .1
        });
        if xs.len() != ys.len() {
            return columns[1].fail(format!(
                "there are {} values of x, but {} of y",
                xs.len(),
                ys.len()
            ));
        }
        xs.into_iter()
            .zip(ys)
            .try_for_each(|(x, y)| self.push_coordinates([x, y], b','))
    }

    /// Adds points that only separators set apart, and returns a note if they have another reading.
    fn push_all(&mut self, text: Span<'a>, in_brackets: bool) -> Parsed<Option<&'static str>> {
        if let Some(points) = complex_points(text) {
            return points
                .into_iter()
                .try_for_each(|point| self.push_complex(point))
                .map(|()| None);
        }
        let mut points = split_points(text);
        let is_scalar = |cell: &Span<'_>| {
            literal::is_number(*cell) && !cell.text.contains([',', ';', ' ', '\t', '\n', '['])
        };
        let (separator, cells) = coordinates(text);
        if cells.len() > 2
            && separator != b';'
            && cells.iter().all(is_scalar)
            && (in_brackets || !text.text.contains('\n'))
        {
            let widths: Vec<_> = text
                .split(b'\n')
                .map(|line| coordinates(line.trim_separators()).1.len())
                .collect();
            let is_matrix = widths.len() > 1
                && widths.iter().all(|&width| width == widths[0])
                && (widths[0] == 3 || separator != b',' && widths[0] != 2);
            // Spaces after only some commas group the numbers, as in `0,0,0, 1,1,1`.
            let groups: Vec<_> = cells
                .chunk_by(|a, b| b.offset == a.range().end + 1)
                .map(<[_]>::len)
                .collect();
            let is_grouped =
                separator == b',' && groups.iter().any(|&size| size > 1 && size % 2 == 1);
            if cells.len() % 2 == 0 && !is_matrix && !is_grouped {
                return cells
                    .chunks(2)
                    .try_for_each(|xy| self.push_coordinates([xy[0], xy[1]], separator))
                    .map(|()| None);
            }
            if is_matrix {
                points = text.split(b'\n').map(Span::trim_separators).collect();
            }
        }
        // Several points on a line, or blocks of lines.
        let mut has_groups = false;
        for (index, &point) in points.iter().enumerate() {
            if point.find_outer(b'\n').is_some() {
                return point.fail("this line has one coordinate, and the other is empty");
            }
            self.push(point)?;
            let gap = points
                .get(index + 1)
                .map(|next| &text.text[point.range().end - text.offset..next.offset - text.offset]);
            has_groups |= gap.is_some_and(|gap| gap.matches('\n').count() != 1);
        }
        let first_line = text
            .split(b'\n')
            .next()
            .filter(|line| !in_brackets && line.text.len() < text.text.len());
        Ok(first_line.and_then(|line| {
            let is_header = coordinates(line)
                .1
                .iter()
                .map(|cell| cell.unquote().text)
                .eq(["0", "1"]);
            has_groups
                .then_some(ONE_CURVE)
                .or(is_header.then_some(HEADER))
        }))
    }
}

/// The separator within a point, and the cells that it separates.
fn coordinates(point: Span<'_>) -> (u8, Vec<Span<'_>>) {
    let has = |separator: &u8| point.find_outer(*separator).is_some();
    let has_commas = point.text.contains(", ") || point.text.contains(",\n");
    let separator = (*b";\t,")
        .into_iter()
        .filter(|&byte| byte != b'\t' || !has_commas)
        .find(has)
        .unwrap_or(b' ');
    (separator, point.split(separator).collect())
}

fn is_point_type(name: &str) -> bool {
    let stem = name
        .trim_end_matches("Make")
        .split(|c: char| c.is_ascii_digit())
        .next()
        .unwrap_or_default();
    let points = "p pt v point pointf qpoint qpointf cgpoint nspoint skpoint vec dvec imvec vector createvector \
                  coord coordinate offset float double complex xy";
    is_among(stem, points)
}

/// Whether this names a Bézier curve, and how many control points it has if it says.
fn curve_type(call: &Call<'_>) -> Option<Option<usize>> {
    // Java writes `CubicCurve2D.Double`.
    let name = if matches!(call.name, "Double" | "Float") {
        call.module
    } else {
        call.name
    };
    let name = name.to_ascii_lowercase().replace('_', "");
    let mut stem = name.trim_end_matches("2d");
    for part in ["segment", "curve", "bezier", "bez"] {
        stem = stem.strip_suffix(part).unwrap_or(stem);
    }
    match stem {
        "line" => Some(Some(2)),
        "quad" | "quadratic" => Some(Some(3)),
        "cubic" => Some(Some(4)),
        // `bezier.Curve` takes a row of x and a row of y.
        "" if name.contains("bez") => Some(None),
        _ => (stem == "bernsteinpolynomial").then_some(None),
    }
}

pub(super) fn read(text: Span<'_>, round: bool) -> Parsed<Noted> {
    text.check_brackets()?;
    let text = text.trim_separators().unquote();
    let statement = Statement::new(text);
    let is_record = fields::fields(text).is_some_and(|fields| fields.len() > 1);
    let mut inner = if is_record {
        text
    } else {
        statement.body.trim_separators()
    };
    let (mut points, mut in_brackets, mut named) = (Points::new(round), false, None);
    let mut is_easing = false;
    for _ in 0..MAX_WRAPPERS {
        let list = inner.skip(usize::from(inner.text.starts_with("&[")));
        let only_field = fields::fields(inner)
            .filter(|fields| fields.len() == 1)
            .map(|fields| fields[0]);
        inner = match (Call::new(list), list.bracketed(), only_field) {
            (.., Some((key, value)))
                if is_among(key.text, "points coefficients control_points controlPoints") =>
            {
                value
            }
            (Some(call), ..) if call.name == "cubic-bezier" => {
                (is_easing, named) = (true, Some((call, Some(4))));
                call.arguments
            }
            (Some(call), ..) if curve_type(&call).is_some() => {
                named = Some((call, curve_type(&call).flatten()));
                call.arguments
            }
            (Some(call), ..) if call.is_array() => call.array_contents()?.0,
            // `new Point[] { … }`.
            (Some(call), ..)
                if call.callee.text.contains("[]") || call.callee.text.contains('<') =>
            {
                call.arguments
            }
            (Some(call), ..) if !is_point_type(call.name) => {
                return call.refuse_unknown("the control points");
            }
            (None, Some((_, contents)), _) => contents.trim_separators(),
            _ => break,
        };
        in_brackets = true;
    }
    // CSS leaves out the ends, which are (0, 0) and (1, 1).
    let add_end = |points: &mut Points<'_>, end| {
        let end = Span::new(end);
        if is_easing {
            points.push_coordinates([end, end], b',')
        } else {
            Ok(())
        }
    };
    add_end(&mut points, "0")?;
    let mut note = None;
    match fields::fields(inner) {
        Some(fields) => match fields::coordinates(&fields) {
            Some(columns) => points.push_columns(columns)?,
            None => points.push_named(fields::in_order(&fields, inner)?, b',')?,
        },
        None if inner.text.is_empty() => {}
        None => note = points.push_all(inner, in_brackets)?,
    }
    add_end(&mut points, "1")?;
    let count = points.len();
    match named {
        Some((call, Some(needed))) if needed != count => {
            return call.callee.fail(format!(
                "{} has {needed} planar control points, but these are {count}",
                call.callee
            ));
        }
        Some((call, None)) if count == 6 && !inner.text.contains(['(', '[', '{']) => {
            return call
                .callee
                .fail("twelve numbers may be a cubic in space; write planar points as (x, y)");
        }
        _ => statement.check_length(&[count, 2 * count, 2])?,
    }
    Ok((
        Drawing::Curves(vec![points.evaluate(text)?]),
        note.map(String::from).into_iter().collect(),
    ))
}
