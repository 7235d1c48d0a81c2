//! The declaration of the class.

use common::code::Code;
use common::driver::sample_if;

use super::super::frame::digit;
use super::super::{Frame, symbols::MOST_TABULATED_CODE};
use super::Class;
use crate::grammar::Terminal;
use crate::settings::{ErrorMessages, Parameter};

common::driver! {
    struct Header = "drivers/class.hh" {
        code_requires, with_checks, macros, with_notation, follows_yydebug, traces, location_classes,
        open_namespace, name, value_type, located, location_type, location_first, given_location,
        copied_location, token_kinds, terminal_count, symbol_kinds, symbols, parameters, names_needed,
        name_type, with_context, engine_members, greatest_code, end_kind, undefined_kind, translation,
        custom_report, worded_report, unquotes, members, close_namespace, code_provides,
    }
}

impl Class<'_> {
    /// The header's text, which the parser holds itself unless it includes the file.
    pub(super) fn header(&self, engine_members: Code) -> Code {
        let frame @ Frame { grammar, settings, .. } = &self.frame;
        let mode = settings.error_messages;
        let members =
            settings.parse_parameters.iter().map(|it| it.declaration.text.clone() + ";\n");
        let has_notation = grammar.draft.rules.iter().any(|rule| rule.is_expanded);
        let header = Header {
            code_requires: frame.blocks(&settings.code.requires),
            with_checks: sample_if(self.checks_variants()),
            macros: macros(),
            with_notation: sample_if(self.has_variants() && has_notation),
            follows_yydebug: sample_if(frame.macro_prefix() != "YY"),
            traces: digit(settings.trace),
            location_classes: self.location_classes_or_inclusion(),
            open_namespace: self.open_namespace(),
            name: self.name(),
            value_type: self.value_type(),
            located: sample_if(settings.locations),
            location_type: settings.location_type.as_ref().map_or("location", |it| &it.text).into(),
            location_first: frame.if_located("const location_type &yylocation, "),
            given_location: frame.if_located(", location(yylocation)"),
            copied_location: frame.if_located(", location(yyother.location)"),
            token_kinds: frame.tokens().0,
            terminal_count: grammar.terminals.len().to_string().into(),
            symbol_kinds: frame.symbol_kinds(),
            symbols: self.symbol_types(),
            parameters: self.constructor_parameters(),
            names_needed: digit(frame.needs_names()),
            name_type: self.name_type(),
            with_context: sample_if(mode != ErrorMessages::Simple),
            engine_members,
            greatest_code: frame.greatest_code().to_string().into(),
            end_kind: frame.kind(Terminal::END).into(),
            undefined_kind: frame.kind(Terminal::UNDEFINED).into(),
            translation: self.translation(),
            custom_report: sample_if(mode == ErrorMessages::Custom),
            worded_report: sample_if(self.words_reports()),
            unquotes: sample_if(mode == ErrorMessages::Verbose),
            members: members.collect::<String>().into(),
            close_namespace: self.close_namespace(),
            code_provides: frame.blocks(&settings.code.provides),
        };
        let body = header.fill_edited(self.prefixes());
        match &frame.names.header {
            Some(name) => frame.guarded(name, &body),
            None => body,
        }
    }

    /// Whether the parser words its messages from the names of tokens.
    pub(super) fn words_reports(&self) -> bool {
        matches!(
            self.frame.settings.error_messages,
            ErrorMessages::Verbose | ErrorMessages::Detailed
        )
    }

    /// What `symbol_name` returns.
    pub(super) fn name_type(&self) -> Code {
        let unquotes = self.frame.settings.error_messages == ErrorMessages::Verbose;
        if unquotes { "std::string " } else { "const char *" }.into()
    }

    /// Each `%parse-param`, with `_yyarg` after its name so that it hides no member.
    pub(super) fn constructor_parameters(&self) -> Code {
        let renamed = |Parameter { declaration, name }: &Parameter| {
            let (before, after) = declaration.text.rsplit_once(name.as_str()).unwrap_or_default();
            format!("{before}{name}_yyarg{after}")
        };
        Vec::from_iter(self.frame.settings.parse_parameters.iter().map(renamed)).join(", ").into()
    }

    /// The statements that return the kind for `yycode`, which is from 0 to the greatest.
    fn translation(&self) -> Code {
        let frame = &self.frame;
        let mut code = Code::new();
        if frame.settings.raw_tokens {
            code.line("return YY_CAST(symbol_kind_type, yycode);");
        } else if frame.greatest_code() <= MOST_TABULATED_CODE {
            code.c_array("yykinds", &frame.kinds_by_code());
            code.line("return YY_CAST(symbol_kind_type, yykinds[yycode]);");
        } else {
            code.append(&frame.kind_switch(|token| self.kind(token)));
        }
        code
    }
}

/// The macros that bridge the standards of C++.
pub(super) fn macros() -> Code {
    common::paste!("drivers/macros.hh")
}
