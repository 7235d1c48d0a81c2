//! The fused instructions.
//!
//! Most codes come in families with a member for each type, so that running one takes a single
//! dispatch. The table [`families!`] is expanded twice: here into [`Code`], and in `handlers` into
//! the functions that execute them.

use std::cell::Cell;

use super::cursor::Handler;
use crate::bytecode::Mode;
use crate::value::{Operator, Relation, Scalar, Value};

/// A place in a frame. Every value of the type is inside the window on the stack, so reading a
/// slot needs no check.
pub type Slot = u16;

pub type Frame = [Cell<Value>; 1 << Slot::BITS];

#[derive(Clone, Copy)]
pub struct Op {
    /// It is chosen last, when the other fields are final.
    pub handler: Handler,
    pub code: Code,
    /// The slot of the result. A store reads its value from here.
    pub to: Slot,
    pub left: Slot,
    pub right: Slot,
    /// The size of an element.
    pub stride: i32,
    /// The op to jump to, a row of a table, or the bytes that a load or a store adds to its
    /// address.
    pub target: u32,
    /// The right operand; or, with a stride, the greatest index that is allowed.
    pub constant: Value,
}

impl Op {
    pub fn new(code: Code) -> Self {
        let handler: Handler = |_, _, _, _| unreachable!("the image gives each op its handler");
        Self {
            handler,
            code,
            to: 0,
            left: 0,
            right: 0,
            stride: 0,
            target: 0,
            constant: Value::ZERO,
        }
    }
}

/// Calls a macro with the table. Where a row has two codes, the second takes a constant as its
/// right operand, or an index beside its pointer.
macro_rules! families {
    ($callback:ident $(, $($argument:tt)*)?) => { $callback! { $($($argument)*)?
        arithmetic {
            AddI32 AddI32By Add I32, SubI32 SubI32By Subtract I32, MulI32 MulI32By Multiply I32,
            AddU32 AddU32By Add U32, SubU32 SubU32By Subtract U32, MulU32 MulU32By Multiply U32,
            AddI64 AddI64By Add I64, SubI64 SubI64By Subtract I64, MulI64 MulI64By Multiply I64,
            AddU64 AddU64By Add U64, SubU64 SubU64By Subtract U64, MulU64 MulU64By Multiply U64,
            AddF32 AddF32By Add F32, SubF32 SubF32By Subtract F32, MulF32 MulF32By Multiply F32,
            AddF64 AddF64By Add F64, SubF64 SubF64By Subtract F64, MulF64 MulF64By Multiply F64,
            DivI32 DivI32By Divide I32, RemI32 RemI32By Remainder I32,
            DivU32 DivU32By Divide U32, RemU32 RemU32By Remainder U32,
            DivI64 DivI64By Divide I64, RemI64 RemI64By Remainder I64,
            DivU64 DivU64By Divide U64, RemU64 RemU64By Remainder U64,
            DivF32 DivF32By Divide F32, DivF64 DivF64By Divide F64,
            ShlI32 ShlI32By ShiftLeft I32, ShrI32 ShrI32By ShiftRight I32,
            ShlU32 ShlU32By ShiftLeft U32, ShrU32 ShrU32By ShiftRight U32,
            ShlI64 ShlI64By ShiftLeft I64, ShrI64 ShrI64By ShiftRight I64,
            ShlU64 ShlU64By ShiftLeft U64, ShrU64 ShrU64By ShiftRight U64,
            And AndWith And U64, Or OrWith Or U64, Xor XorWith Xor U64,
        }
        jumps {
            IfEq IfEqTo Equal I64 true, IfNe IfNeTo Unequal I64 true,
            IfLt IfLtThan Less I64 true, IfLe IfLeThan AtMost I64 true,
            IfGt IfGtThan Greater I64 true, IfGe IfGeThan AtLeast I64 true,
            IfLtU64 IfLtU64Than Less U64 true, IfLeU64 IfLeU64Than AtMost U64 true,
            IfGtU64 IfGtU64Than Greater U64 true, IfGeU64 IfGeU64Than AtLeast U64 true,
            IfEqF64 IfEqF64To Equal F64 true, IfNeF64 IfNeF64To Unequal F64 true,
            IfLtF64 IfLtF64Than Less F64 true, UnlessLt UnlessLtThan Less F64 false,
            IfLeF64 IfLeF64Than AtMost F64 true, UnlessLe UnlessLeThan AtMost F64 false,
            IfGtF64 IfGtF64Than Greater F64 true, UnlessGt UnlessGtThan Greater F64 false,
            IfGeF64 IfGeF64Than AtLeast F64 true, UnlessGe UnlessGeThan AtLeast F64 false,
        }
        counters {
            CountWhileLt CountWhileLtThan Less, CountWhileLe CountWhileLeThan AtMost,
        }
        tests { IsEq Equal, IsNe Unequal, IsLt Less, IsLe AtMost, IsGt Greater, IsGe AtLeast, }
        conversions {
            ToBool I64 Bool, ToI8 I64 I8, ToU8 I64 U8, ToI16 I64 I16, ToU16 I64 U16,
            ToI32 I64 I32, ToU32 I64 U32, ToF32 I64 F32, ToF64 I64 F64,
            F64ToI32 F64 I32, F64ToI64 F64 I64, F64ToF32 F64 F32,
        }
        negations { NegI32 I32, NegI64 I64, NegF64 F64, }
        loads {
            LoadI8 LoadI8At I8, LoadU8 LoadU8At U8, LoadI16 LoadI16At I16, LoadU16 LoadU16At U16,
            LoadI32 LoadI32At I32, LoadU32 LoadU32At U32, Load64 Load64At U64, LoadF32 LoadF32At F32,
        }
        stores {
            Store8 Store8At U8 Use, Store16 Store16At U16 Use, Store32 Store32At U32 Use,
            Store64 Store64At U64 Use, StoreF32 StoreF32At F32 Use,
            Put8 Put8At U8 Copy, Put16 Put16At U16 Copy, Put32 Put32At U32 Copy,
            Put64 Put64At U64 Copy, PutF32 PutF32At F32 Copy,
        }
    }};
}
pub(super) use families;

macro_rules! declare_codes {
    (
        arithmetic { $($arithmetic:ident $by:ident $operator:ident $computed:ident,)* }
        jumps { $($jump:ident $than:ident $relation:ident $compared:ident $when:literal,)* }
        counters { $($counter:ident $counter_than:ident $counted:ident,)* }
        tests { $($test:ident $tested:ident,)* }
        conversions { $($conversion:ident $from:ident $to:ident,)* }
        negations { $($negation:ident $negated:ident,)* }
        loads { $($load:ident $load_at:ident $loaded:ident,)* }
        stores { $($store:ident $store_at:ident $stored:ident $mode:ident,)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code {
            Move,
            Constant,
            GetGlobal,
            SetGlobal,
            /// `left` moved by `right` elements.
            Offset,
            /// `left` moved by `constant` elements.
            OffsetBy,
            /// Checks the index in `left`.
            Bound,
            /// Checks the index in `left` against the length in `right`.
            BoundBy,
            /// Checks that the local in `left` has a value.
            CheckSet,
            Widen,
            Jump,
            Switch,
            /// The callee's frame starts at `to`, and its result is left there.
            Call,
            /// The pointer is in `to`, and the callee's frame starts after it.
            CallPointer,
            CallLibrary,
            /// A library function from `double` to `double`.
            CallPure,
            /// `left * right + third`, `left * right - third` and `third - left * right`, on
            /// `double`s and rounded twice. The third slot is in `target`.
            MulAdd,
            MulSub,
            SubMul,
            Return,
            End,
            General,
            $($arithmetic, $by,)* $($jump, $than,)* $($counter, $counter_than,)* $($test,)*
            $($conversion,)* $($negation,)* $($load, $load_at,)* $($store, $store_at,)*
        }

        const ARITHMETIC: &[((Operator, Scalar), [Code; 2])] =
            &[$(((Operator::$operator, Scalar::$computed), [Code::$arithmetic, Code::$by])),*];
        const JUMPS: &[((Relation, Scalar, bool), [Code; 2])] =
            &[$(((Relation::$relation, Scalar::$compared, $when), [Code::$jump, Code::$than])),*];
        const COUNTERS: &[(Relation, [Code; 2])] =
            &[$((Relation::$counted, [Code::$counter, Code::$counter_than])),*];
        const TESTS: &[(Relation, Code)] = &[$((Relation::$tested, Code::$test)),*];
        const CONVERSIONS: &[((Scalar, Scalar), Code)] =
            &[$(((Scalar::$from, Scalar::$to), Code::$conversion)),*];
        const NEGATIONS: &[(Scalar, Code)] = &[$((Scalar::$negated, Code::$negation)),*];
        const LOADS: &[(Scalar, [Code; 2])] =
            &[$((Scalar::$loaded, [Code::$load, Code::$load_at])),*];
        const STORES: &[((Scalar, Mode), [Code; 2])] =
            &[$(((Scalar::$stored, Mode::$mode), [Code::$store, Code::$store_at])),*];
    };
}
families!(declare_codes);

impl Code {
    pub fn arithmetic(operator: Operator, scalar: Scalar) -> [Self; 2] {
        // The bitwise operators keep a value sign-extended, so one code serves every type.
        let found =
            find(ARITHMETIC, (operator, scalar)).or(find(ARITHMETIC, (operator, Scalar::U64)));
        found.expect("every operator has a code for each promoted type")
    }

    /// Jumps if the truth of the relation is `when`. With a NaN, `a < b` is not `!(a >= b)`.
    pub fn jump(relation: Relation, scalar: Scalar, when: bool) -> [Self; 2] {
        let scalar = compared_as(relation, scalar);
        let found = find(JUMPS, (relation, scalar, when))
            .or(find(JUMPS, (relation.negated(), scalar, !when)));
        found.expect("every relation has a jump")
    }

    /// Adds 1 to an `int`, and jumps if the relation holds.
    pub fn counter(relation: Relation) -> Option<[Self; 2]> {
        find(COUNTERS, relation)
    }

    pub fn test(relation: Relation, scalar: Scalar) -> Option<Self> {
        find(TESTS, relation).filter(|_| compared_as(relation, scalar) == Scalar::I64)
    }

    pub fn conversion(from: Scalar, to: Scalar) -> Option<Self> {
        let is_long = !from.is_floating() && (from != Scalar::U64 || !to.is_floating());
        find(CONVERSIONS, (if is_long { Scalar::I64 } else { from }, to))
    }

    pub fn negation(scalar: Scalar) -> Option<Self> {
        find(NEGATIONS, if scalar.is_floating() { Scalar::F64 } else { scalar })
    }

    pub fn load(scalar: Scalar) -> [Self; 2] {
        find(LOADS, scalar).or(find(LOADS, bits_of(scalar))).expect("every size has a load")
    }

    pub fn store(scalar: Scalar, mode: Mode) -> [Self; 2] {
        find(STORES, (scalar, mode))
            .or(find(STORES, (bits_of(scalar), mode)))
            .expect("every size has a store")
    }
}

fn find<Key: PartialEq, Codes: Copy>(family: &[(Key, Codes)], key: Key) -> Option<Codes> {
    family.iter().find(|(known, _)| *known == key).map(|&(_, codes)| codes)
}

fn compared_as(relation: Relation, scalar: Scalar) -> Scalar {
    match scalar {
        Scalar::F32 | Scalar::F64 => Scalar::F64,
        Scalar::U64 if !relation.is_equality() => Scalar::U64,
        _ => Scalar::I64,
    }
}

/// The unsigned type of the same size.
fn bits_of(scalar: Scalar) -> Scalar {
    [Scalar::U8, Scalar::U16, Scalar::U32, Scalar::U64][scalar.size().ilog2() as usize]
}
