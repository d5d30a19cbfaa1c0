//! Any text as an SVG document.

use crate::grammars::assert_connected;
use crate::numbers::has_slow_exponent;
use rootbound::SvgDocument;

/// Contours hold together under every transform, a mirror around the whole drawing mirrors every
/// control point, and errors lie in the text.
pub fn svg(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    if has_slow_exponent(&text) {
        return;
    }
    let document = match SvgDocument::parse(&text) {
        Ok(document) => document,
        Err(error) => return assert!(text.get(error.span()).is_some()),
    };
    document.paths().iter().for_each(assert_connected);
    match document.fill_rules() {
        Ok(rules) => assert_eq!(rules.len(), document.paths().len()),
        Err(error) => assert!(text.get(error.span()).is_some()),
    }
    let mirrored = SvgDocument::parse(&format!("<g transform='matrix(0 1 1 0 0 0)'>{text}</g>"));
    // An inner `svg` element has a position, and a prolog cannot stand within an element.
    if let Some(mirrored) = mirrored.ok().filter(|_| !text.contains("svg")) {
        let points = |document: &SvgDocument| -> Vec<_> {
            let segments = document.paths().iter().flat_map(|path| path.segments());
            let curves = segments.map(|segment| segment.to_rational_bezier());
            curves.flat_map(|curve| curve.points().to_vec()).collect()
        };
        let swapped: Vec<_> = points(&mirrored).into_iter().map(|[x, y]| [y, x]).collect();
        assert_eq!(swapped, points(&document));
    }
}
