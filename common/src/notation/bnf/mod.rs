//! Reads the notation of textbooks, a line at a time.
//!
//! ```text
//! lines -> words -> productions -> letters, with --textbook -> alternatives -> rules
//! ```

mod layout;
mod letters;
mod words;

use rustc_hash::FxHashSet;

use super::{Literals, Mention, QUOTES, Rule, range, slips};
use crate::diagnostic::Diagnostic;
use crate::encoding::stand_in_byte;
use crate::source::{Source, Span};
pub use letters::Names;
pub use letters::need_no_spaces;
pub use words::ARROWS;
pub(super) use words::bracketed_length;
use words::{Arrows, Word, fits_in_brackets, label_length, words};

const EMPTY_WORDS: [&str; 12] = [
    "ε",
    "ϵ",
    "%empty",
    "\"\"",
    "''",
    "“”",
    "‘’",
    "\\epsilon",
    "\\varepsilon",
    "$\\epsilon$",
    "$\\varepsilon$",
    "&epsilon;",
];

/// A left side with all that follows it, up to the next left side.
struct Production<'a> {
    left: Word<'a>,
    arrow: Word<'a>,
    /// The words of each line, bars among them. The first line is that of the arrow.
    lines: Vec<Vec<Word<'a>>>,
}

struct Alternative<'a> {
    /// The arrow or bar before it.
    opening: Span,
    words: Vec<Word<'a>>,
}

impl<'a> Production<'a> {
    fn words(&self) -> impl DoubleEndedIterator<Item = &Word<'a>> + Clone {
        self.lines.iter().flatten()
    }

    fn alternatives(&self) -> Vec<Alternative<'a>> {
        let mut all = Vec::new();
        let mut current = Alternative { opening: self.arrow.span, words: Vec::new() };
        for word in self.words() {
            if word.is_bar() {
                let next = Alternative { opening: word.span, words: Vec::new() };
                all.push(std::mem::replace(&mut current, next));
            } else {
                current.words.push(*word);
            }
        }
        all.push(current);
        all
    }
}

/// With `single_letters`, symbols need no spaces between them, as in `S → aSb`.
pub fn rules(
    source: &Source,
    single_letters: bool,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Rule> {
    let arrows = Arrows::of(lines(source).next().map_or("", |(line, _)| line));
    let mut productions = productions(source, &arrows, diagnostics);
    productions.iter_mut().flat_map(|it| &mut it.lines).for_each(remove_rule_numbers);
    let defined: FxHashSet<&str> = productions.iter().map(|it| it.left.text).collect();
    diagnostics.extend(layout::warnings(&productions, &defined));
    if single_letters {
        letters::split(&mut productions, &arrows, diagnostics);
    }
    let (mut rules, mut literals) = (Vec::new(), Literals::default());
    for production in &productions {
        let faults = production.words().map(|word| check_symbol(word, &arrows));
        diagnostics.extend(check_left_side(&production.left).err());
        diagnostics.extend(faults.filter_map(Result::err).take(1));
        add_rules(&mut rules, production, &defined, &mut literals);
    }
    if !diagnostics.iter().any(Diagnostic::is_error) {
        // One warning is enough for a place.
        let warned: FxHashSet<_> = diagnostics.iter().map(Diagnostic::span).collect();
        diagnostics
            .extend(slips::in_bnf(&rules).into_iter().filter(|it| !warned.contains(&it.span())));
    }
    rules
}

/// Whether the text has a group like `(',' item)*`, which only EBNF gives a meaning.
pub fn has_repeated_group(source: &Source) -> bool {
    let words = || lines(source).flat_map(|(line, _)| line.split_whitespace());
    let closes =
        |word: &str| word.strip_suffix(['*', '+', '?']).is_some_and(|it| it.ends_with(')'));
    let opens = |word: &str| word.starts_with("('") || word.starts_with("(\"");
    words().any(opens) && words().any(closes)
}

/// The lines that are neither blank nor comments, each with its offset.
fn lines(source: &Source) -> impl Iterator<Item = (&str, usize)> {
    let with_offset = |offset: &mut usize, line| {
        *offset += str::len(line);
        Some((line, *offset - line.len()))
    };
    source.text().split_inclusive(['\n', '\r']).scan(0, with_offset).filter(|(line, _)| {
        let text = line.trim_start();
        !(text.is_empty() || text.starts_with('#') || text.starts_with("//"))
    })
}

fn productions<'a>(
    source: &'a Source,
    arrows: &Arrows,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Production<'a>> {
    let mut productions: Vec<Production> = Vec::new();
    // The column of the last left side. A line that starts further right continues its rule.
    let mut margin = 0;
    // Only the first rule can begin a numbering: elsewhere, `0 A -> A 0` is a faulty rule.
    let mut is_numbered = false;
    let is_rule = |words: &[Word]| match words {
        [left, arrow, ..] => arrows.contains(arrow) && !left.is_bar() && !arrows.contains(left),
        _ => false,
    };
    for (line, offset) in lines(source) {
        let text = line.trim_start();
        let column = line.len() - text.len();
        let after = |label: usize| words(&text[label..], offset + column + label, arrows);
        let unlabelled = label_length(text).map(after).filter(|words| match is_numbered {
            true => is_rule(words) || words.first().is_some_and(Word::is_bar),
            false => productions.is_empty() && is_rule(words),
        });
        is_numbered |= unlabelled.is_some();
        let mut words = unlabelled.unwrap_or_else(|| after(0));
        match productions.last_mut() {
            _ if is_rule(&words) => {
                margin = column;
                let lines = vec![words.split_off(2)];
                productions.push(Production { left: words[0], arrow: words[1], lines });
            }
            // Some books write the left side only once.
            Some(&mut Production { left, .. }) if arrows.contains(&words[0]) => {
                let lines = vec![words.split_off(1)];
                productions.push(Production { left, arrow: words[0], lines });
            }
            Some(last) if column > margin || words[0].is_bar() => last.lines.push(words),
            _ => diagnostics.push(no_rule(&words, arrows)),
        }
    }
    productions
}

/// Removes the `(1)` of `E -> E + T (1)`.
fn remove_rule_numbers(line: &mut Vec<Word>) {
    let is_number = |word: &Word| {
        word.text.starts_with(['(', '['])
            && word.text.ends_with([')', ']'])
            && label_length(word.text) == Some(word.text.len())
    };
    let stays = |&(index, word): &(usize, &Word)| {
        let follows_symbol = index > 0 && !line[index - 1].is_bar();
        !(follows_symbol && line.get(index + 1).is_none_or(Word::is_bar) && is_number(word))
    };
    *line = line.iter().enumerate().filter(stays).map(|(_, word)| *word).collect();
}

fn add_rules(
    rules: &mut Vec<Rule>,
    production: &Production,
    defined: &FxHashSet<&str>,
    literals: &mut Literals,
) {
    let left = Mention::new(production.left.text, production.left.span);
    let mut add = |right, span| {
        rules.push(Rule { left: left.clone(), right, span });
    };
    let alternatives = production.alternatives();
    for (index, Alternative { opening, words }) in alternatives.iter().enumerate() {
        let symbols = words.iter().filter(|word| !EMPTY_WORDS.contains(&word.text));
        let start = symbols.clone().next().or(words.last()).map_or(*opening, |word| word.span);
        let span = words.last().map_or(start, |last| start.to(last.span));
        match range_at(&alternatives, index, defined) {
            Some(names) => names.iter().for_each(|it| add(vec![literals.mention(it, span)], span)),
            None => add(symbols.map(|it| literals.mention(it.text, it.span)).collect(), span),
        }
    }
}

/// The symbols that the alternative at `index` stands for, if it is the dots of `0 | ... | 9`.
fn range_at(all: &[Alternative], index: usize, defined: &FxHashSet<&str>) -> Option<Vec<String>> {
    let [before, dots, after] = all.get(index.checked_sub(1)?..=index + 1)? else { return None };
    let ([first], [last]) = (&before.words[..], &after.words[..]) else { return None };
    let dots: String = dots.words.iter().map(|word| word.text).collect();
    range::is_ellipsis(&dots).then(|| range::between(first.text, last.text, defined))?
}

fn check_left_side(left: &Word) -> Result<(), Diagnostic> {
    // Even if it is no literal, the prime of a name made from it could close its quote.
    let is_quoted = QUOTES.iter().any(|[open, _]| left.text.starts_with(open));
    if EMPTY_WORDS.contains(&left.text) || is_quoted {
        return Err(Diagnostic::error(format!("{} cannot have rules", left.text)).at(left.span));
    }
    check_closed(left)
}

fn check_symbol(word: &Word, arrows: &Arrows) -> Result<(), Diagnostic> {
    if arrows.contains(word) {
        let help = format!("start each rule on a new line; for a token, write '{}'", word.text);
        return Err(Diagnostic::error("a second arrow in one rule").at(word.span).help(help));
    }
    check_closed(word)
}

/// A word that opens a name and does not close it could join the words that `--transform` prints
/// after it.
fn check_closed(Word { text, span }: &Word) -> Result<(), Diagnostic> {
    let in_quotes = QUOTES
        .iter()
        .any(|[open, close]| text.strip_prefix(open).is_some_and(|rest| !rest.contains(close)));
    let in_brackets = text.strip_prefix('<').is_some_and(|rest| {
        rest.starts_with(char::is_alphabetic) && rest.chars().all(fits_in_brackets)
    });
    let Some(opening) = text.chars().next().filter(|_| in_quotes || in_brackets) else {
        return Ok(());
    };
    let quote = if opening == '\'' { '"' } else { '\'' };
    Err(Diagnostic::error(format!("this {opening} is never closed"))
        .at(*span)
        .help(format!("if {} is a token, write {quote}{opening}{quote}", slips::named(opening))))
}

/// Says why a line is not a rule.
fn no_rule(words: &[Word], arrows: &Arrows) -> Diagnostic {
    let (first, second) = (words[0], *words.get(1).unwrap_or(&words[0]));
    let fault = match words.iter().position(|word| arrows.contains(word)) {
        Some(arrow @ 2..) => Diagnostic::error("a left side must be one symbol")
            .at(first.span.to(words[arrow - 1].span)),
        _ if arrows.contains(&first) || first.is_bar() => {
            Diagnostic::error(format!("expected a left side before {}", first.text)).at(first.span)
        }
        _ => {
            Diagnostic::error(format!("expected ->, → or ::= after {}", first.text)).at(second.span)
        }
    };
    if words.iter().flat_map(|word| word.text.chars()).any(|it| stand_in_byte(it).is_some()) {
        return fault
            .help("this line is not UTF-8; write the arrow as ->, or save the file as UTF-8");
    }
    let foreign = |it: &char| !it.is_ascii() && !it.is_alphanumeric() && !"→’′".contains(*it);
    let sign = words.iter().take(2).flat_map(|word| word.text.chars()).find(foreign);
    let note = sign.map(|sign| format!("{} is no sign of this notation", slips::named(sign)));
    let help = match second.text {
        "=" | ":" => "a file named .ebnf may have this sign; here write E -> E + T | T",
        "<-" | "←" => slips::ON_PEG,
        _ => "a rule looks like this: E -> E + T | T",
    };
    note.into_iter().fold(fault, Diagnostic::note).help(help)
}
