//! Boolean operations beside `linesweeper`, on the same `f64` paths. It gets arcs as cubics.
//!
//! `PATH_CASES` names a file with a case a line: `{"name":"KIND/…","fill":"nonzero","a":"M…","b":"M…"}`.
//! A case with `b` is timed over the four operations, and one without over `simplify`.

mod support;

use kurbo::{Affine, BezPath, Shape};
use linesweeper::{BinaryOp, binary_op};
use rootbound::{FillRule, Path, Result};
use std::hint::black_box;
use support::{Random, is_selected, readable, report, seconds};

/// What is reported, and the beginnings of the names of its cases.
const KINDS: [(&str, &[&str]); 6] = [
    ("boolean/icons", &["icons/"]),
    ("boolean/glyph", &["glyph/"]),
    ("boolean/glyph-pairs", &["glyphs/"]),
    (
        "boolean/near-copies",
        &["same/", "cut/", "turned-back/", "nudged/"],
    ),
    ("boolean/doodles", &["grid/"]),
    ("boolean/circles", &["circles/"]),
];

type Binary = fn(&Path, &Path, FillRule) -> Result<Path>;

const OPERATIONS: [(Binary, BinaryOp); 4] = [
    (Path::union, BinaryOp::Union),
    (Path::intersection, BinaryOp::Intersection),
    (Path::difference, BinaryOp::Difference),
    (Path::xor, BinaryOp::Xor),
];

/// How many of the slowest cases of a kind are named.
const NAMED: usize = 3;

struct Case {
    name: String,
    rule: FillRule,
    /// One or two.
    ours: Vec<Path>,
    /// The second is empty if there is one operand.
    theirs: [BezPath; 2],
}

/// The peer needs closed contours.
fn for_peer(path: &Path) -> BezPath {
    let mut closed = BezPath::new();
    for contour in path.to_cubics(0).unwrap().contours() {
        closed.extend(BezPath::try_from(&Path::from(contour.clone())).unwrap());
        if !contour.is_closed() {
            closed.close_path();
        }
    }
    closed
}

impl Case {
    fn read(line: &str) -> Self {
        let case: serde_json::Value = serde_json::from_str(line).expect("a line of JSON");
        // Relative commands are summed exactly, so only absolute ones give floats.
        let in_floats = |data| Path::parse_rounded(&Path::parse(data).unwrap().to_svg().unwrap());
        let data = ["a", "b"].into_iter().filter_map(|key| case[key].as_str());
        let ours: Vec<_> = data.map(|data| in_floats(data).unwrap()).collect();
        Self {
            name: case["name"].as_str().expect("a name").into(),
            rule: match case["fill"].as_str() {
                Some("nonzero") => FillRule::NonZero,
                Some("evenodd") => FillRule::EvenOdd,
                other => panic!("no fill rule {other:?}"),
            },
            theirs: [0, 1].map(|index| ours.get(index).map(for_peer).unwrap_or_default()),
            ours,
        }
    }

    fn our_results(&self) -> Vec<Path> {
        let results = match &self.ours[..] {
            [a, b] => OPERATIONS
                .iter()
                .map(|(ours, _)| ours(a, b, self.rule))
                .collect(),
            one => one[0].simplify(self.rule).map(|path| vec![path]),
        };
        results.unwrap_or_else(|error| panic!("{}: {error}", self.name))
    }

    fn their_results(&self) -> Vec<linesweeper::topology::Contours> {
        let rule = match self.rule {
            FillRule::EvenOdd => linesweeper::FillRule::EvenOdd,
            _ => linesweeper::FillRule::NonZero,
        };
        let count = if self.ours.len() == 2 { 4 } else { 1 };
        let [a, b] = &self.theirs;
        let operations = OPERATIONS[..count].iter();
        operations
            .map(|&(_, theirs)| binary_op(a, b, rule, theirs).unwrap())
            .collect()
    }

    /// Our time and the peer's for one operation. A difference in area is only told, since the peer
    /// is not always right.
    fn time(&self) -> [f64; 2] {
        let (ours, theirs) = (self.our_results(), self.their_results());
        let room = self.theirs[0]
            .bounding_box()
            .union(self.theirs[1].bounding_box());
        for (ours, theirs) in ours.iter().zip(&theirs) {
            let (ours, theirs) = (ours.area().unwrap().mid(), their_area(theirs));
            if (ours - theirs).abs() > 2e-3 * room.area() {
                eprintln!("# {}: our area is {ours}, the peer's {theirs}", self.name);
            }
        }
        let best = best_of(7, &|| _ = black_box(self.our_results()), &|| {
            _ = black_box(self.their_results());
        });
        best.map(|time| time / ours.len() as f64)
    }
}

fn their_area(result: &linesweeper::topology::Contours) -> f64 {
    result
        .contours()
        .map(|one| one.path.area())
        .sum::<f64>()
        .abs()
}

/// The best time of each, in turn. Slow work gets fewer rounds.
fn best_of(rounds: usize, ours: &dyn Fn(), peer: &dyn Fn()) -> [f64; 2] {
    let (mut best, mut spent) = ([f64::INFINITY; 2], 0.0);
    for _ in 0..rounds {
        let times = [seconds(ours), seconds(peer)];
        best = [0, 1].map(|side| best[side].min(times[side]));
        spent += times[0] + times[1];
        if spent > 2.0 {
            break;
        }
    }
    best
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2].midpoint(values[values.len() / 2])
}

/// Prints the median and the greatest of the cases' ratios.
fn compare_kind(kind: &str, cases: &[&Case]) {
    let mut timed: Vec<_> = cases.iter().map(|case| (&case.name, case.time())).collect();
    let ratio = |[ours, peer]: [f64; 2]| ours / peer;
    timed.sort_by(|a, b| ratio(b.1).total_cmp(&ratio(a.1)));
    let middle = |of: &dyn Fn([f64; 2]) -> f64| median(timed.iter().map(|t| of(t.1)).collect());
    let [ours, peer] = [0, 1].map(|side| readable(middle(&|times| times[side])));
    eprintln!(
        "# {kind}: medians of {} cases: ours {ours}, peer {peer}",
        timed.len()
    );
    for (name, times) in timed.iter().take(NAMED) {
        let [ours, peer] = times.map(readable);
        eprintln!("#   {name}: ours {ours}, peer {peer}");
    }
    println!(
        "{kind} {:.3}\n{kind}/worst {:.3}",
        middle(&ratio),
        ratio(timed[0].1)
    );
}

/// Times the union of glyphs scattered at one density, and gives the time for each segment and
/// crossing.
fn scattered(glyphs: &[&Case], count: usize) -> f64 {
    let (mut random, side) = (Random(3), 600.0 * (count as f64).sqrt());
    let placed = (0..count).map(|index| {
        let shift = (random.uniform(0.0, side), random.uniform(0.0, side));
        Affine::translate(shift) * &glyphs[index % glyphs.len()].theirs[0]
    });
    let placed: Vec<_> = placed.collect();
    let ours: Vec<_> = placed
        .iter()
        .map(|glyph| Path::try_from(glyph).unwrap())
        .collect();
    // The glyphs of one font turn the same way, so as one path they fill their union.
    let (whole, nothing) = (placed.iter().flatten().collect::<BezPath>(), BezPath::new());
    let our_union = || Path::union_all(&ours, FillRule::NonZero).unwrap();
    let rule = linesweeper::FillRule::NonZero;
    let their_union = || binary_op(&whole, &nothing, rule, BinaryOp::Union).unwrap();
    let [our_time, their_time] = best_of(3, &|| _ = black_box(our_union()), &|| {
        _ = black_box(their_union());
    });
    let (our_area, their_area) = (
        our_union().area().unwrap().mid(),
        their_area(&their_union()),
    );
    if (our_area / their_area - 1.0).abs() > 1e-6 {
        eprintln!("# our area is {our_area}, the peer's {their_area}");
    }
    let whole = Path::try_from(&whole).unwrap();
    let segments = whole.segments().count();
    let crossings = whole.self_intersections().unwrap().points().len();
    eprintln!("# {count} glyphs: {segments} segments, {crossings} crossings");
    report(&format!("boolean/scattered/{count}"), our_time, their_time);
    our_time / (segments + crossings) as f64
}

fn main() {
    let file = std::env::var("PATH_CASES").unwrap_or_default();
    let text = match std::fs::read_to_string(&file) {
        Ok(text) => text,
        Err(error) => {
            return eprintln!("# SKIPPED boolean: no cases in PATH_CASES={file}: {error}");
        }
    };
    let cases: Vec<_> = text.lines().map(Case::read).collect();
    let named = |starts: &[&str]| -> Vec<_> {
        let is_named = |case: &&Case| starts.iter().any(|start| case.name.starts_with(start));
        let found: Vec<_> = cases.iter().filter(is_named).collect();
        assert!(!found.is_empty(), "{file} has no case of {starts:?}");
        found
    };
    for (kind, starts) in KINDS.into_iter().filter(|(kind, _)| is_selected(kind)) {
        compare_kind(kind, &named(starts));
    }
    if is_selected("boolean/scattered") {
        let [small, large] = [1000, 10_000].map(|count| scattered(&named(&["glyph/"]), count));
        report("boolean/scattered/10000-over-1000", large, small);
    }
}
