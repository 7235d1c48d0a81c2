//! The grammar that every later stage reads, with Bison's numbers.
//!
//! - [`Terminal`]s 0, 1 and 2 are `$end`, `error` and `$undefined`; the user's follow.
//! - [`Nonterminal`] 0 is `$accept`, and [`RuleId`] 0 is `$accept: start $end`.
//! - With several start symbols, each has such a rule, which opens with a token of its own:
//!   `$accept: YY_PARSE_expr expr $end`. See [`Start`].
//! - A mid-rule action is a nonterminal with one empty rule, numbered just before its parent rule.
//! - Every nonterminal is reachable and derives a sentence. The others are in [`Useless`].
//!
//! A [`Grammar`] never changes. To edit one, change a copy of its [`Draft`], where symbols are
//! still names, and number that with [`Grammar::new`].

mod action;
mod draft;
mod numbering;
#[cfg(test)]
pub(crate) mod samples;
mod symbol;
mod useful;

use common::bit_set::BitSet;
use common::index::IdVec;
use common::index_type;
use common::source::Span;

pub(crate) use action::{ActionPart, Attribute, Reference, SemanticAction, Target};
pub(crate) use draft::{Draft, DraftRule, ExpectedConflicts, Mention, Rivalry, Role};
pub use symbol::Associativity;
pub(crate) use symbol::{
    Nonterminal, NonterminalInfo, Origin, Pattern, Precedence, Symbol, Tag, Terminal, TerminalInfo,
    ValueInfo,
};
pub(crate) use useful::deriving;

index_type! {
    /// A rule, that is, one alternative. Among competing reductions the lowest number wins.
    pub(crate) struct RuleId;
}

impl RuleId {
    /// `$accept: start $end`. To reduce by it is to accept, whichever the start symbol.
    pub(crate) const ACCEPT: Self = Self::new(0);
}

#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    pub(crate) terminals: IdVec<Terminal, TerminalInfo>,
    pub(crate) nonterminals: IdVec<Nonterminal, NonterminalInfo>,
    pub(crate) rules: IdVec<RuleId, Rule>,
    pub(crate) useless: Useless,
    /// What this grammar was made from, useless parts included.
    pub(crate) draft: Draft,
    /// `--textbook`: LR states have a textbook's numbers, and the views keep its conventions.
    pub(crate) is_textbook: bool,
    /// The rule of the start symbol from which `--parse` and the lists of sentences begin.
    pub(crate) start_rule: RuleId,
    rules_by_left: IdVec<Nonterminal, Vec<RuleId>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub(crate) left: Nonterminal,
    pub(crate) right: Vec<Symbol>,
    /// The terminal that lends its precedence: that of `%prec`, or else the last in the rule.
    pub(crate) precedence_terminal: Option<Terminal>,
    /// Set for the empty rule of a mid-rule action.
    pub(crate) midrule: Option<Midrule>,
    /// Its place in [`Draft::rules`]; `None` for a rule of `$accept`.
    pub(crate) draft_index: Option<usize>,
    /// The right side with its action.
    pub(crate) span: Span,
}

/// What the name of a [`Start::selector`] opens with.
const SELECTOR_PREFIX: &str = "YY_PARSE_";

/// A start symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Start {
    pub(crate) symbol: Nonterminal,
    /// Its rule of `$accept`.
    pub(crate) rule: RuleId,
    /// The token that a parser takes before its input, to choose among several start symbols. It
    /// has no value, and no scanner returns it. `None` if there is only one start symbol.
    pub(crate) selector: Option<Terminal>,
}

/// Where a mid-rule action stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Midrule {
    pub(crate) parent: RuleId,
    /// Its index in the parent's right side, which is the number of symbols before it.
    pub(crate) position: usize,
}

/// What can take part in no parse, for warnings and reports.
#[derive(Clone, Debug, Default)]
pub(crate) struct Useless {
    pub(crate) nonterminals: Vec<(NonterminalInfo, Uselessness)>,
    /// Places in [`Draft::rules`]. Reports number them after the useful rules.
    pub(crate) rules: Vec<usize>,
    /// Terminals that are in no useful rule and in no `%prec`. They keep their numbers.
    pub(crate) terminals: Vec<Terminal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Uselessness {
    /// It derives no string of terminals.
    Unproductive,
    /// No useful rule leads to it.
    Unreachable,
}

impl Grammar {
    /// The symbol of [`Self::start_rule`].
    pub(crate) fn start(&self) -> Nonterminal {
        self.start_of(self.start_rule).symbol
    }

    /// The start symbols, in the order of `%start`.
    pub(crate) fn starts(&self) -> impl ExactSizeIterator<Item = Start> + Clone {
        self.rules_of(Nonterminal::ACCEPT).iter().map(|&rule| self.start_of(rule))
    }

    /// The start symbol in `rule`, which is a rule of `$accept`.
    pub(crate) fn start_of(&self, rule: RuleId) -> Start {
        let right = &self.rules[rule].right;
        let symbol = right[right.len() - 2].nonterminal().expect("it stands before $end");
        Start { symbol, rule, selector: right[0].terminal() }
    }

    /// One of several start symbols, as the names of its functions spell it.
    pub(crate) fn start_identifier(&self, start: Start) -> Option<&str> {
        self.name(start.selector?).strip_prefix(SELECTOR_PREFIX)
    }

    /// Whether `rule` is one of `$accept`.
    pub(crate) fn accepts(&self, rule: RuleId) -> bool {
        self.rules[rule].left == Nonterminal::ACCEPT
    }

    /// The rules of `left`, in ascending order.
    pub(crate) fn rules_of(&self, left: Nonterminal) -> &[RuleId] {
        &self.rules_by_left[left]
    }

    /// All symbols in the order of their numbers: terminals, then nonterminals.
    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> + Clone + use<> {
        self.terminals.ids().map(Symbol::from).chain(self.nonterminals.ids().map(Symbol::from))
    }

    /// Bison's number for a symbol, which counts nonterminals after terminals.
    pub(crate) fn number(&self, symbol: impl Into<Symbol>) -> usize {
        match symbol.into() {
            Symbol::Terminal(terminal) => terminal.index(),
            Symbol::Nonterminal(nonterminal) => self.terminals.len() + nonterminal.index(),
        }
    }

    /// The symbol's own name: `expr`, `NUMBER`, `'+'`, `$end`.
    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminals[terminal].name,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal].name,
        }
    }

    /// What Bison's reports and `yytname` call a symbol: its alias with the quotes, or its name.
    pub(crate) fn label(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(terminal) => self.terminals[terminal].label(),
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal].name,
        }
    }

    /// A symbol's type, destructor and printer.
    pub(crate) fn value(&self, symbol: impl Into<Symbol>) -> &ValueInfo {
        match symbol.into() {
            Symbol::Terminal(terminal) => &self.terminals[terminal].value,
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal].value,
        }
    }

    /// A symbol's type, without the angle brackets.
    pub(crate) fn tag(&self, symbol: impl Into<Symbol>) -> Option<&str> {
        self.value(symbol).tag.as_ref().map(|tag| tag.text.as_str())
    }

    /// A rule as it was written, with the place of each symbol. `None` for a rule of `$accept`.
    pub(crate) fn written(&self, rule: RuleId) -> Option<&DraftRule> {
        self.rules[rule].draft_index.map(|index| &self.draft.rules[index])
    }

    pub(crate) fn action(&self, rule: RuleId) -> Option<&SemanticAction> {
        self.written(rule)?.action.as_ref()
    }

    pub(crate) fn dprec(&self, rule: RuleId) -> Option<u32> {
        self.written(rule)?.rivalry.dprec
    }

    /// The function of a rule's `%merge`.
    pub(crate) fn merger(&self, rule: RuleId) -> Option<&Tag> {
        self.written(rule)?.rivalry.merger.as_ref()
    }

    pub(crate) fn rule_precedence(&self, rule: RuleId) -> Option<Precedence> {
        self.terminals[self.rules[rule].precedence_terminal?].precedence
    }

    /// The symbols that `$1`, `$2`... name in the action of `rule`, the last on top of the stack:
    /// its right side, or for a mid-rule action what precedes it in its parent.
    pub(crate) fn visible_symbols(&self, rule: RuleId) -> &[Symbol] {
        match self.rules[rule].midrule {
            Some(Midrule { parent, position }) => &self.rules[parent].right[..position],
            None => &self.rules[rule].right,
        }
    }

    /// The symbol that `target` names in the action of `rule`; `None` for `$0` and `$-n`.
    pub(crate) fn referent(&self, rule: RuleId, target: Target) -> Option<Symbol> {
        match target {
            Target::Result => Some(self.rules[rule].left.into()),
            Target::Position(_) => self.visible_symbols(rule).get(target.index()?).copied(),
        }
    }

    /// An empty set of this grammar's terminals.
    pub(crate) fn terminal_set(&self) -> BitSet<Terminal> {
        BitSet::new(self.terminals.len())
    }

    /// `expr: expr '+' term`, with `%empty` for an empty right side, and with its [source](Self::source_note).
    pub(crate) fn rule_text(&self, rule: RuleId) -> String {
        let Rule { left, right, .. } = &self.rules[rule];
        let names: Vec<&str> = right.iter().map(|&symbol| self.name(symbol)).collect();
        let right = if names.is_empty() { "%empty".to_owned() } else { names.join(" ") };
        format!("{}: {right}{}", self.name(*left), self.source_note(rule))
    }

    /// The alternative of the file that `rule` is a variant of, if it is one.
    pub(crate) fn variant_of(&self, rule: RuleId) -> Option<&str> {
        self.written(rule)?.variant_of.as_deref()
    }

    /// What follows a variant where it is shown, as in `s: A, from A B?`. Other rules have nothing.
    pub(crate) fn source_note(&self, rule: RuleId) -> String {
        self.variant_of(rule).map_or(String::new(), |alternative| format!(", from {alternative}"))
    }
}
