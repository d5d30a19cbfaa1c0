//! Random expressions in `x` and `y`, as text and as functions in MPFR.

use proptest::prelude::*;
use rug::ops::Pow;
use rug::{Float, Rational};

pub(crate) const BITS: u32 = 300;

#[derive(Clone, Debug)]
pub(crate) enum Tree {
    Variable(usize),
    Sevenths(i32),
    Unary(&'static str, Box<Tree>),
    Binary(&'static str, Box<Tree>, Box<Tree>),
}

const UNARY: &[&str] = &[
    "#^2", "#^3", "#^5", "#^(-2)", "sin#", "cos#", "exp#", "ln#", "sqrt#", "abs#", "tan#", "atan#",
    "tanh#", "asin#", "cbrt#", "floor#",
];
const BINARY: &[&str] = &[
    "#+@",
    "#-@",
    "#+@",
    "#*@",
    "#*@",
    "#/@",
    "max(#,@)",
    "min(#,@)",
    "hypot(#,@)",
    "atan2(#,@)",
];

pub(crate) fn tree() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![3 => (0..2_usize).prop_map(Tree::Variable), 1 => (-20..20).prop_map(Tree::Sevenths)];
    leaf.prop_recursive(4, 16, 2, |inner| {
        prop_oneof![
            (prop::sample::select(UNARY), inner.clone())
                .prop_map(|(form, a)| Tree::Unary(form, a.into())),
            (prop::sample::select(BINARY), inner.clone(), inner)
                .prop_map(|(form, a, b)| Tree::Binary(form, a.into(), b.into())),
        ]
    })
}

/// A point whose coordinates are often where a box is cut, a function has a kink, or the domain ends.
pub(crate) fn planted() -> impl Strategy<Value = [Rational; 2]> {
    let coordinate =
        || prop_oneof![(-4..=4, Just(2)), (-26..=26, Just(13))].prop_map(Rational::from);
    [coordinate(), coordinate()]
}

pub(crate) fn floats(point: &[Rational; 2]) -> [Float; 2] {
    point.each_ref().map(|x| Float::with_val(BITS, x))
}

impl Tree {
    pub(crate) fn text(&self, names: &[impl ToString; 2]) -> String {
        let inner = match self {
            Self::Variable(index) => names[*index].to_string(),
            Self::Sevenths(count) => format!("{count}/7"),
            Self::Unary(form, a) => form.replace('#', &a.text(names)),
            Self::Binary(form, a, b) => form
                .replace('#', &a.text(names))
                .replace('@', &b.text(names)),
        };
        format!("({inner})")
    }

    /// The text of this less its value at a point.
    pub(crate) fn vanishing_at(&self, point: &[Rational; 2]) -> String {
        format!("({} - {})", self.text(&["x", "y"]), self.text(point))
    }

    /// `None` where it is undefined, or so near a pole, jump or edge that rounding may hide that.
    pub(crate) fn at(&self, point: &[Float; 2]) -> Option<Float> {
        let clear = |x: Float| (x.clone().abs() > 1e-60).then_some(x);
        let value = match self {
            Self::Variable(index) => point[*index].clone(),
            Self::Sevenths(count) => Float::with_val(BITS, *count) / 7,
            Self::Unary(form, a) => {
                let a = a.at(point)?;
                match *form {
                    "#^2" => a.pow(2),
                    "#^3" => a.pow(3),
                    "#^5" => a.pow(5),
                    "#^(-2)" => clear(a)?.pow(-2),
                    "sin#" => a.sin(),
                    "cos#" => a.cos(),
                    "exp#" => a.exp(),
                    "ln#" => clear(a)?.ln(),
                    "sqrt#" => clear(a)?.sqrt(),
                    "abs#" => a.abs(),
                    "tan#" => a.tan(),
                    "atan#" => a.atan(),
                    "tanh#" => a.tanh(),
                    "asin#" => clear(a.clone().abs() - 1).map(|_| a.asin())?,
                    "cbrt#" => clear(a)?.cbrt(),
                    _ => clear(a.clone().round() - &a).map(|_| a.floor())?,
                }
            }
            Self::Binary(form, a, b) => {
                let (a, b) = (a.at(point)?, b.at(point)?);
                match *form {
                    "#+@" => a + b,
                    "#-@" => a - b,
                    "#*@" => a * b,
                    "#/@" => a / clear(b)?,
                    "max(#,@)" => a.max(&b),
                    "min(#,@)" => a.min(&b),
                    "hypot(#,@)" => a.hypot(&b),
                    _ => clear(a)?.atan2(&b),
                }
            }
        };
        (value.clone().abs() < 1e12).then_some(value)
    }
}
