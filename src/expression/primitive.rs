//! The operations that expressions are made of.

/// A function of one number. Each has the domain of the interval method of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Unary {
    Neg,
    Powi(i32),
    /// Of an index of at least 3.
    Rootn(i32),
    Sqrt,
    Exp,
    Exp2,
    Exp10,
    ExpM1,
    Ln,
    Log2,
    Log10,
    Ln1p,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Asin,
    Acos,
    Atan,
    Acot,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Sech,
    Csch,
    Asinh,
    Acosh,
    Atanh,
    Acoth,
    Abs,
    Sign,
    Floor,
    Ceil,
    Trunc,
    Round,
    RoundTiesEven,
}

/// A function of two numbers. Each has the domain of the interval method of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
    /// Of y, then x.
    Atan2,
    Hypot,
}

/// What is proven of a function on a box. Each grade includes those before it, and a composition
/// has the least grade of its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Regularity {
    /// Nothing: it may be undefined at some points.
    Partial,
    /// It is defined at every point.
    Defined,
    /// Its restriction to the box is continuous.
    Continuous,
    /// It may have kinks, of `abs`, `min` or `max` alone. The range of its derivative's graph
    /// holds the slope of every chord in the box, but higher derivatives mean nothing.
    Lipschitz,
    /// It is analytic around every point of the box.
    Smooth,
}
