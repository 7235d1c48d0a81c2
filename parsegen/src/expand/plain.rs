//! Builds the draft from the variants. An action in the middle of a rule becomes a new nonterminal
//! with an empty rule: `a: B { x } C` gives `$@1: { x }` and then `a: B $@1 C`.

use std::sync::Arc;

use common::bit_set::BitSet;
use common::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::inlining::{Piece, Variants};
use super::{Author, Instantiated, ProductionId, actions, roles};
use crate::grammar::{
    Attribute, Draft, DraftRule, Mention, Origin, Role, SemanticAction, Tag, Target,
};
use crate::resolve::{Class, EntryId, PartKind, Rule, Symbols};

/// The draft, and for each of its rules but those of mid-rule actions, the variant that it is.
pub(super) fn draft(variants: &Variants) -> (Draft, Vec<Option<(ProductionId, usize)>>) {
    let grammar = variants.grammar;
    let needed = needed_symbols(variants);
    let mut builder = DraftBuilder {
        grammar,
        symbols: grammar.symbols.clone(),
        rules: Vec::new(),
        midrule_count: 0,
        shared_midrules: FxHashMap::default(),
    };
    let mut origins = Vec::new();
    for (id, production) in
        grammar.productions.entries().filter(|(_, one)| needed.contains(one.left))
    {
        let symbols = production.rule.parts.iter().filter_map(|part| part.symbol());
        let has_notation = symbols.clone().any(|&symbol| grammar.is_new(symbol));
        builder.symbols.entries[production.left].is_transparent = production.author
            == Author::Operator
            || grammar.inlining.contains_key(&production.left);
        builder.shared_midrules.clear();
        let mut alternative = None;
        for (index, pieces) in variants.of[id].iter().enumerate() {
            let is_variant = pieces.iter().any(|piece| matches!(piece, Piece::WrittenOut(_)));
            let is_expanded = production.author != Author::User || has_notation || is_variant;
            let (rule, roles) =
                (actions::join(grammar, id, pieces), roles::of(grammar, id, pieces));
            builder.add(production.left, rule, roles, is_expanded);
            if let Some(added) = builder.rules.last_mut().filter(|_| is_variant) {
                let text = || alternative_text(grammar, &production.rule).into();
                added.variant_of = Some(Arc::clone(alternative.get_or_insert_with(text)));
            }
            origins.resize(builder.rules.len() - 1, None);
            origins.push(Some((id, index)));
        }
    }
    let starts = grammar.resolved.starts.iter().map(|start| builder.start(start)).collect();
    origins.resize(builder.rules.len(), None);
    let is_kept = |id: EntryId| id.index() >= grammar.symbols.entries.len() || needed.contains(id);
    let (terminals, nonterminals) = builder.symbols.into_ordered(is_kept);
    let draft = Draft {
        terminals,
        nonterminals,
        starts,
        rules: builder.rules,
        default_precedence: grammar.resolved.default_precedence,
        raw_codes: grammar.settings.raw_tokens,
    };
    (draft, origins)
}

/// The symbols of `rule` as they were written. A long rule is cut short.
fn alternative_text(grammar: &Instantiated, rule: &Rule<EntryId>) -> String {
    const LONGEST: usize = 200;
    let mut text = String::new();
    for name in rule.parts.iter().filter_map(|part| Some(grammar.symbols.name(*part.symbol()?))) {
        text.extend((!text.is_empty()).then_some(' '));
        if text.len() + name.len() > LONGEST {
            return text + "…";
        }
        text += name;
    }
    text
}

/// All symbols but those that were written out wherever they were used.
fn needed_symbols(variants: &Variants) -> BitSet<EntryId> {
    let Instantiated { symbols, inlining, productions, resolved, .. } = variants.grammar;
    let parts = productions.iter().flat_map(|production| &production.rule.parts);
    let used = BitSet::of(symbols.entries.len(), parts.filter_map(|part| part.symbol()).copied());
    let starts = resolved.starts.iter().filter_map(|start| symbols.find(&start.name));
    // An `%inline` rule that nothing uses stays, to be reported as useless.
    let is_root = |&id: &EntryId| {
        !inlining.contains_key(&id) || !used.contains(id) && !variants.grammar.is_new(id)
    };
    let mut pending: Vec<EntryId> = symbols.entries.ids().filter(is_root).chain(starts).collect();
    let mut needed = BitSet::new(symbols.entries.len());
    while let Some(symbol) = pending.pop() {
        if needed.insert(symbol) {
            let pieces =
                variants.alternatives(symbol).iter().flat_map(|&id| &variants.of[id]).flatten();
            pending.extend(pieces.filter_map(|&piece| variants.part(piece)?.symbol()));
        }
    }
    needed
}

/// A mid-rule action, the symbols before it, and what its references mean.
type MidruleKey = (Span, Vec<EntryId>, Vec<Target>);

struct DraftBuilder<'a> {
    grammar: &'a Instantiated<'a>,
    symbols: Symbols,
    rules: Vec<DraftRule>,
    midrule_count: usize,
    /// Variants of one rule that begin alike must share a mid-rule action, or its copies would be in
    /// conflict.
    shared_midrules: FxHashMap<MidruleKey, EntryId>,
}

impl DraftBuilder<'_> {
    fn add(&mut self, left: EntryId, rule: Rule<EntryId>, roles: Vec<Role>, is_expanded: bool) {
        let values = rule.actions().flat_map(SemanticAction::references);
        let used: FxHashSet<usize> = values
            .filter(|one| one.attribute == Attribute::Value)
            .filter_map(|one| one.target.index())
            .collect();
        let (mut symbols, mut right) = (Vec::new(), Vec::new());
        for (index, part) in rule.parts.into_iter().enumerate() {
            let first_new = self.rules.len();
            let symbol = match part.kind {
                PartKind::Symbol(symbol) => symbol,
                PartKind::Action(action, tag) if is_expanded => {
                    let targets = action.references().map(|one| one.target).collect();
                    let key = (part.span, symbols.clone(), targets);
                    let known = self.shared_midrules.get(&key).copied();
                    let symbol =
                        known.unwrap_or_else(|| self.midrule(action, tag, used.contains(&index)));
                    *self.shared_midrules.entry(key).or_insert(symbol)
                }
                PartKind::Action(action, tag) => self.midrule(action, tag, used.contains(&index)),
            };
            self.rules[first_new..].iter_mut().for_each(|it| it.expected = part.expected);
            symbols.push(symbol);
            right.push(self.mention(symbol, part.span));
        }
        self.rules.push(DraftRule {
            left: self.mention(left, rule.left.0),
            right,
            precedence: rule.precedence.map(|(token, span)| self.mention(token, span)),
            action: rule.action,
            expected: rule.expected,
            rivalry: rule.rivalry,
            span: rule.span,
            is_expanded,
            variant_of: None,
            roles,
        });
    }

    /// Adds the nonterminal and the rule for a mid-rule action, whose value a later one uses or not.
    fn midrule(&mut self, action: SemanticAction, tag: Option<Tag>, is_used: bool) -> EntryId {
        let result = (Attribute::Value, Target::Result);
        // A typed Rust action gives its value without naming it.
        let is_set = action.references().any(|one| (one.attribute, one.target) == result)
            || self.grammar.is_rust() && tag.is_some();
        self.midrule_count += 1;
        let name = format!("{}{}", if is_set || is_used { "@" } else { "$@" }, self.midrule_count);
        let span = action.span;
        let symbol = self.symbols.add_nonterminal(name, Origin::Midrule, tag, span);
        let left = self.mention(symbol, span);
        self.rules.push(DraftRule { left, action: Some(action), span, ..DraftRule::default() });
        symbol
    }

    /// The nonterminal for a symbol of `%start`. A token `NUM` gets one, `NUM'`, with a rule.
    fn start(&mut self, start: &Mention) -> Mention {
        let is_token = |&id: &EntryId| self.symbols.entries[id].is(Class::Token);
        let Some(token) = self.symbols.find(&start.name).filter(is_token) else {
            return start.clone();
        };
        let (tag, span) = (self.symbols.tag(token).cloned(), start.span);
        let symbol = self.symbols.add_nonterminal(start.name.clone(), Origin::Named, tag, span);
        let (left, right) = (self.mention(symbol, span), vec![self.mention(token, span)]);
        self.rules.push(DraftRule {
            left: left.clone(),
            right,
            span,
            is_expanded: true,
            ..DraftRule::default()
        });
        left
    }

    fn mention(&self, symbol: EntryId, span: Span) -> Mention {
        Mention::new(self.symbols.name(symbol), span)
    }
}
