//! Turns a [`Draft`] into a [`Grammar`]: names become numbers, and useless parts are set aside.

use common::bit_set::BitSet;
use common::diagnostic::Diagnostic;
use common::index::IdVec;
use common::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use super::useful::{deriving, useful_rules};
use super::{
    Draft, Grammar, Mention, Midrule, Nonterminal, NonterminalInfo, Origin, Rule, RuleId,
    SELECTOR_PREFIX, Symbol, Terminal, TerminalInfo, Useless, Uselessness,
};

/// POSIX gives `error` this code, and named tokens the codes above it.
const ERROR_CODE: u32 = 256;

impl Grammar {
    /// Numbers a draft. Fails if a token has rules, or if a start symbol derives no sentence.
    pub(crate) fn new(draft: Draft) -> Result<Self, Diagnostic> {
        let mut names = Names::new(&draft);
        let first_left = draft.rules.first().map(|rule| &rule.left);
        let first_left = first_left.ok_or_else(|| Diagnostic::error("the grammar has no rules"))?;
        let starts = match &draft.starts[..] {
            [] => std::slice::from_ref(first_left),
            declared => declared,
        };
        let rules = names.rules(&draft, starts)?;
        let Names { mut terminals, nonterminals, .. } = names;
        if draft.raw_codes {
            terminals.iter_mut().zip(0..).for_each(|(info, number)| info.code = Some(number));
        }
        assign_codes(&mut terminals);

        let productive = deriving(nonterminals.len(), rules.iter());
        for (start, rule) in starts.iter().zip(rules.iter()) {
            let mut symbols = rule.right.iter().filter_map(|symbol| symbol.nonterminal());
            if !symbols.all(|symbol| productive.contains(symbol)) {
                let message = format!("start symbol {} does not derive any sentence", start.name);
                return Err(Diagnostic::error(message).at(start.span).help(
                    "one of its rules must lead to tokens alone, without coming back to it",
                ));
            }
        }
        let useful = useful_rules(&rules, &group_by_left(&rules, nonterminals.len()), &productive);
        let lenders: Vec<Terminal> = rules
            .iter()
            .filter_map(|rule| {
                let written = &draft.rules[rule.draft_index?];
                written.precedence.as_ref().and(rule.precedence_terminal)
            })
            .collect();
        let (nonterminals, mut rules, mut useless) =
            set_aside(nonterminals, rules, &useful, &productive);
        useless.terminals = unused_terminals(&terminals, &rules, lenders);
        let rules_by_left = group_by_left(&rules, nonterminals.len());
        link_midrules(&mut rules, &nonterminals, &rules_by_left);
        Ok(Self {
            terminals,
            nonterminals,
            rules,
            useless,
            draft,
            is_textbook: false,
            start_rule: RuleId::ACCEPT,
            rules_by_left,
        })
    }
}

/// Every symbol of a draft, useless or not.
struct Names<'a> {
    terminals: IdVec<Terminal, TerminalInfo>,
    nonterminals: IdVec<Nonterminal, NonterminalInfo>,
    symbols: FxHashMap<&'a str, Symbol>,
}

impl<'a> Names<'a> {
    fn new(draft: &'a Draft) -> Self {
        let mut terminals: IdVec<Terminal, _> = IdVec::new();
        let mut nonterminals: IdVec<Nonterminal, _> = IdVec::new();
        let mut symbols = FxHashMap::default();
        nonterminals.push(NonterminalInfo::named("$accept", Span::default()));
        for info in &draft.terminals {
            symbols.insert(info.name.as_str(), terminals.push(info.clone()).into());
        }
        for info in &draft.nonterminals {
            symbols.insert(info.name.as_str(), nonterminals.push(info.clone()).into());
        }
        for Mention { name, span } in draft.rules.iter().map(|rule| &rule.left) {
            let declare = || nonterminals.push(NonterminalInfo::named(name, *span)).into();
            symbols.entry(name).or_insert_with(declare);
        }
        Self { terminals, nonterminals, symbols }
    }

    fn rules(
        &mut self,
        draft: &'a Draft,
        starts: &'a [Mention],
    ) -> Result<IdVec<RuleId, Rule>, Diagnostic> {
        let mut rules = IdVec::new();
        for start in starts {
            rules.push(Rule {
                left: Nonterminal::ACCEPT,
                right: vec![self.nonterminal(start)?.into(), Terminal::END.into()],
                precedence_terminal: None,
                midrule: None,
                draft_index: None,
                span: start.span,
            });
        }
        for (index, rule) in draft.rules.iter().enumerate() {
            let right: Vec<Symbol> = rule.right.iter().map(|name| self.symbol(name)).collect();
            let last_terminal = right.iter().rev().find_map(|symbol| symbol.terminal());
            let precedence_terminal = match &rule.precedence {
                Some(name) => self.symbol(name).terminal(),
                None => last_terminal.filter(|_| draft.default_precedence),
            };
            rules.push(Rule {
                left: self.nonterminal(&rule.left)?,
                right,
                precedence_terminal,
                midrule: None,
                draft_index: Some(index),
                span: rule.span,
            });
        }
        if starts.len() > 1 {
            for (start, rule) in starts.iter().zip(rules.iter_mut()) {
                let name = format!(
                    "{SELECTOR_PREFIX}{}",
                    start.name.replace(['.', '-'], "_").replace('\'', "")
                );
                rule.right
                    .insert(0, self.terminals.push(TerminalInfo::named(name, start.span)).into());
            }
        }
        Ok(rules)
    }

    fn symbol(&mut self, Mention { name, span }: &'a Mention) -> Symbol {
        let declare = || self.terminals.push(TerminalInfo::named(name, *span)).into();
        *self.symbols.entry(name).or_insert_with(declare)
    }

    fn nonterminal(&mut self, mention: &'a Mention) -> Result<Nonterminal, Diagnostic> {
        self.symbol(mention).nonterminal().ok_or_else(|| {
            Diagnostic::error(format!("{} is a token, and cannot have rules", mention.name))
                .at(mention.span)
        })
    }
}

/// Tokens without a code get those above the highest in use.
fn assign_codes(terminals: &mut IdVec<Terminal, TerminalInfo>) {
    let taken: FxHashSet<u32> = terminals.iter().filter_map(|info| info.code).collect();
    if !taken.contains(&ERROR_CODE) {
        terminals[Terminal::ERROR].code.get_or_insert(ERROR_CODE);
    }
    let mut highest = taken.into_iter().fold(ERROR_CODE, u32::max);
    for info in terminals.iter_mut().filter(|info| info.code.is_none()) {
        highest += 1;
        info.code = Some(highest);
    }
}

fn group_by_left(rules: &IdVec<RuleId, Rule>, count: usize) -> IdVec<Nonterminal, Vec<RuleId>> {
    let mut groups: IdVec<Nonterminal, Vec<RuleId>> = IdVec::filled(Vec::new(), count);
    rules.entries().for_each(|(id, rule)| groups[rule.left].push(id));
    groups
}

/// Keeps the `useful` rules and their left sides, in their order and without gaps in the numbers.
fn set_aside(
    nonterminals: IdVec<Nonterminal, NonterminalInfo>,
    rules: IdVec<RuleId, Rule>,
    useful: &BitSet<RuleId>,
    productive: &BitSet<Nonterminal>,
) -> (IdVec<Nonterminal, NonterminalInfo>, IdVec<RuleId, Rule>, Useless) {
    let (mut kept_symbols, mut kept_rules) = (IdVec::new(), IdVec::new());
    let mut useless = Useless::default();
    let needed = BitSet::of(nonterminals.len(), useful.iter().map(|rule| rules[rule].left));
    let mut renumbered = IdVec::filled(Nonterminal::ACCEPT, nonterminals.len());
    for (old, info) in nonterminals.ids().zip(nonterminals) {
        match (needed.contains(old), productive.contains(old)) {
            (true, _) => renumbered[old] = kept_symbols.push(info),
            (false, true) => useless.nonterminals.push((info, Uselessness::Unreachable)),
            (false, false) => useless.nonterminals.push((info, Uselessness::Unproductive)),
        }
    }
    for (old, mut rule) in rules.ids().zip(rules) {
        if !useful.contains(old) {
            useless.rules.extend(rule.draft_index);
            continue;
        }
        rule.left = renumbered[rule.left];
        for symbol in &mut rule.right {
            if let Symbol::Nonterminal(inner) = symbol {
                *inner = renumbered[*inner];
            }
        }
        kept_rules.push(rule);
    }
    (kept_symbols, kept_rules, useless)
}

/// `lenders` are the tokens of `%prec`, which count as used even in a useless rule.
fn unused_terminals(
    terminals: &IdVec<Terminal, TerminalInfo>,
    rules: &IdVec<RuleId, Rule>,
    lenders: Vec<Terminal>,
) -> Vec<Terminal> {
    let mentioned = rules
        .iter()
        .flat_map(|rule| &rule.right)
        .filter_map(|symbol| symbol.terminal())
        .chain(lenders);
    let used = BitSet::of(terminals.len(), mentioned.chain([Terminal::ERROR, Terminal::UNDEFINED]));
    terminals.ids().filter(|&terminal| !used.contains(terminal)).collect()
}

fn link_midrules(
    rules: &mut IdVec<RuleId, Rule>,
    nonterminals: &IdVec<Nonterminal, NonterminalInfo>,
    rules_by_left: &IdVec<Nonterminal, Vec<RuleId>>,
) {
    for parent in rules.ids() {
        for position in 0..rules[parent].right.len() {
            if let Symbol::Nonterminal(inner) = rules[parent].right[position]
                && nonterminals[inner].origin == Origin::Midrule
            {
                rules[rules_by_left[inner][0]].midrule = Some(Midrule { parent, position });
            }
        }
    }
}
