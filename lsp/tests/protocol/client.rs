//! A small editor: it keeps the text of its files, and counts positions by its own means.

use std::collections::HashMap;
use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

pub struct Editor {
    pub server: Child,
    pub folder: TempDir,
    incoming: Receiver<Value>,
    /// What has come, and was not yet asked for.
    pub unread: Vec<Value>,
    /// The version and the text of each file.
    files: HashMap<String, (i64, String)>,
    /// The file and the position of the last `‸`.
    cursor: (String, Value),
    last_id: i64,
}

impl Editor {
    pub fn uninitialized() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_muskox-lsp"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, incoming) = mpsc::channel();
        std::thread::spawn(move || {
            let mut header = String::new();
            while output.read_line(&mut header).unwrap() > 0 {
                output.read_line(&mut header).unwrap();
                let length = header.strip_prefix("Content-Length: ").unwrap().trim().parse();
                let body = output.by_ref().take(length.unwrap());
                let Ok(message) = serde_json::from_reader(body) else { break };
                drop(sender.send(message));
                header.clear();
            }
        });
        let folder = tempfile::Builder::new().prefix("é space").tempdir().unwrap();
        let (unread, files, cursor) = Default::default();
        Self { server, folder, incoming, unread, files, cursor, last_id: 0 }
    }

    pub fn initialized(params: Value) -> Self {
        let mut editor = Self::uninitialized();
        editor.request("initialize", params).unwrap();
        editor.notify("initialized", json!({}));
        editor
    }

    /// One with the capabilities of today's editors, but for Markdown.
    pub fn new() -> Self {
        Self::initialized(json!({ "capabilities": {
            "workspace": { "workspaceEdit": { "documentChanges": true } },
            "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } },
        } }))
    }

    /// Has the first of `files` open, and the others on the disk.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let mut editor = Self::new();
        files[1..].iter().for_each(|(name, text)| editor.save(name, text));
        editor.open(files[0].0, files[0].1);
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        let path = self.folder.path().join(name).to_str().unwrap().replace('\\', "/");
        let path = path.replace(' ', "%20").replace('é', "%C3%A9");
        format!("file:///{}", path.trim_start_matches('/'))
    }

    pub fn text(&self, name: &str) -> &str {
        &self.files[name].1
    }

    pub fn save(&mut self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
        self.files.insert(name.to_owned(), (0, text.to_owned()));
    }

    pub fn open(&mut self, name: &str, marked: &str) {
        let text = marked.replace('‸', "");
        let file = json!({ "uri": self.uri(name), "languageId": "", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": file }));
        self.files.insert(name.to_owned(), (1, text));
        self.move_to(name, marked.find('‸').unwrap_or(0));
    }

    pub fn move_to(&mut self, name: &str, offset: usize) {
        self.cursor = (name.to_owned(), position(self.text(name), offset));
    }

    /// Types `new` over a range of bytes, and leaves the cursor after it.
    pub fn edit(&mut self, name: &str, bytes: std::ops::Range<usize>, new: &str) {
        let uri = self.uri(name);
        let (version, text) = self.files.get_mut(name).unwrap();
        let range =
            json!({ "start": position(text, bytes.start), "end": position(text, bytes.end) });
        text.replace_range(bytes.clone(), new);
        *version += 1;
        let changes = json!([{ "range": range, "text": new }]);
        let params = json!({ "textDocument": { "uri": uri, "version": version }, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
        self.move_to(name, bytes.start + new.len());
    }

    pub fn replace(&mut self, name: &str, old: &str, new: &str) {
        let start = self.text(name).find(old).unwrap();
        self.edit(name, start..start + old.len(), new);
    }

    /// Makes a `WorkspaceEdit`, whose files it opens if need be.
    pub fn apply(&mut self, edit: &Value) {
        for change in edit["documentChanges"].as_array().unwrap() {
            let name = self.name(&change["textDocument"]["uri"]);
            let (version, text) = self.files[&name].clone();
            assert_eq!(change["textDocument"]["version"].as_i64().unwrap_or(0), version);
            if version == 0 {
                self.open(&name, &text);
            }
            for edit in change["edits"].as_array().unwrap().iter().rev() {
                self.edit(&name, bytes(&text, &edit["range"]), edit["newText"].as_str().unwrap());
            }
        }
    }

    /// The next diagnostics of the file's current version.
    pub fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        let (uri, version) = (self.uri(name), self.files[name].0);
        let found =
            self.wait(|it| it["params"]["uri"] == uri && it["params"]["version"] == version);
        found["params"]["diagnostics"].as_array().unwrap().clone()
    }

    /// A request about the cursor. The error is the server's message.
    pub fn ask(&mut self, method: &str, more: Value) -> Result<Value, String> {
        let id = self.begin(method, more);
        self.response(id).map_err(|error| error["message"].as_str().unwrap().to_owned())
    }

    /// The same without waiting for the answer.
    pub fn begin(&mut self, method: &str, more: Value) -> i64 {
        let (name, position) = &self.cursor;
        let mut params = json!({ "textDocument": { "uri": self.uri(name) }, "position": position });
        if method == "codeAction" {
            params["range"] = json!({ "start": position, "end": position });
            params["context"] = json!({ "diagnostics": [] });
        }
        params.as_object_mut().unwrap().extend(more.as_object().cloned().unwrap_or_default());
        self.send_request(&format!("textDocument/{method}"), params)
    }

    pub fn list(&mut self, method: &str, more: Value) -> Vec<Value> {
        self.ask(method, more).unwrap().as_array().unwrap().clone()
    }

    /// `a.y:3:expr` for a `Location`, or for a range in the cursor's file.
    pub fn describe(&self, place: &Value) -> String {
        let name = place.get("uri").map_or(self.cursor.0.clone(), |uri| self.name(uri));
        let (text, range) = (self.text(&name), &place["range"]);
        format!(
            "{name}:{}:{}",
            range["start"]["line"].as_u64().unwrap() + 1,
            &text[bytes(text, range)]
        )
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, Value> {
        let id = self.send_request(method, params);
        self.response(id)
    }

    pub fn response(&mut self, id: i64) -> Result<Value, Value> {
        let response = self.wait(|message| message["id"] == id);
        response.get("result").cloned().ok_or_else(|| response["error"].clone())
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub fn send(&mut self, body: &str) {
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn wait(&mut self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(place) = self.unread.iter().position(&is_wanted) {
                return self.unread.remove(place);
            }
            let next = self.incoming.recv_timeout(Duration::from_secs(120));
            self.unread
                .push(next.unwrap_or_else(|error| panic!("{error}, after {:?}", self.unread)));
        }
    }

    fn send_request(&mut self, method: &str, params: Value) -> i64 {
        self.last_id += 1;
        let id = self.last_id;
        self.send(
            &json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string(),
        );
        id
    }

    fn name(&self, uri: &Value) -> String {
        self.files.keys().find(|name| *uri == self.uri(name)).unwrap().clone()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.server.kill());
        drop(self.server.wait());
    }
}

/// The lines of `text` without their ends, each with its offset.
pub fn lines(text: &str) -> Vec<(usize, &str)> {
    let (mut lines, mut start) = (Vec::new(), 0);
    while let Some(length) = text[start..].find(['\r', '\n']) {
        lines.push((start, &text[start..start + length]));
        start += length + if text[start + length..].starts_with("\r\n") { 2 } else { 1 };
    }
    lines.push((start, &text[start..]));
    lines
}

fn position(text: &str, offset: usize) -> Value {
    let lines = lines(&text[..offset]);
    json!({ "line": lines.len() - 1, "character": lines.last().unwrap().1.encode_utf16().count() })
}

/// Fails if the range is not within the text, or cuts a character.
pub fn bytes(text: &str, range: &Value) -> std::ops::Range<usize> {
    let lines = lines(text);
    let offset = |position: &Value| {
        let [line, column] =
            ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
        let units: Vec<u16> = lines[line].1.encode_utf16().collect();
        lines[line].0 + String::from_utf16(&units[..column]).unwrap().len()
    };
    offset(&range["start"])..offset(&range["end"])
}
