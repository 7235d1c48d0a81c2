//! Prints two functions for a rule: `action_N` is the user's code, with what it names as
//! parameters, and `rule_N` takes those from the stacks and leaves the result there.

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::index::IdVec;
use common::source::Source;
use indexmap::IndexMap;

use super::Machine;
use crate::grammar::{Attribute, Grammar, Reference, RuleId, Symbol, Target, Terminal};
use crate::settings::Settings;
use crate::typing::rust::{Bindings, Parameter, Parameters, Stack, Typing, Values};

/// Where an engine keeps its `input`, `stacks`, `source` and `lookahead`.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    /// In local variables.
    Function,
    /// In the fields of `self`.
    Run,
}

pub(super) struct Rules<'a> {
    grammar: &'a Grammar,
    values: &'a Values,
    pub(super) parameters: &'a Parameters,
    bindings: &'a IdVec<RuleId, Option<Bindings>>,
    /// The stack of `$1`, where it becomes `$$` unless an action says otherwise.
    handed_on: IdVec<RuleId, Option<Stack>>,
    trace: bool,
    keeps_trail: bool,
    /// The type of the errors of actions.
    error_type: &'a str,
}

impl<'a> Rules<'a> {
    pub(super) fn new(
        grammar: &'a Grammar,
        settings: &'a Settings,
        machine: Machine,
        typing: &'a Typing,
    ) -> Self {
        let Typing { values, parameters, bindings, error_type, .. } = typing;
        let handed_on = grammar.rules.iter().map(|rule| values.handed_on(rule)).collect();
        let recovers = mentions(grammar, Terminal::ERROR);
        let keeps_trail = recovers
            || matches!(machine, Machine::TopDown(..))
            || bindings.iter().flatten().any(Bindings::needs_trail);
        let trace = settings.trace;
        Self { grammar, values, parameters, bindings, handed_on, trace, keeps_trail, error_type }
    }

    /// Whether reducing by `rule` leaves the values and the trail as they are.
    pub(super) fn is_silent(&self, rule: RuleId) -> bool {
        let right = &self.grammar.rules[rule].right;
        let kept = usize::from(self.handed_on[rule].is_some());
        let drops = right[kept..].iter().any(|&symbol| self.values.stack(symbol).is_some());
        let tracked = self.keeps_trail && right.len() != 1;
        self.bindings[rule].is_none() && !drops && !tracked && !self.trace
    }

    /// The statements with which an engine reduces by `rule`. They may change its `lookahead`.
    pub(super) fn call(&self, rule: RuleId, owner: Owner) -> Code {
        let mut code = Code::new();
        if self.is_silent(rule) {
            return code;
        }
        let own = match owner {
            Owner::Function => "",
            Owner::Run => "self.",
        };
        let argument = |parameter: &Parameter| {
            if parameter.is_shared {
                format!("{own}source.as_mut()")
            } else {
                parameter.alias.clone()
            }
        };
        let arguments: Vec<String> = self.passed(rule).map(argument).collect();
        let mut call = format!("{own}stacks.rule_{rule}({})", arguments.join(", "));
        let bindings = self.bindings[rule].as_ref();
        if bindings.is_some_and(|bindings| bindings.fallible) {
            call += &format!(".map_err(|failure| {own}input.action_error(failure))?");
        }
        code.line(call + ";");
        if bindings.is_some_and(|bindings| bindings.controls) {
            code.line(format!("{own}lookahead = {own}input.obey({own}lookahead, {own}stacks);"));
        }
        code
    }

    /// The statement that reduces by the rule whose number is in `rule`.
    pub(super) fn match_on_rule(&self, owner: Owner) -> Code {
        let mut code = Code::new();
        code.open("match rule {");
        for rule in self.grammar.rules.ids().skip(1).filter(|&rule| !self.is_silent(rule)) {
            code.open(format!("{rule} => {{")).append(&self.call(rule, owner)).close("}");
        }
        code.line("_ => {}").close("}");
        code
    }

    pub(super) fn fill(&self, source: &Source, holes: &mut Holes) {
        let (mut rules, mut actions) = (Code::new(), Code::new());
        for rule in self.grammar.rules.ids().skip(1).filter(|&rule| !self.is_silent(rule)) {
            let heading = format!("// {}", escape::comment(&self.grammar.rule_text(rule)));
            self.print_rule(rule, rules.line("").line(&heading));
            if let Some(bindings) = &self.bindings[rule] {
                self.print_action(rule, bindings, source, actions.line("").line(&heading));
            }
        }
        holes.set("rules", rules).set("actions", actions).set("error", self.error_type);
        holes.set("keeps_trail", self.keeps_trail.to_string());
        holes.set("recovers", mentions(self.grammar, Terminal::ERROR).to_string());
        holes.set("reads_past_end", mentions(self.grammar, Terminal::END).to_string());
    }

    /// The parameters that the action of `rule` may use, if only inside a format string.
    fn passed(&self, rule: RuleId) -> impl Iterator<Item = &Parameter> {
        let text = self.bindings[rule].as_ref().map_or("", |bindings| &bindings.text);
        self.parameters.all().filter(move |parameter| text.contains(&parameter.name))
    }

    fn print_rule(&self, rule: RuleId, code: &mut Code) {
        let (left, right) = (self.grammar.rules[rule].left, &self.grammar.rules[rule].right);
        let bindings = self.bindings[rule].as_ref();
        let fallible = bindings.is_some_and(|bindings| bindings.fallible);
        let parameters: String = self.passed(rule).map(Parameter::declared).collect();
        let result = format!(" -> YyResult<(), YyFailure<{}>>", self.error_type);
        let result = if fallible { &result } else { "" };
        code.line("#[inline]").open(format!("fn rule_{rule}(&mut self{parameters}){result} {{"));
        if self.trace {
            let text = escape::rust_string(&format!("reduce {}", self.grammar.rule_text(rule)));
            code.line(format!("yy_trace(|| {text}.into());"));
        }
        if self.keeps_trail {
            code.line(format!("let yy_span = self.span_of_last({});", right.len()));
        }
        for (index, &symbol) in right.iter().enumerate().rev() {
            let Some(stack) = self.values.stack(symbol) else { continue };
            let (position, field) = (index as i32 + 1, stack.field());
            match bindings {
                Some(bindings) if bindings.moved.contains_key(&position) => {
                    code.line(format!("let {} = yy_pop(&mut {field});", value_name(position)));
                }
                None if index == 0 && self.handed_on[rule].is_some() => {}
                _ => drop(code.line(format!("{field}.pop();"))),
            }
        }
        if let Some(bindings) = bindings {
            self.print_call(rule, bindings, code);
        }
        if self.keeps_trail {
            let stack = self.values.stack(left).map_or(0, |stack| stack.0);
            code.line(format!("self.replace({}, {stack}, yy_span);", right.len()));
        }
        if fallible {
            code.line("Ok(())");
        }
        code.close("}");
    }

    fn print_call(&self, rule: RuleId, bindings: &Bindings, code: &mut Code) {
        let visible = self.grammar.visible_symbols(rule);
        let symbols_above = |position: i32| visible.len() as i64 - i64::from(position);
        for &position in &bindings.spans {
            let (name, above) = (span_name(position), symbols_above(position));
            code.line(format!("let {name} = self.span_at({above});"));
        }
        let mut loans: IndexMap<Stack, (Vec<String>, Vec<String>)> = IndexMap::new();
        for (&position, &stack) in &bindings.borrowed {
            let on_stack = |symbols: &[Symbol]| {
                symbols.iter().filter(|&&symbol| self.values.stack(symbol) == Some(stack)).count()
            };
            let (name, popped) = (value_name(position), on_stack(&self.grammar.rules[rule].right));
            let above = if let Ok(position) = usize::try_from(position) {
                (on_stack(&visible[position..]) - popped).to_string()
            } else {
                // What lies in between differs from one context to the next.
                let count = format!("self.count_on({}, {})", stack.0, symbols_above(position));
                code.line(format!("let {name}_above = {count} - {popped};"));
                format!("{name}_above")
            };
            let (names, places) = loans.entry(stack).or_default();
            names.push(name);
            places.push(above);
        }
        for (stack, (names, places)) in loans {
            let (names, field, places) = (names.join(", "), stack.field(), places.join(", "));
            code.line(format!("let [{names}] = yy_borrow(&mut {field}, [{places}]);"));
        }
        let arguments: Vec<_> = self.inputs(rule, bindings).map(|(_, argument)| argument).collect();
        let mut call = format!("Self::action_{rule}({})", arguments.join(", "));
        if bindings.fallible {
            call += ".map_err(|error| yy_failure(error, &yy_span))?";
        }
        match self.values.stack(self.grammar.rules[rule].left) {
            Some(stack) => {
                code.line(format!("let value = {call};")).line(stack.field() + ".push(value);")
            }
            None => code.line(call + ";"),
        };
    }

    /// Each parameter of an action's function, with its argument.
    fn inputs(&self, rule: RuleId, bindings: &Bindings) -> impl Iterator<Item = (String, String)> {
        let local = |name: String, rust_type: &str| (format!("mut {name}: {rust_type}"), name);
        let moved = bindings.moved.iter().map(move |(&position, &stack)| {
            local(value_name(position), self.values.type_of(stack))
        });
        let borrowed = bindings.borrowed.iter().map(|(&position, &stack)| {
            let name = value_name(position);
            (format!("{name}: &mut {}", self.values.type_of(stack)), name)
        });
        let spans = bindings.spans.iter().map(|&position| span_name(position));
        let spans = spans.chain(bindings.own_span.then(|| "yy_span".into()));
        let control = ("yy: &mut YyControl".into(), "&mut self.control".into());
        let passed = self.passed(rule);
        (moved.chain(borrowed))
            .chain(spans.map(|name| (format!("{name}: &YySpan"), format!("&{name}"))))
            .chain(bindings.controls.then_some(control))
            .chain(
                passed.map(|one| (format!("{}: {}", one.name, one.rust_type), one.alias.clone())),
            )
    }

    fn print_action(&self, rule: RuleId, bindings: &Bindings, source: &Source, code: &mut Code) {
        let Some(action) = self.grammar.action(rule) else { return };
        let parameters: Vec<_> = self.inputs(rule, bindings).map(|(input, _)| input).collect();
        let stack = self.values.stack(self.grammar.rules[rule].left);
        let value_type = self.values.type_of(stack);
        let result = match stack {
            _ if bindings.fallible => format!(" -> YyResult<{value_type}, {}>", self.error_type),
            Some(_) => format!(" -> {value_type}"),
            None => String::new(),
        };
        code.line("#[inline]")
            .open(format!("fn action_{rule}({}){result} {{", parameters.join(", ")));
        let mut block = action.expand(spell);
        if bindings.assigns_result {
            let start = if bindings.result_starts_as_first { " = yy_1" } else { "" };
            code.line(format!("let mut yy_result: {value_type}{start};"));
            block.push(';');
        } else if bindings.fallible {
            block = format!("let yy_result: {value_type} = {block};");
        }
        code.user_rust(&block, source, action.span.start);
        if bindings.fallible {
            code.line("Ok(yy_result)");
        } else if bindings.assigns_result {
            code.line("yy_result");
        }
        code.close("}");
    }
}

/// Whether a rule of the user's has `terminal`.
fn mentions(grammar: &Grammar, terminal: Terminal) -> bool {
    grammar.rules.iter().skip(1).any(|rule| rule.right.contains(&terminal.into()))
}

fn spell(reference: &Reference) -> String {
    match (reference.attribute, reference.target) {
        (Attribute::Value, Target::Result) => "yy_result".into(),
        (Attribute::Value, Target::Position(position)) => value_name(position),
        (Attribute::Location, Target::Result) => "yy_span.clone()".into(),
        (Attribute::Location, Target::Position(position)) => span_name(position) + ".clone()",
    }
}

fn value_name(position: i32) -> String {
    format!("yy_{position}").replace('-', "minus_")
}

fn span_name(position: i32) -> String {
    format!("yy_span_{position}").replace('-', "minus_")
}
