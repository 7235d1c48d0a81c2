//! The first section: options, start conditions, named patterns and code.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{self, PieceKind};
use common::source::Span;

use super::lines::{Lines, is_blank, is_name, unclosed};
use super::{Conditions, Scope};
use crate::findings::Findings;
use crate::regex::{Definition, Definitions};
use crate::spec::{Block, Setting, Settings};

/// What the first section declares, but for the options.
pub(super) struct Head<'a> {
    pub definitions: Definitions<'a>,
    pub conditions: Conditions<'a>,
    pub top: Vec<Block>,
    pub prologue: Vec<Block>,
    /// The comments that are not part of any code.
    pub comments: Vec<Block>,
    /// For each `#line`: where the next line starts, its number and its file.
    pub markers: Vec<(u32, usize, Option<String>)>,
    /// A line `%%` ended it.
    pub is_closed: bool,
}

pub(super) fn read<'a>(
    lines: &mut Lines<'a>,
    settings: &mut Settings,
    findings: &mut Findings,
) -> Head<'a> {
    let head = Head {
        definitions: Definitions::new(),
        conditions: Conditions::from([("INITIAL", (Scope::Inclusive, None))]),
        top: Vec::new(),
        prologue: Vec::new(),
        comments: Vec::new(),
        markers: Vec::new(),
        is_closed: false,
    };
    let mut reader = Reader { lines, settings, findings, head };
    while !(reader.lines.is_done() || reader.head.is_closed || reader.findings.is_full()) {
        if let Err(fault) = reader.item() {
            reader.findings.error(fault);
            reader.lines.next_line();
        }
    }
    reader.head
}

struct Reader<'r, 'a> {
    lines: &'r mut Lines<'a>,
    settings: &'r mut Settings,
    findings: &'r mut Findings,
    head: Head<'a>,
}

impl Reader<'_, '_> {
    /// Reads what starts here. Only after a comment or a block is that not the start of a line.
    fn item(&mut self) -> Result<(), Diagnostic> {
        let start = self.lines.offset;
        let at_line_start = start == 0 || self.lines.text[..start].ends_with('\n');
        let is_indented = self.lines.skip_blanks() && at_line_start;
        if self.lines.eat("\n") {
            return Ok(());
        } else if is_indented && !is_directive(self.lines.rest()) {
            self.lines.skip_code_line(self.settings.options.language)?;
            self.lines.keep(start, &mut self.head.prologue);
            return Ok(());
        } else if self.lines.at_comment() {
            self.lines.skip_comment()?;
            self.head.comments.push(self.lines.block(self.lines.since(start)));
            return Ok(());
        }
        let line = self.lines.line();
        if line.starts_with("%%") {
            self.head.is_closed = true;
            self.lines.next_line();
        } else if line.starts_with("%{") {
            self.code_block()?;
        } else if line.starts_with('%') {
            self.directive()?;
        } else if line.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
            self.definition()?;
        } else if let Some((number, file)) = line_marker(line) {
            self.lines.next_line();
            self.head.markers.push((self.lines.offset as u32, number, file));
        } else {
            let fault = Diagnostic::error("expected a definition, a directive or `%%`");
            return Err(fault.at(self.lines.here()).help(if line.starts_with('#') {
                "code stands between `%{` and `%}`, or is indented"
            } else {
                "a definition is a name and a pattern; rules come after a line `%%`"
            }));
        }
        Ok(())
    }

    fn code_block(&mut self) -> Result<(), Diagnostic> {
        let language = self.settings.options.language;
        let first_line = &self.lines.line()["%{".len()..];
        let mut span = self.lines.percent_block(language)?;
        let is_closed_like_flex = self.lines.text[span.range()].ends_with('\n');
        if first_line.trim().is_empty() {
            span.start += first_line.len() as u32 + 1;
        } else if is_closed_like_flex && language == Language::C && is_stray(first_line) {
            let rest = Span::new(span.start as usize, span.start as usize + first_line.len());
            self.findings.advise(
                Diagnostic::warning("the rest of the line after `%{` is ignored, as it is by flex")
                    .at(rest)
                    .help("start the code on the next line"),
            );
            span.start = rest.end + 1;
        }
        self.head.prologue.push(self.lines.block(span));
        self.lines.next_line();
        Ok(())
    }

    fn directive(&mut self) -> Result<(), Diagnostic> {
        let start = self.lines.offset;
        self.lines.eat("%");
        let (written, _) = self.lines.take(is_name);
        let (name, span) = (written.to_ascii_lowercase(), self.lines.since(start));
        self.lines.skip_blanks();
        match name.as_bytes() {
            b"option" => return self.options(),
            b"top" => return self.top(span),
            b"array" | b"pointer" => {
                self.settings.apply(&Setting { name, value: None, span: Some(span) })?;
            }
            [b's', ..] => return self.conditions(Scope::Inclusive),
            [b'x', ..] => return self.conditions(Scope::Exclusive),
            // AT&T lex wanted the sizes of its tables, and took `%c` for "the actions are C".
            [letter, digits @ ..]
                if b"aceknopr".contains(letter) && digits.iter().all(u8::is_ascii_digit) => {}
            _ => {
                let fault = Diagnostic::error(format!("unknown directive `%{written}`")).at(span);
                return Err(
                    if Settings::switches().any(|known| name.ends_with(known)) || name == "language"
                    {
                        fault.help(format!("options are written as in `%option {name}`"))
                    } else {
                        fault
                            .suggest(&format!("%{name}"), ["%option", "%top", "%array", "%pointer"])
                    },
                );
            }
        }
        self.lines.next_line();
        Ok(())
    }

    fn top(&mut self, directive: Span) -> Result<(), Diagnostic> {
        let opening = self.lines.offset;
        if !self.lines.rest().starts_with('{') {
            return Err(Diagnostic::error("expected `{` after `%top`").at(directive));
        }
        let len = embedded::block_len(self.lines.rest(), self.settings.options.language);
        self.lines.offset = len.as_ref().map_or(self.lines.text.len(), |len| opening + len);
        len.map_err(|open| unclosed(open.what, opening + open.offset))?;
        self.head.top.push(self.lines.block(Span::new(opening + 1, self.lines.offset - 1)));
        Ok(())
    }

    /// Passes blanks and comments. At the end of the line, passes that too and gives false.
    fn has_more_on_line(&mut self) -> Result<bool, Diagnostic> {
        self.lines.skip_blanks();
        while self.lines.at_comment() {
            self.lines.skip_comment()?;
            self.lines.skip_blanks();
        }
        Ok(!self.lines.eat("\n") && !self.findings.is_full())
    }

    fn conditions(&mut self, scope: Scope) -> Result<(), Diagnostic> {
        while self.has_more_on_line()? {
            let (name, span) = self.lines.take(is_name);
            if !name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_') {
                return Err(Diagnostic::error("expected the name of a start condition")
                    .at(if name.is_empty() { self.lines.here() } else { span })
                    .help("names are identifiers, separated by blanks"));
            }
            if name.contains('-') {
                self.findings.error(
                    Diagnostic::error("the name of a start condition cannot hold a `-`")
                        .label(span, "it becomes an identifier in the scanner"),
                );
            }
            if let Some(&(_, first)) = self.head.conditions.get(name) {
                let message = format!("the start condition `{name}` is declared twice");
                let fault = Diagnostic::error(message).at(span);
                self.findings.error(match first {
                    Some(first) => fault.label(first, "first declared here"),
                    None => fault.note("every scanner has it"),
                });
            } else {
                self.head.conditions.insert(name, (scope, Some(span)));
            }
            self.lines.eat(",");
        }
        Ok(())
    }

    fn options(&mut self) -> Result<(), Diagnostic> {
        while self.has_more_on_line()? {
            let (name, span) = self.lines.take(|character| is_name(character) || character == '+');
            if name.is_empty() {
                return Err(Diagnostic::error("expected the name of an option")
                    .at(self.lines.here())
                    .help("options are separated by blanks"));
            }
            // flex lets a blank follow the `no`.
            let mut setting = Setting { name: name.to_owned(), value: None, span: Some(span) };
            if self.lines.skip_blanks() && name.eq_ignore_ascii_case("no") {
                setting.name.push_str(self.lines.take(is_name).0);
            }
            if self.lines.eat("=") {
                setting.value = Some(self.option_value()?);
                setting.span = Some(self.lines.since(span.start as usize));
            }
            self.settings.apply(&setting).unwrap_or_else(|fault| self.findings.error(fault));
        }
        Ok(())
    }

    fn option_value(&mut self) -> Result<String, Diagnostic> {
        self.lines.skip_blanks();
        let opening = self.lines.offset;
        if !self.lines.eat("\"") {
            return Ok(self.lines.take(|character| !character.is_whitespace()).0.to_owned());
        }
        let (value, _) = self.lines.take(|character| !matches!(character, '"' | '\n'));
        if self.lines.eat("\"") { Ok(value.to_owned()) } else { Err(unclosed("string", opening)) }
    }

    fn definition(&mut self) -> Result<(), Diagnostic> {
        let (name, name_span) = self.lines.take(is_name);
        self.lines.skip_blanks();
        let (start, line) = (self.lines.offset, self.lines.line());
        let mut len = line.trim_end_matches(is_blank).len();
        if len == 0 {
            return Err(Diagnostic::error(format!("the definition of `{name}` has no pattern"))
                .at(name_span)
                .help("the pattern follows the name on its line"));
        }
        let backslashes = line[..len].bytes().rev().take_while(|&byte| byte == b'\\').count();
        len = line.len().min(len + backslashes % 2);
        let definition = Definition { name: name_span, body: Span::new(start, start + len) };
        if let Some(first) = self.head.definitions.get(name) {
            return Err(Diagnostic::error(format!("`{name}` is defined twice"))
                .at(name_span)
                .label(first.name, "first defined here"));
        }
        self.head.definitions.insert(name, definition);
        self.lines.next_line();
        Ok(())
    }
}

/// No line of C or Rust starts like this, so it counts even when it is indented.
fn is_directive(line: &str) -> bool {
    ["%%", "%{", "%option", "%top", "%s ", "%x "].iter().any(|start| line.starts_with(start))
}

/// `#line 12 "scanner.in"`, which a preprocessor of the specification may have left.
fn line_marker(line: &str) -> Option<(usize, Option<String>)> {
    let rest = line.strip_prefix('#')?.trim_start().strip_prefix("line")?;
    let mut parts = rest.split('"');
    let number: u32 = parts.next()?.trim().parse().ok()?;
    Some((number.max(1) as usize, parts.next().map(str::to_owned)))
}

/// Whether the rest of a `%{` line has more than comments.
fn is_stray(line: &str) -> bool {
    embedded::pieces(line, Language::C)
        .any(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment))
}
