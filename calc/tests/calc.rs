use std::io::Write;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;

fn calc(arguments: &[&str], input: &[u8]) -> (String, String, i32) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_calc"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (text(output.stdout), text(output.stderr), output.status.code().unwrap())
}

#[test]
fn verbose_shows_the_tokens_and_the_reductions_in_order() {
    for arguments in [["--verbose", "2 + 3*4"], ["2 + 3*4", "--verbose"]] {
        let (stdout, stderr, status) = calc(&arguments, b"");
        assert_eq!((&*stdout, status), ("14\n", 0));
        let place = |text| stderr.find(text).unwrap_or_else(|| panic!("no {text} in {stderr}"));
        assert!(place("number  4") < place("term '*' factor"));
        assert!(place("term '*' factor") < place("expression '+' term"));
    }
}

#[test]
fn a_fault_is_pointed_at_and_the_next_line_runs() {
    let (stdout, stderr, status) = calc(&[], b"x = 3\nx = 1 / (x - 3)\nx = 5 5\n\nx");
    assert_eq!((stdout.as_str(), status), ("3\n", 1));
    assert!(stderr.contains("<stdin>:2:9") && stderr.contains("2 │ x = 1 / (x - 3)"), "{stderr}");
    assert!(stderr.contains("<stdin>:3:7"), "{stderr}");
}

#[test]
fn help_quit_and_exit() {
    assert!(calc(&["help"], b"").0.contains("sin(30)"));
    assert_eq!(calc(&[], b"1\nquit\n2\n"), ("1\n".into(), String::new(), 0));
    assert_eq!(calc(&["r = 2", "-r", "exit", "3"], b""), ("-2\n".into(), String::new(), 0));
}

#[test]
fn saved_forms_give_the_same_results() {
    let utf16: Vec<u8> = "\u{FEFF}1+1\r\n2*3".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [&utf16[..], b"\xEF\xBB\xBF1+1\r\n2*3\r\n", b"1+1 # caf\xE9\n2*3"] {
        assert_eq!(calc(&[], input), ("2\n6\n".into(), String::new(), 0));
    }
}

#[test]
fn nesting_is_bounded_by_the_parser_not_by_the_machine() {
    let nested = |depth| "(".repeat(depth) + "7" + &")".repeat(depth);
    assert_eq!(calc(&[], nested(200_000).as_bytes()).0, "7\n");
    let (_, stderr, status) = calc(&[], nested(1_000_001).as_bytes());
    assert!(status == 1 && stderr.contains("nested more than 1000000"), "{stderr}");
}
