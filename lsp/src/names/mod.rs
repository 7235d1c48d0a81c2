//! What a file names and where, in one form for grammars and scanners.
//!
//! An *entity* is what a name stands for, and an *occurrence* is a place that stands for it.
//! Navigation, renaming, the outline and the highlighting all read these.

mod grammar;
mod scanner;

use std::collections::HashMap;

use parsegen::{Source, Span};

use crate::snapshot::{Generator, touches};

pub(crate) struct Names {
    /// The library's symbols come first, in its order.
    pub(crate) entities: Vec<Entity>,
    /// In the order of the file. None overlap.
    pub(crate) occurrences: Vec<Occurrence>,
    pub(crate) index: Index,
    /// In a grammar: the token that each word of code or character literal means.
    spelt: HashMap<String, (EntityId, Form)>,
    /// In a scanner: the words and literals that may mean a token of its grammar, in order.
    pub(crate) token_words: Vec<Span>,
}

pub(crate) enum Index {
    Grammar(parsegen::Index),
    Scanner(lexgen::Index),
}

/// A place in [`Names::entities`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct EntityId(usize);

pub(crate) struct Entity {
    pub(crate) kind: Kind,
    pub(crate) name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Token,
    Nonterminal,
    Template,
    Parameter,
    /// The name in `expr[left]`.
    Value,
    Undefined,
    /// A scanner's named pattern.
    Pattern,
    Condition,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Occurrence {
    pub(crate) span: Span,
    pub(crate) entity: EntityId,
    pub(crate) role: Role,
    pub(crate) form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// In `%token`, `%type` and their like.
    Declaration,
    /// A left side, or the one place that introduces any other name.
    Definition,
    Use,
}

/// How an occurrence is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Name,
    /// An alias or a character, which stays when the name changes.
    Literal,
    /// The `name` of `$name` or `@name`.
    Reference,
    /// In code, by this one of the token's [spellings](parsegen::Symbol::spellings).
    Code(usize),
}

impl Names {
    pub(crate) fn new(source: &Source, generator: &Generator) -> Self {
        match generator {
            Generator::Parsegen(it) => Self::of_grammar(source, parsegen::Index::new(source, it)),
            Generator::Lexgen(it) => Self::of_scanner(lexgen::Index::new(source, it)),
        }
    }

    pub(crate) fn entity(&self, id: EntityId) -> &Entity {
        &self.entities[id.0]
    }

    /// The occurrence that the cursor touches. Of two, it is the later.
    pub(crate) fn at(&self, offset: u32) -> Option<Occurrence> {
        last_touched(&self.occurrences, |it| it.span, offset)
    }

    pub(crate) fn token_word_at(&self, offset: u32) -> Option<Span> {
        last_touched(&self.token_words, |&span| span, offset)
    }

    pub(crate) fn occurrences_of(&self, id: EntityId) -> impl Iterator<Item = Occurrence> + Clone {
        self.occurrences.iter().copied().filter(move |it| it.entity == id)
    }

    /// What the grammar says of an entity that is one of its symbols.
    pub(crate) fn symbol(&self, id: EntityId) -> Option<&parsegen::Symbol> {
        self.grammar()?.symbols.get(id.0)
    }

    pub(crate) fn grammar(&self) -> Option<&parsegen::Index> {
        match &self.index {
            Index::Grammar(index) => Some(index),
            Index::Scanner(_) => None,
        }
    }

    /// The token of this grammar that code means by `word`.
    pub(crate) fn token_spelt(&self, word: &str) -> Option<(EntityId, Form)> {
        self.spelt.get(word).copied()
    }
}

fn last_touched<T: Copy>(sorted: &[T], span: impl Fn(&T) -> Span, offset: u32) -> Option<T> {
    let begun = &sorted[..sorted.partition_point(|it| span(it).start <= offset)];
    begun.last().copied().filter(|it| touches(span(it), offset))
}

#[derive(Default)]
struct Collector {
    entities: Vec<Entity>,
    occurrences: Vec<Occurrence>,
}

impl Collector {
    fn entity(&mut self, kind: Kind, name: &str) -> EntityId {
        self.entities.push(Entity { kind, name: name.to_owned() });
        EntityId(self.entities.len() - 1)
    }

    fn add(&mut self, entity: EntityId, span: Span, role: Role, form: Form) {
        self.occurrences.push(Occurrence { span, entity, role, form });
    }

    /// Of occurrences that start at one place, the first that was added stays.
    fn sort(&mut self) {
        self.occurrences.sort_by_key(|it| it.span.start);
        self.occurrences.dedup_by(|later, earlier| later.span.start < earlier.span.end);
    }

    fn finish(mut self, index: Index) -> Names {
        self.sort();
        let Self { entities, occurrences } = self;
        Names { entities, occurrences, index, spelt: HashMap::new(), token_words: Vec::new() }
    }
}
