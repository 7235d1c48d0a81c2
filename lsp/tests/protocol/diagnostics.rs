//! Diagnostics as the text changes, and their fixes.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::Editor;

fn places(editor: &mut Editor, name: &str) -> Vec<String> {
    editor.diagnostics(name).iter().map(|it| editor.describe(it)).collect()
}

/// The text after the code action at the cursor whose title holds `words`.
fn fixed(name: &str, marked: &str, words: &str) -> String {
    let mut editor = Editor::with(&[(name, marked)]);
    let actions = editor.list("codeAction", Value::Null);
    let action = actions.iter().find(|it| it["title"].as_str().unwrap().contains(words));
    editor.apply(&action.unwrap_or_else(|| panic!("{actions:#?}"))["edit"]);
    assert_eq!(editor.diagnostics(name), [] as [Value; 0]);
    editor.text(name).to_owned()
}

#[test]
fn they_follow_the_edits_in_any_form_of_text() {
    for line_end in ["\n", "\r\n", "\r"] {
        let text = "%token A\n%%\ns: /* é😀 */ A typo ;\n".replace('\n', line_end);
        let mut editor = Editor::with(&[("a.y", &text)]);
        assert_eq!(places(&mut editor, "a.y"), ["a.y:3:typo"]);
        editor.replace("a.y", "😀 */ A typo", &format!("😀😀 */{line_end}A other"));
        assert_eq!(places(&mut editor, "a.y"), ["a.y:4:other"]);
        editor.replace("a.y", "other", "");
        assert!(places(&mut editor, "a.y").is_empty());
    }
}

#[test]
fn each_kind_of_file_has_them() {
    for (name, text, place) in [
        ("a.l", "%%\n{DIGIT}+ ;\n", "a.l:2:{DIGIT}"),
        ("a.ll", "%option c++\n%%\n<S>a ;\n", "a.ll:3:S"),
        ("a.yy", "%%\ns: 'a' { $2; } ;", "a.yy:2:$2"),
        ("rust.y", "%language \"rust\"\n%%\ns: 'a' { f::<'a>($3) } ;", "rust.y:3:$3"),
        ("a.bnf", "S -> a $end\n", "a.bnf:1:$end"),
        ("a.ebnf", "s = { \"a\" .\n", "a.ebnf:1:."),
    ] {
        assert_eq!(places(&mut Editor::with(&[(name, text)]), name)[0], place);
    }
}

#[test]
fn closing_a_file_clears_them() {
    let mut editor = Editor::with(&[("a.y", "")]);
    assert_eq!(editor.diagnostics("a.y").len(), 1);
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri("a.y") } }));
    editor.wait(|message| message["params"]["diagnostics"] == json!([]));
}

#[test]
fn a_conflict_comes_with_its_examples() {
    let mut editor = Editor::with(&[("a.y", "%token IF ELSE X\n%%\ns: IF s\n| IF s ELSE s | X ;")]);
    // A slow machine shows the count first.
    let is_explained = |found: &Vec<Value>| found[0]["message"].as_str().unwrap().contains('•');
    let found = std::iter::repeat_with(|| editor.diagnostics("a.y")).find(is_explained).unwrap();
    let [conflict] = &found[..] else { panic!("{found:#?}") };
    let message = conflict["message"].as_str().unwrap();
    assert!(
        message.contains("a dangling else") && message.contains("IF IF s • ELSE s"),
        "{message}"
    );
    assert_eq!(
        editor.describe(&conflict["relatedInformation"][0]["location"]).len(),
        "a.y:3:IF s".len()
    );
}

#[test]
fn fixes_and_cures_are_code_actions() {
    assert_eq!(fixed("a.l", "DIGIT [0-9]\n%%\n{DIGT}+ ;‸", "DIGIT"), "DIGIT [0-9]\n%%\n{DIGIT}+ ;");
    assert_eq!(
        fixed("a.y", "%token N\r\n%%\r\ne: N | e '+' ‸e ;\r\n", ""),
        "%token N\r\n%left '+'\r\n%%\r\ne: N | e '+' e ;\r\n"
    );
    assert_eq!(
        fixed("a.y", "%pure-parser\n%error-verbose\n%%\n‸s: 'a' ;", "all fixes"),
        "%define api.pure\n%define parse.error verbose\n%%\ns: 'a' ;"
    );
}

#[test]
fn a_plain_editor_gets_edits_without_versions() {
    let mut editor = Editor::initialized(json!({}));
    editor.open("a.y", "%pure-parser\n%%\ns: 'a' ;");
    let only = json!({ "context": { "diagnostics": [], "only": ["quickfix"] } });
    let [action] = &editor.list("codeAction", only)[..] else { panic!() };
    assert_eq!(action["edit"]["changes"][editor.uri("a.y")][0]["newText"], "%define api.pure");
}

/// The first scanner has millions of states, and would be refused only after many seconds.
#[test]
fn stale_work_is_dropped() {
    let mut editor = Editor::with(&[("a.l", "%%\n[ab]*a[ab]{30} ;\n")]);
    let [cancelled, outdated] = [(); 2].map(|()| editor.begin("codeAction", Value::Null));
    editor.notify("$/cancelRequest", json!({ "id": cancelled }));
    assert_eq!(editor.response(cancelled).unwrap_err()["code"], -32800);
    assert_eq!(editor.list("documentSymbol", Value::Null).len(), 1);
    editor.replace("a.l", "{30}", "");
    assert_eq!(editor.response(outdated).unwrap_err()["code"], -32801);
    assert!(editor.diagnostics("a.l").is_empty());
    assert_eq!(editor.unread, [] as [Value; 0]);
}
