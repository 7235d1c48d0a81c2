//! Checks the table of symbols once it is complete: undefined names, shared codes, and names that
//! are taken.

use std::collections::hash_map;

use common::choice::Language;
use common::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::Resolver;
use super::symbols::{Class, Entry, with_earlier};

/// The macros without parameters that every scanner of flex's kind defines.
const SCANNER_MACROS: [&str; 6] = ["BEGIN", "ECHO", "INITIAL", "REJECT", "YYSTATE", "YY_START"];
/// Names from the headers that parsers and scanners include, which would suit a token.
const LIBRARY_NAMES: [&str; 16] = [
    "BUFSIZ",
    "CHAR_BIT",
    "EDOM",
    "EOF",
    "ERANGE",
    "EXIT_FAILURE",
    "EXIT_SUCCESS",
    "FILE",
    "NULL",
    "SEEK_CUR",
    "SEEK_END",
    "SEEK_SET",
    "errno",
    "stderr",
    "stdin",
    "stdout",
];

impl Resolver<'_> {
    pub(super) fn check_names(&mut self) {
        // Even a broken declaration hides only the names that are written in it.
        let was_muted = std::mem::take(&mut self.is_muted);
        self.undefined_names().into_iter().for_each(|diagnostic| self.report(diagnostic));
        self.is_muted = was_muted;
        let mut found = Vec::new();
        for entry in &self.result.symbols.entries {
            found.extend(posix_or_alias_warning(entry));
            found.extend(self.taken_name(entry));
        }
        for &(id, span) in &self.named_by_type {
            if self.result.symbols.entries[id].is(Class::Token) {
                let warning = Diagnostic::warning("POSIX Yacc allows %type only for nonterminals");
                found.push(warning.at(span).category("yacc"));
            }
        }
        found.extend(self.faulty_codes());
        for (id, template) in self.result.templates.entries() {
            if !self.called.contains(&id) {
                let message = format!("the rule {} is never used", template.name.text);
                found.push(Diagnostic::warning(message).at(template.name.span).category("other"));
            }
        }
        found.into_iter().for_each(|diagnostic| self.report(diagnostic));
    }

    /// The names that are neither tokens nor nonterminals.
    fn undefined_names(&mut self) -> Vec<Diagnostic> {
        let entries = &self.result.symbols.entries;
        let known = entries.iter().filter(|entry| entry.class.is_some());
        let mut found = Vec::new();
        for entry in entries.iter().filter(|entry| entry.class.is_none()) {
            let name = entry.info.name.as_str();
            if self.may_be_hidden(name) {
                continue;
            }
            let message =
                format!("symbol {name} is used, but is not defined as a token and has no rules");
            let span = entry.first_use.unwrap_or(entry.place());
            let fault = match entry.first_use {
                Some(_) => Diagnostic::error(message).at(span),
                None => Diagnostic::warning(message).at(span).category("other"),
            };
            let candidates = known.clone().map(|one| one.info.name.as_str());
            let mut fault = if self.templates_by_name.contains_key(name) {
                fault.help(format!("the rule of this name has parameters: write `{name}(...)`"))
            } else {
                self.diagnostics.suggest(fault, span, name, candidates)
            };
            if fault.helps.is_empty() && !name.contains(char::is_lowercase) {
                fault = fault.help(format!("if it is a token, declare it: `%token {name}`"));
            }
            found.push(fault);
        }
        found
    }

    /// Warns of a token whose name in C already means something else.
    fn taken_name(&self, entry: &Entry) -> Option<Diagnostic> {
        let name = entry.info.name.as_str();
        let is_c_name = self.settings.language == Language::C
            && self.settings.class.is_none()
            && self.settings.unsupported.is_empty()
            && self.settings.token_prefix.is_empty();
        let (owner, consequence) = match name {
            _ if !is_c_name || !entry.is(Class::Token) => return None,
            _ if SCANNER_MACROS.contains(&name) => (
                "a macro of the scanner",
                format!("in a .l file, `return {name};` means the macro"),
            ),
            _ if LIBRARY_NAMES.contains(&name) => {
                ("a name of the C library", "code that includes both cannot tell them apart".into())
            }
            _ => return None,
        };
        let warning = Diagnostic::warning(format!("the token {name} is also {owner}"))
            .label(entry.place(), consequence)
            .help("rename it, or declare `%define api.token.prefix {TOKEN_}`");
        Some(warning.category("other").extra())
    }

    /// The tokens that share a code, or that have one which `api.token.raw` would replace.
    fn faulty_codes(&self) -> Vec<Diagnostic> {
        let (mut owners, mut found) = (FxHashMap::default(), Vec::new());
        for entry in &self.result.symbols.entries {
            let (name, Some(code)) = (&entry.info.name, entry.info.code) else { continue };
            if self.settings.raw_tokens && entry.info.character.is_some() {
                let fault =
                    Diagnostic::error("character literals cannot be used with api.token.raw");
                found.push(fault.at(entry.place()).help("give the token a name"));
            }
            match owners.entry(code) {
                hash_map::Entry::Vacant(vacant) => drop(vacant.insert(entry)),
                hash_map::Entry::Occupied(owner) => {
                    let owner = owner.get();
                    let message = format!("{name} and {} share the code {code}", owner.info.name);
                    let fault = Diagnostic::error(message).at(entry.place());
                    found.push(with_earlier(fault, owner.place(), "the other token"));
                }
            }
        }
        found
    }
}

fn posix_or_alias_warning(entry: &Entry) -> Option<Diagnostic> {
    let name = &entry.info.name;
    let (category, message) = match name.as_bytes()[0] {
        b'"' => ("dangling-alias", format!("string literal {name} is no token's alias")),
        b'\'' => return None,
        _ if name.contains('-') => {
            ("yacc", format!("POSIX Yacc forbids dashes in symbol names: {name}"))
        }
        _ => return None,
    };
    Some(Diagnostic::warning(message).at(entry.place()).category(category))
}
