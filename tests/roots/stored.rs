//! The stored forms of roots, in JSON, CBOR and postcard.

use crate::formats::round_trips;
use rootbound::{ExactRoot, Polynomial, Result, Root, RootEnclosure, RootList, Roots, efloat};
use serde::{Serialize, de::DeserializeOwned};

/// The JSON text, after checking that every format reads back to a value with that text.
fn stored<T: Serialize + DeserializeOwned>(value: &T) -> String {
    let json = serde_json::to_string(value).unwrap();
    for copy in round_trips(value) {
        assert_eq!(serde_json::to_string(&copy).unwrap(), json);
    }
    json
}

#[track_caller]
fn assert_refused<T: DeserializeOwned>(json: &str, cause: &str) {
    let error = serde_json::from_str::<T>(json)
        .err()
        .expect(json)
        .to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn the_forms_are_fixed() -> Result<()> {
    assert_eq!(
        stored(&Polynomial::new([-2.0, 0.0, 1.0])?.roots_in(0.0..)?),
        r#"{"found":[{"enclosure":"[0x1.6a09e667f3bccp+0, 0x1.6a09e667f3bcdp+0]","nearest":"hi","multiplicity":1}]}"#
    );
    assert_eq!(
        stored(&Polynomial::new([0.0])?.roots()?),
        r#""zero_everywhere""#
    );
    assert_eq!(
        stored(&Polynomial::new([efloat!(-2, -1), efloat!(1)])?.roots()?),
        r#"{"found":[{"enclosure":"[0x1p+0, 0x1p+1]","proof":"unique"}]}"#
    );
    assert_eq!(
        stored(
            &Polynomial::new([1.0, -6.0, 9.0])?
                .search()
                .exact_roots()?
                .list()?[0]
        ),
        r#"{"polynomial":{"monomial":["-1/3","1"]},"lo":"1/3","hi":"1/3","multiplicity":2}"#
    );
    assert!(stored(&Polynomial::new([1e300, 1e-300])?.roots()?).contains("[-inf, "));
    Ok(())
}

#[test]
fn a_table_of_several_blocks_reads_back() -> Result<()> {
    let values: Vec<_> = (0..3 * 1100)
        .map(|i| f64::from(i / 3 % 5 * (i % 7 - 3)))
        .collect();
    let table = Polynomial::batch_from_slice(&values, 2)?.roots()?;
    assert!(stored(&table).starts_with(r#"["zero_everywhere",{"found""#));
    assert!(round_trips(&table).iter().all(|copy| *copy == table));
    Ok(())
}

#[test]
fn an_exact_root_can_be_refined_after_reading() -> Result<()> {
    let mut roots = Polynomial::new([4.0, 0.0, -4.0, 0.0, 1.0])?
        .search()
        .exact_roots()?
        .list()?;
    roots[0].refine(2000)?;
    for copy in round_trips(&roots) {
        assert_eq!(format!("{copy:.40}"), format!("{roots:.40}"));
        assert!(
            roots[0].bounds().0 <= copy[0].bounds().0 && copy[0].bounds().1 <= roots[0].bounds().1
        );
    }
    Ok(())
}

#[test]
fn what_no_search_could_give_is_refused() {
    let root = |enclosure: &str, multiplicity: u32| {
        format!(r#"{{"enclosure":"{enclosure}","nearest":"lo","multiplicity":{multiplicity}}}"#)
    };
    assert_refused::<Root>(&root("[1, 2]", 1), "adjacent");
    assert_refused::<Root>(&root("[empty]", 1), "adjacent");
    assert_refused::<Root>(&root("[1]", 0), "multiplicity");
    assert_refused::<RootEnclosure>(r#"{"enclosure":"[empty]","proof":"exists"}"#, "empty");
    for first in ["[1]", "[2]", "[1.1]"] {
        let list = format!("[{},{}]", root(first, 1), root("[1]", 1));
        assert_refused::<RootList<Root>>(&list, "ascending");
    }
    assert_refused::<Roots<Root>>("[]", "expected");
    let exact = |coefficients: &str, lo: i32, hi: i32| {
        format!(
            r#"{{"polynomial":{{"monomial":[{coefficients}]}},"lo":"{lo}","hi":"{hi}","multiplicity":1}}"#
        )
    };
    assert_refused::<ExactRoot>(&exact(r#""-2","0","1""#, -2, 2), "exactly one");
    assert_refused::<ExactRoot>(&exact(r#""-2","0","1""#, 2, 3), "exactly one");
    assert_refused::<ExactRoot>(&exact(r#""-2","0","1""#, 2, 1), "reversed");
    assert_refused::<ExactRoot>(&exact(r#""0""#, 1, 2), "zero everywhere");
}
