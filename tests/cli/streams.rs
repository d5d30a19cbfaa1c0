//! Pipes.

use crate::support::{BINARY, run, spawn};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command};

fn solver() -> Child {
    spawn(Command::new(BINARY).args(["roots", "--json", "--file", "-"]))
}

#[test]
fn each_answer_comes_before_the_next_line_is_needed() {
    let mut child = solver();
    let mut questions = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("-1 1", "1.0"), ("x - 2", "2.0"), ("[-3, 1]", "3.0")] {
        writeln!(questions, "{question}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(answer));
    }
    drop(questions);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_endless_input_quietly() {
    let mut child = solver();
    let mut questions = child.stdin.take().unwrap();
    drop(child.stdout.take());
    while writeln!(questions, "-6 11 -6 1").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[cfg(target_os = "linux")]
#[test]
fn memory_does_not_grow_with_the_number_of_lines() {
    let mut child = solver();
    let mut questions = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut peak_kilobytes_after = |batches: u32| -> u64 {
        for _ in 0..batches {
            questions
                .write_all("-1 3 -7 2\n".repeat(200).as_bytes())
                .unwrap();
            assert_eq!(answers.by_ref().take(200).count(), 200);
        }
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status
            .split_once("VmHWM:")
            .unwrap()
            .1
            .split_whitespace()
            .next();
        peak.unwrap().parse().unwrap()
    };
    let early = peak_kilobytes_after(5);
    assert!(peak_kilobytes_after(250) < early + 512);
    drop(questions);
    assert!(child.wait().unwrap().success());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = Command::new(BINARY)
        .args(["roots", "x"])
        .stdout(full)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write the results"));
}

#[test]
fn a_time_limit_keeps_whole_answers_and_gives_no_partial_one() {
    // Each waits for input that never comes, or works for far longer than the limit.
    for (arguments, input, answers) in [
        (&["roots", "--file=-"][..], "1 2 1\n", 1),
        (
            &["roots", "--file=-", "--digits=1000000"],
            "(x^2 - 2)^2 (x^300 - 3)\n",
            0,
        ),
        (&["curve", "--file=-"], "0,0 1,1", 0),
    ] {
        let mut child = spawn(
            Command::new(BINARY)
                .args(arguments)
                .args(["--json", "--time-limit=0.7"]),
        );
        let mut questions = child.stdin.take().unwrap();
        questions.write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("time limit of 0.7 s"));
        assert_eq!(output.stdout.lines().count(), answers, "{arguments:?}");
    }
    run(&["intersect", "--time-limit", "1e30", "0,0 1,1", "0,1 1,0"]).succeeded();
    run(&["roots", "--time-limit=0", "x"]).assert_refusal("positive number of seconds");
}
