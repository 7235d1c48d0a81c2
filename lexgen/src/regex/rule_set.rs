//! What a construction of an automaton starts from.

use common::index::IdVec;

use super::Regex;
use crate::limits::Limit;

common::index_type! {
    /// A rule, in the order of the file: of two matches of one length, the lower rule wins.
    /// Messages and traces count from 1, as flex does; see [`RuleId::number`].
    pub(crate) struct RuleId;
}

impl RuleId {
    /// The number that users see.
    pub fn number(self) -> usize {
        self.index() + 1
    }
}

/// Expressions that compete, and which of them take part at each entry of the automaton.
#[derive(Clone, Debug)]
pub(crate) struct RuleSet {
    /// Each with its trailing context, which counts in the length of a match.
    pub expressions: IdVec<RuleId, Regex>,
    /// A scanner has two for each start condition: inside a line, and at the start of one.
    pub entries: Vec<Vec<RuleId>>,
}

impl RuleSet {
    /// One rule, and one entry.
    pub fn single(regex: Regex) -> Self {
        Self { expressions: vec![regex].into(), entries: vec![vec![RuleId::new(0)]] }
    }
}

/// A limit, and the rule that is most to blame for running into it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overflow {
    pub limit: Limit,
    pub rule: Option<RuleId>,
}

impl From<Limit> for Overflow {
    fn from(limit: Limit) -> Self {
        Self { limit, rule: None }
    }
}

impl From<Overflow> for Limit {
    fn from(overflow: Overflow) -> Self {
        overflow.limit
    }
}
