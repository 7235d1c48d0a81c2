//! Edits that take something out of a grammar's file, and leave no stray sign or blank line.

use common::source::{Edit, Source, Span};

use crate::syntax::{Declaration, DeclarationKind, Handled, SymbolName};

/// Removes `span` with the spaces before it, and its line if it had the line to itself.
pub(crate) fn removal(source: &Source, span: Span) -> Edit {
    let (before, after) =
        (&source.text()[..span.start as usize], &source.text()[span.end as usize..]);
    let before = before.trim_end_matches([' ', '\t']);
    let (begins_line, ends_line) =
        (before.is_empty() || before.ends_with('\n'), after.starts_with('\n'));
    let start = if begins_line && !ends_line { span.start } else { before.len() as u32 };
    Edit::new(Span { start, end: span.end + u32::from(begins_line && ends_line) }, "")
}

/// Takes the nonterminals that are gone out of a `%type`, a `%destructor` and their like.
pub(crate) fn without_symbols(
    source: &Source,
    Declaration { kind, span }: &Declaration,
    is_gone: impl Fn(&SymbolName) -> bool,
) -> Option<Edit> {
    let (head, items): (String, Vec<(String, bool)>) = match kind {
        DeclarationKind::Symbols(_, symbols) => {
            let directive = source.slice(*span).split(|c: char| c.is_whitespace() || c == '<');
            let items = symbols.iter().map(|symbol| {
                let tag = symbol.tag.as_ref().map_or(String::new(), |it| format!("<{}> ", it.text));
                (tag + &symbol.name.text, is_gone(&symbol.name))
            });
            (directive.take(1).collect(), items.collect())
        }
        DeclarationKind::Handler(handler, code, handled) => {
            let items = handled.iter().map(|it| match it {
                Handled::Symbol(name) => (name.text.clone(), is_gone(name)),
                Handled::Type(tag) => (format!("<{}>", tag.text), false),
            });
            (format!("{} {}", handler.directive(), source.slice(*code)), items.collect())
        }
        DeclarationKind::Captions(captions) => {
            let items = captions.iter().map(|(name, caption)| {
                (source.slice(name.span.to(caption.span)).to_owned(), is_gone(name))
            });
            ("%label".to_owned(), items.collect())
        }
        _ => return None,
    };
    let left: Vec<&str> = items.iter().filter(|it| !it.1).map(|it| it.0.as_str()).collect();
    if left.is_empty() {
        return Some(removal(source, with_semicolons(source, *span)));
    }
    (left.len() < items.len()).then(|| Edit::new(*span, format!("{head} {}", left.join(" "))))
}

/// `span` as far as the last `;` that follows it.
pub(crate) fn with_semicolons(source: &Source, mut span: Span) -> Span {
    let text = source.text();
    let mut rest = &text[span.end as usize..];
    loop {
        rest = rest.trim_start();
        let after = |opening, closing| Some(rest.strip_prefix(opening)?.split_once(closing)?.1);
        if let Some(next) = rest.strip_prefix(';') {
            span.end = (text.len() - next.len()) as u32;
            rest = next;
        } else if let Some(next) = after("/*", "*/").or_else(|| after("//", "\n")) {
            rest = next;
        } else {
            return span;
        }
    }
}
