//! Parsed arithmetic in postfix order. It is costed as it is built, and run only afterwards.

use super::cost::{Ledger, Size};
use super::span::{Parsed, Span};
use super::sparse::Sparse;
use super::value::Value;
use rootbound::{Error, Rational};

/// The most steps in one input: enough to write out every term of the highest degree.
const MAX_STEPS: usize = 8_000_000;

/// Exponents are evaluated while the rest is still being costed, so they get a small allowance.
const MAX_EXPONENT_WORK: f64 = 2e8;

#[derive(Clone, Copy)]
pub(super) enum Step {
    Number,
    Variable,
    Negate,
    /// Of a constant.
    Reciprocal,
    /// Of a constant.
    RoundToF64,
    Power(u32),
    Add,
    Multiply,
    /// From two constants.
    Interval,
}

/// A stack machine's steps, each with the text that it came from.
#[derive(Default)]
pub(super) struct Program<'a> {
    steps: Vec<(Step, Span<'a>)>,
    sizes: Vec<Size>,
    bits_held: f64,
    ledger: Ledger,
    exponent_work: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    steps: usize,
    work: f64,
}

fn too_many_steps<T>(place: Span<'_>) -> Parsed<T> {
    place.fail(format!(
        "over the limit of {MAX_STEPS} numbers and operators in one input"
    ))
}

/// Refuses a text whose numbers and names alone pass the limit, far sooner than parsing would.
pub(super) fn check_length(text: Span<'_>) -> Parsed<()> {
    if text.text.len() <= 2 * MAX_STEPS {
        return Ok(());
    }
    let in_operand = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'.' || !byte.is_ascii();
    let starts_operand = |bytes: &[u8]| match *bytes {
        [b'e' | b'E' | b'p' | b'P' | b'D', b'+' | b'-', _] => false,
        _ => !in_operand(bytes[1]) && in_operand(bytes[2]),
    };
    let windows = text.text.as_bytes().windows(3).enumerate();
    let mut starts = windows.filter(|(_, bytes)| starts_operand(bytes));
    (starts.nth(MAX_STEPS)).map_or(Ok(()), |(at, _)| too_many_steps(text.skip(at + 2)))
}

/// Takes an operand, which the parser has always pushed before its operator.
fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("operands come before their operator")
}

impl<'a> Program<'a> {
    pub(super) fn bookmark(&self) -> Bookmark {
        Bookmark {
            steps: self.steps.len(),
            work: self.ledger.work(),
        }
    }

    fn pop_size(&mut self) -> Size {
        let size = pop(&mut self.sizes);
        self.bits_held -= size.bits();
        size
    }

    pub(super) fn push(&mut self, step: Step, source: Span<'a>) -> Parsed<()> {
        if self.steps.len() == MAX_STEPS {
            return too_many_steps(source);
        }
        let size = match step {
            Step::Number => self.ledger.number(source)?,
            Step::Variable => Size::variable(),
            Step::RoundToF64 => self.pop_size().rounded(),
            Step::Reciprocal => self.pop_size().reciprocal(),
            Step::Interval => self.pop_size().interval(self.pop_size()),
            Step::Negate => {
                let operand = self.pop_size();
                self.ledger.negation(operand);
                operand
            }
            Step::Power(exponent) => {
                let base = self.pop_size();
                self.ledger.power(base, exponent)
            }
            Step::Add => {
                let (a, b) = (self.pop_size(), self.pop_size());
                self.ledger.sum(a, b)
            }
            Step::Multiply => {
                let (a, b) = (self.pop_size(), self.pop_size());
                self.ledger.product(a, b)
            }
        };
        self.bits_held += size.bits();
        self.sizes.push(size);
        self.steps.push((step, source));
        self.ledger.check(size, self.bits_held, source)
    }

    /// Removes and evaluates the exponent that was pushed since `start`.
    pub(super) fn take_exponent(&mut self, start: Bookmark, source: Span<'_>) -> Parsed<Value> {
        self.exponent_work += self.ledger.work() - start.work;
        if self.exponent_work > MAX_EXPONENT_WORK {
            return source.fail("over the limit of arithmetic in exponents");
        }
        self.pop_size();
        let mut stack = run(self.steps.drain(start.steps..))?;
        Ok(pop(&mut stack).into_constant())
    }

    /// Evaluates a program that is one expression.
    pub(super) fn into_polynomial(self) -> Parsed<Sparse> {
        Ok(pop(&mut run(self.steps)?))
    }

    /// Evaluates a program that is a series of constants.
    pub(super) fn into_constants(self) -> Parsed<Vec<Value>> {
        drop(self.sizes);
        let stack = run(self.steps)?;
        Ok(stack.into_iter().map(Sparse::into_constant).collect())
    }
}

fn run<'a>(steps: impl IntoIterator<Item = (Step, Span<'a>)>) -> Parsed<Vec<Sparse>> {
    let mut stack: Vec<Sparse> = Vec::new();
    for (step, source) in steps {
        let mut operand = || pop(&mut stack);
        let failed = |error: Error| source.fault(error);
        let result = match step {
            Step::Number => Sparse::constant(Value::Exact(number(source)?)),
            Step::Variable => Sparse::term(1, Value::Exact(Rational::ONE)),
            Step::Negate => operand().negate(),
            Step::Power(exponent) => operand().power(exponent).map_err(failed)?,
            Step::Add => operand().plus(operand()),
            Step::Multiply => operand().times(&operand()),
            Step::Reciprocal => {
                Sparse::constant(operand().into_constant().reciprocal().map_err(failed)?)
            }
            Step::RoundToF64 => Sparse::constant(round(&operand().into_constant(), source)?),
            Step::Interval => match (operand().into_constant(), operand().into_constant()) {
                (Value::Exact(hi), Value::Exact(lo)) if lo <= hi => {
                    Sparse::constant(Value::Interval(lo, hi))
                }
                (Value::Exact(_), Value::Exact(_)) => return source.fail(Error::ReversedInterval),
                _ => return source.fail("an interval's bounds must be numbers, not intervals"),
            },
        };
        stack.push(result);
    }
    Ok(stack)
}

/// The value of a number token.
pub(super) fn number(token: Span<'_>) -> Parsed<Rational> {
    let text = token.text;
    let is_foreign = text.bytes().any(|b| b == b',' || b == b'D') && !text.contains(['x', 'X']);
    let value = if is_foreign {
        text.replace(',', ".").replace('D', "e").parse()
    } else {
        text.parse()
    };
    value.map_err(|error| token.fault(error))
}

pub(super) fn round(value: &Value, source: Span<'_>) -> Parsed<Value> {
    let rounded = value.to_nearest_f64();
    rounded.ok_or_else(|| source.fault("this number is too large for --f64: it rounds to infinity"))
}
