//! Words the [`Account`] of an LR conflict.

use common::diagnostic::Label;
use indexmap::{IndexMap, IndexSet};

use super::account::{Account, Listing};
use super::cause::Cause;
use super::clash::{Clash, Move};
use super::counts::Kind;
use super::cure::Cure;
use super::evidence::{Evidence, Finding};
use super::example::{Derivation, obeys_precedence, rejected_sentence};
use super::lookahead::FARTHEST;
use super::phrase::{self, checked, counted, listed, quoted};
use super::study::{Group, Study};
use crate::grammar::{Grammar, RuleId, Terminal};
use crate::report::spelling::{head, tail};

/// Beyond the two that are shown, so many rules get a label, and so many conflicts a line.
const MOST_OTHERS: usize = 6;

pub(super) fn account(study: &Study, group: &Group) -> Account {
    let (grammar, lead) = (study.subject.grammar, group.lead());
    let parses = study.parses(lead);
    let (title, cause) = cause(study, group);
    let captions = [0, 1].map(|side| caption(study, lead, side));
    Account {
        headline: format!("{}: {title}", tally(grammar, group)),
        labels: labels(study, group, &parses),
        situation: situation(grammar, lead),
        state: Some(lead.clash.state),
        token: lead.clash.token,
        loss: loss(study, lead, &parses),
        readings: captions.into_iter().zip(parses).collect(),
        cause,
        others: others(grammar, group),
        cure: group.cure.as_ref().map(|cure| prescription(grammar, cure)),
    }
}

/// `2 shift/reduce conflicts on '+' and '*'`.
fn tally(grammar: &Grammar, group: &Group) -> String {
    let count = |kind: Kind| group.clashes().filter(|clash| clash.kind() == kind).count();
    let conflicts = match Kind::BOTH.map(count) {
        [shifts, 0] => counted(shifts, "shift/reduce conflict"),
        [0, reductions] => counted(reductions, "reduce/reduce conflict"),
        [shifts, reductions] => {
            format!("{shifts} shift/reduce and {}", counted(reductions, "reduce/reduce conflict"))
        }
    };
    format!("{conflicts} on {}", tokens(grammar, group.clashes()))
}

fn tokens(grammar: &Grammar, clashes: impl Iterator<Item = Clash>) -> String {
    let mut tokens: IndexSet<Terminal> = clashes.map(|clash| clash.token).collect();
    tokens.sort_unstable();
    listed(tokens.into_iter().map(|token| quoted(grammar, token)))
}

fn labels(study: &Study, group: &Group, parses: &[Option<Derivation>; 2]) -> Vec<Label> {
    let (grammar, clash) = (study.subject.grammar, group.lead().clash);
    let label = |side: usize| {
        let number = side + 1;
        let Move::Reduce(rule) = clash.moves[side] else {
            let shown = parses[side].as_ref().map(|parse| parse.items[0]);
            let item = shown.or_else(|| clash.items(&study.subject, Move::Shift).pop())?;
            let text = format!("({number}) shift this {}", quoted(grammar, clash.token));
            return Some(Label { span: phrase::place_of_next(grammar, item), text });
        };
        let text = match grammar.rules[rule].midrule {
            Some(_) => format!("({number}) run this action"),
            None => {
                format!("({number}) reduce this to {}", quoted(grammar, grammar.rules[rule].left))
            }
        };
        Some(Label { span: phrase::place(grammar, rule), text })
    };
    // A report stands at the first rule that could be reduced.
    let order = if clash.moves[0] == Move::Shift { [1, 0] } else { [0, 1] };
    let mut labels: Vec<Label> = order.into_iter().filter_map(label).collect();
    let mut rules: IndexMap<RuleId, &str> = IndexMap::new();
    match group.cause {
        Cause::TwoBases(single) => drop(rules.insert(single, "the second way to start the list")),
        Cause::EmptyItem(empty) => drop(rules.insert(empty, "the item can be empty")),
        _ => {}
    }
    for rule in group.clashes().flat_map(|clash| clash.rules()) {
        rules.entry(rule).or_insert("also in conflict");
    }
    rules.retain(|rule, _| clash.rules().all(|shown| shown != *rule));
    let other = |(rule, text): (RuleId, &str)| Label {
        span: phrase::place(grammar, rule),
        text: text.into(),
    };
    labels.extend(rules.into_iter().take(MOST_OTHERS).map(other));
    labels
}

fn situation(grammar: &Grammar, evidence: &Evidence) -> String {
    let Clash { state, token, .. } = evidence.clash;
    let token = quoted(grammar, token);
    let stack = tail(grammar, evidence.stack.iter().rev().copied()).join(" ");
    let when =
        if stack.is_empty() { "at the start".to_owned() } else { format!("after `{stack}`") };
    let choice = format!("{when} (state {state}), with {token} next, the parser has two moves.");
    let verdict = match evidence.finding {
        Finding::Ambiguous(_) => {
            "The grammar is ambiguous: one input has a parse with each.".into()
        }
        Finding::Decided(_) | Finding::Open => {
            format!(
                "These inputs are alike up to the • and that {token}, and each needs one of them."
            )
        }
        Finding::Apart => {
            "What came before would tell which is right, but the state is the same.".into()
        }
        Finding::Needless(_) => "The table has a reduction that is never right here.".into(),
        Finding::Unexamined => "The search for the best example ran out of steps.".into(),
    };
    format!("{choice} {verdict}")
}

fn action(grammar: &Grammar, clash: &Clash, one: Move) -> String {
    match one {
        Move::Shift => format!("shift {}", quoted(grammar, clash.token)),
        Move::Reduce(rule) if grammar.rules[rule].midrule.is_some() => {
            format!("run the action {}", quoted(grammar, grammar.rules[rule].left))
        }
        Move::Reduce(rule) => format!("reduce by `{}`", phrase::rule(grammar, rule)),
    }
}

fn caption(study: &Study, evidence: &Evidence, side: usize) -> String {
    let (grammar, clash) = (study.subject.grammar, &evidence.clash);
    let own = clash.moves[side];
    let outcome = match clash.chosen(study.subject.tables) {
        Some(chosen) if chosen == own => "chosen".to_owned(),
        Some(chosen) if clash.moves.contains(&chosen) => "lost".to_owned(),
        Some(third) => format!("lost, as the parser will {}", action(grammar, clash, third)),
        None => "lost, as %nonassoc makes the token an error".to_owned(),
    };
    let is_needless =
        matches!(evidence.finding, Finding::Needless(rule) if own == Move::Reduce(rule));
    let is_forbidden = |parses: &[Derivation; 2]| {
        !obeys_precedence(&study.shortest, study.subject.tables, &parses[side])
    };
    let aside = match evidence.parses() {
        Some(parses) if is_forbidden(parses) => "; precedence forbids another step of this parse",
        _ if is_needless => "; it is right only in other states",
        _ => "",
    };
    format!("({}) {}: {outcome}{aside}", side + 1, action(grammar, clash, own))
}

fn loss(study: &Study, evidence: &Evidence, parses: &[Option<Derivation>; 2]) -> Option<String> {
    let (grammar, tables, clash) = (study.subject.grammar, study.subject.tables, &evidence.clash);
    let lost = (0..2).filter(|&side| Some(clash.moves[side]) != clash.chosen(tables));
    let rejected = lost.clone().filter_map(|side| parses[side].as_ref()).filter_map(|parse| {
        rejected_sentence(&study.shortest, tables, parse, (clash.state, clash.token))
    });
    let inputs: IndexSet<String> = rejected
        .map(|sentence| match sentence.is_empty() {
            true => "the empty input".to_owned(),
            false => format!("`{}`", head(grammar, sentence).join(" ")),
        })
        .collect();
    let numbers = listed(lost.map(|side| format!("({})", side + 1)));
    match evidence.finding {
        _ if !inputs.is_empty() => {
            Some(format!("so the parser rejects {}, which the grammar allows", listed(inputs)))
        }
        Finding::Ambiguous(_) => Some(format!("so the parser never reads this input as {numbers}")),
        Finding::Decided(_) | Finding::Open | Finding::Apart => Some(format!(
            "so the parser never builds {numbers}, and may reject input that needs it"
        )),
        Finding::Needless(_) | Finding::Unexamined => None,
    }
}

/// The cause in a few words, and in full.
pub(super) fn cause(study: &Study, group: &Group) -> (String, String) {
    let (grammar, lead) = (study.subject.grammar, group.lead());
    let token = quoted(grammar, lead.clash.token);
    let left = |rule: RuleId| quoted(grammar, grammar.rules[rule].left);
    let (title, text) = match group.cause {
        Cause::Precedence(_) => return missing_precedence(grammar, group),
        Cause::HiddenOperator(operator) => (
            "an operator is hidden in a nonterminal",
            format!(
                "a rule takes its precedence from its last token. `{}` has no precedence, as its \
                 operator hides in {}",
                phrase::rule(grammar, lead.clash.first_rule()),
                quoted(grammar, operator)
            ),
        ),
        Cause::DanglingElse(_) => (
            "a dangling else",
            format!(
                "a dangling else. The part that begins with {token} is optional, so when one such \
                 construct ends another, {token} can belong to either"
            ),
        ),
        Cause::Midrule(rule) => (
            "a mid-rule action comes too early",
            format!(
                "the mid-rule action {} is an empty rule of its own. To run it, the parser must \
                 commit to one alternative, before the input has told them apart",
                left(rule)
            ),
        ),
        Cause::Duplicate(rule, _) => (
            "a duplicate alternative",
            format!("the alternative `{}` is written twice", phrase::rule(grammar, rule)),
        ),
        Cause::TwoBases(single) => (
            "a list has two base cases",
            format!(
                "the list {} has two base cases. Its first item matches `{}`, and also the \
                 recursive rule with an empty list",
                left(single),
                phrase::rule(grammar, single)
            ),
        ),
        Cause::EmptyItem(empty) => (
            "a list repeats something that can be empty",
            format!(
                "a list repeats {}, which can be empty, so any number of items fit between two tokens",
                left(empty)
            ),
        ),
        Cause::Overlap(_) => ("two rules match the same text", overlap(grammar, lead)),
        Cause::Boundary(_) => (
            "nothing marks the end of a part",
            format!(
                "{token} can continue the part before it or belong to what follows, and no token marks the boundary"
            ),
        ),
        Cause::NoLookahead => (
            "LR(0) has no lookahead",
            "LR(0) uses no lookahead: it reduces whatever token comes next".to_owned(),
        ),
        Cause::CoarseFollow(symbol) => (
            "SLR's FOLLOW set is too coarse",
            format!(
                "SLR(1) reduces on all of the FOLLOW set of {0}, which is too coarse. {token} is in \
                 it because it follows {0} elsewhere, but it never does in this state",
                quoted(grammar, symbol)
            ),
        ),
        Cause::Merged(_) => (
            "LALR merged two states",
            "LALR(1) and weaker methods have merged two states with the same items, and so their \
             lookaheads. Kept apart, neither state has this conflict"
                .to_owned(),
        ),
        Cause::Lookahead(_) => ("more lookahead is needed", more_lookahead(group, &token)),
        Cause::Unknown(_) => return unknown(group),
    };
    (title.to_owned(), text)
}

fn missing_precedence(grammar: &Grammar, group: &Group) -> (String, String) {
    let bare = group.clashes().filter(|clash| grammar.terminals[clash.token].precedence.is_none());
    let mut rules = group.clashes().map(|clash| clash.first_rule());
    let lack = match rules.find(|&rule| grammar.rule_precedence(rule).is_none()) {
        _ if bare.clone().next().is_some() => {
            format!("no precedence or associativity is declared for {}", tokens(grammar, bare))
        }
        Some(rule) => format!("`{}` has no precedence", phrase::rule(grammar, rule)),
        None => {
            let tied = tokens(grammar, group.clashes());
            let text = format!("%precedence gives {tied} no associativity, so a tie stays open");
            return ("missing associativity".to_owned(), text);
        }
    };
    let text = format!("{lack}, so nothing says which operator takes the operand between two");
    ("missing precedence".to_owned(), text)
}

fn overlap(grammar: &Grammar, evidence: &Evidence) -> String {
    let tops = evidence.parses().into_iter().flatten().filter_map(|it| it.tree.nodes[it.top].rule);
    let rules = listed(tops.map(|rule| format!("`{}`", phrase::rule(grammar, rule))));
    format!("{rules} overlap: both match this text. One of them must be narrowed or go")
}

fn more_lookahead(group: &Group, token: &str) -> String {
    let needed = group.members.iter().filter_map(|evidence| match evidence.finding {
        Finding::Decided(tokens) => Some(tokens),
        _ => None,
    });
    let decider = match needed.max() {
        Some(2) => "a second token of lookahead".to_owned(),
        tokens => format!("{} tokens of lookahead", tokens.unwrap_or(FARTHEST)),
    };
    format!("no ambiguity was found. The parser sees only {token}, and {decider} would decide")
}

fn unknown(group: &Group) -> (String, String) {
    let text = match group.lead().finding {
        Finding::Open if group.cure.is_some() => {
            let text = "no ambiguity was found. The parser must reduce before the input has told \
                        the moves apart, which may take any amount of lookahead";
            return ("more lookahead is needed".to_owned(), text.to_owned());
        }
        Finding::Ambiguous(_) => {
            "unknown. The two parses fit none of the usual patterns".to_owned()
        }
        Finding::Open => format!(
            "unknown. No ambiguity was found within the bounds of the search, nor that {FARTHEST} \
             tokens of lookahead would decide"
        ),
        _ => "unknown".to_owned(),
    };
    ("the cause is unknown".to_owned(), text)
}

/// A line for each state and pair of moves, with the tokens that have not been shown.
fn others(grammar: &Grammar, group: &Group) -> Option<Listing> {
    let mut places: IndexMap<_, Vec<&Evidence>> = IndexMap::new();
    for evidence in &group.members[1..] {
        places.entry((evidence.clash.state, evidence.clash.moves)).or_default().push(evidence);
    }
    let line = |members: &Vec<&Evidence>| {
        let Evidence { clash, stack, .. } = members[0];
        let moment = phrase::moment(grammar, stack, clash.token);
        let more = tokens(grammar, members[1..].iter().map(|evidence| evidence.clash));
        let more = if more.is_empty() { more } else { format!(" (also {more})") };
        let rule = clash.rules().last().filter(|_| clash.moves != group.lead().clash.moves);
        let rule = rule.map(|rule| format!(", for `{}`", phrase::rule(grammar, rule)));
        format!("state {}: `{moment}`{more}{}", clash.state, rule.unwrap_or_default())
    };
    let mut lines: Vec<String> = places.values().take(MOST_OTHERS).map(line).collect();
    let unlisted: usize = places.values().skip(MOST_OTHERS).map(Vec::len).sum();
    lines.extend(
        (unlisted > 0).then(|| format!("and {unlisted} more, which `--format json` lists")),
    );
    (!lines.is_empty()).then(|| Listing { sentence: "with the same cause:".to_owned(), lines })
}

pub(super) fn prescription(grammar: &Grammar, cure: &Cure) -> Listing {
    let mut lines: Vec<String> = cure.declarations.iter().map(|line| format!("+ {line}")).collect();
    for replacement in &cure.replacements {
        lines.push(format!("- {}", phrase::rule(grammar, replacement.rule)));
        lines.extend(replacement.by.iter().map(|rule| format!("+ {rule}")));
    }
    let needs_bison = phrase::is_textbook(grammar) && !cure.declarations.is_empty();
    let place = if needs_bison { ", in a .y file" } else { "" };
    Listing { sentence: format!("{}{place} ({}):", cure.advice, checked(cure.remaining)), lines }
}
