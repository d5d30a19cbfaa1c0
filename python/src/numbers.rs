//! Python's numbers and ranges, taken exactly.

use crate::error::exception;
use crate::interval::Interval;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyFloat, PyInt, PyString, PyTuple};
use rootbound::{EFloat64, Error, Rational, Result};

/// A real number, or a float that is none.
#[derive(Clone)]
pub(crate) enum Number {
    Float(f64),
    Exact(Rational),
}

impl Number {
    /// The common kinds, which need no call into Python.
    pub(crate) fn plain(value: &Bound<'_, PyAny>) -> Option<f64> {
        if let Ok(float) = value.cast::<PyFloat>() {
            return Some(float.value());
        }
        let integer: i64 = value.cast::<PyInt>().ok()?.extract().ok()?;
        (integer.unsigned_abs() <= 1 << f64::MANTISSA_DIGITS).then_some(integer as f64)
    }

    pub(crate) fn read(value: &Bound<'_, PyAny>) -> PyResult<Self> {
        static ENCODE: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        if let Some(float) = Self::plain(value) {
            return Ok(Self::Float(float));
        }
        let encode = ENCODE.import(value.py(), "rootbound._numbers", "encode")?;
        let encoded = encode.call1((value,))?;
        let exact = if let Some(float) = Self::plain(&encoded) {
            return Ok(Self::Float(float));
        } else if let Ok(text) = encoded.cast::<PyString>() {
            text.to_str()?.parse()
        } else {
            let (numerator, denominator): (Bound<PyBytes>, Bound<PyBytes>) = encoded.extract()?;
            Rational::from_le_bytes(numerator.as_bytes(), denominator.as_bytes())
        };
        exact.map(Self::Exact).map_err(exception)
    }

    pub(crate) fn float(&self) -> Option<f64> {
        match self {
            Self::Float(float) => Some(*float),
            Self::Exact(_) => None,
        }
    }

    pub(crate) fn rational(&self) -> Result<Rational> {
        match self {
            Self::Float(float) => Rational::try_from(*float),
            Self::Exact(value) => Ok(value.clone()),
        }
    }

    pub(crate) fn enclosure(&self) -> Result<EFloat64> {
        match self {
            Self::Float(float) => EFloat64::point(*float).map_err(|_| Error::NonFiniteNumber),
            Self::Exact(value) => Ok(value.into()),
        }
    }
}

impl FromPyObject<'_, '_> for Number {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        Self::read(&value)
    }
}

pub(crate) fn rationals(numbers: &[Number]) -> Result<Vec<Rational>> {
    numbers.iter().map(Number::rational).collect()
}

pub(crate) fn rational_pair([x, y]: &[Number; 2]) -> Result<[Rational; 2]> {
    Ok([x.rational()?, y.rational()?])
}

/// A `float` if it is one, else a `Fraction`.
pub(crate) fn to_python<'py>(py: Python<'py>, value: &Rational) -> PyResult<Bound<'py, PyAny>> {
    static DECODE: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let enclosure = EFloat64::from(value);
    if enclosure.is_point() {
        return Ok(PyFloat::new(py, enclosure.lo()).into_any());
    }
    let decode = DECODE.import(py, "rootbound._numbers", "decode")?;
    decode.call1(value.to_le_bytes())
}

/// A constant of a function: a number, or an unknown one in an interval.
#[derive(Clone)]
pub(crate) enum Coefficient {
    Known(Number),
    Within(EFloat64),
}

impl Coefficient {
    pub(crate) fn read(value: &Bound<'_, PyAny>) -> PyResult<Self> {
        match value.cast_exact::<Interval>() {
            Ok(interval) => Ok(Self::Within(interval.get().0)),
            Err(_) => Number::read(value).map(Self::Known),
        }
    }

    pub(crate) fn bounds(&self) -> Result<(Rational, Rational)> {
        match self {
            Self::Known(number) => number.rational().map(|value| (value.clone(), value)),
            Self::Within(range) => Ok((range.lo().try_into()?, range.hi().try_into()?)),
        }
    }
}

/// A closed range that holds a number. An end that is a float may be infinite.
#[derive(Clone)]
pub(crate) enum Range {
    Floats(f64, f64),
    /// A missing end is infinite.
    Exact(Option<Rational>, Option<Rational>),
}

impl Range {
    fn new(lo: Option<Number>, hi: Option<Number>) -> Result<Self> {
        let lo = lo.unwrap_or(Number::Float(f64::NEG_INFINITY));
        let hi = hi.unwrap_or(Number::Float(f64::INFINITY));
        if let (Some(lo), Some(hi)) = (lo.float(), hi.float())
            && EFloat64::new(lo, hi).is_ok()
        {
            return Ok(Self::Floats(lo, hi));
        }
        let end = |end: Number, infinity| {
            let finite = (end.float() != Some(infinity)).then(|| end.rational());
            finite.transpose().map_err(|_| Error::InvalidDomain)
        };
        match (end(lo, f64::NEG_INFINITY)?, end(hi, f64::INFINITY)?) {
            (Some(lo), Some(hi)) if lo > hi => Err(Error::ReversedDomain),
            (lo, hi) => Ok(Self::Exact(lo, hi)),
        }
    }

    pub(crate) fn enclosure(&self) -> Result<EFloat64> {
        let around = |end: &Option<Rational>| end.as_ref().map_or(EFloat64::ENTIRE, Into::into);
        match self {
            Self::Floats(lo, hi) => EFloat64::new(*lo, *hi),
            Self::Exact(lo, hi) => EFloat64::new(around(lo).lo(), around(hi).hi()),
        }
    }
}

impl FromPyObject<'_, '_> for Range {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if value.is_none() {
            return Ok(Self::Floats(f64::NEG_INFINITY, f64::INFINITY));
        }
        let [lo, hi] = if let Ok(interval) = value.cast_exact::<Interval>() {
            [interval.get().0.lo(), interval.get().0.hi()].map(|end| Some(Number::Float(end)))
        } else if let Ok(pair) = value.cast_exact::<PyTuple>()
            && pair.len() == 2
        {
            pair.extract::<(_, _)>()?.into()
        } else if value.len().is_ok_and(|len| len == 2) && !value.is_instance_of::<PyString>() {
            value.extract()?
        } else {
            return Err(PyTypeError::new_err(format!(
                "a range is a pair (lo, hi) or a rootbound.Interval, not {}",
                value.repr()?
            )));
        };
        Self::new(lo, hi).map_err(exception)
    }
}

/// Any finite number as a `float` or a `Fraction`.
#[pyfunction]
pub(crate) fn exact(py: Python<'_>, number: Number) -> PyResult<Bound<'_, PyAny>> {
    to_python(py, &number.rational().map_err(exception)?)
}

/// The ends of a range as floats, which may be infinite, or fractions.
#[pyfunction]
pub(crate) fn range_ends(py: Python<'_>, domain: Range) -> PyResult<Bound<'_, PyTuple>> {
    let end = |end: Option<Rational>, infinity| match end {
        Some(end) => to_python(py, &end),
        None => Ok(PyFloat::new(py, infinity).into_any()),
    };
    match domain {
        Range::Floats(lo, hi) => (lo, hi).into_pyobject(py),
        Range::Exact(lo, hi) => {
            (end(lo, f64::NEG_INFINITY)?, end(hi, f64::INFINITY)?).into_pyobject(py)
        }
    }
}

/// Evaluates `$body` with `$ends` as the library's form of a [`Range`].
macro_rules! with_ends {
    ($range:expr, |$ends:ident| $body:expr) => {
        match Range::clone($range) {
            Range::Floats(lo, hi) => {
                let $ends = lo..=hi;
                $body
            }
            Range::Exact(Some(lo), Some(hi)) => {
                let $ends = lo..=hi;
                $body
            }
            Range::Exact(Some(lo), None) => {
                let $ends = lo..;
                $body
            }
            Range::Exact(None, Some(hi)) => {
                let $ends = ..=hi;
                $body
            }
            Range::Exact(None, None) => {
                let $ends = ..;
                $body
            }
        }
    };
}
pub(crate) use with_ends;

/// What `__reduce__` gives for the stored form of this kind.
pub(crate) fn reduce<'py>(kind: &str, fields: Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyAny>> {
    let module = fields.py().import("rootbound._pickling")?;
    module.call_method1("reduce", (kind, fields))
}
