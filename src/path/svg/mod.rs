//! SVG documents: the outlines that their elements draw.

mod paint;
mod shape;
mod style;
mod transform;
mod xml;

use super::Path;
use super::data::Reader;
use crate::expression::{Excerpt, Parsed};
use crate::{FillRule, Limit, ParseError};
use paint::{Paint, Sheet};
use roxmltree::Node;
use std::collections::HashMap;
use transform::Transform;

/// The outlines that an SVG document draws, exactly, in the user units of its root element.
///
/// | in the document | treatment |
/// |---|---|
/// | `path`, `line`, `polyline`, `polygon`, `rect`, `circle`, `ellipse` | one [`Path`] each |
/// | `g`, `a`, `use`, `transform` | followed |
/// | `defs`, gradients, metadata, other namespaces | draw nothing |
/// | what is hidden by `display`; clipping, masks, filters, markers | left out, with a [remark](Self::remarks) |
/// | text, images, animation, an inner `viewBox` | refused by name |
/// | a rotation or skew with an irrational matrix; `%` and `em`; geometry set in CSS | refused by name |
///
/// Nothing is fetched, and entities are expanded only within [`Limit::Memory`].
///
/// ```
/// let svg = r#"<svg><rect width="2" height="1" transform="translate(0.1) rotate(90)"/></svg>"#;
/// let document = rootbound::SvgDocument::parse(svg)?;
/// assert_eq!(document.paths(), ["M.1 0 v2 h-1 v-2 z".parse()?]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SvgDocument {
    paths: Vec<Path>,
    remarks: Vec<String>,
    fill_rules: Vec<Option<FillRule>>,
    fill_remarks: Vec<String>,
    /// The first reason why the fills are not known. The outlines may still be of use.
    fill_fault: Option<ParseError>,
    root_attributes: Vec<[String; 2]>,
}

impl SvgDocument {
    /// Parses a document, or a single element such as `<path d="…"/>`.
    ///
    /// # Errors
    /// A fault of XML or of SVG, something that is not supported, or a [`Limit`].
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        read(text, false)
    }

    /// The same, with each number standing for the nearest `f64`. The sine and cosine of any
    /// rotation are rounded too, and what follows is exact.
    ///
    /// # Errors
    /// As for [`Self::parse`].
    pub fn parse_rounded(text: &str) -> Result<Self, ParseError> {
        read(text, true)
    }

    /// The paths that have a segment, in the order drawn.
    #[must_use]
    pub fn paths(&self) -> &[Path] {
        &self.paths
    }

    /// Each way in which the picture differs from its paths, once, in words for the user.
    #[must_use]
    pub fn remarks(&self) -> &[String] {
        &self.remarks
    }

    /// For each of the [`paths`](Self::paths), the rule by which it is filled. It is `None` for one
    /// that is hidden, or whose fill is `none` or wholly transparent.
    ///
    /// Properties are inherited, and read from attributes, from `style`, and from the rules of style
    /// sheets whose selector is `*` or one tag, class or id.
    ///
    /// ```
    /// use rootbound::{FillRule, SvgDocument};
    /// let svg = r#"<g fill-rule="evenodd"><circle r="2"/><circle r="3" fill="none"/></g>"#;
    /// assert_eq!(SvgDocument::parse(svg)?.fill_rules()?, [Some(FillRule::EvenOdd), None]);
    /// # Ok::<(), rootbound::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// A value that is not understood, or another rule of a style sheet that might change the answer.
    pub fn fill_rules(&self) -> Result<&[Option<FillRule>], ParseError> {
        self.fill_fault.clone().map_or(Ok(&self.fill_rules), Err)
    }

    /// Each way in which the picture differs from all that its paths fill under the
    /// [`fill_rules`](Self::fill_rules), such as by its strokes.
    #[must_use]
    pub fn fill_remarks(&self) -> &[String] {
        &self.fill_remarks
    }

    /// An attribute of the root `svg` element as it is written, such as `viewBox`.
    #[must_use]
    pub fn root_attribute(&self, name: &str) -> Option<&str> {
        let mut attributes = self.root_attributes.iter();
        attributes.find_map(|[key, value]| (key == name).then_some(&**value))
    }

    /// For what holds of the outlines and of the fills.
    fn remark(&mut self, remark: &str) {
        add_once(&mut self.remarks, remark);
        add_once(&mut self.fill_remarks, remark);
    }
}

fn add_once(remarks: &mut Vec<String>, remark: &str) {
    if !remarks.iter().any(|known| known == remark) {
        remarks.push(remark.into());
    }
}

/// Elements that are drawn only where something refers to them, or never.
const NOT_DRAWN: &str = "defs symbol title desc metadata style view linearGradient radialGradient \
                         pattern clipPath mask marker filter font font-face color-profile cursor";

fn is_svg(node: Node<'_, '_>) -> bool {
    let namespace = node.tag_name().namespace();
    node.is_element() && namespace.is_none_or(|name| name == "http://www.w3.org/2000/svg")
}

/// The start of an element's tag, to make an error with.
fn place<'a>(node: Node<'_, 'a>) -> Excerpt<'a> {
    let tag = Excerpt::new(node.document().input_text()).skip(node.range().start);
    tag.take(
        tag.text
            .find([' ', '\t', '\n', '\r', '>', '/'])
            .unwrap_or(0),
    )
}

fn unsupported(node: Node<'_, '_>, what: &str) -> ParseError {
    let message = format!("<{}>: {what}", node.tag_name().name());
    place(node).syntax("SVG that is supported", message)
}

/// Parses an attribute if it is there, and places a fault of it in the document.
fn attribute<T>(
    node: Node<'_, '_>,
    name: &str,
    parse: impl FnOnce(Excerpt<'_>) -> Parsed<T>,
) -> Parsed<Option<T>> {
    let mut attributes = node.attributes();
    let Some(found) = attributes.find(|a| a.name() == name && a.namespace().is_none()) else {
        return Ok(None);
    };
    parse(Excerpt::new(found.value()))
        .map(Some)
        .map_err(|error| {
            // Where an entity or a line end was replaced, offsets in the value mean nothing.
            let (range, whole) = (
                found.range_value(),
                Excerpt::new(node.document().input_text()),
            );
            let start = range.start + error.span().start;
            let is_placed =
                range.len() == found.value().len() && whole.text.is_char_boundary(start);
            let at = if is_placed {
                whole.skip(start).take(0)
            } else {
                place(node)
            };
            at.explained(
                error.cause(),
                format_args!("in `{name}`: {}", error.message()),
            )
        })
}

fn read(text: &str, round: bool) -> Parsed<SvgDocument> {
    let xml = xml::parse(text)?;
    let root = xml.root_element();
    if !is_svg(root) {
        return Err(unsupported(root, "this is not SVG"));
    }
    let mut walk = Walk {
        document: SvgDocument::default(),
        reader: Reader::new(round),
        ids: HashMap::new(),
        sheet: Sheet::default(),
        first_colour: None,
        pending: vec![(root, Transform::identity(), Paint::initial(), 0)],
        bytes_read: 0,
    };
    for node in xml.descendants().filter(|&node| is_svg(node)) {
        style::check_sheet(node, &mut walk.document)?;
        if let Err(fault) = walk.sheet.read(node) {
            walk.document.fill_fault.get_or_insert(fault);
        }
        if let Some(id) = node.attribute("id") {
            walk.ids.entry(id).or_insert(node);
        }
    }
    if walk.sheet.has_skipped_colours {
        let remark =
            "colours that a style sheet sets by a complex or conditional rule are left out";
        add_once(&mut walk.document.fill_remarks, remark);
    }
    while let Some((node, outer, paint, depth)) = walk.pending.pop() {
        walk.visit(node, &outer, paint, depth)?;
    }
    let attributes = root.attributes().filter(|a| a.namespace().is_none());
    let attributes = attributes.filter(|_| root.tag_name().name() == "svg");
    walk.document.root_attributes = attributes
        .map(|found| [found.name(), found.value()].map(String::from))
        .collect();
    Ok(walk.document)
}

struct Walk<'a, 'input> {
    document: SvgDocument,
    reader: Reader,
    ids: HashMap<&'a str, Node<'a, 'input>>,
    sheet: Sheet,
    first_colour: Option<u64>,
    /// The elements yet to draw, last first, each with the transform and the paint around it, and
    /// its depth.
    pending: Vec<(Node<'a, 'input>, Transform, Paint, usize)>,
    /// Grows each time that `use` draws an element again.
    bytes_read: usize,
}

impl<'a, 'input> Walk<'a, 'input> {
    fn visit(
        &mut self,
        node: Node<'a, 'input>,
        outer: &Transform,
        paint: Paint,
        depth: usize,
    ) -> Parsed<()> {
        place(node).check(Limit::Nesting, depth as f64)?;
        let values = node.attributes().map(|found| 8 + found.value().len());
        self.bytes_read += values.sum::<usize>() + 256 * (1 + node.children().count());
        place(node).check(Limit::Memory, self.bytes_read as f64)?;
        if !style::is_displayed(node, &mut self.document)? {
            return Ok(());
        }
        let (reader, paint) = (&mut self.reader, paint.of(node, &self.sheet));
        let transform = attribute(node, "transform", |list| outer.then_list(list, reader))?;
        let mut transform = transform.unwrap_or_else(|| outer.clone());
        let name = node.tag_name().name();
        let is_root = node == node.document().root_element();
        if matches!(name, "use" | "svg") && !is_root {
            let offset = shape::lengths(node, ["x", "y"], reader)?;
            transform = transform.then(&Transform::translation(offset), place(node), reader)?;
        }
        let is_drawn = |child: &Node<'_, '_>| {
            is_svg(*child)
                && !NOT_DRAWN
                    .split(' ')
                    .any(|name| name == child.tag_name().name())
        };
        let mut inner: Vec<_> = node.children().filter(is_drawn).collect();
        match name {
            "svg" | "symbol" if node.has_attribute("viewBox") && !is_root => {
                return Err(unsupported(node, "an inner viewBox is not supported"));
            }
            "svg" | "symbol" | "g" | "a" => {}
            "use" => inner.push(target(node, &self.ids)?),
            _ => {
                let mut path = shape::outline(node, reader)?;
                transform.apply(&mut path, place(node), reader)?;
                if !path.contours.is_empty() {
                    self.add(path, &paint, node);
                }
            }
        }
        let bits = inner.len() as u64 * transform.bit_size();
        self.reader.charge(bits, 0, place(node))?;
        let inner = inner.into_iter().rev();
        self.pending
            .extend(inner.map(|child| (child, transform.clone(), paint, depth + 1)));
        Ok(())
    }

    fn add(&mut self, path: Path, paint: &Paint, node: Node<'_, '_>) {
        let document = &mut self.document;
        let fill = paint.fill(node).unwrap_or_else(|fault| {
            document.fill_fault.get_or_insert(fault);
            None
        });
        document.paths.push(path);
        document.fill_rules.push(fill.map(|(rule, _)| rule));
        let remarks = &mut document.fill_remarks;
        if paint.is_stroked() {
            add_once(remarks, "strokes are left out: only what is filled counts");
        }
        match fill {
            None => add_once(remarks, "elements that fill nothing are left out"),
            Some((_, colour)) if colour != *self.first_colour.get_or_insert(colour) => {
                add_once(remarks, "the fills differ in colour; all count, white too");
            }
            Some(_) => {}
        }
    }
}

/// The element that a `use` draws.
fn target<'a, 'input>(
    node: Node<'a, 'input>,
    ids: &HashMap<&str, Node<'a, 'input>>,
) -> Parsed<Node<'a, 'input>> {
    let links = node.attributes().filter(|found| found.name() == "href");
    // `href` wins over `xlink:href`.
    let link = links.min_by_key(|link| link.namespace().is_some());
    let target = link.and_then(|link| ids.get(link.value().trim().strip_prefix('#')?));
    let why = "it refers to no element of this document, and nothing is fetched";
    target.copied().ok_or_else(|| unsupported(node, why))
}
