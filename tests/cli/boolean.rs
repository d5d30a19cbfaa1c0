//! `path simplify`, `union`, `intersection`, `difference` and `xor`.

use crate::support::{BINARY, Run, feed, run, scratch_file};
use serde_json::{Value, json};
use std::fs;
use std::process::Command;

const A: &str = "M0 0H4V4H0Z";
const B: &str = "M2 2H6V6H2Z";
/// Its area is 16 under nonzero, and 12 under evenodd.
const NESTED: &str = "M0 0H4V4H0Z M1 1H3V3H1Z";

fn path(arguments: &[&str]) -> Run {
    run(&[&["path"], arguments].concat())
}

#[track_caller]
fn area(arguments: &[&str]) -> Value {
    let area = &path(&[arguments, &["--json"]].concat()).json()["area"];
    assert_eq!(area[0], area[1]);
    area[0].clone()
}

fn file(name: &str, text: &str) -> String {
    let file = scratch_file(name);
    fs::write(&file, text).unwrap();
    file.to_str().unwrap().into()
}

#[test]
fn each_operation_has_its_area() {
    for (name, expected) in [
        ("union", 28.0),
        ("intersection", 4.0),
        ("difference", 12.0),
        ("xor", 24.0),
    ] {
        assert_eq!(area(&[name, A, B]), expected);
    }
    assert_eq!(area(&["simplify", NESTED]), 16.0);
    assert_eq!(area(&["simplify", "--fill", "evenodd", NESTED]), 12.0);
    assert_eq!(area(&["union", A]), 16.0);
    assert_eq!(
        area(&["union", "--fill=evenodd", A, B, A, "M9 9h1v1h-1"]),
        29.0
    );
}

#[test]
fn the_area_is_that_of_the_written_path() {
    let operands = ["M.1 .1A3 2 20 1 1 2 1Z", "M0 -1C9 0 -3 2 3 5Z"];
    let answer = path(&["xor", "--json", operands[0], operands[1]]).json();
    let data = answer["path"].as_str().unwrap();
    assert_eq!(
        answer["area"],
        path(&["info", "--json", data]).json()["area"]
    );
    assert!(data.contains('A') && data.contains('C'));
    assert_eq!(
        path(&["xor", operands[0], operands[1]]).stdout.trim_end(),
        data
    );
}

#[test]
fn numbers_are_exact_unless_rounded() {
    let width = |flags: &[&str]| {
        let operands = ["simplify", "M.1 0h.2v1h-.2z"];
        path(&[&operands, flags].concat()).succeeded().stdout
    };
    assert!(width(&[]).contains("0.3 ") && width(&["--f64"]).contains("0.30000000000000004 "));
}

#[test]
fn an_empty_result_can_be_fed_back() {
    assert_eq!(
        path(&["xor", "--json", A, A]).json(),
        json!({"path": "", "area": [0.0, 0.0]})
    );
    let output = file("empty.svg", "");
    let written = path(&["xor", A, A, "-o", &output]).succeeded();
    assert!(written.stderr.contains("the result is empty"));
    assert_eq!(area(&["union", &output, "", B]), 16.0);
    assert!(
        path(&["union", A, ""])
            .stderr
            .contains("operand 2 is empty")
    );
}

#[test]
fn an_svg_file_stands_for_what_it_fills() {
    let styled = |css: &str| format!("<style>{css}</style><path id='p' class='a b' d='{NESTED}'/>");
    let other = "<rect x='9' width='1' height='1'/>";
    for (body, expected, note) in [
        (format!("<path d='{A}'/><path d='M0 0V4H4V0Z'/>"), 16.0, ""),
        (
            format!("<g fill-rule='evenodd'><path d='{A}'/><path d='{B}'/></g>"),
            28.0,
            "",
        ),
        (
            format!(
                "<path d='{NESTED}' style='fill-rule: evenodd'/><path d='M9 0h2v2h-2zm0 0h1v1h-1z'/>"
            ),
            16.0,
            "",
        ),
        (
            format!("<defs><path id='p' d='{NESTED}'/></defs><use href='#p' fill-rule='evenodd'/>"),
            12.0,
            "",
        ),
        (
            format!("<g fill='none'><path d='{A}'/><path fill='red' d='{B}'/></g>"),
            16.0,
            "fill nothing",
        ),
        (
            format!("<path d='{A}' stroke='red'/>"),
            16.0,
            "strokes are left out",
        ),
        (
            format!("<path d='{A}'/><path fill='#fff' d='{B}'/>"),
            28.0,
            "white too",
        ),
        (
            format!("<g opacity='0'><path opacity='1' d='{A}'/></g>{other}"),
            1.0,
            "fill nothing",
        ),
        (
            format!("<g visibility='hidden'><path d='{A}'/></g>{other}"),
            1.0,
            "fill nothing",
        ),
        (
            format!("<path fill='rgb(0 0 0 / 0%)' d='{A}'/><path fill='#1230' d='{B}'/>{other}"),
            1.0,
            "fill nothing",
        ),
        (styled(".x, .b { fill-rule: evenodd }"), 12.0, ""),
        (
            styled("#p{fill-rule:nonzero} .a{fill-rule:evenodd}"),
            16.0,
            "",
        ),
        (
            styled("#p{fill-rule:nonzero} path{fill-rule:evenodd!important}"),
            12.0,
            "",
        ),
        (
            styled(".b{fill-rule:nonzero} .a{fill-rule:evenodd} /* .a{fill:none} */"),
            12.0,
            "",
        ),
        (
            styled("@import 'a.css'; .a{fill-rule:evenodd}"),
            12.0,
            "other files",
        ),
        (styled(".a{display:none}") + other, 1.0, "fill nothing"),
        (
            styled("@media print{path{fill:red}}"),
            16.0,
            "conditional rule",
        ),
    ] {
        let text = format!("<svg>{body}</svg>");
        let done = feed(
            Command::new(BINARY).args(["path", "simplify", "--json", "-"]),
            text.as_bytes(),
        );
        assert!(
            done.stderr.contains(note) && done.stderr.is_empty() == note.is_empty(),
            "{body}: {done:?}"
        );
        assert_eq!(done.json()["area"][0], expected, "{body}");
    }
}

#[test]
fn each_operand_has_its_own_rule_unless_one_is_given() {
    let frame = file(
        "frame.svg",
        &format!("<path fill-rule='evenodd' d='{NESTED}'/>"),
    );
    assert_eq!(area(&["difference", NESTED, &frame]), 4.0);
    assert_eq!(area(&["intersection", &frame, NESTED]), 12.0);
    assert_eq!(area(&["union", &frame, NESTED]), 16.0);
    assert_eq!(
        area(&["simplify", "--fill", "nonzero", "--file", &frame]),
        16.0
    );
}

#[test]
fn doubtful_input_is_refused_by_name() {
    for (operand, cause) in [
        (
            "0,0 4,0 4,4 0,4",
            "operand 2, line 1, column 1: expected SVG path data",
        ),
        ("M0 0L1", "operand 2, line 1"),
        ("M0 0H1e400V1Z", "within the range of doubles"),
        ("missing.svg", "cannot read missing.svg"),
        (
            "<circle r='1' fill='none' stroke='red'/>",
            "no element of this SVG document is filled",
        ),
        (
            "<circle r='1' fill-rule='odd'/>",
            "`fill-rule` is not understood",
        ),
        (
            "<circle r='1' fill='var(--x)'/>",
            "`fill` is not understood",
        ),
        (
            "<svg><style>g>*{fill:none}</style><circle r='1'/></svg>",
            "`fill` is read only under",
        ),
        (
            "<svg><style>@media print{*{fill-rule:evenodd}}</style></svg>",
            "`fill-rule` is read only",
        ),
        ("<svg><text>a</text></svg>", "<text>"),
        ("--fil", "--fil"),
    ] {
        let done = path(&["union", A, operand]);
        done.assert_refusal(cause);
        assert_eq!(done.stdout, "");
    }
    path(&["xor", A]).assert_refusal("<SECOND>");
    path(&["xor", A, "M0", "0"]).assert_refusal("put quotes around");
    path(&["xor", "-", "-"]).assert_refusal("only one operand");
    path(&["simplify", A, "--fill", "odd"]).assert_refusal("evenodd");
    path(&["simplify", A, "--json", "-o", "-"]).assert_refusal("standard output");
    path(&["simplify", A, "-o", "a.svg", "--plot", "./a.svg"]).assert_refusal("different files");
    // Only the fills are in doubt.
    path(&["info", "<circle r='1' fill-rule='odd'/>"]).succeeded();
}

#[test]
fn the_written_file_keeps_a_frame_that_shows_the_result() {
    let frame = r#"viewBox="0 0 8 8" width="2cm" height="2&amp;&quot;""#;
    let icon = &format!("<svg {frame}><path d='{A}'/></svg>");
    let written = |arguments: &[&str]| path(&[arguments, &["-o", "-"]].concat()).succeeded();
    assert!(written(&["union", B, icon]).stdout.contains(frame));
    assert!(
        written(&["union", icon, "M-1 0H9V1Z"])
            .stdout
            .contains(r#" viewBox="-1 0 10 4">"#)
    );
    assert!(
        written(&["simplify", B])
            .stdout
            .contains(r#" viewBox="2 2 4 4">"#)
    );
    let larger = format!("<svg viewBox='0 0 9 9'><path d='{B}'/></svg>");
    assert!(
        written(&["xor", icon, &larger])
            .stderr
            .contains("differ in their viewBox")
    );
}

#[test]
fn a_file_is_replaced_only_by_an_answer() {
    let text = format!("<svg><path d='{A}'/></svg>");
    let own = &file("in-place.svg", &text);
    path(&["union", own, "M0 0L", "-o", own]).assert_refusal("operand 2");
    // Each of these edges crosses most of the others.
    let corner = |i: u64| format!(" {} {}", i * i % 10_007, i * i * i % 10_009);
    let tangle = format!("M{}", (0..5000).map(corner).collect::<String>());
    path(&["xor", own, &tangle, "-o", own, "--time-limit", "0.1"]).assert_refusal("time limit");
    assert_eq!(fs::read_to_string(own).unwrap(), text);
    let done = path(&["union", own, B, "-o", own]).succeeded();
    assert_eq!(done.stdout, "1 contour, 8 segments, area 28\n");
    assert_eq!(area(&["simplify", own]), 28.0);
    path(&["simplify", A, "-o", &format!("{own}/a.svg")]).assert_refusal("cannot write");
}

#[test]
fn the_plot_shows_the_operands_and_the_result() {
    let (plot, first) = (
        file("boolean-plot.svg", ""),
        file("a&b.svg", &format!("<path d='{A}'/>")),
    );
    for second in [B, A, ""] {
        path(&["xor", &first, second, "--plot", &plot]).succeeded();
        let svg = fs::read_to_string(&plot).unwrap();
        assert!(svg.contains("a&amp;b.svg<") && svg.contains("area blue"));
        assert_eq!(svg.contains("area orange"), !second.is_empty());
        assert_eq!(svg.contains("area green"), second != A);
    }
}
