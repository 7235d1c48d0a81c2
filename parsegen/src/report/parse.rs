//! What `--parse` prints: the moves, the tree and its derivation, and the verdict.

use common::choice::Format;
use serde_json::{Value, json};

use super::document::{Cell, Document, render};
use super::spelling::{self, MOST_SYMBOLS, head, name, names, rules_json, tail, word};
use super::tree::{self, Side};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::interpret::{Direction, Move, Run, Snapshot};
use crate::tree::ParseTree;

/// The parts that were asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parts {
    pub(crate) steps: bool,
    pub(crate) tree: bool,
}

/// `text` is the input, if a scanner has read it.
pub(crate) fn show(
    grammar: &Grammar,
    run: &Run,
    text: Option<&str>,
    parts: Parts,
    format: Format,
) -> String {
    let view = View { grammar, run, tree: run.tree(grammar, text), parts };
    match (&view.tree, format) {
        (Some(tree), Format::Dot) if parts.tree || !parts.steps => tree::dot(grammar, tree),
        _ => render(format, || view.json(), || view.document()),
    }
}

struct View<'a> {
    grammar: &'a Grammar,
    run: &'a Run<'a>,
    tree: Option<ParseTree>,
    parts: Parts,
}

impl View<'_> {
    fn side(&self) -> Side {
        match self.run.direction {
            Direction::TopDown => Side::Leftmost,
            Direction::BottomUp => Side::Rightmost,
        }
    }

    /// The top is last.
    fn symbols(&self, step: &Snapshot) -> Vec<&str> {
        tail(self.grammar, self.run.stack(step).filter_map(|entry| entry.symbol))
    }

    fn states(&self, step: &Snapshot) -> Vec<usize> {
        let states = self.run.stack(step).filter_map(|entry| entry.state).take(MOST_SYMBOLS + 1);
        let mut states: Vec<usize> = states.map(|state| state.index()).collect();
        states.reverse();
        states
    }

    fn remaining(&self, step: &Snapshot) -> Vec<&str> {
        let tokens = self.run.tokens[step.position..].iter().map(|token| token.terminal);
        head(self.grammar, tokens.map(Symbol::from))
    }

    fn action(&self, step: &Snapshot) -> String {
        let token = name(self.grammar, self.run.tokens[step.position].terminal);
        match step.action {
            Move::Expand(rule) => format!("expand {}", spelling::rule(self.grammar, rule)),
            Move::Reduce(rule) => format!("reduce {}", spelling::rule(self.grammar, rule)),
            Move::Match => format!("match {token}"),
            Move::Shift => format!("shift {token}"),
            Move::Accept => "accept".to_owned(),
            Move::Reject => "error".to_owned(),
        }
    }

    fn document(&self) -> Document {
        let mut document = Document::default();
        if self.parts.steps {
            let with_states = usize::from(self.run.direction == Direction::BottomUp);
            let row = |step: &Snapshot| {
                let states: Vec<String> = self.states(step).iter().map(usize::to_string).collect();
                let (stack, input) = (self.symbols(step).join(" "), self.remaining(step).join(" "));
                let cells = [states.join(" "), stack, input, self.action(step)];
                cells.into_iter().skip(1 - with_states).map(Cell::from).collect()
            };
            let heading = ["States", "Stack", "Input", "Action"].into_iter().skip(1 - with_states);
            document.table(heading, self.run.steps.iter().map(row));
        }
        if let (Some(tree), true) = (&self.tree, self.parts.tree) {
            document.drawing(tree::text(self.grammar, tree));
            let start = vec![format!("  {}", self.grammar.name(self.grammar.start())).into()];
            let row = |(rule, form): (_, Vec<&str>)| {
                vec![format!("⇒ {}", word(&form)).into(), spelling::rule(self.grammar, rule).into()]
            };
            let forms = tree::derivation(self.grammar, tree, self.side()).into_iter().map(row);
            let title = match self.side() {
                Side::Leftmost => "Leftmost derivation",
                Side::Rightmost => "Rightmost derivation",
            };
            document.table([title, "Rule"], [start].into_iter().chain(forms));
        }
        document.sentence(if self.run.outcome.is_ok() { "accepted" } else { "rejected" });
        document
    }

    fn json(&self) -> Value {
        let grammar = self.grammar;
        let mut json = json!({"accepted": self.run.outcome.is_ok()});
        if self.parts.steps || self.parts.tree {
            json["rules"] = rules_json(grammar);
        }
        if self.parts.steps {
            json["steps"] = self.run.steps.iter().map(|step| self.step_json(step)).collect();
        }
        match (&self.run.outcome, &self.tree) {
            (_, Some(tree)) if self.parts.tree => {
                json["tree"] = tree::json(grammar, tree);
                let forms = tree::derivation(grammar, tree, self.side()).into_iter();
                json["derivation"] =
                    forms.map(|(rule, form)| json!({"rule": rule.index(), "form": form})).collect();
            }
            (Ok(()), _) => {}
            (Err(rejection), _) => {
                let found = self.run.tokens[rejection.position].terminal;
                json["position"] = rejection.position.into();
                json["found"] = (found != Terminal::UNDEFINED).then(|| name(grammar, found)).into();
                json["expected"] = names(grammar, rejection.expected.iter().copied()).into();
            }
        }
        json
    }

    fn step_json(&self, step: &Snapshot) -> Value {
        let (action, rule) = match step.action {
            Move::Expand(rule) => ("expand", Some(rule)),
            Move::Reduce(rule) => ("reduce", Some(rule)),
            Move::Match => ("match", None),
            Move::Shift => ("shift", None),
            Move::Accept => ("accept", None),
            Move::Reject => ("error", None),
        };
        json!({
            "stack": self.symbols(step),
            "states": self.states(step),
            "position": step.position,
            "input": self.remaining(step),
            "action": action,
            "rule": rule.map(|rule| rule.index()),
        })
    }
}
