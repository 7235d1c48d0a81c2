//! The command line, and the files that it reads.

use std::fs;
use std::io::Read;
use std::process::Stdio;

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;

use crate::{command, intc};

pub fn trials() -> Vec<Trial> {
    trials![
        the_words_after_the_script_are_the_programs_own,
        each_kind_of_failure_has_its_status,
        a_script_may_be_saved_in_any_way,
        a_header_is_found_beside_the_file_that_includes_it,
        a_closed_pipe_ends_the_program,
        an_odd_path_stays_text,
        a_file_of_another_kind_gets_an_error,
        a_script_that_is_too_large_names_the_flag,
        a_trace_in_json_has_the_frames_and_the_heap
    ]
}

fn the_words_after_the_script_are_the_programs_own() {
    let script = r#"int main(int argc, char **argv) { while (*argv) printf("<%s>", *argv++); return argc; }"#;
    let run = intc(&["-", "--check", "a b", "-h"], script);
    assert_eq!((run.status, &*run.stdout), (4, "<-><--check><a b><-h>"));
}

fn each_kind_of_failure_has_its_status() {
    assert_eq!(intc(&["--format", "dot", "--show", "tokens", "-"], "").status, 2);
    assert_eq!(intc(&["--check", "-"], "echo x;").status, 65);
    assert_eq!(intc(&["no-such-file.c"], "").status, 66);
    assert_eq!(intc(&["-"], "echo 1 / 0;").status, 70);
    assert_eq!(intc(&["--check", "-"], "echo 1 / 0;").status, 0);
}

fn a_script_may_be_saved_in_any_way() {
    let clean = "#define TWO \\\n  2\n// é\necho \"é\";\necho TWO;";
    let utf16: Vec<u8> =
        format!("\u{FEFF}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let forms = [
        clean.replace('\n', "\r\n"),
        format!("\u{FEFF}{clean}"),
        format!("#!/usr/bin/env intc\n{clean}"),
    ];
    for form in forms.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(intc(&["-"], form).stdout, "é\n2\n");
    }
    assert_eq!(intc(&["-"], b"/* \xE9 */ echo (unsigned char)\"\xE9\"[0];").stdout, "233\n");
}

fn a_header_is_found_beside_the_file_that_includes_it() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("lib")).unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    write("main.c", "#include \"lib/a.h\"\n#include \"lib/b.h\"\necho inverse(0);");
    write("lib/a.h", "#include \"b.h\"");
    write("lib/b.h", "#pragma once\nint inverse(int n) { return 1 / n; }");
    let run = intc(&["--diagnostics=short", folder.path().join("main.c").to_str().unwrap()], "");
    assert!(run.stderr.ends_with("lib/b.h:2:29: error: division by zero\n"), "{run:?}");

    write("lib/a.h", "#include \"a.h\"");
    let run = intc(&[folder.path().join("main.c").to_str().unwrap()], "");
    assert!(run.stderr.contains("included files are nested deeper than the limit"), "{run:?}");
}

fn a_closed_pipe_ends_the_program() {
    let folder = tempfile::tempdir().unwrap();
    let script = folder.path().join("yes.c");
    fs::write(&script, "for (;;) echo \"y\";").unwrap();
    let mut child = command().arg(script).stdout(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 2]).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(141));
}

fn an_odd_path_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let script = folder.path().join("it's \"é\" \\n.c");
    let name = script.to_str().unwrap();
    fs::write(&script, "echo __FILE__;\necho 1 / 0;").unwrap();
    let run = intc(&["--diagnostics=short", name], "");
    assert_eq!(run.stdout, format!("{name}\n"));
    assert!(run.stderr.starts_with(&format!("{name}:2:")), "{run:?}");
}

fn a_file_of_another_kind_gets_an_error() {
    let run = intc(&["-"], Vec::from_iter((0..=255).cycle().take(5000)));
    assert!(run.status == 65 && !run.stderr.contains(['\0', '\x1B']), "{run:?}");
}

fn a_script_that_is_too_large_names_the_flag() {
    let run = intc(&["--max-file-size=1", "-"], " ".repeat(2 << 20));
    assert!(run.status != 0 && run.stderr.contains("--max-file-size"), "{run:?}");
}

fn a_trace_in_json_has_the_frames_and_the_heap() {
    let script = "void set(int *p) {\n*p = 7;\n}\nint main(void) {\nint *a = malloc(8);\nset(a + 1);\nreturn a[0];\n}";
    let run = intc(&["--verbose", "--format=json", "-"], script);
    let json: serde_json::Value = serde_json::from_str(&run.stdout).unwrap();
    let steps = json["steps"].as_array().unwrap();
    let events: Vec<_> = steps.iter().map(|step| step["event"].as_str().unwrap()).collect();
    assert_eq!(events, ["call", "statement", "call", "statement", "return", "statement", "fault"]);
    let store = &steps[3];
    assert_eq!((&store["line"], &store["changes"][0]["name"]), (&2.into(), &"block1[1]".into()));
    assert_eq!(store["heap"][0]["value"], serde_json::json!([null, 7]));
    let [a, p] = [0, 1].map(|depth| &store["frames"][depth]["variables"][0]["value"]);
    assert_eq!(
        (&a["address"], &p["pointer"]),
        (&store["heap"][0]["address"], &"&block1[1]".into())
    );
    assert_eq!((run.status, &json["status"]), (70, &serde_json::Value::Null));
}
