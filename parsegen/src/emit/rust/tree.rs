//! Prints `parse_tree`, and the kinds and tables of the lossless syntax tree.

use common::code::Code;
use common::{driver, escape, paste};
use indexmap::IndexSet;

use super::Printer;
use crate::grammar::{Terminal, TerminalInfo};
use crate::lr;
use crate::plan::Shape;
use crate::repair::names::spelling;
use crate::typing::rust::{StartNames, variant};

driver! {
    struct Interface = "drivers/tree_interface.rs" {
        generics, bounds, tokens, token, terminal, keep_token, beginning, root,
    }
    struct Tables = "drivers/tree_tables.rs" {
        node_kinds, field_names, syntax_kinds, fields, arrays, guide,
    }
}

impl Printer<'_> {
    /// `parse_tree` for one start symbol, whose first state is `beginning`.
    pub(super) fn tree_interface(
        &self,
        shape: &Shape,
        names: &StartNames,
        beginning: usize,
    ) -> Code {
        let (generics, token) = (&self.typing.token_generics, self.token());
        let item = format!("Item: yy_parser::TokenItem<{token}, Error = YyL>");
        let interface = Interface {
            generics: generics.declarations().map(|it| it + ",\n").collect::<String>().into(),
            bounds: format!("{}YyL", generics.predicates()).into(),
            tokens: format!("impl ::core::iter::IntoIterator<{item}>").into(),
            token: token.into(),
            terminal: self.terminal_of_token(),
            keep_token: self.keep_token(),
            beginning: beginning.to_string().into(),
            root: shape.kinds[names.start.symbol].to_string().into(),
        };
        interface.fill_edited(|driver| {
            driver.replace("fn parse_tree", &format!("fn {}", names.parse_tree))
        })
    }

    pub(super) fn tree_drivers(&self, shape: &Shape, tables: &lr::Tables) -> Code {
        let (nodes, fields) = (variants(&shape.node_names), variants(&shape.field_names));
        let first_node = self.grammar.terminals.len();
        let token_kind = |terminal| match terminal {
            Terminal::ERROR => "SyntaxKind::Error".to_owned(),
            Terminal::UNDEFINED => "SyntaxKind::Invalid".to_owned(),
            _ => match &self.typing.variants[terminal] {
                Some(name) if terminal != Terminal::END => {
                    format!("SyntaxKind::Token(TokenKind::{name})")
                }
                _ => "SyntaxKind::Gap".to_owned(),
            },
        };
        let node_kinds = nodes.iter().map(|name| format!("SyntaxKind::Node(NodeKind::{name})"));
        let [mut syntax_kinds, mut field_list, mut arrays] = std::array::from_fn(|_| Code::new());
        syntax_kinds.list(self.grammar.terminals.ids().map(token_kind).chain(node_kinds));
        field_list.list(fields.iter().map(|name| format!("Some(FieldName::{name})")));
        let is_spelled = |terminal| i64::from(spelling(self.grammar, terminal).is_some());
        let are_spelled =
            self.grammar.terminals.ids().map(is_spelled).chain(nodes.iter().map(|_| 0));
        arrays
            .rust_array("RULE_KINDS", &shape.rule_kinds)
            .rust_array("RULE_PLACES", &shape.rule_places)
            .rust_array("PLACE_KINDS", &shape.place_kinds)
            .rust_array("PLACE_FIELDS", &shape.place_fields)
            .rust_array("IS_SPELLED", &are_spelled.collect::<Vec<_>>());
        let tables = Tables {
            node_kinds: declarations(&shape.node_names, &nodes, first_node),
            field_names: declarations(&shape.field_names, &fields, 1),
            syntax_kinds,
            fields: field_list,
            arrays,
            guide: self.guide("TREE_GUIDE", tables, |_| true),
        };
        let mut code = paste!("../../repair/drivers/state_stack.rs");
        code.append(&paste!("drivers/tree.rs")).append(&tables.fill());
        code.append(&paste!("drivers/tree_builder.rs")).append(&paste!("drivers/tree_parser.rs"));
        code
    }
}

/// A variant for each of `names`, spelled as that of a token. One that is taken gets a number.
fn variants(names: &IndexSet<String>) -> IndexSet<String> {
    let mut variants = IndexSet::new();
    for name in names {
        let plain = variant(&TerminalInfo::named(name, Default::default()), "");
        let mut numbered = (2..).map(|number| format!("{plain}{number}"));
        let mut candidate = Some(plain.clone());
        while candidate.is_some_and(|it| !variants.insert(it)) {
            candidate = numbered.next();
        }
    }
    variants
}

/// The body of an enum, whose discriminants count from `first`.
fn declarations(names: &IndexSet<String>, variants: &IndexSet<String>, first: usize) -> Code {
    let mut code = Code::new();
    for ((name, variant), number) in names.iter().zip(variants).zip(first..) {
        code.line(format!("/// `{}`", escape::comment(name)))
            .line(format!("{variant} = {number},"));
    }
    code
}
