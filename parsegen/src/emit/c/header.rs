//! What the parser shares with the scanner and its callers: token codes, types and prototypes.

use std::path::Path;

use common::choice::Language;
use common::code::Code;
use common::driver::sample_if;
use common::embedded::{self, PieceKind};
use common::escape;
use common::source::Span;

use super::Frame;
use super::frame::digit;
use super::names::with_underscores;
use crate::grammar::{Attribute, SemanticAction, Terminal};
use crate::settings::{CodeBlock, ValueType};

common::driver! {
    struct Header = "drivers/header.h" {
        follows_yydebug, traces, code_requires, token_kinds, token_macros, value_type, location_type,
        posix_declarations, error_parameters, lex_parameters, push_declarations, declarations,
        code_provides,
    }
}

impl Frame<'_> {
    /// The header's text, which the parser holds itself unless it includes the file.
    pub(super) fn header(&self) -> Code {
        let (token_kinds, token_macros) = self.tokens();
        let (lex_parameters, error_parameters) = self.posix_parameters();
        let header = Header {
            follows_yydebug: sample_if(self.macro_prefix() != "YY"),
            traces: digit(self.settings.trace),
            code_requires: self.blocks(&self.settings.code.requires),
            token_kinds,
            token_macros,
            value_type: self.value_type(),
            location_type: self.location_type(),
            posix_declarations: sample_if(self.settings.posix),
            error_parameters,
            lex_parameters,
            push_declarations: sample_if(self.is_pushed()),
            declarations: self.declarations(),
            code_provides: self.blocks(&self.settings.code.provides),
        };
        let body = header.fill_edited(|driver| self.with_prefixes(driver));
        match &self.names.header {
            Some(name) => self.guarded(name, &body),
            None => body,
        }
    }

    /// The `body` of the header `name`, so that it can be included twice.
    pub(super) fn guarded(&self, name: &str, body: &Code) -> Code {
        // Automake's `ylwrap` renames the guard, and so must know it.
        let guard = with_underscores(&format!("YY_{}_{name}_INCLUDED", self.name_prefix()));
        let guard = guard.to_ascii_uppercase();
        let mut code = Code::from(format!("#ifndef {guard}\n# define {guard}"));
        code.append(body).line("#endif");
        code
    }

    /// The parser's `#include` of its header. Builds rename `y.tab.h`, so that is not included.
    pub(super) fn header_inclusion(&self) -> Option<Code> {
        let file = Path::new(self.names.header.as_ref()?).file_name()?.to_str()?;
        let is_yaccs = Path::new(&self.names.parser).ends_with("y.tab.c");
        let operand = match &self.settings.header_include {
            Some(operand) => operand.clone(),
            None if is_yaccs || file.contains(['"', '\n']) => String::new(),
            None => format!("\"{file}\""),
        };
        (!operand.is_empty()).then(|| format!("#include {operand}").into())
    }

    /// The body of the tokens' `enum`, and the macros that yacc has for them.
    pub(super) fn tokens(&self) -> (Code, Code) {
        let empty = format!("{}{}EMPTY", self.settings.token_prefix, self.macro_prefix());
        let mut tokens = vec![(empty, -2, None)];
        for (terminal, info) in self.grammar.terminals.entries() {
            let code = self.code(terminal);
            tokens.extend(self.identifier(terminal).map(|name| (name, code, info.alias.as_ref())));
        }
        let (mut kinds, mut macros) = (Code::new(), Code::new());
        for (index, (name, code, alias)) in tokens.iter().enumerate() {
            let comma = if index + 1 < tokens.len() { "," } else { "" };
            let remark = alias.map(|alias| format!(" /* {} */", escape::comment(alias)));
            kinds.line(format!("{name} = {code}{comma}{}", remark.unwrap_or_default()));
            if self.settings.yacc {
                macros.line(format!("#define {name} {code}"));
            }
        }
        (kinds, macros)
    }

    /// What `yylex` returns for a token.
    pub(super) fn code(&self, terminal: Terminal) -> i64 {
        self.grammar.terminals[terminal].code.expect("a numbered grammar has all codes").into()
    }

    fn value_type(&self) -> Code {
        let name = format!("{}STYPE", self.macro_prefix());
        let members = match &self.settings.value_type {
            ValueType::Default if self.has_own_value_type(&name) => return Code::new(),
            ValueType::Default => return format!("typedef int {name};").into(),
            ValueType::Custom(block) => {
                return format!("typedef {} {name};", block.text.trim()).into();
            }
            ValueType::UnionDirective(blocks) => self.blocks(blocks),
            ValueType::Union | ValueType::Variant => self.union_members(),
        };
        let own = self.settings.union_name.as_ref();
        let union = own.map_or(&name, |block| &block.text);
        let head = format!("union {union} {{");
        // A name from the command line has no place in the file.
        let mut code = match own.filter(|block| block.span != Span::default()) {
            Some(&CodeBlock { span, .. }) => self.blocks(&[CodeBlock { text: head, span }]),
            None => head.into(),
        };
        code.indent().append(&members).close("};");
        code.line(format!("typedef union {union} {name};"));
        code
    }

    /// Whether tags, without a `%union`, name the members of a type that the user's code declares.
    /// A macro called `name` needs no such care: the header tests for it.
    fn has_own_value_type(&self, name: &str) -> bool {
        let Self { grammar, settings, .. } = self;
        let has_tag = |symbol| grammar.tag(symbol).is_some();
        let uses_member = |rule| {
            let references = grammar.action(rule).into_iter().flat_map(SemanticAction::references);
            let mut values = references.filter(|it| it.attribute == Attribute::Value);
            values.any(|it| {
                it.tag.is_some() || grammar.referent(rule, it.target).is_some_and(has_tag)
            })
        };
        let code = [&settings.code.top, &settings.code.prologue, &settings.code.requires];
        let pieces =
            code.into_iter().flatten().flat_map(|it| embedded::pieces(&it.text, Language::C));
        let words: Vec<&str> =
            pieces.filter(|it| it.kind != PieceKind::Space).map(|it| it.text).collect();
        let has = |pair: [&str; 2]| words.windows(2).any(|window| window == pair);
        !has(["define", name])
            && (grammar.rules.ids().any(uses_member)
                || grammar.symbols().any(has_tag) && has([name, ";"]))
    }

    /// A member for each symbol that has a type.
    pub(super) fn union_members(&self) -> Code {
        let mut code = Code::new();
        for symbol in self.grammar.symbols() {
            if let Some(tag) = self.grammar.tag(symbol) {
                code.line(format!("{tag} {};", self.union_member(symbol)));
            }
        }
        if code.is_empty() { "char yyunused;".into() } else { code }
    }

    fn location_type(&self) -> Code {
        match &self.settings.location_type {
            Some(block) if self.settings.locations => {
                format!("\ntypedef {} {}LTYPE;", block.text.trim(), self.macro_prefix()).into()
            }
            _ => sample_if(self.settings.locations),
        }
    }
}
