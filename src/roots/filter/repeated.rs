//! Guessing a repeated factor by arithmetic modulo a prime. The caller checks the guess by exact
//! division, so nothing here bears on soundness.

use super::integers::SmallPoly;
use crate::roots::residue::small_fraction;

const PRIME: u64 = (1 << 61) - 1;
/// Fractions with terms below this have distinct residues.
const FRACTION_LIMIT: i64 = 1 << 30;

/// The product of the factors of highest multiplicity, without content, if that multiplicity is
/// above 1 and the coefficients have at most 30 bits.
pub(super) fn repeated_factor<const CAPACITY: usize>(
    poly: &SmallPoly<CAPACITY>,
) -> Option<SmallPoly<CAPACITY>> {
    let mut terms = [0; CAPACITY];
    for (residue, &term) in terms.iter_mut().zip(poly.terms()) {
        let size = reduce(term.unsigned_abs());
        *residue = if term < 0 {
            reduce((PRIME - size).into())
        } else {
            size
        };
    }
    let mut factor = Residues::new(terms, poly.terms().len()).repeated_part()?;
    while let Some(deeper) = factor.repeated_part() {
        factor = deeper;
    }
    factor.lift()
}

/// A polynomial modulo [`PRIME`], without leading zeros.
#[derive(Clone)]
struct Residues<const CAPACITY: usize> {
    terms: [u64; CAPACITY],
    len: usize,
}

impl<const CAPACITY: usize> Residues<CAPACITY> {
    fn new(terms: [u64; CAPACITY], len: usize) -> Self {
        let mut residues = Self { terms, len };
        residues.trim();
        residues
    }

    fn trim(&mut self) {
        while self.len > 0 && self.terms[self.len - 1] == 0 {
            self.len -= 1;
        }
    }

    /// The gcd with the derivative, up to a constant factor, unless it is constant.
    fn repeated_part(&self) -> Option<Self> {
        if self.len < 3 {
            return None;
        }
        let mut slopes = [0; CAPACITY];
        for i in 1..self.len {
            slopes[i - 1] = multiply(self.terms[i], i as u64);
        }
        let (mut first, mut second) = (self.clone(), Self::new(slopes, self.len - 1));
        let (mut larger, mut smaller) = (&mut first, &mut second);
        while smaller.len > 1 {
            larger.reduce_by(smaller);
            (larger, smaller) = (smaller, larger);
        }
        (smaller.len == 0).then(|| larger.clone())
    }

    /// Leaves a multiple of the remainder: cross-multiplying saves an inverse at each step.
    fn reduce_by(&mut self, divisor: &Self) {
        let scale = u128::from(divisor.terms[divisor.len - 1]);
        while let Some(offset) = self.len.checked_sub(divisor.len) {
            self.len -= 1;
            let digit = u128::from(PRIME - self.terms[self.len]);
            for (i, term) in self.terms[..self.len].iter_mut().enumerate() {
                let below = i.checked_sub(offset).map_or(0, |j| divisor.terms[j]);
                *term = reduce_product(u128::from(*term) * scale + digit * u128::from(below));
            }
            self.trim();
        }
    }

    /// The integer polynomial without content that is a constant multiple of this one.
    fn lift(&self) -> Option<SmallPoly<CAPACITY>> {
        let degree = self.len - 1;
        let to_monic = inverse(self.terms[degree]);
        let (mut terms, mut leading) = ([0_i64; CAPACITY], 1);
        for i in 0..degree {
            let monic = multiply(self.terms[i], to_monic);
            let (numerator, denominator) =
                small_fraction(multiply(monic, leading as u64), PRIME, FRACTION_LIMIT)?;
            leading = Some(leading * denominator).filter(|&leading| leading < FRACTION_LIMIT)?;
            for term in &mut terms[..i] {
                *term *= denominator;
            }
            terms[i] = numerator;
        }
        terms[degree] = leading;
        Some(SmallPoly::new(
            terms[..self.len].iter().map(|&term| term.into()),
        ))
    }
}

/// Fermat's inverse. The exponent, 2^61 − 3, has every bit set but bit 1.
fn inverse(value: u64) -> u64 {
    let (mut power, mut result) = (multiply(value, value), value);
    for _ in 2..61 {
        power = fold(u128::from(power) * u128::from(power));
        result = fold(u128::from(result) * u128::from(power));
    }
    reduce_product(result.into())
}

fn multiply(a: u64, b: u64) -> u64 {
    reduce_product(u128::from(a) * u128::from(b))
}

fn reduce(value: u128) -> u64 {
    reduce_product((value >> 61) + (value & u128::from(PRIME)))
}

/// The residue of a value below 2^124.
fn reduce_product(value: u128) -> u64 {
    let folded = fold(value);
    folded.min(folded.wrapping_sub(PRIME))
}

/// A number below 2^61 + 8 that is congruent to a value below 2^124, using 2^61 ≡ 1.
fn fold(value: u128) -> u64 {
    let folded = (value >> 61) as u64 + (value as u64 & PRIME);
    (folded >> 61) + (folded & PRIME)
}
