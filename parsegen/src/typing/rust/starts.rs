//! The names of the functions and the push parser of each start symbol.

use common::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::names::capitalised;
use crate::grammar::{Grammar, Start};

/// What the interface of one start symbol is called.
#[derive(Clone, Debug)]
pub(crate) struct StartNames {
    pub(crate) start: Start,
    pub(crate) parse: String,
    pub(crate) parse_recovering: String,
    pub(crate) parse_tree: String,
    pub(crate) push_parser: String,
}

/// The names for each start symbol. An only one is not part of them: `parse`, not `parse_expr`.
pub(super) fn names(
    grammar: &Grammar,
    has_tree: bool,
    faults: &mut Vec<Diagnostic>,
) -> Vec<StartNames> {
    let (mut all, mut owners) = (Vec::new(), FxHashMap::default());
    for start in grammar.starts() {
        let words = start.selector.map_or(Vec::new(), |_| words(grammar.name(start.symbol)));
        let suffix: String = words.iter().flat_map(|word| ["_", word]).collect();
        let prefix: String = words.iter().map(|word| capitalised(word)).collect();
        let names = StartNames {
            start,
            parse: format!("parse{suffix}"),
            parse_recovering: format!("parse{suffix}_recovering"),
            parse_tree: format!("parse{suffix}_tree"),
            push_parser: format!("{prefix}PushParser"),
        };
        let span = grammar.rules[start.rule].span;
        // With several, the first also goes by the names that an only one has.
        let is_unfit = ["", "_recovering"].contains(&&*suffix)
            || has_tree && suffix == "_tree"
            || prefix.starts_with(char::is_numeric);
        let own = [&names.parse, &names.parse_recovering, &names.push_parser];
        if start.selector.is_some() && is_unfit {
            let name = grammar.name(start.symbol);
            let message = format!(
                "the start symbol {name} cannot give its name to `{}` and `{}`",
                own[0], own[2]
            );
            faults.push(Diagnostic::error(message).at(span).help("rename it"));
        } else if let Some((name, other)) = own
            .into_iter()
            .chain(has_tree.then_some(&names.parse_tree))
            .find_map(|name| Some((name, owners.insert(name.clone(), span)?)))
        {
            let fault = Diagnostic::error(format!("two start symbols would have `{name}` in Rust"));
            faults.push(fault.at(span).at(other).help("rename one"));
        }
        all.push(names);
    }
    all
}

/// The words of `source_unit`, `SourceUnit` or `source-unit`, in lower case.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, letter) in " ".chars().chain(name.chars()).zip(name.chars()) {
        spaced.extend((before.is_ascii_lowercase() && letter.is_ascii_uppercase()).then_some(' '));
        spaced.push(if letter.is_ascii_alphanumeric() { letter.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}
