//! How the user's code names a token, and where the code in a grammar does.

use common::choice::Language;
use common::embedded;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Lexeme, LexemeKind, Symbol};
use crate::grammar::TerminalInfo;
use crate::settings::Settings;
use crate::typing::rust::{is_named, variant};

/// The value of [`Symbol::spellings`] for `token`.
pub(super) fn of_token(token: &TerminalInfo, settings: &Settings) -> Vec<String> {
    let (name, prefix) = (&token.name, &settings.token_prefix);
    match settings.language {
        _ if name == "error" => Vec::new(),
        Language::Rust => vec![variant(token, prefix)],
        _ if !is_named(token) || name.contains(['.', '-']) => Vec::new(),
        _ => {
            let kind = settings.symbol_prefix.as_deref();
            vec![
                format!("{prefix}{name}"),
                format!("{}{name}", kind.unwrap_or("YYSYMBOL_")),
                format!("{}{name}", kind.unwrap_or("S_")),
                format!("make_{name}"),
            ]
        }
    }
}

/// In Rust, `'+'` beside a token `PLUS` is `PlusLiteral`.
pub(super) fn tell_literals_apart(symbols: &mut [Symbol]) {
    let (literals, named): (Vec<_>, Vec<_>) =
        symbols.iter_mut().partition(|symbol| symbol.name.starts_with(['\'', '"']));
    let mut taken: FxHashSet<String> = named.iter().flat_map(|it| it.spellings.clone()).collect();
    for spelling in literals.into_iter().flat_map(|symbol| &mut symbol.spellings) {
        while !taken.insert(spelling.clone()) {
            *spelling += "Literal";
        }
    }
}

/// Fills in [`Symbol::uses_in_code`].
pub(super) fn add_uses(
    symbols: &mut [Symbol],
    lexemes: &[Lexeme],
    source: &Source,
    language: Language,
) {
    // One token's own name may be another's `S_NAME`, and then means the former.
    let mut owners: FxHashMap<&str, usize> = FxHashMap::default();
    for (place, symbol) in symbols.iter().enumerate() {
        owners.extend(symbol.spellings.first().map(|own| (own.as_str(), place)));
        symbol.spellings.iter().for_each(|other| _ = owners.entry(other).or_insert(place));
    }
    let mut uses = Vec::new();
    for block in lexemes.iter().filter(|lexeme| lexeme.kind == LexemeKind::Code) {
        let (code, start) = (source.slice(block.span), block.span.start as usize);
        for word in embedded::token_words(code, language, "Token") {
            let span = Span::new(start + word.start, start + word.end);
            uses.extend(owners.get(&code[word]).map(|&place| (place, span)));
        }
    }
    uses.into_iter().for_each(|(place, span)| symbols[place].uses_in_code.push(span));
}
