//! Writes nonterminals out in the rules that use them (Pottier and Régis-Gianas, *Menhir Reference
//! Manual*, on `%inline`). Each choice of their alternatives gives one *variant* of a rule:
//! `a: X? Y` has the variants `a: X Y` and `a: Y`.
//!
//! An LL(1) parser gains nothing by this, so for it nothing is written out.

use common::diagnostic::Diagnostic;
use common::index::IdVec;
use rustc_hash::FxHashSet;

use super::{Budget, Inlining, Instantiated, ProductionId, code_len};
use crate::grammar::Target;
use crate::resolve::{EntryId, Part};

/// A rule's operators and groups are all written out if that gives at most this many variants.
const MOST_VARIANTS_UNASKED: usize = 16;
/// The deepest nesting of rules that are written out. Joining their actions recurses on it.
const MAX_DEPTH: usize = 300;

/// A rule with some of its symbols written out, as a tree in prefix order.
pub(super) type Variant = Vec<Piece>;

#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    /// The part at `index` of `production` stays in the right side.
    Kept { production: ProductionId, index: u32, depth: u16 },
    /// A part is replaced by this production, whose own parts follow.
    WrittenOut(ProductionId),
}

pub(super) struct Variants<'a> {
    pub(super) grammar: &'a Instantiated<'a>,
    pub(super) of: IdVec<ProductionId, Vec<Variant>>,
    by_left: IdVec<EntryId, Vec<ProductionId>>,
    /// The parts that some action finds by their places on the stack, and so must be there.
    pinned: FxHashSet<(ProductionId, usize)>,
}

impl<'a> Variants<'a> {
    pub(super) fn new(
        grammar: &'a Instantiated<'a>,
        budget: &mut Budget,
    ) -> Result<Self, Diagnostic> {
        let mut by_left: IdVec<EntryId, Vec<ProductionId>> =
            IdVec::filled(Vec::new(), grammar.symbols.entries.len());
        grammar.productions.entries().for_each(|(id, one)| by_left[one.left].push(id));
        let mut variants = Self { grammar, of: IdVec::new(), by_left, pinned: pinned(grammar) };
        for id in grammar.productions.ids() {
            let mut all = Vec::new();
            for variant in
                variants.with_inline_rules(id, variants.pieces(id, 0).collect(), budget)?
            {
                let whole =
                    variants.write_out(id, variant.clone(), None, MOST_VARIANTS_UNASKED, budget)?;
                all.extend(whole.unwrap_or_else(|| vec![variant]));
            }
            variants.of.push(all);
        }
        Ok(variants)
    }

    /// The part that `piece` keeps in the right side, if it keeps one.
    pub(super) fn part(&self, piece: Piece) -> Option<&'a Part<EntryId>> {
        let Piece::Kept { production, index, .. } = piece else { return None };
        Some(&self.grammar.productions[production].rule.parts[index as usize])
    }

    /// The productions of `symbol`.
    pub(super) fn alternatives(&self, symbol: EntryId) -> &[ProductionId] {
        &self.by_left[symbol]
    }

    /// The symbol of `piece`, if it can be written out there, and when it should be.
    pub(super) fn candidate(&self, piece: Piece) -> Option<(EntryId, Inlining)> {
        let Piece::Kept { production, index, .. } = piece else { return None };
        let symbol = *self.part(piece)?.symbol()?;
        let inlining = *self.grammar.inlining.get(&symbol)?;
        let is_free =
            !self.grammar.settings.top_down && !self.pinned.contains(&(production, index as usize));
        is_free.then_some((symbol, inlining))
    }

    /// The variants that come of writing out the piece at `place` in a `variant` of `host`.
    pub(super) fn with_one_written_out(
        &self,
        host: ProductionId,
        variant: Variant,
        place: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Variant>, Diagnostic> {
        let mut all = Vec::new();
        for variant in self.substitute(host, variant, place, budget)? {
            all.extend(self.with_inline_rules(host, variant, budget)?);
        }
        Ok(all)
    }

    fn with_inline_rules(
        &self,
        host: ProductionId,
        variant: Variant,
        budget: &mut Budget,
    ) -> Result<Vec<Variant>, Diagnostic> {
        Ok(self
            .write_out(host, variant, Some(Inlining::Always), usize::MAX, budget)?
            .unwrap_or_default())
    }

    /// Writes out every candidate in `variant`, or `only` those of one kind. Gives `None` if that
    /// makes more than `most` variants.
    fn write_out(
        &self,
        host: ProductionId,
        variant: Variant,
        only: Option<Inlining>,
        most: usize,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Variant>>, Diagnostic> {
        let is_wanted = |&piece: &Piece| {
            self.candidate(piece).is_some_and(|(_, kind)| only.is_none_or(|only| only == kind))
        };
        // Each pending variant comes with the number of its pieces that are settled.
        let (mut done, mut pending) = (Vec::new(), vec![(variant, 0)]);
        while let Some((variant, settled)) = pending.pop() {
            match variant[settled..].iter().position(is_wanted) {
                None => done.push(variant),
                Some(offset) => {
                    let place = settled + offset;
                    let results = self.substitute(host, variant, place, budget)?;
                    pending.extend(results.into_iter().rev().map(|variant| (variant, place)));
                }
            }
            if done.len() + pending.len() > most {
                return Ok(None);
            }
        }
        Ok(Some(done))
    }

    /// `variant` with each alternative of the symbol at `place` in its stead.
    fn substitute(
        &self,
        host: ProductionId,
        variant: Variant,
        place: usize,
        budget: &mut Budget,
    ) -> Result<Vec<Variant>, Diagnostic> {
        let productions = &self.grammar.productions;
        let span = productions[host].rule.span;
        let (Piece::Kept { depth, .. }, Some((symbol, _))) =
            (variant[place], self.candidate(variant[place]))
        else {
            return Ok(vec![variant]);
        };
        if usize::from(depth) == MAX_DEPTH {
            let message = format!("%inline rules are nested more than {MAX_DEPTH} deep here");
            return Err(Diagnostic::error(message).at(span).help("remove `%inline` from one"));
        }
        let alternatives = self.alternatives(symbol);
        let copies = alternatives.len().saturating_sub(1);
        if copies > 0 {
            let code = variant.iter().map(|piece| match *piece {
                Piece::WrittenOut(inner) => code_len(&productions[inner].rule),
                Piece::Kept { .. } => 0,
            });
            let code = code.sum::<usize>() + code_len(&productions[host].rule);
            budget.spend(copies.saturating_mul(variant.len()), span)?;
            budget.spend_bytes(copies.saturating_mul(code), span)?;
        }
        let mut results = vec![variant; alternatives.len()];
        for (result, &alternative) in results.iter_mut().zip(alternatives) {
            let rule = &productions[alternative].rule;
            budget.spend(rule.parts.len() + 1, span)?;
            budget.spend_bytes(code_len(rule), span)?;
            let pieces = [Piece::WrittenOut(alternative)].into_iter();
            result.splice(place..=place, pieces.chain(self.pieces(alternative, depth + 1)));
        }
        Ok(results)
    }

    fn pieces(&self, production: ProductionId, depth: u16) -> impl Iterator<Item = Piece> + use<> {
        let count = self.grammar.productions[production].rule.parts.len() as u32;
        (0..count).map(move |index| Piece::Kept { production, index, depth })
    }
}

/// The parts that a mid-rule action names, and those that `$0` or `$-n` reach from a later symbol.
fn pinned(grammar: &Instantiated) -> FxHashSet<(ProductionId, usize)> {
    let mut pinned = FxHashSet::default();
    if grammar.inlining.is_empty() {
        return pinned;
    }
    let count = grammar.symbols.entries.len();
    let mut uses: IdVec<EntryId, Vec<(ProductionId, usize)>> = IdVec::filled(Vec::new(), count);
    // Nonterminals, each with a number of symbols below it that its actions reach.
    let mut pending = Vec::new();
    for (id, production) in grammar.productions.entries() {
        for (index, part) in production.rule.parts.iter().enumerate() {
            part.symbol().into_iter().for_each(|&symbol| uses[symbol].push((id, index)));
            let references = part.action().into_iter().flat_map(|action| action.references());
            pinned.extend(references.filter_map(|one| Some((id, one.target.index()?))));
        }
        for reference in production.rule.actions().flat_map(|action| action.references()) {
            if let Target::Position(position @ ..=0) = reference.target {
                pending.push((production.left, position.unsigned_abs() as usize + 1));
            }
        }
    }
    let mut reach: IdVec<EntryId, usize> = IdVec::filled(0, count);
    while let Some((symbol, depth)) = pending.pop() {
        if depth <= reach[symbol] {
            continue;
        }
        reach[symbol] = depth;
        for &(user, index) in &uses[symbol] {
            pinned.extend((index.saturating_sub(depth)..index).map(|before| (user, before)));
            pending.push((grammar.productions[user].left, depth.saturating_sub(index)));
        }
    }
    pinned
}
