//! Makes a benchmark of another project's grammar, whose actions need all of that project.
//!
//! Its tokens, precedence and rules stay. Each action gives way to one that folds the same values
//! and locations into a checksum, unless it only passes `$1` on:
//!
//! ```text
//! sum: sum '+' term { $$ = add($1, $3, @2); }      { $$ = MIX($1, $3 + PLACE(@2), 7); }
//! ```

use std::collections::BTreeSet;

use anyhow::{Context, Result, anyhow};
use common::choice::Language;
use common::embedded::{PieceKind, block_len, pieces};

/// The declarations that shape the automaton.
const KEPT: [&str; 6] = ["token", "left", "right", "nonassoc", "precedence", "expect"];

/// The grammar `text` with checksum actions. `locations` is C that defines `YYLTYPE`, which must
/// open with an `int`, and perhaps `YYLLOC_DEFAULT`.
pub fn with_checksums(text: &str, locations: Option<&str>) -> Result<String> {
    let mut sections = text.split("\n%%");
    let declarations = items(&without_prologues(sections.next().unwrap_or_default()))?;
    let rules = items(sections.next().context("the grammar has no rules")?)?;
    let declared_start = declarations.windows(3).find(|it| it[..2] == ["%", "start"]);
    let start = declared_start.map(|it| &it[2]).or(rules.first()).context("no start symbol")?;

    let mut grammar = "%define api.pure full\n%define api.value.type {unsigned long}\n".to_owned();
    if let Some(code) = locations {
        grammar += &format!("%locations\n%code requires {{\n#define LOCATED\n{code}}}\n");
    }
    grammar += "%code {\n#include \"outside.h\"\n}\n";
    for declaration in declarations.split(|item| item == "%") {
        if declaration.first().is_some_and(|name| KEPT.contains(&name.as_str())) {
            grammar += &format!("%{}\n", without_tags(declaration).join(" "));
        }
    }
    grammar += &format!("%%\nchecked_start: {start} {{ checksum = MIX(checksum, $1, 0); }} ;\n");
    for (index, item) in rules.iter().enumerate() {
        match item.as_str() {
            "%" => grammar += "%",
            action if action.starts_with('{') => {
                grammar += &checksum_action(action, index, locations.is_some());
            }
            word => grammar += &format!("{word} "),
        }
    }
    Ok(grammar)
}

fn without_prologues(declarations: &str) -> String {
    let parts = declarations.split("\n%}");
    parts.map(|part| part.split_once("%{").map_or(part, |(before, _)| before)).collect()
}

/// The words, literals, blocks of code and other characters of `text`.
fn items(mut text: &str) -> Result<Vec<String>> {
    let mut items = Vec::new();
    while let Some(piece) = pieces(text, Language::C).next() {
        let length = match piece.text {
            "{" => block_len(text, Language::C).map_err(|open| anyhow!("{} is open", open.what))?,
            other => other.len(),
        };
        if !matches!(piece.kind, PieceKind::Space | PieceKind::Comment) {
            items.push(text[..length].to_owned());
        }
        text = &text[length..];
    }
    Ok(items)
}

fn without_tags(declaration: &[String]) -> Vec<&str> {
    let mut in_tag = false;
    let outside_tags = |item: &&str| {
        let was_in_tag = in_tag;
        in_tag = *item == "<" || in_tag && *item != ">";
        !was_in_tag && !in_tag
    };
    declaration.iter().map(String::as_str).filter(outside_tags).collect()
}

fn checksum_action(action: &str, number: usize, has_locations: bool) -> String {
    let code = pieces(action, Language::C).filter(|piece| piece.kind != PieceKind::Comment);
    let code: String = code.map(|piece| piece.text.trim()).collect();
    if code == "{$$=$1;}" {
        return "{ $$ = $1; }\n".to_owned();
    }
    let positions = |sign: char| -> BTreeSet<usize> {
        let position = |after: &str| {
            let after =
                after.strip_prefix('<').and_then(|it| it.split_once('>')).map_or(after, |it| it.1);
            after.split(|it: char| !it.is_ascii_digit()).next()?.parse().ok().filter(|&it| it > 0)
        };
        code.split(sign).skip(1).filter_map(position).collect()
    };
    let values = positions('$').into_iter().map(|position| format!("${position}"));
    let places = positions('@').into_iter().map(|position| format!("PLACE(@{position})"));
    let mut terms = values.chain(places.filter(|_| has_locations));
    let first = terms.next().unwrap_or_else(|| "1".to_owned());
    let rest =
        terms.reduce(|sum, term| format!("{sum} + {term}")).unwrap_or_else(|| "0".to_owned());
    format!("{{ $$ = MIX({first}, {rest}, {number}); }}\n")
}
