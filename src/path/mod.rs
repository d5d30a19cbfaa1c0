//! Whole outlines: SVG path data.
