//! The libraries' values as JSON.

use parsegen::{Conflict, Cure, Diagnostic, Edit, Fix, GeneratedFile, Label, Source, Span};
use serde_json::{Value, json};

pub fn diagnostics(source: &Source, diagnostics: &[Diagnostic]) -> Value {
    diagnostics.iter().map(|it| diagnostic(source, it)).collect()
}

fn diagnostic(source: &Source, diagnostic: &Diagnostic) -> Value {
    let label = |label: &Label| {
        let range = source.original_range(label.span);
        json!({"start": range.start, "end": range.end, "text": label.text})
    };
    json!({
        "severity": diagnostic.severity.name(),
        "message": diagnostic.message,
        "labels": Value::from_iter(diagnostic.labels.iter().map(label)),
        "notes": diagnostic.notes,
        "helps": diagnostic.helps,
        "fixes": Value::from_iter(diagnostic.fixes.iter().map(|it| fix(source, it))),
    })
}

pub fn range(source: &Source, span: Span) -> Value {
    let range = source.original_range(span);
    json!({"start": range.start, "end": range.end})
}

fn fix(source: &Source, fix: &Fix) -> Value {
    let edit = |edit: &Edit| {
        let (range, text) = source.original_edit(edit);
        json!({"start": range.start, "end": range.end, "text": text})
    };
    json!({"message": fix.message, "edits": Value::from_iter(fix.edits.iter().map(edit))})
}

pub fn conflict(source: &Source, conflict: &Conflict) -> Value {
    let cells = conflict.cells.iter().map(|it| {
        json!({"kind": it.kind, "state": it.state, "nonterminal": it.nonterminal, "token": it.token})
    });
    let examples = conflict.examples.iter();
    let examples = examples.map(|it| json!({"caption": it.caption, "picture": it.picture}));
    json!({
        "cause": conflict.cause,
        "cells": Value::from_iter(cells),
        "ambiguous": conflict.is_ambiguous,
        "examples": Value::from_iter(examples),
        "cure": conflict.cure.as_ref().map(|it| cure(source, it)),
        "waysOut": conflict.ways_out,
        "diagnostic": diagnostic(source, &conflict.diagnostic),
    })
}

pub fn cure(source: &Source, cure: &Cure) -> Value {
    json!({
        "advice": cure.advice,
        "lines": cure.lines,
        "groupings": cure.groupings,
        "fix": cure.fix.as_ref().map(|it| fix(source, it)),
    })
}

pub fn files<'a>(files: impl Iterator<Item = &'a GeneratedFile>) -> Value {
    files.map(|file| json!({"name": file.path.to_string_lossy(), "text": file.text})).collect()
}
