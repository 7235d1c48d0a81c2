//! What is shown under the pointer.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::Editor;

fn shown(editor: &mut Editor) -> String {
    editor.ask("hover", Value::Null).unwrap()["contents"]["value"].as_str().unwrap().to_owned()
}

#[track_caller]
fn check(files: &[(&str, &str)], expected: &[&str]) {
    let mut editor = Editor::with(files);
    editor.diagnostics(files[0].0);
    assert_eq!(shown(&mut editor), expected.join("\n"));
}

const SUMS: &str = "%union { int n; }\n%token <n> NUM \"number\"\n%left '+'\n%type <n> e\n%%\n\
                    s: %empty | s e ';' ;\ne: e '+' e[r] { $$ = $1 + $3 + @r; } | '(' NUM ')' { $$ = 0; } ;";

#[track_caller]
fn in_sums(marked: &str, expected: &[&str]) {
    check(&[("a.y", &SUMS.replacen(&marked.replace('‸', ""), marked, 1))], expected);
}

#[test]
fn symbols() {
    let sum = [
        "nonterminal e",
        "type      n",
        "FIRST     '('",
        "FOLLOW    '+' ';'",
        "shortest  '(' NUM ')'",
    ];
    in_sums("s ‸e ';'", &sum);
    in_sums("‸s:", &["nonterminal s", "FIRST     ε '('", "FOLLOW    '(' $end", "shortest  ε"]);
    in_sums("'‸+'", &["token '+'", "precedence  %left, level 1", "FOLLOW      '('"]);
    in_sums("‸NUM ')'", &["token NUM", "alias   \"number\"", "type    n", "FOLLOW  ')'"]);
    let book = ["nonterminal S", "FIRST     a c", "FOLLOW    b $end", "shortest  c"];
    check(&[("a.bnf", "‸S -> a S b | c")], &book);
    check(
        &[("a.l", "%%\n1 return ‸NUM;"), ("a.y", SUMS)],
        &["token NUM", "alias  \"number\"", "type   n"],
    );
}

#[test]
fn references() {
    in_sums("$‸3", &["$3: the value of e", "type  n", "rule  e: e '+' »e«"]);
    in_sums("‸$$", &["$$: the value of e", "type  n", "rule  »e«: e '+' e"]);
    in_sums("@‸r", &["@r: the location of e", "rule  e: e '+' »e«"]);
    in_sums("[‸r]", &["$r: the value of e", "type  n", "rule  e: e '+' »e«"]);
    check(&[("a.y", "%%\ns: {} 'a' { ‸$1; } ;")], &["$1: the value of {…}", "rule  s: »{…}« 'a'"]);
}

#[test]
fn patterns() {
    let number = ["pattern {D}+(\\.{D}+)?", r#"matches  "0" "00" "0.0" "0.00""#];
    check(&[("a.l", "D [0-9]\n%%\n{D}+(‸\\.{D}+)? ;")], &number);
    let letter = ["pattern L", "is       [a_]", r#"matches  "a" "A" "_""#];
    check(&[("a.l", "%option caseless\nL [a_]\n%%\n{‸L} ;\n( ;")], &letter);
    check(
        &[("a.l", "%option unicode\n%%\n‸é\\\"$ ;")],
        &["pattern é\\\"$", r#"matches  "é\"""#, r#"before   "\n""#],
    );
    let exclusive = ["start condition S", "exclusive: only the rules that name it hold"];
    check(&[("a.l", "%x S\n%%\n<‸S>a ;")], &exclusive);
}

#[test]
fn the_sets_outlast_an_error() {
    let mut editor = Editor::with(&[("a.y", "%%\ns: 'a' ;")]);
    editor.diagnostics("a.y");
    editor.replace("a.y", "'a' ;", "'a' ( s");
    editor.diagnostics("a.y");
    assert!(
        shown(&mut editor).contains("FIRST     'a'") && shown(&mut editor).contains("last edits")
    );
}

#[test]
fn a_large_file_is_answered_at_the_right_place_during_its_check() {
    let text = format!("%token <x> A <y> B\n%%\ns: A\n/*{}*/\nB ;", " ".repeat(200_000));
    let mut editor = Editor::with(&[("a.y", &text)]);
    editor.diagnostics("a.y");
    for (mark, expected) in [("A <y>", "a.y:1:A"), ("B ;", "a.y:9:B")] {
        editor.replace("a.y", "/*", "\n\n/*");
        editor.move_to("a.y", editor.text("a.y").find(mark).unwrap());
        let hover = editor.ask("hover", Value::Null).unwrap();
        assert_eq!(editor.describe(&hover), expected);
    }
}

#[test]
fn users_text_stays_text_in_markdown() {
    let formats = json!({ "hover": { "contentFormat": ["markdown"] } });
    let mut editor = Editor::initialized(json!({ "capabilities": { "textDocument": formats } }));
    editor.open("a.l", "%%\n‸``` ;");
    assert_eq!(shown(&mut editor), "````text\npattern ```\nmatches  \"```\"\n````");
}
