//! Splits a Bison file into tokens. A block of code is one token.
//!
//! Any text has tokens. What is faulty becomes an [`Invalid`](Kind::Invalid) one, whose error the
//! parser reports unless it is skipping the remains of an earlier fault.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Diagnostics, Fix};
use common::embedded::{self, PieceKind, Unclosed};
use common::encoding::printable;
use common::source::{Edit, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use super::guesses::{self, first_line, indent_before};

/// With more invalid tokens than this, the file is no grammar, and the rest of it is not read.
const MOST_FAULTS: usize = 2000;
/// The same holds once searches for missing closing brackets have read this many bytes in vain.
const MOST_BYTES_SEARCHED: usize = 8_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// `%name`
    Directive,
    Identifier,
    Character,
    String,
    /// `_("text")`
    TranslatableString,
    Integer,
    /// `<type>`
    Tag,
    /// `[name]`
    Label,
    /// `{ }`
    Code,
    /// `%?`, before a block of code.
    Predicate,
    /// `%{ %}`
    Prologue,
    /// The first `%%`.
    Separator,
    /// The second `%%`, and all after it.
    Epilogue,
    Colon,
    Bar,
    Semicolon,
    Equals,
    /// `(`
    Open,
    /// `)`
    Close,
    /// Only between parentheses. Elsewhere a comma is white space.
    Comma,
    /// `?`, `*` or `+`
    Operator,
    /// A `}` that closes nothing. It has a fault, as an invalid token does.
    StrayBrace,
    Invalid,
    End,
}

pub(super) struct Tokens {
    /// The last is [`Kind::End`].
    pub(super) list: Vec<Token>,
    /// What is wrong with the token that starts at each offset.
    pub(super) faults: FxHashMap<u32, Diagnostic>,
    /// The last token before the end stands for all the rest of the text.
    pub(super) is_cut_short: bool,
}

/// The tokens of `text`. Only warnings are added to `diagnostics`.
pub(super) fn scan(text: &str, language: Language, diagnostics: &mut Diagnostics) -> Tokens {
    let mut scanner = Scanner {
        text,
        language,
        start: 0,
        tokens: Tokens { list: Vec::new(), faults: FxHashMap::default(), is_cut_short: false },
        last_separator: text.rfind("%%"),
        in_rules: false,
        rule_indent: None,
        open_parentheses: 0,
        bytes_searched: 0,
        openers_met: FxHashSet::default(),
        diagnostics,
    };
    while scanner.start < text.len() {
        let (kind, len) = scanner.step();
        kind.into_iter().for_each(|kind| scanner.add(kind, len));
        scanner.start += len;
    }
    let end = text.trim_end().len();
    scanner.tokens.list.push(Token { kind: Kind::End, span: Span::new(end, end) });
    scanner.tokens
}

/// A token, or else something to skip, and its length.
type Lexeme = (Option<Kind>, usize);

struct Scanner<'a> {
    text: &'a str,
    language: Language,
    start: usize,
    tokens: Tokens,
    /// Where the last `%%` of the text is.
    last_separator: Option<usize>,
    in_rules: bool,
    /// The indentation of the latest rule that began a line.
    rule_indent: Option<usize>,
    open_parentheses: usize,
    bytes_searched: usize,
    /// The words that were suspected of beginning code, and did not.
    openers_met: FxHashSet<&'static str>,
    diagnostics: &'a mut Diagnostics,
}

impl<'a> Scanner<'a> {
    fn add(&mut self, kind: Kind, len: usize) {
        match kind {
            Kind::Open => self.open_parentheses += 1,
            Kind::Close => self.open_parentheses = self.open_parentheses.saturating_sub(1),
            Kind::Colon | Kind::Semicolon | Kind::Directive => self.open_parentheses = 0,
            _ => {}
        }
        if let (Kind::Colon, Some(Token { kind: Kind::Identifier, span })) =
            (kind, self.tokens.list.last())
        {
            self.rule_indent = indent_before(self.text, span.start as usize).or(self.rule_indent);
        }
        self.tokens.list.push(Token { kind, span: self.span(len) });
    }

    fn step(&mut self) -> Lexeme {
        let rest = self.rest();
        let token = |kind, len| (Some(kind), len);
        if let Some(code) = self.code_without_separator() {
            return code;
        }
        match rest.as_bytes() {
            [b' ' | b'\t'..=b'\r', ..] => (None, run(rest, |b| matches!(b, b' ' | b'\t'..=b'\r'))),
            [b'/', b'/', ..] => (None, first_line(rest).len()),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(len) => (None, len + 4),
                None => self.give_up(self.unclosed("comment", 0, "*/")),
            },
            [b'#', ..] if self.at_line_directive() => (None, first_line(rest).len()),
            [b',', ..] if self.open_parentheses > 0 => token(Kind::Comma, 1),
            [b',', ..] => {
                let len = run(rest, |byte| byte == b',');
                let stray = Diagnostic::warning("stray ',' treated as white space");
                self.diagnostics.push(stray.at(self.span(len)).category("other"));
                (None, len)
            }
            [b'%', b'%', ..] if self.in_rules || self.first_separator_is_missing() => {
                token(Kind::Epilogue, rest.len())
            }
            [b'%', b'%', ..] => {
                self.in_rules = true;
                token(Kind::Separator, 2)
            }
            [b'%', b'{', ..] => self.prologue(),
            [b'%', b'?', ..] => token(Kind::Predicate, 2),
            [b'%', next, ..] if is_letter(*next) => {
                token(Kind::Directive, 1 + run(&rest[1..], is_name_byte))
            }
            [b'{', ..] => self.code(),
            [b'<', ..] => self.tag(),
            [b'[', ..] => self.label(),
            [b'\'', ..] => self.quoted(Kind::Character, 0, "'"),
            [b'"', ..] => self.quoted(Kind::String, 0, "\""),
            [b'_', b'(', b'"', ..] => self.quoted(Kind::TranslatableString, 2, "\")"),
            [b'0'..=b'9', ..] => token(Kind::Integer, run(rest, is_name_byte)),
            [first, ..] if is_letter(*first) => token(Kind::Identifier, run(rest, is_name_byte)),
            [b':', ..] => token(Kind::Colon, 1),
            [b'|', ..] => token(Kind::Bar, 1),
            [b';', ..] => token(Kind::Semicolon, 1),
            [b'=', ..] => token(Kind::Equals, 1),
            [b'(', ..] => token(Kind::Open, 1),
            [b')', ..] => token(Kind::Close, 1),
            [b'?' | b'*' | b'+', ..] => token(Kind::Operator, 1),
            _ => self.invalid_characters(),
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    fn span(&self, len: usize) -> Span {
        Span::new(self.start, self.start + len)
    }

    /// Makes an invalid token of `len` bytes.
    fn invalid(&mut self, fault: Diagnostic, len: usize) -> Lexeme {
        if self.tokens.faults.len() == MOST_FAULTS || self.bytes_searched > MOST_BYTES_SEARCHED {
            return self.give_up(fault);
        }
        self.tokens.faults.insert(self.start as u32, fault);
        (Some(Kind::Invalid), len)
    }

    /// Makes an invalid token of all the rest.
    fn give_up(&mut self, fault: Diagnostic) -> Lexeme {
        self.tokens.is_cut_short = true;
        self.tokens.faults.insert(self.start as u32, fault);
        (Some(Kind::Invalid), self.rest().len())
    }

    fn unclosed(&self, what: &str, offset: usize, closer: &str) -> Diagnostic {
        let start = self.start + offset;
        Diagnostic::error(format!("this {what} is never closed"))
            .label(start..start + 1, format!("no `{closer}` follows"))
    }

    fn at_line_start(&self) -> bool {
        self.start == 0 || self.text.as_bytes()[self.start - 1] == b'\n'
    }

    /// `#line 12 "file"`, as left by tools that write grammars.
    fn at_line_directive(&self) -> bool {
        let number = self.rest().strip_prefix("#line ").and_then(|rest| rest.bytes().next());
        number.is_some_and(|byte| byte.is_ascii_digit()) && self.at_line_start()
    }

    /// Whether the `%%` here, though the first, comes after the rules and before the code.
    fn first_separator_is_missing(&self) -> bool {
        let after = self.rest()[2..].trim_start();
        self.rule_indent.is_some()
            && self.last_separator == Some(self.start)
            && !after.lines().any(|line| guesses::left_side(line).is_some())
    }

    /// Takes the rest for code that lacks its `%%`, if this line begins with a word like `int` that
    /// cannot be a symbol of the grammar.
    fn code_without_separator(&mut self) -> Option<Lexeme> {
        let is_possible = self.in_rules && self.rule_indent.is_some() && self.at_line_start();
        let word = is_possible.then(|| guesses::code_opener(self.rest())).flatten()?;
        let is_word = |token: &Token| &self.text[token.span.range()] == word;
        let is_grammar = |line: &str| line.starts_with('%') || line.trim_start().starts_with("| ");
        let line = first_line(self.rest());
        if !(word.starts_with('#') || line.contains(['(', '=', ':', '{']))
            || !self.openers_met.insert(word)
            || self.tokens.list.iter().any(is_word)
            || !word.starts_with('#') && guesses::may_have_rule(self.rest(), word)
            || self.rest().lines().any(is_grammar)
        {
            return None;
        }
        let fault = Diagnostic::error("code after the rules needs a second `%%` before it")
            .label(self.span(word.len()), "this looks like code")
            .with_fix(Fix::new("add `%%`", [Edit::new(self.span(0), "%%\n")]));
        self.tokens.faults.insert(self.start as u32, fault);
        Some((Some(Kind::Epilogue), self.rest().len()))
    }

    fn prologue(&mut self) -> Lexeme {
        let rest = self.rest();
        let (mut fault, mut reversed) = (self.unclosed("`%{`", 0, "%}"), None);
        for piece in embedded::pieces(&rest[2..], self.language) {
            let offset = piece.range.start + 2;
            match (piece.text, rest.as_bytes().get(offset + 1)) {
                ("%", Some(b'}')) => return (Some(Kind::Prologue), offset + 2),
                // The next `%}` belongs to this `%{`.
                ("%", Some(b'{')) if reversed.is_some() => break,
                ("}", Some(b'%')) if indent_before(rest, offset).is_some() => {
                    reversed.get_or_insert(offset);
                }
                _ if piece.kind == PieceKind::Comment && !piece.closed => {
                    fault = self.unclosed("comment", offset, "*/");
                }
                _ => {}
            }
        }
        self.bytes_searched += rest.len();
        let Some(offset) = reversed else {
            return self.invalid(fault, guesses::unclosed_prologue_len(rest));
        };
        let closer = self.start + offset..self.start + offset + 2;
        let fault = Diagnostic::error("`%{` is closed by `%}`, not by `}%`")
            .at(closer.clone())
            .with_fix(Fix::new("write `%}`", [Edit::new(closer, "%}")]));
        self.invalid(fault, offset + 2)
    }

    fn code(&mut self) -> Lexeme {
        let Unclosed { what, offset } = match embedded::block_len(self.rest(), self.language) {
            Ok(len) => return (Some(Kind::Code), len),
            Err(unclosed) => unclosed,
        };
        self.bytes_searched += self.rest().len();
        let len = guesses::unclosed_block_len(self.text, self.start, self.rule_indent.unwrap_or(0));
        // A quote or a comment that lies past the block's likely end is not to blame.
        let fault = match self.rest().as_bytes()[offset] {
            _ if offset == 0 || offset >= len => self.unclosed("`{`", 0, "}"),
            b'/' => self.unclosed(what, offset, "*/"),
            b'\'' if self.language == Language::C => self
                .unclosed(what, offset, "'")
                .help("if the code is Rust, declare `%language \"rust\"`"),
            b'\'' => self.unclosed(what, offset, "'"),
            _ => self.unclosed(what, offset, "\""),
        };
        self.invalid(fault, len)
    }

    /// A type may take several lines, but none of them is a directive.
    fn tag(&mut self) -> Lexeme {
        let found = tag_len(self.rest());
        match found.filter(|&len| !self.rest()[..len].contains("\n%")) {
            Some(len) => (Some(Kind::Tag), len),
            None => {
                self.bytes_searched += found.unwrap_or(self.rest().len());
                self.invalid(self.unclosed("type", 0, ">"), 1)
            }
        }
    }

    /// A literal whose quote is at `opening`. It cannot run past its line.
    fn quoted(&mut self, kind: Kind, opening: usize, closer: &str) -> Lexeme {
        let rest = self.rest().as_bytes();
        let mut offset = opening + 1;
        loop {
            match &rest[offset..] {
                [] | [b'\n', ..] | [b'\\', b'\n', ..] | [b'\\'] => {
                    let what = if kind == Kind::Character { "character literal" } else { "string" };
                    // An action may open on this line and go on below it.
                    let line = first_line(self.rest());
                    let len = line.find(" {").unwrap_or(line.len());
                    self.bytes_searched += line.len();
                    return self.invalid(self.unclosed(what, opening, closer), len);
                }
                [b'\\', ..] => offset += 2,
                tail if tail.starts_with(closer.as_bytes()) => {
                    return (Some(kind), offset + closer.len());
                }
                _ => offset += 1,
            }
        }
    }

    fn label(&mut self) -> Lexeme {
        let rest = self.rest();
        let len = 1 + run(&rest[1..], |byte| is_name_byte(byte) || byte.is_ascii_whitespace());
        let name = rest[1..len].trim();
        let closed = rest[len..].starts_with(']');
        if closed && name.bytes().next().is_some_and(is_letter) && name.bytes().all(is_name_byte) {
            return (Some(Kind::Label), len + 1);
        }
        let len = if closed { len + 1 } else { 1 };
        let fault = Diagnostic::error("expected one name in brackets")
            .at(self.span(len))
            .note("`expr[left]` lets an action write `$left`");
        self.invalid(fault, len)
    }

    fn invalid_characters(&mut self) -> Lexeme {
        let rest = self.rest();
        let starts_token =
            |c: char| c.is_ascii_alphanumeric() || " \t\n_.,%{<['\":|;=/()}".contains(c);
        let first = rest.chars().next().map_or(1, char::len_utf8);
        let len = rest[first..].find(starts_token).map_or(rest.len(), |len| first + len);
        let shown = printable(&rest[..len].chars().take(20).collect::<String>());
        let plural = if len > first { "s" } else { "" };
        let fault =
            Diagnostic::error(format!("invalid character{plural} `{shown}`")).at(self.span(len));
        let fault = match &rest[..len] {
            "}" => fault.note("no `{` is open here"),
            "%" if rest.starts_with("%}") => fault.note("no `%{` is open here"),
            "%" if first_line(rest).trim() == "%" => fault.help("the separator is `%%`"),
            "#" => fault.help("C code goes between `%{` and `%}`"),
            "->" | "→" => fault.help("write `:` after the left side, or name the file `.bnf`"),
            text if text.len() == 1 && text.bytes().all(|byte| byte.is_ascii_punctuation()) => {
                fault.help(quoting_advice(text))
            }
            // Such a character may be invisible, or look like another.
            text if !text.is_ascii() => {
                let codes = text.chars().take(4).map(|it| format!("U+{:04X}", u32::from(it)));
                fault.note(format!(
                    "that is {}; outside quotes, code and comments, a grammar is ASCII",
                    codes.collect::<Vec<_>>().join(" ")
                ))
            }
            _ => fault,
        };
        let (kind, len) = self.invalid(fault, len + usize::from(rest.starts_with("%}")));
        (if rest.starts_with('}') { Some(Kind::StrayBrace) } else { kind }, len)
    }
}

/// How to make a token of the character that opens `text`.
pub(super) fn quoting_advice(text: &str) -> String {
    format!("as a token, write it in quotes: {:?}", text.chars().next().unwrap_or_default())
}

/// The length of the `<type>` that opens `text`. It may hold other angle brackets, and `->`.
pub(crate) fn tag_len(text: &str) -> Option<usize> {
    let (bytes, mut depth) = (text.as_bytes(), 0_usize);
    for (offset, &byte) in bytes.iter().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' if bytes[offset - 1] == b'-' => {}
            b'>' if depth == 1 => return Some(offset + 1),
            b'>' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// Whether a name may start with `byte`.
pub(crate) fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'_' | b'.')
}

/// Whether a name may go on with `byte`.
pub(crate) fn is_name_byte(byte: u8) -> bool {
    is_letter(byte) || byte.is_ascii_digit() || byte == b'-'
}

fn run(text: &str, belongs: impl Fn(u8) -> bool) -> usize {
    text.bytes().take_while(|&byte| belongs(byte)).count()
}
