//! Intersections of planar curves.
