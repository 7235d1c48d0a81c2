//! The warnings that take an automaton to find: rules that never win or never end, and input
//! without a rule.

use std::collections::VecDeque;

use common::diagnostic::{Diagnostic, Diagnostics};
use common::embedded::{self, Piece, PieceKind};
use common::index::IdVec;
use common::source::Source;
use rustc_hash::FxHashSet;

use crate::dfa::{Dfa, DfaState, LinePosition};
use crate::examples::Examples;
use crate::regex::{Regex, oddness, plainest, quoted};
use crate::spec::{ActionKind, ConditionId, RuleId, Spec};

/// How many rules or conditions one warning names.
const MOST_NAMED: usize = 4;

/// Each state of `dfa` must still list all rules that it accepts.
pub(crate) fn check(source: &Source, spec: &Spec, dfa: &Dfa, diagnostics: &mut Diagnostics) {
    // After a `REJECT`, any rule that matches may get its turn.
    let turns = if spec.uses.reject { usize::MAX } else { 1 };
    // flex treats trailing context of variable length like `REJECT`, and is silent then.
    let flex_is_silent = spec.uses.reject
        || spec.rules.iter().any(|rule| {
            let is_variable =
                |tail| [&rule.pattern.head, tail].iter().all(|r| r.fixed_len().is_none());
            rule.pattern.tail.as_ref().is_some_and(is_variable)
        });
    let of_flex = |warning: Diagnostic| if flex_is_silent { warning.extra() } else { warning };

    let examples = Examples::new(spec, dfa);
    let mut wins = IdVec::filled(false, spec.rules.len());
    let mut losses: IdVec<RuleId, Vec<(RuleId, DfaState)>> = IdVec::filled(Vec::new(), wins.len());
    for &state in &examples.states {
        let rules = &dfa.accepts[state];
        rules.iter().take(turns).for_each(|&rule| wins[rule] = true);
        for &rule in rules.iter().skip(turns) {
            let known = &mut losses[rule];
            if known.len() < MOST_NAMED && known.iter().all(|&(winner, _)| winner != rules[0]) {
                known.push((rules[0], state));
            }
        }
    }
    let first_at_start: FxHashSet<_> = dfa.starts.iter().filter_map(|&s| dfa.accepted(s)).collect();
    for rule in spec.rules.ids().filter(|&rule| !wins[rule] && spec.rules[rule].span.is_some()) {
        let warning = never_wins(source, spec, rule, &losses[rule], &examples);
        let is_extra = first_at_start.contains(&rule);
        diagnostics.push(if is_extra { warning.extra() } else { of_flex(warning) });
    }
    for rule in spec.rules.ids().filter(|&rule| wins[rule]) {
        diagnostics.extend(endless_rule(spec, dfa, rule).map(Diagnostic::extra));
    }
    if !spec.options.default_rule {
        diagnostics.extend(unmatched_input(spec, dfa).map(of_flex));
    }
}

fn never_wins(
    source: &Source,
    spec: &Spec,
    rule: RuleId,
    losses: &[(RuleId, DfaState)],
    examples: &Examples,
) -> Diagnostic {
    let span = |rule: RuleId| spec.rules[rule].span.unwrap_or_default();
    let warning = Diagnostic::warning("rule cannot be matched");
    let Some(&(first, state)) = losses.first() else {
        let pattern = &spec.rules[rule].pattern;
        return if pattern.head.is_nullable() && pattern.tail.iter().all(|tail| tail.is_nullable()) {
            warning
                .label(span(rule), "this matches only the empty text")
                .note("the default rule takes one character, and the longer match wins")
        } else {
            warning.label(span(rule), "no input matches this")
        };
    };
    let example = examples.of(state).describe(spec);
    let mut warning = warning.label(span(rule), format!("this matches {example}"));
    for &(winner, state) in losses {
        let example = examples.of(state).describe(spec);
        warning = warning.label(span(winner), format!("this earlier rule wins on {example}"));
    }
    let earliest = losses.iter().map(|&(winner, _)| winner).min().unwrap_or(first);
    let (_, line) = source.file_and_line(span(earliest).start);
    warning.help(if spec.rules[first].pattern == spec.rules[rule].pattern {
        "the two patterns are the same; remove one".to_owned()
    } else {
        format!("move the rule above line {line}, or remove it")
    })
}

/// A rule like `" "*$` with an empty action: before a newline it takes no text and changes nothing.
fn endless_rule(spec: &Spec, dfa: &Dfa, id: RuleId) -> Option<Diagnostic> {
    let rule = &spec.rules[id];
    let ActionKind::Code(code) = &spec.actions[rule.action].kind else { return None };
    let Some(Regex::Byte(tail)) = &rule.pattern.tail else { return None };
    let does_nothing = |piece: Piece| {
        matches!(piece.kind, PieceKind::Space | PieceKind::Comment) || "{;}".contains(piece.text)
    };
    if !rule.pattern.head.is_nullable()
        || !embedded::pieces(&code.text, spec.options.language).all(does_nothing)
    {
        return None;
    }
    let wins_on = |&byte: &u8| {
        let mut starts =
            spec.conditions.ids().map(|condition| dfa.start(condition, LinePosition::Inside));
        starts.any(|start| dfa.accepted(dfa.step(start, byte)) == Some(id))
    };
    let input = quoted(&[tail.iter().find(wins_on)?]);
    Some(
        Diagnostic::warning(format!("the scanner can loop for ever on {input}"))
            .label(rule.span?, "this matches the empty text before it, and its action does nothing")
            .help("make the token take at least one character, as with `+` in place of `*`"),
    )
}

/// Under `nodefault`: the conditions in which the default rule can match, with an input for each.
fn unmatched_input(spec: &Spec, dfa: &Dfa) -> Option<Diagnostic> {
    let is_default = |&rule: &RuleId| {
        spec.rules[rule].span.is_none()
            && matches!(spec.actions[spec.rules[rule].action].kind, ActionKind::Default)
    };
    let default = spec.rules.ids().find(is_default)?;
    let gaps = spec.conditions.ids().filter_map(|id| Some((id, gap(dfa, id, default)?)));
    let gaps: Vec<_> = gaps.collect();
    let describe = |(condition, text): &(ConditionId, Vec<u8>)| {
        let input = if text == b"\n" { "a newline".to_owned() } else { quoted(text) };
        format!("no rule matches {input} in `{}`", spec.conditions[*condition].name)
    };
    let (first, others) = gaps.split_first()?;
    let condition = &spec.conditions[first.0];
    let last_rule = condition.rules.iter().rev().find_map(|&rule| spec.rules[rule].span);
    let mut warning = Diagnostic::warning(describe(first));
    warning = match (last_rule, condition.span) {
        (Some(span), _) => warning.label(span, format!("the last rule of `{}`", condition.name)),
        (None, Some(span)) => warning.label(span, "it has no rules"),
        (None, None) => warning,
    };
    warning = warning.note("under `nodefault`, such input is an error when the scanner runs");
    warning = others.iter().take(MOST_NAMED).map(describe).fold(warning, Diagnostic::note);
    if others.len() > MOST_NAMED {
        warning = warning.note(format!("and so on in {} more", others.len() - MOST_NAMED));
    }
    let scope = if spec.conditions.len() > 1 { "<*>" } else { "" };
    Some(warning.help(format!("a last rule `{scope}.|\\n` takes any character that is left")))
}

/// A character that only the `default` rule matches in `condition`.
fn gap(dfa: &Dfa, condition: ConditionId, default: RuleId) -> Option<Vec<u8>> {
    let mut pending = VecDeque::from([(dfa.start(condition, LinePosition::Inside), Vec::new())]);
    let mut seen = FxHashSet::default();
    while let Some((state, text)) = pending.pop_front() {
        let edges = dfa.edges(state).into_iter().map(|(bytes, to)| (plainest(bytes), to));
        let mut edges: Vec<_> = edges.filter(|&(_, target)| seen.insert(target)).collect();
        edges.sort_by_key(|&(byte, _)| oddness(byte));
        for (byte, target) in edges {
            let text = [&text[..], &[byte]].concat();
            if dfa.accepted(target) == Some(default) {
                return Some(text);
            }
            let is_unfinished = str::from_utf8(&text).is_err_and(|why| why.error_len().is_none());
            if is_unfinished && !dfa.accepts[target].contains(&default) {
                pending.push_back((target, text));
            }
        }
    }
    None
}
