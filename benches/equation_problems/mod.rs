//! The problems that are timed: the cases in `../shared`, and more of the same kinds.

mod more;
pub(crate) mod msolve;

use rootbound::{Expression, Proof, Rational, Roots, System};
use serde_json::Value;

enum Subject {
    Function(Expression),
    System(System),
    Objective(Expression),
}

pub(crate) struct Problem {
    pub(crate) name: String,
    texts: Vec<String>,
    subject: Subject,
    /// Each variable's name and range.
    ranges: Vec<(String, [Rational; 2])>,
    /// How many solutions or minimisers there are.
    pub(crate) count: usize,
    pub(crate) ibex_seconds: Option<f64>,
}

impl Problem {
    fn new(
        name: String,
        is_objective: bool,
        texts: Vec<String>,
        ranges: Vec<(String, [Rational; 2])>,
    ) -> Self {
        let mut expressions: Vec<Expression> =
            texts.iter().map(|text| text.parse().expect(text)).collect();
        let subject = match expressions.len() {
            1 if is_objective => Subject::Objective(expressions.remove(0)),
            1 => Subject::Function(expressions.remove(0)),
            _ => Subject::System(System::new(expressions)),
        };
        Self {
            name,
            texts,
            subject,
            ranges,
            count: 0,
            ibex_seconds: None,
        }
    }

    /// The number of proven solutions, or of places.
    pub(crate) fn solve(&self) -> usize {
        let range = |name: &String| {
            let (_, [lo, hi]) = self
                .ranges
                .iter()
                .find(|range| range.0 == *name)
                .expect(name);
            lo.clone()..=hi.clone()
        };
        match &self.subject {
            Subject::Function(function) => match function
                .roots_in(range(&self.ranges[0].0))
                .expect(&self.name)
            {
                Roots::Found(roots) => roots
                    .iter()
                    .filter(|root| root.proof() != Proof::Possible)
                    .count(),
                Roots::ZeroEverywhere => usize::MAX,
            },
            Subject::System(system) => {
                let solutions = system
                    .solve(system.variables().iter().map(range))
                    .expect(&self.name);
                assert!(
                    solutions
                        .iter()
                        .all(|solution| solution.proof() == Proof::Unique),
                    "{}: not proven",
                    self.name
                );
                solutions.len()
            }
            Subject::Objective(objective) => {
                let least = objective
                    .minimum(objective.variables().iter().map(range))
                    .expect(&self.name);
                let (value, places) = least
                    .map(|least| (least.value(), least.places().len()))
                    .expect(&self.name);
                assert!(
                    value.width() <= 1e-13 * value.mag().max(1.0),
                    "{}: {value}",
                    self.name
                );
                places
            }
        }
    }
}

pub(crate) fn read(group: &str) -> Vec<Problem> {
    if group == "more" {
        return more::problems();
    }
    let path = format!(
        "{}/../shared/cases/equations/{group}.jsonl",
        env!("CARGO_MANIFEST_DIR")
    );
    let Ok(lines) = std::fs::read_to_string(path) else {
        eprintln!("# Skipping the {group}: their cases are not in ../shared.");
        return Vec::new();
    };
    let problem = |line: &str| {
        let case: Value = serde_json::from_str(line).expect("a case");
        let text = |value: &Value| value.as_str().expect("a text").to_owned();
        let list = |key: &str| case[key].as_array().into_iter().flatten();
        let ends = |ends: &Value| [0, 1].map(|end| text(&ends[end]).parse().expect("a number"));
        let ranges = list("variables")
            .map(text)
            .zip(list("box").map(ends))
            .collect();
        let texts = list("equations")
            .chain(case.get("objective"))
            .map(text)
            .collect();
        Problem {
            count: list("roots")
                .chain(list("solutions"))
                .chain(list("minimisers"))
                .count(),
            ibex_seconds: case["ibex_ms"]
                .as_f64()
                .map(|milliseconds| milliseconds / 1e3),
            ..Problem::new(
                format!("{group}/{}", text(&case["name"])),
                group == "minima",
                texts,
                ranges,
            )
        }
    };
    lines.lines().map(problem).collect()
}
