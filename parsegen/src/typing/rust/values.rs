//! The types of semantic values, each of which gets a stack of its own in the generated parser.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use indexmap::IndexMap;

use crate::grammar::{Attribute, Grammar, Nonterminal, Origin, Rule, Symbol, Tag, Terminal};

/// A type, and so its stack. Numbers start at 1: the trail marks a symbol without a value with 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Stack(pub(crate) usize);

#[derive(Clone, Debug)]
pub(crate) struct Values {
    /// Each type as it was first written, under its [key](Tag::key).
    types: IndexMap<String, String>,
    terminals: IdVec<Terminal, Option<Stack>>,
    nonterminals: IdVec<Nonterminal, Option<Stack>>,
}

impl Values {
    pub(super) fn new(grammar: &Grammar, faults: &mut Vec<Diagnostic>) -> Self {
        let mut types = IndexMap::new();
        let mut stack_for = |text: &str| {
            let entry = types.entry(Tag::key(text));
            let stack = Stack(entry.index() + 1);
            entry.or_insert_with(|| text.trim().to_owned());
            stack
        };
        let mut terminals: IdVec<Terminal, _> =
            grammar.terminals.ids().map(|id| grammar.tag(id).map(&mut stack_for)).collect();
        let mut nonterminals: IdVec<Nonterminal, _> =
            grammar.nonterminals.ids().map(|id| grammar.tag(id).map(&mut stack_for)).collect();

        // A mid-rule action may get its type from a reference to it, as in `$<i32>$ = 1`, and
        // `error` has a value once an action asks for it.
        for rule in grammar.rules.ids() {
            for reference in grammar.action(rule).into_iter().flat_map(|code| code.references()) {
                if reference.attribute == Attribute::Value
                    && grammar.referent(rule, reference.target) == Some(Terminal::ERROR.into())
                {
                    terminals[Terminal::ERROR]
                        .get_or_insert_with(|| stack_for("yy_parser::SyntaxError"));
                }
                if let (Attribute::Value, Some(tag)) = (reference.attribute, &reference.tag)
                    && let Some(Symbol::Nonterminal(id)) = grammar.referent(rule, reference.target)
                    && grammar.nonterminals[id].origin == Origin::Midrule
                {
                    nonterminals[id].get_or_insert_with(|| stack_for(tag));
                }
            }
        }
        if let Some(tag) = &grammar.value(Terminal::ERROR).tag
            && tag.text.rsplit("::").next() != Some("SyntaxError")
        {
            let fault = Diagnostic::error("in Rust the value of `error` is a `SyntaxError`");
            faults.push(fault.at(tag.span).help("remove this type"));
        }
        for terminal in [Terminal::END, Terminal::UNDEFINED] {
            if let Some(tag) = &grammar.value(terminal).tag {
                let message = format!("`{}` cannot have a value in Rust", grammar.name(terminal));
                let fault = Diagnostic::error(message).at(tag.span);
                faults.push(fault.note("the parser makes this token itself"));
            }
        }
        Self { types, terminals, nonterminals }
    }

    /// The stack of a symbol's value; `None` if it has none.
    pub(crate) fn stack(&self, symbol: impl Into<Symbol>) -> Option<Stack> {
        match symbol.into() {
            Symbol::Terminal(terminal) => self.terminals[terminal],
            Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal],
        }
    }

    /// The stack of `$1` in `rule`, if its type is that of `$$`.
    pub(crate) fn handed_on(&self, rule: &Rule) -> Option<Stack> {
        self.stack(*rule.right.first()?).filter(|&stack| self.stack(rule.left) == Some(stack))
    }

    pub(crate) fn stacks(&self) -> impl Iterator<Item = Stack> + use<> {
        (1..=self.types.len()).map(Stack)
    }

    /// The Rust type; `()` for no value.
    pub(crate) fn type_of(&self, stack: impl Into<Option<Stack>>) -> &str {
        stack.into().map_or("()", |Stack(number)| &self.types[number - 1])
    }

    /// Whether `text` is the type of `stack`, spaces aside.
    pub(crate) fn is_type(&self, stack: Stack, text: &str) -> bool {
        self.types.get_index_of(&Tag::key(text)) == Some(stack.0 - 1)
    }

    /// "has type `T`" or "has no value".
    pub(crate) fn describe(&self, stack: Option<Stack>) -> String {
        stack.map_or("has no value".into(), |stack| {
            format!("has type `{}`", Tag::shown(self.type_of(stack)))
        })
    }
}
