//! The generic parameters of a parser: the lifetimes that the user's types leave free.

use common::choice::Language;
use common::embedded::{PieceKind, pieces};
use indexmap::IndexSet;

/// In order of appearance.
#[derive(Clone, Debug, Default)]
pub(crate) struct Generics(IndexSet<String>);

impl Generics {
    /// Those that `types` leave to be declared.
    pub(super) fn of<'a>(types: impl IntoIterator<Item = &'a str>) -> Self {
        let mut free = IndexSet::new();
        for text in types {
            let mut bound = vec!["'static", "'_"];
            let mut in_binder = false;
            for piece in pieces(text, Language::Rust) {
                match (piece.kind, piece.text) {
                    (_, "for") => in_binder = true,
                    (_, ">") => in_binder = false,
                    (PieceKind::Lifetime, name) if in_binder => bound.push(name),
                    (PieceKind::Lifetime, name) if !bound.contains(&name) => {
                        free.insert(name.to_owned());
                    }
                    _ => {}
                }
            }
        }
        Self(free)
    }

    /// Each parameter as an item declares it.
    pub(crate) fn declarations(&self) -> impl Iterator<Item = String> {
        self.0.iter().cloned()
    }

    /// `<'a, 'b>`, or nothing.
    pub(crate) fn declared(&self) -> String {
        bracketed(self.declarations())
    }

    /// The names of the parameters and then `more`, as in `<'a, 'b, L>`, or nothing.
    pub(crate) fn arguments(&self, more: &[&str]) -> String {
        bracketed(self.0.iter().cloned().chain(more.iter().map(|&name| name.to_owned())))
    }

    /// For each parameter, a type that uses it.
    pub(crate) fn uses(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|name| format!("&{name} ()"))
    }

    /// Whether the type `text` has one of them.
    pub(crate) fn occur_in(&self, text: &str) -> bool {
        pieces(text, Language::Rust).any(|piece| self.0.contains(piece.text))
    }
}

fn bracketed(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_free_lifetimes_are_declared() {
        let types = ["&'static Node<'input>", "Box<dyn for<'x> Fn(&'x str) -> &'a Tree<'input>>"];
        assert_eq!(Generics::of(types).declared(), "<'input, 'a>");
    }
}
