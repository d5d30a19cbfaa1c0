//! What is reported about a root.

use crate::EFloat64;
use core::fmt;

/// A real root of exact data: its tightest enclosure and its multiplicity.
///
/// Two roots between the same two floats have equal enclosures; [`ExactRoot`](crate::ExactRoot)
/// tells them apart.
#[derive(Clone, Copy, PartialEq)]
pub struct Root {
    // Sixteen bytes, so that a list of them is cheap to move.
    lo: f64,
    multiplicity: u32,
    is_float: bool,
}

impl Root {
    /// Fills the slots of an array that hold no root.
    pub(super) const UNUSED: Self = Self {
        lo: 0.0,
        multiplicity: 0,
        is_float: false,
    };

    /// `enclosure` is one float or two adjacent ones.
    #[inline]
    pub(crate) fn new(enclosure: EFloat64, multiplicity: usize) -> Self {
        let (lo, hi) = (enclosure.lo(), enclosure.hi());
        debug_assert!(lo == hi || lo.next_up() == hi);
        Self {
            lo: lo + 0.0,
            multiplicity: multiplicity as u32,
            is_float: lo == hi,
        }
    }

    /// A root strictly between `float`, which is not −0, and the next float.
    #[inline]
    pub(super) fn above(float: f64, multiplicity: u32) -> Self {
        Self {
            lo: float,
            multiplicity,
            is_float: false,
        }
    }

    /// A root that is exactly `float`, which is not −0.
    #[inline]
    pub(super) fn at(float: f64, multiplicity: u32) -> Self {
        Self {
            lo: float,
            multiplicity,
            is_float: true,
        }
    }

    /// Whether the root itself is in the closed range: exact, because the enclosure is the tightest.
    #[inline]
    pub(super) fn is_within(&self, lo: f64, hi: f64) -> bool {
        (lo <= self.lo) & ((self.lo < hi) | self.is_float & (self.lo == hi))
    }

    /// The root if it is a float, else the two floats around it. Past `f64::MAX` it is unbounded.
    #[inline]
    #[must_use]
    pub fn enclosure(&self) -> EFloat64 {
        EFloat64::from_bounds(self.lo(), self.hi())
    }

    /// The greatest float at or below the root.
    #[inline]
    #[must_use]
    pub fn lo(&self) -> f64 {
        self.lo
    }

    /// The least float at or above the root.
    #[inline]
    #[must_use]
    pub fn hi(&self) -> f64 {
        if self.is_float {
            self.lo
        } else {
            self.lo.next_up() + 0.0
        }
    }

    /// How many times the root is repeated: 1 if it is simple.
    #[inline]
    #[must_use]
    pub fn multiplicity(&self) -> usize {
        self.multiplicity as usize
    }
}

impl fmt::Debug for Root {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Root")
            .field("lo", &self.lo())
            .field("hi", &self.hi())
            .field("multiplicity", &self.multiplicity)
            .finish()
    }
}

/// What is proven about an enclosure, for every polynomial of a family.
///
/// It prints as `unique`, `exists` or `possible`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Proof {
    /// It holds exactly one root, a simple one.
    Unique,
    /// It holds at least one root.
    Exists,
    /// A root is not excluded.
    Possible,
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unique => "unique",
            Self::Exists => "exists",
            Self::Possible => "possible",
        })
    }
}

/// A range that may hold roots of a family of polynomials, and what is proven about it.
///
/// The proof speaks of the roots that are in both this range and the domain searched.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RootEnclosure {
    enclosure: EFloat64,
    proof: Proof,
}

impl RootEnclosure {
    pub(crate) fn new(enclosure: EFloat64, proof: Proof) -> Self {
        Self { enclosure, proof }
    }

    /// The range. It may be unbounded.
    #[must_use]
    pub fn enclosure(&self) -> EFloat64 {
        self.enclosure
    }

    /// The lower end of the range.
    #[must_use]
    pub fn lo(&self) -> f64 {
        self.enclosure.lo() + 0.0
    }

    /// The upper end of the range.
    #[must_use]
    pub fn hi(&self) -> f64 {
        self.enclosure.hi() + 0.0
    }

    /// What holds for every member of the family.
    #[must_use]
    pub fn proof(&self) -> Proof {
        self.proof
    }
}
