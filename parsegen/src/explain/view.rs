//! `--show conflicts`.

use common::choice::{DiagnosticFormat, Format};
use common::diagnostic::{Colour, Severity};
use common::source::Source;
use indexmap::IndexMap;
use serde_json::{Value, json};

use super::conflict_pair::{Choice, ConflictPair};
use super::conflict_report::{ConflictReports, Listing};
use super::counts::Kind;
use super::cure::Cure;
use super::evidence::{Evidence, Finding};
use super::example::Derivation;
use super::explanations::{Explanations, Group};
use super::phrase::counted;
use super::{GrammarFile, LrParser, cause, wording};
use crate::grammar::Grammar;
use crate::report::document::Document;
use crate::report::spelling::{json_text_with, name, names, rules_json, tail};
use crate::report::tree;

/// Later reports get one line each. JSON has them all.
const MOST_DRAWN: usize = 200;

/// Every conflict that precedence does not settle, expected or not.
pub(crate) fn show(parser: &LrParser, source: &Source, format: Format) -> String {
    let explanations = Explanations::new(parser);
    match format {
        Format::Json => json(&explanations),
        _ => document(parser.grammar, source, worded(&explanations, None)).print(format),
    }
}

/// The reports as data, for the HTML page.
pub(crate) fn reports(parser: &LrParser) -> ConflictReports {
    worded(&Explanations::new(parser), None)
}

/// The same, with each cure as edits to `file`.
pub(crate) fn reports_with_fixes(parser: &LrParser, file: &GrammarFile) -> ConflictReports {
    worded(&Explanations::new(parser), Some(file))
}

fn worded(explanations: &Explanations, file: Option<&GrammarFile>) -> ConflictReports {
    let groups = || explanations.groups.iter().take_while(|_| !explanations.parser.is_cancelled());
    let report = |(index, group)| {
        let mut report = wording::report(explanations, group, file);
        // Trees that are never drawn would take most of the memory. The library gives them all.
        if index >= MOST_DRAWN && file.is_none() {
            report.readings.iter_mut().for_each(|(_, parse)| *parse = None);
        }
        report
    };
    let states = |group: &Group| group.conflicts().map(|conflict| conflict.state).collect();
    ConflictReports {
        summary: summary(explanations),
        reports: groups().enumerate().map(report).collect(),
        states: groups().map(states).collect(),
        combined_cure: wording::combined_cure(explanations, file),
    }
}

/// `LALR(1): 3 shift/reduce and 0 reduce/reduce conflicts, in 2 reports.`
fn summary(explanations: &Explanations) -> String {
    let method = explanations.parser.options.algorithm.name();
    let [shifts, reductions] =
        Kind::BOTH.map(|kind| kind.total(&explanations.parser.tables.conflicts));
    match explanations.groups.len() {
        0 => format!("{method}: no conflicts."),
        reports => format!(
            "{method}: {shifts} shift/reduce and {}, in {}.",
            counted(reductions, "reduce/reduce conflict"),
            counted(reports, "report")
        ),
    }
}

pub(super) fn document(
    grammar: &Grammar,
    source: &Source,
    ConflictReports { summary, reports, combined_cure, .. }: ConflictReports,
) -> Document {
    let mut document = Document::default();
    for (index, report) in reports.iter().enumerate() {
        let format =
            if index < MOST_DRAWN { DiagnosticFormat::Full } else { DiagnosticFormat::Short };
        let drawn =
            report.diagnostic(grammar, Severity::Warning).render(source, format, Colour::Off);
        document.drawing(drawn.trim_end().to_owned() + "\n");
    }
    if let Some(cure) = combined_cure {
        let listings = cure.listings();
        let helps = listings
            .iter()
            .map(Listing::text)
            .map(|it| format!("help: {}\n", it.replace('\n', "\n      ")));
        document.drawing(helps.collect());
    }
    document.sentence(summary);
    document
}

fn json(explanations: &Explanations) -> String {
    let (grammar, groups) = (explanations.parser.grammar, &explanations.groups);
    let mut places: IndexMap<_, Vec<&Evidence>> = IndexMap::new();
    for (number, group) in groups.iter().enumerate() {
        for evidence in &group.members {
            let ConflictPair { state, choices, .. } = evidence.conflict;
            places.entry((state, number, choices)).or_default().push(evidence);
        }
    }
    places.sort_by_cached_key(|&(state, ..), _| state);
    let causes = Vec::from_iter(groups.iter().map(|group| cause::describe(grammar, group).1));
    let entries = || {
        places.iter().map(|(&(_, number, _), members)| {
            entry(explanations, (number, &groups[number]), &causes[number], members.clone())
        })
    };
    let mut json = json!({"conflicts": null, "rules": rules_json(grammar)});
    if let Some(combined) = &explanations.combined {
        json["combined_cure"] = cure_json(grammar, &combined.cure);
        json["combined_cure"]["reports"] = combined.reports.iter().map(|index| index + 1).collect();
    }
    json_text_with(&json, |key| (key == "conflicts").then(entries))
}

/// The conflicts of one state, one pair of moves and one cause. The example is for the first token.
fn entry(
    explanations: &Explanations,
    (number, group): (usize, &Group),
    cause: &str,
    mut members: Vec<&Evidence>,
) -> Value {
    let grammar = explanations.parser.grammar;
    members.sort_by_key(|evidence| evidence.conflict.token);
    let first = members[0];
    let ConflictPair { state, token, choices } = first.conflict;
    let parses = explanations.parses(first);
    let reaches = |(input, point): &(Vec<_>, usize)| {
        first.parses().is_some() || input[..*point] == first.stack[..]
    };
    let stack = |evidence: &Evidence| match evidence.finding {
        Finding::TooDeep => tail(grammar, evidence.stack.iter().rev().copied()),
        _ => names(grammar, evidence.stack.iter().copied()),
    };
    let (example, position) = match parses.iter().flatten().map(Derivation::input).find(reaches) {
        Some((input, position)) => (names(grammar, input), position),
        None => ([stack(first), vec![name(grammar, token)]].concat(), stack(first).len()),
    };
    let prefix = |it: &&Evidence| (name(grammar, it.conflict.token), stack(it));
    let action = |one: Choice| match one {
        Choice::Shift => json!({"action": "shift"}),
        Choice::Reduce(rule) => json!({"action": "reduce", "rule": rule.index()}),
    };
    let choice = |(one, parse): (Choice, &Option<Derivation>)| {
        let mut choice = action(one);
        choice["chosen"] = (first.conflict.chosen(explanations.parser.tables) == Some(one)).into();
        choice["parse"] = parse.as_ref().map(|parse| parse_json(grammar, parse)).into();
        choice
    };
    let decision = first.parting().map(|parting| {
        let tokens =
            parting.deciding.each_ref().map(|tokens| names(grammar, tokens.iter().copied()));
        json!({"after": names(grammar, parting.shared.iter().copied()), "tokens": tokens})
    });
    json!({
        "state": state.index(),
        "tokens": names(grammar, members.iter().map(|evidence| evidence.conflict.token)),
        "kind": first.conflict.kind().name(),
        "example": example,
        "position": position,
        "cause": cause,
        "category": group.cause.name(),
        "report": number + 1,
        "ambiguous": first.parses().is_some(),
        "lookahead": if let Finding::Decided(tokens) = first.finding { Some(tokens) } else { None },
        "prefixes": Value::from_iter(members.iter().map(prefix)),
        "choices": Value::from_iter(choices.into_iter().zip(&parses).map(choice)),
        "decision": decision,
        "cure": group.cure.as_ref().map(|cure| cure_json(grammar, cure)),
    })
}

fn cure_json(grammar: &Grammar, cure: &Cure) -> Value {
    let replacements = cure.replacements(grammar).into_iter();
    let replacements = replacements.map(|(old, new)| json!({"rule": old.index(), "by": new}));
    json!({
        "advice": cure.advice,
        "declarations": cure.declarations(grammar),
        "replacements": Value::from_iter(replacements),
        "inline": Value::from_iter(cure.marked_inline()),
        "groupings": cure.groupings,
        "remaining": cure.remaining(),
    })
}

pub(super) fn parse_json(grammar: &Grammar, parse: &Derivation) -> Value {
    let (input, position) = parse.input();
    json!({"input": names(grammar, input), "position": position, "tree": tree::json(grammar, &parse.tree)})
}
