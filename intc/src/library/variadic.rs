//! `stdarg.h`.
//!
//! The arguments for `...` are kept here with their types, under the address of a hidden local of
//! the function that receives them. A `va_list` holds that address and a count, so memory can tell
//! when the function has returned.

use common::diagnostic::Diagnostic;
use rustc_hash::FxHashMap;

use super::{Call, Native, native};
use crate::memory::pointer;
use crate::stop::Stop;
use crate::types::{Type, Types};
use crate::value::{Scalar, Value};
use crate::words::counted;

/// The offsets of the members of a `va_list`, after the address of the hidden local.
const TAKEN: u64 = 8;
const LATEST: u64 = 16;
/// In place of the count: the list has been given to `vprintf` or its like.
const USED_UP: Value = Value(u64::MAX);

pub const FUNCTIONS: &[Native] = &[
    native("__va_receive", "v(p)", |call| {
        let ArgumentLists { passed, received } = &mut call.state.variadic;
        std::mem::swap(passed, received.entry(pointer::slot(call.arguments[0])).or_default());
        Ok(Value::ZERO)
    }),
    native("__va_start", "v(pp)", |call| {
        set(call, call.arguments[0], call.arguments[1], Value::ZERO)
    }),
    native("__va_end", "v(p)", |call| {
        owner(call, call.arguments[0], "va_end")?;
        set(call, call.arguments[0], Value::ZERO, Value::ZERO)
    }),
    native("__va_copy", "v(pp)", |call| {
        let (owner, taken) = position(call, call.arguments[1], "va_copy")?;
        set(call, call.arguments[0], owner, Value(taken as u64))
    }),
    // The second argument is a null pointer to the type that is wanted.
    native("__va_arg", "p(p...)", next),
];

#[derive(Default)]
pub struct ArgumentLists {
    /// Those of the call that is just being made.
    passed: Vec<(Value, Type)>,
    /// By the slot of the hidden local.
    received: FxHashMap<usize, Vec<(Value, Type)>>,
}

impl ArgumentLists {
    pub fn pass(&mut self, values: &[Value], types: &[Type]) {
        self.passed.clear();
        self.passed.extend(values.iter().copied().zip(types.iter().copied()));
    }

    fn of(&self, owner: Value) -> &[(Value, Type)] {
        self.received.get(&pointer::slot(owner)).map_or(&[], |list| list)
    }
}

/// Runs `function` with the last argument of `call`, a `va_list`, replaced by what it has left.
pub fn with_list(
    call: &mut Call,
    function: fn(&mut Call) -> Result<Value, Stop>,
) -> Result<Value, Stop> {
    let (&list, named) = call.arguments.split_last().expect("it takes a list");
    let (owner, taken) = position(call, list, call.name)?;
    let named = named.iter().copied().zip(call.argument_types.iter().copied());
    let (values, types): (Vec<_>, Vec<_>) =
        named.chain(call.state.variadic.of(owner).iter().copied().skip(taken)).unzip();
    set(call, list, owner, USED_UP)?;
    function(&mut Call {
        memory: call.memory,
        state: call.state,
        arguments: &values,
        argument_types: &types,
        ..*call
    })
}

fn set(call: &mut Call, list: Value, owner: Value, taken: Value) -> Result<Value, Stop> {
    call.memory.store(Scalar::U64, list, owner)?;
    call.memory.store(Scalar::U64, pointer::plus(list, TAKEN), taken).map(|()| Value::ZERO)
}

/// The hidden local that `list` has been started on.
fn owner(call: &Call, list: Value, user: &str) -> Result<Value, Stop> {
    call.memory.read_copy(list, LATEST)?;
    let why = match call.memory.load(Scalar::U64, list) {
        Err(_) => "that `va_start` has not started",
        Ok(Value::ZERO) => "that `va_end` has ended",
        Ok(owner) if call.memory.summary(owner).is_none() => "whose function has returned",
        Ok(owner) => return Ok(owner),
    };
    Err(Stop::fault(format!("`{user}` gets a `va_list` {why}")))
}

/// The hidden local, and how many arguments have been taken.
fn position(call: &Call, list: Value, user: &str) -> Result<(Value, usize), Stop> {
    match (owner(call, list, user)?, call.memory.load(Scalar::U64, pointer::plus(list, TAKEN))?) {
        (_, USED_UP) => {
            let fault = Diagnostic::error(format!(
                "`{user}` gets a `va_list` that an earlier call has used up"
            ));
            Err(fault.help("`va_copy` makes a second list").into())
        }
        (owner, taken) => Ok((owner, taken.0 as usize)),
    }
}

/// Gives the address of the next argument.
fn next(call: &mut Call) -> Result<Value, Stop> {
    let (list, types) = (call.arguments[0], call.types);
    let wanted = call
        .argument_types
        .get(1)
        .and_then(|&ty| types.pointee(ty))
        .unwrap_or(Type::VOID)
        .unqualified();
    let (owner, taken) = position(call, list, "va_arg")?;
    let Some(&(value, ty)) = call.state.variadic.of(owner).get(taken) else {
        let passed = counted(taken as u64, "argument");
        return Err(Stop::fault(format!(
            "`va_arg` finds no argument left: the call has {passed} for `...`"
        )));
    };
    if !may_take(wanted, ty, value, types) {
        let (wanted_name, name) = (types.name(wanted), types.name(ty));
        let fault = Diagnostic::error(format!(
            "`va_arg` asks for `{wanted_name}`, but argument {} of `...` is `{name}`",
            taken + 1
        ));
        let is_promoted = wanted.number().is_some()
            && types.size(wanted) < types.size(ty)
            && [(Type::INT, false), (Type::DOUBLE, true)].contains(&(ty, wanted.is_floating()));
        return Err(if is_promoted {
            fault.help(format!("a `{wanted_name}` is passed as `{name}`"))
        } else {
            fault
        }
        .into());
    }
    set(call, list, owner, Value(taken as u64 + 1))?;
    let Some(scalar) = types.scalar(wanted) else { return Ok(value) };
    let latest = pointer::plus(list, LATEST);
    let is_aggregate = types.pointee(wanted).is_some_and(|it| types.record(it).is_some());
    let value = if is_aggregate { call.memory.subobjects.widen(value) } else { value };
    call.memory.store(scalar, latest, value).map(|()| latest)
}

/// C17 7.16.1.1, and any pointer may be passed or taken as `void *`, as POSIX has it.
fn may_take(wanted: Type, passed: Type, value: Value, types: &Types) -> bool {
    if let Some((a, b)) = types.pointee(wanted).zip(types.pointee(passed)) {
        return a.is_void()
            || b.is_void()
            || a.is_character() && b.is_character()
            || types.compatible_across_files(a.unqualified(), b.unqualified());
    }
    if wanted.is_integer() && passed.is_integer() {
        let [to, from] = [wanted, passed].map(|ty| types.representation(ty));
        return to.size() == from.size() && to.range().contains(&value.exact(from));
    }
    types.compatible_across_files(wanted, passed.unqualified())
}
