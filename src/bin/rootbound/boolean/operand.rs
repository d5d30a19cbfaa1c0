//! What an operand of a boolean operation fills.

use super::args::Options;
use super::document::Frame;
use crate::console::{Console, Stop};
use crate::input::{self, Artwork};
use crate::planar;
use rootbound::{FillRule, Path, Result};
use std::borrow::Cow;
use std::path::Path as FileName;

/// A path with the rule that fills it.
pub(super) type Element = (Path, FillRule);

/// The union of its elements.
pub(super) struct Operand {
    pub(super) name: String,
    pub(super) elements: Vec<Element>,
    /// Of an SVG document.
    pub(super) frame: Option<Frame>,
}

/// Where an operand is written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source<'a> {
    Text(&'a str),
    File(&'a FileName),
}

impl<'a> Source<'a> {
    pub(super) fn new(word: &'a str) -> Self {
        if word == "-" || planar::names_svg_file(word) {
            Self::File(FileName::new(word))
        } else {
            Self::Text(word)
        }
    }
}

pub(super) fn read_all(
    sources: &[Source<'_>],
    options: &Options,
    console: &mut Console,
) -> Result<Vec<Operand>, Stop> {
    let piped = Source::new("-");
    if sources.iter().filter(|&&source| source == piped).count() > 1 {
        return Err(Stop::refused("only one operand can be standard input"));
    }
    let operands = sources.iter().zip(1..).map(|(&source, number)| {
        let name = match source {
            Source::File(file) if source != piped => file.display().to_string(),
            _ if sources.len() == 1 => "the operand".into(),
            _ => format!("operand {number}"),
        };
        read(name, source, options, console)
    });
    operands.collect()
}

fn read(
    name: String,
    source: Source<'_>,
    options: &Options,
    console: &mut Console,
) -> Result<Operand, Stop> {
    let (round, fill) = (options.common.round, options.fill.map(FillRule::from));
    let artwork = match source {
        Source::Text(text) => input::artwork(text.as_bytes(), round),
        Source::File(file) => input::artwork(console.open(file)?, round),
    };
    let (elements, frame) = match artwork.map_err(|error| Stop::in_argument(&name, &error))? {
        Artwork::Data(path) => (vec![(path, fill.unwrap_or_default())], None),
        Artwork::Document(document, rules) => {
            for remark in document.fill_remarks() {
                console.note(format_args!("{name}: {remark}"));
            }
            let filled = document.paths().iter().zip(rules);
            let filled = filled
                .filter_map(|(path, rule)| rule.map(|rule| (path.clone(), fill.unwrap_or(rule))));
            (filled.collect(), Some(Frame::of(&document)))
        }
    };
    if elements.iter().all(|(path, _)| path.contours().is_empty()) {
        console.note(format_args!("{name} is empty"));
    }
    Ok(Operand {
        name,
        elements,
        frame,
    })
}

/// A path that fills the same points under `wanted`: once simplified, it does so under either rule.
pub(super) fn under(wanted: FillRule, (path, rule): &Element) -> Result<Cow<'_, Path>> {
    if *rule == wanted {
        return Ok(Cow::Borrowed(path));
    }
    path.simplify(*rule).map(Cow::Owned)
}

pub(super) fn union<'a>(elements: impl Iterator<Item = &'a Element>) -> Result<Path> {
    let mut elements = elements.peekable();
    let rule = elements.peek().map_or(FillRule::NonZero, |first| first.1);
    let paths = elements.map(|element| under(rule, element));
    let paths = paths.collect::<Result<Vec<_>>>()?;
    Path::union_all(paths.iter().map(Cow::as_ref), rule)
}

impl Operand {
    /// All of it as one path.
    pub(super) fn merged(&self) -> Result<Cow<'_, Element>> {
        Ok(match &self.elements[..] {
            [only] => Cow::Borrowed(only),
            several => Cow::Owned((union(several.iter())?, FillRule::NonZero)),
        })
    }
}
