//! The typed tree as an outline. A local is shown with its number, which tells namesakes apart.

use common::source::Source;

use super::outline::Outline;
use crate::library;
use crate::memory::Class;
use crate::options::Format;
use crate::syntax::ast::Fix;
use crate::typed::*;
use crate::value::Value;

pub fn typed_tree(program: &Program, source: &Source, format: Format) -> String {
    let function = |(id, function): (FunctionId, &Function)| {
        let is_shown = id == program.entry || !library::is_in_header(function.span, source);
        let drawer = Drawer { program, body: function.body().filter(|_| is_shown)? };
        let parameter = |&id: &LocalId| {
            Outline::leaf(format!(
                "parameter {} : {}",
                drawer.local(id),
                program.types.name(drawer.body.locals[id].ty)
            ))
        };
        let parts = drawer
            .body
            .parameters
            .iter()
            .map(parameter)
            .chain(drawer.statements(&drawer.body.block));
        Some(Outline::new(
            format!("{} : {}", function.name, program.types.name(function.ty)),
            parts,
        ))
    };
    Outline::new("program", program.functions.entries().filter_map(function)).draw(format)
}

struct Drawer<'a> {
    program: &'a Program,
    body: &'a Body,
}

impl Drawer<'_> {
    /// A mere sequence gets no node.
    fn statements(&self, statement: &Statement) -> Vec<Outline> {
        let labelled = |label: &str, part: Option<&Expr>| {
            part.map(|part| Outline::new(label, [self.expr(part)]))
        };
        let group = |label: &str, part: &Statement| Outline::new(label, self.statements(part));
        vec![match statement {
            Statement::Block(scope, items) => {
                let inner = items.iter().flat_map(|item| self.statements(item));
                if scope.is_none() {
                    return inner.collect();
                }
                Outline::new("block", inner)
            }
            Statement::Simple(_, inner) => return self.statements(inner),
            Statement::Protect(id, true) if self.body.locals[*id].in_memory => {
                Outline::leaf(format!("protect {}", self.local(*id)))
            }
            Statement::Protect(..) => return Vec::new(),
            Statement::Expression(expr) => self.expr(expr),
            Statement::Echo(expr) => Outline::new("echo", [self.expr(expr)]),
            Statement::Allocate { array, length, .. } => {
                Outline::new("allocate", [array, length].map(|it| self.expr(it)))
            }
            Statement::If(test, then, otherwise) => {
                let otherwise = otherwise.as_deref().map(|it| group("else", it));
                Outline::new(
                    "if",
                    [self.expr(test), group("then", then)].into_iter().chain(otherwise),
                )
            }
            Statement::Loop(repeated) => {
                let test = labelled(
                    if repeated.tests_first { "test before" } else { "test after" },
                    repeated.test.as_ref(),
                );
                let parts = [
                    test,
                    Some(group("body", &repeated.body)),
                    labelled("step", repeated.step.as_ref()),
                ];
                Outline::new("loop", parts.into_iter().flatten())
            }
            Statement::Switch(switch) => Outline::new(
                "switch",
                [self.expr(&switch.value)].into_iter().chain(self.statements(&switch.body)),
            ),
            Statement::Label(label, inner) => {
                group(&format!("{}:", self.body.labels[*label].name), inner)
            }
            Statement::Goto(label, _) => {
                Outline::leaf(format!("goto {}", self.body.labels[*label].name))
            }
            Statement::Break => Outline::leaf("break"),
            Statement::Continue => Outline::leaf("continue"),
            Statement::Return(value) => {
                Outline::new("return", value.iter().map(|it| self.expr(it)))
            }
        }]
    }

    fn expr(&self, expr: &Expr) -> Outline {
        let Program { types, statics, functions, .. } = self.program;
        let mut operands: Vec<Outline> =
            expr.kind.operands().into_iter().map(|it| self.expr(it)).collect();
        let label = match &*expr.kind {
            ExprKind::Local(id) => format!("local {}", self.local(*id)),
            ExprKind::Static(id) if statics[*id].class == Class::Literal => {
                statics[*id].name.to_string()
            }
            ExprKind::Static(id) => format!("static {}#{id}", statics[*id].name),
            ExprKind::Function(id) => format!("function {}", functions[*id].name),
            ExprKind::Dereference(_) => "dereference".to_owned(),
            ExprKind::Member { name, offset, .. } => format!("member {name} at {offset}"),
            ExprKind::Constant(value) => Value::show(*value, types.representation(expr.ty)),
            ExprKind::Load(_) => "load".to_owned(),
            ExprKind::Address(_) => "address".to_owned(),
            ExprKind::Convert(_) => "convert".to_owned(),
            ExprKind::Negate(_) => "negate".to_owned(),
            ExprKind::Binary(operator, ..) => operator.symbol().to_owned(),
            ExprKind::Compare(relation, ..) => relation.symbol().to_owned(),
            ExprKind::Logical(connective, ..) => connective.symbol().to_owned(),
            ExprKind::Conditional(..) => "?:".to_owned(),
            ExprKind::Comma(..) => ",".to_owned(),
            ExprKind::Offset { stride, .. } => format!("offset, stride {stride}"),
            ExprKind::Distance { stride, .. } => format!("distance, stride {stride}"),
            ExprKind::Bounded { length, .. } => format!("bound {length}"),
            ExprKind::Assign(..) => "=".to_owned(),
            ExprKind::Copy(..) => "copy".to_owned(),
            ExprKind::Primitive(Primitive::Widen, _) if !self.program.narrows => {
                return operands.remove(0);
            }
            ExprKind::Primitive(primitive, _) => primitive.name().to_owned(),
            ExprKind::Update { fix: Fix::Prefix, .. } => "update".to_owned(),
            ExprKind::Update { fix: Fix::Postfix, .. } => "update, giving the previous".to_owned(),
            ExprKind::Previous => "previous".to_owned(),
            ExprKind::Operand => "operand".to_owned(),
            ExprKind::Initialize(_, parts) => {
                let values = operands.split_off(1).into_iter().zip(parts);
                operands.extend(
                    values
                        .map(|(value, part)| Outline::new(format!("at {}", part.offset), [value])),
                );
                "initialise".to_owned()
            }
            ExprKind::Call(Callee::Direct(id), _) => format!("call {}", functions[*id].name),
            ExprKind::Call(Callee::Pointer(..), _) => "call".to_owned(),
        };
        Outline::new(format!("{label} : {}", types.name(expr.ty)), operands)
    }

    fn local(&self, id: LocalId) -> String {
        format!("{}#{id}", self.body.locals[id].name)
    }
}
