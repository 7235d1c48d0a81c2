//! The user's code in actions, destructors and printers, with its references found.

use common::source::Span;

/// A block of code. Its parts cover it whole, outer braces included.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SemanticAction {
    pub(crate) parts: Vec<ActionPart>,
    pub(crate) span: Span,
    /// It holds a `%?{ }`, so a GLR parser does not defer it.
    pub(crate) is_predicate: bool,
}

/// The C around the condition of a predicate.
const PREDICATE: [&str; 2] = ["{ if (!(", ")) YYERROR; }"];

impl SemanticAction {
    /// Turns the braces of `%?{ }` into the C action that tests what they hold.
    pub(crate) fn into_predicate(mut self) -> Self {
        if let Some(ActionPart::Text(first)) = self.parts.first_mut() {
            *first = first.replacen('{', PREDICATE[0], 1);
        }
        if let Some(ActionPart::Text(last)) = self.parts.last_mut() {
            *last = last.strip_suffix('}').unwrap_or(last).to_owned() + PREDICATE[1];
        }
        Self { is_predicate: true, ..self }
    }

    /// `code`, which [`expand`](Self::expand) gave, as a grammar file would have it.
    pub(crate) fn as_written(&self, code: String) -> String {
        match code.strip_prefix(PREDICATE[0]).and_then(|rest| rest.strip_suffix(PREDICATE[1])) {
            Some(condition) if self.is_predicate => format!("%?{{{condition}}}"),
            _ => code,
        }
    }

    pub(crate) fn references(&self) -> impl Iterator<Item = &Reference> + Clone {
        self.parts.iter().filter_map(|part| match part {
            ActionPart::Reference(reference) => Some(reference),
            ActionPart::Text(_) => None,
        })
    }

    /// The code, with each reference replaced by what `spell` gives for it.
    pub(crate) fn expand(&self, mut spell: impl FnMut(&Reference) -> String) -> String {
        let mut code = String::new();
        for part in &self.parts {
            match part {
                ActionPart::Text(text) => code.push_str(text),
                ActionPart::Reference(reference) => code.push_str(&spell(reference)),
            }
        }
        code
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ActionPart {
    Text(String),
    Reference(Reference),
}

/// `$$`, `$2`, `$<type>0`, `@$`, `@-1` and so on. `$name` and `@[name]` have become positions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reference {
    pub(crate) attribute: Attribute,
    pub(crate) target: Target,
    /// The type written in `$<type>n`. Without one, that of the
    /// [`referent`](super::Grammar::referent) holds.
    pub(crate) tag: Option<String>,
    pub(crate) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Attribute {
    /// `$`
    Value,
    /// `@`
    Location,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    /// `$$`: the left side; in a destructor or a printer, its symbol.
    Result,
    /// `$n`: counts the [`visible_symbols`](super::Grammar::visible_symbols) from 1. Zero and less
    /// reach below the rule.
    Position(i32),
}

impl Target {
    /// The index of the symbol in the right side; `None` for `$$` and for those below the rule.
    pub(crate) fn index(self) -> Option<usize> {
        match self {
            Self::Result => None,
            Self::Position(position) => usize::try_from(position).ok()?.checked_sub(1),
        }
    }
}
