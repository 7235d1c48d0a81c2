//! Statements, with their labels and cases.

use std::collections::BTreeMap;

use common::index::IdVec;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::conversions::Purpose;
use super::{Checked, Checker};
use crate::syntax::ast::{self, StatementKind, Text, Word};
use crate::syntax::literal;
use crate::typed::*;
use crate::types::Type;
use crate::value::Value;

/// Where the jumps of a function may lead.
#[derive(Default)]
pub struct Jumps {
    labels: IdVec<LabelId, Destination>,
    by_name: FxHashMap<Text, LabelId>,
    /// The `switch` statements around the current one, the innermost last.
    switches: Vec<Cases>,
    /// The scope around the outermost of the loops that the current statement is in.
    pub around_loops: Option<ScopeId>,
}

struct Destination {
    name: Text,
    /// `None` while only `goto` has named it.
    scope: Option<ScopeId>,
    span: Span,
}

struct Cases {
    ty: Type,
    /// `None` is `default`.
    labels: BTreeMap<Option<Value>, LabelId>,
}

impl Checker<'_> {
    /// A statement with a fault becomes an empty one.
    pub(super) fn statement(&mut self, statement: &ast::Statement) -> Statement {
        use StatementKind::{Break, Continue, Declaration, Echo, Expression, Goto, Return};
        let checked = match *statement.kind {
            // C17 6.8.4 and 6.8.5 make these blocks.
            StatementKind::If(..)
            | StatementKind::Switch(..)
            | StatementKind::While(..)
            | StatementKind::DoWhile(..) => self.as_block(statement, Self::checked_statement),
            _ => self.checked_statement(statement),
        };
        match (checked.unwrap_or_else(|_| nothing()), &*statement.kind) {
            (Statement::Block(None, items), _) if items.is_empty() => nothing(),
            (
                simple,
                Declaration(_) | Expression(_) | Echo(_) | Goto(_) | Break | Continue | Return(_),
            ) => Statement::Simple(statement.span, Box::new(simple)),
            (compound, _) => compound,
        }
    }

    pub(super) fn statements(&mut self, items: &[ast::Statement]) -> Vec<Statement> {
        self.warn_of_empty_loops(items);
        items.iter().map(|item| self.statement(item)).collect()
    }

    /// The body of an `if` or a loop, which is a block even without braces.
    fn governed(&mut self, body: &ast::Statement) -> Statement {
        match *body.kind {
            StatementKind::Expression(_) | StatementKind::Echo(_) => {
                self.as_block(body, |it, body| Ok(it.statement(body))).unwrap_or_else(|_| nothing())
            }
            _ => self.statement(body),
        }
    }

    /// Checks a statement that is a block without braces. That matters only to a compound literal.
    fn as_block(
        &mut self,
        statement: &ast::Statement,
        check: fn(&mut Self, &ast::Statement) -> Checked<Statement>,
    ) -> Checked<Statement> {
        let Span { start, end } = statement.span;
        if self.file.literals.range(start..=end.max(start)).next().is_none() {
            return check(self, statement);
        }
        let scope = self.open_scope("block", statement.span);
        let checked = check(self, statement);
        self.close_scope();
        Ok(Statement::Block(Some(scope), vec![checked?]))
    }

    fn condition(&mut self, test: &ast::Expr, is_loop: bool) -> Checked<Expr> {
        self.warn_of_assignment(test, is_loop);
        self.test(test).map(|test| self.full(test))
    }

    fn checked_statement(&mut self, statement: &ast::Statement) -> Checked<Statement> {
        let (span, jumps) = (statement.span, &self.context.jumps);
        Ok(match &*statement.kind {
            StatementKind::Declaration(declaration) => {
                Statement::Block(None, self.declaration(declaration))
            }
            StatementKind::Function { specifiers, declarator, body } => {
                self.define_function(specifiers, declarator, body).map(|()| nothing())?
            }
            StatementKind::StaticAssert(test, message) => {
                self.static_assert(test, message).map(|()| nothing())?
            }
            StatementKind::Expression(None) | StatementKind::Broken => nothing(),
            StatementKind::Expression(Some(expr)) => {
                let effect = self.effect(expr)?;
                self.warn_of_unused_comparison(expr);
                Statement::Expression(self.full(effect))
            }
            StatementKind::Echo(expr) => {
                Statement::Echo(self.scalar(expr, "what `echo` prints").map(|it| self.full(it))?)
            }
            StatementKind::Block(items) => {
                let scope = self.open_scope("block", span);
                let statements = self.statements(items);
                self.close_scope();
                Statement::Block(Some(scope), statements)
            }
            StatementKind::If(test, then, otherwise) => {
                if otherwise.is_none() {
                    self.warn_of_empty_if(then);
                }
                let (test, then) = (self.condition(test, false), self.governed(then));
                let otherwise = otherwise.as_ref().map(|it| Box::new(self.governed(it)));
                Statement::If(test?, Box::new(then), otherwise)
            }
            StatementKind::While(..) | StatementKind::DoWhile(..) | StatementKind::For { .. } => {
                self.repetition(statement)?
            }
            StatementKind::Switch(value, body) => self.switch(value, body)?,
            StatementKind::Case(value, inner) => {
                let (label, inner) = (self.case(value.as_ref(), span), self.statement(inner));
                Statement::Label(label?, Box::new(inner))
            }
            StatementKind::Label(name, inner) => {
                let (label, inner) = (self.define_label(name), self.statement(inner));
                Statement::Label(label?, Box::new(inner))
            }
            StatementKind::Goto(name) => Statement::Goto(self.label(name), span),
            StatementKind::Break if jumps.around_loops.is_none() && jumps.switches.is_empty() => {
                return Err(self.error("`break` stands outside every loop and `switch`", span));
            }
            StatementKind::Continue if jumps.around_loops.is_none() => {
                return Err(self.error("`continue` stands outside every loop", span));
            }
            StatementKind::Break => Statement::Break,
            StatementKind::Continue => Statement::Continue,
            StatementKind::Return(value) => self.return_statement(value.as_ref(), span)?,
        })
    }

    fn static_assert(&mut self, test: &ast::Expr, message: &[Word]) -> Checked<()> {
        let text = common::encoding::from_bytes(&self.accept(literal::string(message))?.0);
        match self.integer_constant(test, "a static assertion")? {
            0 => Err(self.error(format!("static assertion failed: {text}"), test.span)),
            _ => Ok(()),
        }
    }

    fn repetition(&mut self, statement: &ast::Statement) -> Checked<Statement> {
        let (start, test, step, body) = match &*statement.kind {
            StatementKind::While(test, body) | StatementKind::DoWhile(body, test) => {
                (None, Some(test), None, body)
            }
            StatementKind::For { start, test, step, body } => {
                (Some(start), test.as_ref(), step.as_ref(), body)
            }
            _ => unreachable!("it is a loop"),
        };
        let outer = self.context.jumps.around_loops;
        self.context.jumps.around_loops = outer.or(Some(self.scope));
        let scope = start.map(|_| self.open_scope("for", statement.span));
        let start = start.map(|start| self.for_start(start));
        let test = test.map(|test| self.condition(test, true)).transpose();
        let step = step.map(|step| self.effect(step).map(|it| self.full(it))).transpose();
        let body = self.governed(body);
        self.context.jumps.around_loops = outer;
        if scope.is_some() {
            self.close_scope();
        }
        let tests_first = !matches!(*statement.kind, StatementKind::DoWhile(..));
        let test = test?;
        let keyword = Span { end: statement.span.start + 1, ..statement.span };
        let span = test.as_ref().map_or(keyword, |test| test.span);
        let repeated =
            Statement::Loop(Box::new(Loop { test, step: step?, body, tests_first, span }));
        Ok(match start {
            Some(start) => Statement::Block(scope, vec![start, repeated]),
            None => repeated,
        })
    }

    fn for_start(&mut self, start: &ast::Statement) -> Statement {
        let statement = self.statement(start);
        let is_other = |it: &&Symbol| {
            !matches!(it.meaning, Meaning::Local(..) | Meaning::Broken | Meaning::Tag(_))
        };
        if let Some(symbol) = self.program.scopes[self.scope].symbols.iter().find(is_other) {
            self.error("`for` may declare only local variables", symbol.span);
        }
        statement
    }

    fn switch(&mut self, value: &ast::Expr, body: &ast::Statement) -> Checked<Statement> {
        let value = self
            .integer(value, "the value of a `switch`")
            .map(|value| self.full(self.promoted(value)));
        let ty = value.as_ref().map_or(Type::LONG, |value| value.ty);
        self.context.jumps.switches.push(Cases { ty, labels: BTreeMap::new() });
        let body = self.statement(body);
        let mut labels = self.context.jumps.switches.pop().expect("it was pushed above").labels;
        let default = labels.remove(&None);
        let cases = labels.into_iter().filter_map(|(value, label)| Some((value?, label))).collect();
        Ok(Statement::Switch(Box::new(Switch { value: value?, cases, default, body })))
    }

    fn case(&mut self, value: Option<&ast::Expr>, whole: Span) -> Checked<LabelId> {
        let span = value.map_or(Span { end: whole.start + 1, ..whole }, |value| value.span);
        let Some(ty) = self.context.jumps.switches.last().map(|cases| cases.ty) else {
            let keyword = if value.is_some() { "case" } else { "default" };
            return Err(self.error(format!("`{keyword}` stands outside every `switch`"), span));
        };
        let scalar = self.types().representation(ty);
        let value =
            value.map(|value| self.integer_constant(value, "the value of a `case`")).transpose()?;
        let value = value.map(|number| scalar.decode(number as u64));
        let name: Text =
            value.map_or("default".into(), |value| format!("case {}", value.show(scalar)).into());
        let jumps = &mut self.context.jumps;
        let label =
            jumps.labels.push(Destination { name: name.clone(), scope: Some(self.scope), span });
        match jumps.switches.last_mut().and_then(|cases| cases.labels.insert(value, label)) {
            Some(earlier) => {
                let earlier = jumps.labels[earlier].span;
                Err(self.conflict(format!("this `switch` has `{name}` twice"), span, earlier))
            }
            None => Ok(label),
        }
    }

    fn label(&mut self, name: &Word) -> LabelId {
        let Jumps { labels, by_name, .. } = &mut self.context.jumps;
        let add =
            || labels.push(Destination { name: name.text.clone(), scope: None, span: name.span });
        *by_name.entry(name.text.clone()).or_insert_with(add)
    }

    fn define_label(&mut self, name: &Word) -> Checked<LabelId> {
        let id = self.label(name);
        let label = &mut self.context.jumps.labels[id];
        let earlier = std::mem::replace(&mut label.span, name.span);
        match label.scope.replace(self.scope) {
            Some(_) => Err(self.conflict(
                format!("the label `{}` is defined twice", name.text),
                name.span,
                earlier,
            )),
            None => Ok(id),
        }
    }

    /// At the end of a function, reports the labels that are missing.
    pub(super) fn finish_labels(&mut self, jumps: Jumps) -> IdVec<LabelId, Label> {
        let finish = |Destination { name, scope, span }| {
            if scope.is_none() && !self.file.skipped_names.contains(&name) {
                self.error(format!("this function has no label `{name}`"), span);
            }
            Label { name, scope: scope.unwrap_or(Program::FILE_SCOPE) }
        };
        jumps.labels.into_iter().map(finish).collect()
    }

    fn return_statement(&mut self, value: Option<&ast::Expr>, span: Span) -> Checked<Statement> {
        let (name, result) = (self.context.name.clone(), self.context.result);
        let Some(value) = value else {
            if result.is_void() || self.context.is_script() {
                return Ok(Statement::Return(None));
            }
            return Err(self.error(format!("`{name}` must return {}", self.name(result)), span));
        };
        let value = self.value(value)?;
        if result.is_void() {
            if !value.ty.is_void() {
                return Err(self.error(
                    format!("`{name}` is `void`, so it cannot return a value"),
                    value.span,
                ));
            }
            return Ok(Statement::Block(
                None,
                vec![Statement::Expression(self.full(value)), Statement::Return(None)],
            ));
        }
        let mut value = self.assignable(value, result, Purpose::Result)?;
        if let Some(id) = self.context.result_address {
            let address =
                self.load(self.variable(Meaning::Local(id, self.context.locals[id].ty), span));
            let room = self.node(ExprKind::Dereference(address), result, value.span);
            value = self.node(ExprKind::Assign(room, value), result, span);
        }
        self.warn_of_returned_local(&value);
        Ok(Statement::Return(Some(self.full(value))))
    }
}

fn nothing() -> Statement {
    Statement::Block(None, Vec::new())
}
