//! C's types, laid out as on 64-bit Linux. Types are interned, so equal types have equal numbers.

use std::rc::Rc;

use common::index::IdVec;
use common::index_type;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::syntax::ast::{Arity, Text};
use crate::value::{BitField, Scalar};

index_type! { pub struct TypeId; }
index_type! { pub struct RecordId; }

/// A type with its qualifier. An array is `const` through its elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    id: TypeId,
    pub is_const: bool,
}

impl Type {
    pub const VOID: Self = Self { id: TypeId::new(Number::ALL.len()), is_const: false };
    pub const CHAR: Self = Self::of(Number::Char);
    pub const INT: Self = Self::of(Number::Int);
    pub const LONG: Self = Self::of(Number::Long);
    pub const SIZE: Self = Self::of(Number::UnsignedLong);
    pub const DOUBLE: Self = Self::of(Number::Double);
    pub const LONG_DOUBLE: Self = Self::of(Number::LongDouble);

    pub const fn of(number: Number) -> Self {
        Self { id: TypeId::new(number as usize), is_const: false }
    }

    pub fn unqualified(self) -> Self {
        Self { is_const: false, ..self }
    }

    pub fn number(self) -> Option<Number> {
        Number::ALL.get(self.id.index()).copied()
    }

    pub fn is_void(self) -> bool {
        self.id == Self::VOID.id
    }

    pub fn is_floating(self) -> bool {
        self.number().is_some_and(|number| number >= Number::Float)
    }

    pub fn is_integer(self) -> bool {
        self.number().is_some_and(|number| number < Number::Float)
    }

    pub fn is_character(self) -> bool {
        matches!(self.number(), Some(Number::Char | Number::SignedChar | Number::UnsignedChar))
    }
}

/// The arithmetic types, by rank. Each unsigned type follows its signed one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Number {
    Bool,
    Char,
    SignedChar,
    UnsignedChar,
    Short,
    UnsignedShort,
    Int,
    Unsigned,
    Long,
    UnsignedLong,
    LongLong,
    UnsignedLongLong,
    Float,
    Double,
    /// It has the size that gcc gives it, and the precision of `double`.
    LongDouble,
}

impl Number {
    #[rustfmt::skip]
    const ALL: [Self; 15] = {
        use Number::*;
        [Bool, Char, SignedChar, UnsignedChar, Short, UnsignedShort, Int, Unsigned, Long,
         UnsignedLong, LongLong, UnsignedLongLong, Float, Double, LongDouble]
    };

    pub fn scalar(self) -> Scalar {
        use Scalar::*;
        [Bool, I8, I8, U8, I16, U16, I32, U32, I64, U64, I64, U64, F32, F64, F64][self as usize]
    }

    pub fn promoted(self) -> Self {
        self.max(Self::Int)
    }

    /// The usual arithmetic conversions.
    pub fn common(self, other: Self) -> Self {
        match (self.min(other), self.max(other)) {
            (Self::UnsignedLong, Self::LongLong) => Self::UnsignedLongLong,
            (_, higher) => higher.promoted(),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::SignedChar => "signed char",
            Self::LongLong => "long long",
            Self::LongDouble => "long double",
            Self::UnsignedLongLong => "unsigned long long",
            _ => self.scalar().name(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Void,
    Number(Number),
    Pointer(Type),
    /// The length is missing in `int a[]`, and in an array whose length is computed at run time.
    Array(Type, Option<u64>),
    Function(Rc<Signature>),
    Record(RecordId),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    pub result: Type,
    pub parameters: Vec<Type>,
    pub arity: Arity,
}

/// A struct or a union.
#[derive(Debug)]
pub struct Record {
    /// As in `struct point`.
    pub name: String,
    pub is_union: bool,
    pub members: Vec<Member>,
    /// For each name, the member that has it or the anonymous member that holds it.
    pub by_name: FxHashMap<Text, usize>,
    pub has_const_member: bool,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub name: Option<Text>,
    pub ty: Type,
    pub offset: u64,
    pub bits: Option<BitField>,
}

impl Member {
    /// A member that is not laid out yet. With a `width`, it is a bit-field.
    pub fn new(name: Option<Text>, ty: Type, width: Option<u8>) -> Self {
        let is_signed = ty.number().is_some_and(|number| number.scalar().is_signed());
        Self {
            name,
            ty,
            offset: 0,
            bits: width.map(|width| BitField { shift: 0, width, is_signed }),
        }
    }

    /// A bit-field without a name, which holds no value.
    pub fn is_padding(&self) -> bool {
        self.name.is_none() && self.bits.is_some()
    }
}

#[derive(Debug)]
struct Entry {
    kind: Kind,
    /// `None` while the type is incomplete.
    size: Option<u64>,
    alignment: u64,
    depth: usize,
    /// It is an array whose size is known only at run time.
    is_variable: bool,
}

#[derive(Debug)]
pub struct Types {
    entries: IdVec<TypeId, Entry>,
    ids: FxHashMap<Kind, TypeId>,
    pub records: IdVec<RecordId, Record>,
}

/// No type is larger, so that a size fits in `long`.
pub const LARGEST_SIZE: u64 = i64::MAX as u64;

impl Types {
    pub fn new() -> Self {
        let (entries, ids, records) = Default::default();
        let mut types = Self { entries, ids, records };
        for kind in Number::ALL.map(Kind::Number).into_iter().chain([Kind::Void]) {
            types.intern(kind);
        }
        types
    }

    pub fn intern(&mut self, kind: Kind) -> Type {
        if let Some(&id) = self.ids.get(&kind) {
            return Type { id, is_const: false };
        }
        let (size, alignment, inner_depth) = match &kind {
            Kind::Void | Kind::Record(_) => (None, 1, 0),
            Kind::Number(number) => {
                let size =
                    if *number == Number::LongDouble { 16 } else { number.scalar().size() as u64 };
                (Some(size), size, 0)
            }
            Kind::Pointer(target) => (Some(8), 8, self.depth(*target)),
            Kind::Array(element, length) => {
                let size = self.size(*element).zip(*length).map(|(a, b)| a.saturating_mul(b));
                (size, self.alignment(*element), self.depth(*element))
            }
            Kind::Function(signature) => {
                let parts = signature.parameters.iter().map(|&part| self.depth(part));
                (None, 1, parts.fold(self.depth(signature.result), usize::max))
            }
        };
        let is_variable =
            matches!(kind, Kind::Array(element, Some(_)) if self.is_variable(element));
        let depth = inner_depth + 1;
        let id =
            self.entries.push(Entry { kind: kind.clone(), size, alignment, depth, is_variable });
        self.ids.insert(kind, id);
        Type { id, is_const: false }
    }

    /// An array whose length is computed at run time. Each is a type of its own.
    pub fn variable_array(&mut self, element: Type) -> Type {
        let (alignment, depth) = (self.alignment(element), self.depth(element) + 1);
        let kind = Kind::Array(element, None);
        let id = self.entries.push(Entry { kind, size: None, alignment, depth, is_variable: true });
        Type { id, is_const: false }
    }

    pub fn is_variable(&self, ty: Type) -> bool {
        self.entries[ty.id].is_variable
    }

    /// Whether `ty` is an array of variable length, or leads to one through pointers and arrays.
    pub fn is_variably_modified(&self, ty: Type) -> bool {
        let inner = |&ty: &Type| self.pointee(ty).or(self.array(ty).map(|(element, _)| element));
        std::iter::successors(Some(ty), inner).any(|ty| self.is_variable(ty))
    }

    /// Whether an object of this type has a size, if only at run time.
    pub fn is_complete(&self, ty: Type) -> bool {
        self.size(ty).is_some() || self.is_variable(ty)
    }

    pub fn pointer_to(&mut self, target: Type) -> Type {
        self.intern(Kind::Pointer(target))
    }

    pub fn constant(&mut self, ty: Type) -> Type {
        match *self.kind(ty) {
            Kind::Array(..) if self.is_variable(ty) => ty,
            Kind::Array(element, length) => {
                let element = self.constant(element);
                self.intern(Kind::Array(element, length))
            }
            Kind::Function(_) => ty,
            _ => Type { is_const: true, ..ty },
        }
    }

    /// A new struct or union, so far without members.
    pub fn declare_record(&mut self, keyword: &str, tag: Option<&str>) -> Type {
        let id = self.records.push(Record {
            name: format!("{keyword} {}", tag.unwrap_or("<anonymous>")),
            is_union: keyword == "union",
            members: Vec::new(),
            by_name: FxHashMap::default(),
            has_const_member: false,
        });
        self.intern(Kind::Record(id))
    }

    /// Gives a record its members, and them their offsets.
    pub fn define_record(
        &mut self,
        ty: Type,
        mut members: Vec<Member>,
        by_name: FxHashMap<Text, usize>,
    ) {
        let Kind::Record(id) = *self.kind(ty) else { return };
        let round_up = |size: u64, to| size.checked_next_multiple_of(to).unwrap_or(u64::MAX);
        let (mut size, mut alignment, mut depth) = (0, 1, 0);
        // The bits that the last member has left free in the last byte.
        let mut free_bits = 0;
        for member in &mut members {
            let (start, unit) =
                (if self.records[id].is_union { 0 } else { size }, self.alignment(member.ty));
            let mut length = self.size(member.ty).unwrap_or(0);
            member.offset = round_up(start, unit);
            if let Some(field) = &mut member.bits {
                // It follows the bits before it, unless it would then cross a unit of its type.
                let left_in_unit =
                    (member.offset - start) * 8 + if start > 0 { free_bits } else { 0 };
                if (1..=left_in_unit).contains(&field.width.into()) {
                    member.offset -= left_in_unit.div_ceil(8);
                    field.shift = ((8 - left_in_unit % 8) % 8) as u8;
                }
                length = field.size() as u64;
            }
            free_bits = member.bits.map_or(0, |it| 8 * length - u64::from(it.shift + it.width));
            size = size.max(member.offset.saturating_add(length));
            alignment = alignment.max(if member.is_padding() { 1 } else { unit });
            depth = depth.max(self.depth(member.ty));
        }
        let has_const_member = members.iter().any(|member| self.has_const(member.ty));
        let record = &mut self.records[id];
        (record.members, record.by_name) = (members, by_name);
        record.has_const_member = has_const_member;
        let entry = &mut self.entries[ty.id];
        (entry.size, entry.alignment) = (Some(round_up(size, alignment)), alignment);
        entry.depth = depth + 1;
    }

    pub fn kind(&self, ty: Type) -> &Kind {
        &self.entries[ty.id].kind
    }

    pub fn size(&self, ty: Type) -> Option<u64> {
        self.entries[ty.id].size
    }

    pub fn alignment(&self, ty: Type) -> u64 {
        self.entries[ty.id].alignment
    }

    /// How many types are nested in this one.
    pub fn depth(&self, ty: Type) -> usize {
        self.entries[ty.id].depth
    }

    /// The representation of a number or a pointer.
    pub fn scalar(&self, ty: Type) -> Option<Scalar> {
        match self.kind(ty) {
            Kind::Number(number) => Some(number.scalar()),
            Kind::Pointer(_) => Some(Scalar::U64),
            _ => None,
        }
    }

    /// The representation of the value of an expression. That of an aggregate is its address.
    pub fn representation(&self, ty: Type) -> Scalar {
        self.scalar(ty).unwrap_or(Scalar::U64)
    }

    pub fn pointee(&self, ty: Type) -> Option<Type> {
        if let Kind::Pointer(target) = self.kind(ty) { Some(*target) } else { None }
    }

    pub fn array(&self, ty: Type) -> Option<(Type, Option<u64>)> {
        if let Kind::Array(element, length) = *self.kind(ty) {
            Some((element, length))
        } else {
            None
        }
    }

    pub fn record(&self, ty: Type) -> Option<&Record> {
        if let Kind::Record(id) = self.kind(ty) { Some(&self.records[*id]) } else { None }
    }

    pub fn signature(&self, ty: Type) -> Option<&Rc<Signature>> {
        if let Kind::Function(signature) = self.kind(ty) { Some(signature) } else { None }
    }

    /// Whether an object of this type is `const` throughout.
    pub fn is_read_only(&self, ty: Type) -> bool {
        self.array(ty).map_or(ty.is_const, |(element, _)| self.is_read_only(element))
    }

    /// Whether any part of an object of this type is `const`.
    pub fn has_const(&self, ty: Type) -> bool {
        match *self.kind(ty) {
            Kind::Array(element, _) => self.has_const(element),
            Kind::Record(id) => ty.is_const || self.records[id].has_const_member,
            _ => ty.is_const,
        }
    }

    /// Whether two declarations may declare the same thing with these types.
    pub fn compatible(&self, one: Type, other: Type) -> bool {
        one.is_const == other.is_const && self.alike(one, other)
    }

    /// Whether the types are compatible but for their own qualifiers.
    pub fn alike(&self, one: Type, other: Type) -> bool {
        one.id == other.id
            || match (self.kind(one), self.kind(other)) {
                (Kind::Pointer(a), Kind::Pointer(b)) => self.compatible(*a, *b),
                (Kind::Array(a, m), Kind::Array(b, n)) => {
                    self.alike(*a, *b) && m.zip(*n).is_none_or(|(m, n)| m == n)
                }
                (Kind::Function(a), Kind::Function(b)) => {
                    let mut pairs = a.parameters.iter().zip(&b.parameters);
                    let same = (a.arity, a.parameters.len()) == (b.arity, b.parameters.len())
                        && pairs.all(|(&a, &b)| self.same_but_for_lengths(a, b));
                    self.compatible(a.result, b.result)
                        && (same || [a.arity, b.arity].contains(&Arity::Unspecified))
                }
                _ => false,
            }
    }

    fn same_but_for_lengths(&self, one: Type, other: Type) -> bool {
        match (self.kind(one), self.kind(other)) {
            (Kind::Pointer(a), Kind::Pointer(b)) => self.same_but_for_lengths(*a, *b),
            (Kind::Array(a, m), Kind::Array(b, n)) => {
                m.zip(*n).is_none_or(|(m, n)| m == n) && self.same_but_for_lengths(*a, *b)
            }
            _ => one == other,
        }
    }

    /// Whether declarations in different files may declare the same thing with these types. Each
    /// file defines its own structs, so those are compared by their members (C17 6.2.7).
    pub fn compatible_across_files(&self, one: Type, other: Type) -> bool {
        let (mut seen, mut pairs) = (FxHashSet::default(), vec![(one, other)]);
        while let Some((one, other)) = pairs.pop() {
            if one == other || !seen.insert((one, other)) {
                continue;
            }
            let agree = match (self.kind(one), self.kind(other)) {
                (Kind::Pointer(a), Kind::Pointer(b)) => {
                    pairs.push((*a, *b));
                    true
                }
                (Kind::Array(a, m), Kind::Array(b, n)) => {
                    pairs.push((*a, *b));
                    m.zip(*n).is_none_or(|(m, n)| m == n)
                }
                (Kind::Function(a), Kind::Function(b)) => {
                    pairs.push((a.result, b.result));
                    pairs.extend(a.parameters.iter().copied().zip(b.parameters.iter().copied()));
                    (a.arity, a.parameters.len()) == (b.arity, b.parameters.len())
                        || [a.arity, b.arity].contains(&Arity::Unspecified)
                }
                (Kind::Record(a), Kind::Record(b)) => {
                    let (a, b) = (&self.records[*a], &self.records[*b]);
                    pairs.extend(a.members.iter().zip(&b.members).map(|(a, b)| (a.ty, b.ty)));
                    let outline = |it: &Member| (it.name.clone(), it.bits);
                    a.name == b.name
                        && (a.members.is_empty()
                            || b.members.is_empty()
                            || a.members.iter().map(outline).eq(b.members.iter().map(outline)))
                }
                _ => false,
            };
            if !agree || one.is_const != other.is_const {
                return false;
            }
        }
        true
    }

    /// The type as a cast writes it.
    pub fn name(&self, ty: Type) -> String {
        self.spell(ty, String::new(), &mut 200)
    }

    /// Wraps the declarator `inner` in `ty`. Typedefs can double a name at each line, so only
    /// `budget` parts are written.
    fn spell(&self, ty: Type, inner: String, budget: &mut usize) -> String {
        let qualifier = if ty.is_const { "const " } else { "" };
        let base = |name: &str| {
            let gap = if inner.starts_with('[') { "" } else { " " };
            format!("{qualifier}{name}{gap}{inner}").trim_end().to_owned()
        };
        let Some(left) = budget.checked_sub(1) else { return base("...") };
        *budget = left;
        let grouped = || if inner.starts_with('*') { format!("({inner})") } else { inner.clone() };
        match self.kind(ty) {
            Kind::Void => base("void"),
            Kind::Number(number) => base(number.name()),
            Kind::Record(id) => base(&self.records[*id].name),
            Kind::Pointer(target) => {
                self.spell(*target, format!("*{qualifier}{inner}").trim_end().to_owned(), budget)
            }
            Kind::Array(element, length) => {
                let length = length.map(|length| length.to_string()).unwrap_or_default();
                self.spell(*element, format!("{}[{length}]", grouped()), budget)
            }
            Kind::Function(signature) => {
                let spell = |&parameter: &Type| self.spell(parameter, String::new(), budget);
                let mut list: Vec<String> = signature.parameters.iter().map(spell).collect();
                match signature.arity {
                    Arity::Variadic => list.push("...".to_owned()),
                    Arity::Fixed if list.is_empty() => list.push("void".to_owned()),
                    _ => {}
                }
                self.spell(signature.result, format!("{}({})", grouped(), list.join(", ")), budget)
            }
        }
    }
}
