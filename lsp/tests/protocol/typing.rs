//! Random edits of real files: every request is answered, and only with ranges of the text.

use std::path::Path;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::client::{Editor, bytes};
use crate::whole_file::tokens;

const PIECES: &str =
    "{ } ( ) [ ] < > \" ' $ @ % %% %{ : | ; /* // \n \r\n \r é 😀 \u{FEFF} x %token $1 = -> \\";
const REQUESTS: &str = "codeAction completion declaration definition documentHighlight documentSymbol \
                        hover implementation prepareRename references rename";

fn check_ranges(answer: &Value, text: &str) {
    match answer {
        Value::Object(range) if range.contains_key("start") => {
            assert!(text.get(bytes(text, answer)).is_some());
        }
        Value::Object(members) => members.values().for_each(|it| check_ranges(it, text)),
        Value::Array(items) => items.iter().take(50).for_each(|it| check_ranges(it, text)),
        _ => {}
    }
}

fn type_into(name: &str, original: &str) {
    let seeds = std::env::var("MUSKOX_SEEDS").map_or(8, |count| count.parse().unwrap());
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    let mut editor = Editor::new();
    for seed in 0..seeds {
        let mut random = Rng::with_seed(seed);
        editor.open(name, original);
        editor.diagnostics(name);
        for _ in 0..5 {
            let text = editor.text(name);
            let is_place = |&at: &usize| text.is_char_boundary(at) && !text[..at].ends_with('\r');
            let places: Vec<usize> = (0..=text.len()).filter(is_place).collect();
            let first = random.usize(..places.len());
            let last = (first + random.usize(..4)).min(places.len() - 1);
            editor.edit(name, places[first]..places[last], pieces[random.usize(..pieces.len())]);

            let text = editor.text(name).to_owned();
            for method in REQUESTS.split(' ') {
                match editor.ask(method, json!({ "newName": "fresh" })) {
                    Ok(answer) => check_ranges(&answer, &text),
                    Err(why) => assert!(
                        method.ends_with("ename") && !why.contains("failed"),
                        "{seed}: {why}"
                    ),
                }
            }
            tokens(&text, &editor.ask("semanticTokens/full", Value::Null).unwrap());
            let diagnostics = Value::from(editor.diagnostics(name));
            assert!(!diagnostics.to_string().contains("muskox-lsp failed"), "{seed}: {text}");
            check_ranges(&diagnostics, &text);
        }
        editor.unread.clear();
    }
}

#[test]
fn real_files() {
    let repository = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for path in ["c/calc/calc.y", "c/calc/calc.l", "rust/json/src/json.y", "rust/json/src/json.l"] {
        let text = std::fs::read_to_string(repository.join("examples").join(path)).unwrap();
        type_into(path.rsplit('/').next().unwrap(), &text);
    }
}

#[test]
fn textbook_grammars() {
    type_into("a.bnf", "<e> ::= <e> \"+\" <t> | <t>\n<t> ::= ( <e> ) | é | ε\n");
    type_into(
        "a.ebnf",
        "e = t {(\"+\" | '-') t}.\nt = [\"é\"] d+ | \"(\" e \")\".\nd = \"0\"..\"9\".\n",
    );
}
