//! Exact values, signs and comparisons at roots, and elimination.
