//! Warns of marks in a `.bnf` file that are read as tokens, but may be the punctuation of another
//! notation: a comment after a rule, the `;` that ends one, the brackets of EBNF.
//!
//! Each can be a real token, so it stays one. In quotes it draws no warning.

use rustc_hash::FxHashSet;

use super::Production;
use super::words::Word;
use crate::diagnostic::Diagnostic;
use crate::notation::slips::ON_EBNF;
use crate::notation::unquoted;

/// How many words after a mark are examined.
const LONGEST_COMMENT: usize = 20;
const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];

pub(super) fn warnings(productions: &[Production], defined: &FxHashSet<&str>) -> Vec<Diagnostic> {
    let words = || productions.iter().flat_map(Production::words);
    // A sign like `|` or `#` needs its quotes in any file, and so tells nothing.
    let is_sign = |text: String| text.len() == 1 && "()[]{}*+?,=-<>:".contains(&text);
    let quotes_signs = words().any(|word| unquoted(word.text).is_some_and(is_sign));
    let lines = productions.iter().flat_map(|production| &production.lines);
    let mut warnings = Vec::from_iter(lines.filter_map(|line| comment(line, defined)));
    warnings.extend(terminator(productions));
    warnings.extend(slash(words()));
    for production in productions {
        warnings.extend(missing_bars(production));
        warnings.extend(extended(production, quotes_signs));
    }
    warnings.into_iter().map(|warning| warning.category("other")).collect()
}

fn token_warning(word: &Word, instead: &str) -> Diagnostic {
    Diagnostic::warning(format!("{} is read as a token, not as {instead}", word.text)).at(word.span)
}

fn quote_it(word: &Word) -> String {
    format!("if it is a token, write '{}'", word.text)
}

/// A mark is taken for that of a comment if it is set apart, or if words without rules follow it.
fn comment(line: &[Word], defined: &FxHashSet<&str>) -> Option<Diagnostic> {
    let is_prose =
        |word: &Word| word.text.starts_with(char::is_alphanumeric) && !defined.contains(word.text);
    let opens_comment = |&(index, word): &(usize, &Word)| {
        let is_apart = index > 0 && word.span.start > line[index - 1].span.end + 1;
        let is_followed = line.get(index + 1).is_some_and(|next| !next.is_bar());
        let following =
            line[index + 1..].iter().take(LONGEST_COMMENT).take_while(|it| !it.is_bar());
        let has_prose = || following.clone().any(is_prose);
        match word.text {
            "/*" | "(*" => is_followed,
            "//" | "#" => is_followed && (is_apart || has_prose()),
            // These are more often tokens.
            "--" | ";" | "%" => is_followed && is_apart && has_prose(),
            text => ["//", "#", "/*"].iter().any(|mark| {
                let after = text.strip_prefix(mark);
                after.is_some_and(|it| it.starts_with(char::is_alphabetic))
                    && (is_apart || *mark != "#")
            }),
        }
    };
    let (_, mark) = line.iter().enumerate().find(opens_comment)?;
    let help = "a comment needs a line of its own, which begins with # or //";
    Some(token_warning(mark, "the start of a comment").help(help).help(quote_it(mark)))
}

/// A sign that ends every production, or every one but the last.
fn terminator(productions: &[Production]) -> Option<Diagnostic> {
    let first = productions.first()?.words().next_back()?;
    let sign = first.text.chars().next_back().filter(|sign| ";.,".contains(*sign))?;
    let ends = |it: &Production| it.words().next_back().is_some_and(|it| it.text.ends_with(sign));
    let checked = productions.len() - usize::from(productions.len() > 2 || sign == ',');
    (checked > 0 && !first.text.ends_with("..") && productions[..checked].iter().all(ends)).then(
        || {
            Diagnostic::warning(format!("{sign} is read as a token, not as the end of a rule"))
                .at(first.span)
                .help(format!("a rule ends with its line; if {sign} is a token, write '{sign}'"))
        },
    )
}

/// ABNF and PEG write `/` between alternatives. Beside `*` or `|` it is surely division.
fn slash<'a>(mut words: impl Iterator<Item = &'a Word<'a>> + Clone) -> Option<Diagnostic> {
    let slash = words.clone().find(|word| word.text == "/")?;
    let warning = token_warning(slash, "the | between alternatives").help(quote_it(slash));
    (!words.any(|word| word.is_bar() || word.text == "*")).then_some(warning)
}

/// The standards of C and Java put each alternative on a line, with no bar. OCaml's manual puts a
/// bar before the first one too.
fn missing_bars(Production { arrow, lines, left }: &Production) -> Option<Diagnostic> {
    let is_one_of = |pair: &[Word]| pair[0].text == "one" && pair[1].text == "of";
    let one_of = lines[0].get(..2).filter(|pair| is_one_of(pair));
    let warning = match (one_of, &lines[..]) {
        (Some(pair), _) => Diagnostic::warning("`one of` is read as two tokens")
            .at(pair[0].span.to(pair[1].span))
            .help("put | between the alternatives"),
        (_, [head, next, ..]) if head.is_empty() && next[0].is_bar() => {
            Diagnostic::warning(format!("the first alternative of {} is empty", left.text))
                .at(arrow.span.to(next[0].span))
                .help("write ε if that is meant, and remove the first | if not")
        }
        (_, [head, _, third, ..])
            if head.is_empty() && !lines.iter().flatten().any(Word::is_bar) =>
        {
            Diagnostic::warning("this line continues the alternative above it")
                .at(third[0].span)
                .help("begin it with | if it is another alternative")
        }
        _ => return None,
    };
    Some(warning)
}

/// A bracket or an operator of EBNF that stands between spaces.
fn extended(production: &Production, quotes_signs: bool) -> Option<Diagnostic> {
    let words: Vec<&Word> = production.words().collect();
    let found = if quotes_signs {
        // Who puts some signs in quotes means something else by the bare ones.
        words.iter().find(|word| ["(", "[", "{", "*", "+", "?"].contains(&word.text)).copied()
    } else {
        BRACKETS.into_iter().find_map(|brackets| suspicious_bracket(&words, brackets))
    }?;
    Some(token_warning(found, "a sign of EBNF").help(ON_EBNF).help(quote_it(found)))
}

/// An opening bracket around `a | b`, or that of `{ , x }`, `x { x }`, `[ else s ]`, `[ sign ] n`.
fn suspicious_bracket<'a>(words: &[&'a Word], [open, close]: [&str; 2]) -> Option<&'a Word<'a>> {
    let mut opened = Vec::new();
    let mut last_bar = 0;
    for (index, word) in words.iter().enumerate() {
        if word.is_bar() {
            last_bar = index;
        } else if word.text == open {
            opened.push(index);
        } else if let Some(start) = opened.pop_if(|_| word.text == close) {
            let before = start.checked_sub(1).map(|it| words[it]).filter(|it| !it.is_bar());
            let after = words.get(index + 1).filter(|it| !it.is_bar());
            let first = words[start + 1];
            let is_suspicious = match open {
                _ if first.is_bar() || index == start + 1 => false,
                _ if last_bar > start => true,
                "{" => before.is_some_and(|before| {
                    !first.text.contains(char::is_alphanumeric)
                        || before.text == words[index - 1].text
                }),
                "[" => {
                    !first.text.contains(char::is_alphanumeric)
                        || first.text == "else"
                        || before.is_none() && after.is_some()
                }
                _ => false,
            };
            if is_suspicious {
                return Some(words[start]);
            }
        }
    }
    None
}
