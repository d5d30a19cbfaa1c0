//! Bad input, budgets and limits get typed errors.

use rootbound::{
    BernsteinPolynomial, Budget, EFloat64, Error, Family, Limit, Polynomial, Rational, Roots,
};
use std::iter::repeat;

const INFINITY: f64 = f64::INFINITY;

/// `x⁶⁰ − 2(1000x − 1)²` has two roots between the same two floats.
fn mignotte() -> Polynomial {
    Polynomial::new([-2.0, 4e3, -2e6].into_iter().chain([0.0; 57]).chain([1.0])).unwrap()
}

fn as_family(poly: &Polynomial) -> Polynomial<EFloat64> {
    Polynomial::new(
        poly.coefficients()
            .iter()
            .map(|&c| EFloat64::point(c).unwrap()),
    )
    .unwrap()
}

/// Every kind of search on `mignotte`, reduced to how many entries it finds.
const SEARCHES: [fn(&Budget) -> rootbound::Result<usize>; 4] = [
    |budget| Ok(mignotte().search().budget(budget).roots()?.list()?.len()),
    |budget| {
        Ok(mignotte()
            .search()
            .budget(budget)
            .exact_roots()?
            .list()?
            .len())
    },
    |budget| {
        Ok(mignotte()
            .search()
            .budget(budget)
            .double_precision_roots()?
            .list()?
            .len())
    },
    |budget| {
        Ok(as_family(&mignotte())
            .search()
            .budget(budget)
            .roots()?
            .list()?
            .len())
    },
];

#[test]
fn bad_coefficients_are_refused() {
    assert_eq!(Polynomial::<f64>::new([]), Err(Error::NoCoefficients));
    assert_eq!(
        BernsteinPolynomial::<Rational>::new([]),
        Err(Error::NoCoefficients)
    );
    assert_eq!(Family::monomial([]), Err(Error::NoCoefficients));
    assert_eq!(
        Family::bernstein([(Rational::ONE, Rational::ZERO)]),
        Err(Error::ReversedInterval)
    );
    for bad in [f64::NAN, INFINITY, -INFINITY] {
        assert!(matches!(
            Polynomial::new([1.0, bad]),
            Err(Error::NonFiniteCoefficient { index: 1, .. })
        ));
    }
    for bad in [EFloat64::EMPTY, EFloat64::ENTIRE] {
        assert!(matches!(
            BernsteinPolynomial::new([bad]),
            Err(Error::NonFiniteCoefficient { index: 0, .. })
        ));
    }
}

#[test]
fn a_coefficient_that_overflowed_is_refused() {
    let slope = Polynomial::new([0.0, 1.0, f64::MAX]).unwrap().derivative();
    for found in [slope.roots(), slope.search().double_precision_roots()] {
        assert!(matches!(
            found,
            Err(Error::NonFiniteCoefficient { index: 1, .. })
        ));
    }
}

#[test]
fn bad_domains_are_refused_by_every_search() {
    let cases = [
        (1.0..=0.0, Error::ReversedDomain),
        (INFINITY..=-INFINITY, Error::ReversedDomain),
        (f64::NAN..=1.0, Error::InvalidDomain),
        (0.0..=f64::NAN, Error::InvalidDomain),
        (INFINITY..=INFINITY, Error::InvalidDomain),
        (-INFINITY..=-INFINITY, Error::InvalidDomain),
    ];
    for poly in [[1.0, -2.0], [0.0, 0.0]].map(|c| Polynomial::new(c).unwrap()) {
        for (range, error) in cases.clone() {
            let search = poly.search().domain(range.clone());
            assert_eq!(search.clone().roots().err(), Some(error));
            assert_eq!(search.clone().exact_roots().err(), Some(error));
            assert_eq!(search.double_precision_roots().err(), Some(error));
            assert_eq!(as_family(&poly).roots_in(range).err(), Some(error));
        }
        let third = Rational::new(1, 3).unwrap();
        let just_above = &third + "1e-40".parse::<Rational>().unwrap();
        assert_eq!(
            poly.roots_in(just_above..=third),
            Err(Error::ReversedDomain)
        );
    }
}

#[test]
fn zero_everywhere_is_not_an_empty_list() {
    let zero = BernsteinPolynomial::new([0.0, -0.0, 0.0]).unwrap();
    assert_eq!(zero.roots(), Ok(Roots::ZeroEverywhere));
    assert_eq!(zero.roots_in(2.0..=2.0), Ok(Roots::ZeroEverywhere));
    assert_eq!(zero.roots().unwrap().list(), Err(Error::ZeroEverywhere));
}

#[test]
fn a_budget_gives_all_or_nothing() {
    for search in SEARCHES {
        let (complete, ample) = (search(&Budget::unlimited()).unwrap(), Budget::new(1 << 30));
        assert_eq!(search(&ample), Ok(complete));
        let cost = (1 << 30) - ample.remaining().unwrap();
        assert_eq!(search(&Budget::new(cost)), Ok(complete));
        for tenths in 0..10 {
            assert_eq!(
                search(&Budget::new(cost * tenths / 10)),
                Err(Error::BudgetExhausted)
            );
        }
    }
}

#[test]
fn a_cancelled_budget_stops_every_search() {
    let budget = Budget::unlimited();
    budget.cancel();
    for search in SEARCHES {
        assert_eq!(search(&budget), Err(Error::Cancelled));
    }
}

#[test]
fn another_thread_can_cancel_a_running_search() {
    // Its close pair is about 10^-30000 apart.
    let slow = Polynomial::new(
        [-2.0, 4e6, -2e12]
            .into_iter()
            .chain([0.0; 9998])
            .chain([1.0]),
    )
    .unwrap();
    let budget = Budget::new(usize::MAX);
    std::thread::scope(|scope| {
        let worker = scope.spawn(|| slow.search().budget(&budget).roots());
        while budget.remaining() == Some(usize::MAX) && !worker.is_finished() {
            std::thread::yield_now();
        }
        budget.cancel();
        assert_eq!(worker.join().unwrap(), Err(Error::Cancelled));
    });
}

#[test]
fn endless_input_meets_the_degree_limit() {
    let refused = Some(Error::LimitExceeded(Limit::Degree));
    assert_eq!(Polynomial::new(repeat(1.0)).err(), refused);
    assert_eq!(
        Family::monomial(repeat((Rational::ZERO, Rational::ONE))).err(),
        refused
    );
    assert!(Limit::Degree.value() >= 100_000);
}

/// In monomial form this would fill about a hundred gigabytes.
#[test]
fn a_huge_problem_is_refused_before_it_is_built() {
    let signs = (0..=Limit::Degree.value()).map(|i| if i % 3 == 0 { 1.0 } else { -1.0 });
    let (poly, budget) = (
        BernsteinPolynomial::new(signs).unwrap(),
        Budget::new(100_000),
    );
    let error = poly.search().budget(&budget).exact_roots().err();
    assert!(
        matches!(
            error,
            Some(Error::LimitExceeded(Limit::Memory) | Error::BudgetExhausted)
        ),
        "{error:?}"
    );
}
