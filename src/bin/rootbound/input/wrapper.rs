//! The calls around a polynomial whose meaning is known.

use super::call::Call;
use super::names::{self, is_identifier, names};
use super::span::{Parsed, Span};
use rootbound::{Formula, SeriesBasis};

/// No real call is wrapped more deeply.
const MAX_WRAPPERS: usize = 16;

/// What a wrapper makes of a list that it is given.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Order {
    Descending,
    /// Ascending, with a domain and a window.
    Series(SeriesBasis),
    /// It takes formulas only, or programs differ on the order.
    Unknown,
}

fn order(call: &Call<'_>) -> Option<Order> {
    use SeriesBasis::{Chebyshev, Hermite, HermiteE, Laguerre, Legendre, Power};
    let has_generator = || {
        call.arguments
            .split(b',')
            .nth(1)
            .is_some_and(|second| is_identifier(second.text))
    };
    Some(match (call.module, call.name) {
        (_, "roots" | "poly1d" | "poly2sym" | "Pol") | ("mp" | "mpmath", "polyroots") => {
            Order::Descending
        }
        // SymPy's, which needs the variable. Julia's takes none, and ascends.
        (_, "Poly") if has_generator() => Order::Descending,
        (_, "Polynomial" | "ImmutablePolynomial" | "Polrev" | "polyroot")
        | ("P" | "poly" | "polynomial", "polyroots") => Order::Series(Power),
        (_, "Chebyshev" | "ChebyshevT" | "chebroots") if call.bracket == b'(' => {
            Order::Series(Chebyshev)
        }
        (_, "Legendre" | "legroots") => Order::Series(Legendre),
        (_, "Laguerre" | "lagroots") => Order::Series(Laguerre),
        (_, "Hermite" | "hermroots") => Order::Series(Hermite),
        (_, "HermiteE" | "hermeroots") => Order::Series(HermiteE),
        (_, name) => {
            let of_formulas = "poly purepoly polyroots polroots polrootsreal roots nroots real_roots realroots \
                               solve nsolve fsolve vpasolve solveset expand factor simplify sympify";
            return names::is_among(name, of_formulas).then_some(Order::Unknown);
        }
    })
}

/// A list or a formula, and what the calls around it have said.
pub(super) struct Unwrapped<'a> {
    pub(super) inner: Span<'a>,
    /// `inner` is the entries of a list, whose brackets were those of a call.
    pub(super) is_entries: bool,
    pub(super) is_array: bool,
    /// The innermost wrapper that gives a list a meaning.
    pub(super) order: Option<(Order, Span<'a>)>,
    pub(super) domain: Option<Span<'a>>,
    pub(super) window: Option<Span<'a>>,
    pub(super) variable: Option<Span<'a>>,
    /// The comma in `inner` that stands for the sign of `Eq(a, b)`.
    pub(super) equals: Option<usize>,
}

impl<'a> Unwrapped<'a> {
    pub(super) fn new(text: Span<'a>, variable: Option<Span<'a>>) -> Parsed<Self> {
        let mut this = Self {
            inner: text,
            is_entries: false,
            is_array: false,
            order: None,
            domain: None,
            window: None,
            variable,
            equals: None,
        };
        for _ in 0..MAX_WRAPPERS {
            this.inner = without_marks(this.inner);
            match Call::new(this.inner) {
                Some(call) if this.enter(&call)? => {}
                _ => break,
            }
        }
        Ok(this)
    }

    /// Takes off one call, and tells whether there may be another within.
    fn enter(&mut self, call: &Call<'a>) -> Parsed<bool> {
        // `time(time - 1)` and `c(c + 1)` are products.
        if names(call.arguments).any(|name| name.text == call.callee.text)
            && !call.arguments.text.contains('[')
        {
            return Ok(false);
        }
        if call.is_array() && (call.name != "c" || call.arguments.find_outer(b',').is_some()) {
            let (contents, has_brackets) = call.array_contents()?;
            (self.inner, self.is_entries, self.is_array) = (contents, !has_brackets, true);
            return Ok(has_brackets);
        }
        if matches!(call.name, "Eq" | "Equal") {
            (self.inner, self.equals) = (call.arguments, call.arguments.find_outer(b','));
            return Ok(false);
        }
        let mut arguments = call.arguments.split(b',');
        let first = arguments.next().unwrap_or(call.arguments);
        if let Some(order) = order(call) {
            if self.domain.or(self.window).is_some() {
                return call.refuse_argument(first);
            }
            self.order = Some((order, call.callee));
            arguments.try_for_each(|argument| self.take_argument(call, order, argument))?;
        } else if matches!(call.name, "print" | "disp") {
            arguments.try_for_each(|argument| call.refuse_argument(argument))?;
        } else {
            let is_formula = Formula::is_function(call.name)
                || matches!(call.name, "Rational" | "Fraction" | "mpq");
            let is_wrapper =
                names::is_word(call.name) || !call.module.is_empty() || first.text.starts_with('[');
            if is_wrapper
                && !is_formula
                && super::literal::without_constructor(self.inner).offset == self.inner.offset
            {
                return call.refuse_unknown("a formula or a list of coefficients");
            }
            return Ok(false);
        }
        self.inner = first.unquote();
        Ok(true)
    }

    fn take_argument(&mut self, call: &Call<'a>, order: Order, argument: Span<'a>) -> Parsed<()> {
        let (key, value) = match argument.find_outer(b'=') {
            Some(equals) => (
                argument.take(equals).trim().text,
                argument.skip(equals + 1).trim(),
            ),
            None => ("", argument),
        };
        let is_range = matches!(order, Order::Series(_)) && value.text.contains(['[', '(']);
        let is_real_field = names::is_among(
            value.unquote().text.trim_start_matches("S."),
            "ZZ QQ RR EX Reals",
        );
        let name = value.bracketed().map_or(value, |(_, inner)| inner.trim());
        match key {
            "domain" | "" if is_range && self.domain.is_none() => self.domain = Some(value),
            "window" | "" if is_range && self.window.is_none() => self.window = Some(value),
            "domain" | "window" if value.text == "None" => {}
            "domain" | "" if is_real_field => {}
            "symbol" | "variable" | "var" | "dict" => {}
            // Julia's symbol.
            "" if value.text.strip_prefix(':').is_some_and(is_identifier) => {}
            "" if is_identifier(name.text)
                && !matches!(name.text, "True" | "Integers")
                && self.variable.is_none_or(|known| known.text == name.text) =>
            {
                self.variable = Some(name)
            }
            _ => return call.refuse_argument(argument),
        }
        Ok(())
    }
}

/// Without a borrow, a transpose, or a method that asks for the roots.
fn without_marks(text: Span<'_>) -> Span<'_> {
    let text = text.skip(usize::from(text.text.starts_with("&[")));
    let marks = [
        "'",
        ".'",
        ".roots()",
        ".roots",
        ".r",
        ".real_roots()",
        ".nroots()",
    ];
    let mut stems = marks.iter().filter_map(|mark| text.text.strip_suffix(mark));
    stems
        .find(|stem| stem.ends_with([')', ']']))
        .map_or(text, |stem| text.take(stem.len()))
}
