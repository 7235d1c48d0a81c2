//! Splits a Bison file into tokens. A block of code is one token.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{self, PieceKind, Unclosed};
use common::encoding::printable;
use common::source::Span;

/// With more faults than this, the file is no grammar, and the rest of it is not read.
const MOST_FAULTS: usize = 50;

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
    End,
}

/// The tokens of `text`, the last being [`Kind::End`]. `None` after a fault that hides the rest.
pub(super) fn scan(
    text: &str,
    language: Language,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Vec<Token>> {
    let mut scanner = Scanner { text, language, start: 0, in_rules: false, faults: 0, diagnostics };
    let mut tokens = Vec::new();
    while scanner.start < text.len() {
        match scanner.step() {
            Ok((kind, len)) => {
                tokens.extend(kind.map(|kind| Token { kind, span: scanner.span(len) }));
                scanner.start += len;
            }
            Err(fault) => {
                scanner.diagnostics.push(fault);
                return None;
            }
        }
    }
    let end = text.trim_end().len();
    tokens.push(Token { kind: Kind::End, span: Span::new(end, end) });
    Some(tokens)
}

/// A token, or else something to skip, and its length.
type Step = Result<(Option<Kind>, usize), Diagnostic>;

struct Scanner<'a> {
    text: &'a str,
    language: Language,
    start: usize,
    in_rules: bool,
    faults: usize,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl<'a> Scanner<'a> {
    fn step(&mut self) -> Step {
        let rest = self.rest();
        let token = |kind, len| Ok((Some(kind), len));
        match rest.as_bytes() {
            [b' ' | b'\t'..=b'\r', ..] => {
                Ok((None, run(rest, |b| matches!(b, b' ' | b'\t'..=b'\r'))))
            }
            [b'/', b'/', ..] => Ok((None, line_len(rest))),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(len) => Ok((None, len + 4)),
                None => Err(self.unclosed("comment", 0, "*/")),
            },
            [b'#', ..] if self.at_line_directive() => Ok((None, line_len(rest))),
            [b',', ..] => {
                let len = run(rest, |byte| byte == b',');
                let stray = Diagnostic::warning("stray ',' treated as white space");
                self.diagnostics.push(stray.at(self.span(len)).category("other"));
                Ok((None, len))
            }
            [b'%', b'%', ..] if self.in_rules => token(Kind::Epilogue, rest.len()),
            [b'%', b'%', ..] => {
                self.in_rules = true;
                token(Kind::Separator, 2)
            }
            [b'%', b'{', ..] => token(Kind::Prologue, self.prologue_len()?),
            [b'%', b'?', ..] => token(Kind::Predicate, 2),
            [b'%', next, ..] if is_letter(*next) => {
                token(Kind::Directive, 1 + run(&rest[1..], is_name_byte))
            }
            [b'{', ..] => token(Kind::Code, self.code_len()?),
            [b'<', ..] => match tag_len(rest) {
                Some(len) => token(Kind::Tag, len),
                None => Err(self.unclosed("type", 0, ">")),
            },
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
            _ => self.invalid_characters(),
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    fn span(&self, len: usize) -> Span {
        Span::new(self.start, self.start + len)
    }

    /// Reports a fault, and skips its `len` bytes.
    fn skip(&mut self, fault: Diagnostic, len: usize) -> Step {
        self.faults += 1;
        if self.faults == MOST_FAULTS {
            return Err(fault.note("the rest is not read: this does not look like a Bison file"));
        }
        self.diagnostics.push(fault);
        Ok((None, len))
    }

    fn unclosed(&self, what: &str, offset: usize, closer: &str) -> Diagnostic {
        let start = self.start + offset;
        Diagnostic::error(format!("this {what} is never closed"))
            .label(start..start + 1, format!("no `{closer}` follows"))
    }

    /// `#line 12 "file"`, as left by tools that write grammars.
    fn at_line_directive(&self) -> bool {
        let number = self.rest().strip_prefix("#line ").and_then(|rest| rest.bytes().next());
        number.is_some_and(|byte| byte.is_ascii_digit())
            && (self.start == 0 || self.text[..self.start].ends_with('\n'))
    }

    fn prologue_len(&self) -> Result<usize, Diagnostic> {
        let code = &self.rest()[2..];
        for piece in embedded::pieces(code, self.language) {
            if piece.text == "%" && code[piece.range.end..].starts_with('}') {
                return Ok(piece.range.end + 3);
            }
            if piece.kind == PieceKind::Comment && !piece.closed {
                return Err(self.unclosed("comment", piece.range.start + 2, "*/"));
            }
        }
        Err(self.unclosed("`%{`", 0, "%}"))
    }

    fn code_len(&self) -> Result<usize, Diagnostic> {
        embedded::block_len(self.rest(), self.language).map_err(|Unclosed { what, offset }| {
            match self.rest().as_bytes()[offset] {
                b'{' => self.unclosed(what, offset, "}"),
                b'/' => self.unclosed(what, offset, "*/"),
                b'\'' if self.language == Language::C => self
                    .unclosed(what, offset, "'")
                    .help("if the code is Rust, declare `%language \"rust\"`"),
                b'\'' => self.unclosed(what, offset, "'"),
                _ => self.unclosed(what, offset, "\""),
            }
        })
    }

    /// A literal whose quote is at `opening`. It cannot run past its line.
    fn quoted(&self, kind: Kind, opening: usize, closer: &str) -> Step {
        let rest = self.rest().as_bytes();
        let mut offset = opening + 1;
        loop {
            match &rest[offset..] {
                [] | [b'\n', ..] | [b'\\', b'\n', ..] | [b'\\'] => {
                    let what = if kind == Kind::Character { "character literal" } else { "string" };
                    return Err(self.unclosed(what, opening, closer));
                }
                [b'\\', ..] => offset += 2,
                tail if tail.starts_with(closer.as_bytes()) => {
                    return Ok((Some(kind), offset + closer.len()));
                }
                _ => offset += 1,
            }
        }
    }

    fn label(&mut self) -> Step {
        let rest = self.rest();
        let len = 1 + run(&rest[1..], |byte| is_name_byte(byte) || byte.is_ascii_whitespace());
        let name = rest[1..len].trim();
        let closed = rest[len..].starts_with(']');
        if closed && name.bytes().next().is_some_and(is_letter) && name.bytes().all(is_name_byte) {
            return Ok((Some(Kind::Label), len + 1));
        }
        let len = if closed { len + 1 } else { 1 };
        let fault = Diagnostic::error("expected one name in brackets")
            .at(self.span(len))
            .note("`expr[left]` lets an action write `$left`");
        self.skip(fault, len)
    }

    fn invalid_characters(&mut self) -> Step {
        let rest = self.rest();
        let starts_token =
            |c: char| c.is_ascii_alphanumeric() || " \t\n_.,%{<['\":|;=/".contains(c);
        let first = rest.chars().next().map_or(1, char::len_utf8);
        let len = rest[first..].find(starts_token).map_or(rest.len(), |len| first + len);
        let shown = printable(&rest[..rest.floor_char_boundary(len.min(20))]);
        let plural = if len > first { "s" } else { "" };
        let fault =
            Diagnostic::error(format!("invalid character{plural} `{shown}`")).at(self.span(len));
        let fault = match &rest[..len] {
            "}" => fault.note("no `{` is open here"),
            "%" if rest.starts_with("%}") => fault.note("no `%{` is open here"),
            "#" => fault.help("C code goes between `%{` and `%}`"),
            "->" | "→" => fault.help("write `:` after the left side, or name the file `.bnf`"),
            text if text.len() == 1 && text.bytes().all(|byte| byte.is_ascii_punctuation()) => {
                fault.help(format!(
                    "as a token, write it in quotes: {:?}",
                    char::from(text.as_bytes()[0])
                ))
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
        self.skip(fault, len + usize::from(rest.starts_with("%}")))
    }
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

fn line_len(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}
