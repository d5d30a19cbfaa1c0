//! Polynomials: their algebra, their roots of each kind, and queries at those roots.

use crate::random::two_to;
use crate::{Case, Part, Random};
use rootbound::{
    BernsteinPolynomial, DerivativeMethod, EFloat64, Family, Polynomial, Rational, Result, Root,
    RootEnclosure, RootSearch, Roots, Series, SeriesBasis,
};

pub const PARTS: &[Part] = &[
    ("algebra", 60, algebra),
    ("roots", 400, roots),
    ("exact-roots", 16, exact_roots),
    ("families", 200, families),
    ("batches", 12, batches),
    ("queries", 100, queries),
];

/// Random, or with roots that are multiple or clustered but for rounding.
fn coefficients(random: &mut Random, degree: usize) -> Vec<f64> {
    if random.between(0, 2) > 0 {
        return random.floats(degree + 1);
    }
    let (mut product, mut root) = (vec![1.0], 0.5);
    let gap = random.pick(&[0.0, two_to(-40), two_to(-20), two_to(-8)]);
    for _ in 0..degree {
        root = match random.between(0, 3) {
            0 => root + gap,
            1 => f64::from(random.between(-8, 8)) / 8.0,
            _ => random.unit(),
        };
        product.insert(0, 0.0);
        for power in 1..product.len() {
            product[power - 1] -= root * product[power];
        }
    }
    product
}

fn degree(random: &mut Random) -> usize {
    let most = random.pick(&[3, 3, 6, 6, 12, 24]);
    random.count(1, most)
}

fn with_nearest(roots: Result<Roots<Root>>) -> Result<Vec<(Root, f64)>> {
    let roots = roots?.list()?.into_iter();
    Ok(roots.map(|root| (root, root.nearest())).collect())
}

/// `double_precision_roots` with the filter, then without: an end that is no float skips it.
fn doubles<R: Clone>(
    search: RootSearch<R>,
    lo: &str,
    hi: &str,
) -> Result<[Roots<RootEnclosure>; 2]> {
    let unfiltered = search.clone().domain(lo.parse::<Rational>()?..=hi.parse()?);
    Ok([
        search.double_precision_roots()?,
        unfiltered.double_precision_roots()?,
    ])
}

/// Equal transcripts could be equally wrong, so those enclosures must also hold every root.
fn assert_covered(search: RootSearch<Root>) {
    let roots = search.clone().roots().and_then(Roots::list);
    let covers = search.double_precision_roots().and_then(Roots::list);
    assert_eq!(roots.as_ref().err(), covers.as_ref().err());
    for root in roots.into_iter().flatten() {
        let holds = |cover: &RootEnclosure| root.enclosure().is_subset(cover.enclosure());
        assert!(
            covers.iter().any(|covers| covers.iter().any(holds)),
            "{root:?} is lost"
        );
    }
}

fn algebra(case: &Case, random: &mut Random) -> Result<()> {
    let (length, order, t) = (random.count(1, 30), random.count(0, 5), random.unit());
    let (values, few) = (random.floats(length), random.floats(3));
    let (p, q) = (
        Polynomial::from_slice(&values)?,
        Polynomial::from_slice(&few)?,
    );
    let (b, c) = (
        BernsteinPolynomial::from_slice(&values)?,
        BernsteinPolynomial::new(few)?,
    );
    let family = BernsteinPolynomial::new(random.widen(&values))?;
    show!(case:
        (&p, &q, order, t), p.to_string(), p.eval(t), &p * &q, p.compose(&q), p.to_bernstein(),
        p.nth_derivative(order), p.integral(-1.0, t),
        b.eval(t), b.eval(t - 2.0), &b * &c, &b + &c, b.to_monomial(), b.elevate(order),
        b.nth_derivative(order), b.antiderivative(), b.subdivide(t), b.restrict(t / 2.0, t),
        b.eval_derivative_by(DerivativeMethod::Hodograph, order, [t]),
        b.eval_derivative_by(DerivativeMethod::Pyramid, order, [t]),
        family.eval(EFloat64::new(t / 2.0, t)?), family.eval_with_derivatives(order, t),
        family.range_bound(), c.to_rational().to_monomial(),
    );
    Ok(())
}

fn roots(case: &Case, random: &mut Random) -> Result<()> {
    let degree = degree(random);
    let mut values = coefficients(random, degree);
    if case.index.is_multiple_of(8) {
        values = (0..random.count(2, 6)).map(|_| random.float()).collect();
    }
    let (p, b) = (
        Polynomial::from_slice(&values)?,
        BernsteinPolynomial::from_slice(&values)?,
    );
    assert_covered(p.search());
    assert_covered(b.search());
    show!(case:
        values, with_nearest(p.roots()), with_nearest(b.roots()), p.roots_in(-0.5..=0.75),
        b.roots_in(..), p.solve(values[1], ..),
        doubles(p.search(), "-1e400", "1e400"), doubles(b.search(), "1e-30", "1"),
    );
    Ok(())
}

fn exact_roots(case: &Case, random: &mut Random) -> Result<()> {
    let product = |count| {
        (1..=count)
            .map(|k| format!("(x - {k})"))
            .collect::<String>()
    };
    let degree = random.count(20, 45);
    let p: Polynomial<Rational> = match case.index % 8 {
        0 => random.fill("(x - #)^3 (x^2 - #)^2 (x + #)").parse()?,
        1 => format!("x^{degree} - 2(101x - 1)^2").parse()?,
        2 => product(degree).parse()?,
        3 => format!("{} + 1e-9 x^{degree}", product(degree)).parse()?,
        4 => random
            .fill("x^1500 - #e200 x^701 + #x^3 - #e-400")
            .parse()?,
        5 => random
            .fill("(x - 1/3)(x - 1/3 - #e-60)(x^3 - #e900)")
            .parse()?,
        6 => Polynomial::new(random.floats(4 * degree))?.to_rational(),
        _ => Series::new(SeriesBasis::Chebyshev, random.floats(degree))?.to_monomial()?,
    };
    show!(case: with_nearest(p.roots()), doubles(p.search(), "-1e400", "1e400"));
    let roots = p.search().exact_roots()?.list()?;
    let (first, slope) = (roots.first().cloned(), p.derivative());
    for mut root in roots.into_iter().take(3) {
        show!(case:
            (root.enclosure(), root.nearest(), root.multiplicity()), root.bounds(),
            first.as_ref().map(|first| root.cmp_root(first)), slope.sign_at(&root),
            root.refine(60), root.bounds(),
        );
    }
    Ok(())
}

fn families(case: &Case, random: &mut Random) -> Result<()> {
    let degree = degree(random).min(12);
    let values = coefficients(random, degree);
    let bounds = random.widen(&values);
    let (p, b) = (
        Polynomial::from_slice(&bounds)?,
        BernsteinPolynomial::from_slice(&bounds)?,
    );
    let family: Family = random
        .fill("x^4 - [#, 3.1] x^2 + # x + [-0.01, #]")
        .parse()?;
    show!(case:
        bounds, p.roots(), b.roots(), p.solve(bounds[0], -1.0..=1.0), family.roots(),
        doubles(p.search(), "-1e400", "1e400"), doubles(b.search(), "1e-30", "1"),
        doubles(family.search(), "-1e400", "1e400"),
    );
    Ok(())
}

fn batches(case: &Case, random: &mut Random) -> Result<()> {
    let degree = 1 + case.index % 12;
    let values: Vec<_> = (0..70).flat_map(|_| coefficients(random, degree)).collect();
    show!(case:
        Polynomial::batch_from_slice(&values, degree)?.roots(),
        BernsteinPolynomial::batch_from_slice(&values, degree)?.roots(),
    );
    Ok(())
}

fn queries(case: &Case, random: &mut Random) -> Result<()> {
    let degree = random.count(1, 8);
    let values = coefficients(random, degree);
    let (p, b) = (
        Polynomial::from_slice(&values)?,
        BernsteinPolynomial::from_slice(&values)?,
    );
    let family = BernsteinPolynomial::new(random.widen(&values))?;
    show!(case:
        values, p.minimum(..), p.maximum(-1.0..=1.0), p.sign(0.0..),
        b.minimum(0.0..=1.0), b.maximum(0.25..=0.75), b.sign(0.0..=1.0),
        family.minimum(0.0..=1.0), family.sign(0.0..=1.0),
    );
    Ok(())
}
