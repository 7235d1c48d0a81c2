//! Reads a `.bnf` or `.ebnf` grammar as an automaton.
//!
//! A nonterminal becomes a state, and its rules become paths from there to whatever follows it. At
//! the end of a rule, what follows is the same as for the left side, so the state is shared: that is
//! why a right-linear grammar is finite. Anywhere else the nonterminal gets a copy of its own, so it
//! must not recurse there. EBNF's `{x}` arrives as a rule that recurses at its end.
//!
//! ```text
//! S -> a S | b        becomes        S -a-> S, S -b-> F
//! ```

use std::collections::VecDeque;

use common::diagnostic::{Diagnostic, Diagnostics};
use common::encoding::{from_bytes, to_bytes};
use common::index::IdVec;
use common::notation::{Mention, ReadOptions, Rule, bnf, ebnf, unquoted};
use common::source::{Source, Span};
use indexmap::IndexMap;
use regex_syntax::utf8::Utf8Sequences;
use rustc_hash::{FxHashMap, FxHashSet};

use super::alphabet;
use crate::limits::{Limit, Limits};
use crate::nfa::{NamedNfa, NfaBuilder, NfaState};
use crate::regex::{ByteSet, RuleId};

/// The ways to read one terminal, each a row of labels.
type Paths = Vec<Vec<ByteSet>>;

type Terminals<'a> = FxHashMap<&'a str, Paths>;

pub(crate) fn read(
    source: &Source,
    part: Span,
    is_ebnf: bool,
    is_textbook: bool,
    limits: &Limits,
    diagnostics: &mut Diagnostics,
) -> Option<NamedNfa> {
    // Blank lines take the place of the other parts, so that spans fit `source`.
    let alone = Source::new("", "\n".repeat(part.start as usize) + source.slice(part));
    let options =
        ReadOptions { max_nesting: limits.nesting, max_symbols: limits.nfa_states, is_textbook };
    let mut found = Vec::new();
    let rules = if is_ebnf {
        ebnf::rules(&alone, options, &mut found)
    } else {
        bnf::rules(&alone, is_textbook, &mut found)
    };
    for mut diagnostic in found {
        // These name flags of parsegen.
        diagnostic.category = None;
        diagnostic
            .helps
            .iter_mut()
            .for_each(|help| *help = help.replace("--max-symbols", "--max-nfa-states"));
        diagnostics.push(diagnostic);
    }
    diagnostics.stop_on_error()?;
    let Some(start) = rules.first() else {
        diagnostics.push(
            Diagnostic::error("the grammar has no rule").at(Span { end: part.start, ..part }),
        );
        return None;
    };
    let mut by_left = FxHashMap::<&str, Vec<&Rule>>::default();
    rules.iter().for_each(|rule| by_left.entry(&rule.left.name).or_default().push(rule));
    let mentions = rules.iter().flat_map(|rule| &rule.right);
    let terminals =
        mentions.filter(|it| !by_left.contains_key(&*it.name)).map(|it| (&*it.name, it.span));
    let (terminals, symbols) = diagnostics.ok(labels(terminals.collect(), is_ebnf))?;
    let mut builder = Builder {
        rules: &by_left,
        terminals,
        limits,
        nfa: NfaBuilder::default(),
        states: FxHashMap::default(),
        pending: VecDeque::new(),
        calls: Vec::new(),
        last: None,
        work: 0,
    };
    let start = builder.state_of(&start.left.name, None, None);
    diagnostics.ok(builder.run())?;
    let states = builder.state_names();
    Some(NamedNfa { nfa: builder.nfa.finish(vec![vec![start]]), states, symbols })
}

/// The paths of each terminal, and the symbols that the bytes in them stand for.
///
/// A terminal of a `.bnf` file is one symbol. A literal of a `.ebnf` file is its characters, and if
/// the file has no other terminals, the automaton reads bytes as a scanner does.
fn labels(
    terminals: IndexMap<&str, Span>,
    is_ebnf: bool,
) -> Result<(Terminals<'_>, Option<Vec<String>>), Diagnostic> {
    let in_bytes = |name: &str| match unquoted(name) {
        Some(text) => {
            Some(vec![to_bytes(&unescaped(text)).iter().copied().map(ByteSet::single).collect()])
        }
        None => Some(ebnf::class_ranges(name)?.into_iter().flat_map(utf8_paths).collect()),
    };
    let all_in_bytes = terminals.keys().map(|&name| Some((name, in_bytes(name)?)));
    if let Some(paths) = all_in_bytes.collect::<Option<_>>().filter(|_| is_ebnf) {
        return Ok((paths, None));
    }
    let spell = |name: &str| match unquoted(name).map(unescaped) {
        Some(text) if is_ebnf => text.chars().map(String::from).collect(),
        text => vec![text.unwrap_or_else(|| name.to_owned())],
    };
    let spelled: Vec<Vec<String>> = terminals.keys().map(|name| spell(name)).collect();
    let placed = spelled.iter().zip(terminals.values());
    let symbols =
        alphabet(placed.flat_map(|(row, &span)| row.iter().map(move |symbol| (&**symbol, span))))?;
    let label = |symbol: &String| {
        (0..=u8::MAX).zip(&symbols).filter(|(_, it)| *it == symbol).map(|(byte, _)| byte).collect()
    };
    let paths = terminals
        .keys()
        .zip(&spelled)
        .map(|(&name, row)| (name, vec![row.iter().map(label).collect()]));
    Ok((paths.collect(), Some(symbols.into_iter().map(String::from).collect())))
}

/// A literal that is one escape, as `--show grammar` writes it, stands for that byte.
fn unescaped(text: String) -> String {
    let byte =
        (0..=u8::MAX).find(|byte| text.starts_with('\\') && byte.escape_ascii().eq(text.bytes()));
    byte.map_or(text, |byte| from_bytes(&[byte]))
}

fn utf8_paths(codes: std::ops::Range<u32>) -> Paths {
    let mut characters = codes.filter_map(char::from_u32);
    let Some(first) = characters.next() else { return Vec::new() };
    let sequences = Utf8Sequences::new(first, characters.next_back().unwrap_or(first));
    sequences
        .map(|it| it.as_slice().iter().map(|range| (range.start..=range.end).collect()).collect())
        .collect()
}

/// Where a path goes on after a nonterminal. `None` is the end of the word.
type Next = Option<NfaState>;

/// A nonterminal that is not the last symbol of its rule, and the index of the call that it lies in.
struct Call<'a> {
    mention: &'a Mention,
    outer: Option<usize>,
}

struct Builder<'a> {
    rules: &'a FxHashMap<&'a str, Vec<&'a Rule>>,
    terminals: Terminals<'a>,
    limits: &'a Limits,
    nfa: NfaBuilder,
    states: FxHashMap<(&'a str, Next), NfaState>,
    /// The states whose rules are still to be added, each with its innermost call.
    pending: VecDeque<(&'a str, Next, Option<usize>)>,
    calls: Vec<Call<'a>>,
    /// The state after a terminal that ends a word.
    last: Option<NfaState>,
    work: usize,
}

impl<'a> Builder<'a> {
    fn run(&mut self) -> Result<(), Diagnostic> {
        while let Some((name, next, call)) = self.pending.pop_front() {
            for rule in &self.rules[name] {
                self.add(rule, self.states[&(name, next)], next, call)?;
                self.work += 1 + rule.right.len();
                if self.work.max(self.nfa.len()) > self.limits.nfa_states {
                    return Err(Limit::NfaStates.exceeded(self.limits).at(rule.span));
                }
            }
            self.limits.cancel.check()?;
        }
        Ok(())
    }

    /// Adds a path for `rule` from `source` to `next`, working from its end.
    fn add(
        &mut self,
        rule: &'a Rule,
        source: NfaState,
        mut next: Next,
        call: Option<usize>,
    ) -> Result<(), Diagnostic> {
        for (index, mention) in rule.right.iter().enumerate().rev() {
            let Some(paths) = self.terminals.get(&*mention.name) else {
                let call = if index + 1 == rule.right.len() {
                    call
                } else {
                    Some(self.call(rule, index, call)?)
                };
                next = Some(self.state_of(&mention.name, next, call));
                continue;
            };
            let target = next.unwrap_or_else(|| *self.last.get_or_insert_with(|| self.nfa.state()));
            if next.is_none() {
                self.nfa.accept(target, RuleId::new(0));
            }
            let from = if index == 0 { source } else { self.nfa.state() };
            paths.iter().for_each(|path| self.nfa.path(from, path, target));
            if index == 0 {
                return Ok(());
            }
            next = Some(from);
        }
        match next {
            Some(target) => self.nfa.epsilon(source, target),
            None => self.nfa.accept(source, RuleId::new(0)),
        }
        Ok(())
    }

    fn state_of(&mut self, name: &'a str, next: Next, call: Option<usize>) -> NfaState {
        *self.states.entry((name, next)).or_insert_with(|| {
            self.pending.push_back((name, next, call));
            self.nfa.state()
        })
    }

    /// Notes that the symbol at `index` gets a copy. It is an error to come here from that copy.
    fn call(
        &mut self,
        rule: &'a Rule,
        index: usize,
        outer: Option<usize>,
    ) -> Result<usize, Diagnostic> {
        let mention = &rule.right[index];
        let mut around = std::iter::successors(outer, |&call| self.calls[call].outer)
            .inspect(|_| self.work += 1);
        if around.any(|call| std::ptr::eq(self.calls[call].mention, mention)) {
            let fault =
                Diagnostic::error(format!("`{}` recurses before the end of a rule", mention.name))
                    .label(mention.span, "an automaton cannot remember what must follow this")
                    .note("a right-linear grammar recurses only at the end, as in `A -> a A`");
            return Err(match index {
                0 => fault.help("`parsegen --transform left-recursion` may give such a grammar"),
                _ => fault,
            });
        }
        self.calls.push(Call { mention, outer });
        Ok(self.calls.len() - 1)
    }

    /// A nonterminal names its first state, and `F` the last. The others get numbers.
    fn state_names(&self) -> IdVec<NfaState, String> {
        let mut names: IdVec<NfaState, Option<&str>> = IdVec::filled(None, self.nfa.len());
        self.states.iter().for_each(|(&(name, _), &state)| names[state] = Some(name));
        self.last.into_iter().for_each(|last| names[last] = Some("F"));
        let mut taken = FxHashSet::default();
        let name = |(state, name): (NfaState, &Option<&'a str>)| match name {
            Some(name) if taken.insert(*name) => (*name).to_owned(),
            Some(name) => format!("{name}.{state}"),
            None if self.rules.contains_key(&*state.to_string()) => format!(".{state}"),
            None => state.to_string(),
        };
        names.entries().map(name).collect()
    }
}
