//! The LR(0) collection (Aho, Lam, Sethi and Ullman, *Compilers*, 2006, section 4.6.2).
//!
//! A state is known by its kernel. Its closure adds `B -> . γ` for each `B` after a dot, and moving
//! the dot over one symbol gives the kernel of a successor. In `S -> ( S ) | n`, the kernel
//! `S -> ( . S )` predicts both rules, and has successors on `(`, `n` and `S`.
//!
//! States are visited in the order of their numbers, and successors in the order of their symbols.
//! That gives Bison's numbers.

use common::index::IdVec;
use rustc_hash::FxHashMap;

use super::{Automaton, Interruption, Item, LrState, MAX_STATES, Reduction, State, TableOptions};
use crate::grammar::{Grammar, RuleId, Symbol};

/// Few but huge states cost as much as many small ones, so the limit on states bounds the items too.
const ITEMS_PER_STATE: usize = 80;

/// The automaton, with every lookahead set still empty.
pub(super) fn collection(
    grammar: &Grammar,
    options: &TableOptions,
) -> Result<Automaton, Interruption> {
    let symbols: Vec<Symbol> = grammar.symbols().collect();
    let mut states = States::new(grammar);
    let mut moves = Moves::new(grammar);
    states.intern(None, &Vec::from_iter(grammar.starts().map(|start| Item::start(start.rule))));
    let mut current = LrState::START;
    let most_items = options.max_states.max(MAX_STATES).saturating_mul(ITEMS_PER_STATE);
    let mut items = 0;
    while let Some(state) = states.list.get(current) {
        moves.explore(&state.kernel);
        let shift_count = moves.symbols.partition_point(|&number| number < grammar.terminals.len());
        let mut shifts = Vec::with_capacity(shift_count);
        let mut gotos = Vec::with_capacity(moves.symbols.len() - shift_count);
        for number in moves.symbols.drain(..) {
            let kernel = &mut moves.kernels[number];
            kernel.sort_unstable();
            items += kernel.len();
            let target = states.intern(Some(symbols[number]), kernel);
            kernel.clear();
            match symbols[number] {
                Symbol::Terminal(terminal) => shifts.push((terminal, target)),
                Symbol::Nonterminal(nonterminal) => gotos.push((nonterminal, target)),
            }
        }
        options.check_progress(states.list.len(), states.list[current].kernel[0].rule)?;
        if items > most_items {
            return Err(Interruption::Items(states.list[current].kernel[0].rule, most_items));
        }
        let reduction = |rule| Reduction { rule, lookaheads: grammar.terminal_set() };
        let state = &mut states.list[current];
        (state.shifts, state.gotos) = (shifts, gotos);
        state.reductions = moves.complete.drain(..).map(reduction).collect();
        current = LrState::new(current.index() + 1);
    }
    Ok(Automaton { states: states.list })
}

/// The states found so far, each once.
struct States {
    list: IdVec<LrState, State>,
    by_kernel: FxHashMap<Box<[Item]>, LrState>,
    /// Most transitions lead to a kernel `A -> x . β` alone, which is found here without hashing.
    by_begun_rule: IdVec<RuleId, Option<LrState>>,
}

impl States {
    fn new(grammar: &Grammar) -> Self {
        let by_begun_rule = IdVec::filled(None, grammar.rules.len());
        Self { list: IdVec::new(), by_kernel: FxHashMap::default(), by_begun_rule }
    }

    fn intern(&mut self, accessing_symbol: Option<Symbol>, kernel: &[Item]) -> LrState {
        let mut add = || {
            self.list.push(State { accessing_symbol, kernel: kernel.to_vec(), ..State::default() })
        };
        if let [Item { rule, dot: 1 }] = *kernel {
            return *self.by_begun_rule[rule].get_or_insert_with(add);
        }
        match self.by_kernel.get(kernel) {
            Some(&known) => known,
            None => *self.by_kernel.entry(kernel.into()).or_insert(add()),
        }
    }
}

/// What the items of one state do next. Symbols go by their numbers.
struct Moves<'a> {
    grammar: &'a Grammar,
    /// The symbols after a dot, sorted.
    symbols: Vec<usize>,
    /// For each of them, the items with the dot moved over it.
    kernels: Vec<Vec<Item>>,
    /// The rules whose dot is at the end, sorted.
    complete: Vec<RuleId>,
    /// The rules that the closure has yet to take in.
    predicted: Vec<&'a [RuleId]>,
}

impl<'a> Moves<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let kernels = vec![Vec::new(); grammar.symbols().count()];
        Self { grammar, symbols: vec![], kernels, complete: vec![], predicted: vec![] }
    }

    fn explore(&mut self, kernel: &[Item]) {
        kernel.iter().for_each(|&item| self.add(item));
        while let Some(rules) = self.predicted.pop() {
            rules.iter().for_each(|&rule| self.add(Item::start(rule)));
        }
        // Long lists of keywords arrive in order, and the stable sort merges such runs.
        self.symbols.sort();
        self.complete.sort_unstable();
    }

    fn add(&mut self, item: Item) {
        let Some(symbol) = item.next(self.grammar) else {
            let accepts = self.grammar.accepts(item.rule);
            return self.complete.push(if accepts { RuleId::ACCEPT } else { item.rule });
        };
        let number = self.grammar.number(symbol);
        if self.kernels[number].is_empty() {
            self.symbols.push(number);
            self.predicted.extend(symbol.nonterminal().map(|left| self.grammar.rules_of(left)));
        }
        self.kernels[number].push(item.advanced());
    }
}
