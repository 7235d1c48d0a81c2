//! Works out which `%label` speaks for each token at each place of a parser.
//!
//! From the items of a place, the search goes down through the first symbols of rules, and stops at
//! each symbol with a label. So the outermost label wins: after `x =` in Lua a name begins an
//! "expression", and after `x.` it is just a name.

use std::collections::VecDeque;

use common::bit_set::BitSet;
use common::index::IdVec;
use indexmap::IndexSet;

use super::drivers::Captions;
use crate::grammar::{Grammar, Nonterminal, Symbol, Terminal};
use crate::lr::{Automaton, Item};
use crate::sets::{Sets, digraph};

/// The labels of a grammar's nonterminals, and where each is used.
pub(crate) struct CaptionTable {
    /// By [`Caption::number`](super::drivers::Caption::number).
    pub(crate) texts: Vec<String>,
    pub(crate) places: Captions,
}

impl CaptionTable {
    /// The places are the states.
    pub(crate) fn bottom_up(grammar: &Grammar, sets: &Sets, automaton: &Automaton) -> Self {
        Self::new(grammar, sets, automaton.states.iter().map(|state| (&state.kernel[..], None)))
    }

    /// The places are the nonterminals.
    pub(crate) fn top_down(grammar: &Grammar, sets: &Sets) -> Self {
        Self::new(grammar, sets, grammar.nonterminals.ids().map(|left| (&[][..], Some(left))))
    }

    fn new<'a>(
        grammar: &Grammar,
        sets: &Sets,
        places: impl Iterator<Item = (&'a [Item], Option<Nonterminal>)>,
    ) -> Self {
        let roles = grammar.draft.rules.iter().flat_map(|rule| &rule.roles);
        let of_roles = roles.filter_map(|role| Some(role.caption.as_ref()?.0.as_str()));
        let own = grammar.nonterminals.iter().filter_map(|info| info.caption.as_deref());
        let texts: IndexSet<&str> = own.chain(of_roles).collect();
        let (mut rows, mut distinct) = (Vec::new(), IndexSet::new());
        if !texts.is_empty() {
            let painter = Painter { grammar, sets, texts: &texts, singles: singles(grammar, sets) };
            for (items, nonterminal) in places {
                let index = distinct.insert_full(painter.row(items, nonterminal)).0;
                rows.push((index * grammar.terminals.len()) as u32);
            }
        }
        let places =
            Captions { rows: rows.into(), cells: distinct.into_iter().flatten().collect() };
        Self { texts: texts.into_iter().map(str::to_owned).collect(), places }
    }
}

struct Painter<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    texts: &'a IndexSet<&'a str>,
    singles: IdVec<Nonterminal, BitSet<Terminal>>,
}

impl Painter<'_> {
    /// The cells for what can come after the dots of `items`, or begin `nonterminal`.
    fn row(&self, items: &[Item], nonterminal: Option<Nonterminal>) -> Vec<u32> {
        let grammar = self.grammar;
        let mut row = vec![0; grammar.terminals.len()];
        let mut visited = BitSet::new(grammar.nonterminals.len());
        let mut pending: VecDeque<Item> = items.iter().copied().collect();
        let mut enter =
            |left: Nonterminal, row: &mut [u32], pending: &mut VecDeque<Item>| match &grammar
                .nonterminals[left]
                .caption
            {
                _ if !visited.insert(left) => {}
                Some(text) => self.paint(row, left.into(), text, true),
                None => pending.extend(grammar.rules_of(left).iter().map(|&it| Item::start(it))),
            };
        nonterminal.into_iter().for_each(|left| enter(left, &mut row, &mut pending));
        while let Some(item) = pending.pop_front() {
            let Some(symbol) = item.next(grammar) else { continue };
            let role =
                grammar.written(item.rule).and_then(|rule| rule.roles.get(item.dot as usize));
            match (role.and_then(|role| role.caption.as_ref()), symbol) {
                (Some((text, is_alone)), _) => self.paint(&mut row, symbol, text, *is_alone),
                (None, Symbol::Nonterminal(left)) => enter(left, &mut row, &mut pending),
                (None, Symbol::Terminal(_)) => {}
            }
            pending.extend(self.sets.is_nullable(symbol).then(|| item.advanced()));
        }
        row
    }

    /// Gives the first tokens of `symbol` the label `text`, unless they have one. If the symbol
    /// `is_alone`, it is all that has the label.
    fn paint(&self, row: &mut [u32], symbol: Symbol, text: &str, is_alone: bool) {
        let number = self.texts.get_index_of(text).unwrap_or_default() as u32;
        let mut first = self.grammar.terminal_set();
        self.sets.add_first(&[symbol], &mut first);
        for terminal in first.iter() {
            let is_single =
                symbol.nonterminal().is_none_or(|it| self.singles[it].contains(terminal));
            if row[terminal.index()] == 0 {
                row[terminal.index()] = 2 + 2 * number + u32::from(is_alone && is_single);
            }
        }
    }
}

/// For each nonterminal, the terminals that are a sentence of it all alone.
fn singles(grammar: &Grammar, sets: &Sets) -> IdVec<Nonterminal, BitSet<Terminal>> {
    let count = grammar.nonterminals.len();
    let mut singles: IdVec<Nonterminal, _> = IdVec::filled(grammar.terminal_set(), count);
    let mut includes: IdVec<Nonterminal, Vec<_>> = IdVec::filled(Vec::new(), count);
    for rule in &grammar.rules {
        let is_solid = |symbol: Symbol| usize::from(!sets.is_nullable(symbol));
        let solid: usize = rule.right.iter().map(|&symbol| is_solid(symbol)).sum();
        for &symbol in rule.right.iter().filter(|&&symbol| is_solid(symbol) == solid) {
            match symbol {
                Symbol::Terminal(terminal) => drop(singles[rule.left].insert(terminal)),
                Symbol::Nonterminal(inner) => includes[rule.left].push(inner),
            }
        }
    }
    digraph(&includes, singles)
}
