//! An automaton as people want to see it: with names, and with the reason for each state.

use indexmap::IndexMap;

use crate::regex::ByteSet;

/// The name of the dead state.
pub(super) const DEAD: &str = "∅";

pub(crate) struct Diagram {
    /// "Thompson NFA", say.
    pub title: &'static str,
    /// The pattern of each rule. A given automaton has none.
    pub rules: Vec<String>,
    /// The token that each rule returns, where its action shows it.
    pub tokens: Vec<Option<String>>,
    /// The start states: for a scanner those of each condition, inside a line and at its start.
    pub entries: Vec<Vec<usize>>,
    /// A word leads to one state at most, by construction or as the user gave it.
    pub is_deterministic: bool,
    /// The start conditions have names worth showing.
    pub names_starts: bool,
    /// The symbol for each byte, where bytes do not stand for themselves.
    pub symbols: Option<Vec<String>>,
    pub(super) states: Vec<State>,
    pub(super) working: Working,
}

pub(super) struct State {
    pub name: String,
    /// The start conditions that begin here. `^` marks one that does so only at a line's start.
    pub starts: Vec<String>,
    /// The numbers of the rules, the winner first.
    pub accepts: Vec<usize>,
    pub meaning: Meaning,
    /// The bytes, or `None` for ε, and the index of the target.
    pub edges: Vec<(Option<ByteSet>, usize)>,
}

/// What a state stands for.
pub(super) enum Meaning {
    Itself,
    /// A position, with its symbol.
    Position(String),
    /// A set of NFA states.
    Subset(Vec<String>),
    /// For each rule that can still match, its number and what is left of it.
    Expressions(Vec<(usize, String)>),
    /// A set of equivalent DFA states.
    Class(Vec<String>),
}

/// The steps that led to the automaton.
pub(super) enum Working {
    None,
    /// One for each rule.
    Ends(Vec<Ends>),
    Refinement(Refinement),
}

pub(super) struct Ends {
    pub nullable: bool,
    pub first: Vec<String>,
    pub last: Vec<String>,
}

pub(super) struct Refinement {
    /// The blocks after each round, and the bytes that split some.
    pub rounds: Vec<(Vec<Vec<String>>, ByteSet)>,
    /// False if there are more rounds than anyone would read.
    pub is_complete: bool,
    /// The DFA's states from which no word is accepted.
    pub dead: Vec<String>,
    /// The states of a given DFA to which no word leads.
    pub unreachable: Vec<String>,
}

impl Diagram {
    /// The title with the number of states.
    pub fn heading(&self) -> String {
        let count = self.states.len();
        format!("{}: {count} state{}", self.title, if count == 1 { "" } else { "s" })
    }

    /// Where the first word of an input begins.
    pub fn first_states(&self) -> &[usize] {
        self.entries.get(1).unwrap_or(&self.entries[0])
    }

    /// Where `byte` leads from `state`.
    pub fn targets(&self, state: usize, byte: u8) -> impl Iterator<Item = usize> {
        let edges = self.states[state].edges.iter();
        edges.filter(move |(label, _)| label.is_some_and(|it| it.contains(byte))).map(|&(_, to)| to)
    }

    /// For a picture: each target of `state`, with the labels of all edges to it.
    pub(super) fn arrows(&self, state: &State) -> Vec<(usize, String)> {
        let mut labels = IndexMap::<usize, Vec<String>>::new();
        for &(label, target) in &state.edges {
            labels.entry(target).or_default().push(self.spell(label));
        }
        labels.into_iter().map(|(target, labels)| (target, labels.join(","))).collect()
    }

    /// The token of the rule with this number.
    pub fn token(&self, rule: usize) -> Option<&str> {
        self.tokens.get(rule - 1)?.as_deref()
    }

    /// `2`, or `2 (NUMBER)`.
    pub fn rule_name(&self, rule: usize) -> String {
        self.token(rule).map_or(rule.to_string(), |token| format!("{rule} ({token})"))
    }

    /// For a picture: what an accepting state accepts, unless that goes without saying.
    pub(super) fn caption(&self, state: &State) -> Option<String> {
        let &rule = state.accepts.first()?;
        let number = || (self.rules.len() > 1).then(|| format!("rule {rule}"));
        self.token(rule).map(str::to_owned).or_else(number)
    }

    pub fn spell(&self, label: Option<ByteSet>) -> String {
        match (label, &self.symbols) {
            (None, _) => "ε".to_owned(),
            (Some(bytes), None) => bytes.to_string(),
            (Some(bytes), Some(symbols)) => {
                let names = bytes.iter().filter_map(|byte| symbols.get(usize::from(byte)));
                names.map(String::as_str).collect::<Vec<_>>().join(",")
            }
        }
    }

    /// The meaning of `state` in a few lines.
    pub(super) fn explain(&self, state: &State) -> String {
        match &state.meaning {
            Meaning::Itself => String::new(),
            Meaning::Position(symbol) => symbol.clone(),
            Meaning::Subset(members) | Meaning::Class(members) => set(members),
            Meaning::Expressions(expressions) => {
                let line = |(rule, expression): &(usize, String)| match self.rules.len() {
                    1 => expression.clone(),
                    _ => format!("{rule}: {expression}"),
                };
                expressions.iter().map(line).collect::<Vec<_>>().join("\n")
            }
        }
    }
}

impl Meaning {
    /// Its column's heading, and its JSON key.
    pub fn name(&self) -> Option<&'static str> {
        match self {
            Self::Itself => None,
            Self::Position(_) => Some("symbol"),
            Self::Subset(_) => Some("subset"),
            Self::Expressions(_) => Some("expressions"),
            Self::Class(_) => Some("class"),
        }
    }
}

/// `{1,2}`, in lines of about `width` bytes.
pub(super) fn wrapped_set(members: &[String], width: usize) -> String {
    let (mut text, mut line_start) = (String::from("{"), 0);
    for (index, member) in members.iter().enumerate() {
        text.extend((index > 0).then_some(','));
        if index > 0 && text.len() - line_start + member.len() > width {
            line_start = text.len();
            text.push_str("\n ");
        }
        text.push_str(member);
    }
    text + "}"
}

pub(super) fn set(members: &[String]) -> String {
    wrapped_set(members, 48)
}
