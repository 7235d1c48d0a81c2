//! Semantic highlighting. The inside of C and Rust is left to the editor, but for what it names.

use lexgen::syntax::{CodePlace, ItemKind, RulePattern, Tree};
use lsp_types::{Position, Range, SemanticToken, SemanticTokens};
use parsegen::{LexemeKind, Source, Span};
use serde_json::{Value, json};

use crate::names::{Form, Index, Kind, Names, Occurrence, Role};
use crate::snapshot::Snapshot;

/// The protocol's standard types, which every theme colours, in the order of [`legend`].
#[derive(Clone, Copy)]
enum Class {
    Keyword,
    Comment,
    String,
    Number,
    Type,
    Property,
    Regexp,
    EnumMember,
    Function,
    Macro,
    Parameter,
    Variable,
    Namespace,
}

pub(super) fn legend() -> Value {
    let types = "keyword comment string number type property regexp enumMember function macro \
                 parameter variable namespace";
    json!({ "tokenTypes": types.split(' ').collect::<Vec<_>>(), "tokenModifiers": ["declaration"] })
}

#[derive(Clone, Copy)]
struct Mark {
    span: Span,
    class: Class,
    is_declaration: bool,
}

impl Mark {
    fn new(span: Span, class: Class) -> Self {
        Self { span, class, is_declaration: false }
    }
}

/// The tokens of the whole file, or those on the lines of `range`.
pub(crate) fn tokens(snapshot: &Snapshot, range: Option<Range>) -> SemanticTokens {
    let names = snapshot.names();
    let background = match &names.index {
        Index::Grammar(index) => of_grammar(&snapshot.source, index),
        Index::Scanner(index) => of_scanner(&index.tree),
    };
    let foreground = names.occurrences.iter().filter_map(|it| of_name(names, it));
    let (mut data, mut last) = (Vec::new(), Position::default());
    for Mark { span, class, is_declaration } in overlay(background, foreground) {
        let Range { start, end } = snapshot.range(span);
        let lines = range.map_or(start.line..=end.line, |it| {
            start.line.max(it.start.line)..=end.line.min(it.end.line)
        });
        // A token may not run over the end of its line.
        for line in lines {
            let first = if line == start.line { start.character } else { 0 };
            let after = if line == end.line {
                end
            } else {
                snapshot.text.position(snapshot.text.line(line).end)
            };
            if after.character > first {
                data.push(SemanticToken {
                    delta_line: line - last.line,
                    delta_start: first - if line == last.line { last.character } else { 0 },
                    length: after.character - first,
                    token_type: class as u32,
                    token_modifiers_bitset: is_declaration.into(),
                });
                last = Position::new(line, first);
            }
        }
    }
    SemanticTokens { result_id: None, data }
}

fn of_name(names: &Names, occurrence: &Occurrence) -> Option<Mark> {
    let class = match (occurrence.form, names.entity(occurrence.entity).kind) {
        // The whole of `$name` has a mark.
        (Form::Reference, _) | (_, Kind::Undefined) => return None,
        (Form::Literal, _) => Class::String,
        (_, Kind::Token) => Class::EnumMember,
        (_, Kind::Nonterminal) => Class::Function,
        (_, Kind::Template | Kind::Pattern) => Class::Macro,
        (_, Kind::Parameter) => Class::Parameter,
        (_, Kind::Value) => Class::Variable,
        (_, Kind::Condition) => Class::Namespace,
    };
    Some(Mark { span: occurrence.span, class, is_declaration: occurrence.role != Role::Use })
}

fn of_grammar(source: &Source, index: &parsegen::Index) -> Vec<Mark> {
    let (mut marks, mut previous) = (Vec::new(), "");
    for lexeme in &index.lexemes {
        let class = match lexeme.kind {
            LexemeKind::Directive | LexemeKind::Separator => Some(Class::Keyword),
            LexemeKind::Comment => Some(Class::Comment),
            LexemeKind::Literal => Some(Class::String),
            LexemeKind::Number => Some(Class::Number),
            LexemeKind::Type => Some(Class::Type),
            LexemeKind::Name if ["%define", "%code"].contains(&previous) => Some(Class::Property),
            // The call of a standard rule.
            LexemeKind::Name if source.text()[lexeme.span.end as usize..].starts_with('(') => {
                Some(Class::Macro)
            }
            _ => None,
        };
        marks.extend(class.map(|class| Mark::new(lexeme.span, class)));
        previous = source.slice(lexeme.span);
    }
    let references = index.rules.iter().flat_map(|rule| &rule.references);
    marks.extend(references.map(|reference| Mark::new(reference.span, Class::Variable)));
    marks.sort_by_key(|mark| mark.span);
    marks
}

fn of_scanner(tree: &Tree) -> Vec<Mark> {
    let marks = tree.items.iter().filter_map(|item| {
        Some(match item.kind {
            ItemKind::Option { .. } => Mark::new(item.span, Class::Property),
            ItemKind::Directive | ItemKind::Separator => Mark::new(item.span, Class::Keyword),
            ItemKind::Code { place: CodePlace::Comment, .. } => {
                Mark::new(item.span, Class::Comment)
            }
            ItemKind::Rule { pattern: RulePattern::EndOfInput(span), .. } => {
                Mark::new(span, Class::Keyword)
            }
            ItemKind::Definition { pattern, .. }
            | ItemKind::Rule { pattern: RulePattern::Text(pattern), .. } => {
                Mark::new(pattern, Class::Regexp)
            }
            _ => return None,
        })
    });
    marks.collect()
}

/// Both lists in one, in order. A mark of the `background` keeps the parts that no other covers.
fn overlay(background: Vec<Mark>, foreground: impl Iterator<Item = Mark>) -> Vec<Mark> {
    let (mut marks, mut foreground): (Vec<Mark>, _) = (Vec::new(), foreground.peekable());
    let mut add = |mut mark: Mark| {
        mark.span.start = mark.span.start.max(marks.last().map_or(0, |last| last.span.end));
        marks.extend((mark.span.start < mark.span.end).then_some(mark));
    };
    for back in background {
        while let Some(front) = foreground.next_if(|front| front.span.start < back.span.end) {
            add(Mark { span: Span { end: front.span.start, ..back.span }, ..back });
            add(front);
        }
        add(back);
    }
    foreground.for_each(add);
    marks
}
