//! Warns of terminals that were probably meant as something else: `aSb` for `a S b`, `eps` for `ε`,
//! `<expr>` for `<Expr>`, or a character that a slide or a PDF has put in the place of another.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Mention, Rule, range, unquoted};
use crate::diagnostic::Diagnostic;

pub(super) const ON_EBNF: &str = "options, repetitions and groups need a file named .ebnf";
pub(super) const ON_PEG: &str = "this looks like a parsing expression grammar, whose ordered \
    choice no context-free grammar has; if the order does not matter, write ::= and |";
pub(super) const PRIMES: [char; 5] = ['’', '‘', '′', '´', 'ʼ'];
const BARS: [char; 6] = ['∣', '│', '｜', '¦', 'ǀ', '⏐'];
const EPSILONS: [char; 7] = ['ɛ', 'Ɛ', 'є', '∊', 'ℇ', '𝜀', '𝜖'];
const INVISIBLE: [char; 6] = ['\u{ad}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}'];
/// Names for the empty word, in small letters and without brackets.
const EMPTY_NAMES: [&str; 13] = [
    "λ",
    "lambda",
    "empty",
    "emptystring",
    "nothing",
    "ε",
    "∅",
    "ø",
    "∈",
    "€",
    "ℰ",
    "ξ",
    "\u{f065}",
];
/// These are taken for the empty word only where they end a recursion.
const RARE_EMPTY_NAMES: [&str; 6] = ["e", "#", "^", "@", "&", "_"];

/// The slips that any notation allows.
pub(super) fn in_ebnf(rules: &[Rule]) -> Vec<Diagnostic> {
    find(rules, |names, terminal| {
        unquoted(terminal).map_or_else(|| names.misspelled(terminal), |_| None)
    })
}

/// Those, and the slips of a notation where only spaces separate symbols.
pub(super) fn in_bnf(rules: &[Rule]) -> Vec<Diagnostic> {
    find(rules, |names, terminal| match is_literal(terminal) {
        true => None,
        false => names.misspelled(terminal).or_else(|| names.glued(terminal)),
    })
}

fn find(rules: &[Rule], advise: fn(&Usage, &str) -> Option<String>) -> Vec<Diagnostic> {
    let usage = Usage::new(rules);
    let check = |Mention { name, span }: &Mention| {
        let warning = match first_of(&INVISIBLE, name) {
            Some(invisible) => Diagnostic::warning(format!("{name} holds an invisible character"))
                .help(format!("remove {invisible}")),
            None if usage.defined.contains(name.as_str()) => return None,
            None => Diagnostic::warning(format!("{name} has no rule, so it is one terminal"))
                .help(advise(&usage, name)?),
        };
        Some(warning.at(*span).category("other"))
    };
    let mut seen = FxHashSet::default();
    let mentions = rules.iter().flat_map(|rule| [&rule.left].into_iter().chain(&rule.right));
    mentions.filter(|mention| seen.insert(&mention.name)).filter_map(check).collect()
}

/// A character with its code, since it may be hard to tell by its looks.
pub(super) fn named(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

/// Whether `name` is one literal, and not several like `'a','b'` or `"a""b"`.
fn is_literal(name: &str) -> bool {
    let is_joined = |text: &str| {
        name.starts_with(|quote| "'\"".contains(quote) && text.trim_matches(quote).contains(quote))
    };
    unquoted(name).is_some_and(|text| !is_joined(&text))
}

fn is_bracketed(name: &str) -> bool {
    let inner = name.strip_prefix('<').and_then(|it| it.strip_suffix('>'));
    inner.is_some_and(|it| !it.is_empty() && !it.contains(['<', '>']))
}

/// A name in small letters, with straight primes, and without brackets or what joins its words.
fn folded(name: &str) -> String {
    let joins = |c: char| c.is_whitespace() || "<>⟨⟩()[]-_\\".contains(c);
    let folded = name.to_lowercase().replace(PRIMES, "'").replace(joins, "");
    if folded.is_empty() { name.to_owned() } else { folded }
}

/// How the rules use the names.
#[derive(Default)]
struct Usage<'a> {
    defined: FxHashSet<&'a str>,
    by_folded_name: FxHashMap<String, &'a str>,
    /// Each literal, by what stands between its quotes.
    literals: FxHashMap<String, &'a str>,
    /// Each left side with each symbol of its rules.
    uses: FxHashSet<(&'a str, &'a str)>,
    /// The symbols that somewhere stand beside others.
    accompanied: FxHashSet<&'a str>,
    /// The symbols that are a whole rule of a recursive nonterminal.
    end_recursion: FxHashSet<&'a str>,
}

impl<'a> Usage<'a> {
    fn new(rules: &'a [Rule]) -> Self {
        let mut usage = Self::default();
        for Rule { left, right, .. } in rules {
            if usage.defined.insert(&left.name) {
                usage.by_folded_name.insert(folded(&left.name), &left.name);
            }
            for Mention { name, .. } in right {
                usage.uses.insert((&left.name, name));
                usage.literals.extend(unquoted(name).map(|text| (text, name.as_str())));
                usage.accompanied.extend((right.len() > 1).then_some(name.as_str()));
            }
        }
        for Rule { left, right, .. } in rules {
            if let ([only], true) = (&right[..], usage.uses.contains(&(&left.name, &left.name))) {
                usage.end_recursion.insert(&only.name);
            }
        }
        usage
    }

    /// Advice on a terminal that may be the empty word or a nonterminal, in another spelling.
    fn misspelled(&self, terminal: &str) -> Option<String> {
        let folded = folded(terminal);
        let is_alone = !self.accompanied.contains(terminal);
        if let Some(epsilon) = first_of(&EPSILONS, terminal).filter(|_| folded.chars().count() == 1)
        {
            return Some(format!("{epsilon} is not the ε of the empty word"));
        }
        if ["eps", "epsilon"].contains(&folded.as_str())
            || is_alone && EMPTY_NAMES.contains(&folded.as_str())
            || RARE_EMPTY_NAMES.contains(&terminal)
                && is_alone
                && self.end_recursion.contains(terminal)
        {
            return Some(format!("the empty word is written ε; for a token, write '{terminal}'"));
        }
        if let Some(stem) = folded.strip_suffix("opt").and_then(|it| self.by_folded_name.get(it)) {
            return Some(format!("for an optional {stem}, add the rule {terminal} -> {stem} | ε"));
        }
        let meant = *self.by_folded_name.get(&folded)?;
        if meant.replace(PRIMES, "'") == terminal.replace(PRIMES, "'") {
            let prime = first_of(&PRIMES, &format!("{terminal}{meant}"))?;
            return Some(format!(
                "{meant} has rules, but only one of the two is written with {prime}"
            ));
        }
        // `a` beside `A`, `NUMBER` beside `number` and `If -> if E` are all as they should be.
        let is_usual = folded.chars().count() == 1 && !is_bracketed(meant)
            || !terminal.contains(char::is_lowercase) && !is_bracketed(meant)
            || self.uses.contains(&(meant, terminal));
        (is_bracketed(terminal) || !is_usual)
            .then(|| format!("{meant} has rules; spell the two alike if they are one symbol"))
    }

    /// Advice on a terminal that may be several symbols, or hold a sign of some notation.
    fn glued(&self, terminal: &str) -> Option<String> {
        let is_defined = |letter: char| self.defined.contains(&*letter.encode_utf8(&mut [0; 4]));
        let mut capitals = terminal.chars().filter(char::is_ascii_uppercase).peekable();
        let has_letters = terminal.contains(char::is_alphanumeric);
        let mut parts = terminal.split(['-', '.']).filter(|part| !part.is_empty());
        let repeated = terminal.strip_suffix(['*', '+', '?']);
        Some(if let Some(bar) = first_of(&BARS, terminal) {
            format!("{bar} is not the | between alternatives")
        } else if let Some(literal) = self.literals.get(terminal) {
            format!("{literal} is another terminal; spell the two alike if they are one")
        } else if is_bracketed(terminal) {
            return None;
        } else if terminal.contains("..") && terminal != ".."
            || terminal.contains('…')
            || has_range(terminal)
        {
            "a range is written a | ... | z, between two digits, small letters or capitals".into()
        } else if repeated.is_some_and(|it| has_letters || it.ends_with([')', ']', '}'])) {
            format!("it is no repetition or option: {ON_EBNF}")
        } else if terminal.starts_with('\\') && terminal.len() > 2 || terminal == "\\\\" {
            "of LaTeX, only \\to, \\rightarrow, \\mid, \\dots and \\epsilon are understood".into()
        } else if capitals.peek().is_some() && capitals.all(is_defined) {
            "if it is meant as several symbols, put spaces between them, or use --textbook".into()
        } else if terminal.len() > 1 && terminal.contains(['\'', '"']) && !has_letters
            || has_letters && terminal.contains(|c| "()[]{}<>,;:+*/?=!\"“‘→ε".contains(c))
            || has_letters && (terminal.starts_with('\'') || terminal.ends_with('.'))
            || has_letters && parts.all(|part| self.defined.contains(part))
        {
            let advice = "if it is meant as several symbols, put spaces between them";
            let has_bracket = terminal.contains(['(', ')', '[', ']', '{', '}']);
            if has_bracket { format!("{advice}; {ON_EBNF}") } else { advice.to_owned() }
        } else {
            return None;
        })
    }
}

/// Whether `name` begins like `a-z` or `[0-9]`.
fn has_range(name: &str) -> bool {
    let characters: Vec<char> = name.trim_start_matches('[').chars().take(4).collect();
    match characters[..] {
        [first, '-', last] => range::is_range(first, last),
        [first, '-', last, _] => name.starts_with('[') && range::is_range(first, last),
        _ => false,
    }
}

fn first_of(characters: &[char], name: &str) -> Option<String> {
    name.chars().find(|it| characters.contains(it)).map(named)
}
