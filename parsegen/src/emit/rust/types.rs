//! Prints `YyGrammar`, which tells the drivers the user's types through the trait `Grammar`.

use common::code::Code;

use super::Printer;
use crate::grammar::{Start, Terminal};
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
        if let Some(block) = &self.settings.error_token {
            code.line(format!("type YyErrorToken = {};", block.text));
        }
        code.line(format!("type YyDefaultError = {default_error};"));
        let parser = format!("yy_parser::Parser<{grammar}, YyL, yy_parser::{engine}>");
        code.line(format!("type YyParser{} = {parser};", generics.declared(&["YyL"])));

        // rustc infers `'b: 'a` from a field that has `&'a T<'b>`, and not from an associated type.
        let token = self.settings.token_type.iter().map(|block| block.text.as_str());
        let types = values.stacks().map(|stack| values.type_of(stack)).chain(token).chain([error]);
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

    pub(super) fn start_type(&self, start: Start) -> &str {
        self.typing.values.type_of(self.typing.values.stack(start.symbol))
    }

    /// `YyParser`, with the types of its fields spelled out. rustc can then tell that it is
    /// covariant in a lifetime, which it cannot through the associated types of `Grammar`.
    pub(super) fn spelled_out_parser(&self, engine: &str) -> String {
        let (values, error) = (&self.typing.values, &self.typing.error_type);
        let vector = |stack| format!("yy_parser::Vec<{}>, ", values.type_of(stack));
        let vectors: String = values.stacks().map(vector).collect();
        let (arguments, token) = (self.typing.generics.arguments(&[]), self.token());
        format!(
            "yy_parser::Parser<YyGrammar{arguments}, YyL, yy_parser::{engine}, {token}, ({}), {error}>",
            vectors.trim_end()
        )
    }

    fn add_trait_functions(&self, code: &mut Code) {
        let values = &self.typing.values;
        code.line("").open("fn new_values() -> Self::Values {");
        code.open("(").list(values.stacks().map(|_| "yy_parser::Vec::new()")).close(")").close("}");

        self.add_token_functions(code);
        self.add_push_missing(code);
        if let Some(stack) = values.stack(Terminal::ERROR) {
            let parameters = "yy_values: &mut Self::Values, yy_error: yy_parser::SyntaxError";
            code.line("").open(format!("fn push_error({parameters}) -> yy_parser::StackId {{"));
            code.line(format!("yy_parser::push(&mut yy_values.{}, yy_error);", field(stack)));
            code.line(stack.0.to_string()).close("}");
        }
        if self.settings.error_token.is_some() {
            let parameters = "yy_error: &mut yy_parser::SyntaxError, yy_token: &Self::Token";
            code.line("").open(format!("fn keep_token({parameters}) {{"));
            code.append(&self.keep_token()).close("}");
        }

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

    /// A `pop_start` for each start symbol, and a `push_value` for the tokens of each stack.
    fn shortcuts(&self) -> Code {
        let mut code = Code::new();
        for start in self.grammar.starts() {
            let (rule, result) = (start.rule, self.start_type(start));
            code.open(format!(
                "fn pop_start_{rule}(yy: &mut yy_parser::Stacks<Self>) -> {result} {{"
            ));
            if let Some(stack) = self.typing.values.stack(start.symbol) {
                code.line(format!("yy_parser::pop(&mut yy.values.{})", field(stack)));
            }
            code.close("}");
        }
        self.add_push_shortcuts(&mut code);
        code
    }
}

/// The place of a stack in the tuple `Values`.
pub(super) fn field(stack: Stack) -> usize {
    stack.0 - 1
}
