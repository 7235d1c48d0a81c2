//! Whether control can reach the end of a function.

use rustc_hash::FxHashSet;

use crate::library;
use crate::typed::*;

/// The ways out of a function that some path may take.
pub struct Exits {
    pub reaches_end: bool,
    pub returns: bool,
}

/// Every label counts as reachable, and every test that is not a constant may go either way.
pub fn exits(body: &Statement, program: &Program, never_return: &FxHashSet<FunctionId>) -> Exits {
    let mut walk = Walk { program, never_return, breaks: false, continues: false, returns: false };
    Exits { reaches_end: walk.statement(body, true), returns: walk.returns }
}

struct Walk<'a> {
    program: &'a Program,
    never_return: &'a FxHashSet<FunctionId>,
    /// A reachable `break` or `continue` of the innermost construct has been met.
    breaks: bool,
    continues: bool,
    returns: bool,
}

impl Walk<'_> {
    /// Whether the point after `statement` is reachable, given whether the point before it is.
    fn statement(&mut self, statement: &Statement, reachable: bool) -> bool {
        let may_be = |test: &Expr, truth: bool| test.known.is_none_or(|it| it.is_true() == truth);
        match statement {
            Statement::Simple(_, inner) => self.statement(inner, reachable),
            Statement::Expression(expr) => reachable && self.comes_back(expr),
            Statement::Echo(_) | Statement::Allocate { .. } | Statement::Protect(..) => reachable,
            Statement::Block(_, items) => {
                items.iter().fold(reachable, |before, item| self.statement(item, before))
            }
            Statement::If(test, then, otherwise) => {
                let after_then = self.statement(then, reachable && may_be(test, true));
                let skipped = reachable && may_be(test, false);
                otherwise.as_ref().map_or(skipped, |it| self.statement(it, skipped)) || after_then
            }
            Statement::Loop(repeated) => {
                let outer = (std::mem::take(&mut self.breaks), std::mem::take(&mut self.continues));
                let after_body = self.statement(&repeated.body, reachable) || self.continues;
                let is_tested = after_body || reachable && repeated.tests_first;
                let ends = self.breaks
                    || is_tested && repeated.test.as_ref().is_some_and(|it| may_be(it, false));
                (self.breaks, self.continues) = outer;
                ends
            }
            Statement::Switch(switch) => {
                let outer = std::mem::take(&mut self.breaks);
                let after_body = self.statement(&switch.body, false);
                std::mem::replace(&mut self.breaks, outer)
                    || after_body
                    || reachable && switch.default.is_none()
            }
            Statement::Label(_, inner) => self.statement(inner, true),
            Statement::Goto(..) | Statement::Break | Statement::Continue | Statement::Return(_) => {
                self.breaks |= reachable && matches!(statement, Statement::Break);
                self.continues |= reachable && matches!(statement, Statement::Continue);
                self.returns |= matches!(statement, Statement::Return(_));
                false
            }
        }
    }

    /// False for `exit(1)`, `assert(0)` and their like.
    fn comes_back(&self, expr: &Expr) -> bool {
        match &*expr.kind {
            ExprKind::Call(Callee::Direct(id), _) => {
                !self.never_return.contains(id)
                    && !library::never_returns(&self.program.functions[*id].name)
            }
            ExprKind::Convert(inner) => self.comes_back(inner),
            ExprKind::Comma(left, right) => self.comes_back(left) && self.comes_back(right),
            ExprKind::Conditional(test, then, otherwise) => match test.known.map(|it| it.is_true())
            {
                Some(holds) => self.comes_back(if holds { then } else { otherwise }),
                None => self.comes_back(then) || self.comes_back(otherwise),
            },
            _ => true,
        }
    }
}
