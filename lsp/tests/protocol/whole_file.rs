//! The outline and the highlighting.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Editor, bytes};

fn outline(name: &str, text: &str) -> Vec<String> {
    let symbols = Editor::with(&[(name, text)]).list("documentSymbol", Value::Null);
    let entry = |it: &Value| {
        format!("{} = {}", it["name"].as_str().unwrap(), &text[bytes(text, &it["range"])])
    };
    symbols.iter().map(entry).collect()
}

/// The text and the type of each token. It fails unless they are in order, and within the text.
pub fn tokens(text: &str, answer: &Value) -> Vec<(String, usize)> {
    let numbers: Vec<u64> = serde_json::from_value(answer["data"].clone()).unwrap();
    let (mut line, mut column, mut passed) = (0, 0, 0);
    let token = |token: &[u64]| {
        line += token[0];
        column = token[1] + if token[0] == 0 { column } else { 0 };
        let [start, end] =
            [column, column + token[2]].map(|it| json!({ "line": line, "character": it }));
        let range = bytes(text, &json!({ "start": start, "end": end }));
        assert!(std::mem::replace(&mut passed, range.end) <= range.start);
        (text[range].to_owned(), token[3] as usize)
    };
    numbers.chunks(5).map(token).collect()
}

fn highlighted(name: &str, text: &str, method: &str, more: Value) -> String {
    let mut editor = Editor::uninitialized();
    let capabilities = &editor.request("initialize", json!({})).unwrap()["capabilities"];
    let types = &capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    editor.open(name, text);
    let found = tokens(text, &editor.ask(method, more).unwrap()).into_iter();
    found
        .map(|(text, class)| format!("{}«{text}»", types[class].as_str().unwrap()))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn outlines() {
    let grammar = "%token A\n%rule r(X): X ;\n%%\ns: A { f( | t ;\nt: ;";
    assert_eq!(outline("a.y", grammar)[..2], ["A = A", "r = %rule r(X): X ;"]);
    assert_eq!(outline("a.y", grammar)[3], "t = t: ;");
    assert_eq!(
        outline("a.l", "%x S\nD [0-9]\n%%\n<S>{D} { f(); }\n"),
        ["S = S", "D = D [0-9]", "<S>{D} = <S>{D} { f(); }"]
    );
    assert_eq!(outline("a.bnf", "S -> T\n | a\n\nT -> b\n"), ["S = S -> T\n | a", "T = T -> b"]);

    let mut plain = Editor::initialized(json!({}));
    plain.open("a.y", "%%\ns: ;");
    let symbols = plain.list("documentSymbol", Value::Null);
    assert_eq!(plain.describe(&symbols[0]["location"]), "a.y:2:s: ;");
}

#[test]
fn highlighting() {
    let grammar = "%token <t> A 1\r\n/* é\r\n😀 */ %%\r\ns: list(A)[x] 'b' { $x = A; } ;";
    assert_eq!(
        highlighted("a.y", grammar, "semanticTokens/full", Value::Null),
        "keyword«%token» type«<t>» enumMember«A» number«1» comment«/* é» comment«😀 */» keyword«%%» \
         function«s» macro«list» enumMember«A» variable«x» string«'b'» variable«$x» enumMember«A»"
    );
    let scanner = "%x S\nD [0-9]\n%%\n<S>a{D}+ return N;\n";
    let last_line =
        json!({ "start": { "line": 3, "character": 0 }, "end": { "line": 4, "character": 0 } });
    assert_eq!(
        highlighted("a.l", scanner, "semanticTokens/range", json!({ "range": last_line })),
        "namespace«S» regexp«a{» macro«D» regexp«}+» enumMember«N»"
    );
}
