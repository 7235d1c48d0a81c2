//! Calls, and the shapes by which a call that no prototype governs is matched with its function.

use common::diagnostic::Diagnostic;
use common::source::Span;
use rustc_hash::FxHashMap;

use super::conversions::Purpose;
use super::{Checked, Checker};
use crate::syntax::ast::{self, Arity};
use crate::typed::*;
use crate::types::{Number, Signature, Type};
use crate::value::Scalar;
use crate::words;

#[derive(Default)]
pub struct Shapes {
    ids: FxHashMap<Shape, ShapeId>,
    /// The calls of functions that were declared with `()`, to be checked at the end.
    unchecked: Vec<(FunctionId, Signature, Span)>,
}

/// A signature in which one type stands for all that are represented alike.
#[derive(PartialEq, Eq, Hash)]
struct Shape {
    result: Representation,
    parameters: Vec<Representation>,
    arity: Arity,
}

#[derive(PartialEq, Eq, Hash)]
enum Representation {
    Plain(Type),
    /// Its name and its size, which are the same in every file.
    Record(String, Option<u64>),
}

impl Checker<'_> {
    pub(super) fn call(
        &mut self,
        callee: &ast::Expr,
        arguments: &[ast::Expr],
        span: Span,
    ) -> Checked<Expr> {
        let name =
            if let ast::ExprKind::Name(name) = &*callee.kind { &name.text } else { "the function" };
        let callee = self.value(callee);
        let arguments: Vec<_> = arguments.iter().map(|argument| self.value(argument)).collect();
        let callee = callee?;
        let signature =
            self.types().pointee(callee.ty).and_then(|target| self.types().signature(target));
        let Some(signature) = signature.cloned() else {
            return Err(
                self.error(format!("{} cannot be called", self.name(callee.ty)), callee.span)
            );
        };
        let direct = match &*callee.kind {
            ExprKind::Address(place) => match *place.kind {
                ExprKind::Function(id) => Some(id),
                _ => None,
            },
            _ => None,
        };
        let (wanted, given) = (signature.parameters.len(), arguments.len());
        if given < wanted || given > wanted && signature.arity == Arity::Fixed {
            let least = if signature.arity == Arity::Variadic { "takes at least" } else { "takes" };
            let message = words::wrong_count(name, wanted, given).replacen(
                "` takes",
                &format!("` {least}"),
                1,
            );
            let ty = self.types().pointee(callee.ty).unwrap_or(callee.ty);
            return Err(self.report(
                Diagnostic::error(message).at(span).note(format!("its type is {}", self.name(ty))),
            ));
        }
        let converted: Vec<_> = (arguments.into_iter().enumerate())
            .map(|(at, it)| {
                self.argument(it?, signature.parameters.get(at), Purpose::Argument(at + 1, name))
            })
            .collect();
        let mut arguments: Vec<Expr> = converted.into_iter().collect::<Checked<_>>()?;

        if let Some(id) = direct {
            self.warn_of_format(id, &arguments, span);
        }

        let mut called = Signature::clone(&signature);
        if signature.arity == Arity::Unspecified {
            called.parameters = arguments.iter().map(|argument| argument.ty).collect();
            called.arity = Arity::Fixed;
            self.shapes.unchecked.extend(direct.map(|id| (id, called.clone(), span)));
        }
        let callee =
            direct.map_or_else(|| Callee::Pointer(callee, self.shape(&called)), Callee::Direct);
        let result = signature.result;
        if self.types().record(result).is_some() {
            self.require_size(result, "the result of this call", span)?;
            let room = self.add_room("<returned>", result, span);
            arguments.insert(0, self.address_of(self.variable(room, span), span));
        }
        Ok(self.node(ExprKind::Call(callee, arguments), result, span))
    }

    /// A hidden local for a struct that is passed or returned. No pointer to it can outlive its
    /// expression, so one object serves every turn of a loop.
    fn add_room(&mut self, name: &str, ty: Type, span: Span) -> Meaning {
        let id = self.add_parameter(name.into(), ty, span);
        let scope = self.context.jumps.around_loops.unwrap_or(self.scope);
        self.program.scopes[scope].locals.push(id);
        Meaning::Local(id, ty)
    }

    /// An argument without a parameter gets the default promotions.
    fn argument(
        &mut self,
        value: Expr,
        parameter: Option<&Type>,
        purpose: Purpose,
    ) -> Checked<Expr> {
        match parameter {
            Some(&ty) => self.assignable(value, ty, purpose),
            None if value.ty.number() == Some(Number::Float) => {
                Ok(self.convert(value, Type::DOUBLE))
            }
            // `va_arg` reads it later, when the original may have changed.
            None if self.types().record(value.ty).is_some() => {
                let (ty, span) = (value.ty, value.span);
                let copy = self.add_room("<argument>", ty, span);
                Ok(self.node(ExprKind::Assign(self.variable(copy, span), value), ty, span))
            }
            None => self
                .require_size(value.ty, "this argument", value.span)
                .map(|()| self.promoted(value)),
        }
    }

    /// Whether a function of the type `actual` may be called as one of the type `declared`.
    pub(super) fn can_stand_for(&self, declared: Type, actual: Type) -> bool {
        let outline = |ty| self.outline(self.types().signature(ty).expect("it is a function"));
        let (declared, actual) = (outline(declared), outline(actual));
        declared == actual
            || declared.arity == Arity::Unspecified && declared.result == actual.result
    }

    /// When all types are final, gives the functions their shapes and checks the calls that waited.
    pub(super) fn settle_shapes(&mut self) {
        for id in self.program.functions.ids() {
            let signature = self.types().signature(self.program.functions[id].ty).cloned();
            self.program.functions[id].shape = self.shape(&signature.expect("it is a function"));
        }
        for (id, called, span) in std::mem::take(&mut self.shapes.unchecked) {
            let function = &self.program.functions[id];
            let actual =
                self.outline(self.types().signature(function.ty).expect("it is a function"));
            let given = self.outline(&called).parameters;
            let fits = match actual.arity {
                Arity::Fixed => given == actual.parameters,
                Arity::Variadic | Arity::Unspecified => given.starts_with(&actual.parameters),
            };
            if !fits {
                let message = format!(
                    "the arguments do not fit `{}`, which is {}",
                    function.name,
                    self.name(function.ty)
                );
                let help = "declare it with its parameters before this call";
                self.report(Diagnostic::error(message).at(span).help(help));
            }
        }
    }

    fn shape(&mut self, signature: &Signature) -> ShapeId {
        let (outline, next) = (self.outline(signature), ShapeId::new(self.shapes.ids.len()));
        *self.shapes.ids.entry(outline).or_insert(next)
    }

    fn outline(&self, signature: &Signature) -> Shape {
        let plain = |&ty: &Type| match (self.types().scalar(ty), self.types().record(ty)) {
            (Some(Scalar::I64 | Scalar::U64), _) => Representation::Plain(Type::LONG),
            (Some(Scalar::I8), _) => Representation::Plain(Type::CHAR),
            (_, Some(record)) => Representation::Record(record.name.clone(), self.types().size(ty)),
            _ => Representation::Plain(ty),
        };
        let parameters = signature.parameters.iter().map(plain).collect();
        Shape { result: plain(&signature.result), parameters, arity: signature.arity }
    }
}
