//! Joins a variant into one rule with one final action.
//!
//! The action of each part that is written out runs first, from left to right, and leaves its value
//! in a local variable. For `a: X? Y { f($1, $2) }` that gives
//!
//! ```text
//! a: X Y  { let mut yy_part_1: Option<T> = { Some($1) }; { f(yy_part_1, $2) } }
//! a: Y    { let mut yy_part_1: Option<T> = { None }; { f(yy_part_1, $1) } }
//! ```
//!
//! All that is added stands on the first line, so the lines of the user's action keep their numbers.

use common::choice::Language;
use common::embedded::{self, PieceKind};
use common::source::Span;

use super::inlining::Piece;
use super::{Author, Instantiated, Production, ProductionId};
use crate::grammar::{ActionPart, Attribute, Reference, SemanticAction, Target};
use crate::resolve::{Class, EntryId, Part, PartKind, Rule};
use crate::settings::{Settings, ValueType};

/// The rule that the `pieces` of a variant of `host` make.
pub(super) fn join(grammar: &Instantiated, host: ProductionId, pieces: &[Piece]) -> Rule<EntryId> {
    let production = &grammar.productions[host];
    let rule = &production.rule;
    if pieces.iter().all(|piece| matches!(piece, Piece::Kept { .. })) {
        return rule.clone();
    }
    let is_first_written_out = matches!(pieces[0], Piece::WrittenOut(_));
    let mut joiner = Joiner {
        grammar,
        pieces: pieces.iter(),
        span: rule.span,
        parts: Vec::new(),
        precedence: None,
        declarations: String::new(),
        statements: Vec::new(),
        local_count: 0,
        has_predicate: false,
    };
    // The parser itself starts `$$` as the first symbol, which is wrong if that is not `$1`.
    let passes_first = joiner.starts_as_first(production, rule.action.as_ref())
        && (is_first_written_out || rule.action.is_none());
    let places = joiner.lay_out(production, rule.action.as_ref(), passes_first);
    let first = places.first().and_then(|place| place.value.as_ref()).filter(|_| passes_first);
    let action = joiner.final_action(rule.action.as_ref(), &places, first);
    let precedence = rule.precedence.or(joiner.precedence);
    Rule { parts: joiner.parts, action, precedence, rivalry: rule.rivalry.clone(), ..*rule }
}

/// Where the value and the location of one part are, if they are wanted.
#[derive(Default)]
struct Place {
    value: Option<Storage>,
    location: Option<Storage>,
}

#[derive(Clone)]
enum Storage {
    /// `$n` or `@n` of the joined rule.
    Stack(i32),
    /// A variable, and the type of the value in it.
    Local(String, String),
}

struct Joiner<'a> {
    grammar: &'a Instantiated<'a>,
    pieces: std::slice::Iter<'a, Piece>,
    /// The place that added code is said to come from.
    span: Span,
    /// The right side so far.
    parts: Vec<Part<EntryId>>,
    /// The `%prec` of a part that is written out, unless a token follows it.
    precedence: Option<(EntryId, Span)>,
    /// C wants these before any statement.
    declarations: String,
    statements: Vec<ActionPart>,
    local_count: usize,
    /// One of the `statements` is a `%?{ }`.
    has_predicate: bool,
}

impl Joiner<'_> {
    /// Adds the parts of `production` to the right side, and gives the places of those that `action`
    /// refers to, and of the first if it is passed on.
    fn lay_out(
        &mut self,
        production: &Production,
        action: Option<&SemanticAction>,
        passes_first: bool,
    ) -> Vec<Place> {
        let (base, mut places) = (self.parts.len(), Vec::new());
        let mut wanted: rustc_hash::FxHashSet<(Attribute, Option<usize>)> =
            references(action).map(|one| (one.attribute, one.target.index())).collect();
        wanted.extend(passes_first.then_some((Attribute::Value, Some(0))));
        for (index, part) in production.rule.parts.iter().enumerate() {
            if let Some(&Piece::WrittenOut(inner)) = self.pieces.next() {
                let wants = |attribute| wanted.contains(&(attribute, Some(index)));
                places.push(self.write_out(
                    inner,
                    wants(Attribute::Value),
                    wants(Attribute::Location),
                ));
                continue;
            }
            let kind = match &part.kind {
                PartKind::Symbol(symbol) => {
                    self.precedence
                        .take_if(|_| self.grammar.symbols.entries[*symbol].is(Class::Token));
                    PartKind::Symbol(*symbol)
                }
                PartKind::Action(action, tag) => {
                    let parts = self.rewritten(action, base, &places, None);
                    PartKind::Action(SemanticAction { parts, ..*action }, tag.clone())
                }
            };
            self.parts.push(Part { kind, ..*part });
            let slot = Some(Storage::Stack(self.parts.len() as i32));
            places.push(Place { value: slot.clone(), location: slot });
        }
        places
    }

    /// Adds the parts of `id` and the code of its action, and tells where its results are.
    fn write_out(&mut self, id: ProductionId, wants_value: bool, wants_location: bool) -> Place {
        let production = &self.grammar.productions[id];
        let is_users = production.author != Author::Operator;
        let action = production.rule.action.as_ref().filter(|_| is_users || wants_value);
        let passes_first = self.starts_as_first(production, action)
            && if action.is_some() { is_users } else { wants_value };
        let base = self.parts.len();
        let places = self.lay_out(production, action, passes_first);
        self.precedence = production.rule.precedence.or(self.precedence);
        let first = places.first().and_then(|place| place.value.clone()).filter(|_| passes_first);

        let has_own_location = mentions(action, Attribute::Location, Target::Result);
        let location = match self.parts.len() - base {
            1 if !has_own_location => Some(Storage::Stack(base as i32 + 1)),
            _ => (wants_location || has_own_location).then(|| self.location_since(base)),
        };
        if action.is_none() && (first.is_some() || !wants_value) {
            return Place { value: first, location };
        }
        let value_type = self.grammar.value_type(production.left);
        let assigns = mentions(action, Attribute::Value, Target::Result);
        let has_value = wants_value || assigns || value_type.is_some();
        let value = has_value.then(|| self.local("part", value_type.unwrap_or_default()));
        let own = Place { value, location };
        if let Some(value) = &own.value {
            self.declare(value, first, assigns);
        }
        if let Some(action) = action {
            let block = self.rewritten(action, base, &places, Some(&own));
            self.has_predicate |= action.is_predicate;
            let line = self.grammar.source.file_and_line(action.span.start).1;
            if is_users {
                self.add(&format!("/* from line {line} */ "));
            }
            self.statements.extend(on_one_line(block, line, self.grammar.settings.language));
            self.add(if self.grammar.is_rust() { "; " } else { " " });
        }
        own
    }

    /// Whether `$$` holds `$1` when the `action` of `production` starts. In Rust that needs an
    /// action that uses `$$` and leaves `$1` free. A variant starts as a new value.
    fn starts_as_first(&self, production: &Production, action: Option<&SemanticAction>) -> bool {
        let leaves_it_free = mentions(action, Attribute::Value, Target::Result)
            && !mentions(action, Attribute::Value, Target::Position(1));
        self.grammar.can_pass_first(production)
            && (action.is_none()
                || !self.grammar.has_variants() && (!self.grammar.is_rust() || leaves_it_free))
    }

    fn local(&mut self, role: &str, value_type: &str) -> Storage {
        self.local_count += 1;
        let prefix = if self.grammar.is_rust() { "yy" } else { "yyp" };
        Storage::Local(format!("{prefix}_{role}_{}", self.local_count), value_type.to_owned())
    }

    /// Declares the variable `value`, which starts as `first`. In Rust, unless the action `assigns`
    /// to it, its block must follow as the initial value.
    fn declare(&mut self, value: &Storage, first: Option<Storage>, assigns: bool) {
        let Storage::Local(name, value_type) = value else { return };
        if self.grammar.is_rust() {
            self.add(&format!("let mut {name}: {value_type}"));
        } else {
            let c_type = c_variable(self.grammar.settings, name, value_type).0;
            self.declarations += &match self.grammar.has_variants() {
                true => format!("{c_type} {name}{{}}; "),
                false => format!("static {c_type} {name}_zero; {c_type} {name} = {name}_zero; "),
            };
            self.add(&format!("(void) {name}; "));
            self.statements.extend(first.is_some().then(|| self.value(value)));
        }
        match first {
            Some(first) => {
                self.add(" = ");
                self.statements.push(self.value(&first));
                self.add("; ");
            }
            None if self.grammar.is_rust() => self.add(if assigns { "; " } else { " = " }),
            None => {}
        }
    }

    /// Computes the location of the symbols after the first `base`, as a reduction would.
    fn location_since(&mut self, base: usize) -> Storage {
        let (last, storage) = (self.parts.len(), self.local("location", ""));
        let Storage::Local(name, _) = &storage else { return storage };
        let positions = base + 1..=last;
        let text = if self.grammar.is_rust() {
            let spans: Vec<String> = positions.map(|position| format!("@{position}")).collect();
            format!("let {name} = yy_parser::cover(&[{}], &@{last}); ", spans.join(", "))
        } else {
            // Only an empty rule needs the location of the symbol before it.
            let count = last - base;
            let copied = if count == 0 { base..=base } else { positions };
            let (own_type, slot_type, member) = match self.grammar.settings.class {
                Some(_) if self.grammar.settings.glr => ("yymx_location", "yymx_location", ""),
                Some(_) => ("location_type", "struct { location_type location; }", ".location"),
                None => ("YYLTYPE", "YYLTYPE", ""),
            };
            let copies: String = copied
                .map(|position| format!("{name}s[{}]{member} = @{position}; ", position - base))
                .collect();
            self.declarations +=
                &format!("{own_type} {name}; {slot_type} {name}s[{}]; ", count.max(1) + 1);
            format!("{copies}YYLLOC_DEFAULT ({name}, {name}s, {count}); (void) {name}; ")
        };
        self.statements.extend(code(&text, self.span));
        storage
    }

    /// The action of the joined rule: the statements so far, `$$ = first`, and the `own` block.
    fn final_action(
        &mut self,
        own: Option<&SemanticAction>,
        places: &[Place],
        first: Option<&Storage>,
    ) -> Option<SemanticAction> {
        let has_statements = !self.statements.is_empty();
        let first = first.filter(|first| has_statements || !matches!(first, Storage::Stack(1)));
        let (span, block) = (
            own.map_or(self.span, |own| own.span),
            own.map(|own| self.rewritten(own, 0, places, None)),
        );
        let is_predicate = self.has_predicate || own.is_some_and(|own| own.is_predicate);
        if !has_statements && first.is_none() {
            return block.map(|parts| SemanticAction { parts, span, is_predicate });
        }
        if let Some(first) = first {
            let is_result = self.grammar.is_rust() && own.is_none();
            let (before, after) = match self.grammar.has_variants() {
                _ if is_result => ("", ""),
                true => ("$$ = std::move(", "); "),
                false => ("$$ = ", "; "),
            };
            self.statements.extend(code(before, self.span));
            self.statements.push(self.value(first));
            self.add(after);
        }
        let mut parts = vec![ActionPart::Text(format!("{{ {}", self.declarations))];
        parts.append(&mut self.statements);
        parts.extend(block.into_iter().flatten());
        parts.push(ActionPart::Text(" }".to_owned()));
        Some(SemanticAction { parts, span, is_predicate })
    }

    /// `action`, whose rule starts after `base` symbols, with references to the `places` of its
    /// parts. If the rule is written out, `$$` and `@$` are in its `own` place.
    fn rewritten(
        &self,
        action: &SemanticAction,
        base: usize,
        places: &[Place],
        own: Option<&Place>,
    ) -> Vec<ActionPart> {
        let rewrite = |part: &ActionPart| {
            let ActionPart::Reference(reference) = part else { return part.clone() };
            let place = match (reference.target, reference.target.index()) {
                (_, Some(index)) => places.get(index),
                (Target::Result, _) => own,
                (Target::Position(below), _) => {
                    return self.spell(&Storage::Stack(base as i32 + below), reference);
                }
            };
            let storage = place.and_then(|place| match reference.attribute {
                Attribute::Value => place.value.as_ref(),
                Attribute::Location => place.location.as_ref(),
            });
            storage.map_or_else(|| part.clone(), |storage| self.spell(storage, reference))
        };
        action.parts.iter().map(rewrite).collect()
    }

    fn value(&self, storage: &Storage) -> ActionPart {
        let (attribute, target) = (Attribute::Value, Target::Result);
        self.spell(storage, &Reference { attribute, target, tag: None, span: self.span })
    }

    /// What `reference` becomes if the thing that it means is in `storage`.
    fn spell(&self, storage: &Storage, reference: &Reference) -> ActionPart {
        let (name, declared) = match storage {
            Storage::Local(name, declared) => (name, declared),
            Storage::Stack(position) => {
                let target = Target::Position(*position);
                return ActionPart::Reference(Reference { target, ..reference.clone() });
            }
        };
        let settings = self.grammar.settings;
        let text = match (reference.attribute, self.grammar.is_rust(), &reference.tag) {
            (Attribute::Location, true, _) => format!("yy_parser::copy(&{name})"),
            (Attribute::Location, false, _) | (Attribute::Value, true, _) => name.clone(),
            (_, _, Some(tag)) if matches!(settings.value_type, ValueType::Union) => {
                format!("(*({tag} *) &{name})")
            }
            (_, _, tag) => c_variable(settings, name, tag.as_ref().unwrap_or(declared)).1,
        };
        let moves = settings.class.as_ref().is_some_and(|class| class.automove)
            && reference.attribute == Attribute::Value
            && reference.target != Target::Result;
        ActionPart::Text(if moves { format!("YY_MOVE({text})") } else { text })
    }

    fn add(&mut self, text: &str) {
        self.statements.push(ActionPart::Text(text.to_owned()));
    }
}

/// The C type of a variable `name` for values with `tag`, and the expression for its value.
pub(super) fn c_variable(settings: &Settings, name: &str, tag: &str) -> (String, String) {
    let any_value = match settings.class {
        Some(_) if settings.glr => "yymx_parser::value_type".to_owned(),
        Some(_) => "value_type".to_owned(),
        None => "YYSTYPE".to_owned(),
    };
    match settings.value_type {
        _ if tag.is_empty() => (any_value, name.to_owned()),
        ValueType::Union | ValueType::Variant => (tag.to_owned(), name.to_owned()),
        _ => (any_value, format!("{name}.{tag}")),
    }
}

/// Our own `text` as the parts of an action, with `$$`, `$n` and `@n` as references at `span`.
pub(super) fn code(mut text: &str, span: Span) -> Vec<ActionPart> {
    let mut parts = Vec::new();
    while let Some(start) = text.find(['$', '@']) {
        let (attribute, after) = match text.split_at(start + 1) {
            (before, after) if before.ends_with('$') => (Attribute::Value, after),
            (_, after) => (Attribute::Location, after),
        };
        let digits = after.bytes().take_while(u8::is_ascii_digit).count();
        let (target, len) = match after[..digits].parse() {
            Ok(position) => (Target::Position(position), digits),
            Err(_) => (Target::Result, usize::from(after.starts_with('$'))),
        };
        parts.push(ActionPart::Text(text[..start].to_owned()));
        parts.push(ActionPart::Reference(Reference { attribute, target, tag: None, span }));
        text = &after[len..];
    }
    parts.push(ActionPart::Text(text.to_owned()));
    parts
}

fn references(action: Option<&SemanticAction>) -> impl Iterator<Item = &Reference> {
    action.into_iter().flat_map(SemanticAction::references)
}

fn mentions(action: Option<&SemanticAction>, attribute: Attribute, target: Target) -> bool {
    references(action).any(|one| (one.attribute, one.target) == (attribute, target))
}

/// `block` without its comments and line breaks, unless C's preprocessor needs the latter. A comment
/// gives the number of each line after the first, which is `line`.
fn on_one_line(mut block: Vec<ActionPart>, mut line: usize, language: Language) -> Vec<ActionPart> {
    let has_directive =
        |part: &ActionPart| matches!(part, ActionPart::Text(text) if text.contains('#'));
    if language == Language::C && block.iter().any(has_directive) {
        return block;
    }
    for part in &mut block {
        if let ActionPart::Text(text) = part {
            let pieces = embedded::pieces(text, language).map(|piece| {
                line += piece.text.matches('\n').count();
                match piece.kind {
                    PieceKind::Space if piece.text == "\n" => format!(" /* from line {line} */ "),
                    PieceKind::Comment | PieceKind::Space => " ".to_owned(),
                    _ => piece.text.to_owned(),
                }
            });
            *text = pieces.collect();
        }
    }
    block
}
