//! The types and methods that depend on the options: what the input is, and what a unit of it is.

use common::code::Code;
use common::source::Source;
use common::{driver, paste};

use super::actions::Dispatch;
use crate::spec::{Condition, Input, ScannerOptions, Spec};

/// Words that are no identifiers in some edition, unless they are written raw.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while \
    yield";

driver! {
    struct Scanner = "drivers/interface/scanner.rs" {
        conditions, input, argument_type, new_input, text_type, text_of, bytes_type, bytes_of,
        unit_type, constant_actions, trace, actions, invalid_utf8, input_error, end_actions,
    }
    struct InMemory = "drivers/interface/in_memory.rs" { input }
    struct Trace = "drivers/interface/trace.rs" { lines }
    struct Errors = "drivers/interface/errors.rs" { unit_type, variants, messages }
}

/// How `Scanner` spells a kind of input. The fields are the holes of its driver.
struct InputSpelling {
    input: &'static str,
    argument_type: &'static str,
    new_input: &'static str,
    text_type: &'static str,
    text_of: &'static str,
    bytes_type: &'static str,
    bytes_of: &'static str,
    input_error: &'static str,
}

const STR: InputSpelling = InputSpelling {
    input: "&'input str",
    argument_type: "&'input str",
    new_input: "input",
    text_type: "&'input str",
    text_of: "&input[span]",
    bytes_type: "&'input [u8]",
    bytes_of: "&input.as_bytes()[span]",
    input_error: "match error {}",
};

const BYTES: InputSpelling = InputSpelling {
    input: "&'input [u8]",
    argument_type: "&'input (impl AsRef<[u8]> + ?Sized)",
    new_input: "input.as_ref()",
    text_type: "self::alloc::borrow::Cow<'input, str>",
    text_of: "self::alloc::string::String::from_utf8_lossy(&input[span])",
    bytes_of: "&input[span]",
    ..STR
};

const READER: InputSpelling = InputSpelling {
    input: "Reader<'input>",
    argument_type: "impl std::io::Read + 'input",
    new_input: "Reader::new(input)",
    text_type: "self::alloc::borrow::Cow<'_, str>",
    text_of: "String::from_utf8_lossy(input.slice(span))",
    bytes_type: "&[u8]",
    bytes_of: "input.slice(span)",
    input_error: "Some(ScanError::Io(error))",
};

/// `Scanner` and the other public items.
pub(super) fn print(source: &Source, spec: &Spec, dispatch: Dispatch) -> Vec<Code> {
    let options = &spec.options;
    let spelling = match options.input {
        Input::Str => STR,
        Input::Bytes => BYTES,
        Input::Reader => READER,
    };
    let scanner = Scanner {
        conditions: conditions(spec),
        input: spelling.input.into(),
        argument_type: spelling.argument_type.into(),
        new_input: spelling.new_input.into(),
        text_type: spelling.text_type.into(),
        text_of: spelling.text_of.into(),
        bytes_type: spelling.bytes_type.into(),
        bytes_of: spelling.bytes_of.into(),
        unit_type: unit_type(options),
        constant_actions: dispatch.constants,
        trace: if options.debug { "self.trace(rule);" } else { "" }.into(),
        actions: dispatch.by_rule,
        invalid_utf8: if may_be_invalid(options) { "Some(ScanError::InvalidUtf8)" } else { "None" }
            .into(),
        input_error: spelling.input_error.into(),
        end_actions: dispatch.at_end,
    };
    let parts = [
        Some(scanner.fill()),
        (options.input != Input::Reader).then(|| InMemory { input: spelling.input.into() }.fill()),
        spec.uses.reject.then(|| paste!("drivers/interface/reject.rs")),
        options.debug.then(|| trace(source, spec)),
        Some(errors(options)),
        Some(paste!("drivers/interface/outcome.rs")),
    ];
    parts.into_iter().flatten().collect()
}

pub(super) fn unit_type(options: &ScannerOptions) -> Code {
    if options.unicode { "char" } else { "u8" }.into()
}

/// The path of `condition` inside the scanner's module.
pub(super) fn variant(condition: &Condition) -> String {
    format!("StartCondition::{}", identifier(&condition.name))
}

/// The nearest thing to `name` that Rust takes for an identifier.
pub(super) fn identifier(name: &str) -> String {
    match name {
        "self" | "Self" | "super" | "crate" | "_" => format!("{name}_"),
        _ if KEYWORDS.split(' ').any(|keyword| keyword == name) => format!("r#{name}"),
        _ => name.replace(|character: char| !character.is_ascii_alphanumeric(), "_"),
    }
}

fn conditions(spec: &Spec) -> Code {
    let mut code = Code::new();
    for condition in &spec.conditions {
        let name = identifier(&condition.name);
        code.line(format!("/// The rules for `<{name}>`.\n{name},"));
    }
    code
}

fn trace(source: &Source, spec: &Spec) -> Code {
    let spans = spec.rules.iter().filter_map(|rule| rule.span);
    let numbers = spans.map(|span| source.file_and_line(span.start).1 as i64);
    let mut lines = Code::new();
    lines.rust_array("LINES", &std::iter::once(0).chain(numbers).collect::<Vec<_>>());
    Trace { lines }.fill()
}

fn may_be_invalid(options: &ScannerOptions) -> bool {
    options.unicode && options.input != Input::Str
}

fn errors(options: &ScannerOptions) -> Code {
    let (mut variants, mut messages) = (Code::new(), Code::new());
    if may_be_invalid(options) {
        variants
            .line("/// These bytes are no UTF-8. The scanner goes on after them.\nInvalidUtf8,");
        messages.line("Self::InvalidUtf8 => formatter.write_str(\"invalid UTF-8\"),");
    }
    if options.input == Input::Reader {
        variants.line("/// The reader failed. The scan ends here.\nIo(std::io::Error),");
        messages.line("Self::Io(error) => write!(formatter, \"cannot read the input: {error}\"),");
    }
    Errors { unit_type: unit_type(options), variants, messages }.fill()
}
