//! Initialisers (C17 6.7.9), flattened to values at offsets.
//!
//! A stack of cursors walks the subobjects in order, so that inner braces may be left out and a
//! designator may move anywhere. For `struct { int a[2], b; }`, both `{1, 2, 3}` and
//! `{.b = 3, .a[0] = 1, 2}` give 1 at 0, 2 at 4 and 3 at 8.

use std::collections::BTreeMap;

use common::source::Span;

use super::conversions::Purpose;
use super::{Checked, Checker, Reported};
use crate::memory::Class;
use crate::syntax::ast::{self, Designator, InitializerKind};
use crate::typed::*;
use crate::types::{Kind, Member, Type};
use crate::value::BitField;

/// Values by their offset and, for a bit-field, their first bit. Whatever they leave out is zero.
pub type Parts = BTreeMap<(u64, u8), Part>;

/// An object or a part of one.
#[derive(Clone, Copy)]
struct Target {
    ty: Type,
    offset: u64,
    bits: Option<BitField>,
}

impl Target {
    fn key(self) -> (u64, u8) {
        (self.offset, self.bits.map_or(0, |field| field.shift))
    }

    fn member(self, member: &Member) -> Self {
        Self { ty: member.ty, offset: self.offset.saturating_add(member.offset), bits: member.bits }
    }

    fn insert(self, value: Expr, parts: &mut Parts) {
        parts.insert(self.key(), Part { offset: self.offset, bits: self.bits, value });
    }
}

/// An aggregate, and the number of its member or element that comes next.
struct Cursor {
    whole: Target,
    next: u64,
}

impl Checker<'_> {
    /// The parts, and `ty` with the length that an array gets from them.
    pub(super) fn initializer(
        &mut self,
        ty: Type,
        initializer: &ast::Initializer,
    ) -> Checked<(Type, Parts)> {
        if self.types().array(ty).is_none() {
            self.require_size(ty, "what is initialised", initializer.span)?;
        }
        let (target, mut parts) = (Target { ty, offset: 0, bits: None }, Parts::new());
        let length = self.fill(target, initializer, &mut parts)?;
        let Some((element, None)) = self.types().array(ty) else { return Ok((ty, parts)) };
        if length == 0 {
            return Err(self.error("an array needs an element", initializer.span));
        }
        let ty = self.program.types.intern(Kind::Array(element, Some(length)));
        self.check_extent(ty, initializer.span).map(|()| (ty, parts))
    }

    /// The expression that stores `parts` in `place`.
    pub(super) fn initialize(&self, place: Expr, mut parts: Parts) -> Expr {
        let (ty, span) = (place.ty.unqualified(), place.span);
        if let Some(whole) = parts.first_entry().filter(|first| first.get().value.ty == ty) {
            return self.node(ExprKind::Assign(place, whole.remove().value), ty, span);
        }
        if self.types().scalar(ty).is_some() {
            return self.node(ExprKind::Assign(place, self.constant(0, ty, span)), ty, span);
        }
        self.node(ExprKind::Initialize(place, parts.into_values().collect()), ty, span)
    }

    /// Makes `parts`, which must be constant, the first contents of a static object.
    pub(super) fn preset(&mut self, id: StaticId, parts: &Parts) -> Checked<()> {
        let mut contents: Vec<(u64, Vec<u8>)> = Vec::new();
        for &Part { offset, bits, value: ref part } in parts.values() {
            let Some(mut bytes) = self.bytes_of(part) else {
                return Err(
                    self.not_constant(part, "the initialiser of a static or global variable")
                );
            };
            if let Some((field, value)) = bits.zip(part.known) {
                bytes =
                    (value.0 << field.shift & field.mask()).to_le_bytes()[..field.size()].to_vec();
            }
            match contents.last_mut() {
                Some((start, run)) if *start + run.len() as u64 == offset => run.extend(bytes),
                _ => contents.push((offset, bytes)),
            }
        }
        self.program.statics[id].contents = contents;
        Ok(())
    }

    /// The bytes of a constant scalar, or of a string that fills an array.
    pub(super) fn bytes_of(&self, part: &Expr) -> Option<Vec<u8>> {
        if let Some(scalar) = self.types().scalar(part.ty) {
            return Some(scalar.encode(part.known?).to_le_bytes()[..scalar.size()].to_vec());
        }
        let ExprKind::Load(place) = &*part.kind else { return None };
        let mut bytes = self.literal(place)?.contents.first()?.1.clone();
        bytes.truncate(self.types().size(part.ty)? as usize);
        Some(bytes)
    }

    pub(super) fn literal(&self, expr: &Expr) -> Option<&Static> {
        let ExprKind::Static(id) = *expr.kind else { return None };
        Some(&self.program.statics[id]).filter(|object| object.class == Class::Literal)
    }

    /// Initialises the whole of `target`. For an array, gives the length that this calls for.
    fn fill(
        &mut self,
        target: Target,
        initializer: &ast::Initializer,
        parts: &mut Parts,
    ) -> Checked<u64> {
        self.clear(target, parts);
        let elements = match &*initializer.kind {
            InitializerKind::Broken => return Err(Reported),
            InitializerKind::List(elements) => elements,
            InitializerKind::Value(value) => {
                let value = self.expression(value)?;
                return self.put(target, value, parts);
            }
        };
        if let [ast::Element { designators, value }] = &elements[..]
            && let ([], InitializerKind::Value(only)) = (&designators[..], &*value.kind)
            && (self.types().scalar(target.ty).is_some()
                || self.types().array(target.ty).is_some_and(|(element, _)| element.is_integer())
                    && matches!(*only.kind, ast::ExprKind::String(_)))
        {
            return self.fill(target, value, parts);
        }
        if self.types().scalar(target.ty).is_some() && !elements.is_empty() {
            let message = format!("{} is initialised by a single value", self.name(target.ty));
            return Err(self.error(message, initializer.span));
        }
        let mut cursors = vec![self.cursor(target, 0)];
        let mut length = 0;
        for element in elements {
            self.move_cursors(&mut cursors, element)?;
            length = length.max(cursors[0].next.saturating_add(1));
            self.fill_element(&mut cursors, &element.value, parts)?;
            self.advance(cursors.last_mut().expect("the outermost stays"));
        }
        Ok(length)
    }

    /// Goes to the subobject that `element` is for.
    fn move_cursors(&mut self, cursors: &mut Vec<Cursor>, element: &ast::Element) -> Checked<()> {
        if element.designators.is_empty() {
            while let [.., outer, inner] = &mut cursors[..]
                && self.current(inner).is_none()
            {
                self.advance(outer);
                cursors.pop();
            }
            return Ok(());
        }
        let mut whole = cursors[0].whole;
        cursors.clear();
        for designator in &element.designators {
            let span = match designator {
                Designator::Index(index) => {
                    let next = self.integer_constant(index, "an index in an initialiser")?;
                    let length =
                        self.types().array(whole.ty).map(|(_, length)| length.unwrap_or(u64::MAX));
                    if !(0..length.unwrap_or(0).into()).contains(&next) {
                        return Err(self.error(
                            format!("{} has no element {next}", self.name(whole.ty)),
                            index.span,
                        ));
                    }
                    cursors.push(Cursor { whole, next: next as u64 });
                    index.span
                }
                Designator::Member(name) => {
                    for (next, member) in self.path_to_member(whole.ty, name)? {
                        cursors.push(Cursor { whole, next: next as u64 });
                        whole = whole.member(&member);
                    }
                    name.span
                }
            };
            whole = self.require_current(cursors, span)?;
        }
        Ok(())
    }

    /// Without braces, a value goes to the first subobject that can take it.
    fn fill_element(
        &mut self,
        cursors: &mut Vec<Cursor>,
        element: &ast::Initializer,
        parts: &mut Parts,
    ) -> Checked<()> {
        let mut target = self.require_current(cursors, element.span)?;
        let InitializerKind::Value(value) = &*element.kind else {
            return self.fill(target, element, parts).map(drop);
        };
        let value = self.expression(value)?;
        loop {
            let takes_it = match self.types().kind(target.ty) {
                Kind::Array(element, _) => self.string_length(*element, &value).is_some(),
                Kind::Record(_) => self.types().alike(target.ty, value.ty),
                _ => true,
            };
            if takes_it {
                self.clear(target, parts);
                return self.put(target, value, parts).map(drop);
            }
            cursors.push(self.cursor(target, 0));
            target = self.require_current(cursors, element.span)?;
        }
    }

    fn put(&mut self, target: Target, value: Expr, parts: &mut Parts) -> Checked<u64> {
        let Some((element, room)) = self.types().array(target.ty) else {
            let value = self.value_of(value)?;
            target.insert(self.assignable(value, target.ty, Purpose::Initialiser)?, parts);
            return Ok(1);
        };
        let Some(size) = self.string_length(element, &value) else {
            let message = format!("{} is initialised by a list in braces", self.name(target.ty));
            return Err(self.error(message, value.span));
        };
        // The final zero is left out if there is no room for it.
        let room = room.unwrap_or(size);
        if size - 1 > room {
            let message = format!(
                "a string of {} characters does not fit in {}",
                size - 1,
                self.name(target.ty)
            );
            return Err(self.error(message, value.span));
        }
        let (ty, span) =
            (self.program.types.intern(Kind::Array(element, Some(size.min(room)))), value.span);
        target.insert(self.node(ExprKind::Load(value), ty, span), parts);
        Ok(size)
    }

    /// A later initialiser of a subobject replaces an earlier one, and as in gcc, a struct around
    /// it.
    fn clear(&self, target: Target, parts: &mut Parts) {
        if let Some((&key, part)) = parts.range(..target.key()).next_back()
            && self.types().record(part.value.ty).is_some()
            && self
                .types()
                .size(part.value.ty)
                .is_some_and(|size| target.offset - part.offset < size)
        {
            parts.remove(&key);
        }
        let end = match target.bits {
            Some(field) => (target.offset, field.shift + 1),
            None => (target.offset.saturating_add(self.types().size(target.ty).unwrap_or(0)), 0),
        };
        while let Some((&key, _)) = parts.range(target.key()..end).next() {
            parts.remove(&key);
        }
    }

    /// The length of `value`, if it is a string literal that can fill an array of `element`.
    fn string_length(&self, element: Type, value: &Expr) -> Option<u64> {
        let (own, length) = self.types().array(self.literal(value)?.ty)?;
        length.filter(|_| {
            own == element.unqualified() || own.is_character() && element.is_character()
        })
    }

    /// A cursor at the first member or element of `whole`, from number `next` on, that takes a value.
    fn cursor(&self, whole: Target, next: u64) -> Cursor {
        let members = self.types().record(whole.ty).and_then(|it| it.members.get(next as usize..));
        let padding = members.unwrap_or_default().iter().take_while(|it| it.is_padding()).count();
        Cursor { whole, next: next + padding as u64 }
    }

    fn current(&self, Cursor { whole, next }: &Cursor) -> Option<Target> {
        let target = match self.types().array(whole.ty) {
            Some((_, Some(length))) if *next >= length => return None,
            Some((ty, _)) => {
                let offset = self.types().size(ty)?.saturating_mul(*next);
                Target { ty, offset: whole.offset.saturating_add(offset), bits: None }
            }
            None => whole.member(self.types().record(whole.ty)?.members.get(*next as usize)?),
        };
        self.types().size(target.ty).map(|_| target)
    }

    fn require_current(&mut self, cursors: &[Cursor], span: Span) -> Checked<Target> {
        let cursor = cursors.last().expect("there is a cursor");
        (self.current(cursor)).ok_or_else(|| {
            self.error(format!("too many initialisers for {}", self.name(cursor.whole.ty)), span)
        })
    }

    /// A union is full after one member.
    fn advance(&self, cursor: &mut Cursor) {
        let is_union = self.types().record(cursor.whole.ty).is_some_and(|record| record.is_union);
        *cursor = self
            .cursor(cursor.whole, if is_union { u64::MAX } else { cursor.next.saturating_add(1) });
    }
}
