//! Every glyph of two families of real fonts as a path, against `kurbo`.

use kurbo::{BezPath, Shape};
use rootbound::{Path, Winding};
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

#[test]
#[ignore = "needs Debian's fonts-dejavu-core and fonts-urw-base35"]
fn every_glyph_has_the_box_and_the_area_that_kurbo_finds() {
    let mut glyphs = 0;
    for folder in [
        "/usr/share/fonts/truetype/dejavu",
        "/usr/share/fonts/opentype/urw-base35",
    ] {
        for file in std::fs::read_dir(folder).expect("the fonts are installed") {
            let data = std::fs::read(file.unwrap().path()).unwrap();
            let face = Face::parse(&data, 0).unwrap();
            for id in 0..face.number_of_glyphs() {
                let mut outline = Outline(BezPath::new());
                if face.outline_glyph(GlyphId(id), &mut outline).is_some()
                    && outline.0.segments().next().is_some()
                {
                    check_glyph(&outline.0);
                    glyphs += 1;
                }
            }
        }
    }
    assert!(glyphs > 10_000);
}
