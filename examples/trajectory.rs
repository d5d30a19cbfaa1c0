//! Proves that a trajectory keeps clear of an obstacle and under a speed limit.

use rootbound::{Bezier, Sign};

fn main() -> rootbound::Result<()> {
    // Metres, over one second.
    let path = Bezier::new([
        [0.0, 0.0, 1.0],
        [1.0, 3.0, 2.0],
        [4.0, 3.0, 2.0],
        [5.0, 0.0, 1.0],
    ])?;
    let (obstacle, radius, speed_limit) = ([2.5, 1.0, 1.0], 1.25, 10.0);

    let gap = (&path - obstacle).norm_squared();
    let closest = gap.minimum(0.0..=1.0)?.expect("the range is bounded");
    println!(
        "distance from the obstacle: {:.6} m",
        closest.value().sqrt()
    );

    let speed = path.derivative().norm_squared();
    let fastest = speed.maximum(0.0..=1.0)?.expect("the range is bounded");
    println!("top speed: {:.6} m/s", fastest.value().sqrt());

    // Anything but `Positive`, `Undecided` included, is no proof.
    let clear = (gap - radius * radius).sign(0.0..=1.0)? == Sign::Positive;
    let slow = (speed_limit * speed_limit - speed).sign(0.0..=1.0)? == Sign::Positive;
    println!("proven safe: {}", clear && slow);
    Ok(())
}
