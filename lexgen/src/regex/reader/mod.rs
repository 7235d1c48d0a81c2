//! Reads flex's notation for patterns, by recursive descent.
//!
//! ```text
//! pattern       = ["^"] alternation ["/" alternation] ["$"]
//! alternation   = intersection {"|" intersection}
//! intersection  = sequence {"&" sequence}
//! sequence      = factor {factor}
//! factor        = ("!" | "~") factor  |  difference {"*" | "+" | "?" | "{n,m}"}
//! difference    = atom {("{-}" | "{+}") atom}
//! atom          = character | "." | class | string | "{name}" | "(" [flags] alternation ")"
//! ```
//!
//! `&`, `!` and `~` are operators only under `%option extended`. A definition is read anew at each
//! use, under the flags that hold there. It counts as one atom, unless it is *spliced*: see
//! [`Reader::is_spliced`].

mod atoms;
mod classes;
mod cursor;
mod lazy;

use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::index::IdVec;
use common::source::{Edit, Span};
use indexmap::IndexMap;

use super::characters::CharacterSet;
use super::{Alphabet, ByteSet, CaptureId, Pattern, Regex, captures};
use crate::limits::{Limit, Limits};
use cursor::Cursor;

/// The named patterns of a specification.
pub(crate) type Definitions<'a> = IndexMap<&'a str, Definition>;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Definition {
    pub name: Span,
    pub body: Span,
}

/// What the options make of the notation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect {
    pub alphabet: Alphabet,
    pub fold_case: bool,
    /// `!r`, `~r`, `r&s`, `(?shortest:r)` and `(?<name>r)` are operators.
    pub extended: bool,
    pub seven_bit: bool,
    /// White space is ignored, and `∅` matches nothing.
    pub textbook: bool,
    /// Every definition is expanded without parentheses.
    pub splices_definitions: bool,
    /// `ab{3}` is `(ab){3}`.
    pub counts_bind_loosely: bool,
}

/// What other notations put between a name and its definition.
pub(crate) const DEFINING_SIGNS: [&str; 6] = ["::=", ":=", "=", "->", "→", ":"];

/// Whether `byte` can stand in the name of a definition, after the first place.
pub(crate) fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}

/// What the patterns of one file have in common.
pub(crate) struct PatternReader<'a> {
    text: &'a str,
    definitions: &'a Definitions<'a>,
    dialect: Dialect,
    limits: &'a Limits,
    /// The size of all patterns so far. Definitions that use each other can double it with every
    /// line, so the limit on NFA states must strike before there is an NFA.
    size: usize,
}

impl<'a> PatternReader<'a> {
    pub fn new(
        text: &'a str,
        definitions: &'a Definitions<'a>,
        dialect: Dialect,
        limits: &'a Limits,
    ) -> Self {
        Self { text, definitions, dialect, limits, size: 0 }
    }

    /// Reads the pattern that opens `part`, up to the white space that ends it. Of the text after
    /// `part` it sees one byte, so a group that is left open takes in no other rule.
    pub fn read(&mut self, part: Span, diagnostics: &mut Diagnostics) -> Result<(Pattern, Span)> {
        let (start, end) = (part.start as usize, self.text.len().min(part.end as usize + 1));
        let flags = Flags {
            fold_case: self.dialect.fold_case,
            dot_matches_newline: false,
            free_spacing: self.dialect.textbook,
        };
        let mut reader = Reader {
            cursor: Cursor::new(self.text, start, end),
            alphabet: self.dialect.alphabet,
            file: self,
            diagnostics,
            flags,
            in_tail: false,
            floor: 0,
            depth: 0,
            deepest: 0,
            lazy: None,
            captures: IdVec::new(),
        };
        match reader.pattern() {
            Ok(pattern) => Ok((pattern, reader.cursor.since(start))),
            Err(fault) => Err(Box::new(match reader.cursor.references().next() {
                Some(reference) if fault.span() != Some(reference) => {
                    fault.label(reference, "reached through this definition")
                }
                _ => *fault,
            })),
        }
    }

    /// The body of the definition whose `name` stands between braces.
    pub fn look_up(&self, name: Span, diagnostics: &mut Diagnostics) -> Result<Span> {
        let text = &self.text[name.range()];
        if let Some(definition) = self.definitions.get(text) {
            return Ok(definition.body);
        }
        let reference = Span { start: name.start - 1, end: name.end + 1 };
        let fault = Diagnostic::error(format!("`{text}` is not defined")).at(reference);
        Err(Box::new(match self.text.as_bytes()[..reference.start as usize] {
            [.., b'\\', b'p' | b'P' | b'u'] => {
                fault.help(r"`\p{...}` and `\u{...}` need `%option unicode`")
            }
            _ => diagnostics.suggest(fault, name, text, self.definitions.keys().copied()),
        }))
    }

    /// Whether a limit is used up, so that every further pattern would fail.
    pub fn is_exhausted(&self) -> bool {
        self.size > self.limits.nfa_states
    }
}

/// Long classes and comments make few nodes, but take time to read. This many bytes count as one node.
const BYTES_PER_NODE: usize = 4;

/// The box keeps the frames of the recursion small.
type Result<T> = std::result::Result<T, Box<Diagnostic>>;

/// The letters of `(?isx: )`.
#[derive(Clone, Copy, Default)]
struct Flags {
    fold_case: bool,
    dot_matches_newline: bool,
    free_spacing: bool,
}

/// A piece of a pattern. A set stays one for as long as `{-}` may yet apply to it.
enum Term {
    Set(CharacterSet),
    Regex(Regex),
}

struct Reader<'r, 'a> {
    file: &'r mut PatternReader<'a>,
    diagnostics: &'r mut Diagnostics,
    cursor: Cursor<'a>,
    alphabet: Alphabet,
    flags: Flags,
    /// The `/` of trailing context is passed.
    in_tail: bool,
    /// The cursor's level in the innermost definition that is an atom. Those above are spliced.
    floor: usize,
    /// How many groups and prefix operators are open.
    depth: usize,
    /// The greatest depth within the current factor, with the postfix operators that enclose it.
    deepest: usize,
    /// A `*?` in the factor just read.
    lazy: Option<Span>,
    captures: IdVec<CaptureId, (String, Span)>,
}

impl Reader<'_, '_> {
    fn pattern(&mut self) -> Result<Pattern> {
        self.peek()?;
        let at_line_start = self.cursor.eat("^");
        let head = self.whole_regex()?;
        let mut tail = None;
        if self.peek()? == Some(b'/') {
            self.cursor.eat("/");
            self.in_tail = true;
            tail = Some(self.whole_regex()?);
        }
        if self.peek()? == Some(b'$') {
            self.cursor.eat("$");
            let newline = Regex::Byte(ByteSet::single(b'\n'));
            let parts = tail.into_iter().chain([newline]).collect();
            tail = Some(Regex::joined(parts, Regex::Concatenation));
        }
        match self.peek()? {
            Some(b'/') => Err(self
                .fault_here("a rule can have only one trailing context")
                .help(r#"`/` starts trailing context; write `\/` or `"/"` to match a slash"#)
                .into()),
            Some(_) => Err(self
                .fault_here("this `)` closes nothing")
                .help(r#"write `\)` or `")"` to match a parenthesis"#)
                .into()),
            None if self.cursor.level() > 0 => Err(self.blank_in_definition().into()),
            None => {
                let captures = captures::check(&head, tail.as_ref(), &self.captures)?;
                Ok(Pattern { at_line_start, head, tail, captures })
            }
        }
    }

    fn whole_regex(&mut self) -> Result<Regex> {
        let term = self.alternation()?;
        self.regex(term)
    }

    fn alternation(&mut self) -> Result<Term> {
        let mut terms = vec![self.intersection()?];
        while self.peek()? == Some(b'|') {
            self.cursor.eat("|");
            terms.push(self.intersection()?);
        }
        self.join(terms, Regex::Alternation)
    }

    fn intersection(&mut self) -> Result<Term> {
        let mut terms = vec![self.sequence()?];
        while self.peek()? == Some(b'&') {
            self.cursor.eat("&");
            terms.push(self.sequence()?);
        }
        self.join(terms, Regex::Intersection)
    }

    fn sequence(&mut self) -> Result<Term> {
        let outer = std::mem::replace(&mut self.deepest, self.depth);
        let mut terms = vec![self.factor()?];
        let mut lazy = Vec::new();
        loop {
            lazy.extend(self.lazy.take().map(|operator| (operator, terms.len() - 1)));
            if self.at_sequence_end()? {
                break;
            } else if self.at_count() {
                // Only AT&T and POSIX lex come here: they read `ab{3}` as `(ab){3}`.
                let all = self.join(std::mem::take(&mut terms), Regex::Concatenation)?;
                terms.push(self.repetition(all)?);
            } else {
                terms.push(self.factor()?);
            }
        }
        for (operator, index) in lazy {
            self.warn_of_greed(operator, &terms, index);
        }
        self.deepest = self.deepest.max(outer);
        self.join(terms, Regex::Concatenation)
    }

    fn at_sequence_end(&mut self) -> Result<bool> {
        Ok(match self.peek()? {
            None | Some(b'|' | b')' | b'/') => true,
            Some(b'&') => self.file.dialect.extended,
            Some(b'$') => self.depth == 0 && self.cursor.byte_after(1).is_none_or(is_space),
            Some(_) => false,
        })
    }

    fn factor(&mut self) -> Result<Term> {
        if self.at_sequence_end()? {
            return Err(self.missing_operand().into());
        }
        if self.file.dialect.extended && matches!(self.cursor.peek(), Some(b'!' | b'~')) {
            return self.prefixed();
        }
        let outer = std::mem::replace(&mut self.deepest, self.depth);
        let mut term = self.difference()?;
        while matches!(self.peek()?, Some(b'*' | b'+' | b'?'))
            || self.at_count() && !self.file.dialect.counts_bind_loosely
        {
            term = self.repetition(term)?;
        }
        self.deepest = self.deepest.max(outer);
        Ok(term)
    }

    fn prefixed(&mut self) -> Result<Term> {
        let is_complement = self.cursor.next(self.alphabet) == Some('!');
        let operand = self.nested(Self::factor)?;
        let operand = self.regex(operand)?;
        let anything = Regex::Repetition { body: Box::new(self.alphabet.any()), min: 0, max: None };
        Ok(Term::Regex(match (is_complement, self.alphabet) {
            (true, Alphabet::Bytes) => Regex::Complement(Box::new(operand)),
            (true, Alphabet::Unicode) => {
                Regex::Intersection(vec![Regex::Complement(Box::new(operand)), anything])
            }
            (false, _) => Regex::Shortest(Box::new(Regex::Concatenation(vec![anything, operand]))),
        }))
    }

    fn at_count(&self) -> bool {
        matches!(self.cursor.rest(), [b'{', b'0'..=b'9', ..])
    }

    /// Applies the postfix operator at the cursor to `term`.
    fn repetition(&mut self, term: Term) -> Result<Term> {
        let start = self.cursor.offset;
        let (min, max) = match self.cursor.next(self.alphabet) {
            Some('*') => (0, None),
            Some('+') => (1, None),
            Some('?') => (0, Some(1)),
            _ => self.count(start)?,
        };
        if max.is_none() && self.cursor.peek() == Some(b'?') {
            self.lazy = Some(Span::new(start, self.cursor.offset + 1));
        }
        self.deepest += 1;
        self.check_depth(self.deepest)?;
        Ok(Term::Regex(Regex::Repetition { body: Box::new(self.regex(term)?), min, max }))
    }

    /// The bounds of `{n}`, `{n,}` or `{n,m}`, after the brace.
    fn count(&mut self, start: usize) -> Result<(u32, Option<u32>)> {
        let number = |cursor: &mut Cursor| {
            let digits = cursor.take(usize::MAX, u8::is_ascii_digit);
            (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
        };
        let min = number(&mut self.cursor).unwrap_or_default();
        let max = if self.cursor.eat(",") { number(&mut self.cursor) } else { Some(min) };
        if !self.cursor.eat("}") {
            return Err(Diagnostic::error("this count lacks its `}`")
                .at(self.cursor.since(start))
                .help("a count is `{3}`, `{3,}` or `{3,5}`, without blanks")
                .into());
        }
        match max {
            Some(max) if max < min => {
                Err(Diagnostic::error(format!("this count runs backwards, from {min} to {max}"))
                    .at(self.cursor.since(start))
                    .into())
            }
            _ => Ok((min, max)),
        }
    }

    /// The next byte that counts, or `None` at the end of the pattern or of an atomic definition.
    /// Passes comments, and enters and leaves spliced definitions.
    fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            let (start, free) = (self.cursor.offset, self.flags.free_spacing);
            match self.cursor.rest() {
                [] if self.cursor.level() > self.floor => self.cursor.leave(),
                [b'(', b'?', b'#', ..] => self.pass_comment("(?#", ")")?,
                [b'/', b'*', ..] if free => self.pass_comment("/*", "*/")?,
                [b'\n', b'%', b'%', ..] | [] => return Ok(None),
                [space, ..] if is_space(*space) && free => self.cursor.offset += 1,
                [space, ..] if is_space(*space) => {
                    if !self.pass_remark_on_definition() {
                        return Ok(None);
                    }
                }
                [b'{', ..] => match self.reference()? {
                    Some((reference, body)) if self.is_spliced(body) => {
                        self.check_splice(reference, body);
                        self.enter(reference, body)?;
                    }
                    _ => {
                        self.cursor.offset = start;
                        return Ok(Some(b'{'));
                    }
                },
                [byte, ..] => return Ok(Some(*byte)),
            }
        }
    }

    fn pass_comment(&mut self, opening: &str, closing: &str) -> Result<()> {
        let span = Span::new(self.cursor.offset, self.cursor.offset + opening.len());
        self.cursor.eat(opening);
        if self.cursor.pass(closing) {
            return Ok(());
        }
        Err(Diagnostic::error(format!("this comment lacks its `{closing}`")).at(span).into())
    }

    /// A comment may follow a definition on its line.
    fn pass_remark_on_definition(&mut self) -> bool {
        let remark = self.cursor.rest().trim_ascii_start();
        let is_remark = self.cursor.level() > 0
            && (remark.starts_with(b"//") || remark.starts_with(b"/*") && remark.ends_with(b"*/"));
        self.cursor.offset += if is_remark { self.cursor.rest().len() } else { 0 };
        is_remark
    }

    /// Reads something one level deeper.
    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Result<Term>) -> Result<Term> {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        self.check_depth(self.depth)?;
        let term = read(self)?;
        self.depth -= 1;
        Ok(term)
    }

    fn check_depth(&self, depth: usize) -> Result<()> {
        if depth <= self.file.limits.nesting {
            return Ok(());
        }
        let place = self.cursor.since(self.cursor.offset.saturating_sub(1));
        Err(Limit::Nesting.exceeded(self.file.limits).at(place).into())
    }

    fn join(&mut self, mut terms: Vec<Term>, operator: fn(Vec<Regex>) -> Regex) -> Result<Term> {
        if terms.len() == 1 {
            return Ok(terms.remove(0));
        }
        let mut parts = Vec::with_capacity(terms.len());
        for term in terms {
            parts.push(self.regex(term)?);
        }
        Ok(Term::Regex(operator(parts)))
    }

    fn regex(&mut self, term: Term) -> Result<Regex> {
        match term {
            Term::Regex(regex) => Ok(regex),
            Term::Set(set) => {
                let regex = self.alphabet.one_of(&set);
                self.grow(regex.size() - 1)?;
                Ok(regex)
            }
        }
    }

    /// Counts nodes of the expression against the limit.
    fn grow(&mut self, nodes: usize) -> Result<()> {
        self.file.size += nodes;
        if !self.file.is_exhausted() {
            return Ok(());
        }
        let place = self.cursor.references().next().unwrap_or_else(|| self.here());
        Err(Limit::NfaStates.exceeded(self.file.limits).at(place).into())
    }

    fn here(&self) -> Span {
        Span::new(self.cursor.offset, self.cursor.offset + 1)
    }

    fn fault_here(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(self.here())
    }

    fn missing_operand(&self) -> Diagnostic {
        match self.cursor.peek().filter(|&byte| !is_space(byte)).map(char::from) {
            Some(found) => self
                .fault_here(format!("expected a pattern before `{found}`"))
                .help(format!(r#"write `\{found}` to match it, or `""` for the empty text"#)),
            None => Diagnostic::error("the pattern ends too early")
                .label(self.cursor.since(self.cursor.offset.saturating_sub(1)), "nothing follows")
                .help(r#"white space ends a pattern; write `" "` to match a blank"#),
        }
    }

    fn blank_in_definition(&self) -> Diagnostic {
        let sign = self.cursor.in_definition();
        let before = self.cursor.slice(sign);
        if DEFINING_SIGNS.contains(&before) {
            return Diagnostic::error(format!("a definition has no `{before}`"))
                .label(sign, "this is read as the pattern, which the blank ends")
                .help("a definition is a name, a blank and a pattern, as in `digit [0-9]`")
                .with_fix(Fix::new("remove it", [Edit::new(sign, "")]));
        }
        self.fault_here("a definition cannot hold a bare blank")
            .help(r#"write `" "` to match a blank, or use `(?x: )` to lay the pattern out"#)
    }
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b'\r')
}
