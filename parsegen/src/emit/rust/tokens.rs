//! Prints `Token`, and the lists from which `TokenKind` is made.

use common::code::Code;
use common::escape;

use super::Printer;
use crate::grammar::Terminal;
use crate::repair::names;
use crate::typing::rust::{is_named, spoken};

impl Printer<'_> {
    /// The user's type of tokens, or else `Token` with its generic arguments.
    pub(super) fn token(&self) -> String {
        let ours = || format!("Token{}", self.typing.token_generics.arguments(&[]));
        self.settings.token_type.as_ref().map_or_else(ours, |block| block.text.clone())
    }

    /// The name in `TokenKind` of a terminal that a scanner can give.
    pub(super) fn variant(&self, terminal: Terminal) -> &str {
        self.typing.variants[terminal].as_deref().unwrap_or_default()
    }

    /// The enum `Token` and its methods.
    pub(super) fn token_type(&self) -> Code {
        let values = &self.typing.values;
        let [mut variants, mut characters, mut kinds] = std::array::from_fn(|_| Code::new());
        for (id, name) in self.scanned_tokens() {
            variants.line(self.summary(id));
            kinds.line(format!("Self::{name} {{ .. }} => TokenKind::{name},"));
            if let Some(stack) = values.stack(id) {
                variants.line(format!("{name}({}) = {id},", values.type_of(stack)));
                continue;
            }
            variants.line(format!("{name} = {id},"));
            if let Some(character) = self.grammar.terminals[id].character {
                characters.line(format!("{character:?} => yy_parser::Some(Self::{name}),"));
            }
        }

        let mut code = Code::from("/// A token with its value.");
        let derive = self.settings.token_derive.as_ref();
        match derive.map_or("Clone, Debug, PartialEq", |traits| traits.text.trim()) {
            "" => {}
            traits => drop(code.line(format!("#[derive({traits})]"))),
        }
        // With the terminals' numbers as discriminants, `kind` compiles to a load and not to a jump.
        if !variants.is_empty() {
            code.line("#[repr(u32)]");
        }
        let generics = &self.typing.token_generics;
        let (generics, bounds) = (generics.declared(&[]), generics.where_clause());
        code.line("#[allow(dead_code, private_bounds, private_interfaces, clippy::all)]");
        code.open(format!("pub enum Token{generics}{bounds} {{")).append(&variants).close("}");

        code.line("").line("#[allow(dead_code, private_bounds, clippy::all)]");
        code.open(format!("impl{generics} {}{bounds} {{", self.token()));
        code.line("/// The token that the grammar writes as this character in single quotes, if it has no value.");
        code.open("pub fn from_char(yy_character: yy_parser::char) -> yy_parser::Option<Self> {");
        code.open("match yy_character {").append(&characters).line("_ => yy_parser::None,");
        code.close("}")
            .close("}")
            .line("")
            .line("/// The token without its value.")
            .line("#[inline]");
        code.open("pub fn kind(&self) -> TokenKind {").open("match *self {").append(&kinds);
        code.close("}").close("}").close("}");
        code
    }

    pub(super) fn kind_variants(&self) -> Code {
        let mut code = Code::new();
        for (id, name) in self.kinds() {
            code.line(self.summary(id)).line(format!("{name} = {id},"));
        }
        code
    }

    pub(super) fn all_kinds(&self) -> Code {
        let mut code = Code::new();
        code.list(self.kinds().map(|(_, name)| format!("TokenKind::{name}")));
        code
    }

    pub(super) fn terminal_names(&self) -> Code {
        let mut code = Code::new();
        let name = |terminal| match self.has_captions {
            true => names::name(self.grammar, terminal),
            false => spoken(&self.grammar.terminals[terminal]),
        };
        code.list(self.grammar.terminals.ids().map(|it| escape::rust_string(&name(it))));
        code
    }

    /// The terminals that have a `TokenKind`, each with its variant.
    fn kinds(&self) -> impl Iterator<Item = (Terminal, &str)> {
        self.typing.variants.entries().filter_map(|(id, name)| Some((id, name.as_deref()?)))
    }

    /// Those that are a `Token` too. An end that has no name is shown by the scanner's ending.
    pub(super) fn scanned_tokens(&self) -> impl Iterator<Item = (Terminal, &str)> {
        self.kinds().filter(|&(id, _)| match id {
            Terminal::END => is_named(&self.grammar.terminals[id]),
            _ => id != Terminal::UNDEFINED,
        })
    }

    /// A doc comment that shows the token as messages do, as code in Markdown.
    fn summary(&self, terminal: Terminal) -> String {
        let text = escape::comment(&spoken(&self.grammar.terminals[terminal]));
        let fence = "`".repeat(text.matches('`').count() + 1);
        let padding = if fence.len() > 1 { " " } else { "" };
        format!("/// {fence}{padding}{text}{padding}{fence}")
    }
}
