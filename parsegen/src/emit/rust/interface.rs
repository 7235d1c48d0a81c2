//! Prints the signatures that depend on the user's types and parameters: those of `parse` and
//! `PushParser`, and those of the functions that they call.

use common::code::Code;
use common::driver;

use super::Printer;
use crate::typing::rust::Parameter;

driver! {
    struct Interface = "drivers/interface.rs" {
        generics, bounds, token, tokens, start, error, parser, new_parser, push_parser,
        parameters, push_parameters, shared, run,
    }
}

impl Printer<'_> {
    pub(super) fn interface(&self) -> Code {
        let (parameters, generics) = (&self.typing.parameters, &self.typing.generics);
        let token = self.token();
        let scanner_bound = self.shared_bound(", IntoIter: ");
        let item = format!("Item: TokenItem<{token}, Error = YyL>");
        let interface = Interface {
            generics: one_a_line(generics.declarations()),
            bounds: format!("{}YyL", generics.predicates()).into(),
            new_parser: format!("YyParser::{}::new", generics.type_arguments(&["YyL"])).into(),
            tokens: format!("impl ::core::iter::IntoIterator<{item}{scanner_bound}>").into(),
            token: token.into(),
            start: self.start_type().into(),
            error: self.typing.error_type.as_str().into(),
            parser: format!("YyParser{}", generics.arguments(&["YyL"])).into(),
            push_parser: format!("PushParser{}", generics.arguments(&["YyL"])).into(),
            parameters: one_a_line(parameters.own.iter().map(Parameter::declaration)),
            push_parameters: one_a_line(parameters.all().map(Parameter::declaration)),
            shared: parameters.shared.as_ref().map_or("&mut ()", |shared| &shared.alias).into(),
            run: format!("YyGrammar::run({})", self.engine_arguments()).into(),
        };
        let mut code = interface.fill();
        if self.settings.trace {
            code.line("").line("#[allow(unused_imports)]").line("pub use yy_parser::set_trace;");
        }
        if self.settings.location_type.is_some() {
            code.line("").line("#[allow(unused_imports)]").line("pub use yy_parser::ParserSpan;");
        }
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
