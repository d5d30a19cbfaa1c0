//! Intervals with outward rounding.
