//! All that is known of a grammar's conflicts, grouped by cause.

use indexmap::IndexMap;

use super::Subject;
use super::cause::Cause;
use super::clash::{Clash, Move, complete};
use super::cure::{self, Cure, Trials};
use super::evidence::{self, Evidence, Finding};
use super::example::{Derivation, Paths, Shortest, anywhere, continuation};
use crate::grammar::Symbol;

pub(super) struct Study<'a> {
    pub(super) subject: Subject<'a>,
    pub(super) shortest: Shortest<'a>,
    paths: Paths<'a>,
    /// In the order of their rules in the file.
    pub(super) groups: Vec<Group>,
}

/// The clashes of one cause.
pub(super) struct Group {
    pub(super) cause: Cause,
    /// The first is the one to show: the shortest of those about which most is known.
    pub(super) members: Vec<Evidence>,
    pub(super) cure: Option<Cure>,
}

impl<'a> Study<'a> {
    pub(super) fn new(subject: &Subject<'a>) -> Self {
        let shortest = Shortest::new(subject.grammar, subject.sets);
        let paths = Paths::new(subject.tables);
        let mut causes: IndexMap<Cause, Vec<Evidence>> = IndexMap::new();
        for evidence in evidence::gather(subject, &shortest, &paths) {
            causes.entry(Cause::of(subject, &shortest, &evidence)).or_default().push(evidence);
        }
        let mut groups: Vec<Group> = causes.into_iter().map(Group::new).collect();
        groups.sort_by_key(|group| group.lead().clash.first_rule());
        let mut trials = Trials::new(*subject);
        for group in &mut groups {
            let clashes: Vec<Clash> = group.clashes().collect();
            group.cure = cure::find(subject, &shortest, &mut trials, group.cause, &clashes);
            // A rewriting that only puts the reduction off has shown what was lacking.
            if let (Cause::Unknown(rule), Finding::Open, Some(_)) =
                (group.cause, &group.lead().finding, &group.cure)
            {
                group.cause = Cause::Lookahead(rule);
            }
        }
        Self { subject: *subject, shortest, paths, groups }
    }

    /// For each move, a parse that needs it. That of a needless reduction is from another state.
    pub(super) fn parses(&self, evidence: &Evidence) -> [Option<Derivation>; 2] {
        if let Some(parses) = evidence.parses() {
            return parses.clone().map(Some);
        }
        let (clash, shortest) = (evidence.clash, &self.shortest);
        let on = |stack: &[Symbol], one| {
            continuation(shortest, stack, &clash.items(&self.subject, one), clash.token)
        };
        Derivation::narrowed(clash.moves.map(|one| {
            on(&evidence.stack, one).or_else(|| match (&evidence.finding, one) {
                (Finding::Apart, Move::Reduce(rule)) => {
                    let stack = evidence::own_stack(shortest, &self.paths, &clash, rule)?;
                    on(&stack, one)
                }
                (Finding::Needless(_), Move::Reduce(rule)) => {
                    anywhere(shortest, complete(self.subject.grammar, rule), clash.token)
                }
                _ => None,
            })
        }))
    }
}

impl Group {
    fn new((cause, mut members): (Cause, Vec<Evidence>)) -> Self {
        /// Among examples as short as `E + E * E`, that of the first rule is shown.
        const SHORT: usize = 5;
        let obscurity = |evidence: &Evidence| match &evidence.finding {
            Finding::Ambiguous(parses) => (0, parses[0].leaves(parses[0].top).0.len().max(SHORT)),
            Finding::Unexamined => (2, 0),
            _ => (1, evidence.stack.len()),
        };
        let lead = (0..members.len())
            .min_by_key(|&index| (obscurity(&members[index]), members[index].clash.first_rule()));
        members[..=lead.unwrap_or(0)].rotate_right(1);
        Self { cause, members, cure: None }
    }

    pub(super) fn lead(&self) -> &Evidence {
        &self.members[0]
    }

    pub(super) fn clashes(&self) -> impl Iterator<Item = Clash> + Clone {
        self.members.iter().map(|evidence| evidence.clash)
    }
}
