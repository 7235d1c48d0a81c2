//! A listing of the stack machine's code.

use std::fmt::Write;

use common::source::Source;
use rustc_hash::FxHashSet;

use crate::bytecode::{Instruction, Mode, Reached, Routine, Target};
use crate::library;
use crate::memory::pointer;
use crate::typed::*;
use crate::types::Type;
use crate::value::Value;

pub fn bytecode(program: &Program, routines: &[Routine], source: &Source) -> String {
    let is_shown = |routine: &&Routine| {
        routine.function == program.entry
            || !library::is_in_header(program.functions[routine.function].span, source)
    };
    let listings: Vec<String> =
        routines.iter().filter(is_shown).map(|it| listing(program, it)).collect();
    listings.join("\n")
}

fn listing(program: &Program, routine: &Routine) -> String {
    let function = &program.functions[routine.function];
    let reached: FxHashSet<Target> = routine.code.iter().flat_map(|(it, _)| it.targets()).collect();
    let mut text = format!("{} : {}\n", function.name, program.types.name(function.ty));
    let mut is_live = true;
    for (instruction, _) in &routine.code {
        match instruction {
            Instruction::Label(target) if reached.contains(target) => {
                let _ = writeln!(text, "  L{target}:");
                is_live = true;
            }
            Instruction::Label(_) => {}
            _ if is_live => {
                let (name, operands) = describe(program, routine.body, instruction);
                text.extend([format!("    {name:<10} {operands}").trim_end(), "\n"]);
                is_live = instruction.may_go_on();
            }
            _ => {}
        }
    }
    text
}

fn describe(program: &Program, body: &Body, instruction: &Instruction) -> (&'static str, String) {
    use Instruction::*;
    let local = |id: LocalId| format!("{}#{id}", body.locals[id].name);
    match *instruction {
        Push(value, ty) => ("push", constant(program, value, ty)),
        Get(id, _) => ("get", local(id)),
        Set(id, _) => ("set", local(id)),
        Address(id) => ("address", local(id)),
        GetGlobal(id, _) => ("get.global", program.statics[id].name.to_string()),
        SetGlobal(id) => ("set.global", program.statics[id].name.to_string()),
        Pick(above) => ("pick", above.to_string()),
        Drop(count) => ("drop", count.to_string()),
        Slide(count) => ("slide", count.to_string()),
        Convert(from, to) => ("convert", format!("{} to {}", from.name(), to.name())),
        Negate(scalar) => ("negate", scalar.name().to_owned()),
        Binary(operator, scalar) => (operator.name(), scalar.name().to_owned()),
        Compare(relation, scalar) => {
            ("compare", format!("{} {}", relation.symbol(), scalar.name()))
        }
        Member(offset) => ("member", offset.to_string()),
        Offset(stride) => ("offset", stride.to_string()),
        Distance(stride) => ("distance", stride.to_string()),
        Bound(length, _) => ("bound", length.to_string()),

        Load(scalar, Mode::Use) => ("load", scalar.name().to_owned()),
        Load(scalar, Mode::Copy) => ("load.copy", scalar.name().to_owned()),
        Store(scalar, Mode::Use) => ("store", scalar.name().to_owned()),
        Store(scalar, Mode::Copy) => ("store.copy", scalar.name().to_owned()),
        LoadField(field) => ("load.bits", format!("{} from {}", field.width, field.shift)),
        StoreField(field) => ("store.bits", format!("{} from {}", field.width, field.shift)),
        Apply(primitive) => (primitive.name(), String::new()),
        Protect(is_read_only) => {
            (if is_read_only { "protect" } else { "unprotect" }, String::new())
        }
        Copy(size) => ("copy", size.to_string()),
        Zero(size) => ("zero", size.to_string()),
        Allocate(size) => ("allocate", size.to_string()),
        Enter(scope) => (
            "enter",
            program.scopes[scope].locals.iter().map(|&id| local(id)).collect::<Vec<_>>().join(", "),
        ),
        Leave(count) => ("leave", count.to_string()),
        Label(target) => ("label", format!("L{target}")),
        Jump(target) => ("jump", format!("L{target}")),
        JumpIf(when, target) => {
            (if when { "jump.true" } else { "jump.false" }, format!("L{target}"))
        }
        Switch(ref cases) => {
            let rows = cases
                .targets
                .iter()
                .map(|(value, target)| format!("{}: L{target}, ", value.show(cases.scalar)));
            ("switch", format!("{}default: L{}", rows.collect::<String>(), cases.default))
        }
        Call(ref site) => match site.reached {
            Reached::Directly(id) => {
                ("call", format!("{}, {}", program.functions[id].name, site.argument_types.len()))
            }
            Reached::ByPointer(_) => ("call", format!("*, {}", site.argument_types.len())),
        },
        Return => ("return", String::new()),
        End => ("end", String::new()),
        Step => ("step", String::new()),
        Echo(ty) => ("echo", program.types.name(ty)),
    }
}

/// An address is shown by the name of what it points into.
fn constant(program: &Program, value: Value, ty: Type) -> String {
    if let Some(number) = ty.number() {
        return format!("{} {}", number.scalar().name(), value.show(number.scalar()));
    }
    let value = program.subobjects.widen(value);
    if let Some(function) = program.functions.as_slice().get(pointer::function_number(value)) {
        return format!("&{}", function.name);
    }
    let Some((id, object)) =
        pointer::static_of(value).and_then(|id| Some((id, program.statics.get(id)?)))
    else {
        return format!("{:#x}", value.0);
    };
    match value.signed().wrapping_sub(pointer::to_static(id).signed()) {
        0 => format!("&{}", object.name),
        offset => format!("&{}{offset:+}", object.name),
    }
}
