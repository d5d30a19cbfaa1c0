//! Cuts two curves at all of their crossings, the loop's own included.
//!
//! Run with `cargo run --example split`.

use rootbound::{Bezier, Result};

fn main() -> Result<()> {
    let curl = Bezier::new([[1.0, 0.0], [-2.0, 1.0], [2.0, 1.0], [-1.0, 0.0]])?;
    let wave = Bezier::new([[-1.0, 0.2], [-0.3, 1.1], [0.3, 0.1], [1.0, 0.7]])?;

    let [mut on_curl, on_wave] = curl.intersect(&wave)?.cuts();
    on_curl.extend(curl.self_intersections()?.cuts().concat());

    // Every piece that ends at a crossing prints the same digits for it.
    for (name, curve, cuts) in [("curl", curl, on_curl), ("wave", wave, on_wave)] {
        for piece in curve.split_many(cuts)? {
            let points = piece.coefficients();
            println!("{name}: {:?} to {:?}", points[0], points[3]);
        }
    }
    Ok(())
}
