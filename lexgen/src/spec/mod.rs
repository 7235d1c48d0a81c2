//! A scanner's specification, as the later stages want it: options settled, names looked up and
//! patterns read. [`resolve()`] makes it of a tree, and [`of_patterns`] of bare patterns.

mod declarations;
mod options;
mod patterns;
mod resolve;
mod rules;
mod settings;
mod textbook;
mod uses;

use common::index::IdVec;
use common::index_type;
use common::source::{Source, Span};

pub(crate) use crate::regex::RuleId;
use crate::regex::{Pattern, Regex, RuleSet};
pub(crate) use options::{Input, Interactive, ScannerOptions};
pub(crate) use patterns::of_patterns;
pub(crate) use resolve::{lone_pattern, options_of, resolve};
pub use settings::option_names;
pub(crate) use settings::{Presets, Setting, Settings};

index_type! {
    /// A start condition. Its index is its value in generated code.
    pub(crate) struct ConditionId;
}

index_type! {
    /// An action, in the order of the file.
    pub(crate) struct ActionId;
}

impl ConditionId {
    pub const INITIAL: Self = Self::new(0);
}

#[derive(Clone, Debug)]
pub(crate) struct Spec {
    pub options: ScannerOptions,
    /// `INITIAL`, then the declared ones.
    pub conditions: IdVec<ConditionId, Condition>,
    /// The file's rules but for `<<EOF>>`, then the built-in ones, which hold in every condition:
    /// the default rule, for any one character, and under `%option unicode` a last rule for a byte
    /// that starts no character. So some rule matches at least one byte of any input.
    pub rules: IdVec<RuleId, Rule>,
    /// The actions of rules and of `<<EOF>>` rules. Rules joined by `|` share one.
    pub actions: IdVec<ActionId, Action>,
    pub code: UserCode,
    pub uses: Uses,
}

#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub name: String,
    /// The rules that hold in it, in ascending order, built-in ones included.
    pub rules: Vec<RuleId>,
    /// The action of its `<<EOF>>` rule.
    pub at_end: Option<ActionId>,
    /// Its declaration; `INITIAL` has none.
    pub span: Option<Span>,
}

impl Condition {
    fn new(name: &str, span: Option<Span>) -> Self {
        Self { name: name.to_owned(), rules: Vec::new(), at_end: None, span }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub pattern: Pattern,
    pub action: ActionId,
    /// The pattern's text, without the start conditions. A built-in rule has none.
    pub span: Option<Span>,
}

#[derive(Clone, Debug)]
pub(crate) struct Action {
    pub kind: ActionKind,
    /// Indented lines and `%{ %}` blocks between this action and the next rule. C keeps them in
    /// that place, since they may hold preprocessor lines.
    pub following: Vec<Block>,
}

#[derive(Clone, Debug)]
pub(crate) enum ActionKind {
    /// The user's code as written, with its braces if it has any. It may be empty or a lone `;`,
    /// and it may end in a `//` comment.
    Code(Block),
    /// No rule of the user's matches. C echoes the character, or under `nodefault` stops the
    /// program; Rust yields an error.
    Default,
    /// The byte starts no UTF-8 character.
    InvalidUtf8,
}

/// A piece of the user's code. `text` starts at `span.start`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub text: String,
    pub span: Span,
}

impl Block {
    fn at(span: Span, source: &Source) -> Self {
        Self { text: source.slice(span).to_owned(), span }
    }
}

/// The code outside the actions, without its delimiters.
#[derive(Clone, Debug, Default)]
pub(crate) struct UserCode {
    /// `%top{ }`: before all else, in the header too.
    pub top: Vec<Block>,
    /// `%{ %}`, indented lines and comments among the definitions.
    pub prologue: Vec<Block>,
    /// Code before the first rule, which runs at each entry to the scanning function.
    pub entry: Vec<Block>,
    /// All after the second `%%`.
    pub epilogue: Option<Block>,
}

/// The costly features that the code names, or that `%option reject` and `%option yymore` ask for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Uses {
    /// `REJECT`, or `yy.reject()`.
    pub reject: bool,
    /// `yymore()`, or `yy.more()`.
    pub more: bool,
}

impl Spec {
    /// Whether some rule opens with `^`, so that the scanner must know where lines start.
    pub fn has_line_start_rules(&self) -> bool {
        self.rules.iter().any(|rule| rule.pattern.at_line_start)
    }

    /// All rules of a scanner.
    pub fn all_rules(&self) -> RuleSet {
        self.first_rules(self.rules.len())
    }

    /// The rules that stand in the file, without the built-in ones.
    pub fn written_rules(&self) -> RuleSet {
        self.first_rules(self.rules.iter().filter(|rule| rule.span.is_some()).count())
    }

    fn first_rules(&self, count: usize) -> RuleSet {
        let expressions = self.rules.iter().take(count).map(|rule| {
            let head = rule.pattern.head.clone();
            match &rule.pattern.tail {
                Some(tail) => Regex::Concatenation(vec![head, tail.clone()]),
                None => head,
            }
        });
        let entries = self.conditions.iter().flat_map(|condition| {
            let all = condition.rules.iter().copied().filter(|rule| rule.index() < count);
            let unanchored = all.clone().filter(|&rule| !self.rules[rule].pattern.at_line_start);
            [unanchored.collect(), all.collect()]
        });
        RuleSet { expressions: expressions.collect(), entries: entries.collect() }
    }
}
