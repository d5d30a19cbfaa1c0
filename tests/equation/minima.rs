//! Global minima.
