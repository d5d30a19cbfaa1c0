//! Any bytes as a file for the command line. The layouts belong to the binary, so it is run as a
//! user runs it, and the fuzzer mutates the seeds without seeing its coverage.

use crate::grammars::has_slow_powers;
use crate::numbers::has_slow_exponent;
use std::io::Write;
use std::process::{Command, Output, Stdio};

/// The run ends with an answer or a message, and neither the encoding nor the line ends change it.
pub fn files(data: &[u8]) {
    // Without its zero bytes, UTF-16 shows its exponents too.
    let glimpse = String::from_utf8_lossy(data).replace('\0', "");
    if has_slow_exponent(&glimpse) || has_slow_powers(&glimpse) {
        return;
    }
    for command in [&["curve"][..], &["roots", "--from=0", "--to=0"]] {
        let mut arguments = command.to_vec();
        arguments.extend((data.len() % 4 > 1).then_some("--f64"));
        check(&arguments, data);
    }
}

fn check(arguments: &[&str], data: &[u8]) {
    let output = run(arguments, data);
    match output.status.code() {
        Some(0) => assert!(!output.stdout.is_empty(), "{output:?}"),
        Some(2) => assert!(!output.stderr.is_empty(), "{output:?}"),
        _ => panic!("{output:?}"),
    }
    if let Ok(text) = str::from_utf8(data)
        && !text.contains(['\0', '\r', '\u{feff}'])
        && !text.starts_with("PK")
    {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(run(arguments, &utf16), output);
    }
}

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let binary = std::env::var_os("ROOTBOUND").expect("scripts/fuzz sets ROOTBOUND to the binary");
    let mut child = Command::new(binary)
        .args(arguments)
        .arg("--file=-")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The input fits in the pipe, and a refusal may come before all of it is read.
    child.stdin.take().unwrap().write_all(input).ok();
    child.wait_with_output().unwrap()
}
