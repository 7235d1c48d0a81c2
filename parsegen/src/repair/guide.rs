//! Makes the [`Guide`] of a parser: which tokens to insert first, how each state is left with the
//! fewest tokens, and which tokens close brackets.

use std::collections::VecDeque;

use common::index::IdVec;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::drivers::Guide;
use super::names::spelling;
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::lr::{Automaton, Item};
use crate::settings::Settings;

/// A rule that needs more tokens than this is never finished by closing. A shortest sentence can be
/// exponentially long.
const LONGEST_ENDING: usize = 200;
/// See [`Guide::reach`].
const REACH: usize = 2_000;
/// The same if actions steer the scanner. Tokens that are read ahead miss what they have to say.
const REACH_WITH_FEEDBACK: usize = 10;
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];

/// The guide of a parser that can insert the tokens for which `can_insert` holds.
pub(crate) fn guide(
    grammar: &Grammar,
    automaton: &Automaton,
    settings: &Settings,
    can_insert: impl Fn(Terminal) -> bool,
) -> Guide {
    let spellings: IdVec<Terminal, _> =
        grammar.terminals.ids().map(|terminal| spelling(grammar, terminal)).collect();
    let mut is_used = grammar.terminal_set();
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.right);
    symbols.filter_map(|symbol| symbol.terminal()).for_each(|it| _ = is_used.insert(it));
    let mut insertable: Vec<Terminal> =
        is_used.iter().filter(|&it| it > Terminal::UNDEFINED && can_insert(it)).collect();
    // What is most often left out comes first, and an operand before an operator or a keyword.
    insertable.sort_by_key(|&terminal| match spellings[terminal].as_deref() {
        Some(")" | "]" | "}") => 0,
        Some(";") => 1,
        Some(",") => 2,
        None => 3,
        Some(_) => 4,
    });

    let shortest = Shortest::new(grammar, &insertable);
    let (mut first_exits, mut exits, mut endings) = (vec![0], Vec::new(), Vec::new());
    let mut starts: FxHashMap<Vec<u32>, u32> = FxHashMap::default();
    for state in &automaton.states {
        let mut best: IndexMap<(Nonterminal, u32), Ranks> = IndexMap::new();
        for item in &state.kernel {
            if let Some(ending) = shortest.of(item.rest(grammar)) {
                let known = best.entry((grammar.rules[item.rule].left, item.dot));
                keep_better(known.or_insert_with(|| ending.clone()), ending);
            }
        }
        for ((left, length), ranks) in best {
            let count = ranks.len() as u32;
            let start = *starts.entry(ranks).or_insert_with_key(|ranks| {
                endings.extend(ranks.iter().map(|&rank| insertable[rank as usize].index() as u32));
                endings.len() as u32 - count
            });
            exits.push([left.index() as u32, length, start, start + count]);
        }
        first_exits.push(exits.len() as u32);
    }

    let distance = |kernel: &[Item]| {
        let found =
            kernel.iter().find_map(|&item| Some((item, opener(grammar, &spellings, item)?)));
        found.map_or(0, |(item, opener)| item.dot - 1 - opener as u32)
    };
    Guide {
        insertable: insertable.iter().map(|terminal| terminal.index() as u32).collect(),
        first_exits: first_exits.into(),
        exits: exits.into(),
        endings: endings.into(),
        openers: automaton.states.iter().map(|state| distance(&state.kernel)).collect(),
        reach: if settings.lex_parameters.is_empty() { REACH } else { REACH_WITH_FEEDBACK },
    }
}

/// Where in its rule the token stands which the one before the dot of `item` closes: the matching
/// bracket, or for a keyword that ends the rule, such as `end`, the token that begins the rule.
fn opener(
    grammar: &Grammar,
    spellings: &IdVec<Terminal, Option<String>>,
    item: Item,
) -> Option<usize> {
    let text = |symbol: &Symbol| spellings[symbol.terminal()?].as_deref();
    let (last, before) = grammar.rules[item.rule].right[..item.dot as usize].split_last()?;
    let last = text(last)?;
    match BRACKETS.iter().find(|(_, closing)| *closing == last) {
        Some((opening, _)) => before.iter().rposition(|symbol| text(symbol) == Some(opening)),
        None if last.contains(char::is_alphabetic) && item.next(grammar).is_none() => {
            text(before.first()?).map(|_| 0)
        }
        None => None,
    }
}

/// Tokens, each as its place among the insertable ones.
type Ranks = Vec<u32>;

/// Replaces `known` by `other` if that is shorter, or as short and has tokens that come first.
fn keep_better(known: &mut Ranks, other: Ranks) -> bool {
    let is_better = (other.len(), &other) < (known.len(), &*known);
    if is_better {
        *known = other;
    }
    is_better
}

/// The shortest sentence of each symbol that has one of insertable tokens alone.
struct Shortest {
    terminals: IdVec<Terminal, Option<Ranks>>,
    nonterminals: IdVec<Nonterminal, Option<Ranks>>,
}

impl Shortest {
    fn new(grammar: &Grammar, insertable: &[Terminal]) -> Self {
        let mut terminals = IdVec::filled(None, grammar.terminals.len());
        insertable.iter().zip(0..).for_each(|(&it, rank)| terminals[it] = Some(vec![rank]));
        // Where a closing is complete, the end of the input is there already.
        terminals[Terminal::END] = Some(Vec::new());
        let count = grammar.nonterminals.len();
        let mut shortest = Self { terminals, nonterminals: IdVec::filled(None, count) };
        let mut users: IdVec<Nonterminal, Vec<RuleId>> = IdVec::filled(Vec::new(), count);
        for (id, rule) in grammar.rules.entries() {
            rule.right.iter().filter_map(|it| it.nonterminal()).for_each(|it| users[it].push(id));
        }
        let mut pending: VecDeque<RuleId> = grammar.rules.ids().collect();
        while let Some(rule) = pending.pop_front().map(|id| &grammar.rules[id]) {
            let Some(sentence) = shortest.of(&rule.right) else { continue };
            let is_new = match &mut shortest.nonterminals[rule.left] {
                Some(known) => keep_better(known, sentence),
                unknown => unknown.replace(sentence).is_none(),
            };
            pending.extend(users[rule.left].iter().filter(|_| is_new));
        }
        shortest
    }

    fn of(&self, symbols: &[Symbol]) -> Option<Ranks> {
        let mut ranks = Vec::new();
        for &symbol in symbols {
            ranks.extend(match symbol {
                Symbol::Terminal(terminal) => self.terminals[terminal].as_ref()?,
                Symbol::Nonterminal(nonterminal) => self.nonterminals[nonterminal].as_ref()?,
            });
            (ranks.len() <= LONGEST_ENDING).then_some(())?;
        }
        Some(ranks)
    }
}
