//! The syntax tree as an outline. Types stay as they are written.

use common::source::Source;

use super::outline::Outline;
use super::source::piece;
use crate::library;
use crate::options::Format;
use crate::syntax::ast::*;

pub fn syntax_tree(file: &File, source: &Source, format: Format) -> String {
    let items = file.items.iter().filter(|item| !library::is_in_header(item.span, source));
    Outline::new(if file.form == Form::Script { "script" } else { "program" }, items.map(statement))
        .draw(format)
}

fn statement(whole: &Statement) -> Outline {
    use StatementKind::*;
    let optional = |part: &Option<Expr>| part.as_ref().map_or_else(|| Outline::leaf("empty"), expr);
    match &*whole.kind {
        Declaration(declaration) => {
            let declared = declaration.declared.iter().map(|declared| {
                let label = piece(|it| _ = it.declarator(&declared.declarator));
                Outline::new(label, declared.initializer.iter().map(initializer))
            });
            Outline::new(
                format!("declare {}", piece(|it| _ = it.specifiers(&declaration.specifiers))),
                declared,
            )
        }
        Function { specifiers, declarator, body } => {
            let (result, head) = (
                piece(|it| _ = it.specifiers(specifiers)),
                piece(|it| _ = it.declarator(declarator)),
            );
            Outline::new(format!("function {result} {head}"), [statement(body)])
        }
        StaticAssert(test, _) => Outline::new("_Static_assert", [expr(test)]),
        Expression(part) => optional(part),
        Echo(value) => Outline::new("echo", [expr(value)]),
        Block(items) => Outline::new("block", items.iter().map(statement)),
        If(test, then, otherwise) => Outline::new(
            "if",
            [expr(test), statement(then)].into_iter().chain(otherwise.iter().map(statement)),
        ),
        Switch(value, body) => Outline::new("switch", [expr(value), statement(body)]),
        While(test, body) => Outline::new("while", [expr(test), statement(body)]),
        DoWhile(body, test) => Outline::new("do", [statement(body), expr(test)]),
        For { start, test, step, body } => {
            Outline::new("for", [statement(start), optional(test), optional(step), statement(body)])
        }
        Label(name, inner) => Outline::new(format!("{}:", name.text), [statement(inner)]),
        Case(Some(value), inner) => Outline::new("case", [expr(value), statement(inner)]),
        Case(None, inner) => Outline::new("default", [statement(inner)]),
        Goto(name) => Outline::leaf(format!("goto {}", name.text)),
        Break => Outline::leaf("break"),
        Continue => Outline::leaf("continue"),
        Return(value) => Outline::new("return", value.iter().map(expr)),
        Broken => Outline::leaf("error"),
    }
}

fn initializer(whole: &Initializer) -> Outline {
    let element = |Element { designators, value }: &Element| match &designators[..] {
        [] => initializer(value),
        _ => Outline::new(piece(|it| _ = it.designators(designators)), [initializer(value)]),
    };
    match &*whole.kind {
        InitializerKind::Value(value) => expr(value),
        InitializerKind::List(elements) => Outline::new("{}", elements.iter().map(element)),
        InitializerKind::Broken => Outline::leaf("error"),
    }
}

fn expr(whole: &Expr) -> Outline {
    use ExprKind::*;
    let node =
        |label: &str, operands: &[&Expr]| Outline::new(label, operands.iter().copied().map(expr));
    let written = |ty: &TypeName| piece(|it| _ = it.type_name(ty));
    match &*whole.kind {
        Name(word) | Number(word) | Character(word) => Outline::leaf(&*word.text),
        String(words) => {
            Outline::leaf(words.iter().map(|word| &*word.text).collect::<Vec<_>>().join(" "))
        }
        Unary(prefix, operand) => node(prefix.symbol(), &[operand]),
        Step(operator, Fix::Prefix, place) => {
            node(&format!("prefix {0}{0}", operator.symbol()), &[place])
        }
        Step(operator, Fix::Postfix, place) => {
            node(&format!("postfix {0}{0}", operator.symbol()), &[place])
        }
        Binary(operator, left, right) => node(operator.symbol(), &[left, right]),
        Compare(relation, left, right) => node(relation.symbol(), &[left, right]),
        Logical(connective, left, right) => node(connective.symbol(), &[left, right]),
        Conditional(test, then, otherwise) => node("?:", &[test, then, otherwise]),
        Assign(place, value) => node("=", &[place, value]),
        Compound(operator, place, value) => {
            node(&format!("{}=", operator.symbol()), &[place, value])
        }
        Comma(left, right) => node(",", &[left, right]),
        Index(array, index) => node("[]", &[array, index]),
        Call(callee, arguments) => {
            Outline::new("call", [callee].into_iter().chain(arguments).map(expr))
        }
        Member(record, name) => node(&format!(".{}", name.text), &[record]),
        Arrow(pointer, name) => node(&format!("->{}", name.text), &[pointer]),
        Cast(ty, operand) => node(&format!("cast to {}", written(ty)), &[operand]),
        Literal(ty, contents) => {
            Outline::new(format!("literal {}", written(ty)), [initializer(contents)])
        }
        Generic(subject, associations) => {
            let choice = |Association { ty, value }: &Association| {
                node(&ty.as_ref().map_or_else(|| "default".to_owned(), written), &[value])
            };
            Outline::new(
                "_Generic",
                [expr(subject)].into_iter().chain(associations.iter().map(choice)),
            )
        }
        SizeOfValue(operand) => node("sizeof", &[operand]),
        SizeOfType(ty) => Outline::leaf(format!("sizeof({})", written(ty))),
        AlignOf(ty) => Outline::leaf(format!("_Alignof({})", written(ty))),
    }
}
