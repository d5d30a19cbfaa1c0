//! Draws two overlapping shapes, and what the four boolean operations make of them.

mod support;

use rootbound::plot::{Figure, Ink, Panel};
use rootbound::{FillRule, Path};

const HEART: &str = "M38 86 C18 68 0 54 0 33 C0 8 31 4 38 28 C45 4 76 8 76 33 C76 54 58 68 38 86 Z";
const RING: &str = "M40 62 a31 31 0 0 1 62 0 a31 31 0 0 1 -62 0 Z \
                    M56 62 a15 15 0 0 0 30 0 a15 15 0 0 0 -30 0 Z";

fn panel(heading: &str, shapes: &[(Ink, &Path)]) -> rootbound::Result<Panel> {
    let mut panel = Panel::plane()
        .with_y_down()
        .without_axes()
        .with_heading(heading);
    panel.show([[0.0, 12.0], [102.0, 93.0]]);
    for &(ink, shape) in shapes {
        panel.fill(ink, "", shape)?;
        panel.path(ink, "", shape)?;
    }
    Ok(panel)
}

fn main() -> support::Outcome {
    let (heart, ring): (Path, Path) = (HEART.parse()?, RING.parse()?);
    let rule = FillRule::NonZero;
    let mut panels = vec![panel(
        "a and b",
        &[(Ink::Blue, &heart), (Ink::Orange, &ring)],
    )?];
    for (name, result) in [
        ("union", heart.union(&ring, rule)?),
        ("intersection", heart.intersection(&ring, rule)?),
        ("difference", heart.difference(&ring, rule)?),
        ("xor", heart.xor(&ring, rule)?),
    ] {
        println!("{name}: {}", result.to_svg()?);
        panels.push(panel(name, &[(Ink::Green, &result)])?);
    }
    let subtitle = "What is inside is decided exactly. Cubics stay cubics, and arcs stay arcs.";
    support::save(
        "boolean",
        &Figure::new("Boolean operations", panels).with_subtitle(subtitle),
    )
}
