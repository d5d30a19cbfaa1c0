//! Pipes.

use crate::support::{BINARY, spawn};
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
