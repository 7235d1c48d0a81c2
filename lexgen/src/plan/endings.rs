//! What lies between a match and its action: keywords, trailing context, and how much the action
//! needs of the scanner.

use common::choice::Language;
use common::embedded::{PieceKind, mentions, pieces};
use common::index::IdVec;

use super::keywords::Keywords;
use super::word_table::{Lookup, WordTable, WordTableId};
use crate::dfa::{Automata, Dfa, Split};
use crate::regex::ByteSet;
use crate::spec::{Action, ActionKind, Block, Rule, RuleId, Spec};

#[derive(Clone, Debug)]
pub(crate) struct Ending {
    /// The rule is a host of keywords: it has matched only if this lookup gives its own number.
    pub keywords: Option<KeywordEnding>,
    pub cut: Cut,
    pub action: ActionClass,
    /// In C, the match is copied before the action, which may change it and then call `REJECT`.
    pub may_reject: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct KeywordEnding {
    pub lookup: Lookup,
    /// Whether the rule of some keyword has trailing context.
    pub have_context: bool,
    /// Whether the actions of all are [`ActionClass::Constant`].
    pub are_constant: bool,
}

/// Where the token ends within a match. The rest is trailing context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cut {
    AtEnd,
    /// This number of bytes before the end.
    BeforeEnd(usize),
    /// This number of bytes after the start.
    AfterStart(usize),
    /// After the last byte that is not one of these, as in `[a-z]+/\ *\(`. There always is one.
    AfterLastNotIn(ByteSet),
    /// At the first byte that is not one of these, or else at the end, as in `a+/(ba)+`.
    AtFirstNotIn(ByteSet),
    /// Where the automata of [`Split::Variable`] say.
    Searched,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ActionClass {
    /// It does nothing, and nothing runs around it, so the scanner need not stop for it.
    Empty,
    /// In Rust, it only names a token, as `Token::If` does. A table can choose among such actions
    /// where others need a branch. A wrong guess costs only time.
    Constant,
    General,
}

impl Ending {
    /// Whether the whole match is a token of this rule, with an action of that `class`.
    pub fn is_just(&self, class: ActionClass) -> bool {
        self.keywords.is_none() && self.cut == Cut::AtEnd && self.action == class
    }
}

/// The ending of each rule. The tables of the `keywords` are added to `tables`.
pub(super) fn of_rules(
    spec: &Spec,
    automata: &Automata,
    keywords: &[Keywords],
    tables: &mut IdVec<WordTableId, WordTable>,
) -> IdVec<RuleId, Ending> {
    let options = &spec.options;
    let is_observed = options.debug
        || options.language == Language::C && (options.locations || has_preprocessed_actions(spec));
    let code = &spec.code;
    let following = spec.actions.iter().flat_map(|action| &action.following);
    let mut outside = code.top.iter().chain(&code.prologue).chain(&code.entry).chain(following);
    let rejects = |block: &Block| spec.uses.reject && mentions(&block.text, Language::C, "REJECT");
    let action_rejects =
        |action: &Action| matches!(&action.kind, ActionKind::Code(it) if rejects(it));
    // If a macro holds the word, there is no telling which actions use that.
    let all_may_reject = outside.any(rejects) || !spec.actions.iter().any(action_rejects);
    let ending = |(rule, split): (&Rule, &Split)| Ending {
        keywords: None,
        cut: cut(split),
        may_reject: spec.uses.reject
            && (all_may_reject || action_rejects(&spec.actions[rule.action])),
        action: if is_observed { ActionClass::General } else { action_class(spec, rule) },
    };
    let mut endings: IdVec<RuleId, _> =
        spec.rules.iter().zip(&automata.splits).map(ending).collect();
    for Keywords { host, folds, words } in keywords {
        let of_words = || words.values().map(|number| &endings[RuleId::new(number - 1)]);
        let table = tables.push(WordTable::new(&[words], *folds, host.number()));
        endings[*host].keywords = Some(KeywordEnding {
            lookup: Lookup { table, row: 0 },
            have_context: of_words().any(|ending| ending.cut != Cut::AtEnd),
            are_constant: of_words().all(|ending| ending.action == ActionClass::Constant),
        });
    }
    endings
}

fn cut(split: &Split) -> Cut {
    let split = match split {
        Split::Whole => return Cut::AtEnd,
        Split::FixedHead(len) => return Cut::AfterStart(*len),
        Split::FixedTail(len) => return Cut::BeforeEnd(*len),
        Split::Variable(split) => split,
    };
    let (head_bytes, last_of_head) = bytes_and_last_bytes(&split.head);
    let (tail_bytes, first_of_tail) = bytes_and_last_bytes(&split.reversed_tail);
    let head_can_be_empty = split.head.accepted(split.head.starts[0]).is_some();
    if !head_can_be_empty && (last_of_head & tail_bytes).is_empty() {
        Cut::AfterLastNotIn(tail_bytes)
    } else if (first_of_tail & head_bytes).is_empty() {
        Cut::AtFirstNotIn(head_bytes)
    } else {
        Cut::Searched
    }
}

/// The bytes that can stand in a word of `dfa`, and those that can end one.
fn bytes_and_last_bytes(dfa: &Dfa) -> (ByteSet, ByteSet) {
    let (mut all, mut last) = (ByteSet::EMPTY, ByteSet::EMPTY);
    for (bytes, target) in dfa.live_states().flat_map(|state| dfa.edges(state)) {
        all = all | bytes;
        last = if dfa.accepted(target).is_some() { last | bytes } else { last };
    }
    (all, last)
}

fn action_class(spec: &Spec, rule: &Rule) -> ActionClass {
    let language = spec.options.language;
    let ActionKind::Code(block) = &spec.actions[rule.action].kind else {
        return ActionClass::General;
    };
    let words = pieces(&block.text, language)
        .filter(|piece| !matches!(piece.kind, PieceKind::Space | PieceKind::Comment))
        .map(|piece| piece.text)
        .filter(|&word| !matches!(word, "{" | "}"));
    if words.clone().all(|word| word == ";") {
        ActionClass::Empty
    } else if language == Language::Rust
        && rule.pattern.captures.is_empty()
        && words.clone().all(|word| !matches!(word, "yy" | "!" | "?" | ";" | "."))
    {
        ActionClass::Constant
    } else {
        ActionClass::General
    }
}

/// Whether the C code among the rules has preprocessor lines that may leave out an action, or
/// change what runs around one. Code cannot jump straight to such actions.
pub(crate) fn has_preprocessed_actions(spec: &Spec) -> bool {
    let following = spec.actions.iter().flat_map(|action| &action.following);
    let own = spec.actions.iter().filter_map(|action| match &action.kind {
        ActionKind::Code(block) => Some(block),
        _ => None,
    });
    let names_a_hook =
        |text| ["YY_USER_ACTION", "YY_BREAK"].iter().any(|it| mentions(text, Language::C, it));
    following.clone().any(|block| mentions(&block.text, Language::C, "#"))
        || following.chain(own).chain(&spec.code.entry).any(|block| names_a_hook(&block.text))
}
