//! Prints the syntax tree back as C, with every operation in parentheses.

use std::fmt::Write;

use common::source::Source;

use super::outline::DEEPEST_INDENTED;
use crate::library;
use crate::syntax::ast::*;

/// What a standard header declares is printed as its `#include`, so the text can be run again.
pub fn source(file: &File, source: &Source) -> String {
    let (mut printer, mut last_header) = (Printer::default(), "");
    for item in &file.items {
        let name = source.file_and_line(item.span.start).0;
        if !library::is_in_header(item.span, source) {
            printer.line(item);
        } else if std::mem::replace(&mut last_header, name) != name {
            let _ = write!(printer.text, "\n#include {name}");
        }
    }
    printer.text.strip_prefix('\n').map_or_else(String::new, |text| format!("{text}\n"))
}

/// The text of one piece of syntax, on one line.
pub fn piece(print: impl FnOnce(&mut Printer)) -> String {
    let mut printer = Printer::default();
    print(&mut printer);
    printer.text.lines().map(str::trim_start).collect::<Vec<_>>().join(" ")
}

#[derive(Default)]
pub struct Printer {
    text: String,
    depth: usize,
}

impl Printer {
    fn put(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn new_line(&mut self) -> &mut Self {
        self.put("\n");
        self.text.extend(std::iter::repeat_n("    ", self.depth.min(DEEPEST_INDENTED)));
        self
    }

    fn list<T>(
        &mut self,
        items: &[T],
        separator: &str,
        mut print: impl FnMut(&mut Self, &T),
    ) -> &mut Self {
        for (at, item) in items.iter().enumerate() {
            print(self.put(if at > 0 { separator } else { "" }), item);
        }
        self
    }

    fn words(&mut self, words: &[Word]) -> &mut Self {
        self.list(words, " ", |it, word| _ = it.put(&word.text))
    }

    fn braced<T>(&mut self, items: &[T], mut print: impl FnMut(&mut Self, &T)) -> &mut Self {
        self.put("{").depth += 1;
        items.iter().for_each(|item| print(self.new_line(), item));
        self.depth -= 1;
        self.new_line().put("}")
    }

    fn line(&mut self, statement: &Statement) -> &mut Self {
        self.new_line().statement(statement)
    }

    /// The statement that an `if` or a loop governs.
    fn governed(&mut self, body: &Statement) -> &mut Self {
        if matches!(*body.kind, StatementKind::Block(_)) {
            return self.put(" ").statement(body);
        }
        self.depth += 1;
        self.line(body).depth -= 1;
        self
    }

    fn after(&mut self, body: &Statement) -> &mut Self {
        if matches!(*body.kind, StatementKind::Block(_)) { self.put(" ") } else { self.new_line() }
    }

    fn statement(&mut self, statement: &Statement) -> &mut Self {
        use StatementKind::*;
        match &*statement.kind {
            Declaration(declaration) => self.declaration(declaration),
            Function { specifiers, declarator, body } => {
                self.specifiers(specifiers).put(" ").declarator(declarator).governed(body)
            }
            StaticAssert(test, message) => {
                self.put("_Static_assert(").expr(test).put(", ").words(message).put(");")
            }
            Expression(expr) => self.optional(expr.as_ref()).put(";"),
            Echo(expr) => self.put("echo ").expr(expr).put(";"),
            Block(items) => self.braced(items, |it, item| _ = it.statement(item)),
            If(test, then, otherwise) => {
                self.put("if (").bare(test).put(")").governed(then);
                match otherwise {
                    Some(next) if matches!(*next.kind, If(..)) => {
                        self.after(then).put("else ").statement(next)
                    }
                    Some(otherwise) => self.after(then).put("else").governed(otherwise),
                    None => self,
                }
            }
            Switch(value, body) => self.put("switch (").bare(value).put(")").governed(body),
            While(test, body) => self.put("while (").bare(test).put(")").governed(body),
            DoWhile(body, test) => {
                self.put("do").governed(body).after(body).put("while (").bare(test).put(");")
            }
            For { start, test, step, body } => {
                self.put("for (").statement(start).put(" ").optional(test.as_ref()).put("; ");
                self.optional(step.as_ref()).put(")").governed(body)
            }
            Label(name, inner) => self.put(&name.text).put(":").line(inner),
            Case(Some(value), inner) => self.put("case ").expr(value).put(":").line(inner),
            Case(None, inner) => self.put("default:").line(inner),
            Goto(name) => self.put("goto ").put(&name.text).put(";"),
            Break => self.put("break;"),
            Continue => self.put("continue;"),
            Return(Some(value)) => self.put("return ").expr(value).put(";"),
            Return(None) => self.put("return;"),
            Broken => self.put(";"),
        }
    }

    fn declaration(&mut self, declaration: &Declaration) -> &mut Self {
        self.specifiers(&declaration.specifiers).list(
            &declaration.declared,
            ",",
            |it, declared| {
                it.put(" ").declarator(&declared.declarator);
                if let Some(width) = &declared.width {
                    it.put(":").expr(width);
                }
                if let Some(initializer) = &declared.initializer {
                    it.put("=").initializer(initializer);
                }
            },
        );
        self.put(";")
    }

    pub fn specifiers(&mut self, specifiers: &[Specifier]) -> &mut Self {
        self.list(specifiers, " ", |it, specifier| _ = it.specifier(specifier))
    }

    fn specifier(&mut self, specifier: &Specifier) -> &mut Self {
        use SpecifierKind::*;
        let tag = |tag: &Option<Word>| {
            tag.as_ref().map(|tag| format!(" {}", tag.text)).unwrap_or_default()
        };
        match &*specifier.kind {
            Storage(word) | Qualifier(word) | Basic(word) | Named(word) => self.put(&word.text),
            Record(keyword, name, None) => self.put(&keyword.text).put(&tag(name)),
            Record(keyword, name, Some(members)) => self
                .put(&keyword.text)
                .put(&tag(name))
                .put(" ")
                .braced(members, |it, member| _ = it.declaration(member)),
            Enum(name, None) => self.put("enum").put(&tag(name)),
            Enum(name, Some(enumerators)) => {
                self.put("enum").put(&tag(name)).put(" {").list(
                    enumerators,
                    ", ",
                    |it, enumerator| {
                        it.put(&enumerator.name.text);
                        if let Some(value) = &enumerator.value {
                            it.put("=").expr(value);
                        }
                    },
                );
                self.put("}")
            }
        }
    }

    pub fn declarator(&mut self, declarator: &Declarator) -> &mut Self {
        let (inner, suffix) = match &*declarator.kind {
            DeclaratorKind::Name(name) => return self.put(&name.text),
            DeclaratorKind::Unnamed => return self,
            DeclaratorKind::Pointer(qualifiers, inner) => {
                return self
                    .put("*")
                    .words(qualifiers)
                    .put(if qualifiers.is_empty() { "" } else { " " })
                    .declarator(inner);
            }
            DeclaratorKind::Suffixed(inner, suffix) => (inner, suffix),
        };
        match *inner.kind {
            DeclaratorKind::Pointer(..) => self.put("(").declarator(inner).put(")"),
            _ => self.declarator(inner),
        };
        match suffix {
            Suffix::Array(length) => self.put("[").optional_index(length.as_ref()).put("]"),
            Suffix::Function(parameters, arity) => {
                self.put("(").list(parameters, ", ", |it, parameter| _ = it.type_name(parameter));
                self.put(if *arity == Arity::Variadic { ", ...)" } else { ")" })
            }
        }
    }

    pub fn type_name(&mut self, ty: &TypeName) -> &mut Self {
        let gap = if matches!(*ty.declarator.kind, DeclaratorKind::Unnamed) { "" } else { " " };
        self.specifiers(&ty.specifiers).put(gap).declarator(&ty.declarator)
    }

    fn initializer(&mut self, initializer: &Initializer) -> &mut Self {
        match &*initializer.kind {
            InitializerKind::Value(value) => self.expr(value),
            InitializerKind::Broken => self.put("{}"),
            InitializerKind::List(elements) => {
                self.put("{").list(elements, ", ", |it, Element { designators, value }| {
                    it.designators(designators)
                        .put(if designators.is_empty() { "" } else { "=" })
                        .initializer(value);
                });
                self.put("}")
            }
        }
    }

    pub fn designators(&mut self, designators: &[Designator]) -> &mut Self {
        self.list(designators, "", |it, designator| match designator {
            Designator::Index(index) => _ = it.put("[").expr(index).put("]"),
            Designator::Member(name) => _ = it.put(".").put(&name.text),
        })
    }

    fn optional(&mut self, expr: Option<&Expr>) -> &mut Self {
        if let Some(expr) = expr { self.bare(expr) } else { self }
    }

    fn optional_index(&mut self, expr: Option<&Expr>) -> &mut Self {
        if let Some(expr) = expr { self.expr(expr) } else { self }
    }

    fn expr(&mut self, expr: &Expr) -> &mut Self {
        use ExprKind::*;
        match *expr.kind {
            Name(_) | Number(_) | Character(_) | String(_) => self.bare(expr),
            Index(..) | Call(..) | Member(..) | Arrow(..) => self.bare(expr),
            _ => self.put("(").bare(expr).put(")"),
        }
    }

    /// An expression without parentheses around the whole.
    fn bare(&mut self, expr: &Expr) -> &mut Self {
        use ExprKind::*;
        match &*expr.kind {
            Name(word) | Number(word) | Character(word) => self.put(&word.text),
            String(words) => self.words(words),
            Unary(prefix, operand) => self.put(prefix.symbol()).expr(operand),
            Step(operator, Fix::Prefix, place) => {
                self.put(&operator.symbol().repeat(2)).expr(place)
            }
            Step(operator, Fix::Postfix, place) => {
                self.expr(place).put(&operator.symbol().repeat(2))
            }
            Binary(operator, left, right) => {
                // `0xe+1` would be one token.
                let joins = matches!(&*left.kind, Number(word) if word.text.ends_with(['e', 'E']));
                self.expr(left).put(if joins { " " } else { "" }).put(operator.symbol()).expr(right)
            }
            Compare(relation, left, right) => self.expr(left).put(relation.symbol()).expr(right),
            Logical(connective, left, right) => {
                self.expr(left).put(connective.symbol()).expr(right)
            }
            Conditional(test, then, otherwise) => {
                self.expr(test).put("?").expr(then).put(":").expr(otherwise)
            }
            Assign(place, value) => self.expr(place).put("=").expr(value),
            Compound(operator, place, value) => {
                self.expr(place).put(operator.symbol()).put("=").expr(value)
            }
            Comma(left, right) => self.expr(left).put(",").expr(right),
            Index(array, index) => self.expr(array).put("[").expr(index).put("]"),
            Call(callee, arguments) => self
                .expr(callee)
                .put("(")
                .list(arguments, ", ", |it, argument| _ = it.expr(argument))
                .put(")"),
            Member(record, name) => self.expr(record).put(".").put(&name.text),
            Arrow(pointer, name) => self.expr(pointer).put("->").put(&name.text),
            Cast(ty, operand) => self.put("(").type_name(ty).put(")").expr(operand),
            Literal(ty, initializer) => {
                self.put("(").type_name(ty).put(")").initializer(initializer)
            }
            Generic(subject, associations) => {
                self.put("_Generic(").expr(subject);
                for Association { ty, value } in associations {
                    match ty {
                        Some(ty) => self.put(", ").type_name(ty),
                        None => self.put(", default"),
                    };
                    self.put(": ").expr(value);
                }
                self.put(")")
            }
            SizeOfValue(operand) => self.put("sizeof ").expr(operand),
            SizeOfType(ty) => self.put("sizeof(").type_name(ty).put(")"),
            AlignOf(ty) => self.put("_Alignof(").type_name(ty).put(")"),
        }
    }
}
