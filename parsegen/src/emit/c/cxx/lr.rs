//! The LR engine of the class: that of C, with steps that build, move and destroy objects.
//!
//! Direct code knows the type of each value that it handles, so only the table loop and recovery ever
//! choose by the kind of a symbol. A rule that hands `$1` on leaves it in its slot.

use common::code::Code;
use common::driver::sample_if;
use common::source::Source;

use super::super::lr::{Engine, ValueSteps};
use super::super::{Files, Frame};
use super::Class;
use crate::grammar::{Attribute, Grammar, RuleId, Start, Symbol, Tag, Terminal};
use crate::lr;
use crate::settings::{ClassSettings, ErrorMessages, OutputNames, Settings, ValueType};

common::driver! {
    struct Stacks = "drivers/stacks.cc" { name, with_variants, symbol_types, without_variants }
    struct Trier = "drivers/trier.cc" { empty_kind, error_kind, undefined_kind, shared_functions }
    struct Steps = "drivers/steps.cc" {}
    struct Parse = "drivers/parse.cc" {
        with_context, name, signature, initial_action, first_token, table_loop, report, error_type,
        last_value, location_of_lookahead,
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
    let frame = &class.frame;
    let engine = Engine::with_steps(frame, tables, &class);
    let nonterminals = grammar.nonterminals.ids().map(Symbol::from);
    let stacks = Stacks {
        name: class.name(),
        with_variants: sample_if(class.has_variants()),
        symbol_types: class.type_cases(nonterminals, "yymx_parser::"),
        without_variants: sample_if(!class.has_variants()),
    };
    let as_members = |driver: &str| driver.replace("\nstatic ", "\n");
    let mut shared_functions = engine.trial.fill_edited(as_members);
    shared_functions.line("").append(&frame.expected_tokens(as_members));
    let trier = Trier {
        empty_kind: frame.empty_kind().into(),
        error_kind: frame.kind(Terminal::ERROR).into(),
        undefined_kind: frame.kind(Terminal::UNDEFINED).into(),
        shared_functions,
    };
    let parse = Parse {
        with_context: sample_if(settings.error_messages != ErrorMessages::Simple),
        name: class.name(),
        signature: match frame.has_several_starts() {
            true => "yymx_parse_goal(symbol_kind_type yyselector, void *yytarget)".into(),
            false => "parse()".into(),
        },
        initial_action: frame.initial_action(["yyla.value", "yyla.location"]),
        first_token: if frame.has_several_starts() { "yyla.kind_ = yyselector;" } else { "" }
            .into(),
        table_loop: engine.table_loop,
        report: class.report("yyssp"),
        error_type: class.type_of(Terminal::ERROR).into(),
        last_value: class.handing_over(),
        location_of_lookahead: frame.if_located("yyla.location, "),
    };
    let mut code = Code::from("namespace {");
    for part in [engine.tables, stacks.fill(), trier.fill_edited(class.prefixes())] {
        code.line("").append(&part);
    }
    code.line("").line("} // namespace").line("").append(&Steps {}.fill_edited(class.prefixes()));
    code.line("").append(&parse.fill());
    let (declarations, definitions) = class.start_functions();
    code.append(&definitions);
    class.finish(declarations, Code::new(), code)
}

impl ValueSteps for Class<'_> {
    fn are_objects(&self) -> bool {
        true
    }

    /// With variants, `$1` must have the type of `$$`, and no `%destructor` that waits for it.
    fn passes_value(&self, rule: RuleId) -> bool {
        let Frame { grammar, .. } = self.frame;
        let Some(&first) = grammar.rules[rule].right.first() else { return false };
        let left = grammar.rules[rule].left;
        // An empty action leaves a new variant in `$$`.
        let is_empty = grammar.action(rule).is_some_and(|it| it.references().next().is_none());
        self.frame.has_default_action(rule)
            && (!self.has_variants()
                || self.have_one_type(left.into(), first)
                    && grammar.value(first).destructor.is_none()
                    && !(is_empty && grammar.tag(left).is_some()))
    }

    fn has_own_code(&self, rule: RuleId) -> bool {
        self.frame.grammar.action(rule).is_some() && !self.passes_value(rule)
    }

    fn reduction(&self, rule: RuleId, end: Option<String>) -> Code {
        let Frame { grammar, .. } = self.frame;
        let (left, right) = (grammar.rules[rule].left, &grammar.rules[rule].right);
        let mut code = Code::new();
        if self.passes_value(rule) {
            let Some(end) = end else { return self.passing() };
            code.line("YYMX_HAND_ON();");
            self.vacate(&right[1..], &mut code);
            code.line(end);
            return code;
        }
        code.line(format!("YYMX_BEGIN_ACTION({});", self.type_of(left)));
        let slot = |attribute, offset: Option<i64>| {
            let slot = offset.map_or("yylhs".to_owned(), |offset| format!("yyvsp[{offset}]"));
            slot + if attribute == Attribute::Value { ".value" } else { ".location" }
        };
        if let Some(action) = self.frame.action_in(rule, slot) {
            code.line("do").append(&action).line("while (0);");
        } else if let (Some(tag), Some(&first)) = (self.variant_of(left), right.first())
            && self.have_one_type(left.into(), first)
        {
            let first = format!("yyvsp[{}].value.as< {tag} >()", 1 - right.len() as i64);
            let first = if self.settings.automove { format!("YY_MOVE({first})") } else { first };
            code.line(format!("yylhs.value.as< {tag} >() = {first};"));
        }
        if let Some(end) = end {
            code.line("if (YYMX_TRACING) break;");
            self.vacate(right, &mut code);
            code.line(format!("YYMX_PUSH_RESULT({});", self.type_of(left))).line(end);
        } else {
            code.line("break;");
        }
        code
    }

    fn passing(&self) -> Code {
        "YYMX_HAND_ON(); YYMX_POP(yylen - 1); goto yymx_reduced;".into()
    }

    fn shift_argument(&self, tokens: &[Terminal]) -> String {
        let have_one_type = |&first: &Terminal| {
            !self.has_variants()
                || tokens.iter().all(|&it| self.have_one_type(first.into(), it.into()))
        };
        match tokens.first().filter(|first| have_one_type(first)) {
            Some(&first) => self.type_of(first),
            None => "YYMX_TYPE_OF_TOKEN(yyla.kind_)".to_owned(),
        }
    }
}

impl Class<'_> {
    /// The type of the variant of `symbol`, if it has one.
    fn variant_of(&self, symbol: impl Into<Symbol>) -> Option<&str> {
        self.frame.grammar.tag(symbol).filter(|_| self.has_variants())
    }

    /// What tells a step that type.
    fn type_of(&self, symbol: impl Into<Symbol>) -> String {
        self.variant_of(symbol)
            .map_or("yymx_untyped()".to_owned(), |tag| format!("(yymx_typed< {tag} >())"))
    }

    pub(in crate::emit::c) fn have_one_type(&self, one: Symbol, other: Symbol) -> bool {
        let tag = |symbol| self.frame.grammar.tag(symbol).map(Tag::key);
        tag(one) == tag(other)
    }

    /// Adds the code that pops `symbols`, the last of which is on top.
    fn vacate(&self, symbols: &[Symbol], code: &mut Code) {
        for (offset, &symbol) in (0..).map(|depth: i64| -depth).zip(symbols.iter().rev()) {
            if self.has_variants() && self.frame.grammar.value(symbol).destructor.is_some() {
                code.line(format!("yymx_run_destructor({}, yyvsp[{offset}]);", self.kind(symbol)));
            }
            if let Some(tag) = self.variant_of(symbol) {
                code.line(format!("yyvsp[{offset}].value.destroy< {tag} >();"));
            }
        }
        if !symbols.is_empty() {
            code.line(format!("YYMX_VACATE({});", symbols.len()));
        }
    }

    /// The declarations and the definitions of `parse_expr` for each of several start symbols.
    fn start_functions(&self) -> (Code, Code) {
        let (mut declarations, mut definitions) = (Code::new(), Code::new());
        for start in self.frame.grammar.starts() {
            let Some(selector) = start.selector.map(|token| self.kind(token)) else { continue };
            if start.rule == RuleId::ACCEPT {
                let class = self.settings.name.as_deref().unwrap_or("parser");
                let body = format!("return yymx_parse_goal({selector}, YY_NULLPTR);");
                definitions.line(format!("\nint {class}::parse() {{ {body} }}"));
                declarations
                    .line("\n/// These parse one start symbol, and give its value if they accept.");
            }
            let name = self.frame.grammar.start_identifier(start).unwrap_or_default();
            let (parameter, target) = match self.result_type(start) {
                Some(result) => (format!("{result} *yyvalue = YY_NULLPTR"), "yyvalue"),
                None => (String::new(), "YY_NULLPTR"),
            };
            let body = format!("return yymx_parse_goal({selector}, {target});");
            declarations.line(format!("int parse_{name}({parameter}) {{ {body} }}"));
        }
        if self.frame.has_several_starts() {
            declarations.line("int yymx_parse_goal(symbol_kind_type yyselector, void *yytarget);");
        }
        (declarations, definitions)
    }

    /// The type in which `parse_expr` gives the value of its symbol.
    fn result_type(&self, start: Start) -> Option<&str> {
        match self.frame.settings.value_type {
            ValueType::Variant | ValueType::Union => self.frame.grammar.tag(start.symbol),
            _ => Some("value_type"),
        }
    }

    /// Gives the caller the value of the start symbol. Its slot then counts as the selector's, which
    /// has no value.
    fn handing_over(&self) -> Code {
        let mut code = Code::new();
        for start in self.frame.grammar.starts() {
            let (Some(selector), Some(result)) = (start.selector, self.result_type(start)) else {
                continue;
            };
            let member = match self.frame.settings.value_type {
                ValueType::Variant => format!(".as< {result} >()"),
                ValueType::Union => format!(".{}", self.frame.union_member(start.symbol.into())),
                _ => String::new(),
            };
            code.open(format!("if (yytarget && yyselector == {}) {{", self.kind(selector)));
            code.line(format!(
                "*static_cast< {result} *>(yytarget) = YY_MOVE(yyvsp[-1].value{member});"
            ));
            if self.has_variants() {
                code.line(format!("yyvsp[-1].value.destroy< {result} >();"));
            }
            code.line("yyssp[-1] = yyssp[-2];").close("}");
        }
        code
    }
}
