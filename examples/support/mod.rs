//! What the examples share: the command line's drawing code, and saving a picture.

#![allow(
    dead_code,
    unused_imports,
    reason = "each example draws only some kinds of thing"
)]

#[path = "../../src/bin/rootbound/draw/mod.rs"]
pub(crate) mod draw;

use draw::{Panel, Point};
use rootbound::BernsteinPolynomial;

impl Panel {
    pub(crate) fn headed(mut self, heading: &str) -> Self {
        self.heading = heading.into();
        self
    }
}

/// Points along the graph on [0, 1].
pub(crate) fn graph(polynomial: &BernsteinPolynomial) -> rootbound::Result<Vec<Point>> {
    let parameters = (0..=120).map(|step| f64::from(step) / 120.0);
    parameters
        .map(|t| Ok([t, polynomial.eval(t)?.mid()]))
        .collect()
}

pub(crate) type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Writes `NAME.svg` into the folder given as the first argument, or else the current one.
pub(crate) fn save(name: &str, svg: &str) -> Outcome {
    let folder = std::path::PathBuf::from(std::env::args_os().nth(1).unwrap_or_default());
    let path = folder.join(name).with_extension("svg");
    std::fs::write(&path, svg)?;
    println!("wrote {}", path.display());
    Ok(())
}
