//! The sums against exact arithmetic.

use super::sums::{Addend, narrow, range};
use crate::EFloat64;
use crate::oracle::random::{check, finite_float, float_with_exponent, fraction};
use crate::oracle::{encloses, exact, nearest};
use proptest::prelude::*;
use rug::Rational;
use std::vec::Vec;

/// Factors, ranges and an end of each. The exact sum at those ends is a bound of the whole range in
/// half of the cases.
fn sums() -> impl Strategy<Value = (Vec<Addend>, Vec<EFloat64>, Vec<f64>, Rational)> {
    let terms = |value: BoxedStrategy<f64>| {
        let term = (fraction(1000), [value.clone(), value], any::<bool>());
        prop::collection::vec(term, 1..12)
    };
    let terms = prop_oneof![
        terms(float_with_exponent(-1..=1).boxed()),
        terms(float_with_exponent(-1023..=-1020).boxed()),
        terms(float_with_exponent(1015..=1023).boxed()),
        terms(finite_float().boxed()),
    ];
    (terms, any::<bool>()).prop_map(|(terms, is_extreme)| {
        let (mut addends, mut ranges, mut ends, mut sum) =
            (Vec::new(), Vec::new(), Vec::new(), Rational::new());
        for (factor, [a, b], is_upper) in terms.into_iter().filter(|term| term.0 != 0) {
            let end = if (is_extreme && factor > 0) || (!is_extreme && is_upper) {
                a.max(b)
            } else {
                a.min(b)
            };
            addends.push(Addend::new(nearest(&factor), ranges.len() as u32));
            ranges.push(EFloat64::from_bounds(a.min(b), a.max(b)));
            ends.push(end);
            sum += factor * exact(end);
        }
        (addends, ranges, ends, sum)
    })
}

#[test]
fn a_sum_holds_its_exact_value() {
    check(3000, sums(), |(addends, ranges, _, sum)| {
        let range = range(&addends, &ranges);
        prop_assert!(encloses(range.lo(), range.hi(), &sum));
        Ok(())
    });
}

#[test]
fn narrowing_keeps_a_point_whose_sum_is_wanted() {
    check(3000, sums(), |(addends, mut ranges, ends, sum)| {
        let (lo, hi) = crate::oracle::tightest(&sum);
        // The point need not be at an end, and a range may be unbounded.
        if let Some(first) = ranges.first_mut() {
            let far = if ends[0].to_bits() % 3 == 0 {
                f64::INFINITY
            } else {
                2.0 * first.mag()
            };
            *first = first.hull(EFloat64::from_bounds(-far, far));
        }
        prop_assert!(narrow(&addends, &mut ranges, EFloat64::from_bounds(lo, hi)));
        prop_assert!(
            ranges
                .iter()
                .zip(&ends)
                .all(|(range, &end)| range.contains(end))
        );
        Ok(())
    });
}
