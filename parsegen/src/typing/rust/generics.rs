//! The generic parameters of a parser: those of `%define api.generics`, and the lifetimes that the
//! user's types leave free.

use common::choice::Language;
use common::diagnostic::Diagnostic;
use common::embedded::{Piece, PieceKind, pieces};
use indexmap::{IndexMap, IndexSet};

use crate::settings::CodeBlock;

#[derive(Clone, Debug, Default)]
pub(crate) struct Generics {
    /// Each name with its declaration, which has no bounds. Lifetimes come first.
    parameters: IndexMap<String, String>,
    /// All bounds, as in a `where` clause.
    predicates: Vec<String>,
}

impl Generics {
    /// Reads `<'a, B: Build, const N: usize> where B::Out: 'a`.
    pub(super) fn read(block: &CodeBlock) -> Result<Self, Diagnostic> {
        let fault = |message: &str| {
            let example = "write them as after `impl`: `{<'input, B: Build> where B: 'input}`";
            Diagnostic::error(message).at(block.span).help(example)
        };
        let text: String = pieces(&block.text, Language::Rust)
            .map(|piece| if piece.kind == PieceKind::Comment { " " } else { piece.text })
            .collect();
        let malformed = || fault("these are no generic parameters");
        let inner = text.trim().strip_prefix('<').ok_or_else(malformed)?;
        let close = outermost(inner).find(|piece| piece.text == ">").ok_or_else(malformed)?;
        let mut generics = Self::default();
        for declared in split_at_commas(&inner[..close.range.start]) {
            if outermost(declared).any(|piece| piece.text == "=") {
                return Err(fault("a generic parameter of a parser cannot have a default"));
            }
            let (head, bounds) = declared.split_once(':').unwrap_or((declared, ""));
            let (name, declaration) = match head.split_whitespace().collect::<Vec<_>>()[..] {
                ["const", name] if is_name(name) && !bounds.trim().is_empty() => (name, declared),
                [name] if is_name(name) => {
                    generics.predicates.extend(declared.contains(':').then(|| declared.to_owned()));
                    (name, name)
                }
                _ => return Err(malformed()),
            };
            if generics.parameters.insert(name.to_owned(), declaration.to_owned()).is_some() {
                return Err(fault(&format!("the generic parameter `{name}` is declared twice")));
            }
        }
        let clause = match inner[close.range.end..].trim() {
            "" => "",
            rest => rest.strip_prefix("where").ok_or_else(malformed)?,
        };
        generics.predicates.extend(split_at_commas(clause).map(str::to_owned));
        Ok(generics)
    }

    /// These, and the lifetimes that `types` leave to be declared, in order of appearance.
    pub(super) fn with_lifetimes_of<'a>(&self, types: impl Iterator<Item = &'a str>) -> Self {
        let mut all = self.clone();
        for name in types.flat_map(free_lifetimes) {
            all.parameters.insert(name.to_owned(), name.to_owned());
        }
        all.parameters.sort_by_key(|name, _| !name.starts_with('\''));
        all
    }

    /// Only those that occur in `types`, with the bounds that speak of no other.
    pub(super) fn used_by(&self, types: &[&str]) -> Self {
        let used: IndexSet<&str> = types.iter().flat_map(|text| self.names_in(text)).collect();
        let mut kept = self.clone();
        kept.parameters.retain(|name, _| used.contains(name.as_str()));
        kept.predicates.retain(|text| self.names_in(text).all(|name| used.contains(name)));
        kept.with_lifetimes_of(types.iter().copied())
    }

    /// Each parameter as an item declares it.
    pub(crate) fn declarations(&self) -> impl Iterator<Item = String> {
        self.parameters.values().cloned()
    }

    /// The declarations and then `more`, as in `<'a, const N: usize, L>`, or nothing.
    pub(crate) fn declared(&self, more: &[&str]) -> String {
        bracketed(self.parameters.values(), more)
    }

    /// The names and then `more`, as in `<'a, N, L>`, or nothing.
    pub(crate) fn arguments(&self, more: &[&str]) -> String {
        bracketed(self.parameters.keys(), more)
    }

    /// The same without the lifetimes, which rustc then infers.
    pub(crate) fn type_arguments(&self, more: &[&str]) -> String {
        bracketed(self.parameters.keys().filter(|name| !name.starts_with('\'')), more)
    }

    /// The bounds, each followed by a comma and a space.
    pub(crate) fn predicates(&self) -> String {
        self.predicates.iter().map(|predicate| format!("{predicate}, ")).collect()
    }

    /// A space and the `where` clause, or nothing.
    pub(crate) fn where_clause(&self) -> String {
        let clause = (!self.predicates.is_empty()).then(|| self.predicates.join(", "));
        clause.map_or(String::new(), |clause| format!(" where {clause}"))
    }

    /// For each lifetime and each type, a type that uses it.
    pub(crate) fn uses(&self) -> impl Iterator<Item = String> {
        let not_constants = self.parameters.iter().filter(|(name, declared)| name == declared);
        not_constants.map(|(name, _)| match name.starts_with('\'') {
            true => format!("&{name} ()"),
            false => format!("*const {name}"),
        })
    }

    /// Whether the type `text` has one of them.
    pub(crate) fn occur_in(&self, text: &str) -> bool {
        self.names_in(text).next().is_some()
    }

    /// The `B` of `ast::B` is not the parameter `B`.
    fn names_in<'a>(&self, text: &'a str) -> impl Iterator<Item = &'a str> {
        let is_parameter = move |piece: &Piece| {
            self.parameters.contains_key(piece.text) && !text[..piece.range.start].ends_with("::")
        };
        pieces(text, Language::Rust).filter(is_parameter).map(|piece| piece.text)
    }
}

/// The lifetimes of a type that no `for<…>` in it binds.
pub(super) fn free_lifetimes(text: &str) -> Vec<&str> {
    let (mut free, mut bound, mut in_binder) = (Vec::new(), vec!["'static", "'_"], false);
    for piece in pieces(text, Language::Rust) {
        match (piece.kind, piece.text) {
            (_, "for") => in_binder = true,
            (_, ">") => in_binder = false,
            (PieceKind::Lifetime, name) if in_binder => bound.push(name),
            (PieceKind::Lifetime, name) if !bound.contains(&name) => free.push(name),
            _ => {}
        }
    }
    free
}

/// The pieces of `text` that are in no brackets, angle brackets included.
fn outermost(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut depth = 0_usize;
    pieces(text, Language::Rust).filter(move |piece| {
        let is_outside = depth == 0;
        match piece.text {
            ">" if text[..piece.range.start].ends_with('-') => return false,
            "<" | "(" | "[" | "{" => depth += 1,
            ">" | ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_outside
    })
}

fn split_at_commas(text: &str) -> impl Iterator<Item = &str> {
    let commas = outermost(text).filter(|piece| piece.text == ",").map(|piece| piece.range.start);
    let mut start = 0;
    let part = move |end| text[std::mem::replace(&mut start, end + 1)..end].trim();
    commas.chain([text.len()]).map(part).filter(|part| !part.is_empty())
}

fn is_name(text: &str) -> bool {
    let kinds: Vec<_> = pieces(text, Language::Rust).map(|piece| piece.kind).collect();
    matches!(kinds[..], [PieceKind::Word | PieceKind::Lifetime])
}

fn bracketed<'a>(items: impl Iterator<Item = &'a String>, more: &[&'a str]) -> String {
    let items: Vec<&str> = items.map(String::as_str).chain(more.iter().copied()).collect();
    if items.is_empty() { String::new() } else { format!("<{}>", items.join(", ")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Generics, Diagnostic> {
        Generics::read(&CodeBlock { text: text.into(), ..CodeBlock::default() })
    }

    #[test]
    fn only_free_lifetimes_are_declared() {
        let types = ["&'static Node<'input>", "Box<dyn for<'x> Fn(&'x str) -> &'a Tree<'input>>"];
        assert_eq!(Generics::default().used_by(&types).declared(&[]), "<'input, 'a>");
    }

    #[test]
    fn bounds_move_to_the_where_clause() {
        let text = "<F: Fn(u8, u8) -> I<A = u8>, const N: usize, /* , */ 'a,> where F: 'a,";
        let generics = read(text).unwrap().with_lifetimes_of(["&'b u8"].into_iter());
        assert_eq!(generics.declared(&["L"]), "<'a, 'b, F, const N: usize, L>");
        assert_eq!(generics.where_clause(), " where F: Fn(u8, u8) -> I<A = u8>, F: 'a");
        let of_tokens = generics.used_by(&["(F, x::N)"]);
        assert_eq!((of_tokens.arguments(&[]), of_tokens.predicates.len()), ("<F>".into(), 1));
    }

    #[test]
    fn anything_else_is_refused() {
        for text in ["", "B", "<B", "<B> B: X", "<B C>", "<B = u8>", "<B, B>", "<const N>", "<&>"] {
            assert!(read(text).is_err(), "{text}");
        }
    }
}
