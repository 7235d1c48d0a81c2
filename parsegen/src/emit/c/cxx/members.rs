//! What comes before the engine in the parser's file: the user's code, and the members of the class
//! that read tokens, word messages and write traces.

use common::code::Code;
use common::driver::sample_if;

use super::super::Frame;
use super::super::frame::digit;
use super::super::names::present;
use super::Class;
use crate::settings::ErrorMessages;

common::driver! {
    struct Prologue = "drivers/prologue.cc" {
        code_top, renames, early_prologue, header, globals, most_depth, late_prologue, code, shared_macros, variant_code,
        other_code, located, own_location_type, translates,
    }
    struct Members = "drivers/members.cc" {
        name, parameters, initializers, location_of_error, complete_symbols, split_symbols,
        names_needed, name_list, name_type, translated_kinds, translates, spelled_name, unquotes,
        worded_report, traced_name, printers, destructors,
    }
}

impl Class<'_> {
    pub(super) fn prologue(&self, header: &Code, globals: Code) -> Code {
        let frame @ Frame { settings, .. } = &self.frame;
        let is_split = !self.settings.token_constructor;
        let own = present([
            ("&yyla.value", is_split),
            ("&yyla.location", is_split && settings.locations),
        ]);
        let arguments = own.chain(settings.lex_parameters.iter().map(|it| it.name.as_str()));
        let mut macros = frame.macros();
        macros.lex_arguments = Vec::from_iter(arguments).join(", ").into();
        let code_if = |is_compiled| if is_compiled { "Code".into() } else { Code::new() };
        let prologue = Prologue {
            code_top: frame.blocks(&settings.code.top),
            renames: match frame.name_prefix() {
                "yy" => Code::new(),
                prefix => format!("#define yylex {prefix}lex").into(),
            },
            early_prologue: frame.blocks(&settings.code.prologue),
            header: frame.header_inclusion().unwrap_or_else(|| header.clone()),
            globals,
            most_depth: sample_if(!settings.glr),
            late_prologue: frame.blocks(&settings.code.post_prologue),
            code: frame.blocks(&settings.code.unqualified),
            shared_macros: macros.fill(),
            variant_code: code_if(self.has_variants()),
            other_code: code_if(!self.has_variants()),
            located: sample_if(settings.locations),
            own_location_type: digit(settings.location_type.is_some()),
            translates: sample_if(frame.translates_names()),
        };
        prologue.fill_edited(self.prefixes())
    }

    pub(super) fn members(&self) -> Code {
        let frame @ Frame { settings, .. } = &self.frame;
        let names = settings.parse_parameters.iter().map(|it| &it.name);
        let unquotes = settings.error_messages == ErrorMessages::Verbose;
        let members = Members {
            name: self.name(),
            parameters: self.constructor_parameters(),
            initializers: names.map(|it| format!(", {it}({it}_yyarg)")).collect::<String>().into(),
            location_of_error: frame.if_located("yyerr.location, "),
            complete_symbols: sample_if(self.settings.token_constructor),
            split_symbols: sample_if(!self.settings.token_constructor),
            names_needed: digit(frame.needs_names()),
            name_list: frame.name_list(),
            name_type: self.name_type(),
            translated_kinds: frame.translated_kinds(),
            translates: sample_if(frame.translates_names()),
            spelled_name: if unquotes {
                "yytnamerr_(yytname_[yykind])"
            } else {
                "yytname_[yykind]"
            }
            .into(),
            unquotes: sample_if(unquotes),
            worded_report: sample_if(self.words_reports()),
            // The traces of `glr.cc` are those of C, which leave an alias in its quotes.
            traced_name: if unquotes && settings.glr && !self.settings.is_glr2 {
                "yytname_[yykind]"
            } else {
                "symbol_name(YY_CAST(symbol_kind_type, yykind))"
            }
            .into(),
            printers: self.printers(),
            // Those of variants are in the header, since a `symbol_type` runs them.
            destructors: if self.destroys_in_header() { Code::new() } else { self.destructors() },
        };
        members.fill_edited(self.prefixes())
    }

    /// The statement that reports a syntax error at `yyla`, where the engine is at `place`.
    pub(in crate::emit::c) fn report(&self, place: &str) -> Code {
        let context = format!("context(*this, yyla, {place})");
        let location = if self.frame.settings.locations { "yyla.location, " } else { "" };
        match self.frame.settings.error_messages {
            ErrorMessages::Custom => format!("report_syntax_error({context});"),
            ErrorMessages::Simple => format!("error({location}YY_(\"syntax error\"));"),
            _ => format!("error({location}yysyntax_error_({context}));"),
        }
        .into()
    }
}
