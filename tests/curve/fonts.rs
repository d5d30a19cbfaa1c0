//! Every glyph outline of two families of real fonts, against the oracle.

use crate::truth::{check_features, coordinates};
use rootbound::Bezier;
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use ttf_parser::{Face, GlyphId, OutlineBuilder};

/// The distinct segments seen, as the bits of their coordinates: fonts share many.
#[derive(Default)]
struct Segments {
    start: [f32; 2],
    pen: [f32; 2],
    distinct: HashSet<Vec<[u32; 2]>>,
}

impl Segments {
    fn draw(&mut self, points: &[[f32; 2]]) {
        let all = [&self.pen].into_iter().chain(points);
        self.distinct
            .insert(all.map(|point| point.map(f32::to_bits)).collect());
        self.pen = points[points.len() - 1];
    }
}

impl OutlineBuilder for Segments {
    fn move_to(&mut self, x: f32, y: f32) {
        (self.start, self.pen) = ([x, y], [x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.draw(&[[x, y]]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.draw(&[[x1, y1], [x, y]]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.draw(&[[x1, y1], [x2, y2], [x, y]]);
    }

    fn close(&mut self) {
        self.draw(&[self.start]);
    }
}

fn font_files(folder: &str) -> Vec<PathBuf> {
    let entries = Path::new(folder)
        .read_dir()
        .unwrap_or_else(|error| panic!("{folder}: {error}"));
    let is_font = |path: &PathBuf| path.extension().is_some_and(|e| e == "ttf" || e == "otf");
    entries
        .map(|entry| entry.unwrap().path())
        .filter(is_font)
        .collect()
}

fn check_family(folder: &str, degree: usize) {
    let (mut segments, mut glyphs) = (Segments::default(), 0);
    for file in font_files(folder) {
        let data = std::fs::read(file).unwrap();
        let face = Face::parse(&data, 0).unwrap();
        let outline = |id| face.outline_glyph(GlyphId(id), &mut segments);
        glyphs += (0..face.number_of_glyphs()).filter_map(outline).count();
    }
    let curved = segments
        .distinct
        .iter()
        .filter(|points| points.len() == degree + 1)
        .count();
    assert!(
        glyphs > 5000 && curved > 50_000,
        "{glyphs} glyphs and {curved} curves"
    );
    for bits in &segments.distinct {
        let points: Vec<_> = bits
            .iter()
            .map(|p| p.map(|x| f64::from(f32::from_bits(x))))
            .collect();
        check_features(
            &Bezier::new(points.iter().copied()).unwrap(),
            &coordinates(&points),
        );
    }
    println!(
        "{folder}: {glyphs} glyphs, {} distinct segments",
        segments.distinct.len()
    );
}

#[test]
#[ignore = "needs Debian's fonts-dejavu-core"]
fn the_quadratics_of_dejavu() {
    check_family("/usr/share/fonts/truetype/dejavu", 2);
}

#[test]
#[ignore = "needs Debian's fonts-urw-base35"]
fn the_cubics_of_urw_base35() {
    check_family("/usr/share/fonts/opentype/urw-base35", 3);
}
