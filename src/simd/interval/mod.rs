//! Interval kernels.
