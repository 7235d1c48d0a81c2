//! Prints `Token` and `TokenKind`, and what takes a token's value onto its stack.

use common::code::Code;
use common::driver::Holes;
use common::escape;
use common::index::IdVec;

use crate::grammar::{Grammar, Terminal};
use crate::settings::Settings;
use crate::typing::rust::{self as names, Typing, Values, free_lifetimes, generics};

pub(super) struct Tokens<'a> {
    grammar: &'a Grammar,
    values: &'a Values,
    variants: &'a IdVec<Terminal, Option<String>>,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(grammar: &'a Grammar, typing: &'a Typing) -> Self {
        Self { grammar, values: &typing.values, variants: &typing.variants }
    }

    /// The statement that shifts the lookahead token, when it is known to be one of `terminals`.
    pub(super) fn shift(&self, terminals: &[Terminal]) -> String {
        let first = self.values.stack(terminals[0]);
        match first {
            _ if terminals.iter().any(|&other| self.values.stack(other) != first) => {
                "stacks.shift(input);".into()
            }
            Some(stack) => format!("stacks.shift_{}(input);", stack.0),
            None => "stacks.shift_plain(input);".into(),
        }
    }

    /// The `TokenKind` of a terminal that a scanner can give.
    pub(super) fn kind(&self, terminal: Terminal) -> String {
        format!("TokenKind::{}", self.variants[terminal].as_deref().unwrap_or_default())
    }

    pub(super) fn fill(&self, settings: &Settings, holes: &mut Holes) {
        let [mut variants, mut characters, mut kind_arms, mut kinds, mut list, mut spoken] =
            std::array::from_fn(|_| Code::new());
        let mut types = Vec::new();
        for (id, token) in self.grammar.terminals.entries() {
            let Some(name) = &self.variants[id] else { continue };
            let summary = format!("/// {}", code_span(&names::spoken(token)));
            kinds.line(&summary).line(format!("{name} = {id},"));
            // Where the grammar does not name the end, the scanner shows it by ending.
            if id == Terminal::END && !names::is_named(token) {
                continue;
            }
            variants.line(summary);
            if let Some(stack) = self.values.stack(id) {
                types.push(self.values.type_of(stack));
                variants.line(format!("{name}({}) = {id},", self.values.type_of(stack)));
                kind_arms.line(format!("Self::{name}(_) => TokenKind::{name},"));
            } else {
                variants.line(format!("{name} = {id},"));
                kind_arms.line(format!("Self::{name} => TokenKind::{name},"));
                if let Some(character) = token.character {
                    characters.line(format!("{character:?} => Some(Self::{name}),"));
                }
            }
        }
        list.list(self.variants.iter().flatten().map(|name| format!("Self::{name}")));
        spoken.list(self.grammar.terminals.iter().map(|t| escape::rust_string(&names::spoken(t))));

        let generics = generics(&free_lifetimes(types));
        let derive = settings.token_derive.as_ref().map_or("Clone, Debug, PartialEq", |d| &d.text);
        let derive = Some(derive.trim()).filter(|traits| !traits.is_empty());
        holes
            .set("token", format!("Token{generics}"))
            .set("token_generics", generics)
            .set("token_derive", derive.map_or(String::new(), |text| format!("#[derive({text})]")))
            .set("token_repr", if variants.is_empty() { "" } else { "#[repr(u32)]" })
            .set("token_variants", variants)
            .set("character_arms", characters)
            .set("kind_arms", kind_arms)
            .set("kind_variants", kinds)
            .set("kind_list", list)
            .set("terminal_names", spoken)
            .set("terminal_count", self.grammar.terminals.len().to_string());
        self.fill_shifts(holes);
    }

    fn fill_shifts(&self, holes: &mut Holes) {
        let (mut arms, mut functions) = (Code::new(), Code::new());
        let mut patterns = vec![Vec::new(); self.values.stacks().count()];
        for (id, name) in self.variants.entries() {
            if let (Some(stack), Some(name)) = (self.values.stack(id), name) {
                patterns[stack.0 - 1].push(format!("Token::{name}(value)"));
            }
        }
        for (stack, patterns) in self.values.stacks().zip(patterns) {
            if !patterns.is_empty() {
                let pattern = patterns.join(" | ");
                arms.line(format!("Some({pattern}) => self.shift_{}(input),", stack.0));
                holes.set("stack", stack.0.to_string()).set("pattern", pattern);
                functions.append(&holes.fill(include_str!("drivers/shift.rs")));
            }
        }
        holes.set("shift_arms", arms).set("shift_functions", functions);
    }
}

/// Markdown that shows `text` as code, in a doc comment.
fn code_span(text: &str) -> String {
    let text = escape::comment(text);
    let fence = "`".repeat(text.matches('`').count() + 1);
    let padding = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{padding}{text}{padding}{fence}")
}
