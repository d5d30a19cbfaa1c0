//! How two intervals lie to each other.

use super::EFloat64;
use core::cmp::Ordering::{Equal, Greater, Less};

/// How an interval `[a, b]` lies to another, `[c, d]`. Exactly one of these sixteen states holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OverlapState {
    /// Both are empty.
    BothEmpty,
    /// Only the first is empty.
    FirstEmpty,
    /// Only the second is empty.
    SecondEmpty,
    /// `b < c`.
    Before,
    /// `a < b = c < d`.
    Meets,
    /// `a < c < b < d`.
    Overlaps,
    /// `a = c` and `b < d`.
    Starts,
    /// `c < a` and `b < d`.
    ContainedBy,
    /// `c < a` and `b = d`.
    Finishes,
    /// `a = c` and `b = d`.
    Equals,
    /// `a < c` and `b = d`.
    FinishedBy,
    /// `a < c` and `d < b`.
    Contains,
    /// `a = c` and `d < b`.
    StartedBy,
    /// `c < a < d < b`.
    OverlappedBy,
    /// `c < d = a < b`.
    MetBy,
    /// `d < a`.
    After,
}

impl EFloat64 {
    /// How this interval lies to `other`.
    #[must_use]
    pub fn overlap(self, other: Self) -> OverlapState {
        let ((a, b), (c, d)) = (self.raw_bounds(), other.raw_bounds());
        match a.partial_cmp(&c).zip(b.partial_cmp(&d)) {
            None if !self.is_empty() => OverlapState::SecondEmpty,
            None if !other.is_empty() => OverlapState::FirstEmpty,
            None => OverlapState::BothEmpty,
            Some((Less, Less)) if b < c => OverlapState::Before,
            Some((Less, Less)) if b == c => OverlapState::Meets,
            Some((Less, Less)) => OverlapState::Overlaps,
            Some((Equal, Less)) => OverlapState::Starts,
            Some((Greater, Less)) => OverlapState::ContainedBy,
            Some((Greater, Equal)) => OverlapState::Finishes,
            Some((Equal, Equal)) => OverlapState::Equals,
            Some((Less, Equal)) => OverlapState::FinishedBy,
            Some((Less, Greater)) => OverlapState::Contains,
            Some((Equal, Greater)) => OverlapState::StartedBy,
            Some((Greater, Greater)) if d < a => OverlapState::After,
            Some((Greater, Greater)) if d == a => OverlapState::MetBy,
            Some((Greater, Greater)) => OverlapState::OverlappedBy,
        }
    }
}
