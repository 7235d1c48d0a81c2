//! Evaluates the condition of `#if`. The ordinary parser reads it; every integer is 64 bits wide.

use common::diagnostic::Diagnostic;
use common::source::Source;

use super::macros::{self, Macros};
use crate::limits::Limits;
use crate::syntax::ast::{Expr, ExprKind, Form, Operator, Prefix, StatementKind};
use crate::syntax::{self, Lexeme, Token, literal};
use crate::value::{Scalar, Value};

pub fn holds(
    directive: &Lexeme,
    condition: &[Lexeme],
    macros: &mut Macros,
    source: &Source,
    limits: &Limits,
) -> Result<bool, Diagnostic> {
    let mut lexemes = macros.expand(replace_defined(condition, macros)?, source)?;
    for name in lexemes.iter_mut().filter(|lexeme| lexeme.is_word()) {
        *name = truth(false, name);
    }
    let last = condition.last().unwrap_or(directive);
    lexemes.extend(syntax::scan(";", 0).map(|end| Lexeme { span: last.span, ..end }));
    let (file, faults) = syntax::parse(&lexemes, Form::Program, source, limits);
    if let ([item], []) = (&file.items[..], &faults[..])
        && let StatementKind::Expression(Some(expr)) = &*item.kind
    {
        return Ok(evaluate(expr)?.0.is_true());
    }
    let message = format!("expected an integer expression after `#{}`", directive.text);
    Err(Diagnostic::error(message).at(directive.span.to(last.span)))
}

fn replace_defined(mut rest: &[Lexeme], macros: &Macros) -> Result<Vec<Lexeme>, Diagnostic> {
    let mut output = Vec::new();
    while let Some(lexeme) = rest.split_off_first() {
        if !lexeme.is("defined") {
            output.push(lexeme.clone());
            continue;
        }
        let (operand, length) = match rest {
            [open, _, close, ..] if open.is("(") && close.is(")") => (&rest[1..], 3),
            _ => (rest, 1),
        };
        output.push(truth(macros.is_defined(&macros::name_after(lexeme, operand)?.text), lexeme));
        rest = &rest[length..];
    }
    Ok(output)
}

fn truth(holds: bool, replaced: &Lexeme) -> Lexeme {
    Lexeme { token: Token::Number, text: if holds { "1" } else { "0" }.into(), ..replaced.clone() }
}

fn evaluate(expr: &Expr) -> Result<(Value, Scalar), Diagnostic> {
    let fault = |message: String| Diagnostic::error(message).at(expr.span);
    let not_allowed = || fault("`#if` takes only integers and their operators".to_owned());
    let boolean = |holds: bool| Ok((holds.into(), Scalar::I64));
    let common = |one, other| if one == Scalar::U64 { one } else { other };
    let apply = |operator: Operator, scalar, left, right| match operator.apply(scalar, left, right)
    {
        Some(value) => Ok((value, scalar)),
        None => Err(fault(operator.fault(scalar, left, right))),
    };
    match &*expr.kind {
        ExprKind::Number(word) => match literal::number(word)? {
            (_, number) if number.scalar().is_floating() => Err(not_allowed()),
            (value, _) if word.text.contains(['u', 'U']) || value.signed() < 0 => {
                Ok((value, Scalar::U64))
            }
            (value, _) => Ok((value, Scalar::I64)),
        },
        ExprKind::Character(word) => Ok((literal::character(word)?.0, Scalar::I64)),
        ExprKind::Unary(prefix, operand) => {
            let (value, scalar) = evaluate(operand)?;
            match prefix {
                Prefix::Plus => Ok((value, scalar)),
                Prefix::Minus => apply(Operator::Subtract, scalar, Value::ZERO, value),
                Prefix::Complement => Ok((Value(!value.0), scalar)),
                Prefix::Not => boolean(!value.is_true()),
                Prefix::Address | Prefix::Dereference => Err(not_allowed()),
            }
        }
        ExprKind::Binary(operator, left, right) => {
            let ((left, one), (right, other)) = (evaluate(left)?, evaluate(right)?);
            apply(
                *operator,
                if operator.is_shift() { one } else { common(one, other) },
                left,
                right,
            )
        }
        ExprKind::Compare(relation, left, right) => {
            let ((left, one), (right, other)) = (evaluate(left)?, evaluate(right)?);
            boolean(relation.holds(common(one, other), left, right))
        }
        ExprKind::Logical(connective, left, right) => match evaluate(left)?.0.is_true() {
            holds if holds == connective.settled_by() => boolean(holds),
            _ => boolean(evaluate(right)?.0.is_true()),
        },
        ExprKind::Conditional(test, then, otherwise) => {
            evaluate(if evaluate(test)?.0.is_true() { then } else { otherwise })
        }
        _ => Err(not_allowed()),
    }
}
