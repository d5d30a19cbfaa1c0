//! Further standard problems, without a peer's time. They keep the tuning from fitting the cases.

use super::Problem;

/// `term(1) + … + term(count)`, or with another `operator`.
fn join(count: usize, operator: &str, term: impl Fn(usize) -> String) -> String {
    (1..=count).map(term).collect::<Vec<_>>().join(operator)
}

fn problem(
    name: &str,
    texts: Vec<String>,
    variables: usize,
    ends: [&str; 2],
    count: usize,
) -> Problem {
    let range = |i| {
        (
            format!("x{i}"),
            ends.map(|end| end.parse().expect("a number")),
        )
    };
    let (is_objective, ranges) = (texts.len() == 1, (1..=variables).map(range).collect());
    Problem {
        count,
        ..Problem::new(format!("more/{name}"), is_objective, texts, ranges)
    }
}

fn system(
    name: &str,
    size: usize,
    ends: [&str; 2],
    count: usize,
    equation: impl Fn(usize) -> String,
) -> Problem {
    problem(
        &format!("{name}-{size}"),
        (1..=size).map(equation).collect(),
        size,
        ends,
        count,
    )
}

fn minimum(name: &str, size: usize, ends: [&str; 2], count: usize, objective: &str) -> Problem {
    problem(
        &format!("{name}-{size}"),
        vec![objective.into()],
        size,
        ends,
        count,
    )
}

pub(super) fn problems() -> Vec<Problem> {
    // A chain of `size` variables, with 0 before it and `last` after it.
    let link = |i: usize, size: usize, last: u8| match i {
        0 => "0".into(),
        _ if i > size => last.to_string(),
        _ => format!("x{i}"),
    };
    let sum = |count, term: &dyn Fn(usize) -> String| join(count, "+", term);
    vec![
        system("troesch", 20, ["-10", "10"], 1, |i| {
            format!(
                "2*x{i} + 10*sinh(10*x{i})/441 - {} - {}",
                link(i - 1, 20, 1),
                link(i + 1, 20, 1)
            )
        }),
        system("broyden-tridiagonal", 16, ["-100", "100"], 2, |i| {
            format!(
                "(3 - 2*x{i})*x{i} - {} - 2*{} + 1",
                link(i - 1, 16, 0),
                link(i + 1, 16, 0)
            )
        }),
        system("boundary", 50, ["-1e8", "1e8"], 1, |i| {
            format!(
                "2*x{i} - {} - {} + (x{i} + {i}/51 + 1)^3/5202",
                link(i - 1, 50, 0),
                link(i + 1, 50, 0)
            )
        }),
        system("chandrasekhar", 8, ["0", "2"], 1, |i| {
            format!(
                "x{i} - 1/(1 - 0.9/16*({}))",
                sum(8, &|j| format!("{i}*x{j}/({i} + {j})"))
            )
        }),
        system("reimer", 4, ["-1", "1"], 8, |i| {
            format!(
                "{} - 1/2",
                sum(4, &|j| format!("(-1)^{}*x{j}^{}", j + 1, i + 1))
            )
        }),
        system("lorenz", 6, ["-1e8", "1e8"], 1, |i| {
            let at = |step: usize| (i + step + 5) % 6 + 1;
            format!("(x{} - x{})*x{} - x{i} + 3", at(1), at(4), at(5))
        }),
        system("pendulums", 4, ["-4", "4"], 23, |i| {
            format!(
                "{} + sin(x{i})/2 - {i}/10",
                sum(4, &|j| format!("{}*sin(x{i} - x{j})", 1 + (i + j) % 3))
            )
        }),
        system("network", 5, ["-3", "3"], 243, |i| {
            format!(
                "x{i} - tanh(3*x{i} + {}) + sqrt(1 + x{i}^2)/10",
                sum(5, &|j| format!("x{j}/{}", 2 * i + 3 * j))
            )
        }),
        minimum(
            "griewank",
            7,
            ["-500", "600"],
            1,
            &format!(
                "1 + ({})/4000 - {}",
                sum(7, &|i| format!("x{i}^2")),
                join(7, "*", |i| format!("cos(x{i}/sqrt({i}))"))
            ),
        ),
        minimum(
            "styblinski-tang",
            6,
            ["-5", "5"],
            1,
            &sum(6, &|i| format!("x{i}^4 - 16*x{i}^2 + 5*x{i}")),
        ),
        minimum(
            "schwefel",
            4,
            ["-500", "500"],
            1,
            &sum(4, &|i| format!("-x{i}*sin(sqrt(abs(x{i})))")),
        ),
        minimum(
            "trid",
            6,
            ["-36", "36"],
            1,
            &sum(6, &|i| format!("(x{i} - 1)^2 - x{i}*{}", link(i - 1, 6, 0))),
        ),
        minimum(
            "eggholder",
            2,
            ["-512", "512"],
            1,
            "-(x2 + 47)*sin(sqrt(abs(x1/2 + x2 + 47))) - x1*sin(sqrt(abs(x1 - x2 - 47)))",
        ),
        minimum(
            "beale",
            2,
            ["-4.5", "4.5"],
            1,
            "(1.5 - x1 + x1*x2)^2 + (2.25 - x1 + x1*x2^2)^2 + (2.625 - x1 + x1*x2^3)^2",
        ),
        minimum(
            "colville",
            4,
            ["-10", "10"],
            1,
            "100*(x1^2 - x2)^2 + (x1 - 1)^2 + (x3 - 1)^2 + 90*(x3^2 - x4)^2 + 10.1*((x2 - 1)^2 + (x4 - 1)^2) + 19.8*(x2 - 1)*(x4 - 1)",
        ),
        minimum(
            "fit",
            3,
            ["-5", "5"],
            1,
            &sum(8, &|i| {
                format!("(x1*exp(x2*{i}/8) + x3 - {}/10)^2", 30 + i * i + i % 3)
            }),
        ),
    ]
}
