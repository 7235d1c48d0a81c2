//! The operands of a pattern: characters, strings, groups and definitions.

use common::diagnostic::{Diagnostic, Fix};
use common::source::{Edit, Span};

use super::{Reader, Result, Term, is_name_byte};
use crate::regex::characters::{CharacterSet, other_ascii_case, range};
use crate::regex::{Alphabet, ByteSet, Regex};

impl Reader<'_, '_> {
    pub(super) fn atom(&mut self) -> Result<Term> {
        self.grow(1)?;
        match self.cursor.rest() {
            [b'(', ..] => self.group(),
            // flex takes a bracket that ends its line for itself.
            [b'[', next @ ..] if !next.starts_with(b"\n") => self.class().map(Term::Set),
            [b'"', ..] => self.string().map(Term::Regex),
            [b'{', ..] => self.definition(),
            [b'.', ..] => {
                self.cursor.eat(".");
                let all = self.flags.dot_matches_newline;
                let excluded = if all { CharacterSet::empty() } else { range('\n', '\n') };
                Ok(Term::Set(self.alphabet.all_but(&excluded)))
            }
            [operator @ (b'*' | b'+' | b'?'), ..] => {
                let operator = char::from(*operator);
                Err(self
                    .fault_here(format!("`{operator}` has nothing to repeat"))
                    .help(format!(r#"write `\{operator}` or `"{operator}"` to match it"#))
                    .into())
            }
            rest if rest.starts_with(b"<<EOF>>") => {
                Err(Diagnostic::error("`<<EOF>>` cannot be part of a pattern")
                    .at(self.cursor.offset..self.cursor.offset + "<<EOF>>".len())
                    .help("give it a rule of its own; the action `|` joins it to the next rule")
                    .into())
            }
            _ if self.file.dialect.textbook && self.cursor.eat("∅") => {
                Ok(Term::Set(CharacterSet::empty()))
            }
            _ if self.at_property() => self.property().map(Term::Set),
            _ => {
                self.check_repeated_wide_character();
                let character = self.character()?;
                Ok(Term::Regex(self.literal(character)))
            }
        }
    }

    fn literal(&self, character: char) -> Regex {
        let other = other_ascii_case(character).filter(|_| self.flags.fold_case);
        if self.alphabet == Alphabet::Bytes || character.is_ascii() && !self.flags.fold_case {
            let cases = [character].into_iter().chain(other);
            return Regex::Byte(cases.map(|case| case as u8).collect::<ByteSet>());
        }
        self.alphabet.one_of(&self.folded(range(character, character)))
    }

    fn check_repeated_wide_character(&mut self) {
        let Some(wide) = self.cursor.wide_character() else { return };
        let next = self.cursor.rest().get(wide.len_utf8()..).unwrap_or_default();
        if matches!(next, [b'*' | b'+' | b'?', ..] | [b'{', b'0'..=b'9', ..]) {
            let example = format!("it does not match all of `{wide}{wide}`");
            self.warn_of_bytes(wide, "only the last of them is repeated", example);
        }
    }

    fn string(&mut self) -> Result<Regex> {
        let quote = self.here();
        self.cursor.eat("\"");
        let mut parts = Vec::new();
        while !self.cursor.eat("\"") {
            if matches!(self.cursor.peek(), None | Some(b'\n')) {
                return Err(Diagnostic::error("this string lacks its closing quote")
                    .at(quote)
                    .help(r#"write `\"` to match a quote"#)
                    .into());
            }
            self.grow(1)?;
            let character = self.character()?;
            parts.push(self.literal(character));
        }
        Ok(if parts.is_empty() { Regex::Empty } else { Regex::joined(parts, Regex::Concatenation) })
    }

    fn group(&mut self) -> Result<Term> {
        let (opening, outer_flags) = (self.here(), self.flags);
        let extended = self.file.dialect.extended;
        self.refuse_lookaround()?;
        let term = if extended && self.cursor.eat("(?shortest:") {
            let body = self.parenthesised(opening)?;
            Term::Regex(Regex::Shortest(Box::new(self.regex(body)?)))
        } else if extended && self.cursor.eat("(?<") {
            self.capture(opening)?
        } else {
            self.cursor.eat("(");
            if self.cursor.eat("?") {
                self.set_flags(opening.start as usize)?;
            }
            self.parenthesised(opening)?
        };
        self.flags = outer_flags;
        Ok(term)
    }

    fn refuse_lookaround(&self) -> Result<()> {
        let (len, what, help) = match self.cursor.rest() {
            [_, b'?', b'=', ..] => {
                (3, "lookahead", "write trailing context: `r/s` matches `r` if `s` follows")
            }
            [_, b'?', b'!', ..] => (
                3,
                "lookahead",
                "write what must follow as trailing context, as in `int/[^a-z]`; \
                     often a rule for longer words is enough",
            ),
            [_, b'?', b'<', b'=' | b'!', ..] => {
                (4, "lookbehind", "let the rule before switch to a start condition")
            }
            _ => return Ok(()),
        };
        let span = Span::new(self.cursor.offset, self.cursor.offset + len);
        Err(Diagnostic::error(format!("a pattern has no {what} groups")).at(span).help(help).into())
    }

    /// The inside of a group, and its `)`.
    fn parenthesised(&mut self, opening: Span) -> Result<Term> {
        let term = self.nested(Self::alternation)?;
        match self.peek()? {
            Some(b')') => {
                self.cursor.eat(")");
                Ok(term)
            }
            Some(_) => Err(self.misplaced_trailing_context().into()),
            None => {
                let fault = Diagnostic::error("this `(` is never closed").at(opening);
                Err(Box::new(match self.cursor.peek() {
                    Some(b' ' | b'\t') => fault
                        .label(self.here(), "white space ends the pattern")
                        .help(r#"write `" "` to match a blank"#),
                    _ => fault,
                }))
            }
        }
    }

    fn misplaced_trailing_context(&self) -> Diagnostic {
        self.fault_here("trailing context cannot begin inside a part of the pattern")
            .help(r#"`/` divides the whole rule; write `\/` or `"/"` to match a slash"#)
    }

    /// Reads the `is-x:` of `(?is-x:`.
    fn set_flags(&mut self, start: usize) -> Result<()> {
        let letters = self.cursor.take(usize::MAX, |byte| b"isx-".contains(byte));
        if !self.cursor.eat(":") {
            self.cursor.offset = start;
            let is_extension = self.cursor.eat("(?<") || self.cursor.eat("(?shortest:");
            let fault = Diagnostic::error("unknown kind of group").at(start..start + 2);
            return Err(fault
                .help(if is_extension {
                    "captures and shortest matches need `%option extended`"
                } else {
                    "after `(?` come the flags `i`, `s` or `x` and a colon, as in `(?i-s:abc)`"
                })
                .into());
        }
        let mut on = true;
        for letter in letters.chars() {
            match letter {
                'i' => self.flags.fold_case = on,
                's' => self.flags.dot_matches_newline = on,
                'x' => self.flags.free_spacing = on,
                _ => on = false,
            }
        }
        Ok(())
    }

    /// The rest of `(?<name>r)`.
    fn capture(&mut self, opening: Span) -> Result<Term> {
        let start = self.cursor.offset;
        let name = self.cursor.take(usize::MAX, |&b| b == b'_' || b.is_ascii_alphanumeric());
        let span = self.cursor.since(start);
        if !name.starts_with(|first: char| first.is_ascii_alphabetic()) || !self.cursor.eat(">") {
            return Err(Diagnostic::error("a capture needs a name that starts with a letter")
                .at(opening.to(span))
                .help("write it as in `(?<digits>[0-9]+)`")
                .into());
        }
        let known = self.captures.entries().find(|(_, (known, _))| known == name).map(|(id, _)| id);
        let capture = known.unwrap_or_else(|| self.captures.push((name.to_owned(), span)));
        let body = self.parenthesised(opening)?;
        Ok(Term::Regex(Regex::Capture(capture, Box::new(self.regex(body)?))))
    }

    /// Passes a `{name}`, and gives its place and that of the definition's body.
    pub(super) fn reference(&mut self) -> Result<Option<(Span, Span)>> {
        if !matches!(self.cursor.rest(), [b'{', b'A'..=b'Z' | b'a'..=b'z' | b'_', ..]) {
            return Ok(None);
        }
        let start = self.cursor.offset;
        self.cursor.eat("{");
        self.cursor.take(usize::MAX, is_name_byte);
        if !self.cursor.eat("}") {
            return Err(Diagnostic::error("this name lacks its `}`")
                .at(self.cursor.since(start))
                .help("if this is the action, put a blank before it")
                .into());
        }
        let name = Span::new(start + 1, self.cursor.offset - 1);
        Ok(Some((self.cursor.since(start), self.file.look_up(name, self.diagnostics)?)))
    }

    /// Whether the `body` takes the place of the reference just passed without parentheses. AT&T
    /// lex does so always; flex where that lets `^` or `$` keep its meaning, and at the end of
    /// trailing context. So do we for a `/`, if the reference ends the rule.
    pub(super) fn is_spliced(&self, body: Span) -> bool {
        let body = self.cursor.slice(body);
        let ends_rule = self.depth == 0 && self.cursor.byte_after(0).is_none_or(super::is_space);
        self.file.dialect.splices_definitions
            || body.starts_with('^')
            || body.ends_with('$')
            || ends_rule && (self.in_tail || after_bare(b'/', body).is_some())
    }

    /// Warns where splicing gives a `|` more reach than it seems to have.
    pub(super) fn check_splice(&mut self, reference: Span, body: Span) {
        let name = self.cursor.slice(reference);
        let follows_text = reference.start > 0
            && !b"/|(> \t\n".contains(&self.file.text.as_bytes()[reference.start as usize - 1]);
        if follows_text
            && !self.file.dialect.splices_definitions
            && let Some(others) = after_bare(b'|', self.cursor.slice(body))
        {
            self.diagnostics.push_once(
                Diagnostic::warning(format!("`{name}` is expanded here without parentheses"))
                    .label(reference, "what precedes it belongs to its first alternative only")
                    .note(format!("so `{others}` matches by itself"))
                    .help(format!("write `({name})` to keep it together"))
                    .with_fix(Fix::new(
                        "add parentheses",
                        [Edit::new(reference, format!("({name})"))],
                    ))
                    .extra(),
            );
        }
    }

    pub(super) fn enter(&mut self, reference: Span, body: Span) -> Result<()> {
        self.grow(1 + body.range().len() / super::BYTES_PER_NODE)?;
        self.check_depth(self.cursor.level() + 1)?;
        if !self.cursor.enter(reference, body) {
            let name = self.cursor.slice(reference).trim_matches(['{', '}']);
            return Err(Diagnostic::error(format!("the definition of `{name}` uses itself"))
                .at(reference)
                .help("a pattern cannot nest without end; count the levels in a start condition")
                .into());
        }
        Ok(())
    }

    fn definition(&mut self) -> Result<Term> {
        let Some((reference, body)) = self.reference()? else {
            return Err(Box::new(if self.at_count() {
                self.fault_here("this count has nothing to repeat")
            } else {
                self.fault_here("expected a name or a count after `{`").help(
                    "write `\\{` to match a brace; if this is the action, put a blank before it",
                )
            }));
        };
        self.enter(reference, body)?;
        let outer_floor = std::mem::replace(&mut self.floor, self.cursor.level());
        let term = self.nested(Self::alternation)?;
        match self.peek()? {
            Some(b'/') => return Err(self.misplaced_trailing_context().into()),
            Some(_) => return Err(self.fault_here("this `)` closes nothing").into()),
            None if self.cursor.peek().is_some() => return Err(self.blank_in_definition().into()),
            None => self.cursor.leave(),
        }
        self.floor = outer_floor;
        Ok(term)
    }
}

/// What follows the first `operator` outside strings, classes and groups, before any blank.
fn after_bare(operator: u8, pattern: &str) -> Option<&str> {
    let (mut rest, mut closing, mut depth) = (pattern.as_bytes(), None, 0);
    loop {
        let len = match (closing, rest) {
            (_, []) | (None, [b' ' | b'\t', ..]) if depth == 0 || rest.is_empty() => return None,
            (None, [byte, after @ ..]) if depth == 0 && *byte == operator => {
                return Some(&pattern[pattern.len() - after.len()..]);
            }
            (_, [b'\\', _, ..]) => 2,
            (Some(b']'), [b'[', b':', name @ ..]) => {
                let len =
                    name.iter().take_while(|b| b.is_ascii_alphabetic() || **b == b'^').count();
                if name[len..].starts_with(b":]") { len + 4 } else { 1 }
            }
            (None, [b'[', inside @ ..]) => {
                closing = Some(b']');
                let start = usize::from(inside.starts_with(b"^"));
                1 + start + usize::from(inside[start..].starts_with(b"]"))
            }
            _ => {
                match (closing, rest[0]) {
                    (None, b'"') => closing = Some(b'"'),
                    (None, b'(') => depth += 1,
                    (None, b')') => depth -= 1,
                    (Some(expected), byte) if byte == expected => closing = None,
                    _ => {}
                }
                1
            }
        };
        rest = &rest[len..];
    }
}
