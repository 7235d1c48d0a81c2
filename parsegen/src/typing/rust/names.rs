//! The names that tokens get in Rust, and in error messages.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Terminal, TerminalInfo};

const CHARACTERS: &str = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ \n\r\t";
const CHARACTER_NAMES: &str = "Bang DoubleQuote Hash Dollar Percent Ampersand Quote LeftParen \
    RightParen Star Plus Comma Minus Dot Slash Colon Semicolon Less Equals Greater Question At \
    LeftBracket Backslash RightBracket Caret Underscore Backtick LeftBrace Pipe RightBrace Tilde \
    Space Newline Return Tab";

/// Each token's variant of `TokenKind`; `None` for those that the parser makes itself, but for
/// `$undefined` if it `names_invalid` tokens.
pub(super) fn variants(
    grammar: &Grammar,
    prefix: &str,
    names_invalid: bool,
    faults: &mut Vec<Diagnostic>,
) -> IdVec<Terminal, Option<String>> {
    let mut variants = IdVec::filled(None, grammar.terminals.len());
    let mut owners: FxHashMap<String, Terminal> = FxHashMap::default();
    let mut tokens: Vec<_> = grammar.terminals.entries().collect();
    tokens.retain(|&(id, _)| id != Terminal::ERROR && (names_invalid || id != Terminal::UNDEFINED));
    tokens.retain(|&(id, _)| grammar.starts().all(|start| start.selector != Some(id)));
    // Named tokens choose first.
    tokens.sort_by_key(|(_, token)| !is_named(token));
    for (id, token) in tokens {
        let mut name = variant(token, prefix);
        while !is_named(token) && owners.contains_key(&name) {
            name += "Literal";
        }
        if let Some(other) = owners.insert(name.clone(), id) {
            let fault = Diagnostic::error(format!("two tokens would be `Token::{name}` in Rust"));
            faults.push(fault.at(token.span).at(grammar.terminals[other].span).help("rename one"));
        }
        variants[id] = Some(name);
    }
    variants
}

/// Whether the user gave the token an identifier.
pub(crate) fn is_named(token: &TerminalInfo) -> bool {
    !token.name.starts_with(['\'', '"', '$'])
}

/// What a message calls the token: `number` for an alias, `'<='` for one without a letter.
pub(crate) fn spoken(token: &TerminalInfo) -> String {
    match (token.label(), unquoted(token.label())) {
        ("$end", _) => "end of input".into(),
        ("$undefined", _) => "invalid token".into(),
        (_, Some(text)) if text.contains(char::is_alphanumeric) => text,
        (_, Some(text)) => format!("'{text}'"),
        (label, None) => label.into(),
    }
}

pub(crate) fn variant(token: &TerminalInfo, prefix: &str) -> String {
    let name = match (token.character, unquoted(&token.name)) {
        _ if token.name == "$end" => "EndOfInput".into(),
        _ if token.name == "$undefined" => "InvalidToken".into(),
        (Some(letter @ 'A'..='Z'), _) => format!("Capital{letter}"),
        (Some(digit @ '0'..='9'), _) => format!("Digit{digit}"),
        (Some(character), _) => spelled_out(&character.to_string()),
        (None, Some(text)) => spelled_out(&text),
        (None, None) => format!("{prefix}{}", token.name)
            .split(|character: char| !character.is_ascii_alphanumeric())
            .map(capitalised)
            .collect(),
    };
    match name.as_str() {
        "Self" => "Self_".into(),
        _ if name.starts_with(|first: char| first.is_ascii_alphabetic()) => name,
        _ => format!("Token{name}"),
    }
}

/// `else if` is `ElseIf`, and `<=` is `LessEquals`.
fn spelled_out(text: &str) -> String {
    let has_words = text.contains(|character: char| character.is_ascii_alphanumeric());
    let mut name = String::new();
    for piece in text.split_inclusive(|character: char| !character.is_ascii_alphanumeric()) {
        let word = piece.trim_end_matches(|character: char| !character.is_ascii_alphanumeric());
        name += &capitalised(word);
        match piece[word.len()..].chars().next() {
            None => {}
            Some(' ' | '_') if has_words => {}
            Some(sign) => match CHARACTERS.find(sign) {
                Some(index) => name.extend(CHARACTER_NAMES.split(' ').nth(index)),
                None => name += &format!("U{:04x}", u32::from(sign)),
            },
        }
    }
    name
}

/// `NUMBER` and `number` are `Number`; `leftParen` keeps its inner capital.
pub(super) fn capitalised(word: &str) -> String {
    let (first, rest) = word.split_at(word.len().min(1));
    let is_mixed = word.contains(|letter: char| letter.is_ascii_lowercase());
    first.to_ascii_uppercase() + &if is_mixed { rest.into() } else { rest.to_ascii_lowercase() }
}

/// The text of a string in double quotes. Escapes of anything but a quote or a backslash stay.
fn unquoted(literal: &str) -> Option<String> {
    let inner = literal.strip_prefix('"')?.strip_suffix('"')?;
    let parts: Vec<String> = inner.split("\\\\").map(|part| part.replace("\\\"", "\"")).collect();
    Some(parts.join("\\"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_get_the_names_that_a_rust_programmer_expects() {
        let cases = [
            ("LEFT_PAREN", None, "LeftParen"),
            ("tIdent.x", None, "TIdentX"),
            ("SELF", None, "Self_"),
            ("_1", None, "Token1"),
            ("\"else if\"", None, "ElseIf"),
            ("\"<=\"", None, "LessEquals"),
            ("\"#define\"", None, "HashDefine"),
            ("'\\t'", Some('\t'), "Tab"),
            ("'a'", Some('a'), "A"),
            ("'A'", Some('A'), "CapitalA"),
            ("'é'", Some('é'), "U00e9"),
        ];
        for (name, character, expected) in cases {
            let token = TerminalInfo { name: name.into(), character, ..TerminalInfo::default() };
            assert_eq!(variant(&token, ""), expected);
        }
    }
}
