//! The GLR engine for the C++ class, as Bison's `glr.cc` and `glr2.cc` have it.

use common::code::Code;
use common::driver::sample_if;
use common::source::Source;

use super::super::cxx::Class;
use super::super::frame::arrays;
use super::super::lr::ValueSteps;
use super::super::names::present;
use super::super::{Files, Frame};
use super::Parts;
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::lr;
use crate::settings::{ClassSettings, ErrorMessages, OutputNames, Settings};

common::driver! {
    struct Globals = "../drivers/glr/globals.cc" { linkage, by_code, class_name, located, special_codes }
    struct Members = "../drivers/glr/members.hh" {}
    struct Definitions = "../drivers/glr/class.cc" {
        class_name, error_code, undefined_code, greatest_code, kind_of_code, with_variants,
        symbol_types, handing_rules, without_variants, location_parameter, location_argument,
        location_of_lookahead, lookahead_location, complete_symbols, lex_arguments, split_symbols,
        translation, passed_location, by_kind, namespace_name, by_code, location_pointer,
        location_pointed_to, engine, open_namespace, name, report, with_context,
    }
}

/// The parser for `tables`, with its header if `names` asks for one, and the files beside that.
pub(crate) fn emit(
    source: &Source,
    grammar: &Grammar,
    (settings, class): (&Settings, &ClassSettings),
    names: &OutputNames,
    tables: &lr::Tables,
) -> Files {
    let class = Class { frame: Frame::new(source, grammar, settings, names), settings: class };
    let (frame, steps) = (&class.frame, Steps(class));
    let (by_kind, is_split) = (steps.names_tokens_by_kind(), !class.settings.token_constructor);
    let has_context = settings.error_messages != ErrorMessages::Simple;

    let signature = "int yymx_parse(yymx_parser &yyparser YYMX_MORE_PARAMETERS)";
    let Parts { tables: mut engine, function } =
        Parts::new(frame, tables, &steps, signature.into());
    if has_context {
        engine.line("").append(&frame.expected_tokens(str::to_owned));
    }
    engine.line("").append(&function);

    let namespace = format!("::{}", class.namespace().join("::"));
    let name = class.settings.name.as_deref().unwrap_or("parser");
    let class_name = Code::from(format!("{namespace}::{name}"));
    let code = |token: Terminal| if by_kind { token.index() as i64 } else { frame.code(token) };
    let own = present([("&yylval", is_split), ("&yylloc", is_split && settings.locations)]);
    let lex_arguments = own.chain(settings.lex_parameters.iter().map(|it| it.name.as_str()));
    let handing = grammar.rules.ids().map(|rule| steps.hands_on(rule).into());
    let definitions = Definitions {
        class_name: class_name.clone(),
        error_code: code(Terminal::ERROR).to_string().into(),
        undefined_code: code(Terminal::UNDEFINED).to_string().into(),
        greatest_code: grammar.terminals.ids().map(code).max().unwrap_or(0).to_string().into(),
        kind_of_code: if by_kind {
            "Code"
        } else {
            "yymx_parser::yytranslate_(YY_CAST(int, Code))"
        }
        .into(),
        with_variants: sample_if(class.has_variants()),
        symbol_types: class.type_cases(grammar.symbols(), "yymx_parser::"),
        handing_rules: arrays([("yymx_hands_on", &Vec::from_iter([0].into_iter().chain(handing)))]),
        without_variants: sample_if(!class.has_variants()),
        location_parameter: frame.if_located(", const yymx_location &yylocation"),
        location_argument: frame.if_located(", Place"),
        location_of_lookahead: frame.if_located("yylloc, "),
        lookahead_location: frame.if_located(", yymx_location &yylloc"),
        passed_location: frame.if_located(", yylloc"),
        complete_symbols: sample_if(!is_split),
        split_symbols: sample_if(is_split),
        lex_arguments: Vec::from_iter(lex_arguments).join(", ").into(),
        translation: if by_kind { "yymx_parser::yytranslate_".into() } else { Code::new() },
        by_kind: sample_if(by_kind),
        namespace_name: namespace.into(),
        by_code: sample_if(!by_kind),
        location_pointer: frame.if_located("const yymx_location *yylocation, "),
        location_pointed_to: frame.if_located("*yylocation, "),
        engine,
        open_namespace: class.open_namespace(),
        name: class.name(),
        report: class.report("yyplace"),
        with_context: sample_if(has_context),
    };
    let prefix = format!("{}{}", settings.token_prefix, frame.macro_prefix());
    let special = [Terminal::END, Terminal::ERROR].into_iter().filter_map(|it| {
        let name = frame.identifier(it)?;
        Some(format!(", {name} = {}", frame.code(it)))
    });
    let globals = Globals {
        special_codes: format!("{prefix}EMPTY = -2{}", String::from_iter(special)).into(),
        linkage: if by_kind { "static ".into() } else { Code::new() },
        by_code: sample_if(!by_kind),
        class_name,
        located: sample_if(settings.locations),
    };
    let prefixes = class.prefixes();
    let mut code = class.close_namespace();
    code.line("").append(&definitions.fill_edited(&prefixes));
    class.finish(Members {}.fill_edited(&prefixes), globals.fill_edited(&prefixes), code)
}

/// The steps of C, with what variants change in them.
struct Steps<'a>(Class<'a>);

impl Steps<'_> {
    /// Whether the first symbol of `rule` has the type of its left side.
    fn keeps_type(&self, rule: RuleId) -> bool {
        let rule = &self.0.frame.grammar.rules[rule];
        rule.right.first().is_some_and(|&first| self.0.have_one_type(rule.left.into(), first))
    }

    /// Whether `rule` has no action, and gives its left side the variant of its first symbol.
    fn hands_on(&self, rule: RuleId) -> bool {
        self.0.frame.grammar.action(rule).is_none() && self.keeps_type(rule)
    }
}

impl ValueSteps for Steps<'_> {
    fn are_objects(&self) -> bool {
        false
    }

    fn names_tokens_by_kind(&self) -> bool {
        self.0.settings.is_glr2 || self.0.has_variants()
    }

    fn passes_value(&self, rule: RuleId) -> bool {
        // An empty action leaves a new variant in `$$`.
        let action = self.0.frame.grammar.action(rule);
        let is_empty = action.is_some_and(|it| it.references().next().is_none());
        self.0.frame.has_default_action(rule)
            && (!self.0.has_variants() || self.keeps_type(rule) && !is_empty)
    }

    fn has_own_code(&self, rule: RuleId) -> bool {
        self.0.frame.grammar.action(rule).is_some()
    }

    fn reduction(&self, rule: RuleId, end: Option<String>) -> Code {
        let mut code = Code::new();
        self.0.frame.action_statement(rule, &mut code);
        code.line(format!("YYMX_END_RULE({});", self.0.frame.grammar.rules[rule].right.len()));
        code.line(end.as_deref().unwrap_or("break;"));
        code
    }

    fn passing(&self) -> Code {
        self.0.frame.passing()
    }

    fn shift_argument(&self, tokens: &[Terminal]) -> String {
        self.0.frame.shift_argument(tokens)
    }
}
