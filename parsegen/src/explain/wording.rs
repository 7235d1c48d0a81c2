//! Words the [`ConflictReport`] of an LR conflict.

use common::diagnostic::Label;
use indexmap::{IndexMap, IndexSet};

use super::cause::{self, Cause};
use super::conflict_pair::{Choice, ConflictPair};
use super::conflict_report::{Cell, ConflictReport, CureReport, Listing};
use super::counts::Kind;
use super::cure::Cure;
use super::evidence::{Evidence, Finding};
use super::example::{Derivation, rejected_sentence, respects_precedence};
use super::explanations::{Explanations, Group};
use super::phrase::{self, checked, counted, listed, quoted, tokens};
use super::{GrammarFile, LrParser};
use crate::grammar::{Grammar, RuleId};
use crate::report::spelling::{head, tail};

/// Beyond the two that are shown, this many rules get a label, and this many conflicts a line.
const MOST_OTHERS: usize = 6;
const LONGEST_CURE: usize = 60;

/// A move that the report shows.
struct Reading {
    action: Choice,
    parse: Option<Derivation>,
}

/// With a `file`, the cure has its fix.
pub(super) fn report(
    explanations: &Explanations,
    group: &Group,
    file: Option<&GrammarFile>,
) -> ConflictReport {
    let (grammar, lead) = (explanations.parser.grammar, group.lead());
    let is_bare = explanations.omits_parses(lead);
    let readings = readings(explanations, group);
    let (title, cause) = cause::describe(grammar, group);
    let captioned = |(number, reading): (usize, &Reading)| {
        (
            format!("({number}) {}", caption(explanations, lead, reading, is_bare)),
            reading.parse.clone(),
        )
    };
    let cell = |conflict: ConflictPair| Cell {
        kind: conflict.kind().name(),
        state: Some(conflict.state),
        nonterminal: None,
        token: conflict.token,
    };
    ConflictReport {
        headline: format!("{}: {title}", tally(grammar, group)),
        labels: labels(explanations, group, &readings),
        situation: situation(grammar, lead, readings.len(), is_bare),
        state: Some(lead.conflict.state),
        token: lead.conflict.token,
        readings: (1..).zip(&readings).map(captioned).collect(),
        loss: loss(explanations, lead, &readings),
        cause: cause + &variants(explanations, lead),
        others: others(grammar, group, &readings),
        cure: group.cure.as_ref().map(|cure| cure_report(grammar, cure, file)),
        ways_out: cause::ways_out(grammar, group),
        category: group.cause.name(),
        is_ambiguous: lead.parses().is_some(),
        cells: group.conflicts().map(cell).collect(),
    }
}

/// Tells which alternatives of the file the competing rules come from, if they are variants.
fn variants(explanations: &Explanations, lead: &Evidence) -> String {
    let grammar = explanations.parser.grammar;
    let first_rule = |choice| Some(lead.conflict.items(&explanations.parser, choice).first()?.rule);
    let rules: IndexSet<RuleId> =
        lead.conflict.choices.into_iter().filter_map(first_rule).collect();
    let sentence = |rule| {
        let alternative = grammar.variant_of(rule)?;
        Some(format!(". The rule `{}` comes from `{alternative}`", phrase::rule(grammar, rule)))
    };
    rules.into_iter().filter_map(sentence).collect()
}

/// The two moves of the first conflict, and a third that is right on the same stack.
fn readings(explanations: &Explanations, group: &Group) -> Vec<Reading> {
    let lead = group.lead();
    let of = |evidence: &Evidence| {
        let moves = evidence.conflict.choices.into_iter().zip(explanations.parses(evidence));
        moves.map(|(action, parse)| Reading { action, parse })
    };
    let is_third = |other: &&Evidence| {
        [lead, other].iter().all(|it| matches!(it.finding, Finding::Decided(_) | Finding::Open))
            && (other.conflict.token, &other.stack) == (lead.conflict.token, &lead.stack)
    };
    let third = group.members[1..].iter().find(is_third).into_iter().flat_map(of);
    of(lead)
        .chain(third.filter(|reading| !lead.conflict.choices.contains(&reading.action)))
        .collect()
}

/// `2 shift/reduce conflicts on '+' and '*'`.
fn tally(grammar: &Grammar, group: &Group) -> String {
    let count = |kind: Kind| group.conflicts().filter(|conflict| conflict.kind() == kind).count();
    let conflicts = match Kind::BOTH.map(count) {
        [shifts, 0] => counted(shifts, "shift/reduce conflict"),
        [0, reductions] => counted(reductions, "reduce/reduce conflict"),
        [shifts, reductions] => {
            format!("{shifts} shift/reduce and {}", counted(reductions, "reduce/reduce conflict"))
        }
    };
    format!("{conflicts} on {}", tokens(grammar, group.conflicts()))
}

fn labels(explanations: &Explanations, group: &Group, readings: &[Reading]) -> Vec<Label> {
    let (grammar, conflict) = (explanations.parser.grammar, group.lead().conflict);
    let label = |(number, reading): (usize, &Reading)| {
        let Choice::Reduce(rule) = reading.action else {
            let shown = reading.parse.as_ref().map(|parse| parse.items[0]);
            let item =
                shown.or_else(|| conflict.items(&explanations.parser, Choice::Shift).pop())?;
            let text = match item.rule {
                rule if grammar.accepts(rule) => format!("({number}) accept the input as this"),
                _ => format!("({number}) shift this {}", quoted(grammar, conflict.token)),
            };
            return Some(Label::new(phrase::place_of_next(grammar, item), text));
        };
        let text = match grammar.rules[rule].midrule {
            Some(_) => format!("({number}) run this action"),
            None => {
                format!("({number}) reduce this to {}", quoted(grammar, grammar.rules[rule].left))
            }
        };
        Some(Label::new(phrase::place(grammar, rule), text))
    };
    let mut labels: Vec<Label> = (1..).zip(readings).filter_map(label).collect();
    // A report stands at the first rule that could be reduced.
    labels.rotate_left(usize::from(conflict.choices[0] == Choice::Shift));
    let mut rules: IndexMap<RuleId, &str> = IndexMap::new();
    match group.cause {
        Cause::TwoBases(single) => drop(rules.insert(single, "the second way to start the list")),
        Cause::EmptyItem(empty) => drop(rules.insert(empty, "the item can be empty")),
        _ => {}
    }
    for rule in group.conflicts().flat_map(|conflict| conflict.rules()) {
        rules.entry(rule).or_insert("also in conflict");
    }
    rules.retain(|rule, _| readings.iter().all(|shown| shown.action != Choice::Reduce(*rule)));
    let other = |(rule, text): (RuleId, &str)| Label::new(phrase::place(grammar, rule), text);
    labels.extend(rules.into_iter().take(MOST_OTHERS).map(other));
    labels
}

/// A report that `is_bare` had no room for its examples.
fn situation(grammar: &Grammar, evidence: &Evidence, moves: usize, is_bare: bool) -> String {
    let ConflictPair { state, token, .. } = evidence.conflict;
    let token = quoted(grammar, token);
    let stack = tail(grammar, evidence.stack.iter().rev().copied()).join(" ");
    let when =
        if stack.is_empty() { "at the start".to_owned() } else { format!("after `{stack}`") };
    let moves = if moves == 2 { "two" } else { "three" };
    let choice =
        format!("{when} (state {state}), with {token} next, the parser has {moves} moves.");
    let left_out = "The examples are left out, because too many of them are very long.";
    let verdict = match evidence.finding {
        Finding::TooDeep => left_out.into(),
        _ if is_bare => left_out.into(),
        Finding::Ambiguous(_) => {
            "The grammar is ambiguous: one input has a parse with each.".into()
        }
        Finding::Parted(_) => format!(
            "Each is right for one of these inputs, which are alike well beyond that {token}."
        ),
        Finding::Decided(_) | Finding::Open => {
            format!(
                "Each is right for one of these inputs, which are alike as far as that {token}."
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

fn action(grammar: &Grammar, conflict: &ConflictPair, one: Choice) -> String {
    match one {
        Choice::Shift => format!("shift {}", quoted(grammar, conflict.token)),
        Choice::Reduce(rule) if grammar.rules[rule].midrule.is_some() => {
            format!("run the action {}", quoted(grammar, grammar.rules[rule].left))
        }
        Choice::Reduce(rule) => format!("reduce by `{}`", phrase::rule(grammar, rule)),
    }
}

fn caption(
    explanations: &Explanations,
    evidence: &Evidence,
    reading: &Reading,
    is_bare: bool,
) -> String {
    let (LrParser { grammar, tables, .. }, conflict) = (explanations.parser, &evidence.conflict);
    let own = reading.action;
    let outcome = match conflict.chosen(tables) {
        Some(chosen) if chosen == own => "chosen".to_owned(),
        Some(chosen) if conflict.choices.contains(&chosen) => "lost".to_owned(),
        Some(third) => format!("lost, as the parser will {}", action(grammar, conflict, third)),
        None => "lost, as %nonassoc makes the token an error".to_owned(),
    };
    let aside = match (&evidence.finding, &reading.parse) {
        (Finding::Ambiguous(_), Some(parse))
            if !respects_precedence(&explanations.shortest, tables, parse) =>
        {
            "; precedence forbids another step of this parse"
        }
        (&Finding::Needless(rule), Some(_)) if own == Choice::Reduce(rule) => {
            "; it is right only elsewhere, as in"
        }
        (&Finding::Needless(rule), None) if own == Choice::Reduce(rule) && !is_bare => {
            "; it is never right before this token"
        }
        _ => "",
    };
    format!("{}: {outcome}{aside}", action(grammar, conflict, own))
}

fn loss(explanations: &Explanations, evidence: &Evidence, readings: &[Reading]) -> Option<String> {
    let (LrParser { grammar, tables, .. }, conflict) = (explanations.parser, &evidence.conflict);
    let lost = (0..readings.len())
        .filter(|&index| Some(readings[index].action) != conflict.chosen(tables));
    let rejected =
        lost.clone().filter_map(|index| readings[index].parse.as_ref()).filter_map(|parse| {
            rejected_sentence(
                &explanations.shortest,
                tables,
                parse,
                (conflict.state, conflict.token),
            )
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
        Finding::Decided(_) | Finding::Parted(_) | Finding::Open | Finding::Apart => Some(format!(
            "so the parser never builds {numbers}, and may reject input that needs it"
        )),
        Finding::Needless(_) | Finding::Unexamined | Finding::TooDeep => None,
    }
}

/// A line for each state and pair of moves, with the tokens that have not been shown.
fn others(grammar: &Grammar, group: &Group, readings: &[Reading]) -> Option<Listing> {
    let mut places: IndexMap<_, Vec<&Evidence>> = IndexMap::new();
    let lead = group.lead().conflict;
    let is_shown = |conflict: &ConflictPair| {
        (conflict.state, conflict.token) == (lead.state, lead.token)
            && conflict.choices.iter().all(|&one| readings.iter().any(|it| it.action == one))
    };
    for evidence in group.members.iter().filter(|evidence| !is_shown(&evidence.conflict)) {
        places
            .entry((evidence.conflict.state, evidence.conflict.choices))
            .or_default()
            .push(evidence);
    }
    let line = |members: &Vec<&Evidence>| {
        let Evidence { conflict, stack, .. } = members[0];
        let moment = phrase::moment(grammar, stack, conflict.token);
        let more = tokens(grammar, members[1..].iter().map(|evidence| evidence.conflict));
        let more = if more.is_empty() { more } else { format!(" (also {more})") };
        let rule = conflict.rules().last().filter(|_| conflict.choices != lead.choices);
        let rule = rule.map(|rule| format!(", for `{}`", phrase::rule(grammar, rule)));
        format!("state {}: `{moment}`{more}{}", conflict.state, rule.unwrap_or_default())
    };
    let mut lines: Vec<String> = places.values().take(MOST_OTHERS).map(line).collect();
    let unlisted: usize = places.values().skip(MOST_OTHERS).map(Vec::len).sum();
    lines.extend(
        (unlisted > 0).then(|| format!("and {unlisted} more, which `--format json` lists")),
    );
    (!lines.is_empty()).then(|| Listing { sentence: "with the same cause:".to_owned(), lines })
}

/// The cures that work together, as one.
pub(super) fn combined_cure(
    explanations: &Explanations,
    file: Option<&GrammarFile>,
) -> Option<CureReport> {
    Some(cure_report(explanations.parser.grammar, &explanations.combined.as_ref()?.cure, file))
}

fn cure_report(grammar: &Grammar, cure: &Cure, file: Option<&GrammarFile>) -> CureReport {
    CureReport {
        change: cure_listing(grammar, cure),
        groupings: cure.groupings.clone(),
        remaining: cure.remaining(),
        fix: file.and_then(|file| cure.fix(grammar, file)),
    }
}

fn cure_listing(grammar: &Grammar, cure: &Cure) -> Listing {
    let declarations = cure.declarations(grammar);
    let mut lines: Vec<String> = declarations.iter().map(|line| format!("+ {line}")).collect();
    for (old, new) in cure.replacements(grammar) {
        let prec = grammar.written(old).and_then(|it| it.precedence.as_ref());
        let prec = prec.map(|token| format!(" %prec {}", token.name)).unwrap_or_default();
        lines.push(format!("- {}{prec}", phrase::rule(grammar, old)));
        lines.extend(new.iter().map(|rule| format!("+ {rule}")));
    }
    if lines.len() > LONGEST_CURE {
        let more = lines.drain(LONGEST_CURE - 1..).count();
        lines.push(format!("and {more} more lines, which `--format json` lists"));
    }
    let needs_bison = phrase::is_textbook(grammar) && !declarations.is_empty();
    let place = if needs_bison { "in a .y file, " } else { "" };
    let colon = if lines.is_empty() { "" } else { ":" };
    Listing {
        sentence: format!("{place}{} ({}){colon}", cure.advice, checked(cure.remaining())),
        lines,
    }
}
