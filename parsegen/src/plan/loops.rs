//! Finds the tail recursion that can run as a loop.
//!
//! A rule may jump to its last symbol, and never come back, if its own value is that symbol's
//! (`{ $$ = $3; }`) or if it has no action and nothing reads its value. Such jumps are a loop where
//! they lead round to their start, as in `rest: '+' term rest | %empty`.

use common::bit_set::BitSet;
use common::choice::Language;
use common::index::IdVec;

use super::top_down::Procedure;
use crate::grammar::{Attribute, Grammar, Nonterminal, Origin, RuleId, Symbol, Target};
use crate::sets::components;

pub(super) struct Loops {
    /// For a rule that ends in a jump, where to.
    pub(super) repeats: IdVec<RuleId, Option<Nonterminal>>,
    /// How many slots below a nonterminal the actions within it read: 1 for `$0`, 2 for `$-1`.
    pub(super) reach: IdVec<Nonterminal, usize>,
    /// The lowest nonterminal of each one's loop.
    leaders: IdVec<Nonterminal, Nonterminal>,
}

impl Loops {
    pub(super) fn new(grammar: &Grammar, language: Language) -> Self {
        let reach = reach(grammar);
        let read = read_values(grammar, &reach);
        let jump = |rule| jump(grammar, rule, &read, language);
        let mut repeats: IdVec<RuleId, _> = grammar.rules.ids().map(jump).collect();
        let jumps = |left| grammar.rules_of(left).iter().filter_map(|&it| repeats[it]).collect();
        let leaders = components(&grammar.nonterminals.ids().map(jumps).collect());
        for (id, rule) in grammar.rules.entries() {
            repeats[id].take_if(|target| leaders[*target] != leaders[rule.left]);
        }
        Self { repeats, reach, leaders }
    }

    pub(super) fn procedures(&self, grammar: &Grammar) -> Vec<Procedure> {
        let named = |&it: &Nonterminal| grammar.nonterminals[it].origin == Origin::Named;
        let mut all: Vec<Nonterminal> = grammar.nonterminals.ids().skip(1).filter(named).collect();
        all.sort_by_key(|&member| self.leaders[member]);
        let procedure = |members: &[Nonterminal]| Procedure {
            nonterminals: members.to_vec(),
            loops: grammar.rules_of(members[0]).iter().any(|&rule| self.repeats[rule].is_some()),
        };
        all.chunk_by(|&one, &next| self.leaders[one] == self.leaders[next]).map(procedure).collect()
    }
}

/// The last symbol of `id`, if the rule has nothing left to do after it.
fn jump(
    grammar: &Grammar,
    id: RuleId,
    read: &BitSet<Nonterminal>,
    language: Language,
) -> Option<Nonterminal> {
    let rule = &grammar.rules[id];
    let (last, before) = rule.right.split_last()?;
    let same_type = grammar.tag(rule.left) == grammar.tag(*last);
    let passes_value = match grammar.action(id) {
        None => !read.contains(rule.left) || before.is_empty() && same_type,
        Some(action) => {
            let mut code = action.expand(|it| match (it.attribute, it.target, &it.tag) {
                (Attribute::Value, Target::Result, None) => "$$".to_owned(),
                (Attribute::Value, Target::Position(position), None) => format!("${position}"),
                _ => "?".to_owned(),
            });
            code.retain(|character| !character.is_whitespace());
            let last = rule.right.len();
            same_type
                && (code == format!("{{$$=${last};}}")
                    || language == Language::Rust && code == format!("{{${last}}}"))
        }
    };
    // A value with a destructor must stay on the stack, in case an error discards it.
    let disposable = before.iter().all(|&symbol| grammar.value(symbol).destructor.is_none());
    last.nonterminal().filter(|_| passes_value && disposable)
}

fn reach(grammar: &Grammar) -> IdVec<Nonterminal, usize> {
    let count = grammar.nonterminals.len();
    let mut users: IdVec<Nonterminal, Vec<_>> = IdVec::filled(Vec::new(), count);
    let mut pending = Vec::new();
    for (id, rule) in grammar.rules.entries() {
        for (index, symbol) in rule.right.iter().enumerate() {
            symbol.nonterminal().into_iter().for_each(|it| users[it].push((rule.left, index)));
        }
        // A mid-rule action counts from the start of its parent.
        let before = rule.midrule.map_or(0, |midrule| midrule.position as i64);
        for reference in grammar.action(id).into_iter().flat_map(|action| action.references()) {
            if let Target::Position(position) = reference.target {
                let depth = usize::try_from(before + 1 - i64::from(position));
                pending.extend(depth.map(|depth| (rule.left, depth)));
            }
        }
    }
    let mut reach = IdVec::filled(0, count);
    while let Some((nonterminal, depth)) = pending.pop() {
        if depth > reach[nonterminal] {
            reach[nonterminal] = depth;
            let below = |&(user, index): &(_, usize)| Some((user, depth.checked_sub(index)?));
            pending.extend(users[nonterminal].iter().filter_map(below));
        }
    }
    reach
}

/// The nonterminals whose value some code may read.
fn read_values(grammar: &Grammar, reach: &IdVec<Nonterminal, usize>) -> BitSet<Nonterminal> {
    let declared = |&it: &Nonterminal| {
        let value = grammar.value(it);
        value.tag.is_some() || value.destructor.is_some()
    };
    let mut pending: Vec<Symbol> =
        grammar.nonterminals.ids().filter(declared).map(Symbol::from).collect();
    for (id, rule) in grammar.rules.entries() {
        let references = grammar.action(id).into_iter().flat_map(|action| action.references());
        let values = references.filter(|reference| reference.attribute == Attribute::Value);
        pending.extend(values.filter_map(|reference| grammar.referent(id, reference.target)));
        for (index, symbol) in rule.right.iter().enumerate() {
            let depth = symbol.nonterminal().map_or(0, |inner| reach[inner]);
            pending.extend(&rule.right[index.saturating_sub(depth)..index]);
        }
    }
    let mut read = BitSet::new(grammar.nonterminals.len());
    while let Some(symbol) = pending.pop() {
        if let Symbol::Nonterminal(left) = symbol
            && read.insert(left)
        {
            // A rule's value is `$1` unless its action says otherwise.
            let rules = grammar.rules_of(left).iter();
            pending.extend(rules.filter_map(|&rule| grammar.rules[rule].right.first()));
        }
    }
    read
}
