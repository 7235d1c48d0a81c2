//! Prints two functions for a rule: `action_N` is the user's code, with what it names as
//! parameters, and `rule_N` takes those from the stacks and leaves the result there.

use common::code::Code;
use common::escape;
use indexmap::IndexMap;

use super::types::field;
use super::{Printer, layout};
use crate::grammar::{Attribute, Reference, RuleId, Symbol, Target};
use crate::typing::rust::{Bindings, Parameter, Stack};

/// These would concern the wrapping of an action, and not its code.
const LINTS_OF_ACTIONS: &str = "\
    dead_code, unreachable_code, unused_assignments, unused_braces, unused_mut, unused_variables,
    clippy::boxed_local, clippy::borrowed_box, clippy::diverging_sub_expression,
    clippy::let_unit_value, clippy::needless_late_init, clippy::needless_lifetimes,
    clippy::ptr_arg, clippy::result_large_err, clippy::too_many_arguments,
    clippy::explicit_auto_deref, clippy::type_complexity, clippy::vec_box";

/// If the actions have more bytes of code than this, each stays a function of its own. Inlined, those
/// of a Solidity grammar take rustc 70% longer, and run no faster.
const MOST_INLINED_CODE: usize = 24 << 10;

impl Printer<'_> {
    /// Whether reducing by `rule` leaves the values and the trail as they are.
    pub(super) fn is_silent(&self, id: RuleId) -> bool {
        let (rule, values) = (&self.grammar.rules[id], &self.typing.values);
        let kept = usize::from(values.handed_on(rule).is_some());
        let drops = rule.right[kept..].iter().any(|&symbol| values.stack(symbol).is_some());
        let tracked = self.keeps_trail && rule.right.len() != 1;
        self.typing.bindings[id].is_none() && !drops && !tracked && !self.settings.trace
    }

    /// The statements with which an engine reduces by `rule`. They may change its `lookahead`.
    pub(super) fn reduction(&self, rule: RuleId, lookahead: &str) -> Code {
        let mut code = Code::new();
        if self.is_silent(rule) {
            return code;
        }
        let argument = |parameter: &Parameter| match parameter.is_shared {
            true => ", ::core::convert::AsMut::as_mut(yy_source)".to_owned(),
            false => format!(", {}", parameter.alias),
        };
        let arguments: String = self.passed(rule).map(argument).collect();
        let bindings = self.typing.bindings[rule].as_ref();
        let (fallible, controls) = bindings.map_or((false, false), |it| (it.fallible, it.controls));
        let call = format!("Self::rule_{rule}(&mut yy.stacks{arguments})");
        if fallible && controls {
            let place = match self.settings.top_down {
                true => format!("{rule}, {}", self.grammar.rules[rule].left),
                false => format!("yy_at, {rule}"),
            };
            code.open(format!("if let yy_parser::Err(_) = {call} {{"));
            code.line(format!("return yy_parser::Err(yy.action_failed({place}));")).close("}");
        } else {
            code.line(format!("{call}{};", if fallible { "?" } else { "" }));
        }
        if controls {
            code.line(format!("{lookahead} = yy.apply_control({lookahead})?;"));
        }
        code
    }

    /// The statement that reduces by the rule whose number is in `yy_rule`.
    pub(super) fn match_on_rule(&self, lookahead: &str) -> Code {
        let mut code = Code::new();
        code.open("match yy_rule {");
        for rule in self.rules_with_code() {
            code.open(format!("{rule} => {{")).append(&self.reduction(rule, lookahead)).close("}");
        }
        code.line("_ => {}").close("}");
        code
    }

    pub(super) fn add_rules_and_actions(&self, code: &mut Code) {
        let (mut rules, mut actions) = (Code::new(), Code::new());
        let words = self.typing.bindings.iter().flatten().flat_map(|it| it.text.split_whitespace());
        let is_large = words.map(str::len).sum::<usize>() > MOST_INLINED_CODE;
        for rule in self.rules_with_code() {
            let heading = self.rule_comment(rule);
            let is_apart = is_large && self.typing.bindings[rule].is_some();
            rules.line("").line(&heading).line(if is_apart {
                "#[inline(never)]"
            } else {
                "#[inline]"
            });
            self.add_rule(rule, &mut rules);
            if let Some(bindings) = &self.typing.bindings[rule] {
                self.add_action(rule, bindings, actions.line("").line(&heading));
            }
        }
        code.line("");
        code.line("// A rule takes its values from the stacks, calls its action, and leaves the result there.");
        self.add_impl(code, "unused, clippy::all", &rules);
        code.line("").line("// The actions of the grammar.");
        self.add_impl(code, LINTS_OF_ACTIONS, &actions);
    }

    pub(super) fn rule_comment(&self, rule: RuleId) -> String {
        format!("// {}", escape::comment(&self.grammar.rule_text(rule)))
    }

    pub(super) fn rules_with_code(&self) -> impl Iterator<Item = RuleId> {
        self.grammar
            .rules
            .ids()
            .filter(|&rule| !self.grammar.accepts(rule) && !self.is_silent(rule))
    }

    /// The parameters that the action of `rule` may use, if only inside a format string.
    fn passed(&self, rule: RuleId) -> impl Iterator<Item = &Parameter> {
        let text = self.typing.bindings[rule].as_ref().map_or("", |bindings| &bindings.text);
        self.typing.parameters.all().filter(move |parameter| text.contains(&parameter.name))
    }

    fn add_rule(&self, id: RuleId, code: &mut Code) {
        let (rule, values) = (&self.grammar.rules[id], &self.typing.values);
        let bindings = self.typing.bindings[id].as_ref();
        let fallible = bindings.is_some_and(|bindings| bindings.fallible);
        let parameters: String =
            self.passed(id).map(|it| format!(", {}", it.declaration())).collect();
        let result = if fallible { " -> yy_parser::Outcome" } else { "" };
        code.open(format!("fn rule_{id}(yy: &mut yy_parser::Stacks<Self>{parameters}){result} {{"));
        if self.settings.trace {
            let text = escape::rust_string(&format!("reduce {}", self.grammar.rule_text(id)));
            code.line(format!("yy.trace({text});"));
        }
        for (index, &symbol) in rule.right.iter().enumerate().rev() {
            let Some(stack) = values.stack(symbol).map(place) else { continue };
            let position = index as i32 + 1;
            match bindings {
                Some(bindings) if bindings.moved.contains_key(&position) => {
                    code.line(format!("let {} = yy_parser::pop({stack});", value_name(position)));
                }
                None if index == 0 && values.handed_on(rule).is_some() => {}
                _ => drop(code.line(format!("yy_parser::Vec::pop({stack});"))),
            }
        }
        if let Some(bindings) = bindings {
            self.add_lookups(id, bindings, code);
        }
        if self.keeps_trail {
            let stack = values.stack(rule.left).map_or(0, |stack| stack.0);
            code.line(format!("let yy_span = yy.merge({}, {stack});", rule.right.len()));
        }
        if let Some(bindings) = bindings {
            self.add_call(id, bindings, code);
        }
        if fallible {
            code.line("yy_parser::Ok(())");
        }
        code.close("}");
    }

    /// Finds the spans that an action names, and how deep its borrowed values lie in their stacks.
    fn add_lookups(&self, rule: RuleId, bindings: &Bindings, code: &mut Code) {
        let visible = self.grammar.visible_symbols(rule);
        let symbols_above = |position: i32| visible.len() as i64 - i64::from(position);
        for &position in &bindings.spans {
            let (name, above) = (span_name(position), symbols_above(position));
            code.line(format!("let {name} = yy.span_at({above});"));
        }
        for (&position, &stack) in &bindings.borrowed {
            let is_on_stack = |&&symbol: &&Symbol| self.typing.values.stack(symbol) == Some(stack);
            let on_stack = |symbols: &[Symbol]| symbols.iter().filter(is_on_stack).count();
            let popped = on_stack(&self.grammar.rules[rule].right);
            let above = match usize::try_from(position) {
                Ok(position) => (on_stack(&visible[position..]) - popped).to_string(),
                // What lies in between differs from one context to the next.
                Err(_) => {
                    format!("yy.count_on({}, {}) - {popped}", stack.0, symbols_above(position))
                }
            };
            code.line(format!("let {}_above = {above};", value_name(position)));
        }
    }

    fn add_call(&self, rule: RuleId, bindings: &Bindings, code: &mut Code) {
        let mut loans: IndexMap<Stack, Vec<String>> = IndexMap::new();
        for (&position, &stack) in &bindings.borrowed {
            loans.entry(stack).or_default().push(value_name(position));
        }
        for (stack, names) in loans {
            let (stack, depths, names) = (place(stack), names.join("_above, "), names.join(", "));
            code.line(format!("let [{names}] = yy_parser::borrow({stack}, [{depths}_above]);"));
        }
        let arguments: Vec<_> = self.inputs(rule, bindings).map(|(_, argument)| argument).collect();
        code.line(format!("let yy_value = Self::action_{rule}({});", arguments.join(", ")));
        if bindings.fallible {
            code.line("let yy_value = yy.check(yy_value, yy_span)?;");
        }
        if let Some(stack) = self.typing.values.stack(self.grammar.rules[rule].left) {
            code.line(format!("yy_parser::push({}, yy_value);", place(stack)));
        }
    }

    /// Each parameter of an action's function, with its argument.
    fn inputs(&self, rule: RuleId, bindings: &Bindings) -> impl Iterator<Item = (String, String)> {
        let values = &self.typing.values;
        let moved = bindings.moved.iter().map(|(&position, &stack)| {
            let name = value_name(position);
            (format!("mut {name}: {}", values.type_of(stack)), name)
        });
        let borrowed = bindings.borrowed.iter().map(|(&position, &stack)| {
            let name = value_name(position);
            (format!("{name}: &mut {}", values.type_of(stack)), name)
        });
        let spans = bindings.spans.iter().map(|&position| span_name(position));
        let spans = spans.chain(bindings.own_span.then(|| "yy_span".into()));
        let control = (
            format!("yy: &mut yy_parser::Control<{}>", self.typing.error_type),
            "&mut yy.control".into(),
        );
        let passed = |it: &Parameter| (format!("{}: {}", it.name, it.rust_type), it.alias.clone());
        (moved.chain(borrowed))
            .chain(spans.map(|name| (format!("{name}: &YySpan"), format!("&{name}"))))
            .chain(bindings.controls.then_some(control))
            .chain(self.passed(rule).map(passed))
    }

    fn add_action(&self, rule: RuleId, bindings: &Bindings, code: &mut Code) {
        let Some(action) = self.grammar.action(rule) else { return };
        let parameters: Vec<_> = self.inputs(rule, bindings).map(|(input, _)| input).collect();
        let stack = self.typing.values.stack(self.grammar.rules[rule].left);
        let (value_type, error_type) = (self.typing.values.type_of(stack), &self.typing.error_type);
        let result = match stack {
            _ if bindings.fallible => format!(" -> yy_parser::Result<{value_type}, {error_type}>"),
            Some(_) => format!(" -> {value_type}"),
            None => String::new(),
        };
        code.line("#[inline]");
        code.open(format!("fn action_{rule}({}){result} {{", parameters.join(", ")));
        let mut block = action.expand(spell);
        if bindings.assigns_result {
            let start = if bindings.result_starts_as_first { " = yy_1" } else { "" };
            code.line(format!("let mut yy_result: {value_type}{start};"));
            block.push(';');
        } else if bindings.fallible {
            code.line(format!("let yy_result: {value_type} ="));
            block.push(';');
        }
        match self.settings.no_lines {
            true => code.verbatim(&block),
            false => {
                code.append(&layout::with_line_numbers(&block, self.source, action.span.start))
            }
        };
        if bindings.fallible {
            code.line("yy_parser::Ok(yy_result)");
        } else if bindings.assigns_result {
            code.line("yy_result");
        }
        code.close("}");
    }
}

/// How a rule's function refers to a stack.
fn place(stack: Stack) -> String {
    format!("&mut yy.values.{}", field(stack))
}

fn spell(reference: &Reference) -> String {
    let copy = |span: &str| format!("yy_parser::copy({span})");
    match (reference.attribute, reference.target) {
        (Attribute::Value, Target::Result) => "yy_result".into(),
        (Attribute::Value, Target::Position(position)) => value_name(position),
        (Attribute::Location, Target::Result) => copy("yy_span"),
        (Attribute::Location, Target::Position(position)) => copy(&span_name(position)),
    }
}

fn value_name(position: i32) -> String {
    format!("yy_{position}").replace('-', "minus_")
}

fn span_name(position: i32) -> String {
    format!("yy_span_{position}").replace('-', "minus_")
}
