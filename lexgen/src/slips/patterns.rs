//! Slips within one pattern.

use common::diagnostic::{Diagnostic, Fix};
use common::source::{Edit, Source, Span};

use super::{Names, write_instead};
use crate::regex::is_name_byte;
use crate::syntax;

/// One pattern gets no more warnings of a kind than this.
const MOST_ALIKE: usize = 3;

pub(super) struct Pattern<'a> {
    start: usize,
    text: &'a str,
    /// See [`syntax::bare_text`].
    bare: String,
}

impl<'a> Pattern<'a> {
    pub fn new(source: &'a Source, span: Span) -> Self {
        let bare = syntax::bare_text(source.text(), span);
        Self { start: span.start as usize, text: &source.slice(span)[..bare.len()], bare }
    }

    /// The slips of a pattern in flex's notation.
    pub fn check(&self, names: &Names, found: &mut Vec<Diagnostic>) {
        found.extend(self.bare_names(names).take(MOST_ALIKE));
        found.extend(self.other_quotes().take(MOST_ALIKE));
        found.extend(self.odd_spaces().take(MOST_ALIKE));
        found.extend(self.separators_in_classes().take(MOST_ALIKE));
        found.extend(self.empty_word());
        found.extend(self.word_boundary());
    }

    /// The signs of a textbook in a lone pattern that is not read as a textbook's.
    pub fn check_as_textbook(&self, found: &mut Vec<Diagnostic>) {
        if let Some((at, sign)) = self.bare.match_indices(['∪', '∅', '∗', '⁺', '·', '∘']).next()
        {
            let warning = Diagnostic::warning(format!("`{sign}` matches itself here"));
            found.push(
                warning
                    .at(self.span(at, sign.len()))
                    .help("--textbook reads it as course notes do"),
            );
        }
        let is_sum = |window: &[u8]| matches!(window, [b'(', one, b'+', other, b')'] if one.is_ascii_alphanumeric() && other.is_ascii_alphanumeric());
        found.extend(self.bare.as_bytes().windows(5).position(is_sum).map(|at| self.plus(at + 2)));
    }

    /// The signs that books use in more than one way.
    pub fn check_textbook(&self, found: &mut Vec<Diagnostic>) {
        let is_infix = |&(at, _): &(usize, &str)| {
            let next = self.bare[at + 1..].trim_start().chars().next();
            !self.bare[..at].ends_with('^') && next.is_some_and(|next| !")*+?".contains(next))
        };
        if !self.bare.contains(['|', '/', '∪']) {
            found.extend(self.bare.match_indices('+').find(is_infix).map(|(at, _)| self.plus(at)));
        }
        for (sign, meaning, help) in [
            (
                ".",
                "any character but a newline",
                r"write `\.` for a period, and nothing for concatenation",
            ),
            ("Σ", "the letter", "list the alphabet, as in `(a|b)`"),
            ("^", "itself, or the start of a line", "write `a{3}` for three of `a`"),
            ("²", "itself", "write `a{2}` for two of `a`"),
            ("³", "itself", "write `a{3}` for three of `a`"),
            ("ⁿ", "itself", "write `a*` for any number of `a`; a pattern cannot count"),
            ("Ø", "the letter", "write `∅` for the empty language"),
        ] {
            let is_doubtful = |&(at, _): &(usize, &str)| {
                sign != "^" || !self.bare[at + 1..].starts_with(['*', '+'])
            };
            if let Some((at, _)) = self.bare.match_indices(sign).find(is_doubtful) {
                let warning = Diagnostic::warning(format!("`{sign}` matches {meaning}"));
                found.push(warning.at(self.span(at, sign.len())).help(help));
            }
        }
    }

    fn span(&self, at: usize, len: usize) -> Span {
        Span::new(self.start + at, self.start + at + len)
    }

    fn plus(&self, at: usize) -> Diagnostic {
        Diagnostic::warning("`+` repeats what precedes it, and is no union")
            .at(self.span(at, 1))
            .help("write `|` for a union; under --textbook, `^+` repeats without this warning")
            .with_fix(Fix::new("write `|`", [Edit::new(self.span(at, 1), "|")]))
    }

    /// `digit+` for `{digit}+`. A word may spell a definition by chance, so it takes a second sign:
    /// that the definition is never used, or that the word is repeated.
    fn bare_names(&self, names: &Names) -> impl Iterator<Item = Diagnostic> {
        let is_name = |character| u8::try_from(character).is_ok_and(|byte| is_name_byte(&byte));
        self.bare.split(move |character| !is_name(character)).filter_map(move |word| {
            let at = word.as_ptr().addr() - self.bare.as_ptr().addr();
            let is_repeated =
                word.len() > 1 && self.bare[at + word.len()..].starts_with(['*', '+']);
            let is_slip =
                names.defined.contains(word) && (is_repeated || !names.used.contains(word));
            is_slip.then(|| {
                let span = self.span(at, word.len());
                let warning = Diagnostic::warning(format!("`{word}` matches its own letters here"))
                    .label(span, "a definition is used only between braces");
                write_instead(warning, span, &format!("{{{word}}}"))
            })
        })
    }

    /// `'+'` or `“if”` for a string. What a scanner of character literals has, like `'.'` and
    /// `'[^']'`, is left alone.
    fn other_quotes(&self) -> impl Iterator<Item = Diagnostic> {
        let openings = self.bare.match_indices(['\'', '‘', '“']);
        openings.filter_map(|(at, opening)| {
            let closing = match opening {
                "'" if at == 0 || self.bare[..at].ends_with(['|', '(']) => '\'',
                "‘" => '’',
                "“" => '”',
                _ => return None,
            };
            let rest = &self.text[at + opening.len()..];
            let len = rest.char_indices().take(20).find(|&(_, next)| next == closing)?.0;
            let (inner, after) = (&rest[..len], &rest[len + closing.len_utf8()..]);
            let is_sign = |character: char| "+-*/=<>!;:,%&^".contains(character);
            let is_text = inner.chars().all(char::is_alphanumeric)
                || inner.len() <= 3 && inner.chars().all(is_sign)
                || ["(", ")", "{", "}"].contains(&inner);
            let is_whole = closing != '\'' || after.is_empty() || after.starts_with(['|', ')']);
            (len > 0 && is_text && is_whole).then(|| {
                let span = self.span(at, opening.len() + len + closing.len_utf8());
                let warning =
                    Diagnostic::warning(format!("`{opening}` quotes nothing, and matches itself"))
                        .label(span, "only `\"` makes a string");
                write_instead(warning, span, &format!("\"{inner}\""))
            })
        })
    }

    /// A space from a slide or a web page, which is none to flex.
    fn odd_spaces(&self) -> impl Iterator<Item = Diagnostic> {
        let is_odd = |character: char| {
            !character.is_ascii() && character.is_whitespace()
                || "\u{200B}\u{2060}\u{FEFF}".contains(character)
        };
        self.bare.char_indices().filter(move |&(_, character)| is_odd(character)).map(
            |(at, space)| {
                let (span, code) = (self.span(at, space.len_utf8()), u32::from(space));
                let name = if space == '\u{A0}' {
                    "a no-break space"
                } else {
                    "a character that cannot be seen"
                };
                let blank = if space.is_whitespace() { " " } else { "" };
                Diagnostic::warning(format!("{name} (U+{code:04X}) is part of this pattern"))
                    .label(span, "the input must have it too")
                    .help("write a plain space, or put it in quotes to match it")
                    .with_fix(Fix::new("take it out of the pattern", [Edit::new(span, blank)]))
            },
        )
    }

    /// `[a–z]`, `[a..z]`, `['a'-'z']`, `[a|b]` and `[a-z, A-Z]`.
    fn separators_in_classes(&self) -> impl Iterator<Item = Diagnostic> {
        self.bare.match_indices('[').filter_map(|(opening, _)| {
            let len = self.bare[opening + 1..].find(|character| character != '\0')?;
            let class = &self.text[opening + 1..opening + 1 + len];
            let is_member = |text: &str| text.starts_with(|it: char| it.is_ascii_alphanumeric());
            let (at, sign, advice) = class.char_indices().skip(1).find_map(|(at, _)| {
                let (before, rest) = (&class.as_bytes()[..at], &class[at..]);
                let follows_range = matches!(before, [.., b'-', _]);
                let is_escape = matches!(before, [.., b'\\', _]);
                let (sign, advice) = ["–", "—", "−", "...", "..", "'-'", "|", ", ", ","]
                    .into_iter()
                    .find_map(|sign| {
                        let after = rest.strip_prefix(sign).filter(|after| is_member(after))?;
                        let joins_ranges = follows_range && after[1..].starts_with('-');
                        match sign {
                            "|" => (joins_ranges || class.len() == 3).then_some((sign, "")),
                            "," | ", " => joins_ranges.then_some((sign, "")),
                            _ => Some((sign, "-")),
                        }
                    })?;
                (before[at - 1].is_ascii_alphanumeric() && !is_escape).then_some((at, sign, advice))
            })?;
            let span = self.span(opening + 1 + at, sign.len());
            let warning =
                Diagnostic::warning(format!("`{}` is a member of this class", sign.trim_end()))
                    .at(span);
            Some(warning.help(match advice {
                "" => "members need nothing between them, as in `[a-zA-Z]`",
                _ => "a range is written as in `[a-z]`, with a hyphen and no quotes",
            }))
        })
    }

    /// Textbooks write `(a|ε)` for an optional `a`.
    fn empty_word(&self) -> Option<Diagnostic> {
        let is_alternative = |&(at, letter): &(usize, &str)| {
            let (before, after) = (&self.bare[..at], &self.bare[at + letter.len()..]);
            (before.is_empty() || before.ends_with(['(', '|']))
                && (after.is_empty() || after.starts_with([')', '|']))
        };
        let is_sign = |&(_, letter): &(usize, &str)| letter != "λ" || self.bare.contains('(');
        let (at, letter) =
            self.bare.match_indices(['ε', 'ϵ', 'λ']).filter(is_sign).find(is_alternative)?;
        let span = self.span(at, letter.len());
        Some(
            Diagnostic::warning(format!("`{letter}` is a letter here"))
                .label(span, format!("it matches the input `{letter}`"))
                .help(format!(r#"the empty word is written `""`, and the letter, without a warning, `"{letter}"`"#))
                .with_fix(Fix::new("write `\"\"`", [Edit::new(span, "\"\"")])),
        )
    }

    /// `\b` at either end of a word.
    fn word_boundary(&self) -> Option<Diagnostic> {
        let is_word =
            |character: char| character.is_alphanumeric() || "[](){}\"+".contains(character);
        let opens = self
            .text
            .strip_prefix(r"\b")
            .is_some_and(|rest| rest.starts_with(|it| it != '+' && is_word(it)));
        let closes = self.text.strip_suffix(r"\b").is_some_and(|rest| rest.ends_with(is_word));
        let at = if opens { 0 } else { self.text.len().checked_sub(2).filter(|_| closes)? };
        Some(
            Diagnostic::warning(r"`\b` matches a backspace, and is no word boundary")
                .at(self.span(at, 2))
                .help("a rule for all words keeps this one from matching inside them: the longest match wins"),
        )
    }
}
