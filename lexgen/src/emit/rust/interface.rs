//! The types and methods that depend on the options: what the input is, and what a unit of it is.

use common::code::Code;
use common::driver::Holes;

use crate::spec::{Condition, Input, Options, Spec};

const BOXED_ERROR: &str = "self::yy_scanner::YyBox<dyn core::error::Error + Send + Sync>";
const LOSSY_TEXT: &str = "self::alloc::string::String::from_utf8_lossy(self.input.bytes(span))";

/// Words that are no identifiers in some edition, unless they are written raw.
const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while \
    yield";

pub(super) fn fill(holes: &mut Holes, spec: &Spec) {
    let options = &spec.options;
    holes.set("token_type", options.token_type.as_str());
    holes.set("error_type", options.error_type.as_deref().unwrap_or(BOXED_ERROR));
    holes.set("extra_type", options.extra_type.as_deref().unwrap_or("()"));
    holes.set("conditions", conditions(spec));
    holes.set("unit_type", if options.unicode { "char" } else { "u8" });
    input_types(holes, options.input);
    errors(holes, options);

    let input = match options.input {
        Input::Str | Input::Bytes => include_str!("drivers/memory.rs"),
        Input::Reader => include_str!("drivers/reader.rs"),
    };
    let units = if options.unicode {
        include_str!("drivers/unicode.rs")
    } else {
        include_str!("drivers/bytes.rs")
    };
    let outcome = include_str!("drivers/outcome.rs");
    let lines = include_str!("drivers/lines.rs");
    for (name, driver) in
        [("input", input), ("units", units), ("outcome", outcome), ("lines", lines)]
    {
        let code = holes.fill(driver);
        holes.set(name, code);
    }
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

fn input_types(holes: &mut Holes, input: Input) {
    let names = ["input_type", "slice_type", "text_type", "text_of", "lifetime"];
    let fillings = match input {
        Input::Str => ["&'input str", "str", "&'input str", "&self.input.0[span]", "'input"],
        Input::Bytes => [
            "&'input (impl AsRef<[u8]> + ?Sized)",
            "[u8]",
            "self::alloc::borrow::Cow<'input, str>",
            LOSSY_TEXT,
            "'input",
        ],
        Input::Reader => [
            "impl std::io::Read + 'input",
            "[u8]",
            "self::alloc::borrow::Cow<'_, str>",
            LOSSY_TEXT,
            "'_",
        ],
    };
    for (name, filling) in names.into_iter().zip(fillings) {
        holes.set(name, filling);
    }
}

/// `ScanError` has only the variants that can occur, so that a `match` needs no others.
fn errors(holes: &mut Holes, options: &Options) {
    let (mut variants, mut messages) = (Code::new(), Code::new());
    if options.unicode && options.input != Input::Str {
        variants
            .line("/// These bytes are no UTF-8. The scanner goes on after them.\nInvalidUtf8,");
        messages.line("Self::InvalidUtf8 => formatter.write_str(\"invalid UTF-8\"),");
        holes.set("invalid_utf8", "ScanError::InvalidUtf8");
    } else {
        holes.set("invalid_utf8", "ScanError::Unmatched(char::REPLACEMENT_CHARACTER)");
    }
    if options.input == Input::Reader {
        variants.line("/// The reader failed. The scan ends here.\nIo(std::io::Error),");
        messages.line("Self::Io(error) => write!(formatter, \"cannot read the input: {error}\"),");
    }
    holes.set("error_variants", variants).set("error_messages", messages);
}
