//! Finds every token that an action may return, under any condition.

use common::choice::Language;
use common::source::{Source, Span};

use super::action::{Effect, c_value, group_len, rust_value, significant};
use super::{Outcome, Token};
use crate::spec::ScannerOptions;

/// No returned value is looked into for longer, so that the time stays linear.
const MOST_WORDS: usize = 200;

/// The place of each name and each character literal that `action` returns as a token.
pub(crate) fn returned_tokens(
    source: &Source,
    action: Span,
    options: &ScannerOptions,
) -> Vec<Span> {
    let (words, starts) = significant(source.slice(action), options.language);
    let mut found = match options.language {
        Language::Rust => in_rust(&words, options.token_type_name()),
        _ => in_c(&words),
    };
    found.sort_unstable();
    found.dedup();
    let span = |index: usize| {
        let start = action.start as usize + starts[index];
        Span::new(start, start + words[index].len())
    };
    found.into_iter().map(span).collect()
}

/// The value of each `return`, or both branches of its `?:`.
fn in_c(words: &[&str]) -> Vec<usize> {
    let mut found = Vec::new();
    for start in (1..words.len()).filter(|&index| words[index - 1] == "return") {
        let len = words[start..].iter().take(MOST_WORDS).take_while(|&&word| word != ";").count();
        let (mut start, mut end) = (start, start + len);
        if len > 2 && words[start] == "(" && group_len(&words[start..end]) == len {
            (start, end) = (start + 1, end - 1);
        }
        let is_colon =
            |at: usize| words[at] == ":" && words[at - 1] != ":" && words.get(at + 1) != Some(&":");
        let mut branch = start;
        for at in start..=end {
            if at == end || is_colon(at) {
                let value = &words[branch..at];
                found.extend(token_in(value, c_value(value)).map(|index| branch + index));
                branch = at + 1;
            } else if words[at] == "?" {
                branch = at + 1;
            }
        }
    }
    found
}

/// Each variant of the token type, each `from_char` of a literal, and a bare variant that is the
/// whole action.
fn in_rust(words: &[&str], type_name: &str) -> Vec<usize> {
    let is_token = |&index: &usize| match words[..=index] {
        [.., owner, ":", ":", name] => owner == type_name && name.starts_with(char::is_uppercase),
        [.., "from_char", "(", literal] => literal.starts_with('\''),
        _ => false,
    };
    let mut found: Vec<usize> = (0..words.len()).filter(is_token).collect();
    let (start, value) = match words {
        ["{", inner @ .., "}"] => (1, inner),
        _ => (0, words),
    };
    if found.is_empty() && value.len() <= MOST_WORDS {
        found.extend(token_in(value, rust_value(value)).map(|index| start + index));
    }
    found
}

/// The word of a `value` that spells the token which it was read as.
fn token_in(value: &[&str], reading: Effect) -> Option<usize> {
    match reading {
        Effect::Give(Outcome::Token(Token::Named(name))) => {
            value.iter().position(|&word| word == name)
        }
        Effect::Give(Outcome::Token(Token::Character(_))) => {
            value.iter().position(|word| word.starts_with('\''))
        }
        _ => None,
    }
}
