//! Reads objects by their types, and names the part of one that an offset lies in.

use std::fmt::{self, Display};
use std::ops::Range;

use super::state::{Variable, View};
use crate::library;
use crate::memory::{Class, Summary, pointer};
use crate::types::{Number, Type, Types};
use crate::value::{Scalar, Value};

/// The most elements that are shown of one array, characters of one string, and parts of one value.
const MOST_ELEMENTS: u64 = 32;
const MOST_CHARACTERS: u64 = 80;
const MOST_PARTS: usize = 256;

pub enum Shown {
    Unset,
    Truth(bool),
    Number(Value, Type, Scalar),
    /// An array of `char` that holds a string.
    Text(Vec<u8>),
    /// What it points to in words, and the pointer if its object is alive.
    Pointer(String, Option<Value>),
    Array(Vec<Component>),
    Record(Vec<Component>),
    /// What a limit has left out.
    More,
}

/// A member, or an element with its index as its name.
pub struct Component {
    pub name: String,
    pub address: Value,
    pub value: Shown,
}

/// Something of a type, or a row of `count` of them.
#[derive(Clone, Copy)]
struct Extent {
    ty: Type,
    count: Option<u64>,
}

impl Extent {
    /// An array whose length is not in its type fills the `room` that it has, as one row.
    fn new(mut ty: Type, room: u64, types: &Types) -> Self {
        if let Some((element, count @ Some(_))) =
            types.array(ty).filter(|_| types.size(ty).is_some())
        {
            return Self { ty: element, count };
        }
        let is_array = types.array(ty).is_some();
        while let Some((element, _)) = types.array(ty).filter(|_| types.size(ty).is_none()) {
            ty = element;
        }
        Self { ty, count: is_array.then(|| room / size(ty, types)) }
    }
}

fn size(ty: Type, types: &Types) -> u64 {
    types.size(ty).unwrap_or(1).max(1)
}

pub struct Object {
    pub name: String,
    pub summary: Summary,
    extent: Extent,
}

impl Object {
    /// For a block, `ty` is the type of an element; without one, it is shown as bytes.
    pub fn new(name: String, ty: Option<Type>, summary: Summary, types: &Types) -> Self {
        let ty = ty.unwrap_or(Type::of(Number::UnsignedChar));
        let is_flexible = types
            .record(ty)
            .and_then(|it| it.members.last())
            .is_some_and(|last| types.size(last.ty).is_none());
        let extent = match types.size(ty) {
            Some(size)
                if summary.class == Class::Heap && summary.size >= 2 * size && !is_flexible =>
            {
                Extent { ty, count: Some(summary.size / size) }
            }
            _ => Extent::new(ty, summary.size, types),
        };
        Self { name, summary, extent }
    }
}

impl View<'_> {
    pub fn whole(&self, object: &Object) -> Variable {
        self.variable(object.name.clone(), object.extent, object.summary.address)
    }

    /// The smallest part of `object` that holds all of `range`, and its offsets.
    pub fn part(&self, object: &Object, range: &Range<u64>) -> (Variable, Range<u64>) {
        let (name, extent, start) = self.descend(object, range, None);
        let length = extent.count.unwrap_or(1) * size(extent.ty, &self.program.types);
        (
            self.variable(name, extent, pointer::plus(object.summary.address, start)),
            start..start + length,
        )
    }

    /// The value of an expression, which for a struct is its address.
    pub fn value(&self, value: Value, ty: Type) -> Shown {
        match self.program.types.scalar(ty) {
            Some(_) => self.scalar(value, ty),
            None => self.read(Extent { ty, count: None }, value, &mut { MOST_PARTS }),
        }
    }

    pub fn scalar(&self, value: Value, ty: Type) -> Shown {
        match self.program.types.pointee(ty) {
            Some(target) => self.pointer(self.memory.subobjects.widen(value), target),
            None => Shown::Number(value, ty, self.program.types.representation(ty)),
        }
    }

    fn variable(&self, name: String, extent: Extent, address: Value) -> Variable {
        let mut ty = self.program.types.name(extent.ty);
        if let Some(count) = extent.count {
            ty.insert_str(ty.find(['[', ')']).unwrap_or(ty.len()), &format!("[{count}]"));
        }
        Variable {
            name,
            ty,
            address: Some(address),
            value: self.read(extent, address, &mut { MOST_PARTS }),
        }
    }

    /// Goes into the parts of `object` while one holds all of `range`, and stops early at one of
    /// type `goal`. Gives its name and its offset.
    fn descend(
        &self,
        object: &Object,
        range: &Range<u64>,
        goal: Option<Type>,
    ) -> (String, Extent, u64) {
        let types = &self.program.types;
        let (mut name, mut extent, mut start) = (object.name.clone(), object.extent, 0);
        loop {
            let holds = |offset: u64, size: u64| {
                start + offset <= range.start && range.end - start - offset <= size
            };
            let (suffix, ty, offset) = match (extent.count, types.record(extent.ty)) {
                (Some(count), _) => {
                    let stride = size(extent.ty, types);
                    let index = (range.start - start) / stride;
                    if !holds(index * stride, stride) || index >= count && goal.is_none() {
                        return (name, extent, start);
                    }
                    (format!("[{index}]"), extent.ty, index * stride)
                }
                (None, Some(record))
                    if !record.is_union
                        && goal.is_none_or(|goal| {
                            !goal.is_void() && !types.alike(goal, extent.ty)
                        }) =>
                {
                    let mut members = record.members.iter().filter(|member| member.bits.is_none());
                    let Some(member) =
                        members.find(|it| holds(it.offset, types.size(it.ty).unwrap_or(u64::MAX)))
                    else {
                        return (name, extent, start);
                    };
                    (
                        member.name.as_ref().map(|name| format!(".{name}")).unwrap_or_default(),
                        member.ty,
                        member.offset,
                    )
                }
                _ => return (name, extent, start),
            };
            (name, start) = (name + &suffix, start + offset);
            extent = Extent::new(ty, object.summary.size.saturating_sub(start), types);
            if goal.is_some_and(|goal| types.alike(goal, ty)) {
                return (name, extent, start);
            }
        }
    }

    fn pointer(&self, pointer: Value, target: Type) -> Shown {
        let Some(object) = self.object(pointer) else {
            return Shown::Pointer(self.stray_pointer(pointer, target), None);
        };
        let offset = pointer.signed().wrapping_sub(object.summary.address.signed());
        let (name, start) = match u64::try_from(offset) {
            Ok(_) if object.summary.class == Class::Literal => (object.name, 0),
            Ok(0) if target.is_void() => (format!("&{}", object.name), 0),
            Ok(offset) => {
                let (name, _, start) = self.descend(&object, &(offset..offset + 1), Some(target));
                (format!("&{name}"), start as i64)
            }
            Err(_) => (format!("&{}", object.name), 0),
        };
        Shown::Pointer(
            if offset == start { name } else { format!("{name}{:+}", offset - start) },
            Some(pointer),
        )
    }

    /// Words for a pointer into nothing that has a name.
    fn stray_pointer(&self, pointer: Value, target: Type) -> String {
        if let Some(function) =
            self.program.functions.as_slice().get(pointer::function_number(pointer))
        {
            return function.name.to_string();
        }

        let word = match (self.memory.class(pointer), self.memory.summary(pointer).is_some()) {
            _ if !pointer.is_true() => "NULL",
            (None, _) if target.is_void() && pointer.0 <= 3 => {
                ["stdin", "stdout", "stderr"][pointer.0 as usize - 1]
            }
            (None, _) => return format!("{:#x}", pointer.0),
            (Some(Class::Stream), true) => "<stream>",
            (Some(Class::Stream), false) => "<closed>",
            (Some(Class::Heap), false) => "<freed>",
            (Some(_), false) => "<dangling>",
            (Some(_), true) => match self.memory.string_prefix(pointer, MOST_CHARACTERS) {
                Ok(text) if target.is_character() => return Shown::Text(text.to_vec()).to_string(),
                _ => "<unnamed>",
            },
        };
        word.to_owned()
    }

    fn read(&self, extent: Extent, address: Value, budget: &mut usize) -> Shown {
        let types = &self.program.types;
        let Some(left) = budget.checked_sub(1) else { return Shown::More };
        *budget = left;
        let (mut components, room) = (Vec::new(), self.memory.look_ahead(address).len() as u64);
        if let Some(count) = extent.count {
            let string = self.memory.string_prefix(address, count.min(MOST_CHARACTERS + 1)).ok();
            if let Some(text) = string
                .filter(|it| extent.ty.unqualified() == Type::CHAR && (it.len() as u64) < count)
            {
                return Shown::Text(text.to_vec());
            }
            for index in 0..count.min(MOST_ELEMENTS + 1) {
                let address = pointer::plus(address, index * size(extent.ty, types));
                let is_last = index == MOST_ELEMENTS || *budget == 0;
                let value = if is_last {
                    Shown::More
                } else {
                    self.read(Extent::new(extent.ty, 0, types), address, budget)
                };
                components.push(Component { name: index.to_string(), address, value });
                if is_last {
                    break;
                }
            }
            return Shown::Array(components);
        }
        let Some(record) = types.record(extent.ty) else {
            let value = self.memory.load(types.representation(extent.ty), address);
            return value.map_or(Shown::Unset, |value| self.scalar(value, extent.ty));
        };
        for member in record.members.iter().filter(|member| !member.is_padding()).take(*budget + 1)
        {
            let address = pointer::plus(address, member.offset);
            let value = match member.bits {
                Some(field) => self
                    .memory
                    .load_field(field, address)
                    .map_or(Shown::Unset, |it| self.scalar(it, member.ty)),
                None => self.read(
                    Extent::new(member.ty, room.saturating_sub(member.offset), types),
                    address,
                    budget,
                ),
            };
            match (&member.name, value) {
                (None, Shown::Record(inner)) => components.extend(inner),
                (name, value) => components.push(Component {
                    name: name.as_deref().unwrap_or("").to_owned(),
                    address,
                    value,
                }),
            }
        }
        Shown::Record(components)
    }
}

/// As an initialiser writes it, with `?` for what has no value.
impl Display for Shown {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let list = |parts: &[Component], show: fn(&Component) -> String| {
            parts.iter().map(show).collect::<Vec<_>>().join(", ")
        };
        match self {
            Self::Unset => formatter.write_str("?"),
            Self::More => formatter.write_str("…"),
            Self::Truth(holds) => holds.fmt(formatter),
            Self::Number(value, ty, _) if ty.unqualified() == Type::CHAR && value.0 == 0 => {
                formatter.write_str("'\\0'")
            }
            Self::Number(value, ty, _) if ty.unqualified() == Type::CHAR => {
                write!(formatter, "'{}'", (value.0 as u8).escape_ascii())
            }
            Self::Number(value, _, scalar) if scalar.is_floating() => {
                formatter.write_str(&library::shortest(*value, *scalar))
            }
            Self::Number(value, _, scalar) => formatter.write_str(&value.show(*scalar)),
            Self::Text(text) => {
                let (shown, rest) = text.split_at(text.len().min(MOST_CHARACTERS as usize));
                write!(
                    formatter,
                    "\"{}\"{}",
                    shown.escape_ascii(),
                    if rest.is_empty() { "" } else { "…" }
                )
            }
            Self::Pointer(words, _) => formatter.write_str(words),
            Self::Array(parts) => {
                write!(formatter, "{{{}}}", list(parts, |it| it.value.to_string()))
            }
            Self::Record(parts) => write!(
                formatter,
                "{{{}}}",
                list(parts, |it| format!(".{} = {}", it.name, it.value))
            ),
        }
    }
}
