//! The preprocessor: carries out the directives, and gives the tokens that the parser sees.

mod condition;
mod macros;

use std::path::{Path, PathBuf};

use common::diagnostic::Diagnostic;
use common::source::{Source, Span};
use common::{encoding, files};
use rustc_hash::FxHashSet;

use self::macros::Macros;
pub use self::macros::spell;
use crate::library;
use crate::limits::{self, Limits};
use crate::syntax::ast::Word;
use crate::syntax::{self, Lexeme, Token, literal};

/// Reads a file that the script includes.
pub type Loader<'a> = &'a dyn Fn(&Path) -> Result<Vec<u8>, Diagnostic>;

pub struct Preprocessed {
    pub lexemes: Vec<Lexeme>,
    pub faults: Vec<Diagnostic>,
    /// False if a header is missing or a limit was passed: later errors would only mislead.
    pub is_complete: bool,
}

/// Preprocesses the file at `whole` in `source`, which came from `path`. Included files are appended.
pub fn preprocess(
    source: &mut Source,
    whole: Span,
    path: &Path,
    load: Loader,
    limits: &Limits,
) -> Preprocessed {
    let mut preprocessor = Preprocessor {
        macros: Macros::new(limits),
        included_once: FxHashSet::default(),
        output: Vec::new(),
        faults: Vec::new(),
        depth: 0,
        source,
        load,
        limits,
    };
    let outcome = preprocessor.standard("predefined.h", whole);
    let outcome = outcome.and_then(|()| preprocessor.file(whole, path));
    let Preprocessor { output, mut faults, .. } = preprocessor;
    let is_complete = outcome.map_err(|fault| faults.push(fault)).is_ok();
    Preprocessed { lexemes: output, faults, is_complete }
}

struct Preprocessor<'a> {
    source: &'a mut Source,
    load: Loader<'a>,
    limits: &'a Limits,
    macros: Macros<'a>,
    /// The standard headers that have been read, and the files that said `#pragma once`.
    included_once: FxHashSet<PathBuf>,
    output: Vec<Lexeme>,
    faults: Vec<Diagnostic>,
    depth: usize,
}

/// An `#if` whose `#endif` has not come yet.
struct Conditional {
    span: Span,
    branch: Branch,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    /// No condition has held so far.
    Awaited,
    Taken,
    /// An earlier branch was taken, or the whole conditional is skipped.
    Past,
}

impl Preprocessor<'_> {
    /// Fails only with a fault that ends all preprocessing.
    fn file(&mut self, span: Span, path: &Path) -> Result<(), Diagnostic> {
        let text = self.source.slice(span).to_owned();
        // A script may start with the line that names its interpreter.
        let start = if text.starts_with("#!") { text.find('\n').unwrap_or(0) } else { 0 };
        let mut lexemes = syntax::scan(&text[start..], span.start as usize + start).peekable();
        let (mut conditionals, mut pending) = (Vec::<Conditional>::new(), Vec::new());
        while lexemes.peek().is_some() {
            let mut line: Vec<Lexeme> =
                lexemes.by_ref().take_while(|lexeme| lexeme.token != Token::Newline).collect();
            if let Some(last) = line.last().filter(|last| last.token == Token::UnclosedComment) {
                let opening = Span { end: last.span.start + 2, ..last.span };
                return Err(Diagnostic::error("this comment is never closed").at(opening));
            }
            let is_active = conditionals.last().is_none_or(|last| last.branch == Branch::Taken);
            match &mut line[..] {
                [] => {}
                [hash] if hash.token == Token::Directive => {}
                [hash, name, rest @ ..] if hash.token == Token::Directive => {
                    self.flush(&mut pending)?;
                    match self.conditional(name, rest, &mut conditionals) {
                        Ok(false) if is_active && name.is("line") => {
                            self.renumber(name, rest, span)?
                        }
                        Ok(false) if is_active => self.directive(name, rest, path)?,
                        Ok(_) => {}
                        Err(fault) => return Err(fault),
                    }
                }
                [first, ..] if is_active => {
                    first.spaced = true;
                    pending.append(&mut line);
                }
                _ => {}
            }
        }
        match conditionals.last() {
            Some(open) => Err(Diagnostic::error("this conditional has no `#endif`").at(open.span)),
            None => self.flush(&mut pending),
        }
    }

    fn flush(&mut self, pending: &mut Vec<Lexeme>) -> Result<(), Diagnostic> {
        self.output.append(&mut self.macros.expand(std::mem::take(pending), self.source)?);
        Ok(())
    }

    /// Carries out a directive of the `#if` family, and tells whether it was one.
    fn conditional(
        &mut self,
        name: &Lexeme,
        rest: &[Lexeme],
        open: &mut Vec<Conditional>,
    ) -> Result<bool, Diagnostic> {
        let misplaced =
            |why: &str| Diagnostic::error(format!("`#{}` {why}", name.text)).at(name.span);
        match &*name.text {
            "if" | "ifdef" | "ifndef" => {
                let is_active = open.last().is_none_or(|last| last.branch == Branch::Taken);
                let branch = if is_active { self.branch(name, rest) } else { Branch::Past };
                open.push(Conditional { span: name.span, branch, has_else: false });
            }
            "elif" | "elifdef" | "elifndef" | "else" => {
                let last = open.last_mut().ok_or_else(|| misplaced("has no `#if`"))?;
                if std::mem::replace(&mut last.has_else, name.is("else")) {
                    return Err(misplaced("comes after `#else`"));
                }
                last.branch = match last.branch {
                    Branch::Awaited => self.branch(name, rest),
                    Branch::Taken | Branch::Past => Branch::Past,
                };
            }
            "endif" => _ = open.pop().ok_or_else(|| misplaced("has no `#if`"))?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn branch(&mut self, name: &Lexeme, rest: &[Lexeme]) -> Branch {
        let holds = match &*name.text {
            "else" => Ok(true),
            "if" | "elif" => {
                condition::holds(name, rest, &mut self.macros, self.source, self.limits)
            }
            test => macros::name_after(name, rest)
                .map(|tested| self.macros.is_defined(&tested.text) != test.ends_with("ndef")),
        };
        match holds.map_err(|fault| self.faults.push(fault)) {
            Ok(true) => Branch::Taken,
            _ => Branch::Awaited,
        }
    }

    fn directive(&mut self, name: &Lexeme, rest: &[Lexeme], path: &Path) -> Result<(), Diagnostic> {
        let message = || format!("#{} {}", name.text, macros::spell(rest));
        let outcome = match &*name.text {
            "include" => return self.include(name, rest, path),
            "define" => self.macros.define(name, rest),
            "undef" => macros::name_after(name, rest).map(|name| self.macros.undefine(&name.text)),
            "pragma" => self.pragma(rest, path),
            "error" => Err(Diagnostic::error(message()).at(name.span)),
            "warning" => Err(Diagnostic::warning(message()).at(name.span)),
            other => Err(Diagnostic::error(format!("the directive `#{other}` is not supported"))
                .at(name.span)
                .suggest(other, ["include", "define", "undef", "ifdef", "ifndef", "endif"])),
        };
        self.faults.extend(outcome.err());
        Ok(())
    }

    fn pragma(&mut self, words: &[Lexeme], path: &Path) -> Result<(), Diagnostic> {
        let Some(kind) = words.first() else { return Ok(()) };
        let operand = || match &words[1..] {
            [open, name, close] if open.is("(") && name.token == Token::String && close.is(")") => {
                Ok(name.text.trim_matches('"'))
            }
            _ => Err(Diagnostic::error(format!("expected `(\"NAME\")` after `{}`", kind.text))
                .at(kind.span)),
        };
        match &*kind.text {
            "once" => drop(self.included_once.insert(path.to_owned())),
            "push_macro" => self.macros.save(operand()?),
            "pop_macro" => self.macros.restore(operand()?),
            "pack" => {
                let message = "`#pragma pack` is ignored: structs keep their padding";
                return Err(Diagnostic::warning(message).at(kind.span));
            }
            _ => {}
        }
        Ok(())
    }

    /// Carries out a `#line` in the file at `whole`.
    fn renumber(&mut self, name: &Lexeme, rest: &[Lexeme], whole: Span) -> Result<(), Diagnostic> {
        let words = self.macros.expand(rest.to_vec(), self.source)?;
        let number = words.first().and_then(|it| it.text.parse::<i32>().ok()).filter(|&it| it > 0);
        let (number, file) = match (number, words.get(1..).unwrap_or_default()) {
            (Some(number), []) => (number, None),
            (Some(number), [file]) if file.text.starts_with('"') && file.token == Token::String => {
                let (bytes, _) =
                    literal::string(&[Word { text: file.text.clone(), span: file.span }])?;
                (number, Some(encoding::from_bytes(&bytes)))
            }
            _ => {
                let message = "expected a positive number, and perhaps a \"file\", after `#line`";
                self.faults.push(Diagnostic::error(message).at(name.span));
                return Ok(());
            }
        };
        let next_line = self.source.line_at(rest.last().unwrap_or(name).span.end).end + 1;
        if next_line < whole.end {
            self.source.renumber(next_line, number as usize, file);
        }
        Ok(())
    }

    fn include(&mut self, name: &Lexeme, rest: &[Lexeme], from: &Path) -> Result<(), Diagnostic> {
        let span = rest.iter().fold(name.span, |span, lexeme| span.to(lexeme.span));
        let written = match rest.first() {
            Some(first) if first.is_word() => {
                macros::spell(&self.macros.expand(rest.to_vec(), self.source)?)
            }
            _ => macros::spell(rest),
        };
        let between = |open, close| written.strip_prefix(open)?.strip_suffix(close);
        if let Some(header) = between('<', '>') {
            return self.standard(header, span);
        }
        let Some(local) = between('"', '"') else {
            return Err(
                Diagnostic::error("expected \"file\" or <header> after `#include`").at(span)
            );
        };
        let path: PathBuf = from.with_file_name("").join(local).components().collect();
        if self.included_once.contains(&path) {
            return Ok(());
        }
        match (self.load)(&path) {
            Ok(bytes) => self.nested(&path, &encoding::decode(&bytes), span),
            Err(_) if library::header(local).is_some() => self.standard(local, span),
            Err(fault) => Err(fault.at(span)),
        }
    }

    fn standard(&mut self, header: &str, span: Span) -> Result<(), Diagnostic> {
        let text =
            library::header(header).ok_or_else(|| library::no_such_header(header).at(span))?;
        let path = library::header_path(header);
        // `NDEBUG` may have changed since `assert` was last defined.
        if self.included_once.insert(path.clone()) || header == "assert.h" {
            self.nested(&path, text, span)?;
        }
        Ok(())
    }

    fn nested(&mut self, path: &Path, text: &str, span: Span) -> Result<(), Diagnostic> {
        /// What an inclusion costs beyond its text, so that tiny files cannot multiply for long.
        const TOKENS_FOR_A_FILE: usize = 100;
        self.depth += 1;
        self.limits.check_nesting(self.depth, "included files", span)?;
        self.macros.spend(TOKENS_FOR_A_FILE, span)?;
        let most = self.limits.file_size.min(1000);
        if (self.source.text().len() + text.len()) as u64 > most << 20 {
            let message = format!("the script and its headers pass the limit of {most} MiB");
            return Err(limits::passed(message, "--max-file-size").at(span));
        }
        let whole = self.source.append(files::display_name(path), text);
        self.file(whole, path)?;
        self.depth -= 1;
        Ok(())
    }
}
