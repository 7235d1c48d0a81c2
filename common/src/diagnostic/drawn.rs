//! Draws a diagnostic over its source lines, with ariadne.
//!
//! ariadne gets an excerpt of each file, from the first labelled line to the last, so that a
//! diagnostic is cheap in a large file. Empty lines stand for those before it, as ariadne numbers
//! its margin from 1.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Range;

use ariadne::{Color, Config, FnCache, Report, ReportKind};

use super::{Colour, Diagnostic, Severity};
use crate::encoding::printable;
use crate::source::{Source, Span};

/// A longer line would wrap into a drawing that nobody can follow.
const LONGEST_DRAWN_LINE: usize = 1000;
/// Each line before a label costs ariadne time and memory.
const LAST_DRAWN_LINE: usize = 200_000;

pub(super) fn draw(diagnostic: &Diagnostic, source: &Source, colour: Colour) -> String {
    let spans: Vec<Span> = diagnostic.labels.iter().map(|label| fit(label.span, source)).collect();
    let too_long = |offset| {
        source.line_at(offset).range().len() > LONGEST_DRAWN_LINE
            || source.file_and_line(offset).1 > LAST_DRAWN_LINE
    };
    if spans.is_empty() || spans.iter().any(|span| too_long(span.start) || too_long(span.end - 1)) {
        return list(diagnostic, source);
    }
    let file_of = |span: Span| source.file_and_line(span.start).0;
    let excerpt = |file: &str| {
        let here = spans.iter().copied().filter(|&span| file_of(span) == file);
        let all = here.reduce(Span::to).unwrap_or_default();
        Span { start: source.line_at(all.start).start, end: source.line_at(all.end - 1).end + 1 }
    };
    let skipped = |lines: Span| source.file_and_line(lines.start).1 - 1;
    let place = |span: Span| -> (&str, Range<usize>) {
        let file = file_of(span);
        let before = source.slice(Span { start: excerpt(file).start, end: span.start });
        let start = skipped(excerpt(file)) + before.chars().count();
        (file, start..start + source.slice(span).chars().count())
    };

    let tint = match diagnostic.severity {
        Severity::Error => Color::Red,
        Severity::Warning => Color::Yellow,
        Severity::Note => Color::Cyan,
    };
    let kind = match diagnostic.severity {
        Severity::Error => ReportKind::Error,
        Severity::Warning => ReportKind::Warning,
        Severity::Note => ReportKind::Advice,
    };
    let mut report = Report::build(kind, place(spans[0]))
        .with_config(Config::new().with_color(colour == Colour::On))
        .with_message(printable(&diagnostic.headline()));
    for (index, (label, &span)) in diagnostic.labels.iter().zip(&spans).enumerate() {
        let text = if label.text.is_empty() { "here" } else { &label.text };
        let drawn = ariadne::Label::new(place(span))
            .with_message(printable(text))
            .with_order(i32::try_from(source.line_at(span.end - 1).start).unwrap_or(i32::MAX))
            .with_color(if index == 0 { tint } else { Color::Blue });
        report.add_label(drawn);
    }

    let files: BTreeSet<&str> = spans.iter().map(|&span| file_of(span)).collect();
    let sources = files.into_iter().map(|file| {
        let lines = excerpt(file);
        let text = "\n".repeat(skipped(lines)) + &printable(source.slice(lines));
        (file, ariadne::Source::from(text))
    });
    let cache = FnCache::new(|_: &&str| Err::<String, _>("no such file"));
    let mut bytes = Vec::new();
    if report.finish().write(cache.with_sources(sources.collect()), &mut bytes).is_err() {
        return list(diagnostic, source);
    }
    // Compilers write the severity in lower case, and build scripts search for it so.
    let drawing = String::from_utf8_lossy(&bytes);
    let drawing = drawing.replacen(&kind.to_string(), diagnostic.severity.name(), 1);
    let mut text: String = drawing.lines().flat_map(|line| [line.trim_end(), "\n"]).collect();
    add_remarks(&mut text, diagnostic);
    text + "\n"
}

/// Moves a span onto whole characters of one file, and gives it at least one.
fn fit(span: Span, source: &Source) -> Span {
    let start = source.character_at(span.start as usize).start;
    let fitted = Span::new(start, source.character_at((span.end as usize).max(start + 1) - 1).end);
    if source.file_and_line(fitted.start).0 == source.file_and_line(fitted.end - 1).0 {
        fitted
    } else {
        Span { start: fitted.start, end: source.line_at(fitted.start).end + 1 }
    }
}

/// The form without a drawing.
fn list(diagnostic: &Diagnostic, source: &Source) -> String {
    let mut text = diagnostic.short(source) + "\n";
    for label in diagnostic.labels.iter().filter(|label| !label.text.is_empty()) {
        let place = source.position(label.span.start);
        let _ = writeln!(text, "  {place}: {}", printable(&label.text));
    }
    add_remarks(&mut text, diagnostic);
    text
}

fn add_remarks(text: &mut String, diagnostic: &Diagnostic) {
    let notes = diagnostic.notes.iter().map(|note| ("note:", note));
    for (mut heading, remark) in notes.chain(diagnostic.helps.iter().map(|help| ("help:", help))) {
        for line in printable(remark).lines() {
            text.push_str(format!("  {heading:5} {line}").trim_end());
            text.push('\n');
            heading = "";
        }
    }
}
