//! The fields of a request. One that is missing is empty, false or the default.

use parsegen::{Format, Style};
use serde_json::Value;

pub struct Request(Value);

impl Request {
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        serde_json::from_slice(bytes).map(Self).map_err(|error| error.to_string())
    }

    pub fn optional_text(&self, key: &str) -> Option<&str> {
        self.0[key].as_str()
    }

    pub fn text(&self, key: &str) -> &str {
        self.optional_text(key).unwrap_or_default()
    }

    pub fn flag(&self, key: &str) -> bool {
        self.0[key] == true
    }

    /// One of the `limits`, which every request has.
    pub fn limit(&self, key: &str) -> Result<usize, String> {
        let limit = self.0["limits"][key].as_u64().and_then(|limit| limit.try_into().ok());
        limit.ok_or_else(|| format!("the limit `{key}` is missing"))
    }

    pub fn format(&self) -> Result<Format, String> {
        Ok(match self.text("format") {
            "" | "json" => Format::Json,
            "text" => Format::Text,
            "markdown" => Format::Markdown,
            "dot" => Format::Dot,
            "latex" => Format::Latex,
            other => return Err(unknown("format", other)),
        })
    }

    pub fn style(&self) -> Result<Option<Style>, String> {
        let named = |name| Style::from_name(name).ok_or_else(|| unknown("style", name));
        self.optional_text("style").map(named).transpose()
    }
}

pub fn unknown(kind: &str, name: &str) -> String {
    format!("there is no {kind} named `{name}`")
}
