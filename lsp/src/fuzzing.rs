//! The entry point for `fuzz/`: a file is edited, and every request is made at each edit.

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::server::{Effect, Server};
use crate::text::Text;
use crate::{check, transport};

const REQUESTS: [&str; 13] = [
    "codeAction",
    "completion",
    "declaration",
    "definition",
    "documentHighlight",
    "documentSymbol",
    "hover",
    "implementation",
    "prepareRename",
    "references",
    "rename",
    "semanticTokens/full",
    "semanticTokens/range",
];
const EDITS: usize = 3;

/// The length of `bytes` chooses the kind of file and the edits, so that a corpus is made of plain
/// files. Each edit replaces a short range by a piece of the file. The bytes are also read as a
/// stream of messages.
pub fn edits(bytes: &[u8]) {
    let mut stream = bytes;
    while let Ok(Some(_)) = transport::read(&mut stream) {}

    let text = Text::new(String::from_utf8_lossy(bytes).into_owned());
    let characters: Vec<(usize, char)> = text.as_str().char_indices().collect();
    let mut state = bytes.len() as u64;
    let mut below = |bound: usize| {
        // Knuth's 64-bit congruential generator, whose high bits are the good ones.
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1);
        (state >> 33) as usize % bound.max(1)
    };
    let uri = format!("untitled:a.{}", ["y", "l", "y", "l", "bnf", "ebnf"][below(6)]);
    let mut server = Server::default();
    request(&mut server, "initialize", json!({}));
    let file = json!({ "uri": uri, "languageId": "", "version": 0, "text": text.as_str() });
    notify(&mut server, "didOpen", json!({ "textDocument": file }));

    for version in 1..=EDITS {
        let first = below(characters.len());
        let offset = |index: usize| characters.get(index).map_or(0, |it| it.0);
        let [start, end] = [first, first + below(8)].map(|it| text.position(offset(it)));
        let piece = characters.iter().skip(below(characters.len())).take(below(8));
        let (range, piece) = (json!({ "start": start, "end": end }), piece.map(|it| it.1));
        let params = json!({
            "textDocument": { "uri": uri, "version": version },
            "contentChanges": [{ "range": range, "text": piece.collect::<String>() }],
            "position": start,
            "range": range,
            "context": { "diagnostics": [], "includeDeclaration": true },
            "newName": (["x", "a-b", "ZZ", "é", ""][below(5)]),
        });
        notify(&mut server, "didChange", params.clone());
        for method in REQUESTS {
            request(&mut server, &format!("textDocument/{method}"), params.clone());
        }
    }
}

fn notify(server: &mut Server, method: &str, params: Value) {
    server.receive(Notification::new(format!("textDocument/{method}"), params).into());
    carry_out(server);
}

fn request(server: &mut Server, method: &str, params: Value) {
    server.receive(Request::new(0.into(), method.to_owned(), params).into());
    let sent = carry_out(server);
    let responses = sent.iter().filter(|message| matches!(message, Message::Response(_)));
    assert_eq!(responses.count(), 1, "{method}");
}

/// Does the server's work on this thread, and gives what it sends.
fn carry_out(server: &mut Server) -> Vec<Message> {
    let mut sent = Vec::new();
    for effect in server.take_effects() {
        match effect {
            Effect::Send(message) => sent.push(message),
            Effect::Answer(answer) => sent.push(answer()),
            Effect::Check(snapshot) => {
                let (sender, reports) = std::sync::mpsc::channel();
                check::run(&snapshot, &|report| drop(sender.send(report)));
                reports.try_iter().for_each(|report| server.accept(report));
                sent.extend(carry_out(server));
            }
            Effect::Exit => {}
        }
    }
    sent
}
