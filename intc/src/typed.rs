//! The checked program: every name is bound, and every implicit conversion is a node.
//!
//! A struct or a union is too large for a [`Value`], so an expression of such a type evaluates to
//! the address of its bytes, and whoever receives it copies them. A function that returns one
//! takes the address for its result as a hidden first parameter.

use common::index::IdVec;
use common::index_type;
use common::source::Span;

use crate::library::Native;
use crate::memory::{Class, SubobjectKind, Subobjects, pointer};
use crate::stop::Stop;
use crate::syntax::ast::{Arity, Connective, Fix, Text};
use crate::types::{Type, Types};
use crate::value::{self, BitField, Operator, Relation, Value};

index_type! { pub struct FunctionId; }
index_type! {
    /// A variable with static storage, or a string literal.
    pub struct StaticId;
}
index_type! {
    /// Counted within a function.
    pub struct LocalId;
}
index_type! {
    /// A label or a case, counted within a function.
    pub struct LabelId;
}
index_type! { pub struct ScopeId; }
index_type! {
    /// Equal for function types whose arguments and results are represented alike. A call through
    /// a pointer must agree in it with the function that it reaches.
    pub struct ShapeId;
}

pub struct Program {
    pub types: Types,
    pub functions: IdVec<FunctionId, Function>,
    pub statics: IdVec<StaticId, Static>,
    pub scopes: IdVec<ScopeId, Scope>,
    /// `main`, or the function made of a script's statements.
    pub entry: FunctionId,
    /// The members and rows that constant pointers point into.
    pub subobjects: Subobjects,
    /// Some expression gives a narrow pointer. If none does, widening does nothing.
    pub narrows: bool,
}

pub struct Function {
    pub name: Text,
    pub ty: Type,
    pub shape: ShapeId,
    pub span: Span,
    pub definition: Definition,
}

pub enum Definition {
    /// Declared and never used.
    Missing,
    Library(&'static Native),
    Body(Body),
}

pub struct Body {
    pub locals: IdVec<LocalId, Local>,
    /// None is in memory: the block starts by copying those that must be.
    pub parameters: Vec<LocalId>,
    pub labels: IdVec<LabelId, Label>,
    pub block: Statement,
    /// The closing brace.
    pub end: Span,
}

pub struct Local {
    pub name: Text,
    pub ty: Type,
    pub span: Span,
    /// It is an aggregate or its address is taken, so it is an object in checked memory.
    pub in_memory: bool,
}

pub struct Label {
    pub name: Text,
    pub scope: ScopeId,
}

pub struct Static {
    pub name: Text,
    pub ty: Type,
    pub span: Span,
    pub class: Class,
    /// It is only declared `extern`, and never used, so it takes no memory.
    pub is_missing: bool,
    /// It is an aggregate or its address is taken. If not, an engine may keep it anywhere.
    pub in_memory: bool,
    /// The bytes that are not zero at the start, by offset.
    pub contents: Vec<(u64, Vec<u8>)>,
}

pub struct Scope {
    pub parent: Option<ScopeId>,
    pub title: String,
    pub span: Span,
    /// They live from the entry into the scope until it is left. Parameters are not among them.
    pub locals: Vec<LocalId>,
    pub symbols: Vec<Symbol>,
}

impl Scope {
    /// The title of a parameter list's own scope.
    pub const PROTOTYPE: &str = "prototype";
}

/// A row of a symbol table.
pub struct Symbol {
    pub name: Text,
    pub span: Span,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    Local(LocalId, Type),
    /// A parameter, in the rest of its list and in a symbol table. Its function sees a local.
    Parameter(Type),
    Static(StaticId),
    Function(FunctionId),
    Enumerator(i32),
    Typedef(Type),
    Tag(Type),
    /// Its declaration has a fault, which has been reported.
    Broken,
}

pub enum Statement {
    /// A statement that holds no other, with its place: one step of a trace.
    Simple(Span, Box<Statement>),
    /// Forbids writes to a `const` local, or allows them for its initialiser. It does nothing to
    /// a local outside memory.
    Protect(LocalId, bool),
    Expression(Expr),
    Echo(Expr),
    /// Gives an array of variable length its elements.
    Allocate {
        array: Expr,
        length: Expr,
        element_size: i64,
    },
    /// Without a scope, merely a sequence.
    Block(Option<ScopeId>, Vec<Statement>),
    If(Expr, Box<Statement>, Option<Box<Statement>>),
    Loop(Box<Loop>),
    Switch(Box<Switch>),
    Label(LabelId, Box<Statement>),
    Goto(LabelId, Span),
    Break,
    Continue,
    Return(Option<Expr>),
}

/// `for`, `while` or `do`.
pub struct Loop {
    pub test: Option<Expr>,
    pub step: Option<Expr>,
    pub body: Statement,
    pub tests_first: bool,
    pub span: Span,
}

pub struct Switch {
    pub value: Expr,
    pub cases: std::collections::BTreeMap<Value, LabelId>,
    pub default: Option<LabelId>,
    pub body: Statement,
}

pub struct Expr {
    pub kind: Box<ExprKind>,
    pub ty: Type,
    pub span: Span,
    /// The value, or the address of a place, if it is known before the program runs.
    pub known: Option<Value>,
}

/// Operands are evaluated from left to right, but a value before the place that it is stored in.
/// A test is an integer or a pointer. A call whose result is not used has the type `void`.
pub enum ExprKind {
    // Places. They have an address, or are a local outside memory.
    Local(LocalId),
    Static(StaticId),
    Function(FunctionId),
    Dereference(Expr),
    Member {
        record: Expr,
        name: Text,
        offset: u64,
        bits: Option<BitField>,
    },

    Constant(Value),
    /// The value in a place.
    Load(Expr),
    /// `&place`, and the decay of an array or a function.
    Address(Expr),
    /// To the type of this node, which may be `void`.
    Convert(Expr),
    Negate(Expr),
    Binary(Operator, Expr, Expr),
    Compare(Relation, Expr, Expr),
    Logical(Connective, Expr, Expr),
    Conditional(Expr, Expr, Expr),
    Comma(Expr, Expr),
    /// Moves a pointer by `index * stride` bytes.
    Offset {
        pointer: Expr,
        index: Expr,
        stride: i64,
    },
    /// The number of elements of `stride` bytes between two pointers.
    Distance {
        left: Expr,
        right: Expr,
        stride: i64,
    },
    /// An index into an array inside a larger object, whose bounds memory does not know.
    Bounded {
        index: Expr,
        length: u64,
        reach: Reach,
    },
    Assign(Expr, Expr),
    /// An assignment to a scalar place from another, whose value is not used. The bytes that it
    /// copies need not be set.
    Copy(Expr, Expr),
    /// `+=` and `++`: evaluates `operand`, reads the place, and stores `result`.
    Update {
        place: Expr,
        operand: Expr,
        result: Expr,
        fix: Fix,
    },
    /// In the result of an update, what the place held.
    Previous,
    /// In the result of an update, its operand.
    Operand,
    /// Zeroes a place in memory, stores each part, and gives the place's address.
    Initialize(Expr, Vec<Part>),
    Call(Callee, Vec<Expr>),
    Primitive(Primitive, Vec<Expr>),
}

/// A value in an initialiser, and where it goes.
pub struct Part {
    pub offset: u64,
    pub bits: Option<BitField>,
    pub value: Expr,
}

/// An operation that C has no operator for. The comments name the operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    /// `pointer, size`: the pointer, confined to the next `size` bytes.
    Narrow(SubobjectKind),
    /// `pointer`: the pointer, free to reach its whole object.
    Widen,
    /// `index, length`: the index, which must fit a row whose length is variable.
    Bound(Reach),
    /// `value`: what a bit-field keeps of it.
    Truncate(BitField),
    /// `address, size`: the address of a temporary copy.
    Temporary,
    /// `value, temporary`: the value. The temporary, unless it is null, dies.
    Expire,
}

impl Primitive {
    pub fn operand_count(self) -> usize {
        if matches!(self, Self::Widen | Self::Truncate(_)) { 1 } else { 2 }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Narrow(_) => "narrow",
            Self::Widen => "widen",
            Self::Bound(_) => "bound",
            Self::Truncate(_) => "truncate",
            Self::Temporary => "temporary",
            Self::Expire => "expire",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// The element is accessed.
    Element,
    /// Only its address is taken, so it may be the one past the end.
    Address,
}

pub enum Callee {
    Direct(FunctionId),
    Pointer(Expr, ShapeId),
}

impl Function {
    pub fn body(&self) -> Option<&Body> {
        if let Definition::Body(body) = &self.definition { Some(body) } else { None }
    }
}

impl Expr {
    /// Its bits, if it is a place that is a bit-field.
    pub fn bit_field(&self) -> Option<BitField> {
        if let ExprKind::Member { bits, .. } = *self.kind { bits } else { None }
    }

    /// Whether it is a place that the program may name, and not a part of a passing value.
    pub fn is_lvalue(&self) -> bool {
        match &*self.kind {
            ExprKind::Member { record, .. } => record.is_lvalue(),
            kind => kind.is_place(),
        }
    }
}

impl ExprKind {
    pub fn is_place(&self) -> bool {
        use ExprKind::*;
        matches!(self, Local(_) | Static(_) | Function(_) | Dereference(_) | Member { .. })
    }

    /// The result, of type `ty`, of an operation that needs nothing but its operands' values.
    pub fn compute(&self, ty: Type, [a, b]: [Value; 2], types: &Types) -> Result<Value, Stop> {
        let scalar = |ty| types.representation(ty);
        match self {
            Self::Convert(_) if ty.is_void() => Ok(Value::ZERO),
            Self::Convert(from) => value::checked_convert(scalar(from.ty), scalar(ty), a),
            Self::Negate(_) => value::checked_negate(scalar(ty), a),
            Self::Binary(operator, ..) => operator.checked(scalar(ty), a, b),
            Self::Compare(relation, left, _) => Ok(relation.holds(scalar(left.ty), a, b).into()),
            Self::Offset { stride, .. } => pointer::offset(a, b, *stride),
            Self::Distance { stride, .. } => pointer::distance(a, b, *stride),
            Self::Bounded { length, reach, .. } => pointer::bounded(a, *length, *reach),
            _ => unreachable!("it is not such an operation"),
        }
    }

    pub fn operands(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match self {
            Local(_) | Static(_) | Function(_) | Constant(_) | Previous | Operand => Vec::new(),
            Dereference(a) | Load(a) | Address(a) | Convert(a) | Negate(a) => vec![a],
            Member { record: a, .. } | Bounded { index: a, .. } => vec![a],
            Binary(_, a, b) | Compare(_, a, b) | Logical(_, a, b) => vec![a, b],
            Comma(a, b) | Assign(a, b) | Copy(a, b) => vec![a, b],
            Offset { pointer: a, index: b, .. } | Distance { left: a, right: b, .. } => vec![a, b],
            Conditional(a, b, c) | Update { place: a, operand: b, result: c, .. } => vec![a, b, c],
            Initialize(a, parts) => {
                [a].into_iter().chain(parts.iter().map(|part| &part.value)).collect()
            }
            Call(Callee::Direct(_), arguments) | Primitive(_, arguments) => {
                arguments.iter().collect()
            }
            Call(Callee::Pointer(a, _), arguments) => [a].into_iter().chain(arguments).collect(),
        }
    }
}

impl Program {
    pub const FILE_SCOPE: ScopeId = ScopeId::new(0);

    /// `scope` and the scopes around it, from the inside out.
    pub fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent)
    }

    /// Whether `function` has a body and takes `...`.
    pub fn defines_variadic(&self, function: FunctionId) -> bool {
        let function = &self.functions[function];
        let signature = self.types.signature(function.ty);
        function.body().is_some() && signature.is_some_and(|it| it.arity == Arity::Variadic)
    }

    /// Whether reaching the end of `function` leaves its caller without a value.
    pub fn must_return(&self, function: FunctionId) -> bool {
        let signature = self.types.signature(self.functions[function].ty);
        function != self.entry && signature.is_some_and(|signature| !signature.result.is_void())
    }
}
