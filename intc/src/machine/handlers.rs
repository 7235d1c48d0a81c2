//! What each op does.
//!
//! A handler tries the quick form of its operation. If that declines, the slow form, which the tree
//! engine uses too, gives the result or says why there is none.

use super::cursor::{Cursor, Handler, handler};
use super::op::{Code, Op, Slot, families};
use super::{general, run};
use crate::bytecode::Mode;
use crate::memory::pointer;
use crate::memory::unset::may_be_marker;
use crate::value::{self, Operator, Relation, Scalar, Value};

/// `$right` is the second operand, as a function of the cursor.
macro_rules! arithmetic {
    ($operator:expr, $scalar:expr, $right:path) => {
        handler!(|at| {
            let result = $operator.apply($scalar, at.left(), $right(&at));
            at.give_or(
                result,
                handler!(|at| {
                    let result = $operator.checked($scalar, at.left(), $right(&at));
                    at.try_give(|_, _, _| result)
                }),
            )
        })
    };
}

macro_rules! jump {
    ($relation:expr, $scalar:expr, $when:literal, $right:path) => {
        handler!(|at| {
            let holds = $relation.holds($scalar, at.left(), $right(&at));
            at.jump_if(holds == $when)
        })
    };
}

/// An operation on `left` alone, whose two forms take the same arguments.
macro_rules! unary {
    ($quick:path, $slow:path, $($scalar:expr),*) => {
        handler!(|at| {
            let result = $quick($($scalar,)* at.left());
            at.give_or(result, handler!(|at| {
                let result = $slow($($scalar,)* at.left());
                at.try_give(|_, _, _| result)
            }))
        })
    };
}

macro_rules! load {
    ($scalar:expr, $is_indexed:literal) => {
        handler!(|at| {
            let Some(skip) = skip(&at, $is_indexed) else {
                return at.hand_to(slow_load!($scalar, $is_indexed));
            };
            let result = at.machine.runtime.memory.try_load($scalar, at.left(), skip);
            at.give_or(
                result,
                handler!(|at| {
                    let result = widened(&at, $scalar, $is_indexed)
                        .and_then(|it| at.machine.runtime.memory.try_load($scalar, it, 0));
                    at.give_or(result, slow_load!($scalar, $is_indexed))
                }),
            )
        })
    };
}

macro_rules! slow_load {
    ($scalar:expr, $is_indexed:literal) => {
        handler!(|at| at.try_give(|machine, op, frame| machine.load(
            op,
            frame,
            $scalar,
            $is_indexed
        )))
    };
}

macro_rules! store {
    ($scalar:expr, $mode:expr, $is_indexed:literal) => {
        handler!(|at| {
            let (pointer, value) = (at.left(), at.stored());
            if ($mode == Mode::Use || !may_be_marker(value))
                && let Some(skip) = skip(&at, $is_indexed)
                && at.machine.runtime.memory.try_store($scalar, pointer, skip, value).is_some()
            {
                return at.next();
            }
            at.hand_to(handler!(|at| {
                let value = at.stored();
                match widened(&at, $scalar, $is_indexed).filter(|_| !may_be_marker(value)) {
                    Some(whole)
                        if at
                            .machine
                            .runtime
                            .memory
                            .try_store($scalar, whole, 0, value)
                            .is_some() =>
                    {
                        at.next()
                    }
                    _ => at.try_next(|machine, op, frame| {
                        machine.store(op, frame, $scalar, $is_indexed)
                    }),
                }
            }))
        })
    };
}

/// Expands to one `match`: the arms that are given, then those of every family.
macro_rules! choose {
    (
        $code:expr, { $($arms:tt)* }
        arithmetic { $($arithmetic:ident $by:ident $operator:ident $computed:ident,)* }
        jumps { $($jump:ident $than:ident $relation:ident $compared:ident $when:literal,)* }
        counters { $($counter:ident $counter_than:ident $counted:ident,)* }
        tests { $($test:ident $tested:ident,)* }
        conversions { $($conversion:ident $from:ident $to:ident,)* }
        negations { $($negation:ident $negated:ident,)* }
        loads { $($load:ident $load_at:ident $loaded:ident,)* }
        stores { $($store:ident $store_at:ident $stored:ident $mode:ident,)* }
    ) => {
        match $code {
            $($arms)*
            $(
                Code::$arithmetic => arithmetic!(Operator::$operator, Scalar::$computed, Cursor::right),
                Code::$by => arithmetic!(Operator::$operator, Scalar::$computed, constant),
            )*
            $(
                Code::$jump => jump!(Relation::$relation, Scalar::$compared, $when, Cursor::right),
                Code::$than => jump!(Relation::$relation, Scalar::$compared, $when, constant),
            )*
            $(
                Code::$counter => handler!(|at| count(at.right(), Relation::$counted, at)),
                Code::$counter_than => handler!(|at| count(at.op.constant, Relation::$counted, at)),
            )*
            $(Code::$test => handler!(|at| {
                let holds = Relation::$tested.holds(Scalar::I64, at.left(), at.right());
                at.give(holds.into())
            }),)*
            $(Code::$conversion => unary!(value::convert, value::checked_convert, Scalar::$from, Scalar::$to),)*
            $(Code::$negation => unary!(value::negate, value::checked_negate, Scalar::$negated),)*
            $(
                Code::$load => load!(Scalar::$loaded, false),
                Code::$load_at => load!(Scalar::$loaded, true),
            )*
            $(
                Code::$store => store!(Scalar::$stored, Mode::$mode, false),
                Code::$store_at => store!(Scalar::$stored, Mode::$mode, true),
            )*
        }
    };
}

pub fn handler_of(op: &Op) -> Handler {
    let is_power = op.constant.signed() > 0 && op.constant.0.is_power_of_two();
    families!(choose, op.code, {
        Code::DivI32By | Code::DivI64By if is_power => handler!(|at| {
            let quotient = toward_zero(at.left(), at.op.constant) >> at.op.constant.0.trailing_zeros();
            at.give(quotient.into())
        }),
        Code::RemI32By | Code::RemI64By if is_power => handler!(|at| {
            let remainder = at.left().signed() - (toward_zero(at.left(), at.op.constant) & -at.op.constant.signed());
            at.give(remainder.into())
        }),
        Code::Move => handler!(|at| give(at.left(), at)),
        Code::Constant => handler!(|at| give(at.op.constant, at)),
        Code::GetGlobal => handler!(|at| {
            let value = Some(at.machine.globals[at.op.target as usize]).filter(|&it| !may_be_marker(it));
            at.give_or(value, handler!(|at| at.try_give(|machine, op, _| machine.get_global(op))))
        }),
        Code::SetGlobal => handler!(|at| {
            at.machine.globals[at.op.target as usize] = at.left();
            at.next()
        }),
        Code::Offset => handler!(|at| {
            let moved = pointer::try_offset(at.left(), at.right(), at.op.stride.into());
            let moved = moved.filter(|_| at.right() <= at.op.constant);
            at.give_or(moved, handler!(|at| at.try_give(|machine, op, frame| machine.element(op, frame))))
        }),
        Code::OffsetBy => handler!(|at| {
            let moved = pointer::try_offset(at.left(), at.op.constant, at.op.stride.into());
            at.give_or(moved, handler!(|at| {
                let moved = pointer::offset(at.left(), at.op.constant, at.op.stride.into());
                at.try_give(|_, _, _| moved)
            }))
        }),
        Code::Bound => handler!(|at| match at.left() <= at.op.constant {
            true => at.next(),
            false => at.hand_to(handler!(|at| {
                let index = at.left();
                at.try_next(|machine, op, _| machine.check_index(op, index))
            })),
        }),
        Code::BoundBy => handler!(|at| {
            let index = Some(at.left()).filter(|&index| index < at.right());
            at.give_or(index, handler!(|at| {
                let stop = pointer::out_of_bounds(at.left(), at.right().0);
                at.stop(stop)
            }))
        }),
        Code::CheckSet => handler!(|at| match may_be_marker(at.left()) {
            false => at.next(),
            true => at.hand_to(handler!(|at| {
                let value = at.left();
                at.try_next(|machine, op, _| machine.check_read(op, value, machine.image.origin(op).mode))
            })),
        }),
        Code::Widen => handler!(|at| give(at.machine.runtime.memory.subobjects.widen(at.left()), at)),
        Code::MulAdd => handler!(|at| with_product(at, |product, third| product + third)),
        Code::MulSub => handler!(|at| with_product(at, |product, third| product - third)),
        Code::SubMul => handler!(|at| with_product(at, |product, third| third - product)),
        Code::Jump => handler!(|at| at.jump_if(true)),
        Code::Switch => handler!(|at| {
            let target = at.machine.image.switches[at.op.target as usize].target(at.left());
            at.jump(target)
        }),
        Code::Call => handler!(|at| run::call(at.op.target, at.op.to.into(), at)),
        Code::CallPointer => handler!(|at| run::call_pointer(at)),
        Code::CallLibrary => handler!(|at| at.try_give(|machine, op, frame| {
            machine.call_library(op, op.target as usize, &frame[usize::from(op.to)..])
        })),
        Code::CallPure => handler!(|at| {
            let result = at.machine.image.pure_functions[at.op.target as usize].0(at.left().float());
            // Any other result may have to set `errno`.
            at.give_or(result.is_normal().then_some(result.into()), handler!(|at| at.try_give(|machine, op, frame| {
                machine.call_library(op, machine.image.pure_functions[op.target as usize].1, &frame[usize::from(op.left)..])
            })))
        }),
        Code::Return => handler!(|at| run::go_back(at.left(), at)),
        Code::End => handler!(|at| match at.machine.missing_result(at.op) {
            Some(stop) => at.stop(stop),
            None => run::go_back(Value::ZERO, at),
        }),
        Code::General => handler!(|at| at.try_next(general::execute)),
    })
}

/// [`Cursor::give`], with the cursor last so that the result may be computed from it.
#[inline(always)]
fn give(result: Value, at: Cursor) {
    at.give(result);
}

#[inline(always)]
fn constant(at: &Cursor) -> Value {
    at.op.constant
}

/// `number`, moved so that a shift, which rounds down, divides it by `power` as C does.
#[inline(always)]
fn toward_zero(number: Value, power: Value) -> i64 {
    number.signed() + (number.signed() >> 63 & (power.signed() - 1))
}

/// Adds 1 to the `int` in `left`, and jumps if it then has the `relation` to `limit`.
#[inline(always)]
fn count(limit: Value, relation: Relation, at: Cursor) {
    let Some(counter) = Operator::Add.apply(Scalar::I32, at.left(), Value(1)) else {
        return at.hand_to(handler!(|at| {
            let overflow = Operator::Add.checked(Scalar::I32, at.left(), Value(1));
            at.try_give(|_, _, _| overflow)
        }));
    };
    at.frame[usize::from(at.op.left)].set(counter);
    at.jump_if(relation.holds(Scalar::I64, counter, limit));
}

#[inline(always)]
fn with_product(at: Cursor, combine: impl Fn(f64, f64) -> f64) {
    let third = at.frame[usize::from(at.op.target as Slot)].get();
    give(combine(at.left().float() * at.right().float(), third.float()).into(), at);
}

/// The bytes from the pointer in `left` to what is accessed, unless the index needs the slow form.
#[inline(always)]
fn skip(at: &Cursor, is_indexed: bool) -> Option<u64> {
    if is_indexed && at.right() > at.op.constant {
        return None;
    }
    Some(u64::from(at.op.target) + if is_indexed { at.right().0 * at.op.stride as u64 } else { 0 })
}

/// The address that is accessed through a narrow pointer, if that may reach it.
#[inline(always)]
fn widened(at: &Cursor, scalar: Scalar, is_indexed: bool) -> Option<Value> {
    let pointer = pointer::try_offset(at.left(), Value(skip(at, is_indexed)?), 1)?;
    at.machine.runtime.memory.subobjects.admit(pointer, scalar.size() as u64)
}
