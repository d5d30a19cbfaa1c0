//! Whole outlines: measures, crossings, boolean operations and SVG documents.

use crate::{Case, Part, Random};
use rootbound::{FillRule, Path, Result};

pub const PARTS: &[Part] = &[
    ("paths", 20, paths),
    ("booleans", 20, booleans),
    #[cfg(feature = "std")]
    ("svg", 10, svg),
];

/// Path data of one closed contour. The unit is a power of ten, such as `e-310`.
fn data(random: &mut Random, unit: &str) -> String {
    // On a coarse grid, segments touch and overlap.
    let steps = random.pick(&[4, 4, 1000]);
    let mut text = String::new();
    for index in 0..random.count(3, 5) {
        let commands = [
            "L#,#",
            "L#,#",
            "Q#,# #,#",
            "C#,# #,# #,#",
            "A#,# 0 0 1 #,#",
            "A#,# 33 1 0 #,#",
        ];
        let command = if index == 0 {
            "M#,#"
        } else {
            random.pick(&commands)
        };
        text.extend(command.chars().map(|letter| match letter {
            '#' => format!(
                "{}{unit}",
                f64::from(10 * random.between(0, steps)) / f64::from(steps)
            ),
            _ => letter.into(),
        }));
    }
    text + "Z"
}

/// Two paths of one size, with exact or with rounded numbers.
fn pair(case: &Case, random: &mut Random) -> Result<[Path; 2]> {
    let unit = random.pick(&["", "", "", "", "", "e-3", "e-3", "e20", "e-310", "e300"]);
    let parse = random.pick(&[Path::parse, Path::parse_rounded]);
    let texts = [data(random, unit), data(random, unit)];
    show!(case: texts);
    let [a, b] = texts.map(|text| parse(&text).map_err(|error| error.cause()));
    Ok([a?, b?])
}

fn paths(case: &Case, random: &mut Random) -> Result<()> {
    let [a, b] = pair(case, random)?;
    let point = b.bounding_box()?.map(|range| range.mid());
    show!(case:
        a.to_svg(), a.to_cubics(1)?.to_svg(), a.area(), a.length(), a.orientation(),
        a.bounding_box(), a.winding(point), a.contains(point, FillRule::EvenOdd), a.nearest(point),
        a.self_intersections(), a.intersect(&b),
    );
    Ok(())
}

fn booleans(case: &Case, random: &mut Random) -> Result<()> {
    let [a, b] = pair(case, random)?;
    let rule = random.pick(&[FillRule::NonZero, FillRule::EvenOdd]);
    let operation = random.pick(&[Path::union, Path::intersection, Path::difference, Path::xor]);
    let result = operation(&a, &b, rule)?;
    // The result runs along its operands to within a rounding, which is the hardest input.
    show!(case: result, result.to_svg(), a.shapes(rule), Path::union_all([&result, &b], rule));
    Ok(())
}

#[cfg(feature = "std")]
fn svg(case: &Case, random: &mut Random) -> Result<()> {
    let text = random.fill(
        "<svg><g transform='rotate(#e2 # #) matrix(1 0 # 1 # 0) scale(# -#)'><ellipse rx='#' ry='#'/>\
         <rect width='#' height='#' rx='#'/><path d='M0 0A# # 17 0 1 # #T# #'/></g></svg>",
    );
    let document = rootbound::SvgDocument::parse_rounded(&text).map_err(|error| error.cause())?;
    show!(case: text, document.paths().iter().map(Path::to_svg).collect::<Vec<_>>());
    Ok(())
}
