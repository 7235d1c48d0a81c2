//! The parser's view of symbols: from token codes to kinds, and names for messages.

use common::code::Code;
use common::driver::sample_if;
use common::escape;

use super::Frame;
use super::frame::{arrays, digit};
use crate::grammar::{Symbol, Terminal};
use crate::settings::ErrorMessages;

/// With a greater token code, a `switch` takes the place of the table of kinds.
pub(super) const MOST_TABULATED_CODE: i64 = 20_000;

common::driver! {
    struct Symbols = "drivers/symbols.c" {
        terminal_count, nonterminal_count, rule_count, greatest_code, undefined_code, error_code,
        empty_kind, error_kind, undefined_kind, translation, marks_translations, names_needed, names,
        name_list, translated_kinds, translates,
    }
}

impl Frame<'_> {
    pub(super) fn symbols(&self) -> Code {
        let grammar = self.grammar;
        let translates = self.translates_names();
        let symbols = Symbols {
            terminal_count: grammar.terminals.len().to_string().into(),
            nonterminal_count: grammar.nonterminals.len().to_string().into(),
            rule_count: grammar.rules.len().to_string().into(),
            greatest_code: self.greatest_code().to_string().into(),
            undefined_code: self.code(Terminal::UNDEFINED).to_string().into(),
            error_code: self.code(Terminal::ERROR).to_string().into(),
            empty_kind: self.empty_kind().into(),
            error_kind: self.kind(Terminal::ERROR).into(),
            undefined_kind: self.kind(Terminal::UNDEFINED).into(),
            translation: self.translation(self.greatest_code()),
            marks_translations: sample_if(translates),
            names_needed: digit(self.needs_names()),
            names: if self.has_plain_names() { "yymx_names" } else { "yytname" }.into(),
            name_list: self.name_list(),
            translated_kinds: self.translated_kinds(),
            translates: sample_if(translates),
        };
        symbols.fill_edited(|driver| self.with_prefixes(driver))
    }

    /// Whether the names of the symbols are compiled even without traces.
    pub(super) fn needs_names(&self) -> bool {
        self.settings.error_messages != ErrorMessages::Simple || self.settings.token_table
    }

    /// Whether an alias is its name without the quotes.
    fn has_plain_names(&self) -> bool {
        matches!(self.settings.error_messages, ErrorMessages::Detailed | ErrorMessages::Custom)
    }

    pub(super) fn translates_names(&self) -> bool {
        self.has_plain_names() && self.grammar.terminals.iter().any(|info| info.translatable)
    }

    /// For each symbol, whether its name is translated.
    fn translation_marks(&self) -> impl Iterator<Item = bool> {
        let translates = self.translates_names();
        let is_marked =
            |token| token <= Terminal::UNDEFINED || self.grammar.terminals[token].translatable;
        self.grammar
            .symbols()
            .map(move |symbol| translates && symbol.terminal().is_some_and(is_marked))
    }

    /// Those marks as an array, if any is set.
    pub(super) fn translated_kinds(&self) -> Code {
        let marks: Vec<i64> = self.translation_marks().map(i64::from).collect();
        if self.translates_names() { arrays([("yytranslated", &marks)]) } else { Code::new() }
    }

    /// The name of each symbol, as a string literal.
    pub(super) fn name_list(&self) -> Code {
        let name = |(symbol, is_translated): (Symbol, bool)| {
            let literal = match self.spelling(symbol) {
                alias if self.has_plain_names() && alias.starts_with('"') => {
                    escape::c_literal(alias)
                }
                spelling => escape::c_string(spelling),
            };
            if is_translated { format!("N_({literal})") } else { literal }
        };
        Code::new().list(self.grammar.symbols().zip(self.translation_marks()).map(name)).clone()
    }

    /// The kind of token for each code, from 0 to the greatest.
    pub(super) fn kinds_by_code(&self) -> Vec<i64> {
        let mut kinds = vec![Terminal::UNDEFINED.index() as i64; self.greatest_code() as usize + 1];
        for token in self.grammar.terminals.ids() {
            kinds[self.code(token) as usize] = token.index() as i64;
        }
        kinds
    }

    /// A `switch` that returns the `kind` of the token whose code is `yycode`.
    pub(super) fn kind_switch(&self, kind: impl Fn(Terminal) -> String) -> Code {
        let mut code = Code::from("switch (yycode) {");
        for token in self.grammar.terminals.ids() {
            code.line(format!("case {}: return {};", self.code(token), kind(token)));
        }
        code.line(format!("default: return {};", kind(Terminal::UNDEFINED))).line("}");
        code
    }

    pub(super) fn greatest_code(&self) -> i64 {
        self.grammar.terminals.ids().map(|token| self.code(token)).max().unwrap_or(0)
    }

    /// Defines `YYMX_KIND`, for the codes from 0 to the `greatest`.
    fn translation(&self, greatest: i64) -> Code {
        let mut code = Code::new();
        if self.settings.raw_tokens {
            code.line("#define YYMX_KIND(Code) YY_CAST(int, Code)");
        } else if greatest <= MOST_TABULATED_CODE {
            code.c_array("yytranslate", &self.kinds_by_code());
            code.line("#define YYMX_KIND(Code) YY_CAST(int, yytranslate[Code])");
        } else {
            code.line("static int yymx_kind(int yycode)").open("{");
            code.append(&self.kind_switch(|token| self.kind(token)))
                .close("}")
                .line("#define YYMX_KIND(Code) yymx_kind(Code)");
        }
        code
    }
}
