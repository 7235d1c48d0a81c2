//! What the literals of a grammar stand for. Their escapes are C's.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::encoding;
use common::source::Span;

const NAMED_ESCAPES: [(char, char); 7] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('f', '\x0C'),
    ('n', '\n'),
    ('r', '\r'),
    ('t', '\t'),
    ('v', '\x0B'),
];

/// The text of the string `literal`, which stands at `span` with its quotes.
pub(super) fn string(literal: &str, span: Span) -> Result<String, Diagnostic> {
    let mut text = String::new();
    let mut rest = &literal[1..literal.len() - 1];
    while let Some((plain, after)) = rest.split_once('\\') {
        let start = span.end as usize - after.len() - 2;
        let (character, len) = escape(after);
        let Some(character) = character else {
            return Err(Diagnostic::error(format!("invalid escape `\\{}`", &after[..len]))
                .at(start..start + len + 1)
                .note(
                    "the escapes are those of C; none may stand for zero, which ends the input",
                ));
        };
        text.push_str(plain);
        text.push(character);
        rest = &after[len..];
    }
    Ok(text + rest)
}

/// The character of `literal`. In C it is one byte; in Rust, any character.
pub(super) fn character(literal: &str, span: Span, language: Language) -> Result<char, Diagnostic> {
    let text = string(literal, span)?;
    let mut characters = text.chars();
    let too_long = || {
        Diagnostic::error("extra characters in character literal")
            .at(span)
            .help("a token of several characters needs a name, as in `%token AT_MOST \"<=\"`")
    };
    match (characters.next(), characters.next()) {
        (None, _) => Err(Diagnostic::error("empty character literal")
            .at(span)
            .help("an empty right side is written `%empty`")),
        (Some('\0'), None) => {
            Err(Diagnostic::error("the null character cannot be a token").at(span))
        }
        (Some(only), None) => match encoding::stand_in_byte(only) {
            Some(byte) => Ok(char::from(byte)),
            None if only.is_ascii() || language == Language::Rust => Ok(only),
            None if literal.starts_with("'\\") && u8::try_from(only).is_ok() => Ok(only),
            None => Err(too_long().note("in C, a character token is a single byte")),
        },
        _ => Err(too_long()),
    }
}

/// The one name of the token for `character`.
pub(super) fn character_name(character: char, language: Language) -> String {
    match NAMED_ESCAPES.iter().find(|&&(_, meaning)| meaning == character) {
        Some((letter, _)) => format!("'\\{letter}'"),
        None if matches!(character, '\'' | '\\') => format!("'\\{character}'"),
        None if character.is_control() || !character.is_ascii() && language == Language::C => {
            format!("'\\{:03o}'", u32::from(character))
        }
        None => format!("'{character}'"),
    }
}

/// What the escape that `text` continues stands for, and its length without the backslash.
fn escape(text: &str) -> (Option<char>, usize) {
    let number = |skip: usize, radix: u32, most_digits: usize, greatest: u32| {
        let digits = text[skip..].chars().take(most_digits).take_while(|c| c.is_digit(radix));
        let len = skip + digits.count();
        let code = u32::from_str_radix(&text[skip..len], radix).ok();
        (code.filter(|code| (1..=greatest).contains(code)).and_then(char::from_u32), len)
    };
    match text.chars().next() {
        Some('0'..='7') => number(0, 8, 3, 0xFF),
        Some('x') => number(1, 16, usize::MAX, 0xFF),
        Some('u') => number(1, 16, 4, u32::MAX),
        Some('U') => number(1, 16, 8, u32::MAX),
        Some(itself @ ('\\' | '\'' | '"' | '?')) => (Some(itself), 1),
        Some(other) => {
            let named = NAMED_ESCAPES.iter().find(|&&(letter, _)| letter == other);
            (named.map(|&(_, meaning)| meaning), other.len_utf8())
        }
        None => (None, 0),
    }
}
