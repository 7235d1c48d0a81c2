//! Enters what `%token`, `%nterm`, `%type`, the precedence directives, `%destructor`, `%printer` and
//! `%start` say.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::Resolver;
use super::symbols::{Class, EntryId};
use crate::grammar::{Mention, Pattern, Precedence, Tag};
use crate::syntax::{
    DeclarationKind, DeclaredSymbol, Handled, NameKind, SymbolDirective, SymbolName, Word,
};

impl Resolver<'_> {
    pub(super) fn declare_symbols(&mut self) {
        let syntax = self.syntax;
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
                && self.result.symbols.find(&symbol.name.text).is_none()
        };
        if let Some(symbol) = all.clone().map(|(_, symbol)| symbol).find(names_end) {
            self.result.symbols.rename_end(&symbol.name);
        }
        for (_, symbol) in all.filter(|&(directive, _)| directive == SymbolDirective::Token) {
            if let Some(alias) = &symbol.alias {
                let id = self.result.symbols.mention(&symbol.name);
                let outcome = self.result.symbols.set_alias(id, alias);
                self.report_failure(outcome);
            }
        }
        let mut level = 0;
        for (directive, symbols) in lists {
            level += u32::from(matches!(directive, SymbolDirective::Precedence(_)));
            for symbol in symbols {
                let outcome = self.declare(directive, level, symbol);
                self.report_failure(outcome);
            }
        }
    }

    fn declare(
        &mut self,
        directive: SymbolDirective,
        level: u32,
        symbol: &DeclaredSymbol,
    ) -> Result<(), Diagnostic> {
        let (id, span) = (self.result.symbols.mention(&symbol.name), symbol.name.span);
        match directive {
            SymbolDirective::Type => self.named_by_type.push((id, span)),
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
                self.result.symbols.classify(id, Class::Token, span)?;
                let precedence = Precedence { level, associativity, span };
                if let Some(first) =
                    self.result.symbols.entries[id].info.precedence.replace(precedence)
                {
                    return Err(self.declared_twice("precedence", id, span, first.span));
                }
            }
        }
        if let Some(tag) = &symbol.tag {
            self.set_type(id, tag, span)?;
        }
        if let Some(pattern) = &symbol.pattern {
            self.set_pattern(id, pattern)?;
        }
        symbol.code.map_or(Ok(()), |(code, span)| self.set_code(id, code, span))
    }

    fn declare_as(&mut self, id: EntryId, class: Class, span: Span) -> Result<(), Diagnostic> {
        self.result.symbols.classify(id, class, span)?;
        let first = *self.result.symbols.entries[id].declaration.get_or_insert(span);
        if first != span {
            let warning =
                Diagnostic::warning(format!("symbol {} redeclared", self.result.symbols.name(id)));
            self.warn("other", warning.at(span).label(first, "first declared here"));
        }
        Ok(())
    }

    /// Gives the symbol `id`, which is written at `span`, its type.
    pub(super) fn set_type(
        &mut self,
        id: EntryId,
        tag: &Tag,
        span: Span,
    ) -> Result<(), Diagnostic> {
        self.result.has_types = true;
        match self.result.symbols.entries[id].info.value.tag.replace(tag.clone()) {
            Some(first) => Err(self.declared_twice("type", id, span, first.span)),
            None => Ok(()),
        }
    }

    pub(super) fn declared_twice(
        &self,
        what: &str,
        id: EntryId,
        span: Span,
        first: Span,
    ) -> Diagnostic {
        Diagnostic::error(format!(
            "the {what} of {} is declared twice",
            self.result.symbols.name(id)
        ))
        .at(span)
        .label(first, "first declared here")
    }

    fn set_pattern(&mut self, id: EntryId, Word { text, span }: &Word) -> Result<(), Diagnostic> {
        let pattern = Pattern { text: text.trim().to_owned(), span: *span };
        let entries = &mut self.result.symbols.entries;
        // One missing directive is one error, however many patterns there are.
        if self.settings.token_type.is_none() && entries.iter().all(|it| it.info.pattern.is_none())
        {
            entries[id].info.pattern = Some(pattern);
            return Err(Diagnostic::error("a pattern needs a type of tokens to match")
                .at(*span)
                .help("in a Rust grammar, name yours with `%define api.token.type {Type}`"));
        }
        match entries[id].info.pattern.replace(pattern) {
            Some(first) => Err(self.declared_twice("pattern", id, *span, first.span)),
            None => Ok(()),
        }
    }

    fn set_code(&mut self, id: EntryId, code: u32, span: Span) -> Result<(), Diagnostic> {
        let info = &mut self.result.symbols.entries[id].info;
        let message = match *info.code.get_or_insert(code) {
            known if known != code => format!("{} already has the code {known}", info.name),
            _ if code >= i32::MAX.unsigned_abs() => {
                format!("the code of {} is too large", info.name)
            }
            _ => return Ok(()),
        };
        Err(Diagnostic::error(message).at(span))
    }

    /// Gives symbols the handlers that name them, and collects those of types.
    pub(super) fn declare_handlers(&mut self) {
        for declaration in &self.syntax.declarations {
            let DeclarationKind::Handler(handler, code, targets) = &declaration.kind else {
                continue;
            };
            let (action, directive) = (self.action(*code, None), handler.directive());
            for target in targets {
                let fault = match target {
                    Handled::Symbol(name) => {
                        let id = self.result.symbols.mention(name);
                        let own = handler.of(&mut self.result.symbols.entries[id].info.value);
                        let first = own.replace(action.clone());
                        first.map(|first| self.declared_twice(directive, id, name.span, first.span))
                    }
                    Handled::Type(Tag { text, span }) => {
                        let by_type = &mut self.result.type_handlers;
                        let first =
                            by_type.insert((*handler, text.clone()), (*span, action.clone()));
                        let message = format!("the {directive} of <{text}> is declared twice");
                        first.map(|(first, _)| {
                            Diagnostic::error(message).at(*span).label(first, "first declared here")
                        })
                    }
                };
                fault.into_iter().for_each(|fault| self.report(fault));
            }
        }
    }

    /// The start symbols are those of `%start`, or else the first left side.
    pub(super) fn choose_starts(&mut self) {
        let syntax = self.syntax;
        let names = syntax.declarations.iter().flat_map(|declaration| match &declaration.kind {
            DeclarationKind::Start(names) => names.as_slice(),
            _ => &[],
        });
        // Bison lets a token be one of several.
        let takes_tokens = self.settings.language != Language::Rust && names.clone().count() > 1;
        // By their spelling in the names of functions.
        let mut earlier: FxHashMap<String, &SymbolName> = FxHashMap::default();
        for name in names {
            let id = self.result.symbols.mention(name);
            self.result.symbols.entries[id].first_use.get_or_insert(name.span);
            let is_allowed = takes_tokens && name.kind == NameKind::Identifier;
            if self.result.symbols.entries[id].is(Class::Token) && !is_allowed {
                let message = format!("the start symbol {} is a token", name.text);
                self.report(Diagnostic::error(message).at(name.span));
            }
            let Some(first) = earlier.insert(name.text.replace(['.', '-'], "_"), name) else {
                self.result.starts.push(Mention::new(&name.text, name.span));
                continue;
            };
            let fault = if first.text == name.text {
                Diagnostic::warning(format!("{} is a start symbol already", name.text))
                    .category("other")
            } else {
                Diagnostic::error(format!(
                    "the start symbols {} and {} would give their functions one name",
                    first.text, name.text
                ))
            };
            self.report(fault.at(name.span).label(first.span, "declared here"));
        }
        if earlier.is_empty() {
            let first_left = syntax.groups.first().map(|group| &group.left);
            self.result.starts.extend(first_left.map(|left| Mention::new(&left.text, left.span)));
        }
    }
}
