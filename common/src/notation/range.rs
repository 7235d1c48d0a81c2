//! The alternatives that the dots of `0 | 1 | ... | 9` stand for.

use rustc_hash::FxHashSet;

use super::unquoted;

/// No alphabet has more letters in a row.
const LONGEST: u32 = 100;

pub(super) fn is_ellipsis(text: &str) -> bool {
    ["...", "..", "....", "…", "⋯", "···", "\\dots", "\\ldots", "\\cdots"].contains(&text)
}

/// The character that a symbol such as `a` or `"a"` names.
pub(super) fn character(symbol: &str) -> Option<char> {
    unquoted(symbol).as_deref().unwrap_or(symbol).parse().ok()
}

/// Whether both are digits, small letters or capitals, in ascending order.
pub(super) fn is_range(first: char, last: char) -> bool {
    let kinds = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    (1..LONGEST).contains(&u32::from(last).wrapping_sub(first.into()))
        && kinds.iter().any(|is_kind| is_kind(first) && is_kind(last))
}

/// The symbols between `first` and `last`, in the quotes of `first`. One that is also the name of a
/// `defined` nonterminal gets quotes in any case. `None` if the two are not the ends of a range.
pub(super) fn between(first: &str, last: &str, defined: &FxHashSet<&str>) -> Option<Vec<String>> {
    let (low, high) = (character(first)?, character(last)?);
    if !is_range(low, high) || defined.contains(first) || defined.contains(last) {
        return None;
    }
    let spell = |member: char| match first.replace(low, &member.to_string()) {
        name if defined.contains(name.as_str()) => format!("'{name}'"),
        name => name,
    };
    Some((low..high).skip(1).filter(|it| it.is_alphanumeric()).map(spell).collect())
}
