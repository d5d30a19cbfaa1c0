//! The functions that formulas may call, and their spellings.

use core::ops::RangeInclusive;

/// Declares [`Function`] from its spellings, which are matched in any case.
macro_rules! functions {
    ($($function:ident: $($spelling:literal)|+,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Function {
            $($function,)*
        }

        const SPELLINGS: &[(&str, Function)] = &[$($(($spelling, Function::$function),)+)*];
    };
}

functions! {
    Sqrt: "sqrt",
    Cbrt: "cbrt" | "cuberoot",
    Exp: "exp",
    Exp2: "exp2",
    Exp10: "exp10",
    Expm1: "expm1" | "exp_m1",
    Ln: "ln" | "log",
    Log2: "log2",
    Log10: "log10",
    Log1p: "log1p" | "ln_1p",
    Sin: "sin",
    Cos: "cos",
    Tan: "tan",
    Cot: "cot",
    Sec: "sec",
    Csc: "csc" | "cosec",
    Asin: "asin" | "arcsin",
    Acos: "acos" | "arccos",
    Atan: "atan" | "arctan",
    Acot: "acot" | "arccot",
    Atan2: "atan2" | "arctan2",
    Sinh: "sinh",
    Cosh: "cosh",
    Tanh: "tanh",
    Coth: "coth",
    Sech: "sech",
    Csch: "csch" | "cosech",
    Asinh: "asinh" | "arcsinh" | "arsinh",
    Acosh: "acosh" | "arccosh" | "arcosh",
    Atanh: "atanh" | "arctanh" | "artanh",
    Acoth: "acoth" | "arccoth" | "arcoth",
    Abs: "abs" | "fabs",
    Sign: "sign" | "sgn",
    Floor: "floor",
    Ceil: "ceil" | "ceiling",
    Trunc: "trunc",
    Round: "round",
    Min: "min" | "fmin" | "minimum",
    Max: "max" | "fmax" | "maximum",
    Hypot: "hypot",
    Pow: "pow" | "power",
    Rootn: "rootn" | "nthroot" | "surd",
}

impl Function {
    pub(super) fn named(name: &str) -> Option<Self> {
        let mut spellings = SPELLINGS.iter();
        let found = spellings.find(|(spelling, _)| spelling.eq_ignore_ascii_case(name));
        found.map(|&(_, function)| function)
    }

    /// How many arguments it takes. Languages differ on the order in `log(x, base)` and in
    /// `arctan(y, x)`, so those take one.
    pub(super) fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::Min | Self::Max => 2..=usize::MAX,
            Self::Atan2 | Self::Hypot | Self::Pow | Self::Rootn => 2..=2,
            _ => 1..=1,
        }
    }
}

/// Whether this spelling of a function is also a noun or a unit, and so a variable if not called.
pub(super) fn is_also_a_noun(name: &str) -> bool {
    let nouns = "sec min max minimum maximum sign floor ceiling round power";
    super::names::is_among(name, nouns)
}
