//! SVG documents.

use crate::support::{as_curve, assert_refusals, assert_segments, run, scratch_file};

fn document(body: &str) -> String {
    format!(
        r#"<?xml version="1.0"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:editor="urn:editor" width="24mm" viewBox="0 0 9 9">
<title>An icon</title><editor:view zoom="2"/><style>.a {{ fill: #000; stroke-width: 2 }}</style>
{body}
</svg>"#
    )
}

#[test]
fn shapes_and_transforms_are_exact() {
    let line = |transform| format!(r#"<path transform="{transform}" d="M1 0 2 3"/>"#);
    let cases = [
        (r#"<line x2="1in" y2=".1px"/>"#.into(), "(0, 0) (96, 0.1)"),
        (r#"<polyline points="0,0 1-1 2 0"/>"#.into(), "(0, 0) (1, -1) | (1, -1) (2, 0)"),
        (r#"<polygon points="0,0 1,1"/>"#.into(), "(0, 0) (1, 1) | (1, 1) (0, 0)"),
        (r#"<rect x="1" width="2" height="3" ry="0"/>"#.into(), "(1, 0) (3, 0) | (3, 0) (3, 3) | (3, 3) (1, 3) | (1, 3) (1, 0)"),
        (line("translate(.1) scale(2, -1)"), "(2.1, 0) (4.1, -3)"),
        (line("matrix(1,2,3,4,5,6)"), "(6, 8) (16, 22)"),
        (line("rotate(-270)"), "(0, 1) (-3, 2)"),
        (line("rotate(180 1 1)"), "(1, 2) (0, -1)"),
        (line("skewX(45),skewY(-45)"), "(0, -1) (3, 1)"),
        (format!(r#"<g transform="scale(10)"><a>{}</a></g>{}"#, line("translate(0 1)"), line("")), "(10, 10) (20, 40) | (1, 0) (2, 3)"),
        (r##"<defs><path id="p" d="M0 0 1 1"/></defs><use xlink:href="#p" x="1" transform="scale(2)"/>"##.into(), "(2, 0) (4, 2)"),
        (format!(r#"<g style="fill:red;display:none"><circle r="1"/></g>{}"#, line("")), "(1, 0) (2, 3)"),
    ];
    let cases = cases.map(|(body, segments): (String, _)| (document(&body), segments));
    assert_segments(
        &cases
            .each_ref()
            .map(|(text, segments)| (text.as_str(), *segments)),
    );
}

#[test]
fn what_is_not_supported_is_named() {
    let laughs: String = (1..10)
        .map(|n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10)))
        .collect();
    let copies: String = (1..40)
        .map(|n| {
            format!(
                "<g id='g{n}'>{}</g>",
                format!("<use href='#g{}'/>", n - 1).repeat(2)
            )
        })
        .collect();
    assert_refusals(
        |body| as_curve(&document(body)),
        &[
            (
                r#"<path d="M0 0 1 1"/><image/>"#,
                "line 5, column 21: <image>",
            ),
            (r#"<path d="M0 0b1"/>"#, "column 14: in `d`: `b` is not"),
            (r#"<rect width="1" height="1" rx="-2"/>"#, "negative"),
            (r#"<rect width="100%" height="1"/>"#, "`%`"),
            ("<text>A</text>", "<text>"),
            (r#"<path d="M0 0 1 1"><animate/></path>"#, "<animate>"),
            (
                r#"<path transform="rotate(30)" d="M0 0 1 1"/>"#,
                "multiple of 90°",
            ),
            (
                r#"<path style="transform: scale(2)" d="M0 0 1 1"/>"#,
                "`transform`",
            ),
            ("<style>path { transform: scale(2) }</style>", "`transform`"),
            (r#"<svg viewBox="0 0 1 1"/>"#, "viewBox"),
            (r#"<polygon points="0 0 1"/>"#, "one coordinate"),
            (r#"<use href="other.svg#a"/>"#, "nothing is fetched"),
            (r##"<use id="a" href="#a"/>"##, "nesting"),
            (&format!("<g id='g0'/>{copies}"), "limit"),
            (
                &format!("{}{}", "<g>".repeat(100_000), "</g>".repeat(100_000)),
                "nesting",
            ),
            ("<g>", "well-formed"),
            ("", "draws nothing"),
        ],
    );
    assert_refusals(
        as_curve,
        &[
            (
                &format!("<!DOCTYPE svg [<!ENTITY e0 'ha'>{laughs}]><svg>&e9;</svg>"),
                "XML",
            ),
            (
                &format!(
                    "<!DOCTYPE svg [<!ENTITY e '{}'>]><svg>{}</svg>",
                    "a".repeat(1 << 16),
                    "&e;".repeat(1 << 16)
                ),
                "entities",
            ),
            (
                "<!DOCTYPE svg [<!ENTITY e SYSTEM 'absent.xml'>]><svg>&e;</svg>",
                "XML",
            ),
        ],
    );
    let clipped = as_curve(r#"<path clip-path="url(#c)" d="M0 0 1 1"/>"#).succeeded();
    assert!(clipped.stderr.contains("`clip-path` is left out"));
}

#[test]
fn round_shapes_are_exact_arcs() {
    let info = |flag, text: &str| run(&["path", "info", "--json", flag, text]).json();
    for (shape, data) in [
        (
            r#"<circle cx="1" r="2"/>"#,
            "M3 0a2 2 0 0 1-2 2a2 2 0 0 1-2-2a2 2 0 0 1 2-2a2 2 0 0 1 2 2",
        ),
        (
            r#"<ellipse rx="1" ry="2" transform="scale(2 1) translate(.5)"/>"#,
            "M3 0a2 2 0 0 1-2 2a2 2 0 0 1-2-2a2 2 0 0 1 2-2a2 2 0 0 1 2 2",
        ),
        (
            r#"<rect width="6" height="2" rx="2" ry="9"/>"#,
            "M2 0h2a2 1 0 0 1 2 1a2 1 0 0 1-2 1h-2a2 1 0 0 1-2-1a2 1 0 0 1 2-1",
        ),
    ] {
        let (shape, data) = (
            info("--time-limit=99", shape),
            info("--time-limit=99", data),
        );
        assert!(
            ["area", "bounding_box", "segments"]
                .iter()
                .all(|key| shape[key] == data[key]),
            "{shape}"
        );
    }
    let turned = info(
        "--f64",
        r#"<rect width="2" height="2" transform="rotate(30)"/>"#,
    );
    assert!((turned["bounding_box"][0][0].as_f64().unwrap() + 1.0).abs() < 1e-14);
}

#[test]
fn an_operand_may_name_a_file() {
    let path = scratch_file("diagonal.svg");
    std::fs::write(&path, document(r#"<line x2="2" y2="2"/>"#)).unwrap();
    let answer = run(&["intersect", "--json", path.to_str().unwrap(), "0,2 2,0"]).json();
    assert_eq!(answer["points"][0]["s"][0], 0.5);
}
