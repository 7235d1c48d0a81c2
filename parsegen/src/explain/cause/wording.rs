//! Words the [`Cause`] of an LR conflict.

use super::ambiguity::{Difference, difference};
use super::{Cause, meant_by_prec, misspelt_in_level, overlooked_operator};
use crate::explain::evidence::{Evidence, Finding};
use crate::explain::example::{Growth, Parting};
use crate::explain::explanations::Group;
use crate::explain::lookahead::FARTHEST;
use crate::explain::phrase::{self, listed, quoted, tokens};
use crate::grammar::{Grammar, Nonterminal, RuleId, Symbol, Terminal};
use crate::report::spelling::head;

/// The cause in a few words, and in full.
pub(in crate::explain) fn describe(grammar: &Grammar, group: &Group) -> (String, String) {
    let lead = group.lead();
    let token = quoted(grammar, lead.conflict.token);
    let left = |rule: RuleId| quoted(grammar, grammar.rules[rule].left);
    let (title, text) = match group.cause {
        Cause::Precedence(_) => return missing_precedence(grammar, group),
        Cause::LastToken(rule) => ("the last token has no precedence", last_token(grammar, rule)),
        Cause::MisspeltPrec(rule) => {
            let [named, meant] =
                [grammar.rules[rule].precedence_terminal, meant_by_prec(grammar, rule)]
                    .map(|token| token.map(|token| quoted(grammar, token)).unwrap_or_default());
            let text = format!(
                "the `%prec` of `{}` names {named}, which has no precedence and is in no rule. Did you mean {meant}?",
                phrase::rule(grammar, rule)
            );
            ("a %prec is misspelt", text)
        }
        Cause::InfixOrPrefix(sign) => {
            ("an operator can be infix or prefix", infix_or_prefix(grammar, group, sign))
        }
        Cause::Cycle(symbol) => ("a nonterminal derives itself", cycle(grammar, symbol)),
        Cause::Division(_) => ("a rule can divide its text in two ways", overlap(grammar, lead)),
        Cause::LateDecision(_) => (
            "only a later token decides",
            lead.parting().map(|it| late_decision(grammar, it)).unwrap_or_default(),
        ),
        Cause::Unreachable(rule) => (
            "no input reaches the conflict",
            format!(
                "{token} follows {} here only in inputs that take a shift which precedence has ruled out. The lookaheads were computed before that, so the conflict is counted all the same",
                left(rule)
            ),
        ),
        Cause::HiddenOperator(operator) => (
            "an operator is hidden in a nonterminal",
            format!(
                "a rule takes its precedence from its last token. `{}` has no precedence, as its \
                 operator hides in {}",
                phrase::rule(grammar, lead.conflict.first_rule()),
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
        Cause::Duplicate(rule) if grammar.written(rule).is_some_and(|it| it.is_expanded) => (
            "a duplicate alternative",
            format!(
                "once optional parts and groups are written out, `{}` is there twice",
                phrase::rule(grammar, rule)
            ),
        ),
        Cause::Duplicate(rule) => (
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
        Cause::Boundary(..) => (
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
        Cause::Lookahead(_) => ("more lookahead is needed", more_lookahead(grammar, group, &token)),
        Cause::Unknown(_) => return unknown(group),
    };
    (title.to_owned(), text)
}

/// What else can be done, beside the cure that was checked.
pub(in crate::explain) fn ways_out(grammar: &Grammar, group: &Group) -> Vec<String> {
    let glr = "a GLR parser follows both readings until the token decides; `%glr-parser` makes one in C or C++";
    match (group.cause, &group.cure) {
        (Cause::LateDecision(_), None) => vec![
            "merge the readings: write rules that match both as far as the deciding token, and let the action of the rule that has the token check what was matched".to_owned(),
            glr.to_owned(),
        ],
        (Cause::LateDecision(_), Some(_)) => vec![glr.to_owned()],
        (Cause::InfixOrPrefix(sign), _) => vec![format!(
            "put a token between the two operands, or give the second a nonterminal that cannot begin with {}", quoted(grammar, sign)
        )],
        (Cause::Cycle(_), None) => vec!["`--transform cycles` gives a grammar with the same sentences and no cycle".to_owned()],
        _ => Vec::new(),
    }
}

fn missing_precedence(grammar: &Grammar, group: &Group) -> (String, String) {
    let bare =
        group.conflicts().filter(|conflict| grammar.terminals[conflict.token].precedence.is_none());
    let mut rules = group.conflicts().map(|conflict| conflict.first_rule());
    let lack = match rules.find(|&rule| grammar.rule_precedence(rule).is_none()) {
        _ if bare.clone().next().is_some() => {
            format!(
                "no precedence or associativity is declared for {}",
                tokens(grammar, bare.clone())
            )
        }
        Some(rule) => format!("`{}` has no precedence", phrase::rule(grammar, rule)),
        None => {
            let tied = tokens(grammar, group.conflicts());
            let text = format!("%precedence gives {tied} no associativity, so a tie stays open");
            return ("missing associativity".to_owned(), text);
        }
    };
    let mut text = format!("{lack}, so nothing says which operator takes the operand between two");
    let misspelt =
        bare.clone().find_map(|it| Some((misspelt_in_level(grammar, it.token)?, it.token)));
    if let Some((declared, used)) = misspelt {
        let [declared, used] = [declared, used].map(|token| quoted(grammar, token));
        text += &format!(". {declared} has a precedence, and is in no rule. Did you mean {used}?");
    } else if !grammar.draft.default_precedence {
        text += ". After `%no-default-prec`, only a `%prec` gives a rule one";
    }
    ("missing precedence".to_owned(), text)
}

fn last_token(grammar: &Grammar, rule: RuleId) -> String {
    let [last, earlier] =
        [grammar.rules[rule].precedence_terminal, overlooked_operator(grammar, rule)]
            .map(|token| token.map(|token| quoted(grammar, token)).unwrap_or_default());
    format!(
        "a rule takes the precedence of its last token. For `{}` that is {last}, which has none. The precedence of {earlier} does not count",
        phrase::rule(grammar, rule)
    )
}

fn infix_or_prefix(grammar: &Grammar, group: &Group, sign: Terminal) -> String {
    let conflict = group.lead().conflict;
    let length = |rule: &RuleId| grammar.rules[*rule].right.len();
    let side = usize::from(conflict.rules().min_by_key(length) != Some(conflict.first_rule()));
    // The rule within which the prefix operator comes right after another symbol.
    let outer = group
        .lead()
        .parses()
        .and_then(|parses| parses[side].items[1..].iter().find(|it| it.dot > 0));
    let place =
        outer.map_or("here".to_owned(), |it| format!("in `{}`", phrase::rule(grammar, it.rule)));
    format!(
        "one operand follows another {place}, so a {} between two can be an infix operator, or begin the second operand. Precedence cannot tell which, since it never settles a reduce/reduce conflict",
        quoted(grammar, sign)
    )
}

fn cycle(grammar: &Grammar, symbol: Nonterminal) -> String {
    format!(
        "{} derives itself: its rules lead back to it with nothing beside it that must match a token. So a text that it matches has infinitely many trees",
        quoted(grammar, symbol)
    )
}

/// Where the two parses of an ambiguous input differ.
fn overlap(grammar: &Grammar, evidence: &Evidence) -> String {
    let rule_text = |rule| format!("`{}`", phrase::rule(grammar, rule));
    match evidence.parses().and_then(difference) {
        Some(Difference::Rules([one, other]))
            if grammar.variant_of(one).is_some()
                && grammar.rules[one].span == grammar.rules[other].span =>
        {
            format!(
                "one alternative matches this text in two ways, as {} and as {}",
                rule_text(one),
                rule_text(other)
            )
        }
        Some(Difference::Rules(rules)) => format!(
            "{} overlap: both match this text. One of them must be narrowed or go",
            listed(rules.map(rule_text))
        ),
        Some(Difference::Division(rule, index)) => {
            let symbol = quoted(grammar, grammar.rules[rule].right[index]);
            format!(
                "in {}, the {symbol} at position {} can end at two places in this text, and the symbols after it match the rest either way. Nothing marks where it ends",
                rule_text(rule),
                index + 1
            )
        }
        None => String::new(),
    }
}

fn late_decision(grammar: &Grammar, parting: &Parting) -> String {
    let words = |symbols: &[Symbol]| head(grammar, symbols.iter().copied()).join(" ");
    let growth = match &parting.growth {
        Some(Growth::Symbol(symbol)) => {
            format!(", where {} can have any length", quoted(grammar, *symbol))
        }
        Some(Growth::Repetition(round)) => {
            format!(", where `{}` can repeat without end", words(&parting.shared[round.clone()]))
        }
        None => String::new(),
    };
    let verdicts =
        (1..).zip(&parting.deciding).filter(|it| !it.1.is_empty()).map(|(number, tokens)| {
            let verb = if tokens.len() == 1 { "fits" } else { "fit" };
            format!(
                "{} {verb} only ({number})",
                listed(tokens.iter().map(|&it| quoted(grammar, it)))
            )
        });
    let bound = if parting.growth.is_some() {
        ". No fixed number of lookahead tokens is enough"
    } else {
        ""
    };
    format!(
        "no ambiguity was found. Both readings can go on with `{}`{growth}. Only then does a token decide: {}{bound}",
        words(&parting.shared),
        verdicts.collect::<Vec<_>>().join("; ")
    )
}

fn more_lookahead(grammar: &Grammar, group: &Group, token: &str) -> String {
    if let Some(parting) = group.lead().parting() {
        return late_decision(grammar, parting);
    }
    let needed = group.members.iter().filter_map(|evidence| match evidence.finding {
        Finding::Decided(tokens) => Some(tokens),
        _ => None,
    });
    let remedy = match needed.max() {
        Some(2) => "and a second token of lookahead would decide".to_owned(),
        Some(tokens) => format!("and {tokens} tokens of lookahead would decide"),
        None => "but what decides may lie any distance ahead".to_owned(),
    };
    format!("no ambiguity was found. The parser sees only {token}, {remedy}")
}

fn unknown(group: &Group) -> (String, String) {
    let text = match group.lead().finding {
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
