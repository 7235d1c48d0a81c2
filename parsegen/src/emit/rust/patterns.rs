//! Prints the functions that look into a token: `terminal` tells which it is, and `push_value` moves
//! its value to the stack of its type. A token is our `Token`, or the user's `api.token.type`.

use common::code::Code;
use indexmap::IndexMap;

use super::types::field;
use super::{Printer, layout};
use crate::grammar::Terminal;
use crate::typing::rust::{Stack, TokenPattern};

impl Printer<'_> {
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

    /// Adds `terminal` and `push_value`, of the trait `Grammar`.
    pub(super) fn add_token_functions(&self, code: &mut Code) {
        let is_users = self.settings.token_type.is_some();
        code.line("");
        if is_users {
            code.line("#[warn(unreachable_patterns)]");
        }
        code.line("#[inline(always)]");
        code.open("fn terminal(yy_token: &Self::Token) -> yy_parser::Terminal {");
        code.append(&self.terminal_of_token()).close("}");

        code.line("").line("#[inline(always)]").open(self.push_signature("push_value"));
        code.open("match yy_token {");
        code.open(
            "yy_parser::Some(yy_it) => match <Self as yy_parser::Grammar>::terminal(yy_it) {",
        );
        for (stack, terminals) in self.tokens_by_stack() {
            let call = format!("Self::push_value_{}(yy_values, yy_token)", stack.0);
            code.line(format!("{} => {call},", super::pattern(&terminals)));
        }
        code.line("_ => yy_parser::NO_VALUE,").close("},");
        let none = if self.settings.repairs { "MISSING" } else { "NO_VALUE" };
        code.line(format!("yy_parser::None => yy_parser::{none},")).close("}").close("}");
    }

    /// The expression for the terminal of `yy_token`, which is a reference.
    pub(super) fn terminal_of_token(&self) -> Code {
        if self.settings.token_type.is_none() {
            return "Token::kind(yy_token) as yy_parser::Terminal".into();
        }
        let mut code = Code::new();
        code.open("match *yy_token {");
        for pattern in &self.typing.patterns {
            self.add_arm(pattern, format!("{} => {},", pattern.test, pattern.terminal), &mut code);
        }
        code.line("#[allow(unreachable_patterns)]").line("_ => yy_parser::INVALID,").close("}");
        code
    }

    /// The statements that give `yy_error` what `api.error.token` asks it to keep of `yy_token`.
    pub(super) fn keep_token(&self) -> Code {
        let mut code = Code::new();
        if self.settings.error_token.is_some() {
            code.line(format!(
                "let yy_token = <{} as ::core::clone::Clone>::clone(yy_token);",
                self.token()
            ));
            code.line("yy_error.token = yy_parser::Some(::core::convert::From::from(yy_token));");
        }
        code
    }

    /// Adds a `push_value` for the tokens of each stack.
    pub(super) fn add_push_shortcuts(&self, code: &mut Code) {
        for (stack, terminals) in self.tokens_by_stack() {
            code.line("").line("#[inline(always)]");
            code.open(self.push_signature(&format!("push_value_{}", stack.0)));
            code.open("if let yy_parser::Some(yy_token) = yy_parser::Option::take(yy_token) {");
            code.open("match yy_token {");
            let push = |value| format!("yy_parser::push(&mut yy_values.{}, {value})", field(stack));
            if self.settings.token_type.is_none() {
                let variant = |&id: &Terminal| format!("Token::{}(yy_value)", self.variant(id));
                let variants: Vec<String> = terminals.iter().map(variant).collect();
                code.line(format!("{} => {},", variants.join(" | "), push("yy_value")));
            }
            let is_on_stack =
                |it: &&TokenPattern| self.typing.values.stack(it.terminal) == Some(stack);
            for pattern in self.typing.patterns.iter().filter(is_on_stack) {
                self.add_arm(
                    pattern,
                    format!("{} => {},", pattern.binding, push(&pattern.value)),
                    code,
                );
            }
            code.line("_ => {}").close("}");
            if self.settings.repairs {
                code.close("} else {").indent().line("return yy_parser::MISSING;");
            }
            code.close("}").line(stack.0.to_string()).close("}");
        }
    }

    /// The tokens that have values, under their stacks.
    fn tokens_by_stack(&self) -> IndexMap<Stack, Vec<Terminal>> {
        let mut tokens: IndexMap<Stack, Vec<Terminal>> = IndexMap::new();
        for (id, _) in self.scanned_tokens() {
            self.typing
                .values
                .stack(id)
                .into_iter()
                .for_each(|it| tokens.entry(it).or_default().push(id));
        }
        tokens
    }

    fn add_arm(&self, pattern: &TokenPattern, arm: String, code: &mut Code) {
        match self.settings.no_lines {
            true => code.line(arm),
            false => code.append(&layout::with_line_numbers(&arm, self.source, pattern.span.start)),
        };
    }

    fn push_signature(&self, name: &str) -> String {
        let values = "yy_values: &mut <Self as yy_parser::Grammar>::Values";
        let token = format!("yy_token: &mut yy_parser::Option<{}>", self.token());
        format!("fn {name}({values}, {token}) -> yy_parser::StackId {{")
    }
}
