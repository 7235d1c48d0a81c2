//! Warns of symbols in a `.bnf` file that were probably meant as something else: `aSb` for `a S b`,
//! `eps` for `ε`, or a character that a slide or a PDF has put in the place of another.

use common::diagnostic::Diagnostic;
use rustc_hash::{FxHashMap, FxHashSet};

use super::unquoted;
use crate::grammar::{DraftRule, Mention};

const BARS: [char; 5] = ['∣', '│', '｜', '¦', 'ǀ'];
const EPSILONS: [char; 7] = ['ɛ', 'Ɛ', 'є', '∊', 'ℇ', '𝜀', '𝜖'];
const PRIMES: [char; 5] = ['’', '‘', '′', '´', 'ʼ'];
const INVISIBLE: [char; 6] = ['\u{ad}', '\u{200b}', '\u{200e}', '\u{200f}', '\u{2060}', '\u{feff}'];

pub(super) fn find(rules: &[DraftRule]) -> Vec<Diagnostic> {
    let names: FxHashSet<&str> = rules.iter().map(|rule| rule.left.name.as_str()).collect();
    let by_plain_name =
        rules.iter().map(|rule| (plain(&rule.left.name), &*rule.left.name)).collect();
    let is_binder =
        |rule: &DraftRule| rule.right.len() > 1 && rule.right.iter().any(|it| it.name == "λ");
    let defined = Defined { names, by_plain_name, lambda_is_token: rules.iter().any(is_binder) };
    let mut seen = FxHashSet::default();
    let mentions = rules.iter().flat_map(|rule| [&rule.left].into_iter().chain(&rule.right));
    let firsts = mentions.filter(|mention| seen.insert(&mention.name));
    firsts
        .filter_map(|mention| Some(defined.check(mention)?.at(mention.span).category("other")))
        .collect()
}

/// A character with its code, since it may be hard to tell by its looks.
pub(super) fn named(character: char) -> String {
    format!("{character:?} (U+{:04X})", u32::from(character))
}

/// A name with straight primes.
fn plain(name: &str) -> String {
    name.replace(PRIMES, "'")
}

/// What the rules say of the names.
struct Defined<'a> {
    names: FxHashSet<&'a str>,
    by_plain_name: FxHashMap<String, &'a str>,
    /// Some rule has `λ` beside other symbols, so it is not meant as the empty word.
    lambda_is_token: bool,
}

impl Defined<'_> {
    fn check(&self, Mention { name, .. }: &Mention) -> Option<Diagnostic> {
        if let Some(invisible) = first_of(&INVISIBLE, name) {
            let warning = Diagnostic::warning(format!("{name} holds an invisible character"));
            return Some(warning.help(format!("remove {invisible}")));
        }
        if self.names.contains(name.as_str()) || unquoted(name).is_some() {
            return None;
        }
        let warning = Diagnostic::warning(format!("{name} has no rule, so it is one terminal"));
        Some(warning.help(self.remedy(name)?))
    }

    fn remedy(&self, terminal: &str) -> Option<String> {
        let is_defined = |letter: char| self.names.contains(&*letter.encode_utf8(&mut [0; 4]));
        let mut capitals = terminal.chars().filter(char::is_ascii_uppercase).peekable();
        let first = terminal.chars().next()?;
        Some(if let Some(bar) = first_of(&BARS, terminal) {
            format!("{bar} is not the | between alternatives")
        } else if terminal.trim_matches(EPSILONS).is_empty() {
            format!("{} is not the ε of the empty word", named(first))
        } else if let Some(meant) = self.by_plain_name.get(&plain(terminal)) {
            let prime = first_of(&PRIMES, &format!("{terminal}{meant}"))?;
            format!("{meant} has rules, but only one of the two is written with {prime}")
        } else if ["eps", "epsilon"].contains(&terminal.to_lowercase().as_str())
            || terminal == "λ" && !self.lambda_is_token
        {
            "the empty word is written ε, or not at all".to_owned()
        } else if capitals.peek().is_some() && capitals.all(is_defined) {
            "if it is meant as several symbols, put spaces between them".to_owned()
        } else {
            return None;
        })
    }
}

fn first_of(characters: &[char], name: &str) -> Option<String> {
    name.chars().find(|it| characters.contains(it)).map(named)
}
