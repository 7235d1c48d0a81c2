//! What things are called in C: prefixes, and the identifiers of tokens and symbols.

use common::code::Code;

use super::Frame;
use crate::grammar::{Nonterminal, Symbol, Terminal};
use crate::settings::{Purity, PushPull};

impl Frame<'_> {
    /// A driver's text with the grammar's prefixes in place of those of `drivers/sample.h`.
    pub(super) fn with_prefixes(&self, driver: &str) -> String {
        let macro_prefix = self.macro_prefix();
        let prefixes = [
            ("API_", &*macro_prefix),
            ("api_", self.type_prefix()),
            ("extern_", self.name_prefix()),
        ];
        let mut text = String::new();
        for word in driver.split_inclusive(|it: char| !it.is_ascii_alphanumeric() && it != '_') {
            let renamed =
                prefixes.iter().find_map(|&(old, new)| Some([new, word.strip_prefix(old)?]));
            text.extend(renamed.unwrap_or(["", word]));
        }
        text
    }

    /// What replaces `yy` in the names of types.
    pub(super) fn type_prefix(&self) -> &str {
        self.settings.api_prefix.as_deref().unwrap_or("yy")
    }

    /// What replaces `YY`.
    pub(super) fn macro_prefix(&self) -> String {
        self.type_prefix().to_ascii_uppercase()
    }

    /// What replaces `yy` in the names of functions and variables.
    pub(super) fn name_prefix(&self) -> &str {
        self.settings.name_prefix.as_deref().unwrap_or(self.type_prefix())
    }

    fn symbol_prefix(&self) -> &str {
        self.settings.symbol_prefix.as_deref().unwrap_or("YYSYMBOL_")
    }

    /// The macros that let the parser and its actions go on saying `yy`.
    pub(super) fn renames(&self) -> Code {
        let mut code = Code::new();
        let located = self.settings.locations;
        let prefix = self.macro_prefix();
        if self.type_prefix() != "yy" {
            for name in present([("STYPE", true), ("LTYPE", located)]) {
                code.line(format!("#define YY{name} {prefix}{name}"));
            }
        }
        let pushes = self.is_pushed();
        let global = self.settings.purity == Purity::Impure;
        let names = present([
            ("parse", self.settings.push_pull != PushPull::Push),
            ("push_parse", pushes),
            ("pull_parse", self.settings.push_pull == PushPull::Both),
            ("pstate_new", pushes),
            ("pstate_delete", pushes),
            ("pstate", pushes),
            ("lex", true),
            ("error", true),
            ("debug", true),
            ("nerrs", true),
            ("lval", global),
            ("char", global),
            ("lloc", global && located),
        ]);
        for name in names.filter(|_| self.name_prefix() != "yy") {
            code.line(format!("#define yy{name} {}{name}", self.name_prefix()));
        }
        code
    }

    /// Gives the parser's own types names with its prefix, since in C++ two types of one name in
    /// one program must be alike.
    pub(super) fn type_renames(&self) -> Code {
        let (prefix, mut code) = (self.name_prefix(), Code::new());
        let types = [
            "yysymbol_kind_t",
            "yypcontext_t",
            "yymx_goal",
            "yymx_glr",
            "yymx_store",
            "yymx_trial",
            "yymx_frame",
            "yymx_parser",
        ];
        for name in types.into_iter().filter(|_| prefix != "yy") {
            let stem = name.trim_start_matches("yymx_").trim_start_matches("yy");
            code.line(format!("#if defined __cplusplus && !defined {name}"));
            code.line(format!("# define {name} yymx_{prefix}{stem}")).line("#endif");
        }
        code
    }

    /// The name of a token's code, or of a symbol's member in `api.value.type union`. `None` if the
    /// symbol's own name is no identifier of C.
    pub(super) fn identifier(&self, symbol: impl Into<Symbol>) -> Option<String> {
        let symbol = symbol.into();
        let name = self.grammar.name(symbol);
        let own = is_identifier(name).then(|| name.to_owned());
        let built_in = |name| Some(self.macro_prefix() + name);
        let name = match symbol.terminal() {
            Some(Terminal::END) if name == "$end" => built_in("EOF"),
            // A prefix in capitals gives this name to the function `yyerror`.
            Some(Terminal::ERROR) => built_in("error").filter(|name| {
                !self.settings.token_prefix.is_empty()
                    || *name != format!("{}error", self.name_prefix())
            }),
            Some(Terminal::UNDEFINED) => built_in("UNDEF"),
            _ => own,
        };
        Some(format!("{}{}", self.settings.token_prefix, name?))
    }

    /// The symbol's constant in `yysymbol_kind_t`.
    pub(super) fn kind(&self, symbol: impl Into<Symbol>) -> String {
        let symbol = symbol.into();
        let (prefix, name) = (self.symbol_prefix(), self.grammar.name(symbol));
        let name = match symbol {
            Symbol::Terminal(Terminal::END) => "YYEOF",
            Symbol::Terminal(Terminal::ERROR) => "YYerror",
            Symbol::Terminal(Terminal::UNDEFINED) => "YYUNDEF",
            Symbol::Nonterminal(Nonterminal::ACCEPT) => "YYACCEPT",
            _ if is_identifier(name) => name,
            _ => {
                let numbered = format!("{}_{}", self.grammar.number(symbol), self.spelling(symbol));
                return format!("{prefix}{}", with_underscores(&numbered));
            }
        };
        format!("{prefix}{name}")
    }

    /// The constant that stands for no symbol.
    pub(super) fn empty_kind(&self) -> String {
        format!("{}YYEMPTY", self.symbol_prefix())
    }

    /// The body of `enum yysymbol_kind_t`.
    pub(super) fn symbol_kinds(&self) -> Code {
        let mut kinds = vec![format!("{} = -2", self.empty_kind())];
        let symbols = self.grammar.symbols().enumerate();
        kinds.extend(symbols.map(|(number, symbol)| format!("{} = {number}", self.kind(symbol))));
        kinds.join(",\n").into()
    }

    /// What `yytname` calls a symbol.
    pub(super) fn spelling(&self, symbol: Symbol) -> &str {
        match (symbol.terminal(), self.grammar.label(symbol)) {
            (Some(Terminal::END), "$end") => "\"end of file\"",
            (Some(Terminal::UNDEFINED), "$undefined") => "\"invalid token\"",
            (_, label) => label,
        }
    }
}

/// The items whose condition holds.
pub(super) fn present<T, const N: usize>(items: [(T, bool); N]) -> impl Iterator<Item = T> {
    items.into_iter().filter_map(|(item, condition)| condition.then_some(item))
}

/// `text`, with one underscore for each run of anything but ASCII letters and digits.
pub(super) fn with_underscores(text: &str) -> String {
    let mut result = String::new();
    for character in text.chars() {
        if character.is_ascii_alphanumeric() {
            result.push(character);
        } else if !result.ends_with('_') {
            result.push('_');
        }
    }
    result
}

fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.chars().all(|character| character.is_ascii_alphanumeric() || character == '_')
}
