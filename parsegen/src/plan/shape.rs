//! The shape that each rule gives the lossless syntax tree: which nodes there are, and which fields.
//!
//! A nonterminal has a node, unless it is inline, an operator, a group or a mid-rule action. Most get
//! theirs when they are reduced. A list gets one where it is used, so that all its items are the
//! children of one node, and so does a start symbol, whose node at the root takes in the outer trivia.
//!
//! ```text
//! names: NAME | names ',' NAME ;           no node yet
//! stat: "local" names[declared] ;          a node Names, as the field Declared, in a node Stat
//! ```

use common::index::IdVec;
use indexmap::IndexSet;

use crate::grammar::{Grammar, Nonterminal, Origin, RuleId, Symbol, Terminal};
use crate::repair::names::spelling;

/// The numbers of kinds go on from those of the terminals, and those of fields count from 1. For both,
/// 0 stands for none.
pub(crate) struct Shape {
    /// As the grammar has them. All instances of a template share its name.
    pub(crate) node_names: IndexSet<String>,
    pub(crate) field_names: IndexSet<String>,
    pub(crate) kinds: IdVec<Nonterminal, i64>,
    /// For each rule, the kind of the node that its reduction makes.
    pub(crate) rule_kinds: Vec<i64>,
    /// For each rule, and one more, where its places begin. It has one for each of its symbols, or
    /// none if they would all be 0.
    pub(crate) rule_places: Vec<i64>,
    /// The kind of the node that is made of the symbol at each place.
    pub(crate) place_kinds: Vec<i64>,
    pub(crate) place_fields: Vec<i64>,
}

impl Shape {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let is_start = |left| grammar.starts().any(|start| start.symbol == left);
        let mut node_names = IndexSet::new();
        let mut kinds = IdVec::filled(0, grammar.nonterminals.len());
        for (left, info) in grammar.nonterminals.entries().skip(1) {
            if is_start(left) || !info.is_transparent && info.origin != Origin::Midrule {
                let name = info.name.split('(').next().unwrap_or_default();
                kinds[left] =
                    (grammar.terminals.len() + node_names.insert_full(name.to_owned()).0) as i64;
            }
        }
        let are_lists: IdVec<Nonterminal, bool> =
            grammar.nonterminals.ids().map(|left| is_list(grammar, left)).collect();
        let is_late = |left: Nonterminal| are_lists[left] || is_start(left);

        let (field_names, rule_kinds, place_kinds, place_fields) = Default::default();
        let rule_places = vec![0];
        let mut shape = Self {
            node_names,
            field_names,
            kinds,
            rule_kinds,
            rule_places,
            place_kinds,
            place_fields,
        };
        for (id, rule) in grammar.rules.entries() {
            shape.rule_kinds.push(if is_late(rule.left) { 0 } else { shape.kinds[rule.left] });
            let place = |(symbol, field): (&Symbol, Option<&str>)| match symbol.nonterminal() {
                Some(inner) if inner == rule.left && are_lists[inner] => (0, 0),
                inner => (
                    inner.filter(|&it| is_late(it)).map_or(0, |it| shape.kinds[it]),
                    field.map_or(0, |it| shape.field_names.insert_full(it.to_owned()).0 as i64 + 1),
                ),
            };
            let places: Vec<(i64, i64)> =
                rule.right.iter().zip(fields(grammar, id)).map(place).collect();
            if places.iter().any(|&place| place != (0, 0)) {
                shape.place_kinds.extend(places.iter().map(|place| place.0));
                shape.place_fields.extend(places.iter().map(|place| place.1));
            }
            shape.rule_places.push(shape.place_kinds.len() as i64);
        }
        shape
    }
}

/// The `[name]` of each symbol of `rule`. Where one name covers several symbols, keywords and signs
/// have it only if there is nothing else: in `('=' expr)?[value]`, the value is the `expr`.
fn fields(grammar: &Grammar, rule: RuleId) -> impl Iterator<Item = Option<&str>> {
    let roles = grammar.written(rule).map_or(&[][..], |written| &written.roles);
    let right = &grammar.rules[rule].right;
    let is_spelled =
        |symbol: &Symbol| symbol.terminal().is_some_and(|it| spelling(grammar, it).is_some());
    let named = roles.iter().zip(right).filter(|(_, symbol)| !is_spelled(symbol));
    let taken: IndexSet<_> =
        named.filter_map(|(role, _)| Some(role.field.as_ref()?.span)).collect();
    right.iter().enumerate().map(move |(index, symbol)| {
        let field = roles.get(index)?.field.as_ref()?;
        (!is_spelled(symbol) || !taken.contains(&field.span)).then_some(field.name.as_str())
    })
}

/// Whether the rules of `list` only repeat items, on one side, with or without `,` or `;` between.
/// So `args: arg | args ',' arg` is a list, and `sum: term | sum '+' term` is none.
fn is_list(grammar: &Grammar, list: Nonterminal) -> bool {
    let is_written = |symbol: &&Symbol| {
        symbol.nonterminal().is_none_or(|it| grammar.nonterminals[it].origin != Origin::Midrule)
    };
    let rights = grammar.rules_of(list).iter().map(|&rule| &grammar.rules[rule].right);
    let rights = rights.filter(|right| !right.contains(&Terminal::ERROR.into()));
    let rights = rights.map(|right| right.iter().filter(is_written).copied().collect::<Vec<_>>());
    let (longer, first): (Vec<_>, Vec<_>) = rights.partition(|right| right.contains(&list.into()));
    let is_separator = |symbol: &Symbol| {
        matches!(symbol.terminal().and_then(|it| spelling(grammar, it)).as_deref(), Some("," | ";"))
    };
    let repeats_on_left = |longer: &[Vec<Symbol>], first: &[Vec<Symbol>]| {
        let is_item = |item: &[Symbol]| first.iter().any(|first| first.is_empty() || first == item);
        longer.iter().all(|right| match &right[..] {
            [own, rest @ ..] if *own != list.into() || rest.contains(own) => false,
            [_, separator, item @ ..] if is_separator(separator) && is_item(item) => true,
            [_, item @ ..] => is_item(item),
            [] => false,
        })
    };
    let reversed = |rights: &[Vec<Symbol>]| -> Vec<Vec<Symbol>> {
        rights.iter().map(|right| right.iter().rev().copied().collect()).collect()
    };
    !longer.is_empty()
        && (repeats_on_left(&longer, &first)
            || repeats_on_left(&reversed(&longer), &reversed(&first)))
}
