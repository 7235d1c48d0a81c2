//! Prints `YyGrammar`, which tells the drivers the user's types through the trait `Grammar`.

use common::code::Code;

use super::Printer;
use crate::grammar::Terminal;
use crate::typing::rust::Stack;

impl Printer<'_> {
    pub(super) fn grammar_type(&self, engine: &str) -> Code {
        let (values, generics) = (&self.typing.values, &self.typing.generics);
        let error = self.typing.error_type.as_str();
        let default_error = if generics.occur_in(error) { "yy_parser::Infallible" } else { error };
        let grammar = format!("YyGrammar{}", generics.arguments(&[]));
        let mut code = Code::new();
        let span = self.settings.location_type.as_ref();
        let span = span.map_or("::core::ops::Range<yy_parser::usize>", |block| &block.text);
        code.line(format!("type YySpan = {span};"));
        code.line(format!("type YyDefaultError = {default_error};"));
        let parser = format!("yy_parser::Parser<{grammar}, YyL, yy_parser::{engine}>");
        code.line(format!("type YyParser{} = {parser};", generics.declared(&["YyL"])));

        // rustc infers `'b: 'a` from a field that has `&'a T<'b>`, and not from an associated type.
        let types = values.stacks().map(|stack| values.type_of(stack)).chain([error]);
        let types = types.filter(|text| generics.occur_in(text)).map(str::to_owned);
        let used: String = generics.uses().chain(types).map(|text| text + ", ").collect();
        code.line("").line("#[allow(clippy::all)]");
        let (declared, bounds) = (generics.declared(&[]), generics.where_clause());
        code.line(format!(
            "struct YyGrammar{declared}(::core::marker::PhantomData<({used})>){bounds};"
        ));

        code.line("").line("#[allow(unused, clippy::all)]");
        code.open(format!("impl{declared} yy_parser::Grammar for {grammar}{bounds} {{"));
        code.line(format!("type Token = {};", self.token())).line(format!("type Error = {error};"));
        code.open("type Values = (");
        for stack in values.stacks() {
            code.line(format!("yy_parser::Vec<{}>, // {}", values.type_of(stack), field(stack)));
        }
        code.close(");");
        self.add_trait_functions(&mut code);
        code.close("}").line("");
        self.add_impl(&mut code, "unused, clippy::all", &self.shortcuts());
        code
    }

    /// Adds an inherent `impl` of `YyGrammar`.
    pub(super) fn add_impl(&self, code: &mut Code, allowed_lints: &str, functions: &Code) {
        let generics = &self.typing.generics;
        code.line(format!("#[allow({allowed_lints})]"));
        let (declared, arguments) = (generics.declared(&[]), generics.arguments(&[]));
        code.open(format!("impl{declared} YyGrammar{arguments}{} {{", generics.where_clause()));
        code.append(functions).close("}");
    }

    pub(super) fn start_type(&self) -> &str {
        self.typing.values.type_of(self.typing.values.stack(self.grammar.start()))
    }

    /// The function that moves the value of the lookahead, when that is one of `terminals`.
    pub(super) fn push_value(&self, terminals: &[Terminal]) -> String {
        let stack = |&terminal: &Terminal| self.typing.values.stack(terminal);
        let first = terminals.first().and_then(stack);
        match first {
            _ if terminals.iter().any(|other| stack(other) != first) => {
                "<Self as yy_parser::Grammar>::push_value".into()
            }
            Some(stack) => format!("Self::push_value_{}", stack.0),
            None => "yy_parser::push_no_value".into(),
        }
    }

    fn add_trait_functions(&self, code: &mut Code) {
        let values = &self.typing.values;
        code.line("").open("fn new_values() -> Self::Values {");
        code.open("(").list(values.stacks().map(|_| "yy_parser::Vec::new()")).close(")").close("}");

        code.line("").line("#[inline(always)]");
        code.open("fn terminal(yy_token: &Self::Token) -> yy_parser::Terminal {");
        code.line("Token::kind(yy_token) as yy_parser::Terminal").close("}");

        code.line("").line("#[inline(always)]").open(self.push_signature("push_value"));
        code.open("match yy_token {");
        for (stack, pattern) in self.token_patterns() {
            let call = format!("Self::push_value_{}(yy_values, yy_token)", stack.0);
            code.line(format!("yy_parser::Some({pattern}) => {call},"));
        }
        code.line("_ => yy_parser::NO_VALUE,").close("}").close("}");

        let parameters = "yy_stack: yy_parser::StackId, yy_above: yy_parser::usize";
        code.line("").open(format!("fn drop_value(yy_values: &mut Self::Values, {parameters}) {{"));
        code.open("match yy_stack {");
        for stack in values.stacks() {
            let call = format!("yy_parser::remove(&mut yy_values.{}, yy_above)", field(stack));
            code.line(format!("{} => {call},", stack.0));
        }
        code.line("_ => {}").close("}").close("}");
        if self.settings.trace {
            code.line("").open("fn trace(yy_line: ::core::fmt::Arguments<'_>) {");
            code.line("yy_parser::write_trace(yy_line);").close("}");
        }
    }

    /// `pop_start`, and a `push_value` for the tokens of each stack.
    fn shortcuts(&self) -> Code {
        let mut code = Code::new();
        let start = self.start_type();
        code.open(format!("fn pop_start(yy: &mut yy_parser::Stacks<Self>) -> {start} {{"));
        if let Some(stack) = self.typing.values.stack(self.grammar.start()) {
            code.line(format!("yy_parser::pop(&mut yy.values.{})", field(stack)));
        }
        code.close("}");
        for (stack, pattern) in self.token_patterns() {
            code.line("").line("#[inline(always)]");
            code.open(self.push_signature(&format!("push_value_{}", stack.0)));
            let token = "yy_parser::Option::take(yy_token)";
            code.open(format!("if let yy_parser::Some({pattern}) = {token} {{"));
            code.line(format!("yy_parser::push(&mut yy_values.{}, yy_value);", field(stack)));
            code.close("}").line(stack.0.to_string()).close("}");
        }
        code
    }

    fn push_signature(&self, name: &str) -> String {
        let values = "yy_values: &mut <Self as yy_parser::Grammar>::Values";
        let token = format!("yy_token: &mut yy_parser::Option<{}>", self.token());
        format!("fn {name}({values}, {token}) -> yy_parser::StackId {{")
    }
}

/// The place of a stack in the tuple `Values`.
pub(super) fn field(stack: Stack) -> usize {
    stack.0 - 1
}
