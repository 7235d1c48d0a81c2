//! Warnings about valid C that is nearly always a mistake.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::{Checker, flow};
use crate::library;
use crate::syntax::ast::{self, ExprKind as Written, StatementKind, Word};
use crate::typed::*;
use crate::value::Relation;

impl Checker<'_> {
    /// `if (x = 2)`. In a loop, `while (*to++ = *from++)` and `while (p = p->next)` are idioms.
    pub(super) fn warn_of_assignment(&mut self, test: &ast::Expr, is_loop: bool) {
        let Written::Assign(_, value) = &*test.kind else { return };
        let is_idiom = is_loop
            && matches!(
                *value.kind,
                Written::Unary(ast::Prefix::Dereference, _)
                    | Written::Index(..)
                    | Written::Arrow(..)
                    | Written::Call(..)
            );
        if !is_idiom && !self.file.parenthesised.contains(&test.span) {
            let fault = Diagnostic::warning("this condition assigns with `=`; `==` compares");
            self.warn(
                fault
                    .at(test.span)
                    .help("if the assignment is meant, put it in parentheses of its own"),
            );
        }
    }

    /// `if (x);`
    pub(super) fn warn_of_empty_if(&mut self, then: &ast::Statement) {
        if self.is_bare_semicolon(then) {
            let fault = Diagnostic::warning("this `;` is the whole body of the `if`");
            self.warn(
                fault.at(then.span).help("remove it: what follows runs whatever the condition is"),
            );
        }
    }

    /// `for (…);` before a block or an indented line, which was meant to be its body.
    pub(super) fn warn_of_empty_loops(&mut self, items: &[ast::Statement]) {
        for (item, next) in items.iter().zip(items.iter().skip(1)) {
            let (StatementKind::While(_, body) | StatementKind::For { body, .. }) = &*item.kind
            else {
                continue;
            };
            let line = |span: Span| self.source.line_at(span.start);
            let indentation = |span| {
                self.source.slice(line(span)).bytes().take_while(u8::is_ascii_whitespace).count()
            };
            if self.is_bare_semicolon(body)
                && (matches!(*next.kind, StatementKind::Block(_))
                    || indentation(next.span) > indentation(item.span))
                && !self.source.slice(line(body.span)).trim_start().starts_with(';')
            {
                let fault = Diagnostic::warning("this `;` is the whole body of the loop");
                self.warn(
                    fault
                        .at(body.span)
                        .help("remove it, or write `{}` if the body is meant to be empty"),
                );
            }
        }
    }

    /// An empty statement, and not what a macro that expands to nothing has left.
    fn is_bare_semicolon(&self, statement: &ast::Statement) -> bool {
        let before = self.source.text()[..statement.span.start as usize].trim_end();
        matches!(*statement.kind, StatementKind::Expression(None))
            && before.ends_with(')')
            && self.file.after_conditions.contains(&(before.len() as u32))
    }

    /// `x == 2;`
    pub(super) fn warn_of_unused_comparison(&mut self, expr: &ast::Expr) {
        if let Written::Compare(Relation::Equal, ..) = *expr.kind {
            let fault = Diagnostic::warning("the result of this `==` is not used; `=` assigns");
            self.warn(fault.at(expr.span));
        }
    }

    /// `s == "a"`
    pub(super) fn warn_of_string_comparison(
        &mut self,
        relation: Relation,
        operands: [&Expr; 2],
        span: Span,
    ) {
        if operands.iter().any(|it| self.pointed_literal(it).is_some())
            && operands
                .iter()
                .all(|it| self.types().pointee(it.ty).is_some() && !self.is_null_constant(it))
        {
            let symbol = relation.symbol();
            let message = format!(
                "`{symbol}` compares the addresses of strings; `strcmp` compares their text"
            );
            self.warn(
                Diagnostic::warning(message)
                    .at(span)
                    .help(format!("write `strcmp(a, b) {symbol} 0`")),
            );
        }
    }

    /// `return &local;`
    pub(super) fn warn_of_returned_local(&mut self, value: &Expr) {
        let mut inner = value;
        while let ExprKind::Convert(operand) = &*inner.kind {
            inner = operand;
        }
        if let ExprKind::Address(place) = &*inner.kind
            && let ExprKind::Local(id) = *place.kind
            && self.types().pointee(value.ty).is_some()
        {
            let name = &self.context.locals[id].name;
            let message =
                format!("the address of `{name}` is returned, but `{name}` dies at the return");
            self.warn(
                Diagnostic::warning(message)
                    .at(value.span)
                    .help("`malloc` gives memory that outlives a call"),
            );
        }
    }

    /// A function that can end without its value. Notes if it cannot come back at all.
    pub(super) fn warn_of_missing_return(&mut self, id: FunctionId, name: &Word, body: &Body) {
        let exits = flow::exits(&body.block, &self.program, &self.never_return);
        if !exits.reaches_end && !exits.returns {
            self.never_return.insert(id);
        }
        let signature = self.types().signature(self.program.functions[id].ty);
        if exits.reaches_end
            && &*name.text != "main"
            && signature.is_some_and(|it| !it.result.is_void())
        {
            let message = format!("`{}` can reach its end without returning a value", name.text);
            self.warn(Diagnostic::warning(message).at(body.end));
        }
    }

    /// A literal format of `printf` or `scanf` that does not fit the arguments.
    pub(super) fn warn_of_format(&mut self, callee: FunctionId, arguments: &[Expr], span: Span) {
        let function = &self.program.functions[callee];
        let native = library::function(&function.name).filter(|_| function.body().is_none());
        let Some((direction, number)) = native.and_then(|(native, _)| native.format()) else {
            return;
        };
        let Some(literal) = arguments.get(number).and_then(|it| self.pointed_literal(it)) else {
            return;
        };
        let width =
            self.types().array(literal.ty).and_then(|(it, _)| self.types().size(it)).unwrap_or(1);
        let format = library::to_utf8(&literal.contents[0].1, width as usize);
        let types: Vec<_> = arguments.iter().map(|argument| argument.ty).collect();
        let call =
            library::FormatCall { name: &function.name, types: self.types(), arguments: &types };
        for (argument, message) in call.mismatches(direction, &format, number + 1) {
            self.warn(
                Diagnostic::warning(message).at(arguments.get(argument).map_or(span, |it| it.span)),
            );
        }
    }

    /// The string literal that `pointer` is the start of.
    fn pointed_literal(&self, pointer: &Expr) -> Option<&Static> {
        match &*pointer.kind {
            ExprKind::Convert(inner) => self.pointed_literal(inner),
            ExprKind::Address(place) => self.literal(place),
            _ => None,
        }
    }
}
