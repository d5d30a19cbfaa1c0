//! Every glyph of two families of real fonts as a path: measured against `kurbo`, and simplified.

use super::boolean::{Judge, ROUNDING_DISTANCE};
use kurbo::{BezPath, Shape};
use rootbound::{FillRule, Path, Winding};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

struct Outline(BezPath);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to((x1, y1), (x, y));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.curve_to((x1, y1), (x2, y2), (x, y));
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}

fn check_glyph(outline: &BezPath) {
    let path = Path::try_from(outline).unwrap();
    let ([x, y], theirs) = (path.bounding_box().unwrap(), outline.bounding_box());
    let gaps = [
        x.lo() - theirs.x0,
        x.hi() - theirs.x1,
        y.lo() - theirs.y0,
        y.hi() - theirs.y1,
    ];
    assert!(gaps.iter().all(|gap| gap.abs() < 1e-8), "{outline:?}");
    assert!(
        (path.area().unwrap().mid() - outline.area()).abs() < 1e-6,
        "{outline:?}"
    );
    let point = theirs.center() + (0.123, 0.457);
    assert_eq!(
        path.winding([point.x, point.y]),
        Ok(Winding::Number(outline.winding(point).into())),
        "{outline:?}"
    );
    assert_eq!(Path::try_from(&BezPath::try_from(&path).unwrap()), Ok(path));
}

/// Calls `visit` with the name and the outline of each glyph that has one.
fn for_each_glyph(visit: &mut dyn FnMut(String, &BezPath)) {
    let mut glyphs = 0;
    for folder in [
        "/usr/share/fonts/truetype/dejavu",
        "/usr/share/fonts/opentype/urw-base35",
    ] {
        for file in std::fs::read_dir(folder).expect("the fonts are installed") {
            let file = file.unwrap().path();
            let data = std::fs::read(&file).unwrap();
            let face = Face::parse(&data, 0).unwrap();
            for id in 0..face.number_of_glyphs() {
                let mut outline = Outline(BezPath::new());
                if face.outline_glyph(GlyphId(id), &mut outline).is_some()
                    && outline.0.segments().next().is_some()
                {
                    visit(format!("glyph {id} of {}", file.display()), &outline.0);
                    glyphs += 1;
                }
            }
        }
    }
    assert!(glyphs > 10_000);
}

#[test]
#[ignore = "needs Debian's fonts-dejavu-core and fonts-urw-base35"]
fn every_glyph_has_the_box_and_the_area_that_kurbo_finds() {
    for_each_glyph(&mut |_, outline| check_glyph(outline));
}

/// Whether the two have the same segments, up to direction and those of no length.
fn is_unchanged(glyph: &Path, result: &Path) -> bool {
    let keys = |path: &Path| {
        let keys = path.segments().filter_map(|segment| {
            let points = segment.as_floats().expect("floats").coefficients().iter();
            let forward: Vec<_> = points.map(|point| point.map(f64::to_bits)).collect();
            let backward = forward.iter().rev().copied().collect();
            let has_length = forward.iter().any(|point| *point != forward[0]);
            has_length.then(|| forward.min(backward))
        });
        let mut keys: Vec<_> = keys.collect();
        keys.sort();
        keys
    };
    keys(glyph) == keys(result)
}

#[test]
#[ignore = "needs Debian's fonts-dejavu-core and fonts-urw-base35"]
fn every_glyph_simplifies_and_only_overlaps_change() {
    let (rule, mut changed) = (FillRule::NonZero, 0);
    for_each_glyph(&mut |name, outline| {
        let glyph = Path::try_from(outline).unwrap();
        let result = glyph.simplify(rule).expect(&name);
        // Unchanged segments with the area of the glyph itself are turned the right way too.
        let areas = [&glyph, &result].map(|path| path.area().unwrap());
        if is_unchanged(&glyph, &result) && areas[0].abs() == areas[1] {
            return;
        }
        let judge = Judge::new(&[&glyph], rule, ROUNDING_DISTANCE);
        let verdict = judge.check(&result, &|held| held[0]);
        let verdict = verdict.and_then(|()| judge.check_economy(&result, &|held| held[0]));
        verdict.unwrap_or_else(|fault| panic!("{name}: {fault}: {}", outline.to_svg()));
        changed += 1;
    });
    println!("{changed} glyphs have overlaps");
    assert!(changed > 100);
}
