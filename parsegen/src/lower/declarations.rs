//! Enters what `%token`, `%nterm`, `%type`, the precedence directives and `%start` say.

use std::collections::hash_map;

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::Lowering;
use super::symbols::{Class, END, EntryId, UNDEFINED, with_earlier};
use crate::grammar::{Mention, Origin, Precedence, Tag};
use crate::settings::Unsupported;
use crate::syntax::{DeclarationKind, DeclaredSymbol, NameKind, SymbolDirective, Syntax};

/// Suggestions take time in proportion to the number of names, so only the first faults get one.
const MOST_SUGGESTIONS: usize = 100;

impl Lowering<'_> {
    pub(super) fn declare_symbols(&mut self, syntax: &Syntax) {
        let lists = syntax.declarations.iter().filter_map(|declaration| match &declaration.kind {
            DeclarationKind::Symbols(directive, symbols) => Some((*directive, symbols)),
            _ => None,
        });
        // An alias or a code 0 merges two symbols, so both are settled before all other mentions.
        let all =
            lists.clone().flat_map(|(directive, list)| list.iter().map(move |s| (directive, s)));
        let names_end = |symbol: &&DeclaredSymbol| {
            matches!(symbol.code, Some((0, _)))
                && symbol.name.kind == NameKind::Identifier
                && self.symbols.find(&symbol.name.text).is_none()
        };
        if let Some(symbol) = all.clone().map(|(_, symbol)| symbol).find(names_end) {
            self.symbols.rename_end(&symbol.name);
        }
        for (_, symbol) in all.filter(|&(directive, _)| directive == SymbolDirective::Token) {
            if let Some(alias) = &symbol.alias {
                let id = self.symbols.mention(&symbol.name);
                self.diagnostics.extend(self.symbols.set_alias(id, alias).err());
            }
        }
        let mut level = 0;
        for (directive, symbols) in lists {
            level += u32::from(matches!(directive, SymbolDirective::Precedence(_)));
            for symbol in symbols {
                let outcome = self.declare(directive, level, symbol);
                self.diagnostics.extend(outcome.err());
            }
        }
    }

    fn declare(
        &mut self,
        directive: SymbolDirective,
        level: u32,
        symbol: &DeclaredSymbol,
    ) -> Result<(), Diagnostic> {
        let (id, span) = (self.symbols.mention(&symbol.name), symbol.name.span);
        match directive {
            SymbolDirective::Type => {}
            SymbolDirective::Token => self.declare_as(id, Class::Token, span)?,
            SymbolDirective::Nonterminal => {
                self.declare_as(id, Class::Nonterminal, span)?;
                let code = symbol.code.map(|(_, span)| span);
                if let Some(extra) = code.or(symbol.alias.as_ref().map(|alias| alias.span)) {
                    return Err(
                        Diagnostic::error("only a token can have a code or an alias").at(extra)
                    );
                }
            }
            SymbolDirective::Precedence(associativity) => {
                self.symbols.classify(id, Class::Token, span)?;
                let precedence = Precedence { level, associativity, span };
                if let Some(first) = self.symbols.entries[id].info.precedence.replace(precedence) {
                    return Err(self.declared_twice("precedence", id, span, first.span));
                }
            }
        }
        if let Some(Tag { text, span: tag_span }) = &symbol.tag {
            self.typed = true;
            let tag = Tag { text: text.clone(), span: *tag_span };
            if let Some(first) = self.symbols.entries[id].info.value.tag.replace(tag) {
                return Err(self.declared_twice("type", id, span, first.span));
            }
        }
        symbol.code.map_or(Ok(()), |(code, span)| self.set_code(id, code, span))
    }

    fn declare_as(&mut self, id: EntryId, class: Class, span: Span) -> Result<(), Diagnostic> {
        self.symbols.classify(id, class, span)?;
        let first = *self.symbols.entries[id].declaration.get_or_insert(span);
        if first != span {
            let warning =
                Diagnostic::warning(format!("symbol {} redeclared", self.symbols.name(id)));
            self.warn("other", warning.at(span).label(first, "first declared here"));
        }
        Ok(())
    }

    pub(super) fn declared_twice(
        &self,
        what: &str,
        id: EntryId,
        span: Span,
        first: Span,
    ) -> Diagnostic {
        Diagnostic::error(format!("the {what} of {} is declared twice", self.symbols.name(id)))
            .at(span)
            .label(first, "first declared here")
    }

    fn set_code(&mut self, id: EntryId, code: u32, span: Span) -> Result<(), Diagnostic> {
        let info = &mut self.symbols.entries[id].info;
        let message = match *info.code.get_or_insert(code) {
            known if known != code => format!("{} already has the code {known}", info.name),
            _ if code >= i32::MAX.unsigned_abs() => {
                format!("the code of {} is too large", info.name)
            }
            _ => return Ok(()),
        };
        Err(Diagnostic::error(message).at(span))
    }

    /// The symbol of `%start`, if there is one.
    pub(super) fn start(&mut self, syntax: &Syntax) -> Option<Mention> {
        let mut names =
            syntax.declarations.iter().flat_map(|declaration| match &declaration.kind {
                DeclarationKind::Start(names) => names.as_slice(),
                _ => &[],
            });
        let first = names.next()?;
        let id = self.symbols.mention(first);
        self.symbols.entries[id].first_use.get_or_insert(first.span);
        if self.symbols.entries[id].is(Class::Token) {
            let message = format!("the start symbol {} is a token", first.text);
            self.diagnostics.push(Diagnostic::error(message).at(first.span));
        }
        if let Some(other) = names.find(|name| name.text != first.text) {
            let what = "several start symbols".to_owned();
            self.settings.unsupported.push(Unsupported { what, span: Some(other.span) });
        }
        Some(Mention::new(&first.text, first.span))
    }

    /// Reports the names that are neither tokens nor nonterminals, and those that POSIX lacks.
    pub(super) fn check_names(&mut self) {
        let entries = &self.symbols.entries;
        let known = entries.iter().filter(|one| one.class.is_some() && one.origin == Origin::Named);
        let undefined = entries.iter().filter(|entry| entry.class.is_none());
        for (count, entry) in undefined.enumerate() {
            let name = &entry.info.name;
            let message =
                format!("symbol {name} is used, but is not defined as a token and has no rules");
            let mut fault = match entry.first_use {
                Some(span) => Diagnostic::error(message).at(span),
                None => Diagnostic::warning(message).at(entry.place()).category("other"),
            };
            if count < MOST_SUGGESTIONS {
                fault = fault.suggest(name, known.clone().map(|one| one.info.name.as_str()));
            }
            if fault.helps.is_empty() && !name.contains(char::is_lowercase) {
                fault = fault.help(format!("if it is a token, declare it: `%token {name}`"));
            }
            self.diagnostics.push(fault);
        }
        for entry in entries {
            let name = &entry.info.name;
            let (category, message) = match name.as_bytes()[0] {
                b'"' => ("dangling-alias", format!("string literal {name} is no token's alias")),
                b'\'' => continue,
                _ if name.contains('-') => {
                    ("yacc", format!("POSIX Yacc forbids dashes in symbol names: {name}"))
                }
                _ => continue,
            };
            self.diagnostics
                .push(Diagnostic::warning(message).at(entry.place()).category(category));
        }
    }

    /// Reports tokens that share a code, or that have one which `api.token.raw` would replace.
    pub(super) fn check_codes(&mut self) {
        let mut owners = FxHashMap::default();
        for (id, entry) in self.symbols.entries.entries() {
            let (name, Some(code)) = (&entry.info.name, entry.info.code) else { continue };
            if self.settings.raw_tokens && entry.info.character.is_some() {
                let fault =
                    Diagnostic::error("character literals cannot be used with api.token.raw");
                self.diagnostics.push(fault.at(entry.place()).help("give the token a name"));
            }
            match owners.entry(code) {
                hash_map::Entry::Vacant(vacant) => drop(vacant.insert(id)),
                hash_map::Entry::Occupied(owner) => {
                    let owner = &self.symbols.entries[*owner.get()];
                    let message = format!("{name} and {} share the code {code}", owner.info.name);
                    let fault = Diagnostic::error(message).at(entry.place());
                    self.diagnostics.push(with_earlier(fault, owner.place(), "the other token"));
                }
            }
        }
    }

    /// Whether `<*>` and `<>` reach the symbol: it must be the user's, and have a value.
    pub(super) fn takes_default_handlers(&self, id: EntryId) -> bool {
        let name = self.symbols.name(id);
        !name.starts_with('$') && (id == END || id > UNDEFINED)
    }
}
