//! The set of all roots of all members of a family, exactly.
//!
//! Where no basis function changes sign, the members' values at x fill the range between two
//! polynomials, the lower and upper envelopes. The root set is where lower ≤ 0 ≤ upper.

use crate::big::IntPoly;
use crate::roots::{Basis, Domain, ExactRoot, Roots, isolate};
use crate::{Budget, EFloat64, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A closed range of the root set. A missing end is infinite.
pub(super) struct Component {
    start: Option<ExactRoot>,
    end: Option<ExactRoot>,
    pub(super) has_lower_root: bool,
    pub(super) has_upper_root: bool,
}

impl Component {
    pub(super) fn enclosure(&self) -> EFloat64 {
        EFloat64::from_bounds(
            self.start
                .as_ref()
                .map_or(f64::NEG_INFINITY, |x| x.enclosure().lo()),
            self.end
                .as_ref()
                .map_or(f64::INFINITY, |x| x.enclosure().hi()),
        )
    }

    /// Becomes the hull of itself and a later component.
    pub(super) fn extend_to(&mut self, later: Self) {
        self.end = later.end;
        self.has_lower_root |= later.has_lower_root;
        self.has_upper_root |= later.has_upper_root;
    }

    pub(super) fn meets_any(&mut self, others: &mut [Self], budget: &Budget) -> Result<bool> {
        let is_before = |a: &mut Self, b: &mut Self| match (&mut a.end, &mut b.start) {
            (Some(end), Some(start)) => end.compare(start, budget).map(Ordering::is_lt),
            _ => Ok(false),
        };
        for other in others {
            if !is_before(self, other)? && !is_before(other, self)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Ranges whose union is where some member takes a value in `level` within the domain, ascending.
/// They may share an end.
pub(super) fn components(
    basis: Basis,
    bounds: &[(Rational, Rational)],
    level: &(Rational, Rational),
    domain: &Domain,
    budget: &Budget,
) -> Result<Vec<Component>> {
    let mut found = Vec::new();
    for region in basis.regions(bounds.len().saturating_sub(1), domain) {
        let envelope = |greatest: bool, level: &Rational| {
            let pick = |(i, (lo, hi)): (usize, &(Rational, Rational))| {
                Rational::clone(if region.takes_upper_bound(i, greatest) {
                    hi
                } else {
                    lo
                })
            };
            let mut member: Vec<_> = bounds.iter().enumerate().map(pick).collect();
            basis.subtract_constant(&mut member, level, budget)?;
            basis.to_integers(&member, budget)
        };
        Envelopes {
            lower: envelope(false, &level.1)?,
            upper: envelope(true, &level.0)?,
            budget,
        }
        .add_components(&region.domain, &mut found)?;
    }
    Ok(found)
}

struct Envelopes<'a> {
    lower: IntPoly,
    upper: IntPoly,
    budget: &'a Budget,
}

/// A point at which the root set can start or end, with the signs of the envelopes there.
/// A sign that is not zero is left out (`None`) at a root of the other envelope.
struct Mark {
    place: ExactRoot,
    lower: Option<Ordering>,
    upper: Option<Ordering>,
}

impl Envelopes<'_> {
    fn add_components(&self, region: &Domain, found: &mut Vec<Component>) -> Result<()> {
        let marks = self.marks(region)?;
        let bounds: Vec<_> = marks.iter().map(|mark| mark.place.bounds()).collect();
        let whole_line = || Component {
            start: None,
            end: None,
            has_lower_root: false,
            has_upper_root: false,
        };
        // One point beyond or between the marks speaks for the whole gap it is in.
        let mut open = None;
        if region.lo.is_none() && self.straddle(&(&bounds[0].0 - Rational::ONE))? {
            open = Some(whole_line());
        }
        for (i, mark) in marks.into_iter().enumerate() {
            if mark.lower == Some(Ordering::Greater) || mark.upper == Some(Ordering::Less) {
                continue;
            }
            let mut component = open.take().unwrap_or_else(|| Component {
                start: Some(mark.place.clone()),
                ..whole_line()
            });
            component.has_lower_root |= self.lower.is_zero() || mark.lower == Some(Ordering::Equal);
            component.has_upper_root |= self.upper.is_zero() || mark.upper == Some(Ordering::Equal);
            let continues = match bounds.get(i + 1) {
                Some(next) => self.straddle(&Rational::new(&bounds[i].1 + &next.0, 2)?)?,
                None => region.hi.is_none() && self.straddle(&(&bounds[i].1 + Rational::ONE))?,
            };
            if continues {
                open = Some(component);
            } else {
                found.push(Component {
                    end: Some(mark.place),
                    ..component
                });
            }
        }
        found.extend(open);
        Ok(())
    }

    fn signs(&self, x: &Rational) -> Result<[Ordering; 2]> {
        Ok([
            self.lower.sign_within(x, self.budget)?,
            self.upper.sign_within(x, self.budget)?,
        ])
    }

    fn straddle(&self, x: &Rational) -> Result<bool> {
        self.signs(x)
            .map(|[lower, upper]| lower.is_le() && upper.is_ge())
    }

    /// The finite ends of the region and the envelopes' roots, ascending, with disjoint bounds.
    fn marks(&self, region: &Domain) -> Result<Vec<Mark>> {
        let mut marks = Vec::new();
        for end in region
            .lo
            .iter()
            .chain(region.hi.iter().filter(|_| region.lo != region.hi))
        {
            let [lower, upper] = self.signs(end)?.map(Some);
            marks.push(Mark {
                place: ExactRoot::from_rational(end.clone()),
                lower,
                upper,
            });
        }
        let (zero, same) = (Some(Ordering::Equal), self.lower == self.upper);
        let sides = [
            (&self.lower, zero, zero.filter(|_| same)),
            (&self.upper, None, zero),
        ];
        for (polynomial, lower, upper) in sides.into_iter().take(if same { 1 } else { 2 }) {
            if let Roots::Found(roots) = isolate(polynomial, region, self.budget)? {
                marks = self.merge(
                    marks,
                    roots.into_iter().map(|place| Mark {
                        place,
                        lower,
                        upper,
                    }),
                )?;
            }
        }
        for i in 1..marks.len() {
            let (before, after) = marks.split_at_mut(i);
            before[i - 1]
                .place
                .compare(&mut after[0].place, self.budget)?;
        }
        Ok(marks)
    }

    fn merge(&self, first: Vec<Mark>, second: impl Iterator<Item = Mark>) -> Result<Vec<Mark>> {
        let mut merged = Vec::new();
        let mut first = first.into_iter().peekable();
        for mut mark in second {
            while let Some(other) = first.peek_mut() {
                match other.place.compare(&mut mark.place, self.budget)? {
                    Ordering::Less => merged.extend(first.next()),
                    Ordering::Greater => break,
                    Ordering::Equal => {
                        (mark.lower, mark.upper) =
                            (mark.lower.or(other.lower), mark.upper.or(other.upper));
                        first.next();
                    }
                }
            }
            merged.push(mark);
        }
        merged.extend(first);
        Ok(merged)
    }
}
