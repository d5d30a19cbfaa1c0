//! Expressions in one variable, and constants.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}
//! signed   = ["+" | "-"] power
//! power    = atom ["^" ["+" | "-"] atom | "**" signed | superscript]
//! atom     = number | name | "(" sum ")" | "[" sum "," sum "]"
//! ```

use super::program::{Program, Step};
use super::span::{MAX_NESTING, Parsed, Span};
use super::token::{Kind, Token, lower_superscripts};
use super::variable::{Variable, check_name};
use rootbound::{Error, Limit, Rational, Rounding};

/// Compiles an expression or equation, and returns the name of its variable.
pub(super) fn equation<'a>(
    program: &mut Program<'a>,
    text: Span<'a>,
    round_numbers: bool,
) -> Parsed<Option<&'a str>> {
    let mut parser = Parser::new(program, text, false);
    parser.allows_variable = true;
    parser.round_numbers = round_numbers;
    parser.sum()?;
    if let Some(equals) = parser.eat(Kind::Equals) {
        parser.sum()?;
        parser.program.push(Step::Negate, equals)?;
        parser.program.push(Step::Add, equals)?;
    }
    parser.expect(Kind::End, "an operator")?;
    parser.variable.finish(text)
}

/// Compiles one entry of a list. A sum needs brackets here: `2 -3` is more likely a lost comma.
pub(super) fn constant<'a>(
    program: &mut Program<'a>,
    text: Span<'a>,
    decimal_comma: bool,
) -> Parsed<()> {
    let mut parser = Parser::new(program, text, decimal_comma);
    parser.product()?;
    match parser.token.kind {
        Kind::End => Ok(()),
        Kind::Plus | Kind::Minus => parser.token.span.fail(format!(
            "{text} is not one number: a separator is missing, or a sign is misplaced"
        )),
        _ => Err(parser.token.unexpected("the end of the number")),
    }
}

struct Parser<'a, 'p> {
    program: &'p mut Program<'a>,
    text: Span<'a>,
    token: Token<'a>,
    decimal_comma: bool,
    allows_variable: bool,
    round_numbers: bool,
    depth: usize,
    variable: Variable<'a>,
}

impl<'a, 'p> Parser<'a, 'p> {
    fn new(program: &'p mut Program<'a>, text: Span<'a>, decimal_comma: bool) -> Self {
        Self {
            program,
            text,
            token: Token::first(text, decimal_comma),
            decimal_comma,
            allows_variable: false,
            round_numbers: false,
            depth: 0,
            variable: Variable::default(),
        }
    }

    fn after(&self, token: Token<'a>) -> Token<'a> {
        let rest = self.text.skip(token.span.range().end - self.text.offset);
        Token::first(rest, self.decimal_comma)
    }

    fn advance(&mut self) -> Span<'a> {
        let next = self.after(self.token);
        std::mem::replace(&mut self.token, next).span
    }

    fn eat(&mut self, kind: Kind) -> Option<Span<'a>> {
        (self.token.kind == kind).then(|| self.advance())
    }

    fn expect(&mut self, kind: Kind, expected: &str) -> Parsed<()> {
        match self.eat(kind) {
            Some(_) => Ok(()),
            None if self.token.kind == Kind::Comma && self.depth == 0 => (self.token.span)
                .fail("a comma cannot stand in an expression; write decimals with a point"),
            None => Err(self.token.unexpected(expected)),
        }
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<()>) -> Parsed<()> {
        if self.depth == MAX_NESTING {
            return self.token.span.too_deep();
        }
        self.depth += 1;
        parse(self)?;
        self.depth -= 1;
        Ok(())
    }

    /// Parses an operand that must not hold the variable.
    fn without_variable(
        &mut self,
        role: &str,
        parse: impl FnOnce(&mut Self) -> Parsed<()>,
    ) -> Parsed<()> {
        let (start, uses) = (self.token.span, self.variable.uses);
        parse(self)?;
        if self.variable.uses > uses {
            return start.fail(format!("not a polynomial: the variable is in {role}"));
        }
        Ok(())
    }

    fn sum(&mut self) -> Parsed<()> {
        self.product()?;
        while let kind @ (Kind::Plus | Kind::Minus) = self.token.kind {
            let operator = self.advance();
            if self.token.kind == Kind::Plus {
                return Err(self.token.unexpected("a term"));
            }
            self.product()?;
            if kind == Kind::Minus {
                self.program.push(Step::Negate, operator)?;
            }
            self.program.push(Step::Add, operator)?;
        }
        Ok(())
    }

    fn product(&mut self) -> Parsed<()> {
        let uses_before = self.variable.uses;
        self.signed(Self::first_factor)?;
        let mut after_division = false;
        loop {
            let (Token { kind, span }, uses) = (self.token, self.variable.uses);
            match kind {
                Kind::Times => {
                    self.check_raised_point()?;
                    self.advance();
                    self.signed(Self::power)?;
                }
                Kind::Over => {
                    self.advance();
                    self.without_variable("a divisor", |parser| parser.signed(Self::power))?;
                    self.program.push(Step::Reciprocal, span)?;
                }
                Kind::Name | Kind::Open | Kind::OpenSquare if self.allows_variable => {
                    self.check_gap()?;
                    self.power()?;
                    // 1/2x has one reading that is a polynomial. x²/2x and 6/2(3) have two.
                    if after_division && (uses > uses_before || self.variable.uses == uses) {
                        return span.fail(
                            "this factor could multiply or divide; write `*` or add brackets",
                        );
                    }
                }
                Kind::Name => return self.name(),
                Kind::Number if self.allows_variable => {
                    return span.fail(format!("an operator is missing before {span}"));
                }
                Kind::Number => {
                    return span.fail(format!(
                        "a separator is missing before {span}; use one kind throughout, \
                         and no spaces within a number"
                    ));
                }
                _ => return Ok(()),
            }
            after_division = kind == Kind::Over;
            self.program.push(Step::Multiply, span)?;
        }
    }

    /// Refuses to multiply across the tab between two cells, or by the `2.` of a numbered line.
    fn check_gap(&self) -> Parsed<()> {
        let factor = self.token.span;
        let before = self.text.take(factor.offset - self.text.offset);
        let gap = &before.text[before.text.trim_ascii_end().len()..];
        let is_numbering = |digits: &str| digits.bytes().all(|b| b.is_ascii_digit());
        if gap.contains('\t') {
            factor.fail(
                "this may be a second cell; write one polynomial a line, or `*` for a product",
            )
        } else if !gap.is_empty()
            && before
                .trim()
                .text
                .strip_suffix('.')
                .is_some_and(is_numbering)
        {
            before.fail(format!(
                "{} may number the line; remove it, or write `*` after it",
                before.trim()
            ))
        } else {
            Ok(())
        }
    }

    /// `2·5` is 10 or, in older British print, 2.5. `2·10³` is a product.
    fn check_raised_point(&self) -> Parsed<()> {
        let (dot, next) = (self.token.span, self.after(self.token));
        let before = &self.text.text[..dot.offset - self.text.offset];
        if dot.text == "·"
            && before.ends_with(|c: char| c.is_ascii_digit())
            && next.kind == Kind::Number
            && next.span.offset == dot.range().end
            && !starts_exponent(self.after(next))
        {
            return dot.fail("`·` between digits could be a decimal point; write `.` or `*`");
        }
        Ok(())
    }

    fn signed(&mut self, operand: fn(&mut Self) -> Parsed<()>) -> Parsed<()> {
        let minus = self.eat(Kind::Minus);
        if minus.is_none() {
            self.eat(Kind::Plus);
        }
        operand(self)?;
        minus.map_or(Ok(()), |sign| self.program.push(Step::Negate, sign))
    }

    /// Like [`Self::power`], but `--f64` rounds a leading fraction such as `2/3` as one number.
    fn first_factor(&mut self) -> Parsed<()> {
        if !self.round_numbers || self.token.kind != Kind::Number {
            return self.power();
        }
        let over = self.after(self.token);
        let divisor = self.after(over);
        if (over.kind, divisor.kind) != (Kind::Over, Kind::Number)
            || starts_exponent(self.after(divisor))
        {
            return self.power();
        }
        let numerator = self.number()?;
        self.advance();
        self.number()?;
        self.program.push(Step::Reciprocal, over.span)?;
        self.program.push(Step::Multiply, over.span)?;
        self.program.push(Step::RoundToF64, numerator)
    }

    fn power(&mut self) -> Parsed<()> {
        let uses = self.variable.uses;
        self.atom()?;
        if !starts_exponent(self.token) {
            return Ok(());
        }
        let (base_has_variable, operator) = (self.variable.uses > uses, self.token.span);
        let exponent = self.exponent()?;
        if starts_exponent(self.token) {
            return (self.token.span)
                .fail("a power of a power is ambiguous: write (a^b)^c or a^(b^c)");
        }
        if !exponent.is_integer() {
            return operator.fail("not a polynomial: an exponent must be a whole number");
        }
        let exponent = exponent.to_f64(Rounding::Nearest);
        if exponent < 0.0 {
            if base_has_variable {
                return operator.fail("not a polynomial: the variable has a negative exponent");
            }
            self.program.push(Step::Reciprocal, operator)?;
        }
        let limit = if base_has_variable {
            Limit::Degree
        } else {
            Limit::Exponent
        };
        if exponent.abs() > limit.value() as f64 {
            return operator.fail(Error::LimitExceeded(limit));
        }
        self.program
            .push(Step::Power(exponent.abs() as u32), operator)
    }

    fn exponent(&mut self) -> Parsed<Rational> {
        let (kind, operator) = (self.token.kind, self.advance());
        if kind == Kind::Superscript {
            let value = lower_superscripts(operator.text).parse();
            return value.map_err(|_| operator.fault(format!("{operator} is not an exponent")));
        }
        // Every language with `**` groups it from the right. They differ on `^`.
        let operand = match kind {
            Kind::DoubleStar => |parser: &mut Self| parser.nested(Self::power),
            _ => Self::atom,
        };
        let start = self.program.bookmark();
        self.without_variable("an exponent", |parser| parser.signed(operand))?;
        let value = self.program.take_exponent(start, operator)?;
        let exact = value.exact().cloned();
        exact.ok_or_else(|| operator.fault("an exponent cannot be an interval"))
    }

    fn atom(&mut self) -> Parsed<()> {
        match self.token.kind {
            Kind::Number => {
                let number = self.number()?;
                if self.round_numbers {
                    self.program.push(Step::RoundToF64, number)?;
                }
                Ok(())
            }
            Kind::Name => self.name(),
            Kind::Open => self.nested(|parser| {
                parser.advance();
                parser.sum()?;
                parser.expect(Kind::Close, "a closing bracket")
            }),
            Kind::OpenSquare => self.nested(Self::interval),
            _ if self.allows_variable => {
                Err(self.token.unexpected("a number, the variable or a bracket"))
            }
            _ => Err(self.token.unexpected("a number")),
        }
    }

    fn number(&mut self) -> Parsed<Span<'a>> {
        let number = self.advance();
        self.variable.see_number(number);
        self.program.push(Step::Number, number)?;
        Ok(number)
    }

    fn interval(&mut self) -> Parsed<()> {
        let bracket = self.advance();
        let role = "an interval's bound (group with round brackets)";
        self.without_variable(role, Self::sum)?;
        self.expect(Kind::Comma, "the comma of an interval [lo, hi]")?;
        self.without_variable(role, Self::sum)?;
        self.expect(Kind::Close, "`]` after an interval's two bounds")?;
        self.program.push(Step::Interval, bracket)
    }

    fn name(&mut self) -> Parsed<()> {
        let name = self.advance();
        if !self.allows_variable {
            check_name(name)?;
            return name.fail(format!("expected a number, found {name}"));
        }
        self.variable
            .see_name(name, self.token.kind == Kind::Open)?;
        self.program.push(Step::Variable, name)
    }
}

fn starts_exponent(token: Token<'_>) -> bool {
    matches!(
        token.kind,
        Kind::Caret | Kind::DoubleStar | Kind::Superscript
    )
}
