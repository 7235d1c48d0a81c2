//! All that is known of a grammar's conflicts, grouped by cause.

use indexmap::IndexMap;

use super::LrParser;
use super::budget::Room;
use super::cause::Cause;
use super::conflict_pair::{Choice, ConflictPair, complete};
use super::cure::{self, CombinedCure, Cure, Trials};
use super::evidence::{self, Evidence, Finding};
use super::example::{Derivation, Paths, Shortest, anywhere, continuation};
use crate::grammar::Symbol;

pub(super) struct Explanations<'a> {
    pub(super) parser: LrParser<'a>,
    pub(super) shortest: Shortest<'a>,
    paths: Paths<'a>,
    /// For the parses that are made only to be shown.
    room: Room,
    /// In the order of their rules in the file.
    pub(super) groups: Vec<Group>,
    /// The cures that work together, as one.
    pub(super) combined: Option<CombinedCure>,
}

/// The conflicts of one cause.
pub(super) struct Group {
    pub(super) cause: Cause,
    /// The first is the one to show: the shortest of those about which most is known.
    pub(super) members: Vec<Evidence>,
    pub(super) cure: Option<Cure>,
}

impl<'a> Explanations<'a> {
    pub(super) fn new(parser: &LrParser<'a>) -> Self {
        let shortest = Shortest::new(parser.grammar, parser.sets);
        let paths = Paths::new(parser.tables);
        let mut causes: IndexMap<Cause, Vec<Evidence>> = IndexMap::new();
        for evidence in evidence::gather(parser, &shortest, &paths) {
            causes.entry(Cause::of(parser, &shortest, &evidence)).or_default().push(evidence);
        }
        let mut groups: Vec<Group> = causes.into_iter().map(Group::new).collect();
        groups.sort_by_key(|group| group.lead().conflict.first_rule());
        let mut trials = Trials::new(*parser);
        for group in &mut groups {
            group.cure = cure::find(parser, &shortest, &mut trials, group.cause, &group.members);
            // A rewriting that only puts the reduction off has shown what was lacking.
            if let (Cause::Unknown(rule), Finding::Open, Some(_)) =
                (group.cause, &group.lead().finding, &group.cure)
            {
                group.cause = Cause::Lookahead(rule);
            }
        }
        let parts = groups.iter().enumerate().filter_map(|(index, group)| {
            Some((index, group.cure.as_ref()?, group.conflicts().collect()))
        });
        let combined = cure::combine(parser.grammar, &mut trials, &parts.collect::<Vec<_>>());
        Self { parser: *parser, shortest, paths, room: Room::default(), groups, combined }
    }

    /// Whether [`parses`](Self::parses) would give none, for want of room.
    pub(super) fn omits_parses(&self, evidence: &Evidence) -> bool {
        let is_too_deep = matches!(evidence.finding, Finding::TooDeep);
        is_too_deep || self.room.is_full() && evidence.found_parses().is_none()
    }

    /// For each move, a parse that needs it. That of a needless reduction is from another state.
    pub(super) fn parses(&self, evidence: &Evidence) -> [Option<Derivation>; 2] {
        if let Some(parses) = evidence.found_parses() {
            return parses.clone().map(Some);
        }
        if self.omits_parses(evidence) {
            return [None, None];
        }
        let (conflict, shortest) = (evidence.conflict, &self.shortest);
        let on = |stack: &[Symbol], one| {
            continuation(shortest, stack, &conflict.items(&self.parser, one), conflict.token)
        };
        let parses = conflict.choices.map(|one| {
            on(&evidence.stack, one).or_else(|| match (&evidence.finding, one) {
                (Finding::Apart, Choice::Reduce(rule)) => {
                    let stack = evidence::own_stack(shortest, &self.paths, &conflict, rule)?;
                    on(&stack, one)
                }
                (Finding::Needless(_), Choice::Reduce(rule)) => {
                    anywhere(shortest, complete(self.parser.grammar, rule), conflict.token)
                }
                _ => None,
            })
        });
        parses.iter().flatten().for_each(|parse| self.room.take(parse.size()));
        Derivation::narrowed(parses)
    }
}

impl Group {
    fn new((cause, mut members): (Cause, Vec<Evidence>)) -> Self {
        /// Among examples as short as `E + E * E`, that of the first rule is shown.
        const SHORT: usize = 5;
        let obscurity = |evidence: &Evidence| match &evidence.finding {
            Finding::Ambiguous(parses) => (0, parses[0].leaves(parses[0].top).0.len().max(SHORT)),
            Finding::Parted(parting) => (1, evidence.stack.len() + parting.shared.len()),
            Finding::Unexamined | Finding::TooDeep => (3, 0),
            _ => (2, evidence.stack.len()),
        };
        let lead = (0..members.len()).min_by_key(|&index| {
            (obscurity(&members[index]), members[index].conflict.first_rule())
        });
        members[..=lead.unwrap_or(0)].rotate_right(1);
        Self { cause, members, cure: None }
    }

    pub(super) fn lead(&self) -> &Evidence {
        &self.members[0]
    }

    pub(super) fn conflicts(&self) -> impl Iterator<Item = ConflictPair> + Clone {
        self.members.iter().map(|evidence| evidence.conflict)
    }
}
