//! The first section: options, start conditions, named patterns and code.

use common::choice::Language;
use common::diagnostic::{Diagnostic, Fix};
use common::embedded::{self, PieceKind};
use common::source::{Edit, Span};

use super::lines::{is_blank, is_name, starts_name, unclosed};
use super::{CodePlace, Item, ItemKind, Parser};

impl Parser<'_> {
    /// Reads the section, and tells whether a `%%` ends it.
    pub(super) fn definitions(&mut self) -> bool {
        while !self.is_done() {
            let start = self.lines.offset;
            if let Err(fault) = self.head_item() {
                let fault = self.recover(start, fault);
                self.push_error(start, fault);
            }
            if matches!(self.tree.items.last(), Some(Item { kind: ItemKind::Separator, .. })) {
                return true;
            }
        }
        false
    }

    /// Moves to where reading can go on after a `fault` in the item at `start`.
    fn recover(&mut self, start: usize, fault: Diagnostic) -> Diagnostic {
        if !self.lines.is_done() {
            self.lines.next_line();
            return fault;
        }
        let is_block = self.lines.text[start..].trim_ascii_start().starts_with("%{");
        let is_reversed_end = |line: &str| is_block && line.trim_ascii() == "}%";
        self.retry(start, |line| {
            is_reversed_end(line) || is_directive(line) || seems_definition(line)
        });
        if !is_reversed_end(self.lines.line()) {
            return fault;
        }
        self.lines.skip_blanks();
        let end = Span::new(self.lines.offset, self.lines.offset + "}%".len());
        self.lines.next_line();
        let fix = Fix::new("write `%}`", [Edit::new(end, "%}")]);
        fault.label(end, "this is `%}` the wrong way round").with_fix(fix)
    }

    /// Reads what starts here. Only after a comment or a block is that not the start of a line.
    fn head_item(&mut self) -> Result<(), Diagnostic> {
        let start = self.lines.offset;
        let at_line_start = start == 0 || self.lines.text[..start].ends_with('\n');
        let is_indented = self.lines.skip_blanks() && at_line_start;
        if self.lines.eat("\n") {
            return Ok(());
        } else if is_indented && !is_directive(self.lines.rest()) {
            return self.code_line(start, CodePlace::Prologue);
        } else if self.lines.at_comment() {
            self.lines.skip_comment()?;
            let code = self.lines.since(start);
            self.push(code, ItemKind::Code { place: CodePlace::Comment, code });
            return Ok(());
        }
        let (start, text) = (self.lines.offset, self.lines.line());
        if text.starts_with("%%") {
            self.separator();
        } else if text.starts_with("%{") {
            self.code_block()?;
        } else if text.starts_with('%') {
            self.directive()?;
        } else if text.starts_with(starts_name) {
            self.definition()?;
        } else if let Some((line, file)) = line_marker(text) {
            self.push(Span::new(start, start + text.len()), ItemKind::LineMarker { line, file });
            self.lines.next_line();
        } else {
            let fault = Diagnostic::error("expected a definition, a directive or `%%`");
            return Err(fault.at(self.lines.here()).help(if text.starts_with('#') {
                "code stands between `%{` and `%}`, or is indented"
            } else {
                "a definition is a name and a pattern; rules come after a line `%%`"
            }));
        }
        Ok(())
    }

    fn code_block(&mut self) -> Result<(), Diagnostic> {
        let (start, language) = (self.lines.offset, self.tree.language);
        let first_line = &self.lines.line()["%{".len()..];
        let mut code = self.lines.percent_block(language)?;
        let is_closed_like_flex = self.lines.text[code.range()].ends_with('\n');
        if first_line.trim().is_empty() {
            code.start += first_line.len() as u32 + 1;
        } else if is_closed_like_flex && language == Language::C && has_code(first_line) {
            let rest = Span::new(code.start as usize, code.start as usize + first_line.len());
            let warning =
                Diagnostic::warning("the rest of the line after `%{` is ignored, as it is by flex")
                    .at(rest)
                    .help("start the code on the next line")
                    .with_fix(Fix::new("start a new line", [Edit::insert(rest.start, "\n")]));
            self.diagnostics.push(warning.extra());
            code.start = rest.end + 1;
        }
        self.push_since(start, ItemKind::Code { place: CodePlace::Prologue, code });
        self.lines.next_line();
        Ok(())
    }

    fn directive(&mut self) -> Result<(), Diagnostic> {
        let start = self.lines.offset;
        self.lines.eat("%");
        let name = self.lines.take(is_name).0.to_ascii_lowercase();
        let span = self.lines.since(start);
        self.lines.skip_blanks();
        match name.as_bytes() {
            b"option" => self.options(),
            b"top" => self.top(span),
            [letter @ (b's' | b'x'), ..] => self.conditions(*letter == b'x'),
            _ => {
                self.push(span, ItemKind::Directive);
                self.lines.next_line();
                Ok(())
            }
        }
    }

    fn top(&mut self, directive: Span) -> Result<(), Diagnostic> {
        let opening = self.lines.offset;
        if !self.lines.rest().starts_with('{') {
            return Err(Diagnostic::error("expected `{` after `%top`").at(directive));
        }
        let len = embedded::block_len(self.lines.rest(), self.tree.language);
        self.lines.offset = len.as_ref().map_or(self.lines.text.len(), |len| opening + len);
        len.map_err(|open| unclosed(open.what, opening + open.offset))?;
        let code = Span::new(opening + 1, self.lines.offset - 1);
        self.push_since(directive.start as usize, ItemKind::Code { place: CodePlace::Top, code });
        Ok(())
    }

    /// Passes blanks and comments. At the end of the line, passes that too and gives false.
    fn has_more_on_line(&mut self) -> Result<bool, Diagnostic> {
        self.lines.skip_blanks();
        while self.lines.at_comment() {
            self.lines.skip_comment()?;
            self.lines.skip_blanks();
        }
        Ok(!self.lines.eat("\n"))
    }

    fn conditions(&mut self, is_exclusive: bool) -> Result<(), Diagnostic> {
        while self.has_more_on_line()? {
            let (name, span) = self.lines.take(is_name);
            if !name.starts_with(starts_name) {
                return Err(Diagnostic::error("expected the name of a start condition")
                    .at(if name.is_empty() { self.lines.here() } else { span })
                    .help("names are identifiers, separated by blanks"));
            }
            self.push(span, ItemKind::Condition { is_exclusive });
            self.lines.eat(",");
        }
        Ok(())
    }

    fn options(&mut self) -> Result<(), Diagnostic> {
        while self.has_more_on_line()? {
            let (word, mut span) =
                self.lines.take(|character| is_name(character) || character == '+');
            if word.is_empty() {
                return Err(Diagnostic::error("expected the name of an option")
                    .at(self.lines.here())
                    .help("options are separated by blanks"));
            }
            let (mut name, mut value) = (word.to_owned(), None);
            // flex lets a blank follow the `no`.
            if self.lines.skip_blanks() && word.eq_ignore_ascii_case("no") {
                name.push_str(self.lines.take(is_name).0);
                span = self.lines.since(span.start as usize);
            }
            if self.lines.eat("=") {
                value = Some(self.option_value()?);
                span = self.lines.since(span.start as usize);
            }
            if name.eq_ignore_ascii_case("language") && !self.is_language_fixed {
                let named = value.as_deref().and_then(Language::from_name);
                self.tree.language = named.unwrap_or(self.tree.language);
            }
            self.push(span, ItemKind::Option { name, value });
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
        let (text, name) = self.lines.take(is_name);
        self.lines.skip_blanks();
        let (start, line) = (self.lines.offset, self.lines.line());
        let len = line.trim_end_matches(is_blank).len();
        if len == 0 {
            return Err(Diagnostic::error(format!("the definition of `{text}` has no pattern"))
                .at(name)
                .help("the pattern follows the name on its line"));
        }
        // A backslash keeps the blank after it.
        let backslashes = line[..len].bytes().rev().take_while(|&byte| byte == b'\\').count();
        let pattern = Span::new(start, start + line.len().min(len + backslashes % 2));
        self.push(name.to(pattern), ItemKind::Definition { name, pattern });
        self.lines.next_line();
        Ok(())
    }
}

/// No line of C or Rust starts like this, so it counts even when it is indented.
fn is_directive(line: &str) -> bool {
    ["%%", "%{", "%option", "%top", "%s ", "%x "].iter().any(|start| line.starts_with(start))
}

/// Whether a line after an unclosed block looks more like a definition than like code.
fn seems_definition(line: &str) -> bool {
    let rest = line.trim_start_matches(is_name);
    let pattern = rest.trim_matches(is_blank);
    line.starts_with(starts_name)
        && rest.starts_with(is_blank)
        && pattern.starts_with(['[', '"', '(', '{', '\\'])
        && !pattern.ends_with([';', '{'])
}

/// `#line 12 "scanner.in"`, which a preprocessor of the specification may have left.
fn line_marker(line: &str) -> Option<(usize, Option<String>)> {
    let rest = line.strip_prefix('#')?.trim_start().strip_prefix("line")?;
    let mut parts = rest.split('"');
    let number: u32 = parts.next()?.trim().parse().ok()?;
    Some((number.max(1) as usize, parts.next().map(str::to_owned)))
}

/// Whether the rest of a `%{` line has more than comments.
fn has_code(line: &str) -> bool {
    embedded::pieces(line, Language::C)
        .any(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment))
}
