//! Messages on a byte stream: a `Content-Length` header, an empty line, and JSON.
//!
//! The reader of `lsp_server` gives up at the first fault, and trusts the length. This one says
//! what was wrong, and goes on at the next header.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

/// A longer message is skipped. The generators read no file of more than 64 MiB.
const LONGEST_MESSAGE: u64 = 128 << 20;
/// A longer line is read in pieces.
const LONGEST_LINE: u64 = 1 << 16;

/// A message, or the error response to what was none.
pub(crate) type Incoming = Result<Message, Value>;

/// The next message. `None` at the end of the input.
pub(crate) fn read(input: &mut impl BufRead) -> io::Result<Option<Incoming>> {
    let Some(length) = header(input)? else { return Ok(None) };
    let mut body = input.take(length);
    if length > LONGEST_MESSAGE {
        io::copy(&mut body, &mut io::sink())?;
        let message = format!("a message may have at most {LONGEST_MESSAGE} bytes");
        return Ok(Some(Err(refusal(Value::Null, ErrorCode::InvalidRequest, &message))));
    }
    let mut bytes = Vec::new();
    body.read_to_end(&mut bytes)?;
    Ok((bytes.len() as u64 == length).then(|| decode(&String::from_utf8_lossy(&bytes))))
}

/// The bytes of a message or an error response.
pub(crate) fn frame(message: &Incoming) -> Vec<u8> {
    let mut bytes = Vec::new();
    match message {
        Ok(message) => message.write(&mut bytes).expect("a vector takes any JSON"),
        Err(refusal) => {
            let body = refusal.to_string();
            bytes.extend(format!("Content-Length: {}\r\n\r\n{body}", body.len()).bytes());
        }
    }
    bytes
}

/// Reads up to the empty line after a length. The rest of a message whose length was wrong or
/// missing may precede the next header on its line.
fn header(input: &mut impl BufRead) -> io::Result<Option<u64>> {
    let (mut length, mut bytes) = (None, Vec::new());
    loop {
        bytes.clear();
        if input.take(LONGEST_LINE).read_until(b'\n', &mut bytes)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&bytes).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse().ok();
        } else if length.is_some() && line.trim().is_empty() {
            return Ok(length);
        }
    }
}

fn decode(body: &str) -> Incoming {
    let value: Value = serde_json::from_str(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(body)))
        .map_err(|error| refusal(Value::Null, ErrorCode::ParseError, &error.to_string()))?;
    let id = value.get("id").cloned();
    let is_object = value.is_object();
    match serde_json::from_value(value) {
        // That is what a request reads as if its id is neither a string nor a small integer.
        Ok(Message::Notification(_)) if id.is_some() => {}
        Ok(message) if is_object => return Ok(message),
        _ => {}
    }
    let id = id.filter(|id| id.is_number() || id.is_string()).unwrap_or_default();
    Err(refusal(id, ErrorCode::InvalidRequest, "this is no request, response or notification"))
}

/// An editor's text may hold half of a UTF-16 pair, which a Rust string cannot. U+FFFD takes its
/// place, and is one unit long too.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(start) = rest.find('\\') {
        let escape = &rest[start..];
        let (length, replacement) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (12, None),
            (Some(0xD800..=0xDFFF), _) => (6, Some("\\uFFFD")),
            _ => (if escape.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended.extend([&rest[..start], replacement.unwrap_or(&escape[..length])]);
        rest = &escape[length..];
    }
    mended + rest
}

fn refusal(id: Value, code: ErrorCode, message: &str) -> Value {
    json!({ "jsonrpc": "2.0", "id": id, "error": { "code": code as i32, "message": message } })
}
