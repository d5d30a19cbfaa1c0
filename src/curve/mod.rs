//! Bézier curves and splines.
