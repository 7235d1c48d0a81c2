//! The parser's view of symbols: from token codes to kinds, names for messages, and the code that
//! destroys and prints values.

use common::code::Code;
use common::driver::Holes;
use common::escape;

use super::Frame;
use super::frame::digit;
use crate::grammar::{Symbol, Terminal};
use crate::settings::ErrorMessages;

/// With a greater token code, a `switch` takes the place of the table of kinds.
const MOST_TABULATED_CODE: i64 = 20_000;

impl Frame<'_> {
    pub(super) fn fill_symbols(&self, holes: &mut Holes) {
        let grammar = self.grammar;
        let greatest = self.greatest_code();
        holes.set("names", self.symbol_names(holes));
        holes
            .set("terminal_count", grammar.terminals.len().to_string())
            .set("nonterminal_count", grammar.nonterminals.len().to_string())
            .set("rule_count", grammar.rules.len().to_string())
            .set("greatest_code", greatest.to_string())
            .set("undefined_code", self.code(Terminal::UNDEFINED).to_string())
            .set("error_code", self.code(Terminal::ERROR).to_string())
            .set("translation", self.translation(greatest))
            .set("destructors", self.symbol_cases(|value| value.destructor.as_ref()))
            .set("printers", self.symbol_cases(|value| value.printer.as_ref()));
        holes.set("symbols", holes.fill(include_str!("drivers/symbols.c")));
        holes.set("trace", holes.fill(include_str!("drivers/trace.c")));
        holes.set("destruction", holes.fill(include_str!("drivers/destructors.c")));
    }

    pub(super) fn greatest_code(&self) -> i64 {
        self.grammar.terminals.ids().map(|token| self.code(token)).max().unwrap_or(0)
    }

    /// Defines `YYP_KIND`, for the codes from 0 to the `greatest`.
    fn translation(&self, greatest: i64) -> Code {
        let tokens = self.grammar.terminals.ids();
        let mut code = Code::new();
        if self.settings.raw_tokens {
            code.line("#define YYP_KIND(Code) YY_CAST(int, Code)");
        } else if greatest <= MOST_TABULATED_CODE {
            let mut kinds = vec![Terminal::UNDEFINED.index() as i64; greatest as usize + 1];
            tokens.for_each(|token| kinds[self.code(token) as usize] = token.index() as i64);
            code.c_array("yytranslate", &kinds);
            code.line("#define YYP_KIND(Code) YY_CAST(int, yytranslate[Code])");
        } else {
            code.line("static int yyp_kind(int yycode)").open("{").line("switch (yycode) {");
            for token in tokens {
                code.line(format!("case {}: return {};", self.code(token), self.kind(token)));
            }
            code.line(format!("default: return {};", self.kind(Terminal::UNDEFINED)));
            code.line("}").close("}").line("#define YYP_KIND(Code) yyp_kind(Code)");
        }
        code
    }

    /// Defines `yysymbol_name`.
    fn symbol_names(&self, holes: &Holes) -> Code {
        let mut holes = holes.clone();
        let mode = self.settings.error_messages;
        if let ErrorMessages::Detailed | ErrorMessages::Custom = mode {
            return self.plain_names(holes);
        }
        let names = self.grammar.symbols().map(|symbol| escape::c_string(self.spelling(symbol)));
        holes.set("name_list", Code::new().list(names).clone()).set(
            "names_needed",
            digit(mode == ErrorMessages::Verbose || self.settings.token_table),
        );
        holes.fill(include_str!("drivers/spelled_names.c"))
    }

    /// Names without the quotes of an alias, and marked for gettext where the grammar says so.
    fn plain_names(&self, mut holes: Holes) -> Code {
        let terminals = &self.grammar.terminals;
        let translates = terminals.iter().any(|info| info.translatable);
        let is_translated = |symbol: Symbol| {
            let is_marked = |token| token <= Terminal::UNDEFINED || terminals[token].translatable;
            translates && symbol.terminal().is_some_and(is_marked)
        };
        let names = self.grammar.symbols().map(|symbol| {
            let spelling = self.spelling(symbol);
            let literal = match spelling.starts_with('"') {
                true => without_trigraphs(spelling),
                false => escape::c_string(spelling),
            };
            if is_translated(symbol) { format!("N_({literal})") } else { literal }
        });
        holes.set("name_list", Code::new().list(names).clone());
        if !translates {
            return holes.fill(include_str!("drivers/plain_names.c"));
        }
        let marks: Vec<i64> = self.grammar.symbols().map(|it| is_translated(it).into()).collect();
        holes.set("translated", Code::new().c_array("yytranslated", &marks).clone());
        holes.fill(include_str!("drivers/translated_names.c"))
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
