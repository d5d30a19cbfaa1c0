//! What `curve` and `intersect` share: curves as read, and how meeting points are shown.

use crate::console::Stop;

/// Drawing a Bernstein form takes time quadratic in its degree.
const MAX_DRAWN_DEGREE: usize = 2000;

pub(crate) fn check_drawable(degree: usize) -> Result<(), Stop> {
    if degree > MAX_DRAWN_DEGREE {
        return Err(Stop::refused(format!(
            "over the limit of degree {MAX_DRAWN_DEGREE} for --plot in the Bernstein basis"
        )));
    }
    Ok(())
}
