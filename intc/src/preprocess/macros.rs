//! Defines and expands macros (C17 6.10.3).
//!
//! The replacement of a macro is pushed back onto the input, above a marker that ends it. Until
//! the marker is read the macro is active, and its name is inert for good. With `#define a a b`,
//! the input `a` becomes `a b ⊣`; that `a` is read before the marker, and stays.

use std::rc::Rc;

use common::diagnostic::Diagnostic;
use common::escape;
use common::source::{Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::library;
use crate::limits::{self, Limits};
use crate::syntax::ast::Text;
use crate::syntax::{self, Lexeme, Token};

/// How many tokens macros may handle for each MiB that `--max-file-size` allows.
const TOKENS_FOR_A_MIB: u64 = 1 << 16;
const REST: &str = "__VA_ARGS__";

pub struct Macros<'a> {
    definitions: FxHashMap<Text, Rc<Macro>>,
    active: FxHashSet<Text>,
    /// For each name, the definitions that `#pragma push_macro` has saved.
    saved: FxHashMap<Text, Vec<Option<Rc<Macro>>>>,
    limits: &'a Limits,
    spent: u64,
    depth: usize,
}

struct Macro {
    /// The number of each parameter. A variadic macro has `__VA_ARGS__` as its last.
    parameters: Option<FxHashMap<Text, usize>>,
    body: Vec<Lexeme>,
}

enum Input {
    Lexeme(Lexeme),
    EndOf(Text),
}

impl<'a> Macros<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        let (definitions, active, saved) = Default::default();
        Self { definitions, active, saved, limits, spent: 0, depth: 0 }
    }

    /// Replaces every macro in `lexemes`. What a macro's body adds is placed at the macro's use.
    pub fn expand(
        &mut self,
        lexemes: Vec<Lexeme>,
        source: &Source,
    ) -> Result<Vec<Lexeme>, Diagnostic> {
        let mut input: Vec<Input> = lexemes.into_iter().rev().map(Input::Lexeme).collect();
        let mut output = Vec::new();
        while let Some(mut name) = self.next(&mut input) {
            let Some(definition) =
                self.definitions.get(&name.text).filter(|_| !name.inert).cloned()
            else {
                output.push(built_in(name, source));
                continue;
            };
            let mut arguments = Vec::new();
            if let Some(parameters) = &definition.parameters {
                let next = self.next(&mut input);
                if !next.as_ref().is_some_and(|next| next.is("(")) {
                    input.extend(next.map(Input::Lexeme));
                    output.push(name);
                    continue;
                }
                arguments = self.arguments(&mut name, parameters, &mut input)?;
            }
            let mut replacement = self.substitute(&definition, &arguments, name.span, source)?;
            if let Some(first) = replacement.first_mut() {
                first.spaced = name.spaced;
            }
            self.active.insert(name.text.clone());
            input.push(Input::EndOf(name.text));
            input.extend(replacement.into_iter().rev().map(Input::Lexeme));
        }
        Ok(output)
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
            || ["__LINE__", "__FILE__", "__DATE__", "__TIME__"].contains(&name)
    }

    pub fn undefine(&mut self, name: &str) {
        self.definitions.remove(name);
    }

    pub fn save(&mut self, name: &str) {
        self.saved.entry(name.into()).or_default().push(self.definitions.get(name).cloned());
    }

    pub fn restore(&mut self, name: &str) {
        match self.saved.get_mut(name).and_then(Vec::pop) {
            Some(Some(definition)) => drop(self.definitions.insert(name.into(), definition)),
            Some(None) => self.undefine(name),
            None => {}
        }
    }

    /// Reads what follows `#define`.
    pub fn define(&mut self, directive: &Lexeme, rest: &[Lexeme]) -> Result<(), Diagnostic> {
        let name = name_after(directive, rest)?;
        let (parameters, body) = match &rest[1..] {
            [open, after @ ..] if open.is("(") && !open.spaced => {
                let close = after.iter().position(|lexeme| lexeme.is(")"));
                let close = close.ok_or_else(|| fault("this `(` is never closed", open.span))?;
                (Some(parameters(&after[..close], open.span)?), &after[close + 1..])
            }
            body => (None, body),
        };
        let mut ends = body.first().into_iter().chain(body.last());
        if let Some(paste) = ends.find(|end| end.token == Token::Paste) {
            return Err(fault("`##` needs a token on each side", paste.span));
        }
        self.definitions
            .insert(name.text.clone(), Rc::new(Macro { parameters, body: body.into() }));
        Ok(())
    }

    /// Counts work, so that a few lines cannot expand without end.
    pub fn spend(&mut self, tokens: usize, span: Span) -> Result<(), Diagnostic> {
        let most = self.limits.file_size.saturating_mul(TOKENS_FOR_A_MIB);
        self.spent += tokens as u64;
        if self.spent <= most {
            return Ok(());
        }
        let message = format!("macros and headers expand past the limit of {most} tokens");
        Err(limits::passed(message, "--max-file-size").at(span))
    }

    fn next(&mut self, input: &mut Vec<Input>) -> Option<Lexeme> {
        loop {
            match input.pop()? {
                Input::EndOf(name) => drop(self.active.remove(&name)),
                Input::Lexeme(mut lexeme) => {
                    lexeme.inert |= self.active.contains(&lexeme.text);
                    return Some(lexeme);
                }
            }
        }
    }

    /// Reads from after `(` to the matching `)`, and stretches the span of `name` to there.
    fn arguments(
        &mut self,
        name: &mut Lexeme,
        parameters: &FxHashMap<Text, usize>,
        input: &mut Vec<Input>,
    ) -> Result<Vec<Vec<Lexeme>>, Diagnostic> {
        let (wanted, is_variadic) = (parameters.len(), parameters.contains_key(REST));
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let Some(lexeme) = self.next(input) else {
                return Err(fault(format!("the call of `{}` has no `)`", name.text), name.span));
            };
            self.spend(1, name.span)?;
            match &*lexeme.text {
                ")" if depth == 0 => break name.span = name.span.to(lexeme.span),
                "," if depth == 0 && !(is_variadic && arguments.len() + 1 == wanted) => {
                    arguments.push(std::mem::take(&mut current));
                    continue;
                }
                "(" => depth += 1,
                ")" => depth -= 1,
                _ => {}
            }
            self.limits.check_nesting(depth, "brackets", lexeme.span)?;
            current.push(lexeme);
        }
        if wanted > 0 || !current.is_empty() || !arguments.is_empty() {
            arguments.push(current);
        }
        if is_variadic && arguments.len() + 1 == wanted {
            arguments.push(Vec::new());
        }
        if arguments.len() != wanted {
            let message = crate::words::wrong_count(&name.text, wanted, arguments.len());
            return Err(fault(format!("the macro {message}"), name.span));
        }
        Ok(arguments)
    }

    /// The body of a macro, with its parameters replaced and `#` and `##` applied.
    fn substitute(
        &mut self,
        definition: &Macro,
        arguments: &[Vec<Lexeme>],
        span: Span,
        source: &Source,
    ) -> Result<Vec<Lexeme>, Diagnostic> {
        let argument =
            |lexeme: &Lexeme| Some(&arguments[*definition.parameters.as_ref()?.get(&lexeme.text)?]);
        let mut output: Vec<Lexeme> = Vec::new();
        let mut body = definition.body.iter().peekable();
        // Whether `##` came last, and whether its left operand has a token.
        let (mut pastes, mut has_left) = (false, false);
        while let Some(lexeme) = body.next() {
            if lexeme.token == Token::Paste {
                pastes = true;
                continue;
            }
            let next = body.peek().copied();
            let is_pasted = pastes || next.is_some_and(|next| next.token == Token::Paste);
            let mut piece = match (argument(lexeme), next.and_then(argument)) {
                (_, Some(quoted)) if lexeme.token == Token::Directive => {
                    body.next();
                    let text = escape::c_string(&spell(quoted)).into();
                    vec![Lexeme { token: Token::String, text, span, ..lexeme.clone() }]
                }
                (Some(written), _) if is_pasted => written.clone(),
                (Some(written), _) => self.expand_argument(written, span, source)?,
                (None, _) => vec![Lexeme { span, ..lexeme.clone() }],
            };
            if let Some(first) = piece.first_mut() {
                first.spaced = lexeme.spaced;
            }
            let is_empty = piece.is_empty();
            if pastes && has_left {
                if lexeme.is(REST) && output.last().is_some_and(|last| last.is(",")) {
                    // As in gcc, `, ## __VA_ARGS__` drops the comma when nothing follows it.
                    output.pop_if(|_| is_empty);
                } else if let Some(left) = output.pop_if(|_| !is_empty) {
                    piece[0] = paste(&left, &piece[0], span)?;
                }
            }
            let weight = piece.iter().map(|lexeme| 1 + lexeme.text.len() / 16).sum::<usize>();
            self.spend(weight.max(1), span)?;
            has_left = !is_empty || (pastes && has_left);
            pastes = false;
            output.append(&mut piece);
        }
        Ok(output)
    }

    fn expand_argument(
        &mut self,
        argument: &[Lexeme],
        span: Span,
        source: &Source,
    ) -> Result<Vec<Lexeme>, Diagnostic> {
        self.limits.check_nesting(self.depth + 1, "macro calls", span)?;
        self.spend(argument.len(), span)?;
        self.depth += 1;
        let expanded = self.expand(argument.to_vec(), source);
        self.depth -= 1;
        expanded
    }
}

fn parameters(list: &[Lexeme], open: Span) -> Result<FxHashMap<Text, usize>, Diagnostic> {
    let mut parameters = FxHashMap::default();
    for parameter in list.split(|lexeme| lexeme.is(",")).filter(|_| !list.is_empty()) {
        let name = match parameter {
            [name] if name.is_word() => name.text.clone(),
            [dots] if dots.token == Token::Ellipsis => REST.into(),
            _ => return Err(fault("expected the names of the macro's parameters", open)),
        };
        if parameters.contains_key(REST) || parameters.insert(name, parameters.len()).is_some() {
            return Err(fault("this parameter is repeated or follows `...`", parameter[0].span));
        }
    }
    Ok(parameters)
}

fn paste(left: &Lexeme, right: &Lexeme, span: Span) -> Result<Lexeme, Diagnostic> {
    let text = format!("{}{}", left.text, right.text);
    match syntax::scan(&text, 0).next() {
        Some(joined) if joined.is(&text) => Ok(Lexeme { span, spaced: left.spaced, ..joined }),
        _ => Err(fault(format!("`##` makes `{text}`, which is not one token"), span)),
    }
}

fn built_in(lexeme: Lexeme, source: &Source) -> Lexeme {
    let place = || source.file_and_line(lexeme.span.start);
    let (token, text) = match &*lexeme.text {
        "__LINE__" => (Token::Number, place().1.to_string()),
        "__FILE__" => (Token::String, escape::c_string(place().0)),
        "__DATE__" => (Token::String, library::start_time("\"%b %e %Y\"")),
        "__TIME__" => (Token::String, library::start_time("\"%T\"")),
        _ => return lexeme,
    };
    Lexeme { token, text: text.into(), ..lexeme }
}

/// The name that must follow `directive`.
pub fn name_after<'a>(directive: &Lexeme, rest: &'a [Lexeme]) -> Result<&'a Lexeme, Diagnostic> {
    rest.first().filter(|name| name.is_word()).ok_or_else(|| {
        fault(format!("expected the name of a macro after `{}`", directive.text), directive.span)
    })
}

/// The text of some tokens, with one space wherever there was any.
pub fn spell(lexemes: &[Lexeme]) -> String {
    let pieces =
        lexemes.iter().flat_map(|lexeme| [if lexeme.spaced { " " } else { "" }, &lexeme.text]);
    pieces.skip(1).collect()
}

fn fault(message: impl Into<String>, span: Span) -> Diagnostic {
    Diagnostic::error(message).at(span)
}
