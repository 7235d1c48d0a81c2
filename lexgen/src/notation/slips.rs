//! Warns of what a list of transitions says, where its writer may have meant something else.

use common::diagnostic::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};

use super::transitions::Listing;

/// Some books write the empty word so. Each may also be a real symbol.
const LIKE_EMPTY: [&str; 9] = ["#", "lambda", "empty", "null", "Λ", "∈", "є", "€", "''"];

/// `states` and `symbols` have each name once, as a slice of the file.
pub(super) fn find(listing: &Listing, states: &[&str], symbols: &[&str]) -> Vec<Diagnostic> {
    let known: FxHashSet<&str> = states.iter().copied().collect();
    let on_symbol = |&symbol: &&str| {
        let (message, help) = doubt(symbol, symbols, &known)?;
        Some(
            Diagnostic::warning(format!("`{symbol}` {message}"))
                .at(listing.span(symbol))
                .help(help),
        )
    };
    let mut warnings: Vec<Diagnostic> = symbols.iter().filter_map(on_symbol).collect();
    let mut spellings = FxHashMap::default();
    for &state in states {
        if let Some(other) = spellings.insert(plain_spelling(state), state) {
            warnings.push(
                Diagnostic::warning(format!("`{state}` and `{other}` are two states"))
                    .at(listing.span(state))
                    .label(listing.span(other), "the other")
                    .help("spell a state one way; the lines `start` and `final` mark it"),
            );
        }
    }
    if listing.finals.is_empty() {
        let warning = Diagnostic::warning("the automaton has no final state, and accepts nothing");
        warnings
            .push(warning.at(listing.span(listing.starts[0])).help("add a line like `final 2 3`"));
    }
    warnings
}

fn doubt(
    symbol: &str,
    symbols: &[&str],
    states: &FxHashSet<&str>,
) -> Option<(&'static str, &'static str)> {
    let is_small_alphabet =
        || symbols.iter().all(|other| ["a", "b", "c", "0", "1", symbol].contains(other));
    let characters: Vec<char> = symbol.trim_matches(['[', ']']).chars().collect();
    Some(match characters[..] {
        _ if LIKE_EMPTY.contains(&symbol)
            || ["e", "E"].contains(&symbol) && is_small_alphabet() =>
        {
            ("is read as a symbol of the input", "write `ε` or `eps` for an empty transition")
        }
        _ if ["->", "-->", "→", "=>"].contains(&symbol) => (
            "is read as the symbol of this transition",
            "write `p a q`, or `p ε q` for an empty one",
        ),
        _ if states.contains(symbol) && !symbol.bytes().all(|byte| byte.is_ascii_digit()) => (
            "is read as a symbol here, though it is a state too",
            "a transition is a state, a symbol and a state; a row of a table needs a line for each cell",
        ),
        [first, '-' | '–' | '|' | '/' | '+', last] | [first, '.', '.', .., last]
            if first.is_alphanumeric() && last.is_alphanumeric() =>
        {
            ("is read as one symbol", "list several symbols with commas, as in `p 0,1,2 q`")
        }
        ['\'' | '‘', _, .., '\'' | '’'] | ['"' | '“', _, .., '"' | '”'] => {
            ("is read as one symbol, with its quotes", "a symbol needs no quotes")
        }
        _ => return None,
    })
}

/// A state's name without what typesetting or a table's marks may have added. `A` and `a` stay two.
fn plain_spelling(state: &str) -> String {
    let digit = |character| match character {
        '₀'..='₉' => {
            char::from_digit(u32::from(character) - u32::from('₀'), 10).unwrap_or(character)
        }
        _ => character,
    };
    let name = state.trim_start_matches(['-', '>', '→', '*']).trim_end_matches('*');
    let name: String = name.chars().filter(|&character| character != '_').map(digit).collect();
    match name.chars().count() {
        0 => state.to_owned(),
        1 => name,
        _ => name.to_lowercase(),
    }
}
