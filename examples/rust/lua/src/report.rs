//! Prints errors with ariadne, or one on a line.

use std::fmt::Display;
use std::io::{IsTerminal, stderr};
use std::ops::Range;

use ariadne::{Config, Label, Report, ReportKind, Source};

use crate::parser::ParseError;

const FILE: &str = "stdin";
/// So many errors are drawn, and so many brackets of each.
const MOST_DRAWN: usize = 20;

pub struct Fault {
    pub span: Range<usize>,
    message: String,
    labels: Vec<(Range<usize>, String)>,
}

impl Fault {
    pub fn new(span: Range<usize>, message: String) -> Self {
        Self { labels: vec![(span.clone(), "here".into())], span, message }
    }

    /// A syntax error says what could have come, and points at each bracket that was left open.
    pub fn of(error: &ParseError<impl Display>) -> Self {
        let mut fault = Self::new(error.span(), error.to_string());
        if let ParseError::Syntax(error) = error {
            fault.labels[0].1 = format!("expected {}", error.expected_names.join(", "));
            let edits = error.repair.iter().take(MOST_DRAWN);
            fault.labels.extend(edits.filter_map(|edit| {
                Some((edit.opener.clone()?, format!("{} would close this", edit.name)))
            }));
        }
        fault
    }
}

/// `faults` are in the order of `text`.
pub fn print(faults: &[Fault], text: &[u8], is_short: bool) {
    let drawn = if is_short { 0 } else { MOST_DRAWN.min(faults.len()) };
    // ariadne counts characters, and needs one to point at even at the end.
    let source = Source::from(String::from_utf8_lossy(text) + " ");
    let characters =
        |end: usize| String::from_utf8_lossy(&text[..end.min(text.len())]).chars().count();
    let place = |span: &Range<usize>| {
        let start = characters(span.start);
        (FILE, start..characters(span.end).max(start + 1))
    };
    for fault in &faults[..drawn] {
        let label = |(span, text): &(_, String)| Label::new(place(span)).with_message(text);
        let mut labels: Vec<_> = fault.labels.iter().collect();
        labels.sort_by_key(|(span, _)| span.start);
        let report = Report::build(ReportKind::Error, place(&fault.span))
            .with_config(Config::new().with_color(stderr().is_terminal()))
            .with_message(&fault.message)
            .with_labels(labels.into_iter().map(label));
        let mut drawing = Vec::new();
        if report.finish().write((FILE, &source), &mut drawing).is_ok() {
            String::from_utf8_lossy(&drawing)
                .lines()
                .for_each(|line| eprintln!("{}", line.trim_end()));
        }
    }
    let (mut line, mut line_start, mut passed) = (1, 0, 0);
    for Fault { span, message, .. } in &faults[drawn..] {
        for offset in (passed..span.start).filter(|&offset| text[offset] == b'\n') {
            (line, line_start) = (line + 1, offset + 1);
        }
        passed = span.start;
        eprintln!("{line}:{}: {message}", span.start - line_start + 1);
    }
}
