//! Chooses what to write out in a rule that has too many operators and groups to write them all.
//!
//! The tables are built with those parts as nonterminals. Where the reduction of one takes part in
//! a conflict, it is written out at the places that led there, and the tables are built again. So
//! `s: A? B? C? X | X Y` needs only `A B? C? X`, `B C? X`, `C X` and `X`: twenty optional parts make
//! about twenty rules.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::inlining::{Piece, Variants};
use super::{Budget, ProductionId, plain};
use crate::grammar::{Grammar, RuleId};
use crate::lr::{self, Algorithm, Item, LrState, TableOptions, Tables};
use crate::resolve::{Class, EntryId};
use crate::sets::Sets;

/// A rule that grows by more variants than this is ambiguous, or nearly so. It is put back as it
/// was, and its conflicts are reported.
const MOST_ADDED_VARIANTS: usize = 500;
/// What one state of each round's automaton costs, in symbols of the budget.
const COST_OF_STATE: usize = 2;

/// A variant of a production, by its index.
type VariantId = (ProductionId, usize);

pub(super) fn write_out_culprits(
    variants: &mut Variants,
    budget: &mut Budget,
) -> Result<(), Diagnostic> {
    let has_candidate = |id: &ProductionId| {
        variants.of[*id].iter().flatten().any(|&piece| variants.candidate(piece).is_some())
    };
    // The productions that may still change, each with its variants at the start.
    let mut open: FxHashMap<ProductionId, _> =
        variants.of.ids().filter(has_candidate).map(|id| (id, variants.of[id].clone())).collect();
    while let Some(&first) = open.keys().min() {
        let Some((mut culprits, size)) = find_culprits(variants) else { break };
        budget.spend(size, variants.grammar.productions[first].rule.span)?;
        culprits.retain(|((production, _), _)| open.contains_key(production));
        if culprits.is_empty() {
            break;
        }
        // From the last variant to the first, so that the indices of the others hold.
        for &((production, index), place) in culprits.iter().rev() {
            let variant = std::mem::take(&mut variants.of[production][index]);
            let results = variants.with_one_written_out(production, variant, place, budget)?;
            variants.of[production].splice(index..=index, results);
        }
        open.retain(|&id, at_start| {
            let is_bounded = variants.of[id].len() <= at_start.len() + MOST_ADDED_VARIANTS;
            if !is_bounded {
                variants.of[id] = std::mem::take(at_start);
            }
            is_bounded
        });
    }
    Ok(())
}

/// For each variant that has some, in order, the place of the first piece to write out; and the
/// cost of finding them. `None` if there are no tables, of which a later stage will tell.
fn find_culprits(variants: &Variants) -> Option<(Vec<(VariantId, usize)>, usize)> {
    let (draft, origins) = plain::draft(variants);
    let symbols: usize = draft.rules.iter().map(|rule| rule.right.len() + 1).sum();
    let grammar = Grammar::new(draft).ok()?;
    let options = &variants.grammar.settings.tables;
    // LALR(1) has every conflict that the costlier methods have.
    let algorithm = match options.algorithm {
        Algorithm::Ielr | Algorithm::Canonical => Algorithm::Lalr,
        other => other,
    };
    let options = TableOptions { algorithm, keep_unreachable_states: true, ..options.clone() };
    let tables = lr::tables(&grammar, &Sets::new(&grammar), &options).ok()?;
    let origin = |rule: RuleId| origins[grammar.rules[rule].draft_index?];

    let conflicts = tables.conflicts.iter();
    let contested: FxHashSet<(LrState, RuleId)> = conflicts
        .flat_map(|conflict| conflict.reductions.iter().map(|&rule| (conflict.state, rule)))
        .chain(tables.resolutions.iter().map(|settled| (settled.state, settled.rule)))
        .collect();
    let (predecessors, mut culprits) = (tables.automaton.predecessors(), Vec::new());
    for (state, rule) in contested {
        let Some(variant) = origin(rule) else { continue };
        culprits.extend(hidden_precedence(variants, variant).map(|place| (variant, place)));
        if variants.grammar.inlining.contains_key(&variants.grammar.productions[variant.0].left) {
            for item in predicting_items(&grammar, &tables, &predecessors, state, rule) {
                let Some(user) = origin(item.rule) else { continue };
                culprits.extend(
                    candidate_at(variants, user, item.dot as usize).map(|place| (user, place)),
                );
            }
        }
    }
    culprits.sort_unstable();
    culprits.dedup_by_key(|(variant, _)| *variant);
    Some((culprits, symbols + COST_OF_STATE * tables.rows.len()))
}

/// The items whose next symbol the reduction by `rule` in `state` completes.
fn predicting_items(
    grammar: &Grammar,
    tables: &Tables,
    predecessors: &IdVec<LrState, Vec<LrState>>,
    state: LrState,
    rule: RuleId,
) -> Vec<Item> {
    let mut states = FxHashSet::from_iter([state]);
    for _ in &grammar.rules[rule].right {
        states = states.iter().flat_map(|&state| &predecessors[state]).copied().collect();
    }
    let targets =
        states.into_iter().filter_map(|state| tables.goto(state, grammar.rules[rule].left));
    let advanced = targets.flat_map(|target| &tables.automaton.states[target].kernel);
    advanced.map(|item| Item { dot: item.dot - 1, ..*item }).collect()
}

/// The place among the pieces of the symbol at `index` of the right side, if it is a candidate.
fn candidate_at(
    variants: &Variants,
    (production, variant): VariantId,
    index: usize,
) -> Option<usize> {
    let pieces = variants.of[production][variant].iter().enumerate();
    let (place, &piece) =
        pieces.filter(|(_, piece)| matches!(piece, Piece::Kept { .. })).nth(index)?;
    variants.candidate(piece).map(|_| place)
}

/// The place of the last candidate after the last token, among those that hold a token with a
/// precedence. Written out, it would give the rule its precedence.
fn hidden_precedence(variants: &Variants, (production, variant): VariantId) -> Option<usize> {
    let entries = &variants.grammar.symbols.entries;
    let is_token = |piece| {
        variants
            .part(piece)
            .and_then(|part| part.symbol())
            .is_some_and(|&id| entries[id].is(Class::Token))
    };
    let pieces = variants.of[production][variant].iter().copied().enumerate().rev();
    let mut after_last_token = pieces.take_while(|&(_, piece)| !is_token(piece));
    let found = after_last_token.find(|&(_, piece)| {
        variants.candidate(piece).is_some_and(|(symbol, _)| holds_precedence(variants, symbol))
    });
    found
        .map(|(place, _)| place)
        .filter(|_| variants.grammar.productions[production].rule.precedence.is_none())
}

fn holds_precedence(variants: &Variants, symbol: EntryId) -> bool {
    let grammar = variants.grammar;
    let (mut seen, mut pending) = (FxHashSet::default(), vec![symbol]);
    while let Some(symbol) = pending.pop() {
        if grammar.symbols.entries[symbol].info.precedence.is_some() {
            return true;
        }
        if grammar.inlining.contains_key(&symbol) && seen.insert(symbol) {
            for rule in
                variants.alternatives(symbol).iter().map(|&id| &grammar.productions[id].rule)
            {
                pending.extend(rule.parts.iter().filter_map(|part| part.symbol()));
                pending.extend(rule.precedence.map(|(token, _)| token));
            }
        }
    }
    false
}
