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
    let kind = |usual| format!("{}{name}", settings.symbol_prefix.as_deref().unwrap_or(usual));
    match (settings.language, &token.pattern) {
        _ if name == "error" => Vec::new(),
        (Language::Rust, Some(pattern)) => Vec::from_iter(
            last_name(&pattern.text).filter(|_| pattern.text.contains("::")).map(str::to_owned),
        ),
        (Language::Rust, None) => vec![variant(token, prefix)],
        _ if !is_named(token) || name.contains(['.', '-']) => Vec::new(),
        _ if settings.class.is_some() => {
            vec![format!("{prefix}{name}"), kind("S_"), format!("make_{name}")]
        }
        _ => vec![format!("{prefix}{name}"), kind("YYSYMBOL_")],
    }
}

/// `Word`, of the pattern `Tok::Word($$)`; `Tok`, of the type `lexer::Tok<'input>`.
fn last_name(path: &str) -> Option<&str> {
    let is_in_path = |it: char| it.is_alphanumeric() || matches!(it, '_' | ':');
    path.trim_start().split(|it| !is_in_path(it)).next()?.rsplit("::").next()
}

/// In Rust, `'+'` beside a token `PLUS` is `PlusLiteral`.
/// The user's own tokens have no such names.
pub(super) fn tell_literals_apart(symbols: &mut [Symbol], settings: &Settings) {
    if settings.token_type.is_some() {
        return;
    }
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
    settings: &Settings,
) {
    // One token's own name may be another's `make_NAME`, and then means the former.
    let mut owners: FxHashMap<&str, usize> = FxHashMap::default();
    for (place, symbol) in symbols.iter().enumerate() {
        owners.extend(symbol.spellings.first().map(|own| (own.as_str(), place)));
        symbol.spellings.iter().for_each(|other| _ = owners.entry(other).or_insert(place));
    }
    let own_type = settings.token_type.as_ref().and_then(|it| last_name(&it.text));
    let mut uses = Vec::new();
    for block in lexemes.iter().filter(|lexeme| lexeme.kind == LexemeKind::Code) {
        let (code, start) = (source.slice(block.span), block.span.start as usize);
        for word in embedded::token_words(code, settings.language, own_type.unwrap_or("Token")) {
            // A class keeps its tokens in a scope, so a bare word is something else.
            let is_bare =
                !code[..word.start].ends_with("::") && !code[word.clone()].starts_with("make_");
            if is_bare && settings.class.is_some() {
                continue;
            }
            let span = Span::new(start + word.start, start + word.end);
            uses.extend(owners.get(&code[word]).map(|&place| (place, span)));
        }
    }
    uses.into_iter().for_each(|(place, span)| symbols[place].uses_in_code.push(span));
}
