//! Structs, unions and enums.

use common::source::Span;
use rustc_hash::FxHashMap;

use super::scopes::{Binding, Space};
use super::{Checked, Checker, Reported};
use crate::syntax::ast::{self, SpecifierKind, Text, Word};
use crate::typed::Meaning;
use crate::types::{Member, Number, Type};

/// The members of a record whose closing brace has not come yet.
#[derive(Default)]
struct Members {
    list: Vec<Member>,
    by_name: FxHashMap<Text, usize>,
    spans: Vec<Span>,
}

impl Checker<'_> {
    pub(super) fn record(
        &mut self,
        keyword: &Word,
        tag: Option<&Word>,
        members: Option<&[ast::Declaration]>,
        span: Span,
    ) -> Checked<Type> {
        let Some(declarations) = members else {
            let tag = tag.expect("a record without members has a tag");
            return match self.look_up(Space::Tags, &tag.text) {
                Some(binding) => self.tagged(&keyword.text, tag, binding),
                None => self.declare_tag(keyword, tag),
            };
        };
        let ty = match tag {
            Some(tag) => self.declare_tag(keyword, tag)?,
            None => self.program.types.declare_record(&keyword.text, None),
        };
        let (mut members, faults) = (Members::default(), self.faults.len());
        for declaration in declarations {
            self.add_members(declaration, &mut members);
        }
        if let Some(tag) = tag.filter(|_| self.types().size(ty).is_some()) {
            let earlier = self.look_up(Space::Tags, &tag.text).map_or(span, |binding| binding.span);
            return Err(self.conflict(
                format!("{} is defined twice", self.name(ty)),
                tag.span,
                earlier,
            ));
        }
        self.check_flexible_member(&members, keyword);
        if members
            .list
            .iter()
            .all(|member| self.types().size(member.ty).is_none() || member.is_padding())
        {
            if self.faults.len() == faults && !self.file.has_syntax_errors {
                self.error(format!("a {} needs a member", keyword.text), span);
            }
            // Keeps the type from having no size, so that its uses make no more messages.
            members.list.push(Member::new(None, Type::INT, None));
        }
        self.program.types.define_record(ty, members.list, members.by_name);
        self.check_extent(ty, span).map(|()| ty)
    }

    /// The record that `tag` names in the current scope, which is new unless it has one.
    pub(super) fn declare_tag(&mut self, keyword: &Word, tag: &Word) -> Checked<Type> {
        if let Some(binding) = self.look_up_here(Space::Tags, &tag.text) {
            return self.tagged(&keyword.text, tag, binding);
        }
        let ty = self.program.types.declare_record(&keyword.text, Some(&tag.text));
        self.bind(tag, Meaning::Tag(ty)).map(|()| ty)
    }

    fn tagged(&mut self, keyword: &str, tag: &Word, binding: Binding) -> Checked<Type> {
        let Meaning::Tag(ty) = binding.meaning else { return Err(Reported) };
        let declared = match self.types().record(ty) {
            Some(record) if record.is_union => "union",
            Some(_) => "struct",
            None => "enum",
        };
        if declared == keyword {
            return Ok(ty);
        }
        let message =
            format!("`{0}` is the tag of `{declared} {0}`, not of a `{keyword}`", tag.text);
        Err(self.conflict(message, tag.span, binding.span))
    }

    fn add_members(&mut self, declaration: &ast::Declaration, members: &mut Members) {
        let Ok(base) = self.without_storage(&declaration.specifiers, "a member") else { return };
        if declaration.declared.is_empty() {
            let is_anonymous =
                |it: &&ast::Specifier| matches!(*it.kind, SpecifierKind::Record(_, None, _));
            match declaration.specifiers.iter().find(is_anonymous) {
                Some(record) => {
                    self.add_member(Member::new(None, base, None), record.span, members)
                }
                None => drop(self.error("a member needs a name", declaration.specifiers[0].span)),
            }
        }
        for declared in &declaration.declared {
            let name = declared.declarator.name();
            let span = name.map_or(declared.declarator.span, |name| name.span);
            let ty = name
                .map_or(Ok(base), |name| self.member_type(base, declared, name))
                .unwrap_or(Type::INT);
            let width =
                declared.width.as_ref().map(|it| self.width(ty, it, name.is_some())).transpose();
            let name = name.map(|name| name.text.clone());
            let member = width.map_or(Member::new(name.clone(), Type::INT, Some(1)), |it| {
                Member::new(name, ty, it)
            });
            self.add_member(member, span, members);
        }
    }

    /// The width of a bit-field of type `ty`.
    fn width(&mut self, ty: Type, written: &ast::Expr, is_named: bool) -> Checked<u8> {
        let most = match ty.number().filter(|_| ty.is_integer()) {
            Some(Number::Bool) => 1,
            Some(number) => 8 * number.scalar().size() as i128,
            None => {
                let message = format!("a bit-field must be an integer, not {}", self.name(ty));
                return Err(self.error(message, written.span));
            }
        };
        let (width, least) =
            (self.integer_constant(written, "the width of a bit-field")?, is_named.into());
        if (least..=most).contains(&width) {
            return Ok(width as u8);
        }
        let message =
            format!("the width of this bit-field must be from {least} to {most}, not {width}");
        Err(self.error(message, written.span))
    }

    fn member_type(&mut self, base: Type, declared: &ast::Declared, name: &Word) -> Checked<Type> {
        let ty = self.declarator(base, &declared.declarator)?;
        if self.types().is_variably_modified(ty) {
            return Err(
                self.error("the length of an array in a member must be a constant", name.span)
            );
        }
        if self.types().array(ty).is_none() {
            self.require_size(ty, &format!("the member `{}`", name.text), name.span)?;
        }
        Ok(ty)
    }

    /// The names in an anonymous member count as the record's own.
    fn add_member(&mut self, member: Member, span: Span, members: &mut Members) {
        let mut names: Vec<Text> = match (&member.name, self.types().record(member.ty)) {
            (None, Some(inner)) => inner.by_name.keys().cloned().collect(),
            _ => member.name.iter().cloned().collect(),
        };
        names.sort_unstable();
        for name in names {
            if let Some(&earlier) = members.by_name.get(&name) {
                self.conflict(
                    format!("two members are called `{name}`"),
                    span,
                    members.spans[earlier],
                );
            } else {
                members.by_name.insert(name, members.list.len());
            }
        }
        members.list.push(member);
        members.spans.push(span);
    }

    fn check_flexible_member(&mut self, members: &Members, keyword: &Word) {
        for (at, member) in members.list.iter().enumerate() {
            let may_be_flexible =
                at > 0 && at + 1 == members.list.len() && &*keyword.text == "struct";
            if self.types().size(member.ty).is_none() && !may_be_flexible {
                let message =
                    "only the last of several members of a struct may be an array without a length";
                self.error(message, members.spans[at]);
            }
        }
    }

    /// As in gcc, an enum is `unsigned int` unless it has a negative constant.
    pub(super) fn enumeration(
        &mut self,
        tag: Option<&Word>,
        enumerators: Option<&[ast::Enumerator]>,
    ) -> Checked<Type> {
        let Some(enumerators) = enumerators else {
            let tag = tag.expect("an enum without constants has a tag");
            return match self.look_up(Space::Tags, &tag.text) {
                Some(binding) => self.tagged("enum", tag, binding),
                None => Err(self.error(format!("`enum {}` is not defined", tag.text), tag.span)),
            };
        };
        let (mut next, mut ty) = (0, Type::of(Number::Unsigned));
        for ast::Enumerator { name, value } in enumerators {
            if let Some(value) = value {
                next = self.integer_constant(value, "the value of an enum constant").unwrap_or(0);
            }
            let value = i32::try_from(next).unwrap_or_else(|_| {
                self.error(
                    format!("the value of `{}`, {next}, does not fit in `int`", name.text),
                    name.span,
                );
                0
            });
            let _ = self.bind(name, Meaning::Enumerator(value));
            ty = if value < 0 { Type::INT } else { ty };
            next = i128::from(value) + 1;
        }
        if let Some(tag) = tag {
            if let Some(earlier) = self.look_up_here(Space::Tags, &tag.text) {
                return Err(self.conflict(
                    format!("the tag `{}` is defined twice", tag.text),
                    tag.span,
                    earlier.span,
                ));
            }
            self.bind(tag, Meaning::Tag(ty))?;
        }
        Ok(ty)
    }
}
