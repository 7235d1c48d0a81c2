//! How long an editor waits for the language server, by the clock on the wall.
//!
//! Each round types three characters, 30 ms apart, into a comment after the first `%%`. It then
//! asks for the highlighting and the outline, as an editor does, and hovers over a nonterminal every
//! 10 ms until the diagnostics come.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};
use wait4::Wait4;

use crate::Options;
use crate::meter::Cost;
use crate::race::{Contender, Score, race};
use crate::report::Report;
use crate::workshop::Workshop;

const URI: &str = "untitled:grammar.y";

pub fn run(workshop: &Workshop, options: &Options) -> Result<Report> {
    let mut report = Report::new("The language server");
    for file in &options.grammars {
        let path = file.canonicalize().with_context(|| format!("no file {}", file.display()))?;
        let mut scores = session(workshop, &path, options.rounds)?;
        let bison = workshop.command("bison", ["-fsyntax-only".as_ref(), path.as_os_str()]);
        scores.extend(race(workshop, &[Contender::new("bison", bison)], 1)?);
        report.add(&path.file_name().unwrap_or_default().to_string_lossy(), scores);
    }
    Ok(report.comparing(&[("diagnostics, median", "bison")]))
}

fn session(workshop: &Workshop, path: &Path, rounds: u32) -> Result<Vec<Score>> {
    let text = std::fs::read_to_string(path)?.replacen("\n%%", "\n%%\n/**/\n", 1);
    let line = text.lines().position(|line| line == "%%").context("the grammar has no `%%`")? + 1;
    let mut editor = Editor::start(workshop)?;
    let file = json!({ "uri": URI, "languageId": "yacc", "version": 0, "text": text });
    editor.send(json!({ "method": "textDocument/didOpen", "params": { "textDocument": file } }))?;
    let (outline, _) = editor.ask("documentSymbol", Value::Null)?;
    let last_rule =
        outline.as_array().and_then(|all| all.last()).context("the outline is empty")?;
    let nonterminal = &last_rule["location"]["range"]["start"];

    let (mut diagnostics, mut hovers) = (Vec::new(), Vec::new());
    for _ in 0..rounds {
        for _ in 0..3 {
            thread::sleep(Duration::from_millis(30));
            editor.type_at(json!({ "line": line, "character": 2 }))?;
        }
        let edited = Instant::now();
        for method in ["semanticTokens/full", "documentSymbol"] {
            editor.begin(method, Value::Null)?;
        }
        while editor.diagnosed.is_none() {
            let (hover, seconds) = editor.ask("hover", nonterminal.clone())?;
            ensure!(hover.to_string().contains("nonterminal"), "the hover says {hover}");
            hovers.push(seconds);
            thread::sleep(Duration::from_millis(10));
        }
        diagnostics.extend(editor.diagnosed.map(|came| (came - edited).as_secs_f64()));
    }
    drop(editor.server.stdin.take());
    let peak_bytes = editor.server.wait4()?.rusage.maxrss;

    let mut scores = Vec::new();
    for (what, mut times) in [("diagnostics", diagnostics), ("hover meanwhile", hovers)] {
        times.sort_by(f64::total_cmp);
        for (which, seconds) in
            [("median", times[times.len() / 2]), ("worst", times[times.len() - 1])]
        {
            let (name, cost) = (format!("{what}, {which}"), Cost { seconds, peak_bytes });
            scores.push(Score { name, cost, object: None, growth: None });
        }
    }
    Ok(scores)
}

struct Editor {
    server: Child,
    /// Each message, and when it came.
    incoming: Receiver<(Vec<u8>, Instant)>,
    last_id: u32,
    version: u32,
    /// When the diagnostics of that version came.
    diagnosed: Option<Instant>,
}

impl Editor {
    fn start(workshop: &Workshop) -> Result<Self> {
        let mut command = workshop.command("muskox-lsp", ["--stdio"]);
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let mut output = BufReader::new(server.stdout.take().context("no pipe")?);
        let (sender, incoming) = mpsc::channel();
        thread::spawn(move || while read(&mut output).is_some_and(|it| sender.send(it).is_ok()) {});
        let mut editor = Self { server, incoming, last_id: 0, version: 0, diagnosed: None };
        editor.send(json!({ "id": 0, "method": "initialize", "params": {} }))?;
        Ok(editor)
    }

    fn type_at(&mut self, position: Value) -> Result<()> {
        (self.version, self.diagnosed) = (self.version + 1, None);
        let params = json!({
            "textDocument": { "uri": URI, "version": self.version },
            "contentChanges": [{ "range": { "start": position, "end": position }, "text": "x" }],
        });
        self.send(json!({ "method": "textDocument/didChange", "params": params }))
    }

    /// The answer, and the seconds that it took.
    fn ask(&mut self, method: &str, position: Value) -> Result<(Value, f64)> {
        let asked = Instant::now();
        self.begin(method, position)?;
        loop {
            let (body, came) = self.incoming.recv_timeout(Duration::from_secs(60))?;
            let mut message: Value = serde_json::from_slice(&body)?;
            if message["params"]["version"] == self.version {
                let mut found = message["params"]["diagnostics"].as_array().into_iter().flatten();
                ensure!(found.all(|it| it["severity"] != 1), "the grammar has errors");
                self.diagnosed.get_or_insert(came);
            } else if message["id"] == self.last_id {
                return Ok((message["result"].take(), (came - asked).as_secs_f64()));
            }
        }
    }

    fn begin(&mut self, method: &str, position: Value) -> Result<()> {
        self.last_id += 1;
        let params = json!({ "textDocument": { "uri": URI }, "position": position });
        self.send(json!({ "id": self.last_id, "method": format!("textDocument/{method}"), "params": params }))
    }

    fn send(&mut self, mut message: Value) -> Result<()> {
        message["jsonrpc"] = "2.0".into();
        let (body, input) = (message.to_string(), self.server.stdin.as_mut().context("no pipe")?);
        Ok(input.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?)
    }
}

fn read(output: &mut impl BufRead) -> Option<(Vec<u8>, Instant)> {
    let mut header = String::new();
    output.read_line(&mut header).and_then(|_| output.read_line(&mut header)).ok()?;
    let length = header.strip_prefix("Content-Length:")?.trim().parse().ok()?;
    let mut body = Vec::new();
    output.take(length).read_to_end(&mut body).ok()?;
    Some((body, Instant::now()))
}
