//! Seeded inputs. They use only integers and `+ − × ÷`, which are the same everywhere.

use rootbound::{EFloat64, Rational, Result};

pub struct Random(u64);

impl Random {
    pub fn new(seed: &str) -> Self {
        let mut random = Self(0);
        for byte in seed.bytes() {
            random.0 = random.bits() ^ u64::from(byte);
        }
        random
    }

    /// SplitMix64.
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// From `lo` to `hi`, both included.
    pub fn between(&mut self, lo: i32, hi: i32) -> i32 {
        lo + (self.bits() % (hi - lo + 1) as u64) as i32
    }

    pub fn count(&mut self, lo: i32, hi: i32) -> usize {
        self.between(lo, hi) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.bits() % choices.len() as u64) as usize]
    }

    /// From 0 to 1.
    pub fn unit(&mut self) -> f64 {
        (self.bits() >> 11) as f64 * two_to(-53)
    }

    /// Of either sign, with an exponent from `lo` to `hi`. That of the subnormals is −1023.
    pub fn sized(&mut self, lo: i32, hi: i32) -> f64 {
        let sign_and_fraction = self.bits() & !(0x7ff << 52);
        f64::from_bits(sign_and_fraction | two_to(self.between(lo, hi)).to_bits())
    }

    /// Any finite float.
    pub fn float(&mut self) -> f64 {
        const EDGES: [f64; 6] = [0.0, 5e-324, f64::MIN_POSITIVE, f64::EPSILON, 1.0, f64::MAX];
        match self.between(0, 9) {
            0 => self.pick(&EDGES) * self.pick(&[-1.0, 1.0]),
            1 => f64::from(self.between(-16, 16)) / 2.0,
            2 => self.sized(-1023, -960),
            3 => self.sized(990, 1023),
            4 => self.sized(-1023, 1023),
            5 => self.sized(-60, 60),
            _ => self.sized(-4, 4),
        }
    }

    /// Floats of one kind: small integers, which make ties and degenerate shapes, or of one size,
    /// be it ordinary, subnormal, tiny or huge, or of mixed sizes.
    pub fn floats(&mut self, count: usize) -> Vec<f64> {
        let (kind, extreme) = (
            self.between(0, 9),
            self.pick(&[-1022, -970, -500, 500, 1000]),
        );
        let float = |_| match kind {
            0..=2 => f64::from(self.between(-3, 3)),
            3 => self.sized(extreme - 1, extreme + 3),
            4 => self.sized(-30, 30),
            _ => self.unit() * 4.0 - 2.0,
        };
        (0..count).map(float).collect()
    }

    pub fn points(&mut self, count: usize) -> Vec<[f64; 2]> {
        self.floats(2 * count).as_chunks().0.to_vec()
    }

    pub fn interval(&mut self) -> Result<EFloat64> {
        let (a, b) = (self.float(), self.float());
        match self.between(0, 15) {
            0 => Ok(self.pick(&[EFloat64::EMPTY, EFloat64::ENTIRE])),
            1 => EFloat64::new(a, f64::INFINITY),
            2 => EFloat64::new(f64::NEG_INFINITY, a),
            3..=6 => EFloat64::point(a),
            7..=10 => Ok(self.widen(&[a])[0]),
            _ if a < b => EFloat64::new(a, b),
            _ => EFloat64::new(b, a),
        }
    }

    /// Intervals of one relative width around these values.
    pub fn widen(&mut self, values: &[f64]) -> Vec<EFloat64> {
        let width = two_to(self.pick(&[-52, -50, -40, -20, -8, -3]));
        let factor = EFloat64::ONE.hull(EFloat64::ONE - width);
        values.iter().map(|&value| factor * value).collect()
    }

    /// With a numerator and a denominator of up to `bytes` bytes.
    pub fn rational(&mut self, bytes: i32) -> Result<Rational> {
        let mut integer = || -> Vec<u8> {
            let length = self.count(1, bytes);
            (0..length).map(|_| self.bits() as u8).collect()
        };
        let (numerator, mut denominator) = (integer(), integer());
        denominator[0] |= 1;
        Rational::from_le_bytes(&numerator, &denominator)
    }

    /// The text with each `#` replaced by a decimal from 0.1 to 3, and every `@` by the same one.
    pub fn fill(&mut self, template: &str) -> String {
        let mut decimal = || (f64::from(self.between(10, 300)) / 100.0).to_string();
        let template = template.replace('@', &decimal());
        let letter = |letter| match letter {
            '#' => decimal(),
            _ => String::from(letter),
        };
        template.chars().map(letter).collect()
    }
}

/// For an exponent from −1022 to 1023; −1023 gives zero.
pub fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}
