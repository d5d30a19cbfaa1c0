//! The elements that draw an outline.

use super::{attribute, place, unsupported};
use crate::Rational;
use crate::expression::{Excerpt, Parsed};
use crate::path::Path;
use crate::path::data::{Reader, next_number};
use crate::path::pen::Pen;
use roxmltree::Node;

/// A length in user units, of which an inch has 96.
fn length(text: Excerpt<'_>, reader: &mut Reader) -> Parsed<Rational> {
    let mut rest = text.trim_start();
    let number = reader.number(next_number(&mut rest, "a length")?)?;
    let (units, per) = match rest.text.trim_ascii_end() {
        "" | "px" => return Ok(number),
        "in" => (96, 1),
        "cm" => (9600, 254),
        "mm" => (960, 254),
        "pt" => (96, 72),
        "pc" => (96, 6),
        _ => {
            let message = format!("the unit {rest} is not supported; give a plain number");
            return Err(rest.syntax("an absolute unit", message));
        }
    };
    Ok(number * Rational::new(units, per).map_err(|cause| text.error(cause))?)
}

/// The attributes of these names, with 0 for one that is absent.
pub(super) fn lengths<const N: usize>(
    node: Node<'_, '_>,
    names: [&str; N],
    reader: &mut Reader,
) -> Parsed<[Rational; N]> {
    let mut values = [Rational::ZERO; N];
    for (value, name) in values.iter_mut().zip(names) {
        *value = attribute(node, name, |text| length(text, reader))?.unwrap_or_default();
    }
    Ok(values)
}

pub(super) fn outline(node: Node<'_, '_>, reader: &mut Reader) -> Parsed<Path> {
    let (corners, is_closed) = match node.tag_name().name() {
        "path" => return Ok(attribute(node, "d", |data| reader.path(data))?.unwrap_or_default()),
        "line" => (
            lengths(node, ["x1", "y1", "x2", "y2"], reader)?.into(),
            false,
        ),
        "rect" => (rectangle(node, reader)?, true),
        name @ ("polyline" | "polygon") => {
            let numbers = attribute(node, "points", |list| reader.numbers(list))?;
            (numbers.unwrap_or_default(), name == "polygon")
        }
        "circle" | "ellipse" => {
            return Err(unsupported(
                node,
                "this is not a polynomial curve; convert it to cubics first",
            ));
        }
        _ => {
            return Err(unsupported(
                node,
                "this element is not supported; convert it to a path, or remove it",
            ));
        }
    };
    if corners.len() % 2 == 1 {
        return Err(unsupported(
            node,
            "the last of its points has only one coordinate",
        ));
    }
    let mut pen = Pen::default();
    let letters = std::iter::once(b'M').chain(std::iter::repeat(b'L'));
    let mut commands = letters
        .zip(corners.chunks(2))
        .chain(is_closed.then_some((b'Z', &[][..])));
    commands
        .try_for_each(|(letter, point)| pen.draw(letter, point))
        .map_err(|cause| place(node).error(cause))?;
    Ok(pen.finish())
}

/// The coordinates of the corners, in the order that SVG draws them.
fn rectangle(node: Node<'_, '_>, reader: &mut Reader) -> Parsed<Vec<Rational>> {
    let [x, y, width, height, rx, ry] =
        lengths(node, ["x", "y", "width", "height", "rx", "ry"], reader)?;
    // A radius that is absent takes the value of the other, and one that is 0 keeps the corner.
    let is_square = |radius: &Rational, name| radius.is_zero() && node.has_attribute(name);
    if !(rx.is_zero() && ry.is_zero() || is_square(&rx, "rx") || is_square(&ry, "ry")) {
        return Err(unsupported(
            node,
            "round corners are arcs, not polynomial curves; convert them to cubics first",
        ));
    }
    if width.sign().is_lt() || height.sign().is_lt() {
        return Err(unsupported(node, "its width or height is negative"));
    }
    if width.is_zero() || height.is_zero() {
        return Ok(Vec::new());
    }
    let (right, bottom) = (&x + width, &y + height);
    Ok([&x, &y, &right, &y, &right, &bottom, &x, &bottom]
        .map(Rational::clone)
        .into())
}
