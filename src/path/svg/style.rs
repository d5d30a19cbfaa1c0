//! The properties that hide an element, move it, or change what is seen of it.

use super::{SvgDocument, unsupported};
use crate::expression::Parsed;
use roxmltree::Node;

/// CSS can set these in place of the attributes that are read.
const GEOMETRY: &str = "transform translate rotate scale offset-path d x y width height rx ry";

const EFFECTS: &str = "clip-path mask filter marker marker-start marker-mid marker-end visibility";

fn among(name: &str, names: &'static str) -> Option<&'static str> {
    names
        .split(' ')
        .find(|known| known.eq_ignore_ascii_case(name))
}

/// The `name: value` pairs of a `style` attribute or of a whole sheet.
fn declarations(css: &str) -> impl Iterator<Item = (&str, &str)> {
    css.split([';', '{', '}']).filter_map(|declaration| {
        let (name, value) = declaration
            .rsplit("*/")
            .find(|part| part.contains(':'))?
            .split_once(':')?;
        Some((name.trim(), value.split(['!', '/']).next()?.trim()))
    })
}

/// Refuses a property that changes the geometry, and remarks on one that changes only the picture.
fn check(
    node: Node<'_, '_>,
    (name, value): (&str, &str),
    is_css: bool,
    document: &mut SvgDocument,
) -> Parsed<()> {
    if matches!(value, "none" | "visible" | "inherit") {
        return Ok(());
    }
    // The size of the root element is that of the window on the drawing.
    let is_window = node.has_tag_name("svg") && matches!(name, "width" | "height");
    let geometry = among(name, GEOMETRY).filter(|_| is_css && !is_window);
    if let Some(name) = geometry.or_else(|| among(name, "transform-origin transform-box")) {
        let why = format!("the CSS property `{name}` is not supported; write plain attributes");
        return Err(unsupported(node, &why));
    }
    if let Some(name) = among(name, EFFECTS) {
        document.remark(format!("`{name}` is left out: the outlines are read whole"));
    }
    Ok(())
}

/// Selectors are not matched, so a sheet is refused for what it might do to any element.
pub(super) fn check_sheet(node: Node<'_, '_>, document: &mut SvgDocument) -> Parsed<()> {
    if node.tag_name().name() != "style" {
        return Ok(());
    }
    let texts = node
        .children()
        .filter(Node::is_text)
        .filter_map(|child| child.text());
    for property in texts.flat_map(declarations) {
        if property == ("display", "none") {
            document
                .remark("`display` in a style sheet is left out: what it hides is read too".into());
        }
        check(node, property, true, document)?;
    }
    Ok(())
}

pub(super) fn is_displayed(node: Node<'_, '_>, document: &mut SvgDocument) -> Parsed<bool> {
    let css = || declarations(node.attribute("style").unwrap_or_default());
    let display = css().filter(|(name, _)| *name == "display").last();
    if display
        .map(|(_, value)| value)
        .or(node.attribute("display"))
        == Some("none")
    {
        document.remark("elements with `display: none` are left out".into());
        return Ok(false);
    }
    for found in node
        .attributes()
        .filter(|found| found.namespace().is_none())
    {
        check(node, (found.name(), found.value()), false, document)?;
    }
    css().try_for_each(|property| check(node, property, true, document))?;
    Ok(true)
}
