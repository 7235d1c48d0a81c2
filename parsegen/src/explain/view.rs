//! `--show conflicts`.

use common::choice::{DiagnosticFormat, Format};
use common::diagnostic::{Colour, Severity};
use common::source::Source;
use indexmap::IndexMap;
use serde_json::{Value, json};

use super::account::{Account, Explanation};
use super::clash::{Clash, Move};
use super::counts::Kind;
use super::diagnosis::diagnosis;
use super::evidence::{Evidence, Finding};
use super::example::Derivation;
use super::phrase::counted;
use super::study::{Group, Study};
use super::{Subject, narration};
use crate::grammar::Grammar;
use crate::report::document::{Document, render};
use crate::report::spelling::{name, names, rules_json};
use crate::report::tree;

/// Later reports get one line each. JSON has them all.
const MOST_DRAWN: usize = 200;

/// Every conflict that precedence does not settle, expected or not.
pub(crate) fn show(subject: &Subject, source: &Source, format: Format) -> String {
    let grammar = subject.grammar;
    let study = Study::new(subject);
    let accounts = study.groups.iter().map(|group| narration::account(&study, group));
    render(format, || json(&study), || document(grammar, source, accounts, summary(&study)))
}

/// The reports as data, for the HTML page.
pub(crate) fn explanation(subject: &Subject) -> Explanation {
    let study = Study::new(subject);
    let states = |group: &Group| group.clashes().map(|clash| clash.state).collect();
    Explanation {
        summary: summary(&study),
        accounts: study.groups.iter().map(|group| narration::account(&study, group)).collect(),
        states: study.groups.iter().map(states).collect(),
    }
}

/// `LALR(1): 3 shift/reduce and 0 reduce/reduce conflicts, in 2 reports.`
fn summary(study: &Study) -> String {
    let method = study.subject.options.algorithm.name();
    let [shifts, reductions] = Kind::BOTH.map(|kind| kind.total(&study.subject.tables.conflicts));
    match study.groups.len() {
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
    accounts: impl Iterator<Item = Account>,
    summary: String,
) -> Document {
    let mut document = Document::default();
    for (index, account) in accounts.enumerate() {
        let format =
            if index < MOST_DRAWN { DiagnosticFormat::Full } else { DiagnosticFormat::Short };
        let drawn =
            account.diagnostic(grammar, Severity::Warning).render(source, format, Colour::Off);
        document.drawing(drawn.trim_end().to_owned() + "\n");
    }
    document.sentence(summary);
    document
}

fn json(study: &Study) -> Value {
    let mut conflicts = Vec::new();
    for (number, group) in study.groups.iter().enumerate() {
        let (_, cause) = diagnosis(study.subject.grammar, group);
        let mut places: IndexMap<_, Vec<&Evidence>> = IndexMap::new();
        for evidence in &group.members {
            places.entry((evidence.clash.state, evidence.clash.moves)).or_default().push(evidence);
        }
        for ((state, _), members) in places {
            conflicts.push((state, entry(study, (number, group), &cause, members)));
        }
    }
    conflicts.sort_by_key(|(state, _)| *state);
    let conflicts: Value = conflicts.into_iter().map(|(_, entry)| entry).collect();
    json!({"conflicts": conflicts, "rules": rules_json(study.subject.grammar)})
}

/// The clashes of one state, one pair of moves and one cause. The example is for the first token.
fn entry(
    study: &Study,
    (number, group): (usize, &Group),
    cause: &str,
    mut members: Vec<&Evidence>,
) -> Value {
    let grammar = study.subject.grammar;
    members.sort_by_key(|evidence| evidence.clash.token);
    let first = members[0];
    let Clash { state, token, moves } = first.clash;
    let parses = study.parses(first);
    let reaches = |(input, point): &(Vec<_>, usize)| {
        first.parses().is_some() || input[..*point] == first.stack[..]
    };
    let (example, position) = (parses.iter().flatten().map(Derivation::input).find(reaches))
        .unwrap_or_else(|| ([&first.stack[..], &[token.into()]].concat(), first.stack.len()));
    let prefix = |it: &&Evidence| (name(grammar, it.clash.token), names(grammar, it.stack.clone()));
    let action = |one: Move| match one {
        Move::Shift => json!({"action": "shift"}),
        Move::Reduce(rule) => json!({"action": "reduce", "rule": rule.index()}),
    };
    let choice = |(one, parse): (Move, &Option<Derivation>)| {
        let mut choice = action(one);
        choice["chosen"] = (first.clash.chosen(study.subject.tables) == Some(one)).into();
        choice["parse"] = parse.as_ref().map(|parse| parse_json(grammar, parse)).into();
        choice
    };
    let cure = group.cure.as_ref().map(|cure| {
        let replacements = cure.replacements.iter();
        json!({
            "advice": cure.advice,
            "declarations": cure.declarations,
            "replacements": Value::from_iter(replacements.map(|it| json!({"rule": it.rule.index(), "by": it.by}))),
            "remaining": cure.remaining,
        })
    });
    json!({
        "state": state.index(),
        "tokens": names(grammar, members.iter().map(|evidence| evidence.clash.token)),
        "kind": first.clash.kind().name(),
        "example": names(grammar, example),
        "position": position,
        "cause": cause,
        "category": group.cause.name(),
        "report": number + 1,
        "ambiguous": first.parses().is_some(),
        "lookahead": if let Finding::Decided(tokens) = first.finding { Some(tokens) } else { None },
        "prefixes": Value::from_iter(members.iter().map(prefix)),
        "choices": Value::from_iter(moves.into_iter().zip(&parses).map(choice)),
        "cure": cure,
    })
}

pub(super) fn parse_json(grammar: &Grammar, parse: &Derivation) -> Value {
    let (input, position) = parse.input();
    json!({"input": names(grammar, input), "position": position, "tree": tree::json(grammar, &parse.tree)})
}
