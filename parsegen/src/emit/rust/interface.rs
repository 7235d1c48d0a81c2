//! Prints the signatures that depend on the user's types and parameters: those of `parse` and
//! `PushParser`, and those of the functions that they call.

use common::code::Code;
use common::driver;

use super::{Engine, Printer};
use crate::typing::rust::{Parameter, StartNames};

driver! {
    struct Interface = "drivers/interface.rs" {
        generics, bounds, token, tokens, start, error, parser, field, new_parser, push_parser,
        parameters, push_parameters, shared, run, beginning, pop_start,
    }
}

impl Printer<'_> {
    pub(super) fn interface(&self, engine: &Engine) -> Code {
        let mut code = self.exports();
        for (names, &beginning) in self.typing.starts.iter().zip(&engine.beginnings) {
            code.line("").append(&self.start_interface(names, beginning, engine.name));
            if let Some(shape) = &self.shape {
                code.append(&self.tree_interface(shape, names, beginning));
            }
        }
        if let [StartNames { parse, parse_recovering, push_parser, parse_tree, .. }, _, ..] =
            &self.typing.starts[..]
        {
            code.line("")
                .line("// The first start symbol also has the names that an only one has.");
            code.line("#[allow(unused_imports)]").line(format!(
                "pub use self::{{{parse} as parse, {parse_recovering} as parse_recovering, {push_parser} as PushParser}};"
            ));
            if self.shape.is_some() {
                code.line("#[allow(unused_imports)]")
                    .line(format!("pub use self::{parse_tree} as parse_tree;"));
            }
        }
        code
    }

    fn start_interface(&self, names: &StartNames, beginning: usize, engine: &str) -> Code {
        let (parameters, generics) = (&self.typing.parameters, &self.typing.generics);
        let token = self.token();
        let scanner_bound = self.shared_bound(", IntoIter: ");
        let item = format!("Item: yy_parser::TokenItem<{token}, Error = YyL>");
        let interface = Interface {
            generics: one_a_line(generics.declarations()),
            bounds: format!("{}YyL", generics.predicates()).into(),
            new_parser: format!("YyParser::{}::new", generics.type_arguments(&["YyL"])).into(),
            tokens: format!("impl ::core::iter::IntoIterator<{item}{scanner_bound}>").into(),
            token: token.into(),
            start: self.start_type(names.start).into(),
            beginning: beginning.to_string().into(),
            pop_start: format!("YyGrammar::pop_start_{}", names.start.rule).into(),
            error: self.typing.error_type.as_str().into(),
            parser: format!("YyParser{}", generics.arguments(&["YyL"])).into(),
            field: self.spelled_out_parser(engine).into(),
            push_parser: format!("{}{}", names.push_parser, generics.arguments(&["YyL"])).into(),
            parameters: one_a_line(parameters.own.iter().map(Parameter::declaration)),
            push_parameters: one_a_line(parameters.all().map(Parameter::declaration)),
            shared: parameters.shared.as_ref().map_or("&mut ()", |shared| &shared.alias).into(),
            run: format!("YyGrammar::run({})", self.engine_arguments()).into(),
        };
        interface.fill_edited(|driver| {
            driver
                .replace("parse_recovering", &names.parse_recovering)
                .replace("fn parse<", &format!("fn {}<", names.parse))
                .replace("struct PushParser", &format!("struct {}", names.push_parser))
        })
    }

    /// Makes the public items of `yy_parser` part of the interface.
    fn exports(&self) -> Code {
        let mut names = vec!["ParseError", "Recovered", "SyntaxError", "TokenItem", "TokenKind"];
        names.extend(self.settings.location_type.is_some().then_some("ParserSpan"));
        names.extend(self.settings.trace.then_some("set_trace"));
        names.extend(["RepairAction", "RepairEdit"].iter().filter(|_| self.has_captions));
        let of_trees =
            ["FieldName", "NodeKind", "SyntaxKind", "SyntaxNode", "SyntaxTree", "TreeEvent"];
        names.extend(of_trees.iter().filter(|_| self.shape.is_some()));
        let names = format!("yy_parser::{{{}, extras::*}}", names.join(", "));
        let mut code = Code::from("#[allow(unused_imports, unreachable_pub)]");
        if self.settings.token_type.is_none() {
            code.line(format!("pub use {names};"));
            return code;
        }
        // A scanner of the user's own is likely to have a `TokenKind` too, which may hide a glob's.
        code.line(format!("mod yy_exports {{ pub use super::{names}; }}"));
        code.line("#[allow(unused_imports)]").line("pub use yy_exports::*;");
        code
    }

    /// The first line of a function that reads tokens. `more` are parameters after the usual ones.
    pub(super) fn engine_signature(&self, name: &str, more: &str) -> String {
        let parser = format!("YyParser{}", self.typing.generics.arguments(&["YyL"]));
        let source = format!("impl yy_parser::Source<{}, YyL>", self.token());
        let source = source + &self.shared_bound(" + ");
        let own = self.typing.parameters.own.iter();
        let own: String = own.map(|parameter| format!(", {}", parameter.declaration())).collect();
        let parameters = format!("yy: &mut {parser}, yy_source: &mut ({source}){own}{more}");
        format!("fn {name}<YyL>({parameters}) -> yy_parser::Outcome {{")
    }

    /// The arguments for an [`engine_signature`](Self::engine_signature).
    pub(super) fn engine_arguments(&self) -> String {
        let own = self.typing.parameters.own.iter().map(|parameter| parameter.alias.as_str());
        ["yy", "yy_source"].into_iter().chain(own).collect::<Vec<_>>().join(", ")
    }

    /// `opening` and what `%lex-param` asks of a scanner, or nothing without one.
    fn shared_bound(&self, opening: &str) -> String {
        let state = self.typing.parameters.scanner_state();
        state.map_or(String::new(), |state| format!("{opening}::core::convert::AsMut<{state}>"))
    }
}

fn one_a_line(items: impl Iterator<Item = String>) -> Code {
    items.map(|item| item + ",\n").collect::<String>().into()
}
