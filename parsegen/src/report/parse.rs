//! What `--parse` prints: the moves, the tree and its derivation, and the verdict.

use common::choice::Format;
use serde_json::{Value, json};

use super::document::{Cell, Document};
use super::spelling::{
    self, MOST_SYMBOLS, head, json_text_with, name, names, rules_json, tail, word,
};
use super::tree::{self, Side};
use crate::grammar::{Grammar, Symbol, Terminal};
use crate::interpret::{Direction, Move, Rejection, RepairStep, Run, Step};
use crate::repair::drivers::Change;
use crate::tree::ParseTree;

/// The parts that were asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parts {
    pub(crate) steps: bool,
    pub(crate) tree: bool,
}

/// `tree` is that of `run`, if it was asked for and there is one.
pub(crate) fn show(
    grammar: &Grammar,
    run: &Run,
    tree: Option<&ParseTree>,
    parts: Parts,
    format: Format,
) -> String {
    let view = View { grammar, run, tree, parts };
    match (tree, format) {
        (Some(tree), Format::Dot) => tree::dot(grammar, tree),
        (_, Format::Json) => json_text_with(&view.json(), |key| view.long_list(key)),
        _ => view.document().print(format),
    }
}

struct View<'a> {
    grammar: &'a Grammar,
    run: &'a Run,
    tree: Option<&'a ParseTree>,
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
    fn symbols(&self, step: &Step) -> Vec<&str> {
        tail(self.grammar, self.run.stack(step).filter_map(|entry| entry.symbol))
    }

    fn states(&self, step: &Step) -> Vec<usize> {
        let states = self.run.stack(step).map_while(|entry| entry.state()).take(MOST_SYMBOLS + 1);
        let mut states: Vec<usize> = states.map(|state| state.index()).collect();
        states.reverse();
        states
    }

    fn remaining(&self, step: &Step) -> Vec<&str> {
        let tokens = self.run.tokens[step.position..].iter().map(|token| token.terminal);
        let is_made_up = step.lookahead != self.run.tokens[step.position].terminal;
        let made_up = is_made_up.then_some(step.lookahead);
        head(self.grammar, made_up.into_iter().chain(tokens).map(Symbol::from))
    }

    fn action(&self, step: &Step) -> String {
        let token = name(self.grammar, step.lookahead);
        match step.action {
            Move::Expand(rule) => format!("expand {}", spelling::rule(self.grammar, rule)),
            Move::Reduce(rule) => format!("reduce {}", spelling::rule(self.grammar, rule)),
            Move::Match => format!("match {token}"),
            Move::Shift => format!("shift {token}"),
            Move::Accept => "accept".to_owned(),
            Move::Reject => "error".to_owned(),
            Move::Pop => "pop".to_owned(),
            Move::Abandon(rule) => format!("abandon {}", spelling::rule(self.grammar, rule)),
            Move::Discard => format!("discard {token}"),
            Move::Insert => format!("insert {token}"),
        }
    }

    fn document(&self) -> Document {
        let mut document = Document::default();
        if self.parts.steps {
            let with_states = usize::from(self.run.direction == Direction::BottomUp);
            let row = |step: &Step| {
                let states: Vec<String> = self.states(step).iter().map(usize::to_string).collect();
                let (stack, input) = (self.symbols(step).join(" "), self.remaining(step).join(" "));
                let cells = [states.join(" "), stack, input, self.action(step)];
                cells.into_iter().skip(1 - with_states).map(Cell::from).collect()
            };
            let heading = ["States", "Stack", "Input", "Action"].into_iter().skip(1 - with_states);
            document.table("Moves of the parser", heading, self.run.steps.iter().map(row));
        }
        if let Some(tree) = self.tree {
            tree::add(&mut document, "Parse tree".to_owned(), self.grammar, tree);
            let start = vec![format!("  {}", self.grammar.name(self.grammar.start())).into()];
            let row = |(rule, form): (_, Vec<&str>)| {
                vec![format!("⇒ {}", word(&form)).into(), spelling::rule(self.grammar, rule).into()]
            };
            let forms = tree::derivation(self.grammar, tree, self.side()).into_iter().map(row);
            let title = match self.side() {
                Side::Leftmost => "Leftmost derivation",
                Side::Rightmost => "Rightmost derivation",
            };
            document.table(title, ["Form", "Rule"], [start].into_iter().chain(forms));
        }
        document.sentence(match (self.run.is_accepted(), self.run.is_finished) {
            (true, _) => "accepted",
            (false, true) => "rejected; the parser recovered",
            (false, false) => "rejected",
        });
        document
    }

    /// The lists that [`json`](Self::json) leaves null.
    fn long_list(&self, key: &str) -> Option<Box<dyn Iterator<Item = Value> + '_>> {
        Some(match key {
            "steps" => Box::new(self.run.steps.iter().map(|step| self.step_json(step))),
            "derivation" => {
                let forms = tree::derivation(self.grammar, self.tree?, self.side()).into_iter();
                Box::new(forms.map(|(rule, form)| json!({"rule": rule.index(), "form": form})))
            }
            _ => return None,
        })
    }

    fn json(&self) -> Value {
        let grammar = self.grammar;
        let mut json = json!({"accepted": self.run.is_accepted()});
        if self.parts.steps || self.parts.tree {
            json["rules"] = rules_json(grammar);
        }
        if self.parts.steps {
            json["steps"] = Value::Null;
        }
        if let Some(tree) = self.tree {
            json["tree"] = tree::json(grammar, tree);
            json["derivation"] = Value::Null;
        }
        if let Some(first) = self.run.errors.first() {
            json = self.with_error(json, first);
        }
        if self.run.recovers {
            json["finished"] = self.run.is_finished.into();
            json["errors"] = self.run.errors.iter().map(|it| self.error_json(it)).collect();
        }
        json
    }

    fn error_json(&self, error: &Rejection) -> Value {
        let step_json = |step: &RepairStep| {
            let token = name(self.grammar, step.terminal);
            match (step.change, step.opener) {
                (Change::Insert(_), Some(opener)) => json!({"insert": token, "opener": opener}),
                (Change::Insert(_), None) => json!({"insert": token}),
                (Change::Delete, _) => json!({"delete": token}),
                (Change::Keep, _) => json!({"keep": token}),
            }
        };
        let mut json = self.with_error(json!({}), error);
        if let Some(repair) = &error.repair {
            json["repair"] = repair.steps.iter().map(step_json).collect();
        }
        json
    }

    fn with_error(&self, mut object: Value, error: &Rejection) -> Value {
        let found = self.run.tokens[error.position].terminal;
        object["position"] = error.position.into();
        object["found"] = (found != Terminal::UNDEFINED).then(|| name(self.grammar, found)).into();
        object["expected"] = names(self.grammar, error.expected.iter().copied()).into();
        object
    }

    fn step_json(&self, step: &Step) -> Value {
        let (action, rule) = match step.action {
            Move::Expand(rule) => ("expand", Some(rule)),
            Move::Reduce(rule) => ("reduce", Some(rule)),
            Move::Match => ("match", None),
            Move::Shift => ("shift", None),
            Move::Accept => ("accept", None),
            Move::Reject => ("error", None),
            Move::Pop => ("pop", None),
            Move::Abandon(rule) => ("abandon", Some(rule)),
            Move::Discard => ("discard", None),
            Move::Insert => ("insert", None),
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
