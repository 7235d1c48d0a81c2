//! Names, literals, and the expressions that denote places.

use common::diagnostic::Diagnostic;
use common::source::Span;

use super::scopes::Space;
use super::{Checked, Checker, Reported};
use crate::library;
use crate::memory::Class;
use crate::syntax::ast::{self, ExprKind as Written, Prefix, Word};
use crate::syntax::literal;
use crate::typed::*;
use crate::types::{Kind, Member, Number, Type};
use crate::value::{Operator, Value};

impl Checker<'_> {
    /// The expression as it stands: a place is not read, and an array is still an array.
    pub(super) fn expression(&mut self, expr: &ast::Expr) -> Checked<Expr> {
        let span = expr.span;
        match &*expr.kind {
            Written::Name(name) => self.name_use(name),
            Written::Number(word) => {
                let (value, number) = self.accept(literal::number(word))?;
                Ok(self.node(ExprKind::Constant(value), Type::of(number), span))
            }
            Written::Character(word) => {
                let (value, number) = self.accept(literal::character(word))?;
                Ok(self.node(ExprKind::Constant(value), Type::of(number), span))
            }
            Written::String(words) => {
                let (bytes, element) = self.accept(literal::string(words))?;
                Ok(self.string(bytes, element, span))
            }
            Written::Unary(Prefix::Address, operand) => self.address(operand, span),
            Written::Unary(Prefix::Dereference, operand) => {
                let pointer = self.value(operand)?;
                self.dereference(pointer, "the operand of `*`", span)
            }
            Written::Unary(prefix, operand) => self.unary(*prefix, operand, span),
            Written::Step(operator, fix, place) => self.update(*operator, place, None, *fix, span),
            Written::Compound(operator, place, operand) => {
                self.update(*operator, place, Some(operand), ast::Fix::Prefix, span)
            }
            Written::Binary(operator, left, right) => {
                let (left, right) = (self.value(left), self.value(right));
                self.binary(*operator, left?, right?, span)
            }
            Written::Compare(relation, left, right) => {
                let (left, right) = (self.value(left), self.value(right));
                self.compare(*relation, left?, right?, span)
            }
            Written::Logical(connective, left, right) => {
                let (left, right) = (self.test(left), self.test(right));
                Ok(self.node(ExprKind::Logical(*connective, left?, right?), Type::INT, span))
            }
            Written::Conditional(test, then, otherwise) => {
                self.conditional(test, then, otherwise, span)
            }
            Written::Assign(place, value) => self.assignment(place, value, span),
            Written::Comma(left, right) => {
                let (left, right) = (self.effect(left), self.value(right)?);
                let ty = right.ty;
                Ok(self.node(ExprKind::Comma(left?, right), ty, span))
            }
            Written::Index(array, index) => self.element(array, index, Reach::Element, span),
            Written::Call(callee, arguments) => self.call(callee, arguments, span),
            Written::Member(record, name) => {
                let record = self.expression(record)?;
                self.member(record, name, span)
            }
            Written::Arrow(pointer, name) => self.arrow(pointer, name, span),
            Written::Cast(ty, operand) => self.with_type(ty, |it, ty| it.cast(ty, operand, span)),
            Written::Literal(ty, initializer) => self.compound_literal(ty, initializer, span),
            Written::SizeOfValue(operand) => {
                self.context.unevaluated += 1;
                let operand = self.expression(operand);
                self.context.unevaluated -= 1;
                let operand = operand?;
                if operand.bit_field().is_some() {
                    return Err(self.error("a bit-field has no size in bytes", operand.span));
                }
                self.size_of(operand.ty, span)
            }
            Written::Generic(subject, associations) => self.generic(subject, associations),
            Written::SizeOfType(ty) => self.with_type(ty, |it, ty| it.size_of(ty, span)),
            Written::AlignOf(ty) => self.with_type(ty, |it, ty| {
                it.require_size(ty, "the operand of `_Alignof`", span)?;
                Ok(it.constant(it.types().alignment(ty) as i64, Type::SIZE, span))
            }),
        }
    }

    /// Only the chosen expression is evaluated, but all must be valid.
    fn generic(&mut self, subject: &ast::Expr, associations: &[ast::Association]) -> Checked<Expr> {
        self.context.unevaluated += 1;
        let selector = self.value(subject);
        self.context.unevaluated -= 1;
        let (selector, mut types) = (selector?.ty.unqualified(), Vec::<Option<Type>>::new());
        for ast::Association { ty, value } in associations {
            let ty = ty.as_ref().map(|ty| self.type_name(ty)).transpose()?;
            if types.contains(&ty) {
                let name = ty.map_or("`default`".to_owned(), |ty| self.name(ty));
                return Err(self.error(format!("this `_Generic` has {name} twice"), value.span));
            }
            types.push(ty);
        }
        let chosen = (types
            .iter()
            .position(|ty| ty.is_some_and(|ty| self.types().compatible(ty, selector))))
        .or(types.iter().position(Option::is_none));
        let Some(chosen) = chosen else {
            let message = format!("this `_Generic` has no choice for {}", self.name(selector));
            return Err(self.error(message, subject.span));
        };
        self.context.unevaluated += 1;
        for (_, other) in associations.iter().enumerate().filter(|&(at, _)| at != chosen) {
            let _ = self.expression(&other.value);
        }
        self.context.unevaluated -= 1;
        self.expression(&associations[chosen].value)
    }

    fn name_use(&mut self, name: &Word) -> Checked<Expr> {
        let found = self.look_up(Space::Ordinary, &name.text).map(|binding| binding.meaning);
        match found.or_else(|| self.implicit_function(name)) {
            Some(Meaning::Enumerator(value)) => {
                Ok(self.constant(value.into(), Type::INT, name.span))
            }
            Some(Meaning::Broken) => Err(Reported),
            Some(Meaning::Typedef(_) | Meaning::Tag(_)) => {
                Err(self.error(format!("`{}` is a type, not a value", name.text), name.span))
            }
            // It is in a length of a later parameter, which is not evaluated here.
            Some(Meaning::Parameter(ty)) => {
                Ok(self.node(ExprKind::Operand, ty.unqualified(), name.span))
            }
            Some(local @ Meaning::Local(..)) => Ok(self.variable(local, name.span)),
            Some(meaning) => {
                self.note_use(meaning, name.span);
                Ok(self.variable(meaning, name.span))
            }
            None if ["__func__", "__FUNCTION__"].contains(&&*name.text) => {
                Ok(self.string(self.context.name.as_bytes().to_vec(), Number::Char, name.span))
            }
            // `va_start` expands to this name.
            None if &*name.text == "__va_arguments" => match self.context.arguments {
                Some(arguments) => Ok(self.variable(arguments, name.span)),
                None => Err(self.error("`va_start` needs a function that takes `...`", name.span)),
            },
            None => Err(self.undeclared(name)),
        }
    }

    /// The place of a variable or a function.
    pub(super) fn variable(&self, meaning: Meaning, span: Span) -> Expr {
        let kind = match meaning {
            Meaning::Local(id, _) => ExprKind::Local(id),
            Meaning::Static(id) => ExprKind::Static(id),
            Meaning::Function(id) => ExprKind::Function(id),
            _ => unreachable!("it has a place"),
        };
        self.node(kind, self.type_of(meaning), span)
    }

    fn string(&mut self, mut bytes: Vec<u8>, element: Number, span: Span) -> Expr {
        let width = element.scalar().size();
        let name = format!("\"{}\"", library::to_utf8(&bytes, width).escape_ascii());
        bytes.resize(bytes.len() + width, 0);
        let ty = Kind::Array(Type::of(element), Some((bytes.len() / width) as u64));
        let ty = self.program.types.intern(ty);
        let id = self.add_static(name.into(), ty, span);
        let literal = &mut self.program.statics[id];
        (literal.class, literal.contents) = (Class::Literal, vec![(0, bytes)]);
        self.variable(Meaning::Static(id), span)
    }

    fn compound_literal(
        &mut self,
        ty: &ast::TypeName,
        initializer: &ast::Initializer,
        span: Span,
    ) -> Checked<Expr> {
        let ty = self.type_name(ty)?;
        if self.types().is_variably_modified(ty) {
            return Err(self.error("the length of a compound literal must be a constant", span));
        }
        let (ty, parts) = self.initializer(ty, initializer)?;
        if self.is_at_file_scope() && !self.is_script() {
            let id = self.add_static("<literal>".into(), ty, span);
            return self.preset(id, &parts).map(|()| self.variable(Meaning::Static(id), span));
        }
        let literal = Meaning::Local(self.add_local("<literal>".into(), ty, span), ty);
        let (filling, address) = (
            self.initialize(self.variable(literal, span), parts),
            self.address_of(self.variable(literal, span), span),
        );
        let pointer = address.ty;
        let filled = self.node(ExprKind::Comma(filling, address), pointer, span);
        Ok(self.node(ExprKind::Dereference(filled), ty, span))
    }

    fn address(&mut self, operand: &ast::Expr, span: Span) -> Checked<Expr> {
        let place = match &*operand.kind {
            Written::Index(array, index) => {
                self.element(array, index, Reach::Address, operand.span)?
            }
            _ => self.expression(operand)?,
        };
        if !place.is_lvalue() {
            return Err(self.error("`&` needs a variable, an element or a member", place.span));
        }
        if place.bit_field().is_some() {
            return Err(self.error("a bit-field has no address", place.span));
        }
        if let ExprKind::Member { .. } = *place.kind {
            let pointer = self.program.types.pointer_to(place.ty);
            return Ok(self.confined_address(place, pointer, span));
        }
        Ok(self.address_of(place, span))
    }

    pub(super) fn address_of(&mut self, place: Expr, span: Span) -> Expr {
        match *place.kind {
            ExprKind::Local(id) => self.context.locals[id].in_memory = true,
            ExprKind::Static(id) => self.program.statics[id].in_memory = true,
            _ => {}
        }
        let ty = self.program.types.pointer_to(place.ty);
        self.node(ExprKind::Address(place), ty, span)
    }

    fn dereference(&mut self, pointer: Expr, what: &str, span: Span) -> Checked<Expr> {
        let target = self.types().pointee(pointer.ty);
        let pointer = self.require(target.is_some(), pointer, what, "a pointer")?;
        Ok(self.node(ExprKind::Dereference(pointer), target.unwrap_or(Type::VOID), span))
    }

    fn element(
        &mut self,
        array: &ast::Expr,
        index: &ast::Expr,
        reach: Reach,
        span: Span,
    ) -> Checked<Expr> {
        let (array, index) = (self.expression(array), self.value(index));
        let (array, mut index) = (array?, index?);
        let bounded = self
            .subobject_kind(&array)
            .map(|_| array.ty)
            .filter(|&ty| self.types().array(ty).is_some());
        // An element that is accessed at once needs only a check of its index.
        let mut pointer = match self.decayed(array.ty).filter(|_| reach == Reach::Element) {
            Some(ty) => {
                let span = array.span;
                self.node(ExprKind::Address(array), ty, span)
            }
            None => self.value_of(array)?,
        };
        if pointer.ty.is_integer() && self.types().pointee(index.ty).is_some() {
            (pointer, index) = (index, pointer);
        }
        let is_pointer = self.types().pointee(pointer.ty).is_some();
        let pointer =
            self.require(is_pointer, pointer, "what is indexed", "an array or a pointer")?;
        let mut index = self.require(index.ty.is_integer(), index, "an index", "an integer")?;
        if let Some(array) = bounded {
            index = self.bounded(index, array, reach);
        }
        let address = self.binary(Operator::Add, pointer, index, span)?;
        self.dereference(address, "what is indexed", span)
    }

    /// Checks `index` against the length of `array`, which is part of a larger object.
    fn bounded(&self, index: Expr, array: Type, reach: Reach) -> Expr {
        let (ty, span) = (index.ty, index.span);
        let kind = match (self.types().array(array), self.lengths.get(&array)) {
            (Some((_, Some(length))), _) => ExprKind::Bounded { index, length, reach },
            (_, Some(&length)) => ExprKind::Primitive(
                Primitive::Bound(reach),
                vec![index, self.load(self.variable(length, span))],
            ),
            _ => return index,
        };
        self.node(kind, ty, span)
    }

    fn arrow(&mut self, pointer: &ast::Expr, name: &Word, span: Span) -> Checked<Expr> {
        let pointer = self.value(pointer)?;
        if self.types().record(pointer.ty).is_some() {
            let fault =
                Diagnostic::error(format!("`->` needs a pointer, not {}", self.name(pointer.ty)));
            return Err(self.report(fault.at(pointer.span).help(format!("write `.{}`", name.text))));
        }
        let record = self.dereference(pointer, "the left side of `->`", span)?;
        self.member(record, name, span)
    }

    fn member(&mut self, record: Expr, name: &Word, span: Span) -> Checked<Expr> {
        let (mut ty, mut offset, mut bits) = (record.ty, 0, None);
        for (_, member) in self.path_to_member(record.ty, name)? {
            ty = if ty.is_const { self.program.types.constant(member.ty) } else { member.ty };
            (offset, bits) = (offset + member.offset, member.bits);
        }
        Ok(self.node(ExprKind::Member { record, name: name.text.clone(), offset, bits }, ty, span))
    }

    /// The anonymous members that lead to the member `name`, then that one, each with its number.
    pub(super) fn path_to_member(
        &mut self,
        ty: Type,
        name: &Word,
    ) -> Checked<Vec<(usize, Member)>> {
        let (types, mut path, mut holder) = (self.types(), Vec::new(), ty);
        while let Some(record) = types.record(holder)
            && let Some(&number) = record.by_name.get(&name.text)
        {
            let member = &record.members[number];
            path.push((number, member.clone()));
            if member.name.is_some() {
                return Ok(path);
            }
            holder = member.ty;
        }
        if self.file.skipped_names.contains(&name.text) {
            return Err(Reported);
        }
        let fault = Diagnostic::error(format!("{} has no member `{}`", self.name(ty), name.text))
            .at(name.span);
        let fault =
            match (types.record(ty), types.pointee(ty).and_then(|target| types.record(target))) {
                (Some(record), _) if types.size(ty).is_none() => {
                    fault.note(format!("`{}` is not defined at this point", record.name))
                }
                (Some(record), _) if self.may_suggest() => fault.suggest(
                    &name.text,
                    record.members.iter().filter_map(|member| member.name.as_deref()),
                ),
                (_, Some(_)) => fault.help(format!("it is a pointer: write `->{}`", name.text)),
                _ => fault,
            };
        Err(self.report(fault))
    }

    /// Makes an expression that holds a type name. Its variable lengths are computed first.
    fn with_type(
        &mut self,
        written: &ast::TypeName,
        make: impl FnOnce(&mut Self, Type) -> Checked<Expr>,
    ) -> Checked<Expr> {
        let earlier = self.measurements.len();
        let ty = self.type_name(written);
        let measurements = self.measurements.split_off(earlier);
        let expr = make(self, ty?)?;
        let (ty, span) = (expr.ty, expr.span);
        Ok(measurements
            .into_iter()
            .rfold(expr, |rest, first| self.node(ExprKind::Comma(first, rest), ty, span)))
    }

    fn size_of(&mut self, ty: Type, span: Span) -> Checked<Expr> {
        self.require_size(ty, "the operand of `sizeof`", span)?;
        Ok(self.size_value(ty, span))
    }

    /// The size of the complete type `ty`.
    pub(super) fn size_value(&self, ty: Type, span: Span) -> Expr {
        if let Some(size) = self.types().size(ty) {
            return self.node(ExprKind::Constant(Value(size)), Type::SIZE, span);
        }
        let (count, size) = self.extent(ty, span);
        let size = self.product(count, self.constant(size, Type::LONG, span), span);
        self.convert(size, Type::SIZE)
    }

    /// An array of variable size as a number of parts, a `long`, and the fixed size of each.
    pub(super) fn extent(&self, ty: Type, span: Span) -> (Expr, i64) {
        let (element, length) = self.types().array(ty).expect("only an array has a variable size");
        let count = match length {
            Some(length) => self.constant(length as i64, Type::LONG, span),
            None => self.load(self.variable(self.lengths[&ty], span)),
        };
        if let Some(size) = self.types().size(element) {
            return (count, size as i64);
        }
        let (inner, size) = self.extent(element, span);
        (self.product(count, inner, span), size)
    }

    pub(super) fn product(&self, left: Expr, right: Expr, span: Span) -> Expr {
        self.node(ExprKind::Binary(Operator::Multiply, left, right), Type::LONG, span)
    }
}
