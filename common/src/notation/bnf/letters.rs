//! `--textbook`: symbols are single letters, with no spaces between them.
//!
//! In `E → TE'` the letters are `T` and `E'`, since a prime or a subscript belongs to the letter
//! before it. A longer symbol is a left side, stands in quotes, or is one of the few [`WORDS`].

use rustc_hash::FxHashSet;

use super::words::{Arrows, Word, bracketed_length, quoted_length};
use super::{EMPTY_WORDS, Production};
use crate::diagnostic::Diagnostic;
use crate::notation::range;
use crate::notation::slips::PRIMES;
use crate::source::Span;

/// What course notes set in bold, as one token.
const WORDS: [&str; 16] = [
    "id", "num", "number", "digit", "int", "float", "if", "then", "else", "while", "do", "true",
    "false", "and", "or", "not",
];
/// Without `--textbook` these may be tokens.
const MORE_EMPTY_WORDS: [&str; 8] = ["λ", "Λ", "ɛ", "𝜀", "eps", "epsilon", "lambda", "\\lambda"];

/// Names, to be found in a text that has no spaces between them.
pub struct Names<'a> {
    names: FxHashSet<&'a str>,
    /// The lengths that occur, the greatest first.
    lengths: Vec<usize>,
}

impl<'a> Names<'a> {
    pub fn new(names: impl IntoIterator<Item = &'a str>) -> Self {
        let names: FxHashSet<&str> = names.into_iter().collect();
        let mut lengths: Vec<usize> = names.iter().map(|name| name.len()).collect();
        lengths.sort_unstable_by(|one, other| other.cmp(one));
        lengths.dedup();
        Self { names, lengths }
    }

    /// The length of the longest name that opens `text`.
    pub fn longest(&self, text: &str) -> Option<usize> {
        let opens = |&length: &usize| text.get(..length).is_some_and(|it| self.names.contains(it));
        self.lengths.iter().copied().find(opens)
    }
}

/// Splits each word of `productions` into its symbols.
pub(super) fn split(
    productions: &mut [Production],
    arrows: &Arrows,
    diagnostics: &mut Vec<Diagnostic>,
) {
    diagnostics.extend(productions.iter().filter_map(|it| check_left_side(&it.left).err()));
    let defined = Names::new(productions.iter().map(|it| it.left.text));
    for line in productions.iter_mut().flat_map(|it| &mut it.lines) {
        let mut symbols = Vec::new();
        for (index, word) in line.iter().enumerate() {
            let letters = symbols_of(word, &defined, arrows);
            let neighbours = [index.checked_sub(1), Some(index + 1)].into_iter().flatten();
            let is_spaced = neighbours.filter_map(|it| line.get(it)).any(|it| !it.is_bar());
            if is_spaced && letters.len() > 2 && word.text.chars().all(char::is_lowercase) {
                let message = format!("{} is read as {} symbols", word.text, letters.len());
                let help = format!("if it is one token, write '{}'", word.text);
                diagnostics
                    .push(Diagnostic::warning(message).at(word.span).help(help).category("other"));
            }
            symbols.extend(letters);
        }
        *line = symbols;
    }
    diagnostics.extend(doubtful_terminals(productions, &defined));
}

/// Whether `symbols` are read back as they are if they are written without spaces.
pub fn need_no_spaces(symbols: &[&str]) -> bool {
    let (text, defined, arrows) = (symbols.concat(), Names::new([]), Arrows::of(""));
    let read = symbols_of(&Word { text: &text, span: Span::default() }, &defined, &arrows);
    read.iter().map(|symbol| symbol.text).eq(symbols.iter().copied())
}

/// `aB` and `AB` are the left sides of a context-sensitive grammar. `Expr` and `A1` are names.
fn check_left_side(left: &Word) -> Result<(), Diagnostic> {
    let letters: Vec<char> = left.text.chars().take_while(|it| it.is_alphanumeric()).collect();
    match letters[..] {
        [first, second] | [first, second, _]
            if second.is_uppercase() || letters.len() == 2 && second.is_alphabetic() =>
        {
            Err(Diagnostic::error("a left side must be one symbol")
                .label(left.span, format!("this is read as {first} followed by {second}"))
                .help(format!("if it is one name, write <{}>", left.text)))
        }
        _ => Ok(()),
    }
}

fn symbols_of<'a>(word: &Word<'a>, defined: &Names, arrows: &Arrows) -> Vec<Word<'a>> {
    let is_empty = EMPTY_WORDS.contains(&word.text) || MORE_EMPTY_WORDS.contains(&word.text);
    if is_empty && !defined.names.contains(word.text) {
        return vec![Word { text: "ε", span: word.span }];
    }
    if word.is_bar() || range::is_ellipsis(word.text) {
        return vec![*word];
    }
    let (mut symbols, mut done) = (Vec::new(), 0);
    while done < word.text.len() {
        let (before, rest) = word.text.split_at(done);
        let length = symbol_length(before, rest, defined, arrows);
        let start = word.span.start as usize + done;
        symbols.push(Word { text: &rest[..length], span: Span::new(start, start + length) });
        done += length;
    }
    symbols
}

/// The length of the symbol that opens `rest`, which follows `before` in a word.
fn symbol_length(before: &str, rest: &str, defined: &Names, arrows: &Arrows) -> usize {
    let word = || {
        let is_whole = |word: &&str| {
            rest.strip_prefix(word).is_some_and(|after| !after.starts_with(char::is_lowercase))
        };
        WORDS.into_iter().find(is_whole).filter(|_| !before.ends_with(char::is_lowercase))
    };
    // `<S>` is `S` between two tokens.
    let bracketed = || bracketed_length(rest).filter(|&length| length > "<aSb>".len());
    let marks = |length: usize| {
        let is_mark = |c: char| c == '\'' || PRIMES.contains(&c) || ('₀'..='₉').contains(&c);
        rest.len() - rest[length..].trim_start_matches(is_mark).len()
    };
    let first = rest.chars().next().expect("the rest is not empty");
    let letter = first.len_utf8();
    (defined.longest(rest).map(marks))
        .or_else(|| quoted_length(rest).or_else(bracketed).or(arrows.length(rest)))
        .or_else(|| word().map(str::len))
        .unwrap_or_else(|| if first.is_uppercase() { marks(letter) } else { letter })
}

/// A capital without a rule, and a word like `id` where its letters are tokens too.
fn doubtful_terminals(productions: &[Production], defined: &Names) -> Vec<Diagnostic> {
    let words = || productions.iter().flat_map(Production::words);
    let all: FxHashSet<&str> = words().map(|word| word.text).collect();
    let mut seen = FxHashSet::default();
    let firsts = words().filter(|it| !defined.names.contains(it.text) && seen.insert(it.text));
    let check = |&Word { text, span }: &Word| {
        let warning = if text.starts_with(char::is_uppercase) {
            Diagnostic::warning(format!("{text} has no rule, so it is a terminal"))
        } else if WORDS.contains(&text) && (0..text.len()).any(|at| all.contains(&text[at..=at])) {
            Diagnostic::warning(format!("{text} is read as one token"))
                .help("if it is meant as several, put spaces between them")
        } else {
            return None;
        };
        Some(warning.at(span).help(format!("if it is a token, write '{text}'")).category("other"))
    };
    firsts.filter_map(check).collect()
}
