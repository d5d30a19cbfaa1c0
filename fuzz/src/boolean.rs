//! Boolean operations on the scenes of the property tests, before the same judge.

use crate::scenes::{Kind, Scene};
use crate::source::Source;
use crate::trial::try_scene;

/// Every operation holds the right points, in segments of the right kinds, and the areas add up.
pub fn boolean(data: &[u8]) {
    let mut source = Source(data);
    let scene = Scene::new(source.pick(&Kind::ALL), &mut source);
    try_scene(&scene, true).unwrap_or_else(|fault| panic!("{fault}"));
}
