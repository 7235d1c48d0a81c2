//! The parser's view of symbols: from token codes to kinds, and names for messages.

use common::code::Code;
use common::driver::sample_if;
use common::escape;

use super::Frame;
use super::frame::{arrays, digit};
use crate::grammar::{Symbol, Terminal};
use crate::settings::ErrorMessages;

/// With a greater token code, a `switch` takes the place of the table of kinds.
const MOST_TABULATED_CODE: i64 = 20_000;

common::driver! {
    struct Symbols = "drivers/symbols.c" {
        terminal_count, nonterminal_count, rule_count, greatest_code, undefined_code, error_code,
        empty_kind, error_kind, undefined_kind, translation, marks_translations, names_needed, names,
        name_list, translated_kinds, translates,
    }
}

impl Frame<'_> {
    pub(super) fn symbols(&self) -> Code {
        let Self { grammar, settings, .. } = self;
        let mode = settings.error_messages;
        let is_plain = matches!(mode, ErrorMessages::Detailed | ErrorMessages::Custom);
        let translates = is_plain && grammar.terminals.iter().any(|info| info.translatable);
        let is_translated = |symbol: Symbol| {
            let is_marked =
                |token| token <= Terminal::UNDEFINED || grammar.terminals[token].translatable;
            translates && symbol.terminal().is_some_and(is_marked)
        };
        let name = |symbol| {
            let literal = match self.spelling(symbol) {
                alias if is_plain && alias.starts_with('"') => without_trigraphs(alias),
                spelling => escape::c_string(spelling),
            };
            if is_translated(symbol) { format!("N_({literal})") } else { literal }
        };
        let marks: Vec<i64> =
            grammar.symbols().map(|symbol| is_translated(symbol).into()).collect();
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
            names_needed: digit(mode != ErrorMessages::Simple || settings.token_table),
            names: if is_plain { "yymx_names" } else { "yytname" }.into(),
            name_list: Code::new().list(grammar.symbols().map(name)).clone(),
            translated_kinds: if translates {
                arrays([("yytranslated", &marks)])
            } else {
                Code::new()
            },
            translates: sample_if(translates),
        };
        symbols.fill_edited(|driver| self.with_prefixes(driver))
    }

    pub(super) fn greatest_code(&self) -> i64 {
        self.grammar.terminals.ids().map(|token| self.code(token)).max().unwrap_or(0)
    }

    /// Defines `YYMX_KIND`, for the codes from 0 to the `greatest`.
    fn translation(&self, greatest: i64) -> Code {
        let tokens = self.grammar.terminals.ids();
        let mut code = Code::new();
        if self.settings.raw_tokens {
            code.line("#define YYMX_KIND(Code) YY_CAST(int, Code)");
        } else if greatest <= MOST_TABULATED_CODE {
            let mut kinds = vec![Terminal::UNDEFINED.index() as i64; greatest as usize + 1];
            tokens.for_each(|token| kinds[self.code(token) as usize] = token.index() as i64);
            code.c_array("yytranslate", &kinds);
            code.line("#define YYMX_KIND(Code) YY_CAST(int, yytranslate[Code])");
        } else {
            code.line("static int yymx_kind(int yycode)").open("{").line("switch (yycode) {");
            for token in tokens {
                code.line(format!("case {}: return {};", self.code(token), self.kind(token)));
            }
            code.line(format!("default: return {};", self.kind(Terminal::UNDEFINED)));
            code.line("}").close("}").line("#define YYMX_KIND(Code) yymx_kind(Code)");
        }
        code
    }
}

/// A C string literal of the same value, in which no two question marks meet.
fn without_trigraphs(literal: &str) -> String {
    let mut result = String::new();
    for character in literal.chars() {
        if character == '?' && result.ends_with('?') {
            result.push('\\');
        }
        result.push(character);
    }
    result
}
