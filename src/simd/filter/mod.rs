//! Kernels of the root filter.
