//! The start and the end of a session, settings, and messages that are malformed.

use serde_json::{Value, json};

use crate::client::Editor;

fn code(outcome: Result<Value, Value>) -> Value {
    outcome.unwrap_err()["code"].clone()
}

#[test]
fn a_session_has_its_stages() {
    let mut editor = Editor::uninitialized();
    assert_eq!(code(editor.request("shutdown", Value::Null)), -32002);
    let answer = editor.request("initialize", json!({})).unwrap();
    assert_eq!(answer["serverInfo"]["name"], "muskox-lsp");
    assert_eq!(code(editor.request("initialize", json!({}))), -32600);
    assert_eq!(editor.request("shutdown", Value::Null), Ok(Value::Null));
    assert_eq!(code(editor.request("textDocument/hover", json!({}))), -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
}

#[test]
fn it_ends_with_its_input() {
    let mut editor = Editor::with(&[("a.y", "%%\ns: ;")]);
    editor.write(b"Content-Length: 99999999999999\r\n\r\n{");
    drop(editor.server.stdin.take());
    assert_eq!(editor.server.wait().unwrap().code(), Some(1));
}

#[test]
fn it_survives_malformed_messages() {
    let mut editor = Editor::with(&[("a.y", "%%\n‸s: 'a' ;")]);
    let deep = "[".repeat(100_000);
    for (body, id, code) in [
        ("{\"id\": 1, ", Value::Null, -32700),
        ("", Value::Null, -32700),
        (&deep, Value::Null, -32700),
        ("[7, \"shutdown\"]", Value::Null, -32600),
        ("{\"id\": \"x\", \"method\": 3}", json!("x"), -32600),
        ("{\"id\": 1.5, \"method\": \"exit\"}", json!(1.5), -32600),
        ("{\"id\": 77, \"method\": \"unknown\"}", json!(77), -32601),
        ("{\"id\": 78, \"method\": \"textDocument/hover\", \"params\": 5}", json!(78), -32602),
    ] {
        editor.send(body);
        let response = editor.wait(|message| message.get("error").is_some());
        assert_eq!((&response["id"], &response["error"]["code"]), (&id, &json!(code)));
    }
    for junk in [
        &b"\xFF\xFE no header\n"[..],
        b"Content-Length: many\r\n\r\n{}",
        b"Content-Type: text\r\n\r\n{}",
        b"Content-Length: 2\r\n\r\n{\"longer\": true}",
    ] {
        editor.write(junk);
        assert_eq!(editor.list("definition", Value::Null).len(), 1);
    }
    editor.notify("textDocument/didChange", json!({ "textDocument": 1 }));
    editor.wait(|message| message["method"] == "window/showMessage");
    let far = json!({ "position": { "line": u32::MAX, "character": u32::MAX } });
    assert_eq!(editor.ask("hover", far), Ok(Value::Null));
    let unknown = json!({ "textDocument": { "uri": "file:///unknown.y" } });
    assert_eq!(editor.ask("hover", unknown), Ok(Value::Null));
}

#[test]
fn half_of_a_surrogate_pair_is_one_unit() {
    let mut editor = Editor::new();
    let text = r"%%\ns: /*\ud83d \\ud83d \ud83d\ude00*/ x ;";
    let file =
        format!(r#"{{"uri": "untitled:1", "languageId": "yacc", "version": 1, "text": "{text}"}}"#);
    editor.send(&format!(
        r#"{{"method": "textDocument/didOpen", "params": {{"textDocument": {file}}}}}"#
    ));
    let published = editor.wait(|message| message["params"]["uri"] == "untitled:1");
    assert_eq!(published["params"]["diagnostics"][0]["range"]["start"]["character"], 19);
}

#[test]
fn settings_act_as_flags() {
    let options = json!({ "warnings": ["precedence"], "scannerOptions": ["nodefault"] });
    let mut editor = Editor::initialized(json!({ "initializationOptions": options }));
    editor.open("a.y", "%left 'a'\n%%\ns: s 'a' | 'a' ;");
    assert_eq!(editor.diagnostics("a.y")[0]["code"], "precedence");
    editor.open("a.l", "%%\na ;\n");
    assert_eq!(editor.diagnostics("a.l").len(), 1);

    let configure = |editor: &mut Editor, settings| {
        editor.notify(
            "workspace/didChangeConfiguration",
            json!({ "settings": { "muskox": settings } }),
        );
    };
    configure(&mut editor, json!({ "defines": ["lr.type=ll1"], "textbook": true }));
    assert!(editor.diagnostics("a.y")[0]["message"].as_str().unwrap().contains("left recursion"));
    assert!(editor.diagnostics("a.l").is_empty());
    editor.open("a.bnf", "S -> a‸Sb | c");
    assert_eq!(editor.list("definition", Value::Null).len(), 1);

    configure(&mut editor, json!({ "warnings": 3 }));
    editor.wait(|message| message["method"] == "window/showMessage");
}
